"""The forecast of spot prices over the Mitigation Study Period (MST 23.4.5.7.3.2, 23.4.5.7.15)."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from ...core.calendar import Month, Period
from ...core.figure import Figure, constant, derived, greater, total
from ...core.findings import Place
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, NUMBER, RATIO, USD_PER_KW_MONTH
from ...core.zones import areas_of, enclosing
from ...running.command import Run
from ..auction.clearing import Clearing, Extra, home_area, merged
from ..auction.curves import Demand, curve_price
from ..auction.market import in_order
from ..auction.readings import CLEARING
from ..auction.whole_market import SUPPLY_PARTIAL, SUPPLY_SHORT, WHOLE_FROM, describe_gap, doubt_surplus
from . import readings
from .codes import FACTS_DISAGREE
from .floor_outputs import ForecastAward, ForecastPrice
from .forecast_supply import FORECAST_LIMIT, scr_enrollment, unit_supply
from .forecast_tables import Facility, ForecastCurve, ScrEnrollment
from .forecast_units import SECTION
from .inflation import inflated, need_index
from .parties import MITIGATED_ZONES, smallest_zone
from .settings import Settings

STUDY_PERIODS = 6


class Entrant(NamedTuple):
    facility: Facility
    first_year_price: Figure | None
    """None for a price taker."""


def study_periods(run: Run) -> list[Period]:
    year = (
        run.settings(Settings).need(Settings.class_year, "for the buyer-side tests")
        + run.parameters["study_start_years"]
    )
    return [Period(int(year.value), False) + later for later in range(STUDY_PERIODS)]


@rule(SECTION, USD_PER_KW_MONTH, readings.FORECAST)
def forecast_price(curve_prices: list[Figure]) -> Figure:
    """An area pays its own curve's price, but never less than the areas around it."""
    return greater(*curve_prices) if len(curve_prices) > 1 else curve_prices[0]


def _curves(run: Run) -> dict[Period, dict[str, ForecastCurve]]:
    curves: dict[Period, dict[str, ForecastCurve]] = {}
    for curve in run[ForecastCurve]:
        curves.setdefault(curve.period, {})[curve.area] = curve
    return curves


def floor_shape(run: Run, area: str, period: Period) -> Figure | None:
    """A season's floor over the year's. Outside the study, it is that of the nearest year of the study."""
    first, *_, last = run.once(study_periods)
    curve = run.once(_curves).get(Period(min(max(period.year, first.year), last.year), period.winter), {}).get(area)
    return curve.floor_shape if curve else None


def _prices(month: Month, demands: Mapping[str, Demand], cleared: Mapping[str, Fraction]) -> dict[str, Figure]:
    how = f"as forecast from {month}"
    own = {
        area: curve_price(demand, derived(cleared[area], MW, f"cleared in {area}", how, [CLEARING]))
        for area, demand in demands.items()
    }
    return {area: forecast_price([own[around] for around in enclosing(area) if around in own]) for area in own}


class Forecast:
    """Clears each month of the study period, and adds the prices and the units' treatment to the results."""

    def __init__(self, run: Run, entrants: Sequence[Entrant]) -> None:
        self._run, self._entrants, self.periods = run, entrants, run.once(study_periods)
        settings = run.settings(Settings)
        self.index = need_index(run, "for the buyer-side tests")
        self._rate = settings.need(Settings.inflation_rate, "for the buyer-side tests")
        self._supply, self._enrolled = unit_supply(run, self.periods), scr_enrollment(run)
        run.findings.stop_if_refused()
        self.prices: dict[Month, dict[str, Figure]] = {}
        self.awards: dict[str, list[ForecastAward]] = defaultdict(list)
        """By facility."""
        self._short, self._tight = set[str](), set[str]()
        for period in self.periods:
            self._clear(period, run.once(_curves)[period])
        for award in (award for awards in self.awards.values() for award in awards):
            run.results.put(award, section="MST 23.4.5.7.3.2")
        self._report_limits()

    def _clear(self, period: Period, curves: Mapping[str, ForecastCurve]) -> None:
        demands = in_order({area: self._demand(curve) for area, curve in curves.items()})
        entering = [(one.facility, *self._offer(one, period)) for one in self._entrants]
        all_period = [(zone, Fraction(), mws[period.winter]) for zone, mws in self._enrolled.items()]
        all_period += [(row.zone, price.value, mw.value) for row, price, mw in entering]
        clearings: list[Clearing] = []
        for month in period.months:
            if not clearings or self._supply[month] != self._supply[month + -1]:
                supply = (*self._supply[month], *all_period)
                homes = ((home_area(areas_of(zone), demands), price, mw) for zone, price, mw in supply)
                offers = merged(Extra(area, price, mw) for area, price, mw in homes if area)
                clearing = Clearing({area: demand.line for area, demand in demands.items()}, {}, offers)
                prices = _prices(month, demands, clearing.cleared)
                self._report_shortage(month, curves, demands, offers)
                for area, demand in demands.items():
                    doubt_surplus(curves[area], period, clearing.cleared[area], demand, self._run.settings(Settings))
            self.prices[month] = prices
            clearings.append(clearing)
            for area, price in self.prices[month].items():
                self._run.results.put(ForecastPrice(month=month, area=area, price=price), section=SECTION)
        for row, price, mw in entering:
            if home := home_area(areas_of(row.zone), demands):
                share = sum((one.part_cleared(home, price.value) for one in clearings), Fraction()) / len(clearings)
                cleared = mw * derived(share, RATIO, "share cleared", f"as forecast for {period}", [CLEARING])
                award = ForecastAward(
                    facility=row.facility, period=period, offered_mw=mw, offer_price=price, cleared_mw=cleared
                )
                self.awards[row.facility].append(award)

    def cleared_mw(self, facility: str) -> Figure | None:
        """On average over the study; None for a facility that no curve covers."""
        awards = self.awards.get(facility)
        return total((award.cleared_mw for award in awards), MW) / len(awards) if awards else None

    def _report_shortage(
        self, month: Month, curves: Mapping[str, ForecastCurve], demands: Mapping[str, Demand], offers: Sequence[Extra]
    ) -> None:
        for area, demand in demands.items():
            mw = sum((offer.mw for offer in offers if area in enclosing(offer.area)), Fraction())
            whole, short = self._run.settings(Settings).whole_market, mw < demand.requirement_mw.value * WHOLE_FROM
            if area not in self._short and (short if whole is None else not whole):
                gap = describe_gap(area, month, mw, demand.requirement_mw) if short else "whole_market is no."
                self._short.add(area)
                message = (
                    f"{gap} The forecast takes the supply for the whole "
                    "market, so its prices are too high and a facility may pass wrongly. Add the other units to "
                    "forecast_units. If these are all, set whole_market to yes."
                )
                curves[area].report(SUPPLY_PARTIAL, ForecastCurve.requirement_mw, message)
            elif area not in self._short | self._tight and mw < demand.requirement_mw.value:
                self._tight.add(area)
                gap = describe_gap(area, month, mw, demand.requirement_mw)
                message = f"{gap} If any is left out, the prices are too high and a facility may pass wrongly."
                curves[area].report(SUPPLY_SHORT, ForecastCurve.requirement_mw, message)

    def _report_limits(self) -> None:
        run, curves = self._run, self._run.once(_curves)[self.periods[0]]
        if not self._enrolled:
            message = "There is no scr_enrollment, so the forecast has no SCRs unless forecast_units holds them."
            run.findings.add(FORECAST_LIMIT.at(Place(table=ScrEnrollment.table_name), message))
        for area, curve in curves.items():
            if outer := [around for around in enclosing(area) if around not in curves]:
                message = (
                    f"The forecast has no curve for {listed(outer, 'or')}. A higher price there would raise {area}'s."
                )
                curve.report(FORECAST_LIMIT, ForecastCurve.area, message)
            for summer in self.periods[::2]:
                shapes = self.floor_shape(area, summer), self.floor_shape(area, summer + 1)
                if area in MITIGATED_ZONES and abs(shapes[0].value + shapes[1].value - 2) > Fraction(1, 100):
                    message = (
                        f"The shapes of {summer.year}, {shapes[0]} and {shapes[1]}, do not average 1, so they raise "
                        "or lower the year's floor. Correct either."
                    )
                    run.once(_curves)[summer][area].report(FACTS_DISAGREE, ForecastCurve.floor_shape, message)

    def floor_shape(self, area: str, period: Period) -> Figure:
        shape = floor_shape(self._run, area, period)
        return constant(1, NUMBER) if shape is None else shape

    def first_demand(self, area: str) -> Demand:
        return self._demand(self._run.once(_curves)[self.periods[0]][area])

    def _demand(self, curve: ForecastCurve) -> Demand:
        years = 0 if curve.prices_of is None else curve.period.year - curve.prices_of
        if not self.index.value:
            curve.unused(ForecastCurve.prices_of, "the inflation index is zero")
        return Demand.of(
            curve,
            curve.need(ForecastCurve.requirement_mw, "in a forecast"),
            inflated(self.index, years) if years else None,
        )

    def _offer(self, entrant: Entrant, period: Period) -> tuple[Figure, Figure]:
        """An entrant's price and MW."""
        row, price = entrant.facility, constant(0, USD_PER_KW_MONTH)
        if entrant.first_year_price is not None:
            growth = inflated(self._rate, period.year - self.periods[0].year)
            price = entrant.first_year_price * growth * self.floor_shape(smallest_zone(row.zone), period)
        return price, row.winter_mw if period.winter else row.summer_mw
