"""Charges for missing a Supplemental Resource Evaluation (MST 5.12.1.10, 5.12.12.2)."""

from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from ...core.figure import KW, Figure, cents, greater, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import COUNT, MW, USD
from ...running.command import Run
from ...tables.grouping import Groups
from ...tables.rows import Unreadable
from .charges import Assessment, Charge, Check
from .duties import Duties
from .listed import Listed
from .log import Log
from .obligation import Obligation
from .pricing import Prices
from .readings import INTERNAL_SRE, SRE_HOURS
from .series import Series
from .short_hours import Judge, ShortHour
from .tables import Event
from .terms import BIDDING, BIDDING_SECTION, SRE

SRE_EXCUSED = Code("sre-excused", "warning", "More MW are excused in an SRE hour than were owed.")
SRE_UNEXCUSED = Code("sre-unexcused", "warning", "An outage is declared for a short SRE hour that excuses nothing.")
SRE_INTERNAL = Code(
    "sre-internal",
    "warning",
    "The External SRE formula was applied to a resource that `resources` does not call External.",
)
SRE_DAILY = Code("sre-daily", "note", "A supplier that is not External pays the daily rate for a missed SRE hour.")
SRE_ASSUMED = Code("sre-assumed", "note", "A supplier was taken to be External, or its SRE hours to be all of them.")


@rule(BIDDING_SECTION, MW)
def sre_shortfall_mw(icap_mw: Figure, excused_mw: Figure | None, delivered_mw: Figure) -> Figure:
    """What an hour's delivery lacks, after the MW that are excused. A surplus offsets no other hour."""
    return greater((icap_mw if excused_mw is None else icap_mw - excused_mw) - delivered_mw, 0)


@rule(BIDDING_SECTION, MW, SRE_HOURS)
def average_shortfall_mw(shortfalls_mw: list[Figure], hours: Figure) -> Figure:
    """The shortfalls are spread over all of the month's SRE hours."""
    return total(shortfalls_mw, MW) / hours


@rule(BIDDING_SECTION, USD)
def sre_charge(multiplier: Figure, price: Figure, average_shortfall_mw: Figure) -> Figure:
    """An External supplier's charge for a month is a multiple of the spot price on the average shortfall."""
    return cents(multiplier * price * KW * average_shortfall_mw)


@rule(BIDDING_SECTION, MW, INTERNAL_SRE)
def unanswered_mw(icap_mw: Figure, excused_mw: Figure | None, delivered_mw: Figure, obligation: Obligation) -> Figure:
    """For any other supplier, what an SRE hour lacks is a shortfall like that of a bid."""
    return obligation.gap_mw(icap_mw, delivered_mw if excused_mw is None else delivered_mw + excused_mw)


def pays_daily(log: Log, event: Event) -> bool:
    """Whether an SRE row is of a supplier that is stated not to be External."""
    return log.external(event) is False


@dataclass
class Calls:
    """What the month's SRE calls mean for the daily sanctions."""

    missed: set[tuple[Series, int]] = field(default_factory=set)
    """The slots charged under the External formula, which carry no other sanction."""
    internal: list[ShortHour] = field(default_factory=list)


def assess(run: Run, assessment: Assessment, judge: Judge) -> Calls:
    log, calls = run.once(Log), Calls()
    rows = log.billed(SRE)
    for members in Groups(log.ids[rows]).members(rows):
        month = members[np.argsort(log.slots[members])]
        hours = log.each(month)
        series = log.series_of(hours[0])
        daily = [short for hour in hours if pays_daily(log, hour) and (short := _internal_hour(run, hour, judge))]
        missed = _charge_external(run, assessment, series, [hour for hour in hours if not pays_daily(log, hour)])
        unmet = {*missed, *(h.position for h in hours if log.slots[h.position] in {one.slot for one in daily})}
        _doubt_outages(run, series, [hour for hour in hours if hour.position in unmet and hour.excused_mw is None])
        if daily:
            hours[0].report(SRE_DAILY, Event.kind, "It is not External, so its missed hours are charged as `bidding`.")
        calls.internal += daily
        calls.missed |= {(series, log.slots.item(position)) for position in missed}
        if met := len(hours) - len(daily) - len(missed):
            key, note = series.key(SRE, series.month.first), log.events.describe(month)
            assessment.checks.append(
                Check(key, BIDDING_SECTION, "Delivered or excused in full.", len(hours), met, note)
            )
    return calls


def _doubt_outages(run: Run, series: Series, short: list[Event]) -> None:
    """The MW on outage are excused, but only `excused_mw` says how many the ISO accepts."""
    log, column = run.once(Log), Event.declared_outage_mw
    if not short or not log.events.has(column):
        return
    rows = log.among(log.billed(BIDDING, SRE), lambda one: one is series)
    declared = set(log.slots[rows[log.events.mapped(column, bool, False, bool)[rows]]].tolist())
    for hour in short:
        slot = log.slots.item(hour.position)
        if slot in declared or any(mw.value for mw in run.once(Listed).mw(series, slot, (column,))):
            message = "An outage is declared for this short SRE hour, but it was charged in full."
            hour.report(SRE_UNEXCUSED, Event.excused_mw, f"{message} Enter the MW that it excuses as excused_mw, or 0.")


def _internal_hour(run: Run, event: Event, judge: Judge) -> ShortHour | None:
    log, duties = run.once(Log), run.once(Duties)
    duties.require_window(log.series_of(event).resource, event.date, event, Event.date)
    if event.hour not in duties.of(event).injection:
        event.unused(Event.delivered_mw, "a resource with a duration is sanctioned only in the Peak Load Window")
        return None
    delivered_mw = event.need(Event.delivered_mw, "")
    return judge.short(
        event, unanswered_mw(log.icap_mw(event), event.excused_mw, delivered_mw, Obligation.of(run, False))
    )


def _charge_external(run: Run, assessment: Assessment, series: Series, hours: list[Event]) -> list[int]:
    """Returns the rows with a shortfall."""
    log = run.once(Log)
    gaps = {h: sre_shortfall_mw(log.icap_mw(h), h.excused_mw, h.need(Event.delivered_mw, "")) for h in hours}
    if not (short := {hour: gap for hour, gap in gaps.items() if gap.value}):
        return []
    first, rows = next(iter(short)), np.array([hour.position for hour in hours])
    mw = average_shortfall_mw(list(short.values()), log.events.reduced(len(hours), COUNT, "SRE hours", "counted", rows))
    if (amount := sre_charge(run.parameters["sre_multiplier"], run.once(Prices).of(first), mw)).value:
        assessment.charges.append(Charge(series.key(SRE, series.month.first), BIDDING_SECTION, amount, mw, fixed=True))
    if log.external(first) is None:
        message = "Nothing says that this supplier is External, but its formula was applied. Others pay the daily rate."
        first.report(SRE_INTERNAL if series.resource else SRE_ASSUMED, Event.kind, f"{message} Fill in external.")
    if len(short) == len(hours):
        message = "Every SRE hour given is short. The charge averages over the month's, so list any that were met."
        first.report(SRE_ASSUMED, Event.hour, message)
    return [hour.position for hour in short]


def check_excused(run: Run) -> None:
    """An outage can be larger than the capacity sold, and the formula stops at zero, so this is only a warning."""
    log = run.once(Log)
    for event in log.each(log.billed(SRE)):
        with suppress(Unreadable):
            if event.excused_mw is not None and event.excused_mw > log.icap_mw(event):
                message = "excused_mw exceeds the ICAP sold, so the hour has no shortfall. Check both."
                event.report(SRE_EXCUSED, Event.excused_mw, message)
                event.unused(Event.delivered_mw, "the whole hour is excused")
