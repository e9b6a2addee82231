"""What an SCR is paid for its energy in events and tests (MST 5.12.11.1)."""

from bisect import bisect_left
from collections import defaultdict
from contextlib import suppress
from datetime import timedelta

import numpy as np

from ...core.calendar import Month, Period
from ...core.figure import Figure, cents, constant, greater, total, where
from ...core.findings import Code
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MWH, USD
from ...running.command import Run
from ...running.stages import each
from ...tables import hours
from ...tables.codes import REFERENCE_UNKNOWN, VALUE_RANGE
from ...tables.data import Data
from ...tables.rows import Unreadable
from . import readings
from .meters import DEEMED_ZERO
from .peak_hours import called_hours
from .scr_outputs import EnergyPayment, ScrCapacity, ScrMonthCapacity
from .scr_tables import EVENT, TEST, Reduction, Scr, ScrEvent

HOUR_UNPAID = Code("hour-unpaid", "warning", "A reduction lies outside every event and test, and earns nothing.")
CALL_UNANSWERED = Code("call-unanswered", "note", "SCRs in a called zone have no reduction given, and earn nothing.")
LBMP_DIFFERS = Code("lbmp-differs", "warning", "Two SCRs are given different LBMPs for the same zone and hour.")
REDUCTION_LARGE = Code("reduction-large", "warning", "An SCR's reduction is far above its load, and was paid as given.")
_MOST_ACLS = 2
"""A day's load can pass the ACL, which is an average, but hardly by as much again."""
_SECTION = "MST 5.12.11.1"


@rule(_SECTION, MWH)
def timely_reduction_mwh(reduction_mw: Figure, called: Figure, reported: Figure, most_days: Figure) -> Figure:
    """Performance reported more than 75 days after the call counts as none."""
    return where(reported - called <= most_days, reduction_mw, 0)


@rule(_SECTION, USD, readings.EVENT_HOURS)
def lbmp_payment(reductions_and_lbmps: list[tuple[Figure, Figure]]) -> Figure:
    """Each hour's verified reduction earns the zonal Real-Time LBMP."""
    return cents(total((mwh * lbmp for mwh, lbmp in reductions_and_lbmps), USD))


@rule(_SECTION, USD)
def guarantee(energy_mwh: Figure, nomination: Figure, lbmp_payment: Figure) -> Figure:
    """In an event, though not in a test, the payment is made up to the Minimum Payment Nomination."""
    return cents(greater(nomination * energy_mwh - lbmp_payment, 0))


def _paid_hours(run: Run) -> dict[tuple[str, int], ScrEvent]:
    """The call under which each zone's hour is paid. An hour that was itself called goes to that call.

    Event rows that touch or overlap, as over midnight, are one event, known by its first row, with one minimum.
    """
    rows = run[ScrEvent].ordered()
    paid: dict[tuple[str, int], ScrEvent] = {}
    events: dict[ScrEvent, tuple[int, ...]] = {}
    for row in (row for row in rows if row.kind == EVENT):
        days = hours.slots_of(row.date - timedelta(days=1), row.date + timedelta(days=1))
        start = bisect_left(days, hours.slot(row.date, row.first_hour))
        event = paid.get((row.zone, days[start])) or paid.get((row.zone, days[start - 1])) or row
        events.setdefault(event, days[start:])
        paid |= {(row.zone, slot): event for slot in called_hours(row)}
    for row in (row for row in rows if row.kind == TEST):
        for slot in called_hours(row):
            paid.setdefault((row.zone, slot), row)
    for event, onward in events.items():
        for slot in onward[: int(run.parameters["minimum_payment_hours"].value)]:
            paid.setdefault((event.zone, slot), event)
    return paid


def _slots(data: Data[Reduction]) -> list[int]:
    """Each reduction's hour. Those that are not on the clock, or are given twice, are refused."""
    rows, (resources,) = np.arange(len(data)), data.codes(Reduction.resource)
    slots = hours.slots(data, rows, resources, Reduction.date, Reduction.hour, Reduction.time_zone)
    data.refuse_repeats((Reduction.resource, Reduction.date, Reduction.hour), rows, slots, at=Reduction.hour)
    return list(slots.tolist())


def add_energy_payments(run: Run) -> None:
    if not len(run[Reduction]):
        return
    scrs, paid = {(row.resource, row.period): row for row in run[Scr]}, _paid_hours(run)
    slots = _slots(run[Reduction])
    hours_of: dict[ScrEvent, list[int]] = defaultdict(list)
    for (_, slot), one in paid.items():
        hours_of[one].append(slot)
    calls: dict[tuple[Scr, ScrEvent], list[Reduction]] = defaultdict(list)
    for row in run[Reduction].ordered():
        if row.reported and row.reported < row.date:
            row.report(VALUE_RANGE, Reduction.reported, f"This is before the reduction on {row.date}. Correct either.")
        if (scr := scrs.get((row.resource, Month.of(row.date).period))) is None:
            message = f"scrs has no row for '{row.resource}' in {Month.of(row.date).period}. Add it."
            row.report(REFERENCE_UNKNOWN, Reduction.date, message)
        elif call := paid.get((scr.zone, slots[row.position])):
            # A call that runs into the next period stays one payment, under the enrollment in which it began.
            calls[scrs.get((row.resource, Month.of(call.date).period), scr), call].append(row)
        else:
            message = f"No event or test in zone {scr.zone} covers this hour, so it earns nothing."
            row.report(HOUR_UNPAID, Reduction.hour, message)
    enrolled: dict[tuple[str, Period], list[Scr]] = defaultdict(list)
    for (_, period), one_scr in scrs.items():
        enrolled[one_scr.zone, period].append(one_scr)
    for call in hours_of:
        called = enrolled[call.zone, Month.of(call.date).period]
        if silent := [f"'{scr.resource}'" for scr in called if (scr, call) not in calls]:
            message = f"scr_reductions has nothing in this call for {listed(silent, most=3)}, so no payment is shown."
            call.report(CALL_UNANSWERED, ScrEvent.date, message)
    _doubt_reductions(run, calls, slots)
    for (scr, call), rows in calls.items():
        if missing := sorted(set(hours_of[call]) - {slots[row.position] for row in rows}):
            rows[0].report(
                DEEMED_ZERO,
                Reduction.hour,
                f"No reduction is given for {hours.described(missing)}, which earns nothing.",
            )
        with suppress(Unreadable):
            _add_payment(run, scr, call, min(hours_of[call]), rows)


def _doubt_reductions(run: Run, calls: dict[tuple[Scr, ScrEvent], list[Reduction]], slots: list[int]) -> None:
    acls = {(row.resource, row.period): row.acl_mw for row in run.results.rows(ScrCapacity)}
    net_acls = {(row.resource, row.month): row.net_acl_mw for row in run.results.rows(ScrMonthCapacity)}
    priced: dict[tuple[str, int], Reduction] = {}
    for (scr, call), rows in calls.items():
        for row in rows:
            if (other := priced.setdefault((scr.zone, slots[row.position]), row)).lbmp.value != row.lbmp.value:
                message = f"Zone {scr.zone} has one LBMP in each hour, and '{other.resource}' has {other.lbmp}."
                row.report(LBMP_DIFFERS, Reduction.lbmp, f"{message} Correct either.")
        row = max(rows, key=lambda row: row.reduction_mw.value)
        loads = [acls.get((scr.resource, scr.period)), net_acls.get((scr.resource, Month.of(call.date)))]
        most = max((mw for mw in loads if mw is not None), key=lambda mw: mw.value, default=None)
        if most is not None and row.reduction_mw.value > most.value * _MOST_ACLS:
            message = f"This is over twice the ACL of {most}. Check that it is in MW, and not kW."
            row.report(REDUCTION_LARGE, Reduction.reduction_mw, message)


def _add_payment(run: Run, scr: Scr, call: ScrEvent, first_slot: int, rows: list[Reduction]) -> None:
    reductions = []
    for row in rows:
        mwh = row.reduction_mw
        if row.reported:
            most = run.parameters["performance_report_days"]
            mwh = timely_reduction_mwh(mwh, call.figure(ScrEvent.date), row.figure(Reduction.reported), most)
            if mwh.value != row.reduction_mw.value:
                row.report(
                    DEEMED_ZERO,
                    Reduction.reported,
                    f"This is more than {most} after the call, so the hour earns nothing.",
                )
        reductions.append(mwh)
    energy, payment = (
        total(reductions, MWH),
        lbmp_payment([(mwh, row.lbmp) for mwh, row in zip(reductions, rows, strict=True)]),
    )
    extra = (
        guarantee(energy, scr.need(Scr.minimum_payment, "to pay for an event"), payment)
        if call.kind == EVENT
        else constant(0, USD)
    )
    run.results.put(
        EnergyPayment(
            resource=scr.resource,
            date=call.date,
            first_hour=hours.hour(first_slot),
            party=scr.party,
            kind=call.kind,
            energy_mwh=energy,
            lbmp_payment=payment,
            guarantee=extra,
            amount=payment + extra,
        )
    )


@each(ScrEvent)
def call_ends_on_its_day(run: Run, row: ScrEvent) -> None:
    if row.last_hour < row.first_hour:
        row.report(VALUE_RANGE, ScrEvent.last_hour, "The call ends before it starts. Give a row for each day.")
