"""Makes a result workbook say when it has been edited.

The hidden Checks sheet holds sums over every other sheet, each with a formula that takes the sum again. A cell counts
by its place, so that moving it shows too. There are a few formulas for each column, however long it is.
"""

import math
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from operator import mul

from ..core import units
from ..core.findings import column_letters
from . import limits
from .book import Sheet, Stored
from .long_sheet import LongSheet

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

_PRIME, _STRIDE = 65_537, 40_503
"""Neighbouring rows get weights that are far apart, and each weight is within twice any other."""
_MOST_LETTERS, _LETTERS_PER_COLUMN = 1000, 400_000
_LETTER_WEIGHTS = [place**3 % 101 + 1 for place in range(1, _MOST_LETTERS + 1)]
_LENGTH_WEIGHT = 4099
_MARGIN_ROWS, _MARGIN_COLUMNS = 1000, 10
_UNPORTABLE = re.compile(r"[^\n\x20-\x7e\xa0-\ud7ff\ue000-\ufdcf]|_x[0-9A-Fa-f]{4}_|^\n|\n$")
"""Spreadsheets disagree on the length or the codes of such a text, so only its presence is tested."""

Columns = Mapping[int, Mapping[int, Stored]]


@dataclass(frozen=True, slots=True)
class _Check:
    """One sum over a block of cells, counted from 0."""

    sheet: str
    test: str
    top: int
    bottom: int
    left: int
    right: int
    letters: int = 0

    def formula(self) -> str:
        def block(right: int, bottom: int) -> str:
            return f"{column_letters(self.left)}{self.top + 1}:{column_letters(right)}{bottom + 1}"

        cells, rows = (f"'{self.sheet}'!{block(right, self.bottom)}" for right in (self.right, self.left))
        weights = f"(MOD(ROW({rows})*{_STRIDE},{_PRIME})+{_PRIME})"
        if self.test == "numbers":
            return f"SUMPRODUCT({cells},{weights})"
        if self.test == "texts":
            places = f"COLUMN($A${limits.ROWS}:${column_letters(self.letters - 1)}${limits.ROWS})"
            codes = f'(_xlfn.UNICODE(MID({cells},{places},1)&" ")-32)*(MOD({places}^3,101)+1)'
            texts = f"ISTEXT({cells})*{weights}"
            return f"SUMPRODUCT({texts}*LEN({cells}))*{_LENGTH_WEIGHT}+SUMPRODUCT({texts}*{codes})"
        if self.test == "kinds":
            kinds = f'ISNUMBER({cells})+2*({cells}<>"")+4*_xlfn.ISFORMULA({cells})'
            return f"SUMPRODUCT(({kinds})*{weights}*COLUMN('{self.sheet}'!{block(self.right, self.top)}))"
        # Of columns that were never used, LibreOffice's COUNTA counts the last one that was.
        return f'SUMPRODUCT(--({cells}<>""))' if self.left else f"COUNTA({cells})"

    def terms(self, columns: Columns, calculated: Mapping[int, Collection[int]]) -> Iterator[float]:
        """What `formula` adds up, for these cells, of which the `calculated` ones hold formulas."""
        for column in columns.keys() & range(self.left, self.right + 1):
            cells = [(row, value) for row, value in columns[column].items() if self.top <= row <= self.bottom]
            if self.test == "numbers":
                yield from (_weight(row) * value for row, value in cells if not isinstance(value, str))
            elif self.test == "texts":
                texts = {value for _, value in cells if isinstance(value, str)}
                codes: dict[Stored, int] = {text: _code(text, self.letters) for text in texts}
                yield from (_weight(row) * codes[value] for row, value in cells if isinstance(value, str))
            elif self.test == "kinds":
                kinds = sum(_weight(row) * (2 * (value != "") + (not isinstance(value, str))) for row, value in cells)
                formulas = sum(_weight(row) for row in calculated.get(column, ()) if self.top <= row <= self.bottom)
                yield (kinds + 4 * formulas) * (column + 1)
            else:
                yield len(cells)


def _weight(row: int) -> int:
    return (row + 1) * _STRIDE % _PRIME + _PRIME


def _code(text: str, letters: int) -> int:
    start = text[:letters]
    weighed: int = sum(map(mul, map(ord, start), _LETTER_WEIGHTS))
    return len(text) * _LENGTH_WEIGHT + weighed - 32 * sum(_LETTER_WEIGHTS[: len(start)])


def _spans(top: int, bottom: int, skipped: Iterable[int]) -> Iterator[tuple[int, int]]:
    for row in (*sorted(row for row in skipped if top <= row <= bottom), bottom + 1):
        if top < row:
            yield top, row - 1
        top = row + 1


def _checks(sheet: Sheet) -> Iterator[_Check]:
    """None of them covers a banner, which would then depend on itself."""
    name, skipped = sheet.name, sheet.banner_rows
    bottom, right = max(map(max, sheet.written.values())), max(sheet.written)
    for span in _spans(0, bottom, skipped):
        yield _Check(name, "kinds", *span, 0, right)
    beside, below = right + 1 + sheet.guarded, min(bottom + _MARGIN_ROWS, limits.ROWS - 1)
    if below > bottom:
        yield _Check(name, "empty", bottom + 1, below, 0, right)
    if beside + _MARGIN_COLUMNS < limits.COLUMNS:
        yield _Check(name, "empty", 0, min(bottom + _MARGIN_COLUMNS, _MARGIN_ROWS), beside, beside + _MARGIN_COLUMNS)
    for column, cells in sheet.written.items():
        texts = {row: value for row, value in cells.items() if isinstance(value, str)}
        if len(texts) < len(cells):
            yield from (
                _Check(name, "numbers", *span, column, column) for span in _spans(min(cells), max(cells), skipped)
            )
        if texts:
            distinct = set(texts.values())
            odd = {text for text in distinct if not (text.isascii() and text.isprintable() and "_x" not in text)}
            odd = set(filter(_UNPORTABLE.search, odd))
            first, last = min(texts), max(texts)
            letters = max(1, min(max(map(len, distinct)), _MOST_LETTERS, _LETTERS_PER_COLUMN // (last - first + 1)))
            for span in _spans(first, last, [*skipped, *(row for row, text in texts.items() if text in odd)]):
                yield _Check(name, "texts", *span, column, column, letters)


def _leeway(check: _Check, terms: Sequence[float], has_formulas: bool) -> float:
    """A spreadsheet saves 15 digits, and its formulas differ from exact arithmetic in the last few."""
    size = math.fsum(map(abs, terms))
    if check.test != "numbers":
        return max(0.5, size * 2e-13)
    return size * 1e-12 + 1e-5 * _PRIME * math.sqrt(len(terms)) if has_formulas else size * 2e-13 + 1e-9 * _PRIME


def seal(checks: LongSheet, sheets: Iterable[Sheet]) -> None:
    """Fill `checks` for sheets that are finished. The banner names the first of them that was edited."""
    rows: list[tuple[_Check, float, float, float]] = []
    for sheet in sheets:
        typed = {
            column: {row: cells[row] for row in cells.keys() - sheet.calculated.get(column, set())}
            for column, cells in sheet.written.items()
        }
        for check in _checks(sheet):
            terms = list(check.terms(_within(check, sheet.written), sheet.calculated))
            bare = math.fsum(check.terms(_within(check, typed), {})) if check.test != "kinds" else 0
            rows.append((check, math.fsum(terms), bare, _leeway(check, terms, check.left in sheet.calculated)))
    for column, text in enumerate(_HEADINGS):
        checks.put(0, column, text)
    checks.put(0, _ANY, 0, formula=f"=SUM({_FAILS}2:{_FAILS}{len(rows) + 1})")
    for row, (check, *sums) in enumerate(rows, 1):
        place = check.sheet, check.test, check.top, check.bottom, check.left, check.right, check.letters
        for column, value in enumerate((*place, *sums)):
            checks.put(row, column, value)
        checks.put(row, _ANY - 1, 0, formula=f"=IFERROR(IF(ABS({check.formula()}-H{row + 1})>J{row + 1},1,0),1)")
    checks.extend_to(_ANY)
    checks.cells.hide()


def _within(check: _Check, columns: Columns) -> Columns:
    """A short block of a long column, so that many such blocks do not each pass over all of it."""
    if check.left != check.right or check.bottom - check.top >= len(cells := columns.get(check.left, {})) - 1:
        return columns
    return {check.left: {row: cells[row] for row in range(check.top, check.bottom + 1) if row in cells}}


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
            top, bottom, left, right, letters, whole, bare, leeway = (float(str(cell)) for cell in row[2:10])
        except ValueError:
            return [CHECKS_SHEET]
        check = _Check(str(row[0]), str(row[1]), *map(int, (top, bottom, left, right, letters)))
        if check.sheet != name:
            name, columns = check.sheet, _columns(rows_of(check.sheet))
        if columns is None or row[10:11] == [1]:
            edited[name] = None
        elif check.test != "kinds":  # That needs the formulas, which stored values do not show.
            found = math.fsum(check.terms(_within(check, columns), {}))
            if abs(found - (whole if has_values else bare)) > leeway:
                edited[name] = None
    return list(edited)


def _columns(rows: Sequence[Sequence[object]] | None) -> Columns | None:
    if rows is None:
        return None
    return {
        column: {row: _stored(cell) for row, cell in enumerate(cells) if cell not in ("", None)}
        for column, cells in enumerate(zip(*rows, strict=False))
    }


def _stored(cell: object) -> Stored:
    if isinstance(cell, date):
        return units.day_number(cell.date() if isinstance(cell, datetime) else cell)
    return cell if isinstance(cell, str | float | int) else str(cell)
