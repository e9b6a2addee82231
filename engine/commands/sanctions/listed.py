"""Joins the outages and Bilateral Transactions that are listed apart to the hours that they cover (MST 5.12.7)."""

from datetime import timedelta

import numpy as np

from ...core.figure import Figure
from ...core.units import day_number
from ...running.command import Run
from ...tables import hours
from ...tables.data import Mask
from ...tables.grouping import Integers, Positions
from ...tables.rows import AnyColumn
from .log import LISTED, Log
from .readings import LISTED_HOURS
from .series import Series
from .tables import Event

_MINUTE = timedelta(minutes=1)


class Listed:
    """An hour of one resource is known by its key: the keys of hours that follow each other differ by one."""

    def __init__(self, run: Run) -> None:
        self._log = log = run.once(Log)
        months = sorted({series.month for series in log.series}) if len(log.listed) else []
        self._slots = np.array([slot for month in months for slot in hours.slots_of(month.first, month.last)], np.int64)
        self._names: dict[str, int] = {}
        self._starts = log.facts(self._start, np.int64)
        self.first_slots, self.last_slots = self._spans()
        """Of each of `Log.listed`."""
        firsts = np.searchsorted(self._slots, self.first_slots)
        sizes = np.maximum(np.searchsorted(self._slots, self.last_slots, "right") - firsts, 0)
        firsts += self._starts[log.ids[log.listed]]
        keys = np.repeat(firsts - (np.cumsum(sizes) - sizes), sizes) + np.arange(sizes.sum())
        order = np.argsort(keys, kind="stable")
        self.keys, self.rows = keys[order], np.repeat(log.listed, sizes)[order]
        """Each hour that a listed row covers, in ascending order, and that row."""

    def _start(self, series: Series) -> int:
        # A key is left free between two resources, so that their hours never follow each other.
        return self._names.setdefault((series.name or "").casefold(), len(self._names)) * (len(self._slots) + 1)

    def _spans(self) -> tuple[Integers, Integers]:
        """Each row's first and last slot."""
        log, events, rows = self._log, self._log.events, self._log.listed
        timed, ends, stops = (events.filled(c)[rows] for c in (Event.hour, Event.last_date, Event.last_hour))
        last_days = events.mapped(Event.last_date, lambda end: day_number((end - _MINUTE).date()), 0, np.int64)[rows]
        last_hours = np.where(
            stops,
            events.mapped(Event.last_hour, int, 0, np.int64)[rows],
            events.mapped(Event.last_date, lambda end: (end - _MINUTE).hour, 23, np.int64)[rows],
        )
        lasts = hours.slots_at(np.where(ends, last_days, log.days_of(rows)), last_hours) + 1
        return log.slots[rows], np.where(timed & ~ends & ~stops, log.slots[rows], lasts)

    def keys_of(self, rows: Positions) -> Integers:
        """The key of each of some hourly rows."""
        keys: Integers = self._starts[self._log.ids[rows]] + np.searchsorted(self._slots, self._log.slots[rows])
        return keys

    def covers(self, series: Series, slots: Integers) -> Mask:
        keys = self._start(series) + np.searchsorted(self._slots, slots)
        return np.searchsorted(self.keys, keys) < np.searchsorted(self.keys, keys, "right")

    def scaled(self, columns: tuple[AnyColumn, ...], scale: int) -> Integers | int:
        """For every row of `events`, what is listed for its hour in some columns, times `scale`."""
        events = self._log.events
        if not len(self.keys) or not (given := [c for c in columns if c in LISTED and events.has(c)]):
            return 0
        each = np.sum([events.scaled(column, scale)[self.rows] for column in given], axis=0)
        running = np.cumsum(np.append(0, each), dtype=object if int(each.max()) * len(each) >= 2**62 else np.int64)
        keys = self.keys_of(np.arange(len(events)))
        mw: Integers = running[np.searchsorted(self.keys, keys, "right")] - running[np.searchsorted(self.keys, keys)]
        return mw

    def mw(self, series: Series, slot: int, columns: tuple[AnyColumn, ...]) -> list[Figure]:
        """The cells of some columns that are listed for one hour."""
        if not len(self.keys):
            return []
        key = self._start(series) + np.searchsorted(self._slots, slot)
        rows = self.rows[np.searchsorted(self.keys, key) : np.searchsorted(self.keys, key, "right")].tolist()
        cells = (self._log.events.value(column, row) for row in rows for column in columns if column in LISTED)
        return [mw.resting_on(LISTED_HOURS) for mw in cells if mw is not None]
