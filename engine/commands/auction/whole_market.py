"""An auction clears over all the supply and all the curves. These checks compare what was given with that."""

from collections.abc import Iterator
from fractions import Fraction

from ...core.figure import Figure
from ...core.findings import Code
from ...core.names import counted, listed
from ...core.units import MW, show
from ...core.zones import areas_of, enclosing
from ...running.command import Run
from .curves import Demand
from .market import Market, Markets
from .tables import Curve, CurveShape, MarketSettings, Offer, Resource

SUPPLY_PARTIAL = Code(
    "supply-partial", "warning", "The supply given is too little to be the whole market, yet it was cleared as that."
)
SUPPLY_DOUBLED = Code("supply-doubled", "warning", "So much supply clears that some may have been entered twice.")
SUPPLY_SHORT = Code("supply-short", "note", "The supply given is below an area's requirement.")
CURVE_GAP = Code("curve-gap", "warning", "An area has a demand curve in some months, and none in another.")
AREA_UNPRICED = Code("area-unpriced", "note", "An area that can raise a price has no demand curve.")
RESOURCE_IDLE = Code("resource-idle", "note", "A resource has UCAP and no offer, so it is not in the supply.")

WHOLE_FROM = Fraction(9, 10)
"""Supply is taken for the whole market from this part of the requirement, as loads are from this part of the peak."""
_DOUBLED_FROM = Fraction(7, 4)
"""No real market holds this much of its requirement; one that is listed beside its own total does."""


def doubt_surplus(
    curve: CurveShape, when: object, cleared_mw: Fraction, demand: Demand, settings: MarketSettings
) -> None:
    if (
        cleared_mw >= max(demand.requirement_mw.value * _DOUBLED_FROM, demand.zero_mw.value)
        and not settings.whole_market
    ):
        message = (
            f"{show(cleared_mw, MW)} clear in {curve.area} for {when}, against a requirement of "
            f"{demand.requirement_mw}. Remove any total or repeat from the supply, or correct the requirement. If both "
            "are right, set whole_market to yes."
        )
        curve.report(SUPPLY_DOUBLED, curve.table_columns["requirement_mw"], message)


def describe_gap(area: str, when: object, mw: Fraction, requirement_mw: Figure) -> str:
    part, gap = int(100 * mw / requirement_mw.value), show(requirement_mw.value - mw, MW)
    return f"The supply in {area} for {when} is {show(mw, MW)}: {part}% of the requirement, and {gap} short of it."


def _short_areas(market: Market, part: Fraction) -> Iterator[tuple[str, str]]:
    for area, demand in market.demands.items():
        if (mw := market.offered_mw(area)) < demand.requirement_mw.value * part:
            yield area, describe_gap(area, market.month, mw, demand.requirement_mw)


def is_whole(market: Market, settings: MarketSettings) -> bool:
    """Whether a month's offers can be all of the market's."""
    if settings.whole_market is not None:
        return settings.whole_market
    return not any(_short_areas(market, WHOLE_FROM))


def report_supply(run: Run, market: Market, settings: MarketSettings, remedy: str = "") -> None:
    """For a month that is cleared as the whole market: say if it is not, or may not be."""
    curves = run.once(Markets).curves[market.month]
    for area, demand in market.demands.items():
        doubt_surplus(curves[area], market.month, market.clearing.cleared[area], demand, settings)
    if is_whole(market, settings):
        for area, gap in _short_areas(market, Fraction(1)):
            curves[area].report(SUPPLY_SHORT, Curve.requirement_mw, f"{gap} If any is left out, the price is too high.")
        return
    advice = (
        "It was cleared as the whole market, so the prices are too high. Add the rest of the market, with the "
        f"capacity sold beforehand{remedy}. If this is all of it, set whole_market to yes."
    )
    gaps = dict(_short_areas(market, WHOLE_FROM))
    for area, gap in (gaps or {next(iter(curves)): f"whole_market is no for the supply of {market.month}."}).items():
        curves[area].report(SUPPLY_PARTIAL, Curve.requirement_mw, f"{gap} {advice}")


def areas_have_curves(run: Run) -> None:
    markets = run.once(Markets)
    priced = {area for market in markets.months.values() for area in market.demands}
    for month, market in markets.months.items():
        zones = markets.offers.values(Offer.zone)
        holding = {area for code in set(zones.codes[market.rows].tolist()) for area in areas_of(zones.distinct[code])}
        around = {outer for area in market.demands for outer in enclosing(area)}
        lacking = sorted((holding | around) - market.demands.keys())
        curve = next(iter(markets.curves[month].values()))
        if gaps := [area for area in lacking if area in priced]:
            message = (
                f"{month} has no curve for {listed(gaps, 'or')}, though other months do, so its prices may be too low. "
                "Add the curve."
            )
            curve.report(CURVE_GAP, Curve.month, message)
        if month == min(markets.months) and (never := [area for area in lacking if area not in priced]):
            message = (
                f"There is no curve for {listed(never, 'or')}. If it has a higher price of its own, ours for it and "
                "for any area inside it is too low."
            )
            curve.report(AREA_UNPRICED, Curve.area, message)


def resources_are_offered(run: Run) -> None:
    markets = run.once(Markets)
    names = markets.offers.values(Offer.resource)
    for month, market in markets.months.items() if len(run[Resource]) else ():
        offered = {names.distinct[code].casefold() for code in set(names.codes[market.rows].tolist())}
        inside = (row for row in markets.resources(month) if row.ucap_mw > 0 and market.home(row.zone))
        if idle := [row for row in inside if row.resource.casefold() not in offered]:
            mw = show(sum((row.ucap_mw.value for row in idle), Fraction()), MW)
            message = (
                f"The supply of {month} leaves out {mw} of {counted(len(idle), 'resource')} with no offer: "
                f"{listed([row.resource for row in idle], most=3)}. Capacity sold beforehand belongs in offers too."
            )
            idle[0].report(RESOURCE_IDLE, Resource.resource, message)
