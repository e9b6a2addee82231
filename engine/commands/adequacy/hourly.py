"""Lays the hourly tables out as arrays of day and hour, and refuses gaps and repeats."""

from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...core.calendar import clock_hours
from ...core.frozen import frozen
from ...core.names import name_order
from ...core.units import day_number, day_of
from ...tables.codes import HOURS_MISSING, KEY_REPEATED, VALUE_INVALID, VALUE_RANGE
from ...tables.data import BAD, Data
from ...tables.rows import AnyColumn, Unreadable
from .tables import Load

Floats = NDArray[np.float64]
HOURS_A_DAY = 24
_SKIPPED, _REPEATED = 2, 1
_SLOTS = [0, 1, HOURS_A_DAY, *range(2, HOURS_A_DAY)]
"""The hours in order of time. The autumn day's second 01:00 is numbered 24."""
_MOST_DAYS = 731


@frozen
class Calendar:
    first: int
    days: int
    dated: bool
    lengths: NDArray[np.int64]
    """The hours of each day: those of New York's clock if the loads show a clock change, and otherwise 24."""

    @classmethod
    def of(cls, loads: Data[Load]) -> "Calendar":
        dated = isinstance(loads.stored(Load.day, 0), date)
        numbers = day_numbers(loads, dated)
        first, days = int(numbers.min()), int(numbers.max() - numbers.min()) + 1
        if days > _MOST_DAYS:
            furthest = np.abs(numbers - np.median(numbers)).argmax(keepdims=True)
            loads.report(VALUE_RANGE, Load.day, furthest, f"With this day the loads span {days:,} days. Give one year.")
            raise Unreadable
        even = np.full(days, HOURS_A_DAY)
        clock = np.array([len(clock_hours(day_of(first + at))) for at in range(days)]) if dated else even
        return cls(first, days, dated, clock if _shows_change(loads, numbers - first, clock) else even)

    def name(self, day: int) -> str:
        return str(day_of(self.first + day)) if self.dated else f"day {self.first + day}"


def _shows_change(loads: Data[Load], days: NDArray[Any], clock: NDArray[np.int64]) -> bool:
    """Whether no area has the spring day's 02:00, or one has the autumn day's 01:00 twice."""
    hours, lengths = loads.mapped(Load.hour, int, 0, np.int64), clock[days]
    spring = hours[lengths < HOURS_A_DAY]
    autumn = np.column_stack([loads.values(Load.area).codes, days])[(lengths > HOURS_A_DAY) & (hours == _REPEATED)]
    return bool(len(spring) and _SKIPPED not in spring) or len(np.unique(autumn, axis=0)) < len(autumn)


def day_numbers(data: Data[Any], dated: bool) -> NDArray[Any]:
    column = data.table.table_columns["day"]
    if not all(data.filled(one).all() for one in data.table.table_columns.values()):
        raise Unreadable
    if len(odd := np.flatnonzero(data.mapped(column, lambda day: isinstance(day, date) != dated, False, bool))):
        data.report(
            VALUE_INVALID,
            column,
            odd,
            f"The loads start with {'dates' if dated else 'day numbers'}. Use those throughout.",
        )
        raise Unreadable
    return data.mapped(column, lambda day: day_number(day) if dated else day, 0, np.int64)


def series(data: Data[Any], name: AnyColumn, value: AnyColumn, calendar: Calendar) -> dict[str, Floats]:
    """Each name's values by day and hour, in order of time. An hour that the day does not have is NaN."""
    if not len(data):
        return {}
    columns = data.table.table_columns
    days, hours = (
        day_numbers(data, calendar.dated) - calendar.first,
        data.mapped(columns["hour"], int, 0, np.int64).copy(),
    )
    names, which = data.values(name).present, data.values(name).codes - (BAD + 1)
    rows, lengths = np.flatnonzero((days >= 0) & (days < calendar.days)), calendar.lengths
    shape = len(names), calendar.days, HOURS_A_DAY + 1
    for _ in range(2):  # The first pass moves each second 01:00 out of the way.
        cells = np.ravel_multi_index((which[rows], days[rows], hours[rows]), shape)
        again = np.delete(rows, np.unique(cells, return_index=True)[1])
        hours[again[(hours[again] == _REPEATED) & (lengths[days[again]] > HOURS_A_DAY)]] = HOURS_A_DAY
    data.report(
        KEY_REPEATED,
        columns["hour"],
        again,
        f"An earlier row has this {name.name}, day and hour. Remove or correct one.",
    )
    data.report(
        VALUE_RANGE,
        columns["hour"],
        rows[(lengths[days[rows]] < HOURS_A_DAY) & (hours[rows] == _SKIPPED)],
        "The loads follow New York's clock, which skips 02:00 on this day. Remove this row.",
    )
    found = np.full(shape, np.nan)
    found.flat[cells] = data.mapped(value, float, 0, float)[rows]
    missing = np.isnan(found)
    missing[:, lengths < HOURS_A_DAY, _SKIPPED] = missing[:, lengths <= HOURS_A_DAY, HOURS_A_DAY] = False
    for at in np.flatnonzero(missing.any(axis=(1, 2))):
        day, hour = map(int, np.argwhere(missing[at])[0])
        which_hour, hour = ("the repeated hour", _REPEATED) if hour == HOURS_A_DAY else ("hour", hour)
        own = np.flatnonzero(which == at)
        nearest = own[np.abs((days[own] - day) * HOURS_A_DAY + hours[own] - hour - 0.25).argmin(keepdims=True)]
        more = f", the first of {missing[at].sum():,} hours" * bool(missing[at].sum() > 1)
        message = (
            f"{names[at]} has no row for {which_hour} {hour} of {calendar.name(day)}{more}. "
            "Add what is missing: a gap is not zero."
        )
        data.report(HOURS_MISSING, columns["hour"], nearest, message)
    found = found[:, :, _SLOTS if lengths.max() > HOURS_A_DAY else slice(HOURS_A_DAY)]
    return {names[at]: found[at] for at in sorted(range(len(names)), key=lambda at: name_order(names[at]))}
