"""Rows that can each be worked out, but cannot both be true."""

from collections import defaultdict
from itertools import pairwise

from ...core.calendar import Period
from ...core.findings import Code
from ...running.command import Run
from ...tables.codes import KEY_REPEATED
from ...tables.rows import AnyColumn, Row
from .scr_tables import Scr
from .tables import Aggregation, BtmResource, Der, Resource

PERIODS_DIFFER = Code(
    "periods-differ", "warning", "A resource's zone, retirement or yearly figure is not the same in its next period."
)
COUNTED_TWICE = Code("counted-twice", "warning", "One name is listed as two kinds of resource, and counts as both.")
FORMER_SCR = Code("former-scr", "warning", "A new DER was an SCR, but was not held to its limit as one.")
Named = Resource | BtmResource | Scr


def _periods_in_turn(run: Run) -> list[tuple[Named, Named]]:
    """Each row of a resource, with that of its next period."""
    rows: dict[tuple[str, str], dict[Period, Named]] = defaultdict(dict)

    def record(row: Named) -> None:
        rows[row.table_name, row.resource][row.period] = row

    run[Resource].check(record)
    run[BtmResource].check(record)
    run[Scr].check(record)
    return [(one[a], one[b]) for one in rows.values() for a, b in pairwise(sorted(one))]


def facts_hold_in_the_next_period(run: Run) -> None:
    for before, row in _periods_in_turn(run):
        if row.zone != before.zone:
            message = f"'{row.resource}' is in zone {before.zone} in {before.period}. Correct either."
            row.report(PERIODS_DIFFER, row.table_columns["zone"], message)
        if isinstance(before, Resource) and isinstance(row, Resource):
            _stays_retired(before, row)
            if row.period.year == before.period.year:
                _elected_all_year(before, row)
                _elected_all_year(row, before)
        elif isinstance(row, BtmResource) and row.period.year == before.period.year:
            _same_host_load(before, row)


def _stays_retired(before: Resource, row: Resource) -> None:
    if before.status == "retired" and row.status is None and not (before.retirement_date or row.in_service_date):
        message = (
            f"'{row.resource}' is retired here, but was taken to be in service in {row.period}. Give its status there."
        )
        before.report(PERIODS_DIFFER, Resource.status, message)


def _elected_all_year(elected: Resource, other: Resource) -> None:
    """One election covers the summer too, although the fuel is only tested in winter."""
    if elected.firm_mw is not None and other.status is None:
        firm = 0 if other.firm_mw is None else other.firm_mw.value
        if firm < min(elected.firm_mw.value, other.dmnc_mw.value, other.cris_mw.value):
            message = (
                f"Firm fuel is elected for a whole Capability Year (MST 5.12.15.1), but {other.period} has "
                f"{other.firm_mw if firm else 'none'}. Enter the election in both rows."
            )
            elected.report(PERIODS_DIFFER, Resource.firm_mw, message)


def _same_host_load(summer: Row, winter: Row) -> None:
    for column in (BtmResource.host_load_mw, BtmResource.irm, BtmResource.host_load_adjustment):
        then, now = (row.data.value(column, row.position) for row in (summer, winter))
        if then is not None and now is not None and then.value != now.value:
            message = f"The Adjusted Host Load is set once a year (MST 5.12.6.1.2), and the summer has {then}."
            winter.report(PERIODS_DIFFER, column, f"{message} Correct either.")


def former_scrs_say_so(run: Run) -> None:
    if not len(run[Der]):
        return
    scrs, ders = set[tuple[str, Period]](), set[tuple[str, Period]]()
    run[Scr].check(lambda row: scrs.add((row.resource.casefold(), row.period)))
    run[Der].check(lambda row: ders.add((row.der.casefold(), row.period)))

    def check(row: Der) -> None:
        name, like = row.der.casefold(), row.period + -2
        if row.entered_as is None and (name, like) in scrs and (name, row.period + -1) not in ders:
            message = f"'{row.der}' was an SCR in {like}, whose ICAP then limits it on entering (MST 5.12.13.1)."
            row.report(FORMER_SCR, Der.mw, f"{message} Give entered_as and scr_limit_mw.")

    run[Der].check(check)


def each_resource_is_in_one_table(run: Run) -> None:
    """An SCR or a Generator may become a DER within a period (MST 5.12.13.1), so those are not refused."""
    first: dict[tuple[str, Period], Row] = {}

    def check(row: Row, column: AnyColumn, name: str, period: Period, code: Code = KEY_REPEATED) -> None:
        if (other := first.setdefault((name.casefold(), period), row)).data is not row.data:
            if code is KEY_REPEATED:
                row.report(code, column, f"'{name}' is also in {other.table_name} for {period}. Remove or rename one.")
            elif not isinstance(other, Aggregation):
                message = f"'{name}' is also in {other.table_name} for {period}, and the totals count it twice."
                row.report(code, column, f"{message} It may sell as only one in any month.")

    run[Resource].check(lambda row: check(row, Resource.resource, row.resource, row.period))
    run[BtmResource].check(lambda row: check(row, BtmResource.resource, row.resource, row.period))
    run[Aggregation].check(lambda row: check(row, Aggregation.aggregation, row.aggregation, row.period))
    run[Scr].check(lambda row: check(row, Scr.resource, row.resource, row.period, COUNTED_TWICE))
    run[Der].check(lambda row: check(row, Der.der, row.der, row.period, COUNTED_TWICE))
