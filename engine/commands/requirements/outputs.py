"""The result tables of `requirements`."""

import datetime as dt

from ...core.calendar import Month, Period
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import DATE, FLAG, MW, RATIO, TEXT, USD, YEAR
from ..settlement.lse_costs import LseCost
from ..shared.hourly_load import Peak

CLEARED, EXCESS, MINIMUM = "cleared MW", "excess", "minimum requirement"


class Requirement(Result, table="requirements", keys=3):
    """Each area's requirement in each Capability Period."""

    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    area: Shown[str] = shown(TEXT, "NYCA, G-J, NYC or LI.")
    case: Shown[str | None] = shown(TEXT, "With a Triggering Resource: 1A, 1B, 2A or 2B.", default=None)
    peak_mw: Shown[Figure] = shown(MW, "The forecast peak.")
    icap_mw: Shown[Figure] = shown(MW, "The Minimum Installed Capacity Requirement.")
    exchange_mw: Shown[Figure | None] = shown(
        MW, "The Locality Exchange MW, taken off before the translation.", default=None
    )
    derating_factor: Shown[Figure] = shown(RATIO, "One minus the translation ratio.")
    ucap_mw: Shown[Figure] = shown(MW, "The Minimum Unforced Capacity Requirement.")


class LseRequirement(Result, table="lse_requirements", keys=4):
    """Each LSE's share of each requirement, before that Capability Year's load shifts."""

    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    lse: Shown[str] = shown(TEXT, "The LSE.")
    area: Shown[str] = shown(TEXT, "NYCA, G-J, NYC or LI.")
    case: Shown[str | None] = shown(TEXT, "With a Triggering Resource: 1A, 1B, 2A or 2B.", default=None)
    load_mw: Shown[Figure] = shown(MW, "Its load in the area.")
    share: Shown[Figure] = shown(RATIO, "Its share.")
    icap_mw: Shown[Figure] = shown(MW, "The Minimum Installed Capacity Requirement.")
    ucap_mw: Shown[Figure] = shown(MW, "The Minimum Unforced Capacity Requirement.")


class MonthlyRequirement(Result, table="monthly_requirements", keys=2):
    """The requirement that governs each month, which `auction` takes."""

    month: Shown[Month] = shown(TEXT, "The month.")
    area: Shown[str] = shown(TEXT, "NYCA, G-J, NYC or LI.")
    case: Shown[str | None] = shown(TEXT, "With a Triggering Resource: 1A, 1B, 2A or 2B.", default=None)
    icap_mw: Shown[Figure] = shown(MW, "The Minimum Installed Capacity Requirement.")
    ucap_mw: Shown[Figure] = shown(MW, "The Minimum Unforced Capacity Requirement.")


class Obligation(Result, table="obligations", keys=3):
    """Each LSE's monthly share after load shifts, its obligation, and its position."""

    month: Shown[Month] = shown(TEXT, "The month.")
    lse: Shown[str] = shown(TEXT, "The LSE.")
    area: Shown[str] = shown(TEXT, "NYCA, G-J, NYC or LI.")
    share: Shown[Figure] = shown(RATIO, "Its share.")
    requirement_mw: Shown[Figure] = shown(MW, "That share of the Minimum Unforced Capacity Requirement.")
    obligation_mw: Shown[Figure | None] = shown(MW, "That share of what the spot auction cleared.", default=None)
    certified_mw: Shown[Figure | None] = shown(MW, "What it has certified inside the area.", default=None)
    position_mw: Shown[Figure | None] = shown(
        MW, "Certified less the obligation, or less the requirement until that is known.", default=None
    )
    owed_mw: Shown[Figure] = shown(MW, "The UCAP to buy: the obligation, or the requirement until that is known.")
    basis: Shown[str] = shown(TEXT, f"What that rests on: `{CLEARED}`, `{EXCESS}` or `{MINIMUM}`.")
    case: Shown[str | None] = shown(TEXT, "With a Triggering Resource, the case that governs the month.", default=None)
    load_mw: Shown[Figure] = shown(MW, "Its load in the area, after load shifts.")


class ToBuy(Result, table="to_buy", keys=2):
    """The UCAP that each LSE must buy in an average month of each period."""

    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    lse: Shown[str] = shown(TEXT, "The LSE.")
    nyca_mw: Shown[Figure | None] = shown(MW, "In all.")
    gj_mw: Shown[Figure | None] = shown(MW, "The part that must lie in the G-J Locality.")
    nyc_mw: Shown[Figure | None] = shown(MW, "The part of that which must lie in New York City.")
    li_mw: Shown[Figure | None] = shown(MW, "The part that must lie on Long Island.")


class ShiftPayment(Result, table="shift_payments", keys=5):
    """What a gaining LSE pays the losing one."""

    date: Shown[dt.date] = shown(DATE, "The day of the shift.")
    from_lse: Shown[str] = shown(TEXT, "The losing LSE, which is paid.")
    to_lse: Shown[str] = shown(TEXT, "The gaining LSE, which pays.")
    zone: Shown[str] = shown(TEXT, "The zone.")
    district: Shown[str | None] = shown(TEXT, "The district.", default=None)
    paid_through: Shown[dt.date] = shown(DATE, "The last day paid for.")
    monthly_cost: Shown[Figure] = shown(USD, "What the load's obligation costs for a whole month.")
    amount: Shown[Figure] = shown(USD, "The payment, after any rebate.")


class Departure(Result, table="departures", keys=5):
    """The UCAP that an LSE is free to sell from the day on which a customer leaves its district."""

    date: Shown[dt.date] = shown(DATE, "The day of the departure.")
    lse: Shown[str] = shown(TEXT, "The LSE.")
    zone: Shown[str] = shown(TEXT, "The zone.")
    district: Shown[str | None] = shown(TEXT, "The district.", default=None)
    area: Shown[str] = shown(TEXT, "NYCA, G-J, NYC or LI.")
    relieved_mw: Shown[Figure] = shown(
        MW, "The load's part of that month's obligation, or of the requirement until it is known."
    )


class DistrictForecast(Result, table="district_forecasts", keys=3):
    """Each district's load forecast."""

    district: Shown[str] = shown(TEXT, "The district.")
    zone: Shown[str | None] = shown(TEXT, "The zone, if given.", default=None)
    capability_year: Shown[int | None] = shown(
        YEAR, "The Capability Year, by the year in which it starts.", default=None
    )
    forecast_mw: Shown[Figure] = shown(MW, "The forecast.")


class Notice(Result, table="triggering", keys=1):
    """Each Triggering Resource's notice against its deadline."""

    capability_year: Shown[int] = shown(YEAR, "The Capability Year, by the year in which it starts.")
    resource: Shown[str] = shown(TEXT, "The resource.")
    first_month: Shown[Month | None] = shown(TEXT, "The month that its notice names.", default=None)
    deadline: Shown[Figure | None] = shown(DATE, "The last day for that notice.", default=None)
    notice_valid: Shown[Figure | None] = shown(FLAG, "Whether it came after Trial Operation and in time.", default=None)
    changes_case: Shown[Figure | None] = shown(
        FLAG, "Whether the case with the resource applies from that month.", default=None
    )
    iso_notice_by: Shown[Figure | None] = shown(DATE, "The day by which the ISO must say so.", default=None)


class GoverningCase(Result, table="cases", keys=1):
    """The case that governs each month of a year with a Triggering Resource."""

    month: Shown[Month] = shown(TEXT, "The month.")
    case: Shown[str] = shown(TEXT, "With a Triggering Resource: 1A, 1B, 2A or 2B.")
    notice_deadline: Shown[Figure] = shown(DATE, "The last day for a notice that names this month.")


class Lse(Result, table="lses", keys=1):
    """The LSEs' ICAP requirements, as `allocate` takes them."""

    lse: Shown[str] = shown(TEXT, "The LSE.")
    statewide_icap_mw: Shown[Figure] = shown(MW, "Its share of the NYCA requirement.")
    gj_icap_mw: Shown[Figure | None] = shown(MW, "Of the G-J Locality's.", default=None)
    nyc_icap_mw: Shown[Figure | None] = shown(MW, "Of New York City's.", default=None)
    li_icap_mw: Shown[Figure | None] = shown(MW, "Of Long Island's.", default=None)
    period: Shown[Period] = shown(TEXT, "The Capability Period.")


_TABLES = (
    Requirement,
    LseRequirement,
    MonthlyRequirement,
    Obligation,
    ToBuy,
    ShiftPayment,
    Departure,
    DistrictForecast,
    Notice,
    GoverningCase,
    Lse,
    Peak,
    LseCost,
)
OUTPUTS = tuple(table.output for table in _TABLES)
