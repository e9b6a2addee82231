"""Finds the cheapest set of candidates that covers some needs, by integer programme, checked in exact arithmetic."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np

from ...core.frozen import frozen
from ...core.solver import quietly


@frozen
class Option:
    cost: Fraction
    relief_mw: Mapping[int, Fraction]
    """What it gives toward each need that it helps with."""
    alternative: str | None


def cheapest(options: Sequence[Option], needs: Mapping[int, Fraction]) -> list[int] | None:
    """The positions of the options chosen; None if no set covers every need."""
    if not needs or not options:
        return None if needs else []
    from scipy.optimize import Bounds, LinearConstraint, milp

    def covers(chosen: Sequence[int]) -> bool:
        return all(sum(options[at].relief_mw.get(need, 0) for at in chosen) >= mw for need, mw in needs.items())

    relief = np.array([[float(one.relief_mw.get(need, 0)) for one in options] for need in needs])
    rows = [LinearConstraint(relief, np.array([*map(float, needs.values())]), np.inf)]
    for group in sorted({one.alternative for one in options if one.alternative}):
        rows.append(LinearConstraint(np.array([[float(one.alternative == group) for one in options]]), 0, 1))
    costs = np.array([float(one.cost) for one in options])
    while True:
        with quietly():
            found = milp(
                costs,
                constraints=rows,
                integrality=np.ones(len(options), int),
                bounds=Bounds(0, 1),
                options={"mip_rel_gap": 0},
            )
        if found.x is None:
            return None
        chosen: list[int] = np.flatnonzero(found.x > 0.5).tolist()
        if covers(chosen):
            break
        # The solver's tolerance let it fall short by a hair, so something else must be added.
        rows.append(LinearConstraint((found.x <= 0.5)[None, :].astype(float), 1, np.inf))
    for at in reversed(chosen.copy()):  # A candidate that costs nothing may have been taken without need.
        if covers(rest := [other for other in chosen if other != at]):
            chosen = rest
    return chosen


def conflict(options: Sequence[Option], needs: Mapping[int, Fraction]) -> list[int]:
    """Of needs that cannot all be covered, some that cannot be covered together but could without any one of them."""
    left = dict(needs)
    for need in needs:
        if cheapest(options, rest := {other: mw for other, mw in left.items() if other != need}) is None:
            left = rest
    return list(left)
