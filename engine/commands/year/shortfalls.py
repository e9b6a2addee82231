"""The shortfalls that `year` finds for itself, as rows for `sanctions`. None is charged twice."""

from collections.abc import Iterator, Mapping

import numpy as np

from ...core.calendar import Month
from ...core.findings import Code
from ...core.results import Results
from ...running.command import Run
from ..accredit.scr_outputs import Shortfall
from ..sanctions.tables import Event
from ..sanctions.terms import SHORTFALL
from ..settlement.tables import Trade
from ..settlement.trades import traded_mw
from .revenues import Settled
from .sales import differ
from .settlement import Settlement

SHORTFALL_LISTED = Code(
    "shortfall-listed", "note", "A shortfall that was worked out is in `events` too, which was used."
)
SOLD_TOO_MUCH = Code("sold-too-much", "note", "Trades sell more than a resource's UCAP, which is a shortfall.")
SHORTFALL_DIFFERS = Code(
    "shortfall-differs", "warning", "A shortfall in `events` may or may not be the one that was worked out."
)


def shortfalls_to_charge(run: Run, accredited: Results, settlement: Settlement) -> list[Mapping[str, object]]:
    """An SCR can fall short both by its sales and by its Verified ACL, and then the greater counts."""
    greatest: dict[tuple[str, str, Month], Shortfall] = {}
    for one in (*accredited.rows(Shortfall), *_oversold(settlement)):
        key = one.party.casefold(), one.resource.casefold(), Month.of(one.date)
        if key not in greatest or one.mw > greatest[key].mw:
            greatest[key] = one
    entered: dict[tuple[str, Month], Event] = {}
    for row in (run[Event][at] for at in np.flatnonzero(run[Event].where(Event.kind, SHORTFALL)) if greatest):
        entered[(row.resource or row.party or "").casefold(), Month.of(row.date)] = row
    return [one.values for one in greatest.values() if not _is_entered(one, entered)]


def _oversold(settlement: Settlement) -> Iterator[Shortfall]:
    for one in (one for own in settlement.revenues.values() for one in own):
        if (mw := one.row.shortfall_mw) is not None:
            row, area = one.row, _area(one)
            if sale := next((deal.trade for deal in reversed(one.holding.deals) if deal.mw > 0), None):
                message = f"'{row.resource}' sells {mw} more than its UCAP in {row.month}, which is a shortfall."
                sale.report(SOLD_TOO_MUCH, Trade.ucap_mw, message)
            yield Shortfall(
                party=row.party, resource=row.resource, kind=SHORTFALL, date=row.month.first, mw=mw, area=area
            )


def _area(settled: Settled) -> str:
    """The smallest in which it sold."""
    holding, row = settled
    if not row.spot_mw.value:
        for area in reversed(holding.areas):
            if traded_mw(deal for deal in holding.deals if deal.area == area) > 0:
                return area
    return row.area


def _is_entered(shortfall: Shortfall, entered: Mapping[tuple[str, Month], Event]) -> bool:
    """`entered` has the user's shortfalls by resource or, for those that name none, by party."""
    month = Month.of(shortfall.date)
    if row := entered.get((shortfall.resource.casefold(), month)):
        message = f"This shortfall was used in place of the {shortfall.mw} worked out."
        if row.mw is None or differ(row.mw, shortfall.mw):
            row.report(SHORTFALL_DIFFERS, Event.mw, f"{message} If it is another one, enter the two as one sum.")
        else:
            row.report(SHORTFALL_LISTED, Event.mw, message)
        return True
    if row := entered.get((shortfall.party.casefold(), month)):
        message = f"'{shortfall.resource}' is short by {shortfall.mw} too, and both were charged."
        row.report(SHORTFALL_DIFFERS, Event.mw, f"{message} If they are one, name the resource in this row.")
    return False
