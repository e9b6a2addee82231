"""What an LSE pays in a month: its trades, and the rest of its obligation at the spot prices, layer by layer."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import KW, Figure, cents, constant, total
from ...core.findings import Code
from ...core.names import name_order
from ...core.results import Result, Shown, shown
from ...core.rules import rule
from ...core.units import MW, TEXT, USD, USD_PER_KW_MONTH
from ...core.zones import AREA_ZONES, PARENT_AREA, enclosing
from ...tables.rows import Row
from .readings import LAYERS, SECTION
from .rounding import to_the_cent
from .trades import Deal, doubt_sales_of_nothing, traded_amount, traded_mw

UNDERSTATED = Code(
    "cost-understated", "warning", "With no excess or cleared MW, an LSE's cost is that of its minimum requirement."
)
UNDERSTATED_WHY = (
    "With no excess or cleared_mw, the cost is that of the minimum requirement, and so understated: the auction "
    "buys more, and each 1% of excess adds about 1% to the MW. Enter the excess that NYISO posts, or your forecast."
)
BELOW_OUTER = Code("price-below-outer", "warning", "A Locality's price is below that of the area around it.")
NO_MW, NO_DOLLARS = constant(0, MW), constant(0, USD)


class LseCost(Result, table="lse_costs", keys=3):
    """What each LSE buys and pays in each month, layer by layer."""

    month: Shown[Month] = shown(TEXT, "The month.")
    lse: Shown[str] = shown(TEXT, "The LSE.")
    area: Shown[str] = shown(TEXT, "The area whose price this layer pays.")
    obligation_mw: Shown[Figure] = shown(MW, "Its obligation there, less those in the Localities inside the area.")
    bought_mw: Shown[Figure] = shown(MW, "What it bought ahead in that area, less what it sold.")
    spot_mw: Shown[Figure] = shown(MW, "The rest, at the spot price. A surplus is negative, and is sold back.")
    price: Shown[Figure] = shown(USD_PER_KW_MONTH, "The spot price.")
    cost: Shown[Figure] = shown(USD, "The trades and the spot MW together.")
    spot_cost: Shown[Figure] = shown(USD, "The part that is settled at the spot price.")
    area_obligation_mw: Shown[Figure | None] = shown(MW, "Its whole obligation in the area, Localities included.")


@rule(SECTION, MW, LAYERS)
def layer_mw(obligation_mw: Figure, inner_obligations_mw: Sequence[Figure]) -> Figure:
    """Capacity in a Locality also meets the obligation in the area around it."""
    return obligation_mw - total(inner_obligations_mw, MW) if inner_obligations_mw else obligation_mw


@rule(SECTION, USD, LAYERS)
def layer_cost(spot_mw: Figure, price: Figure, traded: Figure | None) -> Figure:
    """The MW that were not bought ahead are bought at the spot price."""
    return price * KW * spot_mw if traded is None else price * KW * spot_mw + traded


def smallest(area: str, among: Mapping[str, object]) -> str | None:
    """The area itself or the nearest around it that is `among` some."""
    return next((one for one in reversed(enclosing(area)) if one in among), None)


def inside(area: str, mws: Mapping[str, Figure]) -> list[Figure]:
    """The MW of the Localities that lie in an area with no other between."""
    return [mw for one, mw in mws.items() if one in PARENT_AREA and smallest(PARENT_AREA[one], mws) == area]


def spot_cost(owed_mw: Mapping[str, Figure], prices: Mapping[str, Figure]) -> Figure:
    """What obligations, by area, cost for a month with nothing bought ahead. It is not rounded."""
    layers = (layer_cost(layer_mw(mw, inside(area, owed_mw)), prices[area], None) for area, mw in owed_mw.items())
    return total(layers, USD)


def priced_areas(owed_mw: Mapping[str, Mapping[str, Figure]], deals: Mapping[str, Sequence[Deal]]) -> set[str]:
    """The areas whose prices `lse_costs` needs."""
    return {area for own in owed_mw.values() for area in own} | {deal.area for own in deals.values() for deal in own}


def doubt_price_order(prices: Mapping[str, Figure], rows: Mapping[str, Row]) -> None:
    """`rows` give one month's `prices`, by area."""
    for area in (area for area in rows if area in PARENT_AREA):
        outer = smallest(PARENT_AREA[area], prices)
        if outer and prices[area].value < prices[outer].value:
            message = (
                f"This was used, but it is below the {prices[outer]} of {outer}. Capacity in {area} counts there too, "
                "so the auction never prices it lower. Check both."
            )
            rows[area].report(BELOW_OUTER, rows[area].table_columns["price"], message)


class _Layer(NamedTuple):
    lse: str
    area: str
    whole_mw: Figure | None
    mw: Figure
    bought_mw: Figure
    spot_mw: Figure
    traded: Figure | None


def _layers(
    lse: str, owed_mw: Mapping[str, Figure], deals: Sequence[Deal], prices: Mapping[str, Figure]
) -> list[_Layer]:
    # A Locality with no price of its own was cleared as a part of the area around it.
    owed_mw = {area: mw for area, mw in owed_mw.items() if area in prices}
    layers = []
    for area in AREA_ZONES:
        own = [deal for deal in deals if smallest(deal.area, prices) == area]
        if area in owed_mw or own:
            mw = layer_mw(owed_mw[area], inside(area, owed_mw)) if area in owed_mw else NO_MW
            bought = traded_mw(own)
            spot, traded = (mw - bought, traded_amount(own)) if own else (mw, None)
            layers.append(_Layer(lse, area, owed_mw.get(area), mw, bought, spot, traded))
    return layers


def lse_costs(
    month: Month,
    owed_mw: Mapping[str, Mapping[str, Figure]],
    deals: Mapping[str, Sequence[Deal]],
    prices: Mapping[str, Figure],
    balanced: bool = False,
) -> list[LseCost]:
    """`owed_mw` has each LSE's obligation in each area, and `deals` what each bought."""
    lses = sorted({*owed_mw, *deals}, key=name_order)
    for lse, own in deals.items():
        doubt_sales_of_nothing(lse, own)
    layers = [one for lse in lses for one in _layers(lse, owed_mw.get(lse, {}), deals.get(lse, ()), prices)]
    costs = to_the_cent([layer_cost(one.spot_mw, prices[one.area], one.traded) for one in layers], balanced)
    return [
        LseCost(
            month=month,
            lse=one.lse,
            area=one.area,
            obligation_mw=one.mw,
            bought_mw=one.bought_mw,
            spot_mw=one.spot_mw,
            price=prices[one.area],
            cost=cost,
            spot_cost=cost if one.traded is None else cost - cents(one.traded),
            area_obligation_mw=one.whole_mw,
        )
        for one, cost in zip(layers, costs, strict=True)
    ]
