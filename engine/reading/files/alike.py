"""Finds the rows of a matrix of words that are alike, without sorting them."""

import numpy as np
from numpy.typing import NDArray

from ...tables.grouping import Positions

Words = NDArray[np.uint64]
_MIXER = 0x9E3779B97F4A7C15
"""Odd, and with no pattern in its bits: 2^64 over the golden ratio."""


def distinct_rows(words: Words) -> tuple[Positions, Positions]:
    """Where each distinct row first comes, and which of those each row is."""
    changes = _differ(words[1:], words[:-1])
    if 2 * np.count_nonzero(changes) > len(words):
        return _numbered(words)
    starts = np.concatenate(([0], np.flatnonzero(changes) + 1))
    firsts, codes = _numbered(words.take(starts, 0))
    return starts[firsts], np.repeat(codes, np.diff(starts, append=len(words)))


def _differ(some: Words, others: Words) -> NDArray[np.bool_]:
    # `any` along a short axis is slow.
    first, *rest = (some != others).T
    found: NDArray[np.bool_] = first.copy() if rest else first
    for column in rest:
        found |= column
    return found


def _numbered(words: Words) -> tuple[Positions, Positions]:
    rows = np.arange(len(words))
    twins = _first_in_slot(words, rows, _MIXER)
    # A slot's first row, and all like it, are settled. The others get other slots.
    unsettled, mixer = np.flatnonzero(_differ(words, words.take(twins, 0))), _MIXER
    while len(unsettled):
        some, mixer = words.take(unsettled, 0), mixer * _MIXER % 2**64
        twins[unsettled] = found = _first_in_slot(some, unsettled, mixer)
        unsettled = unsettled[_differ(some, words.take(found, 0))]
    firsts = np.flatnonzero(twins == rows)
    rows[firsts] = np.arange(len(firsts))
    return firsts, rows.take(twins)


def _first_in_slot(words: Words, rows: Positions, mixer: int) -> Positions:
    """For each of `rows`, the first whose words have the same hash."""
    first, *rest = words.T
    hashes = first * np.uint64(mixer)
    for column in rest:
        hashes ^= hashes >> np.uint64(32)
        hashes += column
        hashes *= np.uint64(mixer)
    bits = len(rows).bit_length() + 1
    hashes >>= np.uint64(64 - bits)
    slots, table = hashes.view(np.int64), np.empty(1 << bits, np.intp)
    table[slots[::-1]] = rows[::-1]
    found: Positions = table.take(slots)
    return found
