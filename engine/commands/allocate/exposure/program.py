"""A bill's extreme as a mixed-integer program, where there are too many sets to try.

Each pro rata curve is replaced by straight segments that lie on the far side of it: secants above it for the worst,
tangents below it for the best. The solver's bound on that program is therefore a bound on the bill.
"""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ....core.solver import quietly
from .model import Curve, Leaving, Model, Term, Test

NEGLIGIBLE_USD = 0.001
WITHIN = 0.01
"""How near the bound must be to the bill that is found."""
_STRETCH = 1.15
"""A segment's end over its start. Its secant is then at most 0.49% above 1 ÷ MW."""
_SOLVER_GAP, _MOST_TRIES, _MOST_NODES = 0.003, 20, 50_000
_BASE = 1000
"""The solver adds whole numbers below this without error."""


class Segment(NamedTuple):
    least_mw: float
    most_mw: float
    fixed: float
    per_mw: float


def _straightened(curve: Curve, least_mw: float, most_mw: float, sense: int) -> Iterator[Segment]:
    if not curve.over_mw:
        yield Segment(least_mw, most_mw, curve.fixed, curve.per_mw)
        return
    count = max(1, math.ceil(math.log(most_mw / least_mw, _STRETCH)))
    for low, high in pairwise(np.geomspace(least_mw, most_mw, count + 1).tolist()):
        a, b = (low, high) if sense > 0 else ((low + high) / 2,) * 2
        slope = curve.over_mw / (a * b)
        yield Segment(low, high, curve.fixed + slope * (a + b), curve.per_mw - slope)


def _segments(term: Term, most: int, sense: int) -> Iterator[tuple[float, Segment]]:
    """Each with the use, in steps, at which its curve starts."""
    lowest = term.used - sum(sorted(term.takes, reverse=True)[:most])
    for (start, curve), (end, _) in pairwise([(0, Curve(term.curves[0][1].from_mw)), *term.curves, (math.inf, None)]):
        low, high = max(start, lowest), min(end - 1, term.used)
        if curve and low <= high:
            yield from ((start, one) for one in _straightened(curve, low / term.scale, high / term.scale, sense))


class Program:
    """The first variables say who leaves. Each upgrade then picks one segment, and has its use on that segment."""

    def __init__(self, model: Model, most: int, sense: int) -> None:
        self.sense, self.movers = sense, len(model.movers)
        self.dollars, self.whole = [0.0] * self.movers, [True] * self.movers
        self.ranges: list[tuple[float, float]] = [(0, 1)] * self.movers
        self.rows: list[tuple[Mapping[int, float], float, float]] = [(dict.fromkeys(range(self.movers), 1), 0, most)]
        self.inexact: dict[int, Test] = {}
        """The tests that hold only within the solver's tolerance, by the variable that says whether each is met."""
        self.found = np.zeros(0, bool)
        for term in model.terms:
            self._add(term, list(_segments(term, most, sense)))

    def _variable(self, dollars: float = 0, within: tuple[float, float] = (0, 1), whole: bool = True) -> int:
        self.dollars.append(dollars)
        self.whole.append(whole)
        self.ranges.append(within)
        return len(self.dollars) - 1

    def _met(self, test: Test) -> int:
        """A variable that says whether `test` is met."""
        met, row = self._variable(), {at: steps / test.scale for at, steps in enumerate(test.steps) if steps}
        enough, short = test.least / test.scale, (test.least - 1) / test.scale
        span = sum(map(abs, row.values())) + abs(enough) + 1
        self.rows.append((row | {met: -span}, enough - span, short))
        self.inexact[met] = test
        return met

    def _add(self, term: Term, segments: list[tuple[float, Segment]]) -> None:
        used_mw, starts = term.used / term.scale, [start for start, _ in segments]
        free = [Segment(0, used_mw, 0, 0)] * bool(term.lapses_on)
        picks, balance = [], {at: steps / term.scale for at, steps in enumerate(term.takes) if steps}
        for one in (*(one for _, one in segments), *free):
            picked, mw = self._variable(one.fixed), self._variable(one.per_mw, (0, one.most_mw), whole=False)
            self.rows += [({mw: 1, picked: -one.least_mw}, 0, math.inf), ({mw: 1, picked: -one.most_mw}, -math.inf, 0)]
            picks.append(picked)
            balance[mw] = 1
        self.rows += [(dict.fromkeys(picks, 1), 1, 1), (balance, used_mw, used_mw)]
        for threshold in sorted(set(starts))[1:]:
            # The segments already hold this test within tolerance, so it needs no row of its own.
            fallen = self._variable(whole=False)
            self.inexact[fallen] = Test(term.takes, term.used - int(threshold) + 1, term.scale)
            above = {pick: 1 for pick, start in zip(picks, starts, strict=False) if start >= threshold}
            below = {pick: 1 for pick, start in zip(picks, starts, strict=False) if start < threshold}
            self.rows += [(above | {fallen: 1}, 0, 1), (below | {fallen: -1}, -1, 0)]
        if closed := [self._met(test) for test in term.lapses_on]:
            # The last segment, which is free, is picked if and only if every gap is closed.
            self.rows += [({picks[-1]: 1, one: -1}, -1, 0) for one in closed]
            self.rows.append((dict.fromkeys(closed, 1) | {picks[-1]: -1}, -1, len(closed) - 1))

    def sharpen(self) -> bool:
        """Make exact each test that the last solution had wrong. Returns whether there was any."""
        leavers = np.flatnonzero(self.found[: self.movers]).tolist()
        wrong = [
            met
            for met, test in self.inexact.items()
            if (sum(test.steps[at] for at in leavers) >= test.least) != self.found[met]
        ]
        for met in wrong:
            self.whole[met] = True
            self._add_by_digits(met, self.inexact.pop(met))
        return bool(wrong)

    def _add_by_digits(self, met: int, test: Test) -> None:
        """Works the leavers' steps less `least` as on paper. What is left at the end is -1 if that is negative."""
        steps, rest, size = test.steps, -test.least, abs(test.least) + sum(map(abs, test.steps))
        carried: dict[int, float] = {}
        while size:
            row = {at: number % _BASE for at, number in enumerate(steps) if number % _BASE}
            digit, carry = rest % _BASE, self._variable(within=(0, self.movers + 1))
            self.rows.append((row | carried | {carry: -_BASE}, -digit, _BASE - 1 - digit))
            steps, rest, size, carried = [number // _BASE for number in steps], rest // _BASE, size // _BASE, {carry: 1}
        # What is left of each number is its sign, 0 or -1.
        self.rows.append((dict(enumerate(steps)) | carried | {met: -1}, -1 - rest, -1 - rest))

    def exclude(self, leaving: Leaving) -> None:
        self.rows.append(({at: -1 if left else 1 for at, left in enumerate(leaving)}, 1 - int(leaving.sum()), math.inf))

    def solve(self) -> tuple[Leaving | None, float]:
        """The set that the solver found, and its bound."""
        from scipy.optimize import Bounds, LinearConstraint, milp

        matrix = np.zeros((len(self.rows), len(self.dollars)))
        for number, (row, _, _) in enumerate(self.rows):
            matrix[number, list(row)] = list(row.values())
        # The solver's tolerances suit numbers near one, not hundreds of millions.
        unit = -self.sense * max(1, *map(abs, self.dollars)) / 1e4
        with quietly():
            found = milp(
                np.array(self.dollars) / unit,
                constraints=LinearConstraint(matrix, [row[1] for row in self.rows], [row[2] for row in self.rows]),
                integrality=np.array(self.whole, int),
                bounds=Bounds(*np.array(self.ranges).T),
                options={"mip_rel_gap": _SOLVER_GAP, "node_limit": _MOST_NODES},
            )
        if found.x is None:
            none_left = found.status == 2
            return None, (-self.sense if none_left else self.sense) * math.inf
        self.found = found.x > 0.5
        return self.found[: self.movers], float(found.mip_dual_bound * unit)


def is_near(cost: float, bound: float) -> bool:
    return abs(bound - cost) <= WITHIN * cost + 1


def solve(model: Model, most: int, sense: int) -> tuple[Leaving, float, float]:
    """The set that takes the bill furthest up (`sense` 1) or down (-1), the bill then, and a bound on every set's."""
    program, best = Program(model, most, sense), np.zeros(len(model.movers), bool)
    cost, bound = float(model.costs(best[None])[0]), sense * math.inf
    for _ in range(_MOST_TRIES):
        leaving, proven = program.solve()
        if leaving is not None:
            better, then = _polished(model, leaving, most, sense)
            if sense * (then - cost) > NEGLIGIBLE_USD:
                best, cost = better, then
        bound = sense * max(min(sense * bound, sense * proven), sense * cost)
        if leaving is None or is_near(cost, bound):
            break
        # Within its tolerance, the solver took a set that lies just on a threshold for one just off it.
        if not program.sharpen():
            program.exclude(leaving)
    return best, cost, bound


def _polished(model: Model, leaving: Leaving, most: int, sense: int) -> tuple[Leaving, float]:
    """Change one project's choice at a time while that helps, and keep any whose leaving makes no difference."""
    flips = np.vstack([np.zeros(len(leaving), bool), np.eye(len(leaving), dtype=bool)])
    while True:
        sets = leaving ^ flips
        costs, sizes = model.costs(sets), sets.sum(axis=1)
        scores = np.where(sizes <= most, sense * costs - NEGLIGIBLE_USD * sizes, -np.inf)
        if (chosen := int(scores.argmax())) == 0:
            return leaving, float(costs[0])
        leaving = sets[chosen]
