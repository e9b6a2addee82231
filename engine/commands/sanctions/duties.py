"""The hours of a day in which a resource must offer, by its duration and the Peak Load Window (MST 5.12.7)."""

from collections.abc import Callable, Iterable
from datetime import date

import numpy as np

from ...core.calendar import Month, Period
from ...core.findings import Code
from ...core.frozen import frozen
from ...running.command import Run
from ...running.stages import each
from ...tables.codes import VALUE_INVALID, VALUE_RANGE
from ...tables.data import Mask
from ...tables.grouping import Groups, Positions
from ...tables.rows import AnyColumn, Row, Unreadable
from .log import Log
from .series import Series
from .tables import Event, Resource, Settings, Window
from .terms import BIDDING, CSR, STORAGE

WINDOW_MISSING = Code("window-missing", "error", "A resource with a duration has no Peak Load Window for a day.")
ALL_DAY = range(24)


@frozen
class Duty:
    """The hours of a day in which a resource's bids are judged."""

    injection: range
    withdrawal: tuple[int, ...] = ()
    run: int = 0
    """How many consecutive `injection` hours are enough; 0 if all are needed."""
    windowed: bool = False
    """Whether it has a duration, so that `injection` is the Peak Load Window."""


_ORDINARY, _BOTH_WAYS = Duty(ALL_DAY), Duty(ALL_DAY, tuple(ALL_DAY))


def duty(resource: Resource | None, window: range | None) -> Duty:
    """Without a duration, every hour counts. With one, only the Peak Load Window does, and storage must offer to
    withdraw in the hours in which it need not offer to inject."""
    storage = resource is not None and resource.type == STORAGE
    if resource is None or resource.duration_hours is None or window is None:
        return Duty(ALL_DAY, tuple(ALL_DAY) if storage else ())
    duration = int(resource.duration_hours.value)
    if not storage:
        return Duty(window, run=duration if duration < len(window) else 0, windowed=True)
    first = None if duration <= len(window) else resource.duration_first_hour
    busy = window if first is None else range(first, first + duration)
    return Duty(window, tuple(hour for hour in ALL_DAY if hour not in busy), windowed=True)


class Duties:
    def __init__(self, run: Run) -> None:
        self._run, self._log = run, run.once(Log)
        self._windows: dict[date | Period, Window] = {}
        self._known: dict[tuple[int, range | None], Duty] = {}
        self._storage: dict[Month, dict[str, Resource]] = {}
        self.unplaced: set[Series] = set()
        """The series that were refused for lack of a window, of whose hours nothing more can be checked."""
        run[Window].check(lambda row: self._windows.setdefault(row.date or row.period, row))

    def window(self, day: date) -> range | None:
        row = self._windows.get(day) or self._windows.get(Month.of(day).period)
        return range(row.first_hour, row.last_hour + 1) if row else None

    def subject(self, series: Series, kind: str) -> Resource | None:
        """The resource whose duty it is: for a CSR, its storage."""
        if kind != CSR:
            return series.resource
        if series.month not in self._storage:
            listed = self._log.resources.all_in(series.month)
            self._storage[series.month] = {r.csr.casefold(): r for r in listed if r.type == STORAGE and r.csr}
        return self._storage[series.month].get((series.name or "").casefold())

    def on(self, series: Series, day: date, kind: str = BIDDING) -> Duty:
        resource = self.subject(series, kind)
        if resource is None:
            return _BOTH_WAYS if kind == CSR else _ORDINARY
        key = resource.position, None if resource.duration_hours is None else self.window(day)
        return self._known.get(key) or self._known.setdefault(key, duty(resource, key[1]))

    def of(self, event: Event) -> Duty:
        return self.on(self._log.series_of(event), event.date, self._log.kind(event))

    def sanctioned_withdrawal(self, duty: Duty) -> tuple[int, ...]:
        """The hours in which a missed withdrawal bid is charged."""
        if duty.windowed and duty.withdrawal:
            return duty.withdrawal if self._run.settings(Settings).withdrawal_outside_window == "sanctioned" else ()
        return duty.withdrawal

    def runs(self, duty: Duty) -> list[range]:
        """The runs of hours of which any one meets the duty; none if it has no such choice."""
        if not duty.run or self._run.settings(Settings).duration_judged_on != "best run":
            return []
        return [duty.injection[start : start + duty.run] for start in range(len(duty.injection) - duty.run + 1)]

    def days(self, rows: Positions) -> tuple[Groups, list[Event]]:
        """Some rows of one kind grouped by resource and day, with a row of each group."""
        days = Groups(self._log.ids[rows], self._log.days_of(rows))
        return days, self._log.each(rows[days.firsts])

    def in_hours(self, rows: Positions, *picks: Callable[[Duty], Iterable[int]]) -> list[Mask]:
        """For each of `picks`, whether each of `rows` lies in the hours that it picks from the row's duty."""
        days, events = self.days(rows)
        duties, hours, masks = [self.of(event) for event in events], self._log.hours[rows], []
        for pick in picks:
            bits = {duty: sum(1 << hour for hour in pick(duty)) for duty in set(duties)}
            masks.append(np.asarray((np.array([bits[d] for d in duties], np.int32)[days.ids] >> hours) & 1, bool))
        return masks

    def require_window(self, resource: Resource | None, day: date, row: Row, column: AnyColumn) -> None:
        """Refuse, at a row's cell, a day on which a resource's duration cannot be placed."""
        if resource is None or resource.duration_hours is None:
            return
        if (window := self.window(day)) is None:
            message = f"'{resource.resource}' has a duration, so it needs the window for {Month.of(day).period}."
            row.refuse(WINDOW_MISSING, column, f"{message} Add it to peak_load_windows.")
        if resource.type == STORAGE and resource.duration_hours > len(window):
            first = resource.need(Resource.duration_first_hour, "for storage with a duration longer than the window")
            if first > window.start or not window.stop <= first + resource.duration_hours.value <= 24:
                message = f"{resource.duration_hours} from this hour must cover the window of {day}"
                resource.refuse(VALUE_RANGE, Resource.duration_first_hour, f"{message}, and end within the day.")


@each(Resource)
def check_duration(_: Run, resource: Resource) -> None:
    if resource.duration_hours is not None and resource.duration_hours.value.denominator != 1:
        resource.report(VALUE_INVALID, Resource.duration_hours, "A duration is a whole number of hours. Round it down.")


def check_window_hours(run: Run) -> None:
    run[Window].refuse_disorder(Window.first_hour, Window.last_hour)


@each(Window)
def check_window_date(_: Run, window: Window) -> None:
    if window.date and Month.of(window.date).period != window.period:
        window.report(VALUE_RANGE, Window.date, f"{window.date} is not in {window.period}. Correct either.")


def check_one_storage(run: Run) -> None:
    storage_in: dict[tuple[str, Period | None], Resource] = {}

    def alone(resource: Resource) -> None:
        if resource.type == STORAGE and resource.csr:
            first = storage_in.setdefault((resource.csr.casefold(), resource.period), resource)
            if first is not resource:
                message = f"'{first.resource}' is already this CSR's storage, and a CSR has one. Correct either."
                resource.report(VALUE_INVALID, Resource.csr, message)

    run[Resource].check(alone)


def rows_with_own_hours(log: Log, kind: str) -> Positions:
    """The rows of a kind whose duty goes by a type or a window."""
    return log.billed(CSR) if kind == CSR else log.among(log.bids, lambda series: series.has_own_hours)


def check_windows_given(run: Run) -> None:
    log, duties = run.once(Log), run.once(Duties)
    for kind in (BIDDING, CSR):
        for event in duties.days(rows_with_own_hours(log, kind))[1]:
            if (series := log.series_of(event)) not in duties.unplaced:
                try:
                    duties.require_window(duties.subject(series, kind), event.date, event, Event.date)
                except Unreadable:
                    duties.unplaced.add(series)
