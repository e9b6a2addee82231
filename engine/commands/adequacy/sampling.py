"""Draws days at random: a day of the year, a level of load, and the units that are out.

Days are independent, so risky ones can be drawn more often and weighted less, without bias. Each batch, and each unit
within it, has a stream of its own, so cases that differ in a unit share all their other random numbers.
"""

import hashlib
from collections.abc import Iterator
from itertools import count

import numpy as np
from numpy.typing import NDArray

from ...core.frozen import frozen
from .hourly import Floats
from .model import Model, summable
from .shortage import TOLERANCE_MW, pieces

BATCH = 20_000
_EVENLY = 0.05
"""The part of the draws that ignores risk. It bounds the weights, however wrong the guess at risk is."""
_TAIL = 5.5
"""The best odds go as the root of the risk, which would be 4 here if outages were normal. Large units fatten the
tail."""


@frozen
class Days:
    cells: NDArray[np.intp]
    weights: Floats
    """The mean of a weight times a day's value estimates a year's total."""
    available_mw: Floats
    """Of the units on call, by day and area."""
    numbers: NDArray[np.intp]
    """Each day's place among all that were drawn."""

    def __getitem__(self, rows: NDArray[np.bool_] | slice) -> "Days":
        return Days(self.cells[rows], self.weights[rows], self.available_mw[rows], self.numbers[rows])

    @classmethod
    def joined(cls, parts: list["Days"]) -> "Days":
        return cls(*(np.concatenate(columns) for columns in zip(*(vars(part).values() for part in parts), strict=True)))


class Sampler:
    def __init__(self, model: Model, seed: int, added_mw: Floats, like: "Sampler | None" = None) -> None:
        """It favours the days that are risky with `added_mw` of perfect capacity, or those that `like` does."""
        self.model, self._seed = model, seed
        self._sets = model.cuts.connected
        self._units = [unit for unit in model.units if unit.on_call]
        self._peak_loads = model.net_loads.max(axis=1)
        self._odds: Floats = like._odds if like else self._risk_odds(added_mw)

    def _worst_by_cell(self, capacity_mw: Floats, scale: Floats | float = 1) -> Floats:
        """Each cell's greatest gap with this capacity in the areas, in units of each set's `scale`."""
        inside = capacity_mw @ self._sets.members
        parts = pieces(*self.model.peak_gaps.shape)
        return np.concatenate([((self.model.peak_gaps[some] - inside) / scale).max(axis=1) for some in parts])

    def _risk_odds(self, added_mw: Floats) -> Floats:
        model, units = self.model, self._units
        mean = model.by_area(units, [unit.derated_mw for unit in units]) + added_mw
        for store in model.stores:
            mean[store.area] += store.mw / 2
        variance = model.by_area(units, [float(unit.mw) * unit.derated_mw * unit.outage_rate for unit in units])
        spread = np.sqrt(summable(variance) @ self._sets.members + 1)
        safety = np.maximum(-self._worst_by_cell(summable(mean), spread), 0) ** 2
        risk = model.weights * np.exp((safety[model.weights > 0].min() - safety).clip(max=0) / _TAIL)
        odds: Floats = (1 - _EVENLY) * risk / risk.sum() + _EVENLY * model.weights / model.weights.sum()
        return odds

    def _stream(self, batch: int, name: str) -> np.random.Generator:
        key = int.from_bytes(hashlib.sha256(name.encode(errors="replace")).digest()[:8])
        return np.random.Generator(np.random.PCG64([self._seed, batch, key]))

    def batches(self, most_days: int) -> Iterator[Days]:
        model, edges = self.model, np.cumsum(self._odds)
        sizes = summable([float(unit.mw) for unit in self._units]).tolist()
        installed = model.by_area(self._units, sizes)
        for batch in count():
            if (size := min(BATCH, most_days - batch * BATCH)) <= 0:
                return
            # Evenly spaced draws give every cell its due share of a batch.
            points = (np.arange(size) + self._stream(batch, "").random()) / size * edges[-1]
            cells = np.minimum(edges.searchsorted(points, "right"), len(edges) - 1)
            available = np.repeat(installed[:, None], size, axis=1)
            for unit, mw in zip(self._units, sizes, strict=True):
                if unit.outage_rate:
                    out = self._stream(batch, unit.name).random(size) < unit.outage_rate
                    available[unit.area][out.nonzero()] -= mw
            yield Days(
                cells, model.weights[cells] / self._odds[cells], available.T.copy(), batch * BATCH + np.arange(size)
            )

    def worst_gaps(self, days: Days, added_mw: Floats) -> Floats:
        """Each day's greatest gap before storage. A day is short, or calls on storage, only if it is positive."""
        worst = np.empty(len(days.cells))
        for some in pieces(len(worst), 8 * len(self._sets.masks)):
            gaps = self.model.peak_gaps[days.cells[some]]
            gaps -= (days.available_mw[some] + added_mw) @ self._sets.members
            worst[some] = gaps.max(axis=1)
        return worst

    def tight(self, days: Days, added_mw: Floats) -> tuple[Days, Floats]:
        """The days that have a gap before storage, with what each area lacks in each of their hours."""
        lacking_mw = self._peak_loads[days.cells] - days.available_mw - added_mw
        days = days[self.model.cuts.gap_bounds(lacking_mw) > TOLERANCE_MW]
        days = days[self.worst_gaps(days, added_mw) > TOLERANCE_MW]
        return days, self.model.net_loads[days.cells] - (days.available_mw + added_mw)[:, None, :]

    @property
    def never_short(self) -> bool:
        """Whether the units that never fail are enough for every hour."""
        return bool(self._worst_by_cell(self.model.firm_mw)[self.model.weights > 0].max() <= TOLERANCE_MW)
