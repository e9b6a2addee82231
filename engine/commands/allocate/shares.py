"""Who pays for one upgrade, and whether it is built: a function for each paragraph (OATT 25.7.2, 25.7.9, 25.7.12)."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ...core.apportion import Part, apportion, whole_cents
from ...core.figure import Figure, constant, total, where
from ...core.frozen import frozen
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import USD
from . import highways
from .readings import EARLIER_FUNDING, LSE_ESTIMATE, NO_HARM_AGAIN, NO_PAYER, TRIGGER, USAGE
from .tables import BYWAY, HIGHWAY, Upgrade
from .usage import usage, used_mw

UNLISTED, EARLIER = " unlisted projects", " earlier Class Years"
"""Payers that are not among the projects. No name read from a cell starts with a space."""
_NOTHING = constant(0, USD)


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


@rule("OATT 25.7.1", USD, USAGE)
def no_share() -> Figure:
    """A project that does not load an upgrade pays nothing toward it."""
    return _NOTHING


@frozen
class Basis:
    """What a paragraph says that projects pay: `cost` × their MW ÷ `mw`, worked by the rule `share`."""

    section: str
    share: Callable[[Figure, Figure, Figure], Figure]
    cost: Figure
    mw: Figure


@dataclass(frozen=True, kw_only=True)
class Terms:
    """How one upgrade is paid for. With no `basis`, no project pays."""

    section: str
    basis: Basis | None
    in_full: Figure
    triggered: Figure
    missing: Figure | None = None
    """What it lacks for the trigger. Only a Highway that LSEs may have to fund has this."""


def _all_of_it(basis: Basis) -> Terms:
    in_full = (basis.mw > 0).named("fully allocated", basis.section, readings=[] if basis.mw > 0 else [NO_PAYER])
    triggered = in_full.named("build triggered", basis.section, readings=[TRIGGER])
    return Terms(section=basis.section, basis=basis if in_full else None, in_full=in_full, triggered=triggered)


def byway(cost: Figure, used: Figure) -> Terms:
    """25.7.2.1: projects pay all of it."""
    return _all_of_it(Basis("OATT 25.7.2.1", byway_share, cost, used))


def other_interface(cost: Figure, degradation: Figure) -> Terms:
    """25.7.2.3: likewise, by the MW that each takes from the interface."""
    return _all_of_it(Basis("OATT 25.7.2.3", other_interface_share, cost, degradation))


def no_longer_needed(passes: Figure) -> Terms:
    """25.7.9: nobody pays to restore an interface that passes its test."""
    needed = (~passes).named("still needed", section := "OATT 25.7.9", readings=[NO_HARM_AGAIN])
    in_full, triggered = (needed.named(label, section) for label in ("fully allocated", "build triggered"))
    return Terms(section=section, basis=None, in_full=in_full, triggered=triggered)


def from_threshold(unpaid: Figure, used: Figure) -> Basis:
    """25.7.12.1: projects pay all that is unpaid of a Highway, by the MW that they use together."""
    return Basis("OATT 25.7.12.1", full_highway_share, unpaid, used)


def below_threshold(cost: Figure, size: Figure) -> Basis:
    """25.7.12.2: they pay by its whole size, and leave the rest."""
    return Basis("OATT 25.7.12.2", highway_share, cost, size)


def _either(test: Figure, then: Basis, otherwise: Basis) -> Basis:
    """The basis that applies, built so that a changed cell in the workbook switches it."""
    chosen = then if test else otherwise
    cost = then.cost
    if cost is not otherwise.cost:
        cost = where(test, then.cost, otherwise.cost).named("cost shared", chosen.section)
    mw = where(test, then.mw, otherwise.mw).named("MW paid for", chosen.section)
    return Basis(chosen.section, lambda *terms: chosen.share(*terms).given(test), cost, mw)


def highway(upgrade: Upgrade, cost: Figure, used: Figure, part_used: Figure, parameters: Parameters) -> Terms:
    """25.7.12: one of the two paragraphs above, and the trigger of 25.7.12.3.1."""
    size, funded = upgrade.need(Upgrade.size_mw, "for a Highway"), highways.funded_earlier(upgrade)
    in_full = highways.reaches_threshold(part_used, parameters["highway_threshold"])
    unpaid, paid = cost, highways.developers_contribution(cost, used, size)
    if funded is not None:
        unpaid = highways.unpaid_cost(cost, funded)
        in_full = (in_full | ((paid >= unpaid) & (used > 0))).named("fully allocated", "OATT 25.7.12.1")
        paid = (paid + funded).named("paid by all developers", highways.CONSTRUCTION, readings=[EARLIER_FUNDING])
    basis = _either(in_full, from_threshold(unpaid, used), below_threshold(cost, size))
    trigger = paid, highways.latest_estimate(upgrade, cost), parameters["construction_threshold"]
    triggered = (in_full | highways.build_triggered(*trigger)).named("build triggered", highways.CONSTRUCTION)
    if not used > 0 and not paid > 0:
        triggered = (used > 0).named("build triggered", highways.CONSTRUCTION, readings=[NO_PAYER])
    missing = where(in_full, 0, highways.missing_to_trigger(*trigger)).named("missing", highways.CONSTRUCTION)
    return Terms(section=basis.section, basis=basis, in_full=in_full, triggered=triggered, missing=missing)


@dataclass(frozen=True, kw_only=True)
class Allocation:
    """One upgrade, shared out."""

    upgrade: Upgrade
    cost: Figure
    funded_cost: Figure | None
    users_mw: Mapping[str, Figure]
    """The positive impacts, which are those that pay."""
    used_mw: Figure
    usage: Figure | None
    terms: Terms
    costs: Mapping[str, Part]
    developers_cost: Figure
    remainder_cost: Figure

    @property
    def open_to_lses(self) -> bool:
        """Whether any remainder is the LSEs', as it is on a Highway that is needed."""
        return self.terms.missing is not None

    @property
    def lses_pay(self) -> bool:
        return self.open_to_lses and not self.terms.in_full


def allocate_upgrade(
    upgrade: Upgrade, impacts_mw: Mapping[str, Figure], parameters: Parameters, restored: Figure | None = None
) -> Allocation:
    """`restored` is the test by which drop-outs have made the upgrade needless, if they have."""
    cost, funded = whole_cents(upgrade.cost), highways.funded_earlier(upgrade)
    users = {project: mw for project, mw in impacts_mw.items() if mw.value > 0}
    used = used_mw(users.values())
    part_used = None if upgrade.size_mw is None else usage(used, upgrade.size_mw)
    if restored is not None:
        terms = no_longer_needed(restored)
    elif upgrade.category == HIGHWAY and part_used is not None:
        terms = highway(upgrade, cost, used, part_used, parameters)
    else:
        terms = (byway if upgrade.category == BYWAY else other_interface)(cost, used)
    costs = _costs(terms.basis, users, used) if terms.basis else {}
    paid = total((part.amount for part in costs.values()), USD).named("developers cost", terms.section)
    rest = (cost if funded is None else highways.unpaid_cost(cost, funded)) - paid
    readings = []
    if terms.missing is not None:
        # After an edit in the workbook, the spare cents of the shares must not be left to the LSEs.
        rest = where(terms.in_full, 0, rest)
        readings = [] if terms.in_full else [LSE_ESTIMATE] if users else [LSE_ESTIMATE, NO_PAYER]
    return Allocation(
        upgrade=upgrade,
        cost=cost,
        funded_cost=funded,
        users_mw=users,
        used_mw=used,
        usage=part_used,
        terms=terms,
        costs=costs,
        developers_cost=paid,
        remainder_cost=rest.named("remainder cost", terms.section, readings=readings),
    )


def _costs(basis: Basis, users_mw: Mapping[str, Figure], used: Figure) -> dict[str, Part]:
    """The cents are split among the projects and the remainder together."""
    exact: dict[str | None, Figure] = {name: basis.share(basis.cost, mw, basis.mw) for name, mw in users_mw.items()}
    exact[None] = basis.cost * (basis.mw - used) / basis.mw
    return {name: part for name, part in apportion(exact, 2, "cost", basis.section).items() if name is not None}
