"""When Incremental TCC awards take effect and end (OATT 19.2.2.1 to 19.2.2.6)."""

from collections import defaultdict
from datetime import date, timedelta

import numpy as np

from ...core.calendar import Month, years_after
from ...core.figure import Figure, derived, greater, lesser, where
from ...core.frozen import frozen
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import DATE, day_of
from ...running.command import Run
from ...running.stages import each
from . import readings
from .results import Awarded
from .tables import FINAL, NOT_ELIGIBLE, TEMPORARY, TERMS_INVALID, Award, Expansion

_FINAL = "OATT 19.2.2.5.2"


def _period_start(day: Figure, later: int, label: str) -> Figure:
    return derived((Month.of(day_of(day.value)).period + later).first, DATE, label, f"from {day}")


@rule(_FINAL, DATE)
def became_final(operation: Figure, notice: Figure, determined: Figure) -> Figure:
    """An award is final once the Expansion runs, the ISO has notice, and the ISO has determined it."""
    return greater(operation, notice, determined)


@rule(_FINAL, DATE, readings.NINETY_DAYS)
def effective_date(final: Figure, milestones: list[Figure], late_days: Figure) -> Figure:
    """A final award starts with the next period; but if operation or the Operating Committee's approval came in the
    last 90 days of a period, with the next like period."""
    starts = [_period_start(final, 1, "start of the next period")]
    for day in milestones:
        following = _period_start(day, 1, "end of its period")
        starts.append(
            where(following - day < late_days, _period_start(day, 2, "start of the next like period"), following)
        )
    return greater(*starts)


@frozen
class Term:
    """One award, and the days on which it is in effect."""

    paths: list[Award]
    first: date
    last: date | None
    rent_from: date | None

    def holds(self, day: date) -> bool:
        return self.first <= day <= (self.last or day)


class Awards:
    def __init__(self, run: Run) -> None:
        self._run, self.terms = run, dict[tuple[str, str], Term]()
        self._paths: dict[tuple[str, str], list[Award]] = defaultdict(list)
        for award in run[Award].ordered():
            self._paths[award.expansion, award.award].append(award)
        # The ISO makes its awards in the order in which the Expansions enter operation.
        for expansion in sorted(run[Expansion].ordered(), key=lambda row: row.operation_date):
            if _qualifies(expansion):
                self._add(expansion, run.parameters)

    def in_effect(self, expansion: str, day: date) -> Term | None:
        terms = (self.terms.get((expansion, kind)) for kind in (FINAL, TEMPORARY))
        return next((term for term in terms if term and term.holds(day)), None)

    def _add(self, row: Expansion, parameters: Parameters) -> None:
        operation, notice, effective = row.figure(Expansion.operation_date), row.figure(Expansion.notice_date), None
        if row.determined_date:
            milestones = [operation, *([row.figure(Expansion.committee_date)] if row.committee_date else [])]
            final = became_final(operation, notice, row.figure(Expansion.determined_date))
            effective = effective_date(final, milestones, parameters["late_operation_days"])
        elif self._paths[row.expansion, FINAL]:
            row.data.require(Expansion.determined_date, np.array([row.position]), "for a final award")
        if row.rejected not in (TEMPORARY, "both"):
            start = row.figure(Expansion.temporary_date) if row.temporary_date else greater(operation, notice)
            end = None if effective is None else (effective - 1).named("last day", "OATT 19.2.2.5.1")
            if end is not None and start > end:
                message = f"A temporary award must start before the final one does, on {effective}. Correct it."
                row.report(TERMS_INVALID, Expansion.temporary_date, message)
            if end is not None and row.rejected == FINAL:
                end = end.resting_on(readings.FINAL_REJECTED)
            self._list(row, TEMPORARY, start.named("first day", "OATT 19.2.2.5.1"), end, start)
        if effective is not None and row.rejected not in (FINAL, "both"):
            self._list(row, FINAL, effective, _last_day(row, effective), _rent_from(row, effective))

    def _list(self, row: Expansion, kind: str, first: Figure, last: Figure | None, rent_from: Figure | None) -> None:
        paths = self._paths[row.expansion, kind]
        last_day, rent_day = (None if day is None else day_of(day.value) for day in (last, rent_from))
        self.terms[row.expansion, kind] = Term(paths, day_of(first.value), last_day, rent_day)
        note = "It collects no rent until it is accepted with a duration." * (rent_from is None)
        for award in paths:
            awarded = Awarded(
                expansion=award.expansion,
                award=kind,
                poi=award.poi,
                pow=award.pow,
                summer_tccs=award.summer_tccs,
                winter_tccs=award.winter_tccs,
                first_day=first,
                last_day=last,
                rent_from=rent_from,
            )
            self._run.results.put(awarded, note)


def _qualifies(row: Expansion) -> bool:
    if row.excluded:
        row.report(NOT_ELIGIBLE, Expansion.excluded, f"'{row.expansion}' gets no Incremental TCCs (OATT 19.2.2.1).")
    elif row.request_date and row.request_date >= row.operation_date:
        row.report(
            NOT_ELIGIBLE,
            Expansion.request_date,
            "A request must precede operation, so this one gets no TCCs (OATT 19.2.2.2).",
        )
    else:
        return True
    row.unused(Expansion.operation_date, "the Expansion gets no award")
    return False


def _last_day(row: Expansion, effective: Figure) -> Figure | None:
    if row.duration_years is None:
        return None
    years = lesser(row.duration_years, row.need(Expansion.life_years, "to limit the duration"))
    end = years_after(day_of(effective.value), int(years.value)) - timedelta(days=1)
    return derived(end, DATE, "last day", f"{row.duration_years} years from {effective}").named(
        "last day", "OATT 19.2.2.6"
    )


@rule("OATT 19.2.2.6", DATE)
def rent_from(effective: Figure, accepted: Figure, deadline: Figure | None) -> Figure:
    """An Expander that misses the deadline collects nothing until it accepts."""
    later = greater(effective, accepted)
    return later.resting_on(readings.NO_DEADLINE) if deadline is None else where(accepted <= deadline, effective, later)


def _rent_from(row: Expansion, effective: Figure) -> Figure | None:
    if not row.accepted_date:
        return None
    deadline = row.figure(Expansion.acceptance_deadline) if row.acceptance_deadline else None
    return rent_from(effective, row.figure(Expansion.accepted_date), deadline)


@each(Expansion)
def check_expansion(run: Run, row: Expansion) -> None:
    parameters = run.parameters
    if row.temporary_date and row.temporary_date < max(row.operation_date, row.notice_date):
        row.report(
            TERMS_INVALID,
            Expansion.temporary_date,
            "A temporary award follows operation and its notice. Correct it.",
        )
    if row.request_date and row.figure(Expansion.request_date) < parameters["first_request"]:
        message = f"OATT 19.2.2 covers only requests from {parameters['first_request']}. Correct it, or remove the row."
        row.report(TERMS_INVALID, Expansion.request_date, message)
    if row.accepted_date and row.rejected in (FINAL, "both"):
        row.report(TERMS_INVALID, Expansion.rejected, "The final award is also accepted. Clear one of the two.")
    if row.accepted_date:
        row.need(Expansion.determined_date, "with accepted_date")
    if row.accepted_date or row.duration_years is not None:
        years, life = (
            row.need(Expansion.duration_years, "with accepted_date"),
            row.need(Expansion.life_years, "to limit the duration"),
        )
        least, most = parameters["least_duration_years"], parameters["most_duration_years"]
        if years < least or years > most or years > life:
            message = f"A duration is {least} to {most}, and within the operating life of {life} years. Correct it."
            row.report(TERMS_INVALID, Expansion.duration_years, message)
