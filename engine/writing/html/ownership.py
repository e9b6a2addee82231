"""Whose each name, input row and result row is."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...core.figure import Derived, Figure
from ...running.command import Run
from ...tables.data import Data
from .parties import PartyPages

Holders = frozenset[str]
"""The parties that may know something, by their folded names. Empty for what is nobody's in particular."""
NOBODY: Holders = frozenset([""])
"""Holds what mixes several parties' figures other than by adding them, and what cannot be traced to a party."""


class Ownership:
    def __init__(self, run: Run, pages: PartyPages) -> None:
        self.pages = pages
        self.runs = [run]
        for one in self.runs:  # Each run adds those that it drew on.
            self.runs += one.upstream
        self.inputs = [data for one in self.runs for data in one.tables.values() if len(data)]
        self._columns = (*pages.parties, *pages.things, *pages.labels)
        self._owners: dict[tuple[str, str], set[str]] = defaultdict(set)
        self.spellings: dict[str, str] = {}
        self.names: dict[str, set[str]] = defaultdict(set)
        """Every party's name, and every name of what it owns, with those who may see it."""
        rows = list(self._rows())
        for belongs in pages.owners:
            for row in (row for table, row in rows if table == belongs.table):
                if (name := row.get(belongs.name)) and (owner := row.get(belongs.owner)):
                    owners = self._of_name(belongs.owner, str(owner))
                    for column in (belongs.name, *belongs.also):
                        self._owners[column, str(name).casefold()] |= owners
        for _, row in rows:
            self._learn_names(row)

    def _rows(self) -> Iterator[tuple[str, Mapping[str, object]]]:
        """Results come first, since theirs is the spelling that a statement uses."""
        for run in self.runs:
            yield from ((output.name, row.values) for output, rows in run.results.tables.items() for row in rows)
        for data in self.inputs:
            yield from ((data.table.table_name, row) for row in self._distinct(data, slice(None)))

    def _distinct(self, data: Data[Any], positions: Any) -> list[dict[str, object]]:
        """The names in some rows of an input table, each set of them once: a long table has few."""
        columns = {name: data.columns[name] for name in self._columns if name in data.columns}
        if not columns:
            return []
        codes = [np.atleast_1d(values.codes[positions]) for values in columns.values()]
        together = np.zeros(len(codes[0]), np.int64)
        for each, values in zip(codes, columns.values(), strict=True):
            _, first, together = np.unique(together * len(values.distinct) + each, True, True)
        return [
            {name: values.distinct[each[at]] for (name, values), each in zip(columns.items(), codes, strict=True)}
            for at in first
        ]

    def _learn_names(self, row: Mapping[str, object]) -> None:
        within = [("party", name) for name in self.pages.also_named(row)]
        for column, name in [*((column, row.get(column)) for column in self._columns), *within]:
            if name and isinstance(name, str):
                self.spellings.setdefault(name.casefold(), name)
                is_party = column in self.pages.parties
                self.names[name.casefold()] |= self._of_name(column, name) if is_party else self.of_row(row)

    def _of_name(self, column: str, name: str) -> Holders:
        return frozenset(self._owners.get((column, name.casefold())) or [name.casefold()])

    def of_row(self, row: Mapping[str, object], only: str = "") -> Holders:
        """The parties that a row names, or else the owner of the first thing that it names."""
        if within := [self._of_name("party", name) for name in self.pages.also_named(row)]:
            return frozenset().union(*within)
        for columns in [(only,)] if only else [self.pages.parties, *((thing,) for thing in self.pages.things)]:
            if named := [self._of_name(column, str(row[column])) for column in columns if row.get(column)]:
                return frozenset().union(*named)
        return frozenset()

    def of_cells(self) -> dict[Figure, Holders]:
        """Each input cell that was read, and each figure that was handed on as one."""
        found: dict[Figure, Holders] = {}
        for data in self.inputs:
            columns = {name: data.columns[name] for name in self._columns if name in data.columns}
            for (_, at), figure in data.figures.items():
                row = {name: values.distinct[values.codes.item(at)] for name, values in columns.items()}
                found[figure] = found.get(figure, frozenset()) | self.of_row(row)
        return found

    def of_rows(self, origin: Derived) -> tuple[list[Holders], str] | None:
        """Whose rows a value was taken from, and how, without the names of files. None if they cannot be found."""
        rows = np.asarray(origin.rows, np.int64)
        for data in self.inputs:
            if data.table.table_name == origin.table and rows.max(initial=-1) < len(data):
                where = f" ({data.describe(rows)})"
                if origin.how.endswith(where):
                    return [self.of_row(row) for row in self._distinct(data, rows)], origin.how.removesuffix(where)
        return None
