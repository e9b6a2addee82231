"""The last days for requests and determinations before a spot auction (MST 23.4.5.3, 23.4.5.4.3(b))."""

import math
from datetime import date

from ...core.calendar import business_day_from
from ...core.figure import Figure, derived
from ...core.rules import rule
from ...core.units import DATE
from ...running.command import Run
from ..shared.hourly_load import HOLIDAYS
from . import readings
from .codes import DATES_INVALID
from .outputs import Deadlines
from .tables import AuctionDates

_NOTICE_PERIODS = ("cost_request_business_days", "cost_determination_days", "host_load_request_business_days")
_LONGEST_NOTICE = 1000


def check_auction_dates(run: Run) -> None:
    def before_its_month(row: AuctionDates) -> None:
        if not (row.month + -12).first <= row.offers_due <= row.month.last:
            message = f"This is after {row.month}, or over a year before it. Correct the date or the month."
            row.report(DATES_INVALID, AuctionDates.offers_due, message)

    def within_the_calendar(row: AuctionDates) -> None:
        for name in _NOTICE_PERIODS:
            if run.parameters[name] > _LONGEST_NOTICE:
                message = f"No deadline is counted back more than {_LONGEST_NOTICE:,} days. Lower {name}."
                row.report(DATES_INVALID, AuctionDates.offers_due, message)

    run[AuctionDates].refuse_disorder(AuctionDates.opens, AuctionDates.offers_due)
    run[AuctionDates].check(before_its_month, within_the_calendar)


def _business_days_before(start: date, count: Figure) -> Figure:
    day = business_day_from(start, -math.ceil(count.value)) if count.value else start
    return derived(day, DATE, "last day", f"{count.value} business days before {start}", [HOLIDAYS])


@rule("MST 23.4.5.3", DATE, readings.DEADLINES)
def last_day_to_request_costs(offers_due: date, business_days: Figure) -> Figure:
    """A party that wants Going-Forward Costs must ask, and show its costs, 50 business days before offers are due."""
    return _business_days_before(offers_due, business_days)


@rule("MST 23.4.5.3", DATE, readings.DEADLINES)
def last_day_to_set_costs(offers_due: Figure, days: Figure) -> Figure:
    """The ISO then has until 7 days before offers are due to set them."""
    return offers_due - days


@rule("MST 23.4.5.4.3", DATE, readings.DEADLINES)
def last_day_to_clear_host_sale(opens: date, business_days: Figure) -> Figure:
    """A BTM:NG Resource has until 15 business days before the auction opens to ask that a Host Load sale be cleared."""
    return _business_days_before(opens, business_days)


def add_deadlines(run: Run) -> None:
    to_request, to_set, to_clear = (run.parameters[name] for name in _NOTICE_PERIODS)
    for row in run[AuctionDates].ordered():
        deadlines = Deadlines(
            month=row.month,
            cost_request_by=last_day_to_request_costs(row.offers_due, to_request),
            cost_determination_by=last_day_to_set_costs(row.figure(AuctionDates.offers_due), to_set),
            host_load_request_by=last_day_to_clear_host_sale(row.opens, to_clear) if row.opens else None,
        )
        run.results.put(deadlines)
