"""Who is pivotal in the Mitigated Capacity Zones, and their offer caps (MST 23.4.5.2, .3, .5)."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ...core.figure import Figure, any_of, derived, greater, lesser, rounded, total
from ...core.findings import Code
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW, USD_PER_KW_MONTH
from ...core.zones import areas_of, enclosing
from ...running.command import Run
from ..auction.clearing import Extra
from ..auction.curves import Demand, curve_price
from . import readings
from .caps import Cap, Capped, going_forward_cost
from .codes import FACTS_DISAGREE
from .holdings import NO_MW, Holding, holdings_of
from .offer_floors import OfferFloors
from .outputs import PivotalTest, ReferenceLevel
from .parties import GJ, MITIGATED_ZONES, NYC, Parties, mitigated_zones, smallest_zone
from .settings import ALL_OFFERS, AS_GIVEN, Settings
from .spot import Spot, rest_of_market
from .tables import GoingForwardCost, IsoLevel, IsoPivotal, PostedPrice, Withheld

LEVEL_ESTIMATED = Code(
    "level-estimated", "warning", "A party is found pivotal, and capped, on an estimate of the zone's available UCAP."
)
THRESHOLDS = {GJ: "pivotal_gj_mw", NYC: "pivotal_nyc_mw"}


@rule("MST 23.4.5.5", MW, readings.PIVOTAL)
def needed_mw(requirement_mw: Figure, available_mw: Figure, controlled_mw: Figure) -> Figure:
    """What the zone would lack without a party's UCAP."""
    return requirement_mw - (available_mw - controlled_mw)


@rule("MST 23.4.5.5", None, readings.PIVOTAL)
def is_pivotal(controlled_mw: Figure, threshold_mw: Figure, needed_mw: Figure) -> Figure:
    """A Pivotal Supplier is large enough, and the requirement cannot be met without it."""
    return (controlled_mw >= threshold_mw) & (needed_mw > 0)


@rule("MST 23.4.5.2", USD_PER_KW_MONTH, readings.REFERENCE_LEVEL)
def reference_level(demand: Demand, available_mw: Figure) -> Figure:
    """The price that the zone would have if all of its UCAP were sold."""
    return rounded(curve_price(demand, available_mw), 2)


@rule("MST 23.4.5.2", MW, readings.REFERENCE_LEVEL)
def implied_available_mw(demand: Demand, level: Figure) -> Figure:
    """The ISO's reference level tells how much UCAP the zone has."""
    return demand.zero_mw - level / demand.reference_price * (demand.zero_mw - demand.requirement_mw)


class KeptOut(NamedTuple):
    """MW that were withheld, exported or not offered."""

    zone: str
    mw: Figure
    resource: str | None


class Structure:
    """One month's Mitigated Capacity Zones. Building it adds the pivotal tests and reference levels to the results."""

    def __init__(self, run: Run, spot: Spot, floors: OfferFloors) -> None:
        self._run, self.spot, self.month, self._floors = run, spot, spot.month, floors
        self.holdings = holdings_of(run, spot.given)
        self.available: dict[str, Figure] = {}
        self.levels: dict[str, Figure] = {}
        self.pivotal: dict[tuple[str, str], Figure] = {}
        self.capped: list[Capped] = []
        """Filled in by the screen."""
        self._withheld = [row for row in run[Withheld] if row.month == self.month]
        self._controlled: dict[tuple[str, str], Figure] = {}
        self._costs = {row.resource.casefold(): row for row in run[GoingForwardCost] if row.period == self.month.period}
        self._iso_levels = {row.area: row for row in run[IsoLevel] if row.month == self.month}
        for area in (area for area in MITIGATED_ZONES if area in spot.given.demands):
            inside = [holding for holding in self.holdings.values() if area in areas_of(holding.zone)]
            self._add_level(area, total((holding.available_mw for holding in inside), MW))
            self._add_parties(area, inside)

    def controlled_mw(self, area: str, group: str) -> Figure:
        return self._controlled.get((area, group), NO_MW)

    def offered_mw(self, area: str, group: str) -> Figure:
        """The part of what a group controls in a zone that is among the offers."""
        inside = (one for one in self.holdings.values() if group in one.controlled and area in areas_of(one.zone))
        return total((lesser(one.controlled[group], one.offered_mw) for one in inside), MW)

    def _add_level(self, area: str, listed_mw: Figure) -> None:
        demand, iso, available = self.spot.given.demands[area], self._iso_levels.get(area), listed_mw
        if iso:
            available = implied_available_mw(demand, iso.reference_level)
            if iso.reference_level > (most := rounded(demand.max_price, 2)):
                message = f"This is above the curve's maximum of {most} in UCAP terms, yet we took it. Correct either."
                iso.report(FACTS_DISAGREE, IsoLevel.reference_level, message)
            if not iso.reference_level.value:
                available = greater(available, listed_mw)
        elif self.spot.posted:
            rest = (one.mw for one in rest_of_market(self.spot.given, self.spot.posted) if area in enclosing(one.area))
            how = "from the posted prices"
            available += derived(
                max(sum(rest, Fraction()), Fraction()), MW, "other UCAP cleared", how, [readings.REST_OF_MARKET]
            )
        else:
            self.spot.report_supply()
        self.available[area] = available = available.named("available", "MST 23.4.5.2")
        self.levels[area] = level = iso.reference_level if iso else reference_level(demand, available)
        row = ReferenceLevel(month=self.month, area=area, available_mw=available, reference_level=level)
        self._run.results.put(row, "The ISO's level." * bool(iso))

    def _add_parties(self, area: str, inside: list[Holding]) -> None:
        findings: dict[str, list[IsoPivotal]] = defaultdict(list)
        for row in self._run[IsoPivotal]:
            if (row.month, row.area) == (self.month, area):
                findings[self._run.once(Parties).group(row.party)].append(row)
        held: dict[str, list[Figure]] = defaultdict(list)
        sold: dict[str, list[Figure]] = defaultdict(list)
        for holding in inside:
            for group, offers in holding.sellers.items():
                sold[group] += [offer.mw for offer in offers if offer.sold_beforehand]
            for group, mw in holding.controlled.items():
                held[group].append(mw)
        for group in sorted({*held, *findings}, key=name_order):
            mw = self._controlled[area, group] = total(held[group], MW).named("controlled", "MST 23.4.5.5")
            needed, pivotal = self.test(area, mw, self.available[area])
            self.pivotal[area, group] = _found_pivotal(findings[group]) if findings[group] else pivotal
            if self.pivotal[area, group]:
                self.doubt_level(area)
            test = PivotalTest(
                month=self.month,
                area=area,
                party=group,
                controlled_mw=mw,
                size_margin_mw=mw - self._run.parameters[THRESHOLDS[area]],
                needed_mw=needed,
                pivotal=self.pivotal[area, group],
                sold_beforehand_mw=total(sold[group], MW) if sold[group] else None,
            )
            self._run.results.put(test, "The ISO's finding." * bool(findings[group]))

    def doubt_level(self, area: str) -> None:
        """Posted prices show what cleared and not what was available, so only a "not pivotal" is certain."""
        if self.spot.posted and not self.spot.whole and area not in self._iso_levels:
            message = (
                f"The UCAP available in {area} in {self.month} is estimated from this price, so the cap may be too "
                "high and a party wrongly pivotal. Give the ISO's level in iso_reference_levels."
            )
            self.spot.posted[area].report(LEVEL_ESTIMATED, PostedPrice.clearing_price, message)

    def doubt_awards(self, area: str) -> None:
        """A price at the ISO's reference level shows that all the zone's UCAP cleared."""
        iso, posted = self._iso_levels.get(area), self.spot.posted.get(area)
        if posted and not (iso and iso.reference_level.equals(posted.clearing_price)):
            inside = (holding for holding in self.holdings.values() if area in areas_of(holding.zone))
            for holding in inside:
                self.spot.doubt_awards(holding.offers, "a penalty may be greater: enter the rest a cent higher")

    def test(self, area: str, controlled_mw: Figure, available_mw: Figure) -> tuple[Figure, Figure]:
        """The MW needed of a party, and whether it is pivotal."""
        needed = needed_mw(self.spot.given.demands[area].requirement_mw, available_mw, controlled_mw)
        return needed, is_pivotal(controlled_mw, self._run.parameters[THRESHOLDS[area]], needed)

    def mitigated_in(self, holding: Holding) -> dict[str, str]:
        """The pivotal groups that control some of a resource, each with the smallest zone in which it is pivotal.

        Its sellers come first, since the Responsible Market Party answers for what is not offered; then the largest.
        """
        areas = {
            group: area
            for group in holding.controlled
            for area in mitigated_zones(holding.zone)
            if self.pivotal.get((area, group))
        }

        def turn(group: str) -> tuple[bool, Fraction]:
            return group not in holding.sellers, -self.controlled_mw(areas[group], group).value

        return {group: areas[group] for group in sorted(sorted(areas), key=turn)}

    def cap(self, holding: Holding, group: str, area: str, floor: Figure | None) -> Cap:
        """The cap on a group's MW of a resource. `area` is the smallest zone in which it is pivotal."""
        present = [zone for zone, other in self.pivotal if other == group and self.controlled_mw(zone, group).value]
        areas = [area] if all(self.pivotal[zone, group] for zone in present) else [area, *present]
        costs = self._costs.get(holding.name.casefold())
        return Cap(
            [zone for zone in self.levels if zone in areas],
            going_forward_cost(self._run, costs, self.month, self.spot.given.demands[area]) if costs else None,
            floor,
            self.pivotal[area, group],
        )

    def is_disputed(self, group: str) -> bool:
        """Whether `withheld` says that a group controls less than the offers show, so that not all can be its own."""
        rows = [row for row in self._withheld if self._run.once(Parties).group(row.party) == group]
        withheld = total((row.mw for row in rows), MW)
        return any(
            self.controlled_mw(smallest_zone(row.zone), group) > withheld + row.other_controlled_mw for row in rows
        )

    def recapped(self, more_mw: Sequence[tuple[str, Fraction]]) -> list[Extra]:
        """More UCAP in some Load Zones lowers the reference levels. These are the offers that would follow them."""
        levels = dict(self.levels)
        for area, available in self.available.items():
            if more := sum(mw for zone, mw in more_mw if area in areas_of(zone)):
                levels[area] = reference_level(self.spot.given.demands[area], available + more)
        extras = []
        for one in self.capped if levels != self.levels else ():
            asked, now, then = one.offer.asked.value, one.cap.at(self.levels).value, one.cap.at(levels).value
            if then < min(asked, now) and self._follows_cap(asked > now):
                home = self.spot.given.home(one.offer.zone) or ""
                extras += [Extra(home, min(asked, now), -one.mw), Extra(home, then, one.mw)]
        return extras

    def floored(self, kept_out: Sequence[KeptOut]) -> list[Extra]:
        """Of MW that are put back at zero, those that could only have been offered at a floor (23.4.5.7.11)."""
        units: dict[tuple[str, str], Fraction] = defaultdict(Fraction)
        for one in kept_out:
            units[(one.resource or "").casefold(), one.zone] += one.mw.value
        extras = []
        for (name, zone), mw in units.items():
            if found := self._floors.of(name, self.month):
                offers = self.holdings[name].offers if name in self.holdings else []
                free = max(found[1].value - sum(one.mw.value for one in offers if one.asked < found[0]), Fraction())
                if mw > free:
                    home = self.spot.given.home(zone) or ""
                    extras += [Extra(home, Fraction(), free - mw), Extra(home, found[0].value, mw - free)]
        return extras

    def _follows_cap(self, held_to_it: bool) -> bool:
        settings = self._run.settings(Settings)
        return (held_to_it or settings.offers_recapped == ALL_OFFERS) and settings.offer_bounds != AS_GIVEN


def _found_pivotal(rows: list[IsoPivotal]) -> Figure:
    found = any_of(row.figure(IsoPivotal.pivotal) for row in rows).named("pivotal", "MST 23.4.5.5")
    for row in (row for row in rows if found and not row.pivotal):
        message = "An affiliate of this party is said to be pivotal, so we took them all to be. Correct either."
        row.report(FACTS_DISAGREE, IsoPivotal.pivotal, message)
    return found
