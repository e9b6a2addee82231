"""A sheet that holds a table, and what each of its headings was taken for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from pathlib import PurePosixPath

from ..core.findings import Place, column_letters
from ..core.frozen import frozen
from ..core.results import TRACE_COLUMNS
from ..tables.cells import fold
from ..tables.data import Mask
from ..tables.grid import Cell, Grid
from ..tables.kinds import Day, Number
from ..tables.rows import AnyColumn, Row, optional
from .piece import Piece
from .wording.remember import remembered

_DATE_APART = optional(Day(), "The day of the hour.")
_DATE_APART.name = "date"
TextRow = tuple[int, list[str]]


@frozen
class Across:
    """The columns of a grid: their headings are values of the column `axis`, and their cells of the column `value`."""

    axis: str
    value: str
    cells: dict[int, Cell]
    """The value that heads each of them."""
    totals: tuple[int, ...] = ()
    """The columns that sum a row."""


@frozen
class DateParts:
    """The column `name` holds only a day's number, or a month with no year."""

    name: str
    is_day: bool
    columns: tuple[int, ...]
    """Those of the other parts, the year first."""
    title: str = ""
    """Or the month that a title gives."""


@dataclass(slots=True)
class Headings:
    """The row of a grid that best fits a table's headings."""

    table: type[Row]
    row: int = 0
    texts: list[str] = field(default_factory=list)
    found: dict[str, int] = field(default_factory=dict)
    """The grid column of each declared column that is there. One time stamp is both the date and the hour."""
    titles: list[TextRow] = field(default_factory=list)
    """The rows above the headings."""
    units: list[str] = field(default_factory=list)
    """The row right below the headings, if it holds nothing but units."""
    reworded: set[str] = field(default_factory=set)
    """The columns that are headed in other words than their own."""
    ambiguous: dict[int, list[str]] = field(default_factory=dict)
    """The headings that could each be any of several columns."""
    across: Across | None = None
    fixed: dict[str, tuple[str, Place]] = field(default_factory=dict)
    """The columns that have one value in every row, and where that is given."""
    date_parts: DateParts | None = None

    def column(self, name: str) -> AnyColumn:
        return self.table.table_columns.get(name, _DATE_APART)

    def is_number(self, name: str) -> bool:
        return isinstance(self.column(name).kind, Number)

    @property
    def given(self) -> set[str]:
        return {*self.found, *self.fixed, *((self.across.axis, self.across.value) if self.across else ())}

    @property
    def missing(self) -> list[str]:
        given = self.given
        return [name for name in needed_columns(self.table) if name not in given]

    @property
    def taken(self) -> set[int]:
        """The grid columns that are read."""
        spread = (*self.across.cells, *self.across.totals) if self.across else ()
        return {*self.found.values(), *spread, *(self.date_parts.columns if self.date_parts else ())}

    @property
    def width(self) -> int:
        """How many headings there are."""
        return len(self.texts) - self.texts.count("")

    @property
    def is_result(self) -> bool:
        """Whether the grid is a result table of ours."""
        return set(TRACE_COLUMNS) <= set(map(fold, self.texts))


@dataclass(slots=True)
class Mapped:
    """What a map says of a sheet, beyond its columns."""

    place: Place
    units: dict[str, tuple[str, Place]] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    """For a column: our word for each of the sheet's, which are in lower case."""
    rows: Mask | None = None
    """The rows that its filters keep."""
    hour_25_repeats: bool | None = None


@dataclass(slots=True)
class Found:
    """A sheet that holds a table."""

    grid: Grid
    headings: Headings
    ours: bool = False
    """Whether we wrote the grid, so that its further columns call for no remark."""
    mapped: Mapped | None = None
    shared: set[int] = field(default_factory=set)
    """The grid columns that are read as another table, or that a map accounts for."""
    footnotes: list[TextRow] = field(default_factory=list)

    def __post_init__(self) -> None:
        fixed = self.headings.fixed  # Headings are found in texts, which know no file.
        fixed |= {name: (text, self.place) for name, (text, place) in fixed.items() if not place.file}

    @property
    def is_turned(self) -> bool:
        return isinstance(self.grid, Piece) and self.grid.turned

    @property
    def place(self) -> Place:
        return Place(self.grid.file, self.grid.sheet, self.headings.table.table_name)

    def at(self, position: int, row: int | None = None) -> Place:
        """A cell of the sheet, counted from zero; by default, in the row of the headings."""
        row = self.headings.row if row is None else row
        return self._cell(position, row) if self.is_turned else self._cell(row, position)

    def _cell(self, row: int, position: int) -> Place:
        return replace(self.place, cell=f"{column_letters(position)}{row + 1}")

    def titles(self) -> Iterator[tuple[str, Place]]:
        """What is written above the headings, nearest first; then the footnotes, and the sheet's name."""
        for row, texts in (*reversed(self.headings.titles), *self.footnotes):
            yield from ((text, self.at(position, row)) for position, text in enumerate(texts) if text)
        if isinstance(self.grid, Piece):
            yield from ((text, self._cell(*at)) for text, at in self.grid.captions)
            yield self.grid.name, self.place
        yield self.grid.sheet or PurePosixPath(self.grid.file).stem, self.place


def place_of(grid: Grid) -> Place:
    corner = grid.corner if isinstance(grid, Piece) else None
    return Place(grid.file, grid.sheet, cell=f"{column_letters(corner[1])}{corner[0] + 1}" if corner else "")


def name_of(grid: Grid) -> str:
    return grid.name if isinstance(grid, Piece) else grid.sheet or PurePosixPath(grid.file).stem


def written(texts: Sequence[str]) -> list[tuple[int, str]]:
    """The cells of a row that hold anything, with their positions."""
    return [*zip(compress(range(len(texts)), texts), filter(None, texts), strict=True)]


@remembered
def needed_columns(table: type[Row]) -> list[str]:
    return [name for name, column in table.table_columns.items() if column.needed]
