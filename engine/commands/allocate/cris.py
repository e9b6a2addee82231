"""Capacity Regions and CRIS values (OATT 25.7.3, 25.7.4, 25.7.6)."""

from ...core.calendar import Period
from ...core.figure import KW, Figure, Reading, constant, lesser, verdict
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import MW, USD_PER_KW, day_of
from .notes import ERIS_CAP, ERIS_UNKNOWN, INCREASE, NO_CURVE
from .tables import Project, Settings

NO_CLASS_YEAR = Reading(
    "no-class-year",
    "With no `class_year`, the Class Year is a recent one: it has four Capacity Regions, and its projects first get "
    "CRIS after December 2017.",
    assumed=True,
)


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


def summer_cris_mw(project: Project) -> Figure:
    existing, requested = project.existing_cris_mw, project.requested_cris_mw
    return requested if existing is None else increased_summer_cris_mw(existing, requested)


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
    cold, hot, eris = project.max_output_10f_mw, project.max_output_90f_mw, project.winter_eris_mw
    early = by_eris_ratio(settings.winter_period, parameters)
    if early and project.summer_eris_mw is not None and eris is not None:
        return winter_cris_by_eris_mw(summer_mw, project.summer_eris_mw, eris).given(early)
    if cold is None or hot is None:
        return winter_cris_without_curve_mw(summer_mw)
    capped = _had_cris_by_cap_date(project, settings.class_year, parameters["eris_cap_date"])
    if capped and eris is not None:
        return winter_cris_within_eris_mw(summer_mw, cold, hot, eris).given(capped)
    by_curve = winter_cris_by_curve_mw(summer_mw, cold, hot)
    return by_curve.resting_on(ERIS_UNKNOWN) if capped else by_curve


def cost_per_kw(cost: Figure, cris_mw: Figure) -> Figure | None:
    return (cost / (cris_mw * KW)).named("cost per kW", unit=USD_PER_KW) if cris_mw > 0 else None
