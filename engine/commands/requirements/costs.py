"""What the obligations cost, in the months for which `prices` has every price that they need."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.findings import Code
from ...core.names import counted, listed
from ...core.results import Results, View
from ...core.units import USD
from ...running.command import Run
from ..settlement.lse_costs import UNDERSTATED, UNDERSTATED_WHY, LseCost, doubt_price_order, lse_costs, priced_areas
from ..settlement.parties import Parties
from ..settlement.tables import BUY, Trade, months_of
from ..settlement.trades import Deal, deal_of, trades_by_month
from .obligations import Obligations
from .outputs import MINIMUM, Obligation
from .tables import Certified, Price, Resource

UNPRICED = Code("months-unpriced", "note", "Some months have no cost, since `prices` lacks a price that they need.")
CERTIFIED_AT_SPOT = Code(
    "certified-at-spot", "note", "Certified UCAP has no price, so costs value it at the spot price."
)
TRADE_UNOWNED = Code("trade-unowned", "warning", "A trade's party has no load, so the trade is in no cost.")
SELLER_UNKNOWN = Code("seller-unknown", "warning", "An LSE's sale may be from a resource that was not read.")
_Deals = dict[Month, dict[str, list[Deal]]]
Owed = dict[Month, dict[str, dict[str, Figure]]]
"""The UCAP owed, by month, LSE and area."""


def owed_by_month(obligations: Iterable[Obligation]) -> Owed:
    owed: Owed = defaultdict(lambda: defaultdict(dict))
    for row in obligations:
        owed[row.month][row.lse][row.area] = row.owed_mw
    return owed


def add_costs(run: Run) -> None:
    obligations = run.results.rows(Obligation)
    if run.is_stage or not (obligations and run[Price].has(Price.price)):
        return
    owed, rows = owed_by_month(obligations), run.once(Obligations).prices
    parties = Parties((lse for own in owed.values() for lse in own), run[Resource].values(Resource.party).present)
    deals = _deals(run, parties)
    priced = {month: costs for month in owed if (costs := _costs(month, owed[month], deals[month], rows))}
    for cost in (cost for costs in priced.values() for cost in costs):
        run.results.put(cost)
    if unpriced := [str(month) for month in owed if month not in priced]:
        message = f"There is no cost for {listed(unpriced, most=4)}: a price is missing for an area with load."
        run.findings.add(UNPRICED.at(run[Price].parts[0].place, message))
    for key in {(row.month, row.area) for row in obligations if row.basis == MINIMUM and row.month in priced}:
        rows[key].report(UNDERSTATED, Price.excess, UNDERSTATED_WHY)
    for trade in (trade for trade in run[Trade] if trade.last_month):
        if (added := set(trade.months()) - set(months_of(trade.month))) and added.isdisjoint(priced):
            trade.unused(Trade.last_month, "none of the months that it adds has a cost")
    note_certified_at_spot(run, priced, parties)
    if priced:
        _summarise(run.results, list(priced))


def _deals(run: Run, parties: Parties) -> _Deals:
    for trade in (trade for trade in run[Trade] if not parties.is_for_load(trade)):
        if not (parties.find(trade.party) or trade.resource):
            trade.report(TRADE_UNOWNED, Trade.party, f"The costs leave this trade out. {parties.unknown(trade.party)}")
    if not len(run[Resource]) and ("accredit", Resource.table_name) in run.others:
        for sale in (trade for trade in run[Trade] if trade.side != BUY and parties.is_for_load(trade)):
            message = "This was taken as a resale of UCAP bought for load. If a resource supplies it, name that."
            sale.report(SELLER_UNKNOWN, Trade.side, f"{message} `year` tells the two apart.")
    deals: _Deals = defaultdict(lambda: defaultdict(list))
    for month, trades in trades_by_month(run).items():
        for trade in filter(parties.is_for_load, trades):
            deals[month][parties.name(trade.party)].append(deal_of(trade, BUY))
    return deals


def _costs(
    month: Month,
    owed: Mapping[str, Mapping[str, Figure]],
    deals: Mapping[str, Sequence[Deal]],
    rows: Mapping[tuple[Month, str], Price],
) -> list[LseCost]:
    """Empty if the month lacks a price that it needs."""
    areas = sorted(priced_areas(owed, deals))
    if not all((row := rows.get((month, area))) and row.price is not None for area in areas):
        return []
    prices = {area: rows[month, area].need(Price.price, "for the cost") for area in areas}
    doubt_price_order(prices, {area: rows[month, area] for area in areas})
    return lse_costs(month, owed, deals, prices)


def note_certified_at_spot(run: Run, costs: Mapping[Month, Sequence[LseCost]], parties: Parties) -> None:
    held = [row for row in run[Certified] if row.month in costs and row.ucap_mw.value]
    traded = {(one.month, one.lse) for own in costs.values() for one in own if held and one.bought_mw.value}
    if untraded := next((row for row in held if (row.month, parties.name(row.lse)) not in traded), None):
        message = (
            "The costs value certified UCAP at the spot price, as a part of spot_mw. Give its own price in trades."
        )
        untraded.report(CERTIFIED_AT_SPOT, Certified.ucap_mw, message)
        run.results.remarks.append(message)


def _summarise(results: Results, priced: Sequence[Month]) -> None:
    when = str(priced[0]) if len(priced) == 1 else counted(len(priced), "month")
    results.headlines.append((f"Cost of the UCAP, {when}", total((row.cost for row in results.rows(LseCost)), USD)))
    shown = LseCost.month, LseCost.lse, LseCost.area, LseCost.spot_mw, LseCost.price, LseCost.cost
    results.views.append(View.of("Cost, layer by layer", LseCost, *shown, largest=LseCost.cost))
