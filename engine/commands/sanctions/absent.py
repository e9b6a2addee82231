"""Sets the hours given against those in which each resource had to offer, so that a part is not taken for the whole."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import count, takewhile

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.findings import Code, Place
from ...core.names import counted, listed
from ...running.command import Run
from ...tables import hours
from ...tables.grouping import Groups, Integers, Positions
from ...tables.rows import AnyColumn, Row
from .duties import Duties
from .listed import Listed
from .log import Log
from .outputs import AbsentHours
from .pricing import PRICE_MISSING, Prices
from .sales import can_be_icap
from .series import Series
from .short_hours import Judge, ShortHour
from .tables import Event, Sale, Settings
from .terms import BIDDING, BIDDING_SECTION, CSR, IGNORE, NOT_BID, WARN

HOURS_ABSENT = Code("hours-absent", "warning", "A full log lacks hours, or a resource that sold capacity has none.")
HOURS_UNSEEN = Code("hours-unseen", "note", "Only a few of a resource's hours are given, and only those were judged.")
HOURS_CHARGED = Code("hours-charged", "note", "Absent hours were charged as not bid, as `absent_hours` asks.")
_FULL_LOG_DAYS = 2
"""A list of exceptions holds few hours that were met. This many days' worth of them make a full log."""
_NEARLY_A_DAY = 18
"""So does a day that has this many of its hours, but not all."""
_CHOOSE = "Add the rows, or set absent_hours to `not bid` or `ignore`."


@dataclass(eq=False)
class Gap:
    """The hours that one series lacks."""

    series: Series
    kind: str
    rows: Positions
    """The rows that it has, in the order of time."""
    due: Integers
    given: Integers
    absent: Integers
    """These three are slots."""

    def __str__(self) -> str:
        what = "limits" if self.kind == CSR else "row"
        counts = f"{len(self.absent):,} of its {counted(len(self.due), 'hour')} in {self.series.month}"
        return f"'{self.series.name}' has no {what} for {counts} ({len(self.given):,} given)"


class Absences:
    def __init__(self, run: Run, judge: Judge) -> None:
        self._run, self._judge, self._log, self._duties = run, judge, run.once(Log), run.once(Duties)
        self._due_slots: dict[tuple[Month, int], Integers] = {}
        self._listed = run.once(Listed)
        self.answered: dict[tuple[Series, str], Integers] = {}
        """The slots with no row that a listed outage or schedule covers in full."""
        self._logged = {series.month for series in self._log.series if self._log.count(series, BIDDING)}
        self.gaps = {(gap.series, kind): gap for kind in (BIDDING, CSR) for gap in self._find(kind)}

    @property
    def treatment(self) -> str:
        return self._run.settings(Settings).absent_hours or WARN

    def _find(self, kind: str) -> Iterator[Gap]:
        log = self._log
        if kind == CSR and not len(log.billed(CSR)):
            return
        counts = {series: log.count(series, kind) for series in log.series if log.month in (None, series.month)}
        # No hour can be given twice, so a full count is a full month.
        lacking = {s for s, given in counts.items() if given < hours.count_in(s.month)}
        rows = log.among(log.billed(CSR) if kind == CSR else log.bids, lacking.__contains__)
        parts = Groups(log.ids_of(rows)).members(rows)
        some = [(log.series_of(log.events[part[0]]), part[np.argsort(log.slots[part])]) for part in parts]
        none = [s for s in counts if kind == BIDDING and not counts[s] and s.month in self._logged and s.must_bid]
        holders: dict[tuple[str | None, Month], list[Series]] = defaultdict(list)
        for series, _ in some:
            holders[series.name, series.month].append(series)
        for series, own in (*some, *((series, rows[:0]) for series in none)):
            due = self._due(series, kind)
            if len(own) and (others := [one for one in holders[series.name, series.month] if one is not series]):
                due = _while_held(due, log.slots[own], log.slots[log.among(log.billed(kind), others.__contains__)])
            answered = self._answered(series, kind, own, due[~np.isin(due, log.slots[own])])
            self.answered[series, kind], due = answered, due[~np.isin(due, answered)]
            seen = np.isin(due, log.slots[own])
            if len(absent := self._beyond_a_run(series, kind, np.append(due[seen], answered), due[~seen])):
                yield Gap(series, kind, own, due, due[seen], absent)

    def _answered(self, series: Series, kind: str, rows: Positions, absent: Integers) -> Integers:
        known = len(rows) or can_be_icap(series.sales, series.resource)
        slots = absent[self._listed.covers(series, absent)] if known else absent[:0]
        pairs = zip(slots.tolist(), self._near(rows, slots), strict=True)
        return np.array([s for s, near in pairs if not self._judge.absent_mw(series, kind, s, near).value], np.int64)

    def _days(self, month: Month) -> list[date]:
        last = min(month.last, self._run.settings(Settings).as_of or month.last)
        return [month.first + timedelta(offset) for offset in range((last - month.first).days + 1)]

    def _due(self, series: Series, kind: str) -> Integers:
        """The slots in which a shortfall would be charged."""
        own = series.resource if kind == BIDDING and series.has_own_hours else None
        key = series.month, own.position if own else -1
        if key not in self._due_slots:
            slots = []
            for day in self._days(series.month):
                duty = self._duties.on(series, day)
                judged = {*duty.injection, *self._duties.sanctioned_withdrawal(duty)} if own else range(24)
                slots += [slot for slot in hours.slots_of(day, day) if hours.hour(slot) in judged]
            self._due_slots[key] = np.array(slots, np.int64)
        return self._due_slots[key]

    def _beyond_a_run(self, series: Series, kind: str, given: Integers, absent: Integers) -> Integers:
        """A resource with a short duration lacks nothing on a day for which it has the rows of a whole run."""
        if kind == CSR or not len(absent) or not series.has_own_hours:
            return absent
        by_day: dict[date, set[int]] = defaultdict(set)
        for slot in given.tolist():
            by_day[hours.day(slot)].add(hours.hour(slot))
        runs = {day: self._duties.runs(self._duties.on(series, day)) for day in by_day}
        whole = {day for day, seen in by_day.items() if any(seen.issuperset(run) for run in runs[day])}
        return np.array([slot for slot in absent.tolist() if hours.day(slot) not in whole], np.int64)

    def _anchor(self, gap: Gap) -> tuple[Row, AnyColumn]:
        """The cell at which to speak of a gap: the row before it, or the sale."""
        near = self._near(gap.rows, gap.absent[:1])[0]
        return (near, Event.date) if near else (gap.series.sales[0], Sale.resource)

    def _near(self, rows: Positions, slots: Integers) -> list[Event | None]:
        """For each slot, the last of `rows` before it, or else the first."""
        if not len(rows):
            return [None] * len(slots)
        before = np.maximum(np.searchsorted(self._log.slots[rows], slots) - 1, 0)
        return [*self._log.each(rows[before])]

    def as_not_bid(self, gap: Gap, slots: Integers | None = None) -> list[ShortHour]:
        """Some of a gap's hours, by default all, with nothing offered in them. What they need and lack is refused."""
        series, prices, found = gap.series, self._run.once(Prices), []
        slots, (row, column) = gap.absent if slots is None else slots, self._anchor(gap)
        for slot, near in zip(slots.tolist(), self._near(gap.rows, slots), strict=True):
            self._duties.require_window(self._duties.subject(series, gap.kind), hours.day(slot), row, column)
            if (price := prices.of(near) if near else prices.listed(series)) is None:
                row.refuse(PRICE_MISSING, column, prices.why_missing(series))
            if (mw := self._judge.absent_mw(series, gap.kind, slot, near)).value:
                found.append(ShortHour(series, slot, mw, price))
        return found

    def can_be_costed(self, gap: Gap) -> bool:
        series, resource = gap.series, self._duties.subject(gap.series, gap.kind)
        if (
            resource
            and resource.duration_hours is not None
            and not all(map(self._duties.window, self._days(series.month)))
        ):
            return False
        return bool(len(gap.rows)) or (
            can_be_icap(series.sales, resource) and self._run.once(Prices).listed(series) is not None
        )

    def full_logs(self, short: dict[tuple[Series, str], int]) -> set[Gap]:
        """The gaps that should not be there. `short` counts each series' short rows."""

        def met_hours(gap: Gap) -> int:
            return len(gap.given) - short.get((gap.series, gap.kind), 0)

        def evidently_full(gap: Gap) -> bool:
            days, counts = np.unique(hours.days_at(gap.given), return_counts=True)
            return bool(
                not len(gap.rows)
                or 2 * len(gap.given) >= len(gap.due)
                or met_hours(gap) * len(self._days(gap.series.month)) >= _FULL_LOG_DAYS * len(gap.due)
                or np.isin(days[counts >= _NEARLY_A_DAY], hours.days_at(gap.absent)).any()
            )

        # Beside other resources' long logs, even a few hours that were met are no list of exceptions.
        in_long_logs = {series.month for series in self._long_logs()} if self.gaps else set()
        gaps = self.gaps.values()
        return {gap for gap in gaps if evidently_full(gap) or (gap.series.month in in_long_logs and met_hours(gap) > 0)}

    def _long_logs(self) -> list[Series]:
        log = self._log
        return [s for s in log.series if log.count(s, BIDDING) > 24 * _FULL_LOG_DAYS and not s.exemption]

    def report(self, gap: Gap, full: bool, cost: Figure | None) -> None:
        series, (row, column) = gap.series, self._anchor(gap)
        result = AbsentHours(
            party=series.party,
            resource=series.name,
            kind=gap.kind,
            month=series.month,
            hours_due=len(gap.due),
            hours_given=len(gap.given),
            hours_absent=len(gap.absent),
            charged=self.treatment == NOT_BID,
            further_cost=cost,
        )
        which = hours.described(gap.absent.tolist()) if full or self.treatment == NOT_BID else ""
        self._run.results.put(result, which and f"{which}.", section=BIDDING_SECTION)
        if self.treatment == NOT_BID:
            row.report(HOURS_CHARGED, column, f"{gap}. They were charged as not bid.")
        elif self.treatment == WARN and full:
            worth = "" if cost is None else f" If nothing was offered in them, up to {cost} more is due."
            row.report(HOURS_ABSENT, column, f"{gap}: {which}. They were not charged.{worth} {_CHOOSE}")
        elif self.treatment == WARN:
            row.report(
                HOURS_UNSEEN, column, "Only the hours given were judged; `absent_hours` in the results counts the rest."
            )

    def report_unlogged_sales(self) -> None:
        """Months of sales for which the log has no row at all are never charged: more likely a file is missing."""
        log = self._log
        unlogged = (s for s in log.series if log.month in (None, s.month) and s.month not in self._logged)
        owing = [series for series in unlogged if series.must_bid and self._days(series.month)]
        sold = {series.month: series.sales[0] for series in owing}
        if sold and self.treatment != IGNORE:
            # A year's run hands over the sales of months that are still to come, and a strip holds such months too.
            strips = self._logged and not any(isinstance(sale.month, Month) for one in owing for sale in one.sales)
            code = HOURS_UNSEEN if (self._run[Sale].handed_over or strips) and not log.month else HOURS_ABSENT
            message = f"Capacity was sold in {_named(sold)}, but there are no bids, so no hour was judged."
            sold[min(sold)].report(code, Sale.month, f"{message} Add the log, or choose a month with --month.")

    def report_skipped_months(self) -> None:
        """A resource's long log may skip a month, or stop before the one billed, with no sale to show it."""
        log, long_logs = self._log, defaultdict[str, list[Series]](list)
        known = {((s.name or "").casefold(), s.month) for s in log.series if s.sales or log.count(s, BIDDING)}
        for series in self._long_logs():
            long_logs[series.name or ""].append(series)
        for name, logged in long_logs.items():
            if len(logged) == 1 and not log.month:
                continue
            months = sorted(series.month for series in logged)
            between = takewhile(months[-1].__gt__, (months[0] + offset for offset in count(1)))
            skipped = [
                month for month in ([log.month] if log.month else between) if (name.casefold(), month) not in known
            ]
            if skipped and self.treatment != IGNORE:
                message = f"'{name}' has a log for {_named(months)}, but no row in {_named(skipped)}."
                fix = "Add the rows, or a row of 0 MW in sales if it sold nothing."
                self._run.findings.add(HOURS_ABSENT.at(Place(table=Event.table_name), f"{message} {fix}"))


def _while_held(due: Integers, own: Integers, others: Integers) -> Integers:
    """Joint owners have rows for the same hours. Else it changed hands: an hour is the last bidder's."""
    if np.isin(others, own).any():
        return due
    given = np.union1d(own, others)
    return due[np.isin(given[np.maximum(np.searchsorted(given, due, "right") - 1, 0)], own)]


def _named(months: Iterable[Month]) -> str:
    return listed([str(month) for month in sorted(months)], most=4)
