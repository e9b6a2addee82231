"""Tables whose cells each have a unit of their own, as comparisons need: on a sheet, or as CSV."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import zip_longest

from ..core import units
from ..core.figure import Figure
from ..core.frozen import frozen
from . import limits, plain
from .book import BLUE, NAVY, Book, Heading, Sheet, number_format, places_for
from .long_sheet import LongSheet

Item = Figure | str | None
_CHANGE = "change"
_WIDEST, _ROWS_MEASURED = 76, 500


@frozen
class Listing:
    name: str
    help: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Item]]
    frozen: int = 1
    page: "Page | None" = None
    """What a workbook shows in place of the bare table."""

    def csv(self) -> bytes:
        cells = ([plain.plain(item, getattr(item, "unit", units.TEXT)) for item in row] for row in self.rows)
        return plain.to_csv(self.headings, cells)


@frozen
class Page:
    """The sheet that a workbook opens at: a title, then headed parts, each some lines of text or a table."""

    name: str
    title: str
    parts: Sequence[tuple[str, Sequence[str] | Listing]]


def number(value: Fraction | int, unit: units.Unit) -> Figure:
    return Figure(Fraction(value), unit, "constant")


def change(value: Fraction, unit: units.Unit) -> Figure:
    """A difference, which a sheet shows with its sign."""
    return Figure(value, unit, _CHANGE)


def _is_number(item: Item) -> bool:
    return isinstance(item, Figure) and item.unit is not units.TEXT


def _put_row(sheet: Sheet, row: int, items: Sequence[Item], widths: Sequence[float]) -> None:
    """The numbers of a row are alike, so they are shown to the same decimals."""
    figures = [item for item in items if isinstance(item, Figure) and _is_number(item)]
    places = max((places_for(figure.unit, [figure]) for figure in figures), default=0)
    for column, item in enumerate(items):
        if isinstance(item, Figure) and _is_number(item):
            shape = number_format(item.unit, places)
            signed = f"+{shape};-{shape};{shape}" if item.op == _CHANGE else shape
            look = sheet.book.format("result", signed, "right")
        else:
            look = sheet.book.format(
                "listed", align="right" if figures and item == "none" else "indented" if column else "left"
            )
        sheet.put(row, column, item, look)
    texts = ("" if item is None or _is_number(item) else str(item) for item in items)
    sheet.fit(row, [(text, width - 2) for text, width in zip(texts, widths, strict=True)])


def _headings(listing: Listing) -> list[Heading]:
    headings = []
    for column, text in enumerate(listing.headings):
        items = [row[column] for row in listing.rows[:_ROWS_MEASURED]]
        longest = max((_length(item) for item in items if item is not None), default=0)
        word = max(map(len, text.split()), default=0)
        width = min(max(longest + 4, word + 5, len(text) / 2 + 5), _WIDEST)
        headings.append(Heading(text, width, "center" if any(map(_is_number, items)) else "indented"))
    return headings


def _length(item: Figure | str) -> int:
    if isinstance(item, Figure) and _is_number(item):
        return len(f"{int(item.value):,}") + places_for(item.unit, [item]) + 3
    return max(map(len, str(item).split("\n")))


def write_listing(book: Book, listing: Listing) -> Sheet:
    if listing.page:
        return write_page(book, listing.page)
    limits.check_size(listing.name, len(listing.rows))
    sheet, headings = LongSheet(book, listing.name, BLUE, ruled=True), _headings(listing)
    for row, cells in enumerate(listing.rows, 1):
        _put_row(sheet, row, cells, [heading.width for heading in headings])
    sheet.table(headings, len(listing.rows), listing.frozen)
    return sheet


def write_page(book: Book, page: Page) -> Sheet:
    sheet = book.sheet(page.name, NAVY)
    sheet.cells.activate()
    sheet.cells.hide_gridlines(2)
    tables = [[one.width for one in _headings(body)] for _, body in page.parts if isinstance(body, Listing)]
    widths = [*map(max, zip_longest(*tables, fillvalue=0))] or [_WIDEST, _WIDEST]
    for column, width in enumerate(widths):
        sheet.cells.set_column(column, column, width)
    sheet.set_height(0, 26)
    sheet.put(0, 0, page.title, book.format("title"))
    row = 0
    for text, body in page.parts:
        row += 2
        sheet.paragraph(row, 0, len(widths) - 1, text, sum(widths), "part")
        if isinstance(body, Listing):
            sheet.headings(
                [replace(one, width=w) for one, w in zip(_headings(body), widths, strict=False)], row := row + 1
            )
            for cells in body.rows:
                _put_row(sheet, row := row + 1, cells, widths[: len(cells)])
        else:
            for line in body:
                sheet.paragraph(row := row + 1, 0, len(widths) - 1, line, sum(widths))
    return sheet
