"""What each supplier holds in each month, before its trades."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from ...core.calendar import Month
from ...core.figure import Figure, greater
from ...core.findings import suggest
from ...core.names import name_order
from ...core.zones import areas_of, enclosing
from ..auction.outputs import Award
from ..settlement.lse_costs import NO_MW
from ..settlement.parties import Parties
from ..settlement.readings import SECTION
from ..settlement.trades import Deal, traded_mw
from .fleet import Capacity, Fleet
from .market import Market


@dataclass(eq=False)
class Holding:
    """One party's resource in one month."""

    resource: str
    party: str
    areas: list[str]
    """Those that hold it, outermost first."""
    ucap_mw: Figure | None
    """None where only its offers are known."""
    capacity: Capacity | None = None
    sold_mw: Figure | None = None
    """All that it sold, where the auction or a table says so."""
    presold_mw: Figure | None = None
    """What its offers mark as sold beforehand."""
    deals: list[Deal] = field(default_factory=list)

    @property
    def saleable_mw(self) -> Figure:
        """All that it sells, unless it sold more than that ahead."""
        return next((mw for mw in (self.sold_mw, self.ucap_mw) if mw is not None), NO_MW)

    @property
    def ahead_mw(self) -> Figure:
        return traded_mw(self.deals) if self.deals else NO_MW


class Holdings:
    """Resources are found by their names in any case of letters."""

    def __init__(self, fleet: Fleet, market: Market) -> None:
        self._fleet = fleet
        awards: dict[Month, list[Award]] = defaultdict(list)
        for award in market.auction.rows(Award) if market.auction else ():
            awards[award.month].append(award)
        rated = [one for own in fleet.in_period.values() for one in own.values()]
        suppliers = [*(one.party for one in rated), *(award.supplier for own in awards.values() for award in own)]
        self.parties = Parties((lse for owed in market.owed.values() for lse in owed), suppliers)
        self._months = {
            month: self._held(capacities, awards[month], cleared=month in market.cleared_mw)
            for month, capacities in fleet.in_month.items()
        }
        self._in_year: dict[str, dict[str, Holding]] = defaultdict(dict)
        for one in (*map(self._unawarded, rated), *(one for own in self._months.values() for one in own.values())):
            self._in_year[one.resource.casefold()][one.party] = one

    def _held(
        self, capacities: dict[str, Capacity], awards: Iterable[Award], cleared: bool
    ) -> dict[tuple[str, str], Holding]:
        sellers: dict[str, list[Award]] = defaultdict(list)
        for award in awards:
            sellers[award.resource.casefold()].append(award)
        found = [self._awarded(one, capacities.get(name), len(own)) for name, own in sellers.items() for one in own]
        found += [self._unawarded(one, cleared) for name, one in capacities.items() if name not in sellers]
        return {(one.party, one.resource.casefold()): one for one in found}

    def _awarded(self, award: Award, capacity: Capacity | None, sellers: int) -> Holding:
        # Where several parties sell parts of a resource, its UCAP is none of theirs alone.
        ucap_mw = capacity.ucap_mw if capacity and sellers == 1 else None
        party, areas = self.parties.name(award.supplier), enclosing(award.area)
        return Holding(award.resource, party, areas, ucap_mw, capacity, award.mw, award.sold_beforehand_mw)

    def _unawarded(self, capacity: Capacity, cleared: bool = False) -> Holding:
        ucap_mw = capacity.ucap_mw
        if ucap_mw.value < 0:
            ucap_mw = greater(ucap_mw, 0).named("UCAP to sell", SECTION)
        party, areas = self.parties.name(capacity.party), areas_of(capacity.zone)
        return Holding(capacity.resource, party, areas, ucap_mw, capacity, NO_MW if cleared else None)

    def in_month(self, month: Month) -> list[Holding]:
        return sorted(self._months[month].values(), key=lambda one: (name_order(one.party), name_order(one.resource)))

    def in_year(self, resource: str) -> dict[str, Holding]:
        """For each party that has the resource at any time, one of its holdings. Empty if there is no such resource."""
        return self._in_year.get(resource.casefold(), {})

    def unknown(self, resource: str) -> str:
        names = (one.resource for own in self._in_year.values() for one in own.values())
        return f"'{resource}' is no resource with UCAP. Correct it.{suggest(resource, names)}"

    def of(self, month: Month, party: str, resource: str) -> Holding:
        """One that is out of service, or not the party's in that month, has no UCAP, but may still have been sold."""
        held, key = self._months[month], (party, resource.casefold())
        if key not in held:
            other = self.in_year(resource)[party]
            held[key] = Holding(other.resource, party, other.areas, NO_MW)
        return held[key]

    def of_owner(self, month: Month, resource: str) -> Holding:
        rated = self._fleet.in_period[month.period].get(resource.casefold())
        return self.of(month, self.parties.name(rated.party) if rated else min(self.in_year(resource)), resource)

    def out_of_service(self, month: Month, party: str, area: str) -> list[Holding]:
        """For a party with nothing to sell in an area in this month: one that it has there in other months, if any."""
        names = (name for name, own in self._in_year.items() if party in own and area in own[party].areas)
        return [self.of(month, party, name) for name in sorted(names, key=name_order)[:1]]
