"""Which units are in service in the Capability Year that is studied."""

from datetime import date

from ...core.calendar import Period
from ...core.findings import Code
from ...core.units import day_of
from ...running.command import Run
from ...tables.codes import VALUE_RANGE
from .hourly import Calendar
from .tables import Load, Settings, Unit

UNIT_LEFT_OUT = Code("unit-left-out", "note", "A unit is not in service in the Capability Year.")
SERVICE_PARTIAL = Code("service-partial", "warning", "A unit counts on days when it may not be in service.")


def units_in_service(run: Run) -> list[Unit]:
    dated = run[Unit].filled(Unit.in_service_date) | run[Unit].filled(Unit.retirement_date)
    return [row for row in run[Unit].ordered() if not dated[row.position] or _counts(run, row)]


def _counts(run: Run, row: Unit) -> bool:
    settings = run.settings(Settings)
    if row.unit.casefold() == (settings.triggering_resource or "").casefold():
        for column in (Unit.in_service_date, Unit.retirement_date):
            row.unused(column, "a Triggering Resource is in one case and out of the other")
        return True
    enters, retires = row.in_service_date or date.min, row.retirement_date or date.max
    if (year := settings.capability_year) is None:
        _warn_without_a_year(run, row, enters)
        return True
    first, last = Period(year, winter=False).first, Period(year, winter=True).last
    if enters > last or retires < first:
        column = Unit.in_service_date if enters > last else Unit.retirement_date
        row.report(UNIT_LEFT_OUT, column, f"It is not in service from {first} to {last}, so it is left out.")
        for other in (Unit.area, Unit.mw, Unit.forced_outage_rate, Unit.profile, Unit.duration_hours):
            row.unused(other, "the unit is not in service")
        return False
    if enters > first or retires < last:
        message = (
            f"It is in service for only a part of {first} to {last}, yet counts on every day. If it misses the days of "
            "high load, remove its row; if not, clear this."
        )
        row.report(SERVICE_PARTIAL, Unit.in_service_date if enters > first else Unit.retirement_date, message)
    return True


def _warn_without_a_year(run: Run, row: Unit, enters: date) -> None:
    """Loads are often the shape of a past year, so their dates cannot leave a unit out."""
    calendar = run.once(_calendar)
    if row.retirement_date or (calendar.dated and enters > day_of(calendar.first)):
        column = Unit.retirement_date if row.retirement_date else Unit.in_service_date
        row.report(SERVICE_PARTIAL, column, "The unit counts, since no year is named. Set capability_year.")
    else:
        row.unused(Unit.in_service_date, "capability_year is not set")


def _calendar(run: Run) -> Calendar:
    return Calendar.of(run[Load])


def dates_are_in_order(run: Run) -> None:
    for row in run[Unit]:
        if row.in_service_date and row.retirement_date and row.retirement_date < row.in_service_date:
            row.report(VALUE_RANGE, Unit.retirement_date, "This is before its in_service_date. Correct either.")
