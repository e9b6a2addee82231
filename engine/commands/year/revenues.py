"""What a supplier earns in a month: its trades, and the rest of its UCAP at the spot price of its smallest area."""

from collections.abc import Sequence
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import KW, Figure, cents, greater
from ...core.findings import Code, Findings, Place
from ...core.rules import rule
from ...core.units import MW, USD
from ...core.zones import enclosing
from ..settlement.lse_costs import smallest
from ..settlement.readings import SECTION
from ..settlement.rounding import to_the_cent
from ..settlement.tables import Trade
from ..settlement.trades import traded_amount, traded_mw
from .holdings import Holding
from .market import Market
from .outputs import SupplierRevenue
from .readings import OVERSOLD, SELLS_ALL
from .sales import exceeds
from .tables import Offer

NOT_OFFERED = Code("trade-not-offered", "warning", "UCAP that was sold ahead is not among what the auction cleared.")
UNTRADED = Code("presold-untraded", "warning", "UCAP is marked as sold beforehand, but no trade gives its price.")
BOUGHT_ELSEWHERE = Code("bought-elsewhere", "warning", "A supplier's purchase is valued in another area than its own.")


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


class _Position(NamedTuple):
    """A holding's month, before its dollars are rounded."""

    holding: Holding
    area: str
    price: Figure
    ahead_mw: Figure
    spot_mw: Figure
    traded: Figure | None


def settle_suppliers(month: Month, holdings: Sequence[Holding], market: Market) -> list[Settled]:
    positions = [one for holding in holdings if (one := _position(month, holding, market))]
    exact = [resource_revenue(one.spot_mw, one.price, one.traded) for one in positions]
    revenues = to_the_cent(exact, balanced=month in market.cleared_mw)
    return [Settled(one.holding, _row(month, one, revenue)) for one, revenue in zip(positions, revenues, strict=True)]


def _position(month: Month, holding: Holding, market: Market) -> _Position | None:
    """None if it has no price, which is refused."""
    area, ahead_mw = holding.areas[-1], holding.ahead_mw
    if month in market.cleared_mw:
        area = smallest(area, market.prices[month]) or area
        _compare_with_auction(month, holding, market.given.findings)
    if (price := market.price(month, area, "a resource there earns")) is None:
        return None
    if not holding.deals:
        return _Position(holding, area, price, ahead_mw, holding.saleable_mw, None)
    spot_mw = spot_sale_mw(holding.saleable_mw, ahead_mw)
    _doubt_purchases_elsewhere(holding, spot_mw)
    return _Position(holding, area, price, ahead_mw, spot_mw, traded_amount(holding.deals))


def _row(month: Month, position: _Position, revenue: Figure) -> SupplierRevenue:
    holding, ucap_mw = position.holding, position.holding.ucap_mw
    sold_mw = position.ahead_mw + position.spot_mw if holding.deals else position.spot_mw
    return SupplierRevenue(
        month=month,
        party=holding.party,
        resource=holding.resource,
        ucap_mw=ucap_mw,
        sold_mw=sold_mw,
        price=position.price,
        revenue=revenue,
        area=position.area,
        sold_ahead_mw=position.ahead_mw,
        spot_mw=position.spot_mw,
        spot_revenue=revenue if position.traded is None else revenue - cents(position.traded),
        shortfall_mw=shortfall_mw(sold_mw, ucap_mw) if ucap_mw is not None and exceeds(sold_mw, ucap_mw) else None,
    )


def _compare_with_auction(month: Month, holding: Holding, findings: Findings) -> None:
    awarded_mw, ahead_mw, offers = holding.saleable_mw, holding.ahead_mw, Place(table=Offer.table_name)
    if holding.deals and awarded_mw < ahead_mw and (holding.ucap_mw is None or awarded_mw < holding.ucap_mw):
        message = (
            f"'{holding.resource}' sold {ahead_mw} ahead for {month}, but only {awarded_mw} of it cleared, so the "
            "prices may be too high. Put what was sold ahead in offers, marked sold_beforehand."
        )
        findings.add(NOT_OFFERED.at(offers, message))
    if holding.presold_mw is not None and holding.presold_mw > ahead_mw:
        message = (
            f"'{holding.resource}' has {holding.presold_mw} marked sold_beforehand, but trades give a price for "
            f"only {ahead_mw}. The rest was valued at the spot price. Add its trades."
        )
        findings.add(UNTRADED.at(offers, message))


def _doubt_purchases_elsewhere(holding: Holding, spot_mw: Figure) -> None:
    """A purchase stands in for the resource's own UCAP. One from further out cannot, and one from a Locality that the
    resource is not in would fetch that Locality's price."""
    own = holding.areas[-1]
    for deal in (deal for deal in holding.deals if deal.mw.value < 0 and deal.area != own):
        is_net_purchase = traded_mw(one for one in holding.deals if one.area == deal.area).value < 0
        if is_net_purchase and (own not in enclosing(deal.area) or spot_mw.value):
            message = (
                f"This purchase was taken as UCAP of '{holding.resource}', and so valued in {own}, not in {deal.area}. "
                f"To value it there, list a resource in {deal.area} with a ucap_mw of 0, and name that."
            )
            deal.trade.report(BOUGHT_ELSEWHERE, Trade.area, message)
