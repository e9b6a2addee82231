"""The sets of areas that can be short together.

By the max-flow min-cut theorem, the least load that must be shed is the greatest gap, over all sets of areas, between
what a set lacks and what can flow into it. That turns a flow problem for each hour into one product of matrices.
"""

import numpy as np
from numpy.typing import NDArray

from ...core.frozen import frozen
from .hourly import Floats

MOST_AREAS = 14
Masks = NDArray[np.int64]


@frozen
class Sets:
    masks: Masks
    """A bit for each area."""
    members: Floats
    """By area and set: 1 or 0."""
    inflow_mw: Floats

    def __getitem__(self, some: NDArray[np.intp]) -> "Sets":
        return Sets(self.masks[some], self.members[:, some], self.inflow_mw[some])

    def gaps(self, lacking_mw: Floats) -> Floats:
        """By how much each set is short, given what each area lacks by itself."""
        found: Floats = lacking_mw @ self.members
        found -= self.inflow_mw
        return found


class Cuts:
    def __init__(self, limits_mw: Floats) -> None:
        """`limits_mw[a, b]` is the most that can flow from a to b."""
        self._limits, self._bits = limits_mw, 1 << np.arange(len(limits_mw))
        self.joined = (limits_mw + limits_mw.T) > 0
        masks = np.arange(1 << len(limits_mw))
        reached = masks & -masks
        for _ in limits_mw:
            reached = self._with_neighbours(reached) & masks
        self._first_parts = reached
        """By set: the connected part of it that holds its first area."""
        self._all = self._sets(masks)
        self.connected = self._all[np.flatnonzero(reached == masks)[1:]]
        """There is a shortage if and only if one of these sets has a gap."""
        sizes, inflow_mw = self.connected.members.sum(axis=0), self.connected.inflow_mw
        self._least_inflow_mw = np.array(
            [inflow_mw[sizes == size + 1].min(initial=np.inf) for size in range(len(limits_mw))]
        )

    def gap_bounds(self, lacking_mw: Floats) -> Floats:
        """No gap is above this. It tries one set of each size: the neediest areas, behind the weakest limits."""
        neediest = np.sort(lacking_mw, axis=1)[:, ::-1].cumsum(axis=1)
        found: Floats = (neediest - self._least_inflow_mw).max(axis=1)
        return found

    def _with_neighbours(self, masks: Masks) -> Masks:
        found: Masks = masks | (((masks[:, None] & self._bits) > 0) @ self.joined) @ self._bits
        return found

    def _sets(self, masks: Masks) -> Sets:
        members = ((masks & self._bits[:, None]) > 0).astype(float)
        return Sets(masks, members, ((self._limits.T @ (1 - members)) * members).sum(axis=0))

    def unions(self, short: NDArray[np.intp]) -> Sets:
        """The empty set, and every set whose separate parts are all among the `short` connected ones.

        The set with the greatest gap is always one of these.
        """
        allowed = np.zeros(len(self._first_parts), bool)
        allowed[0] = allowed[self.connected.masks[short]] = True
        masks = rest = np.flatnonzero(allowed[self._first_parts])
        while rest.any():  # Strip each set of one part at a time.
            parts = self._first_parts[rest]
            masks, rest = masks[allowed[parts]], (rest ^ parts)[allowed[parts]]
        return self._all[masks]
