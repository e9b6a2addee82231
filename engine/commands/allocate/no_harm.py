"""The no-harm tests for Highways and Other Interfaces (OATT 25.7.8.2.14, 25.7.9)."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from ...core.figure import Figure, greater, lesser, total, where
from ...core.findings import Code
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import DAYS_PER_YEAR, MW
from ...running.command import Run
from ...running.stages import each
from ...tables.rows import Unreadable
from .readings import NO_HARM_AGAIN
from .tables import HIGHWAY, OTHER_INTERFACE, TransferLimit, Upgrade

NO_HARM_FAILED = Code("no-harm-failed", "warning", "An interface fails the no-harm test, and no upgrade restores it.")
NO_HARM_PASSED = Code("no-harm-passed", "warning", "An interface passes the test, yet its upgrade is charged.")

_HIGHWAYS, _OTHER_INTERFACES = "OATT 25.7.8.2.14", "OATT 25.7.9"


@rule(_HIGHWAYS)
def highway_passes(
    degradation_mw: Figure, allowed_mw: Figure, lole_rise: Figure | None, parameters: Parameters
) -> Figure:
    """A Highway fails only if it loses more than is allowed and the LOLE also rises by the limit or more."""
    within = degradation_mw <= allowed_mw
    return within if lole_rise is None else within | (lole_rise < parameters["no_harm_lole_rise"])


@rule(_OTHER_INTERFACES)
def other_interface_passes(degradation_mw: Figure, allowed_mw: Figure) -> Figure:
    """An Other Interface fails if it loses more than the lesser of 25 MW and 2% of its ATBA capability."""
    return degradation_mw <= allowed_mw


@dataclass(frozen=True)
class NoHarm:
    degradation_mw: Figure
    allowed_mw: Figure
    lole_rise: Figure | None
    passes: Figure
    restore_mw: Figure


def no_harm(
    category: str, transfers_mw: tuple[Figure, Figure], loles: tuple[Figure, Figure] | None, parameters: Parameters
) -> NoHarm:
    """Test one interface. Each pair is the ATBA's value, then the value with the Class Year."""
    section = _HIGHWAYS if category == HIGHWAY else _OTHER_INTERFACES
    before, after = transfers_mw
    degradation = greater(before - after, 0).named("degradation", section, MW)
    allowed = lesser(parameters["no_harm_mw"], before * parameters["no_harm_ratio"]).named("allowed", section, MW)
    rise = (loles[1] - loles[0]).named("LOLE rise", section, DAYS_PER_YEAR) if loles and category == HIGHWAY else None
    if category == HIGHWAY:
        passes = highway_passes(degradation, allowed, rise, parameters)
    else:
        passes = other_interface_passes(degradation, allowed)
    return NoHarm(degradation, allowed, rise, passes, where(passes, 0, degradation).named("restore", section, MW))


def tested(limit: TransferLimit, parameters: Parameters, regained_mw: Figure | None = None) -> NoHarm:
    """An interface's test as it is entered, or once drop-outs have given some of its capability back."""
    loles = None
    if limit.category == HIGHWAY:
        before, after = limit.atba_lole, limit.class_year_lole
        if before is not None and after is not None:
            loles = before, after
        else:
            for column in (TransferLimit.atba_lole, TransferLimit.class_year_lole):
                limit.unused(column, "the other LOLE is blank")
    transfer = limit.class_year_transfer_mw
    if regained_mw is not None:
        transfer = transfer_after_dropouts_mw(transfer, regained_mw)
    return no_harm(limit.category, (limit.atba_transfer_mw, transfer), loles, parameters)


@each(TransferLimit)
def degraded_highway_has_loles(run: Run, limit: TransferLimit) -> None:
    transfers = limit.atba_transfer_mw, limit.class_year_transfer_mw
    if limit.category == HIGHWAY and not no_harm(HIGHWAY, transfers, None, run.parameters).passes:
        for column in (TransferLimit.atba_lole, TransferLimit.class_year_lole):
            with suppress(Unreadable):
                limit.need(column, "for a Highway that loses more than is allowed (OATT 25.7.8.2.14)")


@rule(_OTHER_INTERFACES, MW, NO_HARM_AGAIN)
def transfer_after_dropouts_mw(transfer_mw: Figure, regained_mw: Figure) -> Figure:
    """The test is of the projects that are still in."""
    return transfer_mw + regained_mw


@rule(_OTHER_INTERFACES, MW, NO_HARM_AGAIN)
def given_up_mw(impact_mw: Figure, kept_mw: Figure, requested_mw: Figure) -> Figure:
    """A project that keeps its Deliverable MW still causes their part of its impact."""
    return impact_mw * (1 - kept_mw / requested_mw)


def only_restores(upgrade: Upgrade, used_mw: Figure, degradation_mw: Figure, interfaces: set[str]) -> bool:
    """Whether an upgrade's impacts are MW of degradation, so that it has no purpose once `interfaces` pass."""
    if upgrade.funded_cost is not None and upgrade.funded_cost > 0:
        return False
    if upgrade.relieves:
        return {name.casefold() for name in upgrade.relieves} <= interfaces
    return upgrade.category == OTHER_INTERFACE or bool(used_mw <= degradation_mw)


@dataclass(frozen=True)
class Retest:
    """An interface's test as entered, and for the projects that are still in."""

    limit: TransferLimit
    entered: NoHarm
    now: NoHarm
    decides_upgrade: bool
    """Whether its upgrade is needed only because it fails."""
    regained_mw: Fraction = Fraction()

    @property
    def excess_mw(self) -> Fraction:
        """How much more it must regain to pass."""
        return self.entered.degradation_mw.value - self.regained_mw - self.entered.allowed_mw.value


def retests(
    upgrade: Upgrade,
    limits: Sequence[TransferLimit],
    used_mw: Figure,
    left_mw: Sequence[Figure],
    parameters: Parameters,
) -> list[Retest]:
    """Test the interfaces that an upgrade restores. `used_mw` is its use as entered, of which `left_mw` are gone."""
    found, interfaces = [], {limit.interface.casefold() for limit in limits}
    for limit in limits:
        entered = now = tested(limit, parameters)
        restores = only_restores(upgrade, used_mw, entered.degradation_mw, interfaces)
        regained = total(left_mw, MW)
        if left_mw and used_mw > 0:
            regained = regained if restores else entered.degradation_mw * regained / used_mw
            now = tested(limit, parameters, regained)
        found.append(Retest(limit, entered, now, restores and not entered.passes, regained.value))
    return found


def warn_of_mismatch(test: Retest, charged: bool) -> None:
    """`charged` says that its upgrade is paid for, with no other known purpose."""
    limit, now = test.limit, test.now
    if not now.passes and limit.upgrade is None:
        message = f"'{limit.interface}' loses {now.degradation_mw} and fails. Name the upgrade that restores it."
        limit.report(NO_HARM_FAILED, TransferLimit.class_year_transfer_mw, message)
    elif now.passes and charged and (limit.category == OTHER_INTERFACE or not test.entered.passes):
        message = f"'{limit.interface}' passes, yet '{limit.upgrade}' is charged. Check that the upgrade is needed."
        limit.report(NO_HARM_PASSED, TransferLimit.upgrade, message)


CHECKS = (degraded_highway_has_loles,)
