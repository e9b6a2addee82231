"""The record of every figure, kept in a result workbook's hidden Trace sheet so that it can be explained later.

The sheet's first cell says what it is. The cells below, joined without their `|` end marks, are one JSON document:
`nodes` (lists, in the order of `Node`'s fields) and `tables` (for each: `keys`, `columns`, and `rows`, in which a
number is a node's position and a text is a value that has no working).
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ..core.figure import Derived, Figure, InputCell, Reading, Step, Tariff
from ..core.trace import Trace
from ..running.command import Run
from .about import FORMAT_VERSION, parameter_source

NOTICE = "The record behind `nyrules explain`. Do not edit this sheet."
_CELL_CHARACTERS = 30_000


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


@dataclass(frozen=True)
class StoredTable:
    keys: int
    columns: list[str]
    rows: list[list[int | str]]


@dataclass(frozen=True)
class Stored:
    command: str
    nodes: list[Node]
    tables: dict[str, StoredTable]


@lru_cache(maxsize=1024)
def _entering(readings: frozenset[Reading], earlier: frozenset[frozenset[Reading]]) -> list[str]:
    """Like rows rest on the same readings, so this is worked out once for all of them."""
    return sorted(reading.name + " (assumed)" * reading.assumed for reading in readings.difference(*earlier))


def record(run: Run, trace: Trace) -> Stored:
    ids: dict[Figure, int] = {}
    figures: list[Figure] = []

    def number(figure: Figure) -> int:
        if figure not in ids:
            ids[figure] = len(figures)
            figures.append(figure)
        return ids[figure]

    def cell(value: object) -> int | str:
        if isinstance(value, Figure):
            return number(value)
        return "" if value is None else ("no", "yes")[value] if isinstance(value, bool) else str(value)

    tables = {
        output.name: StoredTable(
            output.keys, [f.name for f in output.fields], [[*map(cell, r.values.values())] for r in rows]
        )
        for output, rows in run.results.tables.items()
    }
    nodes = []
    for figure in figures:  # Numbering a figure's terms adds them to this list.
        origin, shown = figure.origin, str(figure)
        if isinstance(origin, InputCell):
            nodes.append(Node("input", origin.label, shown, str(origin.place), "", [], []))
        elif isinstance(origin, Tariff):
            nodes.append(Node("parameter", origin.label, shown, parameter_source(origin), "", [], []))
        else:
            terms = list(dict.fromkeys(trace.precedents(figure)))
            readings = _entering(figure.readings, frozenset([term.readings for term in terms]))
            kind, section = (
                "derived" if isinstance(origin, Derived) else "step",
                origin.section if isinstance(origin, Step) else "",
            )
            nodes.append(
                Node(kind, trace.label(figure), shown, section, trace.working(figure), [*map(number, terms)], readings)
            )
    return Stored(run.command.name, nodes, tables)


def cells(run: Run, trace: Trace) -> Iterator[str]:
    stored = record(run, trace)
    tables = {name: vars(table) for name, table in stored.tables.items()}
    document = {"format": FORMAT_VERSION, "command": stored.command, "nodes": stored.nodes, "tables": tables}
    # ASCII, without the `_x` that starts a workbook's own escapes, comes back from any spreadsheet as it went in.
    text = json.dumps(document, separators=(",", ":")).replace("_x", "\\u005fx")
    yield NOTICE
    yield from (f"|{text[start : start + _CELL_CHARACTERS]}|" for start in range(0, len(text), _CELL_CHARACTERS))
