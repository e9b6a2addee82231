"""What the bids are tested against: the Installed Capacity Equivalent of what was sold, where it was sold."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...core.calendar import Month
from ...core.figure import greater, lesser
from ...core.names import listed
from ...running.command import Run
from ...tables.grouping import Groups
from ..sanctions.tables import Event
from ..sanctions.terms import NOT_BID
from ..settlement.lse_costs import NO_MW
from ..settlement.trades import traded_mw
from .fleet import Fleet
from .readings import OVERSOLD
from .revenues import Settled
from .settlement import Settlement
from .tables import Settings

_HALF_A_DAY = 12


class _Log(NamedTuple):
    """A month's hourly rows."""

    resources: set[str]
    """In lower case."""
    is_full: bool
    """Whether it is meant to hold every hour so far, and is not a list of exceptions."""


def sales_to_test(run: Run, fleet: Fleet, settlement: Settlement) -> list[dict[str, object]]:
    logs = _logs(run)
    if untested := [str(month) for month, rows in settlement.revenues.items() if rows and month not in logs]:
        remark = f"There are no hourly bids for {listed(untested, most=3)}, so none were tested there."
        run.results.remarks.append(remark)
    sales: list[dict[str, object]] = []
    for month in sorted(logs.keys() & settlement.revenues.keys()):
        log, sold = logs[month], settlement.revenues[month]
        # Beside a full log, a resource that sold and has no rows is a gap. Beside a list of exceptions, it is not.
        for one in (one for one in sold if log.is_full or one.row.resource.casefold() in log.resources):
            sales += _sales(one)
        rated = fleet.in_period[month.period]
        out_of_service = (log.resources & rated.keys()) - {one.row.resource.casefold() for one in sold}
        sales += [{"resource": rated[one].resource, "month": month, "icap_mw": NO_MW} for one in sorted(out_of_service)]
    return sales


def _logs(run: Run) -> dict[Month, _Log]:
    events = run[Event]
    rows = np.flatnonzero(events.filled(Event.hour) & events.filled(Event.resource))
    days = Groups(*events.codes(Event.date, Event.resource, rows=rows))
    hours: dict[Month, Counter[str]] = defaultdict(Counter)
    last_day: dict[Month, int] = defaultdict(int)
    for first, count in zip(rows[days.firsts].tolist(), days.sizes().tolist(), strict=True):
        month = Month.of(day := events.stored(Event.date, first))
        hours[month][events.stored(Event.resource, first).casefold()] += count
        last_day[month] = max(last_day[month], day.day)
    said_full = bool(hours) and run.settings(Settings).absent_hours == NOT_BID
    return {
        month: _Log(set(own), said_full or max(own.values()) >= _HALF_A_DAY * last_day[month])
        for month, own in hours.items()
    }


def _sales(settled: Settled) -> Iterator[dict[str, object]]:
    """The UCAP sold in each area, up to the resource's own. An SCR need not bid."""
    holding, row = settled
    if holding.capacity and holding.capacity.is_scr:
        return
    left_mw, by_area = row.sold_mw, {}
    if row.ucap_mw is not None and left_mw > row.ucap_mw:
        left_mw = lesser(left_mw, row.ucap_mw).named("UCAP supplied", "MST 5.12.7", readings=[OVERSOLD])
    for area in (area for area in holding.areas[:-1] if area != row.area):
        if deals := [deal for deal in holding.deals if deal.area == area]:
            by_area[area] = lesser(greater(traded_mw(deals), 0), left_mw)
            left_mw -= by_area[area]
    for area, mw in (by_area | {row.area: left_mw}).items():
        icap_mw = holding.capacity.as_icap_mw(mw) if holding.capacity else None
        names = {"resource": row.resource, "party": row.party, "area": area}
        yield {**names, "month": row.month, "icap_mw": icap_mw, "ucap_mw": mw}
