"""A part of a sheet. Everything else is blanked and nothing is moved, so every cell keeps its address."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..tables.cells import text_of
from ..tables.data import Mask
from ..tables.grid import Cell, Grid, Position, RawColumn, columns_of
from ..tables.grouping import Integers


@dataclass(slots=True)
class Piece(Grid):
    name: str = ""
    """What it is recognised by, in place of the sheet's name."""
    whole: Grid | None = None
    """The sheet that it was cut from."""
    title: str = ""
    """Its own, if it lies below another table."""
    captions: Sequence[tuple[str, Position]] = field(default_factory=tuple)
    """The titles and footnotes that lie outside it but speak for the whole sheet."""
    top: int = 0
    """The rows above this one are empty."""
    turned: bool = False
    """Whether its rows are the sheet's columns."""
    corner: Position | None = None
    """Where it starts, if it is one of several tables and to pass it over may lose rows."""


def cut(grid: Grid, name: str, rows: Mask | None = None, columns: Collection[int] | None = None) -> Piece:
    blank = RawColumn.blank(grid.height)

    def kept(at: int, column: RawColumn) -> RawColumn:
        if columns is not None and at not in columns:
            return blank
        if rows is None or column.cells == blank.cells:
            return column
        used, codes = np.unique(column.codes[rows], return_inverse=True)
        spread = np.zeros(grid.height, np.int32)
        spread[rows] = codes + 1
        return RawColumn(["", *(column.cells[code] for code in used.tolist())], spread)

    if not isinstance(grid, Piece):
        grid = Piece(whole=grid, **{key: getattr(grid, key) for key in Grid.__slots__})
    return replace(grid, name=name, columns=[kept(at, column) for at, column in enumerate(grid.columns)])


def rows_mask(grid: Grid, rows: Iterable[int]) -> Mask:
    mask = np.zeros(grid.height, bool)
    mask[slice(rows.start, rows.stop) if isinstance(rows, range) else list(rows)] = True
    return mask


def rewritten(piece: Piece, cells: Mapping[Position, Cell]) -> Piece:
    columns = list(piece.columns)
    for (row, at), cell in cells.items():
        codes = columns[at].codes.astype(np.int32)
        codes[row] = len(columns[at].cells)
        columns[at] = RawColumn([*columns[at].cells, cell], codes)
    return replace(piece, columns=columns)


def turn(piece: Piece) -> Piece:
    columns = columns_of([column.cells[code] for code in column.codes.tolist()] for column in piece.columns)
    return replace(piece, columns=columns, turned=True, top=0, separator="", hidden_rows=[])


def filled(column: RawColumn) -> Mask:
    blanks = [code for code, cell in enumerate(column.cells) if isinstance(cell, str) and not cell.strip()]
    if len(blanks) == 1:  # As in most long columns.
        return np.not_equal(column.codes, blanks[0])
    return ~np.isin(column.codes, blanks)


def filled_in_rows(grid: Grid) -> Integers:
    """How many cells of each row hold something."""
    counts = np.zeros(grid.height, np.int16)
    for _, column in grid.used_columns():
        counts += filled(column)
    return counts


def lone_texts(grid: Grid, rows: Iterable[int]) -> list[tuple[str, Position]]:
    """The titles and notes among some rows."""
    cells = ([(text, (row, at)) for at, text in enumerate(texts_of(grid, row)) if text] for row in rows)
    return [one[0] for one in cells if len(one) == 1]


def texts_of(grid: Grid, row: int) -> list[str]:
    return [text_of(cell) for cell in grid.row(row)]
