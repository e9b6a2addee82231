"""The checks of the buyer-side tables that need more than one cell."""

from contextlib import suppress

import numpy as np

from ..auction.checks import check_shapes
from ..core.names import listed
from ..sheets.command import Run
from ..sheets.data import Unreadable
from ..sheets.prices import doubt_large_prices
from ..sheets.runner import require_table
from . import floor_notes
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


def check_floor_tables(run: Run) -> None:
    doubt_large_prices(run[NetCone], NetCone.mitigation_net_cone)
    doubt_large_prices(run[Facility], Facility.unit_net_cone)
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
                        floor_notes.FORECAST_INCOMPLETE,
                        Facility.zone,
                        f"forecast_curves has no {area} curve for {listed(missing)}. Add them.",
                    )
