"""Passes over a column's codes that stay quick and small at millions of rows."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.signedinteger[Any]]
"""A long column's are as narrow as they can be, so widen them before multiplying or adding."""

STRETCH_ROWS = 1 << 16
"""So many rows' temporaries stay in the processor's cache. A column with more is long."""
_LONG_RUN = 16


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
        if len(starts := _long_runs(part := codes[some])):
            found[some] = np.repeat(table.take(part[starts]), np.diff(starts, append=len(part)))
        else:
            table.take(part, out=found[some], mode="wrap")
    return found


def rows_where(mask: NDArray[np.bool_]) -> NDArray[Any]:
    """`np.flatnonzero`, in half the room if they are one long span, as a log's rows mostly are."""
    if len(mask) > STRETCH_ROWS and mask[(first := int(mask.argmax())) :].all():
        return np.arange(first, len(mask), dtype=np.int32)
    return np.flatnonzero(mask)


def _long_runs(codes: Codes) -> NDArray[np.intp]:
    """Where the runs of one code start; nothing, if they are too short to save any work."""
    differs = np.ones(len(codes), bool)
    np.not_equal(codes[1:], codes[:-1], out=differs[1:])
    return np.flatnonzero(differs) if _LONG_RUN * np.count_nonzero(differs) < len(codes) else np.zeros(0, np.intp)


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
        if len(starts := _long_runs(part := codes[some])):
            np.add.at(counts, part[starts], np.diff(starts, append=len(part)))
        else:
            counts += np.bincount(part, minlength=count)
    return counts


def in_use(codes: Codes, count: int) -> list[int]:
    """Those of `count` codes that some row has."""
    counts = tally(codes, count) if len(codes) > STRETCH_ROWS else np.bincount(codes)
    used: list[int] = counts.nonzero()[0].tolist()
    return used
