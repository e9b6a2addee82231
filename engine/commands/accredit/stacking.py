"""Time-stacking: the schedule whose weakest hour is strongest (MST 5.12.13.2).

This is a partition problem, so it is solved as an integer programme, and the schedule is then summed exactly.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ...core.solver import quietly

_MOST_WORK = 3_000_000
"""Search nodes times the size of the problem. It limits work and not time, so every machine gives the same schedule."""
_FINEST_MW = Fraction(1, 10**6)


class Stack(NamedTuple):
    starts: list[int]
    """Each resource's first hour, from 0."""
    bound_mw: Fraction | None
    """None if the schedule is proven best; otherwise what no schedule can exceed."""


def best_stack(resources: Sequence[tuple[Fraction, int]], hours: int) -> Stack:
    """Schedule resources, each with its MW and its whole hours (at most `hours`), over a run of `hours`."""
    alike: dict[tuple[Fraction, int], list[int]] = defaultdict(list)
    for position, (mw, duration) in enumerate(resources):
        if mw and 0 < duration < hours:
            alike[mw, duration].append(position)
    starts = [0] * len(resources)
    if not alike:
        return Stack(starts, None)
    from scipy.optimize import Bounds, LinearConstraint, milp

    # In whole units of the sizes' common divisor, the solver can stop as soon as less than one unit is left to gain.
    unit = max(
        Fraction(math.gcd(*(mw.numerator for mw, _ in alike)), math.lcm(*(mw.denominator for mw, _ in alike))),
        _FINEST_MW,
    )
    options = [(kind, start) for kind in sorted(alike) for start in range(hours - kind[1] + 1)]
    cover = [
        [round(mw / unit) * (start <= hour < start + duration) for (mw, duration), start in options] + [-1]
        for hour in range(hours)
    ]
    placed = [[int(kind == other) for other, _ in options] + [0] for kind in sorted(alike)]
    counts = [len(alike[kind]) for kind in sorted(alike)]
    with quietly():
        solved = milp(
            np.array([0.0] * len(options) + [-1.0]),
            integrality=np.ones(len(options) + 1, np.int8),
            bounds=Bounds(0, np.array([*(len(alike[kind]) for kind, _ in options), np.inf])),
            constraints=[
                LinearConstraint(np.array(cover, float), 0, np.inf),
                LinearConstraint(np.array(placed, float), counts, counts),
            ],
            options={"mip_rel_gap": 0, "node_limit": max(1, _MOST_WORK // (len(options) * hours**2))},
        )
    assert solved.x is not None, "Any schedule at all is feasible."
    waiting = {kind: iter(positions) for kind, positions in alike.items()}
    for (kind, start), count in zip(options, solved.x, strict=False):
        for _ in range(round(count)):
            starts[next(waiting[kind])] = start
    steady = sum((mw for mw, duration in resources if duration == hours), Fraction())
    return Stack(starts, None if solved.success else steady + math.floor(1e-6 - (solved.mip_dual_bound or 0)) * unit)
