"""What the Summary leads with: how much is deliverable, what stops the rest, and what removing that costs."""

from ...core.figure import Figure, total
from ...core.names import counted, listed
from ...core.results import Chart, Results, View
from ...core.units import MW, USD
from ...running.command import Run
from ..allocate.tables import ACCEPT
from .network.outputs import ExchangeFactorRow, TccRow, TransferLimitRow
from .outputs import ChangeRow, ConstraintRow, ProjectRow, UpgradeRow
from .tables import Candidate


def cost(results: Results) -> Figure:
    return total((row.cost for row in results.rows(UpgradeRow)), USD)


def add_headlines(run: Run) -> None:
    results, projects = run.results, run.results.rows(ProjectRow)
    results.headlines += [
        ("Deliverable without upgrades", total((row.deliverable_mw for row in projects), MW)),
        ("CRIS requested", total((row.requested_cris_mw for row in projects), MW)),
    ]
    if len(run[Candidate]):
        results.headlines += [
            ("CRIS with the upgrades chosen", total((row.cris_mw for row in projects), MW)),
            ("Cost of the upgrades chosen", cost(results)),
        ]
    elif limits := list(dict.fromkeys(r.limited_by for r in projects if r.limited_by and r.decision == ACCEPT)):
        results.remarks.append(f"No upgrade relieves {listed(limits, most=5)}. Add candidates, to find that cost.")
    if projects:
        results.remarks.append(
            f"The study has only the {counted(len(projects), 'request')} given. Any other project of the Class Year "
            "would take a part of the room."
        )


def add_views(run: Run) -> None:
    results, project, constraint = run.results, ProjectRow, ConstraintRow
    short = any(row.cris_mw < row.requested_cris_mw for row in results.rows(project)) and len(run[Candidate]) > 0
    projects = View.of(
        "Deliverable MW by project",
        project,
        project.project,
        project.deliverable_mw,
        project.undeliverable_mw,
        project.limited_by,
        *[project.cris_mw] * short,
        largest=project.undeliverable_mw,
    )
    constraints = View.of(
        "Constraints",
        constraint,
        constraint.constraint,
        *(constraint.shift, constraint.contingency) * bool(run.attachments),
        constraint.flow_mw,
        constraint.limit_mw,
        constraint.added_overload_mw,
        largest=constraint.added_overload_mw,
    )
    upgrade, transfer, factor = UpgradeRow, TransferLimitRow, ExchangeFactorRow
    results.views += [
        View("Before and after", ChangeRow.output, tuple(field.name for field in ChangeRow.output.fields[1:])),
        projects,
        View.of("Upgrades", upgrade, upgrade.upgrade, upgrade.category, upgrade.size_mw, upgrade.used_mw, upgrade.cost),
        constraints,
        View.of(
            "No-harm tests (a Highway fails only if the LOLE rises too)",
            transfer,
            transfer.interface,
            transfer.degradation_mw,
            transfer.allowed_mw,
            transfer.passes,
            transfer.upgrade,
        ),
        View.of("Locality Exchange Factors", factor, factor.area, factor.control_area, factor.exchange_factor),
        View.of(
            "Incremental TCCs", TccRow, TccRow.expansion, TccRow.poi, TccRow.pow, TccRow.summer_tccs, TccRow.winter_tccs
        ),
    ]
    if len(results.tables[project.output]) > 1:
        series = ("deliverable_mw", "undeliverable_mw")
        results.charts.append(
            Chart("How much of each request is deliverable", projects, "project", series, "stacked bar")
        )
    if len(results.tables[constraint.output]) > 1 and not run.attachments:
        results.charts.append(Chart("Flows against limits", constraints, "constraint", ("flow_mw", "limit_mw")))
