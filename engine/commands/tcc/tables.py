"""The input tables of `tcc`."""

from datetime import date, datetime, time

from ...core.findings import Code
from ...core.units import COUNT, MW, NUMBER, USD_PER_MW_YEAR, USD_PER_MWH
from ...tables.dates import has_time_of_day
from ...tables.grid import Cell, Grid
from ...tables.hours import TIME_ZONE
from ...tables.kinds import (
    CapabilityPeriod,
    Choice,
    Day,
    DayOrToday,
    Flag,
    Moment,
    MonthOrPeriod,
    Name,
    Number,
    Style,
    Text,
)
from ...tables.rows import Row, alternatives, optional, required
from . import price_sign, readings

TERMS_INVALID = Code("terms-invalid", "error", "A term, duration or date is not one that the tariff offers.")
TRANSFER_INVALID = Code("transfer-invalid", "error", "TCCs are not held, or may not be transferred in that way.")
NOT_ELIGIBLE = Code("not-eligible", "warning", "An LSE or an Expansion gets no TCCs, or fewer than it asked for.")

NEXT_PERIOD, REPLACEMENT, LATE_ELECTION = "next period", "replacement", "late"
TEMPORARY, FINAL, SECONDARY = "temporary", "final", "secondary"
SOLD = "sell"
_POI, _POW = (
    "The Point of Injection: its name or PTID in the price files, or a zone's letter.",
    "The Point of Withdrawal, likewise.",
)
_WHOLE, _PRICE = Number(COUNT), Number(USD_PER_MWH, least=None)
_ELIGIBLE, _WORKED_OUT = "only if the LSE may convert", "only where the price is worked out"
_AWARDED = "only for an Expansion that gets an award"


class LastHour(Moment):
    accepts = "a date and hour beginning, or a date alone for the whole of that day"

    def parse(self, cell: Cell, style: Style) -> datetime:
        moment = super().parse(cell, style)
        return moment.replace(hour=23) if moment.time() == time() and not has_time_of_day(cell) else moment


class Settings(Row, table="settings"):
    """None is needed."""

    as_of = (
        optional(
            DayOrToday(),
            "The day on which payments are judged, as `--as-of` gives it. Blank means that none is overdue.",
        )
        .as_option("DATE", "Judge payments on this date, or `today`.")
        .counts("only for the payments of Fixed Price TCCs")
    )
    long_island_price = alternatives(
        readings.ZONE_K, "What a price into Zone K sums: the POW less the POI, or the POW alone.", "difference", "pow"
    )
    negative_outage = alternatives(
        readings.NEGATIVE_OUTAGE, "An outage hour with a negative charge is a credit, or zero.", "credit", "zero"
    )


class DayAheadPrice(
    Row,
    table="day_ahead_prices",
    ignores=(*price_sign.PRICE_HEADINGS, *price_sign.LOSS_HEADINGS, "Time", "Interval End", "Location Type", "Energy"),
):
    """NYISO's day-ahead zonal or generator prices (`damlbmp` or a custom report), or an export from gridstatus."""

    time_stamp = required(Moment(), "The date and hour beginning.", *price_sign.STAMP_HEADINGS)
    name = required(Name(), "The zone or generator bus.", "location", "Zone Name", "Generator Name")
    ptid = optional(Name(), "Its PTID.", "Zone PTID", "Generator PTID").as_label()
    posted_congestion = optional(_PRICE, "Congestion with the sign that NYISO posts.", *price_sign.POSTED_HEADINGS)
    congestion = optional(_PRICE, "Or the Congestion Component with the tariff's sign, as gridstatus gives it.")
    time_zone = optional(TIME_ZONE, "Tells the autumn day's two 01:00 hours apart.")
    market = optional(Text(), "In a gridstatus export, which must be of the day-ahead market.")

    @classmethod
    def adapted(cls, grid: Grid) -> Grid | None:
        return price_sign.with_true_sign(grid)


class Path(Row, table="paths", key=("path",)):
    """TCCs whose congestion value is wanted."""

    path = required(Name(), "A name for it.")
    poi = required(Name(), _POI)
    pow = required(Name(), _POW)
    mw = required(Number(MW), "The number of TCCs.")
    first_day = optional(
        Day(), "The first day held. Blank means from the start of the prices.", "start date", "effective date"
    )
    last_day = optional(Day(), "The last. Blank means to their end.", "end date", "expiration date")
    period = optional(MonthOrPeriod(), "Or the Capability Period or month in which it is held.", "month")
    side = optional(
        Choice(
            "a side", {"buy": ("bought", "purchase", "purchased", "long", "b"), SOLD: ("sold", "sale", "short", "s")}
        ),
        "TCCs that were sold count against those held. Blank means buy.",
        "buy/sell",
    )

    @property
    def days_held(self) -> tuple[date | None, date | None]:
        """Its first and last day, as far as they are given."""
        period = self.period
        return self.first_day or (period.first if period else None), self.last_day or (period.last if period else None)


class FixedPriceTcc(Row, table="fixed_price_tccs", key=("tcc",)):
    """Conversions of Existing Transmission Agreements to Fixed Price TCCs, and their renewals."""

    tcc = required(Name(), "A name for it.")
    lse = required(Name(), "The LSE.")
    poi = required(Name(), _POI)
    pow = required(Name(), _POW)
    listed = required(Flag(), "Whether the ETA was in effect on 19 November 1999 and is in Table 1A of Attachment L.")
    eta_mw = required(Number(MW), "The ETA's MW there; the higher, if it lists several.").counts(_ELIGIBLE)
    eta_end = required(Day(), "The day on which the ETA expired or was terminated.")
    requested_mw = required(Number(MW), "The TCCs elected.").counts(_ELIGIBLE)
    certified_mw = required(Number(MW), "The load that the LSE certifies that it will serve over this path.").counts(
        _ELIGIBLE
    )
    term_years = required(Number(COUNT, least=1, most=50), "The term elected.")
    feasible_mw = optional(Number(MW), "The ISO's reduced number, if the request is not feasible.").counts(_ELIGIBLE)
    starts = optional(
        Choice("a start", ("day after", NEXT_PERIOD)), "When it starts after the ETA. Blank means the day after."
    ).counts("only for a first term, after an ETA that ended in November 2008 or later")
    nypa = optional(Flag(), "Whether the LSE certifies NYPA purchases to 2025, for 5 years and then 7. Blank means no.")
    renews = optional(Name(), "For a second term, the `tcc` of the first.")
    election = optional(
        Choice("an election", (REPLACEMENT, LATE_ELECTION)),
        "Under 19.2.1.1.1: ten years in place of five from November 2008, or taken up late. "
        "Either needs the original `price`.",
    ).counts("only for a first term")
    election_period = optional(
        CapabilityPeriod(), "For a late election, the period in which the ISO starts it."
    ).counts("only for a late election")
    notice_date = optional(Day(), "When the LSE gave notice. Blank means in time.")
    notice_deadline = optional(Day(), "The ISO's deadline, before which the notice must come.")
    price = optional(Number(USD_PER_MW_YEAR), "The price, if it is known. Blank is worked out.").counts(_ELIGIBLE)
    priced_on = optional(
        Day(), "The day on which the price is set, which picks the history. Needed to work it out."
    ).counts(_WORKED_OUT)
    last_auction = optional(
        CapabilityPeriod(), "The period of the last Centralized TCC Auction before that day."
    ).counts(f"{_WORKED_OUT}, for a POW outside Zone K")
    pow_in_zone_k = optional(Flag(), "Whether the POW is on Long Island. Needed if it is not a zone.").counts(
        _WORKED_OUT
    )


class AuctionPrice(
    Row,
    table="auction_prices",
    key=("poi", "pow", "period", "round"),
    counts="only in one of the auctions behind a price that is worked out",
):
    """Clearing prices in the one-year rounds of Centralized TCC Auctions; before May 2010, those of Stage 1."""

    poi = required(Name(), "The POI, as `fixed_price_tccs` names it.")
    pow = required(Name(), "The POW, likewise.")
    period = required(CapabilityPeriod(), "The period in which the auction's TCCs took effect.")
    round = required(Name(), "The round.")
    price = required(Number(USD_PER_MW_YEAR, least=None), "Its clearing price.")
    term = optional(
        Text(), "How long the round's TCCs last, as `6 months`. Blank means one year: no other counts.", "duration"
    )


class Deflator(Row, table="deflators", key=("date",), counts="only for a day that a worked-out price looks back to"):
    """The Personal Consumption Expenditures Implicit Price Deflator."""

    date = required(Day(), "The first day of the quarter or month.")
    deflator = required(Number(NUMBER, above=0), "The index.", "index")


class Payment(Row, table="tcc_payments", key=("tcc", "year", "lse")):
    """Annual payments for Fixed Price TCCs. With `as_of`, a year that is not listed here has not been paid."""

    tcc = required(Name(), "The TCCs.", refers=(FixedPriceTcc.tcc,))
    year = required(Number(COUNT, least=1), "The year of the term, from 1.")
    lse = optional(Name(), "The holder that pays. Blank means the first holder.")
    due = optional(Day(), "When it is due. Blank means that year's first day.")
    paid = optional(Day(), "When it was paid. Blank means not yet.")


class Reassignment(Row, table="reassignments", key=("tcc", "date", "from_lse", "to_lse"), adds=("load_mw",)):
    """Load that moves to an LSE which asks for the Fixed Price TCCs to follow it."""

    tcc = required(Name(), "The TCCs.", refers=(FixedPriceTcc.tcc,))
    date = required(Day(), "When the load moves.")
    from_lse = required(Name(), "The LSE that loses it.")
    to_lse = required(Name(), "The LSE that gains it.")
    load_mw = required(Number(MW), "The load transferred.")
    total_load_mw = required(Number(MW, above=0), "All the load associated with the losing LSE's TCCs.")


class Expansion(Row, table="expansions", key=("expansion",)):
    """Transmission expansions with a request for Incremental TCCs."""

    expansion = required(Name(), "The Expansion.")
    expander = required(Name(), "Its Expander.").as_label()
    operation_date = required(Day(), "When it entered commercial operation.").counts(_AWARDED)
    notice_date = required(Day(), "When the ISO had written notice of that.").counts(_AWARDED)
    request_date = optional(
        Day(), "When the award was requested, which must be before operation. Blank means in time."
    ).counts("unless the Expansion is excluded")
    temporary_date = optional(Day(), "When the temporary award took effect. Blank means on the notice.").counts(
        "only for a temporary award that is not rejected"
    )
    determined_date = optional(Day(), "When the ISO determined the final award. Blank means not yet.").counts(_AWARDED)
    committee_date = optional(Day(), "When the Operating Committee approved a higher limit, if it had to.").counts(
        "only once a final award is determined"
    )
    duration_years = optional(Number(COUNT), "The duration chosen. Needed with `accepted_date`.")
    life_years = optional(Number(COUNT), "The Expansion's expected operating life. Likewise.").counts(
        "only to limit duration_years"
    )
    accepted_date = optional(Day(), "When the final award was accepted. Blank means not yet.")
    acceptance_deadline = optional(Day(), "The ISO's deadline for that.").counts("only once a final award is accepted")
    rejected = optional(Choice("an award", (TEMPORARY, FINAL, "both")), "An award that the Expander rejected.").counts(
        _AWARDED
    )
    excluded = optional(Flag(), "Whether the ISO found one of the exclusions of 19.2.2.1. Blank means no.")
    outage_exempt = optional(
        Flag(), "Whether its owner is subject to OATT 20.2.5, and so pays no outage charge. Blank means no."
    ).counts("only for an Expansion in outages")
    deliverability_upgrade = optional(
        Flag(), "Whether it is a System Deliverability Upgrade, whose TCCs cannot be sold. Blank means no."
    ).counts("only for an Expansion in tcc_transfers")


class Award(
    Row,
    table="incremental_tccs",
    key=("expansion", "award", "poi", "pow"),
    counts="only for an award that is made and not rejected",
):
    """The Incremental TCCs that the ISO determined, in whole MW."""

    expansion = required(Name(), "The Expansion.", refers=(Expansion.expansion,))
    award = required(Choice("an award", (TEMPORARY, FINAL)), "Which award.")
    poi = required(Name(), _POI)
    pow = required(Name(), _POW)
    summer_tccs = required(_WHOLE, "For Summer Capability Periods.", "summer mw")
    winter_tccs = required(_WHOLE, "For Winter Capability Periods.", "winter mw")


class PartialOutageTcc(Row, table="partial_outage_tccs", key=("expansion", "state", "poi", "pow")):
    """The TCCs that would still exist in a partial outage state."""

    expansion = required(Name(), "The Expansion.", refers=(Expansion.expansion,))
    state = required(Name(), "The outage state.")
    poi = required(Name(), _POI)
    pow = required(Name(), _POW)
    summer_tccs = required(_WHOLE, "For Summer Capability Periods.", "summer mw").counts(
        "only for a summer hour of an outage in this state"
    )
    winter_tccs = required(_WHOLE, "For Winter Capability Periods.", "winter mw").counts(
        "only for a winter hour of an outage in this state"
    )


class Outage(Row, table="outages", key=("expansion", "first_hour")):
    """Hours in which the Day-Ahead Market modelled an Expansion as wholly or partly out of service."""

    expansion = required(Name(), "The Expansion.", refers=(Expansion.expansion,))
    first_hour = required(Moment(), "The date and hour beginning of the first hour.")
    last_hour = required(LastHour(), "Of the last. A date alone means the whole of that day.")
    state = optional(
        Name(),
        "The partial outage state. Blank means wholly out, or a state with no such TCCs.",
        refers=(PartialOutageTcc.state,),
    )


class Transfer(Row, table="tcc_transfers", key=("expansion", "date", "seller", "buyer", "poi", "pow")):
    """Sales of Incremental TCCs, to be checked against the limits on transfer."""

    expansion = required(Name(), "The Expansion.", refers=(Expansion.expansion,))
    date = required(Day(), "The first day sold.")
    seller = required(Name(), "The holder.")
    buyer = required(Name(), "The buyer.")
    market = required(
        Choice("a market", (SECONDARY, "auction")), "The Secondary Market, or a Centralized or Reconfiguration Auction."
    )
    poi = optional(Name(), "For a sale of one path, the POI. Blank means the whole award.")
    pow = optional(Name(), "And the POW.")
    tccs = optional(Number(COUNT, least=1), "And the number sold.")
    last_day = optional(Day(), "And the last day sold. Blank means the rest of the duration.")


TABLES = (
    Path,
    FixedPriceTcc,
    AuctionPrice,
    Deflator,
    Payment,
    Reassignment,
    Expansion,
    Award,
    PartialOutageTcc,
    Outage,
    Transfer,
    DayAheadPrice,
)
