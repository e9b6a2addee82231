"""The days on which the clocks change, which logs number in several ways. Each day's own rows show which."""

from collections import defaultdict
from dataclasses import replace
from datetime import date

import numpy as np

from ...core.calendar import clock_hours
from ...tables import codes
from ...tables.cells import Invalid
from ...tables.grouping import Groups, Positions
from ...tables.hour_labels import DAY, HOUR
from ..wording.clocks import Clock
from .laid import Laid
from .stamps import Stamp, Stamps, Unstamped

_ONE, _TWO, _THREE = HOUR, 2 * HOUR, 3 * HOUR


def _length(stamp: Stamp) -> int:
    return len(clock_hours(stamp.day)) if isinstance(stamp.day, date) and not stamp.zone else 24


def mark_repeats(laid: Laid, clock: Clock, stamps: Stamps, step: int) -> None:
    """Of a series' two like times in the autumn night, mark the later. `tables.hours` does this for whole hours."""
    night = stamps.each(lambda one: _length(one) > 24 and _ONE <= one.minutes <= _TWO and one.second is None, False)
    if not len(rows := np.flatnonzero(night)):
        return
    groups = Groups(laid.series(clock.time, clock.day, clock.zone, rows=rows), stamps.codes[rows])
    again = np.concatenate([members[1::2] for members in groups.members(rows)])
    repeated = {
        code: one for code in set(stamps.codes[again].tolist()) if isinstance(one := stamps.distinct[code], Stamp)
    }
    # Where ends are read off the clock, the first 01:00 hour ends at the second 01:00.
    off_the_clock = any(one.ending and one.on_clock and one.minutes == _ONE for one in repeated.values())
    if step == HOUR and not off_the_clock:
        return
    if off_the_clock:
        stamps.change(lambda one: replace(one, second=True) if _length(one) > 24 and one.minutes == _TWO else one)
    for code, one in repeated.items():
        stamps.codes[again[stamps.codes[again] == code]] = len(stamps.distinct)
        first_end = off_the_clock and one.minutes == _ONE
        stamps.distinct.append(replace(one, minutes=_TWO, second=False) if first_end else replace(one, second=True))


def renumber(laid: Laid, clock: Clock, stamps: Stamps, step: int) -> None:
    """Put each start on the clock, where a day's hours are counted through or an hour's end falls in the gap."""
    starts: dict[date, set[int]] = defaultdict(set)
    for one in stamps.good():
        if _length(one) != 24:
            starts[one.day].add(one.minutes)
    for day, given in sorted(starts.items()):
        if len(clock_hours(day)) < 24:
            _spring(laid, stamps, day, given, step)
        elif max(given) >= DAY:
            _autumn(laid, clock, stamps, day)

    def checked(one: Stamp) -> Stamp | Unstamped:
        if one.minutes >= DAY:
            why = "Only the autumn day on which the clocks change has 25 hours"
        elif one.second and not (_length(one) > 24 and one.minutes // HOUR == 1) and not one.zone:
            why = "Only the autumn day on which the clocks change repeats an hour, the one from 01:00"
        elif clock.zone and _length(one) < 24 and one.minutes // HOUR == 2:
            why = "The clocks go from 01:59 to 03:00"
        else:
            return one
        message = f"{one.day} has no hour '{one.text}'. {why}. Correct the hour, or remove its value."
        return Unstamped(one.day, Invalid(codes.HOUR_INVALID, message))

    stamps.change(checked)


def _spring(laid: Laid, stamps: Stamps, day: date, given: set[int], step: int) -> None:
    def move(starts: range, by: int) -> None:
        stamps.change(
            lambda one: replace(one, minutes=one.minutes + by) if one.day == day and one.minutes in starts else one
        )

    if not any(one.ending and one.day == day for one in stamps.good()):
        return
    if {_ONE, _TWO, 22 * HOUR} <= given and max(given) < 23 * HOUR:
        move(range(_TWO, DAY), HOUR)
        laid.said.append(f"The 23 hours of {day} are counted through, so its third begins at 03:00.")
    elif _THREE - step in given and _TWO - step not in given and not given.isdisjoint((0, 23 * HOUR)):
        move(range(_THREE - step, _THREE), -HOUR)


def _autumn(laid: Laid, clock: Clock, stamps: Stamps, day: date) -> None:
    """An hour 25 is the last of hours counted through, or else a name for the repeated hour, as in some exports."""
    hours = stamps.each(lambda one: one.minutes // HOUR if one.day == day else -1)
    rows = np.flatnonzero(hours >= 0)
    hours = hours[rows]
    extra = np.flatnonzero(hours >= 24)
    repeats = laid.found.mapped.hour_25_repeats if laid.found.mapped else None
    if repeats is None and (hours.max() == 25 or (extra[0] and hours[extra[0] - 1] == 1 and 2 in hours)):
        repeats = True
    if repeats is None and any(one.second for one in stamps.good() if one.day == day):
        return
    if repeats is None and not _all_alike(laid, clock, rows):
        message = (
            f"The 25 hours of {day} were taken as counted through, so that this one begins at 23:00. If it is the "
            "repeated 01:00 hour, move it to follow the first. To settle it, give hour_25 in a map."
        )
        laid.report(codes.HOUR_DOUBTFUL, clock.time, rows[extra[:1]], message)

    def placed(one: Stamp) -> Stamp:
        hour = one.minutes // HOUR
        if one.day != day or hour < (24 if repeats else 2):
            return one
        minutes = _ONE + one.minutes % HOUR if repeats else one.minutes - HOUR
        return replace(one, minutes=minutes, second=minutes < _TWO or None)

    stamps.change(placed)
    which = "hour 25 is the repeated 01:00 hour" if repeats else "the 25 hours are counted through"
    laid.said.append(f"On {day}, {which}.")


def _all_alike(laid: Laid, clock: Clock, rows: Positions) -> bool:
    """Whether each series has the whole day, with the same amounts throughout, so that the order cannot matter."""
    series = laid.series(clock.time, clock.day, clock.zone, rows=rows)
    groups = Groups(series, *(laid.fields[name].codes[rows] for name in laid.numbers()))
    return bool((groups.sizes() % 25 == 0).all())
