"""The checks of `requirements` that need more than one cell."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction

from ...core.calendar import Month, Period
from ...core.figure import Figure
from ...core.findings import suggest
from ...core.units import MW, RATIO, show
from ...core.zones import areas_of
from ...running.command import Run
from ...running.stages import require_table
from ...tables.codes import KEY_REPEATED, REFERENCE_UNKNOWN, VALUE_RANGE
from ...tables.data import BLANK
from ..shared.hourly_load import SystemLoad
from ..shared.upstream import work_out_from
from . import notes
from .forecasts import Forecasts, in_year
from .loads import Loads
from .minimums import Minimum
from .tables import Area, Certified, District, Export, LoadShift, LseLoad, Resource, Settings, Triggering, UdrElection
from .triggering import cases_of

_ROUNDING_MW = Fraction(1, 20)
"""Loads are reported in tenths of a MW, so a smaller gap is only rounding."""


def check(run: Run) -> None:
    run.once(SystemLoad)
    if (run[Area].values(Area.derating_factor).codes == BLANK).any() and not run.findings.any("error"):
        work_out_from(run, Resource, "accredit")
    if len(run[LoadShift]) or len(run[Certified]):
        require_table(run, LseLoad, why="for load shifts and certified capacity")
    if len(run[LseLoad]):
        require_table(run, Area, why="for the requirements that the LSEs share")
    _Checks(run).run_all()


class _Checks:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.cases: dict[tuple[Period, str], list[Area]] = defaultdict(list)
        run[Area].check(lambda row: self.cases[row.period, row.area].append(row))
        self.whole = sum(map(len, self.cases.values())) == len(run[Area])
        self.periods = {period for period, _ in self.cases}
        self.triggering = run[Triggering].by(Triggering.capability_year)
        self.lses = [
            *run[LseLoad].values(LseLoad.lse).present,
            *run[LoadShift].values(LoadShift.to_lse).present,
        ]
        self.folded_lses = {name.casefold() for name in self.lses}

    def run_all(self) -> None:
        run = self.run
        run[Area].check(self.margin, self.case, self.may_figures)
        run[Resource].check(self.resource_case)
        run[Export].check(self.export)
        run[Triggering].check(self.notice, self.triggering_resource)
        run[LoadShift].check(self.shift_month, self.shift_parties, self.shift_auction)
        run[Certified].check(self.certified_lse, lambda row: self.in_periods(row, row.month))
        run[Settings].check(self.lses_period)
        run[UdrElection].check(self.election)
        for table, blankable in (
            (District, (District.zone, District.capability_year)),
            (LseLoad, (LseLoad.capability_year,)),
            (Resource, (Resource.case,)),
        ):
            for column in blankable:
                run[table].refuse_overlaps(column)

    def margin(self, row: Area) -> None:
        if row.area == "NYCA":
            row.need(Area.irm, "for the NYCA")
        else:
            row.need(Area.lcr, "for a Locality")

    def case(self, row: Area) -> None:
        triggering, rows = self.triggering.get(row.period.year), self.cases[row.period, row.area]
        given = {one.case for one in rows}
        if triggering is None:
            if row.case:
                message = (
                    f"Capability Year {row.period.year} has no Triggering Resource. "
                    "Add it to triggering_resources, or clear this."
                )
                row.report(notes.CASE_INVALID, Area.case, message)
        elif given != set(wanted := cases_of(triggering)) and row.position == rows[0].position:
            message = (
                f"With a Triggering Resource, {row.area} needs one row for case {wanted[0]} and one for {wanted[1]} "
                f"in {row.period}."
            )
            row.report(notes.CASE_INVALID, Area.case, message)

    def may_figures(self, row: Area) -> None:
        for column, value in ((Area.may_lcr, row.may_lcr), (Area.may_derating_factor, row.may_derating_factor)):
            if value is not None and not any(
                one.capability_year == row.period.year and row.area in areas_of(one.zone)[1:]
                for one in self.run[UdrElection]
            ):
                message = f"udr_elections has no election for {row.area} in {row.period.year}. Add it, or clear this."
                row.report(notes.AREA_INVALID, column, message)

    def resource_case(self, row: Resource) -> None:
        """A row for a case that the year does not have would drop out of every translation ratio."""
        if row.case and row.period in self.periods and len(self.triggering) == len(self.run[Triggering]):
            triggering = self.triggering.get(row.period.year)
            if triggering is None or row.case not in cases_of(triggering):
                message = (
                    f"triggering_resources gives Capability Year {row.period.year} no case {row.case}. Correct either."
                )
                row.report(notes.CASE_INVALID, Resource.case, message)

    def triggering_resource(self, row: Triggering) -> None:
        areas = (one for one in self.run[Area] if one.period.year == row.capability_year)
        names = self.run[Resource].values(Resource.resource).present
        used = names and any(one.derating_factor is None for one in areas)
        if used and row.resource.casefold() not in map(str.casefold, names):
            message = (
                f"resources has no '{row.resource}', so neither case's derating factor adds it or leaves it out."
                f"{suggest(row.resource, names)}"
            )
            row.report(notes.TRIGGERING_ABSENT, Triggering.resource, message)

    def export(self, row: Export) -> None:
        if row.area == "NYCA" or (self.whole and (row.period, row.area) not in self.cases):
            row.report(
                notes.AREA_INVALID, Export.area, f"areas has no Locality {row.area} in {row.period}. Correct either."
            )

    def election(self, row: UdrElection) -> None:
        if not areas_of(row.zone)[1:]:
            row.report(
                VALUE_RANGE,
                UdrElection.zone,
                f"Zone {row.zone} is in no Locality. Give the zone that the line delivers to.",
            )

    def notice(self, row: Triggering) -> None:
        if row.notice_date or row.first_month:
            row.need(Triggering.notice_date, "with first_month")
            row.need(Triggering.trial_operation_date, "with a notice")
            if (month := row.need(Triggering.first_month, "with a notice")).period.year != row.capability_year:
                message = (
                    f"{month} is not in Capability Year {row.capability_year}, which starts in May. Correct either."
                )
                row.report(VALUE_RANGE, Triggering.first_month, message)

    def in_periods(self, row: Certified, month: Month) -> None:
        if self.whole and month.period not in self.periods:
            row.report(
                notes.AREA_INVALID, Certified.month, f"areas has no row for {month.period}. Add it, or remove this row."
            )

    def shift_month(self, row: LoadShift) -> None:
        period = Month.of(row.date).period
        known = period in self.periods if row.next_auction_date else period.year in {one.year for one in self.periods}
        if self.whole and not known:
            row.report(
                notes.AREA_INVALID, LoadShift.date, f"areas has no row for {period}. Add it, or remove this row."
            )

    def shift_parties(self, row: LoadShift) -> None:
        if row.from_lse.casefold() == (row.to_lse or "").casefold():
            row.report(KEY_REPEATED, LoadShift.to_lse, "The gaining LSE is the losing one. Correct either.")

    def shift_auction(self, row: LoadShift) -> None:
        if row.rebate is not None and row.to_lse:
            row.need(LoadShift.next_auction_date, "for the payment that the rebate reduces")
        if row.next_auction_date and row.next_auction_date < row.date:
            row.report(
                VALUE_RANGE, LoadShift.next_auction_date, "This is before the shift. Give the first auction after it."
            )

    def certified_lse(self, row: Certified) -> None:
        if self.lses and row.lse.casefold() not in self.folded_lses:
            message = (
                f"lse '{row.lse}' serves no load in lse_loads or load_shifts. Correct it.{suggest(row.lse, self.lses)}"
            )
            row.report(REFERENCE_UNKNOWN, Certified.lse, message)

    def lses_period(self, row: Settings) -> None:
        if row.lses_period and self.whole and row.lses_period not in self.periods:
            row.report(
                notes.AREA_INVALID,
                Settings.lses_period,
                f"areas has no row for {row.lses_period}. Name a period that it has.",
            )


def _gap(what: str, loads_mw: Fraction, peak: Fraction) -> str:
    if abs(gap := loads_mw - peak) < _ROUNDING_MW:
        return ""
    size = show(abs(gap), MW, 3) + (f" ({show(abs(gap) / peak, RATIO, 2)})" if peak else "")
    return (
        f"The LSEs' loads come to {show(loads_mw, MW, 3)}: "
        f"{size} {'above' if gap > 0 else 'below'} {what} of {show(peak, MW, 3)}."
    )


def warn_of_area_gaps(minimums: Mapping[str, Minimum], loads: Loads) -> None:
    for area, minimum in minimums.items():
        there: Figure | None = loads.totals.get(area)
        if message := _gap(f"the {area} peak", there.value if there is not None else Fraction(), minimum.peak_mw.value):
            if area == "NYCA" or there is None or not there.value:
                effect = " Their shares do not add up to the requirement."
            else:
                effect = " Those listed bear the whole requirement, so check that lse_loads has all the load there."
            minimum.row.report(notes.LOAD_GAP, Area.peak_mw, message + effect)


def warn_of_district_gaps(run: Run, year: int) -> None:
    forecasts, loads = run.once(Forecasts), in_year(run[LseLoad], year)
    districts: dict[str, list[District]] = defaultdict(list)
    for row in in_year(forecasts.rows, year) if any(load.district for load in loads) else ():
        districts[row.district].append(row)
    for name, rows in districts.items():
        served = sum((load.load_mw.value for load in loads if load.district == name), Fraction())
        if message := _gap(f"{name}'s forecast", served, sum((forecasts.of(row).value for row in rows), Fraction())):
            rows[0].report(notes.LOAD_GAP, District.adjusted_actual_load_mw, message)
