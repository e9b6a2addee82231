"""Notes the filled cells that change no figure. The log is read by whole columns, so it must name them itself."""

from collections.abc import Callable

import numpy as np

from ...running.command import Run
from ...tables.rows import AnyColumn
from .duties import Duties
from .event_kinds import COLUMNS, IN_EVERY_KIND
from .log import LISTED, Log
from .obligation import OFFERS
from .pricing import Prices
from .series import Series
from .tables import Event, Resource
from .terms import BIDDING, CSR, EVENT_KINDS, SRE

_NEED_NOT_BID = "its type of resource need not bid"


def note(run: Run) -> None:
    for column in Event.table_columns.values():
        run[Event].values(column)  # From here on, each of its cells is accounted for.
    log = run.once(Log)
    _of_other_kinds(log)
    _of_exempt_resources(log)
    _of_unsold_resources(log)
    _outside_the_window(run, log)
    _of_areas(run, log)
    _of_externals(run, log)
    _of_csrs(run, log)


def _in_resources(log: Log, idle: Callable[[Series], object], why: str, *columns: AnyColumn) -> None:
    """Note some cells of each row of `resources` whose series are all idle."""
    listed: dict[Resource, bool] = {}
    for series in log.series:
        if series.resource and log.month in (None, series.month):
            listed[series.resource] = listed.get(series.resource, True) and bool(idle(series))
    for resource in filter(listed.get, listed):
        for column in columns:
            resource.unused(column, why)


def _of_other_kinds(log: Log) -> None:
    filled = [column for column in Event.table_columns.values() if log.events.has(column)]
    for kind, (needed, used) in COLUMNS.items():
        for column in filled if len(rows := log.rows(kind)) else ():
            if column not in (*IN_EVERY_KIND, *needed, *used):
                log.events.unused(column, rows, f"the kind {kind} does not use it")
    for column in filled if len(log.listed) else ():
        if column not in (*IN_EVERY_KIND, *LISTED, Event.hour, Event.time_zone, Event.last_date, Event.last_hour):
            log.events.unused(column, log.listed, "this row only adds its MW to the hours that it covers")


def _of_exempt_resources(log: Log) -> None:
    rows = log.among(log.billed(BIDDING), lambda series: series.exemption)
    for column in (Event.icap_mw, Event.spot_price, *OFFERS, Event.emergency_only_mw) if len(rows) else ():
        log.events.unused(column, rows, _NEED_NOT_BID)
    _in_resources(log, lambda series: series.exemption, _NEED_NOT_BID, Resource.duration_hours)


def _of_unsold_resources(log: Log) -> None:
    rows = log.among(log.billed(BIDDING), lambda series: series.sales and not series.must_bid and not series.exemption)
    for column in (Event.spot_price, *OFFERS, Event.emergency_only_mw) if len(rows) else ():
        log.events.unused(column, rows[~log.events.filled(Event.icap_mw)[rows]], "the resource sold nothing that month")


def _outside_the_window(run: Run, log: Log) -> None:
    rows = log.among(log.bids, lambda series: series.has_duration)
    injecting, withdrawing = run.once(Duties).in_hours(rows, lambda duty: duty.injection, lambda duty: duty.withdrawal)
    why = "a resource with a duration is sanctioned only in the Peak Load Window"
    for column in (Event.offered_mw, Event.scheduled_mw, Event.emergency_only_mw):
        log.events.unused(column, rows[~injecting], why)
    log.events.unused(Event.declared_outage_mw, rows[~injecting & ~withdrawing], why)
    log.events.unused(Event.withdrawal_mw, rows[~withdrawing], "it need not offer to withdraw in this hour")


def _of_areas(run: Run, log: Log) -> None:
    priced, why = run.once(Prices).by_area, "no price is taken from the prices table for it"
    if log.events.has(Event.area):
        log.events.unused(Event.area, log.among(log.billed(*EVENT_KINDS), lambda series: series not in priced), why)
    _in_resources(log, lambda series: series not in priced, why, Resource.area)
    _in_resources(log, lambda s: s not in priced and not s.external and not log.count(s, SRE), why, Resource.zone)


def _of_externals(run: Run, log: Log) -> None:
    """Being External changes the rounding of a fraction of a MW, the SRE formula and the area."""
    events, priced = log.events, run.once(Prices).by_area
    if not events.has(Event.external) and not run[Resource].has(Resource.external):
        return
    rows = log.billed(BIDDING)
    rows = rows[events.mapped(Event.icap_mw, lambda mw: mw.denominator > 1, True, bool)[rows]]
    rounded = {log.series[number] for number in np.flatnonzero(np.bincount(log.ids_of(rows))).tolist()}

    def idle(series: Series) -> bool:
        return (series not in rounded or bool(series.exemption)) and series not in priced and not log.count(series, SRE)

    why = "it has no SRE hours, no fraction of a MW to round down, and no price that goes by its area"
    if events.has(Event.external):
        events.unused(Event.external, log.among(log.billed(*EVENT_KINDS), idle), why)
    _in_resources(log, idle, why, Resource.external)


def _of_csrs(run: Run, log: Log) -> None:
    given = {(series.name or "").casefold() for series in log.series if log.count(series, CSR)}
    why = f"no `{CSR}` row names that CSR, so its limits were not judged"
    _in_resources(log, lambda s: s.resource and (s.resource.csr or "").casefold() not in given, why, Resource.csr)
    rows = log.billed(CSR)
    (withdrawing,) = run.once(Duties).in_hours(rows, lambda duty: duty.withdrawal)
    log.events.unused(Event.withdrawal_mw, rows[~withdrawing], "its storage need not offer to withdraw in this hour")
