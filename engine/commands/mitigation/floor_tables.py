"""The input tables of `mitigation` about buyer-side tests, exemptions and Offer Floors."""

from ...core.units import MW, NUMBER, RATIO, USD, YEAR
from ...tables.kinds import (
    AREA,
    FACTOR,
    ZONE,
    ZONE_OR_EXTERNAL,
    CalendarMonth,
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
ALLOWED_CONTRACTS = (
    "interconnection",
    "facilities",
    "permit",
    "real property",
    "easement",
    "pilot",
    "gas service",
    "station power",
)
CONDITIONAL_CONTRACTS = ("real property", "pilot", "station power")
_CONE = "in UCAP terms, as a twelfth of the first study year's"
_YEAR = Number(YEAR, least=2001, most=2100)
_TESTED = "only where a facility is tested against the forecast"
_SUPPLY = "only while the forecast counts the unit"
_UNDECIDED = "only where the unit's CRIS, state and other dates leave the matter open"
_ADDITIONAL = "only for Additional CRIS MW that are tested, where their Unit Net CONE turns on it"
_NEW_ZONE = "only outside NYC"
_OPEN_REQUEST = "only where nothing graver has already decided the request"
_OF_SPONSOR = "only for a contract with a sponsor, made before the Entry Date"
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
        _YEAR, "The year in whose dollars that is. Blank means that it is already in those of the request."
    ).counts(_ADDITIONAL)
    request_year = optional(
        _YEAR, "The year in which it asked for Additional CRIS MW. Needed with `total_cone_year`."
    ).counts(_ADDITIONAL)
    held_cris_mw = optional(Number(MW), "The CRIS that it already holds.").counts(_ADDITIONAL)
    capability_93f_mw = optional(Number(MW, above=0), "Its net capability at 93°F.").counts(_ADDITIONAL)
    cleared_ucap_mw = optional(Number(MW), "Its Cleared UCAP.").counts(_ADDITIONAL)
    class_eford = optional(
        FACTOR, "The Class Average EFORd, or the five-year derating factor that stands for it."
    ).counts(_ADDITIONAL)
    entry_eford = optional(FACTOR, "Its Initial Entry EFORd.").counts(_ADDITIONAL)


class Grandfathered(Row, table="grandfathering", key=("facility",)):
    """Facilities that may be exempt for having been there first."""

    facility = required(Name(), "The Generator or UDR project.")
    zone = required(ZONE, "Its Load Zone, from G to J.")
    cris_mw = required(Number(MW), "Its CRIS today; for a project that needs none, its MW.")
    existing_date = optional(Day(), "When it became an existing facility.")
    grandfathered_cris_mw = optional(
        Number(MW), "Outside NYC: its CRIS from the Deliverability Grandfathering Process."
    ).counts(_NEW_ZONE)
    zone_filing_date = optional(
        Day(), "Outside NYC: the March 31 Filing that first put its location in a Mitigated Capacity Zone."
    ).counts(_NEW_ZONE)
    construction_date = optional(Day(), "When it Commenced Construction.").counts(_NEW_ZONE)
    qualified_date = optional(
        Day(),
        "When it received CRIS or asked for a transfer; with no need of CRIS, when its interconnection agreement "
        "took effect.",
    ).counts(_NEW_ZONE)
    qualified_mw = optional(Number(MW), "The MW that this covered.").counts(_NEW_ZONE)
    demonstrated = optional(Flag(), "Whether it showed the ISO all that by the deadline.").counts(_NEW_ZONE)


class EntryRequest(Row, table="entry_requests", key=("facility",)):
    """Requests for a Competitive Entry Exemption."""

    facility = required(Name(), "The proposed Generator or UDR project.")
    class_year = required(_YEAR, "Its Class Year.").counts(_OPEN_REQUEST)
    sponsor_affiliate = required(
        Flag(), "Whether it is a Non-Qualifying Entry Sponsor, or an Affiliate of one."
    ).counts(_OPEN_REQUEST)
    request_date = optional(Day(), "When the ISO had its request and certification. Blank means in time.").counts(
        _OPEN_REQUEST
    )
    request_deadline = optional(Day(), "The deadline to enter the Class Year.").counts(_OPEN_REQUEST)
    entry_date = optional(Day(), "When it first produced or transmitted energy. Blank means not yet.").counts(
        "only against the date of a contract with a sponsor"
    )
    withdrawn_date = optional(Day(), "When it told the ISO of a non-qualifying contract and withdrew.").counts(
        _OPEN_REQUEST
    )
    information_refused = optional(
        Flag(), "Whether it missed a deadline for information (23.4.5.7.9.2.7). Blank means no."
    ).counts(_OPEN_REQUEST)
    revocation_notice_date = optional(Day(), "When the ISO gave notice that it may revoke the exemption.").counts(
        "only as a check on revoked_date"
    )
    revoked_date = optional(Day(), "When it did.")
    commission_ordered = optional(
        Flag(), "Whether the Commission ordered that, so that no notice period applies. Blank means no."
    ).counts("only as a check on revoked_date")


class Contract(Row, table="contracts", key=("facility", "contract")):
    """The contracts and unexecuted agreements of those facilities."""

    facility = required(Name(), "The facility.", refers=(EntryRequest.facility,))
    contract = required(Name(), "The contract.").as_label()
    sponsor = required(Flag(), "Whether it is with a Non-Qualifying Entry Sponsor, directly or through a third party.")
    kind = required(
        Choice("a kind of contract", (*ALLOWED_CONTRACTS, "other")),
        "One of the eight kinds that 23.4.5.7.9.1.3 allows, or other.",
    ).counts(_OF_SPONSOR)
    date = optional(Day(), "When it was entered into. Blank means before the Entry Date.").counts(
        "only for a contract with a sponsor"
    )
    conditions_met = optional(
        Flag(),
        "For real property, a PILOT or station power: at fair market value, generally available, or at a regulated "
        "rate.",
    ).counts("only for real property, a PILOT or station power agreed with a sponsor before the Entry Date")
    other_provision = optional(Flag(), "Whether it also has a non-qualifying provision. Blank means no.").counts(
        "only for a contract with a sponsor that is otherwise allowed"
    )


class FloorResource(Row, table="floor_resources", key=("resource",), counts="only for a resource that is not exempt"):
    """Resources under an Offer Floor, other than SCRs."""

    resource = required(Name(), "The resource, as `offers` names it.")
    first_month = required(CalendarMonth(), "The month of its first offer.")
    floor = optional(CAPACITY_PRICE, "Its floor as determined. Blank takes it from the Examined Facility of that name.")
    study_year = optional(
        CapabilityYear(), "The first Capability Year of the study in which that was determined. Needed with `floor`."
    )
    summer_shape = optional(
        Number(NUMBER, above=0, below=2),
        "Its summer floor over its average one; winter's makes up the rest. "
        "Blank takes the `floor_shape` of the forecast that set the floor, or else 1.",
    )
    exempt_mw = optional(
        Number(MW), "The part of its UCAP that has no floor, as beside Additional CRIS MW. Blank means none."
    ).counts("only against offers, or months that cleared")


class InflationRate(
    Row, table="inflation_rates", key=("capability_year",), counts="only for a year into which a floor is carried"
):
    """The Inflation Rate by which Offer Floors rise."""

    capability_year = required(CapabilityYear(), "The year into which they rise.")
    rate = required(Number(RATIO, above=-1, below=1), "The rate.")


class PriceIndex(
    Row, table="price_indices", key=("year",), counts="only where a total_unit_net_cone is brought to another year"
):
    """The BEA Non-Farm Price Index, through its last published year."""

    year = required(_YEAR, "The calendar year.")
    price_index = required(Number(NUMBER, above=0), "The index, on the same base in every row.")


class ClearedMonth(
    Row, table="cleared_history", key=("resource", "month"), counts="only for a resource that is not exempt"
):
    """What those resources cleared in months that are not among the offers."""

    resource = required(Name(), "The resource.", refers=(FloorResource.resource,))
    month = required(CalendarMonth(), "The month.")
    cleared_mw = required(Number(MW), "The UCAP cleared, with any that is exempt.")


FLOOR_TABLES = (
    Facility,
    ForecastCurve,
    NetCone,
    ForecastUnit,
    CashFlow,
    ScrEnrollment,
    Grandfathered,
    EntryRequest,
    Contract,
    FloorResource,
    InflationRate,
    PriceIndex,
    ClearedMonth,
)
