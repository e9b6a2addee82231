"""The input tables of `accredit` about Special Case Resources, meters and peak hours."""

from ...core.units import MW, USD_PER_MWH
from ...tables.hours import TIME_ZONE
from ...tables.kinds import CASE, FACTOR, ZONE, CalendarMonth, CapabilityPeriod, Choice, Day, Hour, Name, Number
from ...tables.rows import Row, optional, required
from ..shared.prices import CAPACITY_PRICE

EVENT, TEST, EDRP = "event", "test", "edrp"
PERIOD_LIST, MONTH_LIST, HOST_LIST = "period", "month", "host load"


class Scr(Row, table="scrs", key=("resource", "period")):
    """Special Case Resources, in each Capability Period in which they are enrolled."""

    resource = required(Name(), "The SCR.", "scr")
    party = required(Name(), "Its Responsible Interface Party.", "rip")
    zone = required(ZONE, "Its Load Zone.")
    period = required(CapabilityPeriod(), "The Capability Period.")
    acl_mw = optional(Number(MW), "Its Average Coincident Load. Blank is worked out from `meter`.")
    committed_load_mw = optional(
        Number(MW), "The load that it commits to stay below when called. Blank gives no ICAP or UCAP."
    )
    performance_factor = optional(FACTOR, "Its performance factor. Needed with the committed load.")
    caf = optional(
        FACTOR,
        "Its CAF, or Duration Adjustment Factor. Blank goes by the class `scr` in `cafs`, or by four hours' duration.",
    ).counts("only with a committed load")
    provisional_acl_mw = optional(Number(MW), "The RIP's forecast, if it is enrolled with a Provisional ACL.")
    provisional_since = optional(
        CapabilityPeriod(), "The period in which this RIP first enrolled it. Blank means this one."
    ).as_check()
    meter_installed = optional(Day(), "For a Provisional ACL: peak hours before this day need no meter data.").counts(
        "only to verify a Provisional ACL"
    )
    prior_icap_mw = optional(
        Number(MW),
        "Its highest eligible ICAP in the Prior Equivalent Capability Period, unless `scrs` has that period too.",
    ).counts("only for an Incremental ACL under 30% that starts in the first month enrolled")
    minimum_payment = optional(
        Number(USD_PER_MWH), "Its Minimum Payment Nomination. Needed to pay for an event."
    ).counts("only for a reduction in an event")


class ScrMonth(Row, table="scr_months", key=("resource", "month")):
    """The months in which an SCR is enrolled, with what was reported and sold for each."""

    resource = required(Name(), "The SCR.", "scr", refers=(Scr.resource,))
    month = required(CalendarMonth(), "The month.")
    incremental_acl_mw = optional(Number(MW), "Its Incremental ACL. Blank means none.")
    status_change_mw = optional(Number(MW), "The reduction in an SCR Change of Status. Blank means none.")
    load_change_mw = optional(Number(MW), "The reduction in an SCR Change of Load. Blank means none.")
    sold_ucap_mw = optional(Number(MW), "The UCAP sold. Blank means that no shortfall is looked for.")
    spot_price = optional(CAPACITY_PRICE, "Passed on with any shortfall, for `sanctions`.").counts(
        "only with a shortfall"
    )
    case = optional(
        CASE, "If `cafs` has a Triggering Resource's cases, the one that governs. Needed with UCAP sold."
    ).counts("only if its CAF has cases")


class Meter(Row, table="meter"):
    """Hourly metered loads of SCRs and Host Loads. Only the peak hours are needed."""

    resource = required(Name(), "The SCR or BTM:NG Resource.", "scr")
    date = required(Day(), "The day.")
    hour = required(Hour(), "The hour beginning.")
    load_mw = required(Number(MW), "An SCR's load drawn from the grid, or the Host Load.")
    program_reduction_mw = optional(
        Number(MW), "An SCR's verified reduction in a Transmission Owner's program, which is added back."
    )
    time_zone = optional(TIME_ZONE, "Tells the autumn day's two 01:00 hours apart.")


class ScrEvent(Row, table="scr_events", key=("zone", "date", "first_hour", "kind")):
    """Hours in which the ISO called a zone's SCRs, or deployed its Emergency Demand Response Program."""

    zone = required(ZONE, "The Load Zone.")
    date = required(Day(), "The day.")
    first_hour = required(Hour(), "The first hour beginning.")
    last_hour = required(Hour(), "The last hour beginning.")
    kind = required(
        Choice("a kind of call", (EVENT, TEST, EDRP)), "A reliability event, a performance test, or EDRP alone."
    )


class Reduction(Row, table="scr_reductions", key=("resource", "date", "hour", "time_zone")):
    """Each SCR's verified load reduction in the hours of events and tests."""

    resource = required(Name(), "The SCR.", "scr", refers=(Scr.resource,))
    date = required(Day(), "The day.")
    hour = required(Hour(), "The hour beginning.")
    reduction_mw = required(Number(MW), "The reduction.", "reduction mwh").counts(
        "only in the hours of an event or test"
    )
    lbmp = required(Number(USD_PER_MWH, least=None), "The zonal Real-Time LBMP.").counts(
        "only in the hours of an event or test"
    )
    reported = optional(Day(), "When the RIP sent the data. Blank means in time.").counts(
        "only in the hours of an event or test"
    )
    time_zone = optional(TIME_ZONE, "Tells the autumn day's two 01:00 hours apart.")


class PostedHour(Row, table="posted_peak_hours", key=("list", "zone", "date", "hour")):
    """Peak hours as the ISO posts them. A list given here is used in place of one worked out from `hourly_loads`."""

    list = required(
        Choice("a list of peak hours", (PERIOD_LIST, MONTH_LIST, HOST_LIST)),
        "A period's or a month's SCR hours, or the NYCA hours for Host Loads.",
    )
    zone = optional(ZONE, "The Load Zone. Blank means every zone.")
    date = required(Day(), "The day.")
    hour = required(Hour(), "The hour beginning.")


SCR_TABLES = (Scr, ScrMonth, Meter, ScrEvent, Reduction, PostedHour)
