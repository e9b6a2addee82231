"""The result tables of `accredit`."""

from ...core.results import Field, Output
from ...core.units import COUNT, DATE, FLAG, HOURS, MW, MWH, RATIO, TEXT, USD, USD_PER_KW_MONTH
from ..shared.hourly_load import PEAKS

_RESOURCE = Field("resource", TEXT, "The resource.")
_PERIOD = Field("period", TEXT, "The Capability Period.")
_MONTH = Field("month", TEXT, "The month.")
_ZONE = Field("zone", TEXT, "The Load Zone.")
_PARTY = Field("party", TEXT, "The Responsible Interface Party.")
_CASE = Field("case", TEXT, "With CAFs for a Triggering Resource: 1A, 1B, 2A or 2B.")
_RATINGS = (Field("dmnc_mw", MW, "Its DMNC; a BTM:NG Resource's DMGC."), Field("cris_mw", MW, "Its CRIS."))
_ICAP = Field("icap_mw", MW, "Its ICAP; a BTM:NG Resource's Net-ICAP.")
_ADJUSTED = Field("adjusted_icap_mw", MW, "Its Adjusted ICAP.")
_UCAP = Field("ucap_mw", MW, "The UCAP that it may sell.")

RESOURCES = Output(
    "resources",
    "What each resource and Aggregation may sell, as `requirements` and `auction` take it.",
    3,
    (
        _RESOURCE,
        _PERIOD,
        _CASE,
        _ZONE,
        Field("eligible", FLAG, "Whether it may be a supplier."),
        *_RATINGS,
        _ICAP,
        Field("caf", RATIO, "Its CAF; before May 2024, its Duration Adjustment Factor."),
        _ADJUSTED,
        Field("derating_factor", RATIO, "Its derating factor."),
        _UCAP,
        Field("ucap_without_firm_mw", MW, "With a firm fuel election: its UCAP without it, as `sanctions` needs."),
        Field("retirement_date", DATE, "As given."),
    ),
)
TOTALS = Output(
    "totals",
    "The sums for each area. Imports and SCRs are not in them.",
    3,
    (
        _PERIOD,
        Field("area", TEXT, "NYCA, G-J, NYC or LI."),
        _CASE,
        Field("resources", COUNT, "How many."),
        *_RATINGS,
        _ICAP,
        _ADJUSTED,
        _UCAP,
    ),
)
EFORDS = Output(
    "efords",
    "Each EFORd that was worked out from operating data.",
    2,
    (
        _RESOURCE,
        _PERIOD,
        Field("service_hours", HOURS, "SH."),
        Field("forced_outage_hours", HOURS, "FOH, without excepted outages and with missing months."),
        Field("forced_derated_hours", HOURS, "EFDH."),
        Field("full_factor", RATIO, "f."),
        Field("partial_factor", RATIO, "fp."),
        Field("eford", RATIO, "The Equivalent Demand Forced Outage Rate."),
    ),
)
BTM = Output(
    "btm",
    "The steps to each BTM:NG Resource's Net-ICAP and Net-UCAP.",
    2,
    (
        _RESOURCE,
        _PERIOD,
        Field("host_load_mw", MW, "The Average Coincident Host Load."),
        Field("adjusted_host_load_mw", MW, "With the reserve margin."),
        Field("adjusted_dmgc_mw", MW, "The Adjusted DMGC."),
        Field("net_icap_mw", MW, "Net-ICAP."),
        Field("net_ucap_mw", MW, "Net-UCAP."),
    ),
)
DERS = Output(
    "ders",
    "What may be declared for each resource in an Aggregation, and its place in the stack.",
    3,
    (
        Field("aggregation", TEXT, "The Aggregation."),
        _PERIOD,
        Field("der", TEXT, "The resource."),
        Field("declared_mw", MW, "The ICAP that may be declared."),
        Field("first_hour", COUNT, "In a stack: the hour of the run, from 1, in which it starts."),
        Field("hours", COUNT, "The hours for which it runs."),
    ),
)
SCRS = Output(
    "scrs",
    "Each Special Case Resource's ACL, and what it may sell before any monthly changes.",
    2,
    (
        _RESOURCE,
        _PERIOD,
        _PARTY,
        _ZONE,
        Field("acl_mw", MW, "Its ACL or Provisional ACL."),
        Field("verified_acl_mw", MW, "Its Verified ACL, once the period's peak hours are known."),
        Field("icap_mw", MW, "The upper limit of its ICAP."),
        _UCAP,
    ),
)
SCR_MONTHS = Output(
    "scr_months",
    "Each enrolled month's Net ACL, limits and shortfall.",
    2,
    (
        _RESOURCE,
        _MONTH,
        Field("net_acl_mw", MW, "The ACL, plus any Incremental ACL, less any Change of Status."),
        Field("monthly_acl_mw", MW, "The Monthly ACL that verifies an Incremental ACL."),
        Field("icap_mw", MW, "The upper limit of its ICAP."),
        _UCAP,
        Field("shortfall_mw", MW, "The UCAP sold beyond what its Net or Verified ACL supports."),
    ),
)
EVENTS = Output(
    "events",
    "The SCRs' shortfalls, as rows that `sanctions` takes.",
    4,
    (
        _PARTY,
        _RESOURCE,
        Field("kind", TEXT, "Always `shortfall`."),
        Field("date", DATE, "The first of the month."),
        Field("mw", MW, "The shortfall."),
        Field("area", TEXT, "The area whose spot price applies."),
        Field("spot_price", USD_PER_KW_MONTH, "As given."),
    ),
)
LOAD_CHANGES = Output(
    "load_changes",
    "Whether a RIP must report its SCR Changes of Load.",
    3,
    (
        _PARTY,
        _ZONE,
        _MONTH,
        Field("reduction_mw", MW, "Their total."),
        Field("must_report", FLAG, "Whether that is 5 MW or more."),
    ),
)
ENERGY_PAYMENTS = Output(
    "energy_payments",
    "What each SCR earns in each event and test.",
    3,
    (
        _RESOURCE,
        Field("date", DATE, "The day of the call."),
        Field("first_hour", COUNT, "Its first hour."),
        _PARTY,
        Field("kind", TEXT, "Event or test."),
        Field("energy_mwh", MWH, "The reduction paid for."),
        Field("lbmp_payment", USD, "That at the Real-Time LBMP."),
        Field("guarantee", USD, "The Bid Production Cost Guarantee."),
        Field("amount", USD, "Both together."),
    ),
)
PEAK_HOURS = Output(
    "peak_hours",
    "The peak hours that were worked out from the hourly loads.",
    4,
    (
        Field("list", TEXT, "`period` or `month` for SCRs, or `host load`."),
        Field("span", TEXT, "The time from which they are taken."),
        _ZONE,
        Field("rank", COUNT, "1 for the highest."),
        Field("date", DATE, "The day."),
        Field("hour", COUNT, "The hour beginning."),
        Field("nyca_load_mw", MW, "The NYCA load."),
    ),
)
QUEBEC = Output(
    "quebec_awards",
    "The External CRIS Rights that each conversion request gets.",
    2,
    (
        Field("entity", TEXT, "The entity."),
        Field("request", TEXT, "The request."),
        Field("summer_mw", MW, "For the Summer Capability Period."),
        Field("winter_mw", MW, "For its Specified Winter Months."),
    ),
)
OFFER_CAPS = Output(
    "offer_caps",
    "The offer cap on External CRIS under a Non-Contract Commitment.",
    2,
    (_MONTH, _RESOURCE, Field("offer_cap", USD_PER_KW_MONTH, "The highest price at which it may be offered.")),
)
MUNICIPAL = Output(
    "municipal_excess",
    "What each municipal utility may offer from its own generation.",
    2,
    (
        Field("utility", TEXT, "The utility."),
        _PERIOD,
        Field("net_requirement_mw", MW, "The part of its requirement that NYPA does not meet."),
        Field("excess_mw", MW, "The UCAP that it may offer."),
    ),
)

OUTPUTS = (
    RESOURCES,
    TOTALS,
    EFORDS,
    BTM,
    DERS,
    SCRS,
    SCR_MONTHS,
    EVENTS,
    LOAD_CHANGES,
    ENERGY_PAYMENTS,
    PEAK_HOURS,
    PEAKS,
    QUEBEC,
    OFFER_CAPS,
    MUNICIPAL,
)
