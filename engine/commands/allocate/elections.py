"""Larger upgrades that a party elects to build (OATT 25.7.12.7)."""

from collections.abc import Collection, Mapping

from ...core.apportion import whole_cents
from ...core.figure import Figure
from ...core.findings import Code, suggest
from ...core.frozen import frozen
from ...core.rules import rule
from ...core.units import USD
from ...running.command import Run
from ...running.stages import each
from ...tables.rows import Unreadable
from .decisions import participants
from .owners import owners_of
from .readings import ELECTIVE
from .tables import Upgrade
from .usage import impacts_on

ELECTION_INVALID = Code("election-invalid", "error", "An elective upgrade costs less, or its party may not elect it.")


@rule("OATT 25.7.12.7", USD, ELECTIVE)
def extra_cost(elective_cost: Figure, cost: Figure) -> Figure:
    """The party that elects a larger upgrade pays the difference."""
    return elective_cost - cost


@frozen
class Elector:
    """A developer, with its project where only one can be meant; or else an owner."""

    name: str
    developer: str | None = None
    project: str | None = None


@frozen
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
    if upgrade.elected_by is None or upgrade.elective_cost is None:
        return None
    if not (party := elector(upgrade.elected_by, payers, owners)):
        return None
    larger = whole_cents(upgrade.elective_cost)
    return Election(party, larger, extra_cost(larger, cost))


@each(Upgrade)
def elective_upgrade_is_larger(run: Run, upgrade: Upgrade) -> None:
    if upgrade.elected_by is not None and upgrade.need(Upgrade.elective_cost, "with elected_by") < upgrade.cost:
        message = f"This is below the upgrade's cost of {upgrade.cost}. Give the whole cost of the larger upgrade."
        upgrade.report(ELECTION_INVALID, Upgrade.elective_cost, message)


@each(Upgrade)
def elector_builds_or_pays(run: Run, upgrade: Upgrade) -> None:
    if upgrade.elective_cost is None:
        return
    party, everyone = upgrade.need(Upgrade.elected_by, "to say who pays for the larger upgrade"), participants(run)
    users = [impact.project for impact in impacts_on(run, upgrade.upgrade) if impact.mw > 0]
    if not everyone.keys() >= set(users):
        raise Unreadable
    payers, owners = {name: everyone[name].developer for name in users}, [*filter(None, owners_of(run, upgrade))]
    if not elector(party, payers, owners):
        hint = suggest(party, [*payers, *payers.values(), *owners])
        message = f"'{party}' neither builds nor pays toward it (OATT 25.7.12.7). Name a party that does."
        upgrade.report(ELECTION_INVALID, Upgrade.elected_by, message + hint)


CHECKS = (elective_upgrade_is_larger, elector_builds_or_pays)
