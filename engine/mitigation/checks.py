"""The checks of `mitigation` that need more than one cell."""

import numpy as np

from ..auction.checks import check_market
from ..auction.market import Markets
from ..auction.tables import Curve, Offer, Resource
from ..core.findings import suggest
from ..sheets.codes import VALUE_INVALID
from ..sheets.command import Run
from ..sheets.data import BAD
from ..sheets.prices import doubt_large_prices
from ..sheets.runner import require_table
from . import notes
from .floor_checks import check_floor_tables
from .floor_tables import Facility, Grandfathered
from .pivotal import mitigated_zones
from .tables import Affiliate, Control, ExcusedSale, ExternalSale, GoingForwardCost, Scr, Withheld

_MUST_MATCH = (Control.resource, GoingForwardCost.resource, ExcusedSale.resource, ExternalSale.resource, Scr.resource)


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
    ):
        doubt_large_prices(run[price.owner], price)
    check_floor_tables(run)
    check_market(run)
    if not run.findings.any("error"):
        _auctions_exist(run)
        _names_match(run)


def _auctions_exist(run: Run) -> None:
    months, firsts = run.once(Markets).months, dict[str, ExternalSale]()
    rows: list[Withheld | ExternalSale] = [*run[Withheld], *run[ExternalSale]]
    for row in rows:
        area = mitigated_zones(row.zone)[-1]
        if row.month not in months or area not in months[row.month].demands:
            row.report(
                notes.ZONE_UNMITIGATED,
                row.table_columns["month"],
                f"{row.month} has no auction for {area}. Add its curve and offers.",
            )
    for sale in run[ExternalSale]:
        first = firsts.setdefault(sale.sale, sale)
        if (first.party, first.zone) != (sale.party, sale.zone):
            sale.report(
                VALUE_INVALID,
                ExternalSale.sale,
                "Another month of this sale has another party or zone. Correct either.",
            )


def _names_match(run: Run) -> None:
    """A misspelt name would quietly lose a cap, a floor or an affiliate."""
    offers = run.once(Markets).offers
    resources = [
        *offers.values(Offer.resource).distinct[BAD + 1 :],
        *run[Resource].values(Resource.resource).distinct[BAD + 1 :],
    ]
    parties = [
        *offers.values(Offer.supplier).distinct[BAD + 1 :],
        *run[Control].values(Control.party).distinct[BAD + 1 :],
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
