"""A party's trades, as MW and dollars."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import KW, Figure, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW, USD
from ...running.command import Run
from ..shared.prices import doubt_large_prices
from .readings import SECTION, TRADES
from .tables import Trade, months_of

TRADE_REPEATED = Code("trade-repeated", "warning", "Two rows of `trades` are the same in every cell, and both count.")


class Deal(NamedTuple):
    """A trade, or a resource's part of one. Its MW are negative if it goes the other way than its holder's need."""

    mw: Figure
    price: Figure
    area: str


def deal_of(trade: Trade, side: str) -> Deal:
    return Deal(trade.ucap_mw if trade.side == side else -trade.ucap_mw, trade.price, trade.area)


def traded_mw(deals: Iterable[Deal]) -> Figure:
    return total((deal.mw for deal in deals), MW)


@rule(SECTION, USD, TRADES)
def traded_amount(deals: Iterable[Deal]) -> Figure:
    """Each trade's MW at its own price."""
    return total((deal.price * KW * deal.mw for deal in deals), USD)


def trades_by_month(run: Run) -> dict[Month, list[Trade]]:
    found: dict[Month, list[Trade]] = defaultdict(list)
    for trade in run[Trade]:
        for month in months_of(trade.month):
            found[month].append(trade)
    return found


def check_trades(run: Run) -> None:
    doubt_large_prices(run[Trade], Trade.price)
    seen: dict[tuple[object, ...], Trade] = {}
    for trade in run[Trade]:
        cells = tuple(run[Trade].stored(column, trade.position) for column in Trade.table_columns.values())
        if (twin := seen.setdefault(cells, trade)) is not trade:
            message = f"This row is the same as {twin.place(Trade.party)}, and both were counted."
            trade.report(TRADE_REPEATED, Trade.party, f"{message} If it is one trade, remove one; if two, merge them.")
