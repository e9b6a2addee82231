"""Daily sanctions for failing to schedule, bid or notify, for a CSR's limits, and in curtailment (MST 5.12.12.2)."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.calendar import Month, days_in
from ...core.figure import KW, Figure, cents, greater, total
from ...core.names import counted
from ...core.rules import rule
from ...core.units import USD
from ...running.command import Run
from ...tables.codes import HOURS_MISSING
from ...tables.grouping import Groups, Positions
from . import notes
from .charges import BIDDING_SECTION, Assessment, Charge, Check
from .log import key_of
from .obligation import csr_shortfall_mw, shortfall_mw, withdrawal_shortfall_mw
from .pricing import Prices
from .screening import Screen
from .tables import BIDDING, CSR, CURTAILMENT, EXEMPT_TYPES, Event


@rule(BIDDING_SECTION, USD, notes.MAXIMUM)
def bidding_sanction(multiplier: Figure, price: Figure, days_in_month: Figure, worst_shortfall_mw: Figure) -> Figure:
    """A day costs the daily part of the deficiency charge on the shortfall of its worst hour."""
    return cents(multiplier * price * KW * worst_shortfall_mw / days_in_month)


@rule(BIDDING_SECTION, USD, notes.MAXIMUM, notes.CURTAILMENT)
def curtailment_sanction(shortfalls_and_lbmps: list[tuple[Figure, Figure]]) -> Figure:
    """In an hour in which exports are curtailed, the MW not scheduled also cost the Real-Time LBMP."""
    return cents(total((mw * greater(lbmp, 0) for mw, lbmp in shortfalls_and_lbmps), USD))


@dataclass(frozen=True, slots=True)
class _Hour:
    """An hour that is short."""

    event: Event
    slot: int
    mw: Figure
    unscheduled_mw: Figure | None = None
    """The part that is injection, on which curtailment is charged."""


class Bidding:
    def __init__(self, run: Run, assessment: Assessment) -> None:
        self.run, self.assessment, self.events = run, assessment, run[Event]
        self.screen, self.prices = run.once(Screen), run.once(Prices)
        self.log = self.screen.log
        self.short: Counter[tuple[int, int]] = Counter()
        """The number of short hours, by series and day."""
        self.displaced: dict[tuple[int, int], str] = {}
        """Why some hours of a series' day carry no sanction."""

    def assess(self, sre_rows: Positions) -> None:
        self.missed_sre = {self._moment(position) for position in sre_rows.tolist()}
        days = self._bidding_days()
        csr_days = self._by_day(
            [self._csr_hour(self.events[position]) for position in self.screen.doubtful_csr_hours()]
        )
        short_csr = Counter({day: len(hours) for day, hours in csr_days.items()})
        for hours in days.values():
            self._charge_curtailment(hours)
        self._keep_the_greater(days, csr_days)
        for counts, by_day in ((self.short, days), (short_csr, csr_days)):
            for day, hours in by_day.items():
                if hours:
                    self._charge_day(hours, counts[day], self.displaced.get(day, ""))
        self._list_compliant(BIDDING, self.short)
        self._list_compliant(CSR, short_csr)

    def _day(self, position: int) -> tuple[int, int]:
        return self.log.series.ids.item(position), self.log.days.item(position)

    def _moment(self, position: int) -> tuple[int, int]:
        return self.log.series.ids.item(position), self.log.slots.item(position)

    def _by_day(self, hours: list[_Hour | None]) -> dict[tuple[int, int], list[_Hour]]:
        days = defaultdict(list)
        for hour in sorted(filter(None, hours), key=lambda hour: hour.slot):
            days[self._day(hour.event.position)].append(hour)
        return days

    def _bidding_days(self) -> dict[tuple[int, int], list[_Hour]]:
        log, events = self.log, self.events
        rows, scaled = self.screen.doubtful_hours()
        in_sre = np.isin(log.series.ids[rows], [series for series, _ in self.missed_sre])
        marked = events.filled(Event.emergency_only_mw)[rows] | events.filled(Event.curtailment_lbmp)[rows]
        ordinary = ~(self.screen.special[rows] | marked | in_sre)
        # Of an ordinary day's short hours only the worst can matter, however many there are.
        plain = rows[ordinary]
        plain = plain[np.lexsort((log.slots[plain], -np.unique(scaled[ordinary], return_inverse=True)[1]))]
        groups = Groups(log.series.ids[plain], log.days[plain])
        worst = plain[groups.firsts].tolist()
        self.short.update({self._day(row): size - 1 for row, size in zip(worst, groups.sizes().tolist(), strict=True)})
        days = self._by_day([self._bidding_hour(events[position]) for position in (*worst, *rows[~ordinary].tolist())])
        self._limit_to_duration(days)
        for day, hours in days.items():
            self.short[day] += len(hours)
        return days

    def _bidding_hour(self, event: Event) -> _Hour | None:
        resource, external = self.log.resource(event.resource), self.log.is_external(event)
        duty = self.screen.duty(event) if resource else None
        gaps = unscheduled = None
        if duty is None or event.hour in duty.injection:
            gaps = unscheduled = shortfall_mw(event, resource, external, self.run.parameters)
        if resource and duty and event.hour in duty.withdrawal:
            withdrawal = withdrawal_shortfall_mw(event, resource, external, self.run.parameters)
            gaps = withdrawal if gaps is None else gaps + withdrawal
        if gaps is None or not gaps.value:
            return None
        if self._moment(event.position) in self.missed_sre:
            day = self._day(event.position)
            self.displaced[day] = "An hour with an SRE shortfall is charged only under the SRE formula."
            return None
        return _Hour(event, self.log.slots.item(event.position), gaps, unscheduled)

    def _csr_hour(self, event: Event) -> _Hour | None:
        mw = csr_shortfall_mw(event, self.screen.storage_of(event), self.screen.duty(event))
        return _Hour(event, self.log.slots.item(event.position), mw) if mw.value else None

    def _limit_to_duration(self, days: dict[tuple[int, int], list[_Hour]]) -> None:
        """Keep, for a resource with a duration, only the short hours of its best run of hours in the window."""
        duties = {
            day: self.screen.duty(hours[0].event)
            for day, hours in days.items()
            if self.log.resource(hours[0].event.resource)
        }
        limited = {day: duty for day, duty in duties.items() if duty.run}
        rows = self.screen.rows
        given: dict[tuple[int, int], set[int]] = defaultdict(set)
        for position in (
            rows[np.isin(self.log.series.ids[rows], [series for series, _ in limited])].tolist() if limited else ()
        ):
            given[self._day(position)].add(self.log.hours.item(position))
        for day, duty in limited.items():
            runs = [duty.injection[start : start + duty.run] for start in range(len(duty.injection) - duty.run + 1)]
            options = [
                [hour for hour in days[day] if hour.event.hour in run] for run in runs if given[day].issuperset(run)
            ]
            best = min(
                options, key=lambda hours: (max((hour.mw.value for hour in hours), default=0), len(hours)), default=None
            )
            if best != [] and (missing := sorted(set(duty.injection) - given[day])):
                message = (
                    f"This hour is short, but {duty.run} others in a row may meet the duration. "
                    f"Add rows for hours {missing}."
                )
                days[day][0].event.report(HOURS_MISSING, Event.hour, message)
            days[day] = [replace(hour, mw=hour.mw.resting_on(notes.BEST_HOURS)) for hour in best or ()]

    def _keep_the_greater(self, days: dict[Any, list[_Hour]], csr_days: dict[Any, list[_Hour]]) -> None:
        """Where a CSR and its Generators are short in the same hour, drop the lesser of the two sanctions."""
        members: dict[tuple[str, int], list[_Hour]] = defaultdict(list)
        for hour in (hour for hours in days.values() for hour in hours) if csr_days else ():
            if (resource := self.log.resource(hour.event.resource)) and resource.csr:
                members[resource.csr.casefold(), hour.slot].append(hour)
        for hour in [hour for hours in csr_days.values() for hour in hours]:
            if rivals := members.get(((hour.event.resource or "").casefold(), hour.slot)):
                csr_wins = self._worth(hour) > sum(map(self._worth, rivals))
                for loser in rivals if csr_wins else [hour]:
                    day = self._day(loser.event.position)
                    (days if csr_wins else csr_days)[day].remove(loser)
                    self.displaced[day] = (
                        "In an hour with both a CSR and a bidding shortfall, only the greater is sanctioned."
                    )

    def _worth(self, hour: _Hour) -> Any:
        return hour.mw.value * self.prices.of(hour.event).value

    def _charge_day(self, hours: list[_Hour], short_hours: int, displaced: str) -> None:
        worst = max(hours, key=lambda hour: hour.mw.value) if len(hours) > 1 else hours[0]
        event = worst.event
        terms = self.run.parameters["deficiency_multiplier"], self.prices.of(event), days_in(Month.of(event.date))
        amount = bidding_sanction(*terms, worst.mw)
        note = f"The worst of {short_hours} short hours. " * (short_hours > 1) + displaced
        if amount.value:
            self.assessment.charges.append(
                Charge(key_of(event), BIDDING_SECTION, amount, worst.mw, event.hour, note=note.strip())
            )

    def _charge_curtailment(self, hours: list[_Hour]) -> None:
        pairs = ((hour.unscheduled_mw, hour.event.curtailment_lbmp) for hour in hours)
        curtailed = [(mw, lbmp) for mw, lbmp in pairs if mw is not None and lbmp is not None]
        if curtailed and (amount := curtailment_sanction(curtailed)).value:
            self.assessment.charges.append(Charge(key_of(hours[0].event, CURTAILMENT), BIDDING_SECTION, amount))

    def _list_compliant(self, kind: str, short: Counter[tuple[int, int]]) -> None:
        rows, by_series = self.log.billed(kind), Counter[int]()
        for (series, _), count in short.items():
            by_series[series] += count
        excused = {series for series, _ in self.displaced} if kind == BIDDING and self.missed_sre else set()
        for members in Groups(self.log.series.ids[rows]).members():
            event = self.events[rows[members[0]]]
            series, resource = self.log.series.ids.item(event.position), self.log.resource(event.resource)
            exempt = EXEMPT_TYPES.get(resource.type or "") if resource and kind == BIDDING else None
            reason = (
                "Exempt from bidding."
                if exempt
                else "Met the obligation" + (", or charged under SRE." if series in excused else ".")
            )
            if compliant := len(members) - by_series[series]:
                note = f"{counted(len(members), 'hour')}: {self.events.describe(rows[members])}."
                key = key_of(event, day=event.date.replace(day=1))
                self.assessment.checks.append(
                    Check(key, exempt or BIDDING_SECTION, reason, len(members), compliant, note)
                )
