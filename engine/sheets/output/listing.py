"""Tables whose cells each have a unit of their own, as comparisons need: on a sheet, or as CSV."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...core import units
from ...core.figure import Figure
from . import plain
from .book import BLUE, Book, Heading, Sheet, number_format, places_for
from .long_sheet import LongSheet

Item = Figure | str | None
_WIDEST, _ROWS_MEASURED = 60, 500


@dataclass(frozen=True)
class Listing:
    name: str
    help: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Item]]
    frozen: int = 1

    def csv(self) -> bytes:
        cells = ([plain.plain(item, getattr(item, "unit", units.TEXT)) for item in row] for row in self.rows)
        return plain.to_csv(self.headings, cells)


def number(value: Fraction | int, unit: units.Unit) -> Figure:
    return Figure(Fraction(value), unit, "constant")


def _is_number(item: Item) -> bool:
    return isinstance(item, Figure) and item.unit is not units.TEXT


def _put_row(sheet: Sheet, row: int, items: Sequence[Item], widths: Sequence[float]) -> None:
    """The numbers of a row are alike, so they are shown to the same decimals."""
    figures = [item for item in items if isinstance(item, Figure) and _is_number(item)]
    places = max((places_for(figure.unit, [figure]) for figure in figures), default=0)
    for column, item in enumerate(items):
        if isinstance(item, Figure) and _is_number(item):
            look = sheet.book.format("result", number_format(item.unit, places), "right")
        else:
            look = sheet.book.format("listed", align="indented" if column else "left")
        sheet.put(row, column, item, look)
    texts = ("" if item is None or _is_number(item) else str(item) for item in items)
    sheet.fit(row, [(text, width - 2) for text, width in zip(texts, widths, strict=True)])


def write_listing(book: Book, listing: Listing) -> None:
    sheet = LongSheet(book, listing.name, BLUE, ruled=True)
    headings = []
    for column, text in enumerate(listing.headings):
        items = [row[column] for row in listing.rows[:_ROWS_MEASURED]]
        longest = max((len(line) for item in items if item is not None for line in str(item).split("\n")), default=0)
        word = max(map(len, text.split()), default=0)
        width = min(max(longest + 4, word + 5, len(text) / 2 + 5), _WIDEST)
        headings.append(Heading(text, width, "center" if any(map(_is_number, items)) else "indented"))
    for row, cells in enumerate(listing.rows, 1):
        _put_row(sheet, row, cells, [heading.width for heading in headings])
    sheet.table(headings, len(listing.rows), listing.frozen)
