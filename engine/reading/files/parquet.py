"""Reads a Parquet file as a sheet with its column names in row 1, a column at a time and each distinct value once.

Arrow imports pandas to make Python's times of its own, so times are taken as whole numbers and converted here.
"""

from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import parquet

from ...core.calendar import new_york
from ...tables.coding import code_type
from ...tables.grid import Cell, Grid, RawColumn
from . import refusals
from .limits import MAX_CSV_CELLS, MAX_CSV_ROWS
from .values import duration, moment, number

_PER_SECOND = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}
_UTC_NAMES = ("UTC", "Etc/UTC", "Z", "+00:00")
_PANDAS_INDEX = "__index_level_"


def read_parquet(name: str, data: bytes) -> list[Grid]:
    if data.endswith(b"PARE"):
        raise refusals.encrypted(name)
    plain = parquet.ParquetFile(pa.BufferReader(data))
    rows, fields = plain.metadata.num_rows, [f for f in plain.schema_arrow if not f.name.startswith(_PANDAS_INDEX)]
    if rows > MAX_CSV_ROWS:
        raise refusals.too_large(name, f"{MAX_CSV_ROWS:,} rows")
    if rows * len(fields) > MAX_CSV_CELLS:
        raise refusals.too_large(name, f"{MAX_CSV_CELLS:,} cells")
    texts = [field.name for field in fields if field.type in (pa.string(), pa.large_string())]
    file = parquet.ParquetFile(pa.BufferReader(data), read_dictionary=texts, page_checksum_verification=True)
    columns = []
    for heading in dict.fromkeys(field.name for field in fields):
        columns += [_column(heading, values) for values in file.read([heading], use_threads=False).columns]
    return [Grid(name, "", columns)]


def _column(heading: str, values: Any) -> RawColumn:
    cells: list[Cell] = ["", heading]
    codes = np.zeros(len(values) + 1, np.int32)
    codes[0] = 1
    if pa.types.is_nested(values.type):
        return RawColumn.of([heading, *map(_cell, values.to_pylist())])
    if values.type == pa.float16():
        values = values.cast(pa.float32())
    if isinstance(values.type, pa.BaseExtensionType):
        values = pa.chunked_array([chunk.storage for chunk in values.chunks], values.type.storage_type)
    start = 1
    for chunk in values.dictionary_encode().unify_dictionaries().chunks:
        if len(cells) == 2:
            cells += _cells(chunk.dictionary)
        indices = chunk.indices if chunk.indices.type == pa.int32() else chunk.indices.cast(pa.int32())
        own = codes[start : start + len(chunk)]
        if len(chunk) > chunk.null_count:
            own[:] = np.frombuffer(indices.buffers()[1], np.int32, len(chunk), 4 * indices.offset) + 2
        if chunk.null_count:
            nulls = chunk.is_null()
            own[np.unpackbits(np.frombuffer(nulls.buffers()[1], np.uint8), count=len(chunk), bitorder="little") > 0] = 0
        start += len(chunk)
    return RawColumn(cells, codes.astype(code_type(len(cells), len(codes)), copy=False))


def _cells(distinct: Any) -> list[Cell]:
    kind = distinct.type
    if pa.types.is_timestamp(kind) or pa.types.is_duration(kind) or pa.types.is_time(kind):
        counts = distinct.view(pa.int64() if kind.bit_width == 64 else pa.int32()).to_pylist()
        return ["" if count is None else _time(count, kind) for count in counts]
    if pa.types.is_date32(kind):
        days = distinct.view(pa.int32()).to_pylist()
        return ["" if day is None else date(1970, 1, 1) + timedelta(day) for day in days]
    values = distinct.to_pylist()
    # Widened as it is, the 0.1 of a float32 would be 0.10000000149.
    return [_cell(np.float32(value) if kind == pa.float32() and value is not None else value) for value in values]


def _time(count: int, kind: Any) -> Cell:
    span = timedelta(microseconds=count * 10**6 // _PER_SECOND[kind.unit])
    if not pa.types.is_timestamp(kind):
        return duration(span)
    stamp = datetime(1970, 1, 1) + span
    if not kind.tz:
        return moment(stamp)
    # With its offset, each of the autumn day's two 01:00 hours is known, and so is a date stored as midnight UTC.
    return stamp.replace(tzinfo=UTC).astimezone(UTC if kind.tz in _UTC_NAMES else new_york()).isoformat()


def _cell(value: Any) -> Cell:
    if value is None or value != value:
        return ""
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float | np.floating | Decimal):
        return number(value)
    if isinstance(value, bytes):
        return value.decode(errors="backslashreplace")
    if isinstance(value, list):
        return "; ".join(map(str, value))
    return value if isinstance(value, str | date | time) else str(value)
