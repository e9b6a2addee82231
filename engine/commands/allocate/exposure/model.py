"""A bill as a quick function of who leaves, for searching. Whatever it finds is then worked by the ordinary rules.

MW are whole numbers of a small step, so that a threshold is met or missed exactly. Dollars are floating point.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

Dollars = NDArray[np.float64]
Leaving = NDArray[np.bool_]
Steps = NDArray[Any]


@dataclass(frozen=True)
class Curve:
    """From `from_mw` of use up to the next curve's, the cost is `fixed` + `per_mw` × use + `over_mw` ÷ use."""

    from_mw: Fraction
    fixed: float = 0
    per_mw: float = 0
    over_mw: float = 0

    def at(self, used_mw: Any) -> Any:
        return self.fixed + self.per_mw * used_mw + (self.over_mw / used_mw if self.over_mw else 0)


@dataclass(frozen=True)
class Charge:
    """One upgrade's part of a bill."""

    used_mw: Fraction
    impacts_mw: Mapping[str, Fraction]
    """Of the projects that may leave."""
    curves: Sequence[Curve]
    """In order of `from_mw`. Below the first, nothing is charged."""
    lapses_at_mw: Fraction | None
    """The impacts, of either sign, that must leave for its interfaces to pass the no-harm test."""


class Term:
    """A charge in whole steps, with a place in each array for each of `movers`."""

    def __init__(self, charge: Charge, movers: Sequence[str]) -> None:
        impacts = [charge.impacts_mw.get(name, Fraction()) for name in movers]
        self.scale = math.lcm(charge.used_mw.denominator, *(mw.denominator for mw in impacts))
        self.used = int(charge.used_mw * self.scale)
        self.regains = [int(mw * self.scale) for mw in impacts]
        self.takes = [max(steps, 0) for steps in self.regains]
        self.dtype = np.int64 if self.used + sum(map(abs, self.regains)) < 2**62 else object
        self.curves = [(math.ceil(curve.from_mw * self.scale), curve) for curve in charge.curves]
        self.lapses_at = None if charge.lapses_at_mw is None else math.ceil(charge.lapses_at_mw * self.scale)

    def cost(self, summed: Callable[[Sequence[int], Any], Steps]) -> Dollars:
        """`summed` adds up the leavers' numbers, for each of some sets of leavers."""
        used = self.used - summed(self.takes, self.dtype)
        used_mw, cost = used.astype(float) / float(self.scale), np.zeros(len(used))
        for least, curve in self.curves:
            cost = np.where(used >= least, curve.at(used_mw), cost)
        if self.lapses_at is not None:
            cost[summed(self.regains, self.dtype) >= self.lapses_at] = 0
        return cost


class Model:
    def __init__(self, charges: Iterable[Charge]) -> None:
        charges = list(charges)
        moving = (n for one in charges for n, mw in one.impacts_mw.items() if mw > 0 or one.lapses_at_mw is not None)
        self.movers = sorted(set(moving))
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
