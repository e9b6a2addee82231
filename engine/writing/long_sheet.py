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
from . import limits
from .book import ALARM, Book, Heading, Sheet, Stored, not_markup, storable

_ESCAPED = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_BLANK = '""'
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


def _escaped(text: str) -> str:
    if text.isprintable() and "_x" not in text:  # Nearly every text, and much quicker.
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _ESCAPED.sub(lambda match: _ENTITIES.get(match[0]) or f"_x{ord(match[0]):04X}_", text)


@lru_cache(maxsize=4096)
def _text_cell(text: str) -> str:
    return f' t="inlineStr"><is><t xml:space="preserve">{_escaped(text)}</t></is></c>'


class _Worksheet(Worksheet):  # type: ignore[misc]
    row_cells: dict[int, list[str]]
    row_heights: dict[int, float]
    links: list[str]

    def _write_sheet_data(self) -> None:
        self.fh.write("<sheetData>")
        for row in sorted(self.row_cells):
            height = f' ht="{self.row_heights[row]}" customHeight="1"' if row in self.row_heights else ""
            self.fh.write(f'<row r="{row + 1}"{height}>{"".join(self.row_cells.pop(row))}</row>')
        self.fh.write("</sheetData>")

    def _write_hyperlinks(self) -> None:
        if self.links:
            self.fh.write(f"<hyperlinks>{''.join(self.links)}</hyperlinks>")


class LongSheet(Sheet):
    """The cells of each row must be put from left to right."""

    def __init__(self, book: Book, name: str, colour: str, ruled: bool = False) -> None:
        """`ruled` writes blank cells too, so that the lines between rows run on."""
        super().__init__(book, name, colour, _Worksheet)
        self._rows: dict[int, list[str]] = defaultdict(list)
        self.cells.row_cells, self.cells.row_heights, self.cells.links = self._rows, self.heights, []
        self._styles: dict[int, str] = {id(None): '"'}
        self._shared: dict[str, tuple[Stored, str]] = {}
        self._ruled = ruled

    def put(self, row: int, column: int, value: object, look: Any = None, formula: str = "") -> None:
        value = storable(value)
        self._note(row, column, value, formula)
        if formula:
            kind, stored = (' t="str"', _escaped(value)) if isinstance(value, str) else ("", value)
            body = f"{kind}><f>{_escaped(formula[1:])}</f><v>{stored}</v></c>"
        elif isinstance(value, str):
            if not (value or self._ruled):
                return
            body = _text_cell(value) if value else "/>"
        else:
            body = f"><v>{value}</v></c>"
        self._add(row, column, look, body)

    def put_repeated(self, row: int, column: int, text: str, look: Any) -> None:
        """Write a text that many cells may hold, so that the file has it only once."""
        if text not in self._shared:
            stored = not_markup(storable(text))
            index = self.cells.str_table._get_shared_string_index(stored)
            self._shared[text] = stored, f' t="s"><v>{index}</v></c>' if text else "/>"
        stored, body = self._shared[text]
        self._note(row, column, stored)
        self._add(row, column, look, body)

    def _add(self, row: int, column: int, look: Any, body: str) -> None:
        if (style := self._styles.get(id(look))) is None:
            style = self._styles[id(look)] = f'" s="{look._get_xf_index()}"'
        self._rows[row].append(f'<c r="{column_letters(column)}{row + 1}{style}{body}')

    def link(self, row: int, column: int, target: str) -> None:
        """Make a cell lead to another place in the workbook, while Excel has room for links."""
        if len(self.cells.links) < limits.LINKS:
            self.cells.links.append(f'<hyperlink ref="{column_letters(column)}{row + 1}" location="{target}"/>')

    def set_height(self, row: int, height: float) -> None:
        self.heights[row] = height

    def table(self, headings: Sequence[Heading], rows: int, frozen_columns: int = 0, filtered: bool = True) -> None:
        super().table(headings, rows, frozen_columns, filtered)
        self.extend_to(len(headings) - 1)

    def extend_to(self, column: int) -> None:
        """Tell XlsxWriter the sheet's extent, which some readers rely on. These cells are never written."""
        for corner in ((0, 0), (max(self._rows), column)):
            self.cells.write_number(*corner, 0)

    def guard(self, banner: str = "") -> None:
        """Stop the table being sorted, and let the formula `banner` turn its headings red by giving a text.

        One array formula runs down beside the table, inside its filter, and no spreadsheet moves a part of an array.
        Protecting the sheet would stop sorting too, but also editing and Trace Precedents.
        """
        column, last, self.guarded = len(self.widths), max(self._rows), True
        letters = column_letters(column)
        array = f'<f t="array" ref="{letters}1:{letters}{last + 1}">{_escaped(banner[1:] or _BLANK)}</f>'
        self._add(0, column, self.book.format("banner"), f' t="str">{array}<v></v></c>')
        self.extend_to(column)
        self.cells.set_column(column, column, 24 if banner else 3)
        if self.cells.autofilter_ref:
            self.cells.autofilter(0, 0, max(last, 1), column)
        if banner:
            # The first heading is frozen in view. Its number format shows the word, and scripts still read its name.
            for left, right, look in ((0, 0, {"num_format": '"Edited! "@'}), (1, column, {})):
                rule = {"type": "formula", "criteria": f'=${letters}$1<>""'}
                self.cells.conditional_format(0, left, 0, right, rule | {"format": self.book.rule_format(ALARM | look)})
