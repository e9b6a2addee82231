"""Picks a table's data rows out of a grid: not empty rows, totals, footnotes or repeated headings."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..core.findings import Code, Findings
from ..core.names import counted
from ..core.units import RATIO
from ..tables import codes
from ..tables.cells import Invalid, fold, is_blank, text_of
from ..tables.coding import picked, rows_where
from ..tables.data import Mask
from ..tables.grid import Cell, RawColumn
from ..tables.grouping import Positions
from ..tables.kinds import Number, Style
from .found import Found, TextRow

_NAMES_A_TOTAL = re.compile(r"\b(?:(?:sub)?totals?|sum)\b|^all ", re.IGNORECASE)
_TOTAL_WORDS = "total subtotal sub sum grand overall all of for the nyca mw mwh usd class year"
_SUBTOTAL = re.compile(r"\bsub[- ]?total", re.IGNORECASE)
_FOOTNOTE = re.compile(r"(?:notes?|sources?|n\.?b)\b\W|[*#†(\[]\W*\w+\W+\w|(?:\S+ ){5}", re.IGNORECASE)


def _cells_where(column: RawColumn, test: Callable[[Cell], object]) -> Mask:
    table = np.array([bool(test(cell)) for cell in column.cells], bool)
    return picked(table, column.codes) if table.any() else np.zeros(len(column.codes), bool)


class Body:
    def __init__(self, found: Found, style: Style, findings: Findings) -> None:
        self._found, self._grid, self._style, self._findings = found, found.grid, style, findings
        declared = found.headings.table.table_columns
        named = sorted(found.headings.found.items(), key=lambda item: found.headings.column(item[0]).needed)
        self._ours = {position: found.headings.column(name) for name, position in named}
        if across := found.headings.across:
            self._ours |= dict.fromkeys(across.cells, declared[across.value])
        self.footnotes: list[TextRow] = []
        self.filtered = 0
        """How many rows a map's filters left out."""
        self._numbers = [p for p, c in self._ours.items() if isinstance(c.kind, Number) and c.kind.unit is not RATIO]
        self._labels = [p for p, c in self._ours.items() if c.needed and not isinstance(c.kind, Number)]
        self._keep = np.zeros(self._grid.height, bool)
        self._totals: list[int] = []
        words = f"{_TOTAL_WORDS} {found.headings.table.table_name} {' '.join(declared)}".replace("_", " ")
        self._total_words = {word.removesuffix("s") for word in words.split()}

    def rows(self, chosen: Mask | None, remarks: Mask | None) -> Positions:
        """The grid rows that hold data: of those `chosen` by a map, and not a grid's `remarks` on its columns."""
        for position in self._ours:
            self._keep |= ~_cells_where(self._grid.columns[position], is_blank)
            if self._keep.all():
                break
        self._keep[: self._found.headings.row + 1] = False
        if self._found.headings.units:
            self._skip(self._found.headings.row + 1, "This row was taken for the units of the headings.")
        if chosen is not None:
            self.filtered = int((self._keep & ~chosen).sum())
            self._keep &= chosen
        for row in np.flatnonzero(self._keep & remarks).tolist() if remarks is not None else ():
            self._skip(row, "This row describes the grid's columns, and was not read.")
        self._skip_repeated_headings()
        self._skip_footnotes()
        self._skip_totals()
        self._check_widths()
        if hidden := [row for row in self._grid.hidden_rows if row < len(self._keep) and self._keep[row]]:
            self._add(codes.ROW_HIDDEN, hidden[0], f"{counted(len(hidden), 'hidden row')} read like any other.")
        if self._grid.hidden and self._keep.any():
            self._findings.add(codes.ROW_HIDDEN.at(self._found.place, "This sheet is hidden, and was read."))
        return rows_where(self._keep)

    def _add(self, code: Code, row: int, message: str, position: int | None = None) -> None:
        position = min(self._ours, default=0) if position is None else position
        self._findings.add(code.at(self._found.at(position, row), message))

    def _skip(self, row: int, message: str, code: Code = codes.ROW_SKIPPED) -> None:
        self._keep[row] = False
        self._add(code, row, message)

    def _texts(self, row: int) -> list[str]:
        return [text_of(cell) for cell in self._grid.row(row)]

    def _skip_repeated_headings(self) -> None:
        if len(self._ours) < 2:
            return
        first, headings = min(self._ours), self._found.headings
        column = self._grid.columns[first]
        heading = column.cells[column.codes[headings.row]]
        for row in np.flatnonzero(_cells_where(column, lambda cell: cell == heading) & self._keep).tolist():
            if self._texts(row) == headings.texts:
                self._skip(row, "This row repeats the headings, and was not read.")

    def _last(self) -> int | None:
        return len(self._keep) - 1 - int(self._keep[::-1].argmax()) if self._keep.any() else None

    def _skip_footnotes(self) -> None:
        while (row := self._last()) is not None:
            texts = self._texts(row)
            alone = [position for position, text in enumerate(texts) if text]
            if len(alone) > 1 or alone[0] > min(self._ours) or not _FOOTNOTE.match(texts[alone[0]]):
                return
            self._skip(row, "This row was taken for a footnote, and not read.")
            self.footnotes.append((row, texts))

    def _skip_totals(self) -> None:
        for row in self._possible_totals().tolist():
            previous = self._totals[-1] + 1 if self._totals else 0
            texts = self._texts(row)
            labels = [text for p, text in enumerate(texts) if text and (p in self._labels or p <= min(self._ours))]
            adds_up = self._adds_up(row, previous)
            names = sum(bool(texts[p]) and not _may_name_a_total(texts[p]) for p in self._labels)
            if any(map(self._says_total, labels)) and (adds_up or names < max(len(self._labels) - 1, 1)):
                if adds_up is False and not any(map(_SUBTOTAL.search, labels)):
                    doubt = "Its figures are not the sums of the rows above: see whether a row is missing."
                    message = f"This row was taken for a total, and not read. {doubt} If it is data, rename it."
                    self._skip(row, message, codes.ROW_DOUBTFUL)
                else:  # A subtotal may cover any of the rows, so no sum can refute it.
                    self._skip(row, "This row was taken for a total, and not read.")
            elif not adds_up or names:
                continue
            elif self._labels and all(texts[position] for position in self._labels):
                if self._keep[previous:row].sum() < 2:  # Equal to the one row above: no sign of a total.
                    continue
                message = f"'{labels[0]}' holds the sums of the rows above, so was taken for a total and not read."
                self._skip(row, f"{message} If it is data, move it to the top.", codes.ROW_DOUBTFUL)
            else:
                self._skip(row, "This row holds the sums of the rows above, and was not read.")
            self._totals.append(row)

    def _possible_totals(self) -> Positions:
        """Rows that mention a total and lack a data row's names, and a last row that has no names at all.

        A row that names everything that a data row must is data, even of a party called Total.
        """
        if (last := self._last()) is None:
            return np.zeros(0, np.intp)
        labelled = np.zeros(len(self._keep), bool)
        for position, column in enumerate(self._grid.columns):
            if position <= min(self._ours) or position in self._labels:
                labelled |= _cells_where(column, _may_name_a_total)
        rows = np.flatnonzero(labelled & self._keep)
        if len(rows):
            named, filled = np.zeros(len(rows), bool), np.ones(len(rows), bool)
            for column in (self._grid.columns[position] for position in self._labels):
                blank = _cells_where(column, is_blank)[rows]
                named |= ~(blank | _cells_where(column, _may_name_a_total)[rows])
                filled &= ~blank
            rows = rows[~(named & filled)]
        texts = self._texts(last)
        nameless = self._labels and not labelled[last] and not any(texts[position] for position in self._labels)
        return np.append(rows, last) if nameless and self._keep.sum() > 2 else rows

    def _says_total(self, text: str) -> bool:
        """`Total`, `NYCA total (MW)` or `All projects`, but not `Total Energy`."""
        words = {fold(word).removesuffix("s") for word in re.findall(r"[^\W_]+", text)}
        return _may_name_a_total(text) and (words <= self._total_words or bool(_SUBTOTAL.search(text)))

    @cached_property
    def _summed(self) -> Positions:
        """The rows that were still data when the first total was met."""
        return np.flatnonzero(self._keep)

    @cached_property
    def _sums(self) -> list[tuple[NDArray[np.float64], NDArray[np.float64]]]:
        """For each number column, the number of each of `_summed` (NaN if it has none) and the sum of those above."""
        sums = []
        for position in self._numbers:
            column, kind = self._grid.columns[position], Number(self._ours[position].kind.unit, least=None)
            numbers = np.full(len(column.cells), np.nan)
            for code, cell in enumerate(column.cells):
                with suppress(Invalid, TypeError):
                    numbers[code] = float(kind.read(cell, self._style))  # type: ignore[arg-type]
            values = numbers[column.codes[self._summed]]
            sums.append((values, np.concatenate(([0.0], np.nancumsum(values)))))
        return sums

    def _adds_up(self, row: int, previous: int) -> bool | None:
        """Whether a row's numbers are the sums of all rows above, or of those from `previous`; None if it has none."""
        at, start, *earlier = self._summed.searchsorted([row, previous, *self._totals]).tolist()
        stated = [(values, sums) for values, sums in self._sums if not np.isnan(values[at])]
        if not stated:
            return None
        totals = np.array([values[at] for values, _ in stated])
        section = [sums[at] - sums[start] for _, sums in stated]
        whole = [sums[at] - np.nansum(values[earlier]) for values, sums in stated]
        # The total may have been rounded for display.
        return any(np.allclose(totals, sums, rtol=5e-4, atol=0.051) for sums in (section, whole))

    def _check_widths(self) -> None:
        """An unquoted comma pushes a CSV row's later fields into the wrong columns."""
        grid, headings = self._grid, self._found.headings
        if not grid.separator:
            return
        width = grid.widths.get(headings.row, grid.usual_width)
        spilled = np.zeros(len(self._keep), bool)
        for column in grid.columns[width:]:
            spilled |= ~_cells_where(column, is_blank)
        for row, fields in grid.widths.items():
            spilled[row] |= fields > max(width, grid.usual_width)
        for row in np.flatnonzero(spilled & self._keep).tolist():
            fix = f"Put quotes around any value that holds '{grid.separator}', or add the missing heading."
            self._add(codes.ROW_RAGGED, row, f"This row has more fields than the {width} headings. {fix}", width)
        short = [row for row, fields in grid.widths.items() if fields < width and self._keep[row]]
        if short and short == [self._last()] and grid.usual_width == width:
            message = f"The last row has {grid.widths[short[0]]} of {width} fields. See whether the file was cut short."
            self._add(codes.ROW_SHORT, short[0], message)


def _may_name_a_total(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_NAMES_A_TOTAL.search(cell))
