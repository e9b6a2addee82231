"""Each area's minimum requirement, in ICAP and in UCAP (MST 5.10, 5.11.4, 5.11.5)."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NoReturn

import numpy as np

from ...core.calendar import Month, Period
from ...core.figure import Figure, constant, lesser, total
from ...core.frozen import frozen
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, RATIO
from ...core.zones import AREA_ZONES, EXTERNAL, areas_of
from ...running.command import Run
from ...tables.rows import AnyColumn
from ..shared.service_dates import service_dates
from . import readings
from .areas import AREA_INVALID
from .forecasts import Forecasts
from .outputs import MonthlyRequirement, Requirement
from .slices import doubt_few_districts, doubt_few_resources, doubt_nested_peaks
from .tables import Area, Export, Resource, Triggering, UdrElection

WITHOUT_RESOURCE = ("1B", "2A")


@rule("MST 5.10", MW)
def nyca_icap_mw(peak_mw: Figure, irm: Figure) -> Figure:
    """The NYCA must hold its forecast peak plus the Installed Reserve Margin."""
    return peak_mw * (1 + irm)


@rule("MST 5.11.4", MW)
def locational_icap_mw(peak_mw: Figure, lcr: Figure) -> Figure:
    """A Locality must hold a stated percentage of its own forecast peak."""
    return peak_mw * lcr


@rule("MST 5.11.5", MW)
def exchange_mw(exports: list[Export]) -> Figure:
    """An export counts for the least of its CRIS, DMNC and notice, times the Locality Exchange Factor."""
    return total((row.exchange_factor * lesser(row.cris_mw, row.dmnc_mw, row.notice_mw) for row in exports), MW)


@rule("MST 5.10, 5.11.5", RATIO, readings.TRANSLATION, readings.SPECIFIED_RESOURCES)
def derating_factor(ucap_mw: Figure, icap_mw: Figure) -> Figure:
    """What the area's resources lose between installed and unforced capacity."""
    return 1 - ucap_mw / icap_mw


@rule("MST 5.10, 5.11.5", MW)
def ucap_mw(icap_mw: Figure, exchange_mw: Figure | None, derating_factor: Figure) -> Figure:
    """The requirement in UCAP terms. A Locality's first leaves out its Locality Exchange MW."""
    return (icap_mw if exchange_mw is None else icap_mw - exchange_mw) * (1 - derating_factor)


@rule("MST 5.11.5", MW, readings.UDR_PART)
def without_elected_mw(mw: Figure, elected_mw: Figure, icap_mw: Figure) -> Figure:
    """For the first month, the elected UDR MW are left out of the ratio."""
    return mw * (1 - elected_mw / icap_mw)


@frozen
class Minimum:
    row: Area
    peak_mw: Figure
    icap_mw: Figure
    exchange_mw: Figure | None
    derating_factor: Figure
    ucap_mw: Figure
    note: str = ""


class Minimums:
    """Works out the rows of `areas`. A row that cannot be worked out is refused, with `Unreadable`."""

    def __init__(self, run: Run) -> None:
        self._run, self._forecasts = run, run.once(Forecasts)
        self._resources: dict[Period, list[Resource]] = defaultdict(list)
        for resource in run[Resource].ordered():
            self._resources[resource.period].append(resource)
        self._service = service_dates(
            run[Resource], Resource.resource, Resource.in_service_date, Resource.retirement_date
        )
        self._triggering = {row.capability_year: row.resource.casefold() for row in run[Triggering]}

    def of(self, row: Area) -> Minimum:
        peak = self._forecasts.peak_mw(row.area, row.period.year) if row.peak_mw is None else row.peak_mw
        if peak is None or not peak.value:
            zones = "" if row.area == "NYCA" else " with a zone in every row"
            _refuse(row, Area.peak_mw, f"There is no peak for {row.area}. Enter it, or give districts{zones}.")
        if row.peak_mw is None:
            doubt_few_districts(self._run, row, peak)
        if row.area == "NYCA":
            icap = nyca_icap_mw(peak, row.need(Area.irm, "for the NYCA"))
        else:
            icap = locational_icap_mw(peak, row.need(Area.lcr, "for a Locality"))
        exports = [one for one in self._run[Export].ordered() if (one.period, one.area) == (row.period, row.area)]
        exchange = exchange_mw(exports) if exports else None
        if exchange is not None and exchange > icap:
            _refuse(
                row, Area.area, f"The Locality Exchange MW, {exchange}, exceed the requirement. Check locality_exports."
            )
        derating, note = row.derating_factor, ""
        if derating is None:
            derating, installed, note = self._derating(row, {})
            doubt_few_resources(self._run, row, installed, peak, icap)
        return Minimum(row, peak, icap, exchange, derating, ucap_mw(icap, exchange, derating), note)

    def for_may(self, usual: Minimum) -> Minimum:
        """A Summer requirement as it stands in May, without any UDR MW that were elected."""
        row = usual.row
        elections = (one for one in self._run[UdrElection] if one.capability_year == row.period.year)
        elected = {one.resource.casefold(): one for one in elections if row.area in areas_of(one.zone)[1:]}
        if not elected:
            return usual
        icap = locational_icap_mw(usual.peak_mw, row.need(Area.may_lcr, "with a UDR capability year election"))
        if row.derating_factor is not None or row.may_derating_factor is not None:
            derating = row.need(Area.may_derating_factor, "with a UDR election, where derating_factor is given")
        else:
            derating, _, _ = self._derating(row, elected)
        ucap = ucap_mw(icap, usual.exchange_mw, derating)
        return Minimum(row, usual.peak_mw, icap, usual.exchange_mw, derating, ucap, "Without the elected UDR MW.")

    def _derating(self, row: Area, elected: dict[str, UdrElection]) -> tuple[Figure, Figure, str]:
        """The factor, the ICAP that it was worked from, and a note."""
        counted, retiring = self._specified(row)
        for name in sorted(elected.keys() - {r.resource.casefold() for r in counted}):
            message = f"resources does not count it in {row.area} in {row.period}. Correct its name or zone."
            elected[name].refuse(AREA_INVALID, UdrElection.resource, message)
        by_icap = constant(row.period.first) >= self._run.parameters["icap_ratio_first_day"]
        column = Resource.icap_mw if by_icap else Resource.adjusted_icap_mw

        def mw(resource: Resource, figure: Figure) -> Figure:
            if (election := elected.get(resource.resource.casefold())) is None:
                return figure
            icap = resource.need(Resource.icap_mw, "with a UDR election")
            if election.mw > icap:
                election.refuse(AREA_INVALID, UdrElection.mw, f"This exceeds the resource's ICAP of {icap}. Lower it.")
            return without_elected_mw(figure, election.mw, icap)

        why = f"to translate a requirement for {row.period}"
        if blank := [one.position for one in counted if one.data.value(column, one.position) is None]:
            self._run[Resource].require(column, np.array(blank, np.intp), why)
        installed = total((mw(r, r.need(column, why)) for r in counted), MW)
        if not installed > 0:
            message = (
                f"No resource in {row.area} has capacity in {row.period}. Enter the derating factor, or give resources."
            )
            _refuse(row, Area.derating_factor, message)
        section = "MST 5.10" if row.area == "NYCA" else "MST 5.11.5"
        installed = installed.named(
            "ICAP of the resources" if by_icap else "Adjusted ICAP of the resources", section, because=[by_icap]
        )
        unforced = total((mw(r, r.ucap_mw) for r in counted), MW).named("UCAP of the resources", section)
        if not 0 < unforced.value <= installed.value:
            message = (
                f"The resources in {row.area} have a UCAP of {unforced} against {installed} installed, which gives no "
                "derating factor. Correct resources, or enter the factor."
            )
            _refuse(row, Area.derating_factor, message)
        note = f"Left out as retiring: {listed([r.resource for r in retiring], most=10)}." if retiring else ""
        return derating_factor(unforced, installed), installed, note

    def _specified(self, row: Area) -> tuple[list[Resource], list[Resource]]:
        """The resources in a row's area and case: those that count, and those that retire by the period's end."""
        absent = self._triggering.get(row.period.year) if row.case in WITHOUT_RESOURCE else None
        counted: list[Resource] = []
        retiring: list[Resource] = []
        for one in self._resources[row.period]:
            inside = one.zone != EXTERNAL and row.area in areas_of(one.zone)
            start, end = self._service[one.position]
            started = not start or start.day <= row.period.last
            if inside and started and one.case in (None, row.case) and one.resource.casefold() != absent:
                (retiring if end and end.day <= row.period.last else counted).append(one)
        return counted, retiring


def _refuse(row: Area, column: AnyColumn, message: str) -> NoReturn:
    row.refuse(AREA_INVALID, column, message)


ByArea = dict[str, Minimum]
ByPeriodAndCase = dict[tuple[Period, str | None], ByArea]


def add_minimums(run: Run) -> ByPeriodAndCase:
    found: dict[tuple[Period, str, int], Minimum] = {}

    def work_out(row: Area) -> None:
        found[row.period, row.case or "", list(AREA_ZONES).index(row.area)] = run.once(Minimums).of(row)

    run[Area].check(work_out)
    run.findings.stop_if_refused()
    sets: ByPeriodAndCase = defaultdict(dict)
    for _, one in sorted(found.items(), key=lambda item: item[0]):
        sets[one.row.period, one.row.case][one.row.area] = one
        requirement = Requirement(
            period=one.row.period,
            area=one.row.area,
            case=one.row.case,
            peak_mw=one.peak_mw,
            icap_mw=one.icap_mw,
            exchange_mw=one.exchange_mw,
            derating_factor=one.derating_factor,
            ucap_mw=one.ucap_mw,
        )
        run.results.put(requirement, one.note)
    for areas in sets.values():
        doubt_nested_peaks({area: (one.row, one.peak_mw) for area, one in areas.items()})
    return sets


def add_months(run: Run, sets: ByPeriodAndCase, cases: Mapping[Month, str]) -> dict[Month, ByArea]:
    months = {}
    for month in sorted({month for period, _ in sets for month in period.months}):
        usual = sets[month.period, cases.get(month)]
        may = month == Month(month.period.year, 5)
        months[month] = {area: run.once(Minimums).for_may(one) if may else one for area, one in usual.items()}
        for area, one in months[month].items():
            run.results.put(
                MonthlyRequirement(month=month, area=area, case=one.row.case, icap_mw=one.icap_mw, ucap_mw=one.ucap_mw),
                one.note * (one is not usual[area]),
            )
    return months
