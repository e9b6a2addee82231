"""`requirements`, from checked input to results."""

from collections import defaultdict
from collections.abc import Mapping

from ...core.calendar import Month, Period
from ...core.figure import total
from ...core.results import Chart, View
from ...core.units import USD
from ...core.zones import AREA_ZONES
from ...running.command import Command, Run
from ..shared.hourly_load import PEAKS, HourlyLoad, add_peaks
from . import outputs
from .checks import check, warn_of_area_gaps, warn_of_district_gaps
from .forecasts import Forecasts
from .loads import LoadYear
from .minimums import Minimum, Minimums
from .obligations import Obligations, add_shares
from .shift_payments import add_departure, add_payment
from .tables import TABLES, Area, Certified, District, LoadShift, LseLoad, Price, Settings, Triggering
from .triggering import governing_cases

Sets = dict[tuple[Period, str | None], dict[str, Minimum]]
"""The areas' requirements, by period and case."""


def _minimums(run: Run) -> Sets:
    found: dict[tuple[Period, str, int], Minimum] = {}

    def work_out(row: Area) -> None:
        found[row.period, row.case or "", list(AREA_ZONES).index(row.area)] = run.once(Minimums).of(row)

    run[Area].check(work_out)
    run.findings.stop_if_refused()
    sets: Sets = defaultdict(dict)
    for _, minimum in sorted(found.items(), key=lambda item: item[0]):
        row = minimum.row
        sets[row.period, row.case][row.area] = minimum
        figures = {
            name: getattr(minimum, name) for name in ("peak_mw", "icap_mw", "exchange_mw", "derating_factor", "ucap_mw")
        }
        run.results.add(
            outputs.REQUIREMENTS, {"period": row.period, "area": row.area, "case": row.case, **figures}, minimum.note
        )
    return sets


def _months(run: Run, sets: Sets, cases: Mapping[Month, str]) -> dict[Month, dict[str, Minimum]]:
    months = {}
    for month in sorted({month for period, _ in sets for month in period.months}):
        usual = sets[month.period, cases.get(month)]
        may = month == Month(month.period.year, 5)
        months[month] = {area: run.once(Minimums).for_may(one) if may else one for area, one in usual.items()}
        for area, one in months[month].items():
            values = {
                "month": month,
                "area": area,
                "case": one.row.case,
                "icap_mw": one.icap_mw,
                "ucap_mw": one.ucap_mw,
            }
            run.results.add(outputs.MONTHLY_REQUIREMENTS, values, one.note * (one is not usual[area]))
    return months


def _lses(run: Run, sets: Sets, cases: Mapping[Month, str], months: Mapping[Month, dict[str, Minimum]]) -> None:
    years = {year: LoadYear(run, year) for year in sorted({period.year for period, _ in sets})}
    listed = run.settings(Settings).lses_period or max(period for period, _ in sets)
    for year in years:
        warn_of_district_gaps(run, year)
    for (period, case), minimums in sets.items():
        warn_of_area_gaps(minimums, years[period.year].opening)
        governs = period == listed and case == cases.get(period.months[-1])
        add_shares(run.results, period, minimums, years[period.year].opening, governs)
    if any(len(run[table]) for table in (Price, Certified, LoadShift, Triggering)):
        for month, minimums in months.items():
            run.once(Obligations).add(month, minimums, years[month.period.year].months[month])
    for shift in run[LoadShift].ordered():
        month = Month.of(shift.date)
        loads = years[month.period.year].months[month]
        if not shift.to_lse:
            add_departure(run, shift, months.get(month, {}), loads)
        elif shift.next_auction_date:
            add_payment(run, shift, shift.next_auction_date, months[month], loads)


def _calculate(run: Run) -> None:
    results, forecasts = run.results, run.once(Forecasts)
    for row in forecasts.rows:
        names = {"district": row.district, "zone": row.zone, "capability_year": row.capability_year}
        results.add(
            outputs.DISTRICTS,
            names | {"forecast_mw": forecasts.of(row)},
            "From the ISO's measure." * (row.iso_load_mw is not None),
        )
    sets, cases = _minimums(run), governing_cases(run)
    months = _months(run, sets, cases)
    if len(run[LseLoad]):
        _lses(run, sets, cases, months)
    add_peaks(run)
    _summarise(run, sets)


def _summarise(run: Run, sets: Sets) -> None:
    results, years = run.results, sorted({period.year for period, _ in sets})
    results.title = "Capacity requirements" + (f", Capability Year {years[0]}" if len(years) == 1 else "")
    for (period, case), minimums in list(sets.items())[-8:]:
        if nyca := minimums.get("NYCA"):
            results.headlines.append(
                (f"NYCA UCAP requirement, {period}" + (f", case {case}" if case else ""), nyca.ucap_mw)
            )
    if payments := results.figures(outputs.SHIFT_PAYMENTS, "amount"):
        results.headlines.append(("Payments for load shifts", total(payments, USD)))
    case_column = ("case",) if any(case for _, case in sets) else ()
    areas = View(
        "Requirements", outputs.REQUIREMENTS, ("period", "area", *case_column, "icap_mw", "derating_factor", "ucap_mw")
    )
    lses = View(
        "The LSEs' ICAP requirements",
        outputs.LSES,
        tuple(f.name for f in outputs.LSES.fields[:-1]),
        "statewide_icap_mw",
    )
    results.views += [
        areas,
        lses,
        View("Triggering Resource", outputs.TRIGGERING, ("resource", "first_month", "deadline", "changes_case")),
        View("Peak hours", PEAKS, ("period", "among", "date", "hour", "load_mw")),
    ]
    results.charts.append(
        Chart(
            "Requirements in ICAP and UCAP", areas, ("period", "area", *case_column), ("icap_mw", "ucap_mw"), "column"
        )
    )


COMMAND = Command(
    name="requirements",
    tariff="Follows MST 5.10 and 5.11 in two versions: before May 2024, and as revised for Triggering Resources.",
    settings=Settings,
    tables=TABLES,
    needs=((Area, District, Triggering, HourlyLoad),),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("capabilityyear.xlsx",),
    check=check,
    calculate=_calculate,
    refuses_late=True,
)
