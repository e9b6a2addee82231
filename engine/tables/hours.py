"""Places hourly rows on New York's clock, where one day has no 02:00 and another has 01:00 twice.

An hour is known by its slot, a number that rises with time: 48 for each day, 2 for each hour, and 1 more for the second
01:00.
"""

from datetime import date, datetime, timedelta
from functools import cache
from typing import Any

import numpy as np

from ..core.calendar import Month, clock_hours, is_daylight_time
from ..core.names import first_few, listed
from ..core.units import day_number, day_of
from . import codes
from .coding import in_use
from .data import Data
from .grouping import Groups, Integers, Positions
from .kinds import Choice
from .rows import AnyColumn

TIME_ZONE = Choice("a time zone", ("EDT", "EST"))
_PER_DAY = 48
_SKIPPED, _REPEATED = 2, 1
_HOURS_NAMED = 4


def slot(when: date, hour_beginning: int) -> int:
    return day_number(when) * _PER_DAY + 2 * hour_beginning


def slots_at(day_numbers: Integers, hours_beginning: Integers) -> Integers:
    """`slot`, for whole columns."""
    numbered: Integers = day_numbers * _PER_DAY + 2 * hours_beginning
    return numbered


def days_at(of_slots: Integers) -> Integers:
    """The day number of each slot."""
    return of_slots // _PER_DAY


@cache
def day(of_slot: int) -> date:
    return day_of(of_slot // _PER_DAY)


def hour(of_slot: int) -> int:
    return of_slot % _PER_DAY // 2


@cache
def slots_of(first: date, last: date) -> tuple[int, ...]:
    """Every hour from the start of one day to the end of another."""
    found: list[int] = []
    for when in (first + timedelta(days=offset) for offset in range((last - first).days + 1)):
        for beginning in clock_hours(when):
            found.append(slot(when, beginning) + (found[-1:] == [slot(when, beginning)]))
    return tuple(found)


@cache
def count_in(month: Month) -> int:
    return len(slots_of(month.first, month.last))


def described(some: list[int]) -> str:
    """The first few of some hours, for a message."""
    named = [f"{day(one)} hour {hour(one)}" + " (the second)" * (one % 2) for one in some[:_HOURS_NAMED]]
    return listed(first_few(named, _HOURS_NAMED, len(some)))


def day_numbers(data: Data[Any], column: AnyColumn) -> Integers:
    """Each row's date as a day number; 0 for a blank."""
    return data.mapped(column, lambda when: day_number(_date(when)), 0, np.int32)


def _date(when: date) -> date:
    return when.date() if isinstance(when, datetime) else when


def slots(
    data: Data[Any], rows: Positions, series: Integers, days: AnyColumn, hours: AnyColumn, zones: AnyColumn
) -> Integers:
    """The slot of every row of a table. Those of `rows` that are not on the clock are refused.

    `days` and `hours` may be one column of time stamps. Of a series' two rows for the autumn day's 01:00, the later is
    the second hour, unless a time zone says otherwise.
    """
    stamped = days is hours
    numbered = data.mapped(days, lambda when: slot(_date(when), 0), 0, np.int32)
    numbered = numbered if numbered.flags.writeable else numbered.copy()
    numbered += data.mapped(hours, lambda value: 2 * (value.hour if stamped else value), 0, np.int8)
    daylight, standard = data.where(zones, "EDT"), data.where(zones, "EST")
    if stamped:
        standard = standard | data.mapped(hours, lambda moment: moment.fold, False, bool)
    dates = data.values(days).distinct
    used = (dates[code] for code in in_use(data.codes(days, rows=rows)[0], len(dates)))
    for when in sorted({_date(one) for one in used if one is not None}):
        if len(clock_hours(when)) < 24:
            message = f"{when} has no 02:00: the clocks go from 01:59 to 03:00. Correct the hour, or remove the row."
            data.report(codes.HOUR_INVALID, hours, rows[numbered[rows] == slot(when, _SKIPPED)], message)
        elif len(clock_hours(when)) > 24:
            here = rows[numbered[rows] == slot(when, _REPEATED)]
            numbered[here[standard[here]]] += 1
            first = np.concatenate([here[daylight[here]], here[~(daylight | standard)[here]]])
            # Every other row, so that a day given twice repeats both of its hours.
            again = np.concatenate([first[:0], *(members[1::2] for members in Groups(series[first]).members(first))])
            numbered[again[~daylight[again]]] += 1
    if data.has(zones):
        distinct, inverse = np.unique(numbered[rows], return_inverse=True)
        in_summer = np.array([is_daylight_time(day(one), hour(one), one % 2) for one in distinct.tolist()], bool)[
            inverse
        ]
        message = "New York's clock is not in this time zone at this hour. Give the hour as the clock shows it."
        data.report(codes.HOUR_INVALID, zones, rows[np.where(in_summer, standard[rows], daylight[rows])], message)
    return numbered
