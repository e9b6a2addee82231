"""What a supplier earns in a month: its trades, and the rest of its UCAP at the spot price of its smallest area."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import KW, Figure, cents, greater, total
from ...core.findings import Code, Place
from ...core.rules import rule
from ...core.units import MW, USD
from ...tables.codes import CELL_BLANK, VALUE_RANGE
from ..settlement.lse_costs import NO_MW, smallest
from ..settlement.readings import SECTION
from ..settlement.rounding import to_the_cent
from ..settlement.trades import traded_amount, traded_mw
from .market import Market
from .outputs import SupplierRevenue
from .positions import Holding
from .readings import OVERSOLD, SELLS_ALL
from .tables import Offer, Sale

NOT_OFFERED = Code("trade-not-offered", "warning", "UCAP that was sold ahead is not among what the auction cleared.")
UNTRADED = Code("presold-untraded", "warning", "UCAP is marked as sold beforehand, but no trade gives its price.")


class Settled(NamedTuple):
    holding: Holding
    row: SupplierRevenue


@rule(SECTION, MW, SELLS_ALL)
def spot_sale_mw(saleable_mw: Figure, ahead_mw: Figure) -> Figure:
    """What was not sold ahead goes to the spot auction."""
    return greater(saleable_mw - ahead_mw, 0)


@rule(SECTION, MW, OVERSOLD)
def shortfall_mw(sold_mw: Figure, ucap_mw: Figure) -> Figure:
    """Selling more than a resource may is a shortfall."""
    return sold_mw - ucap_mw


@rule(SECTION, USD, SELLS_ALL)
def resource_revenue(spot_mw: Figure, price: Figure, traded: Figure | None) -> Figure:
    """The spot MW earn the price of the resource's smallest area."""
    return price * KW * spot_mw if traded is None else price * KW * spot_mw + traded


def _stated_mw(sale: Sale, holding: Holding) -> Figure:
    if sale.ucap_mw is not None:
        return sale.ucap_mw
    icap_mw, capacity = sale.need(Sale.icap_mw, "unless ucap_mw is given"), holding.capacity
    whole_mw = capacity.as_icap_mw(capacity.ucap_mw) if capacity else None
    if capacity is None or whole_mw is None or not whole_mw.value:
        sale.refuse(CELL_BLANK, Sale.ucap_mw, "This resource's ICAP is not known, so enter the UCAP that it sold.")
    return (capacity.ucap_mw * icap_mw / whole_mw).named("UCAP sold", "MST 5.12.7")


def _saleable_mw(month: Month, holding: Holding, ahead_mw: Figure, sales: Sequence[Sale], market: Market) -> Figure:
    """All that it sells, unless it sold more than that ahead."""
    if month in market.cleared_mw:
        awarded_mw = NO_MW if holding.awarded_mw is None else holding.awarded_mw
        if awarded_mw < ahead_mw and (holding.ucap_mw is None or awarded_mw < holding.ucap_mw):
            message = (
                f"'{holding.resource}' sold {ahead_mw} ahead for {month}, but only {awarded_mw} of it cleared, so the "
                "prices may be too high. Put what was sold ahead in offers, marked sold_beforehand."
            )
            market.given.findings.add(NOT_OFFERED.at(Place(table=Offer.table_name), message))
        if holding.presold_mw is not None and holding.presold_mw > ahead_mw:
            message = (
                f"'{holding.resource}' has {holding.presold_mw} marked sold_beforehand, but trades give a price for "
                f"only {ahead_mw}. The rest was valued at the spot price. Add its trades."
            )
            market.given.findings.add(UNTRADED.at(Place(table=Offer.table_name), message))
        return awarded_mw
    if not sales:
        return NO_MW if holding.ucap_mw is None else holding.ucap_mw
    stated_mw = total((_stated_mw(sale, holding) for sale in sales), MW)
    if stated_mw < ahead_mw:
        message = f"This is less than the {ahead_mw} that trades sell ahead in {month}. Give all that it sold."
        sales[0].report(VALUE_RANGE, Sale.ucap_mw, message)
    return stated_mw


def settle_suppliers(
    month: Month, holdings: Sequence[Holding], sales: Mapping[str, Sequence[Sale]], market: Market
) -> list[Settled]:
    """`sales` are by the resource's name in lower case."""
    cleared, found = month in market.cleared_mw, []
    for holding in holdings:
        area = (smallest(holding.areas[-1], market.prices[month]) if cleared else None) or holding.areas[-1]
        if (price := market.price(month, area, "a resource there earns")) is not None:
            ahead = traded_mw(holding.deals) if holding.deals else NO_MW
            saleable = _saleable_mw(month, holding, ahead, sales.get(holding.resource.casefold(), ()), market)
            spot = spot_sale_mw(saleable, ahead) if holding.deals else saleable
            found.append((holding, area, price, ahead, spot, traded_amount(holding.deals) if holding.deals else None))
    revenues = to_the_cent([resource_revenue(spot, price, traded) for _, _, price, _, spot, traded in found], cleared)
    settled = []
    for (holding, area, price, ahead, spot, traded), revenue in zip(found, revenues, strict=True):
        sold, ucap = ahead + spot if holding.deals else spot, holding.ucap_mw
        row = SupplierRevenue(
            month=month,
            party=holding.party,
            resource=holding.resource,
            ucap_mw=ucap,
            sold_mw=sold,
            price=price,
            revenue=revenue,
            area=area,
            sold_ahead_mw=ahead,
            spot_mw=spot,
            spot_revenue=revenue if traded is None else revenue - cents(traded),
            shortfall_mw=shortfall_mw(sold, ucap) if ucap is not None and _oversold(sold, ucap) else None,
        )
        settled.append(Settled(holding, row))
    return settled


def _oversold(sold_mw: Figure, ucap_mw: Figure) -> bool:
    """UCAP is traded in tenths of a MW and ours is not rounded, so selling it to the nearest tenth is no shortfall."""
    return (sold_mw.value - ucap_mw.value) * 20 > 1
