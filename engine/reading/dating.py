"""Finds where a sheet gives its dates, if not in one cell of each row."""

from collections.abc import Sequence

from ..core.findings import Place
from ..tables.cells import fold
from ..tables.dates import MONTH_NUMBERS, has_time_of_day
from ..tables.kinds import CalendarMonth, Day, MonthOrPeriod
from .found import DateParts, Found, Headings, TextRow, written
from .wording import calendars, clocks

_YEAR, _MONTH = ("year", "yr", "yyyy", "calendaryear"), ("month", "mo", "mon", "mm")
"""A Capability Year is none of these: its January is in the next calendar year."""


def find_date_parts(headings: Headings, below: Sequence[TextRow], sheet: str) -> None:
    def cells(at: int) -> list[str]:
        return [texts[at].casefold() for _, texts in below if texts[at] and len(texts) - texts.count("") > 1]

    def mostly(at: int, most: int, names: bool = False) -> bool:
        numbers = sum(one.isdecimal() and len(one) < 3 and int(one) <= most for one in cells(at))
        return 2 * (numbers + names * sum(one in MONTH_NUMBERS for one in cells(at))) > len(cells(at))

    def free(words: Sequence[str]) -> list[int]:
        return [at for at, text in written(headings.texts) if fold(text) in words and at not in headings.taken][:1]

    for name, at in headings.found.items():
        kind = headings.column(name).kind
        if isinstance(kind, CalendarMonth | MonthOrPeriod) and free(_YEAR) and mostly(at, 12, names=True):
            headings.date_parts = DateParts(name, False, tuple(free(_YEAR)))
        elif isinstance(kind, Day) and name == "date" and mostly(at, 31):
            if month := free(_MONTH):
                apart = mostly(month[0], 12, names=True)
                if free(_YEAR) or not apart:
                    headings.date_parts = DateParts(name, True, (*(free(_YEAR) if apart else ()), *month))
            elif titled := calendars.agreed(_titles(headings, sheet), calendars.month_in):
                headings.date_parts = DateParts(name, True, (), titled)


def find_titled_day(headings: Headings, sheet: str) -> None:
    """A log with a sheet or a file for each day has the date only in its name or title."""
    clock = clocks.clock_of(headings.table)
    undated = clock and clock.day in headings.missing and isinstance(headings.column(clock.day).kind, Day)
    if clock and undated and (day := calendars.agreed(_titles(headings, sheet), calendars.day_in)):
        headings.fixed[clock.day] = day, Place()


def find_midnight_starts(found: Found) -> None:
    """Outages that all start at 00:00 show only in their cells, and not in their texts, that they give an hour."""
    at, clock = found.headings.found, clocks.clock_of(found.headings.table)
    if clock and {clock.day, "last_date"} <= at.keys() and clock.time not in at:
        start, end = (found.grid.columns[at[name]].cells for name in (clock.day, "last_date"))
        if any(map(has_time_of_day, start)) and any(map(has_time_of_day, end)):
            at[clock.time] = at[clock.day]


def _titles(headings: Headings, sheet: str) -> list[str]:
    """A row at a time, since `Exported` may stand in the cell before its date."""
    return [*(" ".join(filter(None, texts)) for _, texts in headings.titles), sheet]
