"""What an SCR is paid for its energy in events and tests (MST 5.12.11.1)."""

from collections import defaultdict
from contextlib import suppress
from datetime import timedelta

from ..core.calendar import Month
from ..core.figure import Figure, cents, constant, greater, total, where
from ..core.rules import rule
from ..core.units import MWH, USD
from ..sheets import hours
from ..sheets.codes import REFERENCE_UNKNOWN
from ..sheets.command import Run
from ..sheets.data import Unreadable
from . import notes, outputs
from .peak_hours import called_hours
from .scr_tables import EDRP, EVENT, Reduction, Scr, ScrEvent

_SECTION = "MST 5.12.11.1"


@rule(_SECTION, MWH)
def timely_reduction_mwh(reduction_mw: Figure, called: Figure, reported: Figure, most_days: Figure) -> Figure:
    """Performance reported more than 75 days after the call counts as none."""
    return where(reported - called <= most_days, reduction_mw, 0)


@rule(_SECTION, USD, notes.EVENT_HOURS)
def lbmp_payment(reductions_and_lbmps: list[tuple[Figure, Figure]]) -> Figure:
    """Each hour's verified reduction earns the zonal Real-Time LBMP."""
    return cents(total((mwh * lbmp for mwh, lbmp in reductions_and_lbmps), USD))


@rule(_SECTION, USD)
def guarantee(energy_mwh: Figure, nomination: Figure, lbmp_payment: Figure) -> Figure:
    """In an event, though not in a test, the payment is made up to the Minimum Payment Nomination."""
    return cents(greater(nomination * energy_mwh - lbmp_payment, 0))


def _paid_hours(run: Run) -> dict[tuple[str, int], ScrEvent]:
    """The call under which each zone's hour is paid. An hour that was itself called goes to that call."""
    calls = sorted((row for row in run[ScrEvent].ordered() if row.kind != EDRP), key=lambda row: row.kind != EVENT)
    paid: dict[tuple[str, int], ScrEvent] = {}
    for call in calls:
        for slot in called_hours(call):
            paid.setdefault((call.zone, slot), call)
    for call in (call for call in calls if call.kind == EVENT):
        onward = [
            s
            for s in hours.slots_of(call.date, call.date + timedelta(days=1))
            if s >= hours.slot(call.date, call.first_hour)
        ]
        for slot in onward[: int(run.parameters["minimum_payment_hours"].value)]:
            paid.setdefault((call.zone, slot), call)
    return paid


def add_energy_payments(run: Run) -> None:
    if not len(run[Reduction]):
        return
    scrs, paid = {(row.resource, row.period): row for row in run[Scr]}, _paid_hours(run)
    hours_of: dict[ScrEvent, list[int]] = defaultdict(list)
    for (_, slot), one in paid.items():
        hours_of[one].append(slot)
    calls: dict[tuple[Scr, ScrEvent], list[Reduction]] = defaultdict(list)
    for row in run[Reduction].ordered():
        if (scr := scrs.get((row.resource, Month.of(row.date).period))) is None:
            row.report(
                REFERENCE_UNKNOWN,
                Reduction.date,
                f"scrs has no row for '{row.resource}' in {Month.of(row.date).period}. Add it.",
            )
        elif call := paid.get((scr.zone, hours.slot(row.date, row.hour))):
            calls[scr, call].append(row)
        else:
            row.report(
                notes.HOUR_UNPAID,
                Reduction.hour,
                f"No event or test in zone {scr.zone} covers this hour, so it earns nothing.",
            )
    for (scr, call), rows in calls.items():
        if missing := sorted(set(hours_of[call]) - {hours.slot(row.date, row.hour) for row in rows}):
            rows[0].report(
                notes.DEEMED_ZERO,
                Reduction.hour,
                f"No reduction is given for {hours.described(missing)}, which earns nothing.",
            )
        with suppress(Unreadable):
            _add_payment(run, scr, call, rows)


def _add_payment(run: Run, scr: Scr, call: ScrEvent, rows: list[Reduction]) -> None:
    reductions = []
    for row in rows:
        mwh = row.reduction_mw
        if row.reported:
            most = run.parameters["performance_report_days"]
            mwh = timely_reduction_mwh(mwh, call.figure(ScrEvent.date), row.figure(Reduction.reported), most)
            if mwh.value != row.reduction_mw.value:
                row.report(
                    notes.DEEMED_ZERO,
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
    values = {
        "resource": scr.resource,
        "date": call.date,
        "first_hour": call.first_hour,
        "party": scr.party,
        "kind": call.kind,
    }
    run.results.add(
        outputs.ENERGY_PAYMENTS,
        values | {"energy_mwh": energy, "lbmp_payment": payment, "guarantee": extra, "amount": payment + extra},
    )
