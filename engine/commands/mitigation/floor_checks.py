"""The checks of the buyer-side tables that need more than one cell."""

from contextlib import suppress

import numpy as np

from ...core.findings import suggest
from ...core.names import listed
from ...running.command import Run
from ...running.stages import checks, each, require_table
from ...tables.codes import VALUE_INVALID
from ...tables.rows import Row, Unreadable
from ..auction.checks import check_shapes
from ..shared.prices import doubt_large_prices
from .codes import FACTS_DISAGREE, FORECAST_INCOMPLETE, NAME_UNUSED
from .exemptions import check_revocation, grandfathered_mw_is_given
from .floor_tables import CONDITIONAL_CONTRACTS, Contract, EntryRequest, FloorResource, Grandfathered
from .forecast import study_periods
from .forecast_tables import PLANNED, Facility, ForecastCurve, ForecastUnit, ScrEnrollment
from .forecast_units import dates_fit_the_state
from .inflation import need_index
from .parties import smallest_zone
from .settings import Settings


def check_floor_tables(run: Run) -> None:
    doubt_large_prices(run[Facility], Facility.unit_net_cone, Facility.total_unit_net_cone)
    check_shapes(run[ForecastCurve], ForecastCurve.period)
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
    run[Facility].require_together(Facility.total_cone_year, Facility.request_year)
    run[Settings].require_together(Settings.cpi_forecast, Settings.pce_forecast)
    _contradictions(run)
    checks(
        _unit_dates,
        _additional_cris_is_marked,
        _request_fits_its_facility,
        _enrolled_before_the_study,
        grandfathered_mw_is_given,
    )(run)
    planned = np.flatnonzero(run[ForecastUnit].where(ForecastUnit.status, PLANNED))
    run[ForecastUnit].require(ForecastUnit.returns_on, planned, "for a planned unit, as the day on which it enters")


def _contradictions(run: Run) -> None:
    """Cells that would otherwise be ignored without a word."""
    doubt_large_prices(run[ForecastUnit], ForecastUnit.offer_price)
    doubt_large_prices(run[FloorResource], FloorResource.floor)
    run[ForecastUnit].refuse_disorder(ForecastUnit.returns_on, ForecastUnit.ceases_on)
    run[ForecastUnit].refuse_disorder(ForecastUnit.continues_until, ForecastUnit.ceases_on)
    run[FloorResource].require_together(FloorResource.floor, FloorResource.study_year)
    grandfathered = np.flatnonzero(run[Grandfathered].filled(Grandfathered.grandfathered_cris_mw))
    run[Grandfathered].require(Grandfathered.existing_date, grandfathered, "with grandfathered_cris_mw")
    earlier = run[Facility].filled(Facility.earlier_exemption) | run[Facility].where(Facility.had_default_floor, True)
    run[Facility].require(Facility.additional_cris, np.flatnonzero(earlier), "for a facility that already holds CRIS")
    twice = np.flatnonzero(run[Settings].filled(Settings.inflation_index) & run[Settings].filled(Settings.cpi_forecast))
    message = "cpi_forecast and pce_forecast already set the inflation index. Remove this, or those two."
    run[Settings].report(VALUE_INVALID, Settings.inflation_index, twice, message)


@each(ForecastUnit)
def _unit_dates(run: Run, row: ForecastUnit) -> None:
    if run.settings(Settings).class_year is not None:
        dates_fit_the_state(row, study_periods(run)[0].first)


@each(Facility)
def _additional_cris_is_marked(run: Run, row: Facility) -> None:
    held = row.total_unit_net_cone, row.held_cris_mw, row.cleared_ucap_mw
    if not row.additional_cris and (
        any(one is not None and one.value for one in held) or row.earlier_exemption not in (None, "none")
    ):
        message = (
            "This row describes CRIS that the facility already holds, yet we tested it as a new one. If these are "
            "Additional CRIS MW, enter yes."
        )
        row.report(FACTS_DISAGREE, Facility.additional_cris, message)


@each(EntryRequest)
def _request_fits_its_facility(run: Run, row: EntryRequest) -> None:
    year, examined = run.settings(Settings).class_year, {one.facility.casefold(): one for one in run[Facility]}
    if year is None or not examined:
        return
    facility, same_year = examined.get(row.facility.casefold()), row.class_year.equals(year)
    asked = {name.casefold() for name in run[EntryRequest].values(EntryRequest.facility).present}
    if facility is None and same_year and examined.keys() - asked:
        message = (
            f"'{row.facility}' is in Class Year {year} and not among the examined_facilities, so no determination "
            f"follows this request, and the forecast lacks it."
        ) + suggest(row.facility, [one.facility for one in run[Facility]])
        row.report(NAME_UNUSED, EntryRequest.facility, message)
    elif facility and facility.additional_cris and same_year:
        message = "Only a new Generator or UDR project can have this exemption, so we tested its Additional CRIS MW."
        row.report(FACTS_DISAGREE, EntryRequest.facility, message)
    elif facility and not facility.additional_cris and not same_year:
        row.report(FACTS_DISAGREE, EntryRequest.class_year, f"It is examined in Class Year {year}. Correct either.")


@each(ScrEnrollment)
def _enrolled_before_the_study(run: Run, row: ScrEnrollment) -> None:
    if run.settings(Settings).class_year is not None and row.capability_year >= study_periods(run)[0].year:
        message = (
            "The forecast averages the three years before it is made (MST 23.4.5.7.15.3.3), yet we took the latest "
            "three given. Remove the years of the study and after."
        )
        row.report(FACTS_DISAGREE, ScrEnrollment.capability_year, message)


def require_forecast(run: Run, tested: list[Facility]) -> None:
    """Refuse what a forecast for these facilities lacks. It is needed only if some facility is not already decided."""
    why = "for the buyer-side tests"
    with suppress(Unreadable):
        need_index(run, why)
    with suppress(Unreadable):
        run.settings(Settings).need(Settings.inflation_rate, why)
    require_table(run, ForecastUnit, why=why)
    with suppress(Unreadable):
        periods = study_periods(run)
        if not require_table(run, ForecastCurve, why=why):
            return
        curves = [row for row in run[ForecastCurve].ordered() if row.period in periods]
        given = {(row.period, row.area) for row in curves}
        # An area with a curve for only some periods would move the price in those alone.
        asking: dict[str, Row] = {smallest_zone(row.zone): row for row in reversed(tested)}
        for area, row in ({curve.area: curve for curve in reversed(curves)} | asking).items():
            if missing := [str(period) for period in periods if (period, area) not in given]:
                row.report(
                    FORECAST_INCOMPLETE,
                    Facility.zone if area in asking else ForecastCurve.area,
                    f"forecast_curves has no {area} curve for {listed(missing)}. Add them.",
                )
