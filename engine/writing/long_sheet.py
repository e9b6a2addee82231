"""A sheet that is one table, with its cells written straight to XML.

XlsxWriter spends some 12 microseconds on a cell, which is a third of a whole-market run. It still writes everything
else about the sheet, and everything about the workbook.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from xlsxwriter.worksheet import Worksheet

from ..core.findings import column_letters
from .book import Book, Heading, Sheet, storable

_ESCAPED = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


def _escaped(text: str) -> str:
    return _ESCAPED.sub(lambda match: _ENTITIES.get(match[0]) or f"_x{ord(match[0]):04X}_", text)


@lru_cache(maxsize=4096)
def _text_cell(text: str) -> str:
    return f' t="inlineStr"><is><t xml:space="preserve">{_escaped(text)}</t></is></c>'


class _Worksheet(Worksheet):  # type: ignore[misc]
    row_cells: dict[int, list[str]]
    row_heights: dict[int, float]

    def _write_sheet_data(self) -> None:
        self.fh.write("<sheetData>")
        for row in sorted(self.row_cells):
            height = f' ht="{self.row_heights[row]}" customHeight="1"' if row in self.row_heights else ""
            self.fh.write(f'<row r="{row + 1}"{height}>{"".join(self.row_cells.pop(row))}</row>')
        self.fh.write("</sheetData>")


class LongSheet(Sheet):
    """The cells of each row must be put from left to right."""

    def __init__(self, book: Book, name: str, colour: str, ruled: bool = False) -> None:
        """`ruled` writes blank cells too, so that the lines between rows run on."""
        super().__init__(book, name, colour, _Worksheet)
        self._rows: dict[int, list[str]] = defaultdict(list)
        self.cells.row_cells, self.cells.row_heights = self._rows, {}
        self._styles: dict[int, str] = {id(None): '"'}
        self._ruled = ruled

    def put(self, row: int, column: int, value: object, look: Any = None, formula: str = "") -> None:
        value = storable(value)
        if formula:
            kind, stored = (' t="str"', _escaped(value)) if isinstance(value, str) else ("", value)
            body = f"{kind}><f>{_escaped(formula[1:])}</f><v>{stored}</v></c>"
        elif isinstance(value, str):
            if not (value or self._ruled):
                return
            body = _text_cell(value) if value else "/>"
        else:
            body = f"><v>{value}</v></c>"
        if (style := self._styles.get(id(look))) is None:
            style = self._styles[id(look)] = f'" s="{look._get_xf_index()}"'
        self._rows[row].append(f'<c r="{column_letters(column)}{row + 1}{style}{body}')

    def set_height(self, row: int, height: float) -> None:
        self.cells.row_heights[row] = height

    def table(self, headings: Sequence[Heading], rows: int, frozen_columns: int = 0) -> None:
        super().table(headings, rows, frozen_columns)
        # These cells are never written. They tell XlsxWriter the sheet's extent, which some readers rely on.
        for corner in ((0, 0), (max(self._rows), len(headings) - 1)):
            self.cells.write_number(*corner, 0)
