"""Settles each month: gives every trade to its holder, then prices the LSEs' and the suppliers' MW."""

from collections import defaultdict
from dataclasses import dataclass, field

from ...core.calendar import Month
from ...core.figure import greater
from ...core.findings import Code, Place, suggest
from ...core.names import name_order
from ...core.zones import enclosing
from ...running.command import Run
from ...tables.codes import REFERENCE_UNKNOWN
from ..auction.outputs import Award
from ..settlement.lse_costs import NO_MW, LseCost, lse_costs, smallest
from ..settlement.readings import SECTION
from ..settlement.tables import Trade
from ..settlement.trades import trades_by_month
from .capacity import Fleet
from .market import Market
from .positions import Holding, Parties, assign, check_trade, holding_of
from .revenues import Settled, settle_suppliers
from .span import by_month, months
from .tables import Resource, Sale

CASE_UNKNOWN = Code("year-case-unknown", "error", "UCAP is given by case, and nothing says which case governs.")
NO_OBLIGATION = Code("period-unowed", "warning", "`areas` lacks a period of the year, so the LSEs have no cost in it.")


@dataclass
class Settlement:
    parties: Parties
    costs: dict[Month, list[LseCost]] = field(default_factory=dict)
    revenues: dict[Month, list[Settled]] = field(default_factory=dict)


def _holdings(month: Month, fleet: Fleet, market: Market, awards: list[Award], parties: Parties) -> list[Holding]:
    capacities, found = fleet.of(month, market.cases), []
    sellers: dict[str, list[Award]] = defaultdict(list)
    for award in awards:
        sellers[award.resource.casefold()].append(award)
    for name, own in sellers.items():
        capacity = capacities.get(name)
        # Where several parties sell parts of a resource, its UCAP is none of theirs alone.
        ucap_mw = capacity.ucap_mw if capacity and len(own) == 1 else None
        found += [
            Holding(
                a.resource, parties.name(a.supplier), enclosing(a.area), ucap_mw, capacity, a.mw, a.sold_beforehand_mw
            )
            for a in own
        ]
    for name, capacity in capacities.items():
        if name not in sellers:
            ucap_mw = capacity.ucap_mw
            ucap_mw = ucap_mw if ucap_mw.value >= 0 else greater(ucap_mw, 0).named("UCAP to sell", SECTION)
            found.append(holding_of(capacity, parties, ucap_mw))
    return found


def settle(run: Run, fleet: Fleet, market: Market) -> Settlement:
    awards: dict[Month, list[Award]] = defaultdict(list)
    for award in market.auction.rows(Award) if market.auction else ():
        awards[award.month].append(award)
    known = fleet.known()
    suppliers = [*(one.party for one in known.values()), *(a.supplier for own in awards.values() for a in own)]
    parties = Parties((lse for owed in market.owed.values() for lse in owed), suppliers)
    holdings = {month: _holdings(month, fleet, market, awards[month], parties) for month in months(run)}
    sellers = {(one.resource.casefold(), one.party): one for own in holdings.values() for one in own}
    sellers = {(name, parties.name(c.party)): holding_of(c, parties, NO_MW) for name, c in known.items()} | sellers
    _check(run, fleet, market, parties, list(sellers.values()))

    settlement, trades = Settlement(parties), trades_by_month(run)
    sales: dict[Month, dict[str, list[Sale]]] = defaultdict(lambda: defaultdict(list))
    for sale in (stated := by_month(run, Sale, Sale.month, holdings.keys() - market.cleared_mw.keys())):
        assert isinstance(sale.month, Month)
        sales[sale.month][sale.resource.casefold()].append(sale)
    for month, own in holdings.items():
        # What is out of service has no UCAP, but may still have been sold.
        here = {(one.resource.casefold(), one.party) for one in own}
        sold = {(t.resource.casefold(), parties.name(t.party)) for t in trades[month] if t.resource}
        pooling = {parties.name(t.party) for t in trades[month] if not t.resource} - {party for _, party in here}
        idle = (
            one
            for key, one in sellers.items()
            if key not in here and (key in sold or key[0] in sales[month] or key[1] in pooling)
        )
        own += [Holding(one.resource, one.party, one.areas, NO_MW) for one in idle]
        own.sort(key=lambda one: (name_order(one.party), name_order(one.resource)))
        bought = assign(trades[month], own, parties)
        settlement.revenues[month] = settle_suppliers(month, own, sales[month], market)
        owed = {parties.name(lse): areas for lse, areas in market.owed.get(month, {}).items()}
        cleared, prices = month in market.cleared_mw, market.prices[month]
        areas = {*(area for one in owed.values() for area in one), *(d.area for one in bought.values() for d in one)}
        for area in sorted(area for area in areas if not (cleared and smallest(area, prices))):
            market.price(month, area, "an LSE pays")
        settlement.costs[month] = lse_costs(month, owed, bought, prices, cleared)
    stated.pass_back()
    run.findings.stop_if_refused()
    return settlement


def _check(run: Run, fleet: Fleet, market: Market, parties: Parties, sellers: list[Holding]) -> None:
    owners: dict[str, list[Holding]] = defaultdict(list)
    for one in sellers:
        owners[one.resource.casefold()].append(one)
    run[Trade].check(lambda trade: check_trade(trade, parties, owners))
    for sale in (sale for sale in run[Sale] if sale.resource.casefold() not in owners):
        hint = suggest(sale.resource, (one.resource for one in sellers))
        sale.report(REFERENCE_UNKNOWN, Sale.resource, f"'{sale.resource}' is no resource. Correct it.{hint}")
    if fleet.by_case and not market.cases:
        message = "UCAP is given by case. Add triggering_resources, which says which case governs each month."
        run.findings.add(CASE_UNKNOWN.at(Place(table=Resource.table_name), message))
    for period in sorted({month.period for month in months(run) if market.owed and month not in market.owed}):
        message = f"There are no rows for {period}, so the LSEs' costs leave it out. Add them."
        run.findings.add(NO_OBLIGATION.at(Place(table="areas"), message))
    run.findings.stop_if_refused()
