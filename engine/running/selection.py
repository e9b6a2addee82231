"""Some rows of a table that was read, seen through another declaration, for a command that runs as a stage."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np

from ..core.figure import Figure
from ..tables.data import BAD, Data, R, Values
from ..tables.grouping import Positions
from ..tables.rows import AnyColumn


@dataclass(eq=False)
class Selection(Data[R]):
    """Each cell keeps its place and its figure, so a working leads to the user's own cell."""

    pieces: list[tuple[Data[Any], Positions]] = field(default_factory=list)
    """Its rows, in order: each table, and which of that table's rows."""

    shared: bool = False
    """Whether other stages read these cells too, so that this one cannot say that a cell changes nothing."""

    def unused(self, column: AnyColumn, rows: Positions, why: str) -> None:
        if not self.shared:
            super().unused(column, rows, why)

    def as_shared(self) -> Self:
        self.shared = True
        return self

    def _origin(self, position: int) -> tuple[Data[Any], int]:
        for data, rows in self.pieces:
            if position < len(rows):
                return data, rows.item(position)
            position -= len(rows)
        raise IndexError(position)

    def figure(self, column: AnyColumn, position: int) -> Figure:
        self.consulted.add((column.name, position))
        data, at = self._origin(position)
        # Whether the cell counts is told by `pass_back`, once the checks are over.
        consulted, data.consulted = data.consulted, set()
        try:
            return data.figure(column, at)
        finally:
            data.consulted = consulted

    def pass_back(self) -> None:
        """Tell the tables behind this one which of their cells were looked at."""
        for cell in self.consulted:
            if isinstance(cell, tuple):
                data, at = self._origin(cell[1])
                data.consulted.add((cell[0], at))
                continue
            for data, rows in self.pieces:
                data.consulted.update([cell] if len(rows) >= len(data) else ((cell, at) for at in rows.tolist()))


def select(
    table: type[R], *pieces: tuple[Data[Any], Sequence[int] | None], **instead: Sequence[object]
) -> Selection[R]:
    """Rows of one or more tables, each in ascending order (None: all), as a table of `table`'s columns.

    A row may be taken several times. `instead` gives plain values for a column, in place of the tables' own.
    """
    chosen = [(data, np.arange(len(data)) if rows is None else np.array(rows, np.intp)) for data, rows in pieces]
    first = chosen[0][0]
    selection = Selection(table, first.findings, places=first.places, pieces=chosen)
    selection.row_numbers = np.concatenate([data.row_numbers[rows] for data, rows in chosen])
    if any(data.grid_columns is not None for data, _ in chosen):
        selection.grid_columns = np.concatenate(
            [np.zeros(len(rows), np.int32) if d.grid_columns is None else d.grid_columns[rows] for d, rows in chosen]
        )
    start = 0
    for data, rows in chosen:
        selection.parts += [replace(one, start=start + int(np.searchsorted(rows, one.start))) for one in data.parts]
        after = len(selection) - start - len(rows)
        for name, edits in data.edited.items():
            selection.edited.setdefault(name, []).extend((np.pad(m[rows], (start, after)), at) for m, at in edits)
        start += len(rows)
    for name in table.table_columns:
        if name in instead:
            selection.columns[name] = Values.of(instead[name])
        elif any(name in data.columns for data, _ in chosen):
            selection.columns[name] = _joined([(data.columns.get(name), rows) for data, rows in chosen])
    return selection


def _joined(pieces: Sequence[tuple[Values | None, Positions]]) -> Values:
    code_of: dict[object, int] = {}
    codes = []
    for values, rows in pieces:
        own = values.codes[rows] if values else np.zeros(len(rows), np.int32)
        table = np.arange(len(values.distinct) if values else BAD + 1, dtype=np.int32)
        for code in (np.flatnonzero(np.bincount(own)[BAD + 1 :]) + BAD + 1).tolist() if values else ():
            table[code] = code_of.setdefault(values and values.distinct[code], BAD + 1 + len(code_of))
        codes.append(table[own])
    return Values([None, None, *code_of], np.concatenate(codes))
