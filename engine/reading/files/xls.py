"""Reads Excel 97-2003 workbooks."""

import struct
from collections.abc import Iterator
from io import StringIO
from typing import Any

import xlrd

from ...tables.grid import Broken, Cell, Grid
from . import refusals
from .number_formats import number_format
from .sheet import Look, Run, Sheet
from .values import EPOCH_1900, EPOCH_1904

_FORMULA, _END, _START = 0x06, 0x0A, 0x0809
_ZERO, _EMPTY_TEXT = bytes(8), b"\x03\0\0\0\0\0\xff\xff"
_RAISED = 1


def read_xls(name: str, data: bytes) -> list[Grid]:
    with _open(name, data) as book:
        formats = {key: entry.format_str or "" for key, entry in book.format_map.items()}
        struck = {index for index, font in enumerate(book.font_list) if font.struck_out}
        looks = [Look(number_format(formats.get(xf.format_key, "")), xf.font_index in struck) for xf in book.xf_list]
        sheets = [_sheet(name, source, looks) for source in book.sheets()]
        formulas = [(sheet, *formula) for index, sheet in enumerate(sheets) for formula in _formulas(book, index)]
    # xlwt and its like store one stand-in for every formula, and nothing in the file says so.
    if all(stored in (_ZERO, _EMPTY_TEXT) for *_, stored in formulas):
        for sheet, row, column, _ in formulas:
            sheet.doubt_formula(row, column)
    return [sheet.grid() for sheet in sheets]


def _open(name: str, data: bytes) -> Any:
    try:
        # PHP's exporters chain the file's sectors in a way that xlrd calls corrupt, and Excel does not mind.
        return xlrd.open_workbook(
            file_contents=data,
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            ignore_workbook_corruption=True,
            logfile=StringIO(),
        )
    except Exception as error:
        # An .xlsx file with a password is wrapped in the same container as an .xls file.
        if "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in data:
            raise refusals.encrypted(name) from error
        if "Can't find workbook" in str(error):
            raise refusals.unsupported(name, "a document other than a spreadsheet") from error
        raise


def _sheet(name: str, source: Any, looks: list[Look]) -> Sheet:
    sheet = Sheet(name, source.name, EPOCH_1904 if source.book.datemode else EPOCH_1900, bool(source.visibility))
    for row, cells in enumerate(source.get_rows()):
        for column, cell in enumerate(cells):
            if cell.value == "":
                continue
            if fonts := source.rich_text_runlist_map.get((row, column)):
                sheet.put_runs(row, column, _runs(cell.value, fonts, source.book), looks[cell.xf_index])
            else:
                sheet.put(row, column, _cell(cell), looks[cell.xf_index])
    for top, below, left, _ in source.merged_cells:
        sheet.merge(top, left, below - 1)
    sheet.hidden_rows = [range(row, row + 1) for row, info in sorted(source.rowinfo_map.items()) if info.hidden]
    return sheet


def _runs(text: str, fonts: list[tuple[int, int]], book: Any) -> list[Run]:
    """`fonts` has the place at which each font starts."""
    runs = [Run(text[: fonts[0][0]])]
    for (start, index), (end, _) in zip(fonts, [*fonts[1:], (len(text), 0)], strict=True):
        font = book.font_list[index if index < len(book.font_list) else 0]
        runs.append(Run(text[start:end], font.escapement == _RAISED, bool(font.struck_out)))
    return [run for run in runs if run.text]


def _cell(cell: Any) -> Cell:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
            return float(cell.value)
        case xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        case xlrd.XL_CELL_ERROR:
            return Broken(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    return str(cell.value)


def _formulas(book: Any, index: int) -> Iterator[tuple[int, int, bytes]]:
    """The row, column and stored result of each formula, from the sheet's records: xlrd gives them as plain values."""
    if book.biff_version < 50:
        return
    at, depth = book._sh_abs_posn[index], 0
    while at + 4 <= len(book.mem):
        kind, size = struct.unpack_from("<HH", book.mem, at)
        depth += (kind == _START) - (kind == _END)  # A chart has its own start and end.
        if depth <= 0:
            return
        if kind == _FORMULA:
            yield struct.unpack_from("<HH2x8s", book.mem, at + 4)
        at += 4 + size
