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
from ...tables.codes import VALUE_RANGE
from ...tables.data import Data, R
from ...tables.rows import AnyColumn
from ..shared.prices import doubt_large_prices
from .readings import SECTION, TRADES
from .tables import Trade

TRADE_REPEATED = Code("trade-repeated", "warning", "Two rows of `trades` are the same in every cell, and both count.")

SOLD_UNBOUGHT = Code("sold-unbought", "warning", "An LSE sells more UCAP than it bought, and has no resource for it.")
TERM_DOUBTFUL = Code("trade-term-doubtful", "warning", "A trade's first and last months may not be its term.")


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
        for month in trade.months():
            found[month].append(trade)
    return found


def _check_terms(trades: Data[Trade]) -> None:
    seen: dict[tuple[object, ...], Trade] = {}

    def check(trade: Trade) -> None:
        if not trade.last_month:
            return
        if not (months := trade.months()):
            trade.refuse(VALUE_RANGE, Trade.last_month, "This is before the trade's first month. Correct either.")
        if len(months) > 1 and all(one == one.period.months[0] for one in (months[0], months[-1])):
            message = f"{months[-1]} was counted, which makes {len(months)} months. Give the last month of delivery."
            trade.report(TERM_DOUBTFUL, Trade.last_month, f"{message} If this is it, give it a row of its own.")
        deal = trade.party, trade.area, trade.side, trade.price.value, trade.resource, months[-1]
        if (twin := seen.setdefault(deal, trade)).month != trade.month:
            message = (
                f"This is like {twin.place(Trade.month)}, and each was counted through {months[-1]}. If each row is "
                "one month of one trade, clear last_month; if not, cut them so that their months do not overlap."
            )
            trade.report(TERM_DOUBTFUL, Trade.last_month, message)

    trades.check(check)


def check_trades(run: Run) -> None:
    _check_terms(run[Trade])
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
