"""`--without`: the Class Year before and after some projects drop out."""

from ...core.figure import Figure, constant
from ...core.names import listed
from ...core.parameters import Parameters
from ...core.results import Chart, Shown, View, shown
from ...core.units import FLAG, RATIO, TEXT, USD
from .class_year import SECTION, ClassYear
from .shares import Allocation
from .upgrade_results import OfProject, OfUpgrade, ShareBefore, UpgradeBefore, add_upgrades

HELD_FIXED_REMARK = (
    "The upgrades, their costs and the impacts of those who stay are held fixed; only the no-harm tests and the import "
    "limits are applied again. A restudy by the ISO may change them, or find an upgrade no longer needed."
)


class ProjectChange(OfProject, table="project_changes"):
    """With `--without` or `--keeping`: what each project pays before and after."""

    dropped: Shown[bool] = shown(FLAG, "Whether it drops out, or keeps only its Deliverable MW.")
    cost_before: Shown[Figure] = shown(USD, "Its total with every project in.")
    cost_after: Shown[Figure] = shown(USD, "Its total once those drop out.")
    change: Shown[Figure] = shown(USD, "After less before.")


class UpgradeChange(OfUpgrade, table="upgrade_changes"):
    """With `--without` or `--keeping`: each upgrade before and after, and the thresholds that it crosses."""

    usage_before: Shown[Figure | None] = shown(RATIO, "Usage with every project in.")
    usage_after: Shown[Figure | None] = shown(RATIO, "Usage once those drop out.")
    developers_cost_before: Shown[Figure] = shown(USD, "What the projects paid.")
    developers_cost_after: Shown[Figure] = shown(USD, "What those left pay.")
    triggered_before: Shown[Figure] = shown(FLAG, "Whether it was to be built.")
    triggered_after: Shown[Figure] = shown(FLAG, "Whether it still is.")
    crosses: Shown[str | None] = shown(TEXT, "The thresholds that it falls below.")


def add_changes(before: ClassYear, after: ClassYear) -> None:
    results = after.run.results
    add_upgrades(before, UpgradeBefore, ShareBefore)
    for name, one in before.present.items():
        dropped = name in after.gone or name in after.keeping
        was, now = before.bill(name).total_cost, constant(0, USD) if dropped else after.bill(name).total_cost
        change = ProjectChange(
            project=name, developer=one.developer, dropped=dropped, cost_before=was, cost_after=now, change=now - was
        )
        results.put(change, section=SECTION)
    for name, shared in before.upgrades.items():
        old, new = shared.allocation, after.shared(name).allocation
        row = UpgradeChange(
            upgrade=name,
            usage_before=old.usage,
            usage_after=new.usage,
            developers_cost_before=old.developers_cost,
            developers_cost_after=new.developers_cost,
            triggered_before=old.terms.triggered,
            triggered_after=new.terms.triggered,
            crosses=crossings(old, new, after.run.parameters),
        )
        results.put(row)
    if gone := [name for name in before.present if name in after.gone]:
        results.title += f", without {listed(gone)}"
        results.remarks.append(f"These results leave out {listed(gone)}.")
    if keeping := [one for name, one in after.present.items() if name in after.keeping]:
        results.title += f", with {listed([one.name for one in keeping])} at Deliverable MW"
        kept = [f"{one.name} keeps {one.sought_mw} of its {one.requested_mw}" for one in keeping]
        results.remarks.append(f"For no upgrade cost, {listed(kept)}.")
    results.remarks.append(HELD_FIXED_REMARK)
    bills, upgrades = ProjectChange, UpgradeChange
    costs = View.of(
        "What each project pays",
        bills,
        bills.project,
        bills.cost_before,
        bills.cost_after,
        bills.change,
        largest=bills.change,
    )
    columns = upgrades.upgrade, upgrades.usage_before, upgrades.usage_after, upgrades.triggered_after, upgrades.crosses
    results.views += [costs, View.of("Upgrades before and after", upgrades, *columns)]
    results.charts.append(Chart("Cost before and after", costs, "project", ("cost_before", "cost_after")))


def crossings(old: Allocation, new: Allocation, parameters: Parameters) -> str | None:
    """The thresholds that lie between two allocations of one upgrade, in words."""
    crossed = []
    if old.open_to_lses and new.open_to_lses:
        for was, now, threshold in (
            (old.terms.in_full, new.terms.in_full, f"{parameters['highway_threshold']} usage"),
            (old.terms.triggered, new.terms.triggered, f"the {parameters['construction_threshold']} trigger"),
        ):
            if bool(was) != bool(now):
                crossed.append(f"{'below' if was else 'up to'} {threshold}")
    if old.used_mw > 0 and not new.used_mw > 0:
        crossed.append("no longer used")
    elif old.terms.basis and not new.terms.basis:
        crossed.append("within the no-harm limit")
    return "; ".join(crossed) or None
