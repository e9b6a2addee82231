"""`allocate`, from checked input to results."""

from ...core.figure import total
from ...core.names import listed
from ...core.results import Chart, Results, View
from ...core.units import USD
from ...running.command import Command, Run
from ...running.stages import require_table
from . import outputs
from .changes import add_changes
from .checks import check
from .class_year import ClassYear
from .interface_results import add_external_rights, add_no_harm
from .party_results import add_owners, add_projects
from .tables import TABLES, ExternalRequest, Impact, Project, Settings, Upgrade
from .upgrade_results import add_lses, add_reconciliation, add_upgrades


def _check(run: Run) -> None:
    # One of the two without the other is more likely a forgotten file than a Class Year without upgrades.
    if len(run[Upgrade]) and not run[Impact].parts:
        require_table(run, Impact, why="to share the upgrades among the projects")
    if len(run[Impact]):
        require_table(run, Upgrade, why="for the upgrades that the impacts name")
    check(run)


def _calculate(run: Run) -> None:
    results, settings = run.results, run.settings(Settings)
    year_named = "" if settings.class_year is None else f" {settings.class_year}"
    results.title = f"Class Year{year_named} cost allocation"
    withdrawn, dropped = ({name.casefold() for name in names or ()} for names in (settings.withdrawn, settings.without))
    if settings.withdrawn:
        results.remarks.append(f"Left out, since they have withdrawn: {listed(list(settings.withdrawn))}.")
    year = ClassYear(run, withdrawn | dropped)
    add_upgrades(results, year, outputs.UPGRADES, outputs.SHARES)
    add_projects(run, year, add_external_rights(run, year))
    add_owners(results, year)
    add_reconciliation(results, year, add_lses(run, year))
    add_no_harm(run)
    _headlines(results, year)
    if dropped - withdrawn:
        add_changes(run, ClassYear(run, withdrawn), year)
    else:
        _views(results)


def _headlines(results: Results, year: ClassYear) -> None:
    upgrades = year.allocations.values()
    always = {
        "Cost of the upgrades": [one.cost for one in upgrades],
        "Paid by developers": [one.developers_cost for one in upgrades],
    }
    if_any = {
        "Funded by LSEs, on upgrades to be built": [u.remainder_cost for u in upgrades if u.lses_pay and u.triggered],
        "Left to LSEs and later developers (indicative)": [
            u.remainder_cost for u in upgrades if u.lses_pay and not u.triggered
        ],
        "On upgrades that no project uses": [
            u.remainder_cost for u in upgrades if not (u.lses_pay or u.fully_allocated)
        ],
        "Still missing to trigger construction": [
            u.missing for u in upgrades if u.missing is not None and not u.triggered
        ],
        "Elective extras, on top of these": [election.extra_cost for election in year.elections.values()],
    }
    shown = always | {label: figures for label, figures in if_any.items() if figures}
    results.headlines += [(label, total(figures, USD)) for label, figures in shown.items()]


def _views(results: Results) -> None:
    upgrades = View(
        "Upgrades", outputs.UPGRADES, ("upgrade", "usage", "developers_cost", "remainder_cost", "build_triggered")
    )
    projects = View(
        "Projects",
        outputs.PROJECTS,
        ("project", "developer", "requested_cris_mw", "total_cost", "cost_per_kw"),
        "total_cost",
    )
    results.views += [upgrades, projects]
    results.charts.append(
        Chart("Who pays for each upgrade", upgrades, "upgrade", ("developers_cost", "remainder_cost"), "stacked bar")
    )


COMMAND = Command(
    name="allocate",
    tariff="Follows OATT Attachment S 25.7 as written for Class Years, which Cluster Studies have since replaced.",
    settings=Settings,
    tables=TABLES,
    needs=((Project, ExternalRequest),),
    outputs=outputs.OUTPUTS,
    home=__file__,
    samples=("classyear.xlsx",),
    check=_check,
    calculate=_calculate,
)
