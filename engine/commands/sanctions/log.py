"""The events, indexed: by kind, by resource and month, and by hour. The checks and every rule share one index."""

from collections.abc import Callable
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...core.calendar import Month
from ...running.command import Run
from ...tables import hours
from ...tables.data import BAD
from ...tables.grouping import Groups, Positions
from .charges import Key
from .tables import EVENT_KINDS, HOURLY_KINDS, Event, Resource, Settings


def _month_number(day: date) -> int:
    return (day.year - 1950) * 12 + day.month


class Log:
    def __init__(self, run: Run) -> None:
        self.events = events = run[Event]
        self.resources = {name.casefold(): row for name, row in run[Resource].by(Resource.resource).items()}
        self.month: Month | None = run[Settings].stored(Settings.month, 0)
        self.days = hours.day_numbers(events, Event.date)
        self._months = events.mapped(Event.date, _month_number, 0, np.int16)
        self.series = Groups(*events.codes(Event.party, Event.resource), self._months)
        """A series is one party's resource in one month."""
        self._sound = (
            events.filled(Event.party) & events.filled(Event.date) & (events.values(Event.resource).codes != BAD)
        )
        present = events.values(Event.kind).distinct
        self._kinds = {kind: events.where(Event.kind, kind) & self._sound for kind in EVENT_KINDS if kind in present}
        self.timed = self.rows(*HOURLY_KINDS)
        """The hourly rows that have an hour."""
        self.timed = self.timed[events.filled(Event.hour)[self.timed]]
        self.hours = events.mapped(Event.hour, int, 0, np.int8)
        by_kind = self.series.ids * len(present) + events.values(Event.kind).codes
        self.slots = hours.slots(events, self.timed, by_kind, Event.date, Event.hour, Event.time_zone)

    def rows(self, *kinds: str) -> Positions:
        """The rows of some kinds, in every month."""
        masks = [self._kinds[kind] for kind in kinds if kind in self._kinds]
        return np.flatnonzero(np.logical_or.reduce(masks)) if masks else np.zeros(0, np.intp)

    def billed(self, *kinds: str) -> Positions:
        """The rows of some kinds in the month billed, or in every month if none is set."""
        rows = self.rows(*kinds)
        return rows if self.month is None else rows[self._months[rows] == _month_number(self.month.first)]

    def resource(self, name: str | None) -> Resource | None:
        return self.resources.get(name.casefold()) if name else None

    def fact(self, function: Callable[[Resource], object], default: object, dtype: Any) -> NDArray[Any]:
        """For each row, a fact about its resource; `default` for one that is not listed."""
        if not self.resources:
            return np.broadcast_to(np.array(default, dtype), len(self.events))
        return self.events.mapped(
            Event.resource, lambda name: function(row) if (row := self.resource(name)) else default, default, dtype
        )

    def is_external(self, event: Event) -> bool:
        resource = self.resource(event.resource)
        return bool(resource and resource.external) if event.external is None else event.external

    def externals(self) -> NDArray[np.bool_]:
        """`is_external` for every row."""
        listed = self.fact(lambda resource: bool(resource.external), False, bool)
        if not self.events.has(Event.external):
            return listed
        return np.where(self.events.filled(Event.external), self.events.where(Event.external, True), listed)


def key_of(event: Event, kind: str = "", day: date | None = None) -> Key:
    return Key(event.party, event.resource, kind or event.kind, day or event.date)
