"""Which elements of the case are monitored, what they are called, and their ratings (OATT 25.7.8.2.6, .7)."""

from ....core.figure import Figure
from ....core.findings import Place
from ....core.names import name_order
from ....core.study import studied
from ....core.units import MW
from ....running.command import Run
from ....tables.codes import KEY_REPEATED
from ..tables import Settings
from . import codes, readings
from .places import Places
from .tables import Rating


class Elements:
    """An element is known by its position among the case's branches."""

    def __init__(self, run: Run, places: Places) -> None:
        self.run, self.places, self.case = run, places, places.case
        self.ratings: dict[int, Rating] = {}
        run[Rating].check(self._rate)
        self.live = [one.in_service and bool(self.case.connected[one.ends[0]]) for one in self.case.branches]

    def _rate(self, row: Rating) -> None:
        if (first := self.ratings.setdefault(self.places.branch(row)[0], row)) is not row:
            message = f"This is the element of {first.place(Rating.from_bus)}. Remove one."
            row.report(KEY_REPEATED, Rating.from_bus, message)

    def name(self, at: int) -> str:
        if (row := self.ratings.get(at)) and row.element:
            return row.element
        branch = self.case.branches[at]
        buses = [self.case.buses[branch.ends[0]], *branch.others]
        # The lower number first, so that a name does not depend on the order in the case.
        ends = "-".join(sorted(buses, key=lambda bus: (len(bus), bus)) if len(buses) == 2 else buses)
        return ends + f" #{branch.circuit}" * (branch.circuit != "1")

    def monitored(self) -> list[int]:
        """In order of their buses, so that ties between equal loadings fall alike in every format of case."""
        found = [at for at, live in enumerate(self.live) if live and self._is_monitored(at)]
        return sorted(found, key=lambda at: name_order(self.name(at)))

    def _is_monitored(self, at: int) -> bool:
        if (row := self.ratings.get(at)) and row.monitored is not None:
            return row.monitored
        branch, least = self.case.branches[at], self.run.settings(Settings).least_kv
        ends = list(branch.ends if len(branch.others) == 1 else branch.ends[:1])  # A star point has no real voltage.
        high_enough = least is None or self.case.kv[ends].min() >= float(least.value)
        return bool(self.places.inside[ends].any() and high_enough)

    def rating(self, at: int) -> Figure | None:
        """Refuses an element that has none."""
        row, in_case = self.ratings.get(at), self.case.branches[at].rating_mw
        if row and row.emergency_mw is not None:
            return row.emergency_mw
        if in_case:
            return studied(in_case, 3, MW, "rating", f"read from {self.case.name}", readings.CASE_RATING)
        if (default := self.run.settings(Settings).default_rating_mw) is not None:
            return default.named("rating", "OATT 25.7.8.2.7", readings=[readings.CASE_RATING])
        fix = "Give its emergency_mw in ratings, mark it not monitored there, or set default_rating_mw."
        place = row.place(Rating.emergency_mw) if row else Place(self.case.name)
        self.run.findings.add(codes.UNRATED.at(place, f"The monitored element {self.name(at)} has no rating. {fix}"))
        return None
