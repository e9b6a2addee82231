"""`accredit`, from checked input to results."""

from ...core.names import name_order
from ...running.command import Command, Run
from ...running.stages import checks, require_table
from ..shared.hourly_load import HourlyLoad, Peak, SystemLoad, add_peaks
from ..shared.prices import doubt_large_prices
from . import (
    aggregations,
    btm,
    contradictions,
    energy_payments,
    enrollment,
    external,
    factors,
    gads,
    meters,
    outputs,
    resources,
    scr_outputs,
)
from .external_tables import ExternalOffer, QuebecRequest
from .gold_book import GoldBookUnit
from .gold_book_units import gold_book_units
from .municipal import add_municipal_excess
from .peak_hours import add_lists_for_next_year
from .scr_tables import Reduction, Scr, ScrMonth
from .scrs import add_scrs
from .summary import summarise
from .tables import (
    TABLES,
    Aggregation,
    BtmResource,
    Caf,
    Der,
    DurationFactor,
    MunicipalUtility,
    Resource,
    Settings,
)
from .totals import add_totals

_RESULTS = (
    outputs.Accreditation,
    outputs.ToSell,
    outputs.AreaTotal,
    outputs.Eford,
    outputs.NetCapacity,
    outputs.Declaration,
    scr_outputs.ScrCapacity,
    scr_outputs.ScrMonthCapacity,
    scr_outputs.Shortfall,
    scr_outputs.LoadChange,
    scr_outputs.EnergyPayment,
    scr_outputs.PeakHour,
    Peak,
    outputs.QuebecAward,
    outputs.OfferCap,
    outputs.MunicipalExcess,
)


def _tables_fit_together(run: Run) -> None:
    run.once(SystemLoad)
    for table, parent, why in (
        (Der, Aggregation, "for the DERs"),
        (ScrMonth, Scr, "for their months"),
        (Reduction, Scr, "for the reductions"),
    ):
        if len(run[table]):
            require_table(run, parent, why=why)
    run[Resource].require_together(Resource.edr_mw, Resource.edr_availability)
    run[Resource].refuse_disorder(Resource.in_service_date, Resource.retirement_date)
    run[ExternalOffer].require_together(ExternalOffer.external_price, ExternalOffer.reservation_cost)
    run[Scr].require_together(Scr.committed_load_mw, Scr.performance_factor)
    for column in (Caf.case, Caf.capability_year, DurationFactor.capability_year):
        run[column.owner].refuse_overlaps(column)
    doubt_large_prices(run[ExternalOffer], ExternalOffer.curve_price, ExternalOffer.external_price)
    doubt_large_prices(run[ScrMonth], ScrMonth.spot_price)


def _calculate(run: Run) -> None:
    rows = [
        *resources.Resources(run).accredit(),
        *btm.btm_resources(run),
        *aggregations.aggregations(run),
        *gold_book_units(run),
    ]
    for row, note in sorted(rows, key=lambda one: (one[0].period, name_order(one[0].resource))):
        run.results.put(row, note)
    add_scrs(run)
    run.once(meters.Meters).note_unread()
    energy_payments.add_energy_payments(run)
    external.add_quebec_awards(run)
    external.add_offer_caps(run)
    add_municipal_excess(run)
    add_peaks(run)
    if not len(run[Scr]):
        add_lists_for_next_year(run)
    add_totals(run.results)
    summarise(run.results)


COMMAND = Command(
    name="accredit",
    tariff="Follows MST 5.12 and the definitions in 2.3, as revised for the firm fuel rules of Capability Year 2026.",
    settings=Settings,
    tables=TABLES,
    needs=(
        (
            Resource,
            BtmResource,
            Aggregation,
            Scr,
            GoldBookUnit,
            HourlyLoad,
            QuebecRequest,
            ExternalOffer,
            MunicipalUtility,
        ),
    ),
    outputs=tuple(one.output for one in _RESULTS),
    home=__file__,
    samples=("capabilityyear.xlsx",),
    check=checks(
        _tables_fit_together,
        contradictions.each_resource_is_in_one_table,
        contradictions.facts_hold_in_the_next_period,
        resources.firm_election_is_complete,
        resources.edrs_stay_out_of_localities,
        resources.storage_is_not_uprated,
        resources.each_csr_has_two_generators,
        factors.durations_fit_factors,
        factors.deratings_are_not_complements,
        gads.totals_agree,
        btm.estimate_is_recent,
        aggregations.stacked_ders_have_durations,
        aggregations.former_resource_has_its_limits,
        contradictions.former_scrs_say_so,
        meters.meters_have_resources,
        enrollment.acl_is_allowed,
        enrollment.provisional_acls_run_out,
        enrollment.months_fit_their_enrollment,
        energy_payments.call_ends_on_its_day,
        external.requests_are_within_limits,
    ),
    calculate=_calculate,
    refuses_late=True,
)
