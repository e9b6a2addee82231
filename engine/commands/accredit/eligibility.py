"""Whether a resource may be a supplier, and in which months (MST 5.12.1)."""

from datetime import timedelta

from ...core.calendar import Month, Period
from ...core.figure import Figure, all_of, constant, verdict
from ...core.findings import Code
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import FLAG
from ...tables.rows import AnyColumn
from ..shared.service_dates import Service
from . import capacity, readings
from .outputs import Accreditation
from .tables import IN_SERVICE, STORAGE, BtmResource, Resource

INELIGIBLE = Code("ineligible", "warning", "A resource is too small or has no CRIS, so it may sell nothing.")
SIZE_DOUBTFUL = Code("size-doubtful", "warning", "A resource under 1 MW has no type, and was taken to be eligible.")
STATUS_DOUBTFUL = Code("status-doubtful", "warning", "A resource's status rules out months that its dates allow.")
OUT_OF_PERIOD = Code("out-of-period", "note", "A resource retires or enters service, so it may not sell every month.")


def out_of_service(status: str | None) -> Figure | None:
    """A `no` with its reason, if the state makes a resource ineligible."""
    if status in (None, IN_SERVICE):
        return None
    return constant(False).named("eligible", "MST 5.12.1", because=[verdict(f"its state is {status}")])


def qualifies(row: Resource | BtmResource, rating: AnyColumn, cris: AnyColumn, least: Figure) -> Figure:
    """The test of size and CRIS, with a warning at the cell that fails it."""
    test = capacity.eligible(row.figure(rating), least, row.figure(cris))
    if not test:
        column, why = (cris, "has no CRIS") if row.figure(rating) >= least else (rating, f"is rated below {least}")
        row.report(INELIGIBLE, column, f"'{row.resource}' {why}, so it may sell nothing (MST 5.12.1).")
    return test


def sells_nothing(result: Accreditation, test: Figure) -> Accreditation:
    result.eligible = test
    result.icap_mw = result.adjusted_icap_mw = result.ucap_mw = capacity.nothing_to_sell().given(test)
    return result


@rule("MST 5.12.1", FLAG, readings.WHOLE_MONTHS)
def in_service_for_a_month(service: Service, period: Period) -> Figure:
    """A supplier must have entered service, and not be Retired."""
    start = max(service.start.day, period.first) if service.start else period.first
    first = min(Month.of(start - timedelta(days=1)) + 1, period.months[-1])
    tests = []
    if service.start:
        tests.append(service.start.figure <= constant(first.first))
    if service.end:
        tests.append(service.end.figure >= constant(first.last))
    return all_of(tests)


def _doubt_status(row: Resource, service: Service) -> None:
    """A list of units often carries today's state into every period."""
    starts = service.start and (row.status == "not in service" or service.start.day >= row.period.first)
    dated = service.end if row.status == "retired" else service.start if starts else None
    if dated and (months := service.whole_months(row.period)):
        message = (
            f"This leaves '{row.resource}' nothing to sell in {row.period}, but its {dated.column_name} of {dated.day} "
            f"has it in service from {months[0]} to {months[-1]}. Clear this to go by the date."
        )
        row.report(STATUS_DOUBTFUL, Resource.status, message)


def eligibility(row: Resource, service: Service, parameters: Parameters) -> Figure:
    if (test := out_of_service(row.status)) is not None:
        _doubt_status(row, service)
        return test
    if len(months := service.whole_months(row.period)) < len(row.period.months):
        may = f"only from {months[0]} to {months[-1]}" if months else f"nothing in {row.period}"
        if dated := service.end if service.end and service.end.day < row.period.last else service.start:
            dated.report(OUT_OF_PERIOD, f"'{row.resource}' may sell {may} (MST 5.12.1).")
        if not months:
            return in_service_for_a_month(service, row.period)
    small = row.dmnc_mw < parameters["least_mw"]
    least = parameters["least_storage_mw" if small and row.type != "generator" else "least_mw"]
    test = qualifies(row, Resource.dmnc_mw, Resource.cris_mw, least)
    if test and small and row.type is None:
        message = f"'{row.resource}' is eligible at this size only as {STORAGE}, which it was taken to be."
        row.report(SIZE_DOUBTFUL, Resource.dmnc_mw, f"{message} Give its type.")
    return test.given(in_service_for_a_month(service, row.period)) if any(service) else test
