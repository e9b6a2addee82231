"""Reads a sheet from its XML, cell by cell: slower than calamine, but it sees everything and asks for little."""

import math
from functools import cache
from io import BytesIO
from xml.etree.ElementTree import Element, iterparse

from ...tables.grid import Broken, Cell, Position
from .sheet import PLAIN, Look, Sheet, position_of
from .values import iso_moment
from .xlsx_package import TRUE, Package, text_in, unescaped


@cache
def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


@cache
def _column(letters: str) -> int:
    return position_of(letters + "1")[1]


class SheetScan:
    def __init__(self, sheet: Sheet, package: Package, xml: bytes) -> None:
        self.sheet, self._package = sheet, package
        self.formulas: list[Position] = []
        self.zero_formulas: list[Position] = []
        self.calculated = False
        """Whether any formula has a stored value other than 0."""
        self._row = self._shift = 0
        for _, element in iterparse(BytesIO(xml)):
            if (tag := _local(element.tag)) == "row":
                self._read_row(element)
                element.clear()
            elif tag == "mergeCell":
                first, _, last = element.get("ref", "").partition(":")
                if last:
                    sheet.merge(*position_of(first), position_of(last)[0])

    def _read_row(self, element: Element) -> None:
        number = int(element.get("r", self._row + 1))
        self._shift = self._shift or int(number == 0)  # Some exporters count their rows from 0.
        self._row, column = number, -1
        row = number - 1 + self._shift
        if element.get("hidden") in TRUE:
            self.sheet.hidden_rows.append(range(row, row + 1))
        for cell in element:
            if address := cell.get("r"):
                letters = address.rstrip("0123456789")
                row, column = int(address[len(letters) :] or number) - 1 + self._shift, _column(letters)
            else:
                column += 1
            if len(cell) and _local(cell.tag) == "c":
                if row < 0 or column < 0:
                    raise ValueError(f"There is no cell {address}.")
                self._read_cell(cell, row, column)

    def _read_cell(self, cell: Element, row: int, column: int) -> None:
        kind, look = cell.get("t", "n"), self._package.looks.get(cell.get("s", "0"), PLAIN)
        if len(cell) == 1 and kind != "s" and _local(cell[0].tag) == "v":  # Most cells are just a number.
            self.sheet.put(row, column, _value(kind, cell[0].text or "", look), look)
            return
        parts = {_local(part.tag): part for part in cell}
        stored = (parts["v"].text or "") if "v" in parts else None
        if "is" in parts or (kind == "s" and stored):
            text = text_in(parts["is"]) if "is" in parts else self._package.texts[int(stored or 0)]
            if isinstance(text, str):
                self.sheet.put(row, column, text, look)
            else:
                self.sheet.put_runs(row, column, text, look)
            return
        value = _value(kind, stored or "", look)
        if "f" in parts:
            self.formulas.append((row, column))
            if value == 0 or (kind == "str" and value == "0"):
                self.zero_formulas.append((row, column))
            elif value != "" or (kind == "str" and stored is not None):
                self.calculated = True
            else:
                value = Broken()
        self.sheet.put(row, column, value, look)


def _value(kind: str, stored: str, look: Look) -> Cell:
    if kind == "e":
        return Broken(stored.strip())
    if kind in ("str", "inlineStr"):
        return unescaped(stored)
    if not (stored := stored.strip()):
        return ""
    if kind == "b":
        return "TRUE" if stored.lower() in TRUE else "FALSE"
    if kind == "d":
        return iso_moment(stored, look.number.shows_time)
    try:
        number = float(stored)
    except ValueError:  # Text in a cell that is declared a number.
        return stored
    return number if math.isfinite(number) else stored
