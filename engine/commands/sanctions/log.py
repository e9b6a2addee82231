"""The events, indexed, with the facts that other tables give for them. The checks and every rule share this index."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.findings import Code
from ...core.names import listed
from ...running.command import Run
from ...tables import hours
from ...tables.coding import picked, rows_where, tally
from ...tables.data import BAD, BLANK, Mask
from ...tables.grouping import Groups, Integers, Positions, combined, repeats
from ...tables.rows import AnyColumn, Unreadable
from .charges import Key
from .parties import Parties
from .resources import Resources
from .sales import sales_by_month
from .series import Series
from .tables import Event, FirmFuel, Sale, Settings
from .terms import BIDDING, EVENT_KINDS, HOURLY_KINDS

SALE_SHARED = Code("sale-shared", "warning", "A sale could be any of several parties', and was counted for each.")
_NO_KIND = len(EVENT_KINDS)
LISTED = (Event.scheduled_mw, Event.declared_outage_mw)
"""The MW that may be listed apart from the bids."""
_OF_A_BID = (Event.offered_mw, Event.emergency_only_mw, Event.withdrawal_mw, Event.curtailment_lbmp)


class Log:
    def __init__(self, run: Run) -> None:
        self.events = events = run[Event]
        self.resources = run.once(Resources)
        self.month: Month | None = run[Settings].stored(Settings.month, 0)
        self.series: list[Series] = []
        self._numbers: dict[tuple[str, str, Month], int] = {}
        self._of_firm_fuel: dict[int, Series] = {}
        self.ids, sound = self._index(run)
        """Each row's place in `series`."""
        self._kinds = self._kind_numbers(sound)
        self._present = {kind for number, kind in enumerate(EVENT_KINDS) if self._has_kind(number, kind)}
        self._rows: dict[tuple[frozenset[str], Month | None], Positions] = {}
        self._counts: dict[str, dict[Series, int]] = {}
        self.hours = events.mapped(Event.hour, int, 0, np.int8)
        by_kind = self.ids * _NO_KIND + self._kinds if len(self._present) > 1 else self.ids
        clocks = self._by_sheet(by_kind)
        self.slots = hours.slots(events, self.timed(*HOURLY_KINDS), clocks, Event.date, Event.hour, Event.time_zone)
        self.listed = self._set_lists_apart(sound)
        """The rows that only add to other rows' hours. They are of no kind."""
        self._give_sales(run)

    def days_of(self, rows: Positions) -> Integers:
        """The day numbers of some rows; 0 for a blank."""
        return hours.days_at(self.slots[rows])

    def _index(self, run: Run) -> tuple[NDArray[np.int32], Mask | None]:
        """Find the series. Returns each row's, and which rows have one at all (None if all do)."""
        events, fuel = self.events, run[FirmFuel]
        months = events.mapped(Event.date, lambda day: (day.year - 1950) * 12 + day.month, 0, np.int16)
        flags = events.codes(Event.external) if events.has(Event.external) else []
        groups = Groups(*events.codes(Event.party, Event.resource), months, *flags)
        firsts = groups.firsts.tolist()
        named = [(events.stored(Event.party, at), events.stored(Event.resource, at)) for at in firsts]
        named += [(fuel.stored(FirmFuel.party, at), fuel.stored(FirmFuel.resource, at)) for at in range(len(fuel))]
        self.parties = Parties(run, named)
        places = np.full(len(groups), -1, np.int32)
        for group, event in enumerate(self.each(groups.firsts)):
            with suppress(Unreadable):
                places[group] = number = self._number(event, event.resource, Month.of(event.date))
                if event.external is not None:
                    self.series[number].flags.add(event.external)
        for row in fuel:
            with suppress(Unreadable):
                self._of_firm_fuel[row.position] = self.series[self._number(row, row.resource, row.month)]
        return groups.spread(np.maximum(places, 0)), None if places.min(initial=0) >= 0 else groups.spread(places >= 0)

    def _number(self, row: Event | FirmFuel | Sale, name: str | None, month: Month) -> int:
        party = self.parties.of(row, name, month)
        key = party, (name or "").casefold(), month
        if key not in self._numbers:
            self._numbers[key] = len(self.series)
            self.series.append(
                Series(party, name, month, self.resources.of(name, month), has_rows=not isinstance(row, Sale))
            )
        return self._numbers[key]

    def _give_sales(self, run: Run) -> None:
        """Whoever bids a resource answers for all that it sold, but for the sales of parties with rows of their own."""
        named: dict[tuple[str, Month], list[Series]] = defaultdict(list)
        for series in self.series if len(run[Sale]) else ():
            named[(series.name or "").casefold(), series.month].append(series)
        for key, sales in run.once(sales_by_month).items():
            bidders = [series for series in named[key] if self.count(series, BIDDING)]
            for sale in sales:
                with suppress(Unreadable):
                    those = bidders or named[key] or [self.series[self._number(sale, sale.resource, key[1])]]
                    own = [one for one in those if one.party.casefold() == (sale.party or "").casefold()]
                    for series in own or those:
                        series.sales.append(sale)
                    if len(own or those) > 1:
                        parties = listed([series.party for series in those], most=3)
                        message = f"{parties} each have rows for this resource, and each was held to all of this sale."
                        sale.report(SALE_SHARED, Sale.party, f"{message} Give each its own part, with its name.")

    def _kind_numbers(self, sound: Mask | None) -> NDArray[np.int8]:
        events = self.events
        numbers = events.mapped(Event.kind, EVENT_KINDS.index, _NO_KIND, np.int8)
        if not (codes := events.values(Event.kind).codes).all():
            hourly = (codes == BLANK) & (events.values(Event.hour).codes >= BAD)
            numbers = np.where(hourly, np.int8(EVENT_KINDS.index(BIDDING)), numbers)
        return numbers if sound is None else np.where(sound, numbers, np.int8(_NO_KIND))

    def _by_sheet(self, ids: Integers) -> Integers:
        """A list beside the log counts the autumn day's two 01:00 hours for itself."""
        parts = self.events.parts
        lists = [0 if p.has("offered_mw") else 1 + p.has("scheduled_mw") for p in parts]
        if len(set(lists)) < 2:
            return ids
        return np.asarray(ids * 3 + np.repeat(lists, np.diff([part.start for part in parts], append=len(ids))))

    def _set_lists_apart(self, sound: Mask | None) -> Positions:
        """A row with no bid is listed if it spans several hours, or if its hour has another row."""
        events = self.events
        if not any(map(events.has, LISTED)) or events.values(Event.offered_mw).codes.all():
            return np.zeros(0, np.intp)

        def any_given(*columns: AnyColumn) -> Mask:
            return np.asarray(reduce(np.logical_or, (events.values(column).codes != BLANK for column in columns)))

        bare = any_given(*LISTED) & ~any_given(*_OF_A_BID, Event.imposed_amount, Event.billed_amount)
        bare &= (~any_given(Event.kind) | events.where(Event.kind, BIDDING)) & (True if sound is None else sound)
        listed = bare & (~any_given(Event.hour) | any_given(Event.last_date, Event.last_hour))
        rows = self.timed(BIDDING)
        rows = np.concatenate([rows[~bare[rows]], rows[(bare & ~listed)[rows]]])
        again, firsts = (rows[at] for at in repeats(combined(self.ids[rows], self.slots[rows])))
        # The same column twice for an hour with no bid is a repeat, and is refused as one.
        twins = reduce(np.logical_or, (events.filled(c)[again] & events.filled(c)[firsts] for c in LISTED))
        listed[again[bare[again] & ~(twins & bare[firsts])]] = True
        self._kinds = np.where(listed, np.int8(_NO_KIND), self._kinds)
        self._rows.clear()
        return np.flatnonzero(listed)

    def _has_kind(self, number: int, kind: str) -> bool:
        possible = kind == BIDDING or kind in self.events.values(Event.kind).present
        return possible and bool((self._kinds == number).any())

    def _select(self, kinds: tuple[str, ...], month: Month | None) -> Positions:
        key = frozenset(self._present.intersection(kinds)), month
        if key not in self._rows:
            if not key[0]:
                self._rows[key] = np.zeros(0, np.intp)
            elif month is None:
                masks = (self._kinds == EVENT_KINDS.index(kind) for kind in key[0])
                self._rows[key] = rows_where(reduce(np.logical_or, masks))
            else:
                self._rows[key] = self.among(self.rows(*kinds), lambda series: series.month == month)
        return self._rows[key]

    def rows(self, *kinds: str) -> Positions:
        """The rows of some kinds, in every month. The array is shared, and must not be changed."""
        return self._select(kinds, None)

    def billed(self, *kinds: str) -> Positions:
        """The rows of some kinds in the month billed, or in every month if none is set."""
        return self._select(kinds, self.month)

    @cached_property
    def bids(self) -> Positions:
        """The bidding rows that are judged: those billed, of resources that are not exempt and sold something."""
        rows = self.among(self.billed(BIDDING), lambda series: not series.exemption)
        unsold = self.among(rows, lambda series: series.sales and not series.must_bid)
        return np.setdiff1d(rows, unsold[~self.events.filled(Event.icap_mw)[unsold]], True) if len(unsold) else rows

    def forget_rows(self) -> None:
        """The selections of a long log take much memory, which writing the results can use."""
        self._rows.clear()
        vars(self).pop("bids", None)

    def timed(self, *kinds: str) -> Positions:
        """The rows of some kinds that have an hour, in every month."""
        rows, codes = self.rows(*kinds), self.events.values(Event.hour).codes
        return rows if codes.min(initial=BAD + 1) > BAD else rows[codes[rows] > BAD]

    def count(self, series: Series, kind: str) -> int:
        """How many rows of a kind a series has."""
        if kind not in self._counts:
            counts = tally(self.ids_of(self.rows(kind)), len(self.series))
            self._counts[kind] = dict(zip(self.series, counts.tolist(), strict=True))
        return self._counts[kind].get(series, 0)

    def each(self, rows: Positions) -> list[Event]:
        return [self.events[position] for position in rows.tolist()]

    def facts(self, function: Callable[[Series], object], dtype: Any) -> NDArray[Any]:
        """A fact about each series, to be indexed by `ids`. A series with a refused cell has zero."""

        known = []
        for series in self.series:
            try:
                known.append(function(series))
            except Unreadable:
                known.append(0)
        return np.array(known or [0], dtype)

    def among(self, rows: Positions, test: Callable[[Series], object]) -> Positions:
        """Those of `rows` whose series passes a test."""
        if not len(rows):
            return rows
        passed = self.facts(lambda series: bool(test(series)), bool)
        return rows if passed.all() else rows[picked(passed, self.ids[rows])] if passed.any() else rows[:0]

    def ids_of(self, rows: Positions) -> NDArray[np.int32]:
        """`ids` of some ascending rows, with no copy if they are all."""
        return self.ids if len(rows) == len(self.ids) else self.ids[rows]

    def slots_of(self, rows: Positions) -> Integers:
        return self.slots if len(rows) == len(self.slots) else self.slots[rows]

    def firsts(self, rows: Positions) -> Positions:
        """The first of `rows` in each series."""
        return np.sort(rows[Groups(self.ids_of(rows)).firsts])

    # One row. The rules and their checks both go through these.

    def series_of(self, row: Event | FirmFuel) -> Series:
        if isinstance(row, Event):
            return self.series[self.ids.item(row.position)]
        if row.position not in self._of_firm_fuel:
            raise Unreadable
        return self._of_firm_fuel[row.position]

    def kind(self, event: Event) -> str:
        if (number := self._kinds.item(event.position)) == _NO_KIND:
            raise Unreadable
        return EVENT_KINDS[number]

    def key(self, event: Event, day: date | None = None, item: str | None = None) -> Key:
        return self.series_of(event).key(self.kind(event), day or event.date, item)

    def external(self, event: Event) -> bool | None:
        stated = event.external
        return self.series_of(event).external if stated is None else stated

    def icap_mw(self, event: Event) -> Figure:
        """An hour's Installed Capacity Equivalent."""
        if (own_mw := event.icap_mw) is not None:
            return own_mw
        if not (series := self.series_of(event)).sales:
            raise Unreadable  # `icap_supplied.check_given` says why.
        return series.sold_mw
