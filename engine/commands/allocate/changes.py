"""`--without`: the Class Year before and after some projects drop out."""

from ...core.figure import constant
from ...core.names import listed
from ...core.results import Chart, View
from ...core.units import USD
from ...running.command import Run
from . import outputs
from .class_year import SECTION, ClassYear
from .shares import Allocation
from .tables import HIGHWAY
from .upgrade_results import add_upgrades


def add_changes(run: Run, before: ClassYear, after: ClassYear) -> None:
    results = run.results
    add_upgrades(results, before, outputs.UPGRADES_BEFORE, outputs.SHARES_BEFORE)
    for project, bill in before.bills.items():
        stays = project in after.bills
        was, now = bill.total_cost, after.bills[project].total_cost if stays else constant(0, USD)
        names = {"project": project, "developer": before.developer_of[project], "dropped": not stays}
        costs = {"cost_before": was, "cost_after": now, "change": now - was}
        results.add(outputs.PROJECT_CHANGES, {**names, **costs}, section=SECTION)
    for name, old in before.allocations.items():
        new = after.allocations[name]
        values = {
            "upgrade": name,
            "usage_before": old.usage,
            "usage_after": new.usage,
            "developers_cost_before": old.developers_cost,
            "developers_cost_after": new.developers_cost,
            "triggered_before": old.triggered,
            "triggered_after": new.triggered,
            "crosses": _crossings(run, old, new),
        }
        results.add(outputs.UPGRADE_CHANGES, values)
    dropped = listed([project for project in before.bills if project not in after.bills])
    results.title += f", without {dropped}"
    results.remarks.append(
        f"These results leave out {dropped}. The upgrades, their costs and the other impacts are held fixed, as are "
        "the no-harm tests: a restudy by the ISO may change them or find an upgrade no longer needed."
    )
    costs_view = View(
        "What each project pays", outputs.PROJECT_CHANGES, ("project", "cost_before", "cost_after", "change"), "change"
    )
    upgrades = ("upgrade", "usage_before", "usage_after", "triggered_after", "crosses")
    results.views += [costs_view, View("Upgrades before and after", outputs.UPGRADE_CHANGES, upgrades)]
    results.charts.append(Chart("Cost before and after", costs_view, "project", ("cost_before", "cost_after")))


def _crossings(run: Run, old: Allocation, new: Allocation) -> str | None:
    crossed = []
    if old.upgrade.category == HIGHWAY:
        if old.fully_allocated and not new.fully_allocated:
            crossed.append(f"below {run.parameters['highway_threshold']} usage")
        if old.triggered and not new.triggered:
            crossed.append(f"below the {run.parameters['construction_threshold']} trigger")
    if old.used_mw > 0 and not new.used_mw > 0:
        crossed.append("no longer used")
    return "; ".join(crossed) or None
