"""Whose each trade is: an LSE's load, or a supplier's resources."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ...core.figure import Figure, greater, lesser, total
from ...core.findings import suggest
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW
from ...core.zones import areas_of, enclosing
from ...tables.codes import REFERENCE_UNKNOWN, VALUE_RANGE
from ..settlement.readings import SECTION
from ..settlement.tables import BUY, SELL, Trade
from ..settlement.trades import Deal, deal_of, traded_mw
from .capacity import Capacity
from .readings import PRO_RATA


@dataclass(eq=False)
class Holding:
    """One party's resource in one month."""

    resource: str
    party: str
    areas: list[str]
    """Those that hold it, outermost first."""
    ucap_mw: Figure | None
    capacity: Capacity | None = None
    awarded_mw: Figure | None = None
    presold_mw: Figure | None = None
    """What its offers mark as sold beforehand."""
    deals: list[Deal] = field(default_factory=list)

    @property
    def unsold_mw(self) -> Figure:
        whole = self.awarded_mw if self.ucap_mw is None else self.ucap_mw
        assert whole is not None
        return greater(whole - traded_mw(self.deals), 0) if self.deals else whole


class Parties:
    """Every LSE and supplier, under one spelling."""

    def __init__(self, lses: Iterable[str], suppliers: Iterable[str]) -> None:
        self._names: dict[str, str] = {}
        self.lses, self.suppliers = set(map(self.name, lses)), set(map(self.name, suppliers))

    def name(self, written: str) -> str:
        return self._names.setdefault(written.casefold(), written)

    def find(self, written: str) -> str | None:
        return self._names.get(written.casefold())

    def unknown(self, written: str) -> str:
        hint = suggest(written, self._names.values())
        return f"'{written}' has neither load in lse_loads nor a resource. Correct the name, or add it there.{hint}"

    def is_for_load(self, trade: Trade) -> bool:
        party = self.name(trade.party)
        return not trade.resource and party in self.lses and (trade.side == BUY or party not in self.suppliers)


def check_trade(trade: Trade, parties: Parties, owners: Mapping[str, Sequence[Holding]]) -> None:
    """`owners` has a holding of each resource for each party that sells it in any month."""
    if not (party := parties.find(trade.party)):
        trade.refuse(REFERENCE_UNKNOWN, Trade.party, parties.unknown(trade.party))
    if trade.resource:
        holdings = owners.get(trade.resource.casefold(), ())
        if not holdings:
            hint = suggest(trade.resource, (one[0].resource for one in owners.values()))
            trade.refuse(REFERENCE_UNKNOWN, Trade.resource, f"'{trade.resource}' is no resource. Correct it.{hint}")
        if not (own := [one for one in holdings if one.party == party]):
            whose = listed([one.party for one in holdings])
            message = f"This resource is {whose}'s. Correct it; for a purchase toward load, leave it blank."
            trade.refuse(REFERENCE_UNKNOWN, Trade.resource, message)
        if trade.side == SELL and trade.area not in own[0].areas:
            message = f"'{trade.resource}' is not in {trade.area}. It can sell in {listed(own[0].areas, 'or')}."
            trade.refuse(VALUE_RANGE, Trade.area, message)


@rule(SECTION, MW, PRO_RATA)
def resources_part_mw(traded_mw: Figure, own_mw: Figure, all_mw: Figure) -> Figure:
    """A trade that names no resource falls on the supplier's resources pro rata."""
    return traded_mw * own_mw / all_mw


def assign(trades: Iterable[Trade], holdings: Sequence[Holding], parties: Parties) -> dict[str, list[Deal]]:
    """Give each holding its part of a month's trades, and return each LSE's purchases."""
    bought: dict[str, list[Deal]] = defaultdict(list)
    named = {(one.party, one.resource.casefold()): one for one in holdings}
    pooled: dict[tuple[str, str], list[Trade]] = defaultdict(list)
    for trade in trades:
        party = parties.name(trade.party)
        if parties.is_for_load(trade):
            bought[party].append(deal_of(trade, BUY))
        elif trade.resource:
            named[party, trade.resource.casefold()].deals.append(deal_of(trade, SELL))
        else:
            pooled[party, trade.area].append(trade)
    by_party: dict[str, list[Holding]] = defaultdict(list)
    for holding in holdings if pooled else ():
        by_party[holding.party].append(holding)
    # A Locality's trades come first, since only the resources inside it can serve them.
    for (party, area), own in sorted(pooled.items(), key=lambda item: -len(enclosing(item[0][1]))):
        if not (inside := [one for one in by_party[party] if area in one.areas]):
            own[0].refuse(
                VALUE_RANGE, Trade.area, f"{party} has no resource in {area}. Correct it, or name the resource."
            )
        _spread([deal_of(trade, SELL) for trade in own], inside)
    return bought


def _spread(deals: Sequence[Deal], inside: Sequence[Holding]) -> None:
    """The deals are spread together, so that cutting one into two rows changes nothing."""
    net = deals[0].mw if len(deals) == 1 else traded_mw(deals).named("MW sold ahead", SECTION)
    parts = list(_parts_mw(net, inside)) if net.value else [(inside[0], net)]
    for holding, part in parts:
        whole = len(parts) == 1
        holding.deals += [d if whole else d._replace(mw=resources_part_mw(d.mw, part, net)) for d in deals]


def _parts_mw(net_mw: Figure, inside: Sequence[Holding]) -> Iterator[tuple[Holding, Figure]]:
    tiers = [[one for one in inside if len(one.areas) == depth] for depth in sorted({len(h.areas) for h in inside})]
    unsold = [{one: one.unsold_mw for one in tier} for tier in tiers]
    open_tiers = [tier for tier in ({one: mw for one, mw in tier.items() if mw > 0} for tier in unsold) if tier]
    if not open_tiers:
        yield inside[0], net_mw
    left = net_mw
    for tier in open_tiers:
        room = total(tier.values(), MW).named("UCAP not yet sold", SECTION)
        # The last tier takes whatever is left, which makes that a shortfall.
        here = left if tier is open_tiers[-1] else lesser(left, room)
        yield from ((one, here if len(tier) == 1 else resources_part_mw(here, mw, room)) for one, mw in tier.items())
        if not (left := left - here).value:
            return


def holding_of(capacity: Capacity, parties: Parties, ucap_mw: Figure) -> Holding:
    return Holding(capacity.resource, parties.name(capacity.party), areas_of(capacity.zone), ucap_mw, capacity)
