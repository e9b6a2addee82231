"""A table as it was read: rows for rules, and coded columns for reducing long tables with NumPy."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from typing import Any, Generic, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from ..core.figure import Derived, Figure, InputCell, Reading, constant, reading_set
from ..core.findings import MOST_KEPT, Code, Findings, Place, column_letters
from ..core.names import name_order, words
from ..core.units import Unit, day_number
from . import codes as finding_codes
from .coding import Codes, picked
from .grouping import Integers, Positions, combined, repeats
from .kinds import Number
from .rows import AnyColumn, Column, Row, Unreadable

R = TypeVar("R", bound=Row)
T = TypeVar("T")
Mask = NDArray[np.bool_]
BLANK, BAD = 0, 1
"""The codes of a blank cell, and of one that was refused."""
_MANY_REPEATS = 8
SAFE_INTEGER = 2**53


@dataclass(slots=True)
class Values:
    """Row `i` holds `distinct[codes[i]]`. Equal values have one code."""

    distinct: list[Any]
    codes: Codes

    @classmethod
    def of(cls, values: Iterable[object]) -> "Values":
        """None is a blank."""
        code_of: dict[object, int] = {}
        codes = [BLANK if value is None else code_of.setdefault(value, BAD + 1 + len(code_of)) for value in values]
        return cls([None, None, *code_of], np.array(codes, np.int32))

    @property
    def present(self) -> list[Any]:
        """The distinct values, without the places kept for a blank and a refused cell."""
        return self.distinct[BAD + 1 :]


@dataclass(slots=True)
class Part:
    """The rows that came from one sheet or file."""

    place: Place
    start: int
    letters: dict[str, str]
    """Each column's letter; a column that this part lacks has none."""
    heading_row: int
    across: str = ""
    """Of a grid: the column whose values are its headings."""
    spread: str = ""
    """Of a grid: the column whose values fill it."""
    fixed: dict[str, Place] = field(default_factory=dict)
    """The columns that have one value for all these rows, each with the title or map line that gives it."""
    turned: bool = False
    """Whether the list lies on its side. Its letters are then the sheet's rows, and its rows the sheet's columns."""
    readings: int = 1
    """How many readings were made into each of its hours."""

    def has(self, name: str) -> bool:
        return name in self.letters or name in self.fixed

    def cell(self, name: str, row: int, column: int) -> Place:
        """Where the column `name` has its value for a row. Only in a grid does the sheet's `column` matter."""
        if name in self.fixed:
            return self.fixed[name]
        letters = column_letters(column) if name in (self.across, self.spread) else self.letters.get(name, "A")
        cell = f"{letters}{self.heading_row if name == self.across else row}"
        if self.turned:
            cell = f"{column_letters(row - 1)}{self.letters.get(name, 1)}"
        return Place(self.place.file, self.place.sheet, self.place.table, cell)


@dataclass(eq=False)
class Data(Generic[R]):
    """Empty when the table was not given."""

    table: type[R]
    findings: Findings
    parts: list[Part] = field(default_factory=list)
    row_numbers: Codes = field(default_factory=lambda: np.zeros(0, np.int32))
    columns: dict[str, Values] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    """For settings, whose cells do not lie in a row: where each was given."""
    edited: dict[str, list[tuple[Mask, Place]]] = field(default_factory=dict)
    """For each column that a scenario changed: the rows and the line of each change, the latest first."""
    handed_over: bool = False
    """Whether its rows are figures that we worked out, and not cells of the user's."""
    figures: dict[tuple[str, int], Figure] = field(default_factory=dict)
    """The cells that have been asked for as figures, by column and position."""
    consulted: set[str | tuple[str, int]] = field(default_factory=set)
    """The cells, and the names of the whole columns, that have been looked at. See `running.unused`."""
    grid_columns: Codes | None = None
    """If any part is a grid: the sheet's column, from zero, that each row came from."""

    def __len__(self) -> int:
        return len(self.row_numbers)

    def __iter__(self) -> Iterator[R]:
        return (self.table(self, position) for position in range(len(self)))

    def __getitem__(self, position: int | np.integer[Any]) -> R:
        return self.table(self, int(position))

    def ordered(self) -> list[R]:
        """The rows in the order of their keys, so that results do not depend on the order of the input."""

        def order(position: int) -> list[tuple[bool, Any]]:
            values = (self._peek(column, position) for column in self.table.table_key)
            return [(v is not None, name_order(v) if isinstance(v, str) else v or 0) for v in values]

        return [self[position] for position in sorted(range(len(self)), key=order)]

    def by(self, column: Column[T]) -> dict[T, R]:
        """The rows by the value of their key column, in key order, leaving out any whose key is blank or refused."""
        good = self.filled(column)
        return {self.stored(column, row.position): row for row in self.ordered() if good[row.position]}

    def check(self, *checks: Callable[[R], object]) -> None:
        """Run each check on each row. A check that meets a refused cell is dropped, and the others go on."""
        for row in self:
            for check in checks:
                with suppress(Unreadable):
                    check(row)

    # One cell

    def stored(self, column: AnyColumn, position: int) -> Any:
        """A cell's plain value; None if it is blank or was refused."""
        self.consulted.add((column.name, position))
        return self._peek(column, position)

    def _peek(self, column: AnyColumn, position: int) -> Any:
        values = self.columns.get(column.name)
        return values.distinct[values.codes.item(position)] if values else None

    def value(self, column: AnyColumn, position: int) -> Any:
        values = self.columns.get(name := column.name)
        # The first row's cells are always noted, since a setting counts even if it is left out.
        if not position or (values and name not in self.consulted):
            self.consulted.add((name, position))
        if not values or (code := values.codes.item(position)) <= BAD:
            if column.needed or (values and code == BAD):
                raise Unreadable
            return column.default
        if not isinstance(column.kind, Number):
            return values.distinct[code]
        figure = self.figures.get(key := (name, position))
        return self._new_figure(column, key, values.distinct[code]) if figure is None else figure

    def figure(self, column: AnyColumn, position: int) -> Figure:
        self.consulted.add(key := (column.name, position))
        figure = self.figures.get(key)
        return self._new_figure(column, key, self._peek(column, position)) if figure is None else figure

    def _new_figure(self, column: AnyColumn, key: tuple[str, int], value: Any) -> Figure:
        if type(value) is not Fraction:
            if value is None:
                raise Unreadable
            value = Fraction(day_number(value) if isinstance(value, date) else value)
        label, position = words(column.name), key[1]
        if self.table.table_key:
            names = [self._peek(part, position) for part in self.table.table_key if part is not column]
            row = " / ".join([str(name) for name in names if name is not None])
            label = f"{label} of {row}" if row else label
        cell = InputCell(label, self.table.table_name, self.place, column, position)
        figure = self.figures[key] = Figure(value, column.kind.unit, "input", (), cell)
        return figure

    def part(self, position: int) -> Part:
        if len(self.parts) == 1:
            return self.parts[0]
        return self.parts[bisect_right(self.parts, position, key=lambda part: part.start) - 1]

    def place(self, column: AnyColumn, position: int) -> Place:
        """A cell's place; the row's first cell if the column is not there."""
        if self.places or not self.parts:
            return self.places.get(column.name) or Place(table=self.table.table_name)
        for rows, line in self.edited.get(column.name, ()):
            if rows[position]:
                return line
        return self._cell(column.name, position)

    def _cell(self, name: str, position: int) -> Place:
        column = 0 if self.grid_columns is None else self.grid_columns.item(position)
        return self.part(position).cell(name, self.row_numbers.item(position), column)

    def source(self, position: int) -> str:
        """Where a row came from: a row of a sheet, or a cell of a grid."""
        part = self.part(position)
        more = f", one of the hour's {part.readings} readings" if part.readings > 1 else ""
        if part.spread:
            return f"{self._cell(part.spread, position)}{more}"
        number = self.row_numbers.item(position)
        return (
            f"{part.place} column {column_letters(number - 1)}" if part.turned else f"{part.place} row {number}{more}"
        )

    def sources(self, positions: list[int]) -> list[str]:
        part = self.parts[0] if len(self.parts) == 1 else None
        if not part or part.spread or part.turned or part.readings > 1:
            return [*map(self.source, positions)]
        start = f"{part.place} row "
        return [f"{start}{number}" for number in self.row_numbers[positions].tolist()]

    def need(self, column: Column[T | None], position: int, why: str) -> T:
        value = self.value(column, position)
        if value is None:
            self.require(column, np.array([position]), why)
            raise Unreadable
        return cast(T, value)

    # Whole columns

    def values(self, column: AnyColumn) -> Values:
        self.consulted.add(column.name)
        return self.columns.get(column.name) or Values([None, None], np.broadcast_to(np.int32(BLANK), len(self)))

    def has(self, column: AnyColumn) -> bool:
        """Whether any cell of the column is filled."""
        return column.name in self.columns and len(self.columns[column.name].distinct) > BAD + 1

    def filled(self, column: AnyColumn) -> Mask:
        return self.values(column).codes > BAD

    def mapped(self, column: AnyColumn, function: Callable[[Any], object], blank: object, dtype: Any) -> NDArray[Any]:
        """`function` of each row's plain value, called once for each distinct one; `blank` where there is none."""
        values = self.values(column)
        table = np.array([blank if value is None else function(value) for value in values.distinct], dtype)
        return picked(table, values.codes) if len(table) > BAD + 1 else np.broadcast_to(table[BLANK], len(self))

    def where(self, column: AnyColumn, *wanted: object) -> Mask:
        return self.mapped(column, wanted.__contains__, False, bool)

    def denominator(self, *columns: AnyColumn) -> int:
        """The least number that makes every value in these columns whole."""
        found = {value.denominator for c in columns for value in self.values(c).present}
        return math.lcm(*found)

    def scaled(self, column: AnyColumn, scale: int, then: Callable[[int], int] = int) -> NDArray[Any]:
        """A number column times `scale`, as exact integers, with 0 for a blank. `then` adjusts each value.

        Sums of a thousand fit; where they might not, the array holds Python's unbounded integers.
        """
        return picked(self.scaled_by_code(column, scale, then), self.values(column).codes)

    def scaled_by_code(self, column: AnyColumn, scale: int, then: Callable[[int], int] = int) -> NDArray[Any]:
        """`scaled`, for each distinct value and not for each row."""
        whole = [0, 0, *(then(v.numerator * (scale // v.denominator)) for v in self.values(column).present)]
        return np.array(whole, np.int64 if max(map(abs, whole)) < SAFE_INTEGER else object)

    def codes(self, *columns: AnyColumn, rows: Positions | None = None) -> list[Codes]:
        """The codes of some columns in `rows` (ascending; by default all), as keys to group by."""
        every = rows is None or len(rows) == len(self)
        return [self.values(column).codes if every else self.values(column).codes[rows] for column in columns]

    def reduced(
        self, value: Fraction | int, unit: Unit, label: str, how: str, rows: Positions, *readings: Reading
    ) -> Figure:
        """A value taken from many rows, as a figure that names them."""
        origin = Derived(label, f"{how} ({self.describe(rows)})", self.table.table_name, cast(Sequence[int], rows))
        return Figure(constant(value).value, unit, "derived", (), origin, reading_set(readings))

    def describe(self, rows: Positions) -> str:
        """Where some rows lie, in a few words."""
        if not len(rows):
            return f"no rows of {self.table.table_name}"
        first, last = rows.item(rows.argmin()), rows.item(rows.argmax())
        start, end = self.part(first), self.part(last)
        if start is not end:
            return f"{len(rows):,} rows, {self.source(first)} to {self.source(last)}"
        if start.spread:
            cells = [self._cell(start.spread, at).cell for at in (sorted(rows) if len(rows) <= 4 else (first, last))]
            if len(rows) <= 4:
                return f"{start.place} cell{'s' * (len(rows) > 1)} {', '.join(cells)}"
            return f"{len(rows):,} cells of {start.place}, from {cells[0]} to {cells[1]}"
        if start.turned:
            letters = ", ".join(column_letters(number - 1) for number in sorted(self.row_numbers[rows].tolist()))
            return f"{start.place} column{'s' * (len(rows) > 1)} {letters}"
        if len(rows) <= 4:
            numbers = sorted(self.row_numbers[rows].tolist())
            return f"{start.place} row{'s' * (len(rows) > 1)} {', '.join(map(str, numbers))}"
        among = "" if last - first + 1 == len(rows) else f"{len(rows):,} of "
        return f"{among}{start.place} rows {self.row_numbers.item(first)} to {self.row_numbers.item(last)}"

    # Findings at many rows

    def report(self, code: Code, column: AnyColumn, rows: Positions, message: str | Callable[[int], str]) -> None:
        """Add a finding at each of `rows`, perhaps worded by its position. Past a thousand, they are counted."""
        for count, position in enumerate(rows[: MOST_KEPT + 1].tolist()):
            finding = code.at(self.place(column, position), message if isinstance(message, str) else message(position))
            self.findings.add(replace(finding, count=len(rows) - count) if count == MOST_KEPT else finding)

    def unused(self, column: AnyColumn, rows: Positions, why: str) -> None:
        """Note each of `rows` that fills `column` to no effect. `why` ends the sentence "..., since ..."."""
        if self.has(column):
            filled = rows[self.columns[column.name].codes[rows] > BAD]
            self.report(finding_codes.CELL_UNUSED, column, filled, f"{column.name} changes no figure, since {why}.")

    def require(self, column: AnyColumn, rows: Positions, why: str) -> None:
        """Refuse each of `rows` that leaves `column` blank. `why` ends the sentence "It is needed ..."."""
        cells = self.values(column).codes
        if cells.all():
            return
        blank = rows[cells[rows] == BLANK]
        if self.places or not self.parts:
            if len(blank):
                fix = f"Add it to the settings table, or give --set {column.name}=..."
                message = f"The setting {column.name} is missing. It is needed {why}. {fix}"
                self.findings.add(finding_codes.CELL_BLANK.at(self.place(column, 0), message))
            return
        part_of = np.searchsorted([part.start for part in self.parts], blank, side="right") - 1
        lacking = np.array([not part.has(column.name) for part in self.parts])[part_of]
        for index in np.unique(part_of[lacking]).tolist() if lacking.any() else []:
            row = self.row_numbers[blank[part_of == index][0]]
            message = f"There is no column {column.name}. It is needed {why}. Add it, and fill it in this row."
            self.findings.add(
                finding_codes.COLUMN_MISSING.at(replace(self.parts[index].place, cell=f"A{row}"), message)
            )
        message = f"{column.name} is blank. It is needed {why}. Enter {_a_value(column)}."
        self.report(finding_codes.CELL_BLANK, column, blank[~lacking], message)

    def require_together(self, one: AnyColumn, other: AnyColumn) -> None:
        """Refuse a row that fills only one of two columns."""
        for given, needed in ((one, other), (other, one)):
            self.require(needed, np.flatnonzero(self.filled(given)), f"with {given.name}")

    def refuse_disorder(self, lower: AnyColumn, upper: AnyColumn) -> None:
        """Refuse a row whose `upper` is below its `lower`, as an end that comes before its start."""
        both = np.flatnonzero(self.filled(lower) & self.filled(upper)).tolist()
        wrong = np.array([at for at in both if self.stored(upper, at) < self.stored(lower, at)], np.intp)
        self.report(
            finding_codes.VALUE_RANGE,
            upper,
            wrong,
            f"{upper.name} cannot be less or earlier than {lower.name}. Correct either.",
        )

    def refuse_overlaps(self, column: AnyColumn) -> None:
        """For a key column in which a blank means "all": refuse a row that a row with a blank already covers."""
        if self.has(column) and not (filled := self.filled(column)).all():
            ids = combined(*self.codes(*(key for key in self.table.table_key if key is not column)))
            message = (
                f"Another row is like this one but leaves {column.name} blank, so it covers this one. Fill it in there."
            )
            blank = self.values(column).codes == BLANK
            self.report(finding_codes.KEY_REPEATED, column, np.flatnonzero(filled & np.isin(ids, ids[blank])), message)

    def refuse_repeats(
        self, columns: Sequence[AnyColumn], rows: Positions | None = None, *also: Integers, at: AnyColumn | None = None
    ) -> None:
        """Refuse each of `rows` (by default all) that agrees with an earlier one in every one of `columns`.

        `also` gives further keys, with a number for each row of the table.
        """
        if rows is not None and len(rows) < 2:
            return
        sound = np.ones(len(self), bool)
        for column in columns:
            sound &= self.filled(column) if column.needed else self.values(column).codes != BAD
        rows = np.flatnonzero(sound) if rows is None else rows[sound[rows]]
        again, firsts = repeats(combined(*self.codes(*columns, rows=rows), *(key[rows] for key in also)))
        first_of = dict(zip(rows[again[: MOST_KEPT + 1]].tolist(), rows[firsts].tolist(), strict=False))

        def message(position: int) -> str:
            part = self.part(first_of[position])
            # Where whole sheets overlap, the first few show how, and the rest are one finding.
            if len(again) > _MANY_REPEATS and position > rows[again[2]]:
                if self.part(position).place == part.place:
                    return "This row repeats an earlier one. If a column tells them apart, give `where` in a map."
                return f"This row repeats one of {part.place}. Leave out one of the two, or ignore it in a map."
            key = ", ".join(f"{c.name} '{v}'" for c in columns if (v := self.stored(c, position)) is not None)
            first = first_of[position]
            where = self.source(first) if self.part(first).spread else self.place(at or columns[0], first)
            return f"This row repeats {where}: {key}. Remove or correct one."

        self.report(finding_codes.KEY_REPEATED, at or columns[0], rows[again], message)


def _a_value(column: AnyColumn) -> str:
    kind = column.kind
    return f"a number in {kind.unit.symbol}" if isinstance(kind, Number) and kind.unit.symbol else kind.accepts
