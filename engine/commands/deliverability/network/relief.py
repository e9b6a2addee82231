"""Moves PARs and cuts non-firm imports, by linear programme, to relieve overloads (OATT 25.7.8.2.9, .12)."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linprog, lsq_linear
from scipy.sparse import coo_array, hstack

from ....core.frozen import frozen
from .case import Floats
from .model import Network

TOLERANCE_MW = 5e-4
_EFFORT = 1e-4
"""The cost of each MW or degree of movement, so that nothing moves without need."""


@frozen
class Control:
    name: str
    flows: Floats
    """Per degree of a PAR, or per MW cut from an import."""
    least: float
    most: float
    is_import: bool = False
    held: tuple[int, float] | None = None
    """For a tie's PAR, its row and the flow that it holds."""


@frozen
class Worst:
    """For each monitored row, its worst state, and the direction and size of its flow then."""

    states: NDArray[np.intp]
    signs: Floats
    mw: Floats


def worst(network: Network, flows: Floats, rows: NDArray[np.intp]) -> Worst:
    states, mw = network.outages.worst(flows, rows)
    signs = np.where((mw < 0) & network.two_way[rows], -1.0, 1.0)
    return Worst(states, signs, mw * signs)


def hold_ties(flows: Floats, controls: Sequence[Control]) -> Floats:
    """The settings that bring each tie as near to its schedule as its PAR's angle allows."""
    settings = np.zeros(len(controls))
    if ties := {at: one.held for at, one in enumerate(controls) if one.held and one.least < one.most}:
        rows, schedules = map(list, zip(*ties.values(), strict=True))
        effects = np.column_stack([controls[at].flows[rows] for at in ties])
        bounds = np.array([controls[at].least for at in ties]), np.array([controls[at].most for at in ties])
        settings[list(ties)] = lsq_linear(effects, np.array(schedules) - flows[rows], bounds, method="bvls").x
    return settings


def relieve(
    network: Network, flows: Floats, rows: NDArray[np.intp], controls: Sequence[Control], headroom_mw: float
) -> tuple[Floats, Floats]:
    """The controls' settings, and the flows with them. At most `headroom_mw` of imports can be replaced."""
    if not controls:
        return np.zeros(0), flows
    effects, start = np.column_stack([one.flows for one in controls]), hold_ties(flows, controls)
    flows = flows + effects @ start
    limits, now = network.upper[rows], worst(network, flows, rows)
    before = np.maximum(now.mw - limits, 0)
    if before.max() <= TOLERANCE_MW or all(one.held for one in controls):
        return start, flows
    # The variables are each control's rise and fall, then each row's overload, which may not pass what it was.
    bounds = [(0, max(one.most - at, 0)) for one, at in zip(controls, start, strict=True)]
    bounds += [(0, max(at - one.least, 0)) for one, at in zip(controls, start, strict=True)]
    bounds += [(0, mw) for mw in before]
    costs = np.concatenate([np.full(2 * len(controls), _EFFORT), np.ones(len(rows))])
    held = effects[[one.held[0] for one in controls if one.held]]
    equal = hstack([coo_array(np.hstack([held, -held])), coo_array((len(held), len(rows)))])
    terms, room = [np.array([float(one.is_import) for one in controls])], [max(headroom_mw, 0)]
    overloads: list[int] = []
    move, allowed, known = np.zeros(len(controls)), np.zeros(len(rows)), set()
    # Of the millions of pairs of element and contingency, only those found over their limit are added.
    while new := [
        at
        for at in np.flatnonzero(now.mw > limits + allowed + TOLERANCE_MW / 10)
        if (at, now.states[at], now.signs[at]) not in known
    ]:
        for at in new:
            known.add((at, now.states[at], now.signs[at]))
            terms.append(now.signs[at] * network.outages.at(effects, rows[at], now.states[at]))
            room.append(limits[at] - now.signs[at] * float(network.outages.at(flows, rows[at], now.states[at])))
            overloads.append(int(at))
        slack = coo_array((-np.ones(len(overloads)), (np.arange(1, len(terms)), overloads)), (len(terms), len(rows)))
        matrix = hstack([coo_array(np.hstack([np.array(terms), -np.array(terms)])), slack])
        # The stubs do not know that linprog takes sparse matrices.
        found = linprog(costs, matrix, np.array(room) + 1e-9, equal, np.zeros(len(held)), bounds)  # type: ignore[call-overload]
        if found.x is None:
            raise ArithmeticError(f"leaving every control alone is feasible, yet the solver says: {found.message}")
        move, allowed = (
            found.x[: len(controls)] - found.x[len(controls) : 2 * len(controls)],
            found.x[2 * len(controls) :],
        )
        now = worst(network, flows + effects @ move, rows)
    return start + move, flows + effects @ move
