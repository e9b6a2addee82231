"""How an input table is declared: a `Row` subclass whose attributes are its columns.

The reader, the validation, the templates and the reference pages all work from these declarations.

    class Impact(Row, table="impacts", key=("project", "upgrade")):
        \"\"\"What the table holds.\"\"\"

        project = required(Name(), "A line of help.", refers=(Project.project,))
        mw = optional(Number(MW), "A line of help.", "another heading")
"""

from inspect import cleandoc
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, NoReturn, Self, TypeVar, overload

import numpy as np

from ..core.figure import Figure, Reading
from ..core.findings import Code, Place
from ..core.frozen import frozen
from .kinds import Choice, Kind

if TYPE_CHECKING:
    from .data import Data
    from .grid import Grid

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)


class Unreadable(Exception):
    """A check asked for a cell that is already refused, so that check has nothing to add."""


@frozen
class Option:
    """How a setting is also given as an option of its command, and as an argument of its Python function."""

    name: str
    metavar: str
    help: str


class Column(Generic[T_co]):
    """On the class, the column's declaration; on a row, the value in its cell."""

    name: str
    owner: type["Row"]
    default: Any = None
    role: Literal["counts", "label", "check"] = "counts"
    counts_when = ""
    option: Option | None = None
    reading: Reading | None = None

    def __init__(
        self, kind: Kind[Any], help: str, aliases: tuple[str, ...], needed: bool, refers: tuple["Column[Any]", ...]
    ) -> None:
        self.kind, self.help, self.aliases, self.needed, self.refers = kind, help, aliases, needed, refers

    def __set_name__(self, owner: type["Row"], name: str) -> None:
        self.owner, self.name = owner, name

    def as_label(self) -> Self:
        """It only names or describes its row, and is in no calculation."""
        self.role = "label"
        return self

    def as_check(self) -> Self:
        """It is in no calculation, but other cells are tested against it, as a request is against a nameplate."""
        self.role = "check"
        return self

    def counts(self, when: str) -> Self:
        """It does not count in every row. `when` ends the sentence "It counts ...", for a cell that no rule reads."""
        self.counts_when = when
        return self

    def as_option(self, metavar: str, help: str, name: str = "") -> Self:
        """Make a setting an option too: a switch if it is yes or no, and one that may be repeated if it takes names."""
        self.option = Option(name, metavar, help)
        return self

    @overload
    def __get__(self, row: None, owner: type) -> Self: ...
    @overload
    def __get__(self, row: "Row", owner: type) -> T_co: ...
    def __get__(self, row: "Row | None", owner: type) -> Any:
        return self if row is None else row.data.value(self, row.position)


AnyColumn = Column[Any]


def required(kind: Kind[T], help: str, *aliases: str, refers: tuple[AnyColumn, ...] = ()) -> Column[T]:
    """A column that every row must fill. A name in it must be in one of the columns that it `refers` to."""
    return Column(kind, help, aliases, True, refers)


def optional(kind: Kind[T], help: str, *aliases: str, refers: tuple[AnyColumn, ...] = ()) -> Column[T | None]:
    """A column that may be absent or blank, which gives None. Its help says what a blank means."""
    return Column(kind, help, aliases, False, refers)


def alternatives(reading: Reading, help: str, ours: str, *others: str) -> Column[str]:
    """A setting that chooses among fair readings of the text. Blank gives `ours`; `--readings` tries the others."""
    column: Column[str] = Column(
        Choice("one of the readings", (ours, *others)), f"{help} Blank means `{ours}`.", (), False, ()
    )
    column.default, column.reading = ours, reading
    return column


class Row:
    """One row of a table."""

    __slots__ = ("data", "position")

    table_name: ClassVar[str]
    table_help: ClassVar[str]
    table_aliases: ClassVar[tuple[str, ...]]
    table_key: ClassVar[tuple[AnyColumn, ...]]
    table_columns: ClassVar[dict[str, AnyColumn]]
    table_ignores: ClassVar[tuple[str, ...]]
    table_results_of: ClassVar[tuple[str, ...]]
    table_counts_when: ClassVar[str]
    table_marks: ClassVar[tuple[str, ...]]
    table_adds: ClassVar[tuple[AnyColumn, ...]]

    def __init_subclass__(
        cls,
        *,
        table: str,
        key: tuple[str, ...] = (),
        aliases: tuple[str, ...] = (),
        ignores: tuple[str, ...] = (),
        results_of: tuple[str, ...] = (),
        counts: str = "",
        marks: tuple[str, ...] = (),
        adds: tuple[str, ...] = (),
    ) -> None:
        """`key` names the columns that no two rows may share; `ignores`, headings that are expected but not read.

        `results_of` names the other commands whose result workbooks can give this table. `counts` ends the sentence
        "A row counts ...", for a row that no rule reads. Where a table requires so little that any list might pass for
        it, `marks` names columns of which a sheet must have one, unless it is named for the table.

        With `adds`, rows may share a key: they are parts of one row, and `splits.joined` sums those columns.
        """
        cls.table_marks = marks
        cls.table_results_of, cls.table_counts_when = results_of, counts
        inherited = getattr(cls, "table_columns", {})
        cls.table_columns = inherited | {name: c for name, c in vars(cls).items() if isinstance(c, Column)}
        cls.table_name, cls.table_aliases, cls.table_ignores = table, aliases, ignores
        cls.table_help = " ".join(cleandoc(cls.__doc__ or "").split())
        cls.table_key = tuple(cls.table_columns[name] for name in key)
        cls.table_adds = tuple(cls.table_columns[name] for name in adds)

    @classmethod
    def adapted(cls, grid: "Grid") -> "Grid | None":
        """For a table that is posted in a layout of its own: the grid with plain headings, if it has that layout."""
        return None

    @classmethod
    def options(cls) -> dict[str, AnyColumn]:
        """Of a command's settings, those that are also options, each by its name in Python."""
        return {one.option.name or name: one for name, one in cls.table_columns.items() if one.option}

    def __init__(self, data: "Data[Any]", position: int) -> None:
        self.data, self.position = data, position

    def figure(self, column: AnyColumn) -> Figure:
        """A filled date, hour or yes/no cell as a figure, so that a working can trace it."""
        return self.data.figure(column, self.position)

    def place(self, column: AnyColumn) -> Place:
        return self.data.place(column, self.position)

    def report(self, code: Code, column: AnyColumn, message: str) -> None:
        """Add a finding at one of this row's cells."""
        self.data.findings.add(code.at(self.place(column), message))

    def unused(self, column: AnyColumn, why: str) -> None:
        """If this cell is filled, note that it changes no figure. `why` ends the sentence "..., since ..."."""
        self.data.unused(column, np.array([self.position]), why)

    def refuse(self, code: Code, column: AnyColumn, message: str) -> NoReturn:
        """Report an error at one of this row's cells, and give up the check or calculation that met it."""
        self.report(code, column, message)
        raise Unreadable

    def need(self, column: Column[T | None], why: str) -> T:
        """The value of an optional column that this row must fill. `why` ends the sentence "It is needed ..."."""
        return self.data.need(column, self.position, why)
