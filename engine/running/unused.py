"""Every filled cell counts, or the run says that it does not.

A table records the cells that the rules look at. Once they are done, any other filled cell gets a note, with the reason
that its column or table declares. A rule that reads a cell and then sets it aside says so itself, with `Row.unused`.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.findings import MOST_KEPT
from ..tables.codes import CELL_UNUSED
from ..tables.data import BAD, Data, Mask
from ..tables.grouping import Positions
from ..tables.rows import AnyColumn
from .command import Run

UNDECLARED = "no rule that applies here reads it"


def note_unused(run: Run) -> None:
    spoken_of = {finding.place for finding in run.findings.each()}
    for data in run.tables.values():
        for column, rows, message in _unread(data) if len(data) and not data.handed_over else ():
            if len(rows) <= MOST_KEPT:
                rows = np.array([at for at in rows if data.place(column, at) not in spoken_of], np.intp)
            data.report(CELL_UNUSED, column, rows, message)


def _unread(data: Data[Any]) -> Iterator[tuple[AnyColumn, Positions, str]]:
    table = data.table
    columns = [
        c for c in table.table_columns.values() if data.has(c) and c.role == "counts" and c not in table.table_key
    ]
    if all(column.name in data.consulted for column in columns):
        return
    read = {column.name: np.full(len(data), column.name in data.consulted) for column in columns}
    for cell in data.consulted:
        if isinstance(cell, tuple) and cell[0] in read:
            read[cell[0]][cell[1]] = True
    filled: dict[str, Mask] = {column.name: data.columns[column.name].codes > BAD for column in columns}
    whole = np.zeros(len(data), bool)
    if table.table_counts_when:
        whole = np.any([*filled.values()], axis=0) & ~np.any([read[name] & filled[name] for name in read], axis=0)
        spread = next((part.spread for part in data.parts if part.spread), "")
        first = table.table_columns.get(spread) or next(iter(table.table_key), columns[0])
        message = f"This {'value' if spread else 'row'} changes no figure. A row counts {table.table_counts_when}."
        yield first, np.flatnonzero(whole), message
    for column in columns:
        why = f". It counts {column.counts_when}" if column.counts_when else f", since {UNDECLARED}"
        rows = np.flatnonzero(filled[column.name] & ~read[column.name] & ~whole)
        yield column, rows, f"{column.name} changes no figure{why}."
