"""Daily sanctions for failing to schedule, bid or notify, for a CSR's limits, and in curtailment (MST 5.12.12.2)."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

import numpy as np

from ...core.calendar import days_in
from ...core.figure import KW, Figure, cents, greater, total
from ...core.findings import Code
from ...core.names import counted
from ...core.rules import rule
from ...core.units import USD
from ...running.command import Run
from ...tables.codes import HOURS_MISSING
from ...tables.hours import days_at, slot
from . import compliance, readings
from .absent import Absences, Gap
from .charges import Assessment, Charge
from .duties import Duties
from .listed import Listed
from .log import Log
from .series import Series
from .short_hours import Day, Judge, ShortHour
from .sre import Calls
from .tables import Event, Resource, Settings
from .terms import BIDDING, BIDDING_SECTION, CSR, CURTAILMENT, ENERGY_LIMITED, NOT_BID, WARN

DURATION_BLANK = Code(
    "duration-blank", "warning", "An Energy Limited Resource with no duration was charged over all 24 hours."
)
TYPE_BLANK = Code("type-blank", "warning", "A resource with no type was short on every day of a month.")
AFTER_AS_OF = Code("after-as-of", "warning", "A day after `as_of` was charged.")
Days = dict[Day, list[ShortHour]]


@rule(BIDDING_SECTION, USD, readings.MAXIMUM)
def bidding_sanction(multiplier: Figure, price: Figure, days_in_month: Figure, worst_shortfall_mw: Figure) -> Figure:
    """A day costs the daily part of the deficiency charge on the shortfall of its worst hour."""
    return cents(multiplier * price * KW * worst_shortfall_mw / days_in_month)


@rule(BIDDING_SECTION, USD, readings.MAXIMUM, readings.CURTAILMENT)
def curtailment_sanction(shortfalls_and_lbmps: list[tuple[Figure, Figure]]) -> Figure:
    """In an hour in which exports are curtailed, the MW not scheduled also cost the Real-Time LBMP."""
    return cents(total((mw * greater(lbmp, 0) for mw, lbmp in shortfalls_and_lbmps), USD))


@rule(BIDDING_SECTION, USD, readings.ABSENT_HOURS)
def further_cost(sanctions_and_charged: list[tuple[Figure, Figure | None]]) -> Figure:
    """If nothing was offered in its absent hours, each of their days would cost this much more than it does."""
    more = (whole if charged is None else greater(whole - charged, 0) for whole, charged in sanctions_and_charged)
    return cents(total(more, USD))


def _by_day(hours: Iterable[ShortHour]) -> Days:
    days: Days = defaultdict(list)
    for hour in sorted(hours, key=lambda hour: hour.slot):
        days[hour.day].append(hour)
    return days


def _worth(hour: ShortHour) -> Fraction:
    return hour.mw.value * hour.price.value


class Bidding:
    def __init__(self, run: Run, assessment: Assessment, judge: Judge) -> None:
        self.run, self.assessment, self.judge = run, assessment, judge
        self.log, self.duties = run.once(Log), run.once(Duties)
        self.absences = Absences(run, judge)
        self.remarks: dict[Day, str] = {}
        """Why some hours of a day carry no sanction."""
        self.charged: dict[tuple[Day, str], Figure] = {}

    def assess(self, calls: Calls) -> None:
        rows = self.log.bids
        bids = self.judge.bids(rows, {series for series, _ in calls.missed}) + self._not_bid(BIDDING)
        days = self._within_durations(_by_day(self._outside_sre(bids, calls)))
        limits = _by_day(self.judge.limits() + self._not_bid(CSR))
        short = self._count({BIDDING: days, CSR: limits})
        self._charge_curtailment(days)
        for hour in calls.internal:
            days[hour.day].append(hour)
        self._keep_the_greater(days, limits)
        for kind, by_day in ((BIDDING, days), (CSR, limits)):
            for day, hours in by_day.items():
                if hours:
                    self._charge_day(kind, day, hours)
        self._doubt_charged_days(days)
        self._report_absences(short)
        compliance.list_hours(self.run, self.assessment, short, self.absences.gaps, self.judge.breaches, calls)

    def _not_bid(self, kind: str) -> list[ShortHour]:
        gaps = [gap for gap in self.absences.gaps.values() if gap.kind == kind]
        return [hour for gap in gaps if self.absences.treatment == NOT_BID for hour in self.absences.as_not_bid(gap)]

    def _count(self, kinds: dict[str, Days]) -> Counter[tuple[Series, str]]:
        """The short rows of each series."""
        short = Counter(
            (hour.series, kind) for kind, days in kinds.items() for hours in days.values() for hour in hours if hour.bid
        )
        for (series, _), count in self.judge.passed_over.items():
            short[series, BIDDING] += count
        return short

    def _outside_sre(self, hours: list[ShortHour], calls: Calls) -> list[ShortHour]:
        for hour in hours if calls.missed else ():
            if (hour.series, hour.slot) in calls.missed:
                self.remarks[hour.day] = "An hour with an SRE shortfall is charged only under the SRE formula."
        return [hour for hour in hours if (hour.series, hour.slot) not in calls.missed]

    def _within_durations(self, days: Days) -> Days:
        """Keep, for a resource with a duration, only the short hours of its best run of hours in the window."""
        log = self.log
        choices = {
            day: runs for day in days if day[0].has_own_hours and (runs := self.duties.runs(self.duties.on(*day)))
        }
        limited = {series for series, _ in choices}
        rows = log.among(log.billed(BIDDING), limited.__contains__)
        bits: dict[Day, int] = {}
        if len(rows):
            groups, firsts = self.duties.days(rows)
            given = np.zeros(len(groups), np.int32)
            np.bitwise_or.at(given, groups.ids, 1 << log.hours[rows].astype(np.int32))
            bits = {
                (log.series_of(event), event.date): seen for event, seen in zip(firsts, given.tolist(), strict=True)
            }
        for day, runs in choices.items():
            window = self.duties.on(*day).injection
            missing = [hour for hour in window if not bits.get(day, 0) >> hour & 1]
            answered = self.absences.answered.get((day[0], BIDDING), ())
            missing = [hour for hour in missing if slot(day[1], hour) not in answered]
            short = {hour.hour for hour in days[day]}
            options = [
                [h for h in days[day] if h.hour in run] for run in runs if short.issuperset(set(missing) & set(run))
            ]
            best = min(
                options, key=lambda hours: (max((h.mw.value for h in hours), default=0), len(hours)), default=None
            )
            if best != [] and missing and self.absences.treatment != NOT_BID and (bid := days[day][0].bid):
                message = f"This hour is short, but {len(runs[0])} others in a row may meet the duration."
                fix = f"Add rows for hours {missing}, or set absent_hours to `not bid`."
                bid.report(HOURS_MISSING, Event.hour, f"{message} {fix}")
            days[day] = [replace(hour, mw=hour.mw.resting_on(readings.BEST_HOURS)) for hour in best or ()]
        return days

    def _keep_the_greater(self, days: Days, limits: Days) -> None:
        """Where a CSR and its Generators are short in the same hour, drop the lesser of the two sanctions."""
        members: dict[tuple[str, int], list[ShortHour]] = defaultdict(list)
        for hour in (hour for hours in days.values() for hour in hours) if limits else ():
            if (resource := hour.series.resource) and resource.csr:
                members[resource.csr.casefold(), hour.slot].append(hour)
        for hour in [hour for hours in limits.values() for hour in hours]:
            if rivals := members.get(((hour.series.name or "").casefold(), hour.slot)):
                csr_wins = _worth(hour) > sum(map(_worth, rivals))
                for loser in rivals if csr_wins else [hour]:
                    (days if csr_wins else limits)[loser.day].remove(loser)
                    self.remarks[loser.day] = (
                        "In an hour with both a CSR and a bidding shortfall, only the greater is sanctioned."
                    )

    def _sanction(self, hour: ShortHour) -> Figure:
        return bidding_sanction(
            self.run.parameters["deficiency_multiplier"], hour.price, days_in(hour.series.month), hour.mw
        )

    def _charge_day(self, kind: str, day: Day, hours: list[ShortHour]) -> None:
        worst = max(hours, key=lambda hour: hour.mw.value) if len(hours) > 1 else hours[0]
        if not (amount := self._sanction(worst)).value:
            return
        series, count = worst.series, len(hours) + (self.judge.passed_over[day] if kind == BIDDING else 0)
        note = f"The worst of {count} short hours. " * (count > 1) + self.remarks.get(day, "")
        self.charged[day, kind] = amount
        self.assessment.charges.append(
            Charge(series.key(kind, day[1]), BIDDING_SECTION, amount, worst.mw, worst.hour, note=note.strip())
        )
        if (resource := series.resource) and resource.type == ENERGY_LIMITED and resource.duration_hours is None:
            message = (
                "It is energy limited, but has no duration, so every hour was judged. If it elected one, enter it."
            )
            resource.report(DURATION_BLANK, Resource.duration_hours, message)

    def _doubt_charged_days(self, days: Days) -> None:
        as_of, charged = self.run[Settings].stored(Settings.as_of, 0), defaultdict[Series, list[Event]](list)
        for day, hours in days.items():
            if (day, BIDDING) in self.charged and (bid := next((hour.bid for hour in hours if hour.bid), None)):
                charged[day[0]].append(bid)
        for series, bids in charged.items():
            if as_of and (later := [bid for bid in bids if bid.date > as_of]):
                message = (
                    f"{counted(len(later), 'day')} after {as_of} charged. If the bids are not in yet, remove the rows."
                )
                later[0].report(AFTER_AS_OF, Event.date, message)
            typed = series.resource and (series.resource.type or series.has_duration)
            if not typed and len(bids) == series.month.days and self.log.count(series, BIDDING) >= 12 * len(bids):
                message = (
                    f"'{series.name}' is short on every day of {series.month}, as an ordinary generator. "
                    "Give its type in resources, with any duration, and check its ICAP."
                )
                bids[0].report(TYPE_BLANK, Event.resource, message)

    def _charge_curtailment(self, days: Days) -> None:
        events, used = self.log.events, []
        for (series, day), hours in days.items() if events.has(Event.curtailment_lbmp) else ():
            curtailed = []
            for bid, mw in ((hour.bid, hour.unscheduled_mw) for hour in hours):
                if bid and mw is not None and bid.curtailment_lbmp is not None:
                    curtailed.append((mw, bid.curtailment_lbmp))
                    used.append(bid.position)
            if curtailed and (amount := curtailment_sanction(curtailed)).value:
                self.assessment.charges.append(Charge(series.key(CURTAILMENT, day), BIDDING_SECTION, amount))
        if events.has(Event.curtailment_lbmp):
            rows = self.log.billed(BIDDING)
            idle = np.setdiff1d(rows[events.filled(Event.curtailment_lbmp)[rows]], used)
            events.unused(Event.curtailment_lbmp, idle, "this hour has no bidding shortfall to charge")

    def _report_absences(self, short: Counter[tuple[Series, str]]) -> None:
        absences = self.absences
        full = absences.full_logs(short)
        for gap in sorted(
            absences.gaps.values(), key=lambda gap: gap.series.key(gap.kind, gap.series.month.first).order()
        ):
            costed = gap in full and absences.treatment == WARN and absences.can_be_costed(gap)
            absences.report(gap, gap in full, self._further_cost(gap) if costed else None)
        absences.report_unlogged_sales()
        absences.report_skipped_months()

    def _further_cost(self, gap: Gap) -> Figure:
        # An ordinary generator owes the same in each hour, so one absent hour stands for its day.
        alike = gap.kind == BIDDING and not gap.series.has_own_hours
        alike = alike and not self.run.once(Listed).covers(gap.series, gap.absent).any()
        slots = gap.absent[np.unique(days_at(gap.absent), return_index=True)[1]] if alike else gap.absent
        days = _by_day(self.absences.as_not_bid(gap, slots))
        worst = {day: self._sanction(max(hours, key=_worth)) for day, hours in days.items()}
        return further_cost([(amount, self.charged.get((day, gap.kind))) for day, amount in worst.items()])
