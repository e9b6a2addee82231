"""Takes each upgrade through its events, in the order of time."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from functools import partial
from itertools import groupby

from ...core.calendar import years_after
from ...core.figure import Figure, constant
from ...core.names import name_order
from ...running.command import Run
from ...tables.rows import Unreadable
from . import completion, funding, headroom, notes, tccs
from .journal import SECURITY
from .state import State
from .tables import EVENTS, Depreciation, Event, Lse, Share, Upgrade

_HANDLERS: dict[str, Callable[[State, Event], None]] = {
    "estimate": funding.estimate,
    "later developer": funding.later_developer,
    "cash": funding.pay,
    "security": funding.pay,
    "index": funding.index,
    "interest": funding.interest,
    "retest": funding.retest,
    "construction": funding.construction,
    "cspp": completion.cspp,
    "in service": completion.in_service,
    "award": tccs.award,
    "accept": tccs.accept,
    "decline": tccs.give_up,
    "terminate": tccs.give_up,
    "transfer": tccs.transfer,
    "tcc value": tccs.value,
    "funding ends": tccs.funding_ends,
    "expiry": tccs.expiry,
    "auction": tccs.auction,
}


def _order(event: Event) -> tuple[object, ...]:
    sequence = -1 if event.sequence is None else event.sequence.value
    return event.date, sequence, EVENTS.index(event.event), name_order(event.party or ""), event.upgrade is None


def replay(run: Run, as_of: date) -> list[State]:
    """Each upgrade as it stands at the end of a day. An impossible event is refused, and stops its upgrade's replay."""
    shares: dict[str, list[Share]] = defaultdict(list)
    for share in run[Share].ordered():
        shares[share.upgrade].append(share)
    weights: dict[str, Figure] = {row.lse: row.weight_mw for row in run[Lse].ordered() if row.weight_mw.value} or {
        "LSEs": constant(1)
    }
    schedule = {(row.upgrade, int(row.year.value)): row.remaining for row in run[Depreciation]}
    handlers = _HANDLERS | {"headroom": partial(headroom.use, schedule=schedule)}
    events = sorted((event for event in run[Event] if event.date <= as_of), key=_order)
    states = [
        State.opening(upgrade, shares[upgrade.upgrade], weights, run.parameters) for upgrade in run[Upgrade].ordered()
    ]
    for state in states:
        with suppress(Unreadable):
            own = (event for event in events if event.upgrade in (None, state.upgrade.upgrade))
            for day, today in groupby(own, key=lambda event: event.date):
                _pass_time(state, day)
                for event in today:
                    handlers[event.event](state, event)
                funding.note_trigger(state, day)
            _pass_time(state, as_of)
    return states


def _pass_time(state: State, day: date) -> None:
    """Apply what happens by the calendar alone, through the start of a day."""
    if closing := headroom.closing_day(state, day):
        tccs.take_effect(state, closing)
        headroom.close(state, closing)
    tccs.take_effect(state, day)
    _warn_of_stale_security(state, day)


def _warn_of_stale_security(state: State, day: date) -> None:
    for party in state.funders if state.shared_with_lses else ():
        if party.indexed and state.balance(party, SECURITY).value and years_after(party.indexed[0], 1) < day:
            message = (
                f"The Security of '{party.name}' on '{state.upgrade.upgrade}' was not updated within a year of "
                f"{party.indexed[0]}. "
                "Add each year's 'index'."
            )
            party.indexed[1].report(notes.INDEX_OVERDUE, Event.date, message)
            party.indexed = None  # One warning for each gap.
