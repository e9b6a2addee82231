"""A Class Year worked out for one set of projects: the upgrades shared, and each project's and developer's bill."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import cached_property

from ...core.figure import Figure, all_of, total, where
from ...core.frozen import frozen
from ...core.units import MW, USD
from ...running.command import Run
from .decisions import Participant, participants
from .elections import Election, election
from .external import InterfaceRights, Rights, award_rights, impact_of_rights_mw
from .owners import owners_of
from .retests import Bottleneck, Change, Gap, Restoration, Retest, given_up_mw, retest
from .shares import UNLISTED, Allocation, allocate_upgrade
from .tables import ACCEPT, DELIVERABLE, WITHDRAW, ExternalRequest, ImportLimit, TransferLimit, Upgrade
from .usage import impacts_on, listed_mw, unlisted_mw

SECTION = "OATT 25.7.1"


@frozen
class Bill:
    """What a project or a developer pays."""

    allocated_cost: Figure
    elective_cost: Figure | None
    total_cost: Figure


def bill(costs: Iterable[Figure], extras: Collection[Figure]) -> Bill:
    allocated = total(costs, USD).named("allocated cost", SECTION)
    elective = total(extras, USD).named("elective cost", "OATT 25.7.12.7") if extras else None
    return Bill(
        allocated, elective, (allocated if elective is None else allocated + elective).named("total cost", SECTION)
    )


class Roster:
    """The inputs, indexed once for all the sets of projects that are tried."""

    def __init__(self, run: Run) -> None:
        self.run, self.everyone = run, participants(run)
        self.developer_of = {name: one.developer for name, one in self.everyone.items()}
        self.upgrades = run[Upgrade].by(Upgrade.upgrade)
        self.upgrades_of: dict[str, list[str]] = defaultdict(list)
        for name in self.upgrades:
            for impact in impacts_on(run, name):
                self.upgrades_of[impact.project].append(name)
        self.restoration = run.once(Restoration)


@frozen
class Shared:
    """All that concerns one upgrade."""

    impacts_mw: dict[str, Figure]
    """Of the projects that accept, of either sign."""
    retests: list[Retest]
    gaps: list[Gap]
    """It lapses once all of these are closed. With none, it never does."""
    allocation: Allocation
    owners: dict[str, Figure]
    election: Election | None


class ClassYear:
    """An upgrade is shared only when it is asked for, since a search for one project's worst case needs few."""

    def __init__(
        self,
        roster: Roster,
        gone: frozenset[str] = frozenset(),
        keeping: frozenset[str] = frozenset(),
        would_keep: frozenset[str] = frozenset(),
    ) -> None:
        """`keeping` have declined, and keep their Deliverable MW. `would_keep` do so if they later drop out."""
        self.roster, self.run, self.gone, self.keeping, self.would_keep = roster, roster.run, gone, keeping, would_keep
        self.everyone = roster.everyone | {name: replace(roster.everyone[name], declines=True) for name in keeping}
        self._shared: dict[str, Shared] = {}
        self._retests: dict[str, Retest] = {}
        self._bills: dict[str, Bill] = {}

    def without(self, names: Iterable[str]) -> "ClassYear":
        """After these drop out, each in its own way."""
        leaving = frozenset(names)
        return self.after(leaving - self.would_keep, leaving & self.would_keep)

    def after(self, withdrawing: Iterable[str], declining: Iterable[str]) -> "ClassYear":
        gone = self.gone.union(withdrawing)
        keeping = self.keeping.union(filter(self.accepts, declining)) - gone
        same = (gone, keeping) == (self.gone, self.keeping)
        return self if same else ClassYear(self.roster, gone, keeping, self.would_keep)

    def where_dropouts_keep(self, names: Iterable[str]) -> "ClassYear":
        return ClassYear(self.roster, self.gone, self.keeping, frozenset(names))

    @cached_property
    def present(self) -> dict[str, Participant]:
        """Those that the results list, whatever they decide."""
        return {name: one for name, one in self.everyone.items() if name not in self.gone}

    def accepts(self, name: str) -> bool:
        return name not in self.gone and self.everyone[name].decision == ACCEPT

    @cached_property
    def import_room(self) -> list[InterfaceRights]:
        requests = [row for row in self.run[ExternalRequest].ordered() if row.request not in self.gone]
        asking = (self.everyone[row.request] for row in requests)
        held = {one.name: one.sought_mw for one in asking if one.decision != ACCEPT or one.undeliverable}
        return [
            award_rights(limit, [r for r in requests if r.interface == limit.interface], self.run.parameters, held)
            for limit in self.run[ImportLimit].ordered()
        ]

    @cached_property
    def rights(self) -> dict[str, Rights]:
        return {one.request.request: one for interface in self.import_room for one in interface.rights}

    def _impact_mw(self, one: Participant, entered: Figure) -> Figure:
        """The impact of one that accepts, for the MW that it can have."""
        if not isinstance(one.row, ExternalRequest) or one.undeliverable:
            return entered
        rights, studied = self.rights[one.name].summer_mw, one.studied_mw
        return entered if studied.value in (0, rights.value) else impact_of_rights_mw(entered, rights, studied)

    def _left_mw(self, one: Participant, entered: Figure, now: Figure | None) -> Figure | None:
        """How much of an impact as entered is no longer caused."""
        if now is not None:
            return None if now is entered else entered - now
        if one.name not in self.gone and one.decision == DELIVERABLE and one.studied_mw > 0:
            return given_up_mw(entered, one.sought_mw, one.studied_mw)
        return entered

    def _change(self, at: Bottleneck) -> Change:
        everyone = self.everyone
        now = {name: self._impact_mw(everyone[name], mw) for name, mw in at.taken_mw.items() if self.accepts(name)}
        for name, mw in now.items():
            if (one := everyone[name]).undeliverable and one.studied_mw > 0:
                now[name] = mw - given_up_mw(mw, one.sought_mw, one.studied_mw)
        left = (self._left_mw(everyone[name], mw, now.get(name)) for name, mw in at.taken_mw.items())
        for_leaving = dict(now)
        for name in self.would_keep.intersection(now):
            if (one := everyone[name]).studied_mw > 0:
                entered = at.taken_mw[name]
                for_leaving[name] = now[name] - entered + given_up_mw(entered, one.deliverable_mw, one.studied_mw)
        return at, [mw for mw in left if mw is not None], for_leaving

    def retest(self, limit: TransferLimit) -> Retest:
        if limit.interface not in self._retests:
            changes = [self._change(at) for at in self.roster.restoration.bottlenecks(limit)]
            self._retests[limit.interface] = retest(self.run, limit, changes)
        return self._retests[limit.interface]

    def shared(self, name: str) -> Shared:
        if name not in self._shared:
            self._shared[name] = self._share(self.roster.upgrades[name])
        return self._shared[name]

    def _share(self, upgrade: Upgrade) -> Shared:
        run, everyone, rows = self.run, self.everyone, impacts_on(self.run, upgrade.upgrade)
        impacts = {name: self._impact_mw(everyone[name], row.mw) for row in rows if self.accepts(name := row.project)}
        restoration = self.roster.restoration
        tests = [self.retest(limit) for limit in restoration.limits_of[upgrade.upgrade]]
        deciding = [one for one in tests if restoration.only_restores(upgrade, one.limit) and not one.entered.passes]
        passes = [one.now.passes for one in deciding]
        restored = all_of(passes) if passes and all(passes) else None
        users = dict(impacts)
        if upgrade.class_year_mw is not None:
            users[UNLISTED] = unlisted_mw(upgrade.class_year_mw, listed_mw(run, upgrade))
        allocation, owners = allocate_upgrade(upgrade, users, run.parameters, restored), owners_of(run, upgrade)
        payers = {name: self.roster.developer_of[name] for name in allocation.costs if name != UNLISTED}
        made = election(upgrade, allocation.cost, payers, owners) if restored is None else None
        return Shared(impacts, tests, [gap for one in deciding for gap in one.gaps], allocation, owners, made)

    @cached_property
    def upgrades(self) -> dict[str, Shared]:
        return {name: self.shared(name) for name in self.roster.upgrades}

    def bill(self, project: str) -> Bill:
        if project not in self._bills:
            used = [self.shared(name) for name in self.roster.upgrades_of[project]]
            costs = [part.amount for one in used if (part := one.allocation.costs.get(project))]
            extras = [made.extra_cost for one in used if (made := one.election) and made.elector.project == project]
            self._bills[project] = bill(costs, extras)
        return self._bills[project]

    @cached_property
    def projects_of(self) -> dict[str, list[str]]:
        projects = defaultdict(list)
        for name in self.present:
            projects[self.roster.developer_of[name]].append(name)
        return projects

    def developer_bill(self, developer: str) -> Bill:
        projects = self.projects_of[developer]
        used = map(self.shared, dict.fromkeys(name for one in projects for name in self.roster.upgrades_of[one]))
        extras = [made.extra_cost for one in used if (made := one.election) and made.elector.developer == developer]
        return bill((self.bill(project).allocated_cost for project in projects), extras)

    def requested_mw(self, projects: Iterable[str]) -> Figure:
        """Of those that have not withdrawn."""
        return total((one.requested_mw for name in projects if (one := self.present[name]).decision != WITHDRAW), MW)

    @property
    def highways(self) -> list[Allocation]:
        return [one.allocation for one in self.upgrades.values() if one.allocation.open_to_lses]


def if_built(one: Allocation, amount: Figure) -> Figure:
    return where(one.terms.triggered, amount, 0)
