"""Takes each upgrade through its events, in the order of time."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from heapq import merge
from itertools import groupby

import numpy as np

from ...core.findings import Code
from ...core.names import name_order
from ...running.command import Run
from ...tables.rows import Unreadable
from . import completion, elections, funding, headroom, projects, tccs, trigger
from .opening import opening_state
from .state import EVENT_IMPOSSIBLE, State
from .tables import EVENTS, USES, Event, Upgrade

EVENT_COLUMN = Code("event-column", "error", "An event fills a column that its kind does not read.")

_HANDLERS: dict[str, tuple[Callable[[State, Event], None], ...]] = {
    "estimate": (funding.estimate, headroom.reprice_early_uses),
    "later developer": (funding.later_developer,),
    "sale": (projects.sale,),
    "cash": (funding.pay,),
    "security": (funding.pay,),
    "index": (funding.index,),
    "interest": (funding.interest,),
    "retest": (funding.retest, elections.lapse_if_nothing_is_owed),
    "default": (projects.default, elections.lapse_if_nothing_is_owed),
    "forfeit": (projects.forfeit,),
    "cspp": (completion.cspp, elections.lapse_if_nothing_is_owed),
    "construction": (trigger.construction,),
    "in service": (completion.in_service, elections.pay_extra, headroom.settle_early_uses),
    "award": (tccs.award,),
    "auction": (tccs.auction,),
    "headroom": (headroom.use,),
    "accept": (tccs.accept,),
    "decline": (tccs.give_up,),
    "terminate": (tccs.give_up,),
    "transfer": (tccs.transfer,),
    "tcc value": (tccs.value,),
    "funding ends": (tccs.funding_ends,),
    "expiry": (tccs.expiry,),
}


def events_fill_their_columns(run: Run) -> None:
    """A value that its event would not read is refused: `decline` with 3 TCCs would otherwise decline them all."""
    events = run[Event]
    columns = [
        column for column in Event.table_columns.values() if column not in Event.table_key or column is Event.party
    ]
    for kind, uses in USES.items():
        rows = events.where(Event.event, kind)
        of_one_party = events.filled(Event.party) & ("party" in uses.takes)
        events.require(Event.upgrade, np.flatnonzero(rows & (of_one_party | (not uses.everywhere))), "for this event")
        for column in columns:
            if column.name in uses.needs:
                events.require(column, np.flatnonzero(rows), f"for '{kind}'")
            elif column.name not in uses.takes:
                message = f"'{kind}' takes no {column.name}. Clear this cell, or correct the event."
                events.report(EVENT_COLUMN, column, np.flatnonzero(rows & events.filled(column)), message)
    both = events.where(Event.event, "interest") & events.filled(Event.amount) & events.filled(Event.rate)
    events.report(EVENT_COLUMN, Event.rate, np.flatnonzero(both), "Give an amount or a rate. Clear one.")
    neither = events.where(Event.event, "interest") & ~events.filled(Event.amount)
    events.require(Event.rate, np.flatnonzero(neither), "for 'interest' with no amount")
    nothing = events.where(Event.event, "later developer", "headroom") & events.where(Event.mw, 0)
    events.report(EVENT_IMPOSSIBLE, Event.mw, np.flatnonzero(nothing), "No MW are used. Enter more than 0.")


def _order(event: Event) -> tuple[object, ...]:
    sequence = -1 if event.sequence is None else event.sequence.value
    return event.date, sequence, EVENTS.index(event.event), name_order(event.party or ""), event.upgrade is None


def replay(run: Run, as_of: date) -> list[State]:
    """Each upgrade as it stands at the end of a day. An impossible event is refused, and stops its upgrade's replay."""
    events = sorted((event for event in run[Event] if event.date <= as_of), key=_order)
    by_upgrade: dict[str | None, list[Event]] = defaultdict(list)
    for event in events:
        by_upgrade[event.upgrade].append(event)
    first_day = events[0].date if events else as_of
    states = [opening_state(run, upgrade, first_day) for upgrade in run[Upgrade].ordered()]
    for state in states:
        with suppress(Unreadable):
            _replay_one(state, list(merge(by_upgrade[state.name], by_upgrade[None], key=_order)), first_day, as_of)
    run.findings.stop_if_refused()
    projects.each_applies_to_a_whole_project(states, events)
    run.findings.stop_if_refused()
    return states


def _replay_one(state: State, events: list[Event], first_day: date, as_of: date) -> None:
    elections.open_election(state)
    if not events or events[0].date > first_day:  # What others had paid may meet the trigger by itself.
        trigger.at_end_of_day(state, first_day)
    for day, today in groupby(events, key=lambda event: event.date):
        _pass_time(state, day)
        for event in today:
            for handle in _HANDLERS[event.event]:
                handle(state, event)
            trigger.after_event(state, event)
        trigger.at_end_of_day(state, day)
    _pass_time(state, as_of)
    trigger.warn_if_undone(state)
    completion.warn_if_unfunded(state)


def _pass_time(state: State, day: date) -> None:
    """Apply what happens by the calendar alone, through the start of a day."""
    if closing := headroom.closing_day(state, day):
        tccs.take_effect(state, closing)
        headroom.close(state, closing)
    tccs.take_effect(state, day)
    funding.warn_of_stale_security(state, day)
    tccs.warn_of_missing_auction(state, day)
