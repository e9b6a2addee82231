"""Scans a sheet's XML for what calamine hides: it reads errors and uncalculated formulas as blanks."""

import re
from functools import cache
from xml.parsers import expat

from ...tables.grid import Broken
from .marks import Extent, Marks, Position, formatted
from .xlsx_package import TRUE

_FAR_CELL = re.compile(rb' r="(?:[A-Z]{3}|[I-Z][A-Z]|[A-Z]{2}\d{6}|[A-Z]\d{7})')
"""Without such a cell, a sheet is well within the limit on cells."""
_SIGNS = (
    re.compile(rb'"e"'),
    re.compile(rb"<f[ >/\t\r\n]"),
    re.compile(rb'hidden="[1t]'),
    re.compile(rb'mergeCell (?!ref="[A-Z]+(\d+):[A-Z]+\1")'),
)
_UNUSUAL_CELL = re.compile(rb'<c(?! r=")[ >\t\r\n]')


def may_be_vast(xml: bytes) -> bool:
    """False only if the sheet is written as Excel writes one, which byte searches rely on, and has no far cell."""
    if b'<c r="' not in xml or (b"'" in xml and b"='" in xml):
        return True
    return any(sign.search(xml) for sign in (_UNUSUAL_CELL, _FAR_CELL))


def may_have_marks(xml: bytes, formats: dict[str, str]) -> bool:
    start = max(xml.find(b"<sheetData"), 0)
    styled = [re.compile(f' s="(?:{"|".join(formats)})"'.encode())] if formats else []
    return "0" in formats or any(sign.search(xml, start) for sign in (*_SIGNS, *styled))


@cache
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _position(address: str) -> Position:
    letters = address.rstrip("0123456789")
    return int(address[len(letters) :]) - 1, _column_index(letters)


class SheetScan:
    def __init__(self, extent: Extent, formats: dict[str, str]) -> None:
        self.marks = Marks()
        self.zero_formulas: list[Position] = []
        self.calculated = False
        """Whether any formula has a stored value other than 0."""
        self._extent = extent
        self._formats = formats
        self._row = self._column = -1
        self._cell: dict[str, str] = {}
        self._formula = self._inline = self._in_value = False
        self._value: str | None = None

    def read(self, xml: bytes) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.Parse(xml, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        match tag.rpartition(":")[2]:
            case "c":
                self._cell, self._value, self._formula, self._inline = attributes, None, False, False
                address = attributes.get("r")
                self._row, self._column = _position(address) if address else (self._row, self._column + 1)
            case "v":
                self._value, self._in_value = "", True
            case "f":
                self._formula = True
            case "is":
                self._inline = True
            case "row":
                self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
                if attributes.get("hidden") in TRUE:
                    self.marks.hidden_rows.append(self._row)
            case "mergeCell":
                first, _, last = attributes["ref"].replace("$", "").partition(":")
                self.marks.merges.append((_position(first), _position(last or first)[0]))

    def _text(self, text: str) -> None:
        if self._in_value:
            self._value = (self._value or "") + text

    def _end(self, tag: str) -> None:
        self._in_value = False
        if (tag == "c" or tag.endswith(":c")) and (self._value is not None or self._formula or self._inline):
            self._extent.include(self._row, self._column)
            self._mark_cell((self._row, self._column), self._cell.get("t", "n"), (self._value or "").strip())

    def _mark_cell(self, position: Position, kind: str, value: str) -> None:
        if self._formula:
            self._mark_formula(position, kind, value)
        if kind == "e":
            self.marks.cells[position] = Broken(value)
        elif kind == "n" and value and (telling := self._formats.get(self._cell.get("s", "0"))):
            self.marks.cells[position] = formatted(float(value), telling)

    def _mark_formula(self, position: Position, kind: str, value: str) -> None:
        if kind == "n" and value == "0":
            self.zero_formulas.append(position)
        elif value or self._inline or (kind == "str" and self._value is not None):
            self.calculated = True
        else:
            self.marks.cells[position] = Broken()
