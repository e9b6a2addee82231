"""Who takes part in the Class Year, and what each decides (OATT 25.7.4, 25.7.6.2, 25.7.11.1.4.2.4)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...core.figure import Figure, constant, lesser
from ...core.findings import Code, suggest
from ...core.names import listed, name_order
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import CELL_UNUSED, KEY_REPEATED, REFERENCE_UNKNOWN
from ...tables.rows import AnyColumn, Row
from .readings import UNDELIVERABLE
from .tables import ACCEPT, DELIVERABLE, WITHDRAW, Deliverable, ExternalRequest, Project, Settings

DECISION_INVALID = Code("decision-invalid", "error", "Deliverable MW are above the request, or two decisions conflict.")
NOT_DELIVERABLE = Code("not-deliverable", "warning", "No upgrade makes a project deliverable, so its CRIS is cut.")
STUDY_OUTDATED = Code("study-outdated", "warning", "A project was studied for other MW than it now requests.")
NAME_SHARED = Code("name-shared", "note", "A name that drops out can be taken in two ways.")
_CHOICES = "OATT 25.7.11.1.4.2.4"


@dataclass(frozen=True, eq=False)
class Participant:
    """A project or a request for External CRIS Rights. The two share costs, and decide, alike."""

    name: str
    row: Project | ExternalRequest
    studied: Deliverable | None
    declines: bool = False
    """Whether it is taken to keep only its Deliverable MW, though its row accepts."""

    @property
    def developer(self) -> str:
        return self.row.developer if isinstance(self.row, Project) else self.row.entity

    @property
    def requested_mw(self) -> Figure:
        return self.row.requested_cris_mw if isinstance(self.row, Project) else self.row.summer_mw

    @property
    def studied_mw(self) -> Figure:
        """The MW that its impacts are for."""
        return self.requested_mw if not self.studied or self.studied.studied_mw is None else self.studied.studied_mw

    @property
    def decision(self) -> str:
        return DELIVERABLE if self.declines else self.row.decision or ACCEPT

    @property
    def max_cost(self) -> Figure | None:
        return self.row.max_cost if self.decision == ACCEPT else None

    @property
    def undeliverable(self) -> bool:
        return self.studied is not None and not self.studied.deliverable_with_upgrades

    @property
    def deliverable_mw(self) -> Figure:
        if self.studied and self.row.deliverable_mw is None:
            return self.studied.deliverable_mw
        return self.row.need(
            type(self.row).deliverable_mw, "to keep Deliverable MW that no study among the inputs gives"
        )

    @property
    def has_deliverable_mw(self) -> bool:
        """Whether it is known to have any that it could keep."""
        return (self.studied is not None or self.row.deliverable_mw is not None) and bool(self.deliverable_mw > 0)

    @property
    def sought_mw(self) -> Figure:
        """The MW that its decision leaves it, before any import limit."""
        if self.decision == WITHDRAW:
            return withdrawn_mw()
        if self.decision == DELIVERABLE:
            return kept_mw(self.deliverable_mw)
        if self.undeliverable:
            return mw_without_enough_upgrades(self.deliverable_mw, self.requested_mw)
        return self.requested_mw


@rule(_CHOICES, MW)
def withdrawn_mw() -> Figure:
    """One that declines both its allocation and its Deliverable MW gets nothing."""
    return constant(0, MW)


@rule("OATT 25.7.6.2, 25.7.11.1.4.2.4", MW)
def kept_mw(deliverable_mw: Figure) -> Figure:
    """One that declines its allocation may keep its Deliverable MW, and pays for no upgrade."""
    return deliverable_mw


@rule("OATT 25.7.4", MW, UNDELIVERABLE)
def mw_without_enough_upgrades(deliverable_mw: Figure, requested_mw: Figure) -> Figure:
    """CRIS at the requested level takes upgrades that make the project deliverable."""
    return lesser(deliverable_mw, requested_mw)


def participants(run: Run) -> dict[str, Participant]:
    """By name, in order."""
    studied = run[Deliverable].by(Deliverable.project)
    rows: dict[str, Project | ExternalRequest] = {
        **run[Project].by(Project.project),
        **run[ExternalRequest].by(ExternalRequest.request),
    }
    return {name: Participant(name, rows[name], studied.get(name)) for name in sorted(rows, key=name_order)}


def developers(run: Run) -> dict[str, str]:
    """Each participant's developer."""
    return {name: one.developer for name, one in participants(run).items()}


class Names:
    """What a name in `--without` stands for: a project or request, or else all with that `name` or developer."""

    def __init__(self, projects: Sequence[Project], requests: Sequence[ExternalRequest]) -> None:
        own = [(row.project, row.project) for row in projects] + [(row.request, row.request) for row in requests]
        titles = [(row.name, row.project) for row in projects if row.name]
        firms = [(row.developer, row.project) for row in projects] + [(row.entity, row.request) for row in requests]
        self._written = [name for name, _ in (*own, *titles, *firms)]
        self._own, self._titles, self._firms = map(_grouped, (own, titles, firms))

    def _meant(self, name: str) -> set[str]:
        key = name.casefold()
        # A company that is set up for a project often bears its name, and has always meant all of its projects.
        return self._own.get(key) or self._firms.get(key, set()) | self._titles.get(key, set())

    def _each(self, names: Iterable[str] | None) -> list[str]:
        """A list pasted from a result, such as `A; B`, stands for its names unless it is a name itself."""
        lists = ([name] if self._meant(name) else name.split(";") for name in names or ())
        return [name.strip() for pasted in lists for name in pasted if name.strip()]

    def projects(self, names: Iterable[str] | None) -> frozenset[str]:
        return frozenset(project for name in self._each(names) for project in self._meant(name))

    def check(self, settings: Row, column: AnyColumn) -> None:
        for name in self._each(settings.data.value(column, 0)):
            meant = self._meant(name)
            if self._own and not meant:
                hint = suggest(name, self._written)
                message = f"'{name}' cannot drop out: there is no such project or developer. Correct the name.{hint}"
                settings.report(REFERENCE_UNKNOWN, column, message)
            elif others := self._firms.get(name.casefold(), set()) - meant:
                message = f"'{name}' is taken as the project, not the developer, so {listed(sorted(others))} will stay."
                settings.report(NAME_SHARED, column, message)
            elif len(meant) > 1 and name.casefold() in self._titles and name.casefold() not in self._own:
                message = f"'{name}' stands for {listed(sorted(meant))}. For one alone, give its `project`."
                settings.report(NAME_SHARED, column, message)


def _grouped(pairs: Iterable[tuple[str, str]]) -> dict[str, set[str]]:
    groups: dict[str, set[str]] = {}
    for name, project in pairs:
        groups.setdefault(name.casefold(), set()).add(project)
    return groups


def names(run: Run) -> Names:
    return Names(run[Project].ordered(), run[ExternalRequest].ordered())


def dropouts_are_known(run: Run) -> None:
    for column in (Settings.without, Settings.keeping, Settings.withdrawn):
        run.once(names).check(run.settings(Settings), column)


@each(ExternalRequest)
def request_has_its_own_name(run: Run, request: ExternalRequest) -> None:
    if request.request.casefold() in map(str.casefold, run[Project].by(Project.project)):
        request.report(KEY_REPEATED, ExternalRequest.request, f"'{request.request}' is also a project. Rename one.")


def deliverable_mw_fit_the_decision(run: Run) -> None:
    by_row = {(type(one.row), one.row.position): one for one in participants(run).values()}

    def within_request(row: Project | ExternalRequest) -> None:
        if (one := by_row.get((type(row), row.position))) is None:
            return
        if (one.decision == DELIVERABLE or row.deliverable_mw is not None) and one.deliverable_mw > one.requested_mw:
            message = f"{one.deliverable_mw} is above the request of {one.requested_mw}. Correct either."
            row.report(DECISION_INVALID, type(row).deliverable_mw, message)

    run[Project].check(within_request)
    run[ExternalRequest].check(within_request)


def refuse_if_both(settings: Row, column: AnyColumn, keeping: Iterable[str], withdrawing: Iterable[str]) -> None:
    if both := sorted(set(keeping).intersection(withdrawing), key=name_order):
        message = f"{listed(both)} cannot both withdraw and keep Deliverable MW. Choose one."
        settings.report(DECISION_INVALID, column, message)


def what_is_kept_is_known(run: Run) -> None:
    settings, named = run.settings(Settings), run.once(names).projects
    keepers, gone = named(settings.keeping), named(settings.without) | named(settings.withdrawn)
    withdrawing = (name for name, one in participants(run).items() if one.decision == WITHDRAW)
    refuse_if_both(settings, Settings.keeping, keepers, gone.union(withdrawing))
    anyone = (settings.exposure or settings.rounds) and settings.dropouts_keep

    def known(row: Project | ExternalRequest) -> None:
        name = row.project if isinstance(row, Project) else row.request
        if (anyone or name in keepers) and name not in gone and (one := everyone[name]).decision == ACCEPT:
            _ = one.deliverable_mw  # Refuses a blank.

    everyone = participants(run)
    run[Project].check(known)
    run[ExternalRequest].check(known)


def study_was_of_these_requests(run: Run) -> None:
    def same_mw(studied: Deliverable) -> None:
        one, mw = everyone.get(studied.project), studied.studied_mw
        if one is None or mw is None:
            return
        # A request may have been cut to its import limit, and one that declines is studied for what it keeps.
        whole = isinstance(one.row, Project) and one.decision == ACCEPT
        if mw > one.requested_mw or (whole and mw < one.requested_mw):
            message = f"'{one.name}' now requests {one.requested_mw}, but its impacts are for {mw}. Study it again."
            studied.report(STUDY_OUTDATED, Deliverable.studied_mw, message)

    everyone = participants(run)
    run[Deliverable].check(same_mw)


def note_left_out(one: Participant) -> None:
    """One note for the row, in place of one for each of its cells."""
    row = one.row
    for column in row.table_columns.values():
        row.data.stored(column, row.position)
    row.report(CELL_UNUSED, row.table_key[0], f"This row is left out of the results, since '{one.name}' drops out.")


def warn_if_undeliverable(one: Participant) -> None:
    if one.studied and one.undeliverable and one.decision != ACCEPT:
        one.studied.unused(Deliverable.deliverable_with_upgrades, "the project declines its allocation")
    elif one.studied and one.undeliverable:
        message = (
            f"No upgrade makes '{one.name}' deliverable, so it gets {one.sought_mw} of the {one.requested_mw} that it "
            "requests, and its bill does not buy the rest (OATT 25.7.4). Give the study a larger candidate."
        )
        one.studied.report(NOT_DELIVERABLE, Deliverable.deliverable_with_upgrades, message)


CHECKS = (
    dropouts_are_known,
    request_has_its_own_name,
    deliverable_mw_fit_the_decision,
    what_is_kept_is_known,
    study_was_of_these_requests,
)
