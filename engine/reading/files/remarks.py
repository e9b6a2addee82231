"""Reports how cells look (struck through, scaled, never calculated), for those cells that a table has read."""

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from ...core.findings import Finding, Place
from ...core.units import show
from ...tables.data import Data
from ...tables.grid import Remark, Source
from ...tables.rows import AnyColumn
from . import codes
from .sheet import address

_LONG_TABLE_ROWS = 5000


def report_remarks(sources: Sequence[Source], tables: Iterable[Data[Any]]) -> None:
    grids = [grid for source in sources for grid in source.grids if grid.remarks]
    remarks = {(grid.file, grid.sheet, address(at)): remark for grid in grids for at, remark in grid.remarks.items()}
    sheets = {key[:2] for key in remarks}
    for data in tables:
        if any((part.place.file, part.place.sheet) in sheets for part in data.parts):
            for column, position in _cells(data, {row + 1 for grid in grids for row, _ in grid.remarks}):
                place = data.place(column, position)
                if remark := remarks.get((place.file, place.sheet, place.cell)):
                    values = data.columns[column.name]
                    data.findings.extend(_judged(remark, place, column, values.distinct[values.codes[position]]))


def _cells(data: Data[Any], rows: set[int]) -> Iterator[tuple[AnyColumn, int]]:
    """A value may come from another row, as a grid's heading does. In a long table only the first rows are asked."""
    wanted = np.isin(data.row_numbers, list(rows))
    wanted[:_LONG_TABLE_ROWS] = True
    for position in np.flatnonzero(wanted).tolist():
        given = data.part(position).letters
        for name, column in data.table.table_columns.items():
            if name in given and name in data.columns:
                yield column, position


def _judged(remark: Remark, place: Place, column: AnyColumn, read: object) -> Iterator[Finding]:
    if remark.stored is None:
        yield remark.code.at(place, remark.message)
    elif isinstance(read, Fraction):
        unit, meant = column.kind.unit, remark.meant or {}
        if not math.isclose(read, meant.get(unit.symbol, meant.get("", math.nan))):
            fix = "Type the amount in the heading's unit, under a plain number format."
            if math.isclose(read, remark.stored):
                yield remark.code.at(place, f"{remark.message} It was read as {show(read, unit)}. {fix}")
            else:
                twice = f"With its heading's unit, that would be {show(read, unit)}."
                yield codes.SCALED_TWICE.at(place, f"{remark.message} {twice} {fix}")
