"""`requirements`, from checked input to results."""

from collections.abc import Mapping

from ...core.calendar import Month
from ...core.figure import Figure
from ...running.command import Command, Run
from ...running.stages import checks, require_table
from ...tables.data import BLANK
from ...tables.splits import joined
from ..settlement.trades import check_trades
from ..shared.hourly_load import HourlyLoad, SystemLoad, add_peaks
from ..shared.prices import doubt_large_prices
from ..shared.upstream import work_out_from
from . import areas, obligations, outputs, shifts, triggering
from .costs import add_costs
from .forecasts import add_forecasts
from .loads import monthly_loads
from .minimums import ByArea, ByPeriodAndCase, add_minimums, add_months
from .shift_payments import add_departure, add_payment
from .slices import compare_loads_with_peak, find_absent_areas
from .summary import summarise
from .tables import TABLES, Area, Certified, District, LoadShift, LseLoad, Price, Resource, Settings, Triggering


def _tables_fit_together(run: Run) -> None:
    run.once(SystemLoad)
    if (run[Area].values(Area.derating_factor).codes == BLANK).any() and not run.findings.any("error"):
        work_out_from(run, Resource, "accredit")
    if len(run[LoadShift]) or len(run[Certified]):
        require_table(run, LseLoad, why="for load shifts and certified capacity")
    if len(run[LseLoad]):
        require_table(run, Area, why="for the requirements that the LSEs share")
    for column in (District.zone, District.capability_year, LseLoad.capability_year, Resource.case):
        run[column.owner].refuse_overlaps(column)
    doubt_large_prices(run[Price], Price.price)


def _add_lses(run: Run, sets: ByPeriodAndCase, cases: Mapping[Month, str], months: Mapping[Month, ByArea]) -> None:
    peaks: dict[int, dict[str, Figure]] = {}
    for (period, _), minimums in sets.items():
        peaks[period.year] = {area: one.peak_mw for area, one in minimums.items()} | peaks.get(period.year, {})
    loads = monthly_loads(run, peaks)
    listed = run.settings(Settings).lses_period or max(period for period, _ in sets)
    for (period, case), minimums in sets.items():
        opening = loads[Month(period.year, 5)]
        find_absent_areas(run, period, minimums, next(iter(minimums.values())).row)
        whole_nyca = opening.are_whole("NYCA", peaks[period.year].get("NYCA"))
        for area, minimum in minimums.items():
            compare_loads_with_peak(run, minimum.row, opening.totals.get(area), minimum.peak_mw, whole_nyca)
        governs = period == listed and case == cases.get(period.months[-1])
        obligations.add_shares(run.results, period, minimums, opening, governs)
    for month, minimums in months.items():
        run.once(obligations.Obligations).add(month, minimums, loads[month])
    for shift in joined(run[LoadShift].ordered()):
        month = Month.of(shift.date)
        if shift.from_lse and not shift.to_lse:
            add_departure(run, shift, shift.from_lse, months.get(month, {}), loads[month])
        elif shift.from_lse and shift.next_auction_date:
            add_payment(run, shift, months[month], loads[month])


def _calculate(run: Run) -> None:
    add_forecasts(run)
    sets, cases = add_minimums(run), triggering.governing_cases(run)
    months = add_months(run, sets, cases)
    if len(run[LseLoad]):
        _add_lses(run, sets, cases, months)
    add_peaks(run)
    summarise(run.results)
    add_costs(run)


COMMAND = Command(
    name="requirements",
    tariff="Follows MST 5.10 and 5.11 in two versions: before May 2024, and as revised for Triggering Resources.",
    settings=Settings,
    tables=TABLES,
    needs=((Area, District, Triggering, HourlyLoad),),
    depends_on=(LseLoad,),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("capabilityyear.xlsx",),
    check=checks(
        _tables_fit_together,
        areas.margin_is_given,
        areas.winter_keeps_the_years_facts,
        areas.derating_is_not_its_complement,
        areas.may_figures_have_an_election,
        areas.export_leaves_a_locality,
        areas.export_is_listed_for_each_locality,
        areas.election_is_for_a_locality,
        areas.lses_period_is_listed,
        triggering.area_has_both_cases,
        triggering.resource_has_its_years_case,
        triggering.resources_are_in_both_cases,
        triggering.triggering_resource_is_listed,
        triggering.notice_is_complete,
        shifts.shift_is_in_a_listed_year,
        shifts.shift_has_two_sides,
        shifts.auction_follows_shift,
        obligations.certified_by_a_known_lse,
        obligations.certified_in_a_listed_period,
        check_trades,
    ),
    calculate=_calculate,
    refuses_late=True,
)
