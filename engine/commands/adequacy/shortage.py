"""What is shed in each hour of some days, once interfaces and storage have done what they can."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from .cuts import Cuts, Sets
from .hourly import Floats
from .model import Store, summable

TOLERANCE_MW = 1e-4
"""A smaller gap is rounding: load that equals capacity is served."""
_CELLS_AT_ONCE = 1 << 21


def pieces(count: int, width: int) -> Iterator[slice]:
    """Slices of `count` rows, each few enough to be `width` wide in memory."""
    step = max(_CELLS_AT_ONCE // width, 1)
    return (slice(first, first + step) for first in range(0, count, step))


def _short_hours(cuts: Cuts, lacking: Floats) -> Iterator[tuple[int, NDArray[np.intp], Sets]]:
    """Each hour in turn, with the days that are short in it before storage, and the sets that can be short."""
    for hour in range(lacking.shape[1]):
        doubtful = np.flatnonzero(cuts.gap_bounds(lacking[:, hour]) > TOLERANCE_MW)
        short = cuts.connected.gaps(lacking[doubtful, hour]) > TOLERANCE_MW
        if len(days := doubtful[short.any(axis=1)]):
            sets = cuts.unions(np.flatnonzero(short.any(axis=0)))
            yield from ((hour, days[some], sets) for some in pieces(len(days), len(sets.masks)))


def _discharge(sets: Sets, lacking: Floats, stores: Sequence[Store], left_mwh: Floats) -> Floats:
    """Run the stores for one hour, changing `lacking` and `left_mwh`. Returns what is still short."""
    gaps = sets.gaps(lacking)
    short: Floats = gaps.max(axis=1)
    spare_mw = np.tile([store.mw for store in stores], (len(gaps), 1))
    # Drawing every store down to the same hours left, a step at a time, keeps the most MW for later.
    for keep in range(math.ceil(max((store.hours for store in stores), default=0)) - 1, -1, -1):
        for at, store in enumerate(stores):
            can = np.minimum(spare_mw[:, at], left_mwh[:, at] - keep * store.mw)
            rows = np.flatnonzero((can > 0) & (short > TOLERANCE_MW))
            if len(rows):
                inside, own = sets.members[store.area], gaps[rows]
                # It helps only until the worst gap is that of a set which it lies outside.
                mw = np.minimum(can[rows], short[rows] - own[:, inside == 0].max(axis=1))
                gaps[rows] = own - mw[:, None] * inside
                for column in (short, spare_mw[:, at], left_mwh[:, at], lacking[:, store.area]):
                    column[rows] -= mw
    return short


def _share(sets: Sets, lacking: Floats) -> Floats:
    """What each area sheds. The set that must shed the greatest part of what its areas lack is settled first."""
    gaps, own = sets.gaps(lacking), np.maximum(lacking, 0)
    sizes, shed = own @ sets.members, np.zeros_like(lacking)
    rows, settled = np.arange(len(lacking)), np.zeros(len(lacking), np.intp)
    while len(rows):
        masks = sets.masks[settled, None]
        more, size = gaps[rows] - gaps[rows, settled, None], sizes[rows] - sizes[rows, settled, None]
        parts = np.divide(
            more,
            size,
            out=np.zeros_like(more),
            where=(sets.masks & masks == masks) & (more > TOLERANCE_MW) & (size > 0),
        )
        best, part = parts.argmax(axis=1), parts.max(axis=1)
        shed[rows] += part[:, None] * own[rows] * np.maximum(sets.members.T[best] - sets.members.T[settled], 0)
        rows, settled = rows[part > 0], best[part > 0]
    return shed


def _hours(
    cuts: Cuts, lacking: Floats, stores: Sequence[Store]
) -> Iterator[tuple[int, NDArray[np.intp], Sets, Floats]]:
    """Each hour, the days still short in it after storage, their sets, and what each area then lacks."""
    left_mwh = np.tile(summable([store.mw * store.hours for store in stores]), (len(lacking), 1))
    for hour, days, sets in _short_hours(cuts, lacking):
        now, left = lacking[days, hour], left_mwh[days]
        still = _discharge(sets, now, stores, left) > TOLERANCE_MW
        left_mwh[days] = left
        yield hour, days[still], sets, now[still]


def short_days(cuts: Cuts, lacking: Floats, stores: Sequence[Store]) -> NDArray[np.bool_]:
    """Whether each day has a shortage. `lacking` is load less generation, by day, hour and area."""
    short = np.zeros(len(lacking), bool)
    for some in pieces(len(lacking), len(cuts.connected.masks)):
        for _, days, _, _ in _hours(cuts, lacking[some], stores):
            short[some][days] = True
    return short


def shed_mw(cuts: Cuts, lacking: Floats, stores: Sequence[Store]) -> Floats:
    """The load shed, by day, hour and area."""
    shape = lacking.shape
    if not stores:  # No hour depends on another, so all are taken at once.
        lacking = lacking.reshape(-1, 1, shape[2])
    shed = np.zeros_like(lacking)
    for some in pieces(len(lacking), len(cuts.connected.masks)):
        for hour, days, sets, now in _hours(cuts, lacking[some], stores):
            shed[some][days, hour] = _share(sets, now)
    return shed.reshape(shape)
