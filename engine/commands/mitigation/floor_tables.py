"""The input tables of `mitigation` about exemptions and Offer Floors."""

from ...core.units import MW, NUMBER, RATIO
from ...tables.kinds import (
    ZONE,
    CalendarMonth,
    CapabilityYear,
    Choice,
    Day,
    Flag,
    Name,
    Number,
)
from ...tables.rows import Row, optional, required
from ..shared.prices import CAPACITY_PRICE
from .forecast_tables import CALENDAR_YEAR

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
_NEW_ZONE = "only outside NYC"
_OPEN_REQUEST = "only where nothing graver has already decided the request"
_OF_SPONSOR = "only for a contract with a sponsor, made before the Entry Date"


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
    class_year = required(CALENDAR_YEAR, "Its Class Year.").counts(_OPEN_REQUEST)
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

    year = required(CALENDAR_YEAR, "The calendar year.")
    price_index = required(Number(NUMBER, above=0), "The index, on the same base in every row.")


class ClearedMonth(
    Row, table="cleared_history", key=("resource", "month"), counts="only for a resource that is not exempt"
):
    """What those resources cleared in months that are not among the offers."""

    resource = required(Name(), "The resource.", refers=(FloorResource.resource,))
    month = required(CalendarMonth(), "The month.")
    cleared_mw = required(Number(MW), "The UCAP cleared, with any that is exempt.")


FLOOR_TABLES = (
    Grandfathered,
    EntryRequest,
    Contract,
    FloorResource,
    InflationRate,
    PriceIndex,
    ClearedMonth,
)
