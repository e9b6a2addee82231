"""The PARs and imports that may move in each region's test (OATT 25.7.8.2.9, .12)."""

from collections.abc import Sequence
from dataclasses import replace

from ....core.findings import Code
from ....running.command import Run
from . import codes
from .baseline import Baseline
from .case import Branch, Floats
from .relief import Control
from .tables import Par

SCHEDULE = Code("schedule-unmet", "warning", "A PAR cannot hold its tie to the schedule within its angle.")
_UNMET_MW = 0.05


def _check(row: Par, branch: Branch) -> None:
    if not (branch.transformer and branch.in_service):
        message = (
            "In the case this is a line, or out of service. Model the PAR as a transformer (in MATPOWER, give it an "
            "angle other than 0, such as 0.001), or remove this row."
        )
        row.report(codes.ELEMENT_UNKNOWN, Par.from_bus, message)
    elif not branch.angles or branch.angles[0] == branch.angles[2]:  # MATPOWER holds an angle, but never a range.
        row.need(Par.max_angle, "since the case gives no range")


class Controls:
    """Ask for it through `run.once`. Raises `Refused`."""

    def __init__(self, run: Run) -> None:
        self.baseline = baseline = run.once(Baseline)
        network, case = baseline.network, baseline.network.case
        found = [(row, *network.places.branch(row)) for row in run[Par].ordered()]
        run[Par].check(lambda row: _check(row, case.branches[network.places.branch(row)[0]]))
        run.findings.stop_if_refused()
        self._pars: dict[str, tuple[Par, str | None, Control]] = {}
        if not found:
            return
        elements = [case.branches[at] for at in network.elements]
        effects = network.with_interfaces(case.fixed_flows(elements, [case.branches[at] for _, at, _ in found])[1])
        balanced = baseline.flows(*baseline.balanced())
        for (row, at, sign), flows in zip(found, effects.T, strict=True):
            least, angle, most = case.branches[at].angles or (0.0, 0.0, 0.0)
            if row.max_angle is not None:
                least, most = -float(row.max_angle.value), float(row.max_angle.value)
            control = Control(
                network.names[line := network.row[at]], flows, min(least - angle, 0), max(most - angle, 0)
            )
            one, other = baseline.region[list(case.branches[at].ends)]
            if one != other or row.schedule_mw is not None:
                schedule = balanced[line] if row.schedule_mw is None else sign * float(row.schedule_mw.value)
                control = replace(control, held=(line, schedule))
            self._pars[control.name] = row, None if control.held else one, control

    def of(self, region: str, downstream: Sequence[tuple[str, str]]) -> list[Control]:
        """Every tie's PAR, and the region's own PARs and non-firm imports."""
        baseline = self.baseline
        replacement = baseline.moved(baseline.share(downstream, 1))
        imports = [
            Control(row.name, replacement - baseline.moved({bus: 1}), 0, float(row.mw.value), is_import=True)
            for row, bus in baseline.imports
            if not row.firm and baseline.region_of(row.zone) == region
        ]
        return [*(control for _, own, control in self._pars.values() if own in (None, region)), *imports]

    def warn_of_schedules(self, flows: Floats, shift: str) -> None:
        for row, _, control in self._pars.values():
            if control.held and (missed := abs(flows[control.held[0]] - control.held[1])) > _UNMET_MW:
                message = (
                    f"In the shift from {shift}, the schedule of {abs(control.held[1]):,.1f} MW conflicts with this "
                    f"PAR's angle limit, and is missed by {missed:,.1f} MW. Change the schedule or max_angle."
                )
                row.report(SCHEDULE, Par.schedule_mw, message)
