"""The result tables of `tcc`."""

from ...core.results import Field, Output
from ...core.units import COUNT, DATE, FLAG, MW, NUMBER, TEXT, USD, USD_PER_MW, USD_PER_MW_YEAR

_PATH, _TCC = Field("path", TEXT, "The path."), Field("tcc", TEXT, "The Fixed Price TCCs.")
_MONTH, _LSE = Field("month", TEXT, "The month."), Field("lse", TEXT, "The LSE.")
_EXPANSION = Field("expansion", TEXT, "The Expansion.")
_POINTS = (Field("poi", TEXT, "The Point of Injection."), Field("pow", TEXT, "The Point of Withdrawal."))
_TERM = (Field("first_day", DATE, "The first day in effect."), Field("last_day", DATE, "The last."))
_PER_MW = Field(
    "per_mw", USD_PER_MW, "The Congestion Component at the POW less that at the POI, summed over the hours."
)

CONGESTION = Output(
    "congestion",
    "What each path earned in each month.",
    2,
    (
        _PATH,
        _MONTH,
        Field("hours", COUNT, "The hours that had prices."),
        Field("hours_held", COUNT, "The month's hours in which it was held."),
        _PER_MW,
        Field("amount", USD, "That times the MW."),
    ),
)
PATH_TOTALS = Output(
    "path_totals",
    "The same over all months.",
    1,
    (
        _PATH,
        *_POINTS,
        Field("mw", MW, "As given."),
        Field("hours", COUNT, "The hours that had prices."),
        Field("amount", USD, "The total."),
    ),
)
FIXED_PRICES = Output(
    "fixed_prices",
    "Each conversion's quantity, term and price.",
    1,
    (
        _TCC,
        _LSE,
        Field("eligible", FLAG, "Whether the LSE may convert."),
        Field("mw", MW, "The TCCs obtained."),
        *_TERM,
        Field("auction_average", USD_PER_MW_YEAR, "The average of the four auctions, in the prices of the last."),
        Field(
            "congestion_average",
            USD_PER_MW_YEAR,
            "The average yearly congestion, in the prices of the last period's start.",
        ),
        Field("price", USD_PER_MW_YEAR, "The price."),
        Field("annual_payment", USD, "The price times the MW."),
    ),
)
PRICE_HISTORY = Output(
    "price_history",
    "The months behind each price.",
    2,
    (
        _TCC,
        _MONTH,
        _PER_MW,
        Field("inflation", NUMBER, "The ratio of the deflators."),
        Field("adjusted_per_mw", USD_PER_MW, "Their product."),
    ),
)
PAYMENTS = Output(
    "payments",
    "Each holder's payment for each year.",
    3,
    (
        _TCC,
        Field("year", COUNT, "The year of the term."),
        _LSE,
        Field("due", DATE, "When it is due."),
        Field("mw", MW, "The TCCs held then."),
        Field("amount", USD, "The payment; zero once they are surrendered."),
        Field("status", TEXT, "paid, scheduled, in cure period, or surrendered."),
    ),
)
REASSIGNED = Output(
    "reassigned",
    "The Fixed Price TCCs that follow each transfer of load.",
    4,
    (
        _TCC,
        Field("date", DATE, "When."),
        Field("from_lse", TEXT, "The losing LSE."),
        Field("to_lse", TEXT, "The gaining LSE."),
        Field("mw", MW, "The whole TCCs that move."),
        Field("kept_mw", MW, "Those that the losing LSE keeps."),
    ),
)
AWARDS = Output(
    "awards",
    "Each Incremental TCC award and its dates.",
    4,
    (
        _EXPANSION,
        Field("award", TEXT, "Temporary or final."),
        *_POINTS,
        Field("summer_tccs", COUNT, "As given."),
        Field("winter_tccs", COUNT, "As given."),
        *_TERM,
        Field("rent_from", DATE, "The first day on which it collects Congestion Rent."),
    ),
)
TRANSFERS = Output(
    "transfers",
    "The sales of Incremental TCCs, all of which are within the limits.",
    6,
    (
        _EXPANSION,
        Field("date", DATE, "The first day sold."),
        Field("seller", TEXT, "The seller."),
        Field("buyer", TEXT, "The buyer."),
        *_POINTS,
        Field("market", TEXT, "Secondary or auction."),
        Field("tccs", COUNT, "The number sold; blank for the whole award."),
    ),
)
OUTAGE_CHARGES = Output(
    "outage_charges",
    "The outage charge in each hour.",
    4,
    (
        _EXPANSION,
        Field("date", DATE, "The day."),
        Field("hour", COUNT, "The hour beginning."),
        Field("time_zone", TEXT, "EDT or EST."),
        Field("state", TEXT, "The partial outage state, if it has TCCs."),
        Field("amount", USD, "The rent on the award, less that on the state's TCCs."),
    ),
)
OUTAGE_TOTALS = Output(
    "outage_totals",
    "The same by month.",
    2,
    (_EXPANSION, _MONTH, Field("hours", COUNT, "The hours charged."), Field("amount", USD, "Their total.")),
)

OUTPUTS = (
    CONGESTION,
    PATH_TOTALS,
    FIXED_PRICES,
    PRICE_HISTORY,
    PAYMENTS,
    REASSIGNED,
    AWARDS,
    TRANSFERS,
    OUTAGE_CHARGES,
    OUTAGE_TOTALS,
)
