"""Accredits the rows of `resources`."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from copy import copy

from ...core.calendar import Period
from ...core.figure import Figure, total, verdict
from ...core.findings import Code
from ...core.names import listed
from ...core.units import MW
from ...core.zones import EXTERNAL, areas_of
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_RANGE
from ...tables.rows import AnyColumn, Row, Unreadable
from ..shared.service_dates import Dated, service_dates
from . import capacity, readings
from .eford import Efords, NewUnit, months_behind
from .eligibility import eligibility, out_of_service, sells_nothing
from .factors import FACTOR_MISSING, ByCase, Factors, NoFactor
from .outputs import Accreditation
from .tables import PRO_RATA, STORAGE, CsrLimit, Resource, Settings

ELECTION_LATE = Code("election-late", "warning", "A firm fuel election missed its deadline, so the unit is non-firm.")
CSR_HALF = Code(
    "csr-half", "warning", "A CSR is not listed as two Generators in one zone, so its limit may be shared wrongly."
)
REST_FIRM = Code("rest-firm", "warning", "With no non-firm CAF, a unit's unelected MW took the firm fuel class's.")
CSR_PART = Code("csr-part", "warning", "A CSR's limit was shared for months in which one Generator has it alone.")
NOT_NEW = Code("not-new", "warning", "A unit that owes operating data has none, and took a new unit's default.")
RECORD_SET_ASIDE = Code("record-set-aside", "note", "A unit that returned changed is derated as a new one.")
ABOVE_ICAP = Code("above-icap", "warning", "A negative derating factor gives a resource more UCAP than ICAP.")
Accredited = tuple[Accreditation, str]
"""A row of the `resources` result, and its note."""
_FIRM_CLASS, _NON_FIRM_CLASS = "firm fuel", "non-firm fuel"


def rated(named: Accreditation, case: str | None, icap: Figure, caf: Figure, derating: Figure) -> Accreditation:
    """A copy of a row, with its capacity in one case."""
    result = copy(named)
    result.values = dict(named.values)
    result.case, result.icap_mw, result.caf, result.derating_factor = case, icap, caf, derating
    result.adjusted_icap_mw = adjusted = capacity.adjusted_icap_mw(icap, caf)
    result.ucap_mw = capacity.ucap_mw(adjusted, derating)
    return result


def doubt_ucap_above_icap(row: Row, column: AnyColumn, caf: Figure, derating: Figure) -> None:
    if derating.value < 0 and caf.value * (1 - derating.value) > 1:
        message = f"With a CAF of {caf}, {derating} gives more UCAP than ICAP. Check its sign."
        row.report(ABOVE_ICAP, column, message)


class Resources:
    def __init__(self, run: Run) -> None:
        self.run, self.parameters, self.factors = run, run.parameters, run.once(Factors)
        self.rows = run[Resource].ordered()
        self.service = service_dates(
            run[Resource], Resource.resource, Resource.in_service_date, Resource.retirement_date
        )
        self.eligible = {row: eligibility(row, self.service[row.position], run.parameters) for row in self.rows}
        self.icaps = {row: capacity.icap_mw(row.dmnc_mw, row.cris_mw) for row in self.rows if self.eligible[row]}
        self.limits = {(row.csr, row.period): row for row in run[CsrLimit]}
        self.csrs: dict[tuple[str, Period], list[Resource]] = defaultdict(list)
        for row in self.icaps:
            if row.csr:
                self.csrs[row.csr, row.period].append(row)
        self.csr_icaps = {
            key: total((self.icaps[row] for row in rows), MW).named("ICAP of the CSR", "MST 5.12.6.2")
            for key, rows in self.csrs.items()
        }

    def accredit(self) -> Iterator[Accredited]:
        for row in self.rows:
            start, end = service = self.service[row.position]
            result = Accreditation(
                resource=row.resource,
                period=row.period,
                zone=row.zone if row.edr_mw is None else EXTERNAL,
                eligible=self.eligible[row],
                dmnc_mw=row.dmnc_mw,
                cris_mw=row.cris_mw,
                retirement_date=end.day if end else None,
                party=row.party,
                in_service_date=start.day if start else None,
            )
            months = service.whole_months(row.period)
            with suppress(Unreadable):
                if not self.eligible[row]:
                    if months and out_of_service(row.status) is None:
                        self._cafs(row)  # Only a resource that is out of service may go without a CAF.
                    yield sells_nothing(result, self.eligible[row]), ""
                    continue
                result.first_month = months[0] if months[0].first > row.period.first else None
                result.last_month = months[-1] if months[-1].last < row.period.last else None
                note = f"Only from {months[0]} to {months[-1]}." if result.first_month or result.last_month else ""
                yield from ((one, note) for one in self._cases(row, result))

    def _cafs(self, row: Resource) -> ByCase:
        try:
            if row.caf is None and row.firm_mw is not None and (row.class_name or "").casefold() == _FIRM_CLASS:
                return self._non_firm_cafs(row)
            return self.factors.of_row(row)
        except NoFactor as lack:
            row.refuse(FACTOR_MISSING, Resource.caf, str(lack))

    def _non_firm_cafs(self, row: Resource) -> ByCase:
        """Whatever a unit's class, the MW that it has not elected in time are non-firm (MST 5.12.15.1)."""
        try:
            return self.factors.of_class(_NON_FIRM_CLASS, row.zone, row.period)
        except NoFactor:
            message = (
                f"MW that are not elected are non-firm, but took this class's CAF. Add '{_NON_FIRM_CLASS}' to cafs."
            )
            row.report(REST_FIRM, Resource.class_name, message)
            return self.factors.of_row(row)

    def _cases(self, row: Resource, named: Accreditation) -> Iterator[Accreditation]:
        derating, cafs, firm = self._derating(row), self._cafs(row), self._firm_cafs(row)
        if derating is None:
            raise Unreadable
        icap = self._within_csr_limit(row, row.csr) if row.csr else self.icaps[row]
        for case in sorted({*cafs, *firm} - {None}, key=str) or [None]:
            caf, firm_caf = cafs[case if case in cafs else None], firm.get(case, firm.get(None))
            doubt_ucap_above_icap(row, Resource.derating_factor, caf, derating)
            result = plain = self._limited(row, rated(named, case, icap, caf, derating))
            if firm_caf is not None and row.firm_mw is not None and icap.value:
                weighted = capacity.weighted_caf(row.firm_mw, firm_caf, icap, caf)
                result = self._limited(row, rated(named, case, icap, weighted, derating))
                result.ucap_without_firm_mw = plain.ucap_mw
            yield result

    def _within_csr_limit(self, row: Resource, csr: str) -> Figure:
        if (limit := self.limits.get((csr, row.period))) is None:
            row.refuse(FACTOR_MISSING, Resource.csr, f"csr_limits has no row for '{csr}' in {row.period}. Add it.")
        together = self.csr_icaps[csr, row.period]
        if together > limit.injection_limit_mw and self.run.settings(Settings).csr_limit != PRO_RATA:
            return self.icaps[row]
        months = [set(self.service[one.position].whole_months(row.period)) for one in self.csrs[csr, row.period]]
        alone = set(self.service[row.position].whole_months(row.period)) - set.intersection(*months)
        if alone and together > limit.injection_limit_mw:
            message = (
                f"'{row.resource}' was cut to its share of the limit for the whole period, but has the limit to itself "
                f"in {listed([str(month) for month in sorted(alone)])}. For those months, run it alone."
            )
            row.report(CSR_PART, Resource.csr, message)
        return capacity.within_csr_limit_mw(self.icaps[row], limit.injection_limit_mw, together)

    def _limited(self, row: Resource, result: Accreditation) -> Accreditation:
        assert result.ucap_mw is not None
        if row.csr:
            result.ucap_mw = capacity.co_located_ucap_mw(result.ucap_mw, self.limits[row.csr, row.period].availability)
        if row.edr_mw is not None and row.edr_availability is not None:
            result.ucap_mw = capacity.edr_ucap_mw(result.ucap_mw, row.edr_mw, row.edr_availability)
        return result

    def _derating(self, row: Resource) -> Figure | None:
        if row.derating_factor is not None:
            return row.derating_factor
        efords, start = self.run.once(Efords), self.service[row.position].start
        if not row.returned and efords.has_data(row.resource):
            if row.type != STORAGE:
                new = NewUnit(start.day, lambda: self._default_for_early_months(row, start)) if start else None
                return efords.of(row.resource, row.period, new)
            message = "Storage is derated by its availability, not by an EFORd (MST 5.12.6.2). Enter its factor."
            row.report(FACTOR_MISSING, Resource.derating_factor, message)
            return None
        if (default := self.factors.default_derating(row.class_name)) is None:
            months = "" if row.returned or row.type == STORAGE else "its months in gads, or "
            message = f"There is no derating factor. Enter it, or give {months}its class in default_deratings."
            row.report(FACTOR_MISSING, Resource.derating_factor, message)
            return None
        if row.returned:
            why = verdict(f"it returned {'with a new fuel' if row.returned == 'new fuel' else row.returned}")
            message = f"'{row.resource}' takes its class's default derating factor, since {why.text} (MST 5.12.6.2.1)."
            row.report(RECORD_SET_ASIDE, Resource.returned, message)
            return default.named("default derating factor", "MST 5.12.6.2.1", because=[why])
        last = months_behind(row.period, self.parameters)[-1][-1]
        if start and start.day <= last.first:
            message = (
                f"'{row.resource}' was in service by {last}, so it is derated by its own record, and not by the "
                "default that was used (MST 5.12.6.2). Enter its factor, or a Generator's months in gads."
            )
            start.report(NOT_NEW, message)
        why = verdict("it has no operating data")
        return default.named("default derating factor", "MST 5.12.6.2", readings=[readings.NEW_UNIT], because=[why])

    def _default_for_early_months(self, row: Resource, start: Dated) -> Figure:
        if (default := self.factors.default_derating(row.class_name)) is None:
            message = "The months before this take its class's default. Give that class in default_deratings."
            start.row.refuse(FACTOR_MISSING, start.column(), message)
        return default

    def _firm_cafs(self, row: Resource) -> ByCase:
        """Empty unless a firm fuel election stands."""
        if row.firm_mw is None or not row.firm_mw.value:
            return {}
        deadline = capacity.election_deadline(row.period, self.parameters)
        timely = row.figure(Resource.firm_election_date) <= deadline
        if not timely:
            message = (
                f"The deadline for {row.period} was {deadline}, so all of '{row.resource}' is non-firm (MST 5.12.15.1)."
            )
            row.report(ELECTION_LATE, Resource.firm_election_date, message)
            return {}
        cafs: ByCase
        try:
            given = row.firm_caf
            cafs = self.factors.of_class(_FIRM_CLASS, row.zone, row.period) if given is None else {None: given}
        except NoFactor as lack:
            row.refuse(FACTOR_MISSING, Resource.firm_caf, str(lack))
        return {case: caf.named("firm CAF", "MST 5.12.15.1", because=[timely]) for case, caf in cafs.items()}


@each(Resource)
def firm_election_is_complete(run: Run, row: Resource) -> None:
    if row.firm_caf is not None:
        row.need(Resource.firm_mw, "with firm_caf")
    if row.firm_mw is not None and row.firm_mw.value:
        place = row.place(Resource.firm_mw)
        run.findings.extend(run.parameters.outside("firm_fuel_first_deadline", row.period.first, place))
        row.need(Resource.firm_election_date, "with firm_mw")
        if row.type == STORAGE:
            message = "Only a unit that burns gas or oil may elect firm fuel (MST 5.12.15). Clear this, or its type."
            row.report(VALUE_RANGE, Resource.firm_mw, message)


@each(Resource)
def edrs_stay_out_of_localities(run: Run, row: Resource) -> None:
    if row.edr_mw is not None and len(areas_of(row.zone)) > 1:
        message = "Capacity over EDRs cannot count in a Locality (MST 5.12.1). Enter `external`, or clear edr_mw."
        row.report(VALUE_RANGE, Resource.zone, message)


@each(Resource)
def storage_is_not_uprated(run: Run, row: Resource) -> None:
    if row.type == STORAGE and row.derating_factor is not None and row.derating_factor < 0:
        message = "Storage is derated by its availability (MST 5.12.6.2), so this cannot be below zero. Correct it."
        row.report(VALUE_RANGE, Resource.derating_factor, message)


def each_csr_has_two_generators(run: Run) -> None:
    members: dict[tuple[str, Period], list[Resource]] = defaultdict(list)
    run[Resource].check(lambda row: members[row.csr, row.period].append(row) if row.csr else None)
    for (csr, period), rows in members.items():
        if len(rows) == 1:
            message = f"No other Generator of '{csr}' is listed in {period}, and the two share one limit. Add it."
            rows[0].report(CSR_HALF, Resource.csr, message)
        elif rows[0].zone != rows[1].zone:
            message = (
                f"The other Generator of '{csr}' is in zone {rows[0].zone}, and they share one point. Correct either."
            )
            rows[1].report(CSR_HALF, Resource.zone, message)
        for row in rows[2:]:
            message = f"A CSR has two Generators (MST 2.3), and '{csr}' already has both. Correct this."
            row.report(VALUE_RANGE, Resource.csr, message)
