"""The input tables of `sanctions`."""

from ...core.units import COUNT, HOURS, MW, USD, USD_PER_MWH
from ...tables.hours import TIME_ZONE
from ...tables.kinds import AREA, CalendarMonth, CapabilityPeriod, Choice, Day, DayOrToday, Flag, Hour, Name, Number
from ...tables.rows import Row, optional, required
from ..shared.prices import CAPACITY_PRICE

INFORMATION, DOCUMENTATION, LOAD_REPORT = LATE_KINDS = "late information", "late documentation", "late load report"
BIDDING, SRE, CSR = HOURLY_KINDS = "bidding", "sre", "csr limit"
INCREMENTAL_TEST, STATUS_TEST, UNREPORTED_STATUS = "scr incremental test", "scr status test", "scr unreported status"
ENERGY_RECOVERY, SHORTFALL, SUPPLY_FAILURE = "scr energy recovery", "shortfall", "supply failure"
MONTHLY_KINDS = INCREMENTAL_TEST, STATUS_TEST, UNREPORTED_STATUS, ENERGY_RECOVERY, SHORTFALL, SUPPLY_FAILURE
CURTAILMENT, FIRM_FUEL = "curtailment", "firm fuel"
EVENT_KINDS = (*LATE_KINDS, *HOURLY_KINDS, *MONTHLY_KINDS)
CHARGE_KINDS = (*EVENT_KINDS, CURTAILMENT, FIRM_FUEL)

STORAGE = "storage"
FIRING_TYPES = ("duct firing", "peak firing")
EXEMPT_TYPES = {"scr": "MST 5.12.11.1", "municipal": "MST 5.12.11.2", "wind": "MST 5.12.11.4", "solar": "MST 5.12.11.4"}
_TYPES = dict.fromkeys(("generator", *FIRING_TYPES, *EXEMPT_TYPES), ()) | {
    STORAGE: ("esr", "energy storage", "battery")
}
WITHIN_CONTROL, NOT_ESTABLISHED, NOT_MAINTAINED = "within control", "not established", "not maintained"


class Settings(Row, table="settings"):
    """What to bill, one setting in each row. Neither is needed."""

    as_of = optional(
        DayOrToday(), "The last day counted for an item that is still outstanding, as `--as-of` gives it."
    ).as_option("DATE", "Count outstanding items through this date, or `today`.")
    month = optional(CalendarMonth(), "The only month whose days are billed, as `--month` gives it.").as_option(
        "YYYY-MM", "Bill only this month's days."
    )


class Event(Row, table="events", results_of=("accredit",)):
    """Late items, hours and monthly failures. Each kind of row fills only the columns that it uses."""

    party = required(Name(), "The supplier, RIP or Transmission Owner that answers for it.", "supplier")
    resource = optional(Name(), "The resource; for a `csr limit` row, the CSR. Needed for hourly rows.")
    kind = required(Choice("a kind of event", EVENT_KINDS), "What the row records.")
    date = required(Day(), "A late item's due date, an hour's day, or any day of a monthly failure's month.")
    item = optional(Name(), "Tells apart rows that would otherwise repeat each other, such as two items due together.")
    received = optional(Day(), "When a late item came in. Blank means that it is still outstanding.")
    hour = optional(Hour(), "The hour beginning, on New York's clock.", "hour beginning")
    time_zone = optional(
        TIME_ZONE, "Tells the autumn day's two 01:00 hours apart. Blank goes by the order of the rows."
    )
    icap_mw = optional(
        Number(MW), "The ICAP equivalent of the UCAP supplied; for a late item, the ICAP that it can provide."
    )
    offered_mw = optional(
        Number(MW),
        "The MW scheduled, bid or declared unavailable; for a CSR, its injection limit plus declared derates.",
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


class FirmFuel(Row, table="firm_fuel", key=("party", "resource", "month")):
    """Each month of a Capability Year, for resources that elected firm fuel."""

    party = required(Name(), "The supplier.", "supplier")
    resource = required(Name(), "The resource.")
    month = required(CalendarMonth(), "The month.")
    sold_mw = required(Number(MW), "The UCAP sold.")
    qualified_mw = required(Number(MW), "The UCAP that it was qualified to sell.")
    qualified_without_mw = required(Number(MW), "The same, had it not elected firm fuel.")
    spot_price = optional(CAPACITY_PRICE, "The month's spot price. Blank goes by `prices`.")
    area = optional(AREA, "Where the capacity cleared, for `prices`. Blank goes by `resources`.")
    outage = optional(
        Choice("a finding on an outage", (WITHIN_CONTROL, "outside control")),
        "The ISO's finding on outages or derates for lack of fuel: within control if any was. Blank means none.",
    )
    plan = optional(
        Choice("a failure of the plan", (NOT_ESTABLISHED, NOT_MAINTAINED)),
        "A failure of the operating plan or its agreements, in the month in which it came. Blank means none.",
    )


class Price(Row, table="prices", key=("month", "area"), results_of=("auction",)):
    """Spot prices, for rows that carry none. The result of `auction` is one."""

    month = required(CalendarMonth(), "The month.")
    area = required(AREA, "The area.")
    price = required(CAPACITY_PRICE, "The ICAP Spot Market Auction's clearing price.", "spot price")


class Resource(Row, table="resources", key=("resource",)):
    """Facts about resources. One that is not listed is an ordinary generator."""

    resource = required(Name(), "The resource, as the events name it.")
    type = optional(
        Choice("a type of resource", _TYPES),
        "SCRs, wind, solar and pre-2000 municipal units need not bid. Blank means generator.",
    )
    area = optional(AREA, "Where its capacity cleared. Blank means NYCA for an External resource.")
    external = optional(Flag(), "Whether it is External. Blank means no.")
    duration_hours = optional(Number(HOURS, least=1, most=24), "Its Energy Duration Limitation. Blank means none.")
    duration_first_hour = optional(
        Hour(), "For storage with a duration longer than the window: the first hour that it must bid."
    )
    lower_operating_limit_mw = optional(
        Number(MW, least=None, most=0), "Storage: its limit, as negative MW. Blank means the negative of its ICAP."
    )
    firing_mw = optional(Number(MW), "The output that duct burners or peak firing add. Needed for those types.")
    csr = optional(Name(), "The Co-located Storage Resource of which it is a part.")


class Window(Row, table="peak_load_windows", key=("period", "date")):
    """The Peak Load Window, for resources with an Energy Duration Limitation."""

    period = required(CapabilityPeriod(), "The Capability Period.")
    first_hour = required(Hour(), "The window's first hour beginning.")
    last_hour = required(Hour(), "Its last hour beginning.")
    date = optional(Day(), "The one day for which the ISO adjusted the window. Blank means the whole period.")


class AwardPeriod(Row, table="award_periods", key=("party", "resource", "start")):
    """The Award Periods and renewals of External CRIS Rights, within each of which Supply Failures are counted."""

    party = required(Name(), "The holder.")
    resource = optional(Name(), "The rights, as the events name them.")
    start = required(Day(), "The period's first day.")
    end = required(Day(), "Its last day.")
    earlier_failures = required(Number(COUNT), "Its Supply Failures before those among the events.")


class Bill(Row, table="bills", key=("party", "resource", "kind", "date", "item")):
    """What the ISO imposed or billed, for charges named as the `charges` table names them."""

    party = required(Name(), "The party.", "supplier")
    resource = optional(Name(), "The resource.")
    kind = required(Choice("a kind of charge", CHARGE_KINDS), "The kind of charge.")
    date = required(Day(), "The charge's date. For a monthly or yearly charge, any day of its month or year.")
    item = optional(Name(), "The late item, if the events name it.")
    imposed_amount = optional(Number(USD), "A lower amount that the ISO chose.", "imposed")
    billed_amount = optional(Number(USD), "What the ISO billed.", "billed")


TABLES = (Event, FirmFuel, Price, Resource, Window, AwardPeriod, Bill)
