"""Checks a list of outages or schedules against the log. Its hours are easily misread, and they decide whole days."""

from datetime import time

import numpy as np

from ...core.findings import Code
from ...running.command import Run
from ...tables import hours
from ...tables.codes import VALUE_RANGE
from ...tables.data import Mask
from ...tables.grouping import Positions, repeats
from ...tables.rows import AnyColumn
from . import screening
from .duties import Duties
from .listed import Listed
from .log import LISTED, Log
from .tables import Event
from .terms import BIDDING, CSR, WHOLE_DAY

LISTED_DOUBTFUL = Code("listed-doubtful", "warning", "A listed outage or schedule does not fit the hours of the log.")
LISTED_TWICE = Code("listed-twice", "warning", "Two rows give outage or scheduled MW for one hour, and were added.")


def check_spans(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    if not len(rows := log.listed):
        return
    listed, filled = run.once(Listed), events.filled
    events.require(Event.resource, rows, "for an outage or a schedule")
    spans = (Event.resource, Event.date, Event.hour, Event.last_date, Event.last_hour, Event.item)
    for column in LISTED:
        events.refuse_repeats(spans, rows[filled(column)[rows]], log.ids, log.slots, at=column)
    for end, whose in ((Event.last_date, filled(Event.last_date)), (Event.last_hour, ~filled(Event.last_date))):
        early = rows[(listed.last_slots < listed.first_slots) & whose[rows]]
        events.report(VALUE_RANGE, end, early, "This row ends before it starts. Correct it, or give its last_date.")
    timed = rows[events.mapped(Event.last_date, lambda end: end.time() != WHOLE_DAY, False, bool)[rows]]
    events.require(Event.hour, timed, "as the first hour of a row that ends at a time of day")
    message = "last_date gives a time of day too. Keep only one of the two."
    events.report(VALUE_RANGE, Event.last_hour, timed[filled(Event.last_hour)[timed]], message)
    midnight = rows[events.mapped(Event.last_date, lambda end: end.time() == time(), False, bool)[rows]]
    message = "This was taken to end as that day starts. Give the last whole day as a date alone, or end at 23:59."
    events.report(LISTED_DOUBTFUL, Event.last_date, midnight, message)
    several_days = hours.day_numbers(events, Event.last_date) > hours.days_at(log.slots)
    blocks = rows[(filled(Event.scheduled_mw) & several_days & filled(Event.last_hour))[rows]]
    message = "These could be the hours of each day, or one unbroken run. Give a schedule a row for each day."
    events.report(VALUE_RANGE, Event.last_hour, blocks, message)


def report(run: Run) -> None:
    _doubt_hours_alone(run)
    log, events = run.once(Log), run[Event]
    if not len(log.listed):
        return
    listed, hourly = run.once(Listed), log.rows(BIDDING, CSR)
    bidders = {(s.name or "").casefold() for s in log.series if s.sales or log.count(s, BIDDING) or log.count(s, CSR)}
    strays = log.among(log.listed, lambda s: (s.name or "").casefold() not in bidders and not s.resource)
    message = "No bid, sale or row of resources has this name, so its MW count for nothing. Spell it as they do."
    events.report(LISTED_DOUBTFUL, Event.resource, log.firsts(strays), message)
    idle = np.setdiff1d(log.listed, listed.rows[np.isin(listed.keys, listed.keys_of(log.billed(BIDDING, CSR)))])
    for column in LISTED:
        events.unused(column, log.among(idle, lambda s: not s.must_bid), "it covers no hour that is judged")
    _doubt_repeats(log, listed, hourly)
    _doubt_hours(run, log, listed)


def _doubt_hours_alone(run: Run) -> None:
    """A list's row for an hour that the log lacks is all that is known of that hour."""
    log, events = run.once(Log), run[Event]
    if len({part.has("offered_mw") for part in events.parts}) < 2:
        return
    bid = events.filled(Event.offered_mw)
    logged = {log.series_of(event) for event in log.each(log.firsts(log.bids[bid[log.bids]]))}
    short = screening.doubtful_bids(run, log.among(log.bids[~bid[log.bids]], logged.__contains__))[0]
    alone = np.array([at for at in short.tolist() if not events.part(at).has("offered_mw")], np.intp)
    message = "The log has no bid for this hour, so it was judged on this row alone. Add the bid, with 0 if none."
    events.report(LISTED_DOUBTFUL, Event.hour, alone, message)


def _positive(log: Log, column: AnyColumn) -> Mask:
    return log.events.mapped(column, bool, False, bool)


def _doubt_repeats(log: Log, listed: Listed, hourly: Positions) -> None:
    """Two derates may add, or the later may restate the earlier. Two listed transactions always add."""
    for column in LISTED:
        positive = _positive(log, column)
        keys, rows = listed.keys[positive[listed.rows]], listed.rows[positive[listed.rows]]
        twice = np.isin(keys, listed.keys_of(hourly[positive[hourly]]))
        if column is Event.declared_outage_mw:
            twice[repeats(keys)[0]] = True
        message = f"Another row gives {column.name} for some of these hours, and both were added. If they are one,"
        log.events.report(LISTED_TWICE, column, np.unique(rows[twice]), f"{message} keep one; if two, merge them.")


def _doubt_hours(run: Run, log: Log, listed: Listed) -> None:
    events, outage = log.events, _positive(log, Event.declared_outage_mw)[listed.rows]
    keys, rows = listed.keys[outage], listed.rows[outage]
    bids = log.bids[np.isin(listed.keys_of(log.bids), keys)]
    (judged,) = run.once(Duties).in_hours(special := log.among(bids, lambda s: s.has_own_hours), lambda d: d.injection)
    needing = screening.doubtful_bids(run, bids, alone=True)[0]
    needed = rows[np.isin(keys, listed.keys_of(needing))]
    spare = rows[np.isin(keys, listed.keys_of(np.setdiff1d(bids, np.concatenate([needing, special[~judged]]))))]
    untimed = ~(events.filled(Event.hour) | events.filled(Event.last_hour))
    both = np.intersect1d(needed, spare)
    message = (
        "This outage has no hours, so it excused whole days, though the bids were full in some of their hours. "
        "Give its hour and last_hour: 0 and 23 if it lasted throughout."
    )
    events.report(LISTED_DOUBTFUL, Event.date, both[untimed[both]], message)

    short = screening.doubtful_bids(run, log.bids)[0]
    short = short[~np.isin(listed.keys_of(short), keys)]
    beside = rows[np.isin(keys - 1, listed.keys_of(short)) | np.isin(keys + 1, listed.keys_of(short))]
    astray = np.setdiff1d(spare, needed)
    days, short_days = (
        log.ids[rows] + log.days_of(rows).astype(np.int64) * len(log.series) for rows in (astray, short)
    )
    astray = astray[np.isin(days, short_days)]
    message = (
        "This outage misses a short hour next to it or on its day, which was judged without it. Check its hours: "
        "hour is the first, by its beginning, and last_hour and last_date give the last."
    )
    events.report(LISTED_DOUBTFUL, Event.hour, np.union1d(beside, astray), message)
