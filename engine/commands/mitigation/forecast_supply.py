"""The supply of the buyer-side forecast, other than the Examined Facilities (MST 23.4.5.7.15.3)."""

from collections import defaultdict
from contextlib import suppress
from fractions import Fraction

from ...core.calendar import Month, Period
from ...core.findings import Code
from ...core.names import listed
from ...running.command import Run
from ...tables.rows import Unreadable
from .codes import FACTS_DISAGREE, FORECAST_INCOMPLETE
from .floor_outputs import ForecastSupply
from .forecast_tables import CashFlow, Facility, ForecastUnit, ScrEnrollment
from .forecast_units import EXCLUDED, SECTION, Unit

FORECAST_LIMIT = Code("forecast-limit", "note", "The forecast lacks something that could move its prices.")
Supply = tuple[str, Fraction, Fraction]
"""A Load Zone, a price, and the MW offered at it."""


def unit_supply(run: Run, periods: list[Period]) -> dict[Month, list[Supply]]:
    """What the units offer in each month. Adds their treatment to the results."""
    flows: dict[str, list[CashFlow]] = defaultdict(list)
    for flow in run[CashFlow].ordered():
        flows[flow.unit].append(flow)
    entrants = {row.facility.casefold() for row in run[Facility] if not row.additional_cris}
    supply: dict[Month, list[Supply]] = {month: [] for period in periods for month in period.months}
    for row in run[ForecastUnit].ordered():
        with suppress(Unreadable):
            unit = Unit(row, flows[row.unit], range(periods[0].year, periods[-1].year + 1))
            if not (months := _months_counted(run, unit, list(supply))):
                continue
            price = Fraction() if row.offer_price is None else row.offer_price.value
            summer, winter = ((row.zone, price, mw.value) for mw in (row.summer_mw, row.winter_mw))
            for month in months:
                supply[month].append(winter if month.period.winter else summer)
            if price:
                message = "The forecast holds this price for all three years, with no inflation."
                row.report(FORECAST_LIMIT, ForecastUnit.offer_price, message)
            if row.unit.casefold() in entrants:
                message = "This is also an Examined Facility, so the forecast counts it twice. Remove it here."
                row.report(FACTS_DISAGREE, ForecastUnit.unit, message)
    return supply


def _months_counted(run: Run, unit: Unit, months: list[Month]) -> list[Month]:
    counted, before = [], None
    for month in months:
        if (treatment := unit.treatment(month.first)) != before:
            change = ForecastSupply(
                unit=unit.row.unit,
                from_month=month,
                treatment=treatment.name,
                net_present_value=unit.value if treatment.by_value else None,
                reason=treatment.reason,
            )
            run.results.put(change, section=f"{SECTION}.{treatment.paragraph}")
        if (before := treatment).name != EXCLUDED:
            counted.append(month)
    return counted


def scr_enrollment(run: Run) -> dict[str, tuple[Fraction, Fraction]]:
    """Each zone's summer and winter MW, averaged over the latest three years given."""
    rows, count = run[ScrEnrollment].ordered(), int(run.parameters["scr_enrollment_years"].value)
    last = max((row.capability_year for row in rows), default=0)
    years, averages = range(last - count + 1, last + 1), {}
    for zone in sorted({row.zone for row in rows}):
        given = {row.capability_year: row for row in rows if row.zone == zone and row.capability_year in years}
        if missing := [str(year) for year in years if year not in given]:
            message = f"Zone {zone} lacks {listed(missing)}. Add a row for each, with 0 if none was enrolled."
            first = next(row for row in rows if row.zone == zone)
            first.report(FORECAST_INCOMPLETE, ScrEnrollment.zone, message)
        averages[zone] = (
            sum((row.summer_mw.value for row in given.values()), Fraction()) / count,
            sum((row.winter_mw.value for row in given.values()), Fraction()) / count,
        )
    return averages
