"""The system's LOLE with more or less perfect capacity in each area, always on the same days."""

from dataclasses import dataclass

import numpy as np

from .estimates import Effort, Tally
from .hourly import Floats
from .model import summable
from .sampling import Days, Sampler
from .shortage import short_days

GROUPS = 20
_REACH = 0.012
"""Of the peak load: how far capacity may move before the days that could be short are picked out again."""
_MOST_HELD = 3_000_000


@dataclass(frozen=True)
class Trial:
    lole: float
    error: float
    groups: Floats
    """The LOLE by each of some equal parts of the days."""


class Trials:
    def __init__(self, sampler: Sampler, added_mw: Floats, effort: Effort, target: float, precision: float) -> None:
        """It draws enough days to place an LOLE near `target` within `precision`, with `added_mw` in the areas."""
        self._sampler, self._model = sampler, sampler.model
        batches, tally = [], Tally()
        for batch in sampler.batches(min(effort.most_days, _MOST_HELD)):
            batches.append(batch)
            tally.add(self._short(batch, summable(added_mw)).weights, len(batch.cells))
            lole, error = float(tally.mean), float(tally.error)
            # Variance grows about in step with the LOLE. The margin lets the search move without losing its precision.
            expected = 1.1 * error * np.sqrt(max(target / lole, 1)) if lole else np.inf
            if expected <= precision * max(lole, target) or (not lole and len(batches) > 4):
                break
            effort.show("Drawing days", expected, precision * max(lole, target), tally.days)
        self._all = Days.joined(batches)
        self.days = tally.days
        self._reach_mw = _REACH * float(np.nanmax(self._model.loads.sum(axis=2)))
        self._centre: Floats | None = None

    def _short(self, days: Days, added_mw: Floats) -> Days:
        days, lacking = self._sampler.tight(days, added_mw)
        return days[short_days(self._model.cuts, lacking, self._model.stores)] if self._model.stores else days

    def run(self, added_mw: Floats) -> Trial:
        added_mw = summable(added_mw)
        if (
            self._centre is None
            or ((self._centre - added_mw) @ self._model.cuts.connected.members).max() >= self._reach_mw
        ):
            self._centre = added_mw
            self._near = self._all[self._sampler.worst_gaps(self._all, added_mw) > -self._reach_mw]
        short, tally = self._short(self._near, added_mw), Tally()
        tally.add(short.weights, self.days)
        groups = np.bincount(short.numbers % GROUPS, short.weights, GROUPS) * GROUPS / self.days
        return Trial(float(tally.mean), float(tally.error), groups)
