"""Sanctions for late information: three ladders of daily amounts (MST 5.12.12.1)."""

from ...core.calendar import Month
from ...core.figure import Figure, cents, constant, greater, lesser, total, where
from ...core.findings import Code
from ...core.frozen import frozen
from ...core.parameters import Parameters
from ...core.rules import rule
from ...core.units import DATE, DAYS, USD, USD_PER_DAY
from ...running.command import Run
from ...tables.codes import CELL_BLANK
from ...tables.data import BLANK
from .charges import Assessment, Charge, Key, Span
from .log import Log
from .outputs import LateStep, Outstanding
from .readings import LATE_DAYS, MAXIMUM
from .tables import Event, Settings
from .terms import DOCUMENTATION, INFORMATION, LATE_KINDS, LOAD_REPORT

RECEIVED_LATER = Code(
    "received-later", "warning", "An item was received after `as_of`, and counts through its receipt."
)
SECTION = "MST 5.12.12.1"
# Each step's parameters: its first day, then the start of the names of its rates.
_LADDERS = {
    INFORMATION: (("information_first_day", "information"), ("information_higher_day", "information_higher")),
    DOCUMENTATION: (("documentation_first_day", "documentation"),),
    LOAD_REPORT: (("load_report_first_day", "load_report"), ("load_report_higher_day", "load_report_higher")),
}


@rule(SECTION, DAYS, LATE_DAYS)
def days_late(due: Figure, through: Figure) -> Figure:
    """The days from the due date through the day of receipt."""
    return greater(through - due, 0)


@rule(SECTION, USD_PER_DAY)
def daily_rate(least: Figure, per_mw: Figure, icap_mw: Figure) -> Figure:
    """A supplier's daily maximum is a flat amount or an amount per MW, whichever is higher."""
    return greater(least, per_mw * icap_mw)


@rule(SECTION, DAYS)
def days_at_step(starts: list[Figure], ends: list[Figure]) -> Figure:
    """The late days that lie on a step, within the item's delay, and in the month billed."""
    first, last = starts[0] if len(starts) == 1 else greater(*starts), ends[0] if len(ends) == 1 else lesser(*ends)
    return greater(last - first + 1, 0)


@rule(SECTION, USD, MAXIMUM)
def late_sanction(days_and_rates: list[tuple[Figure, Figure]]) -> Figure:
    """Each late day costs the rate of its step."""
    return cents(total((days * rate for days, rate in days_and_rates), USD))


@frozen
class _Step:
    first_day: Figure
    rate: Figure


def _ladder(event: Event, kind: str, parameters: Parameters) -> list[_Step]:
    steps = []
    for first_day, rates in _LADDERS[kind]:
        rate = parameters[f"{rates}_daily"]
        if kind != LOAD_REPORT:
            rate = daily_rate(rate, parameters[f"{rates}_per_mw"], event.need(Event.icap_mw, "for the daily rate"))
        steps.append(_Step(parameters[first_day], rate))
    return steps


def _billed_days(due: Figure, month: Month | None) -> tuple[list[Figure], list[Figure]]:
    """The first and last late day of the month billed; no bounds without one."""
    if month is None:
        return [], []
    first, last = (constant(day) - due for day in (month.first, month.last))
    return [first.named(f"late day at the start of {month}", SECTION)], [
        last.named(f"late day at the end of {month}", SECTION)
    ]


def _climb(ladder: list[_Step], starts: list[Figure], ends: list[Figure]) -> tuple[list[Figure], Figure]:
    """The late days within some bounds on each step, and what they cost together."""
    next_steps = [[step.first_day - 1] for step in ladder[1:]] + [[]]
    days = [
        days_at_step([step.first_day, *starts], [*ends, *stop]) for step, stop in zip(ladder, next_steps, strict=True)
    ]
    return days, late_sanction([(count, step.rate) for count, step in zip(days, ladder, strict=True)])


def assess(run: Run, assessment: Assessment) -> None:
    log, settings = run.once(Log), run.settings(Settings)
    keyed = [(log.key(event, item=event.item), event) for event in log.each(log.rows(*LATE_KINDS))]
    for key, event in sorted(keyed, key=lambda pair: pair[0].order()):
        due = event.figure(Event.date)
        late = days_late(due, _last_late_day(event, settings))
        ladder, (starts, ends) = _ladder(event, key.kind, run.parameters), _billed_days(due, log.month)
        days, amount = _climb(ladder, starts, [late, *ends])
        span = Span(_climb(ladder, [], [late, starts[0] - 1])[1], _climb(ladder, [], [late])[1]) if starts else None
        note = "" if event.received else f"Still outstanding on {settings.as_of}."
        assessment.add(Charge(key, SECTION, amount, note=note, span=span), _no_charge(event, late, ladder, log.month))
        if event.received and not amount.value and key.kind != LOAD_REPORT:
            event.unused(Event.icap_mw, "the item has no sanctioned day to bill")
        for number, (count, step) in enumerate(zip(days, ladder, strict=True) if amount.value else (), 1):
            run.results.put(
                LateStep(**key.columns(), step=number, from_day=step.first_day, days=count, daily_rate=step.rate)
            )
        if not event.received:
            run.results.put(_outstanding(key, due, late, settings.figure(Settings.as_of) - due + 1, ladder))


def _last_late_day(event: Event, settings: Settings) -> Figure:
    if not event.received:
        return settings.figure(Settings.as_of)
    received = event.figure(Event.received)
    return received if settings.day_of_receipt == "late" else received - 1


def _outstanding(key: Key, due: Figure, late: Figure, tomorrow: Figure, ladder: list[_Step]) -> Outstanding:
    rate = constant(0, USD_PER_DAY)
    for step in ladder:
        rate = where(tomorrow >= step.first_day, step.rate, rate)
    return Outstanding(
        **key.columns(),
        days_late=late,
        next_day_rate=rate.named("next day rate", SECTION),
        top_rate=ladder[-1].rate,
        top_rate_from=(due + ladder[-1].first_day).named("top rate from", SECTION, DATE),
    )


def _no_charge(event: Event, late: Figure, ladder: list[_Step], month: Month | None) -> str:
    if not late > 0:
        return "Received on time." if event.received else "Not yet late."
    if month is None or late < ladder[0].first_day:
        return f"{late} late; the sanction starts on day {ladder[0].first_day.value}."
    return f"None of its sanctioned days is in {month}."


def check_receipts(run: Run) -> None:
    events, rows = run[Event], run.once(Log).rows(*LATE_KINDS)
    as_of = run[Settings].stored(Settings.as_of, 0)
    if run[Settings].values(Settings.as_of).codes[0] == BLANK:
        message = "This item has no date received. Enter it, or give --as-of DATE to count it as still outstanding."
        events.report(CELL_BLANK, Event.received, rows[events.values(Event.received).codes[rows] == BLANK], message)
    elif as_of:
        later = events.mapped(Event.received, lambda day: day > as_of, False, bool)
        message = f"This is after {as_of}, yet the item counts through its receipt. To stop at {as_of}, clear the cell."
        events.report(RECEIVED_LATER, Event.received, rows[later[rows]], message)
