"""Shares the room on every constraint among the requests, which gives their Deliverable MW (OATT 25.7.8.2.3, .13)."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from ...core.figure import Figure, rounded_down_to
from ...core.frozen import frozen
from ...core.rules import rule
from ...core.units import MW
from .applicants import Applicant
from .readings import ROOM

Settled = Mapping[Applicant, Figure]
"""The derated MW of the requests that rise no further."""


@frozen
class Stop:
    """A constraint that is full, and the derated MW at which that stops each request that loads it."""

    constraint: str
    part: float
    """How far the requests have risen, from 0 to 1."""
    derated_mw: dict[Applicant, Figure]


class Limit(Protocol):
    def stop(self, settled: Settled) -> Stop | None:
        """Where it stops some of the other requests as they rise alike; None if they all fit."""


@rule("OATT 25.7.8.2.3", MW, ROOM)
def deliverable_mw(fitting_mw: Figure, ucdf: Figure | None, step_mw: Figure) -> Figure:
    """What fits is put back in ICAP terms with the factor that derated it."""
    icap_mw = fitting_mw if ucdf is None else fitting_mw / (1 - ucdf)
    return rounded_down_to(icap_mw, step_mw) if step_mw > 0 else icap_mw


def stops(asking: Sequence[Applicant], limits: Sequence[Limit]) -> dict[Applicant, Stop]:
    """The stop of each request that does not fit whole."""
    found = _rise(limits, {})
    # A request that fits whole may unload a constraint that filled before it had finished rising.
    whole: dict[Applicant, Figure] = {}
    while found and len(found) + len(whole) < len(asking):
        whole = {one: one.derated_mw for one in asking if one not in found}
        again = _rise(limits, whole)
        if any(stop.derated_mw[one] < found[one].derated_mw[one] for one, stop in again.items()):
            break
        found = again
    return found


def _rise(limits: Sequence[Limit], whole: Settled) -> dict[Applicant, Stop]:
    settled, found = dict(whole), dict[Applicant, Stop]()
    while ahead := [stop for limit in limits if (stop := limit.stop(settled))]:
        first = min(ahead, key=lambda stop: round(stop.part, 9))
        settled |= first.derated_mw
        found |= dict.fromkeys(first.derated_mw, first)
    return found
