"""Groups the rows of a long table with NumPy."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .coding import run_starts, stretches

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
        # Logs come in long runs of one key, so only the start of each run needs sorting.
        starts = run_starts(*keys)
        ids = combined(*(key[starts] for key in keys))
        _, firsts, inverse = np.unique(ids, return_index=True, return_inverse=True)
        self._lengths = np.diff(starts, append=len(keys[0]))
        self._of_run = inverse.astype(np.int32)
        self.firsts: Positions = starts[firsts]
        """Each group's first row."""

    def __len__(self) -> int:
        return len(self.firsts)

    @cached_property
    def ids(self) -> NDArray[np.int32]:
        """Each row's group, numbered from zero."""
        return np.repeat(self._of_run, self._lengths)

    def spread(self, values: NDArray[Any]) -> NDArray[Any]:
        """For each row, its group's value."""
        return np.repeat(values[self._of_run], self._lengths)

    def sizes(self) -> Integers:
        sizes = np.zeros(len(self), np.intp)
        np.add.at(sizes, self._of_run, self._lengths)
        return sizes

    def members(self, rows: Positions | None = None) -> Iterator[Positions]:
        """Each group's rows, in order; or what `rows` has in their places. They must not be changed."""
        sizes = self.sizes()
        rows = np.arange(sizes.sum()) if rows is None else rows
        starts = self.firsts
        if len(self._of_run) > len(self):
            rows, starts = rows[np.argsort(self.ids, kind="stable")], np.cumsum(sizes) - sizes
        return (rows[start:end] for start, end in zip(starts.tolist(), (starts + sizes).tolist(), strict=True))

    def sums(self, values: Integers) -> Integers:
        """Each group's exact sum. NumPy's `bincount` would go through floats."""
        fits = values.dtype != object and int(np.abs(values).max(initial=0)) * len(values) < 2**63
        sums = np.zeros(len(self), np.int64 if fits else object)
        np.add.at(sums, self.ids, values if fits else values.astype(object))
        return sums


def any_repeated(*keys: Integers) -> bool:
    """Whether two rows agree in every key."""
    if all(_ascend(*(key[some.start : some.stop + 1] for key in keys)) for some in stretches(len(keys[0]))):
        return False
    ids = combined(*keys) if len(keys) > 1 else keys[0].copy()
    ids.sort()
    return bool((ids[1:] == ids[:-1]).any())


def _ascend(*keys: Integers) -> bool:
    rises = np.zeros(len(keys[0]) - 1, bool)
    for key in reversed(keys):
        rises = (key[1:] > key[:-1]) | (rises & (key[1:] == key[:-1]))
    return bool(rises.all())


def repeats(ids: Integers) -> tuple[Positions, Positions]:
    """Where in `ids` a number comes again, and where it first came."""
    if not any_repeated(ids):
        return np.zeros(0, np.intp), np.zeros(0, np.intp)
    _, firsts, inverse = np.unique(ids, return_index=True, return_inverse=True)
    again = np.flatnonzero(firsts[inverse] != np.arange(len(ids)))
    return again, firsts[inverse][again]
