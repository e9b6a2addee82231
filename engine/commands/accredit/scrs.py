"""Takes each Special Case Resource through its period: ACL, monthly limits, verification and shortfalls."""

from collections import defaultdict
from contextlib import suppress
from fractions import Fraction

from ...core.calendar import Month, Period
from ...core.figure import Figure, lesser, total
from ...core.findings import Code
from ...core.names import listed, name_order
from ...core.units import MW
from ...core.zones import areas_of
from ...running.command import Run
from ...tables import hours
from ...tables.rows import Unreadable
from . import acl, readings
from .enrollment import ENROLLMENT_INVALID, incremental_mw
from .factors import FACTOR_MISSING, ByCase, Factors, NoFactor
from .meters import DEEMED_ZERO, Meters, metered_average
from .peak_hours import PeakHours, Span, Unknown
from .scr_outputs import LoadChange, ScrCapacity, ScrMonthCapacity, Shortfall
from .scr_tables import Meter, Scr, ScrMonth

NO_REDUCTION = Code("no-reduction", "warning", "An SCR commits to a load above its ACL, so it has nothing to sell.")
ACL_DIFFERS = Code("acl-differs", "warning", "An SCR's ACL is not the one that its meter readings give.")
_ACL_TOLERANCE = Fraction(1, 100)
_CLASS, _DURATION_HOURS = "scr", Fraction(4)


def add_scrs(run: Run) -> None:
    months: dict[tuple[str, Period], list[ScrMonth]] = defaultdict(list)
    for row in run[ScrMonth].ordered():
        months[row.resource, row.month.period].append(row)
    changes: dict[tuple[str, str, Month], list[Figure]] = defaultdict(list)
    highest: dict[tuple[str, Period], Figure | None] = {}
    for scr in run[Scr].ordered():
        enrolled = months.get((scr.resource, scr.period), []) if months else []
        with suppress(Unreadable):
            prior = highest.get((scr.resource, scr.period + -2)) if enrolled else None
            highest[scr.resource, scr.period] = _Enrollment(run, scr, enrolled, prior).add()
        for row in enrolled:
            if row.load_change_mw is not None:
                changes[scr.party, scr.zone, row.month].append(row.load_change_mw)
    for party, zone, month in sorted(changes, key=lambda key: (name_order(key[0]), key[1:])):
        mw = total(changes[party, zone, month], MW)
        must_report = acl.must_report(mw, run.parameters["load_change_report_mw"])
        run.results.put(LoadChange(party=party, zone=zone, month=month, reduction_mw=mw, must_report=must_report))


class _Enrollment:
    def __init__(self, run: Run, scr: Scr, months: list[ScrMonth], prior_icap_mw: Figure | None) -> None:
        self.prior_icap_mw = prior_icap_mw
        self.run, self.scr, self.months, self.period = run, scr, months, scr.period
        given = scr.acl_mw if scr.provisional_acl_mw is None else scr.provisional_acl_mw
        if given is None:
            span = Span.of_period(self.period + -2, self.period)
            given = acl.acl_mw(metered_average(run, scr, Scr.acl_mw, scr.resource, span, scr.zone))
        elif scr.acl_mw is not None and len(run[Meter]):
            self._compare_with_meter(given)
        self.acl_mw = given
        self.cafs = {} if scr.committed_load_mw is None else self._cafs()
        self.monthly_acls: dict[Month, Figure] = {}
        self.note = ""

    def _compare_with_meter(self, given: Figure) -> None:
        meters, span = self.run.once(Meters), Span.of_period(self.period + -2, self.period)
        known = self.run.parameters.holds("acl_first_hour", self.period.first)
        if known and meters.covers(self.scr.resource, span):
            with suppress(Unknown):
                rows, missing = meters.find(self.scr.resource, self.run.once(PeakHours).of(span, self.scr.zone))
                metered = given if missing else meters.highest_average(rows, span.name, add_back=True)
                if abs(metered.value - given.value) > given.value * _ACL_TOLERANCE:
                    message = f"This was used, but meter gives {metered}. Clear it to go by the meter."
                    self.scr.report(ACL_DIFFERS, Scr.acl_mw, message)

    def _cafs(self) -> ByCase:
        scr = self.scr
        try:
            return self.run.once(Factors).adjustment(scr.caf, _CLASS, scr.zone, self.period, _DURATION_HOURS)
        except NoFactor as lack:
            scr.refuse(FACTOR_MISSING, Scr.caf, str(lack))

    def _cases(self, row: ScrMonth | None = None) -> list[str | None]:
        """The cases to work out. A month with a sale has one only, or its shortfall would be charged twice."""
        if row is None or None in self.cafs or not self.cafs or (row.case is None and row.sold_ucap_mw is None):
            return list(self.cafs) or [None]
        case = row.need(ScrMonth.case, "to look for a shortfall, since cafs has a factor for each case")
        if case not in self.cafs:
            message = f"cafs has only case {listed(list(map(str, self.cafs)))}. Correct either."
            row.refuse(FACTOR_MISSING, ScrMonth.case, message)
        return [case]

    def _icap(self, acl_mw: Figure) -> Figure | None:
        committed = self.scr.committed_load_mw
        return None if committed is None else acl.scr_icap_mw(acl_mw, committed)

    def _ucap(self, icap_mw: Figure | None, case: str | None) -> Figure | None:
        if icap_mw is None or (performance := self.scr.performance_factor) is None:
            return None
        return acl.scr_ucap_mw(icap_mw, self.cafs[case], performance)

    def add(self) -> Figure | None:
        """Returns its highest ICAP in the period."""
        scr, verified = self.scr, None
        try:
            verified = self._verify_incremental() if scr.provisional_acl_mw is None else self._verify_provisional()
        except Unknown as lack:
            self.note = f"Not yet verified. {lack}"
        icap = self._icap(self.acl_mw)
        if icap is not None and not icap.value and scr.need(Scr.committed_load_mw, "") > self.acl_mw:
            message = f"This is above the ACL of {self.acl_mw}. Give the load that it drops to, not the reduction."
            scr.report(NO_REDUCTION, Scr.committed_load_mw, message)
        provisional = "Provisional ACL." * (scr.provisional_acl_mw is not None)
        section = "MST 5.12.11.1.2" if provisional else "MST 5.12.11.1.1"
        for case in self._cases():
            result = ScrCapacity(
                resource=scr.resource,
                period=self.period,
                party=scr.party,
                zone=scr.zone,
                acl_mw=self.acl_mw,
                verified_acl_mw=verified,
                icap_mw=icap,
                ucap_mw=self._ucap(icap, case),
                case=case,
            )
            self.run.results.put(result, provisional, self.note, section=section)
        earlier, raised, limits = None, False, []
        for row in self.months:
            limit = self._add_month(row, verified, earlier)
            # Only the months before the first Incremental ACL set the ICAP that a small increase may not exceed.
            raised = raised or incremental_mw(row) is not None
            earlier = earlier if raised else limit
            limits += [] if limit is None else [limit]
        return max(limits, key=lambda mw: mw.value, default=icap)

    def _metered(self, span: Span, slots: list[int]) -> Figure | None:
        """The verification average; None, with a warning, if some of its hours were not provided."""
        meters = self.run.once(Meters)
        rows, missing = meters.find(self.scr.resource, slots)
        if not missing:
            return meters.highest_average(rows, span.name, add_back=True)
        message = f"meter lacks peak hours of {span.name} ({hours.described(missing)}), so they verify an ACL of zero."
        self.scr.report(DEEMED_ZERO, Scr.resource, message)
        return None

    def _verify_provisional(self) -> Figure:
        span, installed = Span.of_period(self.period, self.period), self.scr.meter_installed
        slots = [
            slot
            for slot in self.run.once(PeakHours).of(span, self.scr.zone)
            if not installed or hours.day(slot) >= installed
        ]
        if len(slots) < self.run.once(Meters).needed:
            self.note = f"Only {len(slots)} peak hours follow the meter's installation."
            return self.acl_mw.named("verified ACL", "MST 5.12.11.1.2", readings=[readings.NEW_METER])
        return acl.verified_provisional_acl_mw(self._metered(span, slots))

    def _verify_incremental(self) -> Figure | None:
        raised = [row for row in self.months if incremental_mw(row) is not None]
        if not raised:
            return None
        least = self.run.parameters.on("incremental_least", self.period.first)
        if (increase := raised[0].need(ScrMonth.incremental_acl_mw, "")) < self.acl_mw * least:
            message = (
                f"{increase} is less than {least} of the ACL of {self.acl_mw}, so it is no Incremental ACL. Clear it."
            )
            raised[0].refuse(ENROLLMENT_INVALID, ScrMonth.incremental_acl_mw, message)
        spans = {row.month: Span.of_month(row.month) for row in raised}
        slots = {month: self.run.once(PeakHours).of(span, self.scr.zone) for month, span in spans.items()}
        metered = {month: self._metered(span, slots[month]) for month, span in spans.items()}
        self.monthly_acls = {month: acl.monthly_acl_mw(mw) for month, mw in metered.items()}
        reported, unreported = (
            [self.monthly_acls[m] for m, mw in metered.items() if (mw is None) is lacking] for lacking in (False, True)
        )
        return acl.verified_incremental_acl_mw(reported, unreported, int(self.run.parameters["verified_months"].value))

    def _held_down(self, icap: Figure, increase: Figure, earlier: Figure | None) -> Figure:
        """An increase under 30% may not raise the ICAP above the months before, else last like period's, else the
        ACL."""
        small = increase < self.acl_mw * self.run.parameters.on("incremental_for_icap", self.period.first)
        if not small:
            return icap
        cap = self.scr.prior_icap_mw if earlier is None else earlier
        cap = self.prior_icap_mw if cap is None else cap
        cap = self.acl_mw if cap is None else cap
        held = lesser(icap, cap).named("ICAP with no increase", "MST 5.12.11.1.5", readings=[readings.PRIOR_MONTHS])
        return held.given(small)

    def _add_month(self, row: ScrMonth, verified: Figure | None, earlier: Figure | None) -> Figure | None:
        scr, increase = self.scr, incremental_mw(row)
        net = acl.net_acl_mw(self.acl_mw, increase, row.status_change_mw)
        icap = self._icap(net)
        if icap is not None and increase is not None:
            icap = self._held_down(icap, increase, earlier)
        forecast = increase is not None or scr.provisional_acl_mw is not None
        shown = self._icap(verified) if forecast and verified is not None else None
        note = "Not yet verified, so a shortfall may still arise." if forecast and verified is None else ""
        for case in self._cases(row):
            ucap = self._ucap(icap, case)
            supported = ucap if icap is None or shown is None else self._ucap(lesser(icap, shown), case)
            sold = row.sold_ucap_mw
            short = None if sold is None or supported is None else acl.scr_shortfall_mw(sold, supported)
            result = ScrMonthCapacity(
                resource=scr.resource,
                month=row.month,
                net_acl_mw=net,
                monthly_acl_mw=self.monthly_acls.get(row.month),
                icap_mw=icap,
                ucap_mw=ucap,
                shortfall_mw=short,
                party=scr.party,
                zone=scr.zone,
                case=case,
            )
            self.run.results.put(result, note)
            if short is not None and short.value:
                self._add_shortfall(row, short)
        return icap

    def _add_shortfall(self, row: ScrMonth, mw: Figure) -> None:
        self.run.results.put(
            Shortfall(
                party=self.scr.party,
                resource=self.scr.resource,
                kind="shortfall",
                date=row.month.first,
                mw=mw,
                area=areas_of(self.scr.zone)[-1],
                spot_price=row.spot_price,
            )
        )
