"""The cells for typed values, as workbooks, Parquet files and DataFrames store them."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from ...tables.grid import Cell, Midnight

EPOCH_1900 = date(1899, 12, 30)
EPOCH_1904 = date(1904, 1, 1)
_EXACT_INTEGERS = 2**53


def number(value: Any) -> Cell:
    """A float if its shortest spelling is the value exactly, else the digits as text."""
    if isinstance(value, int | np.integer):
        return float(value) if abs(int(value)) <= _EXACT_INTEGERS else str(value)
    if isinstance(value, Fraction):
        value = Decimal(value.numerator) / value.denominator
    if isinstance(value, Decimal):
        return float(value) if Decimal(repr(float(value))) == value else f"{value:f}"
    return float(value) if isinstance(value, float) else float(str(value))


def duration(span: timedelta) -> Cell:
    """A time of day if it can be one, else text such as `24:00:00`."""
    seconds = round(span.total_seconds())
    if 0 <= seconds < 86_400:
        return (datetime.min + timedelta(seconds=seconds)).time()
    minutes, second = divmod(abs(seconds), 60)
    return f"{'-' * (seconds < 0)}{minutes // 60}:{minutes % 60:02}:{second:02}"


def moment(value: datetime, shows_time: bool = True) -> Cell:
    """Workbooks store a date and its midnight alike, so every format gives the date."""
    if value.time() != time():
        return value
    return Midnight(value.year, value.month, value.day) if shows_time else value.date()


def iso_moment(text: str, shows_time: bool) -> Cell:
    """A date that a workbook stores as text. Spreadsheet programs show it as written, whatever zone it names."""
    try:
        return moment(datetime.fromisoformat(text).replace(tzinfo=None), shows_time)
    except ValueError:
        return text
