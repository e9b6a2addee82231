"""Checks that storage's bids to withdraw are given, and only for storage (MST 5.12.7)."""

from ...core.findings import Code
from ...running.command import Run
from ...tables.data import BAD
from .duties import Duties, rows_with_own_hours
from .log import Log
from .series import Series
from .tables import Event
from .terms import BIDDING, CSR

STORAGE_UNLISTED = Code(
    "storage-unlisted", "warning", "A bid has withdrawal MW, but `resources` does not list the resource as storage."
)
WITHDRAWAL_UNSEEN = Code(
    "withdrawal-unseen", "warning", "Storage has no withdrawal MW in hours in which they could be charged."
)


def check_given(run: Run) -> None:
    """A log may leave out a resource's withdrawal bids, with a warning, but not only some of them."""
    log, duties, events, logged = run.once(Log), run.once(Duties), run[Event], with_withdrawals(run)
    for kind in (BIDDING, CSR):
        rows = log.among(rows_with_own_hours(log, kind), lambda series: series not in duties.unplaced)
        rows = rows[events.values(Event.hour).codes[rows] > BAD]
        pick = duties.sanctioned_withdrawal if kind == BIDDING else lambda duty: duty.withdrawal
        rows = rows[duties.in_hours(rows, pick)[0]]
        if kind == BIDDING:
            message = "This storage has no withdrawal_mw, so that side of its obligation was not judged. Add it."
            unseen = log.firsts(log.among(rows, lambda series: series not in logged))
            events.report(WITHDRAWAL_UNSEEN, Event.resource, unseen, message)
            rows = log.among(rows, logged.__contains__)
        events.require(Event.withdrawal_mw, rows, "for storage in this hour (MST 5.12.7)")


def with_withdrawals(run: Run) -> set[Series]:
    """The series whose bids give withdrawal MW at all."""
    log, events = run.once(Log), run[Event]
    rows = log.bids[events.filled(Event.withdrawal_mw)[log.bids]] if events.has(Event.withdrawal_mw) else log.bids[:0]
    return {log.series_of(event) for event in log.each(log.firsts(rows))}


def check_storage_listed(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    if events.has(Event.withdrawal_mw):
        rows = log.among(log.billed(BIDDING), lambda series: not series.is_storage)
        withdrawing = events.mapped(Event.withdrawal_mw, bool, False, bool)[rows]
        for event in log.each(log.firsts(rows[withdrawing])):
            message = f"{event.withdrawal_mw} was not used: the resource was judged as a generator."
            event.report(STORAGE_UNLISTED, Event.withdrawal_mw, f"{message} If it is storage, say so in resources.")
