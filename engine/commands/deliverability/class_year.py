"""One study of a Class Year: its tests, each request's Deliverable MW, and the upgrades that deliver the rest."""

from ...core.figure import Figure
from ...core.frozen import frozen
from ...core.results import Results
from ...running.command import Run
from ..allocate.tables import ACCEPT, DELIVERABLE
from . import zonal
from .applicants import Applicant, Round, regions
from .constraints import Constraint, Tested
from .outputs import DeliverableRow, ProjectImpactRow, ProjectRow
from .room import deliverable_mw, stops
from .tables import Candidate, ExternalRequest
from .upgrades import Plan, add_upgrades, choose


@frozen
class Screening:
    constraints: list[Constraint]
    deliverable_mw: dict[Applicant, Figure]
    limited_by: dict[Applicant, str]


def _test(run: Run, round: Round, results: Results | None = None) -> Tested:
    """With no `results`, the rows are not wanted."""
    results = results or Results.of(run.command.outputs)
    if not run.attachments:
        return zonal.study(run, round, results)
    from .network import shifts, transfers

    tested, harms = shifts.study(run, round, results), list(transfers.study(run, round, results))
    return Tested([*tested.constraints, *harms], [*tested.limits, *harms])


def screen(run: Run, round: Round, results: Results | None = None) -> Screening:
    tested, step = _test(run, round, results), run.parameters["cris_step_mw"]
    stopped = stops(round.asking, tested.limits)
    fitting = {one: stopped[one].derated_mw[one] if one in stopped else one.derated_mw for one in round.asking}
    return Screening(
        tested.constraints,
        {one: deliverable_mw(mw, one.ucdf, step) for one, mw in fitting.items()},
        {one: stop.constraint for one, stop in stopped.items()},
    )


def _plan(run: Run, round: Round, found: Screening, when: str) -> tuple[Plan, set[Applicant]]:
    """The upgrades, and the projects that none makes deliverable.

    Those get only their Deliverable MW, so the others are studied again beside that much, and pay for no more.
    """
    plan, stuck = choose(run, found.constraints, when), set[Applicant]()
    while plan.unrelieved:
        loading = {one for constraint in plan.unrelieved for one in constraint.impacts}
        stuck |= loading
        round = round.holding({one: mw for one, mw in found.deliverable_mw.items() if one in loading})
        plan = choose(run, _test(run, round).constraints, when)
    return plan, stuck


def study(run: Run, round: Round, results: Results, when: str = "") -> None:
    """Test a Class Year and choose its upgrades. `when` names a study that is not the one in the results."""
    found = screen(run, round, results)
    plan, stuck = _plan(run, round, found, when) if len(run[Candidate]) else (Plan([], {}, []), set(found.limited_by))
    for one in sorted((*round.asking, *round.held), key=lambda one: one.order):
        for constraint in (constraint for constraint in found.constraints if one in constraint.shares):
            results.put(
                ProjectImpactRow(
                    project=one.name,
                    constraint=constraint.name,
                    shift=constraint.shift or None,
                    impact_mw=constraint.impacts[one],
                    deliverable_derated_mw=constraint.shares[one],
                )
            )
        _add_project(run, results, one, found, relieved=one not in stuck or one not in found.limited_by)
    add_upgrades(run, results, plan)


def _add_project(run: Run, results: Results, one: Applicant, found: Screening, relieved: bool) -> None:
    deliverable, accepts = found.deliverable_mw.get(one, one.tested_mw), one in found.deliverable_mw
    limited_by = found.limited_by.get(one) if accepts or deliverable >= one.requested_mw else "its decision"
    if accepts and not limited_by and isinstance(one.row, ExternalRequest) and one.tested_mw < one.requested_mw:
        limited_by = f"import limit of {one.row.interface}"
    cris = one.tested_mw if relieved else deliverable
    results.put(
        ProjectRow(
            project=one.name,
            developer=one.developer,
            capacity_region=run.once(regions)[one.row.zone],
            requested_cris_mw=one.requested_mw,
            derated_mw=one.derated_mw,
            deliverable_mw=deliverable,
            undeliverable_mw=(one.requested_mw - deliverable).named("undeliverable MW", "OATT 25.7.8.2.3"),
            limited_by=limited_by,
            deliverable_with_upgrades=bool(cris >= one.requested_mw),
            decision=ACCEPT if accepts else DELIVERABLE,
            cris_mw=cris.named("CRIS obtained", "OATT 25.7.4"),
        )
    )
    results.put(
        DeliverableRow(
            project=one.name, deliverable_mw=deliverable, deliverable_with_upgrades=relieved, studied_mw=one.tested_mw
        )
    )
