"""The checks of `accredit` that need more than one cell."""

from collections import Counter

import numpy as np

from ...core.calendar import Period
from ...core.findings import suggest
from ...core.zones import areas_of
from ...running.command import Run
from ...running.stages import require_table
from ...tables.codes import KEY_REPEATED, REFERENCE_UNKNOWN, VALUE_RANGE
from ...tables.rows import AnyColumn, Row
from ..shared.hourly_load import SystemLoad
from ..shared.prices import doubt_large_prices
from . import notes
from .eford import check_month
from .external import check_requests
from .meters import Meters
from .scr_tables import Meter, Reduction, Scr, ScrEvent, ScrMonth
from .tables import Aggregation, BtmResource, Caf, Der, DurationFactor, ExternalOffer, Gads, Resource


def check(run: Run) -> None:
    run.once(SystemLoad)
    _meter_names(run)
    for table, parent, why in (
        (Der, Aggregation, "for the DERs"),
        (ScrMonth, Scr, "for their months"),
        (Reduction, Scr, "for the reductions"),
    ):
        if len(run[table]):
            require_table(run, parent, why=why)
    run[Resource].require_together(Resource.edr_mw, Resource.edr_availability)
    run[ExternalOffer].require_together(ExternalOffer.external_price, ExternalOffer.reservation_cost)
    run[Scr].require_together(Scr.committed_load_mw, Scr.performance_factor)
    for column in (Caf.case, Caf.capability_year, DurationFactor.capability_year):
        run[column.owner].refuse_overlaps(column)
    doubt_large_prices(run[ExternalOffer], ExternalOffer.curve_price, ExternalOffer.external_price)
    doubt_large_prices(run[ScrMonth], ScrMonth.spot_price)
    run[Gads].check(check_month)
    check_requests(run)
    _Checks(run).run_all()


def _meter_names(run: Run) -> None:
    named = [
        name for column in (Scr.resource, BtmResource.resource) for name in run[column.owner].values(column).present
    ]
    known, meters = {name.casefold() for name in named}, run.once(Meters)
    strays = sorted(int(rows.min()) for name, rows in meters.rows.items() if name not in known)

    def message(position: int) -> str:
        name = run[Meter].stored(Meter.resource, position)
        return f"'{name}' is in neither scrs nor btm_resources, so its rows were not used.{suggest(name, named[:2000])}"

    run[Meter].report(notes.METER_UNUSED, Meter.resource, np.array(strays, np.intp), message)


class _Checks:
    def __init__(self, run: Run) -> None:
        self.run, self.parameters = run, run.parameters
        self.co_located: Counter[tuple[str, Period]] = Counter()
        self.stacked: set[tuple[str, Period]] = set()
        self.named: dict[tuple[str, Period], Row] = {}
        self.scrs: dict[tuple[str, Period], Scr] = {}
        self.increases: dict[tuple[str, Period], ScrMonth] = {}

    def run_all(self) -> None:
        run = self.run
        run[Resource].check(
            lambda row: self.one_table(row, Resource.resource, row.resource, row.period),
            self.firm_fuel,
            self.edr,
            self.csr,
        )
        run[BtmResource].check(
            lambda row: self.one_table(row, BtmResource.resource, row.resource, row.period), self.estimate
        )
        run[Aggregation].check(lambda row: self.one_table(row, Aggregation.aggregation, row.aggregation, row.period))
        run[Aggregation].check(self.stack)
        run[Der].check(self.entry, self.duration)
        run[ScrEvent].check(self.event)
        run[Scr].check(self.enrollment)
        run[ScrMonth].check(self.month)

    def one_table(self, row: Row, column: AnyColumn, name: str, period: Period) -> None:
        first = self.named.setdefault((name.casefold(), period), row)
        if first.data is not row.data:
            row.report(
                KEY_REPEATED, column, f"'{name}' is also in {first.table_name} for {period}. Remove or rename one."
            )

    def edr(self, row: Resource) -> None:
        if row.edr_mw is not None and len(areas_of(row.zone)) > 1:
            message = "Capacity over EDRs cannot count in a Locality (MST 5.12.1). Enter `external`, or clear edr_mw."
            row.report(VALUE_RANGE, Resource.zone, message)

    def csr(self, row: Resource) -> None:
        if row.csr:
            self.co_located[row.csr, row.period] += 1
            if self.co_located[row.csr, row.period] > 2:
                message = f"A CSR has two Generators (MST 2.3), and '{row.csr}' already has both. Correct this."
                row.report(VALUE_RANGE, Resource.csr, message)

    def stack(self, row: Aggregation) -> None:
        if row.duration_hours is not None:
            self.stacked.add((row.aggregation, row.period))

    def duration(self, der: Der) -> None:
        if (der.aggregation, der.period) in self.stacked:
            der.need(Der.duration_hours, "in a stacked Aggregation")

    def firm_fuel(self, row: Resource) -> None:
        if row.firm_caf is not None:
            row.need(Resource.firm_mw, "with firm_caf")
        if row.firm_mw is not None and row.firm_mw.value:
            self.run.findings.extend(
                self.parameters.outside("firm_fuel_first_deadline", row.period.first, row.place(Resource.firm_mw))
            )
            row.need(Resource.firm_election_date, "with firm_mw")

    def estimate(self, row: BtmResource) -> None:
        if row.estimated_since is not None and row.host_load_mw is not None:
            most = self.parameters["estimated_host_load_years"]
            if row.period.year - row.estimated_since >= most.value:
                message = (
                    f"A Host Load may be estimated for {most} Capability Years (MST 5.12.6.1.2.1). "
                    "Give meter data instead."
                )
                row.report(notes.ENROLLMENT_INVALID, BtmResource.estimated_since, message)

    def entry(self, der: Der) -> None:
        if any(limit is not None for limit in (der.scr_limit_mw, der.dmnc_mw, der.cris_mw)):
            der.need(Der.entered_as, "for scr_limit_mw, dmnc_mw or cris_mw to limit the DER")
        if der.entered_as == "generator":
            der.need(Der.dmnc_mw, "for a former Generator")
            der.need(Der.cris_mw, "for a former Generator")
        elif der.entered_as == "scr":
            der.need(Der.scr_limit_mw, "for a former SCR (clear entered_as if no limit was calculated)")

    def event(self, row: ScrEvent) -> None:
        if row.last_hour < row.first_hour:
            row.report(VALUE_RANGE, ScrEvent.last_hour, "The call ends before it starts. Give a row for each day.")

    def enrollment(self, scr: Scr) -> None:
        self.scrs[scr.resource, scr.period] = scr
        if scr.acl_mw is None:
            self.run.findings.extend(self.parameters.outside("acl_first_hour", scr.period.first, scr.place(Scr.period)))
        if scr.provisional_acl_mw is None:
            return
        if scr.acl_mw is not None:
            scr.report(
                notes.ENROLLMENT_INVALID, Scr.acl_mw, "An SCR has an ACL or a Provisional ACL, not both. Clear one."
            )
        since, most = scr.provisional_since or scr.period, self.parameters["provisional_periods"]
        if not since <= scr.period < since + int(most.value):
            message = (
                f"A Provisional ACL holds for {most} Capability Periods from {since}, so not in {scr.period}. "
                "Give its ACL."
            )
            scr.report(notes.ENROLLMENT_INVALID, Scr.provisional_since, message)

    def month(self, row: ScrMonth) -> None:
        key = row.resource, row.month.period
        if (scr := self.scrs.get(key)) is None:
            if self.run[Scr].filled(Scr.period).all():
                row.report(
                    REFERENCE_UNKNOWN, ScrMonth.month, f"scrs has no row for '{row.resource}' in {key[1]}. Add it."
                )
            return
        if row.sold_ucap_mw is not None:
            scr.need(Scr.committed_load_mw, "to look for a shortfall")
        if (increase := row.incremental_acl_mw) is None or not increase.value:
            return
        self.run.findings.extend(
            self.parameters.outside("incremental_least", row.month.first, row.place(ScrMonth.incremental_acl_mw))
        )
        first = self.increases.setdefault(key, row).need(ScrMonth.incremental_acl_mw, "")
        if scr.provisional_acl_mw is not None:
            row.report(
                notes.ENROLLMENT_INVALID,
                ScrMonth.incremental_acl_mw,
                "An SCR with a Provisional ACL can have no Incremental ACL. Clear it.",
            )
        elif first.value != increase.value:
            message = f"An Incremental ACL stays the same all period, and another month has {first}. Correct either."
            row.report(notes.ENROLLMENT_INVALID, ScrMonth.incremental_acl_mw, message)
