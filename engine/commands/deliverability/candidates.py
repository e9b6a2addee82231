"""What a candidate upgrade gives each constraint, and the checks of its row."""

from collections.abc import Collection

from ...core.figure import Figure, greater
from ...core.findings import suggest
from ...running.command import Run
from ...tables.codes import REFERENCE_UNKNOWN
from .constraints import Constraint
from .tables import Candidate


def spare_mw(candidate: Candidate) -> Figure:
    """Its size, less what earlier Class Years use."""
    used = candidate.funded_mw
    return candidate.mw if used is None else (candidate.mw - used).named("spare MW", "OATT 25.7.12.6")


def earlier_funding_fits(run: Run) -> None:
    run[Candidate].require_together(Candidate.funded_cost, Candidate.funded_mw)
    run[Candidate].refuse_disorder(Candidate.funded_mw, Candidate.mw)


def relief_mw(candidate: Candidate, constraint: Constraint) -> Figure | None:
    """What a candidate gives a constraint: by naming it, or by naming the element that sets its transfer capability."""
    names = {name.casefold() for name in candidate.constraints}
    ways = [spare_mw(candidate)] if constraint.name.casefold() in names else []
    if constraint.through and constraint.through[0].casefold() in names:
        ways.append((spare_mw(candidate) * constraint.through[1]).named("transfer capability restored", "OATT 25.7.9"))
    return greater(*ways) if len(ways) > 1 else next(iter(ways), None)


def check_candidates(run: Run, known: Collection[str], what: str) -> None:
    """Each candidate names only constraints that the study has."""
    folded = {name.casefold() for name in known}

    def one(candidate: Candidate) -> None:
        for name in (name for name in candidate.constraints if name.casefold() not in folded):
            message = f"'{name}' is not {what}. Correct it; part several with semicolons.{suggest(name, known)}"
            candidate.report(REFERENCE_UNKNOWN, Candidate.constraints, message)

    run[Candidate].check(one)
