"""Whether a resource may be a supplier, and in which months (MST 5.12.1)."""

from datetime import timedelta

from ...core.calendar import Month
from ...core.figure import Figure, all_of, constant, verdict
from ...core.findings import Code
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import FLAG
from ...tables.rows import AnyColumn
from . import capacity, readings
from .outputs import Accreditation
from .tables import IN_SERVICE, STORAGE, BtmResource, Resource

INELIGIBLE = Code("ineligible", "warning", "A resource is too small or has no CRIS, so it may sell nothing.")
SIZE_DOUBTFUL = Code("size-doubtful", "warning", "A resource under 1 MW has no type, and was taken to be eligible.")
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


def months_in_service(row: Resource) -> list[Month]:
    start, end = row.in_service_date or row.period.first, row.retirement_date or row.period.last
    return [month for month in row.period.months if start <= month.first and month.last <= end]


@rule("MST 5.12.1", FLAG, readings.WHOLE_MONTHS)
def in_service_for_a_month(row: Resource) -> Figure:
    """A supplier must have entered service, and not be Retired."""
    start = max(row.in_service_date or row.period.first, row.period.first)
    first = min(Month.of(start - timedelta(days=1)) + 1, row.period.months[-1])
    tests = []
    if row.in_service_date:
        tests.append(row.figure(Resource.in_service_date) <= constant(first.first))
    if row.retirement_date:
        tests.append(row.figure(Resource.retirement_date) >= constant(first.last))
    return all_of(tests)


def eligibility(row: Resource, parameters: Parameters) -> Figure:
    if (test := out_of_service(row.status)) is not None:
        return test
    if len(months := months_in_service(row)) < len(row.period.months):
        retires = row.retirement_date and row.retirement_date < row.period.last
        may = f"only from {months[0]} to {months[-1]}" if months else f"nothing in {row.period}"
        column = Resource.retirement_date if retires else Resource.in_service_date
        row.report(OUT_OF_PERIOD, column, f"'{row.resource}' may sell {may} (MST 5.12.1).")
        if not months:
            return in_service_for_a_month(row)
    small = row.dmnc_mw < parameters["least_mw"]
    least = parameters["least_storage_mw" if small and row.type != "generator" else "least_mw"]
    test = qualifies(row, Resource.dmnc_mw, Resource.cris_mw, least)
    if test and small and row.type is None:
        message = f"'{row.resource}' is eligible at this size only as {STORAGE}, which it was taken to be."
        row.report(SIZE_DOUBTFUL, Resource.dmnc_mw, f"{message} Give its type.")
    return test.given(in_service_for_a_month(row)) if row.in_service_date or row.retirement_date else test
