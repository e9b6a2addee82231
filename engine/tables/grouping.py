"""Groups the rows of a long table with NumPy."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Positions = NDArray[np.intp]
Integers = NDArray[Any]


def combined(*keys: Integers) -> NDArray[np.int64]:
    """One number for each row, equal where the rows agree in every key. Keys are whole numbers from zero up."""
    ids, size = np.zeros(len(keys[0]), np.int64), 1
    for key in keys:
        span = int(key.max(initial=0)) + 1
        if span == 1:
            continue
        if size * span >= 2**62:
            ids, size = np.unique(ids, return_inverse=True)[1], len(ids)
        ids *= span
        ids += key
        size *= span
    return ids


class Groups:
    """Rows that agree in every key. Positions count along the keys as they were given."""

    def __init__(self, *keys: Integers) -> None:
        ids = combined(*keys)
        # Logs come in long runs of one key, so only the start of each run needs sorting.
        starts = np.flatnonzero(np.concatenate([np.ones(min(len(ids), 1), bool), ids[1:] != ids[:-1]]))
        _, firsts, inverse = np.unique(ids[starts], return_index=True, return_inverse=True)
        self.ids: NDArray[np.int32] = np.repeat(inverse.astype(np.int32), np.diff(starts, append=len(ids)))
        """Each row's group, numbered from zero."""
        self.firsts: Positions = starts[firsts]
        """Each group's first row."""

    def __len__(self) -> int:
        return len(self.firsts)

    def sizes(self) -> Integers:
        return np.bincount(self.ids, minlength=len(self))

    def members(self) -> Iterator[Positions]:
        """Each group's rows, in order."""
        order, end = np.argsort(self.ids, kind="stable"), 0
        for size in self.sizes().tolist():
            yield order[end : (end := end + size)]

    def sums(self, values: Integers) -> Integers:
        """Each group's exact sum. NumPy's `bincount` would go through floats."""
        fits = values.dtype != object and int(np.abs(values).max(initial=0)) * len(values) < 2**63
        sums = np.zeros(len(self), np.int64 if fits else object)
        np.add.at(sums, self.ids, values if fits else values.astype(object))
        return sums


def repeats(ids: Integers) -> tuple[Positions, Positions]:
    """Where in `ids` a number comes again, and where it first came."""
    if not (ids[1:] <= ids[:-1]).any() or not (np.diff(np.sort(ids)) == 0).any():
        return np.zeros(0, np.intp), np.zeros(0, np.intp)
    _, firsts, inverse = np.unique(ids, return_index=True, return_inverse=True)
    again = np.flatnonzero(firsts[inverse] != np.arange(len(ids)))
    return again, firsts[inverse][again]
