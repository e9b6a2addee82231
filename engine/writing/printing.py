"""Chooses what a result workbook prints: the summary, then the main tables for which there is room."""

import math
from collections.abc import Iterable, Mapping

from .book import Book, Sheet

MOST_PAGES = 8
_PAGE_WIDTH, _PAGE_ROWS = 132, 31
"""What a landscape page holds at full size, in characters and in rows below the headings."""
_WIDEST = 2 * _PAGE_WIDTH
"""A wider table would be too small to read."""


def choose(book: Book, whole: Iterable[Sheet], used: int, tables: Mapping[Sheet, int]) -> None:
    """Print the `whole` sheets, which take `used` pages, and so many columns of each of the `tables`."""
    printed = set(whole)
    for sheet, columns in tables.items():
        rows, width = sheet.last_row, sum(sheet.widths[:columns])
        pages = math.ceil(rows / (_PAGE_ROWS * max(1, width / _PAGE_WIDTH)))
        if used + pages <= MOST_PAGES and width <= _WIDEST:
            used += pages
            printed.add(sheet)
            sheet.cells.print_area(0, 0, rows, columns - 1)
            sheet.cells.set_header("&L&B&12&A")
    for sheet in book.sheets:
        if sheet not in printed and sheet.written and not sheet.cells.hidden:
            # No setting leaves a sheet out, but an empty print area does.
            beside = max(sheet.written) + 3
            sheet.cells.print_area(0, beside, 1, beside + 1)
            sheet.cells.repeat_row_range = ""
            sheet.cells.set_header("&CThis sheet is left out of the printout. To print it, clear its print area.")
