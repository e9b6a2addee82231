"""Finds the cheapest point of a lattice whose simulated LOLE meets a target.

Cost is cheap to work out and LOLE is not. So each round simulates a few points, fits a quadratic to the logarithm of
their LOLE, and moves to the best point that the fit allows nearby. Only a point that was itself simulated is returned.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import combinations, combinations_with_replacement, compress, product

import numpy as np
from numpy.typing import NDArray

from .hourly import Floats
from .trials import GROUPS, Trial

Points = NDArray[np.int64]
_MOST_ROUNDS, _MOST_CHECKS, _RESAMPLES = 40, 40, 40
_SPAN = 8
"""A round looks this many places each way, which together cover two strides."""
_CLIFF = 3
"""A move to this many times the target shows that the fit has missed a cliff, and is taken back."""
_NEAR = 0.03
"""A neighbour is simulated if the fit puts its LOLE no more than this part above the best point's."""
_ROOM = 0.9
"""Of the target: an LOLE below this has room to spare."""
_FLOOR = 0.05
"""Of the target: added to an LOLE, so that zero has a logarithm."""


def _terms(offsets: Floats) -> Floats:
    pairs = combinations_with_replacement(range(offsets.shape[1]), 2)
    return np.column_stack([np.ones(len(offsets)), offsets, *(offsets[:, i] * offsets[:, j] for i, j in pairs)])


@dataclass
class Search:
    cost: Callable[[Points], Floats]
    """Of many points at once. It is infinite for one that is not allowed."""
    simulate: Callable[[Points], Trial]
    target: float
    least: Points
    """The floor of each coordinate, on which the optimum often lies."""
    tried: dict[tuple[int, ...], Trial] = field(default_factory=dict)

    def trial(self, point: Points) -> Trial:
        if (key := tuple(point.tolist())) not in self.tried:
            self.tried[key] = self.simulate(point)
        return self.tried[key]

    def _stencil(self, centre: Points, stride: int) -> Points:
        axes = np.eye(len(centre), dtype=np.int64)
        steps = [0 * centre, *axes, *-axes, *(one + other for one, other in combinations(axes, 2))]
        return np.add(centre, stride * np.array(steps, np.int64), dtype=np.int64)

    def _box(self, centre: Points, stride: int) -> tuple[Points, Floats]:
        offsets = np.array(list(product(range(-_SPAN, _SPAN + 1), repeat=len(centre))))
        points = np.maximum(centre + offsets * max(2 * stride // _SPAN, 1), self.least)
        costs = self.cost(points)
        # Nearer points first, so that a tie keeps the search where it is.
        order = np.lexsort((np.abs(offsets).sum(axis=1), costs))
        order = order[np.isfinite(costs[order])]
        return points[order], costs[order]

    def _excess(self, centre: Points, stride: int, points: Points, loles: Floats | None = None) -> Floats:
        """By the fit, the logarithm of each point's LOLE over the target."""
        stencil = self._stencil(centre, stride)
        loles = np.array([self.trial(point).lole for point in stencil]) if loles is None else loles
        logs = np.log((loles / self.target + _FLOOR) / (1 + _FLOOR))
        fit = np.linalg.solve(_terms((stencil - centre) / stride), logs)
        found: Floats = (_terms((points - centre) / stride) @ fit).round(9)
        return found

    @staticmethod
    def _best(points: Points, excess: Floats) -> Points:
        """The cheapest point that meets the target, or else the one that comes nearest."""
        found: Points = points[(excess <= 0).argmax() if (excess <= 0).any() else excess.argmin()]
        return found

    def approach(self, centre: Points, stride: int, finest: int) -> Points:
        """Move from an allowed point toward the optimum, in strides that shrink to `finest`."""
        seen = set()
        for _ in range(_MOST_ROUNDS):
            points, _costs = self._box(centre, stride)
            seen.add((stride, *centre.tolist()))
            best = self._best(points, self._excess(centre, stride, points))
            settled = np.abs(best - centre).max() < 2 * stride or (stride, *best.tolist()) in seen
            if self.trial(best).lole > _CLIFF * self.target and (safe := self.cheapest_tried()) is not None:
                best, settled = safe, True
            centre = best
            if settled and stride <= finest:
                break
            stride = max(stride // 2, finest) if settled else stride
        return centre

    def finish(self, centre: Points, stride: int) -> Points | None:
        """The cheapest point that was found to meet the target; None if none did."""
        points, _ = self._box(centre, stride)
        excess = self._excess(centre, stride, points)
        # Try the fit's best point; while it fails, ask the fit for that much more.
        margin = 0.0
        for _ in range(_MOST_CHECKS):
            point = self._best(points, excess + margin)
            if self.trial(point).lole <= self.target or (excess + margin > 0).all():
                break
            margin = max(-excess[(points == point).all(axis=1)][0], margin) + 0.004 + margin / 4
        while (best := self.cheapest_tried()) is not None:
            around = best + np.array(list(product((-1, 0, 1), repeat=len(best))))
            cheaper = around[self.cost(around) < self.cost(best[None])[0]]
            # A step in one coordinate is always tried, since the results say that it would fail.
            near = self._excess(centre, stride, cheaper) <= self._excess(centre, stride, best[None])[0] + _NEAR
            promising = cheaper[near | (np.abs(cheaper - best).sum(axis=1) == 1)]
            if not any(
                self.trial(one).lole <= self.target for one in promising[self.cost(promising).argsort(kind="stable")]
            ):
                break
        return best

    def along_edges(self, best: Points, shifts: Floats, stride: int) -> Points:
        """A full interface, or a Locality that fills the one around it, makes an edge that no quadratic fits, and the
        search may stop on it. The sign is an LOLE with room to spare, or a long shift that is cheaper and no less
        reliable. `shifts` holds each way to move MW from one region to another, with 1 as its largest coordinate."""
        lole, steps = self.trial(best).lole, 4 * stride
        if lole > _ROOM * self.target and self._cheaper_shift(best, steps * shifts, lole) is None:
            return best
        while steps:
            if (moved := self._cheaper_shift(best, steps * shifts, self.target)) is None:
                steps //= 2
            else:
                best, steps = moved, 2 * steps
        return best

    def _cheaper_shift(self, point: Points, shifts: Floats, most_lole: float) -> Points | None:
        """Each shift is rounded both ways, since only one may stay on the edge."""
        rounded = {
            way for shift in shifts.round(9) for way in product(*zip(np.floor(shift), np.ceil(shift), strict=True))
        }
        moves = point + np.array(sorted(rounded), np.int64)
        costs = self.cost(moves)
        cheaper = moves[costs.argsort(kind="stable")][: (costs < self.cost(point[None])[0]).sum()]
        return next((one for one in cheaper if self.trial(one).lole <= most_lole), None)

    def safest(self) -> Trial:
        """Of the allowed points that were tried."""
        allowed = np.isfinite(self.cost(np.array(list(self.tried))))
        return min(compress(self.tried.values(), allowed), key=lambda trial: trial.lole)

    def cheapest_tried(self) -> Points | None:
        good = np.array([point for point, trial in self.tried.items() if trial.lole <= self.target])
        if not len(good) or not np.isfinite((costs := self.cost(good)).min()):
            return None
        found: Points = good[costs.argmin()]
        return found

    def errors(self, centre: Points, stride: int, seed: int) -> Floats:
        """The standard error of each coordinate: how the optimum of the fit moves when the days are resampled."""
        points, _ = self._box(centre, 2 * stride)
        groups = np.array([self.trial(point).groups for point in self._stencil(centre, stride)])
        picks = np.random.default_rng(seed).integers(GROUPS, size=(_RESAMPLES, GROUPS))
        optima = [
            self._best(points, self._excess(centre, stride, points, groups[:, pick].mean(axis=1))) for pick in picks
        ]
        found: Floats = np.std(optima, axis=0, ddof=1)
        return found
