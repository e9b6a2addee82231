"""The result tables about parties: projects, developers and Transmission Owners."""

from collections import defaultdict
from collections.abc import Mapping

from ...core.apportion import apportion
from ...core.figure import Figure, total
from ...core.names import name_order
from ...core.results import Results, Value
from ...core.units import COUNT, MW, USD
from ...running.command import Run
from . import cris, notes, outputs
from .class_year import SECTION, Bill, ClassYear, bill
from .external import Rights, external_region
from .tables import Project, Settings

_OWNERS = "OATT 25.7.12.3.1"


def _payer_values(payer: Bill, cris_mw: Figure) -> dict[str, Value]:
    return vars(payer) | {"requested_cris_mw": cris_mw, "cost_per_kw": cris.cost_per_kw(payer.total_cost, cris_mw)}


def add_projects(run: Run, year: ClassYear, rights: Mapping[str, Rights]) -> None:
    """Add the projects and their developers."""
    requested = {row.project: row.requested_cris_mw for row in year.projects} | {
        r.request: r.summer_mw for r in year.requests
    }
    facts = {project.project: _cris_values(run, project) for project in year.projects}
    for name, held in rights.items():
        facts[name] = {
            "capacity_region": external_region(),
            "summer_cris_mw": held.summer_mw,
            "winter_cris_mw": held.winter_mw,
        }
    projects_of: dict[str, list[str]] = defaultdict(list)
    for name, developer in year.developer_of.items():
        projects_of[developer].append(name)
        values = {
            "project": name,
            "developer": developer,
            **facts[name],
            **_payer_values(year.bills[name], requested[name]),
        }
        run.results.add(outputs.PROJECTS, values)
    extras: dict[str | None, list[Figure]] = defaultdict(list)
    for election in year.elections.values():
        extras[election.elector.developer].append(election.extra_cost)
    for developer in sorted(projects_of, key=name_order):
        bills = [year.bills[name] for name in projects_of[developer]]
        tccs = [one.incremental_tccs for one in bills if one.incremental_tccs is not None]
        whole = bill([one.allocated_cost for one in bills], extras[developer], tccs)
        cris_mw = total((requested[name] for name in projects_of[developer]), MW)
        run.results.add(outputs.DEVELOPERS, {"developer": developer, **_payer_values(whole, cris_mw)})


def _cris_values(run: Run, project: Project) -> dict[str, Value]:
    settings, summer = run.settings(Settings), cris.summer_cris_mw(project)
    winter = cris.winter_cris_mw(project, summer, settings, run.parameters)
    if project.winter_eris_mw is not None and winter > project.winter_eris_mw:
        message = (
            f"Winter CRIS comes to {winter}, above this ERIS. If it had CRIS by December 2017, give first_cris_date."
        )
        project.report(notes.WINTER_ABOVE_ERIS, Project.winter_eris_mw, message)
    region = cris.capacity_region(project.zone, settings.class_year, run.parameters["four_regions_class_year"])
    return {"zone": project.zone, "capacity_region": region, "summer_cris_mw": summer, "winter_cris_mw": winter}


def _among_owners(amount: Figure, shares: Mapping[str, Figure], label: str) -> dict[str, Figure]:
    if len(shares) == 1:
        return dict.fromkeys(shares, amount)
    whole = total(shares.values(), amount.unit)
    exact = {owner: (amount * share / whole).resting_on(notes.SEVERAL_OWNERS) for owner, share in shares.items()}
    exact = {owner: part.named(f"exact {label}", _OWNERS, amount.unit) for owner, part in exact.items()}
    return {owner: part.amount for owner, part in apportion(exact, amount.unit.places, label, _OWNERS).items()}


def add_owners(results: Results, year: ClassYear) -> None:
    gathered: dict[str, dict[str, list[Figure]]] = defaultdict(lambda: defaultdict(list))
    for name, one in year.allocations.items():
        amounts = {
            "developers_cost": one.developers_cost,
            "remainder_cost": one.remainder_cost,
            "owner_tccs": one.owner_tccs,
        }
        for column, amount in amounts.items():
            if amount is not None:
                for owner, part in _among_owners(amount, year.owners[name], f"part of {name}").items():
                    gathered[owner][column].append(part)
    for election in year.elections.values():
        if election.elector.developer is None:
            gathered[election.elector.name]["elective_cost"].append(election.extra_cost)
    for owner in sorted(gathered, key=name_order):
        sums = {
            column: total(parts, COUNT if column == "owner_tccs" else USD) for column, parts in gathered[owner].items()
        }
        cost = sums["developers_cost"] + sums["remainder_cost"]
        note = "" if owner else "Upgrades that name no owner."
        results.add(
            outputs.OWNERS, {"owner": owner or None, "cost": cost, **sums}, note, section=f"{SECTION}; {_OWNERS}"
        )
