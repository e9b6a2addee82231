"""The input tables of `mitigation` about the buyer-side tests and their forecast."""

from ...core.units import MW, NUMBER, RATIO, USD, YEAR
from ...tables.kinds import (
    AREA,
    FACTOR,
    ZONE,
    ZONE_OR_EXTERNAL,
    CapabilityPeriod,
    CapabilityYear,
    Choice,
    Day,
    Flag,
    Name,
    Number,
)
from ...tables.rows import Row, optional, required
from ..auction.tables import CurveShape
from ..shared.prices import CAPACITY_PRICE

OPERATING_STATES = ("operating", "forced outage", "inactive reserves")
PLANNED = "planned"
_OUT_STATES = ("ineligible forced outage", "mothball", "retired", "long-term derate")
_CONE = "in UCAP terms, as a twelfth of the first study year's"
CALENDAR_YEAR = Number(YEAR, least=2001, most=2100)
_TESTED = "only where a facility is tested against the forecast"
_SUPPLY = "only while the forecast counts the unit"
_UNDECIDED = "only where the unit's CRIS, state and other dates leave the matter open"
_ADDITIONAL = "only for Additional CRIS MW that are tested, where their Unit Net CONE turns on it"
_SUMMER, _WINTER = "Its UCAP in summer.", "Its UCAP in winter."


class ForecastCurve(
    CurveShape, table="forecast_curves", key=("period", "area"), counts=f"{_TESTED}, and in the study's six periods"
):
    """The demand curves of the six Capability Periods of the Mitigation Study Period."""

    period = required(CapabilityPeriod(), "The Capability Period.")
    prices_of = optional(
        CapabilityYear(), "The Capability Year of the prices, from which they are inflated. Blank means this period's."
    ).counts(_TESTED)
    floor_shape = optional(
        Number(NUMBER, above=0, most=2), "This season's monthly Offer Floor over the year's average one. Blank means 1."
    ).counts("only in the zone of an Examined Facility that has a floor, or would have")


class NetCone(Row, table="net_cones", key=("area",), counts="only for the zone of a facility that may have a floor"):
    """The Mitigation Net CONE of each Mitigated Capacity Zone."""

    area = required(AREA, "NYC or G-J.")
    mitigation_net_cone = required(CAPACITY_PRICE, f"Its value, {_CONE}.")


class ForecastUnit(Row, table="forecast_units", key=("unit",), counts=_TESTED):
    """Generators, UDR projects and imports that the forecast may count, with the ISO's judgments on them."""

    unit = required(Name(), "The unit, or a block of them.")
    zone = required(ZONE_OR_EXTERNAL, "Its Load Zone.").counts(_SUPPLY)
    summer_mw = required(Number(MW), _SUMMER).counts(_SUPPLY)
    winter_mw = required(Number(MW), _WINTER).counts(_SUPPLY)
    status = required(
        Choice("a state", (*OPERATING_STATES, *_OUT_STATES, PLANNED)),
        "Its state when the forecast is made. `planned` is a project of an earlier Class Year, not yet built.",
    ).counts(_UNDECIDED)
    cris = optional(
        Choice("a state of CRIS", ("held", "none", "expired", "transferred")),
        "`transferred` also covers a notified transfer within the study period. Blank means held.",
    )
    offered_before = optional(Flag(), "For a unit that is out: whether it has offered UCAP. Blank means yes.").counts(
        _UNDECIDED
    )
    positive_indicators = optional(
        Flag(), "Whether the ISO sees enough signs that it will return. Blank means no."
    ).counts(_UNDECIDED)
    deactivation_date = optional(Day(), "The date in its Generation Deactivation Notice.").counts(_UNDECIDED)
    assessment_complete = optional(Flag(), "Whether the ISO has assessed that notice. Needed with the date.").counts(
        _UNDECIDED
    )
    reliability_need_until = optional(Day(), "The expected end of a Reliability Need that keeps it in service.").counts(
        _UNDECIDED
    )
    ceases_on = optional(
        Day(), "When public information shows with reasonable certainty that it will stop for good."
    ).counts(_UNDECIDED)
    returns_on = optional(
        Day(), "When such information shows that it will return; for a planned unit, when it enters.", "enters on"
    ).counts(_UNDECIDED)
    continues_until = optional(Day(), "Until when such information shows that it will keep running.").counts(_UNDECIDED)
    no_npv = optional(
        Flag(),
        "Whether the ISO works out no present value for it: after a Catastrophic Failure, if it is permanently "
        "inoperable, or for want of data. Blank means no.",
    ).counts(_UNDECIDED)
    required_return = optional(Number(RATIO, below=1), "The discount rate for its `unit_cash_flows`.").counts(
        _UNDECIDED
    )
    offer_price = optional(
        CAPACITY_PRICE,
        "Its Going-Forward Costs, needed if it returns on its present value; or its Offer Floor. Blank means zero.",
    ).counts(_SUPPLY)


class CashFlow(
    Row,
    table="unit_cash_flows",
    key=("unit", "capability_year"),
    counts="only where a net present value decides whether its unit is in the forecast",
):
    """The ISO's estimates for the net present value test, for each year from before the study to its end or later."""

    unit = required(Name(), "The unit.", refers=(ForecastUnit.unit,))
    capability_year = required(CapabilityYear(), "The year.")
    revenues = required(Number(USD), "From Energy, Ancillary Services and capacity.")
    costs = required(Number(USD), "Costs and opportunity costs, with the rest of the portfolio's lost revenue.")


class ScrEnrollment(
    Row, table="scr_enrollment", key=("zone", "capability_year"), counts=f"{_TESTED}, and in the latest three years"
):
    """SCR enrollment in the three Capability Years before the forecast."""

    zone = required(ZONE, "The Load Zone.")
    capability_year = required(CapabilityYear(), "The year.")
    summer_mw = required(Number(MW), "The UCAP enrolled in summer.")
    winter_mw = required(Number(MW), "And in winter.")


class Facility(Row, table="examined_facilities", key=("facility",)):
    """The Class Year's Examined Facilities, and requests for Additional CRIS MW."""

    facility = required(Name(), "The facility.")
    zone = required(ZONE, "Its Load Zone, from G to J.")
    summer_mw = required(Number(MW), _SUMMER)
    winter_mw = required(Number(MW), _WINTER).counts(_TESTED)
    unit_net_cone = optional(CAPACITY_PRICE, f"Its Unit Net CONE, {_CONE}. Needed if it is tested.").counts(
        "only for a facility that is tested, or that asked for a Competitive Entry Exemption"
    )
    excluded = optional(Flag(), "Whether the May 2022 exclusions, which our text predates, cover it. Blank means no.")
    data_provided = optional(Flag(), "Whether it gave the ISO its notice and data in time. Blank means yes.").counts(
        "only for a facility that no exemption or request has decided"
    )
    additional_cris = optional(
        Flag(), "Whether these are Additional CRIS MW. The columns that follow are only for those."
    ).counts(_ADDITIONAL)
    earlier_exemption = optional(
        Choice(
            "an exemption", ("none", "test a", "test b", "grandfathered", "competitive entry", "before november 2010")
        ),
        "How the CRIS that it already holds was exempted.",
    ).counts(_ADDITIONAL)
    had_default_floor = optional(
        Flag(), "Whether that CRIS ever had the Mitigation Net CONE Offer Floor for want of data. Blank means no."
    ).counts(_ADDITIONAL)
    total_unit_net_cone = optional(
        CAPACITY_PRICE, "The Unit Net CONE of its Total Evaluated CRIS MW, in the first year."
    ).counts(_ADDITIONAL)
    total_cone_year = optional(
        CALENDAR_YEAR, "The year in whose dollars that is. Blank means that it is already in those of the request."
    ).counts(_ADDITIONAL)
    request_year = optional(
        CALENDAR_YEAR, "The year in which it asked for Additional CRIS MW. Needed with `total_cone_year`."
    ).counts(_ADDITIONAL)
    held_cris_mw = optional(Number(MW), "The CRIS that it already holds.").counts(_ADDITIONAL)
    capability_93f_mw = optional(Number(MW, above=0), "Its net capability at 93°F.").counts(_ADDITIONAL)
    cleared_ucap_mw = optional(Number(MW), "Its Cleared UCAP.").counts(_ADDITIONAL)
    class_eford = optional(
        FACTOR, "The Class Average EFORd, or the five-year derating factor that stands for it."
    ).counts(_ADDITIONAL)
    entry_eford = optional(FACTOR, "Its Initial Entry EFORd.").counts(_ADDITIONAL)


FORECAST_TABLES = (Facility, ForecastCurve, NetCone, ForecastUnit, CashFlow, ScrEnrollment)
