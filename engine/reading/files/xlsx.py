"""Reads .xlsx and .xlsm workbooks: calamine gives the values, and a scan of the XML what it leaves out."""

import re
from datetime import timedelta
from io import BytesIO
from itertools import chain
from typing import Any
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from ...tables.grid import Broken, Cell, Grid
from .marks import Extent, duration, marked_columns
from .xlsx_package import Package, SheetPart, read_package
from .xlsx_scan import SheetScan, may_be_vast, may_have_marks

_RESULT_SHEETS = {"About", "Trace"}
_CONVERTED = {bool, int, timedelta}
_CLASSIC_ERRORS = {"", "#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}
_ERROR_TYPE = re.compile(rb"""(?<=\s)t=["']e["']""")


def read_xlsx(name: str, data: bytes) -> list[Grid]:
    with ZipFile(BytesIO(data)) as archive:
        package = read_package(archive)
        scans = [_scan(name, sheet, archive.read(sheet.path), package) for sheet in package.sheets]
        if any(map(_has_new_errors, scans)):
            data = _with_errors_as_text(archive, package)
    if _holds_placeholders(package, scans):
        for scan in scans:
            scan.marks.cells.update(dict.fromkeys(scan.zero_formulas, Broken()))
    with CalamineWorkbook.from_filelike(BytesIO(data)) as book:
        return [
            Grid(
                name,
                sheet.name,
                marked_columns(_rows(book, sheet.name), scan.marks),
                epoch=package.epoch,
                hidden=sheet.hidden,
                hidden_rows=scan.marks.hidden_rows,
            )
            for sheet, scan in zip(package.sheets, scans, strict=True)
        ]


def stored_rows(name: str, data: bytes, sheet: str) -> list[list[Cell]] | None:
    """One sheet's values alone, or None if there is no such sheet."""
    with ZipFile(BytesIO(data)) as archive:
        paths = {part.name: part.path for part in read_package(archive).sheets}
        if sheet not in paths:
            return None
        if may_be_vast(xml := archive.read(paths[sheet])):
            SheetScan(Extent(name, sheet), {}).read(xml)
    with CalamineWorkbook.from_filelike(BytesIO(data)) as book:
        return _rows(book, sheet)


def _scan(name: str, sheet: SheetPart, xml: bytes, package: Package) -> SheetScan:
    scan = SheetScan(Extent(name, sheet.name), package.formats)
    if may_have_marks(xml, package.formats) or may_be_vast(xml):
        scan.read(xml)
    return scan


def _holds_placeholders(package: Package, scans: list[SheetScan]) -> bool:
    """XlsxWriter stores 0 for every formula, and asks Excel to calculate on opening. Our results store true values."""
    ours = {sheet.name for sheet in package.sheets} >= _RESULT_SHEETS
    return package.recalculates_on_load and not ours and not any(scan.calculated for scan in scans)


def _has_new_errors(scan: SheetScan) -> bool:
    return any(isinstance(cell, Broken) and cell.error not in _CLASSIC_ERRORS for cell in scan.marks.cells.values())


def _with_errors_as_text(archive: ZipFile, package: Package) -> bytes:
    """A copy that calamine can read: it gives up on a sheet with an error it does not know, such as `#SPILL!`."""
    sheets = {sheet.path for sheet in package.sheets}
    copy = BytesIO()
    with ZipFile(copy, "w") as target:
        for path in archive.namelist():
            part = archive.read(path)
            target.writestr(path, _ERROR_TYPE.sub(b't="str"', part) if path in sheets else part)
    return copy.getvalue()


def _rows(book: CalamineWorkbook, sheet: str) -> list[list[Cell]]:
    rows: list[list[Any]] = book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
    if _CONVERTED.isdisjoint(map(type, chain.from_iterable(rows))):
        return rows
    return [row if _CONVERTED.isdisjoint(map(type, row)) else list(map(_cell, row)) for row in rows]


def _cell(value: Cell | timedelta) -> Cell:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int):
        return float(value)
    return duration(value) if isinstance(value, timedelta) else value
