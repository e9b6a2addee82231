"""Checks the candidate upgrades against the constraints that a study has."""

from collections.abc import Collection

from ...core.findings import suggest
from ...running.command import Run
from ...tables.codes import REFERENCE_UNKNOWN
from .tables import Candidate


def check_candidates(run: Run, known: Collection[str], what: str) -> None:
    folded = {name.casefold() for name in known}

    def one(candidate: Candidate) -> None:
        for name in (name for name in candidate.constraints if name.casefold() not in folded):
            message = f"'{name}' is not {what}. Correct it; part several with semicolons.{suggest(name, known)}"
            candidate.report(REFERENCE_UNKNOWN, Candidate.constraints, message)

    run[Candidate].check(one)
