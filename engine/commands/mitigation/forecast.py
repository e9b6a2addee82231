"""The forecast of spot prices over the Mitigation Study Period (MST 23.4.5.7.3.2, 23.4.5.7.15)."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from ...core.calendar import Month, Period
from ...core.figure import Figure, constant, derived, greater
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, NUMBER, USD_PER_KW_MONTH
from ...core.zones import areas_of, enclosing
from ...running.command import Run
from ...tables.rows import Unreadable
from ..auction.clearing import Clearing, Extra, home_area, merged
from ..auction.curves import Demand, curve_price
from ..auction.market import in_order
from ..auction.readings import CLEARING
from . import floor_notes, floor_outputs
from .floor_tables import CashFlow, ForecastCurve, ForecastUnit, ScrEnrollment
from .forecast_units import EXCLUDED, SECTION, Unit
from .inflation import inflated, need_index
from .pivotal import mitigated_zones
from .tables import Settings

STUDY_PERIODS = 6


class Entrant(NamedTuple):
    zone: str
    summer_mw: Figure
    winter_mw: Figure
    first_year_price: Figure | None
    """None for a price taker."""


def study_periods(run: Run) -> list[Period]:
    year = (
        run.settings(Settings).need(Settings.class_year, "for the buyer-side tests")
        + run.parameters["study_start_years"]
    )
    return [Period(int(year.value), False) + later for later in range(STUDY_PERIODS)]


@rule(SECTION, USD_PER_KW_MONTH, floor_notes.FORECAST)
def forecast_price(curve_prices: list[Figure]) -> Figure:
    """An area pays its own curve's price, but never less than the areas around it."""
    return greater(*curve_prices) if len(curve_prices) > 1 else curve_prices[0]


def _prices(month: Month, demands: Mapping[str, Demand], offers: Sequence[Extra]) -> dict[str, Figure]:
    cleared = Clearing({area: demand.line for area, demand in demands.items()}, {}, merged(offers)).cleared
    how = f"as forecast from {month}"
    own = {
        area: curve_price(demand, derived(cleared[area], MW, f"cleared in {area}", how, [CLEARING]))
        for area, demand in demands.items()
    }
    return {area: forecast_price([own[around] for around in enclosing(area) if around in own]) for area in own}


class Forecast:
    """Clears each month of the study period, and adds the prices and the units' treatment to the results."""

    def __init__(self, run: Run, entrants: Sequence[Entrant]) -> None:
        self._run, self._entrants, self.periods = run, entrants, study_periods(run)
        settings = run.settings(Settings)
        self.index = need_index(run, "for the buyer-side tests")
        self._rate = settings.need(Settings.inflation_rate, "for the buyer-side tests")
        self._curves: dict[Period, dict[str, ForecastCurve]] = defaultdict(dict)
        for curve in run[ForecastCurve]:
            self._curves[curve.period][curve.area] = curve
        supply, enrolled = self._units(), self._scr_enrollment()
        run.findings.stop_if_refused()
        self.prices: dict[Month, dict[str, Figure]] = {}
        for period in self.periods:
            demands = in_order({area: self._demand(curve) for area, curve in self._curves[period].items()})
            cleared: dict[tuple[Extra, ...], dict[str, Figure]] = {}
            all_period = [(zone, Fraction(), mws[period.winter]) for zone, mws in enrolled.items()]
            all_period += self._entering(period)
            for month in period.months:
                offers = [*supply[month], *all_period]
                extras = tuple(
                    Extra(area, price, mw) for zone, price, mw in offers if (area := home_area(areas_of(zone), demands))
                )
                if extras not in cleared:
                    cleared[extras] = _prices(month, demands, extras)
                self.prices[month] = cleared[extras]
                for area, price in self.prices[month].items():
                    run.results.add(
                        floor_outputs.FORECAST_PRICES, {"month": month, "area": area, "price": price}, section=SECTION
                    )

    def floor_shape(self, area: str, period: Period) -> Figure:
        shape = self._curves[period][area].floor_shape if area in self._curves[period] else None
        return constant(1, NUMBER) if shape is None else shape

    def _demand(self, curve: ForecastCurve) -> Demand:
        years = 0 if curve.prices_of is None else curve.period.year - curve.prices_of
        return Demand.of(
            curve,
            curve.need(ForecastCurve.requirement_mw, "in a forecast"),
            inflated(self.index, years) if years else None,
        )

    def _entering(self, period: Period) -> list[tuple[str, Fraction, Fraction]]:
        growth, offers = inflated(self._rate, period.year - self.periods[0].year).value, []
        for entrant in self._entrants:
            shape = self.floor_shape(mitigated_zones(entrant.zone)[-1], period).value
            price = Fraction() if entrant.first_year_price is None else entrant.first_year_price.value * growth * shape
            offers.append((entrant.zone, price, (entrant.winter_mw if period.winter else entrant.summer_mw).value))
        return offers

    def _units(self) -> dict[Month, list[tuple[str, Fraction, Fraction]]]:
        flows: dict[str, list[CashFlow]] = defaultdict(list)
        for flow in self._run[CashFlow].ordered():
            flows[flow.unit].append(flow)
        supply: dict[Month, list[tuple[str, Fraction, Fraction]]] = defaultdict(list)
        for row in self._run[ForecastUnit].ordered():
            unit, before = Unit(row, flows[row.unit], range(self.periods[0].year, self.periods[-1].year + 1)), None
            with suppress(Unreadable):
                for month in (month for period in self.periods for month in period.months):
                    if (treatment := unit.treatment(month.first)) != before:
                        values = {
                            "unit": row.unit,
                            "from_month": month,
                            "treatment": treatment.name,
                            "reason": treatment.reason,
                        }
                        values |= {"net_present_value": unit.value if treatment.by_value else None}
                        self._run.results.add(
                            floor_outputs.FORECAST_SUPPLY, values, section=f"{SECTION}.{treatment.paragraph}"
                        )
                    if (before := treatment).name != EXCLUDED:
                        price = Fraction() if row.offer_price is None else row.offer_price.value
                        supply[month].append(
                            (row.zone, price, (row.winter_mw if month.period.winter else row.summer_mw).value)
                        )
        return supply

    def _scr_enrollment(self) -> dict[str, tuple[Fraction, Fraction]]:
        """Each zone's summer and winter MW, averaged over the latest three years given."""
        rows, count = self._run[ScrEnrollment].ordered(), int(self._run.parameters["scr_enrollment_years"].value)
        last = max((row.capability_year for row in rows), default=0)
        years, averages = range(last - count + 1, last + 1), {}
        for zone in sorted({row.zone for row in rows}):
            given = {row.capability_year: row for row in rows if row.zone == zone and row.capability_year in years}
            if missing := [str(year) for year in years if year not in given]:
                message = f"Zone {zone} lacks {listed(missing)}. Add a row for each, with 0 if none was enrolled."
                first = next(row for row in rows if row.zone == zone)
                first.report(floor_notes.FORECAST_INCOMPLETE, ScrEnrollment.zone, message)
            averages[zone] = (
                sum((row.summer_mw.value for row in given.values()), Fraction()) / count,
                sum((row.winter_mw.value for row in given.values()), Fraction()) / count,
            )
        return averages
