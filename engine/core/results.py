"""What a command hands back: result tables, and the headline figures, charts and remarks that sum them up."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, Self, TypeVar, cast, dataclass_transform, overload

from .calendar import Month, Period
from .exact import approximate
from .figure import Figure
from .frozen import frozen
from .units import Unit

Value = Figure | str | int | bool | date | Month | Period | None
T = TypeVar("T")
R = TypeVar("R", bound="Result")
TRACE_COLUMNS = ("section", "working", "notes")
"""Added to every result table."""


@frozen
class Field:
    name: str
    unit: Unit
    help: str


@dataclass(frozen=True, eq=False)
class Output:
    """The declaration of a result table. Its first `keys` fields name a row."""

    name: str
    help: str
    keys: int
    fields: tuple[Field, ...]
    paged: bool = False
    """Whether each value of the first field starts a new printed page."""

    def field(self, name: str) -> Field:
        return next(field for field in self.fields if field.name == name)


class Shown(Generic[T]):
    """A column of a `Result`: on the class, its declaration; on a row, its value."""

    name: str
    owner: type["Result"]

    def __init__(self, unit: Unit, help: str) -> None:
        self.unit, self.help = unit, help

    def __set_name__(self, owner: type["Result"], name: str) -> None:
        self.owner, self.name = owner, name

    @overload
    def __get__(self, row: None, owner: type) -> Self: ...
    @overload
    def __get__(self, row: "Result", owner: type) -> T: ...
    def __get__(self, row: "Result | None", owner: type) -> Any:
        return self if row is None else row.values[self.name]

    def __set__(self, row: "Result", value: T) -> None:
        row.values[self.name] = cast(Value, value)


def shown(unit: Unit, help: str, *, default: object = ...) -> Shown[Any]:
    """A column of a result table. With `default=None` a row may leave it blank."""
    return Shown(unit, help)


@dataclass_transform(kw_only_default=True, field_specifiers=(shown,))
class Result:
    """A result table, declared once as its row, so that mypy knows its columns.

    class Bill(Result, table="bills", keys=1):
        \"\"\"What the table holds.\"\"\"

        party: Shown[str] = shown(TEXT, "A line of help.")
        amount: Shown[Figure | None] = shown(USD, "A line of help.", default=None)
    """

    if TYPE_CHECKING:
        output: ClassVar[Output]
        _blank: ClassVar[dict[str, Value]]

    def __init_subclass__(cls, *, table: str = "", keys: int = 1, paged: bool = False) -> None:
        """With no `table`, it is only a set of columns for other results to inherit."""
        found = {n: c for base in reversed(cls.__mro__) for n, c in vars(base).items() if isinstance(c, Shown)}
        fields = tuple(Field(name, column.unit, column.help) for name, column in found.items())
        cls.output = Output(table, " ".join((cls.__doc__ or "").split()), keys, fields, paged)
        cls._blank = dict.fromkeys(found)

    def __init__(self, **values: Value) -> None:
        self.values: dict[str, Value] = self._blank | values
        if len(self.values) > len(self._blank):
            raise KeyError(f"{self.output.name} has no field {values.keys() - self._blank.keys()}")


@dataclass(slots=True)
class ResultRow:
    values: dict[str, Value]
    notes: tuple[str, ...] = ()
    section: str = ""
    """Given only where the sections of the row's own steps would not say it well."""


@frozen
class View:
    """Some columns of a result table, for the terminal and the Summary sheet."""

    title: str
    output: Output
    columns: tuple[str, ...]
    largest: str = ""
    """The column that picks the rows shown, largest first, when there are too many for a summary."""
    labels: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, title: str, row: type[Result], *columns: Shown[Any], largest: Shown[Any] | None = None) -> "View":
        return cls(title, row.output, tuple(column.name for column in columns), largest.name if largest else "")

    def calling(self, **labels: str) -> "View":
        """With plainer words for some columns than their names, which scripts rely on."""
        return replace(self, labels=tuple(labels.items()))

    def label(self, column: str) -> str:
        return dict(self.labels).get(column, column)


@frozen
class Chart:
    """A native chart on the Summary sheet, of a view's rows."""

    title: str
    view: View
    category: str | tuple[str, ...]
    """The column that names the bars, or several neighbouring ones."""
    series: tuple[str, ...]
    kind: Literal["bar", "stacked bar", "column"] = "bar"


@frozen
class Plot:
    """A native x-y chart on the Summary sheet. Each line is a run of a result table's rows; a run of one is a point."""

    title: str
    output: Output
    x: str
    y: str
    lines: Mapping[str, range]


@dataclass
class Results:
    """A table that got no rows is still there, empty, so that scripts can count on its name."""

    tables: dict[Output, list[ResultRow]]
    title: str = ""
    headlines: list[tuple[str, Figure]] = field(default_factory=list)
    views: list[View] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, outputs: Iterable[Output]) -> "Results":
        return cls({output: [] for output in outputs})

    def put(self, row: Result, *notes: str, section: str = "") -> None:
        """Add a row to the table that it declares. An empty note is dropped."""
        self.tables[row.output].append(ResultRow(row.values, notes and tuple(filter(None, notes)), section))

    def rows(self, table: type[R]) -> list[R]:
        found = [table.__new__(table) for _ in self.tables[table.output]]
        for one, row in zip(found, self.tables[table.output], strict=True):
            one.values = row.values.copy()
        return found

    def figures(self, output: Output, name: str) -> list[Figure]:
        """The figures in a column, for a total."""
        return [value for row in self.tables[output] if isinstance(value := row.values[name], Figure)]

    def fields(self, view: View) -> list[Field]:
        """A view's columns, without those that no row fills."""
        return filled(map(view.output.field, view.columns), self.tables[view.output])

    def shown(self, view: View, limit: int) -> list[int]:
        """The positions of the rows that a summary has room for."""
        rows = self.tables[view.output]
        positions = list(range(len(rows)))
        if view.largest:
            cells = [row.values[view.largest] for row in rows]
            sizes = [abs(approximate(cell.value)) if isinstance(cell, Figure) else 0 for cell in cells]
            positions.sort(key=sizes.__getitem__, reverse=True)
        return positions[:limit]


def filled(fields: Iterable[Field], rows: Sequence[ResultRow]) -> list[Field]:
    """The fields for which some row has a value."""
    return [one for one in fields if any(row.values[one.name] is not None for row in rows)]


def row_key(output: Output, row: ResultRow) -> list[str]:
    return ["" if (value := row.values[f.name]) is None else str(value) for f in output.fields[: output.keys]]


def by_key(rows: Iterable[tuple[Iterable[str], T]]) -> dict[tuple[tuple[str, ...], int], T]:
    """Rows by their key and their turn among those that share it, so that the rows of two results can be paired."""
    seen: Counter[tuple[str, ...]] = Counter()
    found = {}
    for parts, row in rows:
        seen[key := tuple(parts)] += 1
        found[key, seen[key]] = row
    return found
