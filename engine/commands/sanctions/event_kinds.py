"""What each kind of row in `events` needs and uses, and the checks of the table as a whole."""

import re
from contextlib import suppress

import numpy as np

from ...core.findings import Code, Place
from ...core.names import counted
from ...running.command import Run
from ...tables.data import BLANK, Part
from ...tables.grouping import Groups, any_repeated, combined, repeats
from ...tables.rows import AnyColumn, Unreadable
from . import terms
from .log import LISTED, Log
from .obligation import OFFERS
from .parties import doubt_party
from .resources import FACT_DIFFERS, stated_external
from .tables import Event, Resource
from .terms import BIDDING, CSR, EVENT_KINDS, HOURLY_KINDS, LATE_KINDS, MONTHLY_KINDS, SRE, UNREPORTED_STATUS

RESOURCE_SHARED = Code("resource-shared", "warning", "Two parties have rows for the same resource and hour.")
KIND_DOUBTFUL = Code(
    "kind-doubtful", "warning", "A row with no kind was taken as a bid, but fills another kind's cell."
)
PERIOD_UNLISTED = Code("period-unlisted", "warning", "`resources` lists a resource, but not for the period billed.")
STATUS_VOID = Code("status-void", "warning", "A row was counted, though its status says that it did not stand.")
OTHER_MONTHS = Code("other-months", "note", "Rows of other months than `month` were not billed.")
_VOID = re.compile(r"cancel|withdr[ae]w|denied|declined|reject|void|invalid|deleted|supersede|draft", re.I)

Columns = tuple[AnyColumn, ...]
IN_EVERY_KIND: Columns = (
    Event.party,
    Event.resource,
    Event.kind,
    Event.date,
    Event.item,
    Event.status,
    Event.imposed_amount,
    Event.billed_amount,
)
_PRICE: Columns = (Event.spot_price, Event.area, Event.external)
_HOUR: Columns = (Event.time_zone, Event.icap_mw, *_PRICE)
_BID: Columns = (*OFFERS, Event.emergency_only_mw, Event.withdrawal_mw, Event.curtailment_lbmp)
COLUMNS: dict[str, tuple[Columns, Columns]] = {
    terms.INFORMATION: ((Event.icap_mw,), (Event.received,)),
    terms.DOCUMENTATION: ((Event.icap_mw,), (Event.received,)),
    terms.LOAD_REPORT: ((), (Event.received,)),
    BIDDING: ((Event.resource, Event.hour), (*_HOUR, *_BID)),
    SRE: ((Event.resource, Event.hour, Event.delivered_mw), (*_HOUR, Event.excused_mw)),
    CSR: (
        (Event.resource, Event.hour, Event.storage_icap_mw, Event.offered_mw),
        (*_HOUR, Event.withdrawal_mw, Event.declared_outage_mw),
    ),
    terms.INCREMENTAL_TEST: ((Event.mw,), _PRICE),
    terms.STATUS_TEST: ((Event.mw,), _PRICE),
    UNREPORTED_STATUS: ((Event.acl_mw, Event.max_load_mw), _PRICE),
    terms.ENERGY_RECOVERY: ((Event.energy_payment,), ()),
    terms.SHORTFALL: ((), (Event.mw, Event.supplied_ucap_mw, Event.verified_ucap_mw, Event.previous_ucap_mw, *_PRICE)),
    terms.SUPPLY_FAILURE: ((Event.mw,), _PRICE),
}
"""For each kind, the columns that it needs, and the others that it uses."""


def _is_list(part: Part, column: AnyColumn) -> bool:
    return part.has(column.name) and not part.has("offered_mw") and not part.has("kind")


def check_needs(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    if not (kinds := events.values(Event.kind).codes).all():
        unknown = np.flatnonzero((kinds == BLANK) & (events.values(Event.hour).codes == BLANK))
        unknown = np.setdiff1d(unknown, log.listed)
        for column in LISTED:
            in_lists = np.array([_is_list(events.part(at), column) for at in unknown.tolist()], bool)
            events.require(column, unknown[in_lists], "for each row of a list")
            unknown = unknown[~in_lists]
        if events.has(Event.kind) or not any(map(events.has, OFFERS)):
            events.require(Event.kind, unknown, "in a row that has no hour")
        else:
            events.require(Event.hour, unknown, "for a bid")
    for kind, (needed, _) in COLUMNS.items():
        for column in needed if len(rows := log.rows(kind)) else ():
            events.require(column, rows, f"for the kind {kind}")


def check_blank_kinds(run: Run) -> None:
    events = run[Event]
    for column, kind in ((Event.delivered_mw, SRE), (Event.storage_icap_mw, CSR)):
        if events.has(column):
            rows = run.once(Log).billed(BIDDING)
            rows = rows[(events.filled(column) & ~events.filled(Event.kind))[rows]]
            message = f"This was not used: with no kind, the row is a bid. If it is `{kind}`, say so in a column kind."
            events.report(KIND_DOUBTFUL, column, run.once(Log).firsts(rows), message)


def check_statuses(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    if events.has(Event.status):
        rows = np.union1d(log.billed(*EVENT_KINDS), log.listed)
        void = events.mapped(Event.status, lambda status: bool(_VOID.search(status)), False, bool)
        message = "This row was counted, whatever its status. If it did not stand, remove it or set its MW to 0."
        events.report(STATUS_VOID, Event.status, rows[void[rows]], message)


def check_repeats(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    for kind in HOURLY_KINDS:
        rows = log.among(log.timed(kind), lambda series: series.name)
        if any_repeated(log.ids_of(rows), log.slots_of(rows)):
            events.refuse_repeats((Event.resource, Event.date, Event.hour), rows, log.ids, log.slots, at=Event.hour)
    others = log.rows(*LATE_KINDS, *(kind for kind in MONTHLY_KINDS if kind != UNREPORTED_STATUS))
    names = Event.resource, Event.kind, Event.date, Event.item
    if len(others) > 1:
        # Rows may differ in their area alone, if they are charged by the area and each names its own.
        by_area = events.filled(Event.area) & ~events.where(Event.kind, *LATE_KINDS, terms.ENERGY_RECOVERY)
        alike = Groups(log.ids[others], *events.codes(*names, rows=others)).ids
        whole = np.isin(alike, alike[~by_area[others]])
        events.refuse_repeats(names, others[whole], log.ids, at=Event.party)
        events.refuse_repeats((*names, Event.area), others[~whole], log.ids, at=Event.party)
    events.refuse_repeats((Event.resource, Event.kind), log.rows(UNREPORTED_STATUS), log.ids, at=Event.party)


def check_shared_resources(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    if len({(series.name, series.month) for series in log.series}) == len(log.series):
        return
    message = (
        "Another party has a row for this resource and hour, and both are judged. If it is one resource, remove one."
    )
    for kind in HOURLY_KINDS:
        rows = log.timed(kind)
        again, firsts = repeats(combined(*events.codes(Event.resource, rows=rows), log.slots[rows]))
        events.report(RESOURCE_SHARED, Event.party, rows[again][log.ids[rows[again]] != log.ids[rows[firsts]]], message)


def check_parties(run: Run) -> None:
    log = run.once(Log)
    for series in log.series:
        with suppress(Unreadable):
            if log.month in (None, series.month):
                doubt_party(series.party, series.resource, series.sales)


def check_periods_listed(run: Run) -> None:
    log = run.once(Log)
    for series in log.series:
        if not series.resource and log.month in (None, series.month) and (rows := log.resources.periods(series.name)):
            message = f"'{series.name}' has no row for {series.month.period}, so it was then an ordinary generator."
            next(iter(rows.values())).report(PERIOD_UNLISTED, Resource.period, f"{message} Add one.")


def check_external(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    for flag in (True, False) if events.has(Event.external) else ():
        rows = log.billed(*EVENT_KINDS)
        rows = rows[events.where(Event.external, flag)[rows]]
        for event in log.each(log.firsts(rows)):
            series = log.series_of(event)
            with suppress(Unreadable):
                if stated_external(series.resource) is (not flag):
                    event.report(
                        FACT_DIFFERS, Event.external, "This was used, but resources says otherwise. Correct either."
                    )
                elif not flag and len(series.flags) > 1:
                    message = "Other rows of this resource and month say yes. Each went by its own: correct either."
                    event.report(FACT_DIFFERS, Event.external, message)


def note_other_months(run: Run) -> None:
    log, dated = run.once(Log), (*HOURLY_KINDS, *MONTHLY_KINDS)
    if log.month and (others := len(log.rows(*dated)) - len(log.billed(*dated))):
        message = f"{counted(others, 'row')} of other months than {log.month} not billed."
        run.findings.add(OTHER_MONTHS.at(Place(table=Event.table_name), message))
