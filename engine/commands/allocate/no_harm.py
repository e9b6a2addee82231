"""The no-harm tests for Highways and Other Interfaces (OATT 25.7.8.2.14, 25.7.9)."""

from contextlib import suppress

from ...core.figure import Figure, greater, lesser, where
from ...core.frozen import frozen
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import DAYS_PER_YEAR, MW
from ...running.command import Run
from ...running.stages import each
from ...tables.rows import Unreadable
from .readings import NO_HARM_AGAIN
from .tables import HIGHWAY, TransferLimit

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


@frozen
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
    return greater(transfer_mw + regained_mw, 0)


CHECKS = (degraded_highway_has_loles,)
