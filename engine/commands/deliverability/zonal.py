"""The generation-to-generation test on zones and interface limits alone (OATT 25.7.8.2.13)."""

from collections.abc import Collection, Sequence

from ...core.figure import Figure, greater, lesser, total
from ...core.names import listed
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from . import outputs
from .applicants import Applicant, derated_mw, load_with_lfu_mw, regions
from .constraints import Constraint, flow_figures, limit_of
from .network.notes import UNTESTED
from .notes import FLOW, ROOM
from .tables import Interface, Zone

_SECTION = "OATT 25.7.8.2.13"
_OFF_NETWORK = "unless a network case is given"


@rule(_SECTION, MW, FLOW)
def interface_flow_mw(upstream_mw: Figure, upstream_load_mw: Figure, downstream_mw: Figure) -> Figure:
    """The excess upstream displaces generation downstream, as far as there is any."""
    return lesser(upstream_mw - upstream_load_mw, downstream_mw)


@rule(_SECTION, MW, ROOM)
def room_mw(limit_mw: Figure, base_flow_mw: Figure) -> Figure:
    """What the existing system leaves of a limit."""
    return greater(limit_mw - base_flow_mw, 0)


def is_upstream(upstream: Collection[str], zone: str, sub_zone: str | None) -> bool:
    return zone in upstream or (sub_zone or "").casefold() in map(str.casefold, upstream)


def regions_cut(run: Run, interface: Interface) -> list[str]:
    """The Capacity Regions that have a row of `zones` on each side of an interface."""
    region = run.once(regions)
    sides: dict[str, set[bool]] = {}
    for row in run[Zone]:
        upstream = is_upstream(interface.upstream_zones, row.zone, row.sub_zone)
        sides.setdefault(region[row.zone].text, set()).add(upstream)
    return [name for name, found in sides.items() if len(found) == 2]


def _existing(run: Run) -> list[tuple[Zone, Figure, Figure]]:
    """Each zone with its derated CRIS and its load."""
    return [
        (
            row,
            derated_mw(row.need(Zone.cris_mw, _OFF_NETWORK), row.ucdf),
            load_with_lfu_mw(row.need(Zone.load_mw, _OFF_NETWORK), row.lfu),
        )
        for row in run[Zone].ordered()
    ]


def study(run: Run, tested: Sequence[Applicant], results: Results) -> list[Constraint]:
    region_of, constraints, covered = run.once(regions), [], set()
    for interface in run[Interface].ordered():
        names = interface.upstream_zones
        inside = [row.zone for row in run[Zone].ordered() if is_upstream(names, row.zone, row.sub_zone)]
        region = next(iter(regions_cut(run, interface)), region_of[inside[-1]].text)
        covered.add(region)
        sides: dict[bool, list[tuple[Zone, Figure, Figure]]] = {True: [], False: []}
        for one in run.once(_existing):
            if region_of[one[0].zone].text == region:
                sides[is_upstream(names, one[0].zone, one[0].sub_zone)].append(one)
        if not sides[False]:
            message = f"No row of zones lies downstream within {region}, so nothing is displaced and no flow is tested."
            interface.report(UNTESTED, Interface.upstream_zones, f"{message} Add the zones beyond it, or remove it.")
        cris = total((mw for _, mw, _ in sides[True]), MW).named("upstream derated CRIS", _SECTION)
        load = total((mw for _, _, mw in sides[True]), MW).named("upstream load", _SECTION)
        downstream = total((mw for _, mw, _ in sides[False]), MW).named("downstream derated CRIS", _SECTION)
        impacts = {
            one: one.derated_mw
            for one in tested
            if region_of[one.row.zone].text == region
            and is_upstream(names, one.row.zone, one.row.sub_zone)
            and one.derated_mw > 0
        }
        limit = limit_of(interface)
        assert limit is not None
        base = interface_flow_mw(cris, load, downstream)
        figures = flow_figures(base, interface_flow_mw(cris + total(impacts.values(), MW), load, downstream), limit)
        constraints.append(
            Constraint(interface.interface, "", figures["added_overload_mw"], room_mw(limit, base), impacts)
        )
        row = {"constraint": interface.interface, "capacity_region": region, "bottled_mw": constraints[-1].bottled_mw}
        results.add(outputs.CONSTRAINTS, row | figures)
    if bare := sorted({region_of[one.row.zone].text for one in tested} - covered):
        results.remarks.append(f"No interface was given within {listed(bare)}, so nothing limits the projects there.")
    if run[Interface].filled(Interface.category).any():
        results.remarks.append("The no-harm tests (OATT 25.7.8.2.14, 25.7.9) need a network case, and were not made.")
    return constraints
