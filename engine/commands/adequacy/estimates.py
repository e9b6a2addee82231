"""How a simulation is run, and when an estimate is good enough."""

import math

import numpy as np

from ...core.findings import Code
from ...core.frozen import frozen
from ...running.command import Progress, Run
from .hourly import Floats
from .tables import Settings

IMPRECISE = Code("precision-unmet", "warning", "A simulation did not reach its precision, so its figures are left out.")
LEAST_EVENTS = 30
"""A standard error from fewer short days is not to be trusted."""


@frozen
class Effort:
    seed: int
    precision: float
    caf_precision: float
    most_days: int
    progress: Progress

    @classmethod
    def of(cls, run: Run) -> "Effort":
        settings = run.settings(Settings)
        given = settings.seed, settings.precision, settings.caf_precision, settings.most_days
        seed, precision, caf, most = (
            usual if one is None else one.value for one, usual in zip(given, (1, 0.02, 0.02, 10**7), strict=True)
        )
        return cls(int(seed), float(precision), float(caf), int(most), run.request.progress)

    def show(self, stage: str, error: float, wanted: float, days: int) -> None:
        """An error falls as the root of the days drawn, which tells how much is left to do."""
        self.progress(stage, min(max((wanted / error) ** 2 if error else 0, days / self.most_days), 1))


class Tally:
    """Running means of weighted values, with their standard errors. Days that are not added count as zero."""

    def __init__(self, shape: tuple[int, ...] = ()) -> None:
        self.days = 0
        self._sums, self._squares = np.zeros(shape), np.zeros(shape)

    def add(self, values: Floats, days: int) -> None:
        self.days += days
        self._sums += values.sum(axis=0)
        self._squares += (values**2).sum(axis=0)

    @property
    def mean(self) -> Floats:
        return self._sums / self.days

    @property
    def error(self) -> Floats:
        found: Floats = np.sqrt(np.maximum(self._squares / self.days - self.mean**2, 0) / max(self.days - 1, 1))
        return found


def more_days(days: int, error: float, wanted: float) -> str:
    """Advice for a precision that was not reached."""
    needed = f" to about {days * (error / wanted) ** 2:,.0f}" if math.isfinite(error) and error > wanted > 0 else ""
    return f"Raise the setting most_days{needed}, or ask for less precision."
