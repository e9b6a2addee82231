"""The sanctions stage: what was sold is what the bids are tested against, and what was oversold is a shortfall."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from ...core.calendar import Month, Period
from ...core.figure import Figure, greater, lesser, total
from ...core.findings import Code
from ...core.names import listed
from ...core.results import Results
from ...core.units import MW
from ...running.command import Run
from ...running.selection import select
from ...running.stages import stage_of, work_out_stage
from ...tables.data import Data
from ...tables.grouping import Groups
from ..accredit.scr_outputs import Shortfall
from ..sanctions import tables as sanctions
from ..sanctions.pipeline import COMMAND as SANCTIONS
from ..sanctions.tables import Event, FirmFuel
from ..sanctions.terms import SHORTFALL
from ..settlement.parties import Parties
from ..shared.upstream import handed_over
from .fleet import Fleet
from .market import Market
from .readings import OVERSOLD
from .revenues import Settled
from .settlement import Settlement
from .tables import Resource

SHORTFALL_LISTED = Code(
    "shortfall-listed", "note", "A shortfall that was worked out is in `events` too, which was used."
)
STRANGER = Code("party-stranger", "warning", "A party that is charged has neither load nor a resource.")
_HALF_A_DAY = 12


def work_out_sanctions(run: Run, accredited: Results, fleet: Fleet, market: Market, settlement: Settlement) -> Results:
    stage = stage_of(run, SANCTIONS)
    if shortfalls := _unlisted(run, _shortfalls(accredited, settlement)):
        worked_out = handed_over(run.findings, Event, "the shortfalls that were worked out", shortfalls)
        stage.tables[Event] = select(Event, (run[Event], None), (worked_out, None))
    if not (len(stage[Event]) or len(stage[FirmFuel])):
        if settlement.parties.suppliers:
            run.results.remarks.append("No bids or other events were given, so no sanction was looked for.")
        return stage.results
    _doubt_strangers(run, settlement.parties)
    stage.tables[sanctions.Sale] = handed_over(run.findings, sanctions.Sale, "what was sold", _tested(run, settlement))
    stage.tables[sanctions.Price] = market.price_table(sanctions.Price)
    stage.tables[sanctions.Resource] = _resources(run, fleet, settlement)
    stage.tables[sanctions.Settings] = select(sanctions.Settings, (run[run.command.settings], None), party=[None])
    results = work_out_stage(stage)
    run.results.remarks += results.remarks
    return results


def _doubt_strangers(run: Run, parties: Parties) -> None:
    for column in (Event.party, FirmFuel.party):
        data = run[column.owner]
        for name in (name for name in data.values(column).present if not parties.find(name)):
            message = f"Its charges are in no other party's totals. {parties.unknown(name)}"
            data.report(STRANGER, column, np.flatnonzero(data.where(column, name))[:1], message)


def _resources(run: Run, fleet: Fleet, settlement: Settlement) -> Data[sanctions.Resource]:
    """`resources`, and the party and place of whatever else the events name: SCRs, say, or Aggregations."""
    # Rows for the two cases of a period differ only in their UCAP.
    firsts = {(row.resource.casefold(), row.period): row for row in reversed(list(run[Resource]))}
    own = sorted(firsts.values(), key=lambda row: row.position)
    columns = (Event.resource, FirmFuel.resource)
    named = {name.casefold() for column in columns for name in run[column.owner].values(column).present}
    facts: dict[tuple[str, Period], dict[str, object]] = {}
    for month, rows in settlement.revenues.items():
        for row in (one.row for one in rows if one.holding.ucap_mw is None and one.row.resource.casefold() in named):
            facts[row.resource.casefold(), month.period] = {"resource": row.resource, "area": row.area}
    for period, rated in fleet.in_period.items():
        for name, one in ((name, rated[name]) for name in sorted(rated.keys() & named)):
            facts[name, period] = {"resource": one.resource, "party": one.party, "zone": one.zone}
    added = [
        {**one, "period": period}
        for (name, period), one in facts.items()
        if (name, period) not in firsts and (name, None) not in firsts
    ]
    owner = {key: one.get("party") for (name, period), one in facts.items() for key in ((name, period), (name, None))}
    parties = [row.party or owner.get((row.resource.casefold(), row.period)) for row in own]
    return select(
        sanctions.Resource,
        (run[Resource], [row.position for row in own]),
        (handed_over(run.findings, sanctions.Resource, "the accredited resources", added), None),
        party=[*parties, *(one.get("party") for one in added)],
    ).as_shared()


def _tested(run: Run, settlement: Settlement) -> list[dict[str, object]]:
    """The sales that bids are tested against."""
    logged = _logged_months(run)
    if untested := [str(month) for month, rows in settlement.revenues.items() if rows and month not in logged]:
        remark = f"There are no hourly bids for {listed(untested, most=3)}, so none were tested there."
        run.results.remarks.append(remark)
    # Beside a full log, a resource that sold and has no rows is a gap. Beside a list of exceptions, it is not.
    return [
        sale
        for month, names in sorted(logged.items())
        for one in settlement.revenues.get(month, ())
        if names is None or one.row.resource.casefold() in names
        for sale in _sales(one)
    ]


def _logged_months(run: Run) -> dict[Month, set[str] | None]:
    """The months that have hourly rows. Where those are only a list of exceptions, the resources in it."""
    events = run[Event]
    rows = np.flatnonzero(events.filled(Event.hour) & events.filled(Event.resource))
    days = Groups(*events.codes(Event.date, Event.resource, rows=rows))
    hours: dict[Month, Counter[str]] = defaultdict(Counter)
    for first, count in zip(rows[days.firsts].tolist(), np.bincount(days.ids).tolist(), strict=True):
        hours[Month.of(events.stored(Event.date, first))][events.stored(Event.resource, first).casefold()] += count
    return {month: None if max(own.values()) >= _HALF_A_DAY * month.days else set(own) for month, own in hours.items()}


def _shortfalls(accredited: Results, settlement: Settlement) -> list[Mapping[str, object]]:
    """What was oversold. An SCR can fall short by its Verified ACL too, and then the greater of the two counts."""
    of_scrs = {(row.resource, Month.of(row.date)): row for row in accredited.rows(Shortfall)}
    oversold: list[Mapping[str, object]] = []
    for month, rows in settlement.revenues.items():
        for row in (one.row for one in rows):
            other = of_scrs.get((row.resource, month))
            if row.shortfall_mw is not None and (other is None or row.shortfall_mw > other.mw):
                of_scrs.pop((row.resource, month), None)
                names = {"party": row.party, "resource": row.resource, "area": row.area}
                oversold.append({**names, "kind": SHORTFALL, "date": month.first, "mw": row.shortfall_mw})
    return [*(row.values for row in of_scrs.values()), *oversold]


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
