"""The input tables of `requirements`."""

from ...core.units import MW, RATIO, USD
from ...tables.kinds import (
    AREA,
    CASE,
    FACTOR,
    ZONE,
    ZONE_OR_EXTERNAL,
    CalendarMonth,
    CapabilityPeriod,
    CapabilityYear,
    Day,
    Flag,
    MonthOrPeriod,
    Name,
    Number,
)
from ...tables.rows import Row, alternatives, optional, required
from ..settlement.tables import Trade
from ..shared.hourly_load import HourlyLoad
from ..shared.prices import CAPACITY_PRICE
from .readings import DISTRICT_TOTAL, SHIFT_TIMING

AFTER_AUCTION, NEXT_MONTH = "after auction", "next month"
SHARED, ADDED = "shared", "added"
_LCR = Number(RATIO, above=0, most=2)
_IN_MAY = "only in a Summer row"
_IN_AREAS = "only if areas has its period and area"
_TRANSLATED = "only toward a derating factor that areas leaves blank, for a NYCA resource that stays all period"
_BETWEEN = "only for a shift from one LSE to another"
_YEAR = "The Capability Year. Blank means every year."


class Settings(Row, table="settings"):
    """None is needed."""

    lses_period = optional(
        CapabilityPeriod(), "The period whose requirements go into `lses`. Blank means the latest."
    ).counts("only with lse_loads")
    whole_market = optional(
        Flag(), "Whether `lse_loads` lists all the load. Blank means yes in each area where it reaches 90% of the peak."
    ).counts("only with lse_loads")
    shift_moves = alternatives(
        SHIFT_TIMING, "When a shift moves the obligation, and so when its payment ends.", AFTER_AUCTION, NEXT_MONTH
    )
    new_load = alternatives(
        DISTRICT_TOTAL, "Whether a new customer takes a share of its district's total, or adds to it.", SHARED, ADDED
    )


class Area(Row, table="areas", key=("period", "area", "case"), results_of=("adequacy",)):
    """The NYCA and each Locality, in each Capability Period."""

    period = required(CapabilityPeriod(), "The Capability Period.")
    area = required(AREA, "The area.", "locality")
    peak_mw = optional(
        Number(MW, above=0), "Its forecast peak load. Blank is worked out from `districts`.", "peak load mw"
    )
    irm = optional(Number(RATIO, below=1), "The Installed Reserve Margin. Needed for the NYCA.").counts(
        "only for the NYCA"
    )
    lcr = optional(_LCR, "The Locational Minimum Installed Capacity Requirement. Needed for a Locality.").counts(
        "only for a Locality"
    )
    derating_factor = optional(FACTOR, "One minus the translation ratio. Blank is worked out from `resources`.")
    case = optional(CASE, "With a Triggering Resource, the set of parameters that this row belongs to.")
    may_lcr = optional(_LCR, "With a UDR capability year election: the LCR for May, without those MW.").counts(_IN_MAY)
    may_derating_factor = optional(
        FACTOR, "Likewise the derating factor for May. Blank is worked out from `resources`."
    ).counts(_IN_MAY)


class District(Row, table="districts", key=("district", "zone", "capability_year")):
    """Transmission Districts and municipal utilities, from which peaks are forecast."""

    district = required(Name(), "The district.", "transmission district")
    zone = optional(ZONE, "For a row with the district's load in one zone. Needed to work out a Locality's peak.")
    adjusted_actual_load_mw = required(Number(MW), "Its Adjusted Actual Load at last summer's NYCA peak hour.").counts(
        "only where iso_load_mw is blank"
    )
    growth = required(Number(RATIO, above=-1, below=1), "Its regional load growth factor.", "growth factor")
    iso_load_mw = optional(Number(MW), "The ISO's own measure of that load, if it substituted one.")
    capability_year = optional(CapabilityYear(), _YEAR)


class Resource(
    Row,
    table="resources",
    key=("resource", "period", "case"),
    results_of=("accredit",),
    counts=_TRANSLATED,
):
    """The resources behind the translation to UCAP: the result of `accredit`. Given that command's own input instead,
    `requirements` runs it."""

    resource = required(Name(), "The resource.").as_label()
    zone = required(ZONE_OR_EXTERNAL, "Its Load Zone. An External resource is left out.").counts(_TRANSLATED)
    period = required(CapabilityPeriod(), "The Capability Period.")
    icap_mw = optional(Number(MW, least=None), "Its ICAP. Needed from May 2024.").counts(
        "from May 2024, toward a derating factor that areas leaves blank"
    )
    adjusted_icap_mw = optional(Number(MW, least=None), "Its Adjusted ICAP. Needed before May 2024.").counts(
        "before May 2024, toward a derating factor that areas leaves blank"
    )
    ucap_mw = required(Number(MW, least=None), "Its UCAP.").counts(_TRANSLATED)
    retirement_date = optional(Day(), "If it retires before or during the period, it is left out.").counts(_TRANSLATED)
    case = optional(CASE, "The set of parameters that this row belongs to. Blank means both.")
    party = optional(Name(), "Its supplier.").as_label()
    in_service_date = optional(Day(), "If it enters service after the period, it is left out.").counts(_TRANSLATED)


class LseLoad(
    Row,
    table="lse_loads",
    key=("lse", "zone", "district", "capability_year", "month"),
    adds=("load_mw",),
    counts="only if areas has a period of its year",
):
    """Each LSE's forecast load at the hour of the NYCA peak, at the start of the Capability Year or by month."""

    lse = required(Name(), "The Load Serving Entity.", "load serving entity")
    zone = required(ZONE, "The Load Zone.")
    load_mw = required(Number(MW), "Its customers' load there.")
    district = optional(
        Name(), "The Transmission District.", "transmission district", refers=(District.district,)
    ).as_label()
    capability_year = optional(CapabilityYear(), _YEAR)
    month = optional(
        MonthOrPeriod(),
        "For load that changes: the month or Capability Period in which the LSE bears it. Blank means all others.",
    )


class Export(Row, table="locality_exports", key=("period", "area", "resource")):
    """Locational Export Capacity, which gives the Locality Exchange MW."""

    period = required(CapabilityPeriod(), "The Capability Period.")
    area = required(AREA, "The Import Constrained Locality.")
    resource = required(Name(), "The exporting Generator.").as_label()
    cris_mw = required(Number(MW), "Its CRIS.")
    dmnc_mw = required(Number(MW), "Its most recent DMNC.")
    notice_mw = required(Number(MW), "The MW in its export notice.")
    exchange_factor = required(
        Number(RATIO, most=1), "The Locality Exchange Factor for the Control Area that it sells to."
    )


class UdrElection(
    Row,
    table="udr_elections",
    key=("capability_year", "resource"),
    counts="only if areas has its Locality in that summer",
):
    """Capability year adjustment elections: UDR MW that are left out of their Locality's requirement for May."""

    capability_year = required(CapabilityYear(), "The year in which the line is first used.")
    resource = required(Name(), "The UDR resource, as `resources` names it.", refers=(Resource.resource,))
    zone = required(ZONE, "The zone into which it delivers.")
    mw = required(Number(MW, above=0), "The ICAP MW elected.").counts(
        "only where May's derating factor is worked out from resources"
    )


class Triggering(Row, table="triggering_resources", key=("capability_year",)):
    """The Triggering Resource of a Capability Year, and its notice of intent."""

    capability_year = required(CapabilityYear(), "The Capability Year.")
    resource = required(Name(), "The resource. It is left out of the resources of case 1B or 2A.")
    in_base_case = required(Flag(), "Whether the IRM study's final base case has it supplying ICAP.")
    trial_operation_date = optional(Day(), "When it completed Trial Operation. Needed with a notice.").counts(
        "only with a notice"
    )
    notice_date = optional(Day(), "When the ISO received its notice. Blank means that none has come.")
    first_month = optional(CalendarMonth(), "The first month that the notice names.")


class Price(
    Row,
    table="prices",
    key=("month", "area"),
    results_of=("auction",),
    counts=_IN_AREAS + ", and an LSE has load there",
):
    """Spot auction results: the result of `auction`."""

    month = required(MonthOrPeriod(), "The month; or a Capability Period, for its months with no row of their own.")
    area = required(AREA, "The area.")
    price = optional(
        CAPACITY_PRICE, "The clearing price. Needed for costs, and to price a load shift.", "spot price"
    ).counts("for the cost of an LSE's load there, in a month that has all its prices, or a load shift's payment")
    cleared_mw = optional(Number(MW), "The total of all LSEs' obligations there. Blank goes by `excess`.").counts(
        "only where an LSE has load"
    )
    excess = optional(
        Number(RATIO, above=-1, below=1),
        "The MW cleared above the requirement, as a ratio. With neither, an LSE owes its minimum requirement.",
    ).counts("only where an LSE has load")


class Certified(
    Row,
    table="certified",
    key=("month", "lse", "area"),
    adds=("ucap_mw",),
    counts="only in a month in which its LSE bears load",
):
    """The UCAP that each LSE has certified, by where it lies. An LSE with no row in a month gets no position."""

    month = required(CalendarMonth(), "The month.")
    lse = required(Name(), "The LSE.")
    area = required(AREA, "The smallest area that holds the capacity. It also counts in the areas around that one.")
    ucap_mw = required(Number(MW), "The UCAP certified.")


class LoadShift(
    Row, table="load_shifts", key=("date", "from_lse", "to_lse", "zone", "district"), adds=("load_mw", "rebate")
):
    """Customers that change LSE, leave their district, or are new to it."""

    date = required(Day(), "The effective date.", "effective date")
    from_lse = optional(Name(), "The losing LSE. Blank means that the customers are new to the district.")
    to_lse = optional(Name(), "The gaining LSE. Blank means that the customers left the district.")
    zone = required(ZONE, "Their Load Zone.")
    district = optional(Name(), "Their district, as `lse_loads` gives it.", refers=(LseLoad.district,))
    load_mw = required(Number(MW, above=0), "Their load at the NYCA peak.")
    next_auction_date = optional(
        Day(), "The date of the next Monthly Auction. Blank means that no payment is worked out."
    ).counts(_BETWEEN)
    rebate = optional(
        Number(USD), "The losing LSE's share of any MST 5.15 rebate on that load. Blank means none."
    ).counts(_BETWEEN)


TABLES = (
    Area,
    District,
    LseLoad,
    Resource,
    Export,
    UdrElection,
    Triggering,
    Price,
    Certified,
    LoadShift,
    HourlyLoad,
    Trade,
)
