"""The sanctions stage: what was sold is what the bids are tested against, and what was oversold is a shortfall."""

import numpy as np

from ...core.calendar import Period
from ...core.findings import Code
from ...core.results import Results
from ...running.command import Run
from ...running.selection import select
from ...running.stages import stage_of, work_out_stage
from ...tables.data import Data
from ..sanctions import tables as sanctions
from ..sanctions.pipeline import COMMAND as SANCTIONS
from ..sanctions.tables import Event, FirmFuel
from ..settlement.parties import Parties
from ..shared.upstream import handed_over
from .bids import sales_to_test
from .fleet import Fleet
from .market import Market
from .settlement import Settlement
from .shortfalls import shortfalls_to_charge
from .tables import Resource

STRANGER = Code("party-stranger", "warning", "A party that is charged has neither load nor a resource.")


def work_out_sanctions(run: Run, accredited: Results, fleet: Fleet, market: Market, settlement: Settlement) -> Results:
    stage = stage_of(run, SANCTIONS)
    if shortfalls := shortfalls_to_charge(run, accredited, settlement):
        worked_out = handed_over(run.findings, Event, "the shortfalls that were worked out", shortfalls)
        stage.tables[Event] = select(Event, (run[Event], None), (worked_out, None))
    if not (len(stage[Event]) or len(stage[FirmFuel])):
        if settlement.parties.suppliers:
            run.results.remarks.append("No bids or other events were given, so no sanction was looked for.")
        return stage.results
    _doubt_strangers(run, settlement.parties)
    sales = sales_to_test(run, fleet, settlement)
    stage.tables[sanctions.Sale] = handed_over(run.findings, sanctions.Sale, "what was sold", sales)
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
    """`resources`, each with its party, and whatever else the events name: SCRs, say, or Aggregations."""
    # Rows for the two cases of a period differ only in their UCAP.
    firsts = {(row.resource.casefold(), row.period): row for row in reversed(list(run[Resource]))}
    rows = sorted(firsts.values(), key=lambda row: row.position)
    others = [
        {**facts, "period": period}
        for (name, period), facts in _facts_of_those_named(run, fleet, settlement).items()
        if (name, period) not in firsts and (name, None) not in firsts
    ]
    return select(
        sanctions.Resource,
        (run[Resource], [row.position for row in rows]),
        (handed_over(run.findings, sanctions.Resource, "the accredited resources", others), None),
        party=[*(row.party or fleet.party_of(row.resource) for row in rows), *(one["party"] for one in others)],
    ).as_shared()


def _facts_of_those_named(
    run: Run, fleet: Fleet, settlement: Settlement
) -> dict[tuple[str, Period], dict[str, object]]:
    """Whose each resource of the events is, and where: as it was accredited, or else as it was offered."""
    columns = (Event.resource, FirmFuel.resource)
    named = {name.casefold() for column in columns for name in run[column.owner].values(column).present}
    facts: dict[tuple[str, Period], dict[str, object]] = {}
    for month, own in settlement.revenues.items():
        for row in (one.row for one in own if not one.holding.capacity and one.row.resource.casefold() in named):
            offered: dict[str, object] = {"resource": row.resource, "party": row.party, "area": row.area}
            first = facts.setdefault((row.resource.casefold(), month.period), offered)
            if first["party"] != row.party:
                first["party"] = None
    for period, rated in fleet.in_period.items():
        for name, one in ((name, rated[name]) for name in sorted(rated.keys() & named)):
            facts[name, period] = {"resource": one.resource, "party": one.party, "zone": one.zone}
    return facts
