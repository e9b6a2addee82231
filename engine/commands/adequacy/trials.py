"""The system's LOLE with more or less perfect capacity in each area, always on the same days."""

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...core.frozen import frozen
from .estimates import Effort, Tally, more_days
from .hourly import Floats
from .model import summable
from .sampling import Days, Sampler
from .screen import Screen

GROUPS, PLACES = 20, 6
_REACH = 0.012
"""Of the peak load: how far capacity may move before the days that could be short are picked out again."""
MOST_HELD = 3_000_000
"""Days, which are all kept in memory."""
_ROUGH_PRECISION, _FEW_DAYS = 0.15, 4_000
_MOST_WITHOUT_SHORTAGE = 40_000


@frozen
class Trial:
    lole: float
    """Rounded as it is shown, since one case's LOLE is the next one's target."""
    error: float
    groups: Floats
    """The LOLE by each of some equal parts of the days."""


class Trials:
    def __init__(self, sampler: Sampler, batches: Iterable[Days]) -> None:
        self._sampler, self._model, self._screen = sampler, sampler.model, Screen(sampler.model)
        self._all = Days.joined(list(batches))
        self.days = len(self._all.cells)
        self._reach_mw = _REACH * float(np.nanmax(self._model.loads.sum(axis=2)))
        self._centre: Floats | None = None

    @classmethod
    def rough(cls, sampler: Sampler, added_mw: Floats, effort: Effort, target: float) -> "Trials":
        """Just enough days to find the neighbourhood of an answer."""
        few = cls(sampler, sampler.batches(min(effort.most_days, _FEW_DAYS)))
        if _expected_error(few.run(added_mw), target) <= _ROUGH_PRECISION:
            return few
        return cls.precise(
            sampler, added_mw, replace(effort, precision=max(_ROUGH_PRECISION, effort.precision)), target
        )

    @classmethod
    def precise(
        cls, sampler: Sampler, added_mw: Floats, effort: Effort, target: float, least_days: int = 0
    ) -> "Trials":
        """Enough days to place an LOLE near `target` within the precision, with `added_mw` in the areas."""
        batches, tally, screen = [], Tally(), Screen(sampler.model)
        for batch in sampler.batches(min(effort.most_days, MOST_HELD)):
            batches.append(batch)
            tally.add(screen.short(batch, summable(added_mw)).weights, len(batch.cells))
            expected = _expected_error(Trial(float(tally.mean), float(tally.error), np.empty(0)), target)
            enough = expected <= effort.precision if tally.mean else tally.days >= _MOST_WITHOUT_SHORTAGE
            if enough and tally.days >= least_days:
                break
            effort.show("Drawing days", expected, effort.precision, tally.days)
        return cls(sampler, batches)

    def run(self, added_mw: Floats) -> Trial:
        added_mw = summable(added_mw)
        if (
            self._centre is None
            or ((self._centre - added_mw) @ self._model.cuts.connected.members).max() >= self._reach_mw
        ):
            self._centre = added_mw
            self._near = self._all[self._sampler.worst_gaps(self._all, added_mw) > -self._reach_mw]
        short, tally = self._screen.short(self._near, added_mw), Tally()
        tally.add(short.weights, self.days)
        groups = np.bincount(short.numbers % GROUPS, short.weights, GROUPS) * GROUPS / self.days
        # If no day was short, the next might have been.
        error = tally.error if len(short.cells) else np.median(self._all.weights) / self.days
        return Trial(round(float(tally.mean), PLACES), float(error), groups)

    def days_for(self, error: float, wanted: float) -> int:
        """The days to draw next, when a search has moved to where these are too few."""
        return math.ceil(self.days * 1.2 * (error / wanted) ** 2)

    def advice(self, error: float, wanted: float) -> str:
        if self.days * (error / wanted) ** 2 > MOST_HELD:
            return f"A search can hold {MOST_HELD:,} days, which is too few. Ask for less precision."
        return more_days(self.days, error, wanted)


def _expected_error(trial: Trial, target: float) -> float:
    """As a part of an LOLE that is at least `target`, with a margin that lets a search move."""
    # Variance grows about in step with the LOLE.
    return 1.1 * trial.error / math.sqrt(trial.lole * max(trial.lole, target)) if trial.lole else math.inf
