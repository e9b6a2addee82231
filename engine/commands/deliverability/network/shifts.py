"""Shifts each upstream excess downstream, and finds what it overloads (OATT 25.7.8.2.13)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ....core.figure import Figure, greater, total
from ....core.results import Results
from ....core.study import studied
from ....core.units import MW, NUMBER, RATIO
from ....running.command import Run
from ..applicants import Applicant
from ..constraints import Constraint, flow_figures
from ..notes import ROOM
from ..outputs import CONSTRAINTS
from ..tables import ExternalRequest, Project
from . import notes, outputs
from .baseline import Baseline, Dispatch, label
from .case import Floats
from .controls import Controls
from .relief import TOLERANCE_MW, relieve, worst

_SECTION = "OATT 25.7.8.2.13"
Keys = list[tuple[str, str]]


@dataclass
class Shift:
    region: str
    upstream: Keys
    downstream: Keys
    projects: list[Applicant]
    """Those upstream. The others would be displaced."""


def _shifts(baseline: Baseline, tested: Sequence[Applicant]) -> Iterator[Shift]:
    places = baseline.places
    sides = [*baseline.groups.values(), *(places.named(zone) for zone in sorted(set(places.zone) - {""}))]
    sides += [places.upstream(interface) for interface in baseline.network.interfaces]
    for region in baseline.demand_mw:
        keys = baseline.keys(region)
        for upstream in dict.fromkeys(
            tuple(key for key in keys if (baseline.groups[key] & side).any()) for side in sides
        ):
            if 0 < len(upstream) < len(keys):
                projects = [one for one in tested if _is_in(baseline, one, upstream) and one.derated_mw > 0]
                yield Shift(region, list(upstream), [key for key in keys if key not in upstream], projects)


def _is_in(baseline: Baseline, one: Applicant, keys: Sequence[tuple[str, str]]) -> bool:
    bus = baseline.bus(one)
    if baseline.places.inside[bus]:
        return any(baseline.groups[key][bus] for key in keys)
    return any(
        zone == one.row.zone and (one.row.sub_zone or group).casefold() == group.casefold() for zone, group in keys
    )


def _dispatch(baseline: Baseline, shift: Shift, projects_mw: float) -> tuple[list[Dispatch], float]:
    """The region's existing generators beside some projects, and the MW left unused downstream."""
    demand = baseline.demand_mw[shift.region] - projects_mw
    upstream_mw = min(sum(baseline.capacity_mw[key] for key in shift.upstream), max(demand, 0))
    unused = sum(baseline.capacity_mw[key] for key in shift.downstream) - max(demand - upstream_mw, 0)
    return [baseline.share(shift.upstream, upstream_mw), baseline.serve(shift.downstream, demand - upstream_mw)], unused


def study(run: Run, tested: Sequence[Applicant], results: Results) -> list[Constraint]:
    baseline = run.once(Baseline)
    shifts = list(_shifts(baseline, tested))
    for one in (one for one in tested if one.derated_mw > 0 and not any(one in shift.projects for shift in shifts)):
        message = "Its region is not split, so there is no shift to test it by. Give the region's buses sub-zones."
        one.row.report(notes.UNTESTED, Project.zone if isinstance(one.row, Project) else ExternalRequest.zone, message)
    return [constraint for shift in shifts for constraint in _Test(run, shift, results).constraints()]


class _Test:
    def __init__(self, run: Run, shift: Shift, results: Results) -> None:
        self.run, self.shift, self.results, self.name = run, shift, results, label(shift.upstream)
        self.baseline = run.once(Baseline)
        self.network = network = self.baseline.network
        self.mw = np.array([float(one.derated_mw.value) for one in shift.projects])
        inside = self.baseline.region == shift.region
        elements = [inside[list(network.case.branches[at].ends)].any() for at in network.elements]
        sides = (inside & network.places.upstream(interface) for interface in network.interfaces)
        own = np.array([*elements, *(side.any() and (inside & ~side).any() for side in sides)])
        self.rows = network.monitored[own[network.monitored]]

    def _figure(self, mw: float, label: str, how: str) -> Figure:
        readings = [notes.DISPATCH, *[notes.RELIEF] * bool(self.controls)]
        return studied(mw, 3, MW, label, f"{how}, in the shift from {self.name} on {self.network.case.name}", *readings)

    def constraints(self) -> Iterator[Constraint]:
        baseline, shift, network = self.baseline, self.shift, self.network
        self.controls = self.run.once(Controls).of(shift.region, shift.downstream)
        excess = self.mw.sum() + sum(
            baseline.capacity_mw[key] - baseline.load_mw[baseline.groups[key]].sum() for key in shift.upstream
        )
        tested = bool(excess > TOLERANCE_MW and len(self.rows))
        row = {"shift": self.name, "capacity_region": shift.region, "tested": tested}
        row |= {"excess_mw": self._figure(excess, "excess", "derated CRIS less load with LFU")}
        if not tested:
            self.results.add(outputs.SHIFTS, row, section=_SECTION)
            return
        (alone, unused_alone), (beside, unused) = (_dispatch(baseline, shift, mw) for mw in (0, self.mw.sum()))
        base = baseline.flows(*baseline.balanced(shift.region), *alone)
        # Each project's MW displace the same mix of generators, so the projects' flows add up to the whole change.
        displaced = (baseline.moved(*beside) - baseline.moved(*alone)) / (self.mw.sum() or 1)
        factors = (
            np.array([baseline.moved({baseline.bus(one): 1}) + displaced for one in shift.projects])
            .reshape(-1, len(base))
            .T
        )
        _, before = relieve(network, base, self.rows, self.controls, unused_alone)
        settings, after = relieve(network, base + factors @ self.mw, self.rows, self.controls, unused)
        self._add_adjustments(settings, after)
        was, now, limits = worst(network, before, self.rows), worst(network, after, self.rows), network.upper[self.rows]
        loading = now.mw / np.maximum(limits, TOLERANCE_MW)
        most = int(loading.round(6).argmax())
        row |= {
            "limiting_element": network.names[self.rows[most]],
            "contingency": network.outages.names[now.states[most]] or None,
        }
        self.results.add(
            outputs.SHIFTS,
            row | {"loading": studied(loading[most], 4, RATIO, "loading", "flow over limit")},
            section=_SECTION,
        )
        for at in sorted({most, *np.flatnonzero(now.mw > limits + TOLERANCE_MW).tolist()}):
            effects = now.signs[at] * network.outages.at(factors, self.rows[at], now.states[at])
            yield self._constraint(
                int(self.rows[at]), network.outages.names[now.states[at]], was.mw[at], now.mw[at], effects
            )

    def _constraint(self, row: int, contingency: str, before_mw: float, after_mw: float, effects: Floats) -> Constraint:
        name, least = self.network.names[row], self.run.parameters["least_shift_factor"]
        figures = flow_figures(
            self._figure(before_mw, "flow without the projects", "under its own worst contingency"),
            self._figure(after_mw, "flow", f"on loss of {contingency}" if contingency else "with all lines in"),
            self.network.limits[row],
        )
        impacts = {}
        for one, effect in zip(self.shift.projects, effects, strict=True):
            factor = studied(effect, 6, RATIO, "shift factor", f"from bus {one.row.bus} onto {name}", notes.DISPATCH)
            if counts := factor >= least:
                impacts[one] = (one.derated_mw * factor).named("impact", _SECTION, MW, because=[counts])
        added = figures["added_overload_mw"]
        room = greater(total(impacts.values(), MW) - added, 0).named("room", _SECTION, readings=[ROOM])
        constraint = Constraint(name, self.name, added, room, impacts)
        names = {
            "constraint": name,
            "shift": self.name,
            "capacity_region": self.shift.region,
            "contingency": contingency or None,
        }
        remote = f"No project has a shift factor of {least} on it, so none is limited." * bool(
            added > 0 and not impacts
        )
        self.results.add(CONSTRAINTS, {**names, **figures, "bottled_mw": constraint.bottled_mw}, remote)
        return constraint

    def _add_adjustments(self, settings: Floats, flows: Floats) -> None:
        self.run.once(Controls).warn_of_schedules(flows, self.name)
        for control, setting in zip(self.controls, settings, strict=True):
            if abs(setting) <= TOLERANCE_MW:
                continue
            how = "to hold a schedule" if control.held else "by linear programme"
            if control.is_import:
                section, moved = "OATT 25.7.8.2.9", {"cut_mw": studied(setting, 3, MW, "cut", how, notes.RELIEF)}
            else:
                angle = studied(setting, 3, NUMBER, "change of angle", how, notes.RELIEF)
                section, moved = "OATT 25.7.8.2.12", {"moved_degrees": angle}
            self.results.add(
                outputs.ADJUSTMENTS, {"shift": self.name, "control": control.name, **moved}, section=section
            )
