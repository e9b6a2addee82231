"""A bill as a quick function of who leaves, for searching. Whatever it finds is then worked by the ordinary rules.

MW are whole numbers of a small step, so that a threshold is met or missed exactly. Dollars are floating point.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....core.frozen import frozen
from ..retests import Gap

Dollars = NDArray[np.float64]
Leaving = NDArray[np.bool_]
Steps = NDArray[Any]


@frozen
class Curve:
    """From `from_mw` of use up to the next curve's, the cost is `fixed` + `per_mw` × use + `over_mw` ÷ use."""

    from_mw: Fraction
    fixed: float = 0
    per_mw: float = 0
    over_mw: float = 0

    def at(self, used_mw: Any) -> Any:
        return self.fixed + self.per_mw * used_mw + (self.over_mw / used_mw if self.over_mw else 0)


@frozen
class Charge:
    """One upgrade's part of a bill."""

    used_mw: Fraction
    impacts_mw: Mapping[str, Fraction]
    """Of the projects that may leave."""
    curves: Sequence[Curve]
    """In order of `from_mw`. Below the first, nothing is charged."""
    gaps: Sequence[Gap]
    """Nothing is charged once all of these are closed, if there are any."""


class Test(NamedTuple):
    """Whether the leavers' `steps` add up to `least` or more."""

    steps: list[int]
    least: int
    scale: int
    """Steps in a MW."""

    def met(self, summed: "Summing") -> Leaving:
        return np.asarray(summed(self.steps, _wide_enough(self.least, self.steps)) >= self.least, bool)


Summing = Callable[[Sequence[int], Any], Steps]
"""Adds up the leavers' numbers, for each of some sets of leavers."""


def _wide_enough(start: int, steps: Sequence[int]) -> Any:
    return np.int64 if abs(start) + sum(map(abs, steps)) < 2**62 else object


def _closing(gap: Gap, movers: Sequence[str]) -> Test:
    regains = [gap.regains_mw.get(name, Fraction()) for name in movers]
    scale = math.lcm(*(mw.denominator for mw in regains))
    return Test([int(mw * scale) for mw in regains], math.ceil(gap.mw * scale), scale)


class Term:
    """A charge in whole steps, with a place in each array for each of `movers`."""

    def __init__(self, charge: Charge, movers: Sequence[str]) -> None:
        impacts = [max(charge.impacts_mw.get(name, Fraction()), Fraction()) for name in movers]
        self.scale = math.lcm(charge.used_mw.denominator, *(mw.denominator for mw in impacts))
        self.used, self.takes = int(charge.used_mw * self.scale), [int(mw * self.scale) for mw in impacts]
        self.curves = [(math.ceil(curve.from_mw * self.scale), curve) for curve in charge.curves]
        self.lapses_on = [_closing(gap, movers) for gap in charge.gaps]

    def cost(self, summed: Summing) -> Dollars:
        used = self.used - summed(self.takes, _wide_enough(self.used, self.takes))
        used_mw, cost = used.astype(float) / float(self.scale), np.zeros(len(used))
        for least, curve in self.curves:
            cost = np.where(used >= least, curve.at(used_mw), cost)
        if self.lapses_on:
            cost[np.all([test.met(summed) for test in self.lapses_on], axis=0)] = 0
        return cost


class Model:
    def __init__(self, charges: Iterable[Charge]) -> None:
        charges = list(charges)
        moving = {name for one in charges for name, mw in one.impacts_mw.items() if mw > 0}
        moving |= {name for one in charges for gap in one.gaps for name, mw in gap.regains_mw.items() if mw}
        self.movers = sorted(moving)
        self.terms = [Term(charge, self.movers) for charge in charges]

    def costs(self, leaving: Leaving) -> Dollars:
        """The bill for each row of `leaving`, which has a column for each mover."""

        def summed(numbers: Sequence[int], dtype: Any) -> Steps:
            some = [at for at, number in enumerate(numbers) if number]
            return np.asarray(leaving[:, some].astype(dtype) @ np.array([numbers[at] for at in some], dtype))

        return sum((term.cost(summed) for term in self.terms), np.zeros(len(leaving)))

    def every_cost(self) -> Dollars:
        """The bill for every set. Bit `n` of a position says whether mover `n` leaves."""
        return sum((term.cost(subset_sums) for term in self.terms), np.zeros(2 ** len(self.movers)))


def subset_sums(numbers: Sequence[int], dtype: Any) -> Steps:
    sums = np.zeros(1, dtype)
    for number in numbers:
        sums = np.concatenate([sums, sums + number])
    return sums
