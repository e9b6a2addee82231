"""Capacity Regions and CRIS values (OATT 25.7.3, 25.7.4, 25.7.6)."""

from typing import Any

import numpy as np

from ...core.calendar import Period
from ...core.figure import KW, Figure, constant, lesser, verdict
from ...core.findings import Code
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import MW, USD_PER_KW, day_of, show
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_RANGE
from ...tables.data import Data
from ...tables.rows import AnyColumn, Row
from .readings import ERIS_CAP, ERIS_UNKNOWN, INCREASE, NO_CLASS_YEAR, NO_CURVE
from .tables import Project, Settings

CRIS_TENTHS = Code("cris-tenths", "error", "A CRIS request is not in tenths of a MW.")
CRIS_LIMIT = Code("cris-limit", "error", "A CRIS request exceeds the nameplate, or a BTM:NG Resource's Net-ICAP.")
NET_ICAP_IGNORED = Code("net-icap-ignored", "warning", "A request is above a Net-ICAP that does not limit it.")
WINTER_ABOVE_ERIS = Code("winter-above-eris", "warning", "Winter CRIS exceeds ERIS where the tariff sets no cap.")


@rule("OATT 25.7.3")
def capacity_region(zone: str, class_year: Figure | None, four_regions_from: Figure) -> Figure:
    """Zones G, H and I are Rest of State until the Lower Hudson Valley becomes a region of its own."""
    if zone not in ("G", "H", "I"):
        return verdict({"J": "NYC", "K": "LI"}.get(zone, "ROS"), f"zone {zone}")
    if class_year is None:
        return verdict("LHV", f"zone {zone}, and no Class Year is given").resting_on(NO_CLASS_YEAR)
    four = class_year >= four_regions_from
    why = f"zone {zone}, and Class Year {{}} is {'not ' * bool(four)}before {{}}"
    return verdict("LHV" if four else "ROS", why, class_year, four_regions_from)


@rule("OATT 25.7.6.2", MW, INCREASE)
def increased_summer_cris_mw(existing_mw: Figure, requested_mw: Figure) -> Figure:
    """An increase adds to the CRIS already held, and Winter CRIS follows the new total."""
    return existing_mw + requested_mw


def summer_cris_mw(project: Project, new_mw: Figure) -> Figure:
    existing = project.existing_cris_mw
    return new_mw if existing is None else increased_summer_cris_mw(existing, new_mw)


def check_step(run: Run, row: Row, column: AnyColumn) -> None:
    mw, step = row.data.value(column, row.position), run.parameters["cris_step_mw"]
    if mw is not None and step > 0 and mw.value % step.value:
        below = mw.value - mw.value % step.value
        fix = f"Request {show(below, MW)} or {show(below + step.value, MW)}."
        row.report(CRIS_TENTHS, column, f"{show(mw.value, MW, 15)} is not a multiple of {step} (OATT 25.7.4). {fix}")


def _refuse_above(project: Project, most_mw: Figure, limit: str) -> None:
    summer = summer_cris_mw(project, project.requested_cris_mw)
    if summer > most_mw and project.requested_cris_mw > 0:
        held = "" if project.existing_cris_mw is None else ", with the CRIS already held,"
        message = f"The request{held} comes to {summer}, above the {limit} of {most_mw} (OATT 25.7.4). Lower it."
        project.report(CRIS_LIMIT, Project.requested_cris_mw, message)


def _within_nameplate(project: Project) -> None:
    _refuse_above(project, project.nameplate_mw, "nameplate")


def _within_net_icap(project: Project) -> None:
    net_icap = project.net_icap_mw
    if project.btm_ng or (project.btm_ng is None and net_icap is not None):
        _refuse_above(project, project.need(Project.net_icap_mw, "for a BTM:NG Resource"), "Net-ICAP")
    elif net_icap is not None and summer_cris_mw(project, project.requested_cris_mw) > net_icap:
        message = "The request is above this Net-ICAP, which is no limit while btm_ng says no. Correct or clear either."
        project.report(NET_ICAP_IGNORED, Project.net_icap_mw, message)
    elif net_icap is not None:
        project.unused(Project.net_icap_mw, "btm_ng says no")


def _whole_curve(project: Project) -> None:
    if project.max_output_10f_mw is not None or project.max_output_90f_mw is not None:
        for column in (Project.max_output_10f_mw, Project.max_output_90f_mw):
            project.need(column, "with the other end of the temperature curve")


def check_projects(run: Run, projects: Data[Any]) -> None:
    """The limits on a request, which `deliverability` applies to its own table too."""
    projects.check(
        lambda project: check_step(run, project, Project.requested_cris_mw),
        _within_nameplate,
        _within_net_icap,
        _whole_curve,
    )


def requests_are_within_limits(run: Run) -> None:
    check_projects(run, run[Project])


@rule("OATT 25.7.6", MW)
def winter_cris_by_eris_mw(summer_mw: Figure, summer_eris_mw: Figure, winter_eris_mw: Figure) -> Figure:
    """Through Winter 2017-18, CRIS is the same part of ERIS in winter as in summer."""
    return summer_mw * winter_eris_mw / summer_eris_mw


@rule("OATT 25.7.6.1", MW)
def winter_cris_by_curve_mw(summer_mw: Figure, output_10f_mw: Figure, output_90f_mw: Figure) -> Figure:
    """Later, Winter CRIS follows the facility's temperature curve."""
    return summer_mw * output_10f_mw / output_90f_mw


@rule("OATT 25.7.6.1.1", MW, ERIS_CAP)
def winter_cris_within_eris_mw(
    summer_mw: Figure, output_10f_mw: Figure, output_90f_mw: Figure, eris_mw: Figure
) -> Figure:
    """The curve of a facility that had CRIS in December 2017 counts only up to its ERIS."""
    return lesser(summer_mw * lesser(output_10f_mw, eris_mw) / output_90f_mw, eris_mw)


@rule("OATT 25.7.6.1.1", MW, NO_CURVE)
def winter_cris_without_curve_mw(summer_mw: Figure) -> Figure:
    """With no accepted temperature curve, Winter CRIS is Summer CRIS."""
    return summer_mw


def by_eris_ratio(winter: Period | None, parameters: Parameters) -> Figure:
    return constant(False) if winter is None else constant(winter.last) <= parameters["eris_ratio_last_day"]


def _had_cris_by_cap_date(project: Project, class_year: Figure | None, cap_date: Figure) -> Figure:
    if project.first_cris_date is None:
        if class_year is None:
            return constant(False).resting_on(NO_CLASS_YEAR)
        return class_year < day_of(cap_date.value).year
    return project.figure(Project.first_cris_date) <= cap_date


def winter_cris_mw(project: Project, summer_mw: Figure, settings: Settings, parameters: Parameters) -> Figure:
    early, eris = by_eris_ratio(settings.winter_period, parameters), project.winter_eris_mw
    if early and project.summer_eris_mw is not None and eris is not None:
        return winter_cris_by_eris_mw(summer_mw, project.summer_eris_mw, eris).given(early)
    cold, hot = project.max_output_10f_mw, project.max_output_90f_mw
    if cold is None or hot is None:
        return winter_cris_without_curve_mw(summer_mw)
    capped = _had_cris_by_cap_date(project, settings.class_year, parameters["eris_cap_date"])
    if capped and eris is not None:
        return winter_cris_within_eris_mw(summer_mw, cold, hot, eris).given(capped)
    by_curve = winter_cris_by_curve_mw(summer_mw, cold, hot)
    return by_curve.resting_on(ERIS_UNKNOWN) if capped else by_curve


@each(Settings)
def period_is_a_winter(run: Run, settings: Settings) -> None:
    if (period := settings.winter_period) and not period.winter:
        settings.report(VALUE_RANGE, Settings.winter_period, f"{period} is not a winter. Give one, as {period + 1}.")


def early_winters_have_eris(run: Run) -> None:
    if by_eris_ratio(winter := run.settings(Settings).winter_period, run.parameters):
        for column in (Project.summer_eris_mw, Project.winter_eris_mw):
            run[Project].require(column, np.arange(len(run[Project])), f"for Winter CRIS in {winter} (OATT 25.7.6)")


def warn_above_eris(project: Project, winter_mw: Figure) -> None:
    if project.winter_eris_mw is not None and winter_mw > project.winter_eris_mw:
        fix = "If it had CRIS by December 2017, give first_cris_date."
        message = f"Winter CRIS comes to {winter_mw}, above this ERIS. {fix}"
        project.report(WINTER_ABOVE_ERIS, Project.winter_eris_mw, message)


def cost_per_kw(cost: Figure, cris_mw: Figure) -> Figure | None:
    return (cost / (cris_mw * KW)).named("cost per kW", unit=USD_PER_KW) if cris_mw > 0 else None


CHECKS = (requests_are_within_limits, period_is_a_winter, early_winters_have_eris)
