"""A party's trades, as MW and dollars."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import KW, Figure, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW, USD
from ...core.zones import enclosing
from ...running.command import Run
from ...tables.data import Data, R
from ...tables.rows import AnyColumn
from ..shared.prices import doubt_large_prices
from .readings import SECTION, TRADES
from .tables import Trade, months_of

TRADE_REPEATED = Code("trade-repeated", "warning", "Two rows of `trades` are the same in every cell, and both count.")

SOLD_UNBOUGHT = Code("sold-unbought", "warning", "An LSE sells more UCAP than it bought, and has no resource for it.")


class Deal(NamedTuple):
    """A trade, or a resource's part of one. Its MW are negative if it goes the other way than its holder's need."""

    mw: Figure
    price: Figure
    area: str
    trade: Trade


def deal_of(trade: Trade, side: str) -> Deal:
    """`side` is the way that its holder needs to trade: an LSE buys, and a resource sells."""
    return Deal(trade.ucap_mw if trade.side == side else -trade.ucap_mw, trade.price, trade.area, trade)


def within(area: str, deals: Iterable[Deal]) -> list[Deal]:
    """The deals whose capacity counts in an area."""
    return [deal for deal in deals if area in enclosing(deal.area)]


def traded_mw(deals: Iterable[Deal]) -> Figure:
    return total((deal.mw for deal in deals), MW)


@rule(SECTION, USD, TRADES)
def traded_amount(deals: Iterable[Deal]) -> Figure:
    """Each trade's MW at its own price."""
    return total((deal.price * KW * deal.mw for deal in deals), USD)


def doubt_sales_of_nothing(lse: str, deals: Sequence[Deal]) -> None:
    """`deals` are an LSE's for one month."""
    for sale in (deal for deal in deals if deal.mw.value < 0):
        if (held_mw := traded_mw(within(sale.area, deals))).value < 0:
            message = (
                f"{lse} sells {-held_mw} more in {sale.area} than it bought there, which was taken as bought back at "
                "the spot price. Add the purchase; or, if a resource supplies it, that resource."
            )
            sale.trade.report(SOLD_UNBOUGHT, Trade.ucap_mw, message)


def trades_by_month(run: Run) -> dict[Month, list[Trade]]:
    found: dict[Month, list[Trade]] = defaultdict(list)
    for trade in run[Trade]:
        for month in months_of(trade.month):
            found[month].append(trade)
    return found


def check_trades(run: Run) -> None:
    doubt_large_prices(run[Trade], Trade.price)
    doubt_repeated_rows(run[Trade], Trade.party, TRADE_REPEATED, "trade")


def doubt_repeated_rows(data: Data[R], at: AnyColumn, code: Code, thing: str) -> None:
    """For a table whose rows add up."""
    seen: dict[tuple[object, ...], R] = {}
    for row in data:
        cells = tuple(data.stored(column, row.position) for column in data.table.table_columns.values())
        if (twin := seen.setdefault(cells, row)) is not row:
            message = f"This row is the same as {twin.place(at)}, and both were counted."
            row.report(code, at, f"{message} If it is one {thing}, remove one; if two, merge them.")
