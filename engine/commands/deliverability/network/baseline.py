"""The existing system on the network, and each region's balance (OATT 25.7.8.2.3, .4, .10, .11).

A dispatch is the MW of each source. Flows are linear in it, so one matrix serves every shift.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from ....core.findings import Code, Refused
from ....core.zones import ZONE_NAMES
from ....running.command import Run
from ....tables.codes import REFERENCE_UNKNOWN, VALUE_RANGE
from ..applicants import Applicant, regions
from ..tables import ExternalRequest, Project, Zone
from . import codes
from .case import Floats
from .model import network
from .places import Buses, pro_rata
from .tables import Generator, Import

Source = tuple[str, str] | int | None
"""The existing generators of a zone's group of buses; one bus; or None, for what makes up a short region."""
Dispatch = dict[Source, float]
_TOLERANCE_MW = 1e-6
_MOST_OF_A_ZONE = 0.9
"""CRIS is often a little below a case's capacity. Much less is more likely one owner's units than the zone's."""
BUS_DISAGREES = Code("bus-disagrees", "warning", "A row's zone or sub-zone is not that of its bus.")
CAPACITY_UNKNOWN = Code("capacity-unknown", "warning", "A case gives a generator's output, but not its capacity.")
GENERATORS_MISSING = Code("generators-missing", "warning", "`generators` holds much less of a zone than the case does.")


class Baseline:
    """Ask for it through `run.once`. Raises `Refused`."""

    def __init__(self, run: Run) -> None:
        self.run, self.network = run, run.once(network)
        places, case = self.network.places, self.network.case
        self.places = places
        self._region_of = {zone: region.text for zone, region in run.once(regions).items()}
        self.region = np.array([self._region_of.get(zone, "") for zone in places.zone], object)
        self.ucap_mw, self.load_mw, self._exported_mw = (np.zeros(len(case.buses)) for _ in range(3))
        self._covered = np.zeros(len(case.buses), bool)
        self._check_buses()
        run[Zone].check(self._spread)
        if (bare := places.inside & case.connected & ~self._covered).any():
            at = int(bare.argmax())
            message = f"Bus {case.buses[at]} lies in {places.group[at]}, which has no row here. Add one."
            run.findings.add(REFERENCE_UNKNOWN.at(run[Zone].parts[0].place, message))
        run.findings.stop_if_refused()
        self.imports = [(row, places.bus(row, Import.bus)) for row in run[Import].ordered()]
        groups = sorted(set(zip(places.zone[places.inside], places.group[places.inside], strict=True)))
        self.groups: dict[tuple[str, str], Buses] = {
            key: (places.zone == key[0]) & (places.group == key[1]) for key in groups
        }
        self.capacity_mw = {key: float(self.ucap_mw[buses].sum()) for key, buses in self.groups.items()}
        self.demand_mw = {name: float(self.load_mw[self.region == name].sum()) for name in self._region_of.values()}
        """Each region's load with LFU, less its imports."""
        for row, _ in self.imports:
            self.demand_mw[self._region_of[row.zone]] -= float(row.mw.value)
        self.outside: Buses = ~places.inside & case.connected
        self._backstop = self._find_backstop()

    def _check_buses(self) -> None:
        places = self.places

        def project(row: Project) -> None:
            if (zone := places.zone[at := places.bus(row, Project.bus)]) != row.zone:
                lies = f"in zone {zone}" if zone else "outside New York"
                message = (
                    f"Bus {places.case.buses[at]} lies {lies}, not in zone {row.zone}. Correct the bus or the zone."
                )
                row.report(codes.BUS_UNKNOWN, Project.bus, message)

        def agrees(row: Project | ExternalRequest) -> None:
            at = places.bus(row, type(row).bus)
            if not places.inside[at]:
                return
            if isinstance(row, ExternalRequest) and places.zone[at] != row.zone:
                row.report(BUS_DISAGREES, type(row).zone, f"Its bus lies in zone {places.zone[at]}. Correct either.")
            elif row.sub_zone and row.sub_zone.casefold() != places.group[at].casefold():
                message = f"Its bus lies in {places.group[at]}, and it was tested there. Correct either."
                row.report(BUS_DISAGREES, type(row).sub_zone, message)

        def generator(row: Generator) -> None:
            if not places.inside[places.bus(row, Generator.bus)]:
                row.report(
                    codes.BUS_UNKNOWN, Generator.bus, "This bus is outside New York. Enter it in imports instead."
                )
            if row.export_bus and places.inside[places.bus(row, Generator.export_bus)]:
                row.report(codes.BUS_UNKNOWN, Generator.export_bus, "This bus is in New York. Give one outside it.")

        self.run[Project].check(project, agrees)
        self.run[Generator].check(generator)
        self.run[ExternalRequest].check(agrees)
        self.run[Import].check(lambda row: places.bus(row, Import.bus))
        self.run.findings.stop_if_refused()

    def _spread(self, row: Zone) -> None:
        places, case = self.places, self.places.case
        buses = places.named(row.zone) & places.named(row.sub_zone or row.zone) & places.inside
        if row.sub_zone and not buses.any():
            message = f"No bus of zone {row.zone} lies in '{row.sub_zone}'. Correct it, or give it to some in buses."
            row.report(REFERENCE_UNKNOWN, Zone.sub_zone, message)
            return
        self._covered |= buses
        units = [unit for unit in self.run[Generator].ordered() if buses[places.bus(unit, Generator.bus)]]
        if units and row.cris_mw is not None:
            row.report(
                VALUE_RANGE, Zone.cris_mw, "generators gives this zone's CRIS. Leave this blank, or remove them."
            )
        listed_mw, case_mw = float(sum(unit.cris_mw.value for unit in units)), case.capacity_mw[buses].sum()
        if units and listed_mw < _MOST_OF_A_ZONE * case_mw:
            message = (
                f"The generators listed in {row.sub_zone or f'zone {row.zone}'} have {listed_mw:,.1f} MW of CRIS, and "
                f"replace the case's {case_mw:,.1f} MW there. List them all, or none."
            )
            units[0].report(GENERATORS_MISSING, Generator.cris_mw, message)
        if not units and row.cris_mw is None and case.capacity_unknown[buses].any():
            message = (
                "The case gives no capacity for some generators here, so their output stands in for their CRIS, which "
                "can overstate the room. Give cris_mw, or list the generators."
            )
            row.report(CAPACITY_UNKNOWN, Zone.cris_mw, message)
        for unit in units:
            mw = float(unit.cris_mw.value * (1 - (row.ucdf if unit.ucdf is None else unit.ucdf).value))
            (self._exported_mw if unit.export_bus else self.ucap_mw)[places.bus(unit, Generator.bus)] += mw
            if unit.export_bus:
                self._exported_mw[places.bus(unit, Generator.export_bus)] -= mw
        for column, given, shape, factor, target, what in (
            (Zone.cris_mw, row.cris_mw, case.capacity_mw * (not units), 1 - row.ucdf.value, self.ucap_mw, "generators"),
            (Zone.load_mw, row.load_mw, case.load_mw, 1 + row.lfu.value, self.load_mw, "loads"),
        ):
            in_case = shape[buses].sum()
            if given is not None and given.value and in_case <= 0 and not (units and column is Zone.cris_mw):
                message = (
                    f"The case has no {what} on this zone's buses, so these MW have no place. "
                    "Correct buses, or enter 0."
                )
                row.report(VALUE_RANGE, column, message)
            scale = 1 if given is None else float(given.value) / in_case if in_case > 0 else 0
            target[buses] += shape[buses] * scale * float(factor)

    def keys(self, region: str) -> list[tuple[str, str]]:
        return [key for key in self.groups if self._region_of[key[0]] == region]

    def region_of(self, zone: str) -> str:
        return self._region_of[zone]

    def _find_backstop(self) -> dict[int, float]:
        """Where a short region's missing MW come from."""
        if outside := pro_rata(self.places.case.dispatch_mw, self.outside):
            return outside
        spare = np.zeros(len(self.ucap_mw))
        short = {"load outside New York": float(self.places.case.load_mw[self.outside].sum())}
        for region, demand in self.demand_mw.items():
            capacity = self.ucap_mw[buses := self.region == region].sum()
            short[region] = max(demand - capacity, 0)
            spare[buses] = self.ucap_mw[buses] * max(1 - demand / capacity, 0) if capacity else 0
        if sum(short.values()) > spare.sum() + _TOLERANCE_MW:
            lacking = ", ".join(f"{name} {mw:,.1f} MW" for name, mw in short.items() if mw > 0)
            message = (
                f"Load exceeds derated CRIS ({lacking}), the other regions have only {spare.sum():,.1f} MW to spare, "
                "and the case has no generators outside New York. Add CRIS or imports."
            )
            raise Refused(codes.INFEASIBLE.at(self.run[Zone].parts[0].place, message))
        return pro_rata(spare, self.places.inside)

    def bus(self, one: Applicant) -> int:
        return self.places.bus(one.row, type(one.row).bus)

    def share(self, keys: Sequence[tuple[str, str]], mw: float) -> Dispatch:
        """Some groups' generators sharing `mw` pro rata; the backstop, if they have none."""
        capacity = sum(self.capacity_mw[key] for key in keys)
        return {key: mw * self.capacity_mw[key] / capacity for key in keys} if capacity else {None: mw}

    def serve(self, keys: Sequence[tuple[str, str]], mw: float) -> Dispatch:
        """Some groups' generators serving `mw` as far as they can. The backstop makes up or takes the rest."""
        own = min(max(mw, 0), sum(self.capacity_mw[key] for key in keys))
        return self.share(keys, own) | {None: mw - own}

    def balanced(self, *but: str) -> list[Dispatch]:
        """Every region serving its own demand, but for those named."""
        return [self.serve(self.keys(region), mw) for region, mw in self.demand_mw.items() if region not in but]

    @cached_property
    def _columns(self) -> tuple[Floats, dict[Source, Floats]]:
        """The flows of everything that is never dispatched, and those of 1 MW from each source."""
        case = self.places.case
        fixed = self._exported_mw - self.load_mw - case.load_mw * self.outside
        for row, bus in self.imports:
            fixed[bus] += float(row.mw.value)
        sources: dict[Source, Mapping[int, float]] = {None: self._backstop}
        sources |= {key: pro_rata(self.ucap_mw, buses) for key, buses in self.groups.items()}
        buses = [self.places.bus(row, Project.bus) for row in self.run[Project]]
        buses += [self.places.bus(row, ExternalRequest.bus) for row in self.run[ExternalRequest]]
        buses += [bus for _, bus in self.imports]
        sources |= {bus: {bus: 1.0} for bus in sorted(buses)}
        flows = self.network.flows([{at: float(fixed[at]) for at in np.flatnonzero(fixed).tolist()}, *sources.values()])
        columns = dict(zip(sources, flows.T[1:], strict=True))
        shifted = case.fixed_flows([case.branches[at] for at in self.network.elements], [])[0]
        outside_mw = float(case.load_mw[self.outside].sum())
        return flows[:, 0] + self.network.with_interfaces(shifted) + outside_mw * columns[None], columns

    def moved(self, *dispatches: Mapping[Source, float]) -> Floats:
        """The flows that some MW cause."""
        columns = self._columns[1]
        return sum(
            (mw * columns[source] for one in dispatches for source, mw in one.items()), np.zeros_like(columns[None])
        )

    def flows(self, *dispatches: Mapping[Source, float]) -> Floats:
        """The flows of a whole dispatch, which must serve every region's demand."""
        return self._columns[0] + self.moved(*dispatches)


def label(keys: Sequence[tuple[str, str]]) -> str:
    """`A B`, or `Astoria; Greenwood`, as `upstream_zones` would give them."""
    names = list(dict.fromkeys(group for _, group in keys))
    return (" " if all(name in ZONE_NAMES for name in names) else "; ").join(names)
