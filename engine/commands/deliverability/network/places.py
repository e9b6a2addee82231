"""Finds the buses and elements that the sheets name in the case, and says where each bus lies."""

from collections import defaultdict

import numpy as np
from numpy.typing import NDArray

from ....core.findings import Code, suggest
from ....core.names import listed
from ....core.zones import EXTERNAL, ZONE_NAMES
from ....running.command import Run
from ....tables.codes import REFERENCE_UNKNOWN
from ....tables.rows import AnyColumn, Row, Unreadable
from ..tables import Interface
from . import codes
from .case import Case
from .tables import Bus, Element

UNLISTED = Code("buses-unlisted", "note", "Buses that are not in `buses` were taken to be outside New York.")
Buses = NDArray[np.bool_]


class Places:
    """A method that cannot find what a row names refuses the row, and raises `Unreadable`."""

    def __init__(self, run: Run, case: Case) -> None:
        self.case = case
        self._position = {bus: at for at, bus in enumerate(case.buses)}
        self.zone = np.full(len(case.buses), "", object)
        """Empty outside New York."""
        self.group = np.full(len(case.buses), EXTERNAL, object)
        """The least part that can be named: a sub-zone, else a zone; outside New York, a Control Area."""
        self._between: dict[tuple[str, str], list[tuple[int, int]]] = defaultdict(list)
        for at, branch in enumerate(case.branches):
            for other in branch.others:
                self._between[case.buses[branch.ends[0]], other].append((at, 1))
                if len(branch.others) == 1:
                    self._between[other, case.buses[branch.ends[0]]].append((at, -1))
        used = (case.capacity_mw > 0) | (case.load_mw != 0)
        used[[end for branch in case.branches if branch.in_service for end in branch.ends]] = True
        run[Bus].check(lambda row: self._place(row, used))
        for branch in case.branches:
            if len(branch.others) > 1:  # A star point lies with its windings.
                winding, star = branch.ends
                self.zone[star], self.group[star] = self.zone[winding], self.group[winding]
        self.inside: Buses = self.zone != ""
        given = run[Bus].by(Bus.bus)
        if unlisted := [at for at, bus in enumerate(case.buses) if bus.isdecimal() and bus not in given]:
            message = (
                f"The buses of the case that are not listed here ({len(unlisted):,}, with "
                f"{case.load_mw[unlisted].sum():,.1f} MW of load and {case.capacity_mw[unlisted].sum():,.1f} MW of "
                "capacity) count as outside New York."
            )
            run.findings.add(UNLISTED.at(run[Bus].parts[0].place, message))

    def _place(self, row: Bus, used: Buses) -> None:
        at, inside = self._number(row, Bus.bus), row.zone in ZONE_NAMES
        if inside and used[at] and not self.case.connected[at]:
            message = (
                f"Bus {row.bus} lies in an island, cut off from the main network. "
                "Connect it in the case, or remove this row."
            )
            row.report(codes.ISLAND, Bus.bus, message)
        self.zone[at] = row.zone if inside else ""
        self.group[at] = (row.sub_zone or row.zone) if inside else (row.control_area or EXTERNAL)

    def _number(self, row: Row, column: AnyColumn) -> int:
        number = row.need(column, "on a network")
        if (at := self._position.get(number)) is None:
            row.refuse(
                codes.BUS_UNKNOWN, column, f"{self.case.name} has no bus {number}. Give the number of a bus in it."
            )
        return at

    def bus(self, row: Row, column: AnyColumn) -> int:
        if not self.case.connected[at := self._number(row, column)]:
            row.refuse(
                codes.ISLAND,
                column,
                f"Bus {self.case.buses[at]} is cut off from the main network. Choose another, or connect it.",
            )
        return at

    def branch(self, row: Element) -> tuple[int, int]:
        """The position of a row's element, with -1 if the row gives its ends the other way round, else 1."""
        for column in (Element.from_bus, Element.to_bus):
            self._number(row, column)
        found = self._between.get((row.from_bus, row.to_bus), [])
        circuits = [self.case.branches[at].circuit for at, _ in found]
        fitting = [
            one
            for one, circuit in zip(found, circuits, strict=True)
            if (row.circuit or circuit).casefold() == circuit.casefold()
        ]
        if len(fitting) == 1:
            return fitting[0]
        between = f"between buses {row.from_bus} and {row.to_bus}"
        if found:
            row.report(
                codes.ELEMENT_UNKNOWN,
                Element.circuit,
                f"The circuits {between} are {listed(circuits)}. Give one of them.",
            )
        else:
            row.report(
                codes.ELEMENT_UNKNOWN, Element.to_bus, f"{self.case.name} has no element {between}. Correct them."
            )
        raise Unreadable

    def named(self, name: str) -> Buses:
        """The buses of a zone, sub-zone or Control Area."""
        if name.casefold() == EXTERNAL:
            return ~self.inside & self.case.connected
        groups = [group for group in set(self.group) if group.casefold() == name.casefold()]
        found: Buses = ((self.zone == name) | np.isin(self.group, groups)) & self.case.connected
        return found

    def upstream(self, interface: Interface) -> Buses:
        sides = {name: self.named(name) for name in interface.upstream_zones}
        for name in [name for name, buses in sides.items() if not buses.any()] if sides else [""]:
            message = f"No bus lies in '{name}'. Correct it, or add it to buses.{suggest(name, set(self.group))}"
            interface.refuse(REFERENCE_UNKNOWN, Interface.upstream_zones, message)
        found: Buses = np.logical_or.reduce(list(sides.values()))
        return found


def pro_rata(weights: NDArray[np.float64], buses: Buses) -> dict[int, float]:
    """1 MW spread over some buses by their weights; nothing if they have none."""
    at = np.flatnonzero(buses & (weights > 0))
    return dict(zip(at.tolist(), (weights[at] / weights[at].sum()).tolist(), strict=True))
