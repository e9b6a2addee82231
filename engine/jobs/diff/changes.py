"""What differs between the inputs, settings and parameters of two results."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ...core.frozen import frozen
from ...core.names import listed, words
from ...core.units import show
from ...tables.data import Data
from ...tables.kinds import Number
from ...tables.rows import AnyColumn, Row
from ...writing.stored import Node
from .result import Result

INPUT, SETTING, PARAMETER, ROWS, VERSION = "input", "setting", "parameter", "long table", "version"
_ADDED, _REMOVED = ("no row", "added"), ("a row", "removed")
_OVERRIDDEN = "overridden, from "
_FILES_NAMED = 3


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
        if self.kind == ROWS and not self.values[0]:
            return self.what + f": now {self.values[1]}" * bool(self.values[1])
        if self.values in (_ADDED, _REMOVED):
            return f"{self.what}: {self.values[1]}"
        old, new = (value or "blank" for value in self.values)
        return f"{self.what}: {old} → {new}"


def _text(value: object, column: AnyColumn) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Fraction):
        return show(value, column.kind.unit, 10)
    return "" if value is None else "; ".join(value) if isinstance(value, tuple) else str(value)


@frozen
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


def _files_differ(old: Result, new: Result) -> bool:
    return sorted(old.inputs.values()) != sorted(new.inputs.values())


def _table_changes(table: type[Row], results: tuple[Result, Result]) -> Iterator[Change]:
    old, new = (_rows(*result.copy(table)) for result in results)
    whole = not any(result.is_extract(table) for result in results)
    columns = list(table.table_columns.values())
    # A log has no key. Its rows are known by all but their numbers, or failing that by where they stand.
    naming = [columns.index(c) for c in table.table_key or [c for c in columns if not isinstance(c.kind, Number)]]

    def name(row: _Row) -> tuple[str, ...]:
        return tuple(row.cells[at] for at in naming)

    def title(row: _Row) -> str:
        return f"{table.table_name} {' / '.join(filter(None, name(row)))}".strip()

    _pair(old, new, lambda row: row.cells)
    pairs = _pair(old, new, name)
    if not whole:  # That an extract lacks a row does not mean that the input did.
        if _files_differ(*results):
            for side, rows in enumerate((old, new)):
                for row in rows:
                    what = f"{title(row)}: only the {('old', 'new')[side]} result rests on this row"
                    places = ("", row.source) if side else (row.source, "")
                    yield Change(ROWS, what, ("", ""), places, names=frozenset(row.cells))
        old, new = [], []
    for at in naming:  # A corrected name or date is one change, not a row removed and another added.
        pairs += _pair(old, new, lambda row, at=at: (row.cells[:at], row.cells[at + 1 :]))  # type: ignore[misc]
    for before, after in pairs:
        for column, *values in zip(columns, before.cells, after.cells, strict=True):
            if values[0] != values[1]:
                label = words(column.name) if isinstance(column.kind, Number) else ""
                places, names = (before.source, after.source), frozenset((*before.cells, *after.cells))
                yield Change(INPUT, f"{title(after)}, {column.name}", (values[0], values[1]), places, label, names)
    for row in old:
        yield Change(INPUT, title(row), _REMOVED, (row.source, ""), names=frozenset(row.cells))
    for row in new:
        yield Change(INPUT, title(row), _ADDED, ("", row.source), names=frozenset(row.cells))


def _setting_changes(old: dict[str, tuple[str, str]], new: dict[str, tuple[str, str]]) -> Iterator[Change]:
    for name in {**old, **new}:
        (before, here), (after, there) = (side.get(name, ("", "")) for side in (old, new))
        if before != after:
            yield Change(SETTING, name, (before, after), (here, there), words(name), frozenset(after.split("; ")))


def _parameters(result: Result) -> dict[str, list[Node]]:
    used: dict[str, list[Node]] = defaultdict(list)
    for node in result.record.nodes:
        if node.kind == "parameter":
            used[node.label].append(node)
    return used


def _parameter_changes(old: Result, new: Result) -> Iterator[Change]:
    """A parameter that only one result used has changed only if that result overrode it."""
    before, after = _parameters(old), _parameters(new)
    for name in {**before, **after}:
        sides = before.get(name, []), after.get(name, [])
        tariff = next((node.source for side in sides for node in side if _OVERRIDDEN in node.source), "")
        if all(sides) or tariff:
            one, other = (
                "; ".join(sorted({node.value for node in side})) or tariff.partition(_OVERRIDDEN)[2] for side in sides
            )
            here, there = (side[0].source if side else "" for side in sides)
            if one != other:
                yield Change(PARAMETER, name, (one, other), (here, there), words(name))


def unseen(old: Result, new: Result) -> list[Change]:
    """Stands for whatever changed in input rows that the results do not hold, if their input files differ."""
    if (old.holds_inputs and new.holds_inputs) or not _files_differ(old, new):
        return []
    names = [name for name, digest in new.inputs.items() if digest not in old.inputs.values()]
    place = listed(names) if 0 < len(names) <= _FILES_NAMED else ""
    return [Change(ROWS, "input rows that the results do not hold", ("", ""), ("", place))]


def _is_dated(table: type[Row]) -> bool:
    return any(column.needed and column.name in ("month", "date") for column in table.table_columns.values())


def changes(old: Result, new: Result, dated: bool = True) -> list[Change]:
    """Without `dated`, tables whose every row has a day or a month are left out."""
    found = [
        change
        for table in new.command.tables
        if not (old.lacks(table) or new.lacks(table)) and (dated or not _is_dated(table))
        for change in _table_changes(table, (old, new))
    ]
    if not (old.lacks(old.command.settings) or new.lacks(new.command.settings)):
        found += _setting_changes(old.settings(), new.settings())
    found += _parameter_changes(old, new)
    if old.about("Version") != new.about("Version"):
        found.append(Change(VERSION, "version", (old.about("Version"), new.about("Version"))))
    return found
