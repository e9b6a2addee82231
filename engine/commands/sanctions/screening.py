"""Finds, with NumPy, the few hours of a long log that may be short. The rules then judge only those, exactly."""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from ...core.findings import Code
from ...running.command import Run
from ...tables.coding import picked
from ...tables.data import SAFE_INTEGER, Data, Mask
from ...tables.grouping import Integers, Positions
from ...tables.rows import AnyColumn
from .duties import Duties
from .listed import Listed
from .log import Log
from .obligation import LIMITS, OFFERS, WITHDRAWALS
from .sales import can_be_icap
from .series import Series
from .tables import Event
from .terms import BIDDING, CSR

SCHEDULE_DOUBTFUL = Code(
    "schedule-doubtful", "warning", "Scheduled MW that cover a short bid look like day-ahead awards, not bilaterals."
)


def _scaled(events: Data[Event], column: AnyColumn, scale: int, then: Callable[[int], int] = int) -> Integers:
    """`Data.scaled`, in half the room if it leaves enough to add up an hour's few columns."""
    table = events.scaled_by_code(column, scale, then)
    return picked(table.astype(np.int32) if abs(table).max() < 2**27 else table, events.values(column).codes)


def _sum(events: Data[Event], columns: tuple[AnyColumn, ...], scale: int) -> Integers:
    first, *others = [column for column in columns if events.has(column)] or columns[:1]
    return sum((_scaled(events, column, scale) for column in others), _scaled(events, first, scale))


def _externals(log: Log) -> Mask | None:
    """`Log.external` for every row; None if no row is External."""
    events, by_series = log.events, log.facts(lambda series: bool(series.external), bool)
    if events.has(Event.external):
        return np.where(events.filled(Event.external), events.where(Event.external, True), by_series[log.ids])
    return by_series[log.ids] if by_series.any() else None


def _owed(log: Log, step_mw: Fraction, scale: int) -> Integers:
    """`Log.icap_mw` for every row, rounded down and scaled."""
    events, step = log.events, int(step_mw * scale)

    def own() -> Integers:
        return _scaled(events, Event.icap_mw, scale, lambda whole: whole // step * step)

    def sold(series: Series) -> int:
        needed = series.sales and not series.exemption and can_be_icap(series.sales, series.resource)
        return series.sold_mw.value // step_mw * step if needed else 0

    if events.values(Event.icap_mw).codes.all():
        return own()
    by_series = log.facts(sold, object)
    of_sales = (by_series.astype(np.int64) if by_series.max() < SAFE_INTEGER else by_series)[log.ids]
    return np.where(events.filled(Event.icap_mw), own(), of_sales) if events.has(Event.icap_mw) else of_sales


def check_awards(run: Run) -> None:
    """An export's `Scheduled MW` is often the day-ahead award, which the bid already holds.

    It shows in this: a resource's schedule never exceeds its bid, and its bid alone is mostly all that it owes.
    """
    events, log = run[Event], run.once(Log)
    if not (events.has(Event.scheduled_mw) and events.has(Event.offered_mw)) or run.findings.any("error"):
        return
    rows = log.billed(BIDDING)
    if not len(rows := rows[(events.filled(Event.scheduled_mw) & events.filled(Event.offered_mw))[rows]]):
        return
    step_mw = run.parameters["internal_step_mw"].value
    scale = math.lcm(events.denominator(Event.icap_mw, *OFFERS), step_mw.denominator)
    bid, scheduled = (events.scaled(column, scale)[rows] for column in (Event.offered_mw, Event.scheduled_mw))
    owed, ids, some = _owed(log, step_mw, scale)[rows], log.ids[rows], scheduled > 0

    def count(hours: Mask) -> Integers:
        return np.bincount(ids[hours], minlength=int(ids.max()) + 1)

    like_awards = (count(scheduled > bid) == 0) & (2 * count(some & (bid >= owed)) > count(some))
    covering = like_awards[ids] & some & (_sum(events, OFFERS, scale)[rows] - scheduled < owed)
    message = (
        "This was added to a short bid as a Bilateral Transaction, but the resource mostly bids in full beside it. "
        "If the column holds day-ahead awards, remove it."
    )
    events.report(SCHEDULE_DOUBTFUL, Event.scheduled_mw, rows[covering], message)


def doubtful_bids(run: Run, rows: Positions, alone: bool = False) -> tuple[Positions, Integers]:
    """Those of some bidding rows that may be short, each with its scaled shortfall as an ordinary generator's.

    `alone` leaves out what is listed apart from the bids.
    """
    events, log = run[Event], run.once(Log)
    if not len(rows):
        return rows, rows
    external = _externals(log)
    names = ["internal_step_mw", *["external_step_mw"] * (external is not None and bool(external.any()))]
    steps = [run.parameters[name].value for name in names]
    columns = (Event.icap_mw, *OFFERS, Event.emergency_only_mw, Event.withdrawal_mw)
    scale = math.lcm(events.denominator(*columns), *(step.denominator for step in steps))
    owed = _owed(log, steps[0], scale)
    if external is not None and len(steps) > 1:
        owed = np.where(external, _owed(log, steps[1], scale), owed)
    offered = _sum(events, OFFERS, scale)
    if len(log.listed) and not alone:
        offered = offered + run.once(Listed).scaled(OFFERS, scale)
    doubtful = owed > (
        offered - events.scaled(Event.emergency_only_mw, scale) if events.has(Event.emergency_only_mw) else offered
    )
    if len(special := log.among(rows, lambda series: series.has_own_hours)):
        injecting, withdrawing = run.once(Duties).in_hours(special, lambda d: d.injection, lambda d: d.withdrawal)
        doubtful[special] &= injecting
        if events.has(Event.withdrawal_mw):
            held = special[withdrawing & events.filled(Event.withdrawal_mw)[special]]
            limit = log.facts(lambda series: _withdrawal_limit(series, scale), object)[log.ids[held]]
            withdrawal = _sum(events, WITHDRAWALS, scale)
            withdrawal = (withdrawal if alone else withdrawal + run.once(Listed).scaled(WITHDRAWALS, scale))[held]
            doubtful[held] |= (withdrawal < owed[held]) & (withdrawal < limit)
    found = np.flatnonzero(doubtful) if len(rows) == len(events) else rows[doubtful[rows]]
    return found, owed[found] - offered[found]


def doubtful_limits(run: Run) -> Positions:
    """The `csr limit` rows that may be short."""
    events, rows = run[Event], run.once(Log).billed(CSR)
    if not len(rows):
        return rows
    scale = events.denominator(Event.icap_mw, Event.storage_icap_mw, *LIMITS, *WITHDRAWALS)
    generator, storage = (events.scaled(column, scale)[rows] for column in (Event.icap_mw, Event.storage_icap_mw))
    injection, withdrawal = (_sum(events, columns, scale)[rows] for columns in (LIMITS, WITHDRAWALS))
    doubtful: Mask = (injection < generator + storage) | (withdrawal < storage)
    return rows[doubtful]


def _withdrawal_limit(series: Series, scale: int) -> float:
    limit = series.resource.lower_operating_limit_mw if series.resource and series.is_storage else None
    return math.inf if limit is None else math.ceil(-limit.value * scale)
