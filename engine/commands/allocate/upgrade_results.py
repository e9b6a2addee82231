"""The result tables about upgrades: who pays for each, elections, and the reconciliation."""

from collections.abc import Mapping, Sequence

from ...core.figure import Figure, cents, constant, total
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, FLAG, MW, RATIO, TEXT, USD
from ...tables.kinds import join_names
from .class_year import SECTION, ClassYear, Shared
from .shares import EARLIER, UNLISTED, no_share
from .tables import HIGHWAY, Settings, Upgrade
from .tccs import Tccs, share_tccs

ADDED_CENT = "The cent that apportionment added to the rounded-down cost, if any."


class OfUpgrade(Result):
    upgrade: Shown[str] = shown(TEXT, "The upgrade.")


class OfProject(Result):
    project: Shown[str] = shown(TEXT, "The project, or the External CRIS request.")
    developer: Shown[str] = shown(TEXT, "The Developer.")


class UpgradeRow(OfUpgrade, table="upgrades"):
    """Each upgrade's usage, who pays for it, and whether it is built."""

    category: Shown[str] = shown(TEXT, "Highway, byway or other interface.")
    owner: Shown[str | None] = shown(TEXT, "The Transmission Owner or Owners that build it.")
    cost: Shown[Figure] = shown(USD, "The Class Year's estimate.")
    current_cost: Shown[Figure | None] = shown(USD, "The latest estimate, if one was given.")
    size_mw: Shown[Figure | None] = shown(MW, "The MW that it provides.")
    used_mw: Shown[Figure] = shown(MW, "The sum of the positive impacts.")
    usage: Shown[Figure | None] = shown(RATIO, "Used MW over size.")
    fully_allocated: Shown[Figure] = shown(FLAG, "Whether the Class Year's projects pay all that is unpaid.")
    developers_cost: Shown[Figure] = shown(USD, "What the projects pay.")
    remainder_cost: Shown[Figure] = shown(USD, "The rest, which on a Highway falls to LSEs and later Developers.")
    build_triggered: Shown[Figure] = shown(FLAG, "Whether enough is paid for it to be built.")
    missing_to_trigger: Shown[Figure | None] = shown(
        USD, "What developers must still pay for a Highway to be built, rounded up to the cent."
    )
    incremental_tccs: Shown[Figure | None] = shown(COUNT, "The award.")
    owner_tccs: Shown[Figure | None] = shown(COUNT, "The TCCs that the owner holds for the LSEs.")
    funded_cost: Shown[Figure | None] = shown(USD, "What earlier Class Years paid or posted.")
    relieves: Shown[str | None] = shown(TEXT, "What it is for, if that was given.")
    funded_mw: Shown[Figure | None] = shown(MW, "The MW that earlier Class Years paid for.")


class ShareRow(OfProject, OfUpgrade, table="shares", keys=2):
    """Each project's cost and Incremental TCCs on each upgrade."""

    impact_mw: Shown[Figure] = shown(MW, "Its impact.")
    cost: Shown[Figure] = shown(USD, "Its share of the cost.")
    incremental_tccs: Shown[Figure | None] = shown(COUNT, "Its share of the award.")
    added_cent: Shown[Figure | None] = shown(USD, ADDED_CENT)
    added_tcc: Shown[Figure | None] = shown(
        COUNT, "The TCC that apportionment added to the rounded-down share, if any."
    )


class UpgradeBefore(UpgradeRow, table="upgrades_before"):
    """With `--without`: `upgrades` with every project in."""


class ShareBefore(ShareRow, table="shares_before", keys=2):
    """With `--without`: `shares` with every project in."""


class ElectionRow(OfUpgrade, table="elections"):
    """Larger upgrades that a party elected, and the extra cost that it bears."""

    party: Shown[str] = shown(TEXT, "The party that elected.")
    extra_cost: Shown[Figure] = shown(USD, "What it pays for that.")


class Reconciled(OfUpgrade, table="reconciliation"):
    """Shows that each upgrade's parts add up to its cost and its TCC award."""

    cost: Shown[Figure] = shown(USD, "The cost of what is built, with any elective extra.")
    projects_cost: Shown[Figure] = shown(USD, "The sum of its rows in `shares`.")
    lses_cost: Shown[Figure] = shown(USD, "The sum of its rows in `lse_shares`.")
    unallocated_cost: Shown[Figure] = shown(USD, "A remainder with no listed LSEs or projects to split it among.")
    elective_cost: Shown[Figure | None] = shown(USD, "The elective extra.")
    difference: Shown[Figure] = shown(USD, "The cost less all of the parts: zero.")
    tcc_difference: Shown[Figure | None] = shown(COUNT, "The award less all of its parts: zero.")
    funded_cost: Shown[Figure | None] = shown(USD, "The part of earlier Class Years.")
    unlisted_cost: Shown[Figure | None] = shown(USD, "The part of projects that are not listed, by `class_year_mw`.")
    other_tccs: Shown[Figure | None] = shown(COUNT, "The TCCs of those two.")


def add_upgrades(
    year: ClassYear, upgrade_row: type[UpgradeRow] = UpgradeRow, share_row: type[ShareRow] = ShareRow
) -> dict[str, Tccs]:
    """Add each upgrade and its shares. Returns the TCCs of those that have an award."""
    awards, settings = {}, year.run.settings(Settings)
    for name, shared in year.upgrades.items():
        one, upgrade = shared.allocation, shared.allocation.upgrade
        if upgrade.incremental_tccs is not None:
            awards[name] = share_tccs(one, upgrade.incremental_tccs, year.roster.developer_of, settings)
        row = upgrade_row(
            upgrade=name,
            category=upgrade.category,
            owner="; ".join(shared.owners) or None,
            cost=one.cost,
            current_cost=upgrade.current_cost,
            size_mw=upgrade.size_mw,
            used_mw=one.used_mw,
            usage=one.usage,
            fully_allocated=one.terms.in_full,
            developers_cost=one.developers_cost,
            remainder_cost=one.remainder_cost,
            build_triggered=one.terms.triggered,
            missing_to_trigger=one.terms.missing,
            incremental_tccs=upgrade.incremental_tccs,
            owner_tccs=awards[name].owner_tccs if name in awards else None,
            funded_cost=one.funded_cost,
            relieves=join_names(upgrade.relieves or ()) or None,
            funded_mw=upgrade.funded_mw,
        )
        lapsed = "No longer needed: its interface passes the no-harm test." * (one.terms.basis is None)
        year.run.results.put(row, lapsed if one.used_mw > 0 else "No project uses this upgrade.")
        if upgrade.category != HIGHWAY:
            upgrade.unused(Upgrade.current_cost, "only a Highway's trigger and LSEs follow the latest estimate")
        _add_shares(year, shared, awards.get(name), share_row)
    return awards


def _add_shares(year: ClassYear, shared: Shared, award: Tccs | None, share_row: type[ShareRow]) -> None:
    one, no_tccs = shared.allocation, constant(0, COUNT) if award else None
    name = one.upgrade.upgrade
    for project, mw in shared.impacts_mw.items():
        cost, tccs = one.costs.get(project), award.parts.get(project) if award else None
        row = share_row(
            upgrade=name,
            project=project,
            developer=year.roster.developer_of[project],
            impact_mw=mw,
            cost=cost.amount if cost else no_share().given(one.terms.in_full if mw > 0 else mw <= 0),
            incremental_tccs=tccs.amount if tccs else no_tccs,
            added_cent=cost.added if cost else None,
            added_tcc=tccs.added if tccs else None,
        )
        year.run.results.put(row)


def add_reconciliation(year: ClassYear, awards: Mapping[str, Tccs], lse_costs: Mapping[str, Sequence[Figure]]) -> None:
    for name, shared in year.upgrades.items():
        if made := shared.election:
            year.run.results.put(ElectionRow(upgrade=name, party=made.elector.name, extra_cost=made.extra_cost))
        else:
            for column in (Upgrade.elective_cost, Upgrade.elected_by):
                shared.allocation.upgrade.unused(column, "the party no longer pays toward this upgrade")
        year.run.results.put(_reconciled(shared, awards.get(name), lse_costs.get(name, ())), section=SECTION)


def _reconciled(shared: Shared, award: Tccs | None, lse_costs: Sequence[Figure]) -> Reconciled:
    one, made = shared.allocation, shared.election
    cost, extra = (made.elective_cost, made.extra_cost) if made else (one.cost, None)
    unlisted = one.costs[UNLISTED].amount if UNLISTED in one.costs else None
    projects = one.developers_cost if unlisted is None else one.developers_cost - unlisted
    lses = total(lse_costs, USD)
    unallocated = one.remainder_cost
    if lse_costs:
        unallocated = constant(0, USD) if lses.value == unallocated.value else unallocated - lses
    parts = [part for part in (projects, lses, unallocated, extra, one.funded_cost, unlisted) if part is not None]
    tcc_difference, others = None, []
    if award and one.upgrade.incremental_tccs is not None:
        held = [*(part.amount for part in award.parts.values()), award.owner_tccs, award.unallocated]
        tcc_difference = one.upgrade.incremental_tccs - total(held, COUNT)
        others = [award.parts[name].amount for name in (EARLIER, UNLISTED) if name in award.parts]
    return Reconciled(
        upgrade=one.upgrade.upgrade,
        cost=cost,
        projects_cost=projects,
        lses_cost=lses,
        unallocated_cost=unallocated,
        elective_cost=extra,
        difference=cents(cost - total(parts, USD)),
        tcc_difference=tcc_difference,
        funded_cost=one.funded_cost,
        unlisted_cost=unlisted,
        other_tccs=total(others, COUNT) if others else None,
    )
