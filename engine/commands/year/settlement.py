"""Settles each month: gives every trade to its holder, then prices the LSEs' and the suppliers' MW."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...core.calendar import Month
from ...core.findings import Code, Place
from ...running.command import Run
from ..requirements.tables import Area
from ..settlement.lse_costs import LseCost, lse_costs, priced_areas, smallest
from ..settlement.parties import Parties
from ..settlement.tables import Trade
from ..settlement.trades import Deal, trades_by_month
from .fleet import Fleet
from .holdings import Holdings
from .market import Market
from .positions import assign, check_trade
from .revenues import Settled, settle_suppliers
from .sales import check_against_trades, check_sales, take_stated_sales
from .span import months

NO_OBLIGATION = Code("period-unowed", "warning", "`areas` lacks a period of the year, so the LSEs have no cost in it.")


@dataclass
class Settlement:
    parties: Parties
    costs: dict[Month, list[LseCost]]
    revenues: dict[Month, list[Settled]]


def settle(run: Run, fleet: Fleet, market: Market) -> Settlement:
    holdings, year = Holdings(fleet, market), months(run)
    run[Trade].check(lambda trade: check_trade(trade, holdings))
    check_sales(run, holdings)
    _doubt_unowed_periods(run, market)
    run.findings.stop_if_refused()

    stated, trades = take_stated_sales(run, holdings, market), trades_by_month(run)
    for_load = {month: assign(month, trades[month], holdings) for month in year}
    for sale in stated:
        check_against_trades(sale)

    revenues = {month: settle_suppliers(month, holdings.in_month(month), market) for month in year}
    costs = {month: _settle_lses(month, for_load[month], holdings.parties, market) for month in year}
    run.findings.stop_if_refused()
    return Settlement(holdings.parties, costs, revenues)


def _settle_lses(month: Month, deals: Mapping[str, Sequence[Deal]], parties: Parties, market: Market) -> list[LseCost]:
    owed = {parties.name(lse): areas for lse, areas in market.owed.get(month, {}).items()}
    cleared, prices = month in market.cleared_mw, market.prices[month]
    for area in sorted(priced_areas(owed, deals)):
        # In the auction, a Locality with no curve is a part of the area around it.
        if not (cleared and smallest(area, prices)):
            market.price(month, area, "an LSE pays")
    return lse_costs(month, owed, deals, prices, balanced=cleared)


def _doubt_unowed_periods(run: Run, market: Market) -> None:
    for period in sorted({month.period for month in months(run) if market.owed and month not in market.owed}):
        message = f"There are no rows for {period}, so the LSEs' costs leave it out. Add them."
        run.findings.add(NO_OBLIGATION.at(Place(table=Area.table_name), message))
