"""Turns a DataFrame into a source, so that it is checked exactly as a file is."""

import hashlib
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pandas as pd

from ...core.calendar import new_york
from ...tables.grid import Cell, Codes, Grid, RawColumn, Source
from .values import duration, moment, number

FILE = "DataFrame"


def frame_source(name: str, frame: pd.DataFrame) -> Source:
    """The frame as a sheet called `name`, with its headings in row 0 and any named index as its first columns."""
    levels = [
        _column(heading, pd.Series(frame.index.get_level_values(level)))
        for level, heading in enumerate(frame.index.names)
        if heading is not None and heading not in frame.columns
    ]
    columns = levels + [_column(heading, frame.iloc[:, index]) for index, heading in enumerate(frame.columns)]
    return Source(FILE, _sha256(columns), [Grid(FILE, name, columns)])


def _column(heading: object, values: "pd.Series[Any]") -> RawColumn:
    if isinstance(heading, tuple):
        heading = " ".join(str(part) for part in heading if part != "")
    cells, codes = _coded(values)
    return RawColumn([_cell(heading), *cells], np.concatenate([np.zeros(1, np.int32), codes + 1]))


def _coded(values: "pd.Series[Any]") -> tuple[list[Cell], Codes]:
    if isinstance(values.dtype, pd.CategoricalDtype):
        cells, codes = _coded(pd.Series(values.cat.categories))
        blank_last = np.append(codes, len(cells)).astype(np.int32)
        return [*cells, ""], blank_last[values.cat.codes.to_numpy()]
    if values.dtype == object and pd.api.types.infer_dtype(values) != "string":
        # pandas would take True for 1, and cannot hash a list.
        column = RawColumn.of([_cell(value) for value in values])
        return column.cells, column.codes
    positions, distinct = pd.factorize(values, use_na_sentinel=False)
    # Iterating widens a float32, and 0.1 would become 0.10000000149.
    stored = getattr(values.dtype, "numpy_dtype", values.dtype)
    narrow = stored.type if isinstance(stored, np.dtype) and stored.kind == "f" else None
    cells = [_cell(narrow(value) if narrow and value is not pd.NA else value) for value in distinct]
    return cells, positions.astype(np.int32)


def _cell(value: Any) -> Cell:
    if isinstance(value, str):
        return str(value)
    if isinstance(value, Decimal) and value.is_nan():
        return ""
    if pd.api.types.is_scalar(value) and pd.isna(value):
        return ""
    if isinstance(value, bool | np.bool_):
        return "TRUE" if value else "FALSE"
    if isinstance(value, timedelta | np.timedelta64):
        return duration(pd.Timedelta(value).to_pytimedelta())
    if isinstance(value, int | float | np.integer | np.floating | Decimal | Fraction):
        return number(value)
    if isinstance(value, pd.Period):
        return str(value) if _is_longer_than_a_day(value) else _moment(value.start_time)
    if isinstance(value, datetime | np.datetime64):
        return _moment(pd.Timestamp(value))
    return value if isinstance(value, date | time) else str(value)


def _is_longer_than_a_day(period: pd.Period) -> bool:
    return period.end_time - period.start_time > timedelta(days=1)


def _moment(stamp: pd.Timestamp) -> Cell:
    value = stamp.to_pydatetime(warn=False)
    local = value.astimezone(new_york()) if value.tzinfo else value
    # Only its offset tells the autumn day's second 01:00 from the first.
    return local.isoformat() if local.fold and local.tzinfo else moment(local.replace(tzinfo=None))


def _sha256(columns: list[RawColumn]) -> str:
    digest = hashlib.sha256()
    for column in columns:
        digest.update(ascii(column.cells).encode())
        digest.update(column.codes.astype("<i4").tobytes())
    return digest.hexdigest()
