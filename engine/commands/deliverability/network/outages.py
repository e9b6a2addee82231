"""The flows after outages, from the flows before them and the shift factors between each lost element's ends."""

from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from .case import Case, Floats

_SINGULAR = 1e-9


def components(
    case: Case, lost: Collection[Collection[int]], among: NDArray[np.bool_] | None = None
) -> Iterator[NDArray[np.bool_]]:
    """For each set of lost branches, the buses that it cuts off from most of the others, or most of those `among`."""
    ends = np.array([branch.ends for branch in case.branches])
    live = np.array([branch.in_service for branch in case.branches]) & case.connected[ends[:, 0]]
    for branches in lost:
        kept = live.copy()
        kept[list(branches)] = False
        graph = coo_array((np.ones(kept.sum()), (ends[kept, 0], ends[kept, 1])), (len(case.buses),) * 2)
        labels = connected_components(graph, directed=False)[1]
        yield case.connected & (labels != np.bincount(labels[case.connected if among is None else among]).argmax())


def spread(across: Floats, lost: Sequence[int]) -> Floats:
    """How the flows of the `lost` rows spread over every row. `across` has the flows of 1 MW between each one's
    ends."""
    # Losing both ties of a pocket that injects nothing is singular, but has an answer.
    u, sizes, v = np.linalg.svd(np.eye(len(lost)) - across[list(lost)])
    inverse = v.T * np.divide(1, sizes, out=np.zeros_like(sizes), where=sizes > _SINGULAR) @ u.T
    factors: Floats = across @ inverse
    factors[list(lost)] = -np.eye(len(lost))
    return factors


def without(flows: Floats, across: Mapping[int, Floats], lost: Sequence[int]) -> Floats:
    """Flows, or columns of them, on the network that lacks the `lost` rows."""
    if not lost:
        return flows
    return flows + spread(np.column_stack([across[row] for row in lost]), lost) @ flows[list(lost)]


class Outages:
    """States of the network: the first has all lines in, and each other is a contingency."""

    def __init__(
        self, lost: Mapping[str, Sequence[int]], across: Mapping[int, Floats], rows: int, elements: int
    ) -> None:
        """Rows past `elements` are interfaces. Their limits already allow for contingencies, so they have one state."""
        self.names = ["", *lost]
        blocks = [
            np.zeros((rows, 1)),
            *(spread(np.column_stack([across[r] for r in some]), some) for some in lost.values()),
        ]
        self._factors = np.hstack(blocks)
        self._factors[elements:] = 0
        self._lost = np.array([0, *(row for some in lost.values() for row in some)])
        self._starts = np.cumsum([0, *(block.shape[1] for block in blocks)])

    def after(self, flows: Floats, rows: NDArray[np.intp]) -> Floats:
        """The flow on each of `rows` in each state."""
        moved = self._factors[rows]
        moved *= flows[self._lost]
        if len(self._lost) > len(self.names):
            moved = np.add.reduceat(moved, self._starts[:-1], axis=1)
        moved += flows[rows, None]
        return moved

    def in_every_state(self, flows: Floats, row: int) -> Floats:
        """One row in each state, for each column of flows."""
        moved = np.add.reduceat(self._factors[row, :, None] * flows[self._lost], self._starts[:-1], axis=0)
        found: Floats = flows[row] + moved
        return found

    def worst(self, flows: Floats, rows: NDArray[np.intp]) -> tuple[NDArray[np.intp], Floats]:
        """The state that loads each of `rows` most, and its flow then."""
        after = self.after(flows, rows)
        # Rounded, so that states which are equal but for noise go to the first on every machine.
        states = np.abs(after).round(6).argmax(axis=1)
        return states, after[np.arange(len(rows)), states]

    def at(self, flows: Floats, row: int, state: int) -> Floats:
        """One row in one state, for each column of flows."""
        block = slice(self._starts[state], self._starts[state + 1])
        found: Floats = flows[row] + self._factors[row, block] @ flows[self._lost[block]]
        return found
