"""The Day-Ahead Congestion Component at each point, from NYISO's price files."""

import re
from dataclasses import replace
from datetime import date
from fractions import Fraction
from functools import cached_property

import numpy as np

from ...core.figure import Figure
from ...core.findings import Code, suggest
from ...core.frozen import frozen
from ...core.units import USD_PER_MW
from ...core.zones import ZONE_NAMES
from ...running.command import Run
from ...tables import hours
from ...tables.cells import fold
from ...tables.codes import COLUMN_MISSING
from ...tables.data import BAD
from ...tables.grouping import Groups, Integers, Positions, combined
from ...tables.kinds import ZONE_SPELLINGS
from ...tables.rows import AnyColumn, Row
from . import readings
from .tables import DayAheadPrice as Price

POINT_UNKNOWN = Code("point-unknown", "error", "A POI or POW is in none of the price files.")
PRICES_CONFLICT = Code("prices-conflict", "error", "A point has two different prices for one hour.")
NOT_DAY_AHEAD = Code("not-day-ahead", "error", "A price file is not of the hourly Day-Ahead Market.")
HOURS_REPEATED = Code("hours-repeated", "note", "Some prices were given twice, and counted once.")
_REAL_TIME = re.compile(r"rtlbmp|real[-_ ]?time", re.IGNORECASE)
_ZONES = {fold(text): zone for zone, spellings in ZONE_SPELLINGS.items() for text in (zone, *spellings)}
_ZONE_PTIDS = dict(zip(map(str, range(61752, 61763)), "ABCDEFGHIJK", strict=True))


def zone_of(point: str) -> str | None:
    """The Load Zone that a point is, if it is one."""
    return _ZONES.get(fold(point)) or _ZONE_PTIDS.get(point)


def path_key(poi: str, pow: str) -> tuple[str, str]:
    """The same for a path however its zones are spelt."""
    return zone_of(poi) or poi.casefold(), zone_of(pow) or pow.casefold()


@frozen
class Series:
    """One point's prices, in the order of time, each hour once."""

    name: str
    slots: Integers
    rows: Positions

    def between(self, first: date, last: date) -> "Series":
        start, end = np.searchsorted(self.slots, [hours.slot(first, 0), hours.slot(last, 24)])
        return Series(self.name, self.slots[start:end], self.rows[start:end])

    def only(self, slots: Integers) -> "Series":
        kept = np.isin(self.slots, slots, assume_unique=True)
        return Series(self.name, self.slots[kept], self.rows[kept])


class Prices:
    def __init__(self, run: Run) -> None:
        self._data = data = run[Price]
        self._check_files()
        stamp = Price.time_stamp
        between = data.mapped(stamp, lambda moment: bool(moment.minute or moment.second), False, bool)
        data.report(
            NOT_DAY_AHEAD,
            stamp,
            np.flatnonzero(between),
            "This is not on the hour. Give the day-ahead (damlbmp) files.",
        )
        self._usable = data.filled(stamp) & data.filled(Price.name) & ~between
        files = np.repeat(np.arange(len(data.parts)), np.diff([*(part.start for part in data.parts), len(data)]))
        series = combined(files, *data.codes(Price.name))
        self._slots = hours.slots(data, np.flatnonzero(self._usable), series, stamp, stamp, Price.time_zone)
        self._scale = data.denominator(Price.posted_congestion, Price.congestion)
        self._posted = data.filled(Price.posted_congestion)
        self._component = np.where(
            self._posted, -data.scaled(Price.posted_congestion, self._scale), data.scaled(Price.congestion, self._scale)
        )
        self._check_both_signs()
        self._known: dict[str, Series | None] = {}
        self._pair_autumn_hours(series)

    def _check_both_signs(self) -> None:
        data = self._data
        if len(both := np.flatnonzero(self._posted & data.filled(Price.congestion))):
            differ = self._component[both] != data.scaled(Price.congestion, self._scale)[both]
            message = "This is not the posted congestion with its sign turned. Give only one of the two."
            data.report(PRICES_CONFLICT, Price.congestion, both[differ], message)

    def _pair_autumn_hours(self, series: Integers) -> None:
        """A day given twice and then sorted has its first 01:00 twice running, so its rows cannot be taken in turn."""
        data = self._data
        seconds = np.unique(self._slots[(self._slots & 1).astype(bool)])
        rows = np.flatnonzero(np.isin(self._slots | 1, seconds) & self._usable & ~data.filled(Price.time_zone))
        if not len(rows):
            return
        for group in Groups(combined(series[rows], self._slots[rows] | 1)).members(rows):
            half = len(group) // 2
            if len(group) <= 2:
                continue
            values, later = self._component[group], [data.stored(Price.time_stamp, row).fold for row in group.tolist()]
            if not any(later):
                if len(group) % 2 or len(set(values[:half])) > 1 or len(set(values[half:])) > 1:
                    continue
                later = [0] * half + [1] * half
            self._slots[group] = (self._slots[group] & ~1) + later

    def _check_files(self) -> None:
        data, ends = self._data, [*(part.start for part in self._data.parts[1:]), len(self._data)]
        for part, end in zip(data.parts, ends, strict=False):
            given = [column for column in (Price.posted_congestion, Price.congestion) if column.name in part.letters]
            if _REAL_TIME.search(part.place.file):
                data.findings.add(
                    NOT_DAY_AHEAD.at(part.place, "By its name, this file has real-time prices. Give the damlbmp files.")
                )
            elif not given:
                message = "There is no column of congestion. Give NYISO's damlbmp files as they are posted."
                data.findings.add(COLUMN_MISSING.at(replace(part.place, cell=f"A{part.heading_row}"), message))
            elif not data.values(given[0]).codes[part.start : end].all():
                rows = np.arange(part.start, end)
                data.require(given[0], rows[~data.filled(given[-1])[rows]], "in every row")
        other = data.mapped(Price.market, lambda market: "dayahead" not in fold(market), False, bool)
        data.report(
            NOT_DAY_AHEAD,
            Price.market,
            np.flatnonzero(other),
            "This is not the day-ahead market. Export that one.",
        )

    def at(self, row: Row, column: AnyColumn) -> Series:
        """The prices at the point that a cell names. An unknown point is refused there, with `Unreadable`."""
        point: str = row.data.value(column, row.position)
        if point not in self._known:
            self._known[point] = self._find(point)
        if (series := self._known[point]) is None:
            names = self._data.values(Price.name).present
            fix = (
                f"Correct it, or add its prices.{suggest(point, names)}"
                if names
                else "Give NYISO's day-ahead price files too."
            )
            row.refuse(POINT_UNKNOWN, column, f"'{point}' is neither a name nor a PTID in the price files. {fix}")
        return series

    def path(self, poi: str, pow: str) -> tuple[str, str]:
        """The same for a path whether its points are given by name, PTID or letter."""
        return path_key(*(self._names.get(point, point) if point.isdecimal() else point for point in (poi, pow)))

    @cached_property
    def _names(self) -> dict[str, str]:
        """By PTID."""
        data = self._data
        rows = np.flatnonzero(data.filled(Price.ptid) & data.filled(Price.name))
        firsts = rows[Groups(*data.codes(Price.ptid, rows=rows)).firsts].tolist()
        return {data.stored(Price.ptid, row): data.stored(Price.name, row) for row in firsts}

    def _find(self, point: str) -> Series | None:
        data = self._data
        named = data.mapped(Price.name, lambda name: name.casefold() == point.casefold(), False, bool) | data.where(
            Price.ptid, point
        )
        if not named.any() and (zone := zone_of(point)):
            named = data.mapped(Price.name, lambda name: name.upper() == ZONE_NAMES[zone][0], False, bool)
        # A bus keeps its PTID when it is renamed.
        ptids = data.values(Price.ptid).codes
        rows = np.flatnonzero(
            (named | np.isin(ptids, [code for code in np.unique(ptids[named]) if code > BAD])) & self._usable
        )
        if not len(rows):
            return None
        rows = rows[np.argsort(self._slots[rows], kind="stable")]
        slots, values = self._slots[rows], self._component[rows]
        again = np.flatnonzero(slots[1:] == slots[:-1]) + 1
        before = dict(zip(rows[again].tolist(), rows[again - 1].tolist(), strict=True))

        def differs(position: int) -> str:
            return (
                f"This hour has another price at {data.place(Price.time_stamp, before[position])}. "
                "Leave one of the two out."
            )

        data.report(
            PRICES_CONFLICT, Price.time_stamp, np.sort(rows[again[values[again] != values[again - 1]]]), differs
        )
        if len(again):
            message = f"{len(again):,} hours at {point} were given more than once, from here on. Each was counted once."
            data[rows[again].min()].report(HOURS_REPEATED, Price.time_stamp, message)
        return Series(data.stored(Price.name, int(rows[0])), np.delete(slots, again), np.delete(rows, again))

    def summed(self, series: Series, when: object) -> Figure:
        """A point's Congestion Component, added up over its hours."""
        value = Fraction(sum(self._component[series.rows].tolist()), self._scale)
        how = f"the Congestion Component summed over {len(series.rows):,} hours of {when}"
        return self._data.reduced(
            value, USD_PER_MW, f"congestion at {series.name}", how, series.rows, readings.SIGN, readings.CLOCK
        )

    def hourly(self, series: Series, slot: int) -> Figure | None:
        at = int(np.searchsorted(series.slots, slot))
        if at == len(series.slots) or series.slots[at] != slot:
            return None
        row = int(series.rows[at])
        if self._posted[row]:
            return (-self._data.figure(Price.posted_congestion, row)).resting_on(readings.SIGN)
        return self._data.figure(Price.congestion, row)
