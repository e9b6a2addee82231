"""Finds each row's spot price: on the row, else in `prices` by month and area."""

from collections import defaultdict
from contextlib import suppress

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.findings import Code
from ...running.command import Run
from ...tables.grouping import Groups
from ...tables.rows import Unreadable
from . import notes
from .log import Log
from .tables import ENERGY_RECOVERY, HOURLY_KINDS, MONTHLY_KINDS, Event, FirmFuel, Price

_PRICED_KINDS = (*HOURLY_KINDS, *(kind for kind in MONTHLY_KINDS if kind != ENERGY_RECOVERY))


def _month(row: Event | FirmFuel) -> Month:
    return Month.of(row.date) if isinstance(row, Event) else row.month


def _series(row: Event | FirmFuel) -> tuple[str, str, Month]:
    return row.party.casefold(), (row.resource or "").casefold(), _month(row)


class Prices:
    def __init__(self, run: Run) -> None:
        self._run, self._log = run, run.once(Log)
        self._table: dict[tuple[Month, str], Price] = {}
        self._usual: dict[tuple[str, str, Month], tuple[Figure, Event | FirmFuel]] = {}
        run[Price].check(lambda row: self._table.setdefault((row.month, row.area), row))

    def _area(self, row: Event | FirmFuel) -> str | None:
        resource = self._log.resource(row.resource)
        external = self._log.is_external(row) if isinstance(row, Event) else resource and resource.external
        return row.area or (resource.area if resource else None) or ("NYCA" if external else None)

    def _listed(self, row: Event | FirmFuel) -> Figure | None:
        listed = self._table.get((_month(row), self._area(row) or "")) if self._table else None
        return listed.price if listed else None

    def find(self, row: Event | FirmFuel) -> Figure | None:
        return self._listed(row) if row.spot_price is None else row.spot_price

    def of(self, row: Event | FirmFuel) -> Figure:
        """The price of a row that has been checked."""
        price = self.find(row)
        assert price is not None
        return price

    def _missing(self, row: Event | FirmFuel) -> str:
        if not self._table:
            return "There is no spot price. Enter spot_price in $/kW-month, or give a prices table."
        if area := self._area(row):
            return f"There is no spot price, and prices has none for {area} in {_month(row)}. Enter it in either."
        return "There is no spot price. Enter spot_price, or give the resource's area here or in resources."

    def _problem(self, row: Event | FirmFuel) -> tuple[Code, str] | None:
        """What is wrong with a row's price. The first one met for a resource and month is taken to be right."""
        price, listed = self.find(row), self._listed(row)
        if price is None:
            return notes.PRICE_MISSING, self._missing(row)
        usual, where = self._usual.setdefault(_series(row), (price, row))
        if price.value != usual.value:
            other = f"{usual} at {where.place(type(where).spot_price)}"
            message = f"This row's price is {price}, but the resource has {other}. A month has one: correct either."
            return notes.PRICE_CONFLICT, message
        if listed is not None and listed.value != price.value:
            return notes.PRICE_DIFFERS, f"{price} was used, but prices has {listed}. Check which is right."
        return None

    def check_firm_fuel(self, row: FirmFuel) -> None:
        if problem := self._problem(row):
            row.report(problem[0], FirmFuel.spot_price, problem[1])

    def check(self) -> None:
        """Refuse the events' missing and conflicting prices. Rows that must have the same price are looked at once."""
        events, log = self._run[Event], self._log
        rows = log.billed(*_PRICED_KINDS)
        alike = Groups(log.series.ids[rows], *events.codes(Event.spot_price, Event.area, Event.external, rows=rows))
        firsts = rows[alike.firsts]
        problems: dict[Code, dict[int, str]] = defaultdict(dict)
        # The commonest price of a series comes first, so that the odd row out is the one named.
        for group in np.lexsort((firsts, -alike.sizes())).tolist():
            with suppress(Unreadable):
                if problem := self._problem(events[firsts[group]]):
                    problems[problem[0]][group] = problem[1]
        for code, messages in problems.items():

            def worded(position: int, messages: dict[int, str] = messages) -> str:
                return messages[int(alike.ids[np.searchsorted(rows, position)])]

            events.report(code, Event.spot_price, rows[np.isin(alike.ids, list(messages))], worded)
