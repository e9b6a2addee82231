"""The sanctions stage: what was sold is what the bids are tested against, and what was oversold is a shortfall."""

import numpy as np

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
    stage.tables[sanctions.Resource] = _resources(run, fleet)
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


def _resources(run: Run, fleet: Fleet) -> Data[sanctions.Resource]:
    """`resources`, each with its party, and whatever else the events name: SCRs, say, or Aggregations."""
    # Rows for the two cases of a period differ only in their UCAP.
    firsts = {(row.resource.casefold(), row.period): row for row in reversed(list(run[Resource]))}
    rows = sorted(firsts.values(), key=lambda row: row.position)
    columns = (Event.resource, FirmFuel.resource)
    named = {name.casefold() for column in columns for name in run[column.owner].values(column).present}
    others = [
        {"resource": one.resource, "party": one.party, "zone": one.zone, "period": period}
        for period, rated in fleet.in_period.items()
        for name, one in rated.items()
        if name in named and (name, period) not in firsts and (name, None) not in firsts
    ]
    return select(
        sanctions.Resource,
        (run[Resource], [row.position for row in rows]),
        (handed_over(run.findings, sanctions.Resource, "the accredited resources", others), None),
        party=[*(row.party or fleet.party_of(row.resource) for row in rows), *(one["party"] for one in others)],
    ).as_shared()
