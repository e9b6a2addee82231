"""A bill's extreme as a mixed-integer program, where there are too many sets to try.

Each pro rata curve is replaced by straight segments that lie on the far side of it: secants above it for the worst,
tangents below it for the best. The solver's bound on that program is therefore a bound on the bill.
"""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from .model import Curve, Leaving, Model, Term

NEGLIGIBLE_USD = 0.001
WITHIN = 0.01
"""How near the bound must be to the bill that is found."""
_STRETCH = 1.15
"""A segment's end over its start. Its secant is then at most 0.49% above 1 ÷ MW."""
_SOLVER_GAP, _MOST_TRIES, _MOST_NODES = 0.003, 20, 50_000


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


def _segments(term: Term, most: int, sense: int) -> Iterator[Segment]:
    lowest = term.used - sum(sorted(term.takes, reverse=True)[:most])
    for (start, curve), (end, _) in pairwise([(0, Curve(term.curves[0][1].from_mw)), *term.curves, (math.inf, None)]):
        low, high = max(start, lowest), min(end - 1, term.used)
        if curve and low <= high:
            yield from _straightened(curve, low / term.scale, high / term.scale, sense)


class Program:
    """The first variables say who leaves. Each upgrade then picks one segment, and has its use on that segment."""

    def __init__(self, model: Model, most: int, sense: int) -> None:
        self.sense, self.movers = sense, len(model.movers)
        self.dollars, self.whole, self.highest = [0.0] * self.movers, [True] * self.movers, [1.0] * self.movers
        self.rows: list[tuple[Mapping[int, float], float, float]] = [(dict.fromkeys(range(self.movers), 1), 0, most)]
        for term in model.terms:
            self._add(term, list(_segments(term, most, sense)))

    def _variable(self, dollars: float, highest: float | None = None) -> int:
        """Yes or no, unless it has a `highest`."""
        self.dollars.append(dollars)
        self.whole.append(highest is None)
        self.highest.append(1 if highest is None else highest)
        return len(self.dollars) - 1

    def _add(self, term: Term, segments: list[Segment]) -> None:
        used_mw = term.used / term.scale
        if term.lapses_at is not None:
            segments.append(Segment(0, used_mw, 0, 0))
        picks, balance = [], {at: steps / term.scale for at, steps in enumerate(term.takes) if steps}
        for one in segments:
            picked, mw = self._variable(one.fixed), self._variable(one.per_mw, one.most_mw)
            self.rows += [({mw: 1, picked: -one.least_mw}, 0, math.inf), ({mw: 1, picked: -one.most_mw}, -math.inf, 0)]
            picks.append(picked)
            balance[mw] = 1
        self.rows += [(dict.fromkeys(picks, 1), 1, 1), (balance, used_mw, used_mw)]
        if term.lapses_at is not None:
            # The last segment, which is free, is picked if and only if enough has been regained.
            regained = {at: steps / term.scale for at, steps in enumerate(term.regains) if steps}
            enough, short = term.lapses_at / term.scale, (term.lapses_at - 1) / term.scale
            span = sum(map(abs, regained.values())) + abs(enough) + 1
            self.rows.append((regained | {picks[-1]: -span}, enough - span, short))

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
        found = milp(
            np.array(self.dollars) / unit,
            constraints=LinearConstraint(matrix, [row[1] for row in self.rows], [row[2] for row in self.rows]),
            integrality=np.array(self.whole, int),
            bounds=Bounds(0, np.array(self.highest)),
            options={"mip_rel_gap": _SOLVER_GAP, "node_limit": _MOST_NODES},
        )
        if found.x is None:
            none_left = found.status == 2
            return None, (-self.sense if none_left else self.sense) * math.inf
        return found.x[: self.movers] > 0.5, float(found.mip_dual_bound * unit)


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
