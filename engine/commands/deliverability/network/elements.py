"""Which elements of the case are monitored, what they are called, and their ratings (OATT 25.7.8.2.6, .7)."""

from ....core.figure import Figure
from ....core.findings import Place
from ....core.names import listed, name_order
from ....core.study import studied
from ....core.units import MW
from ....running.command import Run
from ....tables.codes import KEY_REPEATED
from ..readings import RAW_RATING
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
        if branch.switch and not branch.rating_mw and not (row and row.emergency_mw is not None):
            return False  # Cases seldom rate a breaker.
        ends = list(branch.ends if len(branch.others) == 1 else branch.ends[:1])  # A star point has no real voltage.
        high_enough = least is None or self.case.kv[ends].min() >= float(least.value)
        return bool(self.places.inside[ends].any() and high_enough)

    def rating(self, at: int) -> Figure | None:
        row, in_case = self.ratings.get(at), self.case.branches[at].rating_mw
        if row and row.emergency_mw is not None:
            return row.emergency_mw
        if in_case:
            rests_on = [readings.CASE_RATING, *[RAW_RATING] * self.case.ignores_higher_rates]
            return studied(in_case, 3, MW, "rating", f"read from {self.case.name}", *rests_on)
        if (default := self.run.settings(Settings).default_rating_mw) is not None:
            return default.named("rating", "OATT 25.7.8.2.7", readings=[readings.CASE_RATING])
        return None

    def refuse_unrated(self, some: list[int]) -> None:
        """A case may have no ratings at all, so the elements that have no row of their own share one message."""
        fix = "Give emergency_mw in ratings, mark monitored as no there, or set default_rating_mw."
        for at in (at for at in some if at in self.ratings):
            message = f"The monitored element {self.name(at)} has no rating. {fix}"
            self.ratings[at].report(codes.UNRATED, Rating.emergency_mw, message)
        if names := [self.name(at) for at in some if at not in self.ratings]:
            subject = f"element {names[0]} has" if len(names) == 1 else f"elements {listed(names, most=8)} have"
            self.run.findings.add(codes.UNRATED.at(Place(self.case.name), f"The monitored {subject} no rating. {fix}"))
