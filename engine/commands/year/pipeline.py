"""`year`, stage by stage: accreditation, requirements and the auction, settlement, sanctions."""

from collections.abc import Callable, Container, Mapping

from ...core.names import listed
from ...core.results import Results
from ...running.command import Command, Run
from ...running.stages import checks
from ...tables.codes import REFERENCE_UNKNOWN
from ...tables.rows import AnyColumn
from ..accredit import scr_outputs
from ..accredit.gold_book import GoldBookUnit
from ..accredit.outputs import Accreditation
from ..accredit.pipeline import COMMAND as ACCREDIT
from ..accredit.scr_tables import Scr
from ..accredit.tables import Aggregation, BtmResource
from ..auction.outputs import Price as ClearingPrice
from ..auction.pipeline import COMMAND as AUCTION
from ..requirements import outputs as requirements
from ..requirements.costs import note_certified_at_spot
from ..requirements.pipeline import COMMAND as REQUIREMENTS
from ..requirements.tables import LoadShift, LseLoad
from ..requirements.triggering import notice_is_complete
from ..sanctions import outputs as sanctions
from ..sanctions.pipeline import COMMAND as SANCTIONS
from ..sanctions.sales import SALE_REPEATED
from ..settlement.lse_costs import LseCost
from ..settlement.parties import Parties
from ..settlement.tables import Trade
from ..settlement.trades import check_trades, doubt_repeated_rows
from ..shared.prices import doubt_large_prices
from . import capacity, market, outputs, span
from .comparisons import add_invoice_differences, add_reconciliation
from .fleet import Fleet
from .sanctioning import work_out_sanctions
from .settlement import Settlement, settle
from .summary import summarise
from .tables import TABLES, Invoice, Offer, Price, Resource, Sale, Settings
from .totals import accounts, add_totals, open_prices

_OWN = (
    outputs.YearTotal,
    outputs.MonthTotal,
    outputs.PartyArea,
    outputs.PartyMonth,
    outputs.InvoiceDifference,
    outputs.Reconciliation,
    LseCost,
    outputs.SupplierRevenue,
)
_FROM_STAGES = (
    sanctions.ChargeRow,
    sanctions.Difference,
    requirements.ShiftPayment,
    requirements.Obligation,
    requirements.Requirement,
    ClearingPrice,
    Accreditation,
    scr_outputs.ScrCapacity,
    scr_outputs.ScrMonthCapacity,
    scr_outputs.EnergyPayment,
)
_PARTY_COLUMNS = ("party", "lse", "from_lse", "to_lse")


def _calculate(run: Run) -> None:
    accredited = capacity.accredited(run)
    fleet = Fleet(run, accredited)
    run.findings.stop_if_refused()
    priced = market.work_out_market(run, accredited, fleet)
    settlement = settle(run, fleet, priced)
    charged = work_out_sanctions(run, accredited, fleet, priced, settlement)
    note_certified_at_spot(run, settlement.costs, settlement.parties)

    parties, only = settlement.parties, _only(run, settlement.parties)
    everyone = accounts(priced, settlement, charged)
    hidden = everyone.keys() - {only} if only else _counterparties(run, parties, priced)
    add_totals(run, {party: own for party, own in everyone.items() if party not in hidden}, open_prices(run, priced))
    _show_settlement(run.results, settlement, hidden)
    add_invoice_differences(run, parties, only)
    if only is None:
        add_reconciliation(run, priced, settlement)
    for stage in filter(None, (accredited, priced.requirements, priced.auction, charged)):
        _show(stage, run.results, lambda name: parties.find(name) == only if only else parties.find(name) not in hidden)
    priced.given.pass_back()
    summarise(run.results, run.once(span.capability_year), only)


def _counterparties(run: Run, parties: Parties, priced: market.Market) -> set[str]:
    """In a slice of the market, the LSEs that only load shifts name. Their dollars are not the user's."""
    if priced.has_all_load:
        return set()

    def named_in(*columns: AnyColumn) -> set[str]:
        return {parties.name(name) for column in columns for name in run[column.owner].values(column).present}

    own = named_in(LseLoad.lse, Trade.party) | {parties.find(row.party) for row in run[Invoice]} | parties.suppliers
    if others := named_in(LoadShift.from_lse, LoadShift.to_lse) - own:
        remark = f"The totals leave out {listed(sorted(others), most=3)}, which only load_shifts names."
        run.results.remarks.append(remark)
    return others


def _show_settlement(results: Results, settlement: Settlement, hidden: Container[str]) -> None:
    for month, costs in settlement.costs.items():
        for cost in (row for row in costs if row.lse not in hidden):
            results.put(cost)
        for revenue in (one.row for one in settlement.revenues[month] if one.row.party not in hidden):
            results.put(revenue)


def _only(run: Run, parties: Parties) -> str | None:
    settings = run.settings(Settings)
    if settings.party and not parties.find(settings.party):
        settings.refuse(REFERENCE_UNKNOWN, Settings.party, parties.unknown(settings.party))
    return settings.party and parties.find(settings.party)


def _show(stage: Results, results: Results, is_shown: Callable[[str], bool]) -> None:
    """Take over the tables of a stage that explain the year's dollars. A row that names no party is everyone's."""
    for output in stage.tables.keys() & results.tables.keys():
        results.tables[output] += [row for row in stage.tables[output] if _is_of(row.values, is_shown)]


def _is_of(values: Mapping[str, object], is_shown: Callable[[str], bool]) -> bool:
    names = [values[one] or values.get("resource") for one in _PARTY_COLUMNS if one in values]
    return not names or any(is_shown(str(name)) for name in names)


COMMAND = Command(
    name="year",
    tariff="Follows MST 5.10 to 5.12, as its stages do. MST 5.13 and 5.14 are not held, so settlement is assumed.",
    settings=Settings,
    tables=TABLES,
    needs=((LseLoad, Resource, Scr, BtmResource, Aggregation, GoldBookUnit, Offer),),
    outputs=tuple(row.output for row in (*_OWN, *_FROM_STAGES)),
    home=__file__,
    samples=("year-participant.xlsx",),
    check=checks(
        span.one_capability_year,
        span.whole_year,
        capacity.ucap_is_given_or_can_be_worked_out,
        capacity.facts_agree,
        capacity.rows_do_not_overlap,
        market.loads_have_areas,
        market.offers_are_not_revisions,
        market.shift_can_be_paid_for,
        notice_is_complete,
        check_trades,
        lambda run: doubt_repeated_rows(run[Sale], Sale.resource, SALE_REPEATED, "sale"),
        lambda run: doubt_large_prices(run[Price], Price.price),
    ),
    calculate=_calculate,
    refuses_late=True,
    stages=(ACCREDIT, REQUIREMENTS, AUCTION, SANCTIONS),
)
