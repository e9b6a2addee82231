"""Which set of market parameters governs each month of a year with a Triggering Resource (MST 5.11.7)."""

from datetime import date

from ...core.calendar import Month, Period, business_day_from
from ...core.figure import Figure, constant, derived
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import DATE
from ...running.command import Run
from ..shared.hourly_load import HOLIDAYS
from . import notes, outputs
from .tables import Triggering

_NOTICE = "MST 5.11.7.3"


def cases_of(row: Triggering) -> tuple[str, str]:
    """The case without the resource, and the case with it."""
    return ("1B", "1A") if row.in_base_case else ("2A", "2B")


@rule(_NOTICE, DATE)
def notice_deadline(month: Month, parameters: Parameters) -> Figure:
    """Notice is due two months ahead: by the first business day for May or November, else by the tenth."""
    due = month + -int(parameters["notice_months"].value)
    if month == month.period.months[0]:
        return derived(business_day_from(due.first, 0), DATE, f"first business day of {due}", "", [HOLIDAYS])
    return constant(due.first) + (parameters["notice_day"] - 1)


@rule(_NOTICE, None, notes.LATE_NOTICE)
def notice_valid(trial_operation: Figure, notice: Figure, deadline: Figure) -> Figure:
    """A notice counts if it follows Trial Operation and meets the deadline of the month that it names."""
    return (trial_operation <= notice) & (notice <= deadline)


@rule("MST 5.11.7.1, 5.11.7.2")
def changes_case(notice_valid: Figure, first_month: Month) -> Figure:
    """Only a start before November brings in the case with the resource; it then holds for the rest of the year."""
    return notice_valid & (constant(first_month.first) < constant(Period(first_month.period.year, True).first))


def governing_cases(run: Run) -> dict[Month, str]:
    """Add the tables about Triggering Resources. Returns each month's case."""
    governing = {}
    for row in run[Triggering].ordered():
        without, with_resource = cases_of(row)
        values: dict[str, object] = {"capability_year": row.capability_year, "resource": row.resource}
        start = None
        if row.notice_date and row.first_month:
            values |= _notice(run, row, row.notice_date, row.first_month)
            start = row.first_month if values["changes_case"] else None
        section = "MST 5.11.7.1" if row.in_base_case else "MST 5.11.7.2"
        run.results.add(
            outputs.TRIGGERING, values, "" if row.notice_date else "No notice has come.", section=f"{section}, 5.11.7.3"
        )
        for month in (Month(row.capability_year, 5) + offset for offset in range(12)):
            governing[month] = with_resource if start and month >= start else without
            values = {
                "month": month,
                "case": governing[month],
                "notice_deadline": notice_deadline(month, run.parameters),
            }
            run.results.add(outputs.CASES, values, section=section)
    return governing


def _notice(run: Run, row: Triggering, received: date, month: Month) -> dict[str, object]:
    deadline = notice_deadline(month, run.parameters)
    trial, notice = row.figure(Triggering.trial_operation_date), row.figure(Triggering.notice_date)
    valid = notice_valid(trial, notice, deadline)
    changes = changes_case(valid, month)
    if not valid:
        why = (
            f"before Trial Operation ended on {trial}"
            if trial > notice
            else f"after the deadline of {deadline} for {month}"
        )
        row.report(notes.NOTICE_INVALID, Triggering.notice_date, f"The notice came {why}, so it changes no case.")
    days = int(run.parameters["iso_notice_business_days"].value)
    by = derived(
        business_day_from(received, days),
        DATE,
        "ISO notice by",
        f"{days} business days after {received}",
        [HOLIDAYS],
    )
    return {
        "first_month": month,
        "deadline": deadline,
        "notice_valid": valid,
        "changes_case": changes,
        "iso_notice_by": by if changes else None,
    }
