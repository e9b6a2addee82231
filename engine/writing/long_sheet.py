"""A sheet that is one table, with its cells written straight to XML.

XlsxWriter would spend ten times as long on each cell. It still writes everything
else about the sheet, and everything about the workbook.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, islice, repeat
from typing import Any, NamedTuple

from xlsxwriter.worksheet import Worksheet

from ..core.findings import column_letters
from . import limits
from .archive import Piece, piece, ready, started
from .book import ALARM, Book, Heading, Sheet, Stored, not_markup, storable
from .row_xml import NO_CONTENT, Strip, content, contents, encoded, escaped, woven

_ROWS_AT_ONCE, _LONG_TEXTS_AT_ONCE = 2000, 30
_BLANK = '""'


def _row_start(row: int, height: float | None) -> str:
    return f'<row r="{row + 1}" ht="{height}" customHeight="1">' if height else f'<row r="{row + 1}">'


@lru_cache(maxsize=16)
def _row_numbers(top: int) -> list[str]:
    return [*map(str, range(top + 2, top + 2 + _ROWS_AT_ONCE))]


@dataclass(slots=True)
class Cells:
    """A column, from under its heading."""

    values: Sequence[Stored]
    look: Any
    """One format, or a list with one for each cell."""
    formulas: Sequence[str] = ()
    shared: Iterable[Stored] = ()
    """The texts of the cells, if many may be alike. The file then has each that is repeated only once."""


class Packed(NamedTuple):
    """The rows under a sheet's first, ready for the file."""

    rows: int
    pieces: list[Piece]


def packed(texts: Iterable[str]) -> Packed:
    """A column of long texts. It needs no workbook, and never holds more than a few of them."""
    pieces, rows, numbered = [], 0, enumerate(texts, 2)
    while some := list(islice(numbered, _LONG_TEXTS_AT_ONCE)):
        xml = "".join([f'<row r="{number}"><c r="A{number}"{content(text)}</row>' for number, text in some])
        pieces.append(piece(encoded(xml)))
        rows += len(some)
    return Packed(rows, pieces)


class _Worksheet(Worksheet):  # type: ignore[misc]
    row_cells: dict[int, list[str]]
    row_heights: dict[int, float]
    links: list[str]

    def _write_sheet_data(self) -> None:
        rows = [
            f"{_row_start(row, self.row_heights.get(row))}{''.join(cells)}</row>"
            for row, cells in sorted(self.row_cells.items())
        ]
        self.fh.write(f"<sheetData>{encoded(''.join(rows)).decode()}</sheetData>")

    def _write_hyperlinks(self) -> None:
        if self.links:
            self.fh.write(f"<hyperlinks>{''.join(self.links)}</hyperlinks>")


class LongSheet(Sheet):
    """Its rows are `put` cell by cell from left to right, or all those under the headings are `fill`ed at once."""

    def __init__(self, book: Book, name: str, colour: str, ruled: bool = False) -> None:
        """`ruled` writes blank cells too, so that the lines between rows run on."""
        super().__init__(book, name, colour, _Worksheet)
        self._rows: dict[int, list[str]] = defaultdict(list)
        self.cells.row_cells, self.cells.row_heights, self.cells.links = self._rows, self.heights, []
        self._styles: dict[int, str] = {id(None): '"'}
        self._ruled, self._filled_rows = ruled, 0

    @property
    def last_row(self) -> int:
        return self._filled_rows or max(self._rows)

    def put(self, row: int, column: int, value: object, look: Any = None, formula: str = "") -> None:
        value = storable(value)
        self._note(row, column, value, formula)
        if formula or value != "" or self._ruled:
            self._add(row, column, look, content(value, formula))

    def _add(self, row: int, column: int, look: Any, content: str) -> None:
        self._rows[row].append(f'<c r="{column_letters(column)}{row + 1}{self._style(look)}{content}')

    def _style(self, look: Any) -> str:
        if (style := self._styles.get(id(look))) is None:
            style = self._styles[id(look)] = f'" s="{look._get_xf_index()}"'
        return style

    def fill(self, columns: Sequence[Cells]) -> None:
        """Write the rows under the headings, whose heights must be set by now. They are compressed as they come."""
        count = self._filled_rows = len(columns[0].values)
        limits.check_size(self.name, count)
        limits.check_formula(self.name, max(map(len, chain(*(one.formulas for one in columns))), default=0))
        self.filled = [(one.values, one.formulas) for one in columns]
        shared = [self._shared(one.shared) for one in columns]
        for top in range(0, count, _ROWS_AT_ONCE):
            part = slice(top, min(top + _ROWS_AT_ONCE, count))
            numbers, rows = _row_numbers(top)[: part.stop - top], range(top + 1, part.stop + 1)
            strips: list[Strip] = ['<row r="', numbers, '">']
            if not self.heights.keys().isdisjoint(rows):
                strips = [[_row_start(row, self.heights.get(row)) for row in rows]]
            for at, column in enumerate(columns):
                strips += self._cells(at, column, shared[at], part, numbers)
            self.body.append(started(encoded(woven([*strips, "</row>"], len(rows)))))

    def fill_packed(self, rows: Packed) -> None:
        limits.check_size(self.name, rows.rows)
        self._filled_rows = rows.rows
        self.body += map(ready, rows.pieces)

    def _shared(self, texts: Iterable[Stored]) -> dict[Stored, str]:
        index = self.cells.str_table._get_shared_string_index
        repeated = (text for text, count in Counter(texts).items() if text and count > 1 and not_markup(text) == text)
        return {text: f' t="s"><v>{index(text)}</v></c>' for text in repeated}

    def _cells(self, at: int, column: Cells, shared: dict[Stored, str], part: slice, numbers: list[str]) -> list[Strip]:
        look, start = column.look, f'<c r="{column_letters(at)}'
        style = [*map(self._style, look[part])] if isinstance(look, list) else self._style(look)
        inside = contents(column.values[part], column.formulas[part], shared)
        if self._ruled or len(inside) > 1 or NO_CONTENT not in (inside if isinstance(inside[0], str) else inside[0]):
            return [start, numbers, style, *inside]
        if isinstance(inside[0], str):
            return []
        cells = zip(numbers, repeat(style) if isinstance(style, str) else style, inside[0], strict=False)
        return [[f"{start}{number}{one}{rest}" if rest != NO_CONTENT else "" for number, one, rest in cells]]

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
        for corner in ((0, 0), (self.last_row, column)):
            self.cells.write_number(*corner, 0)

    def guard(self, banner: str = "") -> None:
        """Stop the table being sorted, and let the formula `banner` turn its headings red by giving a text.

        One array formula runs down beside the table, inside its filter, and no spreadsheet moves a part of an array.
        Protecting the sheet would stop sorting too, but also editing and Trace Precedents.
        """
        column, last, self.guarded = len(self.widths), self.last_row, True
        letters = column_letters(column)
        array = f'<f t="array" ref="{letters}1:{letters}{last + 1}">{escaped(banner[1:] or _BLANK)}</f>'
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
