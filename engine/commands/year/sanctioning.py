"""The sanctions stage: what was sold is what the bids are tested against, and what was oversold is a shortfall."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure, greater, lesser, total
from ...core.findings import Code
from ...core.names import listed
from ...core.results import Results
from ...core.units import MW
from ...running.command import Run
from ...running.selection import select
from ...running.stages import stage_of, work_out_stage
from ...tables.grouping import Groups
from ..accredit.scr_outputs import Shortfall
from ..sanctions import tables as sanctions
from ..sanctions.pipeline import COMMAND as SANCTIONS
from ..sanctions.tables import Event
from ..sanctions.terms import SHORTFALL
from ..shared.upstream import handed_over
from .market import Market
from .readings import OVERSOLD
from .revenues import Settled
from .settlement import Settlement
from .tables import Resource

SHORTFALL_LISTED = Code(
    "shortfall-listed", "note", "A shortfall that was worked out is in `events` too, which was used."
)
_HALF_A_DAY = 12


def work_out_sanctions(run: Run, accredited: Results, market: Market, settlement: Settlement) -> Results:
    stage, events = stage_of(run, SANCTIONS), run[Event]
    if shortfalls := _unlisted(run, [*(row.values for row in accredited.rows(Shortfall)), *_oversold(settlement)]):
        worked_out = handed_over(run.findings, Event, "the shortfalls that were worked out", shortfalls)
        stage.tables[Event] = select(Event, (events, None), (worked_out, None))
    logged = _logged_months(run)
    if not (len(stage[Event]) or len(stage[sanctions.FirmFuel])):
        run.results.remarks += ["No bids or other events were given, so no sanction was looked for."] * bool(
            settlement.parties.suppliers
        )
        return stage.results
    if untested := [str(month) for month, rows in settlement.revenues.items() if rows and month not in logged]:
        run.results.remarks.append(
            f"There are no hourly bids for {listed(untested, most=3)}, so none were tested there."
        )
    # Beside a full log, a resource that sold and has no rows is a gap. Beside a list of exceptions, it is not.
    sold = (one for month in sorted(logged) for one in settlement.revenues.get(month, ()))
    tested = (one for one in sold if (names := logged[one.row.month]) is None or one.row.resource.casefold() in names)
    sales = [sale for one in tested for sale in _sales(one)]
    stage.tables[sanctions.Sale] = handed_over(run.findings, sanctions.Sale, "what was sold", sales)
    stage.tables[sanctions.Price] = market.price_table(sanctions.Price)
    # Rows for the two cases of a period differ only in their UCAP.
    firsts = {(row.resource, row.period): row.position for row in reversed(list(run[Resource]))}
    stage.tables[sanctions.Resource] = select(sanctions.Resource, (run[Resource], sorted(firsts.values()))).as_shared()
    stage.tables[sanctions.Settings] = select(sanctions.Settings, (run[run.command.settings], None), party=[None])
    results = work_out_stage(stage)
    run.results.remarks += results.remarks
    return results


def _logged_months(run: Run) -> dict[Month, set[str] | None]:
    """The months that have hourly rows. Where those are only a list of exceptions, the resources in it."""
    events = run[Event]
    rows = np.flatnonzero(events.filled(Event.hour) & events.filled(Event.resource))
    days = Groups(*events.codes(Event.date, Event.resource, rows=rows))
    hours: dict[Month, Counter[str]] = defaultdict(Counter)
    for first, count in zip(rows[days.firsts].tolist(), np.bincount(days.ids).tolist(), strict=True):
        hours[Month.of(events.stored(Event.date, first))][events.stored(Event.resource, first).casefold()] += count
    return {month: None if max(own.values()) >= _HALF_A_DAY * month.days else set(own) for month, own in hours.items()}


def _oversold(settlement: Settlement) -> Iterator[dict[str, object]]:
    for month, rows in settlement.revenues.items():
        for row in (one.row for one in rows if one.row.shortfall_mw is not None):
            names = {"party": row.party, "resource": row.resource, "area": row.area}
            yield {**names, "kind": SHORTFALL, "date": month.first, "mw": row.shortfall_mw}


def _unlisted(run: Run, shortfalls: list[Mapping[str, object]]) -> list[Mapping[str, object]]:
    """A shortfall that the user has entered already is not charged twice."""
    rows = [run[Event][at] for at in np.flatnonzero(run[Event].where(Event.kind, SHORTFALL))] if shortfalls else []
    entered = {((row.resource or "").casefold(), str(Month.of(row.date).first)): row for row in rows}
    found = []
    for one in shortfalls:
        if row := entered.get((str(one["resource"]).casefold(), str(one["date"]))):
            row.report(SHORTFALL_LISTED, Event.mw, f"This shortfall was used in place of the {one['mw']} worked out.")
        else:
            found.append(one)
    return found


def _sales(settled: Settled) -> Iterator[dict[str, object]]:
    """The UCAP sold in each area, up to the resource's own. An SCR need not bid."""
    holding, row = settled
    if holding.capacity and holding.capacity.is_scr:
        return
    left = row.sold_mw
    if row.ucap_mw is not None and left > row.ucap_mw:
        left = lesser(left, row.ucap_mw).named("UCAP supplied", "MST 5.12.7", readings=[OVERSOLD])
    outside: dict[str, list[Figure]] = defaultdict(list)
    for deal in (deal for deal in holding.deals if deal.area in holding.areas[:-1] and deal.area != row.area):
        outside[deal.area].append(deal.mw)
    parts = {}
    for area, mws in sorted(outside.items()):
        parts[area] = lesser(greater(total(mws, MW), 0), left)
        left -= parts[area]
    for area, mw in (parts | {row.area: left}).items():
        icap_mw = holding.capacity.as_icap_mw(mw) if holding.capacity else None
        names = {"resource": row.resource, "party": row.party, "area": area}
        yield {**names, "month": row.month, "icap_mw": icap_mw, "ucap_mw": mw}
