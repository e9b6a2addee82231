"""What a month's operating totals must satisfy."""

from ...core.calendar import hours_in
from ...core.figure import Figure, constant, greater
from ...core.findings import Code
from ...core.units import HOURS
from ...running.command import Run
from ...running.stages import each
from ...tables.rows import AnyColumn
from .tables import Gads

OPERATING_DATA = Code(
    "operating-data", "error", "A month's operating totals contradict each other, or cannot be replaced."
)
CLOCK_CHANGE = Code(
    "clock-change", "note", "A month's totals count the hour that the clock skips, and are taken as given."
)


def available_hours(row: Gads) -> Figure:
    return row.service_hours + row.reserve_shutdown_hours if row.available_hours is None else row.available_hours


@each(Gads)
def totals_agree(run: Run, row: Gads) -> None:
    if row.ineligible_since is not None and row.ineligible_since.replace(day=1) > row.month.first:
        row.report(OPERATING_DATA, Gads.ineligible_since, f"This is after {row.month}. Correct or clear it.")
    on_clock, available = hours_in(row.month), available_hours(row)
    most = greater(on_clock, constant(24 * row.month.days, HOURS))
    if on_clock.value < (available + row.forced_outage_hours).value <= most.value:
        message = (
            f"The clock change leaves {row.month} with {on_clock}. These totals ignore it, and were used as given."
        )
        row.report(CLOCK_CHANGE, Gads.service_hours, message)
    limits: list[tuple[AnyColumn, Figure, Figure, str, str]] = [
        (
            Gads.service_hours,
            available + row.forced_outage_hours,
            most,
            "Available and forced outage hours",
            "the month's",
        ),
        (Gads.service_hours, row.service_hours + row.reserve_shutdown_hours, available, "SH and RSH", "the available"),
        (Gads.forced_derated_hours, row.forced_derated_hours, available, "Derated hours", "the available"),
        (Gads.actual_starts, row.actual_starts, row.attempted_starts, "Successful starts", "the attempted"),
    ]
    if row.excepted_outage_hours is not None or row.excepted_outages is not None:
        hours, count = (
            row.need(Gads.excepted_outage_hours, "with their number"),
            row.need(Gads.excepted_outages, "with their hours"),
        )
        limits.append(
            (Gads.excepted_outage_hours, hours, row.forced_outage_hours, "Excepted hours", "the forced outage")
        )
        limits.append((Gads.excepted_outages, count, row.forced_outages, "Excepted outages", "the month's"))
    for column, value, limit, what, whose in limits:
        if value > limit:
            row.report(OPERATING_DATA, column, f"{what} come to {value}, more than {whose} {limit}. Correct them.")
