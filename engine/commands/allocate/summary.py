"""What the terminal and the Summary sheet show first: the totals, and the bills by developer."""

from ...core.figure import Figure, total, where
from ...core.results import Chart, Results, View
from ...core.units import USD
from .class_year import ClassYear, if_built
from .lses import current_remainder
from .party_results import DeveloperRow, ProjectRow
from .upgrade_results import UpgradeRow


def add_headlines(year: ClassYear) -> None:
    """Those about Highways show even at zero, since an edit in the workbook can move dollars between them."""
    upgrades, highways = [one.allocation for one in year.upgrades.values()], year.highways
    always = {
        "Cost of the upgrades": [one.cost for one in upgrades],
        "Paid by developers": [one.developers_cost for one in upgrades],
    }
    revised = any(one.upgrade.current_cost is not None for one in highways)
    if_any: dict[str, list[Figure]] = {
        "Paid by earlier Class Years": [one.funded_cost for one in upgrades if one.funded_cost is not None],
        "Funded by LSEs, on upgrades to be built": [if_built(one, one.remainder_cost) for one in highways],
        "Left to LSEs and later developers (indicative)": [
            where(one.terms.triggered, 0, one.remainder_cost) for one in highways
        ],
        "Left to LSEs in all, at the latest estimates": [current_remainder(one) for one in highways if revised],
        "On upgrades that no project uses": [one.remainder_cost for one in upgrades if one.terms.basis is None],
        "Still missing to trigger construction": [
            one.terms.missing for one in upgrades if one.terms.missing is not None
        ],
        "Elective extras, on top of these": [one.election.extra_cost for one in year.upgrades.values() if one.election],
    }
    shown = always | {label: figures for label, figures in if_any.items() if figures}
    year.run.results.headlines += [(label, total(figures, USD)) for label, figures in shown.items()]


def add_views(results: Results) -> None:
    firm, upgrade, project = DeveloperRow, UpgradeRow, ProjectRow
    paying = firm.requested_cris_mw, firm.total_cost, firm.cost_per_kw
    bills = View.of("Bills by developer", firm, firm.developer, *paying, firm.incremental_tccs, largest=firm.total_cost)
    costs = upgrade.developers_cost, upgrade.remainder_cost
    upgrades = View.of("Upgrades", upgrade, upgrade.upgrade, upgrade.usage, *costs, upgrade.build_triggered)
    upgrades = upgrades.calling(developers_cost="Developers pay", remainder_cost="Left to others")
    names = project.project, project.name, project.developer
    projects = View.of("Projects", project, *names, *paying, largest=project.total_cost)
    results.views += [bills, upgrades, projects]
    charts = (
        Chart("What each developer pays", bills, "developer", ("total_cost",)),
        Chart("Who pays for each upgrade", upgrades, "upgrade", ("developers_cost", "remainder_cost"), "stacked bar"),
    )
    add_charts(results, *charts)


def add_charts(results: Results, *charts: Chart) -> None:
    """Those that have more than one bar."""
    results.charts += [chart for chart in charts if len(results.tables[chart.view.output]) > 1]
