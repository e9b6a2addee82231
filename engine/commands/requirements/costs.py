"""What the obligations cost, in the months for which `prices` has every price that they need."""

from collections import defaultdict
from collections.abc import Iterable

from ...core.calendar import Month
from ...core.figure import Figure, total
from ...core.findings import Code
from ...core.names import counted, listed
from ...core.results import View
from ...core.units import USD
from ...running.command import Run
from ..settlement.lse_costs import UNDERSTATED, UNDERSTATED_WHY, LseCost, lse_costs
from ..settlement.tables import BUY
from ..settlement.trades import Deal, deal_of, trades_by_month
from .outputs import MINIMUM, Obligation
from .tables import Certified, Price

UNPRICED = Code("months-unpriced", "note", "Some months have no cost, since `prices` lacks a price that they need.")
CERTIFIED_AT_SPOT = Code(
    "certified-at-spot", "note", "Certified UCAP has no price, so costs value it at the spot price."
)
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
    rows, trades = {(row.month, row.area): row for row in run[Price]}, trades_by_month(run)
    priced, unpriced = [], []
    for month, owed in owed_by_month(obligations).items():
        names = {lse.casefold(): lse for lse in owed}
        own = [trade for trade in trades[month] if trade.party.casefold() in names and not trade.resource]
        areas = {*(area for areas in owed.values() for area in areas), *(trade.area for trade in own)}
        if not all((row := rows.get((month, area))) and row.price is not None for area in areas):
            unpriced.append(str(month))
            continue
        deals: dict[str, list[Deal]] = defaultdict(list)
        for trade in own:
            deals[names[trade.party.casefold()]].append(deal_of(trade, BUY))
        prices = {area: rows[month, area].need(Price.price, "for the cost") for area in areas}
        for cost in lse_costs(month, owed, deals, prices):
            run.results.put(cost)
        priced.append(month)
    if unpriced:
        message = f"There is no cost for {listed(unpriced, most=4)}: a price is missing for an area with load."
        run.findings.add(UNPRICED.at(run[Price].parts[0].place, message))
    for key in {(row.month, row.area) for row in obligations if row.basis == MINIMUM and row.month in priced}:
        rows[key].report(UNDERSTATED, Price.excess, UNDERSTATED_WHY)
    traded = {(month, trade.party.casefold()) for month in priced for trade in trades[month]}
    held = (row for row in run[Certified] if row.month in priced and row.ucap_mw.value)
    if untraded := next((row for row in held if (row.month, row.lse.casefold()) not in traded), None):
        message = (
            "The costs value certified UCAP at the spot price, as a part of spot_mw. Give its own price in trades."
        )
        untraded.report(CERTIFIED_AT_SPOT, Certified.ucap_mw, message)
        run.results.remarks.append(message)
    if priced:
        when = str(priced[0]) if len(priced) == 1 else counted(len(priced), "month")
        cost_in_all = total((row.cost for row in run.results.rows(LseCost)), USD)
        run.results.headlines.append((f"Cost of the UCAP, {when}", cost_in_all))
        shown = LseCost.month, LseCost.lse, LseCost.area, LseCost.spot_mw, LseCost.price, LseCost.cost
        run.results.views.append(View.of("Cost, layer by layer", LseCost, *shown, largest=LseCost.cost))
