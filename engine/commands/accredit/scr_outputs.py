"""The result tables of `accredit` about Special Case Resources and peak hours."""

import datetime as dt

from ...core.calendar import Month, Period
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, DATE, FLAG, MW, MWH, TEXT, USD, USD_PER_KW_MONTH


class ScrCapacity(Result, table="scrs", keys=2):
    """Each Special Case Resource's ACL, and what it may sell before any monthly changes."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    party: Shown[str] = shown(TEXT, "The Responsible Interface Party.")
    zone: Shown[str] = shown(TEXT, "The Load Zone.")
    acl_mw: Shown[Figure] = shown(MW, "Its ACL or Provisional ACL.")
    verified_acl_mw: Shown[Figure | None] = shown(
        MW, "Its Verified ACL, once the period's peak hours are known.", default=None
    )
    icap_mw: Shown[Figure | None] = shown(MW, "The upper limit of its ICAP.", default=None)
    ucap_mw: Shown[Figure | None] = shown(MW, "The UCAP that it may sell.", default=None)
    case: Shown[str | None] = shown(TEXT, "With CAFs for a Triggering Resource: 1A, 1B, 2A or 2B.", default=None)


class ScrMonthCapacity(Result, table="scr_months", keys=2):
    """Each enrolled month's Net ACL, limits and shortfall."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    month: Shown[Month] = shown(TEXT, "The month.")
    net_acl_mw: Shown[Figure] = shown(MW, "The ACL, plus any Incremental ACL, less any Change of Status.")
    monthly_acl_mw: Shown[Figure | None] = shown(MW, "The Monthly ACL that verifies an Incremental ACL.", default=None)
    icap_mw: Shown[Figure | None] = shown(MW, "The upper limit of its ICAP.", default=None)
    ucap_mw: Shown[Figure | None] = shown(MW, "The UCAP that it may sell.", default=None)
    shortfall_mw: Shown[Figure | None] = shown(
        MW, "The UCAP sold beyond what its Net or Verified ACL supports.", default=None
    )
    party: Shown[str] = shown(TEXT, "The Responsible Interface Party.")
    zone: Shown[str] = shown(TEXT, "The Load Zone.")
    case: Shown[str | None] = shown(TEXT, "With CAFs for a Triggering Resource: 1A, 1B, 2A or 2B.", default=None)


class Shortfall(Result, table="events", keys=4):
    """The SCRs' shortfalls, as rows that `sanctions` takes."""

    party: Shown[str] = shown(TEXT, "The Responsible Interface Party.")
    resource: Shown[str] = shown(TEXT, "The resource.")
    kind: Shown[str] = shown(TEXT, "Always `shortfall`.")
    date: Shown[dt.date] = shown(DATE, "The first of the month.")
    mw: Shown[Figure] = shown(MW, "The shortfall.")
    area: Shown[str] = shown(TEXT, "The area whose spot price applies.")
    spot_price: Shown[Figure | None] = shown(USD_PER_KW_MONTH, "As given.", default=None)


class LoadChange(Result, table="load_changes", keys=3):
    """Whether a RIP must report its SCR Changes of Load."""

    party: Shown[str] = shown(TEXT, "The Responsible Interface Party.")
    zone: Shown[str] = shown(TEXT, "The Load Zone.")
    month: Shown[Month] = shown(TEXT, "The month.")
    reduction_mw: Shown[Figure] = shown(MW, "Their total.")
    must_report: Shown[Figure] = shown(FLAG, "Whether that is 5 MW or more.")


class EnergyPayment(Result, table="energy_payments", keys=3):
    """What each SCR earns in each event and test."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    date: Shown[dt.date] = shown(DATE, "The day of the call.")
    first_hour: Shown[int] = shown(COUNT, "Its first hour.")
    party: Shown[str] = shown(TEXT, "The Responsible Interface Party.")
    kind: Shown[str] = shown(TEXT, "Event or test.")
    energy_mwh: Shown[Figure] = shown(MWH, "The reduction paid for.")
    lbmp_payment: Shown[Figure] = shown(USD, "That at the Real-Time LBMP.")
    guarantee: Shown[Figure] = shown(USD, "The Bid Production Cost Guarantee.")
    amount: Shown[Figure] = shown(USD, "Both together.")


class PeakHour(Result, table="peak_hours", keys=4):
    """The peak hours that were worked out from the hourly loads."""

    list: Shown[str] = shown(TEXT, "`period` or `month` for SCRs, or `host load`.")
    span: Shown[str] = shown(TEXT, "The time from which they are taken.")
    zone: Shown[str | None] = shown(TEXT, "The Load Zone.", default=None)
    rank: Shown[int] = shown(COUNT, "1 for the highest.")
    date: Shown[dt.date] = shown(DATE, "The day.")
    hour: Shown[int] = shown(COUNT, "The hour beginning.")
    nyca_load_mw: Shown[Figure] = shown(MW, "The NYCA load.")
