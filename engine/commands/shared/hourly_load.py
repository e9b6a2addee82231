"""NYISO's hourly zonal load files, as posted, and the NYCA load that they add up to."""

import datetime as dt
from collections import defaultdict
from datetime import date
from fractions import Fraction

import numpy as np

from ...core.calendar import Month, Period, is_business_day
from ...core.figure import Figure, Reading
from ...core.names import listed
from ...core.results import Result, Shown, View, shown
from ...core.units import COUNT, DATE, MW, TEXT
from ...core.zones import ZONE_NAMES
from ...running.command import Run
from ...tables import codes, hours
from ...tables.grouping import Groups
from ...tables.kinds import ZONE, Moment, Number
from ...tables.rows import Row, optional, required

HOLIDAYS = Reading("holidays", "A business day is a weekday that is not a United States federal holiday.", assumed=True)
_JULY, _AUGUST = 7, 8


class HourlyLoad(Row, table="hourly_loads", ignores=("PTID", "ZoneID")):
    """Each zone's load in each hour: NYISO's integrated load (`palIntegrated`) files as they are posted."""

    time_stamp = required(Moment(), "The date and hour beginning.")
    time_zone = optional(hours.TIME_ZONE, "Tells the autumn day's two 01:00 hours apart.")
    zone = required(ZONE, "The Load Zone.", "name", "zone name")
    load_mw = required(Number(MW), "Its load.", "integrated load")


class Peak(Result, table="peaks", keys=2):
    """The highest NYCA load among the hourly loads given."""

    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    among: Shown[str] = shown(
        TEXT, "`all hours`, or the `July and August business days` whose peak MST 5.10 starts from."
    )
    date: Shown[dt.date] = shown(DATE, "The day of the peak.")
    hour: Shown[int] = shown(COUNT, "Its hour beginning.")
    load_mw: Shown[Figure] = shown(MW, "The sum of the zones' loads.")
    hours: Shown[int] = shown(COUNT, "The hours compared.")


PEAK_HOURS = View.of("Peak hours", Peak, Peak.period, Peak.among, Peak.date, Peak.hour, Peak.load_mw)


class SystemLoad:
    """The NYCA load in each hour given. An hour is known by its slot (see `hours`)."""

    def __init__(self, run: Run) -> None:
        self._data = data = run[HourlyLoad]
        stamp = HourlyLoad.time_stamp
        rows = np.flatnonzero(data.filled(stamp) & data.filled(HourlyLoad.zone))
        between = data.mapped(stamp, lambda moment: bool(moment.minute or moment.second), False, bool)
        message = "This is not on the hour. Give NYISO's hourly integrated load, not its five-minute load."
        data.report(codes.VALUE_INVALID, stamp, np.flatnonzero(between), message)
        rows = rows[~between[rows]]
        slots = hours.slots(data, rows, data.values(HourlyLoad.zone).codes, stamp, stamp, HourlyLoad.time_zone)
        data.refuse_repeats((HourlyLoad.zone, stamp), rows, slots)
        groups, self._scale = Groups(slots[rows]), data.denominator(HourlyLoad.load_mw)
        sums = groups.sums(data.scaled(HourlyLoad.load_mw, self._scale)[rows])
        self._rows = {int(slots[members[0]]): members for members in groups.members(rows)}
        self.scaled: dict[int, int] = dict(zip(self._rows, sums.tolist(), strict=True))
        """Each hour's load, times a number that makes every load whole."""
        if len(rows) == len(data):
            data.report(codes.HOURS_MISSING, stamp, rows[groups.firsts[groups.sizes() < len(ZONE_NAMES)]], self._lacks)

    def _lacks(self, position: int) -> str:
        rows = next(rows for rows in self._rows.values() if rows[0] == position)
        absent = sorted(set(ZONE_NAMES) - {self._data.stored(HourlyLoad.zone, row) for row in rows})
        return f"This hour has no row for zone {listed(absent)}, so the NYCA load is unknown. Add what is missing."

    def ranked(self, slots: list[int]) -> list[int]:
        """Hours from the highest load down; of two equal ones, the earlier first."""
        return sorted(slots, key=lambda slot: (-self.scaled[slot], slot))

    def figure(self, slot: int, *readings: Reading) -> Figure:
        load = Fraction(self.scaled[slot], self._scale)
        return self._data.reduced(load, MW, "NYCA load", "the sum of the zones", self._rows[slot], *readings)


def add_peaks(run: Run) -> None:
    load = run.once(SystemLoad)
    periods: dict[Period, list[int]] = defaultdict(list)
    for slot in load.scaled:
        periods[Month.of(hours.day(slot)).period].append(slot)
    for period, slots in sorted(periods.items()):
        days: set[date] = {day for day in map(hours.day, slots) if day.month in (_JULY, _AUGUST)}
        days = set(filter(is_business_day, days))
        summer = [slot for slot in slots if hours.day(slot) in days]
        whole = len(hours.slots_of(period.first, period.last))
        note = f"Only {len(slots):,} of the period's {whole:,} hours were given." if len(slots) < whole else ""
        for among, compared, readings in (
            ("all hours", slots, ()),
            ("July and August business days", summer, (HOLIDAYS,)),
        ):
            if compared:
                peak = load.ranked(compared)[0]
                row = Peak(
                    period=period,
                    among=among,
                    date=hours.day(peak),
                    hour=hours.hour(peak),
                    load_mw=load.figure(peak, *readings),
                    hours=len(compared),
                )
                run.results.put(row, note, section="MST 5.10")
