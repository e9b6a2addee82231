"""Puts a date together from a year, a month and a day that are given apart."""

from datetime import date

import numpy as np

from ...core.findings import column_letters
from ...core.names import listed
from ...tables.cells import text_of
from ...tables.dates import MONTH_NUMBERS
from ...tables.grid import Cell
from ...tables.grouping import combined
from ..wording.calendars import month_in
from .laid import Field, Laid


def join_dates(laid: Laid) -> None:
    """The date takes the cell of its day, and a month that of its month. What makes no date is refused there."""
    if not (parts := laid.found.headings.date_parts):
        return
    columns = [laid.found.grid.columns[at] for at in parts.columns]
    fields = [*(Field(one.cells, one.codes[laid.rows], None) for one in columns), laid.fields[parts.name]]
    _, firsts, codes = np.unique(combined(*(one.codes for one in fields)), return_index=True, return_inverse=True)
    given = [parts.title] if parts.title else []
    rows = ([*given, *(text_of(one.cells[one.codes[at]]) for one in fields)] for at in firsts.tolist())
    cells = [_day(texts) if parts.is_day else _month(texts) for texts in rows]
    laid.fields[parts.name] = Field(cells, codes.astype(np.int32), laid.style)
    letters = [*(f"column {column_letters(at)}" for at in parts.columns), f"column {laid.letters[parts.name]}"]
    laid.said.append(f"Each {parts.name} was put together from {listed([*(f'{one!r}' for one in given), *letters])}.")


def _month(texts: list[str]) -> str:
    if len(texts) == 1:
        return month_in(texts[0]) or texts[0]
    year, month = texts
    number = str(MONTH_NUMBERS.get(month.casefold(), month))
    return f"{year}-{number:0>2}" if year and number.isdecimal() else month


def _day(texts: list[str]) -> Cell:
    *month, day = texts
    if not day.isdecimal():
        return day
    written = f"{_month(month)}-{day:0>2}"
    try:
        return date.fromisoformat(written)
    except ValueError:
        return written
