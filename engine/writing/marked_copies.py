"""The user's inputs as one openpyxl workbook, ready to be marked, with an account of what could not be kept."""

import re
import warnings
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date
from io import BytesIO
from pathlib import PurePosixPath
from typing import Any
from zipfile import ZipFile

import numpy as np
from openpyxl import Workbook, load_workbook
from openpyxl.utils import get_column_letter

from ..tables.cells import text_of
from ..tables.grid import Broken, Cell, Grid, Merged, Midnight, Padded, Percent, Source

MOST_CELLS = 500_000
"""openpyxl makes an object of every cell, so a longer table is copied only in part."""
_TOP_ROWS, _LAST_ROW = 60, 1_048_576
_LONGEST_TEXT, _LONGEST_TITLE = 32_767, 31
_UNWRITABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,8})(?P<decimals>\.\d{0,5}[1-9])?")
_LOST_PARTS = {
    "vbaproject": "macros",
    "/media/": "pictures",
    "/embeddings/": "embedded objects",
    "/ctrlprops/": "buttons and other controls",
    "/activex/": "buttons and other controls",
    "/slicers/": "slicers",
    "/threadedcomments/": "the threads of comments",
    "connections.xml": "data connections",
    "/charts/": "the styling of charts",
}
_LOST_IN_PARTS = {
    b"<xdr:sp ": "shapes and text boxes",
    b"<xdr:sp>": "shapes and text boxes",
    b"sparklineGroup": "sparklines",
    b"x14:conditionalFormatting": "some conditional formats",
    b"x14:dataValidation": "some drop-down lists",
    b"</f>": "the stored values of formulas, which return when the copy is opened and saved",
}


@dataclass(slots=True)
class Copy:
    """One sheet of the marked workbook."""

    sheet: Any
    rows: dict[int, int] | None = None
    """For an extract: where each row of the input went, counted from 1."""


def writable(text: str) -> str:
    """Text that a workbook can hold, and that no program takes for an escape such as `_x000D_`."""
    shown = _UNWRITABLE.sub(lambda match: ascii(match[0])[1:-1], text)
    return re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", shown)[:_LONGEST_TEXT]


def put_text(sheet: Any, row: int, column: int, text: str) -> Any:
    """openpyxl would make a formula of text that starts with `=`."""
    cell = sheet.cell(row, column, writable(text))
    cell.data_type = "s"
    return cell


def filled_cells(grid: Grid) -> int:
    return sum(len(rows) for _, rows in _filled_rows(grid))


def _filled_rows(grid: Grid) -> Iterator[tuple[int, Any]]:
    for position, column in enumerate(grid.columns):
        if (filled := np.array([cell != "" for cell in column.cells], bool)).any():
            yield position, np.flatnonzero(filled[column.codes])


class Copies:
    def __init__(self) -> None:
        self.book: Any = Workbook()
        self.book.remove(self.book.worksheets[0])
        self.sheets: dict[tuple[str, str], Copy] = {}
        """By file and sheet."""
        self.losses: dict[str, str] = {}
        """By file: what its copy lacks."""

    def start_from(self, source: Source, data: bytes) -> bool:
        """Take an .xlsx file as it is, with its formats and formulas. False if it is too long, or openpyxl fails."""
        if sum(map(filled_cells, source.grids)) > MOST_CELLS:
            return False
        try:
            with warnings.catch_warnings(action="ignore"):
                book: Any = load_workbook(BytesIO(data), rich_text=True)
                sheets = {(source.name, grid.sheet): Copy(book[grid.sheet]) for grid in source.grids}
                # Saving spends the pictures of a workbook, so the trial is made with another.
                load_workbook(BytesIO(data), rich_text=True).save(BytesIO())
        except MemoryError:
            raise
        except Exception:  # It raises every kind of error at files that Excel opens.
            return False
        book.template = False
        self.book, self.sheets = book, sheets
        if lost := _lost_from(data, any(sheet._images for sheet in book.worksheets)):
            self.losses[source.name] = "; ".join(lost)
        return True

    def add_values(self, grid: Grid, marked_rows: Collection[int]) -> None:
        """Copy a grid's values. Of a long one, only the top and `marked_rows` (from 0), each with its row number."""
        copy = Copy(self.book.create_sheet(self.free_title(grid.sheet or PurePosixPath(grid.file).stem)))
        self.sheets[grid.file, grid.sheet] = copy
        if grid.epoch:
            self.losses.setdefault(grid.file, "formats and formulas: only the values were copied")
        if grid.height > _LAST_ROW or filled_cells(grid) > MOST_CELLS:
            kept = sorted({*range(min(_TOP_ROWS, grid.height)), *(row for row in marked_rows if row < grid.height)})
            copy.rows = {row + 1: number for number, row in enumerate(kept, 1)}
            self.losses[grid.file] = "formats, and the unmarked rows of a long table. Do not give the copy as an input"
            for row, number in copy.rows.items():
                put_text(copy.sheet, number, len(grid.columns) + 1, f"from row {row:,}")
        for position, rows in _filled_rows(grid):
            column, widest = grid.columns[position], 0
            for row in (rows if copy.rows is None else np.intersect1d(rows + 1, list(copy.rows)) - 1).tolist():
                cell = column.cells[column.codes[row]]
                _put(copy.sheet, row + 1 if copy.rows is None else copy.rows[row + 1], position + 1, cell, grid)
                widest = max(widest, len(text_of(cell)))
            copy.sheet.column_dimensions[get_column_letter(position + 1)].width = min(max(widest + 3, 9), 40)

    def free_title(self, wanted: str) -> str:
        title = re.sub(r"[\[\]:*?/\\]", " ", writable(wanted))[:_LONGEST_TITLE].strip("' ") or "Sheet"
        taken = {"history", *(name.casefold() for name in self.book.sheetnames)}
        others = (f"{title[: _LONGEST_TITLE - 5]} {number}" for number in range(2, len(taken) + 2))
        return next(name for name in (title, *others) if name.casefold() not in taken)


def _put(sheet: Any, row: int, column: int, cell: Cell, grid: Grid) -> None:
    match cell:
        case Merged():
            _put(sheet, row, column, cell.value, grid)
        case Broken():
            sheet.cell(row, column, writable(cell.error) if cell.error.startswith("#") else "#N/A")
        case Percent():
            sheet.cell(row, column, cell.value).number_format = "0.0###%"
        case Padded():
            sheet.cell(row, column, cell.value).number_format = "0" * len(cell.shown)
        case str():
            number = _PLAIN_NUMBER.fullmatch(cell) if grid.separator else None
            if number and (grid.separator == "," or not number["decimals"]):
                sheet.cell(row, column, float(cell))
            else:
                put_text(sheet, row, column, cell)
        case Midnight():
            sheet.cell(row, column, date(cell.year, cell.month, cell.day)).number_format = "yyyy-mm-dd hh:mm"
        case _:
            sheet.cell(row, column, cell)


def _lost_from(data: bytes, has_pictures: bool) -> list[str]:
    lost: list[str] = []
    with ZipFile(BytesIO(data)) as archive:
        for name in archive.namelist():
            lost += [what for sign, what in _LOST_PARTS.items() if sign in name.lower()]
            if re.search(r"(?:worksheets|drawings)/[^/]*\.xml$", name):
                xml = archive.read(name)
                lost += [what for sign, what in _LOST_IN_PARTS.items() if sign in xml]
    return [what for what in dict.fromkeys(lost) if not (has_pictures and what == "pictures")]
