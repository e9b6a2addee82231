"""Reads plain sheets with calamine, which is several times faster than our scan but gives values alone.

It reads errors and uncalculated formulas as blanks, sees no fonts or formats, and makes room for every cell up to the
furthest. So byte searches first make sure that a sheet has nothing of the kind.
"""

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from io import BytesIO
from itertools import chain
from typing import Any

import numpy as np
from python_calamine import CalamineError, CalamineWorkbook

from ...tables.grid import Cell, RawColumn, columns_of
from .sheet import position_of
from .values import duration, moment
from .xlsx_package import RICH_TEXT, Package

_SIGNS = (
    re.compile(rb'"[ed]"'),
    re.compile(rb"<f[ >/\t\r\n]"),
    re.compile(rb'hidden="[1t]'),
    re.compile(rb'mergeCell (?!ref="[A-Z]+(\d+):[A-Z]+\1")'),
)
_UNUSUAL = (re.compile(rb'<c(?! r=")[ >\t\r\n]'), re.compile(rb' r="(?:[A-Z]{3}|[I-Z][A-Z]|[A-Z]*0|[a-z$])'))
_TWO_LETTERS = re.compile(rb' r="[A-Z]{2}')
_DIMENSION = re.compile(rb'<dimension (?:ref="([A-Z]+[1-9]\d*)(?::([A-Z]+[1-9]\d*))?")?')
_ROW = re.compile(rb'<c r="[A-Z]+(\d+)')
_CONVERTED = {bool, int, timedelta}
_SMALL_CELLS, _BLANKS_PER_CELL, _BYTES_PER_CELL = 200_000, 15, 100


def is_compact(xml: bytes) -> bool:
    """Whether the sheet is written as Excel writes one, which byte searches rely on, and has no far cell."""
    last = _ROW.match(xml, max(xml.rfind(b'<c r="'), 0))
    if not last or (b"'" in xml and b"='" in xml) or _has_odd_range(xml):
        return False
    span = int(last[1]) * (9 * 26 if _TWO_LETTERS.search(xml) else 26)
    return span <= max(_SMALL_CELLS, _BLANKS_PER_CELL * xml.count(b"<c ")) and not any(
        sign.search(xml) for sign in _UNUSUAL
    )


def _has_odd_range(xml: bytes) -> bool:
    if not (stated := _DIMENSION.search(xml, 0, 4096)):
        return False
    corners = [position_of(cell.decode()) for cell in stated.groups() if cell]
    return not corners or any(first > last for first, last in zip(corners[0], corners[-1], strict=True))


def shows_only_values(xml: bytes, package: Package) -> bool:
    styles = [index for index, look in package.looks.items() if look.struck or look.number.changes_meaning]
    if "0" in package.looks or package.has_rich_text or (b"<rPr" in xml and RICH_TEXT.search(xml)):
        return False
    styled = [re.compile(b' s="%s"' % _any_of(styles))] if styles else []
    return not any(sign.search(xml, max(xml.find(b"<sheetData"), 0)) for sign in (*_SIGNS, *styled))


def _any_of(styles: Iterable[str]) -> bytes:
    return f"(?:{'|'.join(styles)})".encode()


class PlainSheets:
    def __init__(self, data: bytes, package: Package) -> None:
        self._data, self._package = data, package
        self._book: CalamineWorkbook | None = None

    def columns(self, sheet: str, xml: bytes) -> list[RawColumn] | None:
        """None if calamine will not have the file, as it is stricter than Excel."""
        if not self._package.is_usual:
            return None
        # Where Rust finds no memory it ends the process, but NumPy raises an error that can be reported.
        np.empty(xml.count(b"<c ") * _BYTES_PER_CELL, np.uint8)
        try:
            self._book = self._book or CalamineWorkbook.from_filelike(BytesIO(self._data))
            rows: list[list[Any]] = self._book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
        except (CalamineError, OSError):
            return None
        if not _CONVERTED.isdisjoint(map(type, chain.from_iterable(rows))):
            rows = [row if _CONVERTED.isdisjoint(map(type, row)) else list(map(_cell, row)) for row in rows]
        self._show_midnights(rows, xml)
        return columns_of(rows)

    def _show_midnights(self, rows: list[list[Cell]], xml: bytes) -> None:
        if timed := [index for index, look in self._package.looks.items() if look.number.shows_time]:
            whole_days = re.compile(rb'<c r="(\w+)" s="%s"(?: t="n")?><v>\d+(?:\.0)?<' % _any_of(timed))
            for row, column in (position_of(cell.decode()) for cell in whole_days.findall(xml)):
                if type(day := rows[row][column]) is date:
                    rows[row][column] = moment(datetime.combine(day, time()))


def _cell(value: Cell | timedelta) -> Cell:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int):
        return float(value)
    return duration(value) if isinstance(value, timedelta) else value
