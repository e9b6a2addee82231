"""Finds, with NumPy, the few hours of a long log that may be short. The rules then judge only those, exactly."""

import math
from collections.abc import Callable

import numpy as np

from ...running.command import Run
from ...tables.data import Mask
from ...tables.grouping import Groups, Integers, Positions
from .log import Log
from .obligation import ALL_DAY, Duty, Windows, duty
from .tables import BIDDING, CSR, EXEMPT_TYPES, STORAGE, Event, Resource


class Screen:
    def __init__(self, run: Run) -> None:
        self.run, self.log, self.events = run, run.once(Log), run[Event]
        self.windows = Windows(run)
        log, rows = self.log, self.log.billed(BIDDING)
        exempt = log.fact(lambda resource: resource.type in EXEMPT_TYPES, False, bool)
        self.rows = rows[~exempt[rows]] if log.resources else rows
        """The bidding rows that the rules apply to."""
        self.special = log.fact(lambda r: r.type == STORAGE or r.duration_hours is not None or bool(r.csr), False, bool)
        """Whether a row's resource has more rules than an ordinary generator."""
        self._storage_of = {r.csr.casefold(): r for r in log.resources.values() if r.csr and r.type == STORAGE}

    def storage_of(self, event: Event) -> Resource | None:
        """The storage in a `csr limit` row's CSR."""
        return self._storage_of.get((event.resource or "").casefold())

    def duty(self, event: Event) -> Duty:
        window = self.windows.on(event.date)
        if event.kind != CSR:
            return duty(self.log.resource(event.resource), window)
        storage = self.storage_of(event)
        return duty(storage, window) if storage else Duty(ALL_DAY, tuple(ALL_DAY))

    def days(self, rows: Positions) -> tuple[Groups, list[Event]]:
        """Some rows grouped by resource and day, with a row of each group."""
        days = Groups(self.log.series.ids[rows], self.log.days[rows])
        return days, [self.events[position] for position in rows[days.firsts]]

    def on_duty(self, rows: Positions, hours_of: Callable[[Duty], range | tuple[int, ...]]) -> Mask:
        """Whether each of `rows` lies in the hours of its duty that `hours_of` picks."""
        days, events = self.days(rows)
        masks = np.array([sum(1 << hour for hour in hours_of(self.duty(event))) for event in events], np.int64)
        return np.asarray((masks[days.ids] >> self.log.hours[rows]) & 1, bool)

    def doubtful_hours(self) -> tuple[Positions, Integers]:
        """The bidding rows that may be short, each with its scaled shortfall as an ordinary generator's."""
        events, rows, log = self.events, self.rows, self.log
        if not len(rows):
            return rows, rows
        external = log.externals()
        names = ["internal_step_mw", *["external_step_mw"] * bool(external.any())]
        steps = [self.run.parameters[name].value for name in names]
        columns = (Event.icap_mw, Event.offered_mw, Event.emergency_only_mw, Event.withdrawal_mw)
        scale = math.lcm(events.denominator(*columns), *(step.denominator for step in steps))

        def obligations(step: int) -> Integers:
            return events.scaled(Event.icap_mw, scale, lambda whole: whole // step * step)

        owed = obligations(int(steps[0] * scale))
        if len(steps) > 1:
            owed = np.where(external, obligations(int(steps[1] * scale)), owed)
        short = owed - events.scaled(Event.offered_mw, scale)
        doubtful = short > 0
        if events.has(Event.emergency_only_mw):
            doubtful = short + events.scaled(Event.emergency_only_mw, scale) > 0
        special = rows[self.special[rows]] if log.resources else rows[:0]
        if len(special):
            limit = log.fact(lambda resource: _withdrawal_limit(resource, scale), None, object)[special]
            withdrawal = events.scaled(Event.withdrawal_mw, scale)[special]
            lacking = (withdrawal < owed[special]) & (withdrawal < limit)
            doubtful[special] &= self.on_duty(special, lambda duty: duty.injection)
            doubtful[special] |= lacking & self.on_duty(special, lambda duty: duty.withdrawal)
        found = rows[doubtful[rows]]
        return found, short[found]

    def doubtful_csr_hours(self) -> Positions:
        events, rows = self.events, self.log.billed(CSR)
        if not len(rows):
            return rows
        columns = (Event.icap_mw, Event.storage_icap_mw, Event.offered_mw, Event.withdrawal_mw)
        scale = events.denominator(*columns)
        generator, storage, injection, withdrawal = (events.scaled(column, scale)[rows] for column in columns)
        doubtful: Mask = (injection < generator + storage) | (withdrawal < storage)
        return rows[doubtful]


def _withdrawal_limit(resource: Resource, scale: int) -> float:
    limit = resource.lower_operating_limit_mw
    return math.inf if limit is None else math.ceil(-limit.value * scale)
