"""What differs between the inputs, settings and parameters of two results."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ..core.names import words
from ..core.units import show
from ..sheets.data import Data
from ..sheets.kinds import Number
from ..sheets.recognise import COPY_PREFIX
from ..sheets.tables import AnyColumn, Row
from .result import Result

INPUT, SETTING, PARAMETER, ROWS, VERSION = "input", "setting", "parameter", "reduced rows", "version"


@dataclass(eq=False)
class Change:
    kind: str
    what: str
    values: tuple[str, str]
    """Old and new, as each pair here is."""
    places: tuple[str, str] = ("", "")
    label: str = ""
    """How the record starts its name for this number. Empty if the change bears on its whole row."""
    names: frozenset[str] = field(default_factory=frozenset)
    """The names in its row."""

    def __str__(self) -> str:
        old, new = (value or "blank" for value in self.values)
        return f"{self.what}: {old} → {new}"


def _text(value: object, column: AnyColumn) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Fraction):
        return show(value, column.kind.unit, 10)
    return "" if value is None else "; ".join(value) if isinstance(value, tuple) else str(value)


@dataclass(frozen=True, slots=True)
class _Row:
    cells: tuple[str, ...]
    source: str


def _rows(data: Data[Any], sources: list[str]) -> list[_Row]:
    columns = data.table.table_columns.values()
    texts = [data.mapped(column, lambda value, c=column: _text(value, c), "", object) for column in columns]  # type: ignore[misc]
    return [_Row(tuple(cells), source) for source, *cells in zip(sources, *texts, strict=True)]


def _pair(old: list[_Row], new: list[_Row], by: Callable[[_Row], object]) -> list[tuple[_Row, _Row]]:
    """Take out of both lists the rows that agree in `by`, in pairs."""
    waiting: dict[object, deque[_Row]] = defaultdict(deque)
    for row in old:
        waiting[by(row)].append(row)
    pairs = [(waiting[key].popleft(), row) for row in new if waiting.get(key := by(row))]
    for side, rows in enumerate((old, new)):
        taken = {id(pair[side]) for pair in pairs}
        rows[:] = [row for row in rows if id(row) not in taken]
    return pairs


def _table_changes(table: type[Row], results: tuple[Result, Result]) -> Iterator[Change]:
    old, new = (_rows(*result.copy(table)) for result in results)
    columns = list(table.table_columns.values())
    # A log has no key. Its rows are known by all but their numbers, or failing that by where they stand.
    naming = [columns.index(c) for c in table.table_key or [c for c in columns if not isinstance(c.kind, Number)]]

    def name(row: _Row) -> tuple[str, ...]:
        return tuple(row.cells[at] for at in naming)

    def title(row: _Row) -> str:
        return f"{table.table_name} {' / '.join(filter(None, name(row)))}".strip()

    _pair(old, new, lambda row: row.cells)
    pairs = _pair(old, new, name)
    pairs += [] if table.table_key else _pair(old, new, lambda row: (row.source.split()[-1], name(row)[:1]))
    for before, after in pairs:
        for column, *values in zip(columns, before.cells, after.cells, strict=True):
            if values[0] != values[1]:
                label = words(column.name) if isinstance(column.kind, Number) else ""
                places, names = (before.source, after.source), frozenset((*before.cells, *after.cells))
                yield Change(INPUT, f"{title(after)}, {column.name}", (values[0], values[1]), places, label, names)
    for row in old:
        yield Change(INPUT, title(row), ("a row", "removed"), (row.source, ""), names=frozenset(row.cells))
    for row in new:
        yield Change(INPUT, title(row), ("no row", "added"), ("", row.source), names=frozenset(row.cells))


def _named(kind: str, old: dict[str, list[str]], new: dict[str, list[str]]) -> Iterator[Change]:
    """The changes between two lists of names, each with its value and place."""
    for name in {**old, **new}:
        (before, here), (after, there) = (side.get(name, ["", ""]) for side in (old, new))
        if before != after:
            yield Change(kind, name, (before, after), (here, there), words(name))


def _parameters(result: Result, other: Result) -> dict[str, list[str]]:
    """Each parameter used. One that the other result did not use counts only if either overrode it."""
    found: dict[str, list[str]] = {}
    for one in (other, result):
        used = {node.label: node for node in one.record.nodes if node.kind == "parameter"}
        for name, node in used.items():
            tariff = node.source.partition("overridden, from ")[2] or node.value
            values = {n.value for n in one.record.nodes if n.kind == "parameter" and n.label == name}
            found[name] = ["; ".join(sorted(values)), node.source] if one is result else [tariff, ""]
    return found


def changes(old: Result, new: Result) -> list[Change]:
    found = [
        change
        for table in new.command.tables
        if not (old.is_extract(table) or new.is_extract(table))
        for change in _table_changes(table, (old, new))
    ]
    settings = [{row[0]: row[1:3] for row in one.rows(COPY_PREFIX + "settings")} for one in (old, new)]
    found += _named(SETTING, *settings)
    found += _named(PARAMETER, _parameters(old, new), _parameters(new, old))
    if old.about("Version") != new.about("Version"):
        found.append(Change(VERSION, "version", (old.about("Version"), new.about("Version"))))
    return found
