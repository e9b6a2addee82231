"""Makes a result workbook say when it has been edited.

The hidden Checks sheet holds checksums of every other sheet, each with a formula that takes the sum again. There are a
few for each column, however long it is.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime

from ..core import units
from ..core.findings import column_letters
from . import limits
from .book import Sheet, Stored
from .checksums import MOST_LETTERS, PRIME, Checksum, Column
from .long_sheet import Cells, LongSheet
from .row_xml import is_plain

CHECKS_SHEET = "Checks"
_HEADINGS = ("Sheet", "Test", "Top", "Bottom", "Left", "Right", "Letters", "Sum", "Without formulas", "Leeway", "Fails")
_FAILS, _ANY = column_letters(len(_HEADINGS) - 1), len(_HEADINGS)
_EDITED = f"IFERROR({CHECKS_SHEET}!${column_letters(_ANY)}$1,1)>0"
_FIRST_EDITED = f'IFERROR(" at \'"&INDEX({CHECKS_SHEET}!$A:$A,MATCH(1,{CHECKS_SHEET}!${_FAILS}:${_FAILS},0))&"\'","")'
SUMMARY_BANNER = (
    f'=IF({_EDITED},"Edited"&{_FIRST_EDITED}&": some figures may not have followed. Undo the change, '
    'or run nyrules on this workbook.","")'
)
SHEET_BANNER = f'=IF({_EDITED},"Edited: see Summary","")'

_LETTERS_PER_COLUMN = 400_000
"""So that a large result opens quickly, a long column's texts count by their length and first letters only."""
_MARGIN_ROWS, _MARGIN_COLUMNS = 1000, 10
_UNPORTABLE = r"[^\n\x20-\x7e\xa0-\ud7ff\ue000-\ufdcf]|_x[0-9A-Fa-f]{4}_|^\n|\n$"
"""Spreadsheets disagree on the length or the codes of such a text, so only its presence is tested.
The pattern is slow to compile, and few runs need it."""


def _spans(top: int, bottom: int, skipped: Iterable[int]) -> Iterator[tuple[int, int]]:
    for row in (*sorted(row for row in skipped if top <= row <= bottom), bottom + 1):
        if top < row:
            yield top, row - 1
        top = row + 1


def _checksums(sheet: Sheet, columns: Mapping[int, Column]) -> Iterator[Checksum]:
    """None of them covers a banner, which would then depend on itself."""
    name, skipped = sheet.name, sheet.banner_rows
    bottom, right = max(int(column.rows[-1]) for column in columns.values()), max(columns)
    for span in _spans(0, bottom, skipped):
        yield Checksum(name, "kinds", *span, 0, right)
    beside, below = right + 1 + sheet.guarded, min(bottom + _MARGIN_ROWS, limits.ROWS - 1)
    if below > bottom:
        yield Checksum(name, "empty", bottom + 1, below, 0, right)
    if (end := beside + _MARGIN_COLUMNS) < limits.COLUMNS:
        yield Checksum(name, "empty", 0, min(bottom + _MARGIN_COLUMNS, _MARGIN_ROWS), beside, end)
    for index, column in columns.items():
        if len(rows := column.rows[~column.is_text]):
            for span in _spans(rows.item(0), rows.item(-1), skipped):
                yield Checksum(name, "numbers", *span, index, index)
        if len(rows := column.rows[column.is_text]):
            texts, first, last = column.values[column.is_text].tolist(), rows.item(0), rows.item(-1)
            distinct = set(texts)
            letters = min(max(map(len, distinct)), MOST_LETTERS, _LETTERS_PER_COLUMN // (last - first + 1)) or 1
            odd = _unportable(distinct)
            left_out = [row for row, text in zip(rows.tolist(), texts, strict=True) if text in odd] if odd else []
            for span in _spans(first, last, [*skipped, *left_out]):
                yield Checksum(name, "texts", *span, index, index, letters)


def _unportable(texts: set[str]) -> set[str]:
    if is_plain(" ".join(texts).encode("utf-8", "replace")):
        return set()
    return set(filter(re.compile(_UNPORTABLE).search, texts))


def _sums(check: Checksum, columns: Mapping[int, Column]) -> tuple[float, float, float]:
    """The sum; the same without the formulas' values; and how far a spreadsheet's own sum may be from it."""
    terms, formulas = check.terms(columns)
    size = float(abs(terms).sum())
    leeway = size * 2e-13  # A spreadsheet saves 15 digits.
    if check.test != "numbers":
        leeway = max(leeway, 0.5)
    elif formulas.any():  # Its formulas differ from exact arithmetic in the last few, which a difference magnifies.
        leeway = size * 1e-12 + 1e-5 * PRIME * math.sqrt(len(terms))
    return float(terms.sum()), float(terms[~formulas].sum()), leeway


def seal(checks: LongSheet, sheets: Iterable[Sheet]) -> None:
    """Fill `checks` for sheets that are finished. The banner names the first of them that was edited."""
    rows: list[tuple[Stored, ...]] = []
    formulas = []
    for sheet in sheets:
        filled = dict(enumerate(sheet.filled))
        columns = {
            index: Column(cells, sheet.calculated.get(index, ()), *filled.get(index, ((), ())))
            for index, cells in sheet.written.items()
        }
        for check in _checksums(sheet, columns):
            place = check.sheet, check.test, check.top, check.bottom, check.left, check.right, check.letters
            rows.append((*place, *_sums(check, columns)))
            formulas.append(f"=IFERROR(IF(ABS({check.formula()}-H{len(rows) + 1})>J{len(rows) + 1},1,0),1)")
    checks.fill([*(Cells(values, None) for values in zip(*rows, strict=True)), Cells([0] * len(rows), None, formulas)])
    for column, text in enumerate(_HEADINGS):
        checks.put(0, column, text)
    checks.put(0, _ANY, 0, formula=f"=SUM({_FAILS}2:{_FAILS}{len(rows) + 1})")
    checks.extend_to(_ANY)
    checks.cells.hide()


def edited_sheets(rows_of: Callable[[str], Sequence[Sequence[object]] | None]) -> list[str]:
    """The sheets of a result workbook that have been changed, whether or not a spreadsheet has recalculated since.

    `rows_of` gives a sheet's stored values from A1, or None if it is not there. A workbook with no checks gives none.
    """
    head, *rows = rows_of(CHECKS_SHEET) or [[]]
    # A script that saves a workbook leaves its formulas without values.
    has_values = len(head) > _ANY and head[_ANY] != ""
    edited: dict[str, None] = {}
    name, columns = "", None
    for row in rows:
        try:
            *place, whole, bare, leeway = (float(str(cell)) for cell in row[2 : _ANY - 1])
            check = Checksum(str(row[0]), str(row[1]), *map(int, place))
        except (ValueError, TypeError, OverflowError):
            return [CHECKS_SHEET]
        if check.test == "texts" and not 0 < check.letters <= MOST_LETTERS:
            return [CHECKS_SHEET]
        if check.sheet != name:
            name, columns = check.sheet, _columns(rows_of(check.sheet))
        if columns is None or 1 in row[_ANY - 1 : _ANY]:
            edited[name] = None
        elif check.test != "kinds":  # That needs the formulas, which stored values do not show.
            found = check.terms(columns)[0].sum()
            if abs(found - (whole if has_values else bare)) > leeway:
                edited[name] = None
    return list(edited)


def _columns(rows: Sequence[Sequence[object]] | None) -> dict[int, Column] | None:
    if rows is None:
        return None
    return {
        index: Column({row: _stored(cell) for row, cell in enumerate(cells) if cell not in ("", None)})
        for index, cells in enumerate(zip(*rows, strict=False))
    }


def _stored(cell: object) -> Stored:
    if isinstance(cell, date):
        return units.day_number(cell.date() if isinstance(cell, datetime) else cell)
    return cell if isinstance(cell, str | float | int) else str(cell)
