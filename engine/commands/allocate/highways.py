"""A Highway upgrade's two thresholds, and what earlier Class Years paid toward it (OATT 25.7.12)."""

from ...core.apportion import whole_cents
from ...core.figure import Figure, greater, rounded_up
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import USD
from ...running.command import Run
from ...running.stages import each
from .readings import EARLIER_FUNDING, TRIGGER
from .tables import HIGHWAY, Upgrade

FUNDING_INVALID = Code("funding-invalid", "error", "Earlier funding exceeds an upgrade, or is not for a Highway.")
ESTIMATE_OUTDATED = Code("estimate-outdated", "warning", "A later Class Year may be billed on an earlier estimate.")
CONSTRUCTION = "OATT 25.7.12.3.1"


@rule("OATT 25.7.12.1")
def reaches_threshold(usage: Figure, threshold: Figure) -> Figure:
    """From the threshold up, the Class Year pays for all of a Highway upgrade."""
    return usage >= threshold


@each(Upgrade)
def highway_has_a_size(run: Run, upgrade: Upgrade) -> None:
    if upgrade.category == HIGHWAY:
        upgrade.need(Upgrade.size_mw, "for a Highway's 90% test")


@rule("OATT 25.7.12.2", USD)
def developers_contribution(cost: Figure, used_mw: Figure, size_mw: Figure) -> Figure:
    """What the projects pay together below the threshold, before rounding."""
    return cost * used_mw / size_mw


@rule(CONSTRUCTION, None, TRIGGER)
def build_triggered(contribution: Figure, current_cost: Figure, threshold: Figure) -> Figure:
    """A Highway upgrade is built once developers have covered enough of its latest estimate."""
    return contribution >= threshold * current_cost


@rule(CONSTRUCTION, USD)
def missing_to_trigger(contribution: Figure, current_cost: Figure, threshold: Figure) -> Figure:
    """The least further payment that would have it built."""
    return rounded_up(greater(current_cost * threshold - contribution, 0), 2)


def latest_estimate(upgrade: Upgrade, cost: Figure) -> Figure:
    return cost if upgrade.current_cost is None else whole_cents(upgrade.current_cost)


def funded_earlier(upgrade: Upgrade) -> Figure | None:
    return None if upgrade.funded_cost is None else whole_cents(upgrade.funded_cost)


@rule("OATT 25.7.12.2", USD, EARLIER_FUNDING)
def unpaid_cost(cost: Figure, funded_cost: Figure) -> Figure:
    """What earlier Class Years have paid is not charged again."""
    return cost - funded_cost


@each(Upgrade)
def earlier_funding_fits(run: Run, upgrade: Upgrade) -> None:
    for column, whole, name in (
        (Upgrade.funded_cost, upgrade.cost, "cost"),
        (Upgrade.funded_mw, upgrade.size_mw, "size"),
    ):
        funded = upgrade.data.value(column, upgrade.position)
        if funded is None or not funded > 0:
            continue
        if upgrade.category != HIGHWAY:
            message = "Only a Highway is funded over several Class Years (OATT 25.7.12.2). Clear this: later use of"
            upgrade.report(FUNDING_INVALID, column, f"{message} other upgrades is Headroom, which `ledger` prices.")
        elif whole is not None and funded > whole:
            upgrade.report(
                FUNDING_INVALID, column, f"{funded} is above the upgrade's {name} of {whole}. Correct either."
            )
        elif column is Upgrade.funded_mw:
            upgrade.need(Upgrade.funded_cost, "with funded_mw")


@each(Upgrade)
def later_class_year_pays_on_its_own_estimate(run: Run, upgrade: Upgrade) -> None:
    cost, latest, funded, size = upgrade.cost, upgrade.current_cost, upgrade.funded_cost, upgrade.size_mw
    if latest is None or funded is None or size is None or not funded > 0 or latest.value == cost.value:
        return
    # Earlier developers who paid at another rate show that `cost` has been renewed since.
    if upgrade.funded_mw is None or abs(funded.value - (cost * upgrade.funded_mw / size).value) < 1:
        message = (
            f"Later developers pay on a current estimate (OATT 25.7.12.2), but the bills rest on {cost}, or "
            f"{cost / size.value} for each MW, and not on {latest}. If cost is an earlier Class Year's estimate, "
            "enter this one's."
        )
        upgrade.report(ESTIMATE_OUTDATED, Upgrade.cost, message)


CHECKS = (highway_has_a_size, earlier_funding_fits, later_class_year_pays_on_its_own_estimate)
