"""Reads a sheet as a map's entry says. What the entry leaves unsaid is recognised as usual."""

import re

import numpy as np

from ...core.findings import Findings, Place, Refused, column_letters, suggest
from ...core.names import listed
from ...running.entry import Entry
from ...tables.cells import fold, text_of, tidy
from ...tables.data import Mask
from ...tables.grid import Cell, Grid
from ...tables.kinds import Hour, Moment, Number
from ...tables.rows import Row
from .. import headings
from ..found import Across, Found, Headings, Mapped, TextRow, name_of
from ..layout import grids
from ..wording import clocks, spellings, units
from .file import IGNORE, SheetEntry, column_named, like

_LETTERS = re.compile(r"column ([a-z]{1,3})", re.IGNORECASE)
_HOUR_25 = {"last": False, "repeated": True}
_TIME_WORDS = clocks.QUALIFIERS | {"hour", "interval", "he", "hb", "end", "start", "time"}


def apply_entry(entry: SheetEntry, grid: Grid, findings: Findings) -> Found | None:
    """None if the sheet is not to be read, or the entry does not fit it, which is reported at the map's line."""
    try:
        return _Sheet(entry, entry.table, grid).found() if entry.table else None
    except Refused as refusal:
        findings.extend(refusal.findings)
        return None


class _Sheet:
    def __init__(self, entry: SheetEntry, table: type[Row], grid: Grid) -> None:
        self._entry, self._said, self._table, self._grid = entry, entry.said, table, grid
        self._columns = entry.by_column["columns"]
        self._rows = list(headings.top_rows(grid))
        self._row, self._texts = self._heading_row()

    def _heading_row(self) -> TextRow:
        if given := self._said.get("heading_row"):
            if not (text := given.filled()).isdecimal() or not 0 < int(text[:9]) <= self._grid.height:
                raise given.refusal(f"heading_row must be a row's number, from 1 to {self._grid.height:,}.")
            return int(text) - 1, [text_of(cell) for cell in self._grid.row(int(text) - 1)]
        wanted = {fold(one.filled()) for one in self._columns.values()}
        wanted |= {fold(text) for key in ("where", "except") if key in self._said for text in self._said[key].mapping()}
        usual = headings.find(self._table, self._rows).row
        return max(self._rows, key=lambda row: (len(wanted.intersection(map(fold, row[1]))), row[0] == usual))

    def _position(self, heading: str, entry: Entry) -> int:
        """`column F` names one that has no heading, or shares it."""
        exact = [at for at, text in enumerate(self._texts) if text.casefold() == tidy(heading).casefold()]
        named = exact or [at for at, text in enumerate(self._texts) if text and fold(text) == fold(heading)]
        if not named and (letters := _LETTERS.fullmatch(heading)):
            named = [at for at in range(len(self._texts)) if column_letters(at) == letters[1].upper()]
        if len(named) == 1:
            return named[0]
        where = f"Row {self._row + 1} of {self._grid.sheet or self._grid.file}"
        if named:
            either = listed([f"`column {column_letters(at)}`" for at in named], "or")
            raise entry.refusal(f"{where} has '{heading}' more than once. Write {either}.")
        there = [f"'{text}'" for text in self._texts if text]
        hint = suggest(heading, filter(None, self._texts)) or f" It has {listed(there, most=12)}."
        raise entry.refusal(f"{where} has no heading '{heading}'. Correct it, or give heading_row.{hint}")

    def found(self) -> Found:
        given = {name: self._position(one.filled(), one) for name, one in self._columns.items()}
        fixed = {name: (one.filled(), one.place) for name, one in self._entry.by_column["constants"].items()}
        ignored = (
            {self._position(one.filled(), one) for one in self._said[IGNORE].items()} if IGNORE in self._said else set()
        )
        rows, filters = self._filtered()
        across = self._across({*given.values(), *ignored, *filters})
        spoken_for = {*given.values(), *ignored, *(across.cells if across else ())}
        above = [row for row in self._rows if row[0] < self._row]
        texts = ["" if at in spoken_for else text for at, text in enumerate(self._texts)]
        fit = headings.in_row(self._table, (self._row, texts), above)
        fit.found = {name: at for name, at in fit.found.items() if name not in fixed} | given
        if across:
            fit.found = {name: at for name, at in fit.found.items() if name not in (across.axis, across.value)}
        fit.fixed, fit.across = fixed, across
        below = [row for row in self._rows if row[0] > self._row]
        headings.complete(fit, below, name_of(self._grid))
        fit.texts, fit.reworded = self._texts, fit.reworded | given.keys()
        mapped = Mapped(self._entry.entry.place, self._units(fit), self._values(fit), rows, self._hour_25())
        return Found(self._grid, fit, mapped=mapped, shared=ignored | filters)

    def _filtered(self) -> tuple[Mask | None, set[int]]:
        """The rows that pass every `where` and no `except`, and the columns that these look at."""
        kept, positions = np.ones(self._grid.height, bool), set()
        for key in (key for key in ("where", "except") if key in self._said):
            for heading, entry in self._said[key].mapping().items():
                positions.add(position := self._position(heading, entry))
                column, patterns = self._grid.columns[position], [one.text() for one in entry.items()]
                texts = [text_of(cell) for cell in column.cells]
                fits = np.array([any(like(text, one) for one in patterns) for text in texts], bool)[column.codes]
                kept &= fits if key == "where" else ~fits
                if not kept[self._row + 1 :].any() and self._grid.height > self._row + 1:
                    seen = sorted({f"'{texts[code]}'" for code in set(column.codes[self._row + 1 :].tolist())})
                    where = self._grid.sheet or self._grid.file
                    raise entry.refusal(f"This leaves no row of {where}. '{heading}' holds {listed(seen, most=8)}.")
        return kept if positions else None, positions

    def _across(self, others: set[int]) -> Across | None:
        if "grid" not in self._said:
            return None
        said = self._said["grid"].mapping(["across", "cells", "from", "to"], ["across", "cells", "from"])
        axis, value = (column_named(self._table, said[key].filled(), said[key]) for key in ("across", "cells"))
        if axis == value or not isinstance(self._table.table_columns[value].kind, Number):
            raise said["cells"].refusal("cells must be a column of numbers, and another than across.")
        first = self._position(said["from"].filled(), said["from"])
        last = self._position(said["to"].filled(), said["to"]) if "to" in said else len(self._texts) - 1
        positions = [at for at in range(first, last + 1) if self._texts[at] and at not in others]
        totals = [at for at in positions if grids.is_total(self._texts[at])]
        if not (cells := {at: self._head(at) for at in positions if at not in totals}):
            raise said["from"].refusal("This leaves the grid no column. Give its first heading, and its last as `to`.")
        return Across(axis, value, cells, tuple(totals))

    def _head(self, position: int) -> Cell:
        column, text = self._grid.columns[position], self._texts[position]
        return column.cells[column.codes[self._row]] if grids.bare(text) == text else grids.bare(text)

    def _need(self, fit: Headings, name: str, entry: Entry) -> None:
        if name not in fit.given:
            raise entry.refusal(f"The sheet gives no {name}. Add it under columns, or remove this.")

    def _units(self, fit: Headings) -> dict[str, tuple[str, Place]]:
        for name, entry in (stated := self._entry.by_column["units"]).items():
            self._need(fit, name, entry)
            kind, text = fit.column(name).kind, entry.filled().casefold()
            if isinstance(kind, Number):
                if not units.is_unit(text):
                    raise entry.refusal(f"'{entry.text()}' is not a unit. Write one such as kW, $000, $M or %.")
            elif not (isinstance(kind, Hour | Moment) or name in ("date", "day")):
                raise entry.refusal(f"{name} has no unit. Remove this.")
            elif clocks.timing(text, True) == clocks.Timing() or set(spellings.words(text)) - _TIME_WORDS - set(
                map(str, range(24))
            ):
                raise entry.refusal(f"'{entry.text()}' is no form of time. Write UTC, UTC-5, EPT, ending or beginning.")
        return {name: (entry.filled(), entry.place) for name, entry in stated.items()}

    def _values(self, fit: Headings) -> dict[str, dict[str, str]]:
        for name, entry in (stated := self._entry.by_column["values"]).items():
            self._need(fit, name, entry)
        return {
            name: {tidy(theirs).casefold(): ours.text() for theirs, ours in entry.mapping().items()}
            for name, entry in stated.items()
        }

    def _hour_25(self) -> bool | None:
        if (entry := self._said.get("hour_25")) and entry.filled() not in _HOUR_25:
            raise entry.refusal("hour_25 is `last`, for hours that are counted through, or `repeated`.")
        return _HOUR_25[entry.filled()] if entry else None
