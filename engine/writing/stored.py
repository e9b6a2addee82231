"""The record of every figure, kept in a result workbook's hidden Trace sheet so that it can be explained later.

The sheet's first cell says what it is. The cells below, joined without their `|` end marks, are one JSON document:
`nodes` (lists, in the order of `Node`'s fields) and `tables` (for each: `keys`, `columns`, and `rows`, in which a
number is a node's position and a text is a value that has no working).
"""

import json
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from operator import attrgetter
from typing import Any, NamedTuple

from ..core.figure import Derived, Figure, InputCell, Reading, Step, Tariff
from ..core.frozen import frozen
from ..core.trace import Trace
from ..running.command import Run
from .about import FORMAT_VERSION, parameter_source

NOTICE = "The record behind `nyrules explain`. Do not edit this sheet."
_CELL_CHARACTERS, _NODES_AT_ONCE = 30_000, 2000
_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Node(NamedTuple):
    kind: str
    """input, parameter, derived or step."""
    label: str
    value: str
    source: str
    """An input's cell, or a parameter's or step's section."""
    working: str
    terms: list[int]
    readings: list[str]
    """Those that enter at this node."""


@frozen
class StoredTable:
    keys: int
    columns: list[str]
    rows: list[list[int | str]]


@frozen
class Stored:
    command: str
    nodes: list[Node]
    tables: dict[str, StoredTable]


@lru_cache(maxsize=1024)
def _entering(readings: frozenset[Reading], *earlier: frozenset[Reading]) -> list[str]:
    """Like rows rest on the same readings, so this is worked out once for all of them."""
    return sorted(reading.name + " (assumed)" * reading.assumed for reading in readings.difference(*earlier))


class _Numbers(dict[Figure, int]):
    """Gives each figure the next number when it is first looked up."""

    def __init__(self) -> None:
        self.figures: list[Figure] = []

    def __missing__(self, figure: Figure) -> int:
        number = self[figure] = len(self.figures)
        self.figures.append(figure)
        return number


@lru_cache(maxsize=1024, typed=True)
def _text(value: object) -> str:
    return "" if value is None else ("no", "yes")[value] if type(value) is bool else str(value)


def _tables(run: Run, numbers: _Numbers) -> dict[str, StoredTable]:
    return {
        output.name: StoredTable(
            output.keys,
            [field.name for field in output.fields],
            [
                [v if type(v) is str else numbers[v] if type(v) is Figure else _text(v) for v in row.values.values()]
                for row in rows
            ],
        )
        for output, rows in run.results.tables.items()
    }


def _nodes(trace: Trace, numbers: _Numbers) -> Iterator[tuple[Any, ...]]:
    """As plain tuples, since a large result has a million."""
    number, readings = numbers.__getitem__, attrgetter("readings")
    for figure in numbers.figures:  # Numbering a figure's terms adds them to this list.
        origin, shown = figure.origin, figure.shown or str(figure)
        if type(origin) is InputCell:
            yield "input", origin.label, shown, str(origin.place), "", [], []
        elif type(origin) is Tariff:
            yield "parameter", origin.label, shown, parameter_source(origin), "", [], []
        else:
            terms = dict.fromkeys(trace.precedents(figure))
            yield (
                "derived" if type(origin) is Derived else "step",
                trace.label(figure),
                shown,
                origin.section if type(origin) is Step else "",
                trace.working(figure),
                [*map(number, terms)],
                _entering(figure.readings, *set(map(readings, terms))) if figure.readings else [],
            )


def record(run: Run, trace: Trace) -> Stored:
    tables = _tables(run, numbers := _Numbers())
    return Stored(run.command.name, [*map(Node._make, _nodes(trace, numbers))], tables)


def _document(run: Run, trace: Trace) -> Iterator[str]:
    """The JSON, a stretch at a time."""
    numbers = _Numbers()
    tables = _json({name: vars(table) for name, table in _tables(run, numbers).items()})
    yield f'{{"format":{FORMAT_VERSION},"command":{_json(run.command.name)},"nodes":['
    nodes, comma = _nodes(trace, numbers), ""
    while some := list(islice(nodes, _NODES_AT_ONCE)):
        yield comma + _json(some)[1:-1]
        comma = ","
    yield f'],"tables":{tables}}}'


def cells(run: Run, trace: Trace) -> Iterator[str]:
    """The cells below the notice."""
    text = ""
    for stretch in _document(run, trace):
        # ASCII, without the `_x` that starts a workbook's own escapes, comes back from any spreadsheet as it went in.
        text += stretch.replace("_x", "\\u005fx")
        whole = len(text) - len(text) % _CELL_CHARACTERS
        yield from (f"|{text[start : start + _CELL_CHARACTERS]}|" for start in range(0, whole, _CELL_CHARACTERS))
        text = text[whole:]
    if text:
        yield f"|{text}|"
