"""A bill's mean and percentiles when projects drop out by chance."""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ....core.figure import Figure, derived
from ....core.findings import Code
from ....core.units import USD
from ..class_year import ClassYear
from ..readings import HELD_FIXED, INDEPENDENT
from ..tables import Settings
from .model import Dollars, Leaving
from .payers import Payer
from .search import checked_pivots

PROBABILITY_BLANK = Code("probability-blank", "warning", "Some projects have a dropout_probability, and others none.")
_DRAWS = 20_000


class Estimate(NamedTuple):
    value: Figure
    error: Figure
    """One standard error."""


class Chances(NamedTuple):
    mean: Estimate
    median: Estimate
    p90: Estimate


class Draws:
    """The same drawn Class Years serve every payer."""

    def __init__(self, year: ClassYear, chances: dict[str, Figure]) -> None:
        settings = year.run.settings(Settings)
        self.year, self.count = year, _DRAWS if settings.draws is None else int(settings.draws.value)
        self.seed = 1 if settings.seed is None else int(settings.seed.value)
        random = np.random.default_rng(self.seed)
        self.leaves = {name: random.random(self.count) < float(chance.value) for name, chance in chances.items()}

    def _leaving(self, names: list[str]) -> Leaving:
        leaving = np.zeros((self.count, len(names)), bool, order="F")
        for at, name in enumerate(names):
            leaving[:, at] = self.leaves.get(name, False)
        return leaving

    def costs(self, payer: Payer) -> Dollars:
        """Its bill in each draw, given that it stays itself."""
        pivots, costs = checked_pivots(payer, self.year), np.zeros(self.count)
        patterns = self._leaving(pivots) @ (1 << np.arange(len(pivots)))
        for pattern in np.unique(patterns).tolist():
            gone = [name for bit, name in enumerate(pivots) if pattern >> bit & 1]
            model, drawn = payer.model(self.year.without(gone), pivots), patterns == pattern
            costs[drawn] = model.costs(self._leaving(model.movers)[drawn])
        return costs

    def chances(self, costs: Dollars) -> Chances:
        ordered = np.sort(costs)

        def at(part: float) -> float:
            return float(ordered[min(max(math.ceil(part * self.count) - 1, 0), self.count - 1)])

        def percentile(label: str, part: float) -> Estimate:
            # The true percentile's rank among the draws is binomial.
            spread = math.sqrt(part * (1 - part) / self.count)
            return self._estimate(label, at(part), (at(part + spread) - at(part - spread)) / 2)

        mean = self._estimate("mean", float(costs.mean()), float(costs.std(ddof=1)) / math.sqrt(self.count))
        return Chances(mean, percentile("median", 0.5), percentile("90th percentile", 0.9))

    def _estimate(self, label: str, value: float, error: float) -> Estimate:
        how = f"from {self.count:,} Class Years drawn with seed {self.seed}"
        figures = (
            derived(Fraction(round(dollars * 100), 100), USD, name, how, [INDEPENDENT, HELD_FIXED])
            for name, dollars in ((label, value), (f"standard error of the {label}", error))
        )
        return Estimate(*figures)


def draws(year: ClassYear) -> Draws | None:
    """None if no project has a probability."""
    accepting = [one for name, one in year.present.items() if year.accepts(name)]
    chances = {one.name: chance for one in accepting if (chance := one.row.dropout_probability) is not None}
    for one in accepting if chances else ():
        if one.name not in chances and year.roster.upgrades_of[one.name]:
            message = (
                "This is blank, so the mean and the percentiles take the project to be sure to stay. Enter 0% if so."
            )
            one.row.report(PROBABILITY_BLANK, type(one.row).dropout_probability, message)
    return Draws(year, chances) if chances else None
