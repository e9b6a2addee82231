"""The cap on each MW of Mitigated UCAP, as the zones are and as they would have been (MST 23.4.5.2, .3, .7.11)."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction

from ...core.calendar import Month, business_day_from, years_after
from ...core.figure import Figure, greater, lesser
from ...core.findings import Code
from ...core.frozen import frozen
from ...core.rules import rule
from ...core.units import USD_PER_KW_MONTH
from ...running.command import Run
from ..auction.curves import Demand
from ..auction.tables import Offer
from .tables import AuctionDates, GoingForwardCost
from .yearly_prices import doubt_yearly_price

COSTS_LAPSED = Code(
    "costs-lapsed", "warning", "Going-Forward Costs were not updated within a year, and no longer raise the cap."
)
COSTS_LATE = Code("costs-late", "warning", "Going-Forward Costs were requested too late for an auction.")


def going_forward_cost(run: Run, row: GoingForwardCost, month: Month, demand: Demand) -> Figure | None:
    """The costs that raise a month's cap, if they were requested in time and have not lapsed."""
    if row.requested:
        dates, days = run[AuctionDates].by(AuctionDates.month).get(month), run.parameters["cost_request_business_days"]
        due = dates.offers_due if dates else month.first
        reverts = "so the cap goes back to the reference level (MST 23.4.5.3)."
        if years_after(row.requested, 1) < month.first:
            row.report(COSTS_LAPSED, GoingForwardCost.requested, f"This is over a year before {month}, {reverts}")
            return None
        if row.requested >= due:
            message = f"The auction for {month} came before this, {reverts} If an earlier request applied, enter that."
            row.report(COSTS_LATE, GoingForwardCost.requested, message)
            return None
        if dates and days.value and row.requested > business_day_from(due, -math.ceil(days.value)):
            message = (
                f"This is under {days.value} business days before offers for {month} were due, yet we let the costs "
                "raise the cap. If the ISO had set them by then, clear this cell."
            )
            row.report(COSTS_LATE, GoingForwardCost.requested, message)
    doubt_yearly_price(row, GoingForwardCost.going_forward_cost, demand)
    return row.going_forward_cost


@rule("MST 23.4.5.2, 23.4.5.7.11", USD_PER_KW_MONTH)
def offer_cap(levels: list[Figure], going_forward_cost: Figure | None, floor: Figure | None) -> Figure:
    """The cap is the lowest reference level that applies, or Going-Forward Costs or an Offer Floor if higher."""
    level = levels[0] if len(levels) == 1 else lesser(*levels)
    higher = [price for price in (going_forward_cost, floor) if price is not None]
    return greater(level, *higher) if higher else level


@frozen
class Cap:
    areas: Sequence[str]
    """The zones whose reference levels apply."""
    going_forward_cost: Figure | None
    floor: Figure | None
    pivotal: Figure

    def at(self, levels: Mapping[str, Figure]) -> Figure:
        return offer_cap([levels[area] for area in self.areas], self.going_forward_cost, self.floor).given(self.pivotal)


@frozen
class Capped:
    """Some MW of an offer that the auction holds to a cap."""

    offer: Offer
    mw: Fraction
    cap: Cap
