"""A whole Class Year worked out for one set of projects: every upgrade shared, and each project's total."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from ...core.figure import Figure, constant, total
from ...core.names import name_order
from ...core.units import COUNT, RATIO, USD
from ...running.command import Run
from .elections import Election, election
from .shares import Allocation, allocate_upgrade
from .tables import ExternalRequest, Impact, OwnerShare, Project, Upgrade

SECTION = "OATT 25.7.1"


@dataclass(frozen=True)
class Bill:
    """What a project or a developer pays and gets."""

    allocated_cost: Figure
    elective_cost: Figure | None
    total_cost: Figure
    incremental_tccs: Figure | None


def bill(costs: list[Figure], extras: list[Figure], tccs: list[Figure]) -> Bill:
    allocated = total(costs, USD).named("allocated cost", SECTION)
    elective = total(extras, USD).named("elective cost", "OATT 25.7.12.7") if extras else None
    whole = (allocated if elective is None else allocated + elective).named("total cost", SECTION)
    return Bill(
        allocated, elective, whole, total(tccs, COUNT).named("Incremental TCCs", "OATT 25.7.2") if tccs else None
    )


class ClassYear:
    def __init__(self, run: Run, dropped: Collection[str] = ()) -> None:
        """`dropped` holds the names of the projects that drop out, in lower case."""
        self.projects = [row for row in run[Project].ordered() if row.project.casefold() not in dropped]
        self.requests = [row for row in run[ExternalRequest].ordered() if row.request.casefold() not in dropped]
        payers = [(row.project, row.developer) for row in self.projects] + [
            (row.request, row.entity) for row in self.requests
        ]
        self.developer_of = dict(sorted(payers, key=lambda pair: name_order(pair[0])))

        impacts: dict[str, dict[str, Figure]] = defaultdict(dict)
        for impact in run[Impact].ordered():
            if impact.project in self.developer_of:
                impacts[impact.upgrade][impact.project] = impact.mw
        self.allocations = {
            name: allocate_upgrade(upgrade, impacts[name], run.parameters)
            for name, upgrade in run[Upgrade].by(Upgrade.upgrade).items()
        }

        self.owners: dict[str, dict[str, Figure]] = defaultdict(dict)
        """For each upgrade, its owners' parts; the name is empty where none is given."""
        for share in run[OwnerShare].ordered():
            self.owners[share.upgrade][share.owner] = share.share
        for name, allocation in self.allocations.items():
            self.owners.setdefault(name, {allocation.upgrade.owner or "": constant(1, RATIO)})

        self.elections = {
            name: made for name, allocation in self.allocations.items() if (made := self._election(allocation))
        }
        self.bills = self._bills()

    def _election(self, allocation: Allocation) -> Election | None:
        payers = {project: self.developer_of[project] for project in allocation.costs if project is not None}
        return election(allocation.upgrade, allocation.cost, payers, self.owners[allocation.upgrade.upgrade])

    def _bills(self) -> dict[str, Bill]:
        costs, extras, tccs = (defaultdict[str | None, list[Figure]](list) for _ in range(3))
        for allocation in self.allocations.values():
            for gathered, parts in ((costs, allocation.costs), (tccs, allocation.tccs)):
                for project, part in parts.items():
                    gathered[project].append(part.amount)
        for made in self.elections.values():
            extras[made.elector.project].append(made.extra_cost)
        return {project: bill(costs[project], extras[project], tccs[project]) for project in self.developer_of}
