"""Reads Excel 97-2003 workbooks."""

from datetime import timedelta
from io import StringIO
from typing import Any

import xlrd

from ...tables.grid import Broken, Cell, Grid
from . import refusals
from .marks import EPOCH_1900, EPOCH_1904, Marks, duration, formatted, marked_columns, moment, telling_format


def read_xls(name: str, data: bytes) -> list[Grid]:
    book = _open(name, data)
    by_key = {key: entry.format_str or "" for key, entry in book.format_map.items()}
    formats = [by_key.get(style.format_key, "") for style in book.xf_list]
    return [_grid(name, sheet, formats, book.datemode) for sheet in book.sheets()]


def _open(name: str, data: bytes) -> Any:
    try:
        return xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=StringIO())
    except Exception as error:
        # An .xlsx file with a password is wrapped in the same container as an .xls file.
        if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in data:
            raise refusals.encrypted(name) from error
        if "Can't find workbook" in str(error):
            raise refusals.unsupported(name, "a document other than a spreadsheet") from error
        raise


def _grid(name: str, sheet: Any, formats: list[str], datemode: int) -> Grid:
    telling = [telling_format(number_format) for number_format in formats]
    rows = [[_cell(cell, formats, telling, datemode) for cell in row] for row in sheet.get_rows()]
    _trim(rows)
    marks = Marks(merges=[((top, left), below - 1) for top, below, left, _ in sheet.merged_cells])
    return Grid(
        name,
        sheet.name,
        marked_columns(rows, marks),
        epoch=EPOCH_1904 if datemode else EPOCH_1900,
        hidden=bool(sheet.visibility),
        hidden_rows=sorted(row for row, info in sheet.rowinfo_map.items() if info.hidden),
    )


def _trim(rows: list[list[Cell]]) -> None:
    """Drop the blanks at the edges, which xlrd lists if they have a format."""
    for row in rows:
        while row and row[-1] == "":
            row.pop()
    while rows and not rows[-1]:
        rows.pop()


def _cell(cell: Any, formats: list[str], telling: list[str], datemode: int) -> Cell:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            return formatted(float(cell.value), telling[cell.xf_index])
        case xlrd.XL_CELL_DATE:
            return _dated(float(cell.value), formats[cell.xf_index], datemode)
        case xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        case xlrd.XL_CELL_ERROR:
            return Broken(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    return str(cell.value)


def _dated(days: float, number_format: str, datemode: int) -> Cell:
    try:
        if 0 <= days < 1 or "[h" in number_format.lower():
            return duration(timedelta(days))
        return moment(xlrd.xldate_as_datetime(days, datemode)) if days > 0 else days
    except OverflowError:
        return days
