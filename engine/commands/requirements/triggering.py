"""Which set of market parameters governs each month of a year with a Triggering Resource (MST 5.11.7)."""

from collections import defaultdict
from datetime import date

from ...core.calendar import Month, Period, business_day_from
from ...core.figure import Figure, constant, derived
from ...core.findings import Code, suggest
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import DATE
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_RANGE
from ..shared.hourly_load import HOLIDAYS
from . import readings
from .areas import Areas
from .outputs import GoverningCase, Notice
from .tables import Area, Resource, Triggering

NOTICE_INVALID = Code(
    "notice-invalid", "warning", "A Triggering Resource's notice is late or early, and changes no case."
)
TRIGGERING_ABSENT = Code(
    "triggering-absent", "warning", "The Triggering Resource is not among the resources of the case that includes it."
)
CASE_LACKING = Code(
    "case-lacking", "warning", "A resource is in one case only, so the other's derating factor lacks it."
)
CASE_INVALID = Code(
    "case-invalid", "error", "A year with a Triggering Resource lacks one of its two cases, or has another."
)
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


@rule(_NOTICE, None, readings.LATE_NOTICE)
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
        notice = Notice(capability_year=row.capability_year, resource=row.resource)
        if row.notice_date and row.first_month:
            notice = _notice(run, row, row.notice_date, row.first_month)
        start = notice.first_month if notice.changes_case else None
        section = "MST 5.11.7.1" if row.in_base_case else "MST 5.11.7.2"
        run.results.put(notice, "" if row.notice_date else "No notice has come.", section=f"{section}, 5.11.7.3")
        for month in (Month(row.capability_year, 5) + offset for offset in range(12)):
            governing[month] = case = with_resource if start and month >= start else without
            deadline = notice_deadline(month, run.parameters)
            run.results.put(GoverningCase(month=month, case=case, notice_deadline=deadline), section=section)
    return governing


def _notice(run: Run, row: Triggering, received: date, month: Month) -> Notice:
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
        row.report(NOTICE_INVALID, Triggering.notice_date, f"The notice came {why}, so it changes no case.")
    days = int(run.parameters["iso_notice_business_days"].value)
    by = derived(
        business_day_from(received, days),
        DATE,
        "ISO notice by",
        f"{days} business days after {received}",
        [HOLIDAYS],
    )
    return Notice(
        capability_year=row.capability_year,
        resource=row.resource,
        first_month=month,
        deadline=deadline,
        notice_valid=valid,
        changes_case=changes,
        iso_notice_by=by if changes else None,
    )


def _by_year(run: Run) -> dict[int, Triggering]:
    return run[Triggering].by(Triggering.capability_year)


@each(Area)
def area_has_both_cases(run: Run, row: Area) -> None:
    triggering, rows = run.once(_by_year).get(row.period.year), run.once(Areas).rows[row.period, row.area]
    if triggering is None:
        if row.case:
            message = (
                f"Capability Year {row.period.year} has no Triggering Resource. "
                "Add it to triggering_resources, or clear this."
            )
            row.report(CASE_INVALID, Area.case, message)
    elif {one.case for one in rows} != set(wanted := cases_of(triggering)) and row.position == rows[0].position:
        message = (
            f"With a Triggering Resource, {row.area} needs one row for case {wanted[0]} and one for {wanted[1]} "
            f"in {row.period}."
        )
        row.report(CASE_INVALID, Area.case, message)


@each(Resource)
def resource_has_its_years_case(run: Run, row: Resource) -> None:
    """A row for a case that the year does not have would drop out of every translation ratio."""
    years = run.once(_by_year)
    if row.case and row.period in run.once(Areas).periods and len(years) == len(run[Triggering]):
        triggering = years.get(row.period.year)
        if triggering is None or row.case not in cases_of(triggering):
            message = (
                f"triggering_resources gives Capability Year {row.period.year} no case {row.case}. Correct either."
            )
            row.report(CASE_INVALID, Resource.case, message)


def resources_are_in_both_cases(run: Run) -> None:
    cased: dict[tuple[str, Period], list[Resource]] = defaultdict(list)
    run[Resource].check(lambda row: cased[row.resource.casefold(), row.period].append(row) if row.case else None)
    for (name, period), (row, *others) in cased.items():
        triggering = run.once(_by_year).get(period.year)
        if triggering and not others and name != triggering.resource.casefold() and row.case in cases_of(triggering):
            message = f"'{row.resource}' has no row for the other case, which leaves it out. Add one, or clear this."
            row.report(CASE_LACKING, Resource.case, message)


@each(Triggering)
def triggering_resource_is_listed(run: Run, row: Triggering) -> None:
    areas = (one for one in run[Area] if one.period.year == row.capability_year)
    names = run[Resource].values(Resource.resource).present
    used = names and any(one.derating_factor is None for one in areas)
    if used and row.resource.casefold() not in map(str.casefold, names):
        message = (
            f"resources has no '{row.resource}', so neither case's derating factor adds it or leaves it out."
            f"{suggest(row.resource, names)}"
        )
        row.report(TRIGGERING_ABSENT, Triggering.resource, message)


@each(Triggering)
def notice_is_complete(run: Run, row: Triggering) -> None:
    if row.notice_date or row.first_month:
        row.need(Triggering.notice_date, "with first_month")
        row.need(Triggering.trial_operation_date, "with a notice")
        if (month := row.need(Triggering.first_month, "with a notice")).period.year != row.capability_year:
            message = f"{month} is not in Capability Year {row.capability_year}, which starts in May. Correct either."
            row.report(VALUE_RANGE, Triggering.first_month, message)
