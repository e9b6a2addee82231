"""Finds a table that is kept as a grid: one column's values across the top, and one number in each cell.

Any table may be, if a single number and the columns that are down the side are all that it requires.
"""

import re
from collections.abc import Callable, Collection, Sequence
from itertools import pairwise
from typing import Any

from ...core.findings import nearest
from ...tables.cells import NOTHING, fold, text_of
from ...tables.dates import MONTH_NUMBERS
from ...tables.grid import Cell, Grid
from ...tables.hour_labels import label_of
from ...tables.kinds import CalendarMonth, Choice, Hour, Moment, MonthOrPeriod, Name, Number, Style
from ...tables.rows import AnyColumn, Row
from .. import headings
from ..dating import find_titled_day
from ..found import Across, Headings, TextRow, name_of, written
from ..wording import clocks, spellings, units, vocabulary
from ..wording.remember import remembered

Known = Callable[[AnyColumn], Collection[str]]
"""The names, in lower case, that other sheets give for a column."""
_SEARCHED_ROWS = 12
_TOTAL = re.compile(r"(?:(?:grand|row|daily|annual|project|nyca|system) )?(?:totals?|sum)(?: (?:\w+ ?){1,2})?|all")
_WHOLE_MARKET = ("nyca", "nyiso", "system")
STATISTIC = re.compile(r"(?:daily )?(?:average|avg|mean|min(?:imum)?|max(?:imum)?|peak|count|check)(?: \w+)?")
_NUMBER = re.compile(r"[-+$( ]*[\d.,][\d.,' ]*(?:e[-+]?\d+)?[ )%]*(?:mw)?|[-–—]")


@remembered
def bare(heading: str) -> str:
    """`Line 1 (MW)` or `Line 1 MW` as `Line 1`, and `NYC price` as `NYC`."""
    unbracketed = units.BRACKETS.sub(lambda one: "" if units.is_unit(one[1]) else one[0], heading)
    return re.sub(r"(?i)[ _,]+(?:[km]wh?|(?:spot )?price)$", "", unbracketed.strip())


def is_total(heading: str) -> bool:
    return bool(_TOTAL.fullmatch(bare(heading).casefold()))


def holds_numbers(cells: Sequence[str]) -> bool:
    filled = [cell.casefold() for cell in cells if cell and cell.casefold() not in NOTHING]
    return 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in filled) > len(filled)


def axes(table: type[Row]) -> list[AnyColumn]:
    """The columns that tell rows apart, and so may run across the top or down the side; names last."""
    clock = clocks.clock_of(table)
    timed = (clock.time, clock.day) if clock else ()
    columns = [
        column
        for name, column in table.table_columns.items()
        if not isinstance(column.kind, Number)
        and (column.needed or column in table.table_key or name in (*timed, *vocabulary.SERIES))
    ]
    return sorted(columns, key=lambda column: (column.name not in timed[:1], isinstance(column.kind, Name)))


def values(table: type[Row]) -> list[str]:
    """The columns that could fill a grid."""
    numbers = {name: column for name, column in table.table_columns.items() if isinstance(column.kind, Number)}
    needed = [name for name, column in numbers.items() if column.needed]
    return (needed or list(numbers)) if len(needed) < 2 else []


def find(table: type[Row], grid: Grid, rows: Sequence[TextRow], known: Known, named: bool) -> Headings | None:
    """The sheet as a grid of `table`, if it is one. A sheet that is `named` for the table needs less proof."""
    for at in range(min(len(rows) - 1, _SEARCHED_ROWS) if values(table) else 0):
        for axis in axes(table):
            if found := _Attempt(table, grid, rows, at, known, named).across(axis):
                return found
    return None


class _Attempt:
    """Tries one row as a grid's headings."""

    def __init__(
        self, table: type[Row], grid: Grid, rows: Sequence[TextRow], at: int, known: Known, named: bool
    ) -> None:
        self._table, self._grid, self._known, self._named = table, grid, known, named
        self._above, (self._row, self._texts), self._below = rows[:at], rows[at], rows[at + 1 :]

    def _cells(self, position: int) -> list[str]:
        return [texts[position] for _, texts in self._below if texts[position]]

    def across(self, axis: AnyColumn) -> Headings | None:
        heads = {at: head for at, text in written(self._texts) if (head := self._head(axis, at, text))}
        by_name = isinstance(axis.kind, Name)
        if not heads and not (by_name and self._named):
            return None
        found = self._side(heads)
        if by_name:
            heads = self._with_strangers(axis, heads, found)
        if (
            len(heads) < (1 if self._named or axis.refers else 2)
            or not self._numbers_under(heads)
            or not self._distinct(axis, heads)
        ):
            return None
        corners = [self._texts[at] for at in range(min(heads)) if at not in found.taken][:1]
        corners += self._find_side(found, axis, min(heads))
        if len(heads) > 1 and axis.refers:  # Beside a grid of impacts, `MW` is the project's own.
            found.found.pop(spellings.usual_value(self._table) or "", None)
        if axis.name in found.found or not (value := self._value(found, corners)):
            return None
        found.texts = [text or own for text, own in zip(found.texts, self._texts, strict=True)]
        summed = _WHOLE_MARKET if isinstance(axis.kind, Choice) else ()
        totals = [
            at
            for at, text in enumerate(self._texts)
            if text and at not in {*heads, *found.taken} and (is_total(text) or fold(text) in summed)
        ]
        row, below = self._below[0]
        if row == self._row + 1 and all(
            units.is_unit(below[at].strip("()[]")) and not below[at][0].isdigit() for at in heads
        ):
            found.units = below
        found.across = Across(axis.name, value, dict(sorted(heads.items())), tuple(totals))
        if (clock := clocks.clock_of(self._table)) and axis.name == clock.time:
            find_titled_day(found, name_of(self._grid))
        found.ambiguous = {at: names for at, names in found.ambiguous.items() if at not in found.taken}
        if value not in values(self._table) or found.missing or not found.found:
            return None
        if value in vocabulary.ICAP_OR_UCAP and self._is_vague(corners):
            found.ambiguous[min(heads)] = list(vocabulary.ICAP_OR_UCAP)
        return found

    def _head(self, axis: AnyColumn, position: int, text: str) -> Cell | None:
        """The value of `axis` that a heading is."""
        clock, plain = clocks.clock_of(self._table), bare(text)
        if isinstance(axis.kind, Name):
            # A project may be headed by both its number and its name.
            number, name = [*re.split(r"[ :–-]+", plain, maxsplit=1), ""][:2]
            both = (number,) if axis.refers and name.strip("()").casefold() in self._known(axis) else ()
            return next((one for one in (text, plain, *both) if one.casefold() in self._known(axis)), None)
        if clock and axis.name == clock.time:
            return next((one for one in (text, plain) if label_of(one)), None)
        column = self._grid.columns[position]
        cell = column.cells[column.codes[self._row]] if plain == text else plain
        if isinstance(axis.kind, CalendarMonth | MonthOrPeriod) and plain.casefold() in MONTH_NUMBERS:
            return plain  # It is refused for lack of a year, which says more than passing the sheet over.
        return cell if axis.kind.holds(cell) else None

    def _side(self, heads: Collection[int]) -> Headings:
        """The columns beside the grid. Their headings may stand a row higher, beside a band such as `Hour ending`."""
        upper = self._above[-1][1] if self._above and self._above[-1][0] == self._row - 1 else self._texts
        texts = list(self._texts)
        for at, text in written(upper):
            texts[at] = texts[at] or (text if spellings.candidates(self._table, text) else "")
        for at in heads:
            texts[at] = ""
        found = headings.in_row(self._table, (self._row, texts), self._above)
        headings.complete(found, self._below, name_of(self._grid))
        return found

    def _with_strangers(self, axis: AnyColumn, heads: dict[int, Any], found: Headings) -> dict[int, Any]:
        """Add the columns of numbers whose names no other sheet has, so that a slip in one is not passed over."""
        others = {
            at: bare(text)
            for at, text in enumerate(self._texts)
            if text
            and at not in {*heads, *found.taken, *found.ambiguous}
            and holds_numbers(self._cells(at))
            and not (is_total(text) or STATISTIC.fullmatch(bare(text).casefold()))
        }
        if not heads:
            # With no name to go by, the sheet must hold nothing else: any export has columns of numbers.
            rest = {at for at, text in enumerate(self._texts) if text and not is_total(text)} - found.taken - {0}
            others = {at: text for at, text in others.items() if at > min(found.taken, default=0)}
            sure = len(others) > 1 and others.keys() == rest and (bool(axis.refers) or not self._known(axis))
            theirs = (self._known(column) for column in axes(self._table) if column.refers)
            sure = sure and not any(text.casefold() in known for known in theirs for text in others.values())
            return others if sure and not any(map(units.UNBRACKETED.search, map(str.casefold, others.values()))) else {}
        first, last = min(heads), max(heads)
        return heads | {
            at: text for at, text in others.items() if first < at < last or nearest(text, self._known(axis), 0.7)
        }

    def _numbers_under(self, heads: Collection[int]) -> bool:
        # `Unit | GT 1` may be a title, with the real headings below it.
        if len(heads) == 1 and any(
            sum(map(bool, texts)) > 2 + sum(map(bool, self._texts)) for _, texts in self._below[:4]
        ):
            return False
        cells = (cell for at in heads for cell in self._cells(at)[:5])
        return holds_numbers([cell for cell in cells if not (cell.isalpha() and units.is_unit(cell))])

    def _distinct(self, axis: AnyColumn, heads: dict[int, Cell]) -> bool:
        """Days are not months, although each names one. Nor is any row of small numbers a row of hours."""
        if all(text_of(cell).isdecimal() for cell in heads.values()) and isinstance(axis.kind, Hour | Moment):
            numbers = [int(text_of(cell)) for cell in heads.values()]
            return len(numbers) > 2 and 4 * sum(b > a for a, b in pairwise(numbers)) >= 3 * (len(numbers) - 1)
        if not isinstance(axis.kind, CalendarMonth | MonthOrPeriod):
            return True
        dated = {text_of(cell): axis.kind.read(cell, Style()) for cell in heads.values() if axis.kind.holds(cell)}
        return len(set(dated.values())) == len(dated)

    def _find_side(self, found: Headings, axis: AnyColumn, first: int) -> list[str]:
        """Know the column down the side by its cells, where the corner is blank or says `Project / SDU` or `MW`."""
        spare = {found.found[name]: name for name in (axis.name, *values(self._table)) if name in found.found}
        for column in axes(self._table):
            if column is axis or (column.name in found.found and found.found[column.name] not in spare):
                continue
            for at in (at for at in range(first) if at in spare or at not in found.taken):
                cells = self._cells(at)
                if self._is_a(column, self._texts[at]):  # Then this row is data.
                    continue
                if cells and 2 * sum(self._is_a(column, cell) for cell in cells) >= len(cells):
                    found.found = {name: one for name, one in found.found.items() if one != at} | {column.name: at}
                    return [self._texts[at]]
        return []

    def _is_a(self, column: AnyColumn, cell: str) -> bool:
        if isinstance(column.kind, Name):
            return cell.casefold() in self._known(column)
        return not cell.isdecimal() and column.kind.holds(cell)

    def _value(self, found: Headings, corners: list[str]) -> str | None:
        free = [name for name in values(self._table) if name not in found.found]
        usual = spellings.usual_value(self._table)
        if usual and usual not in free:
            return None
        # A title may say anything, so it settles only what nothing else does.
        sheet = name_of(self._grid)
        texts = [*corners, *([sheet] if usual else headings.title_texts(self._above, sheet))]
        either = next((name for name in free if name in vocabulary.ICAP_OR_UCAP), None)
        return spellings.named_in(self._table, free, texts) or usual or either

    def _is_vague(self, corners: list[str]) -> bool:
        texts = [*corners, *headings.title_texts(self._above, name_of(self._grid))]
        both = all(name in self._table.table_columns for name in vocabulary.ICAP_OR_UCAP)
        return both and not spellings.named_in(self._table, vocabulary.ICAP_OR_UCAP, texts)
