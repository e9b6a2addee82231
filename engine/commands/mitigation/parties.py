"""Affiliated Entities, and the Mitigated Capacity Zones in which they are tested."""

from collections.abc import Iterable

from ...core.zones import areas_of
from ...running.command import Run
from .tables import Affiliate

GJ, NYC = MITIGATED_ZONES = "G-J", "NYC"


def mitigated_zones(zone: str) -> list[str]:
    """The Mitigated Capacity Zones that hold a Load Zone, the smallest last."""
    return [area for area in areas_of(zone) if area in MITIGATED_ZONES]


def smallest_zone(zone: str) -> str:
    return mitigated_zones(zone)[-1]


class Parties:
    def __init__(self, run: Run) -> None:
        self._groups = {row.party.casefold(): row.group for row in run[Affiliate]}
        self._spellings = {group.casefold(): group for group in self._groups.values()}

    def group(self, party: str) -> str:
        """The name of a party together with its affiliates."""
        return self._groups.get(party.casefold()) or self._spellings.setdefault(party.casefold(), party)

    def liable(self, parties: Iterable[str]) -> str:
        """Who pays for what some affiliates did together: the party if there is only one, and else their group."""
        first, *others = set(parties)
        return self.group(first) if others else first
