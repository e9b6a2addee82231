"""The checks of `mitigation` that span its tables, and the order of all. The others stand beside their rules."""

import numpy as np

from ...core.findings import suggest
from ...running.command import Run
from ...running.stages import checks, require_table
from ..auction.checks import check_market
from ..auction.market import Markets
from ..auction.tables import Curve, Offer, Resource
from ..shared.prices import doubt_large_prices
from .codes import NAME_UNUSED, ZONE_UNMITIGATED
from .deadlines import check_auction_dates
from .exports import sales_hold_together
from .floor_checks import check_floor_tables
from .floor_tables import Grandfathered
from .forecast_tables import Facility, NetCone
from .offer_floors import cleared_after_first_offer
from .parties import MITIGATED_ZONES, mitigated_zones, smallest_zone
from .scr_floors import scrs_fit_the_offers
from .spot import auction_markets, posted_prices_fit
from .tables import (
    Affiliate,
    AreaLoad,
    Control,
    ExcusedSale,
    ExternalSale,
    GoingForwardCost,
    IsoLevel,
    IsoPivotal,
    LseLoad,
    PostedPrice,
    Scr,
    Withheld,
)
from .withholding import entered_once

_PRICES = (
    GoingForwardCost.going_forward_cost,
    Scr.rip_payment,
    Scr.other_benefits,
    Scr.state_benefits,
    Scr.projected_price,
    ExternalSale.external_revenue,
    ExternalSale.zone_revenue,
    IsoLevel.reference_level,
)
_RESOURCES = (Control.resource, GoingForwardCost.resource, ExcusedSale.resource, ExternalSale.resource, Scr.resource)
_PARTIES = (Resource.party, Control.party, Withheld.party, ExternalSale.party)


def _an_auction_is_given(run: Run) -> None:
    if any(len(run[table]) for table in (Withheld, ExternalSale, Offer, PostedPrice)):
        require_table(run, Curve, why="to clear the auction")
        require_table(run, Offer, Resource, PostedPrice, why="to clear the auction")
    check_market(run, run[PostedPrice].values(PostedPrice.month).present)


def _places_are_mitigated(run: Run) -> None:
    for zones in (Withheld.zone, ExternalSale.zone, Scr.zone, Facility.zone, Grandfathered.zone):
        outside = run[zones.owner].mapped(zones, lambda zone: not mitigated_zones(zone), False, bool)
        message = "This is in no Mitigated Capacity Zone. Give G, H, I or J, or remove the row."
        run[zones.owner].report(ZONE_UNMITIGATED, zones, np.flatnonzero(outside), message)
    for areas in (IsoLevel.area, IsoPivotal.area):
        outside = run[areas.owner].mapped(areas, lambda area: area not in MITIGATED_ZONES, False, bool)
        message = "This is not a Mitigated Capacity Zone. Give NYC or G-J, or remove the row."
        run[areas.owner].report(ZONE_UNMITIGATED, areas, np.flatnonzero(outside), message)


def _values_are_plausible(run: Run) -> None:
    for price in (*_PRICES, NetCone.mitigation_net_cone):
        doubt_large_prices(run[price.owner], price)
    run[LseLoad].refuse_overlaps(LseLoad.capability_year)
    run[AreaLoad].refuse_overlaps(AreaLoad.capability_year)


def _violations_have_auctions(run: Run) -> None:
    markets = run.once(auction_markets)
    rows: list[Withheld | ExternalSale] = [*run[Withheld], *run[ExternalSale]]
    for row in rows:
        area = smallest_zone(row.zone)
        if row.month not in markets or area not in markets[row.month].demands:
            message = f"{row.month} has no auction for {area}. Add its curve, and its offers or posted price."
            row.report(ZONE_UNMITIGATED, row.table_columns["month"], message)


def _names_in_the_auction(run: Run) -> tuple[list[str], list[str]]:
    """The resources and the suppliers."""
    offers = run.once(Markets).offers
    resources = [*offers.values(Offer.resource).present, *run[Resource].values(Resource.resource).present]
    return resources, offers.values(Offer.supplier).present


def _names_match(run: Run) -> None:
    """A misspelt name would quietly lose a cap, a floor or an affiliate."""
    if not len(run.once(Markets).offers):
        return
    resources, parties = run.once(_names_in_the_auction)
    parties = [*parties, *(name for column in _PARTIES for name in run[column.owner].values(column).present)]
    groups = [*parties, *run[Affiliate].values(Affiliate.group).present]
    for column, known in (
        *((c, resources) for c in _RESOURCES),
        (Affiliate.party, parties),
        (IsoPivotal.party, groups),
    ):
        data, folded = run[column.owner], {name.casefold() for name in known}
        for row in data:
            if (name := data.stored(column, row.position)) and name.casefold() not in folded:
                message = f"'{name}' is not in the auction, so this row has no effect there.{suggest(name, known)}"
                row.report(NAME_UNUSED, column, message)


_of_cells = checks(
    _places_are_mitigated,
    _values_are_plausible,
    check_floor_tables,
    check_auction_dates,
    cleared_after_first_offer,
    entered_once,
    _an_auction_is_given,
)
_of_sound_tables = checks(
    posted_prices_fit, _violations_have_auctions, sales_hold_together, scrs_fit_the_offers, _names_match
)


def check(run: Run) -> None:
    _of_cells(run)
    if not run.findings.any("error"):
        _of_sound_tables(run)
