"""The result tables about upgrades: shares, the LSEs' part, elections and the reconciliation."""

from collections import defaultdict

from ...core.figure import Figure, cents, constant, total
from ...core.findings import Place
from ...core.results import Output, Results
from ...core.units import COUNT, USD
from ...running.command import Run
from . import lses, notes, outputs
from .class_year import SECTION, ClassYear
from .elections import Election
from .shares import Allocation, no_share
from .tables import Lse


def add_upgrades(results: Results, year: ClassYear, upgrades: Output, shares: Output) -> None:
    for name, one in year.allocations.items():
        upgrade = one.upgrade
        values = {
            "upgrade": name,
            "category": upgrade.category,
            "owner": "; ".join(year.owners[name]) or None,
            "cost": one.cost,
            "current_cost": upgrade.current_cost,
            "size_mw": upgrade.size_mw,
            "used_mw": one.used_mw,
            "usage": one.usage,
            "fully_allocated": one.fully_allocated,
            "developers_cost": one.developers_cost,
            "remainder_cost": one.remainder_cost,
            "build_triggered": one.triggered,
            "missing_to_trigger": one.missing,
            "incremental_tccs": upgrade.incremental_tccs,
            "owner_tccs": one.owner_tccs,
        }
        results.add(upgrades, values, "" if one.used_mw > 0 else "No project uses this upgrade.")
        for project, mw in one.impacts_mw.items():
            cost, tccs = one.costs.get(project), one.tccs.get(project)
            no_tccs = None if upgrade.incremental_tccs is None else constant(0, COUNT)
            values = {
                "upgrade": name,
                "project": project,
                "developer": year.developer_of[project],
                "impact_mw": mw,
                "cost": cost.amount if cost else no_share().given(mw <= 0),
                "incremental_tccs": tccs.amount if tccs else no_tccs,
                "added_cent": cost.added if cost else None,
                "added_tcc": tccs.added if tccs else None,
            }
            results.add(shares, values)


def add_lses(run: Run, year: ClassYear) -> dict[str, list[Figure]]:
    """Add the LSEs' shares and totals. Returns their shares of each upgrade."""
    weights = lses.LseWeights(run[Lse].ordered())
    by_upgrade: dict[str, list[Figure]] = defaultdict(list)
    by_lse: dict[tuple[str, bool], list[Figure]] = defaultdict(list)
    funded = {name: one for name, one in year.allocations.items() if one.lses_pay}
    for name, one in funded.items():
        indicative = (~one.triggered).named("indicative", "OATT 25.7.12.3.1")
        for lse, part in weights.split(one.remainder_cost).items():
            values = {
                "upgrade": name,
                "lse": lse,
                "cost": part.amount,
                "indicative": indicative,
                "added_cent": part.added,
            }
            run.results.add(outputs.LSE_SHARES, values, "Indicative until the upgrade is triggered." * bool(indicative))
            by_upgrade[name].append(part.amount)
            by_lse[lse, bool(indicative)].append(part.amount)
    for lse, weight in weights.weights.items():
        firm, indicative = (total(by_lse[lse, kind], USD).named("cost", lses.SECTION) for kind in (False, True))
        totals = {"triggered_cost": firm, "indicative_cost": indicative, "total_cost": firm + indicative}
        run.results.add(outputs.LSE_TOTALS, {"lse": lse, "weight_mw": weight, "share": weights.share(lse), **totals})
    if funded and not weights.weights:
        message = "There is no lses table, so what developers do not pay on Highways is not split among LSEs."
        run.findings.add(notes.LSES_ABSENT.at(Place(table=Lse.table_name), message))
    elif funded and not by_upgrade:
        message = "Every LSE's weight is zero, so their part is left unallocated. Check their requirements."
        run[Lse][0].report(notes.NO_LSE_WEIGHT, Lse.statewide_icap_mw, message)
    return by_upgrade


def add_reconciliation(results: Results, year: ClassYear, lse_costs: dict[str, list[Figure]]) -> None:
    for name, one in year.allocations.items():
        election = year.elections.get(name)
        if election:
            values = {"upgrade": name, "party": election.elector.name, "extra_cost": election.extra_cost}
            results.add(outputs.ELECTIONS, values)
        results.add(
            outputs.RECONCILIATION, {"upgrade": name, **_reconciled(one, election, lse_costs[name])}, section=SECTION
        )


def _reconciled(one: Allocation, election: Election | None, lse_costs: list[Figure]) -> dict[str, Figure | None]:
    cost = election.elective_cost if election else one.cost
    parts = {
        "projects_cost": one.developers_cost,
        "lses_cost": total(lse_costs, USD),
        "unallocated_cost": constant(0, USD) if lse_costs else one.remainder_cost,
    } | ({"elective_cost": election.extra_cost} if election else {})
    award, tcc_difference = one.upgrade.incremental_tccs, None
    if award is not None:
        tcc_difference = award - total([part.amount for part in one.tccs.values()] or [award], COUNT)
    return {
        "cost": cost,
        **parts,
        "difference": cents(cost - total(parts.values(), USD)),
        "tcc_difference": tcc_difference,
    }
