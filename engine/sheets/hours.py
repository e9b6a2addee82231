"""Places the rows of an hourly log on New York's clock, where one day has no 02:00 and another has 01:00 twice."""

from datetime import date
from typing import Any

import numpy as np

from ..core.calendar import clock_hours
from ..core.units import day_number, day_of
from . import codes
from .data import Data, Mask
from .grouping import Integers, Positions, combined, repeats
from .kinds import Choice
from .tables import AnyColumn

TIME_ZONE = Choice("a time zone", ("EDT", "EST"))
SLOTS = 48
"""Twice the hour, plus one for the second 01:00, numbers a day's hours in order."""
_SKIPPED, _REPEATED = 2, 1


def slots(
    data: Data[Any],
    rows: Positions,
    series: Integers,
    days: Integers,
    hours: Integers,
    at: AnyColumn,
    standard: Mask | None,
) -> Integers:
    """A number for each row's hour that rises with time. Those of `rows` in the hour that does not exist are refused.

    `series`, `days` (as day numbers) and `hours` cover the whole table. Of a series' two rows for the autumn day's
    01:00, the later one is the second hour, unless `standard` says which is in EST.
    """
    numbered: Integers = days.astype(np.int32) * SLOTS + hours * 2
    lengths = {day: len(clock_hours(day_of(day))) for day in np.flatnonzero(np.bincount(days[rows])).tolist()}
    for day in (day for day, length in lengths.items() if length != 24):
        spring = lengths[day] < 24
        here = rows[numbered[rows] == day * SLOTS + 2 * (_SKIPPED if spring else _REPEATED)]
        if spring:
            message = (
                f"{day_of(day)} has no 02:00: the clocks go from 01:59 to 03:00. Correct the hour, or remove the row."
            )
            data.report(codes.HOUR_INVALID, at, here, lambda _, message=message: message)  # type: ignore[misc]
            continue
        stated = np.zeros(len(here), bool) if standard is None else standard[here]
        numbered[here[stated]] += 1
        unstated = here[~stated]
        numbered[unstated[repeats(combined(series[unstated]))[0]]] += 1
    return numbered


def day_numbers(data: Data[Any], column: AnyColumn) -> Integers:
    """Each row's date as a day number; 0 for a blank."""
    return data.mapped(column, lambda day: day_number(day if type(day) is date else day.date()), 0, np.int32)
