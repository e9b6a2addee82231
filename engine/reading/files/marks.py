"""What a sheet shows beyond its stored values (errors, formats, merges), and the grid that results."""

import re
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta

from ...core.findings import Place, Refused, column_letters
from ...tables.grid import Cell, Merged, Padded, Percent, RawColumn, columns_of
from . import codes
from .limits import MAX_SHEET_CELLS

Position = tuple[int, int]
"""Row and column, counted from 0."""

EPOCH_1900 = date(1899, 12, 30)
EPOCH_1904 = date(1904, 1, 1)

PERCENT = "%"
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


@dataclass(slots=True)
class Marks:
    cells: dict[Position, Cell] = field(default_factory=dict)
    """Cells that replace the stored value."""
    merges: list[tuple[Position, int]] = field(default_factory=list)
    """The first cell and the last row of each merged range."""
    hidden_rows: list[int] = field(default_factory=list)


@dataclass(slots=True)
class Extent:
    """The lowest and the rightmost cell that hold a value."""

    file: str
    sheet: str
    lowest: Position = (0, 0)
    rightmost: Position = (0, 0)

    def include(self, row: int, column: int) -> None:
        """Take in one more cell, and refuse the sheet if that stretches it past the limit."""
        if row <= self.lowest[0] and column <= self.rightmost[1]:
            return
        if row > self.lowest[0]:
            self.lowest = row, column
        if column > self.rightmost[1]:
            self.rightmost = row, column
        if (self.lowest[0] + 1) * (self.rightmost[1] + 1) > MAX_SHEET_CELLS:
            corners = " and ".join(dict.fromkeys(map(_address, (self.lowest, self.rightmost))))
            message = (
                f"The sheet reaches {corners}, and so spans more than the limit of {MAX_SHEET_CELLS:,} cells. "
                "Delete any stray value there, or save the table as a CSV file."
            )
            raise Refused(codes.FILE_TOO_LARGE.at(Place(self.file, self.sheet, cell=_address((row, column))), message))


def _address(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0] + 1}"


def telling_format(number_format: str) -> str:
    """What a number format says about a value's meaning: `PERCENT`, the zeros that pad it, or nothing."""
    bare = _LITERALS.sub("", number_format).partition(";")[0].strip()
    if "%" in bare:
        return PERCENT
    return bare if len(bare) > 1 and not bare.strip("0") else ""


def formatted(value: float, telling: str) -> Cell:
    """A number under a format from `telling_format`."""
    if telling == PERCENT:
        return Percent(value)
    if value >= 0 and value.is_integer() and len(digits := str(int(value))) < len(telling):
        return Padded(value, digits.zfill(len(telling)))
    return value


def duration(span: timedelta) -> Cell:
    """A time of day if it can be one, else text such as `24:00:00`."""
    seconds = round(span.total_seconds())
    if 0 <= seconds < 86_400:
        return (datetime.min + timedelta(seconds=seconds)).time()
    minutes, second = divmod(abs(seconds), 60)
    return f"{'-' * (seconds < 0)}{minutes // 60}:{minutes % 60:02}:{second:02}"


def moment(value: datetime) -> Cell:
    """Workbooks do not tell a date from its midnight, so every format gives the date."""
    return value.date() if value.time() == time() else value


def marked_columns(rows: list[list[Cell]], marks: Marks) -> list[RawColumn]:
    """The columns of `rows`, which are changed in place."""
    for position, cell in marks.cells.items():
        _put(rows, position, cell)
    for (top, column), bottom in marks.merges:
        if top < len(rows) and column < len(rows[top]) and rows[top][column] != "":
            covered = Merged(rows[top][column])
            for row in range(top + 1, min(bottom + 1, len(rows))):
                _put(rows, (row, column), covered)
    return columns_of(rows)


def _put(rows: list[list[Cell]], position: Position, cell: Cell) -> None:
    row, column = position
    rows.extend([] for _ in range(len(rows), row + 1))
    rows[row].extend([""] * (column + 1 - len(rows[row])))
    rows[row][column] = cell
