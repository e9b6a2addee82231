"""The result tables of `accredit`. Those about Special Case Resources are in `scr_outputs`."""

import datetime as dt

from ...core.calendar import Month, Period
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, DATE, FLAG, HOURS, MW, RATIO, TEXT, USD_PER_KW_MONTH


class Accreditation(Result, table="resources", keys=3):
    """What each resource and Aggregation may sell, as `requirements` and `auction` take it."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    case: Shown[str | None] = shown(TEXT, "With CAFs for a Triggering Resource: 1A, 1B, 2A or 2B.", default=None)
    zone: Shown[str] = shown(TEXT, "The Load Zone; `external` for an import, over EDRs too.")
    eligible: Shown[Figure | None] = shown(FLAG, "Whether it may be a supplier.", default=None)
    dmnc_mw: Shown[Figure | None] = shown(MW, "Its DMNC; a BTM:NG Resource's DMGC.", default=None)
    cris_mw: Shown[Figure | None] = shown(MW, "Its CRIS.", default=None)
    icap_mw: Shown[Figure | None] = shown(MW, "Its ICAP; a BTM:NG Resource's Net-ICAP.", default=None)
    caf: Shown[Figure | None] = shown(RATIO, "Its CAF; before May 2024, its Duration Adjustment Factor.", default=None)
    adjusted_icap_mw: Shown[Figure | None] = shown(MW, "Its Adjusted ICAP.", default=None)
    derating_factor: Shown[Figure | None] = shown(RATIO, "Its derating factor.", default=None)
    ucap_mw: Shown[Figure | None] = shown(MW, "The UCAP that it may sell.", default=None)
    ucap_without_firm_mw: Shown[Figure | None] = shown(
        MW, "With a firm fuel election: its UCAP without it, as `sanctions` needs.", default=None
    )
    retirement_date: Shown[dt.date | None] = shown(DATE, "As given, on any of its rows.", default=None)
    party: Shown[str | None] = shown(TEXT, "Its supplier, if given.", default=None)
    in_service_date: Shown[dt.date | None] = shown(DATE, "As given, on any of its rows.", default=None)
    first_month: Shown[Month | None] = shown(
        TEXT, "If it enters service in the period, the first month that it may sell.", default=None
    )
    last_month: Shown[Month | None] = shown(TEXT, "If it retires in the period, the last.", default=None)

    def sells_in(self, month: Month) -> bool:
        return (self.first_month or self.period.months[0]) <= month <= (self.last_month or self.period.months[-1])


class ToSell(Result, table="to_sell", keys=3):
    """The UCAP that each party may sell, with its imports and SCRs. Resources with no party share one row."""

    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    party: Shown[str | None] = shown(TEXT, "The supplier or Responsible Interface Party.")
    case: Shown[str | None] = shown(TEXT, "With CAFs for a Triggering Resource: 1A, 1B, 2A or 2B.")
    resources: Shown[int] = shown(COUNT, "How many.")
    ucap_mw: Shown[Figure | None] = shown(
        MW, "Their UCAP, in the month that has most. Blank if that of any is not known."
    )
    every_month_mw: Shown[Figure | None] = shown(
        MW, "In the month that has least: what may be sold as a six-month strip. SCRs count as enrolled in all."
    )


class AreaTotal(Result, table="totals", keys=3):
    """The sums of the resources given in each area. Imports and SCRs are not in them."""

    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    area: Shown[str] = shown(TEXT, "NYCA, G-J, NYC or LI.")
    case: Shown[str | None] = shown(TEXT, "With CAFs for a Triggering Resource: 1A, 1B, 2A or 2B.", default=None)
    resources: Shown[int] = shown(COUNT, "How many.")
    dmnc_mw: Shown[Figure | None] = shown(MW, "Its DMNC; a BTM:NG Resource's DMGC.", default=None)
    cris_mw: Shown[Figure | None] = shown(MW, "Its CRIS.", default=None)
    icap_mw: Shown[Figure | None] = shown(MW, "Its ICAP; a BTM:NG Resource's Net-ICAP.", default=None)
    adjusted_icap_mw: Shown[Figure | None] = shown(MW, "Its Adjusted ICAP.", default=None)
    ucap_mw: Shown[Figure | None] = shown(MW, "The UCAP that it may sell.", default=None)


class Eford(Result, table="efords", keys=2):
    """Each EFORd that was worked out from operating data."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    service_hours: Shown[Figure] = shown(HOURS, "SH.")
    forced_outage_hours: Shown[Figure] = shown(HOURS, "FOH, without excepted outages and with missing months.")
    forced_derated_hours: Shown[Figure] = shown(HOURS, "EFDH.")
    full_factor: Shown[Figure | None] = shown(
        RATIO, "f, unless each like period has its own: see the working.", default=None
    )
    partial_factor: Shown[Figure | None] = shown(RATIO, "fp, likewise.", default=None)
    eford: Shown[Figure] = shown(RATIO, "The Equivalent Demand Forced Outage Rate.")


class NetCapacity(Result, table="btm", keys=2):
    """The steps to each BTM:NG Resource's Net-ICAP and Net-UCAP."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    host_load_mw: Shown[Figure] = shown(MW, "The Average Coincident Host Load.")
    adjusted_host_load_mw: Shown[Figure] = shown(MW, "With the reserve margin.")
    adjusted_dmgc_mw: Shown[Figure] = shown(MW, "The Adjusted DMGC.")
    net_icap_mw: Shown[Figure] = shown(MW, "Net-ICAP.")
    net_ucap_mw: Shown[Figure] = shown(MW, "Net-UCAP.")


class Declaration(Result, table="ders", keys=3):
    """What may be declared for each resource in an Aggregation, and its place in the stack."""

    aggregation: Shown[str] = shown(TEXT, "The Aggregation.")
    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    der: Shown[str] = shown(TEXT, "The resource.")
    declared_mw: Shown[Figure] = shown(MW, "The ICAP that may be declared.")
    first_hour: Shown[int | None] = shown(
        COUNT, "In a stack: the hour of the run, from 1, in which it starts.", default=None
    )
    hours: Shown[int | None] = shown(COUNT, "The hours for which it runs.", default=None)


class QuebecAward(Result, table="quebec_awards", keys=2):
    """The External CRIS Rights that each conversion request gets."""

    entity: Shown[str] = shown(TEXT, "The entity.")
    request: Shown[str | None] = shown(TEXT, "The request.", default=None)
    summer_mw: Shown[Figure] = shown(MW, "For the Summer Capability Period.")
    winter_mw: Shown[Figure | None] = shown(MW, "For its Specified Winter Months.", default=None)


class OfferCap(Result, table="offer_caps", keys=2):
    """The offer cap on External CRIS under a Non-Contract Commitment."""

    month: Shown[Month] = shown(TEXT, "The month.")
    resource: Shown[str] = shown(TEXT, "The resource.")
    offer_cap: Shown[Figure] = shown(USD_PER_KW_MONTH, "The highest price at which it may be offered.")


class MunicipalExcess(Result, table="municipal_excess", keys=2):
    """What each municipal utility may offer from its own generation."""

    utility: Shown[str] = shown(TEXT, "The utility.")
    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    net_requirement_mw: Shown[Figure] = shown(MW, "The part of its requirement that NYPA does not meet.")
    excess_mw: Shown[Figure] = shown(MW, "The UCAP that it may offer.")
