"""Finds each row's spot price: on the row, else in `prices` by month and area."""

from contextlib import suppress
from fractions import Fraction

import numpy as np

from ..core.calendar import Month
from ..core.figure import Figure
from ..core.units import USD_PER_KW_MONTH, show
from ..sheets.command import Run
from ..sheets.data import Unreadable
from ..sheets.grouping import Groups
from . import notes
from .log import Log
from .tables import ENERGY_RECOVERY, HOURLY_KINDS, MONTHLY_KINDS, Event, FirmFuel, Price

_PRICED_KINDS = (*HOURLY_KINDS, *(kind for kind in MONTHLY_KINDS if kind != ENERGY_RECOVERY))


def _month(row: Event | FirmFuel) -> Month:
    return Month.of(row.date) if isinstance(row, Event) else row.month


class Prices:
    def __init__(self, run: Run) -> None:
        self._run, self._log = run, run.once(Log)
        self._table: dict[tuple[Month, str], Price] = {}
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

    def missing(self, row: Event | FirmFuel) -> str:
        if not self._table:
            return "There is no spot price. Enter spot_price in $/kW-month, or give a prices table."
        if area := self._area(row):
            return f"There is no spot price, and prices has none for {area} in {_month(row)}. Enter it in either."
        return "There is no spot price. Enter spot_price, or give the resource's area here or in resources."

    def check(self) -> None:
        """Refuse missing and conflicting prices. Rows that must have the same price are looked at once."""
        events, log = self._run[Event], self._log
        rows = log.billed(*_PRICED_KINDS)
        alike = Groups(log.series.ids[rows], *events.codes(Event.spot_price, Event.area, Event.external, rows=rows))
        firsts, sizes = rows[alike.firsts], alike.sizes()
        usual: dict[int, tuple[Fraction, Event]] = {}
        problems: dict[object, dict[int, str]] = {
            notes.PRICE_MISSING: {},
            notes.PRICE_CONFLICT: {},
            notes.PRICE_DIFFERS: {},
        }
        # The commonest price of a series is taken to be the right one, so that the odd row out is the one named.
        for group in np.lexsort((firsts, -sizes)).tolist():
            with suppress(Unreadable):
                row = events[firsts[group]]
                price, listed = self.find(row), self._listed(row)
                if price is None:
                    problems[notes.PRICE_MISSING][group] = self.missing(row)
                    continue
                first, where = usual.setdefault(int(log.series.ids[row.position]), (price.value, row))
                if price.value != first:
                    other = f"{show(first, USD_PER_KW_MONTH)} at {where.place(Event.spot_price)}"
                    message = (
                        f"This row's price is {price}, but the resource has {other}. A month has one: correct either."
                    )
                    problems[notes.PRICE_CONFLICT][group] = message
                elif listed is not None and listed.value != price.value:
                    problems[notes.PRICE_DIFFERS][group] = (
                        f"{price} was used, but prices has {listed}. Check which is right."
                    )
        for code in (notes.PRICE_MISSING, notes.PRICE_CONFLICT, notes.PRICE_DIFFERS):
            if messages := problems[code]:

                def worded(position: int, messages: dict[int, str] = messages) -> str:
                    return messages[int(alike.ids[np.searchsorted(rows, position)])]

                events.report(code, Event.spot_price, rows[np.isin(alike.ids, list(messages))], worded)
