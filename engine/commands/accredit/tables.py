"""The input tables of `accredit` about resources. The others are in `scr_tables` and `external_tables`."""

from ...core.units import COUNT, HOURS, MW, RATIO
from ...tables.kinds import (
    AREA,
    CASE,
    FACTOR,
    ZONE,
    ZONE_OR_EXTERNAL,
    CalendarMonth,
    CapabilityPeriod,
    CapabilityYear,
    Choice,
    Day,
    Name,
    Number,
)
from ...tables.rows import Row, alternatives, optional, required
from ..shared.hourly_load import HourlyLoad
from .external_tables import ExternalOffer, QuebecRequest
from .gold_book import GoldBookUnit
from .readings import CSR_LIMIT, LIKE_PERIODS
from .scr_tables import SCR_TABLES

IN_SERVICE, STORAGE = "in service", "storage"
AVERAGED, POOLED = "averaged", "pooled"
PRO_RATA, AVAILABILITY_ONLY = "pro rata", "availability only"
_STATUS = Choice(
    "an outage state",
    {
        IN_SERVICE: (),
        "not in service": (),
        "inactive reserves": ("IR",),
        "ineligible forced outage": ("IIFO", "ICAP ineligible forced outage"),
        "mothball": ("mothballed", "mothball outage"),
        "retired": (),
    },
)
_STATUS_HELP = "Any state but `in service` makes it ineligible. Blank means in service."
_PERIOD, _ZONE = "The Capability Period.", "Its Load Zone."
_CLASS = "Its Capacity Accreditation Resource Class, for `cafs`."
_CAF = "Its CAF; before May 2024, its Duration Adjustment Factor. Blank goes by its class or duration."
_PARTY = "Its supplier. Blank means that it stands for itself."
_DERATING = Number(RATIO, least=-1, most=1)
"""Wind or solar that does better than its class has a factor below zero."""
_ELIGIBLE = "only for an eligible resource"
_FOR_A_FACTOR = "only where it gives an eligible resource a factor that its row leaves blank"
_FOR_AN_EFORD = (
    "only toward a blank derating factor or EFORd, in the two like periods before or in an ineligible month's place"
)
_FIRM = "only with a timely firm fuel election of some MW"
_DURATION = Number(HOURS, least=1, most=24)


class Settings(Row, table="settings"):
    """None is needed."""

    gold_book_period = optional(
        CapabilityPeriod(), "The period of the Gold Book's units. Blank means the summer in its heading."
    ).counts("only for the Gold Book's units")
    eford_periods = alternatives(
        LIKE_PERIODS, "Whether the like periods' EFORds are averaged, or their months pooled.", AVERAGED, POOLED
    )
    csr_limit = alternatives(
        CSR_LIMIT, "Whether a CSR's injection limit cuts ICAP, or only its outages count.", PRO_RATA, AVAILABILITY_ONLY
    )


class Caf(
    Row,
    table="cafs",
    key=("class_name", "region", "capability_year", "case"),
    results_of=("adequacy",),
    counts=_FOR_A_FACTOR,
):
    """Capacity Accreditation Factors by class and region."""

    class_name = required(Name(), "The Capacity Accreditation Resource Class.", "class")
    region = required(AREA, "ROS, G-J (without Zone J), NYC or LI.")
    caf = required(FACTOR, "The factor.").counts(_FOR_A_FACTOR)
    capability_year = optional(CapabilityYear(), "The Capability Year. Blank means every year.")
    case = optional(CASE, "With a Triggering Resource, the set of parameters. Its resources then get a row for each.")


class DefaultDerating(Row, table="default_deratings", key=("class_name",)):
    """The derating factor of a new unit of each class, also used for the Gold Book's unit types."""

    class_name = required(Name(), "The class.", "class")
    default_derating_factor = required(FACTOR, "The factor.", "derating factor")


class DurationFactor(Row, table="duration_factors", key=("duration_hours", "capability_year"), counts=_FOR_A_FACTOR):
    """Duration Adjustment Factors, for periods before May 2024."""

    duration_hours = required(_DURATION, "The Energy Duration Limitation.")
    factor = required(FACTOR, "Its factor.", "duration adjustment factor").counts(_FOR_A_FACTOR)
    capability_year = optional(CapabilityYear(), "The Capability Year. Blank means every year.")


class CsrLimit(Row, table="csr_limits", key=("csr", "period"), counts="only if an eligible resource names it"):
    """The shared limits of Co-located Storage Resources."""

    csr = required(Name(), "The CSR.")
    period = required(CapabilityPeriod(), _PERIOD)
    injection_limit_mw = required(Number(MW), "Its CSR injection Scheduling Limit.")
    availability = required(FACTOR, "The availability of that limit and the shared facilities.")


class Resource(Row, table="resources", key=("resource", "period")):
    """Generators, storage and imports, in each Capability Period."""

    resource = required(Name(), "The resource.")
    zone = required(ZONE_OR_EXTERNAL, "Its Load Zone; for a UDR, the zone that it delivers to.")
    period = required(CapabilityPeriod(), _PERIOD)
    dmnc_mw = required(Number(MW), "Its DMNC; for wind or solar, up to its nameplate.")
    cris_mw = required(Number(MW), "Its CRIS; for an import, its rights.")
    caf = optional(FACTOR, _CAF).counts(_ELIGIBLE)
    derating_factor = optional(
        _DERATING, "Its derating factor. Blank is worked out from `gads`, else goes by its class."
    ).counts(_ELIGIBLE)
    class_name = optional(Name(), _CLASS, "class").counts(_FOR_A_FACTOR)
    type = optional(Choice("a type of resource", ("generator", STORAGE)), "Sets the smallest eligible size.").counts(
        "only under 1 MW, or where the derating factor is blank"
    )
    status = optional(_STATUS, _STATUS_HELP)
    duration_hours = optional(
        _DURATION, "Its Energy Duration Limitation, which matters here only before May 2024."
    ).counts("only before May 2024, where caf is blank")
    returned = optional(
        Choice("a kind of return", ("modified", "new fuel")),
        "How it changed in an ineligible outage. Either way it takes its class's default derating factor, not its "
        "history.",
    ).counts("only where the derating factor is blank")
    firm_mw = optional(Number(MW), "The MW elected as firm fuel. `caf` or the class is then for the rest.").counts(
        _ELIGIBLE
    )
    firm_caf = optional(FACTOR, "The CAF of those MW. Blank goes by the class `firm fuel` in `cafs`.").counts(_FIRM)
    firm_election_date = optional(Day(), "When the ISO was told of the election. Needed with `firm_mw`.").counts(_FIRM)
    edr_mw = optional(Number(MW), "The External-to-ROS Deliverability Rights that it sells over.").counts(_ELIGIBLE)
    edr_availability = optional(FACTOR, "The availability of their interface.").counts(_ELIGIBLE)
    csr = optional(Name(), "The Co-located Storage Resource of which it is a part.", refers=(CsrLimit.csr,)).counts(
        _ELIGIBLE
    )
    retirement_date = optional(Day(), "Its last day in service. It may sell no month that ends later.")
    party = optional(Name(), _PARTY)
    in_service_date = optional(
        Day(),
        "When it began commercial operation. It may sell no month that starts earlier, and owes no `gads` for one.",
    )


class BtmResource(Row, table="btm_resources", key=("resource", "period")):
    """Behind-the-Meter Net Generation Resources."""

    resource = required(Name(), "The resource.")
    zone = required(ZONE, _ZONE)
    period = required(CapabilityPeriod(), _PERIOD)
    dmgc_mw = required(Number(MW), "Its DMGC, or its DMNC if it elected that test.")
    injection_limit_mw = required(Number(MW), "Its Injection Limit.").counts(_ELIGIBLE)
    cris_mw = required(Number(MW), "Its CRIS.")
    host_load_mw = optional(Number(MW), "Its Average Coincident Host Load. Blank is worked out from `meter`.").counts(
        _ELIGIBLE
    )
    irm = required(Number(RATIO, below=1), "The NYCA Installed Reserve Margin.").counts(_ELIGIBLE)
    eford = optional(FACTOR, "Its Generator's EFORd. Blank is worked out from `gads`.").counts(_ELIGIBLE)
    nyca_derating_factor = required(FACTOR, "The factor that translates the NYCA requirement to UCAP.").counts(
        _ELIGIBLE
    )
    host_load_adjustment = optional(
        Number(RATIO, above=-1, below=1),
        "The ISO's weather and growth adjustment to a metered Host Load. Blank means none.",
    ).counts("only for a Host Load that is worked out from meter")
    estimated_since = optional(
        CapabilityYear(), "If `host_load_mw` is an estimate, its first Capability Year as a supplier."
    ).as_check()
    status = optional(_STATUS, _STATUS_HELP)
    party = optional(Name(), _PARTY)


class Gads(Row, table="gads", key=("resource", "month"), counts=_FOR_AN_EFORD):
    """Monthly operating totals, from which an EFORd is worked out. A month left out counts as fully forced out."""

    resource = required(Name(), "The resource.", refers=(Resource.resource, BtmResource.resource))
    month = required(CalendarMonth(), "The month.")
    service_hours = required(Number(HOURS), "Hours in service (SH).", "SH").counts(_FOR_AN_EFORD)
    reserve_shutdown_hours = required(Number(HOURS), "Hours available but not running (RSH).", "RSH").counts(
        _FOR_AN_EFORD
    )
    forced_outage_hours = required(Number(HOURS), "Hours fully forced out (FOH).", "FOH").counts(_FOR_AN_EFORD)
    forced_derated_hours = required(Number(HOURS), "Equivalent forced derated hours (EFDH).", "EFDH").counts(
        _FOR_AN_EFORD
    )
    forced_outages = required(Number(COUNT), "The number of forced outages.").counts(_FOR_AN_EFORD)
    attempted_starts = required(Number(COUNT), "Attempted starts.").counts(_FOR_AN_EFORD)
    actual_starts = required(Number(COUNT), "Successful starts.").counts(_FOR_AN_EFORD)
    available_hours = optional(Number(HOURS), "Hours available (AH). Blank means SH plus RSH.", "AH").counts(
        _FOR_AN_EFORD
    )
    excepted_outage_hours = optional(
        Number(HOURS), "The part of FOH caused by the step-up transformer or the network beyond. Blank means none."
    ).counts(_FOR_AN_EFORD)
    excepted_outages = optional(Number(COUNT), "The number of those outages. Needed with their hours.").counts(
        _FOR_AN_EFORD
    )
    ineligible_since = optional(Day(), "If it was in an ineligible outage state in this month, when that began.")


class Aggregation(Row, table="aggregations", key=("aggregation", "period")):
    """Aggregations of Distributed Energy Resources."""

    aggregation = required(Name(), "The Aggregation.")
    zone = required(ZONE, _ZONE)
    period = required(CapabilityPeriod(), _PERIOD)
    duration_hours = optional(
        Number(COUNT, least=1, most=24), "The run time that its resources are stacked to meet. Blank means no stacking."
    )
    caf = optional(FACTOR, _CAF).counts(_ELIGIBLE)
    class_name = optional(Name(), _CLASS, "class").counts(_FOR_A_FACTOR)
    derating_factor = required(_DERATING, "Its derating factor.").counts(_ELIGIBLE)
    party = optional(Name(), _PARTY)


class Der(Row, table="ders", key=("der", "period")):
    """The resources in each Aggregation."""

    der = required(Name(), "The Distributed Energy Resource.")
    aggregation = required(Name(), "Its Aggregation.", refers=(Aggregation.aggregation,))
    period = required(CapabilityPeriod(), _PERIOD)
    mw = required(Number(MW), "The ICAP that the Aggregator would declare for it.")
    duration_hours = optional(
        Number(HOURS, most=24), "How long it can run each day. Needed in a stacked Aggregation."
    ).counts("only in a stacked Aggregation")
    entered_as = optional(
        Choice("a kind of resource", ("scr", "generator")), "What it was before it entered, if that limits it."
    )
    scr_limit_mw = optional(
        Number(MW),
        "A former SCR's upper limit of ICAP: this period's, or the last like one's if it entered on the first day.",
    ).counts("only for a former SCR")
    dmnc_mw = optional(Number(MW), "A former Generator's approved in-period DMNC.").counts(
        "only for a former Generator"
    )
    cris_mw = optional(Number(MW), "A former Generator's CRIS.").counts("only for a former Generator")


class MunicipalUtility(Row, table="municipal_utilities", key=("utility", "period")):
    """Municipal utilities that would sell spare generation without bidding it daily."""

    utility = required(Name(), "The utility.")
    period = required(CapabilityPeriod(), _PERIOD)
    generation_mw = required(
        Number(MW), "The UCAP of its own units that were running or being built by the end of 1999."
    )
    requirement_mw = required(Number(MW), "Its UCAP requirement.")
    nypa_mw = required(Number(MW), "The UCAP that NYPA provides to it.")


TABLES = (
    Resource,
    Caf,
    DefaultDerating,
    DurationFactor,
    Gads,
    CsrLimit,
    BtmResource,
    Aggregation,
    Der,
    *SCR_TABLES,
    HourlyLoad,
    QuebecRequest,
    ExternalOffer,
    MunicipalUtility,
    GoldBookUnit,
)
