"""Whether a set of TCCs is feasible, on the network with or without some Expansions."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp

from ....core.solver import quietly
from .case import Floats
from .model import Network
from .outages import Outages, components, without
from .reach import Reach, first_met, multiples
from .tables import ExpansionElement

_TOLERANCE_MW = 1e-6


@dataclass
class State:
    """The network without some Expansions, in one season."""

    network: Network
    lost: list[int]
    upper: Floats
    outages: Outages
    cut_off: NDArray[np.bool_]

    @classmethod
    def of(cls, network: Network, absent: Sequence[ExpansionElement], winter: bool) -> "State":
        upper, lost = network.upper.copy(), []
        for at, rating in network.ratings.items():
            if winter and rating.winter_mw is not None and at in network.row and np.isfinite(upper[network.row[at]]):
                upper[network.row[at]] = float(rating.winter_mw.value)
        for row in absent:
            line = network.row[network.places.branch(row)[0]]
            earlier = row.earlier_winter_mw if winter and row.earlier_winter_mw is not None else row.earlier_rating_mw
            if earlier is None:
                lost.append(line)
            else:
                upper[line] = float(earlier.value)
        if not lost:
            return cls(network, lost, upper, network.outages, np.zeros(len(network.case.buses), bool))
        left = {name: rest for name, some in network.lost.items() if (rest := [r for r in some if r not in lost])}
        cut_off, *cuts = components(
            network.case, [[network.elements[r] for r in (*lost, *some)] for some in ([], *left.values())]
        )
        # A contingency that splits only this weaker network cannot be tested on it either.
        left = {name: some for (name, some), cut in zip(left.items(), cuts, strict=True) if not (cut & ~cut_off).any()}
        state = cls(network, lost, upper, network.outages, cut_off)
        across = network.across([row for some in left.values() for row in some])
        moved = list(state.flows(np.column_stack(list(across.values()))).T) if across else []
        state.outages = Outages(left, dict(zip(across, moved, strict=True)), len(upper), len(network.elements))
        return state

    def flows(self, flows: Floats) -> Floats:
        return self.network.with_interfaces(without(flows, self.network.across(self.lost), self.lost))

    def overloads(self, flows: Floats) -> list[tuple[int, int, float]]:
        """Each row that is over its limit, with its worst state and its flow then."""
        rows = self.network.monitored
        states, mw = self.outages.worst(flows, rows)
        over = np.flatnonzero(np.where(self.network.two_way[rows], np.abs(mw), mw) > self.upper[rows] + _TOLERANCE_MW)
        return [(int(rows[at]), int(states[at]), float(mw[at])) for at in over]

    def reach(self, held: Floats, wanted: Floats) -> Reach | None:
        found = multiples(self.network, self.outages, self.upper, self.flows(held), self.flows(wanted), _TOLERANCE_MW)
        return first_met(self.network, found)


def whole_tccs(state: State, bases: Sequence[Floats], paths: Floats, most: Floats) -> Floats:
    """The most whole TCCs, up to `most` on each path, that are feasible on top of each of `bases`."""
    # Rounding one path down can overload an element that its counterflow relieved.
    award: Floats = np.floor(most + _TOLERANCE_MW)
    bounds, rows = Bounds(np.zeros(len(most)), award), []
    while over := [(base, *one) for base in bases for one in state.overloads(base + paths @ award)]:
        for base, row, at, mw in over:
            sign = np.sign(mw)
            room = max(state.upper[row] - sign * float(state.outages.at(base, row, at)), 0)
            rows.append(LinearConstraint(sign * state.outages.at(paths, row, at)[None, :], -np.inf, room))
        with quietly():
            found = milp(-np.ones(len(most)), constraints=rows, integrality=np.ones(len(most), int), bounds=bounds)
        if found.x is None or (found.x.round() == award).all():
            return np.zeros(len(most))
        award = found.x.round()
    return award
