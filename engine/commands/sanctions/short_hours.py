"""Judges the hours that the screen picked out, and those that have no row (MST 5.12.7, 5.12.7.1)."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from functools import cache, partial

import numpy as np

from ...core.figure import Figure, constant
from ...core.findings import Code
from ...core.units import MW
from ...running.command import Run
from ...tables import hours
from ...tables.data import BLANK
from ...tables.grouping import Groups, Positions
from ...tables.rows import AnyColumn
from . import screening
from .duties import Duties
from .listed import Listed
from .log import Log
from .obligation import (
    LIMITS,
    OFFERS,
    WITHDRAWALS,
    Obligation,
    counted_mw,
    csr_shortfall_mw,
    shortfall_mw,
    together_mw,
    withdrawal_shortfall_mw,
)
from .pricing import Prices
from .readings import ABSENT_HOURS, OUTSIDE_WINDOW
from .series import Series
from .tables import Event, Settings
from .terms import CSR

WITHDRAWAL_MISSED = Code(
    "withdrawal-missed",
    "warning",
    "Storage missed a withdrawal bid outside the window: a breach that we do not charge.",
)
Day = tuple[Series, date]
_NOTHING_MW = constant(0, MW).named("MW offered in an absent hour", "MST 5.12.7", readings=[ABSENT_HOURS])


@dataclass(slots=True)
class ShortHour:
    series: Series
    slot: int
    mw: Figure
    price: Figure
    bid: Event | None = None
    """Its `bidding` or `csr limit` row, if it has one."""
    unscheduled_mw: Figure | None = None
    """The part that is injection, on which curtailment is charged."""

    @property
    def day(self) -> Day:
        return self.series, hours.day(self.slot)

    @property
    def hour(self) -> int:
        return hours.hour(self.slot)


class Judge:
    def __init__(self, run: Run) -> None:
        self._run, self._log, self._duties, self._prices = run, run.once(Log), run.once(Duties), run.once(Prices)
        self._obligation = cache(partial(Obligation.of, run))
        self.passed_over: Counter[Day] = Counter()
        """Short hours that were only counted, since their day has a worse one."""
        self.breaches: Counter[Series] = Counter()
        """Missed withdrawal bids that carry no sanction."""

    def bids(self, rows: Positions, in_sre: set[Series]) -> list[ShortHour]:
        """The short hours among some bidding rows. Of an ordinary day's, only the worst can matter."""
        log, events = self._log, self._log.events
        rows, scaled = screening.doubtful_bids(self._run, rows)
        if not len(rows):
            return []
        # The screen ranks hours by their shortfall from the rounded ICAP.
        ranked = self._run.settings(Settings).shortfall_from == "rounded"

        def ordinary(series: Series) -> bool:
            return ranked and not (
                series.has_own_hours or series in in_sre or (series.resource and series.resource.csr)
            )

        plain = log.facts(ordinary, bool)[log.ids[rows]]
        for column in (Event.emergency_only_mw, Event.curtailment_lbmp):
            plain &= events.values(column).codes[rows] == BLANK
        order = np.lexsort((log.slots[rows[plain]], -np.unique(scaled[plain], return_inverse=True)[1]))
        worst_first = rows[plain][order]
        days = Groups(log.ids[worst_first], log.days_of(worst_first))
        worst = log.each(worst_first[days.firsts])
        for event, size in zip(worst, days.sizes().tolist(), strict=True):
            if size > 1:
                self.passed_over[log.series_of(event), event.date] = size - 1
        return [hour for event in (*worst, *log.each(rows[~plain])) if (hour := self._bid(event))]

    def _bid(self, event: Event) -> ShortHour | None:
        log, series, hour = self._log, self._log.series_of(event), event.hour
        duty = self._duties.on(series, event.date)
        icap_mw, obligation = log.icap_mw(event), self._obligation(log.external(event))
        mw = unscheduled_mw = None
        if hour in duty.injection:
            mw = unscheduled_mw = shortfall_mw(
                icap_mw, counted_mw(self._run, event, series.resource, obligation), obligation
            )
        if hour in duty.withdrawal and event.withdrawal_mw is not None:
            given_mw = together_mw(self._run, event, WITHDRAWALS, "withdrawal MW bid or declared")
            missed_mw = withdrawal_shortfall_mw(icap_mw, given_mw, series.resource, obligation)
            if hour in self._duties.sanctioned_withdrawal(duty):
                missed_mw = missed_mw.resting_on(OUTSIDE_WINDOW) if duty.windowed else missed_mw
                mw = missed_mw if mw is None else mw + missed_mw
            elif missed_mw.value:
                self.breaches[series] += 1
                message = (
                    f"The withdrawal bid lacks {missed_mw}, in breach of MST 5.12.7. It lies outside the Peak Load "
                    "Window, so it was not charged. To charge it, set withdrawal_outside_window to sanctioned."
                )
                event.report(WITHDRAWAL_MISSED, Event.withdrawal_mw, message)
        return self.short(event, mw, event, unscheduled_mw)

    def limits(self) -> list[ShortHour]:
        """The hours in which a CSR's limits are short."""
        judged = (self._limit(event) for event in self._log.each(screening.doubtful_limits(self._run)))
        return [hour for hour in judged if hour]

    def _limit(self, event: Event) -> ShortHour | None:
        injection_mw = together_mw(self._run, event, LIMITS, "injection limit and derates")
        withdrawal_mw = together_mw(self._run, event, WITHDRAWALS, "withdrawal limit and derates")
        storage, hour = self._duties.subject(self._log.series_of(event), CSR), event.need(Event.hour, "")
        mw = csr_shortfall_mw(event, hour, injection_mw, withdrawal_mw, storage, self._duties.of(event))
        return self.short(event, mw, event)

    def short(
        self, event: Event, mw: Figure | None, bid: Event | None = None, unscheduled_mw: Figure | None = None
    ) -> ShortHour | None:
        """A row's hour, if it lacks any MW."""
        if mw is None or not mw.value:
            return None
        slot = self._log.slots.item(event.position)
        return ShortHour(self._log.series_of(event), slot, mw, self._prices.of(event), bid, unscheduled_mw)

    def absent_mw(self, series: Series, kind: str, slot: int, near: Event | None) -> Figure:
        """What an hour with no row lacks. `near` is the row whose facts it takes."""
        hour, duty = hours.hour(slot), self._duties.on(series, hours.day(slot), kind)

        def given_mw(columns: tuple[AnyColumn, ...]) -> Figure:
            return sum(self._run.once(Listed).mw(series, slot, columns), _NOTHING_MW)

        if near and kind == CSR:
            return csr_shortfall_mw(
                near, hour, given_mw(LIMITS), given_mw(WITHDRAWALS), self._duties.subject(series, CSR), duty
            )
        icap_mw = self._log.icap_mw(near) if near else series.sold_mw
        obligation = self._obligation(self._log.external(near) if near else series.external)
        parts = [shortfall_mw(icap_mw, given_mw(OFFERS), obligation)] if hour in duty.injection else []
        if hour in self._duties.sanctioned_withdrawal(duty):
            parts.append(withdrawal_shortfall_mw(icap_mw, given_mw(WITHDRAWALS), series.resource, obligation))
        return parts[0] if len(parts) == 1 else parts[0] + parts[1]
