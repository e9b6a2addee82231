"""Marks each finding on its cell in a copy of the inputs, and puts a linked list of them in front."""

import math
import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Sequence
from io import BytesIO
from typing import Any

from openpyxl.cell import MergedCell
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.hyperlink import Hyperlink

from ..core.findings import Finding, Place
from ..core.names import counted
from .marked_copies import Copies, put_text, writable

LIST_SHEET = "Findings"
_TITLE = "Findings of nyrules check"
_SIGNATURE = "nyrules "
_COLOURS = {"error": "FFFFC7CD", "warning": "FFFFE698", "note": "FFDDEBF6"}
_NAVY, _BLUE = "FF1F3864", "FF2F5597"
_COLUMNS = {"Severity": 10, "File": 22, "Sheet": 18, "Cell": 9, "Finding": 80, "Code": 19}
_CELL = re.compile(r"([A-Z]{1,3})([1-9]\d*)")
_OUR_REMARKS = re.compile(rf"(?:^|\n\n){_SIGNATURE}(?:error|warning|note): .*", re.S)


def row_of(place: Place) -> int | None:
    """Counted from 1."""
    return int(cell[2]) if (cell := _CELL.fullmatch(place.cell)) else None


def marked_workbook(copies: Copies, findings: Sequence[Finding]) -> bytes:
    """`findings` has one for each cell, the gravest first."""
    _clear_earlier_marks(copies)
    cells = [_cell_at(copies, finding.place) for finding in findings]
    by_cell: dict[Any, list[Finding]] = defaultdict(list)
    for cell, finding in zip(cells, findings, strict=True):
        if cell is not None:
            by_cell[cell].append(finding)
    for cell, found in by_cell.items():
        _mark(cell, found)
    front = copies.book.create_sheet(copies.free_title(LIST_SHEET), 0)
    _list(front, _preface(front, copies, findings), findings, cells)
    for sheet in copies.book.worksheets:
        sheet.sheet_view.tabSelected = sheet is front
    copies.book.active = 0
    for view in copies.book.views:
        view.firstSheet = 0
    copies.book.save(content := BytesIO())
    return content.getvalue()


def _clear_earlier_marks(copies: Copies) -> None:
    """A marked copy that has been corrected may be checked again."""
    lists = [sheet for sheet in copies.book.worksheets if sheet.title.startswith(LIST_SHEET)]
    for earlier in (sheet for sheet in lists if sheet["A1"].value == _TITLE):
        copies.book.remove(earlier)
        copies.sheets = {key: copy for key, copy in copies.sheets.items() if copy.sheet is not earlier}
    for sheet in copies.book.worksheets:
        # The public ways to go through a sheet make every blank cell up to the furthest.
        for cell in sheet._cells.values():
            if cell.comment and _OUR_REMARKS.search(cell.comment.text):
                own = _OUR_REMARKS.sub("", cell.comment.text)
                cell.comment, cell.fill = Comment(own, cell.comment.author) if own else None, PatternFill()


def _cell_at(copies: Copies, place: Place) -> Any:
    copy, row = copies.sheets.get((place.file, place.sheet)), row_of(place)
    if copy is None or row is None or (copy.rows is not None and row not in copy.rows):
        return None
    address = f"{place.cell.rstrip('0123456789')}{row if copy.rows is None else copy.rows[row]}"
    merged = (span.start_cell for span in copy.sheet.merged_cells.ranges if address in span)
    cell = copy.sheet[address]
    return next(merged) if isinstance(cell, MergedCell) else cell


def _mark(cell: Any, findings: list[Finding]) -> None:
    own = [cell.comment.text] if cell.comment else []
    text = "\n\n".join([*own, *(writable(f"{_SIGNATURE}{one.severity}: {one.message}") for one in findings)])[:32_000]
    lines = sum(1 + len(line) // 48 for line in text.split("\n"))
    cell.comment = Comment(text, cell.comment.author if own else "nyrules", min(30 + 18 * lines, 600), 380)
    cell.fill = PatternFill("solid", fgColor=_COLOURS[findings[0].severity])
    if findings[0].severity != "note":  # A link cannot lead to what is hidden.
        sheet = cell.parent
        sheet.sheet_state = "visible"
        if cell.row in sheet.row_dimensions:
            sheet.row_dimensions[cell.row].hidden = False
        for columns in sheet.column_dimensions.values():
            columns.hidden = columns.hidden and not (columns.min or 0) <= cell.column <= (columns.max or 0)


def _preface(sheet: Any, copies: Copies, findings: Sequence[Finding]) -> int:
    """Returns the first free row."""
    counts: Counter[str] = Counter()
    for finding in findings:
        counts[finding.severity] += finding.count
    put_text(sheet, 1, 1, _TITLE).font = Font(name="Calibri", bold=True, size=16, color=_NAVY)
    lines = [
        ", ".join(counted(counts[severity], severity) for severity in _COLOURS) + ".",
        "This is a copy: your files are unchanged. Click an address to go to its cell, which has a comment.",
        *(f"Not kept from {file}: {lost}." for file, lost in copies.losses.items()),
    ]
    for row, line in enumerate(lines, 2):
        put_text(sheet, row, 1, line).alignment = Alignment(wrap_text=True, vertical="top")
        sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=len(_COLUMNS))
        sheet.row_dimensions[row].height = 15 * math.ceil(len(line) / sum(_COLUMNS.values()))
    return len(lines) + 3


def _list(sheet: Any, top: int, findings: Sequence[Finding], cells: Sequence[Any]) -> None:
    for column, (heading, width) in enumerate(_COLUMNS.items(), 1):
        cell = put_text(sheet, top, column, heading)
        cell.font = Font(name="Calibri", size=11, bold=True, color="FFFFFFFF")
        cell.fill = PatternFill("solid", fgColor=_NAVY)
        sheet.column_dimensions[get_column_letter(column)].width = width
    wrapped = Alignment(wrap_text=True, vertical="top")
    for row, (finding, target) in enumerate(zip(findings, cells, strict=True), top + 1):
        place, more = finding.place, f" The same in {finding.count - 1:,} further cells, which are not marked."
        message = finding.message + more * (finding.count > 1)
        texts = (finding.severity, place.file, place.sheet, place.cell, message, finding.code)
        for column, text in enumerate(texts, 1):
            put_text(sheet, row, column, text).alignment = wrapped
        # Left to itself, LibreOffice prints a long finding over the next one.
        lines = (len(textwrap.wrap(text, width - 2)) for text, width in zip(texts, _COLUMNS.values(), strict=True))
        sheet.row_dimensions[row].height = 15 * max(lines)
        sheet.cell(row, 1).fill = PatternFill("solid", fgColor=_COLOURS[finding.severity])
        if target is not None:
            link, title = sheet.cell(row, list(_COLUMNS).index("Cell") + 1), target.parent.title.replace("'", "''")
            link.hyperlink = Hyperlink(link.coordinate, location=f"'{title}'!{target.coordinate}", display=place.cell)
            link.font = Font(name="Calibri", size=11, underline="single", color=_BLUE)
    sheet.freeze_panes = f"A{top + 1}"
    sheet.auto_filter.ref = f"A{top}:{get_column_letter(len(_COLUMNS))}{top + len(findings)}"
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
