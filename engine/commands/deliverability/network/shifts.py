"""Shifts each upstream excess downstream, and reports what it overloads (OATT 25.7.8.2.13)."""

from collections.abc import Sequence

import numpy as np

from ....core.figure import Figure, Reading, total
from ....core.findings import Code
from ....core.results import Results
from ....core.study import studied
from ....core.units import MW, NUMBER, RATIO
from ....running.command import Run
from ..applicants import Applicant, Round
from ..constraints import UNTESTED, Constraint, Loading, Tested
from ..readings import EARLIER_OVERLOAD, ROOM
from . import readings
from .baseline import Baseline
from .case import Floats
from .controls import Controls
from .dispatch import Shift, all_sides
from .outputs import AdjustmentRow, ShiftRow
from .overloads import Overloads
from .relief import TOLERANCE_MW, worst

NO_EXCESS = Code("no-excess", "note", "A project lies where there is no excess to shift, and overloads nothing.")
_SECTION = "OATT 25.7.8.2.13"


def study(run: Run, round: Round, results: Results) -> Tested:
    tested, shifts = Tested(), [Shift(run, sides, round) for sides in all_sides(run.once(Baseline))]
    for shift in shifts:
        excess = _figure(shift, shift.excess_mw, "excess", "derated CRIS less load with LFU")
        row = ShiftRow(shift=shift.name, capacity_region=shift.sides.region, excess_mw=excess, tested=_runs(shift))
        if row.tested:
            tested.limits.append(overloads := Overloads(run, shift))
            tested.constraints += _test(overloads, row, results)
            _add_adjustments(run, shift, results)
        results.put(row, section=_SECTION)
    for one in round.asking:
        own = [shift for shift in shifts if one in shift.projects]
        if one.derated_mw > 0 and not any(map(_runs, own)):
            _report_untested(run, one, [shift for shift in own if len(shift.rows)])
    return tested


def _runs(shift: Shift) -> bool:
    return shift.excess_mw > TOLERANCE_MW and len(shift.rows) > 0


def _figure(shift: Shift, mw: float, label: str, how: str, *more: Reading) -> Figure:
    rests_on = [readings.DISPATCH, *[readings.RELIEF] * bool(shift.controls), *more]
    return studied(mw, 3, MW, label, f"{how}, in the shift from {shift.name} on {shift.network.case.name}", *rests_on)


def _report_untested(run: Run, one: Applicant, shifts: Sequence[Shift]) -> None:
    """The tariff tests only an excess. A project that has none is run all the same, to see whether that matters."""
    column = type(one.row).zone
    if not shifts:
        message = "Its region is not split, so there is no shift to test it by. Give the region's buses sub-zones."
        one.row.report(UNTESTED, column, message)
        return
    shift = shifts[0]
    overloads, alone = Overloads(run, shift), np.array([other is one for other in shift.projects])
    why = f"{shift.name} has no excess over its load, so no shift tests '{one.name}'"
    if full := overloads.first_full(shift.mw, alone, overloads.over_limit(shift.in_full[1])):
        fits = f"{float(one.tested_mw.value) * full[0]:,.1f} MW"
        message = (
            f"{why}, and it counts as deliverable. Yet above {fits} it overloads {shift.network.names[full[1]]}. "
            f"To test it, give bus {one.row.bus} a sub-zone of its own in buses."
        )
        one.row.report(UNTESTED, column, message)
    else:
        one.row.report(NO_EXCESS, column, f"{why}. Run in full all the same, it adds no overload.")


def _test(overloads: Overloads, row: ShiftRow, results: Results) -> list[Constraint]:
    shift, network = overloads.shift, overloads.network
    now = worst(network, flows := shift.in_full[1], shift.rows)
    loading = now.mw / np.maximum(network.upper[shift.rows], TOLERANCE_MW)
    most = int(loading.round(6).argmax())
    row.limiting_element = network.names[shift.rows[most]]
    row.contingency = network.outages.names[now.states[most]] or None
    row.loading = studied(loading[most], 4, RATIO, "loading", "flow over limit")
    return [_constraint(overloads, at, results) for at in sorted({int(shift.rows[most]), *overloads.over_limit(flows)})]


def _constraint(overloads: Overloads, row: int, results: Results) -> Constraint:
    """A row in the direction and state in which the projects add most overload; if they add none, in its worst."""
    shift, network = overloads.shift, overloads.network
    after, name = overloads.both_ways(shift.in_full[1], [row])[0], network.names[row]
    if (after > network.upper[row] + TOLERANCE_MW).any():
        earlier = overloads.earlier_mw([row])[0]
    else:
        earlier = np.broadcast_to(overloads.both_ways(shift.before, [row])[0].max(axis=1, keepdims=True), after.shape)
    added = after - np.maximum(earlier, network.upper[row])
    over = added > TOLERANCE_MW
    way, state = np.unravel_index((added if over.any() else after).round(6).argmax(), after.shape)
    lost, excused = network.outages.names[state], earlier[way, state] > network.upper[row]
    flows = Loading(
        _figure(
            shift, earlier[way, state], "flow without the projects", "the same way", *[EARLIER_OVERLOAD] * int(excused)
        ),
        _figure(shift, after[way, state], "flow", f"on loss of {lost}" if lost else "with all lines in"),
        network.limits[row],
    )
    impacts: dict[Applicant, Figure] = {}
    if over.any():
        # A project that loads it only under another contingency needs the same upgrade, so it has an impact too.
        own, greatest = overloads.factors(row)[way, state], overloads.factors(row)[over].max(axis=0)
        impacts = _impacts(overloads, name, np.where(own.round(6) >= overloads.least, own, greatest))
    loaders = np.array([one in impacts for one in shift.projects], bool)
    full = overloads.first_full(shift.mw, loaders, [row]) if impacts else None
    fitting = float(total(impacts.values(), MW).value) * (full[0] if full else 1)
    room = _figure(shift, fitting, "room", "their impact when they have risen alike until it is full", ROOM)
    constraint = Constraint(name, shift.name, flows.added_mw, room, impacts)
    least = overloads.run.parameters["least_shift_factor"]
    remote = (
        f"No project has a shift factor of {least} on it, so none is limited." if over.any() and not impacts else ""
    )
    results.put(flows.row(constraint, shift.sides.region, lost), remote)
    return constraint


def _impacts(overloads: Overloads, name: str, factors: Floats) -> dict[Applicant, Figure]:
    impacts = {}
    for one, value in zip(overloads.shift.projects, factors, strict=True):
        factor = studied(value, 6, RATIO, "shift factor", f"from bus {one.row.bus} onto {name}", readings.DISPATCH)
        if counts := factor >= overloads.run.parameters["least_shift_factor"]:
            impacts[one] = (one.derated_mw * factor).named("impact", _SECTION, MW, because=[counts])
    return impacts


def _add_adjustments(run: Run, shift: Shift, results: Results) -> None:
    settings, flows = shift.in_full
    run.once(Controls).warn_of_schedules(flows, shift.name)
    for control, setting in zip(shift.controls, settings, strict=True):
        if abs(setting) <= TOLERANCE_MW:
            continue
        how = "to hold a schedule" if control.held else "by linear programme"
        row = AdjustmentRow(shift=shift.name, control=control.name)
        if control.is_import:
            row.cut_mw = studied(setting, 3, MW, "cut", how, readings.RELIEF)
        else:
            row.moved_degrees = studied(setting, 3, NUMBER, "change of angle", how, readings.RELIEF)
        results.put(row, section="OATT 25.7.8.2.9" if control.is_import else "OATT 25.7.8.2.12")
