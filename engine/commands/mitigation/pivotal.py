"""Who controls what in the Mitigated Capacity Zones, who is pivotal, and their offer caps (MST 23.4.5.2, .3, .5)."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from ...core.calendar import Month, years_after
from ...core.figure import Figure, greater, lesser, rounded, total
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW, USD_PER_KW_MONTH
from ...core.zones import areas_of
from ...running.command import Run
from ..auction.curves import Demand, curve_price
from ..auction.market import Market, Markets
from ..auction.tables import Offer, Resource
from . import notes, outputs
from .tables import Affiliate, Control, ExcusedSale, ExternalSale, GoingForwardCost

_THRESHOLDS = {"G-J": "pivotal_gj_mw", "NYC": "pivotal_nyc_mw"}


def mitigated_zones(zone: str) -> list[str]:
    """The Mitigated Capacity Zones that hold a Load Zone, the smallest last."""
    return [area for area in areas_of(zone) if area in _THRESHOLDS]


@rule("MST 23.4.5.5", MW, notes.PIVOTAL)
def needed_mw(requirement_mw: Figure, available_mw: Figure, controlled_mw: Figure) -> Figure:
    """What the zone would lack without a party's UCAP."""
    return requirement_mw - (available_mw - controlled_mw)


@rule("MST 23.4.5.5", None, notes.PIVOTAL)
def is_pivotal(controlled_mw: Figure, threshold_mw: Figure, needed_mw: Figure) -> Figure:
    """A Pivotal Supplier is large enough, and the requirement cannot be met without it."""
    return (controlled_mw >= threshold_mw) & (needed_mw > 0)


@rule("MST 23.4.5.2", USD_PER_KW_MONTH, notes.REFERENCE_LEVEL)
def reference_level(demand: Demand, available_mw: Figure) -> Figure:
    """The price that the zone would have if all of its UCAP were sold."""
    return rounded(curve_price(demand, available_mw), 2)


@rule("MST 23.4.5.2, 23.4.5.7.11", USD_PER_KW_MONTH)
def offer_cap(levels: list[Figure], going_forward_cost: Figure | None, floor: Figure | None) -> Figure:
    """The cap is the lowest reference level that applies, or Going-Forward Costs or an Offer Floor if higher."""
    level = levels[0] if len(levels) == 1 else lesser(*levels)
    higher = [price for price in (going_forward_cost, floor) if price is not None]
    return greater(level, *higher) if higher else level


@dataclass
class Holding:
    """One resource in one month."""

    name: str
    zone: str
    offers: list[Offer] = field(default_factory=list)
    supplier: str | None = None
    """The group that offers it."""
    accredited_mw: Figure | None = None
    """Its UCAP less what it sold outside the zone, if its UCAP is known."""
    controllers: dict[str, Figure | None] = field(default_factory=dict)
    """Each group that controls it, with the MW attributed if that is not all."""

    @cached_property
    def offered_mw(self) -> Figure:
        return self.offers[0].mw if len(self.offers) == 1 else total((offer.mw for offer in self.offers), MW)

    @property
    def available_mw(self) -> Figure:
        return (
            self.offered_mw
            if self.accredited_mw is None or self.accredited_mw.value < self.offered_mw.value
            else self.accredited_mw
        )


class Parties:
    def __init__(self, run: Run) -> None:
        self._groups = {row.party.casefold(): row.group for row in run[Affiliate]}
        self._spellings = {group.casefold(): group for group in self._groups.values()}

    def group(self, party: str) -> str:
        """The name of a party together with its affiliates."""
        return self._groups.get(party.casefold()) or self._spellings.setdefault(party.casefold(), party)


class Structure:
    """One month's Mitigated Capacity Zones. Building it adds the pivotal tests and reference levels to the results."""

    def __init__(self, run: Run, market: Market) -> None:
        self._run, self.market, self.month = run, market, market.month
        self.holdings = _holdings(run, market)
        self.available: dict[str, Figure] = {}
        self.controlled: dict[tuple[str, str], Figure] = {}
        self.levels: dict[str, Figure] = {}
        self.pivotal: dict[tuple[str, str], Figure] = {}
        self._costs = {row.resource.casefold(): row for row in run[GoingForwardCost] if row.period == self.month.period}
        for area in (area for area in _THRESHOLDS if area in market.demands):
            self._add_zone(area)

    def _add_zone(self, area: str) -> None:
        inside = [holding for holding in self.holdings.values() if area in areas_of(holding.zone)]
        available = self.available[area] = total((holding.available_mw for holding in inside), MW).named(
            "available", "MST 23.4.5.2"
        )
        self.levels[area] = reference_level(self.market.demands[area], available)
        names = {"month": self.month, "area": area}
        self._run.results.add(
            outputs.REFERENCE_LEVELS, names | {"available_mw": available, "reference_level": self.levels[area]}
        )
        held: dict[str, list[Figure]] = defaultdict(list)
        for holding in inside:
            for group, mw in holding.controllers.items():
                held[group].append(holding.available_mw if mw is None else lesser(mw, holding.available_mw))
        for group in sorted(held, key=name_order):
            mw = self.controlled[area, group] = total(held[group], MW).named("controlled", "MST 23.4.5.5")
            needed, self.pivotal[area, group] = self.test(area, mw, available)
            values = {
                "party": group,
                "controlled_mw": mw,
                "size_margin_mw": mw - self._run.parameters[_THRESHOLDS[area]],
            }
            self._run.results.add(
                outputs.PIVOTAL, names | values | {"needed_mw": needed, "pivotal": self.pivotal[area, group]}
            )

    def test(self, area: str, controlled_mw: Figure, available_mw: Figure) -> tuple[Figure, Figure]:
        """The MW needed of a party, and whether it is pivotal."""
        needed = needed_mw(self.market.demands[area].requirement_mw, available_mw, controlled_mw)
        return needed, is_pivotal(controlled_mw, self._run.parameters[_THRESHOLDS[area]], needed)

    def mitigated_in(self, holding: Holding) -> list[tuple[str, str]]:
        """The zones and groups for which a resource is Mitigated UCAP, the smallest zone last."""
        # The supplier comes last too: as the Responsible Market Party, it answers for what is not offered.
        groups = sorted(holding.controllers, key=lambda group: (group == holding.supplier, group))
        pairs = ((area, group) for area in mitigated_zones(holding.zone) for group in groups)
        return [pair for pair in pairs if self.pivotal.get(pair)]

    def cap(self, holding: Holding, floor: Figure | None) -> Figure | None:
        if not (pairs := self.mitigated_in(holding)):
            return None
        areas = {pairs[-1][0]}
        for group in {group for _, group in pairs}:
            present = [area for area, other in self.pivotal if other == group]
            if not all(self.pivotal[area, group] for area in present):
                areas.update(present)
        levels = [level for area, level in self.levels.items() if area in areas]
        return offer_cap(levels, self._going_forward_cost(holding), floor).given(self.pivotal[pairs[-1]])

    def _going_forward_cost(self, holding: Holding) -> Figure | None:
        row = self._costs.get(holding.name.casefold())
        if row and row.requested and years_after(row.requested, 1) < self.month.first:
            message = (
                f"This is over a year before {self.month}, so the cap goes back to the reference level (MST 23.4.5.3)."
            )
            row.report(notes.COSTS_LAPSED, GoingForwardCost.requested, message)
            return None
        return row.going_forward_cost if row else None


def _sold_outside(run: Run, month: Month) -> dict[str, list[Figure]]:
    sold: dict[str, list[Figure]] = defaultdict(list)
    for excused in (row for row in run[ExcusedSale].ordered() if row.month == month):
        sold[excused.resource.casefold()].append(excused.excused_mw)
    for sale in (row for row in run[ExternalSale].ordered() if row.month == month):
        sold[(sale.resource or "").casefold()].append(sale.mw)
    return sold


def _holdings(run: Run, market: Market) -> dict[str, Holding]:
    markets, parties, holdings = run.once(Markets), run.once(Parties), dict[str, Holding]()
    inside = markets.offers.mapped(Offer.zone, lambda zone: bool(mitigated_zones(zone)), False, bool)
    for offer in sorted(
        (markets.offers[at] for at in market.rows[inside[market.rows]]), key=lambda o: (o.price.value, o.mw.value)
    ):
        holding = holdings.setdefault(offer.resource.casefold(), Holding(offer.resource, offer.zone))
        holding.offers.append(offer)
        holding.supplier = parties.group(offer.supplier)
        holding.controllers[holding.supplier] = None
    sold = _sold_outside(run, market.month)
    accredited = [row for row in markets.resources(market.month) if mitigated_zones(row.zone) and row.ucap_mw > 0]
    for row in accredited:
        away = sold.get(row.resource.casefold())
        left = (
            greater(row.ucap_mw - total(away, MW), 0).named("UCAP left in the zone", "MST 23.4.5.4")
            if away
            else row.ucap_mw
        )
        holdings.setdefault(row.resource.casefold(), Holding(row.resource, row.zone)).accredited_mw = left
    for control in sorted(run[Control].ordered(), key=lambda row: not row.rebutted):
        if controlled := holdings.get(control.resource.casefold()):
            _apply(control, controlled, parties.group(control.party))
    for row in accredited:
        holding = holdings[row.resource.casefold()]
        if not (holding.offers or holding.controllers) and holding.available_mw > 0:
            message = (
                f"'{row.resource}' has no offer in {market.month}, so we cannot tell whether it had to offer. "
                "Add its offer, or name its owner in control."
            )
            row.report(notes.CONTROL_UNKNOWN, Resource.resource, message)
    return dict(sorted(holdings.items()))


def _apply(control: Control, holding: Holding, group: str) -> None:
    """Rebuttals must come first, so that they do not cancel what is attributed to an affiliate."""
    held, earlier = group in holding.controllers, holding.controllers.get(group)
    if control.rebutted:
        if control.mw is None:
            holding.controllers.pop(group, None)
        elif held:
            left = (holding.available_mw if earlier is None else earlier) - control.mw
            holding.controllers[group] = left
            if left <= 0:
                del holding.controllers[group]
    elif not held or control.mw is None:
        holding.controllers[group] = control.mw
    elif earlier is not None:
        holding.controllers[group] = earlier + control.mw
