"""All that a resource sold in a month, where a table says so: `sales`, `scr_months` or `firm_fuel`."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.findings import Code
from ...core.units import MW
from ...running.command import Run
from ...tables.codes import CELL_BLANK, REFERENCE_UNKNOWN, VALUE_RANGE
from ...tables.rows import Row
from ..accredit.scr_tables import ScrMonth
from ..sanctions.tables import FirmFuel
from .holdings import Holding, Holdings
from .market import Market
from .span import by_month, months
from .tables import Sale

SALE_DIFFERS = Code("sale-differs", "warning", "Two tables disagree on what a resource sold or may sell, or where.")
_ROUNDING_MW = Fraction(1, 20)
"""UCAP is traded in tenths of a MW and ours is not rounded, so figures that agree to the nearest tenth are the same."""


def exceeds(mw: Figure, other_mw: Figure) -> bool:
    return mw.value - other_mw.value > _ROUNDING_MW


def differ(mw: Figure, other_mw: Figure) -> bool:
    return exceeds(mw, other_mw) or exceeds(other_mw, mw)


class Stated(NamedTuple):
    """What a resource sold in a month, and a cell that says so."""

    month: Month
    holding: Holding
    mw: Figure
    row: Row
    column_name: str

    def report(self, code: Code, message: str) -> None:
        self.row.report(code, self.row.table_columns[self.column_name], message)


def take_stated_sales(run: Run, holdings: Holdings, market: Market) -> list[Stated]:
    """Tell each holding what it sold. The auction's award outranks `sales`, and that the other two tables."""
    taken = []
    for one in (*_in_sales(run, holdings, market), *_in_scr_months(run, holdings), *_in_firm_fuel(run, holdings)):
        if one.holding.sold_mw is None:
            one.holding.sold_mw = one.mw
            taken.append(one)
        elif differ(one.mw, one.holding.sold_mw):
            source = "the auction" if one.month in market.cleared_mw else "another table"
            message = f"By {source} it sold {one.holding.sold_mw}, on which its revenue rests. Check which is right."
            one.report(SALE_DIFFERS, message)
    return taken


def check_against_trades(stated: Stated) -> None:
    """Once each holding has its trades."""
    month, holding = stated.month, stated.holding
    if exceeds(holding.ahead_mw, stated.mw):
        message = f"This is less than the {holding.ahead_mw} that trades sell ahead in {month}. Give all that it sold."
        stated.report(VALUE_RANGE, message)


def _in_sales(run: Run, holdings: Holdings, market: Market) -> Iterator[Stated]:
    sales = by_month(run, Sale, Sale.month, set(months(run)) - market.cleared_mw.keys())
    grouped: dict[tuple[Month, Holding], list[Sale]] = defaultdict(list)
    for sale in sales:
        assert isinstance(sale.month, Month)
        if holdings.in_year(sale.resource):
            grouped[sale.month, holdings.of_owner(sale.month, sale.resource)].append(sale)
    for (month, holding), own in grouped.items():
        for sale in own:
            _check_seller(sale, holding, holdings)
        yield Stated(month, holding, total((_sold_mw(sale, holding) for sale in own), MW), own[0], Sale.ucap_mw.name)
    sales.pass_back()


def check_sales(run: Run, holdings: Holdings) -> None:
    for sale in (sale for sale in run[Sale] if not holdings.in_year(sale.resource)):
        sale.report(REFERENCE_UNKNOWN, Sale.resource, holdings.unknown(sale.resource))


def _check_seller(sale: Sale, holding: Holding, holdings: Holdings) -> None:
    if sale.party and holdings.parties.find(sale.party) != holding.party:
        message = f"This resource is {holding.party}'s then. Correct either, or list each party's part as a resource."
        sale.report(REFERENCE_UNKNOWN, Sale.party, message)
    if sale.area and sale.area != holding.areas[-1]:
        message = (
            f"Whatever trades do not cover was valued in {holding.areas[-1]}, where the resource lies. Give a sale in "
            "another area in trades, with its price, and clear this."
        )
        sale.report(SALE_DIFFERS, Sale.area, message)


def _sold_mw(sale: Sale, holding: Holding) -> Figure:
    if sale.ucap_mw is not None:
        return sale.ucap_mw
    icap_mw, capacity = sale.need(Sale.icap_mw, "unless ucap_mw is given"), holding.capacity
    whole_mw = capacity.as_icap_mw(capacity.ucap_mw) if capacity else None
    if capacity is None or whole_mw is None or not whole_mw.value:
        sale.refuse(CELL_BLANK, Sale.ucap_mw, "This resource's ICAP is not known, so enter the UCAP that it sold.")
    return (capacity.ucap_mw * icap_mw / whole_mw).named("UCAP sold", "MST 5.12.7")


def _in_scr_months(run: Run, holdings: Holdings) -> Iterator[Stated]:
    for row in run[ScrMonth]:
        if row.sold_ucap_mw is not None and holdings.in_year(row.resource):
            holding = holdings.of_owner(row.month, row.resource)
            yield Stated(row.month, holding, row.sold_ucap_mw, row, ScrMonth.sold_ucap_mw.name)


def _in_firm_fuel(run: Run, holdings: Holdings) -> Iterator[Stated]:
    for row in (row for row in run[FirmFuel] if row.month in run.once(months)):
        if not holdings.in_year(row.resource):
            continue
        holding = holdings.of_owner(row.month, row.resource)
        if holding.ucap_mw is None or (row.party and holdings.parties.find(row.party) != holding.party):
            continue  # The row is for one party's part of the resource.
        if differ(row.qualified_mw, holding.ucap_mw):
            message = f"Its UCAP is {holding.ucap_mw} then, beyond which a sale is a shortfall. Check which is right."
            row.report(SALE_DIFFERS, FirmFuel.qualified_mw, message)
        yield Stated(row.month, holding, row.sold_mw, row, FirmFuel.sold_mw.name)
