"""The generation-to-generation test on zones and interface limits alone (OATT 25.7.8.2.13)."""

from collections.abc import Sequence

import numpy as np

from ...core.figure import Figure, greater, lesser, total
from ...core.findings import Code, suggest
from ...core.names import listed
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ...running.stages import checks, each, require_table
from ...tables.codes import CELL_BLANK, REFERENCE_UNKNOWN, VALUE_RANGE
from .applicants import Applicant, Round, derated_mw, load_with_lfu_mw, regions
from .candidates import check_candidates
from .constraints import UNTESTED, Constraint, Loading, Tested, limit_of
from .outputs import ZoneRow
from .readings import FLOW, ROOM
from .tables import ExternalRequest, Interface, Project, Zone

ZONES_MISSING = Code(
    "zones-missing", "warning", "A flow stops at the load downstream, and zones lacks part of the region."
)
SATURATED = Code("flow-at-load", "note", "An overloaded interface already serves all the load beyond it.")
_SECTION = "OATT 25.7.8.2.13"
_OFF_NETWORK = "unless a network case is given"


@rule(_SECTION, MW, FLOW)
def interface_flow_mw(upstream_mw: Figure, upstream_load_mw: Figure, downstream_load_mw: Figure) -> Figure:
    """The excess upstream displaces generation downstream, until it serves all the load there."""
    return lesser(upstream_mw - upstream_load_mw, downstream_load_mw)


@rule(_SECTION, MW, ROOM)
def room_mw(limit_mw: Figure, base_flow_mw: Figure) -> Figure:
    """What the existing system leaves of a limit."""
    return greater(limit_mw - base_flow_mw, 0)


def _is_upstream(interface: Interface, row: Zone | Project | ExternalRequest) -> bool:
    names = interface.upstream_zones
    return row.zone in names or (row.sub_zone or "").casefold() in map(str.casefold, names)


def _regions_cut(run: Run, interface: Interface) -> list[str]:
    """The Capacity Regions that have a row of `zones` on each side of an interface."""
    region = run.once(regions)
    sides: dict[str, set[bool]] = {}
    for row in run[Zone]:
        sides.setdefault(region[row.zone].text, set()).add(_is_upstream(interface, row))
    return [name for name, found in sides.items() if len(found) == 2]


class _Sides:
    """The zones of one Capacity Region on each side of an interface."""

    def __init__(self, run: Run, interface: Interface) -> None:
        self.interface, self._region_of, zones = interface, run.once(regions), run[Zone].ordered()
        last = [row.zone for row in zones if _is_upstream(interface, row)][-1]
        self.region = next(iter(_regions_cut(run, interface)), self._region_of[last].text)
        inside = [row for row in zones if self._region_of[row.zone].text == self.region]
        self.upstream = [row for row in inside if _is_upstream(interface, row)]
        self.downstream = [row for row in inside if not _is_upstream(interface, row)]
        given = {row.zone for row in inside}
        self.unlisted = [zone for zone, one in self._region_of.items() if one.text == self.region and zone not in given]

    def sending(self, some: Sequence[Applicant]) -> dict[Applicant, Figure]:
        """The derated MW of those that lie upstream."""
        inside = (one for one in some if self._region_of[one.row.zone].text == self.region)
        return {one: one.derated_mw for one in inside if _is_upstream(self.interface, one.row) and one.derated_mw > 0}


def _balances(run: Run) -> dict[int, ZoneRow]:
    """By the position of each row of `zones`."""
    found = {}
    for row in run[Zone].ordered():
        cris = derated_mw(row.need(Zone.cris_mw, _OFF_NETWORK), row.ucdf)
        load = load_with_lfu_mw(row.need(Zone.load_mw, _OFF_NETWORK), row.lfu)
        found[row.position] = ZoneRow(
            zone=row.zone,
            sub_zone=row.sub_zone,
            capacity_region=run.once(regions)[row.zone],
            derated_mw=cris,
            load_with_lfu_mw=load,
            excess_mw=(cris - load).named("excess", _SECTION),
        )
    return found


def _all_sides(run: Run) -> list[tuple[_Sides, Figure, Figure, Figure]]:
    """Each interface with the derated CRIS upstream, the load upstream and the load downstream."""
    balances, found = run.once(_balances), []
    for sides in (_Sides(run, interface) for interface in run[Interface].ordered()):
        near, far = ([balances[row.position] for row in side] for side in (sides.upstream, sides.downstream))
        cris = total((one.derated_mw for one in near), MW).named("upstream derated CRIS", _SECTION)
        load = total((one.load_with_lfu_mw for one in near), MW).named("upstream load", _SECTION)
        beyond = total((one.load_with_lfu_mw for one in far), MW).named("downstream load", _SECTION)
        found.append((sides, cris, load, beyond))
    return found


def study(run: Run, round: Round, results: Results) -> Tested:
    tested, interfaces = Tested(), run.once(_all_sides)
    for balance in run.once(_balances).values():
        results.put(balance)
    for sides, cris, load, beyond in interfaces:
        limit, impacts = limit_of(sides.interface), sides.sending(round.asking)
        assert limit is not None
        if kept := sides.sending(round.held):
            cris = cris + total(kept.values(), MW).named("Deliverable MW kept, derated", _SECTION)
        sent = cris + total(impacts.values(), MW)
        flows = Loading(interface_flow_mw(cris, load, beyond), interface_flow_mw(sent, load, beyond), limit)
        room = room_mw(limit, flows.base_flow_mw)
        constraint = Constraint(sides.interface.interface, "", flows.added_mw, room, impacts)
        tested.constraints.append(constraint)
        tested.limits.append(constraint)
        results.put(flows.row(constraint, sides.region))
        _report_cap(sides, flows, sent - load, bool(impacts))
    for one in (one for one in round.asking if one.derated_mw > 0):
        if not any(one in constraint.impacts for constraint in tested.constraints):
            _report_untested(run, one, round, {sides.region for sides, *_ in interfaces})
    if run[Interface].has(Interface.category):
        results.remarks.append("The no-harm tests (OATT 25.7.8.2.14, 25.7.9) need a network case, and were not made.")
    return tested


def _report_untested(run: Run, one: Applicant, round: Round, covered: set[str]) -> None:
    """A project upstream of no interface counts as deliverable. That is safe only if its zone has nothing to send."""
    place = _place(one.row)
    sent = [other.derated_mw for other in (*round.asking, *round.held) if _place(other.row) == place]
    excess = total([*sent, *(row.excess_mw for row in run.once(_balances).values() if _place(row) == place)], MW)
    if (region := run.once(regions)[one.row.zone].text) not in covered:
        message = f"No interface lies within {region}, so nothing tests its projects. Add its interfaces."
        one.row.report(UNTESTED, type(one.row).zone, message)
    elif excess > 0:
        message = (
            f"{one.row.sub_zone or f'Zone {one.row.zone}'} has {excess} more than its load, but is upstream of no "
            "interface, so nothing tests its projects. Add the interface that leaves it."
        )
        one.row.report(UNTESTED, type(one.row).zone, message)


def _place(row: ZoneRow | Project | ExternalRequest) -> tuple[str, str]:
    return row.zone, (row.sub_zone or "").casefold()


def _report_cap(sides: _Sides, flows: Loading, excess_mw: Figure, has_projects: bool) -> None:
    """The load downstream caps the flow, so a zone that is left out can hide an overload."""
    interface, hidden = sides.interface, excess_mw - greater(flows.flow_mw, flows.limit_mw)
    if not sides.downstream:
        message = (
            f"No row of zones lies downstream within {sides.region}, so nothing is displaced and no flow is tested."
        )
        interface.report(UNTESTED, Interface.upstream_zones, f"{message} Add the zones beyond it, or remove it.")
    elif hidden > 0 and sides.unlisted:
        message = (
            f"The flow stops at the {flows.flow_mw} of load downstream, but zones lacks {listed(sides.unlisted)}. "
            f"Their load could add {hidden} to the overload. Add them, with zeros if they have none."
        )
        interface.report(ZONES_MISSING, Interface.upstream_zones, message)
    elif has_projects and flows.before_mw > 0 and not flows.added_mw > 0:
        message = (
            f"This is {flows.before_mw} over its limit and already serves all the load beyond it, so the projects add "
            "no flow and it does not limit them (OATT 25.7.5)."
        )
        interface.report(SATURATED, Interface.interface, message)


def _has_system(run: Run) -> None:
    require_table(run, Interface, why=_OFF_NETWORK)
    for column in (Zone.cris_mw, Zone.load_mw):
        run[Zone].require(column, np.arange(len(run[Zone])), _OFF_NETWORK)
    if len(run[Interface]):
        check_candidates(run, run[Interface].by(Interface.interface), "in interfaces")


@each(Interface)
def _can_be_tested(run: Run, row: Interface) -> None:
    if not (known := [name for zone in run[Zone] for name in (zone.zone, zone.sub_zone) if name]):
        return
    if limit_of(row) is None:
        row.report(CELL_BLANK, Interface.limit_mw, "This interface has no limit. Enter a number in MW.")
    for name in (name for name in row.upstream_zones if name.casefold() not in map(str.casefold, known)):
        message = f"'{name}' is not in zones. Correct it, or add it there.{suggest(name, known)}"
        row.report(REFERENCE_UNKNOWN, Interface.upstream_zones, message)
    if not row.upstream_zones:
        row.report(CELL_BLANK, Interface.upstream_zones, "This names no zone. Enter the zones upstream.")
    if len(cut := _regions_cut(run, row)) > 1:
        message = f"These zones cut through {listed(cut)}, which are tested apart. Give an interface for each."
        row.report(VALUE_RANGE, Interface.upstream_zones, message)


def _is_placed(run: Run, row: Project | ExternalRequest) -> None:
    own = [zone.sub_zone for zone in run[Zone] if zone.zone == row.zone]
    if not own:
        if len(run[Zone]):
            row.report(REFERENCE_UNKNOWN, type(row).zone, f"Zone {row.zone} is not in zones. Add it there.")
    elif own == [None]:
        if row.sub_zone:
            message = f"Zone {row.zone} is not split in zones. Clear this, or split it there."
            row.report(REFERENCE_UNKNOWN, type(row).sub_zone, message)
    elif (row.sub_zone or "").casefold() not in (str(name).casefold() for name in own):
        message = f"Zone {row.zone} is split. Give the sub_zone: {listed([*map(str, own)], 'or')}."
        row.report(REFERENCE_UNKNOWN, type(row).sub_zone, message)


check = checks(_has_system, _can_be_tested, each(Project)(_is_placed), each(ExternalRequest)(_is_placed))
