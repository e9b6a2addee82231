"""The input tables of `sanctions`."""

from ...core.units import COUNT, HOURS, MW, RATIO, USD, USD_PER_MWH
from ...tables.hours import TIME_ZONE
from ...tables.kinds import (
    AREA,
    FACTOR,
    ZONE_OR_EXTERNAL,
    CalendarMonth,
    CapabilityPeriod,
    Choice,
    Day,
    DayOrToday,
    Flag,
    Hour,
    MonthOrLast,
    MonthOrPeriod,
    Name,
    Number,
    Text,
)
from ...tables.rows import Row, alternatives, optional, required
from ..shared.prices import CAPACITY_PRICE
from . import readings
from .terms import (
    CHARGE_KINDS,
    EVENT_KINDS,
    IGNORE,
    NOT_BID,
    NOT_ESTABLISHED,
    NOT_MAINTAINED,
    RESOURCE_TYPES,
    WARN,
    WITHIN_CONTROL,
    End,
)

_AFTER_FAILURE = "only in a year that is billed and has a fuel outage or a failed plan"
_FOR_AREA = "only for a charge whose price comes from `prices`, by no other area"
_FOR_UCAP = "only to turn the ucap_mw of `sales` into ICAP"


class Settings(Row, table="settings"):
    """What to bill, one setting in each row. None is needed."""

    as_of = (
        optional(DayOrToday(), "The last day counted for an outstanding item or an absent hour, as `--as-of` gives it.")
        .as_option("DATE", "Count outstanding items and absent hours through this date, or `today`.")
        .counts("only for an item that is still outstanding, or for absent hours")
    )
    month = optional(MonthOrLast(), "The only month whose days are billed, as `--month` gives it.").as_option(
        "YYYY-MM", "Bill only this month's days. `last` is the month before this one."
    )
    party = optional(Name(), "The party of rows for which no table names one. Blank means the resource itself.").counts(
        "only for rows whose party no table names"
    )
    absent_hours = optional(
        Choice("a way to treat absent hours", (WARN, NOT_BID, IGNORE)),
        "What an hour with no row means. Blank means `warn`: it is not charged, and its cost is shown.",
    ).counts("only where a resource that must bid has hours with no row")
    shortfall_from = alternatives(
        readings.OBLIGATION, "The ICAP from which a short hour is measured.", "rounded", "unrounded"
    )
    withdrawal_outside_window = alternatives(
        readings.OUTSIDE_WINDOW,
        "What a missed withdrawal bid costs storage that has a duration.",
        "not sanctioned",
        "sanctioned",
    )
    duration_judged_on = alternatives(
        readings.BEST_HOURS, "The hours that count for a duration shorter than the window.", "best run", "whole window"
    )
    day_of_receipt = alternatives(
        readings.LATE_DAYS, "Whether the day on which an item comes in is late.", "late", "not late"
    )


class Event(
    Row, table="events", results_of=("accredit",), marks=("kind", "offered_mw", "scheduled_mw", "declared_outage_mw")
):
    """Late items, hours and monthly failures. A bid log needs only a resource, a date, an hour and the MW."""

    party = optional(
        Name(),
        "The supplier, RIP or Transmission Owner that answers for it. Blank goes by `sales`, then `resources`.",
        "supplier",
    )
    resource = optional(Name(), "The resource; for a `csr limit` row, the CSR. Needed for hourly rows.")
    kind = optional(Choice("a kind of event", EVENT_KINDS), "What the row records. Blank means bidding, in an hour.")
    date = required(
        Day(),
        "A late item's due date, an hour's day, or any day of a monthly failure's month.",
    )
    item = optional(
        Name(), "Tells apart rows that would otherwise repeat each other, such as two items due together."
    ).as_label()
    received = optional(Day(), "When a late item came in. Blank means that it is still outstanding.")
    hour = optional(Hour(), "The hour beginning, on New York's clock.", "hour beginning", "first_hour")
    time_zone = optional(
        TIME_ZONE, "Tells the autumn day's two 01:00 hours apart. Blank goes by the order of the rows."
    )
    icap_mw = optional(
        Number(MW),
        "The ICAP equivalent of the UCAP supplied; blank goes by `sales`. For a late item, the ICAP it can provide.",
    )
    offered_mw = optional(
        Number(MW),
        "The MW bid, with any scheduled or declared MW that have no column. For a CSR, its injection limit.",
    )
    emergency_only_mw = optional(
        Number(MW), "The part of that bid above the Normal Upper Operating Limit. Blank means none."
    )
    withdrawal_mw = optional(
        Number(MW), "Storage: the withdrawal MW bid or declared unavailable. CSR: its withdrawal limit plus derates."
    )
    storage_icap_mw = optional(
        Number(MW), "CSR: its storage's ICAP equivalent. `icap_mw` is then its other Generator's."
    )
    external = optional(Flag(), "Whether the supplier is External. Blank goes by `resources`, else means no.")
    curtailment_lbmp = optional(
        Number(USD_PER_MWH, least=None), "The Real-Time LBMP at the proxy bus, only in an hour of export curtailment."
    )
    delivered_mw = optional(Number(MW), "SRE: the MWh delivered in the hour.", "delivered mwh")
    excused_mw = optional(
        Number(MW),
        "SRE: the MWh on outage, beyond its control, or bid but not scheduled. Blank means none.",
        "excused mwh",
    )
    mw = optional(Number(MW), "The MW of a shortfall, Supply Failure or unreported SCR test.")
    supplied_ucap_mw = optional(Number(MW), "Shortfall of a new or uprated resource: the UCAP that it supplied.")
    verified_ucap_mw = optional(Number(MW), "The UCAP that its test verified, from which a blank `mw` is worked out.")
    previous_ucap_mw = optional(Number(MW), "Its UCAP in the like period before, 0 if it is new. This caps the charge.")
    acl_mw = optional(Number(MW), "Unreported Change of Status: the enrolled ACL.")
    max_load_mw = optional(Number(MW), "The highest hourly metered load of the month.")
    energy_payment = optional(Number(USD), "Energy recovery: the month's energy payments for the SCR.")
    spot_price = optional(CAPACITY_PRICE, "The month's spot price where the capacity cleared. Blank goes by `prices`.")
    area = optional(AREA, "Where the capacity cleared, for `prices`. Blank goes by `resources`.")
    imposed_amount = optional(Number(USD), "A lower amount that the ISO chose for this row's charge.", "imposed")
    billed_amount = optional(Number(USD), "What the ISO billed for this row's charge.", "billed")
    scheduled_mw = optional(
        Number(MW), "The MW scheduled in Bilateral Transactions, which add to `offered_mw`.", "bilateral_mw"
    )
    declared_outage_mw = optional(
        Number(MW),
        "The MW declared unavailable, which add to `offered_mw` and to `withdrawal_mw`.",
        "declared_mw",
        "outage_mw",
        "derate_mw",
        "unavailable_mw",
    )
    last_date = optional(
        End(), "An outage or schedule with no bid in its row: its last day, or the time it ends. Blank means `date`."
    )
    last_hour = optional(
        Hour(), "Its last hour beginning. Blank means the end of the day, or `hour` itself if there is no last_date."
    )
    status = optional(
        Text(), "Your own word for the row. One such as cancelled or rejected gets a warning, and the row still counts."
    ).as_label()


class Sale(
    Row,
    table="sales",
    marks=("icap_mw", "ucap_mw"),
    counts="only in a month that is billed, for a resource that must bid or has rows in `events`",
):
    """The capacity that each resource sold in each month. Its rows for a month add up."""

    resource = required(Name(), "The resource.")
    month = required(MonthOrPeriod(), "The month, or a Capability Period for a strip of its six months.")
    icap_mw = optional(Number(MW), "The Installed Capacity Equivalent of the UCAP sold.").counts(
        "only for hours that give no icap_mw of their own"
    )
    ucap_mw = optional(Number(MW), "The UCAP sold, which needs `caf` and `derating_factor` in `resources`.").counts(
        "only where neither this row nor the hours give icap_mw"
    )
    party = optional(Name(), "The seller. Blank goes by `resources`.", "supplier").counts(
        "only for rows of `events` that name no party"
    )
    area = optional(AREA, "Where it cleared. Blank goes by `resources`.").counts(
        "only for a charge whose row gives no area"
    )


class FirmFuel(Row, table="firm_fuel", key=("party", "resource", "month")):
    """Each month of a Capability Year, for resources that elected firm fuel."""

    party = optional(Name(), "The supplier. Blank goes by `sales`, then `resources`.", "supplier")
    resource = required(Name(), "The resource.")
    month = required(CalendarMonth(), "The month.")
    sold_mw = required(Number(MW), "The UCAP sold.").counts(_AFTER_FAILURE)
    qualified_mw = required(Number(MW), "The UCAP that it was qualified to sell.").counts(_AFTER_FAILURE)
    qualified_without_mw = required(Number(MW), "The same, had it not elected firm fuel.").counts(_AFTER_FAILURE)
    spot_price = optional(CAPACITY_PRICE, "The month's spot price. Blank goes by `prices`.").counts(_AFTER_FAILURE)
    area = optional(AREA, "Where the capacity cleared, for `prices`. Blank goes by `resources`.").counts(
        f"{_AFTER_FAILURE}, for a price from `prices`"
    )
    outage = optional(
        Choice("a finding on an outage", (WITHIN_CONTROL, "outside control")),
        "The ISO's finding on outages or derates for lack of fuel: within control if any was. Blank means none.",
    )
    plan = optional(
        Choice("a failure of the plan", (NOT_ESTABLISHED, NOT_MAINTAINED)),
        "A failure of the operating plan or its agreements, in the month in which it came. Blank means none.",
    )


class Price(
    Row,
    table="prices",
    key=("month", "area"),
    results_of=("auction",),
    counts="only for a charge in its month and area whose row has no spot_price",
):
    """Spot prices, for rows that carry none. The result of `auction` is one."""

    month = required(CalendarMonth(), "The month.")
    area = required(AREA, "The area.")
    price = required(CAPACITY_PRICE, "The ICAP Spot Market Auction's clearing price.", "spot price")


class Resource(
    Row,
    table="resources",
    key=("resource", "period"),
    counts="only where its resource's rows in other tables need one of its facts",
):
    """Facts about resources. One that is not listed is an ordinary generator."""

    resource = required(Name(), "The resource, as the events name it.")
    type = optional(
        Choice("a type of resource", RESOURCE_TYPES),
        "SCRs, wind, solar and pre-2000 municipal units need not bid. Blank means generator.",
    ).counts("only for a resource that has hours or sales")
    area = optional(
        AREA, "Where its capacity cleared. Blank goes by `zone`, and is NYCA for an External resource."
    ).counts(_FOR_AREA)
    external = optional(Flag(), "Whether it is External. Blank means no.").counts(
        "only for hours, or for a price from `prices`"
    )
    duration_hours = optional(
        Number(HOURS, least=1, most=24), "Its Energy Duration Limitation. Blank means none."
    ).counts("only for a resource that has hours or sales")
    duration_first_hour = optional(
        Hour(), "For storage with a duration longer than the window: the first hour that it must bid."
    ).counts("only for storage with a duration longer than the window")
    lower_operating_limit_mw = optional(
        Number(MW, least=None, most=0), "Storage: its limit, as negative MW. Blank means the negative of its ICAP."
    ).counts("only for the hours in which storage must offer to withdraw")
    firing_mw = optional(Number(MW), "The output that duct burners or peak firing add. Needed for those types.").counts(
        "only for emergency_only_mw of a duct-firing or peak-firing unit"
    )
    csr = optional(Name(), "The Co-located Storage Resource of which it is a part.").counts(
        "only with `csr limit` rows"
    )
    party = optional(Name(), "Its supplier.", "supplier").counts(
        "only for rows whose party `events` and `sales` do not name"
    )
    zone = optional(ZONE_OR_EXTERNAL, "Its Load Zone. A blank `area` is the smallest that holds it.").counts(_FOR_AREA)
    caf = optional(FACTOR, "Its Capacity Accreditation Factor.").counts(_FOR_UCAP)
    derating_factor = optional(Number(RATIO, least=-1, most=1), "Its derating factor.", "eford").counts(_FOR_UCAP)
    period = optional(CapabilityPeriod(), "The Capability Period in which this row holds. Blank means all.")


class Window(
    Row, table="peak_load_windows", key=("period", "date"), counts="only for the days of a resource with a duration"
):
    """The Peak Load Window, for resources with an Energy Duration Limitation."""

    period = required(CapabilityPeriod(), "The Capability Period.")
    first_hour = required(Hour(), "The window's first hour beginning.")
    last_hour = required(Hour(), "Its last hour beginning.")
    date = optional(Day(), "The one day for which the ISO adjusted the window. Blank means the whole period.")


class AwardPeriod(
    Row, table="award_periods", key=("party", "resource", "start"), counts="only for a holder with a Supply Failure"
):
    """The Award Periods and renewals of External CRIS Rights, within each of which Supply Failures are counted."""

    party = required(Name(), "The holder.")
    resource = optional(Name(), "The rights, as the events name them.")
    start = required(Day(), "The period's first day.")
    end = required(Day(), "Its last day.").counts("only for a holder with a Supply Failure")
    earlier_failures = required(Number(COUNT), "Its Supply Failures before those among the events.").counts(
        "only for a period with a Supply Failure"
    )


class Bill(Row, table="bills", key=("party", "resource", "kind", "date", "item"), counts="only if it gives an amount"):
    """What the ISO imposed or billed, for charges named as the `charges` table names them."""

    party = optional(Name(), "The party. Blank goes by the resource.", "supplier")
    resource = optional(Name(), "The resource.")
    kind = required(Choice("a kind of charge", CHARGE_KINDS), "The kind of charge.")
    date = required(Day(), "The charge's date. For a monthly or yearly charge, any day of its month or year.")
    item = optional(Name(), "The late item, if the events name it.")
    imposed_amount = optional(Number(USD), "A lower amount that the ISO chose.", "imposed")
    billed_amount = optional(Number(USD), "What the ISO billed.", "billed")


TABLES = (Event, FirmFuel, Price, Resource, Window, AwardPeriod, Bill, Sale)
