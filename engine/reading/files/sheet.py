"""Gathers a sheet's cells, with how each one looks, into a grid. Every workbook format fills one of these.

Only the cells that hold something take room, so a stray value far from the table costs next to nothing.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from ...core.findings import Place, Refused, column_letters
from ...core.frozen import frozen
from ...tables.grid import Cell, Grid, Merged, Position, RawColumn, Remark
from . import codes
from .limits import MAX_SHEET_CELLS
from .number_formats import GENERAL, NumberFormat
from .values import EPOCH_1900

_STRUCK = Remark(
    codes.CELL_STRUCK, "This cell is struck through, and was read all the same. Delete it, or take the line off."
)
_PLACEHOLDER = Remark(
    codes.FORMULA_STALE,
    "No spreadsheet program has calculated this formula, so the value stored with it may only be a stand-in. "
    "Open the workbook in Excel or LibreOffice, recalculate and save it, or type the value.",
)
_ENDS_IN_TEN = re.compile(r"(?<![\d.,])10$")


@frozen
class Look:
    """A cell's style, as far as it bears on what the cell means."""

    number: NumberFormat = GENERAL
    struck: bool = False


PLAIN = Look()


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    raised: bool = False
    struck: bool | None = None
    """None follows the cell."""


def address(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0] + 1}"


def position_of(cell: str) -> Position:
    letters, column = cell.rstrip("0123456789"), 0
    for letter in letters.replace("$", "").upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(cell[len(letters) :]) - 1, column - 1


class Sheet:
    def __init__(self, file: str, name: str, epoch: date = EPOCH_1900, hidden: bool = False) -> None:
        self.file, self.name, self.epoch, self.hidden = file, name, epoch, hidden
        self.hidden_rows: list[range] = []
        self._cells: dict[int, dict[int, Cell]] = defaultdict(dict)
        """By column, then row."""
        self._repeats: dict[int, list[tuple[int, int, bool]]] = defaultdict(list)
        self._remarks: dict[Position, Remark] = {}
        self._lowest = self._rightmost = (-1, -1)

    def put(self, row: int, column: int, cell: Cell, look: Look = PLAIN) -> None:
        if cell == "":
            return
        if row > self._lowest[0] or column > self._rightmost[1]:
            self._reach(row, column)
        if look is not PLAIN:
            if type(cell) is float:
                if remark := look.number.remark(cell):
                    self._remarks[row, column] = remark
                cell = look.number.cell(cell, self.epoch)
            if look.struck:
                self._remarks[row, column] = _STRUCK
        self._cells[column][row] = cell

    def put_runs(self, row: int, column: int, runs: Sequence[Run], look: Look = PLAIN) -> None:
        """Text as a person reads it: without footnote marks, and without what is struck out beside what is not."""
        whole = "".join(run.text for run in runs)
        standing = [run for run in runs if not (look.struck if run.struck is None else run.struck)]
        if not any(run.text.strip() and not run.raised for run in standing) and len(standing) < len(runs):
            self.put(row, column, _without_marks(runs), Look(struck=bool(whole.strip())))
            return
        self.put(row, column, text := _without_marks(standing))
        if "".join(run.text for run in standing).split() != whole.split():
            message = f"Part of this cell is struck through, and only '{text.strip()}' was read. Delete the rest."
            self._remarks[row, column] = Remark(codes.CELL_STRUCK, message)
        elif text.split() != whole.split():
            message = f"The raised part was taken for a footnote mark, and the cell read as '{text.strip()}'."
            self._remarks[row, column] = Remark(codes.FOOTNOTE_MARK, message)

    def doubt_formula(self, row: int, column: int) -> None:
        self._reach(row, column)
        self._remarks[row, column] = _PLACEHOLDER

    def merge(self, row: int, column: int, last_row: int) -> None:
        self._repeats[column].append((row, last_row, True))

    def repeat(self, row: int, column: int, last_row: int) -> None:
        """The rows down to `last_row` have the same cell as `row`."""
        if row in self._cells.get(column, ()):
            self._reach(last_row, column)
            self._repeats[column].append((row, last_row, False))

    def grid(self) -> Grid:
        height, width = self._lowest[0] + 1, self._rightmost[1] + 1
        return Grid(
            self.file,
            self.name,
            [self._column(column, height) for column in range(width)],
            epoch=self.epoch,
            hidden=self.hidden,
            hidden_rows=[row for span in self.hidden_rows for row in range(span.start, min(span.stop, height))],
            remarks=self._remarks,
        )

    def _column(self, column: int, height: int) -> RawColumn:
        if not (cells := self._cells.get(column)):
            return RawColumn.blank(height)
        given = RawColumn.of(["", *cells.values()])
        whole = RawColumn(given.cells, np.zeros(height, np.int32))
        whole.codes[np.fromiter(cells, np.intp, len(cells))] = given.codes[1:]
        for row, last_row, merged in self._repeats.get(column, ()):
            if row in cells and last_row > row:
                whole.cells.append(Merged(cells[row]) if merged else cells[row])
                whole.codes[row + 1 : last_row + 1] = len(whole.cells) - 1
        return whole

    def _reach(self, row: int, column: int) -> None:
        """Take in one more cell, and refuse the sheet if that stretches it past the limit."""
        if row > self._lowest[0]:
            self._lowest = row, column
        if column > self._rightmost[1]:
            self._rightmost = row, column
        if (self._lowest[0] + 1) * (self._rightmost[1] + 1) > MAX_SHEET_CELLS:
            corners = " and ".join(dict.fromkeys(map(address, (self._lowest, self._rightmost))))
            message = (
                f"The sheet reaches {corners}, and so spans more than the limit of {MAX_SHEET_CELLS:,} cells. "
                "Delete any stray value there, or save the table as a CSV file."
            )
            raise Refused(codes.FILE_TOO_LARGE.at(Place(self.file, self.name, cell=address((row, column))), message))


def _without_marks(runs: Sequence[Run]) -> str:
    if all(run.raised or not run.text.strip() for run in runs):
        return "".join(run.text for run in runs)
    text = ""
    for index, run in enumerate(runs):
        if not run.raised:
            text += run.text
        elif _ENDS_IN_TEN.search(text) and run.text.strip().lstrip("-−").isdecimal():
            text += "^" + run.text  # It may be a power of ten, so it must not pass for the number 10.
        elif text[-1:].isdecimal() and "".join(later.text for later in runs[index + 1 : index + 2])[:1].isdecimal():
            text += f"^{run.text}^"  # Nor may the digits on either side of it close up.
        elif run.text[-1:].isspace():
            text += " "
    return text
