"""The checks of `mitigation` that need more than one cell."""

from contextlib import suppress

import numpy as np

from ..auction.checks import check_market, check_shapes
from ..auction.market import Markets
from ..auction.tables import Curve, Offer, Resource
from ..core.findings import suggest
from ..core.names import listed
from ..sheets.codes import VALUE_INVALID
from ..sheets.command import Run
from ..sheets.data import BAD, Unreadable
from ..sheets.prices import doubt_large_prices
from ..sheets.runner import require_table
from . import notes
from .exemptions import check_revocation
from .floor_tables import (
    CONDITIONAL_CONTRACTS,
    Contract,
    EntryRequest,
    Facility,
    ForecastCurve,
    ForecastUnit,
    Grandfathered,
    NetCone,
)
from .forecast import study_periods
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
        NetCone.mitigation_net_cone,
        Facility.unit_net_cone,
    ):
        doubt_large_prices(run[price.owner], price)
    _floor_tables(run)
    check_market(run)
    if not run.findings.any("error"):
        _auctions_exist(run)
        _names_match(run)


def _floor_tables(run: Run) -> None:
    check_shapes(run[ForecastCurve])
    run[ForecastCurve].require(ForecastCurve.requirement_mw, np.arange(len(run[ForecastCurve])), "in a forecast")
    run[ForecastUnit].require_together(ForecastUnit.deactivation_date, ForecastUnit.assessment_complete)
    run[EntryRequest].require_together(EntryRequest.request_date, EntryRequest.request_deadline)
    for column in (
        Grandfathered.construction_date,
        Grandfathered.qualified_date,
        Grandfathered.qualified_mw,
        Grandfathered.demonstrated,
    ):
        run[Grandfathered].require_together(Grandfathered.zone_filing_date, column)
    run[EntryRequest].check(lambda request: check_revocation(request, run.parameters))
    conditional = run[Contract].where(Contract.kind, *CONDITIONAL_CONTRACTS) & run[Contract].where(
        Contract.sponsor, True
    )
    run[Contract].require(
        Contract.conditions_met, np.flatnonzero(conditional), "for this kind of contract with a sponsor"
    )
    if len(run[Contract]):
        require_table(run, EntryRequest, why="for the contracts")
    if run[Facility].has(Facility.unit_net_cone) and require_table(run, ForecastCurve, why="for the buyer-side tests"):
        require_table(run, ForecastUnit, why="for the buyer-side tests")
        with suppress(Unreadable):
            given, periods = {(row.period, row.area) for row in run[ForecastCurve]}, study_periods(run)
            for row in (row for row in run[Facility] if mitigated_zones(row.zone)):
                area = mitigated_zones(row.zone)[-1]
                if missing := [str(period) for period in periods if (period, area) not in given]:
                    row.report(
                        notes.FORECAST_INCOMPLETE,
                        Facility.zone,
                        f"forecast_curves has no {area} curve for {listed(missing)}. Add them.",
                    )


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
