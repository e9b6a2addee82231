"""The look of every workbook that we write, and the one way a value gets into a cell."""

import io
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from datetime import date, datetime
from fractions import Fraction
from functools import cache
from typing import Any
from zipfile import ZipFile

import xlsxwriter

from ..core import units
from ..core.exact import approximate
from ..core.figure import Figure
from ..core.frozen import frozen
from ..core.units import Unit
from ..tables.kinds import join_names
from . import limits
from .archive import Piece, archive, piece

Stored = str | float
"""A value as a cell holds it: a number, or a text that is empty for a blank."""

NAVY, BLUE, GREY = "#1F3864", "#2F5597", "#7F7F7F"
_LINE_HEIGHT, _SMALL_LINE_HEIGHT, _TALLEST_ROW = 15, 12, 409
SMALL_CHARACTERS = 1.15
_FINEST = 10**12
_FONT = {"font_name": "Arial", "font_size": 10}
"""Columns are measured in its digits. Calibri is often missing, and its stand-ins make a page much wider."""
ALARM: dict[str, object] = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#C00000"}
_RULED: dict[str, object] = {"bottom": 1, "bottom_color": "#D9D9D9", "valign": "vcenter"}
_SMALL: dict[str, object] = {"font_color": "#404040", "font_size": 9, "indent": 1, "valign": "vcenter"}
_BAND: dict[str, object] = {"bold": True, "font_color": NAVY, "bg_color": "#D9E2F3"}
_STYLES: dict[str, dict[str, object]] = {
    "plain": {},
    "result": _RULED,
    "listed": {"text_wrap": True} | _RULED,
    "input": {"font_color": "#0000C0"},
    "wrapped": {"text_wrap": True},
    "small": _SMALL | _RULED,
    "small link": _SMALL | _RULED | {"font_color": BLUE, "underline": 1},
    "aside": _SMALL | {"text_wrap": True, "italic": True},
    "band": _BAND,
    "back": _BAND | {"font_color": BLUE, "underline": 1},
    "banner": {"bold": True, "font_color": "#C00000", "valign": "vcenter"},
    "bold": {"bold": True},
    "label": {"text_wrap": True, "valign": "vcenter"},
    "headline": {"bold": True, "valign": "vcenter"},
    "muted": {"font_color": GREY, "italic": True, "text_wrap": True},
    "title": {"bold": True, "font_size": 16, "font_color": NAVY},
    "part": {"bold": True, "font_size": 12, "font_color": NAVY, "bottom": 1, "bottom_color": NAVY},
    "link": {"font_color": BLUE, "underline": 1},
    "heading": {
        "left": 1,
        "left_color": "#FFFFFF",
        "bold": True,
        "font_color": "#FFFFFF",
        "bg_color": NAVY,
        "text_wrap": True,
        "valign": "vcenter",
    },
    "optional": {"bold": True, "font_color": NAVY, "bg_color": "#D9E2F3", "text_wrap": True, "valign": "vcenter"},
    "error": {"bold": True, "font_color": "#C00000"},
    "warning": {"bold": True, "font_color": "#B45F06"},
}


class Book:
    """A workbook in memory. The same calls give the same bytes."""

    def __init__(self, title: str) -> None:
        self._bytes = io.BytesIO()
        self.workbook = xlsxwriter.Workbook(self._bytes, {"in_memory": True, "default_format_properties": _FONT})
        self.workbook.set_properties({"title": title, "author": "nyrules", "created": datetime(2000, 1, 1)})
        self._formats: dict[tuple[str, str, str], Any] = {}
        self.sheets: list[Sheet] = []

    def sheet(self, name: str, colour: str = "") -> "Sheet":
        return Sheet(self, name, colour)

    def format(self, style: str = "plain", number: str = "", align: str = "") -> Any:
        key = style, number, align
        if key not in self._formats:
            extra = {"num_format": number, "align": align} | (
                {"align": "left", "indent": 1} if align == "indented" else {}
            )
            properties = {"valign": "top"} | _STYLES[style] | {name: value for name, value in extra.items() if value}
            self._formats[key] = self.workbook.add_format(properties)
        return self._formats[key]

    def rule_format(self, properties: dict[str, object]) -> Any:
        """For conditional formatting."""
        return self.workbook.add_format(properties)

    def finish(self) -> bytes:
        self.workbook.close()
        with ZipFile(self._bytes) as frame:
            contents = {name: frame.read(name) for name in frame.namelist()}
        bodies = {f"xl/worksheets/sheet{number}.xml": sheet.body for number, sheet in enumerate(self.sheets, 1)}
        parts = {name: _pieces(content, bodies.get(name, ())) for name, content in contents.items()}
        return archive(parts)


def _pieces(content: bytes, body: Sequence[Callable[[], Piece]]) -> list[Piece]:
    if not body:
        return [piece(content)]
    end = content.index(b"</sheetData>")
    return [piece(content[:end]), *(wait() for wait in body), piece(content[end:])]


@cache
def number_format(unit: Unit, places: int) -> str:
    decimals = "." + "0" * places if places else ""
    if unit in (units.DATE, units.TEXT, units.FLAG, units.YEAR):
        return {units.DATE: "yyyy-mm-dd", units.YEAR: "0", units.FLAG: '"yes";"yes";"no"'}.get(unit, "")
    return f"0{decimals}%" if unit is units.RATIO else f"#,##0{decimals}"


def alignment(unit: Unit, column: int) -> str:
    """Text is indented, so that it does not run into a number on its left."""
    if unit is units.TEXT:
        return "indented" if column else "left"
    if unit in (units.FLAG, units.DATE, units.YEAR):
        return "center" if column else "left"
    return "right"


def places_for(unit: Unit, values: Sequence[object], most: int = 4) -> int:
    """The decimals that a column needs to show its values, so that they line up."""
    if unit is units.TEXT or (unit in (units.USD, units.USD_PER_KW) and most <= 4):
        return unit.places
    common = 1
    for denominator in {value.denominator for value in _unwrapped(values) if type(value) is Fraction}:
        if (common := math.lcm(common, denominator)) > _FINEST:
            break
    return places_over(unit, common, most)


def places_over(unit: Unit, denominator: int, most: int) -> int:
    """The decimals that show a fraction with this denominator exactly, if fewer than `most` do."""
    shift = 2 if unit is units.RATIO else 0
    if _FINEST % denominator == 0:
        for places in range(unit.places, most):
            if 10 ** (places + shift) % denominator == 0:
                return places
    return most - shift if most <= 4 else most


def _unwrapped(values: Sequence[object]) -> list[Any]:
    return [value.value if type(value) is Figure else value for value in values]


def lines_needed(text: str, width: float) -> int:
    if "\n" not in text:
        return math.ceil(len(text) / width) or 1
    return sum(max(1, math.ceil(len(line) / width)) for line in text.split("\n"))


def row_height(lines: int, small: bool = False) -> float:
    return min(lines * (_SMALL_LINE_HEIGHT if small else _LINE_HEIGHT) + 4, _TALLEST_ROW)


@frozen
class Heading:
    text: str
    width: float
    align: str = "left"
    style: str = "heading"


class Sheet:
    def __init__(self, book: Book, name: str, colour: str, worksheet: type | None = None) -> None:
        self.book = book
        self.name: str = limits.sheet_name(name, {sheet.name.lower() for sheet in book.sheets})
        book.sheets.append(self)
        self.widths: list[float] = []
        """Of the columns, once the sheet is a table."""
        self.written: dict[int, dict[int, Stored]] = defaultdict(dict)
        """Each column's values by row, for the seal. `calculated` has the rows that hold formulas."""
        self.calculated: dict[int, list[int]] = defaultdict(list)
        self.filled: list[tuple[Sequence[Stored], Sequence[str]]] = []
        """The same for each column that was written at once, from under its heading. `body` is their XML."""
        self.body: list[Callable[[], Piece]] = []
        self.heights: dict[int, float] = {}
        self.banner_rows: list[int] = []
        self.guarded = False
        """Whether a column that stops sorting follows the last one written."""
        self.cells = book.workbook.add_worksheet(self.name, worksheet)
        self.cells.set_landscape()
        self.cells.set_paper(1)
        self.cells.fit_to_pages(1, 0)
        self.cells.set_margins(0.5, 0.5, 0.6, 0.7)
        self.cells.set_footer("&L&A&RPage &P of &N")
        self.cells.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        if colour:
            self.cells.set_tab_color(colour)

    @property
    def last_row(self) -> int:
        return max(self.written[0])

    def put(self, row: int, column: int, value: object, look: Any = None, formula: str = "") -> None:
        """Write a cell. Text is always written as text, whatever it starts with."""
        value = not_markup(storable(value))
        self._note(row, column, value, formula)
        if formula:
            self.cells.write_formula(row, column, formula, look, value)
        elif not isinstance(value, str):
            self.cells.write_number(row, column, value, look)
        elif value:
            self.cells.write_string(row, column, value, look)
        elif look:
            self.cells.write_blank(row, column, None, look)

    def _note(self, row: int, column: int, value: Stored, formula: str = "") -> None:
        if formula:
            limits.check_formula(self.name, len(formula))
            self.calculated[column].append(row)
        if formula or value != "":
            self.written[column][row] = value

    def set_height(self, row: int, height: float) -> None:
        self.heights[row] = height
        self.cells.set_row(row, height)

    def headings(self, headings: Sequence[Heading], row: int = 0) -> None:
        for column, heading in enumerate(headings):
            self.put(
                row,
                column,
                heading.text,
                self.book.format(heading.style, align=heading.align),
            )
        lines = max(lines_needed(heading.text, heading.width - 3) for heading in headings)
        self.set_height(row, _LINE_HEIGHT * lines + 6)

    def fit(self, row: int, texts: Iterable[tuple[str, float]]) -> None:
        """Make a row tall enough for its wrapped texts, each with its column's width. Not every reader does."""
        lines = max(lines_needed(text, width) for text, width in texts)
        if lines > 1:
            self.set_height(row, row_height(lines))

    def table(self, headings: Sequence[Heading], rows: int, frozen_columns: int = 0, filtered: bool = True) -> None:
        """Make the sheet one table: its headings in row 1, frozen, filtered and repeated on each printed page."""
        limits.check_size(self.name, rows, len(headings))
        self.headings(headings)
        self.widths = [heading.width for heading in headings]
        for column, width in enumerate(self.widths):
            self.cells.set_column(column, column, width)
        self.cells.freeze_panes(1, frozen_columns)
        if filtered:
            self.cells.autofilter(0, 0, max(rows, 1), len(headings) - 1)
        self.cells.repeat_rows(0)

    def paragraph(self, row: int, first: int, last: int, text: str, width: float, style: str = "wrapped") -> None:
        """Text across several columns. Spreadsheets do not fit the height of a merged cell themselves."""
        look = self.book.format(style)
        self.cells.merge_range(row, first, row, last, "", look)
        self.put(row, first, text, look)
        self.fit(row, [(text, width)])


def not_markup(value: Stored) -> Stored:
    """XlsxWriter would take a text between these tags for its own markup."""
    return value + " " if isinstance(value, str) and value[:3] + value[-4:] == "<r></r>" else value


def storable(value: object) -> Stored:
    if type(value) is Figure:
        value = value.text if value.unit is units.TEXT else value.value
    if type(value) is Fraction:
        return approximate(value)
    if type(value) is int or type(value) is bool:
        return int(value)
    if value is None:
        return ""
    if type(value) is float:
        return value
    if type(value) is date:
        return units.day_number(value)
    return storable_text(join_names(value) if type(value) is tuple else str(value))


def storables(values: Sequence[Any]) -> Sequence[Stored]:
    """`storable` for a column."""
    kinds = set(map(type, values))
    if kinds == {str} and 2 * max(map(len, values)) <= limits.CELL_CHARACTERS:
        with suppress(UnicodeEncodeError):
            "".join(values).encode()
            return values
    if kinds == {Figure} and units.TEXT not in {figure.unit for figure in values}:
        return [*map(approximate, [figure.value for figure in values])]
    if Figure in kinds:
        return [*map(storable, values)]
    known = {value: storable(value) for value in set(values)}
    return [*map(known.__getitem__, values)]


def storable_text(text: str) -> str:
    # A file name can hold bytes that are no character.
    text = text if text.isascii() else text.encode("utf-8", "replace").decode()
    return text if len(text) * 2 <= limits.CELL_CHARACTERS else limits.cut(text)


def heading_for(text: str, unit: Unit, values: Sequence[object], places: int, column: int) -> Heading:
    """A heading wide enough for its values, and for its own words beside the filter button."""
    numeric = unit is not units.TEXT
    if numeric:
        numbers = [value for value in _unwrapped([*set(values)]) if type(value) in (float, int, Fraction, bool)]
        digits = len(f"{int(max(map(abs, numbers), default=0)):,}") + places + (4 if unit is units.RATIO else 2)
        longest = 10 if unit is units.DATE else digits
    else:
        longest = max([len(str(value)) for value in set(values) if value is not None], default=0)
    word = max(map(len, text.split()), default=0)
    return Heading(
        text, min(max(longest + 3, word + 5, len(text) / 2 + 6), 64), "center" if numeric else alignment(unit, column)
    )
