"""The result tables of `sanctions`."""

import datetime

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, DATE, DAYS, FLAG, MW, NUMBER, TEXT, USD, USD_PER_DAY, USD_PER_KW_MONTH


class _OfParty(Result):
    party: Shown[str] = shown(TEXT, "The party.")


class _OfResource(_OfParty):
    resource: Shown[str | None] = shown(TEXT, "The resource, if there is one.")


class _OfKind(Result):
    kind: Shown[str] = shown(TEXT, "The kind of charge.")


class _OfMonth(_OfResource):
    month: Shown[Month] = shown(TEXT, "The month.")


class _OfCharge(_OfResource):
    kind: Shown[str] = shown(TEXT, "The kind of charge.")
    date: Shown[datetime.date] = shown(
        DATE, "A late item's due date, an hourly charge's day, a month's 1st, or a Capability Year's 1 May."
    )
    item: Shown[str | None] = shown(TEXT, "The late item, if the events name it.")


class _Sums(Result):
    """Columns come in the reverse order of the bases, so this one is named first."""

    charges: Shown[int] = shown(COUNT, "The number of charges.")
    maximum: Shown[Figure] = shown(USD, "Their sum before any lower amounts that the ISO chose.")
    amount: Shown[Figure] = shown(USD, "Their sum.")


class ChargeRow(_OfCharge, table="charges", keys=5):
    """Each sanction and deficiency charge."""

    amount: Shown[Figure] = shown(USD, "What is due: the imposed amount if one was entered, else the maximum.")
    basis: Shown[str] = shown(
        TEXT, "`maximum` where the ISO may choose less, `fixed` where the tariff sets it, or `imposed`."
    )
    maximum: Shown[Figure | None] = shown(USD, "The most that the tariff allows, given only beside an imposed amount.")
    mw: Shown[Figure | None] = shown(MW, "The MW charged for: a day's worst shortfall, or a month's.")
    hour: Shown[int | None] = shown(COUNT, "That worst hour, as the hour beginning.")


class Total(_Sums, _OfParty, table="totals"):
    """The total for each party, including those that owe nothing."""


class KindTotal(_Sums, _OfKind, table="kind_totals"):
    """The total for each kind of charge."""


class ResourceTotal(_Sums, _OfResource, table="resource_totals", keys=2):
    """The total for each resource that has a charge."""

    days_short: Shown[int] = shown(COUNT, "The days that carry a bidding, CSR or curtailment sanction.")


class StatementLine(_OfParty, table="statements", keys=2, paged=True):
    """A statement for each party, printed on pages of its own."""

    line: Shown[int] = shown(COUNT, "The line's number.")
    description: Shown[str] = shown(TEXT, "What is charged, and for when.")
    amount: Shown[Figure | None] = shown(USD, "The charge; blank on the last line.", default=None)
    total_due: Shown[Figure | None] = shown(USD, "The party's total, on the last line.", default=None)


class Difference(_OfCharge, table="differences", keys=5):
    """Each billed amount against our figure."""

    amount: Shown[Figure] = shown(USD, "Our figure; zero where we find no charge.")
    billed_amount: Shown[Figure] = shown(USD, "The bill.")
    difference: Shown[Figure] = shown(USD, "The bill less our figure.")


class LateStep(_OfCharge, table="late_steps", keys=6):
    """The days and rate of each step of a late item's ladder."""

    step: Shown[int] = shown(COUNT, "1, or 2 for the higher rate.")
    from_day: Shown[Figure] = shown(DAYS, "The late day on which the step starts.")
    days: Shown[Figure] = shown(DAYS, "The days billed at it.")
    daily_rate: Shown[Figure] = shown(USD_PER_DAY, "Its daily maximum.")


class Outstanding(_OfCharge, table="outstanding", keys=5):
    """Items that have not come in, and what each further day costs."""

    days_late: Shown[Figure] = shown(DAYS, "Through `as_of`.")
    next_day_rate: Shown[Figure] = shown(USD_PER_DAY, "What the day after `as_of` costs.")
    top_rate: Shown[Figure] = shown(USD_PER_DAY, "What each day costs on the last step.")
    top_rate_from: Shown[Figure] = shown(DATE, "The first day of that step.")


class SupplyFailure(_OfMonth, table="supply_failures", keys=3):
    """Supply Failures, counted within each Award Period."""

    instance: Shown[Figure] = shown(COUNT, "Its number within the Award Period.")
    rights_ended: Shown[Figure] = shown(FLAG, "Whether the External CRIS Rights are ended.")


class FirmFuelMonth(_OfMonth, table="firm_fuel_months", keys=3):
    """The twelve months behind each Annual Firm Fuel Reconciliation Amount."""

    base_differential_mw: Shown[Figure] = shown(MW, "The Base Differential Amount.")
    spot_price: Shown[Figure] = shown(USD_PER_KW_MONTH, "The month's price.")
    incremental_revenue: Shown[Figure] = shown(USD, "The Incremental Firm Fuel Revenue.")
    sanction_multiplier: Shown[Figure | None] = shown(
        NUMBER, "The Firm Fuel Sanction Multiplier, in a Winter Performance Month."
    )
    adjustment_multiplier: Shown[Figure | None] = shown(NUMBER, "The Settlement Adjustment Multiplier, likewise.")
    average_multiplier: Shown[Figure] = shown(NUMBER, "The year's Average Multiplier.")
    amount: Shown[Figure] = shown(USD, "The Monthly Firm Fuel Reconciliation Amount.")


class Compliant(_OfCharge, table="compliant", keys=5):
    """What was checked and carries no charge. Hours are counted by resource and month."""

    rows_checked: Shown[int] = shown(COUNT, "The input rows checked.")
    rows_compliant: Shown[int] = shown(COUNT, "Those that carry no charge of this kind.")
    reason: Shown[str] = shown(TEXT, "Why.")


class AbsentHours(_OfMonth, table="absent_hours", keys=4):
    """Each resource and month with hours that could carry a sanction, but have no row."""

    kind: Shown[str] = shown(TEXT, "`bidding`, or `csr limit`.")
    hours_due: Shown[int] = shown(COUNT, "The hours in which a shortfall would be charged, through any `as_of`.")
    hours_given: Shown[int] = shown(COUNT, "Those that have a row.")
    hours_absent: Shown[int] = shown(COUNT, "Those that need one and have none.")
    charged: Shown[bool] = shown(FLAG, "Whether they were charged as not bid.")
    further_cost: Shown[Figure | None] = shown(
        USD, "For a full log: the most that they would add in daily sanctions, if nothing was offered in them."
    )


OUTPUTS = tuple(
    table.output
    for table in (
        *(ChargeRow, Total, KindTotal, StatementLine, Difference, LateStep, Outstanding),
        *(SupplyFailure, FirmFuelMonth, Compliant, ResourceTotal, AbsentHours),
    )
)
