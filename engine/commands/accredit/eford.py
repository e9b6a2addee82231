"""EFORd from monthly operating totals (MST 5.12.6.2 to 5.12.6.4)."""

from collections import defaultdict
from collections.abc import Callable

from ...core.calendar import Month, Period, hours_in
from ...core.figure import Figure, constant, total
from ...core.names import listed
from ...core.rules import rule
from ...core.units import COUNT, HOURS, RATIO, Unit
from ...running.command import Run
from ...tables.rows import AnyColumn
from . import notes, outputs
from .tables import Gads

_SECTION = "MST 5.12.6.2"


@rule(_SECTION, RATIO, notes.EFORD)
def full_factor(outage_rate: Figure, call_rate: Figure, run_rate: Figure) -> Figure:
    """f: the part of the forced outage hours in which the unit would have been wanted."""
    return (outage_rate + call_rate) / (outage_rate + call_rate + run_rate)


@rule(_SECTION, RATIO, notes.EFORD)
def eford(full: Figure, outage_hours: Figure, partial: Figure, derated_hours: Figure, service_hours: Figure) -> Figure:
    """The part of the hours of demand that were lost to forced outages and derates."""
    demand = service_hours + full * outage_hours
    return (full * outage_hours + partial * derated_hours) / demand if demand.value else constant(0, RATIO)


@rule("MST 5.12.6.3", HOURS, notes.MISSING_MONTH)
def deemed_outage_hours(months: list[Month]) -> Figure:
    """A month without operating data counts as wholly forced out."""
    return total(map(hours_in, months), HOURS)


def without_excepted(whole: Figure, excepted: Figure | None) -> Figure:
    """Outages of the step-up transformer or the network beyond it are not the unit's."""
    return whole if excepted is None else (whole - excepted).named("without equipment failures", "MST 5.12.6.4")


def _available_hours(row: Gads) -> Figure:
    return row.service_hours + row.reserve_shutdown_hours if row.available_hours is None else row.available_hours


def _rate(count: Figure, hours: Figure) -> Figure:
    return count / hours if hours.value else constant(0)


class Efords:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._months: dict[str, dict[Month, Gads]] = defaultdict(dict)
        for row in run[Gads].ordered():
            self._months[row.resource.casefold()][row.month] = row

    def _ineligible(self, row: Gads) -> bool:
        first_day = self._run.parameters["ineligible_outage_first_day"]
        return row.ineligible_since is not None and bool(row.figure(Gads.ineligible_since) >= first_day)

    def _replacement(self, row: Gads, period: Period) -> Gads:
        given = self._months[row.resource.casefold()].items()
        like = [other for month, other in given if month.number == row.month.number and month.first < period.first]
        if usable := [other for other in like if not self._ineligible(other)]:
            return usable[-1]
        message = f"This month must be replaced for {period}. Add the latest like month in which the unit was eligible."
        return row.refuse(notes.OPERATING_DATA, Gads.ineligible_since, message)

    def of(self, resource: str, period: Period) -> Figure | None:
        """Work out an EFORd and add it to the results; None if the resource has no operating data at all."""
        if not (given := self._months.get(resource.casefold())):
            return None
        years = range(int(self._run.parameters["like_periods"].value), 0, -1)
        wanted = [month for back in years for month in (period + -2 * back).months]
        missing, rows, replaced = [month for month in wanted if month not in given], [], []
        for row in (given[month] for month in wanted if month in given):
            rows.append(self._replacement(row, period) if self._ineligible(row) else row)
            replaced += [f"{row.month} by {rows[-1].month}"] * (rows[-1] is not row)
        note = f"Counted as fully forced out: {listed([str(month) for month in missing])}." * bool(missing)
        if missing:
            next(iter(given.values())).report(
                notes.DEEMED_OUT, Gads.resource, f"{note} Add them to raise the UCAP for {period}."
            )
        values = self._figures(rows, missing)
        if replaced:
            values["eford"] = values["eford"].resting_on(notes.LIKE_MONTH)
        replacements = f"Replaced as ineligible: {listed(replaced)}." * bool(replaced)
        self._run.results.add(outputs.EFORDS, {"resource": resource, "period": period, **values}, note, replacements)
        return values["eford"]

    def _figures(self, rows: list[Gads], missing: list[Month]) -> dict[str, Figure]:
        def summed(label: str, part: Callable[[Gads], Figure], unit: Unit, *more: Figure) -> Figure:
            return total([*map(part, rows), *(more if missing else ())], unit).named(label, _SECTION)

        service = summed("SH", lambda row: row.service_hours, HOURS)
        reserve = summed("RSH", lambda row: row.reserve_shutdown_hours, HOURS)
        derated = summed("EFDH", lambda row: row.forced_derated_hours, HOURS)
        out = summed(
            "FOH",
            lambda row: without_excepted(row.forced_outage_hours, row.excepted_outage_hours),
            HOURS,
            deemed_outage_hours(missing),
        )
        outages = summed(
            "forced outages",
            lambda row: without_excepted(row.forced_outages, row.excepted_outages),
            COUNT,
            constant(len(missing), COUNT),
        )
        calls = _rate(summed("attempted starts", lambda row: row.attempted_starts, COUNT), reserve)
        rates = (
            _rate(outages, out),
            calls,
            _rate(summed("actual starts", lambda row: row.actual_starts, COUNT), service),
        )
        cycles = service.value and reserve.value and any(rate.value for rate in rates)
        full = full_factor(*rates) if cycles else constant(1, RATIO).named("full factor", _SECTION)
        partial = _rate(service, summed("AH", _available_hours, HOURS)).named("partial factor", _SECTION, RATIO)
        hours = {"service_hours": service, "forced_outage_hours": out, "forced_derated_hours": derated}
        return hours | {
            "full_factor": full,
            "partial_factor": partial,
            "eford": eford(full, out, partial, derated, service),
        }


def check_month(row: Gads) -> None:
    if row.ineligible_since is not None and row.ineligible_since.replace(day=1) > row.month.first:
        row.report(notes.OPERATING_DATA, Gads.ineligible_since, f"This is after {row.month}. Correct or clear it.")
    most, available = hours_in(row.month), _available_hours(row)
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
            row.report(
                notes.OPERATING_DATA, column, f"{what} come to {value}, more than {whose} {limit}. Correct them."
            )
