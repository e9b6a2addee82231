"""Affiliated Entities, and the Mitigated Capacity Zones in which they are tested."""

from collections.abc import Iterable, Mapping

from ...core.zones import areas_of
from ...running.command import Run
from .tables import Affiliate

GJ, NYC = MITIGATED_ZONES = "G-J", "NYC"


def mitigated_zones(zone: str) -> list[str]:
    """The Mitigated Capacity Zones that hold a Load Zone, the smallest last."""
    return [area for area in areas_of(zone) if area in MITIGATED_ZONES]


def smallest_zone(zone: str) -> str:
    return mitigated_zones(zone)[-1]


def _topmost(party: str, parents: Mapping[str, str]) -> str:
    """A group may be listed as a party of a larger one. Parties that name each other take the first of their names."""
    chain = [parents[party]]
    while (parent := parents.get(chain[-1].casefold())) and parent not in chain:
        chain.append(parent)
    return min(chain[chain.index(parent) :]) if parent else chain[-1]


class Parties:
    def __init__(self, run: Run) -> None:
        parents = {row.party.casefold(): row.group for row in run[Affiliate]}
        self._groups = {party: _topmost(party, parents) for party in parents}
        for group in [*self._groups.values()]:
            self._groups.setdefault(group.casefold(), group)

    def group(self, party: str) -> str:
        """The name of a party together with its affiliates."""
        return self._groups.setdefault(party.casefold(), party)

    def liable(self, parties: Iterable[str]) -> str:
        """Who pays for what some affiliates did together: the party if there is only one, and else their group."""
        first, *others = set(parties)
        return self.group(first) if others else first
