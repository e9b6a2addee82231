"""The UCAP that each resource may sell in each month: while it is in service, in the case that governs."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

from ...core.calendar import Month, Period
from ...core.figure import Figure
from ...core.findings import Code, Place, nearest
from ...core.names import listed
from ...core.results import Results
from ...running.command import Run
from ...running.stages import stage_of
from ..accredit.outputs import Accreditation
from ..accredit.scr_outputs import ScrCapacity, ScrMonthCapacity
from ..accredit.scr_tables import ScrMonth
from ..requirements.outputs import Notice
from ..requirements.pipeline import COMMAND as REQUIREMENTS
from ..requirements.tables import Triggering
from ..requirements.triggering import TRIGGERING_ABSENT, governing_cases
from ..sanctions.resources import FACT_DIFFERS
from ..sanctions.sales import icap_equivalent_mw
from .capacity import NAMED_IN
from .span import months, periods
from .tables import Resource

UCAP_UNKNOWN = Code("ucap-unknown", "warning", "A resource has no UCAP for a period, and so earns nothing in it.")
CASE_UNKNOWN = Code("year-case-unknown", "error", "UCAP is given by case, and not for the case that governs.")
MONTHS_UNLISTED = Code("scr-months-unlisted", "warning", "`scr_months` lists only some of an SCR's months in a period.")
AWAITS_NOTICE = Code("awaits-notice", "note", "A Triggering Resource sells nothing before the month of its notice.")
_MISSPELT = 0.75
_Rated = Accreditation | ScrCapacity


@dataclass(frozen=True, eq=False)
class Capacity:
    """One resource's UCAP in a month, with what turns that back into ICAP."""

    resource: str
    party: str
    zone: str
    ucap_mw: Figure
    icap_mw: Figure | None = None
    caf: Figure | None = None
    derating_factor: Figure | None = None
    is_scr: bool = False

    def as_icap_mw(self, ucap_mw: Figure) -> Figure | None:
        """The Installed Capacity Equivalent of some of its UCAP, if that can be known."""
        if not ucap_mw.value:
            return ucap_mw
        if self.icap_mw is not None and self.ucap_mw.value > 0:
            if ucap_mw.value == self.ucap_mw.value:
                return self.icap_mw
            return (self.icap_mw * ucap_mw / self.ucap_mw).named("ICAP equivalent", "MST 5.12.7")
        if self.caf is None or self.derating_factor is None or not self.caf.value * (1 - self.derating_factor.value):
            return None
        return icap_equivalent_mw(ucap_mw, self.caf, self.derating_factor)


def _capacity(row: _Rated, ucap_mw: Figure, parties: Mapping[str, str]) -> Capacity:
    """`parties` has the party that any of a resource's rows names."""
    party = row.party or parties.get(row.resource, row.resource)
    if isinstance(row, ScrCapacity):
        return Capacity(row.resource, party, row.zone, ucap_mw, row.icap_mw, is_scr=True)
    return Capacity(row.resource, party, row.zone, ucap_mw, row.icap_mw, row.caf, row.derating_factor)


class Fleet:
    """Resources are found by their names in lower case."""

    def __init__(self, run: Run, accredited: Results) -> None:
        rows: list[_Rated] = [*accredited.rows(Accreditation), *accredited.rows(ScrCapacity)]
        parties = {row.resource: row.party for row in rows if row.party}
        rated = [(row, _capacity(row, row.ucap_mw, parties)) for row in rows if row.ucap_mw is not None]
        triggering = stage_of(run, REQUIREMENTS)
        cases = governing_cases(triggering)
        self.in_period: dict[Period, dict[str, Capacity]] = {period: {} for period in run.once(periods)}
        """Each resource that is rated for a period, in either case, and whether or not it is in service."""
        self.in_month: dict[Month, dict[str, Capacity]] = {month: {} for month in months(run)}
        """Those that may sell."""
        for row, capacity in (one for one in rated if one[0].period in self.in_period):
            name = row.resource.casefold()
            self.in_period[row.period][name] = capacity
            for month in row.period.months:
                if row.case in (None, cases.get(month)) and (isinstance(row, ScrCapacity) or row.sells_in(month)):
                    self.in_month[month][name] = capacity
        for one in accredited.rows(ScrMonthCapacity):
            if one.case in (None, cases.get(one.month)) and one.ucap_mw is not None:
                capacity = Capacity(one.resource, one.party, one.zone, one.ucap_mw, is_scr=True)
                self.in_month[one.month][one.resource.casefold()] = capacity
        for notice in triggering.results.rows(Notice):
            self._await_notice(run, notice)
        _check_cases(run, rows, cases)
        _doubt_unrated_periods(run, rows, self.in_period)
        _doubt_moves(run, rows)
        _doubt_unlisted_scr_months(run)

    def _await_notice(self, run: Run, notice: Notice) -> None:
        """MST 5.11.7.3: a Triggering Resource enters the market in the month that a timely notice names."""
        start, name = notice.first_month if notice.notice_valid else None, notice.resource.casefold()
        row = run[Triggering][0]  # A year has only one.
        names = [one.resource for rated in self.in_period.values() for one in rated.values()]
        if not self.party_of(name) and (near := nearest(notice.resource, names, _MISSPELT)):
            message = f"'{near}' was taken as another resource, which needs no notice. If it is this, spell them alike."
            row.report(TRIGGERING_ABSENT, Triggering.resource, message)
        early = [month for month, own in self.in_month.items() if name in own and (start is None or month < start)]
        for month in early:
            del self.in_month[month][name]
        if early:
            until = f"before {start}" if start else "without a timely notice"
            row.report(AWAITS_NOTICE, Triggering.resource, message := f"'{notice.resource}' sells nothing {until}.")
            run.results.remarks.append(message)

    def party_of(self, resource: str) -> str | None:
        name = resource.casefold()
        return next((rated[name].party for rated in self.in_period.values() if name in rated), None)

    def stretches(self) -> Iterator[dict[str, object]]:
        """A row for each run of months in which a resource's UCAP stays the same, as `auction` takes them."""
        for period, rated in self.in_period.items():
            for name in rated:
                own = [(month, self.in_month[month].get(name)) for month in period.months]
                for capacity, group in groupby(own, lambda pair: pair[1]):
                    if capacity:
                        spanned = [month for month, _ in group]
                        yield {**vars(capacity), "period": period, "first_month": spanned[0], "last_month": spanned[-1]}


def _places(run: Run) -> dict[str, Place]:
    """Where each resource is first named."""
    return {
        run[column.owner].stored(column, at): run[column.owner].place(column, at)
        for column in reversed(NAMED_IN)
        for at in reversed(range(len(run[column.owner])))
    }


def _check_cases(run: Run, rows: list[_Rated], cases: dict[Month, str]) -> None:
    """A resource that lacks the case that governs would earn nothing, unseen."""
    have: dict[tuple[str, Period], set[str | None]] = defaultdict(set)
    for row in (row for row in rows if row.case):
        have[row.resource, row.period].add(row.case)
    triggering = {row.resource.casefold() for row in run[Triggering]}
    for (name, period), own in have.items():
        lacking = sorted({cases[month] for month in period.months if month in cases and cases[month] not in own})
        if not cases:
            message = "UCAP is given by case. Add triggering_resources, which says which case governs each month."
        elif lacking and name.casefold() not in triggering:
            message = f"This has no UCAP for case {listed(lacking, 'or')} in {period}. Add it, with 0 if it has none."
        else:
            continue
        run.findings.add(CASE_UNKNOWN.at(run.once(_places).get(name, Place(table=Resource.table_name)), message))


def _doubt_unrated_periods(run: Run, rows: list[_Rated], rated: dict[Period, dict[str, Capacity]]) -> None:
    for period, have in rated.items():
        lacking = (row for row in rows if row.resource.casefold() not in have and _may_serve(row, period))
        for name in dict.fromkeys(row.resource for row in lacking):
            message = f"This has no UCAP for {period}, so it earns nothing then. Give it a row, with 0 if it has none."
            run.findings.add(UCAP_UNKNOWN.at(run.once(_places).get(name, Place()), message))


def _may_serve(row: _Rated, period: Period) -> bool:
    if isinstance(row, ScrCapacity):  # SCRs enroll for a period at a time, and many only for the summer.
        return row.period == period
    return (row.in_service_date or period.first) <= period.last and (row.retirement_date or period.last) >= period.first


def _doubt_moves(run: Run, rows: list[_Rated]) -> None:
    zones: dict[str, str] = {}
    for row in (row for row in rows if zones.setdefault(row.resource, row.zone) != row.zone):
        message = f"Its rows have zones {zones[row.resource]} and {row.zone}, and each went by its own. Correct one."
        run.findings.add(FACT_DIFFERS.at(run.once(_places).get(row.resource, Place()), message))


def _doubt_unlisted_scr_months(run: Run) -> None:
    """The rows could be all the months in which it is enrolled, or only those in which something changed."""
    listed_months: dict[tuple[str, Period], dict[Month, ScrMonth]] = defaultdict(dict)
    for row in run[ScrMonth]:
        listed_months[row.resource.casefold(), row.month.period][row.month] = row
    for (_, period), rows in listed_months.items():
        if absent := [str(month) for month in period.months if month not in rows]:
            message = (
                f"This SCR has no row for {listed(absent, most=3)}, and was taken to sell all its UCAP then. Add "
                "those months, with a sold_ucap_mw of 0 where it was not enrolled."
            )
            rows[min(rows)].report(MONTHS_UNLISTED, ScrMonth.month, message)
