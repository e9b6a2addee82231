"""Reads .xlsx and .xlsm workbooks: plain sheets with calamine, and any other with our own scan of its XML."""

from io import BytesIO
from zipfile import ZipFile

from ...tables.grid import Broken, Grid
from ...tables.result_sheets import ABOUT_SHEET, TRACE_SHEET
from .sheet import Sheet
from .xlsx_package import Package, SheetPart
from .xlsx_plain import PlainSheets, is_compact, shows_only_values
from .xlsx_scan import SheetScan


def read_xlsx(name: str, data: bytes) -> list[Grid]:
    return read_sheets(name, data, values_only=False)


def read_sheets(name: str, data: bytes, values_only: bool) -> list[Grid]:
    with ZipFile(BytesIO(data)) as archive:
        package = Package(archive)
        plain = PlainSheets(data, package)
        sheets = [_read(name, part, package, plain, values_only) for part in package.sheets]
    _doubt_formulas(package, [sheet for sheet in sheets if isinstance(sheet, SheetScan)])
    return list(map(_grid, sheets))


def read_values(name: str, data: bytes, sheet: str) -> Grid | None:
    """One sheet, for its values alone; None if there is no such sheet."""
    with ZipFile(BytesIO(data)) as archive:
        package = Package(archive)
        part = next((part for part in package.sheets if part.name == sheet), None)
        return _grid(_read(name, part, package, PlainSheets(data, package), values_only=True)) if part else None


def _read(name: str, part: SheetPart, package: Package, plain: PlainSheets, values_only: bool) -> Grid | SheetScan:
    xml = package.parts.read(part.path)
    if (values_only or shows_only_values(xml, package)) and is_compact(xml):
        columns = plain.columns(part.name, xml)
        if columns is not None:
            return Grid(name, part.name, columns, epoch=package.epoch, hidden=part.hidden)
    return SheetScan(Sheet(name, part.name, package.epoch, part.hidden), package, xml)


def _grid(sheet: Grid | SheetScan) -> Grid:
    return sheet if isinstance(sheet, Grid) else sheet.sheet.grid()


def _doubt_formulas(package: Package, scans: list[SheetScan]) -> None:
    """XlsxWriter and its like store 0 for a formula unless they are told its value. Our results store true values."""
    if {part.name for part in package.sheets} >= {ABOUT_SHEET, TRACE_SHEET}:
        return
    some_true = any(scan.calculated for scan in scans)
    for scan in scans:
        for row, column in scan.formulas if package.saved_uncalculated else ():
            scan.sheet.doubt_formula(row, column)
        for row, column in scan.zero_formulas if package.never_calculated else ():
            if some_true:
                scan.sheet.doubt_formula(row, column)
            else:
                scan.sheet.put(row, column, Broken())
