"""The case and the sheets together: what is monitored, at which limits, and under which contingencies.

Flows are arrays with a row for each element that any study needs, and then one for each interface.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from ....core.findings import Code, Place, Refused
from ....core.names import listed
from ....running.command import Run
from ....running.stages import require_table
from ....tables.codes import KEY_REPEATED, VALUE_RANGE
from ..candidates import check_candidates
from ..constraints import limit_of
from ..tables import HIGHEST_RATE, Interface, Settings
from . import codes
from .case import Case, Floats
from .contingencies import contingencies
from .elements import Elements
from .omissions import report_omissions
from .outages import Outages
from .places import Buses, Places
from .tables import Bus, Contingency, Exchange, ExpansionElement, InterfaceElement, Par, Rating, TccRequest

OPEN_INTERFACE = Code("interface-open", "note", "An interface lists only some of the elements that leave its zones.")


def network(run: Run) -> "Network":
    """Raises `Refused`. Ask for it through `run.once`."""
    if len(run.attachments) > 1:
        names = listed([one.name for one in run.attachments])
        raise Refused(codes.CASE_UNREADABLE.at(Place(run.attachments[1].name), f"A study takes one case, not {names}."))
    case = Case(run.attachments[0], lambda: run.settings(Settings).raw_rating == HIGHEST_RATE)
    require_table(run, Bus, why="to say which buses of the case lie in which zone")
    for naming, named in ((InterfaceElement, Interface), (Exchange, Interface), (TccRequest, ExpansionElement)):
        if len(run[naming]):
            require_table(run, named, why=f"because {naming.table_name} names its rows")
    run.findings.stop_if_refused()
    report_omissions(run, case)
    return Network(run, Places(run, case))


class Network:
    def __init__(self, run: Run, places: Places) -> None:
        self.run, self.places, self.case = run, places, places.case
        self._found = found = Elements(run, places)
        self.ratings, self._live = found.ratings, found.live
        for table in (InterfaceElement, Contingency, Par, ExpansionElement):
            run[table].check(places.branch)
        run[Interface].check(places.upstream)
        run.findings.stop_if_refused()

        monitored, self.interfaces = found.monitored(), run[Interface].ordered()
        members = [self._members(interface) for interface in self.interfaces]
        lost, self.splits = contingencies(run, found, monitored)
        self.ties = [at for at, _ in self._crossing(places.inside, ~places.inside)]
        others = [places.branch(row)[0] for table in (Par, ExpansionElement) for row in run[table]]
        needed = [*monitored, *others, *self.ties, *(at for some in (*members, *lost.values()) for at in some)]
        self.elements = list(dict.fromkeys(needed))
        """The branch in each row. The monitored ones come first."""
        self.row = {branch: row for row, branch in enumerate(self.elements)}
        self.lost = {name: [self.row[at] for at in some] for name, some in lost.items()}
        self.names = [*map(found.name, self.elements), *(interface.interface for interface in self.interfaces)]
        self._sums = np.zeros((len(members), len(self.elements)))
        for row, some in enumerate(members):
            self._sums[row, [self.row[at] for at in some]] = list(some.values())
        self._across: dict[int, Floats] = {}

        limits = {row: found.rating(at) for row, at in enumerate(monitored)}
        found.refuse_unrated([at for row, at in enumerate(monitored) if limits[row] is None])
        limits |= {row: limit_of(one) for row, one in enumerate(self.interfaces, len(self.elements))}
        self.limits = {row: limit for row, limit in limits.items() if limit is not None}
        self.monitored = np.array(list(self.limits), np.intp)
        self.upper = np.full(len(self.names), np.inf)
        self.upper[self.monitored] = [float(limit.value) for limit in self.limits.values()]
        self.two_way = np.arange(len(self.names)) < len(self.elements)
        """An interface is limited only in the direction in which it was given."""
        self._check_names([self.names[row] for row in limits])
        if not (monitored or self.limits):
            message = "Nothing is monitored. Give some buses a Load Zone, or lower least_kv."
            run.findings.add(codes.UNRATED.at(run[Bus].parts[0].place, message))
        run.findings.stop_if_refused()

    def _check_names(self, known: list[str]) -> None:
        uses = Counter(name.casefold() for name in known)
        for row in (row for row in self.ratings.values() if row.element and uses[row.element.casefold()] > 1):
            row.report(KEY_REPEATED, Rating.element, "Another element or an interface has this name. Rename one.")
        check_candidates(self.run, known, "a monitored element or an interface")

    def _crossing(self, near: Buses, far: Buses) -> Iterator[tuple[int, int]]:
        """The branches in service between two sets of buses, each with the sign of a flow from `near` to `far`."""
        for at, branch in enumerate(self.case.branches):
            for sign, (one, other) in ((1, branch.ends), (-1, branch.ends[::-1])):
                if self._live[at] and near[one] and far[other]:
                    yield at, sign

    def _members(self, interface: Interface) -> dict[int, int]:
        """An interface's branches, each with the sign that turns its flow into the interface's."""
        given = (row for row in self.run[InterfaceElement] if row.interface == interface.interface)
        upstream = self.places.upstream(interface)
        crossing = dict(self._crossing(upstream, self.places.inside & ~upstream))
        members = dict(map(self.places.branch, given)) or crossing
        if beside := [self._found.name(at) for at in crossing if at not in members]:
            message = (
                f"Flow on {listed(beside, most=5)} also leaves these zones, but is not among its interface_elements."
            )
            interface.report(OPEN_INTERFACE, Interface.upstream_zones, message)
        if not members:
            fix = "Correct them, or list its interface_elements."
            message = f"No element runs from these zones to the rest of New York. {fix}"
            interface.report(VALUE_RANGE, Interface.upstream_zones, message)
        return members

    def with_interfaces(self, flows: Floats) -> Floats:
        """The elements' rows of `flows`, followed by the interfaces' sums of them."""
        return np.concatenate([flows[: len(self.elements)], self._sums @ flows[: len(self.elements)]])

    def flows(self, injections: Sequence[Mapping[int, float]]) -> Floats:
        """A column of flows for each set of MW by bus."""
        return self.with_interfaces(
            self.case.flows([self.case.branches[at] for at in self.elements], [*map(dict, injections)])
        )

    def across(self, rows: Sequence[int]) -> dict[int, Floats]:
        """For each of `rows`, the flows of 1 MW from its first bus to its second."""
        ends = {row: self.case.branches[self.elements[row]].ends for row in rows if row not in self._across}
        buses = sorted({bus for pair in ends.values() for bus in pair})
        column = dict(zip(buses, self.flows([{bus: 1.0} for bus in buses]).T, strict=True))
        self._across |= {row: column[one] - column[other] for row, (one, other) in ends.items()}
        return {row: self._across[row] for row in rows}

    @cached_property
    def outages(self) -> Outages:
        across = self.across([row for some in self.lost.values() for row in some])
        return Outages(self.lost, across, len(self.names), len(self.elements))
