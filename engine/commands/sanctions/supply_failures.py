"""Counts Supply Failures within each Award Period; the fourth ends the rights (OATT 25.7.11.1.3.1)."""

from collections import defaultdict
from contextlib import suppress
from datetime import date
from itertools import pairwise

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import COUNT
from ...running.command import Run
from ...tables.rows import Unreadable
from .charges import Key
from .log import Log
from .monthly import by_month, charged_mw
from .outputs import SupplyFailure
from .readings import ONE_AWARD_PERIOD
from .tables import AwardPeriod, Event
from .terms import SUPPLY_FAILURE

AWARD_PERIOD = Code("award-period", "error", "Award Periods overlap, or a Supply Failure lies in none of them.")
RIGHTS_ENDED = Code("rights-ended", "warning", "Supply Failures have ended a holder's External CRIS Rights.")
FAILURES_UNSEEN = Code("failures-unseen", "note", "With no Award Period, only the Supply Failures given are counted.")
_SECTION = "OATT 25.7.11.1.3.1"
Holder = tuple[str, str]


@rule(_SECTION)
def rights_ended(instance: Figure, terminating: Figure) -> Figure:
    """The first three failures of an Award Period cost only money. The fourth ends the rights, with no renewal."""
    return instance >= terminating


def holder(named: Key | AwardPeriod) -> Holder:
    return named.party.casefold(), (named.resource or "").casefold()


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
    failures = (event for event in log.each(log.rows(SUPPLY_FAILURE)) if charged_mw([event]).value)
    so_far: dict[tuple[Holder, int], list[int]] = defaultdict(list)
    ended: dict[Holder, Figure] = {}
    for key, (event, *_) in by_month(log, failures).items():
        period, month = period_of(periods[holder(key)], event.date), Month.of(event.date)
        rows = so_far[holder(key), period.position if period else -1]
        rows.append(event.position)
        readings = [] if period else [ONE_AWARD_PERIOD]
        instance = log.events.reduced(len(rows), COUNT, "failures", "months counted", np.array(rows), *readings)
        if period:
            instance = (period.earlier_failures + instance).named("instance", _SECTION)
        already = ended.get(holder(key))
        over = rights_ended(instance, run.parameters["terminating_failure"]) if already is None else already
        if over and already is None:
            ended[holder(key)] = over
        if log.month in (None, month):
            row = SupplyFailure(
                party=key.party, resource=key.resource, month=month, instance=instance, rights_ended=over
            )
            run.results.put(row, section=_SECTION)
            if not period and not over:
                message = "Only the Supply Failures given were counted. Enter any earlier ones in award_periods."
                event.report(FAILURES_UNSEEN, Event.date, message)
            if over:
                message = f"This is Supply Failure {instance} of the Award Period, which ends the External CRIS Rights."
                later = (
                    "The rights had already ended. This month is charged as given: remove it if no commitment stood."
                )
                event.report(RIGHTS_ENDED, Event.date, message if already is None else later)


def check_period_dates(run: Run) -> None:
    run[AwardPeriod].refuse_disorder(AwardPeriod.start, AwardPeriod.end)


def check_overlaps(run: Run) -> None:
    for held in award_periods(run).values():
        for earlier, later in pairwise(sorted(held, key=lambda period: period.start)):
            if later.start <= earlier.end:
                later.report(
                    AWARD_PERIOD, AwardPeriod.start, f"The period before runs to {earlier.end}. Correct either."
                )


def check_failures_in_periods(run: Run) -> None:
    log, periods = run.once(Log), award_periods(run)
    for event in log.each(log.rows(SUPPLY_FAILURE)):
        with suppress(Unreadable):
            if (held := periods[holder(log.key(event))]) and not period_of(held, event.date):
                message = "This month lies in none of the holder's award_periods. Correct either."
                event.report(AWARD_PERIOD, Event.date, message)
