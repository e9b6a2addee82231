"""Chooses the upgrades, and works out each project's use of them for `allocate`."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ...core.apportion import apportion
from ...core.figure import Figure, greater, rounded, total
from ...core.findings import Code
from ...core.names import listed
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MAX_PLACES, MW, show
from ...running.command import Run
from ..allocate.tables import FLOW_ON, HIGHWAY
from .applicants import Applicant
from .candidates import relief_mw, spare_mw
from .cheapest import Option, cheapest, conflict
from .constraints import Constraint
from .network.outputs import TransferLimitRow
from .outputs import ImpactRow, PassedOverRow, UpgradeRow
from .readings import CHEAPEST, USE
from .tables import Candidate, Settings

UNRELIEVED = Code(
    "unrelieved",
    "warning",
    "The candidates cannot relieve a constraint, so its projects get only their Deliverable MW.",
)
TWO_CATEGORIES = Code("two-categories", "note", "A Highway upgrade also restores an Other Interface.")
_SECTION = "OATT 25.7.8.2.13"


@rule(_SECTION, MW, USE, CHEAPEST)
def carried_mw(need_mw: Figure, size_mw: Figure, all_relief_mw: Figure) -> Figure:
    """Each chosen upgrade of a constraint is used to the same part of its size."""
    return need_mw * size_mw / all_relief_mw


@dataclass
class Plan:
    chosen: list[Candidate]
    relief_mw: dict[Constraint, dict[str, Figure]]
    """For each constraint that is relieved, what each chosen upgrade gives it."""
    unrelieved: list[Constraint]


def choose(run: Run, constraints: Sequence[Constraint], when: str = "") -> Plan:
    """`when` tells which study a warning is about, if it is not the one in the results."""
    binding, candidates = [one for one in constraints if one.shares], run[Candidate].ordered()
    gives = [{at: mw for at, one in enumerate(binding) if (mw := relief_mw(c, one)) is not None} for c in candidates]
    options = [
        Option(one.cost.value, {at: mw.value for at, mw in given.items()}, one.alternative)
        for one, given in zip(candidates, gives, strict=True)
    ]
    needs = {at: one.need_mw.value for at, one in enumerate(binding)}
    hopeless = [at for at, mw in needs.items() if sum(one.relief_mw.get(at, 0) for one in options) < mw]
    while True:
        if hopeless:
            _warn(run, [binding[at] for at in hopeless], when)
        needs = {at: mw for at, mw in needs.items() if at not in hopeless}
        if (positions := cheapest(options, needs)) is not None:
            break
        hopeless = conflict(options, needs)
    return Plan(
        [candidates[at] for at in positions],
        {binding[n]: {candidates[at].candidate: gives[at][n] for at in positions if n in gives[at]} for n in needs},
        [one for at, one in enumerate(binding) if at not in needs],
    )


def _warn(run: Run, constraints: Sequence[Constraint], when: str) -> None:
    needs = {one.name: one.need_mw.value for one in sorted(constraints, key=lambda one: one.need_mw.value)}
    wanted = listed([f"{show(mw, MW, 3)} on {name}" for name, mw in needs.items()], most=10)
    projects = listed(list(dict.fromkeys(f"'{who.name}'" for one in constraints for who in one.impacts)), most=5)
    message = (
        f"No set of candidates gives {wanted}{when}. So only what is deliverable without upgrades goes to {projects}, "
        "and the upgrades and their cost leave the rest out. Add a candidate."
    )
    run.findings.add(UNRELIEVED.at(run[Candidate].parts[0].place, message))


def _most(figures: Sequence[Figure]) -> Figure:
    return greater(*figures) if len(figures) > 1 else figures[0]


def add_upgrades(run: Run, results: Results, plan: Plan) -> None:
    for upgrade in plan.chosen:
        _add_upgrade(run, results, plan, upgrade)
    for row in results.tables[TransferLimitRow.output]:
        harms = (by for one, by in plan.relief_mw.items() if one.through and one.name == row.values["interface"])
        restoring = (name for by in harms for name in by)
        row.values["upgrade"] = next(restoring, None)
    chosen = {upgrade.candidate for upgrade in plan.chosen}
    for candidate in (one for one in run[Candidate].ordered() if one.candidate not in chosen):
        helps = any(relief_mw(candidate, one) is not None for one in plan.relief_mw)
        results.put(
            PassedOverRow(
                candidate=candidate.candidate,
                category=candidate.category,
                owner=candidate.owner,
                cost=candidate.cost,
                size_mw=candidate.mw,
                incremental_tccs=candidate.incremental_tccs,
                reason="the set chosen costs no more" if helps else "no constraint that it names is being relieved",
            ),
            section=_SECTION,
        )


def _category(run: Run, upgrade: Candidate, relieved: Collection[Constraint], used_mw: Figure) -> str:
    if upgrade.category != HIGHWAY or not (restored := [one.name for one in relieved if one.is_other_interface]):
        return str(upgrade.category)
    if (category := run.settings(Settings).restoring_highway) == HIGHWAY:
        message = (
            f"'{upgrade.candidate}' also restores the Other Interface {restored[0]}. As a Highway it is shared by its "
            f"use, {show(used_mw.value, MW, 1)} of {upgrade.mw}; under OATT 25.7.9 developers would pay all "
            f"{upgrade.cost}. For that, set restoring_highway to other interface."
        )
        upgrade.report(TWO_CATEGORIES, Candidate.category, message)
    return category


def _purpose(results: Results, relieved: Constraint) -> str:
    """An interface's bare name would tell `allocate` that the upgrade lapses once its no-harm test passes."""
    tested = any(row.interface == relieved.name for row in results.rows(TransferLimitRow))
    return FLOW_ON + relieved.name if tested and not relieved.through else relieved.name


def _add_upgrade(run: Run, results: Results, plan: Plan, upgrade: Candidate) -> None:
    name = upgrade.candidate
    carried = {
        one: carried_mw(one.need_mw, spare_mw(upgrade), total(relief.values(), MW))
        for one, relief in plan.relief_mw.items()
        if name in relief
    }
    # The impacts must add up to the use as they are written, or `allocate` could miss a threshold by a hair.
    used = rounded(_most(list(carried.values())), MAX_PLACES).named("used MW", _SECTION)
    claims: dict[Applicant, list[Figure]] = {}
    for one, mw in carried.items():
        for applicant, impact in one.impacts.items():
            claims.setdefault(applicant, []).append(mw * impact / one.whole_mw)
    weights = {one.name: _most(mws).named("greatest claim", _SECTION, MW) for one, mws in claims.items()}
    whole = total(weights.values(), MW).named("all claims", _SECTION)
    parts = apportion({who: used * (weight / whole) for who, weight in weights.items()}, MAX_PLACES, "use", _SECTION)
    for project, part in parts.items():
        results.put(ImpactRow(project=str(project), upgrade=name, mw=part.amount))
    results.put(
        UpgradeRow(
            upgrade=name,
            category=_category(run, upgrade, carried, used),
            owner=upgrade.owner,
            cost=upgrade.cost,
            size_mw=upgrade.mw,
            used_mw=used,
            incremental_tccs=upgrade.incremental_tccs,
            relieves="; ".join(dict.fromkeys(_purpose(results, one) for one in carried)),
            funded_cost=upgrade.funded_cost,
            funded_mw=upgrade.funded_mw,
        )
    )
