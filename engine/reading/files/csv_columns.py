"""Gathers the blocks of a CSV file into columns."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import count, filterfalse, islice, zip_longest
from typing import Any

import numpy as np

from ...core.findings import Place, Refused
from ...tables.coding import STRETCH_ROWS, code_type, narrowest, picked
from ...tables.grid import Cell, Codes, Grid, RawColumn
from . import refusals
from .codes import FILE_TOO_LARGE
from .limits import MAX_CSV_CELLS, MAX_CSV_COLUMNS, MAX_CSV_ROWS, MOSTLY_BLANK_CELLS

_SAMPLE_ROWS = 200


class _Column:
    """Rows that do not reach it take no room until the end, so that one very wide row costs only its own cells."""

    def __init__(self) -> None:
        # With a blank first and the heading next, the codes are mostly those that the reader would give the values.
        self._code_of: dict[str, int] = {"": 0}
        self._top: Codes = np.zeros(0, np.int8)
        """The rows from the first on, for as long as none is left out, and room for more."""
        self._height = 0
        self._parts: list[tuple[slice | list[int], Codes]] = []

    def add(self, rows: slice | list[int], texts: Sequence[str], codes: Codes | None = None, expected: int = 0) -> None:
        """Put the texts in these rows, or with `codes` the texts that those pick."""
        code_of = self._code_of
        new = dict.fromkeys(filterfalse(code_of.__contains__, texts))
        code_of.update(zip(new, count(len(code_of))))
        own_codes = np.fromiter(map(code_of.__getitem__, texts), narrowest(len(code_of)), len(texts))
        if isinstance(rows, slice) and rows.start == self._height:
            room = self._grow(rows.stop, own_codes.dtype, max(2 * rows.stop, expected))[rows]
            if codes is None or len(texts) == 1:
                room[:] = own_codes
            elif len(codes) > STRETCH_ROWS and (np.diff(own_codes) == 1).all():
                np.add(codes, own_codes[0], out=room, dtype=room.dtype, casting="unsafe")
            else:
                picked(own_codes, codes, room)
        else:
            self._parts.append((rows, own_codes if codes is None else picked(own_codes, codes)))

    def _grow(self, height: int, kind: Any, room: int) -> Codes:
        """Further rows are blank. Room that is never written to takes no memory."""
        if height > len(self._top) or kind != self._top.dtype:
            filled, self._top = self._top[: self._height], np.zeros(room, kind)
            self._top[: len(filled)] = filled
        self._height = height
        return self._top[:height]

    def trim(self) -> None:
        self._top = self._top[: self._height]

    def extend(self, later: "_Column", start: int) -> None:
        texts = list(later._code_of)
        self.add(slice(start, start + later._height), texts, later._top)
        for rows, part in later._parts:
            moved = (
                slice(start + rows.start, start + rows.stop) if isinstance(rows, slice) else [start + r for r in rows]
            )
            used, codes = np.unique(part, return_inverse=True)
            self.add(moved, [texts[code] for code in used.tolist()], codes)

    def finish(self, height: int) -> RawColumn:
        if not (self._parts or self._height):
            return RawColumn.blank(height)
        codes = self._grow(height, code_type(len(self._code_of), height), height)
        for rows, part in self._parts:
            codes[rows] = part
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
        self.expected_rows = 0
        """So many regular rows get room at once, since copying a column to make more is slow."""
        self._fields = 0
        self._widths: dict[int, int] = {}
        self._columns: list[_Column] = []

    def add_rows(self, rows: list[list[str]]) -> None:
        self.usual_width = self.usual_width or _usual_width(rows)
        widths, top = Counter(map(len, rows)), self.height
        if widths.keys() != {self.usual_width}:
            numbered = enumerate(rows, top)
            self._widths |= {i: len(row) for i, row in numbered if len(row) != self.usual_width and _filled(row)}
        span = self._grow(len(rows), max(widths, default=0), sum(map(len, rows)))
        common = max(widths, key=widths.__getitem__, default=0)
        for column, texts in zip(self._columns[:common], zip_longest(*rows, fillvalue=""), strict=False):
            column.add(span, texts)
        further: dict[int, dict[int, str]] = defaultdict(dict)
        for number, row in enumerate(rows, top) if max(widths, default=0) > common else ():
            for position in range(common, len(row)):
                if row[position]:
                    further[position][number] = row[position]
        for position, by_row in further.items():
            self._columns[position].add(list(by_row), list(by_row.values()))

    def add_coded(self, columns: list[tuple[Sequence[str], Codes]]) -> None:
        """Append rows of the usual width."""
        rows = len(columns[0][1])
        span = self._grow(rows, len(columns), rows * len(columns))
        for column, (texts, codes) in zip(self._columns, columns, strict=False):
            column.add(span, texts, codes, self.expected_rows)

    def sequel(self) -> "CsvColumns":
        """For later rows of the same file, which `extend` will take once they are `trimmed`."""
        later = CsvColumns(self.name, self.separator)
        later.usual_width, later.expected_rows = self.usual_width, self.expected_rows
        return later

    def trimmed(self) -> "CsvColumns":
        for column in self._columns:
            column.trim()
        return self

    def extend(self, later: "CsvColumns") -> None:
        """Append its rows, and free them."""
        self._widths |= {self.height + row: width for row, width in later._widths.items()}
        start = self._grow(later.height, len(later._columns), later._fields).start
        for column in self._columns[: len(later._columns)]:
            column.extend(later._columns.pop(0), start)

    def grid(self) -> Grid:
        if not self.usual_width:
            raise refusals.empty(self.name)
        if self.height * len(self._columns) > max(MOSTLY_BLANK_CELLS, 10 * self._fields):
            raise self._too_sparse()
        columns = [column.finish(self.height) for column in self._columns]
        return Grid(self.name, "", columns, self.separator, self._widths, self.usual_width)

    def _grow(self, rows: int, width: int, fields: int) -> slice:
        """Make room for more rows, and say which they are."""
        span = slice(self.height, self.height + rows)
        self.height, self._fields = span.stop, self._fields + fields
        if self.height > MAX_CSV_ROWS:
            raise refusals.too_large(self.name, f"{MAX_CSV_ROWS:,} rows")
        if width > MAX_CSV_COLUMNS:
            raise self._too_wide(width, f"and the limit is {MAX_CSV_COLUMNS:,}. Remove the stray fields")
        if self._fields > MAX_CSV_CELLS:
            raise refusals.too_large(self.name, f"{MAX_CSV_CELLS:,} cells")
        self._columns += [_Column() for _ in range(len(self._columns), width)]
        if self.height * len(self._columns) > MAX_CSV_CELLS:
            raise self._too_sparse()
        return span

    def _too_sparse(self) -> Refused:
        spans = f"so the file spans {self.height * len(self._columns):,} cells or more, which is past the limit"
        return self._too_wide(len(self._columns), f"{spans}. Remove the stray fields, or split the file")

    def _too_wide(self, width: int, sequel: str) -> Refused:
        row = next((f"Row {row + 1}" for row, fields in self._widths.items() if fields == width), "Its widest row")
        return Refused(FILE_TOO_LARGE.at(Place(self.name), f"{row} has {width:,} fields, {sequel}."))


def _filled(row: list[str]) -> bool:
    return any(map(str.strip, row))


def _usual_width(rows: list[list[str]]) -> int:
    """The commonest width; titles and notes, which have one field, count only if there is nothing else."""
    counts = Counter(map(len, islice(filter(_filled, rows), _SAMPLE_ROWS)))
    return max(counts, key=lambda width: (width > 1, counts[width]), default=0)
