"""EFORd from monthly operating totals (MST 5.12.6.2 to 5.12.6.4)."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from ...core.calendar import Month, Period, hours_in
from ...core.figure import Figure, constant, total
from ...core.findings import Code
from ...core.names import listed
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import COUNT, HOURS, RATIO, Unit
from ...running.command import Run
from . import readings
from .gads import OPERATING_DATA, available_hours
from .outputs import Eford
from .tables import POOLED, Gads, Settings

DEEMED_OUT = Code("deemed-out", "warning", "Months with no operating data were counted as fully forced out.")
BEFORE_SERVICE = Code("before-service", "warning", "Operating data is given for a month before the in-service date.")
NEVER_RAN = Code("never-ran", "warning", "A like period has no service hours, so its EFORd is all or nothing.")
_SECTION = "MST 5.12.6.2"


@rule(_SECTION, RATIO, readings.EFORD)
def full_factor(outage_rate: Figure, call_rate: Figure, run_rate: Figure) -> Figure:
    """f: the part of the forced outage hours in which the unit would have been wanted."""
    return (outage_rate + call_rate) / (outage_rate + call_rate + run_rate)


@rule(_SECTION, RATIO, readings.EFORD)
def eford(full: Figure, outage_hours: Figure, partial: Figure, derated_hours: Figure, service_hours: Figure) -> Figure:
    """The part of the hours of demand that were lost to forced outages and derates."""
    demand = service_hours + full * outage_hours
    return (full * outage_hours + partial * derated_hours) / demand if demand.value else constant(0, RATIO)


@rule("MST 5.12.6.3", HOURS, readings.MISSING_MONTH)
def deemed_outage_hours(months: list[Month]) -> Figure:
    """A month without operating data counts as wholly forced out."""
    return total(map(hours_in, months), HOURS)


@rule(_SECTION, RATIO, readings.NEW_UNIT)
def phased_in_eford(own: Figure, own_months: int, default: Figure, earlier_months: int) -> Figure:
    """The months before a unit entered service are not held against it, and take its class's default."""
    return (own * own_months + default * earlier_months) / (own_months + earlier_months)


@rule(_SECTION, RATIO, readings.LIKE_PERIODS)
def average_eford(efords: list[Figure]) -> Figure:
    """The two most recent like Capability Periods count alike."""
    return total(efords, RATIO) / len(efords)


def months_behind(period: Period, parameters: Parameters) -> list[list[Month]]:
    """The months of each like period from which a period's EFORd is worked out."""
    return [(period + -2 * back).months for back in range(int(parameters["like_periods"].value), 0, -1)]


class NewUnit(NamedTuple):
    in_service: date
    default: Callable[[], Figure]
    """Its class's default derating factor, which is asked for only if a month needs it."""


class Totals(NamedTuple):
    """NERC's formula on some months."""

    service_hours: Figure
    forced_outage_hours: Figure
    forced_derated_hours: Figure
    full_factor: Figure
    partial_factor: Figure
    eford: Figure


def without_excepted(whole: Figure, excepted: Figure | None) -> Figure:
    """Outages of the step-up transformer or the network beyond it are not the unit's."""
    return whole if excepted is None else (whole - excepted).named("without equipment failures", "MST 5.12.6.4")


def _rate(count: Figure, hours: Figure) -> Figure:
    return count / hours if hours.value else constant(0)


class Efords:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._months: dict[str, dict[Month, Gads]] = defaultdict(dict)
        for row in run[Gads].ordered():
            self._months[row.resource.casefold()][row.month] = row
        self._ineligible: dict[str, dict[Month, Gads]] = {
            name: _ineligible_months(rows, run.parameters) for name, rows in self._months.items()
        }

    def _data_for(self, name: str, month: Month, period: Period) -> Gads | None:
        """A month's own row, or the one that stands in for it."""
        given, ineligible = self._months[name], self._ineligible[name]
        if month not in ineligible:
            return given.get(month)
        like = [one for one in given if one.number == month.number and one.first < period.first]
        if usable := [one for one in like if one not in ineligible]:
            return given[usable[-1]]
        message = f"{month} must be replaced for {period}. Add the latest like month in which the unit was eligible."
        return ineligible[month].refuse(OPERATING_DATA, Gads.ineligible_since, message)

    def has_data(self, resource: str) -> bool:
        return resource.casefold() in self._months

    def of(self, resource: str, period: Period, new: NewUnit | None = None) -> Figure:
        """Work out the EFORd of a resource that has operating data, and add it to the results."""
        given, spans = self._months[resource.casefold()], months_behind(period, self._run.parameters)
        wanted = [month for span in spans for month in span]
        if len(spans) > 1 and self._run.settings(Settings).eford_periods == POOLED:
            spans = [wanted]
        early = _before_service(wanted, given, new.in_service) if new else []
        owed = [month for month in wanted if month not in early]
        used = {month: row for month in owed if (row := self._data_for(resource.casefold(), month, period))}
        totals, efords = [], []
        for span in spans:
            own = [month for month in span if month in owed]
            totals.append(self._totals([used[m] for m in own if m in used], [m for m in own if m not in used]))
            rate = totals[-1].eford
            if new and len(own) < len(span):
                rate = phased_in_eford(rate, len(own), new.default(), len(span) - len(own))
            efords.append(rate.named(f"EFORd of {span[0].period}", _SECTION) if len(spans) > 1 else rate)
        rate, only = (average_eford(efords), None) if len(spans) > 1 else (efords[0], totals[0])
        missing = [str(month) for month in owed if month not in used]
        replaced = [f"{month} by {row.month}" for month, row in used.items() if row.month != month]
        deemed = f"Counted as fully forced out: {listed(missing)}." * bool(missing)
        if missing:
            fix = f"Add them to raise the UCAP for {period}" + (
                "." if new else ", or give a new unit's in_service_date."
            )
            next(iter(given.values())).report(DEEMED_OUT, Gads.resource, f"{deemed} {fix}")
        result = Eford(
            resource=resource,
            period=period,
            service_hours=total((one.service_hours for one in totals), HOURS),
            forced_outage_hours=total((one.forced_outage_hours for one in totals), HOURS),
            forced_derated_hours=total((one.forced_derated_hours for one in totals), HOURS),
            full_factor=only.full_factor if only else None,
            partial_factor=only.partial_factor if only else None,
            eford=rate.resting_on(readings.LIKE_MONTH) if replaced else rate,
        )
        self._run.results.put(
            result,
            deemed,
            f"Replaced as ineligible: {listed(replaced)}." * bool(replaced),
            f"Not yet in service from {early[0]} to {early[-1]}." if early else "",
        )
        return result.eford

    def _totals(self, rows: list[Gads], missing: list[Month]) -> Totals:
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
        if rows and not service.value and bool(reserve.value) == bool(out.value):
            what = "any forced outage gives an EFORd of 100%" if out.value else "its EFORd came to 0%"
            message = f"'{rows[0].resource}' has no service hours from {rows[0].month} to {rows[-1].month}, so {what}"
            rows[0].report(NEVER_RAN, Gads.service_hours, f"{message} there. Check them, or enter the ISO's factor.")
        partial = _rate(service, summed("AH", available_hours, HOURS)).named("partial factor", _SECTION, RATIO)
        return Totals(service, out, derated, full, partial, eford(full, out, partial, derated, service))


def _ineligible_months(rows: dict[Month, Gads], parameters: Parameters) -> dict[Month, Gads]:
    """Each month of an ineligible outage, with the row that says so. A row speaks for all the months since it began."""
    months = {}
    for month, row in reversed(rows.items()):
        if row.ineligible_since and row.figure(Gads.ineligible_since) >= parameters["ineligible_outage_first_day"]:
            while month.last >= row.ineligible_since:
                months[month], month = row, month + -1
    return months


def _before_service(wanted: list[Month], given: dict[Month, Gads], in_service: date) -> list[Month]:
    """The months for which a unit owes no data. That in which it started counts only if it was reported."""
    for row in (given[month] for month in wanted if month in given and month.last < in_service):
        message = f"The unit entered service on {in_service}, so this month takes its class's default. Correct either."
        row.report(BEFORE_SERVICE, Gads.month, message)
    return [month for month in wanted if (month.last if month in given else month.first) < in_service]
