"""Takes a CSV file's blocks of lines into columns, each block by the quickest parser that can."""

from collections.abc import Iterable

import numpy as np

from ...core.findings import Place, Refused
from . import codes, refusals
from .csv_columns import CsvColumns
from .csv_records import UnclosedQuote, parse_records
from .csv_regular import best_cuts, parse_columns
from .separators import take_separator
from .text import HEAD_BYTES, split_block

_PIECE_BYTES = 2 * HEAD_BYTES
_REGULAR_FROM_BYTES = HEAD_BYTES // 2
"""The standard library is quicker with less."""
_KEPT_BYTES = 24 << 20


class Parser:
    def __init__(self, name: str, head: bytes, size: int = 0) -> None:
        """`head` is the file's first block, which settles its separator and usual width. `size` is the file's."""
        separator, head = take_separator(head)
        self.columns = CsvColumns(name, separator)
        self.unfinished = b""
        """The lines of a last row whose quoted cell runs on."""
        self._cuts: list[int] | None = None
        self.add([head])
        line_bytes = max(len(head) // (self.columns.height + 1) * 7 // 8, self.columns.usual_width, 1)
        self.columns.expected_rows = size // line_bytes

    def add(self, blocks: Iterable[bytes]) -> None:
        for block in blocks:
            if len(block) <= _PIECE_BYTES or not self._add_regular(block):
                # An odd row costs only its own piece the fast path.
                for piece in split_block(block, _PIECE_BYTES):
                    if not self._add_regular(piece):
                        self._add_slowly(self.unfinished + piece)

    def finish(self) -> CsvColumns:
        if self.unfinished:
            raise self._unclosed(0)
        return self.columns

    def _add_regular(self, block: bytes) -> bool:
        columns = self.columns
        if self.unfinished or not columns.usual_width or len(block) < _REGULAR_FROM_BYTES:
            return False
        if parsed := parse_columns(block, columns.separator, columns.usual_width, self._cuts):
            columns.add_coded(parsed)
            if self._cuts is None and len(block) > _PIECE_BYTES:
                self._cuts = best_cuts(parsed)
                # Once glibc has freed so much at once, it keeps a block's memory for the next, and maps no fresh pages.
                np.empty(_KEPT_BYTES, np.uint8)
        return bool(parsed)

    def _add_slowly(self, block: bytes) -> None:
        try:
            rows, self.unfinished = parse_records(block, self.columns.separator)
        except UnclosedQuote as error:
            if b'"' not in block:
                raise refusals.unsupported(self.columns.name, "text that is not divided into cells") from error
            raise self._unclosed(error.row) from error
        self.columns.add_rows(rows)

    def _unclosed(self, rows_on: int) -> Refused:
        row = self.columns.height + rows_on + 1
        message = f'A quotation mark (") in row {row} is never closed. Close or remove it, or export the file again.'
        return Refused(codes.UNCLOSED_QUOTE.at(Place(self.columns.name, cell=f"A{row}"), message))
