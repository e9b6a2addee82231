"""Passes over a column's codes that stay quick and small at millions of rows."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.signedinteger[Any]]
"""A long column's are as narrow as they can be, so widen them before multiplying or adding."""

STRETCH_ROWS = 1 << 16
"""So many rows' temporaries stay in the processor's cache. A column with more is long."""


def stretches(rows: int) -> Iterator[slice]:
    return (slice(start, start + STRETCH_ROWS) for start in range(0, rows, STRETCH_ROWS))


def narrowest(most: int) -> Any:
    """The least type that holds whole numbers up to `most`."""
    return np.int8 if most < 2**7 else np.int16 if most < 2**15 else np.int32 if most < 2**31 else np.int64


def code_type(count: int, rows: int) -> Any:
    """The type for the codes of `count` distinct cells, with room for one more."""
    return narrowest(count) if rows > STRETCH_ROWS else np.int32


def picked(table: NDArray[Any], codes: Codes, into: NDArray[Any] | None = None) -> NDArray[Any]:
    """`table[codes]`, which NumPy is several times slower at unless the codes are 64 bits wide."""
    if len(codes) <= STRETCH_ROWS and into is None:
        return table.take(codes)
    found = np.empty(len(codes), table.dtype) if into is None else into
    for some in stretches(len(codes)):
        table.take(codes[some], out=found[some], mode="wrap")
    return found


def run_starts(*keys: NDArray[Any]) -> NDArray[np.intp]:
    """The rows that differ in some key from the row before. Logs come in long runs of one key."""
    differs = np.zeros(len(keys[0]), bool)
    differs[:1] = True
    for key in keys:
        differs[1:] |= key[1:] != key[:-1]
    return np.flatnonzero(differs)


def tally(codes: Codes, count: int) -> NDArray[np.intp]:
    """How many rows have each of `count` codes."""
    counts = np.zeros(count, np.intp)
    for some in stretches(len(codes)):
        starts = run_starts(part := codes[some])
        if 4 * len(starts) < len(part):
            np.add.at(counts, part[starts], np.diff(starts, append=len(part)))
        else:
            counts += np.bincount(part, minlength=count)
    return counts


def in_use(codes: Codes, count: int) -> list[int]:
    """Those of `count` codes that some row has."""
    counts = tally(codes, count) if len(codes) > STRETCH_ROWS else np.bincount(codes)
    used: list[int] = counts.nonzero()[0].tolist()
    return used
