"""The checks of `mitigation` that need more than one cell."""

from collections import defaultdict

import numpy as np

from ...core.findings import suggest
from ...running.command import Run
from ...running.stages import require_table
from ...tables.codes import KEY_REPEATED, VALUE_INVALID
from ..auction.checks import check_market
from ..auction.market import Markets
from ..auction.tables import Curve, Offer, Resource
from ..shared.prices import doubt_large_prices
from . import notes
from .deadlines import check_auction_dates
from .floor_checks import check_floor_tables
from .floor_tables import Facility, Grandfathered
from .pivotal import mitigated_zones
from .tables import WITHHOLDING, Affiliate, Control, ExcusedSale, ExternalSale, GoingForwardCost, LseLoad, Scr, Withheld

_MUST_MATCH = (Control.resource, GoingForwardCost.resource, ExcusedSale.resource, ExternalSale.resource, Scr.resource)
_OF_A_SALE = (ExternalSale.party, ExternalSale.zone, ExternalSale.could_buy_out, ExternalSale.projection_exempt)


def check(run: Run) -> None:
    if any(len(run[table]) for table in (Withheld, ExternalSale, Offer)):
        require_table(run, Curve, why="to clear the auction")
        require_table(run, Offer, Resource, why="to clear the auction")
    for column in (Withheld.zone, ExternalSale.zone, Scr.zone, Facility.zone, Grandfathered.zone):
        data = run[column.owner]
        outside = data.mapped(column, lambda zone: not mitigated_zones(zone), False, bool)
        data.report(
            notes.ZONE_UNMITIGATED,
            column,
            np.flatnonzero(outside),
            "This is in no Mitigated Capacity Zone. Give G, H, I or J, or remove the row.",
        )
    for price in (
        GoingForwardCost.going_forward_cost,
        Scr.rip_payment,
        Scr.other_benefits,
        Scr.state_benefits,
        Scr.projected_price,
        ExternalSale.external_revenue,
        ExternalSale.zone_revenue,
    ):
        doubt_large_prices(run[price.owner], price)
    check_floor_tables(run)
    check_auction_dates(run)
    run[LseLoad].refuse_overlaps(LseLoad.capability_year)
    check_market(run)
    if not run.findings.any("error"):
        _auctions_exist(run)
        _rows_agree(run)
        _scrs_fit(run)
        _names_match(run)


def _auctions_exist(run: Run) -> None:
    months = run.once(Markets).months
    rows: list[Withheld | ExternalSale] = [*run[Withheld], *run[ExternalSale]]
    for row in rows:
        area = mitigated_zones(row.zone)[-1]
        if row.month not in months or area not in months[row.month].demands:
            row.report(
                notes.ZONE_UNMITIGATED,
                row.table_columns["month"],
                f"{row.month} has no auction for {area}. Add its curve and offers.",
            )


def _rows_agree(run: Run) -> None:
    firsts, seen = dict[str, ExternalSale](), set()
    for sale in run[ExternalSale]:
        first = firsts.setdefault(sale.sale, sale)
        for column in _OF_A_SALE:
            ours, theirs = (run[ExternalSale].stored(column, row.position) or None for row in (sale, first))
            if ours != theirs:
                message = f"This sale has another {column.name} in {first.month}. Correct either, or name two sales."
                sale.report(VALUE_INVALID, column, message)
    for row in run[Withheld]:
        if (key := (row.month, row.party, row.zone, row.kind or WITHHOLDING)) in seen:
            row.report(
                KEY_REPEATED, Withheld.kind, f"A blank means {WITHHOLDING}, so this repeats a row. Join the two."
            )
        seen.add(key)


def _scrs_fit(run: Run) -> None:
    """An SCR whose PTID is offered elsewhere, or in a zone with no price, would quietly escape its floor."""
    markets, scrs = run.once(Markets), defaultdict(list)
    for scr in run[Scr]:
        scrs[scr.resource.casefold()].append(scr)
    at_ptids = markets.offers.mapped(Offer.resource, lambda name: name.casefold() in scrs, False, bool)
    offered = {
        (o.resource.casefold(), o.month, o.zone) for o in (markets.offers[at] for at in np.flatnonzero(at_ptids))
    }
    for ptid, month, zone in sorted(offered):
        for scr in (scr for scr in scrs[ptid] if scr.first_month <= month):
            if scr.zone != zone:
                scr.report(VALUE_INVALID, Scr.zone, f"Its PTID is offered in zone {zone}. Correct either.")
            elif (area := mitigated_zones(zone)[-1]) not in markets.months[month].demands:
                scr.report(notes.ZONE_UNMITIGATED, Scr.zone, f"{month} has no auction for {area}. Add its curve.")


def _names_match(run: Run) -> None:
    """A misspelt name would quietly lose a cap, a floor or an affiliate."""
    offers = run.once(Markets).offers
    resources = [
        *offers.values(Offer.resource).present,
        *run[Resource].values(Resource.resource).present,
    ]
    parties = [
        *offers.values(Offer.supplier).present,
        *run[Control].values(Control.party).present,
        *(row.party for row in run[Withheld]),
        *(row.party for row in run[ExternalSale]),
    ]
    for column, known in (
        (*((column, resources) for column in _MUST_MATCH), (Affiliate.party, parties)) if len(offers) else ()
    ):
        data, folded = run[column.owner], {name.casefold() for name in known}
        for row in data:
            if (name := data.stored(column, row.position)) and name.casefold() not in folded:
                row.report(
                    notes.NAME_UNUSED,
                    column,
                    f"'{name}' is not in the auction, so this row has no effect there.{suggest(name, known)}",
                )
