"""Counts Supply Failures within each Award Period; the fourth ends the rights (OATT 25.7.11.1.3.1)."""

from collections import defaultdict
from datetime import date

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.rules import rule
from ...core.units import COUNT
from ...running.command import Run
from . import notes, outputs
from .log import Log
from .monthly import by_month, charged_mw
from .tables import SUPPLY_FAILURE, AwardPeriod, Event

_SECTION = "OATT 25.7.11.1.3.1"
Holder = tuple[str, str]


@rule(_SECTION)
def rights_ended(instance: Figure, terminating: Figure) -> Figure:
    """The first three failures of an Award Period cost only money. The fourth ends the rights, with no renewal."""
    return instance >= terminating


def holder(row: Event | AwardPeriod) -> Holder:
    return row.party.casefold(), (row.resource or "").casefold()


def award_periods(run: Run) -> dict[Holder, list[AwardPeriod]]:
    periods: dict[Holder, list[AwardPeriod]] = defaultdict(list)
    run[AwardPeriod].check(lambda period: periods[holder(period)].append(period))
    return periods


def period_of(periods: list[AwardPeriod], day: date) -> AwardPeriod | None:
    """The period that holds a day's month; of two that share the month, the earlier."""
    holding = (period for period in periods if Month.of(period.start) <= Month.of(day) <= Month.of(period.end))
    return min(holding, key=lambda period: period.start, default=None)


def count(run: Run) -> None:
    """Every month among the events is counted, whichever is billed."""
    log, periods = run.once(Log), award_periods(run)
    failures = (log.events[position] for position in log.rows(SUPPLY_FAILURE))
    so_far: dict[tuple[Holder, int], list[int]] = defaultdict(list)
    ended: dict[Holder, Figure] = {}
    for key, (event, *_) in by_month(event for event in failures if charged_mw(event).value).items():
        period, month = period_of(periods[holder(event)], event.date), Month.of(event.date)
        rows = so_far[holder(event), period.position if period else -1]
        rows.append(event.position)
        readings = [] if period else [notes.ONE_AWARD_PERIOD]
        instance = log.events.reduced(len(rows), COUNT, "failures", "months counted", np.array(rows), *readings)
        if period:
            instance = (period.earlier_failures + instance).named("instance", _SECTION)
        already = ended.get(holder(event))
        over = rights_ended(instance, run.parameters["terminating_failure"]) if already is None else already
        if over and already is None:
            ended[holder(event)] = over
        if log.month in (None, month):
            values = {
                "party": key.party,
                "resource": key.resource,
                "month": month,
                "instance": instance,
                "rights_ended": over,
            }
            run.results.add(outputs.SUPPLY_FAILURES, values, section=_SECTION)
            if over:
                message = f"This is Supply Failure {instance} of the Award Period, which ends the External CRIS Rights."
                later = (
                    "The rights had already ended. This month is charged as given: remove it if no commitment stood."
                )
                event.report(notes.RIGHTS_ENDED, Event.date, message if already is None else later)
