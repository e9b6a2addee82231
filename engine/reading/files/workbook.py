"""Reads a file of any format but CSV. Each format's library is imported only when a file needs it."""

from pathlib import Path

from ...core.findings import Refused
from ...tables.grid import Broken, Cell, Grid, Merged, Padded, Percent
from . import refusals
from .codes import OUT_OF_MEMORY
from .formats import Format, format_of
from .limits import MAX_WORKBOOK_BYTES


def read_workbook(name: str, data: bytes, kind: Format) -> list[Grid]:
    if kind == "xlsx":
        from .xlsx import read_xlsx as read
    elif kind == "xls":
        from .xls import read_xls as read
    elif kind == "markup":
        from .markup import read_markup as read
    elif kind == "parquet":
        from .parquet import read_parquet as read
    else:
        from .ods import read_ods as read
    grids = read(name, data)
    if not any(grid.height for grid in grids):
        raise refusals.empty(name)
    return grids


def sheet_rows(path: Path, sheet: str) -> list[list[Cell]] | None:
    """One sheet's stored values, from A1; None if there is no such sheet or the file is no readable workbook."""
    try:
        with refusals.refusing_damage(path.name):
            return _sheet_rows(path, sheet) if path.is_file() else None
    except Refused as refusal:
        if refusal.findings[0].code == OUT_OF_MEMORY.name:
            raise
        return None


def _sheet_rows(path: Path, sheet: str) -> list[list[Cell]] | None:
    with path.open("rb") as stream:
        kind = format_of(path.name, stream)
    if kind not in ("xlsx", "xls", "ods") or path.stat().st_size > MAX_WORKBOOK_BYTES:
        return None
    if kind == "xlsx":
        from .xlsx import read_values

        found = read_values(path.name, path.read_bytes(), sheet)
    else:
        found = next((grid for grid in read_workbook(path.name, path.read_bytes(), kind) if grid.sheet == sheet), None)
    return stored_rows(found)


def stored_rows(grid: Grid | None) -> list[list[Cell]] | None:
    """A sheet's values as they are stored, whatever they show."""
    if grid is None:
        return None
    columns = [map(list(map(_stored, column.cells)).__getitem__, column.codes.tolist()) for column in grid.columns]
    return list(map(list, zip(*columns, strict=True)))


def _stored(cell: Cell) -> Cell:
    if isinstance(cell, Merged | Broken):
        return ""
    return cell.value if isinstance(cell, Percent | Padded) else cell
