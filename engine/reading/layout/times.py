"""Turns a log's times, in whatever form, into the hour beginning on New York's clock."""

from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from typing import Any

import numpy as np

from ...core.calendar import clock_hours, new_york
from ...tables import codes, dates
from ...tables.cells import Invalid, fold, text_of
from ...tables.hour_labels import DAY, HOUR, label_of
from ...tables.kinds import Hour, Moment
from ..wording import clocks
from ..wording.clocks import Clock, Timing
from . import clock_changes, intervals
from .laid import REFUSED, Field, Laid
from .stamps import Stamp, Stamps, Unstamped, read_stamps, refused
from .time_statements import lone_time, stated_timing, time_doubt


def tell_time(laid: Laid) -> None:
    headings = laid.found.headings
    clock = clocks.clock_of(headings.table)
    for name, field in laid.fields.items():
        if isinstance(headings.column(name).kind, Hour | Moment) and not (clock and name == clock.time):
            laid.fields[name] = lone_time(laid, name, field)
    if not (clock and clock.time in laid.fields and len(laid.rows)):
        return
    one_cell = clock.day in headings.found and headings.found[clock.day] == headings.found.get(clock.time)
    day = None if one_cell else laid.fields.get(clock.day)
    said = stated_timing(laid, clock)
    if _is_plain(laid, clock, day, said) or not (day or one_cell or clock.stamped):
        return
    stamps = read_stamps(laid, clock, day)
    step = intervals.step_of(laid, clock, stamps)
    if doubt := time_doubt(stamps, said, step):
        laid.findings.add(codes.COLUMN_AMBIGUOUS.at(laid.heading_place(clock.time), doubt))
        stamps.change(lambda one: Unstamped(one.day, REFUSED))
    else:
        zone = None if said.zone is new_york() else said.zone
        stamps.change(
            lambda one: replace(one, ending=said.ending if one.ending is None else one.ending, zone=one.zone or zone)
        )
        _say(laid, clock, stamps, one_cell)
        _end_days_at_midnight(stamps)
        clock_changes.mark_repeats(laid, clock, stamps, step)
        stamps.change(lambda one: _start(one, step))
        _drop_fillers(laid, clock, stamps)
        clock_changes.renumber(laid, clock, stamps, step)
        if step < HOUR:
            intervals.to_hours(laid, clock, stamps, step)
    _fill(laid, clock, stamps)


def _is_plain(laid: Laid, clock: Clock, day: Field | None, said: Timing) -> bool:
    """Whether the columns' own kinds can read it as it stands."""
    across, field = laid.found.headings.across, laid.fields[clock.time]
    if said.ending or said.seasonal or said.foreign or said.zone not in (None, new_york()):
        return False
    if clock.stamped or day is None or (across and across.axis == clock.time):
        return clock.stamped and day is None
    labels = filter(None, (label_of(field.cells[code]) for code in field.used()))
    return not any(one.ending or one.second or one.minutes % HOUR or one.minutes >= DAY for one in labels)


def _say(laid: Laid, clock: Clock, stamps: Stamps, one_cell: bool) -> None:
    good = stamps.good()
    if any(one.ending for one in good):
        laid.said.append("Times were read as hour ending: hour ending 1 is hour beginning 0.")
    elif one_cell or laid.found.headings.across:
        laid.said.append("Each time was read as the beginning of its hour.")
    if zones := {one.zone for one in good if one.zone}:
        laid.said.append(
            f"Times were converted from {'UTC' if zones == {UTC} else 'their offsets'} to New York's clock."
        )


def _end_days_at_midnight(stamps: Stamps) -> None:
    """An end at 00:00 closes the day before, unless it follows 23:00 under the same date."""
    if not any(one.ending and one.on_clock and not one.minutes for one in stamps.good()):
        return
    ids: dict[object, int] = {}
    days, minutes = stamps.each(lambda one: ids.setdefault(one.day, len(ids))), stamps.each(lambda one: one.minutes)
    same_day = ((minutes[1:] == 0) & (minutes[:-1] >= DAY - HOUR) & (days[1:] == days[:-1])).any()

    def moved(one: Stamp) -> Stamp:
        if not (one.ending and one.on_clock and not one.minutes):
            return one
        before = timedelta(days=1) if isinstance(one.day, date) else 1
        return replace(one, day=one.day if same_day else one.day - before, minutes=DAY)

    stamps.change(moved)


def _start(stamp: Stamp, step: int) -> Stamp | Unstamped:
    minutes = stamp.minutes - step * bool(stamp.ending)
    if minutes < 0:
        return refused(
            stamp, "is no hour ending: they run from 1 to 24. Correct it, or the heading.", codes.VALUE_RANGE
        )
    if stamp.zone and isinstance(stamp.day, date):
        moment = dates.on_new_yorks_clock(datetime.combine(stamp.day, time(), stamp.zone) + timedelta(minutes=minutes))
        stamp, minutes = replace(stamp, day=moment.date(), second=bool(moment.fold)), moment.hour * HOUR + moment.minute
    if minutes % step:
        return refused(stamp, "is not on the hour. Give one row for each hour.", codes.VALUE_INVALID)
    return replace(stamp, minutes=minutes)


def _drop_fillers(laid: Laid, clock: Clock, stamps: Stamps) -> None:
    """A grid has a cell for every hour of every day, and may hold a zero where the day has no such hour."""
    across = laid.found.headings.across
    if not across:
        return
    full = {one.day for one in stamps.good() if one.minutes == DAY - HOUR}

    def absent(one: Stamp) -> bool:
        length = len(clock_hours(one.day)) if isinstance(one.day, date) else 24
        if one.zone or length > 24:
            return False
        return bool(
            one.minutes >= DAY
            or one.second
            or (length < 24 and one.minutes // HOUR == 2 and one.day in full and clock.zone)
        )

    if not len(rows := np.flatnonzero(stamps.each(absent, False))):
        return
    values = laid.fields[across.value]
    zero = np.array([fold(text_of(cell)).strip("0") == "" for cell in values.cells], bool)
    kept = np.delete(np.arange(len(laid.rows)), rows[zero[values.codes[rows]]])
    if len(kept) < len(laid.rows):
        laid.said.append("Zeros in hours that their days do not have were left out.")
        laid.keep(kept)
        used, inverse = np.unique(stamps.codes[kept], return_inverse=True)
        stamps.distinct, stamps.codes = [stamps.distinct[code] for code in used.tolist()], inverse.astype(np.int32)


def _fill(laid: Laid, clock: Clock, stamps: Stamps) -> None:
    """Give the table its own columns."""

    def field(values: list[Any]) -> Field:
        return Field(values, stamps.codes, None)

    if clock.stamped:
        laid.fields.pop(clock.day, None)
        laid.fields[clock.time] = field([_moment(one) for one in stamps.distinct])
        return
    laid.fields[clock.day] = field([one.day for one in stamps.distinct])
    laid.fields[clock.time] = field([o.minutes // HOUR if isinstance(o, Stamp) else o.time for o in stamps.distinct])
    zones = [_zone(one) if isinstance(one, Stamp) else None for one in stamps.distinct]
    if clock.zone and any(zones):
        laid.fields[clock.zone] = field(zones)
        laid.letters.setdefault(clock.zone, laid.letters.get(clock.time, "A"))


def _moment(stamp: Stamp | Unstamped) -> object:
    if isinstance(stamp, Stamp):
        return datetime.combine(stamp.day, time(stamp.minutes // HOUR, fold=bool(stamp.second)))
    return stamp.day if stamp.day is None or isinstance(stamp.day, Invalid) else stamp.time


def _zone(stamp: Stamp) -> str | None:
    """Only the autumn day's two 01:00 hours need one."""
    if stamp.second is None or stamp.minutes // HOUR != 1 or len(clock_hours(stamp.day)) <= 24:
        return None
    return "EST" if stamp.second else "EDT"
