"""Chooses the upgrades, and works out each project's use of them for `allocate`."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...core.apportion import apportion
from ...core.figure import Figure, greater, rounded, total
from ...core.findings import Place
from ...core.names import listed
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MAX_PLACES, MW, show
from ...running.command import Run
from . import outputs
from .applicants import Applicant
from .cheapest import Option, cheapest, conflict
from .constraints import Constraint
from .network.outputs import TRANSFER_LIMITS
from .notes import CHEAPEST, UNRELIEVED, USE
from .tables import Candidate

_SECTION = "OATT 25.7.8.2.13"


@rule(_SECTION, MW, USE, CHEAPEST)
def carried_mw(need_mw: Figure, size_mw: Figure, all_sizes_mw: Figure) -> Figure:
    """The chosen upgrades of a constraint share its added overload by their size."""
    return need_mw * size_mw / all_sizes_mw


@dataclass
class Plan:
    chosen: dict[str, Candidate]
    relieving: dict[Constraint, list[Candidate]]
    """The chosen upgrades of each binding constraint. It has none if the candidates cannot relieve it."""


def _relieves(candidate: Candidate) -> frozenset[str]:
    return frozenset(name.casefold() for name in candidate.constraints)


def choose(run: Run, constraints: Sequence[Constraint], when: str = "") -> Plan:
    """`when` tells which study a warning is about, if it is not the one in the results."""
    binding, candidates = [one for one in constraints if one.shares], run[Candidate].ordered()
    options = [Option(one.cost.value, one.mw.value, _relieves(one), one.alternative) for one in candidates]
    names = {one.name.casefold(): one.name for one in binding}
    needs: dict[str, Fraction] = {}
    for one in binding if candidates else ():
        needs[one.name.casefold()] = max(one.need_mw.value, needs.get(one.name.casefold(), Fraction()))
    hopeless = [[name] for name, mw in needs.items() if sum(one.mw for one in options if name in one.relieves) < mw]
    while True:
        for clash in hopeless:
            _warn(run, {names[name]: needs.pop(name) for name in clash}, when)
        if (positions := cheapest(options, needs)) is not None:
            break
        hopeless = [conflict(options, needs)]
    chosen = [candidates[at] for at in positions]
    relieving = {
        one: [upgrade for upgrade in chosen if one.name.casefold() in _relieves(upgrade) & needs.keys()]
        for one in binding
    }
    return Plan({upgrade.candidate: upgrade for upgrade in chosen}, relieving)


def _warn(run: Run, needs: dict[str, Fraction], when: str) -> None:
    wanted = listed([f"{show(mw, MW, 3)} on {name}" for name, mw in needs.items()])
    message = f"No set of candidates gives {wanted}{when}. The upgrades and their cost leave that out. Add a candidate."
    place: Place = run[Candidate].parts[0].place
    run.findings.add(UNRELIEVED.at(place, message))


def _most(figures: Sequence[Figure]) -> Figure:
    return greater(*figures) if len(figures) > 1 else figures[0]


def add_upgrades(results: Results, plan: Plan) -> None:
    for name, upgrade in plan.chosen.items():
        carried = {
            one: carried_mw(one.need_mw, upgrade.mw, total((other.mw for other in others), MW))
            for one, others in plan.relieving.items()
            if any(other.candidate == name for other in others)
        }
        # The impacts must add up to the use as they are written, or `allocate` could miss a threshold by a hair.
        used = rounded(_most(list(carried.values())), MAX_PLACES).named("used MW", _SECTION)
        claims: dict[Applicant, list[Figure]] = {}
        for one, mw in carried.items():
            for applicant, impact in one.impacts.items():
                claims.setdefault(applicant, []).append(mw * impact / one.whole_mw)
        weights = {one.name: _most(mws).named("greatest claim", _SECTION, MW) for one, mws in claims.items()}
        whole = total(weights.values(), MW).named("all claims", _SECTION)
        parts = apportion({who: used * weight / whole for who, weight in weights.items()}, MAX_PLACES, "use", _SECTION)
        for project, part in parts.items():
            results.add(outputs.IMPACTS, {"project": project, "upgrade": name, "mw": part.amount})
        given = {"category": upgrade.category, "owner": upgrade.owner, "incremental_tccs": upgrade.incremental_tccs}
        figures = {"cost": upgrade.cost, "size_mw": upgrade.mw, "used_mw": used}
        relieves = "; ".join(dict.fromkeys(one.name for one in carried))
        results.add(outputs.UPGRADES, {"upgrade": name, "relieves": relieves, **given, **figures})
    for row in results.tables[TRANSFER_LIMITS]:
        restoring = (ups for one, ups in plan.relieving.items() if one.name == row.values["interface"] and ups)
        row.values["upgrade"] = next((ups[0].candidate for ups in restoring), None)
