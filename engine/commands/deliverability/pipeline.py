"""`deliverability`, from checked input to results."""

from collections.abc import Sequence

from ...core.figure import Figure, lesser, total
from ...core.names import listed
from ...core.results import Chart, Results, View
from ...core.units import MW, USD
from ...running.command import Command, Run
from . import checks, outputs, zonal
from .applicants import Applicant, applicants, regions
from .constraints import Constraint, deliverable_mw
from .network.outputs import EXCHANGE_FACTORS, INCREMENTAL_TCCS, NETWORK_OUTPUTS, SPLITS, TRANSFER_LIMITS
from .network.tables import NETWORK_TABLES, Exchange, TccRequest
from .tables import TABLES, Candidate, Settings, Zone
from .upgrades import Plan, add_upgrades, choose

_OUTPUTS = (*outputs.OUTPUTS, *NETWORK_OUTPUTS)
_SECTION = "OATT 25.7.8.2.3"
_SCREENING = "This is a DC screening study on your own data. It is not the ISO's Class Year Deliverability Study."


def _check(run: Run) -> None:
    checks.check(run)
    if run.attachments:
        from .network.model import network

        run.findings.stop_if_refused()
        run.once(network)


def _study(run: Run, tested: Sequence[Applicant], results: Results, when: str = "") -> Plan:
    """Test a Class Year and choose its upgrades."""
    if run.attachments:
        from .network import shifts, transfers

        constraints = [*shifts.study(run, tested, results), *transfers.study(run, tested, results)]
    else:
        constraints = zonal.study(run, tested, results)
    plan = choose(run, constraints, when)
    for one in tested:
        _add_project(run, results, one, [constraint for constraint in constraints if one in constraint.shares], plan)
    add_upgrades(results, plan)
    return plan


def _add_project(run: Run, results: Results, one: Applicant, binding: list[Constraint], plan: Plan) -> None:
    for constraint in binding:
        names = {"project": one.name, "constraint": constraint.name, "shift": constraint.shift or None}
        figures = {"impact_mw": constraint.impacts[one], "deliverable_derated_mw": constraint.shares[one]}
        results.add(outputs.PROJECT_IMPACTS, {**names, **figures})
    tightest = min(binding, key=lambda constraint: constraint.shares[one].value, default=None)
    least = lesser(one.derated_mw, *(constraint.shares[one] for constraint in binding)) if binding else one.derated_mw
    deliverable = deliverable_mw(least, one.ucdf, run.parameters["cris_step_mw"])
    row = {
        "project": one.name,
        "developer": one.developer,
        "capacity_region": run.once(regions)[one.row.zone],
        "requested_cris_mw": one.requested_mw,
        "derated_mw": one.derated_mw,
        "deliverable_mw": deliverable,
        "undeliverable_mw": (one.requested_mw - deliverable).named("undeliverable MW", _SECTION),
        "limited_by": tightest and tightest.name,
        "deliverable_with_upgrades": all(plan.relieving[constraint] for constraint in binding),
    }
    results.add(outputs.PROJECTS, row)


def _add_changes(results: Results, before: Results) -> None:
    for kind, output, column, headings in (
        ("project", outputs.PROJECTS, "deliverable_mw", ("deliverable_before_mw", "deliverable_after_mw")),
        ("upgrade", outputs.UPGRADES, "cost", ("cost_before", "cost_after")),
    ):
        sides = [{row.values[kind]: row.values[column] for row in one.tables[output]} for one in (before, results)]
        for name in {**sides[0], **sides[1]}:
            figures = {heading: side.get(name) for heading, side in zip(headings, sides, strict=True)}
            results.add(outputs.CHANGES, {"kind": kind, "name": name, **figures})


def _cost(results: Results) -> Figure:
    return total(results.figures(outputs.UPGRADES, "cost"), USD)


def _class_year(run: Run) -> None:
    results, settings, everyone = run.results, run.settings(Settings), applicants(run)
    if settings.class_year is None:
        results.title = "Deliverability screening"
        results.remarks.append("No class_year was given, so four Capacity Regions were tested. allocate needs one.")
    else:
        results.title = f"Class Year {settings.class_year} deliverability screening"
    dropped = [one for one in everyone if one.name.casefold() in map(str.casefold, settings.withdrawn or ())]
    plan = _study(run, [one for one in everyone if one not in dropped], results)
    for label, column in (("CRIS requested", "requested_cris_mw"), ("Deliverable without upgrades", "deliverable_mw")):
        results.headlines.append((label, total(results.figures(outputs.PROJECTS, column), MW)))
    if len(run[Candidate]):
        results.headlines.append(("Cost of the upgrades chosen", _cost(results)))
    if unrelieved := list(dict.fromkeys(one.name for one, upgrades in plan.relieving.items() if not upgrades)):
        some = listed([*unrelieved[:5], *[f"{len(unrelieved) - 5} more"] * (len(unrelieved) > 5)])
        results.remarks.append(f"No upgrade relieves {some}. Add candidates, to find what that would cost.")
    if dropped:
        _study(run, everyone, before := Results.of(_OUTPUTS), " with every project in")
        _add_changes(results, before)
        results.headlines += [("Their cost with every project", _cost(before))] * bool(len(run[Candidate]))
        results.remarks.append(
            f"Without {listed([one.name for one in dropped])}: the upgrades were chosen again. Only the new ones go "
            "on to allocate, so for the earlier bills allocate a study with every project."
        )


def _calculate(run: Run) -> None:
    results = run.results
    results.title = "Network screening"
    results.remarks.append(_SCREENING)
    if len(run[Zone]):
        _class_year(run)
    if run.attachments:
        from .network import exchange, tccs
        from .network.model import network

        for name, buses in run.once(network).splits.items():
            results.add(SPLITS, {"contingency": name, "cuts_off": buses})
        exchange.study(run)
        tccs.study(run)
    projects = View(
        "Projects",
        outputs.PROJECTS,
        ("project", "deliverable_mw", "undeliverable_mw", "limited_by"),
        "undeliverable_mw",
    )
    where = ("constraint", "shift", "contingency") if run.attachments else ("constraint",)
    results.views += [
        projects,
        View(
            "Constraints",
            outputs.CONSTRAINTS,
            (*where, "flow_mw", "limit_mw", "added_overload_mw"),
            "added_overload_mw",
        ),
        View("Upgrades", outputs.UPGRADES, ("upgrade", "category", "size_mw", "used_mw", "cost")),
        View("Before and after", outputs.CHANGES, tuple(field.name for field in outputs.CHANGES.fields[1:])),
        View(
            "Transfer capability",
            TRANSFER_LIMITS,
            ("interface", "atba_transfer_mw", "class_year_transfer_mw", "passes"),
        ),
        View("Locality Exchange Factors", EXCHANGE_FACTORS, ("area", "control_area", "exchange_factor")),
        View("Incremental TCCs", INCREMENTAL_TCCS, ("expansion", "poi", "pow", "summer_tccs", "winter_tccs")),
    ]
    results.charts.append(
        Chart(
            "How much of each request is deliverable",
            projects,
            "project",
            ("deliverable_mw", "undeliverable_mw"),
            "stacked bar",
        )
    )


COMMAND = Command(
    name="deliverability",
    tariff="Follows OATT Attachment S 25.7.8 as written for Class Years, with MST 5.11.6 and OATT 19.2.2.",
    settings=Settings,
    tables=(*TABLES, *NETWORK_TABLES),
    needs=((Zone, Exchange, TccRequest),),
    outputs=_OUTPUTS,
    home=__file__,
    samples=("deliverability.xlsx",),
    check=_check,
    calculate=_calculate,
    attachments=(".raw", ".mat"),
)
