"""The result tables of `requirements`."""

from ...core.results import Field, Output
from ...core.units import DATE, FLAG, MW, RATIO, TEXT, USD, YEAR
from ..shared.hourly_load import PEAKS

_PERIOD = Field("period", TEXT, "The Capability Period.")
_MONTH = Field("month", TEXT, "The month.")
_AREA = Field("area", TEXT, "NYCA, G-J, NYC or LI.")
_CASE = Field("case", TEXT, "With a Triggering Resource: 1A, 1B, 2A or 2B.")
_LSE = Field("lse", TEXT, "The LSE.")
_ICAP = Field("icap_mw", MW, "The Minimum Installed Capacity Requirement.")
_UCAP = Field("ucap_mw", MW, "The Minimum Unforced Capacity Requirement.")
_YEAR = Field("capability_year", YEAR, "The Capability Year, by the year in which it starts.")

REQUIREMENTS = Output(
    "requirements",
    "Each area's requirement in each Capability Period.",
    3,
    (
        _PERIOD,
        _AREA,
        _CASE,
        Field("peak_mw", MW, "The forecast peak."),
        _ICAP,
        Field("exchange_mw", MW, "The Locality Exchange MW, taken off before the translation."),
        Field("derating_factor", RATIO, "One minus the translation ratio."),
        _UCAP,
    ),
)
LSE_REQUIREMENTS = Output(
    "lse_requirements",
    "Each LSE's share of each requirement, before any load shifts.",
    4,
    (
        _PERIOD,
        _LSE,
        _AREA,
        _CASE,
        Field("load_mw", MW, "Its load in the area."),
        Field("share", RATIO, "Its share."),
        _ICAP,
        _UCAP,
    ),
)
MONTHLY_REQUIREMENTS = Output(
    "monthly_requirements",
    "The requirement that governs each month, which `auction` takes.",
    2,
    (_MONTH, _AREA, _CASE, _ICAP, _UCAP),
)
OBLIGATIONS = Output(
    "obligations",
    "Each LSE's monthly share after load shifts, its obligation, and its position.",
    3,
    (
        _MONTH,
        _LSE,
        _AREA,
        Field("share", RATIO, "Its share."),
        Field("requirement_mw", MW, "That share of the Minimum Unforced Capacity Requirement."),
        Field("obligation_mw", MW, "That share of what the spot auction cleared."),
        Field("certified_mw", MW, "What it has certified inside the area."),
        Field("position_mw", MW, "Certified less the obligation, or less the requirement until that is known."),
    ),
)
SHIFT_PAYMENTS = Output(
    "shift_payments",
    "What a gaining LSE pays the losing one.",
    5,
    (
        Field("date", DATE, "The day of the shift."),
        Field("from_lse", TEXT, "The losing LSE, which is paid."),
        Field("to_lse", TEXT, "The gaining LSE, which pays."),
        Field("zone", TEXT, "The zone."),
        Field("district", TEXT, "The district."),
        Field("paid_through", DATE, "The last day paid for."),
        Field("monthly_cost", USD, "What the load's obligation costs for a whole month."),
        Field("amount", USD, "The payment, after any rebate."),
    ),
)
DEPARTURES = Output(
    "departures",
    "The UCAP that an LSE is free to sell from the day on which a customer leaves its district.",
    5,
    (
        Field("date", DATE, "The day of the departure."),
        _LSE,
        Field("zone", TEXT, "The zone."),
        Field("district", TEXT, "The district."),
        _AREA,
        Field(
            "relieved_mw", MW, "The load's part of that month's obligation, or of the requirement until it is known."
        ),
    ),
)
DISTRICTS = Output(
    "district_forecasts",
    "Each district's load forecast.",
    3,
    (
        Field("district", TEXT, "The district."),
        Field("zone", TEXT, "The zone, if given."),
        _YEAR,
        Field("forecast_mw", MW, "The forecast."),
    ),
)
TRIGGERING = Output(
    "triggering",
    "Each Triggering Resource's notice against its deadline.",
    1,
    (
        _YEAR,
        Field("resource", TEXT, "The resource."),
        Field("first_month", TEXT, "The month that its notice names."),
        Field("deadline", DATE, "The last day for that notice."),
        Field("notice_valid", FLAG, "Whether it came after Trial Operation and in time."),
        Field("changes_case", FLAG, "Whether the case with the resource applies from that month."),
        Field("iso_notice_by", DATE, "The day by which the ISO must say so."),
    ),
)
CASES = Output(
    "cases",
    "The case that governs each month of a year with a Triggering Resource.",
    1,
    (_MONTH, _CASE, Field("notice_deadline", DATE, "The last day for a notice that names this month.")),
)
LSES = Output(
    "lses",
    "The LSEs' ICAP requirements, as `allocate` takes them.",
    1,
    (
        _LSE,
        Field("statewide_icap_mw", MW, "Its share of the NYCA requirement."),
        Field("gj_icap_mw", MW, "Of the G-J Locality's."),
        Field("nyc_icap_mw", MW, "Of New York City's."),
        Field("li_icap_mw", MW, "Of Long Island's."),
        _PERIOD,
    ),
)

OUTPUTS = (
    REQUIREMENTS,
    LSE_REQUIREMENTS,
    MONTHLY_REQUIREMENTS,
    OBLIGATIONS,
    SHIFT_PAYMENTS,
    DEPARTURES,
    DISTRICTS,
    TRIGGERING,
    CASES,
    LSES,
    PEAKS,
)
