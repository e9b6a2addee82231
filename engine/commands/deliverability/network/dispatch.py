"""The shifts from upstream to downstream, and the flows in one of them (OATT 25.7.8.2.11, .13)."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ....core.frozen import frozen
from ....running.command import Run
from ..applicants import Applicant, Round
from .baseline import Baseline, Dispatch, label
from .case import Floats
from .controls import Controls
from .relief import hold_ties, relieve

Keys = list[tuple[str, str]]


@frozen
class Sides:
    region: str
    upstream: Keys
    downstream: Keys


def all_sides(baseline: Baseline) -> Iterator[Sides]:
    """Each zone, sub-zone and interface's upstream side, against the rest of its region."""
    places = baseline.places
    sides = [*baseline.groups.values(), *(places.named(zone) for zone in sorted(set(places.zone) - {""}))]
    sides += [places.upstream(interface) for interface in baseline.network.interfaces]
    for region in baseline.demand_mw:
        keys = baseline.keys(region)
        for upstream in dict.fromkeys(
            tuple(key for key in keys if (baseline.groups[key] & side).any()) for side in sides
        ):
            if 0 < len(upstream) < len(keys):
                yield Sides(region, list(upstream), [key for key in keys if key not in upstream])


def _lying_in(baseline: Baseline, some: Sequence[Applicant], keys: Keys) -> list[Applicant]:
    def lies_in(one: Applicant) -> bool:
        if baseline.places.inside[bus := baseline.bus(one)]:
            return any(baseline.groups[key][bus] for key in keys)
        return any(
            zone == one.row.zone and (one.row.sub_zone or group).casefold() == group.casefold() for zone, group in keys
        )

    return [one for one in some if lies_in(one) and one.derated_mw > 0]


class Shift:
    """The projects upstream run with the generators there. Those downstream would be displaced, so are left out."""

    def __init__(self, run: Run, sides: Sides, round: Round) -> None:
        self.sides, self.name = sides, label(sides.upstream)
        self.baseline = baseline = run.once(Baseline)
        self.network = network = baseline.network
        self.controls = run.once(Controls).of(sides.region, sides.downstream)
        self.projects, self._held = (_lying_in(baseline, some, sides.upstream) for some in (round.asking, round.held))
        self.mw = np.array([float(one.derated_mw.value) for one in self.projects])
        self._held_mw = sum(float(one.derated_mw.value) for one in self._held)
        existing = (baseline.capacity_mw[key] - baseline.load_mw[baseline.groups[key]].sum() for key in sides.upstream)
        self.excess_mw = float(self.mw.sum() + self._held_mw + sum(existing))
        inside = baseline.region == sides.region
        elements = [inside[list(network.case.branches[at].ends)].any() for at in network.elements]
        cuts = (inside & network.places.upstream(interface) for interface in network.interfaces)
        own = np.array([*elements, *(side.any() and (inside & ~side).any() for side in cuts)])
        self.rows = network.monitored[own[network.monitored]]

    def _generators(self, projects_mw: float) -> tuple[list[Dispatch], float]:
        """The region's existing generators beside some projects, and the MW left unused downstream."""
        baseline, sides = self.baseline, self.sides
        demand = baseline.demand_mw[sides.region] - self._held_mw - projects_mw
        upstream_mw = min(sum(baseline.capacity_mw[key] for key in sides.upstream), max(demand, 0))
        unused = sum(baseline.capacity_mw[key] for key in sides.downstream) - max(demand - upstream_mw, 0)
        dispatch = [baseline.share(sides.upstream, upstream_mw), baseline.serve(sides.downstream, demand - upstream_mw)]
        return dispatch, unused

    @cached_property
    def _fixed(self) -> Floats:
        held: list[Dispatch] = [{self.baseline.bus(one): float(one.derated_mw.value)} for one in self._held]
        return self.baseline.flows(*self.baseline.balanced(self.sides.region), *held)

    @cached_property
    def _injected(self) -> Floats:
        """A column for each project: the flows of 1 MW at its bus."""
        columns = [self.baseline.moved({self.baseline.bus(one): 1}) for one in self.projects]
        return np.array(columns).reshape(-1, len(self._fixed)).T

    def _unrelieved(self, mw: Floats) -> Floats:
        return self._fixed + self._injected @ mw + self.baseline.moved(*self._generators(mw.sum())[0])

    def _relieved(self, mw: Floats) -> tuple[Floats, Floats]:
        return relieve(self.network, self._unrelieved(mw), self.rows, self.controls, self._generators(mw.sum())[1])

    @cached_property
    def before(self) -> Floats:
        """The flows without the projects, with the controls set for that."""
        return self._relieved(np.zeros_like(self.mw))[1]

    @cached_property
    def in_full(self) -> tuple[Floats, Floats]:
        """The controls' settings with the projects in full, and the flows then."""
        return self._relieved(self.mw)

    def _with_ties_held(self, mw: Floats) -> Floats:
        flows = self._unrelieved(mw)
        moves = zip(self.controls, hold_ties(flows, self.controls), strict=True)
        return sum((control.flows * setting for control, setting in moves if setting), flows)

    @cached_property
    def _relief(self) -> Floats:
        return self.in_full[1] - self._with_ties_held(self.mw)

    def flows(self, mw: Floats) -> Floats:
        """With the projects at `mw`. Ties hold their schedules, and other controls stay as set for the full MW."""
        return self._with_ties_held(mw) + self._relief

    @cached_property
    def shift_factors(self) -> tuple[Floats, Floats]:
        """Each project's flows per MW, against what the projects displace together, and against downstream alone.

        They differ where nothing is left to displace downstream, or where the region is short.
        """
        baseline, whole = self.baseline, self.mw.sum()
        displaced = baseline.moved(*self._generators(whole)[0]) - baseline.moved(*self._generators(0)[0])
        downstream = baseline.moved(baseline.share(self.sides.downstream, -1))
        return self._injected + displaced[:, None] / (whole or 1), self._injected + downstream[:, None]
