"""A sheet on its way to being a table: a field for each column, and the cell that each row came from."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...core.findings import MOST_KEPT, Code, Findings, Place, column_letters
from ...tables.cells import Invalid
from ...tables.coding import in_use
from ...tables.data import Part
from ...tables.grid import Codes
from ...tables.grouping import Integers, Positions, combined
from ...tables.kinds import Kind, Style
from ..found import Found

REFUSED = object()
"""Stands for a value whose fault is reported elsewhere."""


@dataclass(slots=True)
class Field:
    """Row `i` holds `cells[codes[i]]`."""

    cells: Sequence[Any]
    codes: Codes
    style: Style | None
    """How to read the cells. None if they are values already, or else `Invalid` or `REFUSED`."""

    def used(self) -> list[int]:
        return in_use(self.codes, len(self.cells))

    def value(self, code: int, kind: Kind[Any]) -> Any:
        """A cell's value, or the `Invalid` that says why it has none."""
        try:
            return self.cells[code] if self.style is None else kind.read(self.cells[code], self.style)
        except Invalid as problem:
            return problem.with_traceback(None)


@dataclass(slots=True)
class Laid:
    found: Found
    findings: Findings
    style: Style
    rows: Positions
    """The sheet's row, from zero, of each row of the table."""
    columns: Codes | None = None
    """For a grid, its column too."""
    fields: dict[str, Field] = field(default_factory=dict)
    letters: dict[str, str] = field(default_factory=dict)
    energies: set[str] = field(default_factory=set)
    """The MW columns that are given as energy."""
    readings: int = 1
    """How many of the sheet's rows each hour was made of."""
    said: list[str] = field(default_factory=list)
    """What was done to the sheet, a sentence for each step."""

    def __post_init__(self) -> None:
        headings = self.found.headings
        turned = self.found.is_turned
        self.letters = {name: str(at + 1) if turned else column_letters(at) for name, at in headings.found.items()}
        if across := headings.across:
            self.letters |= dict.fromkeys((across.axis, across.value), column_letters(min(across.cells)))

    def part(self, start: int = 0) -> Part:
        headings = self.found.headings
        axis, value = (headings.across.axis, headings.across.value) if headings.across else ("", "")
        fixed = {name: place for name, (_, place) in headings.fixed.items()}
        return Part(
            self.found.place,
            start,
            self.letters,
            headings.row + 1,
            axis,
            value,
            fixed,
            self.found.is_turned,
            self.readings,
        )

    def place(self, name: str, position: int) -> Place:
        column = 0 if self.columns is None else int(self.columns[position])
        return self.part().cell(name, int(self.rows[position]) + 1, column)

    def heading_place(self, name: str) -> Place:
        headings = self.found.headings
        return self.part().cell(name, headings.row + 1, min(headings.across.cells) if headings.across else 0)

    def report(self, code: Code, name: str, positions: Positions, message: str) -> None:
        for count, position in enumerate(positions[: MOST_KEPT + 1].tolist()):
            finding = code.at(self.place(name, position), message)
            self.findings.add(replace(finding, count=len(positions) - count) if count == MOST_KEPT else finding)

    def keep(self, positions: Positions) -> None:
        self.rows = self.rows[positions]
        self.columns = None if self.columns is None else self.columns[positions]
        self.fields = {name: replace(one, codes=one.codes[positions]) for name, one in self.fields.items()}

    def numbers(self) -> list[str]:
        return [name for name in self.fields if self.found.headings.is_number(name)]

    def series(self, *but: str | None, rows: Positions | slice = slice(None)) -> Integers:
        """A number for each row, equal where rows agree in all but their amounts and the columns `but`."""
        others = self.fields.keys() - {*but, *self.numbers()}
        return combined(np.zeros(len(self.rows), np.int8)[rows], *(self.fields[name].codes[rows] for name in others))
