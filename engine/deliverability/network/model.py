"""The case and the sheets together: what is monitored, at which limits, and under which contingencies.

Flows are arrays with a row for each element that any study needs, and then one for each interface.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from ...core.figure import Figure
from ...core.findings import Place, Refused
from ...core.names import listed, name_order
from ...core.study import studied
from ...core.units import MW
from ...sheets.codes import KEY_REPEATED, VALUE_RANGE
from ...sheets.command import Run
from ...sheets.runner import require_table
from ..checks import check_candidates
from ..constraints import limit_of
from ..tables import Interface, Settings
from . import notes
from .case import Case, Floats
from .outages import Outages, components
from .places import Places
from .tables import Bus, Contingency, ExpansionElement, InterfaceElement, Par, Rating

_BUSES_NAMED = 8


def network(run: Run) -> "Network":
    """Raises `Refused`. Ask for it through `run.once`."""
    if len(run.attachments) > 1:
        names = listed([one.name for one in run.attachments])
        raise Refused(notes.CASE_UNREADABLE.at(Place(run.attachments[1].name), f"A study takes one case, not {names}."))
    case = Case(run.attachments[0])
    require_table(run, Bus, why="to say which buses of the case lie in which zone")
    run.findings.stop_if_refused()
    return Network(run, Places(run, case))


class Network:
    def __init__(self, run: Run, places: Places) -> None:
        self.run, self.places, self.case = run, places, places.case
        self.ratings: dict[int, Rating] = {}
        run[Rating].check(self._rate)
        for table in (InterfaceElement, Contingency, Par, ExpansionElement):
            run[table].check(places.branch)
        run[Interface].check(places.upstream)
        run.findings.stop_if_refused()
        self._live = [b.in_service and bool(self.case.connected[b.ends[0]]) for b in self.case.branches]
        monitored = [at for at in range(len(self._live)) if self._live[at] and self._is_monitored(at)]
        self.interfaces = run[Interface].ordered()
        members = [self._members(interface) for interface in self.interfaces]
        lost = self._contingencies(monitored)
        self.ties = [
            at for at, b in enumerate(self.case.branches) if self._live[at] and places.inside[list(b.ends)].sum() == 1
        ]
        others = [places.branch(row)[0] for table in (Par, ExpansionElement) for row in run[table]]
        needed = [*monitored, *others, *self.ties, *(at for some in (*members, *lost.values()) for at in some)]
        self.elements = list(dict.fromkeys(needed))
        """The branch in each row. The monitored ones come first."""
        self.row = {branch: row for row, branch in enumerate(self.elements)}
        self.lost = {name: [self.row[at] for at in some] for name, some in lost.items()}
        self._sums = np.zeros((len(members), len(self.elements)))
        for row, some in enumerate(members):
            self._sums[row, [self.row[at] for at in some]] = list(some.values())
        self.names = [*map(self._name, self.elements), *(interface.interface for interface in self.interfaces)]
        self._limits = {row: self._rating(at) for row, at in enumerate(monitored)}
        self._limits |= {row: limit_of(one) for row, one in enumerate(self.interfaces, len(self.elements))}
        self.monitored = np.array([row for row, limit in self._limits.items() if limit is not None], np.intp)
        self.upper = np.full(len(self.names), np.inf)
        self.upper[self.monitored] = [float(self.limit(row).value) for row in self.monitored]
        self.two_way = np.arange(len(self.names)) < len(self.elements)
        """An interface is limited only in the direction in which it was given."""
        self._across: dict[int, Floats] = {}
        self._check_names()

    def _rate(self, row: Rating) -> None:
        if (first := self.ratings.setdefault(self.places.branch(row)[0], row)) is not row:
            row.report(
                KEY_REPEATED, Rating.from_bus, f"This is the element of {first.place(Rating.from_bus)}. Remove one."
            )

    def _check_names(self) -> None:
        known = [self.names[row] for row in self.monitored if self.two_way[row]] + self.names[len(self.elements) :]
        folded = [name.casefold() for name in known]
        for row in (row for row in self.ratings.values() if row.element and folded.count(row.element.casefold()) > 1):
            row.report(KEY_REPEATED, Rating.element, "Another element or an interface has this name. Rename one.")
        check_candidates(self.run, known, "a monitored element or an interface")
        if not len(self.monitored):
            message = "Nothing is monitored. Give some buses a Load Zone, or lower least_kv."
            self.run.findings.add(notes.UNRATED.at(self.run[Bus].parts[0].place, message))
        self.run.findings.stop_if_refused()

    def _name(self, at: int) -> str:
        if (row := self.ratings.get(at)) and row.element:
            return row.element
        branch = self.case.branches[at]
        buses = [self.case.buses[branch.ends[0]], *branch.others]
        # The lower number first, so that a name does not depend on the order in the case.
        ends = "-".join(sorted(buses, key=lambda bus: (len(bus), bus)) if len(buses) == 2 else buses)
        return ends + f" #{branch.circuit}" * (branch.circuit != "1")

    def _is_monitored(self, at: int) -> bool:
        if (row := self.ratings.get(at)) and row.monitored is not None:
            return row.monitored
        branch, least = self.case.branches[at], self.run.settings(Settings).least_kv
        ends = list(branch.ends if len(branch.others) == 1 else branch.ends[:1])
        return bool(
            self.places.inside[ends].any() and (least is None or self.case.kv[ends].min() >= float(least.value))
        )

    def _rating(self, at: int) -> Figure | None:
        row, in_case = self.ratings.get(at), self.case.branches[at].rating_mw
        if row and row.emergency_mw is not None:
            return row.emergency_mw
        if in_case:
            return studied(in_case, 3, MW, "rating", f"read from {self.case.name}", notes.CASE_RATING)
        if (default := self.run.settings(Settings).default_rating_mw) is not None:
            return default.named("rating", "OATT 25.7.8.2.7", readings=[notes.CASE_RATING])
        fix = "Give its emergency_mw in ratings, mark it not monitored there, or set default_rating_mw."
        place = row.place(Rating.emergency_mw) if row else Place(self.case.name)
        self.run.findings.add(notes.UNRATED.at(place, f"The monitored element {self._name(at)} has no rating. {fix}"))
        return None

    def _members(self, interface: Interface) -> dict[int, int]:
        """An interface's branches, each with the sign that turns its flow into the interface's."""
        given = (row for row in self.run[InterfaceElement] if row.interface == interface.interface)
        if members := dict(map(self.places.branch, given)):
            return members
        upstream = self.places.upstream(interface)
        beyond = self.places.inside & ~upstream
        for at, branch in enumerate(self.case.branches):
            for sign, (one, other) in ((1, branch.ends), (-1, branch.ends[::-1])):
                members |= {at: sign} if self._live[at] and upstream[one] and beyond[other] else {}
        if not members:
            message = (
                "No element runs from these zones to the rest of New York. "
                "Correct them, or list its interface_elements."
            )
            interface.report(VALUE_RANGE, Interface.upstream_zones, message)
        return members

    def _contingencies(self, monitored: list[int]) -> dict[str, list[int]]:
        """The branches lost in each contingency that leaves the network whole. The others go into `splits`."""
        rows = {row.contingency: row for row in reversed(self.run[Contingency].ordered())}
        lost: dict[str, dict[int, None]] = {name: {} for name in rows} or {
            self._name(at): {at: None} for at in monitored
        }
        for row in self.run[Contingency].ordered():
            at = self.places.branch(row)[0]
            lost[row.contingency] |= {at: None} if self._live[at] else {}
        lost = {name: lost[name] for name in sorted(lost, key=name_order) if lost[name]}
        self.splits: dict[str, str] = {}
        for name, cut in zip(lost, components(self.case, lost.values()), strict=True):
            if buses := [self.case.buses[at] for at in np.flatnonzero(cut) if self.case.buses[at].isdecimal()]:
                more = [f"{len(buses) - _BUSES_NAMED:,} more"] * (len(buses) > _BUSES_NAMED)
                self.splits[name] = listed([*buses[:_BUSES_NAMED], *more])
                if rows:
                    message = f"'{name}' splits the network, cutting off bus {self.splits[name]}. It was not tested."
                    rows[name].report(notes.SPLIT, Contingency.contingency, message)
        if self.splits and not rows:
            message = (
                f"Outages that split the network were not tested ({len(self.splits):,}): see untested_contingencies."
            )
            self.run.findings.add(notes.SPLIT_RADIAL.at(Place(self.case.name), message))
        return {name: list(some) for name, some in lost.items() if name not in self.splits}

    def limit(self, row: int) -> Figure:
        limit = self._limits[row]
        assert limit is not None
        return limit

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
