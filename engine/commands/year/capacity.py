"""The accreditation stage: the UCAP that each resource may sell in each month."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from ...core.calendar import Month, Period
from ...core.figure import Figure
from ...core.findings import Code, Place
from ...core.results import Results
from ...running.command import Run
from ...running.selection import select
from ...running.stages import each, stage_of, work_out_stage
from ...tables.codes import VALUE_RANGE
from ..accredit import tables as accredit
from ..accredit.outputs import Accreditation
from ..accredit.pipeline import COMMAND as ACCREDIT
from ..accredit.scr_outputs import ScrCapacity, ScrMonthCapacity
from ..accredit.scr_tables import Scr
from ..sanctions.sales import icap_equivalent_mw
from .span import periods
from .tables import Resource

UCAP_UNKNOWN = Code("ucap-unknown", "warning", "A resource has no UCAP for a period, and so earns nothing in it.")
_NAMED_IN = (Resource.resource, Scr.resource, accredit.BtmResource.resource, accredit.Aggregation.aggregation)


@dataclass(frozen=True)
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


def _rows_by_period(run: Run) -> list[tuple[Resource, Period]]:
    return [(row, period) for row in run[Resource] for period in ([row.period] if row.period else run.once(periods))]


def _elsewhere(run: Run) -> set[str]:
    return {name.casefold() for one in _NAMED_IN[1:] for name in run[one.owner].values(one).present}


def _is_to_accredit(run: Run, row: Resource) -> bool:
    """A row for an SCR, a BTM:NG Resource or an Aggregation only gives `sanctions` its facts."""
    return row.ucap_mw is None and (row.dmnc_mw is not None or row.resource.casefold() not in run.once(_elsewhere))


@each(Resource)
def ucap_is_given_or_can_be_worked_out(run: Run, row: Resource) -> None:
    if _is_to_accredit(run, row):
        for column in (Resource.dmnc_mw, Resource.cris_mw):
            row.need(column, "unless ucap_mw is given")
        if row.case:
            row.report(VALUE_RANGE, Resource.case, "A case goes only beside ucap_mw. Give the CAFs by case in cafs.")
    elif row.ucap_mw is not None and row.resource.casefold() in run.once(_elsewhere):
        message = "Another table works out this resource's UCAP, which would count twice. Clear it here or there."
        row.report(VALUE_RANGE, Resource.ucap_mw, message)


def rows_do_not_overlap(run: Run) -> None:
    for column in (Resource.period, Resource.case):
        run[Resource].refuse_overlaps(column)
    run[Resource].refuse_disorder(Resource.in_service_date, Resource.retirement_date)


def accredited(run: Run) -> Results:
    """`accredit`'s results, to which the resources whose UCAP is given are added."""
    rows = _rows_by_period(run)
    own = [(row, period) for row, period in rows if _is_to_accredit(run, row)]
    stage = stage_of(run, ACCREDIT)
    stage.tables[accredit.Resource] = select(
        accredit.Resource,
        (run[Resource], [row.position for row, _ in own]),
        period=[period for _, period in own],
        type=[row.type and (row.type if row.type == accredit.STORAGE else "generator") for row, _ in own],
    ).as_shared()
    results = work_out_stage(stage) if any(len(stage[table]) for table in ACCREDIT.needs[0]) else stage.results
    for row, period in rows:
        if row.ucap_mw is not None:
            results.put(_as_given(row, period), "Its UCAP is as given.")
    return results


def _as_given(row: Resource, period: Period) -> Accreditation:
    first, last = row.in_service_date or period.first, row.retirement_date or period.last
    served = [month for month in period.months if first <= month.first and month.last <= last]
    ucap_mw = row.need(Resource.ucap_mw, "")
    return Accreditation(
        resource=row.resource,
        period=period,
        case=row.case,
        zone=row.zone,
        icap_mw=row.icap_mw,
        caf=row.caf,
        derating_factor=row.derating_factor,
        ucap_mw=ucap_mw if served else (0 * ucap_mw).named("UCAP while out of service", "MST 5.12.1"),
        party=row.party,
        in_service_date=row.in_service_date,
        retirement_date=row.retirement_date,
        first_month=served[0] if served and served[0] != period.months[0] else None,
        last_month=served[-1] if served and served[-1] != period.months[-1] else None,
    )


class Fleet:
    def __init__(self, run: Run, results: Results) -> None:
        self._run = run
        self._resources: dict[Period, list[tuple[Accreditation | ScrCapacity, Capacity]]] = defaultdict(list)
        self._scr_months: dict[Month, list[ScrMonthCapacity]] = defaultdict(list)
        rows: list[Accreditation | ScrCapacity] = [*results.rows(Accreditation), *results.rows(ScrCapacity)]
        for row in rows:
            if row.ucap_mw is not None:
                factors = (row.caf, row.derating_factor) if isinstance(row, Accreditation) else (None, None)
                party, is_scr = row.party or row.resource, isinstance(row, ScrCapacity)
                capacity = Capacity(row.resource, party, row.zone, row.ucap_mw, row.icap_mw, *factors, is_scr)
                self._resources[row.period].append((row, capacity))
        for monthly in results.rows(ScrMonthCapacity):
            self._scr_months[monthly.month].append(monthly)
        self.by_case = any(row.case for row in rows)
        self._warn_of_gaps(rows)

    def of(self, month: Month, cases: Mapping[Month, str]) -> dict[str, Capacity]:
        """By the resource's name in lower case. One that is out of service has no UCAP."""
        governing, found = (None, cases.get(month)), {}
        for row, capacity in self._resources[month.period]:
            if row.case in governing and (isinstance(row, ScrCapacity) or row.sells_in(month)):
                found[row.resource.casefold()] = capacity
        for one in self._scr_months[month]:
            if one.case in governing and one.ucap_mw is not None:
                found[one.resource.casefold()] = Capacity(one.resource, one.party, one.zone, one.ucap_mw, is_scr=True)
        return found

    def known(self) -> dict[str, Capacity]:
        """Each resource, in whichever period."""
        return {one.resource.casefold(): one for rows in self._resources.values() for _, one in rows}

    def _warn_of_gaps(self, rows: list[Accreditation | ScrCapacity]) -> None:
        names = {row.resource: row for row in rows}
        for period in self._run.once(periods):
            have = {row.resource for row, _ in self._resources[period]}
            for name in (name for name, row in names.items() if name not in have and _may_serve(row, period)):
                message = (
                    f"This has no UCAP for {period}, so it earns nothing then. Give it a row, with 0 if it has none."
                )
                self._run.findings.add(UCAP_UNKNOWN.at(self._run.once(_places).get(name, Place()), message))


def _may_serve(row: Accreditation | ScrCapacity, period: Period) -> bool:
    if isinstance(row, ScrCapacity):  # SCRs enroll for a period at a time, and many only for the summer.
        return row.period == period
    return (row.in_service_date or period.first) <= period.last and (row.retirement_date or period.last) >= period.first


def _places(run: Run) -> dict[str, Place]:
    return {
        data.stored(column, at): data.place(column, at)
        for column in reversed(_NAMED_IN)
        for data in [run[column.owner]]
        for at in range(len(data))
    }
