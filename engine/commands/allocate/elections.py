"""Larger upgrades that a party elects to build (OATT 25.7.12.7)."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ...core.figure import Figure
from ...core.rules import rule
from ...core.units import USD
from .notes import ELECTIVE
from .shares import whole_cents
from .tables import Upgrade


@rule("OATT 25.7.12.7", USD, ELECTIVE)
def extra_cost(elective_cost: Figure, cost: Figure) -> Figure:
    """The party that elects a larger upgrade pays the difference."""
    return elective_cost - cost


@dataclass(frozen=True)
class Elector:
    """A developer, with its project where only one can be meant; or else an owner."""

    name: str
    developer: str | None = None
    project: str | None = None


@dataclass(frozen=True)
class Election:
    elector: Elector
    elective_cost: Figure
    extra_cost: Figure


def elector(party: str, payers: Mapping[str, str], owners: Collection[str]) -> Elector | None:
    """Who `party` is among those that may elect: `payers` (each paying project's developer) and `owners`."""
    wanted = party.casefold()
    for project, developer in payers.items():
        if project.casefold() == wanted:
            return Elector(project, developer, project)
    for owner in owners:
        if owner.casefold() == wanted:
            return Elector(owner)
    if projects := [project for project, developer in payers.items() if developer.casefold() == wanted]:
        developer = payers[projects[0]]
        return Elector(developer, developer, projects[0] if len(projects) == 1 else None)
    return None


def election(upgrade: Upgrade, cost: Figure, payers: Mapping[str, str], owners: Collection[str]) -> Election | None:
    party = upgrade.elected_by and elector(upgrade.elected_by, payers, owners)
    if not party or upgrade.elective_cost is None:
        return None
    larger = whole_cents(upgrade.elective_cost)
    return Election(party, larger, extra_cost(larger, cost))
