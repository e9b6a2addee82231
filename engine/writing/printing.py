"""Chooses what a result workbook prints: the summary, then the main tables for which there is room."""

import math
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import NamedTuple

from ..core.names import title
from ..core.results import Output
from .book import Book, Sheet

MOST_PAGES = 8
_PAGE_WIDTH, _PAGE_ROWS = 132, 31
"""What a landscape page holds at full size, in characters and in rows below the headings."""
_WIDEST = 1.6 * _PAGE_WIDTH
"""A wider table would be too small to read, so its last columns are left out."""
_FEW_ROWS, _FEW_COLUMNS = 10, 3


class MainTable(NamedTuple):
    """A result table's sheet, and what the summary has of it."""

    sheet: Sheet
    output: Output
    columns_shown: list[str]
    all_rows_shown: bool


def _worth_printing(tables: Iterable[MainTable]) -> Iterator[tuple[Sheet, int]]:
    """The sheets that say much more than the summary, with how many columns fit; first, those that it cuts short."""
    for sheet, output, shown, all_rows_shown in sorted(tables, key=lambda table: table.all_rows_shown):
        fit = sum(width <= _WIDEST for width in accumulate(sheet.widths[: len(output.fields)]))
        names = {field.name for field, width in zip(output.fields[:fit], sheet.widths, strict=False) if width}
        says_more = len(names.difference(shown)) >= _FEW_COLUMNS and sheet.last_row >= _FEW_ROWS
        if names.issuperset(shown) and (says_more or not all_rows_shown):
            yield sheet, fit


def choose(book: Book, whole: Iterable[Sheet], used: int, tables: Iterable[MainTable]) -> None:
    """Print the `whole` sheets, which take `used` pages, and then some of the `tables`."""
    printed = set(whole)
    for sheet, columns in _worth_printing(tables):
        rows, width = sheet.last_row, sum(sheet.widths[:columns])
        pages = math.ceil(rows / (_PAGE_ROWS * max(1, width / _PAGE_WIDTH)))
        if used + pages <= MOST_PAGES:
            used += pages
            printed.add(sheet)
            sheet.cells.print_area(0, 0, rows, columns - 1)
            sheet.cells.set_header(f"&L&B&12{title(sheet.name)}")
    for sheet in book.sheets:
        if sheet not in printed and sheet.written and not sheet.cells.hidden:
            # No setting leaves a sheet out, but an empty print area does.
            beside = max(sheet.written) + 3
            sheet.cells.print_area(0, beside, 1, beside + 1)
            sheet.cells.repeat_row_range = ""
            sheet.cells.set_header("&CThis sheet is left out of the printout. To print it, clear its print area.")
