"""Picks a table's data rows out of a grid: not empty rows, totals, footnotes or repeated headings."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..core.findings import Code, Findings, column_letters
from ..core.names import counted
from ..core.units import RATIO
from . import codes
from .cells import Invalid, is_blank, text_of
from .data import Mask, Positions
from .files.grid import Cell, RawColumn
from .kinds import Number, Style
from .recognise import Found

_TOTAL = re.compile(r"\W*(?:(?:grand|nyca|overall) )?(?P<sub>sub[- ]?)?(?:totals?|sum)\W*", re.IGNORECASE)
_NAMES_A_TOTAL = re.compile(r"\b(?:sub)?totals?\b", re.IGNORECASE)
_FOOTNOTE = re.compile(r"(?:notes?|sources?|n\.?b)\b\W|[*#†(\[]\W*\w+\W+\w|(?:\S+ ){5}", re.IGNORECASE)


def _rows_where(column: RawColumn, test: Callable[[Cell], object]) -> Mask:
    table = np.array([bool(test(cell)) for cell in column.cells], bool)
    return table[column.codes] if table.any() else np.zeros(len(column.codes), bool)


class Body:
    def __init__(self, found: Found, style: Style, findings: Findings) -> None:
        self._found, self._grid, self._style, self._findings = found, found.grid, style, findings
        declared = found.headings.table.table_columns
        self._ours = {position: declared[name] for name, position in found.headings.found.items()}
        self._numbers = [p for p, c in self._ours.items() if isinstance(c.kind, Number) and c.kind.unit is not RATIO]
        self._labels = [p for p, c in self._ours.items() if c.needed and not isinstance(c.kind, Number)]
        self._keep = np.zeros(self._grid.height, bool)

    def rows(self) -> Positions:
        """The grid rows that hold data."""
        for position in self._ours:
            self._keep |= ~_rows_where(self._grid.columns[position], is_blank)
        self._keep[: self._found.headings.row + 1] = False
        self._skip_repeated_headings()
        self._skip_footnotes()
        self._skip_totals()
        self._check_widths()
        if hidden := [row for row in self._grid.hidden_rows if row < len(self._keep) and self._keep[row]]:
            self._add(codes.ROW_HIDDEN, hidden[0], f"{counted(len(hidden), 'hidden row')} read like any other.")
        return np.flatnonzero(self._keep)

    def _add(self, code: Code, row: int, message: str, position: int | None = None) -> None:
        letters = column_letters(min(self._ours, default=0) if position is None else position)
        self._findings.add(code.at(replace(self._found.place, cell=f"{letters}{row + 1}"), message))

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
        for row in np.flatnonzero(_rows_where(column, lambda cell: cell == heading) & self._keep).tolist():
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

    def _skip_totals(self) -> None:
        labelled = np.zeros(len(self._keep), bool)
        for position, column in enumerate(self._grid.columns):
            if position <= min(self._ours, default=0) or position in self._labels:
                labelled |= _rows_where(column, _may_name_a_total)
        last = self._last()
        for row in np.flatnonzero(labelled & self._keep).tolist():
            texts = self._texts(row)
            label = next(filter(None, map(_TOTAL.fullmatch, texts)), None)
            if label and self._lacks_a_label(texts):
                # A subtotal covers only some rows, so no sum can confirm it.
                sure = bool(label["sub"]) or row != last or self._adds_up(row) is not False
                doubt = "" if sure else " Its figures are not the sums of the rows above: see whether a row is missing."
                code = codes.ROW_SKIPPED if sure else codes.ROW_DOUBTFUL
                self._skip(row, f"This row was taken for a total, and not read.{doubt}", code)
        if last is not None and self._keep[last] and self._keep.sum() > 2:
            texts = self._texts(last)
            unnamed = any(not texts[position] for position in self._labels)
            if (unnamed or (labelled[last] and len(self._labels) == 1)) and self._adds_up(last):
                self._skip(last, "This row holds the sums of the rows above, and was not read.")

    def _lacks_a_label(self, texts: list[str]) -> bool:
        """A row that names everything that a data row must is data, even of a party called Total."""
        named = [position for position in self._labels if texts[position] and not _TOTAL.fullmatch(texts[position])]
        return len(named) < max(len(self._labels) - 1, 1)

    def _adds_up(self, row: int) -> bool | None:
        """Whether every number in a row is the sum of those above it; None if it has none."""
        above, agree = np.flatnonzero(self._keep[:row]), []
        for position in self._numbers:
            column, kind = self._grid.columns[position], Number(self._ours[position].kind.unit, least=None)
            numbers = np.full(len(column.cells), np.nan)
            for code, cell in enumerate(column.cells):
                with suppress(Invalid, TypeError):
                    numbers[code] = float(kind.read(cell, self._style))  # type: ignore[arg-type]
            stated = numbers[column.codes[row]]
            if not np.isnan(stated):  # The total may have been rounded for display.
                agree.append(bool(np.isclose(stated, np.nansum(numbers[column.codes[above]]), rtol=5e-4, atol=0.051)))
        return all(agree) if agree else None

    def _check_widths(self) -> None:
        """An unquoted comma pushes a CSV row's later fields into the wrong columns."""
        grid, headings = self._grid, self._found.headings
        if not grid.separator:
            return
        width = grid.widths.get(headings.row, grid.usual_width)
        spilled = np.zeros(len(self._keep), bool)
        for column in grid.columns[width:]:
            spilled |= ~_rows_where(column, is_blank)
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
    return isinstance(cell, str) and bool(_NAMES_A_TOTAL.search(cell) or _TOTAL.fullmatch(cell))
