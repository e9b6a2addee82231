"""The result tables of `sanctions`."""

from ...core.results import Field, Output
from ...core.units import COUNT, DATE, DAYS, FLAG, MW, NUMBER, TEXT, USD, USD_PER_DAY, USD_PER_KW_MONTH

_PARTY = Field("party", TEXT, "The party.")
_RESOURCE = Field("resource", TEXT, "The resource, if there is one.")
_KIND = Field("kind", TEXT, "The kind of charge.")
_MONTH = Field("month", TEXT, "The month.")
_KEY = (
    _PARTY,
    _RESOURCE,
    _KIND,
    Field("date", DATE, "A late item's due date, an hourly charge's day, a month's 1st, or a Capability Year's 1 May."),
    Field("item", TEXT, "The late item, if the events name it."),
)
_TOTALS = (
    Field("charges", COUNT, "The number of charges."),
    Field("maximum", USD, "Their sum before any lower amounts that the ISO chose."),
    Field("amount", USD, "Their sum."),
)

CHARGES = Output(
    "charges",
    "Each sanction and deficiency charge.",
    5,
    (
        *_KEY,
        Field("amount", USD, "What is due: the imposed amount if one was entered, else the maximum."),
        Field(
            "basis", TEXT, "`maximum` where the ISO may choose less, `fixed` where the tariff sets it, or `imposed`."
        ),
        Field("maximum", USD, "The most that the tariff allows, given only beside an imposed amount."),
        Field("mw", MW, "The MW charged for: a day's worst shortfall, or a month's."),
        Field("hour", COUNT, "That worst hour."),
    ),
)
TOTALS = Output("totals", "The total for each party, including those that owe nothing.", 1, (_PARTY, *_TOTALS))
KIND_TOTALS = Output("kind_totals", "The total for each kind of charge.", 1, (_KIND, *_TOTALS))
STATEMENTS = Output(
    "statements",
    "A statement for each party, printed on pages of its own.",
    2,
    (
        _PARTY,
        Field("line", COUNT, "The line's number."),
        Field("description", TEXT, "What is charged, and for when."),
        Field("amount", USD, "The charge; blank on the last line."),
        Field("total_due", USD, "The party's total, on the last line."),
    ),
    paged=True,
)
DIFFERENCES = Output(
    "differences",
    "Each billed amount against our figure.",
    5,
    (
        *_KEY,
        Field("amount", USD, "Our figure; zero where we find no charge."),
        Field("billed_amount", USD, "The bill."),
        Field("difference", USD, "The bill less our figure."),
    ),
)
LATE_STEPS = Output(
    "late_steps",
    "The days and rate of each step of a late item's ladder.",
    6,
    (
        *_KEY,
        Field("step", COUNT, "1, or 2 for the higher rate."),
        Field("from_day", DAYS, "The late day on which the step starts."),
        Field("days", DAYS, "The days billed at it."),
        Field("daily_rate", USD_PER_DAY, "Its daily maximum."),
    ),
)
OUTSTANDING = Output(
    "outstanding",
    "Items that have not come in, and what each further day costs.",
    5,
    (
        *_KEY,
        Field("days_late", DAYS, "Through `as_of`."),
        Field("next_day_rate", USD_PER_DAY, "What the day after `as_of` costs."),
        Field("top_rate", USD_PER_DAY, "What each day costs on the last step."),
        Field("top_rate_from", DATE, "The first day of that step."),
    ),
)
SUPPLY_FAILURES = Output(
    "supply_failures",
    "Supply Failures, counted within each Award Period.",
    3,
    (
        _PARTY,
        _RESOURCE,
        _MONTH,
        Field("instance", COUNT, "Its number within the Award Period."),
        Field("rights_ended", FLAG, "Whether the External CRIS Rights are ended."),
    ),
)
FIRM_FUEL_MONTHS = Output(
    "firm_fuel_months",
    "The twelve months behind each Annual Firm Fuel Reconciliation Amount.",
    3,
    (
        _PARTY,
        _RESOURCE,
        _MONTH,
        Field("base_differential_mw", MW, "The Base Differential Amount."),
        Field("spot_price", USD_PER_KW_MONTH, "The month's price."),
        Field("incremental_revenue", USD, "The Incremental Firm Fuel Revenue."),
        Field("sanction_multiplier", NUMBER, "The Firm Fuel Sanction Multiplier, in a Winter Performance Month."),
        Field("adjustment_multiplier", NUMBER, "The Settlement Adjustment Multiplier, likewise."),
        Field("average_multiplier", NUMBER, "The year's Average Multiplier."),
        Field("amount", USD, "The Monthly Firm Fuel Reconciliation Amount."),
    ),
)
COMPLIANT = Output(
    "compliant",
    "What was checked and carries no charge. Hours are counted by resource and month.",
    5,
    (
        *_KEY,
        Field("rows_checked", COUNT, "The input rows checked."),
        Field("rows_compliant", COUNT, "Those that carry no charge of this kind."),
        Field("reason", TEXT, "Why."),
    ),
)

OUTPUTS = (
    CHARGES,
    TOTALS,
    KIND_TOTALS,
    STATEMENTS,
    DIFFERENCES,
    LATE_STEPS,
    OUTSTANDING,
    SUPPLY_FAILURES,
    FIRM_FUEL_MONTHS,
    COMPLIANT,
)
