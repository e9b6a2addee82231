"""The result tables about parties: projects, developers and Transmission Owners."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...core.figure import Figure, total
from ...core.names import name_order
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, MW, TEXT, USD, USD_PER_KW
from . import cris, owners, tccs
from .class_year import SECTION, ClassYear
from .decisions import Participant, warn_if_undeliverable
from .external import external_region
from .tables import Project, Settings
from .upgrade_results import OfProject


class OfDeveloper(Result):
    developer: Shown[str] = shown(TEXT, "The Developer.")


class _Located(OfProject):
    zone: Shown[str | None] = shown(TEXT, "Its Load Zone; blank for an External CRIS request.")
    capacity_region: Shown[Figure] = shown(TEXT, "ROS, LHV, NYC or LI.")


class _Payer(Result):
    requested_cris_mw: Shown[Figure] = shown(
        MW, "The Summer CRIS requested. A Developer's leaves out what it withdraws."
    )
    allocated_cost: Shown[Figure] = shown(USD, "The sum of its shares.")
    elective_cost: Shown[Figure | None] = shown(USD, "The extra cost of larger upgrades that it elected.")
    total_cost: Shown[Figure] = shown(USD, "All that it pays.")
    cost_per_kw: Shown[Figure | None] = shown(USD_PER_KW, "That total per kW of CRIS requested.")
    incremental_tccs: Shown[Figure | None] = shown(COUNT, "The Incremental TCCs that it may accept.")


class ProjectRow(_Payer, _Located, table="projects"):
    """Each project's Capacity Region, CRIS values and total cost."""

    summer_cris_mw: Shown[Figure] = shown(MW, "Summer CRIS after its decision, with any held before.")
    winter_cris_mw: Shown[Figure | None] = shown(MW, "Winter CRIS, likewise.")
    name: Shown[str | None] = shown(TEXT, "Its name, if one is given beside its number.")
    decision: Shown[str] = shown(TEXT, "accept, deliverable or withdraw.")
    margin: Shown[Figure | None] = shown(USD, "Its `max_cost` less its total cost. Below zero, it would leave.")


class DeveloperRow(_Payer, OfDeveloper, table="developers"):
    """Totals for each Developer."""


class OwnerRow(Result, table="owners"):
    """Totals for each Transmission Owner."""

    owner: Shown[str | None] = shown(TEXT, "The Transmission Owner; blank for upgrades that name none.")
    cost: Shown[Figure] = shown(USD, "The cost of the upgrades that it builds.")
    developers_cost: Shown[Figure] = shown(USD, "The part that projects pay.")
    remainder_cost: Shown[Figure] = shown(USD, "The rest.")
    elective_cost: Shown[Figure | None] = shown(USD, "The extra cost of larger upgrades that it elected and pays for.")
    owner_tccs: Shown[Figure | None] = shown(COUNT, "The TCCs that it holds for the LSEs.")
    funded_cost: Shown[Figure | None] = shown(USD, "The part that earlier Class Years paid.")


class _Cris(NamedTuple):
    region: Figure
    summer_mw: Figure
    winter_mw: Figure | None


def _cris(year: ClassYear, one: Participant) -> _Cris:
    warn_if_undeliverable(one)
    if not isinstance(project := one.row, Project):
        return _Cris(external_region(), year.rights[one.name].summer_mw, year.rights[one.name].winter_mw)
    settings, parameters = year.run.settings(Settings), year.run.parameters
    summer = cris.summer_cris_mw(project, one.sought_mw)
    winter = cris.winter_cris_mw(project, summer, settings, parameters)
    cris.warn_above_eris(project, winter)
    region = cris.capacity_region(project.zone, settings.class_year, parameters["four_regions_class_year"])
    return _Cris(region, summer, winter)


def _tccs(counts: Sequence[Figure]) -> Figure | None:
    return total(counts, COUNT).named("Incremental TCCs", tccs.SECTION) if counts else None


def add_projects(year: ClassYear, awards: Mapping[str, tccs.Tccs]) -> None:
    """Add the projects and their developers."""
    earned: dict[str, list[Figure]] = defaultdict(list)
    for award in awards.values():
        for name, part in award.parts.items():
            earned[name].append(part.amount)
    rows = {}
    for name, one in year.present.items():
        bill, held, project = year.bill(name), _cris(year, one), one.row if isinstance(one.row, Project) else None
        rows[name] = ProjectRow(
            project=name,
            developer=one.developer,
            zone=project.zone if project else None,
            capacity_region=held.region,
            requested_cris_mw=one.requested_mw,
            allocated_cost=bill.allocated_cost,
            elective_cost=bill.elective_cost,
            total_cost=bill.total_cost,
            cost_per_kw=cris.cost_per_kw(bill.total_cost, one.requested_mw),
            incremental_tccs=_tccs(earned[name]),
            summer_cris_mw=held.summer_mw,
            winter_cris_mw=held.winter_mw,
            name=project.name if project else None,
            decision=one.decision,
            margin=None if one.max_cost is None else one.max_cost - bill.total_cost,
        )
        year.run.results.put(rows[name])
    for developer in sorted(year.projects_of, key=name_order):
        projects, bill = year.projects_of[developer], year.developer_bill(developer)
        requested = year.requested_mw(projects)
        row = DeveloperRow(
            developer=developer,
            requested_cris_mw=requested,
            allocated_cost=bill.allocated_cost,
            elective_cost=bill.elective_cost,
            total_cost=bill.total_cost,
            cost_per_kw=cris.cost_per_kw(bill.total_cost, requested),
            incremental_tccs=_tccs([n for name in projects if (n := rows[name].incremental_tccs) is not None]),
        )
        year.run.results.put(row)


def add_owners(year: ClassYear, awards: Mapping[str, tccs.Tccs]) -> None:
    paid, rest, funded, held, elected = (defaultdict[str, list[Figure]](list) for _ in range(5))
    for name, shared in year.upgrades.items():
        one, owner_tccs = shared.allocation, awards[name].owner_tccs if name in awards else None
        amounts = (paid, one.developers_cost), (rest, one.remainder_cost), (funded, one.funded_cost), (held, owner_tccs)
        for gathered, amount in amounts:
            if amount is not None:
                for owner, part in owners.among_owners(amount, shared.owners, f"part of {name}").items():
                    gathered[owner].append(part)
        if (made := shared.election) and made.elector.developer is None:
            elected[made.elector.name].append(made.extra_cost)
    for owner in sorted(paid, key=name_order):
        developers, remainder = total(paid[owner], USD), total(rest[owner], USD)
        earlier = total(funded[owner], USD) if funded[owner] else None
        row = OwnerRow(
            owner=owner or None,
            cost=developers + remainder if earlier is None else developers + remainder + earlier,
            developers_cost=developers,
            remainder_cost=remainder,
            elective_cost=total(elected[owner], USD) if elected[owner] else None,
            owner_tccs=total(held[owner], COUNT) if held[owner] else None,
            funded_cost=earlier,
        )
        note = "" if owner else "Upgrades that name no owner."
        year.run.results.put(row, note, section=f"{SECTION}; {owners.SECTION}")
