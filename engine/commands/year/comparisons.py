"""Sets figures against each other: the LSEs' against the suppliers', and the invoices against ours."""

from ...core.calendar import Month
from ...core.figure import KW, Figure, cents, total
from ...core.findings import Code, Place
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, USD
from ...running.command import Run
from ...tables.codes import REFERENCE_UNKNOWN
from ..settlement.lse_costs import NO_DOLLARS, LseCost, inside, layer_mw
from ..settlement.parties import Parties
from ..settlement.readings import LAYERS, SECTION
from ..settlement.tables import BUY, SELL, Trade
from ..settlement.trades import deal_of, traded_mw, trades_by_month
from .market import Market
from .outputs import InvoiceDifference, PartyMonth, Reconciliation
from .settlement import Settlement
from .tables import Invoice
from .totals import dollars

UNMATCHED = Code(
    "trades-unmatched", "note", "In a cleared month, the trades' buyers do not pay what their sellers get."
)
ONE_SIDED = Code("trade-one-sided", "warning", "In a whole market, more UCAP is bought ahead than sold, or less.")
_ITEMS = (Invoice.cost, Invoice.spot_cost, Invoice.revenue, Invoice.spot_revenue, Invoice.sanctions)


@rule(SECTION, USD, LAYERS)
def unlisted_load_cost(month: Month, market: Market, costs: list[LseCost]) -> Figure:
    """Whatever cleared and no listed LSE owes is some other LSE's."""
    cleared, amounts = market.cleared_mw[month], []
    for area, mw in cleared.items():
        inner = inside(area, cleared)
        owed = total((row.obligation_mw for row in costs if row.area == area), MW)
        amounts.append(market.prices[month][area] * KW * (layer_mw(mw, inner) - owed))
    return cents(total(amounts, USD))


def add_reconciliation(run: Run, market: Market, settlement: Settlement) -> None:
    for month in sorted(month for month in market.cleared_mw if settlement.costs[month]):
        run.results.put(_reconciled(month, market, settlement))
    given = [str(month) for month in settlement.costs if month not in market.cleared_mw]
    if given and market.cleared_mw and market.has_all_load:
        run.results.remarks.append(
            f"The prices of {listed(given, most=3)} were given, so the two sides need not agree there: the LSEs owe "
            "the excess in prices, and each resource sells all its UCAP unless sales says otherwise."
        )
    if market.has_all_load:
        _doubt_one_sided_trades(run, market)
    if unmatched := [str(row.month) for row in run.results.rows(Reconciliation) if _is_unmatched(row)]:
        message = (
            f"In {listed(unmatched, most=3)} buyers do not pay what sellers get: a trade lacks its other side, was "
            "sold from a smaller area than it names, or was oversold. See reconciliation."
        )
        run.findings.add(UNMATCHED.at(run[Trade].parts[0].place if len(run[Trade]) else Place(), message))


def _doubt_one_sided_trades(run: Run, market: Market) -> None:
    """The other side is one of the parties shown, and its MW went at the spot price instead."""
    for month, trades in sorted(trades_by_month(run).items()):
        if month in market.cleared_mw and (net_mw := traded_mw(deal_of(one, BUY) for one in trades)).value:
            side, more, other = (BUY, "bought", "seller") if net_mw.value > 0 else (SELL, "sold", "buyer")
            message = (
                f"In {month}, {net_mw if side == BUY else -net_mw} that are {more} ahead have no {other}, whose total "
                "has them at the spot price. Add the other side; or, for one party's own trades, give --party."
            )
            next(one for one in reversed(trades) if one.side == side).report(ONE_SIDED, Trade.ucap_mw, message)
            return


def _reconciled(month: Month, market: Market, settlement: Settlement) -> Reconciliation:
    paid = dollars(row.cost for row in settlement.costs[month])
    earned = dollars(one.row.revenue for one in settlement.revenues[month])
    difference, unlisted = cents(paid - earned), unlisted_load_cost(month, market, settlement.costs[month])
    return Reconciliation(
        month=month,
        lses_cost=paid,
        suppliers_revenue=earned,
        difference=difference,
        unlisted_load_cost=unlisted,
        unmatched_trades=cents(difference + unlisted),
    )


def _is_unmatched(row: Reconciliation) -> bool:
    """With unlisted load there are three totals, each rounded to the cent, and they can part by one."""
    return abs(row.unmatched_trades.value) * 100 > (1 if row.unlisted_load_cost.value else 0)


def add_invoice_differences(run: Run, parties: Parties, only: str | None) -> None:
    ours = {(row.party, row.month): row for row in run.results.rows(PartyMonth)} if len(run[Invoice]) else {}
    for invoice in run[Invoice].ordered():
        if not (party := parties.find(invoice.party)):
            invoice.report(REFERENCE_UNKNOWN, Invoice.party, parties.unknown(invoice.party))
            continue
        row = ours.get((party, invoice.month))
        for item in _ITEMS if only in (None, party) else ():
            if (invoiced := invoice.data.value(item, invoice.position)) is not None:
                amount = getattr(row, item.name) if row else NO_DOLLARS
                difference = InvoiceDifference(
                    party=party,
                    month=invoice.month,
                    item=item.name,
                    amount=amount,
                    invoiced_amount=invoiced,
                    difference=cents(invoiced - amount),
                )
                run.results.put(difference)
