"""Checks that each hour has an Installed Capacity Equivalent, and that one given twice agrees (MST 5.12.7)."""

from collections import defaultdict
from contextlib import suppress

from ...core.calendar import Month
from ...core.figure import total
from ...core.units import MW
from ...running.command import Run
from ...tables.codes import CELL_BLANK
from ...tables.data import BLANK
from ...tables.grouping import Groups, Positions
from ...tables.rows import AnyColumn, Unreadable
from .log import Log
from .resources import FACT_DIFFERS
from .sales import can_be_icap, leeway_mw
from .series import Series
from .tables import Event, Sale
from .terms import CSR, SRE


def _owing(log: Log) -> list[Positions]:
    """The rows that are judged against an Installed Capacity Equivalent which `sales` could give."""
    return [log.bids, log.billed(SRE)]


def check_given(run: Run) -> None:
    log, events = run.once(Log), run[Event]
    events.require(Event.icap_mw, log.rows(CSR), f"for the kind {CSR}")
    if (codes := events.values(Event.icap_mw).codes).all():
        return
    for rows in _owing(log):
        blank = rows[codes[rows] == BLANK] if events.has(Event.icap_mw) else rows
        if not len(run[Sale]):
            events.require(Event.icap_mw, blank, "for each hour, unless a sales table gives it by resource and month")
            continue
        for event in log.each(log.firsts(blank)):
            with suppress(Unreadable):
                if not (series := log.series_of(event)).sales and series.name:
                    message = f"sales has no row for '{series.name}' in {series.month}, and this hour has no icap_mw."
                    event.refuse(CELL_BLANK, Event.resource, f"{message} Add the sale, with 0 if none was sold.")
                log.icap_mw(event)


def check_agrees(run: Run) -> None:
    log, events = run.once(Log), run[Event]

    def comparable(series: Series) -> bool:
        return bool(series.sales) and can_be_icap(series.sales, series.resource)

    for owing in _owing(log) if events.has(Event.icap_mw) and len(run[Sale]) else ():
        rows = log.among(owing, comparable)
        for event in log.each(rows[Groups(log.ids_of(rows), *events.codes(Event.icap_mw, rows=rows)).firsts]):
            with suppress(Unreadable):
                _doubt_icap(event, Event.icap_mw, [log.series_of(event)])


def check_csr_agrees(run: Run) -> None:
    """A CSR's row gives its Generators' ICAP, which their sales may give too."""
    log, events = run.once(Log), run[Event]
    rows = log.billed(CSR)
    sold: dict[tuple[str, Month, bool], list[Series]] = defaultdict(list)
    for series in log.series if len(rows) else ():
        if series.sales and (resource := series.resource) and resource.csr and can_be_icap(series.sales, resource):
            sold[resource.csr.casefold(), series.month, series.is_storage].append(series)
    for column, storage in ((Event.icap_mw, False), (Event.storage_icap_mw, True)) if sold else ():
        for event in log.each(rows[Groups(log.ids[rows], *events.codes(column, rows=rows)).firsts]):
            with suppress(Unreadable):
                csr = log.series_of(event)
                _doubt_icap(event, column, sold[(csr.name or "").casefold(), csr.month, storage])


def _doubt_icap(event: Event, column: AnyColumn, sellers: list[Series]) -> None:
    icap_mw, sold_mw = event.data.value(column, event.position), total((one.sold_mw for one in sellers), MW)
    leeway = sum(leeway_mw(one.sales, one.resource) for one in sellers)
    if sellers and icap_mw is not None and abs(icap_mw.value - sold_mw.value) > leeway:
        sold = f"the sales at {sellers[0].sales[0].place(Sale.resource)} come to {sold_mw}"
        event.report(FACT_DIFFERS, column, f"{icap_mw} was used, but {sold}. Check which is right.")
