"""Who withdraws, and who keeps only its Deliverable MW (OATT 25.7.6.2, 25.7.11.1.4.2.4)."""

from collections.abc import Collection, Iterator

from ...core.figure import Figure, lesser
from ...core.findings import Code
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ..allocate.decisions import DECISION_INVALID, Names, refuse_if_both
from ..allocate.tables import DELIVERABLE, WITHDRAW
from .applicants import Applicant, Round, applicants
from .class_year import screen
from .readings import KEPT
from .tables import FIRST_STUDY, ExternalRequest, Project, Settings

KEPT_TOO_MUCH = Code("kept-above-study", "warning", "A project keeps more Deliverable MW than this study finds.")


@rule("OATT 25.7.11.1.4.2.4", MW, KEPT)
def held_mw(deliverable_mw: Figure, tested_mw: Figure) -> Figure:
    """A project that declines its allocation keeps its Deliverable MW, as far as any import limit allows."""
    return lesser(deliverable_mw, tested_mw)


def rows(run: Run) -> Iterator[tuple[str, str, Project | ExternalRequest]]:
    """Each project and request, with its name and its developer's."""
    yield from ((row.project, row.developer, row) for row in run[Project].ordered())
    yield from ((row.request, row.entity, row) for row in run[ExternalRequest].ordered())


def withdrawn(run: Run) -> list[str]:
    return [name for name, _, row in rows(run) if row.decision == WITHDRAW]


def _names(run: Run) -> Names:
    return Names(run[Project].ordered(), run[ExternalRequest].ordered())


def dropped(run: Run) -> list[str]:
    """Those that `--without` names."""
    return sorted(run.once(_names).projects(run.settings(Settings).withdrawn), key=name_order)


def keeping(run: Run) -> list[str]:
    """Those that `--keeping` names."""
    return sorted(run.once(_names).projects(run.settings(Settings).keeping), key=name_order)


def after_decisions(run: Run, gone: Collection[str], keeping: Collection[str] = ()) -> Round:
    """The Class Year without `gone`, and with those that decline their allocation held to their Deliverable MW."""
    left = Round(applicants(run, gone))
    if not (declining := [one for one in left.asking if one.row.decision == DELIVERABLE or one.name in keeping]):
        return left
    first = gone and run.settings(Settings).deliverable_mw_from == FIRST_STUDY
    found = screen(run, Round(applicants(run)) if first else left).deliverable_mw
    by_name = {one.name: mw for one, mw in found.items()}
    kept = {one.name: _chosen_mw(one, by_name[one.name]) for one in declining}
    left = Round(applicants(run, gone, kept))
    return left.holding({one: held_mw(kept[one.name], one.tested_mw) for one in left.asking if one.name in kept})


def _chosen_mw(one: Applicant, found_mw: Figure) -> Figure:
    """The ISO's own figure, where it is given, stands in place of ours."""
    if (given := one.row.deliverable_mw) is None:
        return found_mw
    if given > found_mw:
        message = (
            f"'{one.name}' keeps {given}, but this study finds only {found_mw} deliverable. The other projects were "
            "left that much less room. Check this figure and the limits."
        )
        one.row.report(KEPT_TOO_MUCH, type(one.row).deliverable_mw, message)
    return given


def dropouts_are_known(run: Run) -> None:
    for column in (Settings.withdrawn, Settings.keeping):
        run.once(_names).check(run.settings(Settings), column)
    refuse_if_both(run.settings(Settings), Settings.keeping, keeping(run), [*withdrawn(run), *dropped(run)])


def deliverable_mw_is_within_request(run: Run, row: Project | ExternalRequest) -> None:
    requested = row.requested_cris_mw if isinstance(row, Project) else row.summer_mw
    if row.deliverable_mw is not None and row.deliverable_mw > requested:
        row.report(
            DECISION_INVALID, type(row).deliverable_mw, f"This is more than the {requested} requested. Lower it."
        )
