"""Reads a log's times as they are written, each distinct one once."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, timedelta, tzinfo
from typing import Any

import numpy as np

from ...core.findings import Code
from ...core.frozen import frozen
from ...tables import codes, dates
from ...tables.cells import NOTHING, Invalid, text_of, usable
from ...tables.grid import Cell, Codes, Merged
from ...tables.hour_labels import DAY, HOUR, label_of
from ..wording.clocks import Clock
from .laid import REFUSED, Field, Laid


@frozen
class Stamp:
    day: Any
    """A date, or a day's number in a study that has no calendar."""
    minutes: int
    text: str
    ending: bool | None = None
    second: bool | None = None
    """Whether it is the autumn day's second 01:00; None leaves that to the order of the rows."""
    zone: tzinfo | None = None
    on_clock: bool = True
    dated: bool = False
    """Whether its own cell gives its day."""


@frozen
class Unstamped:
    """A row with no usable time. Each part is a value, None, `Invalid` or `REFUSED`."""

    day: Any
    time: Any


@dataclass(slots=True)
class Stamps:
    """Row `i` is at `distinct[codes[i]]`."""

    distinct: list[Stamp | Unstamped]
    codes: Codes

    def good(self) -> list[Stamp]:
        return [one for one in self.distinct if isinstance(one, Stamp)]

    def each(self, value: Callable[[Stamp], int], otherwise: int = -1) -> Codes:
        """`value` of each row's stamp."""
        table = [value(one) if isinstance(one, Stamp) else otherwise for one in self.distinct]
        return np.array(table, np.int32)[self.codes]

    def change(self, how: Callable[[Stamp], Stamp | Unstamped]) -> None:
        self.distinct = [how(one) if isinstance(one, Stamp) else one for one in self.distinct]


def refused(stamp: Stamp, message: str, code: Code = codes.HOUR_INVALID) -> Unstamped:
    return Unstamped(stamp.day, Invalid(code, f"'{stamp.text}' {message}"))


def read_stamps(laid: Laid, clock: Clock, day: Field | None) -> Stamps:
    """`day` is None where the time's own cell gives it."""
    time = laid.fields[clock.time]
    ids = time.codes if day is None else day.codes.astype(np.int64) * len(time.cells) + time.codes
    span = len(time.cells) * (len(day.cells) if day else 1)
    if span <= 4 * len(ids):  # No sorting.
        used = np.zeros(span, bool)
        used[ids] = True
        pairs, inverse = np.flatnonzero(used), (np.cumsum(used, dtype=np.int32) - 1)[ids]
    else:
        pairs, places = np.unique(ids, return_inverse=True)
        inverse = places.astype(np.int32)
    kind = laid.found.headings.column(clock.day).kind
    days = {code: day.value(code, kind) for code in day.used()} if day else {0: None}
    times = {code: _time(time.cells[code], laid.style.epoch) for code in time.used()}
    distinct = [
        _joined(days[pair // len(time.cells)], times[pair % len(time.cells)], bool(day)) for pair in pairs.tolist()
    ]
    return Stamps(distinct, inverse.astype(np.int32, copy=False))


def _time(cell: Cell, epoch: date | None) -> Stamp | Invalid | None:
    try:
        cell = usable(cell.value if isinstance(cell, Merged) else cell)
        if (text := text_of(cell)).casefold() in ("", *NOTHING):
            return None
        if label := label_of(cell):
            return Stamp(None, label.minutes, text, label.ending, label.second or None, on_clock=label.on_clock)
        if len(text) < 5:
            raise Invalid(codes.VALUE_INVALID, f"'{text}' is not an hour. Type it as 17, 17:00 or HE18.")
        moment = dates.read_stamp(cell, epoch, ending=True)
    except Invalid as problem:
        return problem.with_traceback(None)
    if moment.second:
        return Invalid(codes.VALUE_INVALID, f"'{text}' is not on the hour. Give the start or the end of the hour.")
    stamp = Stamp(moment.date(), moment.hour * HOUR + moment.minute, text, zone=moment.tzinfo, dated=True)
    late = not stamp.minutes and " 24:00" in text.replace("T", " ")
    return replace(stamp, day=stamp.day - timedelta(days=1), minutes=DAY) if late else stamp


def _joined(day: Any, time: Stamp | Invalid | None, apart: bool) -> Stamp | Unstamped:
    if not isinstance(time, Stamp):
        return Unstamped(day if apart or time is None else REFUSED, time)
    if time.dated:
        return time
    if not apart:
        return Unstamped(
            REFUSED, Invalid(codes.VALUE_INVALID, f"'{time.text}' has no date. Type it as 2026-07-14 17:00.")
        )
    return Unstamped(day, REFUSED) if day is None or isinstance(day, Invalid) else replace(time, day=day)
