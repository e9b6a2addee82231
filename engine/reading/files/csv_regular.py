"""Parses a large block of CSV lines that all have the same number of cells, straight into distinct cells and codes.

A log says the same few things again and again. So NumPy cuts each line into pieces of one or more cells, and finds the
pieces that are alike by their bytes. Only one of each is decoded and parsed.
"""

import csv
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...tables.coding import Codes
from ...tables.grouping import Positions
from .alike import distinct_rows

Coded = tuple[Sequence[str], Codes]
"""Row `i` holds `texts[codes[i]]`. A text may come more than once."""

_LONGEST_PIECE, _MOST_PADDING = 2048, 8
"""Pieces are padded to the longest, which may take so many times the block's room."""
_ROWS_PER_PIECE = 32
"""Neighbouring columns make one piece while it comes so many times on average."""
_LINE_END, _QUOTE = b'\n"'


def best_cuts(columns: list[Coded]) -> list[int]:
    """The columns before which lines like these are best cut. The choice changes only the time taken."""
    cuts, joint = [], columns[0][1]
    for at, (texts, codes) in enumerate(columns[1:], 1):
        pairs, joint = distinct_rows((joint * len(texts) + codes).astype(np.uint64)[:, None])
        if len(pairs) * _ROWS_PER_PIECE > len(joint):
            cuts.append(at)
            joint = codes
    return cuts


def parse_columns(block: bytes, separator: str, width: int, cuts: Iterable[int] | None = None) -> list[Coded] | None:
    """The block's columns; None if a row has another width, or is not one line. By default each cell is a piece."""
    if b"\n" not in block:
        block = block.replace(b"\r", b"\n")
    padded = block + b"\n" * block.endswith(b"\r") + bytes(_LONGEST_PIECE)
    ends = _cell_ends(np.frombuffer(padded, np.uint8), ord(separator), width, b'"' in block)
    if ends is None:
        return None
    columns: list[Coded] = []
    starts = np.concatenate(([0], ends[:-1, -1] + 1))
    for cut in (*(range(1, width) if cuts is None else cuts), width):
        stops = ends[:, cut - 1] + 1
        if (pieces := _pieces(padded, starts, stops - starts)) is None:
            return None
        firsts, codes = distinct_rows(pieces)
        if (cells := _cells(pieces[firsts], separator, cut - len(columns), cut == width)) is None:
            return None
        columns += [(texts, codes) for texts in cells]
        starts = stops
    return columns


def _cell_ends(letters: NDArray[np.uint8], separator: int, width: int, quoted: bool) -> Positions | None:
    """Where each cell's separator or line end is, with a row for each line."""
    marks = letters == _LINE_END
    lines = np.count_nonzero(marks)
    marks |= letters == separator
    ends = np.flatnonzero(marks)
    if quoted and len(ends) > lines * width:
        ends = ends[np.searchsorted(np.flatnonzero(letters == _QUOTE), ends) % 2 == 0]
    if not lines or len(ends) != lines * width or (letters.take(ends[width - 1 :: width]) != _LINE_END).any():
        return None
    return None if letters[ends[-1] + 1] else ends.reshape(lines, width)


def _pieces(padded: bytes, starts: Positions, lengths: Positions) -> NDArray[np.uint64] | None:
    """A row of whole words for each piece, filled up with zero bytes, which no text has."""
    longest = int(lengths.max())
    size = -(-longest // 8) * 8
    if size > _LONGEST_PIECE or longest * len(starts) > _MOST_PADDING * len(padded):
        return None
    from_each_byte: NDArray[Any] = np.ndarray(len(padded) - size + 1, f"V{size}", padded, strides=(1,))
    words = from_each_byte[starts].view(np.uint64)
    words &= _masks(size).take(lengths).view(np.uint64)
    return words.reshape(len(starts), -1)


@lru_cache(maxsize=16)
def _masks(size: int) -> NDArray[Any]:
    """For each length, what keeps so many bytes."""
    return (np.tri(size + 1, size, -1, np.uint8) * np.uint8(255)).view(f"V{size}").ravel()


def _cells(pieces: NDArray[np.uint64], separator: str, width: int, last: bool) -> list[Sequence[str]] | None:
    """The columns of some pieces, each of which ends with its separator or line end."""
    letters = pieces.view(np.uint8)
    if not last:
        letters = np.column_stack((letters, np.full(len(letters), _LINE_END, np.uint8)))
    text = letters[letters != 0].tobytes().decode()
    text = text.replace("\r\n", "\n").replace("\n", f"{separator}\n") if last else text
    if "\r" in text:
        return None
    if '"' not in text:
        cells = text.replace("\n", "").split(separator)
        return [cells[at:-1:width] for at in range(width)] if len(cells) == len(pieces) * width + 1 else None
    # Only if each piece closes its quotes does the last, empty line come back as a row.
    try:
        *rows, end = csv.reader(text.split("\n"), delimiter=separator, skipinitialspace=True)
    except csv.Error:
        return None
    if end or len(rows) != len(pieces) or set(map(len, rows)) != {width + 1}:
        return None
    return [*islice(zip(*rows, strict=True), width)]
