"""Gathers the blocks of a CSV file into columns."""

from collections import Counter
from collections.abc import Sequence
from itertools import count, filterfalse, islice, zip_longest

import numpy as np

from ...tables.grid import Cell, Codes, Grid, RawColumn
from . import refusals
from .limits import MAX_CSV_CELLS, MAX_CSV_COLUMNS, MAX_CSV_ROWS

_SAMPLE_ROWS = 200


class _Column:
    def __init__(self, blank_rows: int) -> None:
        self._code_of = {"": 0} if blank_rows else {}
        self._parts: list[Codes] = [np.zeros(blank_rows, np.int32)]

    def add(self, texts: Sequence[str], codes: Codes | None = None) -> None:
        """Append the texts, or with `codes` the texts that those pick."""
        code_of = self._code_of
        new = dict.fromkeys(filterfalse(code_of.__contains__, texts))
        code_of.update(zip(new, count(len(code_of))))
        own_codes = np.fromiter(map(code_of.__getitem__, texts), np.int32, len(texts))
        self._parts.append(own_codes if codes is None else own_codes.take(codes, mode="clip"))

    def finish(self) -> RawColumn:
        codes = np.concatenate(self._parts)
        self._parts.clear()
        return RawColumn([_cell(text) if text[:1] in " =\ufeff" else text for text in self._code_of], codes)


def _cell(text: str) -> Cell:
    """Exports write `="0276"` to keep Excel from dropping the zero; joined files carry byte order marks inside."""
    text = text.lstrip(" \ufeff")
    if text.startswith('="') and text.endswith('"') and text.count('"') == 2:
        return text[2:-1]
    return text


class CsvColumns:
    def __init__(self, name: str, separator: str) -> None:
        self.name = name
        self.separator = separator
        self.height = 0
        self.usual_width = 0
        self._widths: dict[int, int] = {}
        self._columns: list[_Column] = []

    def add_rows(self, rows: list[list[str]]) -> None:
        self.usual_width = self.usual_width or _usual_width(rows)
        widths = set(map(len, rows))
        if widths != {self.usual_width}:
            numbered = enumerate(rows, self.height)
            self._widths |= {i: len(row) for i, row in numbered if len(row) != self.usual_width and _filled(row)}
        width = max(widths, default=0)
        self._grow(len(rows), width)
        for column, texts in zip(self._columns, zip_longest(*rows, fillvalue=""), strict=False):
            column.add(texts)

    def add_coded(self, columns: list[tuple[list[str], Codes]]) -> None:
        """Append rows of the usual width."""
        self._grow(len(columns[0][1]), len(columns))
        for column, (texts, codes) in zip(self._columns, columns, strict=False):
            column.add(texts, codes)

    def finish(self) -> Grid:
        if not self.usual_width:
            raise refusals.empty(self.name)
        columns = [column.finish() for column in self._columns]
        return Grid(self.name, "", columns, self.separator, self._widths, self.usual_width)

    def _grow(self, rows: int, width: int) -> None:
        """Make room for more rows, and fill with blanks the columns that they do not reach."""
        height = self.height + rows
        if height > MAX_CSV_ROWS:
            raise refusals.too_large(self.name, f"{MAX_CSV_ROWS:,} rows")
        if width > MAX_CSV_COLUMNS:
            raise refusals.too_large(self.name, f"{MAX_CSV_COLUMNS:,} columns")
        if height * max(width, len(self._columns)) > MAX_CSV_CELLS:
            raise refusals.too_large(self.name, f"{MAX_CSV_CELLS:,} cells")
        for column in self._columns[width:]:
            column.add([""], np.zeros(rows, np.int32))
        self._columns += [_Column(self.height) for _ in range(len(self._columns), width)]
        self.height = height


def _filled(row: list[str]) -> bool:
    return any(map(str.strip, row))


def _usual_width(rows: list[list[str]]) -> int:
    """The commonest width; titles and notes, which have one field, count only if there is nothing else."""
    counts = Counter(map(len, islice(filter(_filled, rows), _SAMPLE_ROWS)))
    return max(counts, key=lambda width: (width > 1, counts[width]), default=0)
