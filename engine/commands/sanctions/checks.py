"""The checks of `sanctions` that need more than one cell. Those on hourly rows work on whole columns."""

from contextlib import suppress
from itertools import pairwise

import numpy as np

from ...core.calendar import Month
from ...core.findings import Place, nearest
from ...core.names import counted
from ...running.command import Run
from ...tables.codes import CELL_BLANK, VALUE_INVALID, VALUE_RANGE
from ...tables.data import BLANK
from ...tables.grouping import Groups, combined, repeats
from ...tables.rows import Unreadable
from ..shared.prices import doubt_large_prices
from . import firm_fuel, notes, tables
from .log import Log
from .monthly import charged_mw
from .pricing import Prices
from .screening import Screen
from .supply_failures import award_periods, holder, period_of
from .tables import (
    BIDDING,
    CSR,
    HOURLY_KINDS,
    LATE_KINDS,
    MONTHLY_KINDS,
    AwardPeriod,
    Event,
    FirmFuel,
    Price,
    Resource,
    Settings,
    Window,
)

_HOURLY = (Event.resource, Event.hour, Event.icap_mw)
_NEEDS = {
    tables.INFORMATION: (Event.icap_mw,),
    tables.DOCUMENTATION: (Event.icap_mw,),
    BIDDING: (*_HOURLY, Event.offered_mw),
    tables.SRE: (*_HOURLY, Event.delivered_mw),
    CSR: (*_HOURLY, Event.storage_icap_mw, Event.offered_mw),
    tables.UNREPORTED_STATUS: (Event.acl_mw, Event.max_load_mw),
    tables.ENERGY_RECOVERY: (Event.energy_payment,),
}


def check(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    for kind, columns in _NEEDS.items():
        if len(rows := log.rows(kind)):
            for column in columns:
                events.require(column, rows, f"for the kind {kind}")
    for position in log.rows(*(kind for kind in MONTHLY_KINDS if kind not in _NEEDS)):
        with suppress(Unreadable):
            charged_mw(events[position])
    _repeats(run, log)
    _late_items(run, log)
    _hourly_values(run, log)
    run.once(Prices).check()
    for data, column in ((events, Event.spot_price), (run[FirmFuel], FirmFuel.spot_price), (run[Price], Price.price)):
        doubt_large_prices(data, column)
    _resources(run, log)
    _award_periods(run, log)
    for further in (firm_fuel.check, _duties, _unlisted_storage):
        with suppress(Unreadable):
            further(run)
    dated = (*HOURLY_KINDS, *MONTHLY_KINDS)
    if log.month and (others := len(log.rows(*dated)) - len(log.billed(*dated))):
        message = f"{counted(others, 'row')} of other months than {log.month} not billed."
        run.findings.add(notes.OTHER_MONTHS.at(Place(table=Event.table_name), message))


def _repeats(run: Run, log: Log) -> None:
    events = run[Event]
    names = (Event.party, Event.resource, Event.kind)
    timed = log.timed[events.filled(Event.resource)[log.timed]]
    events.refuse_repeats((*names, Event.date, Event.hour), timed, log.slots, at=Event.hour)
    others = log.rows(*LATE_KINDS, *(kind for kind in MONTHLY_KINDS if kind != tables.UNREPORTED_STATUS))
    events.refuse_repeats((*names, Event.date, Event.item), others)
    events.refuse_repeats(names, log.rows(tables.UNREPORTED_STATUS), log.series.ids)
    party, resource = events.codes(Event.party, Event.resource, rows=np.sort(log.series.firsts))
    if len(set(zip(party.tolist(), resource.tolist(), strict=True))) > len(set(resource.tolist())):
        again, firsts = repeats(combined(*events.codes(Event.resource, Event.kind, rows=timed), log.slots[timed]))
        parties = events.values(Event.party).codes
        shared = timed[again][parties[timed[again]] != parties[timed[firsts]]]
        message = (
            "Another party has a row for this resource and hour, and both are judged. "
            "If it is one resource, remove one."
        )
        events.report(notes.RESOURCE_SHARED, Event.party, shared, message)


def _late_items(run: Run, log: Log) -> None:
    events, rows = run[Event], log.rows(*LATE_KINDS)
    as_of = run[Settings].stored(Settings.as_of, 0)
    if run[Settings].values(Settings.as_of).codes[0] == BLANK:
        message = "This item has no date received. Enter it, or give --as-of DATE to count it as still outstanding."
        events.report(CELL_BLANK, Event.received, rows[events.values(Event.received).codes[rows] == BLANK], message)
    elif as_of:
        later = events.mapped(Event.received, lambda day: day > as_of, False, bool)
        message = f"This is after {as_of}, yet the item counts through its receipt. To stop at {as_of}, clear the cell."
        events.report(notes.RECEIVED_LATER, Event.received, rows[later[rows]], message)


def _hourly_values(run: Run, log: Log) -> None:
    events = run[Event]
    for part, whole, kind, code, advice in (
        (Event.emergency_only_mw, Event.offered_mw, BIDDING, VALUE_RANGE, "which it is a part of. Correct either."),
        # An outage can be larger than the capacity sold, and the SRE formula stops at zero.
        (Event.excused_mw, Event.icap_mw, tables.SRE, notes.SRE_EXCUSED, "so the hour has no shortfall. Check both."),
    ):
        if events.has(part):
            rows, scale = log.rows(kind), events.denominator(part, whole)
            above = (events.scaled(part, scale) > events.scaled(whole, scale)) & events.filled(whole)
            events.report(code, part, rows[above[rows]], f"{part.name} exceeds {whole.name}, {advice}")
    rows = log.rows(tables.SRE)
    message = "The SRE formula was applied, but it is for External suppliers. Enter an internal failure as bidding."
    events.report(notes.SRE_INTERNAL, Event.external, rows[events.where(Event.external, False)[rows]], message)


def _resources(run: Run, log: Log) -> None:
    named = [
        name
        for data, c in ((run[Event], Event.resource), (run[FirmFuel], FirmFuel.resource))
        for name in data.values(c).present
    ]
    unlisted, folded = [name for name in named if not log.resource(name)], {name.casefold() for name in named}

    def used(resource: Resource) -> None:
        if resource.resource.casefold() not in folded and (near := nearest(resource.resource, unlisted[:2000], 0.85)):
            message = (
                f"No event names '{resource.resource}', and '{near}' is not listed here. "
                "If they are one, spell them alike."
            )
            resource.report(notes.RESOURCE_UNUSED, Resource.resource, message)

    def firing(resource: Resource) -> None:
        if resource.type in tables.FIRING_TYPES:
            resource.need(Resource.firing_mw, "for the exemption of MST 5.12.7.2")

    def duration(resource: Resource) -> None:
        if resource.duration_hours is not None and resource.duration_hours.value.denominator != 1:
            resource.report(
                VALUE_INVALID, Resource.duration_hours, "A duration is a whole number of hours. Round it down."
            )

    def window(row: Window) -> None:
        if row.last_hour < row.first_hour:
            row.report(
                VALUE_RANGE, Window.last_hour, "The window ends before it starts. Give hours from 0 to 23, in order."
            )
        if row.date and Month.of(row.date).period != row.period:
            row.report(VALUE_RANGE, Window.date, f"{row.date} is not in {row.period}. Correct either.")

    storage_in: dict[str, Resource] = {}

    def one_storage(resource: Resource) -> None:
        if resource.type == tables.STORAGE and resource.csr:
            first = storage_in.setdefault(resource.csr.casefold(), resource)
            if first is not resource:
                message = f"'{first.resource}' is already this CSR's storage, and a CSR has one. Correct either."
                resource.report(VALUE_INVALID, Resource.csr, message)

    run[Resource].check(used, firing, duration, one_storage)
    run[Window].check(window)


def _duties(run: Run) -> None:
    """What resources with a duration, storage and CSRs need."""
    screen, events = run.once(Screen), run[Event]
    rows = np.concatenate([screen.rows[screen.special[screen.rows]], screen.log.billed(CSR)])
    rows = np.sort(rows[events.filled(Event.hour)[rows]])
    if not len(rows):
        return
    lacking, complete = set(), True
    for event in screen.days(rows)[1]:
        resource = screen.storage_of(event) if event.kind == CSR else screen.log.resource(event.resource)
        if resource is None or resource.duration_hours is None:
            continue
        window, period = screen.windows.on(event.date), Month.of(event.date).period
        if window is None:
            if (resource.position, period) not in lacking:
                message = (
                    f"'{resource.resource}' has a duration, so it needs the window for {period}. "
                    "Add it to peak_load_windows."
                )
                event.report(notes.WINDOW_MISSING, Event.date, message)
            lacking.add((resource.position, period))
            complete = False
        elif resource.type == tables.STORAGE and resource.duration_hours > len(window):
            first = resource.need(Resource.duration_first_hour, "for storage with a duration longer than the window")
            hours = resource.duration_hours.value
            if first > window.start or not window.stop <= first + hours <= 24:
                message = (
                    f"{resource.duration_hours} from this hour must cover the window of {event.date}, "
                    "and end within the day. Correct it."
                )
                resource.report(VALUE_RANGE, Resource.duration_first_hour, message)
    if complete:
        withdrawing = rows[screen.on_duty(rows, lambda duty: duty.withdrawal)]
        events.require(Event.withdrawal_mw, withdrawing, "for storage in this hour (MST 5.12.7)")


def _unlisted_storage(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    if events.has(Event.withdrawal_mw):
        rows = log.billed(BIDDING)
        storage = log.fact(lambda resource: resource.type == tables.STORAGE, False, bool)
        ignored = rows[(events.mapped(Event.withdrawal_mw, bool, False, bool) & ~storage)[rows]]
        message = "This was not used: the resource was judged as a generator. If it is storage, say so in resources."
        firsts = np.sort(ignored[Groups(log.series.ids[ignored]).firsts])
        events.report(notes.STORAGE_UNLISTED, Event.withdrawal_mw, firsts, message)


def _award_periods(run: Run, log: Log) -> None:
    periods = award_periods(run)

    def in_order(period: AwardPeriod) -> None:
        if period.end < period.start:
            period.report(notes.AWARD_PERIOD, AwardPeriod.end, "The period ends before it starts. Correct either date.")

    run[AwardPeriod].check(in_order)
    with suppress(Unreadable):
        for held in periods.values():
            for earlier, later in pairwise(sorted(held, key=lambda period: period.start)):
                if later.start <= earlier.end:
                    later.report(
                        notes.AWARD_PERIOD,
                        AwardPeriod.start,
                        f"The period before runs to {earlier.end}. Correct either.",
                    )
        for event in (run[Event][position] for position in log.rows(tables.SUPPLY_FAILURE)):
            if (held := periods[holder(event)]) and not period_of(held, event.date):
                event.report(
                    notes.AWARD_PERIOD,
                    Event.date,
                    "This month lies in none of the holder's award_periods. Correct either.",
                )
