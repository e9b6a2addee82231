"""Who pays for one upgrade, who gets its TCCs, and whether it is built (OATT 25.7.1, 25.7.2, 25.7.9, 25.7.12)."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...core.apportion import Part, apportion
from ...core.figure import Figure, cents, constant, greater, rounded_up, total
from ...core.parameters import Parameters
from ...core.readings import ROUND_ONCE
from ...core.rules import rule
from ...core.units import COUNT, MW, RATIO, USD
from .notes import LSE_ESTIMATE, NO_PAYER, TRIGGER, USAGE
from .tables import BYWAY, HIGHWAY, OTHER_INTERFACE, Upgrade

_SECTIONS = {BYWAY: "OATT 25.7.2.1", HIGHWAY: "OATT 25.7.2.2", OTHER_INTERFACE: "OATT 25.7.2.3"}


@rule("OATT 25.7.1", MW, USAGE)
def used_mw(impacts_mw: list[Figure]) -> Figure:
    """Only the projects that load an upgrade use it."""
    return total((mw for mw in impacts_mw if mw > 0), MW)


@rule("OATT 25.7.12.1", RATIO)
def usage(used_mw: Figure, size_mw: Figure) -> Figure:
    """The part of an upgrade that the Class Year needs."""
    return used_mw / size_mw


@rule("OATT 25.7.12.1")
def reaches_threshold(usage: Figure, threshold: Figure) -> Figure:
    """From the threshold up, the Class Year pays for all of a Highway upgrade."""
    return usage >= threshold


@rule("OATT 25.7.2.1", USD)
def byway_share(cost: Figure, impact_mw: Figure, used_mw: Figure) -> Figure:
    """Projects pay for all of a Byway upgrade, pro rata."""
    return cost * impact_mw / used_mw


@rule("OATT 25.7.9", USD)
def other_interface_share(cost: Figure, degradation_mw: Figure, total_degradation_mw: Figure) -> Figure:
    """Projects pay all of the cost of restoring an Other Interface, by the MW that each takes from it."""
    return cost * degradation_mw / total_degradation_mw


@rule("OATT 25.7.12.1", USD)
def full_highway_share(cost: Figure, impact_mw: Figure, used_mw: Figure) -> Figure:
    """At or above the threshold, projects pay for all of a Highway upgrade, pro rata."""
    return cost * impact_mw / used_mw


@rule("OATT 25.7.12.2", USD)
def highway_share(cost: Figure, impact_mw: Figure, size_mw: Figure) -> Figure:
    """Below the threshold, a project pays only for the part of the upgrade that it uses."""
    return cost * impact_mw / size_mw


@rule("OATT 25.7.12.2", USD)
def developers_contribution(cost: Figure, used_mw: Figure, size_mw: Figure) -> Figure:
    """What the projects pay together below the threshold, before rounding."""
    return cost * used_mw / size_mw


@rule("OATT 25.7.12.3.1", None, TRIGGER)
def build_triggered(contribution: Figure, current_cost: Figure, threshold: Figure) -> Figure:
    """A Highway upgrade is built once developers have covered enough of its latest estimate."""
    return contribution >= threshold * current_cost


@rule("OATT 25.7.12.3.1", USD)
def missing_to_trigger(contribution: Figure, current_cost: Figure, threshold: Figure) -> Figure:
    """The least further payment that would have it built."""
    return rounded_up(greater(current_cost * threshold - contribution, 0), 2)


@rule("OATT 25.7.2", COUNT)
def tcc_share(award: Figure, mw: Figure, funded_mw: Figure) -> Figure:
    """Incremental TCCs follow each party's part of the cost, which is its part of the MW that are paid for."""
    return award * mw / funded_mw


_PRO_RATA = {BYWAY: byway_share, OTHER_INTERFACE: other_interface_share, HIGHWAY: full_highway_share}


@dataclass(frozen=True)
class Allocation:
    """One upgrade, shared out. In `costs` and `tccs`, the name None stands for the remainder."""

    upgrade: Upgrade
    cost: Figure
    impacts_mw: Mapping[str, Figure]
    used_mw: Figure
    usage: Figure | None
    fully_allocated: Figure
    costs: Mapping[str | None, Part]
    tccs: Mapping[str | None, Part]
    developers_cost: Figure
    remainder_cost: Figure
    triggered: Figure
    missing: Figure | None
    owner_tccs: Figure | None

    @property
    def lses_pay(self) -> bool:
        return self.upgrade.category == HIGHWAY and not self.fully_allocated


def whole_cents(amount: Figure) -> Figure:
    """An estimate with fractions of a cent, as formulas leave them, is rounded before it is split."""
    if (amount.value * 100).denominator == 1:
        return amount
    return cents(amount).named("cost in whole cents", readings=[ROUND_ONCE])


def allocate_upgrade(upgrade: Upgrade, impacts_mw: Mapping[str, Figure], parameters: Parameters) -> Allocation:
    cost, size, award = whole_cents(upgrade.cost), upgrade.size_mw, upgrade.incremental_tccs
    section = _SECTIONS[upgrade.category]
    users = {project: mw for project, mw in impacts_mw.items() if mw > 0}
    used = used_mw(list(users.values()))
    part_used = None if size is None else usage(used, size)
    if upgrade.category == HIGHWAY and part_used is not None:
        in_full = reaches_threshold(part_used, parameters["highway_threshold"])
    else:
        in_full = (used > 0).named("fully allocated", section, readings=[] if users else [NO_PAYER])

    exact: dict[str | None, Figure] = {}
    funded: dict[str | None, Figure] = dict(users.items())
    missing = None
    if upgrade.category == HIGHWAY and size is not None and not in_full:
        section, funded_mw = "OATT 25.7.12.2", size
        exact |= {project: highway_share(cost, mw, size).given(in_full) for project, mw in users.items()}
        contribution = developers_contribution(cost, used, size)
        readings = [LSE_ESTIMATE] if users else [LSE_ESTIMATE, NO_PAYER]
        exact[None], funded[None] = (cost - contribution).resting_on(*readings), size - used
        terms = (
            contribution,
            cost if upgrade.current_cost is None else upgrade.current_cost,
            parameters["construction_threshold"],
        )
        triggered, missing = build_triggered(*terms), missing_to_trigger(*terms)
        if not users:
            triggered = (used > 0).named("build triggered", "OATT 25.7.12.3.1", readings=[NO_PAYER])
    else:
        section, funded_mw = "OATT 25.7.12.1" if upgrade.category == HIGHWAY else section, used
        reasons = [in_full] if upgrade.category == HIGHWAY else []
        exact |= {project: _PRO_RATA[upgrade.category](cost, mw, used).given(*reasons) for project, mw in users.items()}
        triggered = in_full.named("build triggered", section, readings=[TRIGGER])

    costs = apportion(exact, 2, "cost", section)
    tccs = {}
    if award is not None:
        exact_tccs = {name: tcc_share(award, mw, funded_mw) for name, mw in funded.items()}
        tccs = apportion(exact_tccs, 0, "Incremental TCCs", "OATT 25.7.2")
    paid = total((costs[project].amount for project in users), USD).named("developers cost", section)
    remainder = costs[None].amount if None in costs else (cost - paid).named("remainder cost", section)
    owner_tccs = None if award is None else tccs[None].amount if None in tccs else constant(0, COUNT)
    return Allocation(
        upgrade,
        cost,
        impacts_mw,
        used,
        part_used,
        in_full,
        costs,
        tccs,
        paid,
        remainder,
        triggered,
        missing,
        owner_tccs,
    )


@rule("OATT 25.7.1", USD, USAGE)
def no_share() -> Figure:
    """A project that does not load an upgrade pays nothing toward it."""
    return constant(0, USD)
