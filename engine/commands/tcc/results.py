"""The result tables of `tcc`."""

import datetime

from ...core.calendar import Month
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, DATE, FLAG, MW, NUMBER, TEXT, USD, USD_PER_MW, USD_PER_MW_YEAR

_TCC, _POI, _POW = "The Fixed Price TCCs.", "The Point of Injection.", "The Point of Withdrawal."
_PER_MW = "The Congestion Component at the POW less that at the POI, summed over the hours."


class PathMonth(Result, table="congestion", keys=2):
    """What each path earned in each month."""

    path: Shown[str] = shown(TEXT, "The path.")
    month: Shown[Month] = shown(TEXT, "The month.")
    hours: Shown[int] = shown(COUNT, "The hours that had prices.")
    hours_held: Shown[int] = shown(COUNT, "The month's hours in which it was held.")
    per_mw: Shown[Figure] = shown(USD_PER_MW, _PER_MW)
    amount: Shown[Figure] = shown(USD, "That times the MW.")


class PathTotal(Result, table="path_totals"):
    """The same over all months."""

    path: Shown[str] = shown(TEXT, "The path.")
    poi: Shown[str] = shown(TEXT, _POI)
    pow: Shown[str] = shown(TEXT, _POW)
    mw: Shown[Figure] = shown(MW, "As given.")
    hours: Shown[int] = shown(COUNT, "The hours that had prices.")
    amount: Shown[Figure | None] = shown(USD, "The total.")


class FixedPrice(Result, table="fixed_prices"):
    """Each conversion's quantity, term and price."""

    tcc: Shown[str] = shown(TEXT, _TCC)
    lse: Shown[str] = shown(TEXT, "The LSE.")
    eligible: Shown[Figure] = shown(FLAG, "Whether the LSE may convert.")
    mw: Shown[Figure] = shown(MW, "The TCCs obtained.")
    first_day: Shown[Figure | None] = shown(DATE, "The first day in effect.", default=None)
    last_day: Shown[Figure | None] = shown(DATE, "The last.", default=None)
    auction_average: Shown[Figure | None] = shown(
        USD_PER_MW_YEAR, "The average of the four auctions, in the prices of the last.", default=None
    )
    congestion_average: Shown[Figure | None] = shown(
        USD_PER_MW_YEAR, "The average yearly congestion, in the prices of the last period's start.", default=None
    )
    price: Shown[Figure | None] = shown(USD_PER_MW_YEAR, "The price.", default=None)
    annual_payment: Shown[Figure | None] = shown(USD, "The price times the MW.", default=None)
    poi: Shown[str] = shown(TEXT, _POI)
    pow: Shown[str] = shown(TEXT, _POW)


class PriceMonth(Result, table="price_history", keys=2):
    """The months behind each price."""

    tcc: Shown[str] = shown(TEXT, _TCC)
    month: Shown[Month] = shown(TEXT, "The month.")
    per_mw: Shown[Figure] = shown(USD_PER_MW, _PER_MW)
    inflation: Shown[Figure] = shown(NUMBER, "The ratio of the deflators.")
    adjusted_per_mw: Shown[Figure] = shown(USD_PER_MW, "Their product.")


class YearlyPayment(Result, table="payments", keys=3):
    """Each holder's payment for each year."""

    tcc: Shown[str] = shown(TEXT, _TCC)
    year: Shown[int] = shown(COUNT, "The year of the term.")
    lse: Shown[str] = shown(TEXT, "The LSE.")
    due: Shown[Figure] = shown(DATE, "When it is due.")
    mw: Shown[Figure] = shown(MW, "The TCCs held then.")
    amount: Shown[Figure] = shown(USD, "The payment; zero once they are surrendered.")
    status: Shown[str] = shown(TEXT, "paid, scheduled, in cure period, or surrendered.")


class Reassigned(Result, table="reassigned", keys=4):
    """The Fixed Price TCCs that follow each transfer of load."""

    tcc: Shown[str] = shown(TEXT, _TCC)
    date: Shown[datetime.date] = shown(DATE, "When.")
    from_lse: Shown[str] = shown(TEXT, "The losing LSE.")
    to_lse: Shown[str] = shown(TEXT, "The gaining LSE.")
    mw: Shown[Figure] = shown(MW, "The whole TCCs that move.")
    kept_mw: Shown[Figure] = shown(MW, "Those that the losing LSE keeps, after all that it gives up that day.")


class Awarded(Result, table="awards", keys=4):
    """Each Incremental TCC award and its dates."""

    expansion: Shown[str] = shown(TEXT, "The Expansion.")
    award: Shown[str] = shown(TEXT, "Temporary or final.")
    poi: Shown[str] = shown(TEXT, _POI)
    pow: Shown[str] = shown(TEXT, _POW)
    summer_tccs: Shown[Figure] = shown(COUNT, "As given.")
    winter_tccs: Shown[Figure] = shown(COUNT, "As given.")
    first_day: Shown[Figure] = shown(DATE, "The first day in effect.")
    last_day: Shown[Figure | None] = shown(DATE, "The last.")
    rent_from: Shown[Figure | None] = shown(DATE, "The first day on which it collects Congestion Rent.")


class Sale(Result, table="transfers", keys=6):
    """The sales of Incremental TCCs, all of which are within the limits."""

    expansion: Shown[str] = shown(TEXT, "The Expansion.")
    date: Shown[datetime.date] = shown(DATE, "The first day sold.")
    seller: Shown[str] = shown(TEXT, "The seller.")
    buyer: Shown[str] = shown(TEXT, "The buyer.")
    poi: Shown[str | None] = shown(TEXT, _POI)
    pow: Shown[str | None] = shown(TEXT, _POW)
    market: Shown[str] = shown(TEXT, "Secondary or auction.")
    tccs: Shown[Figure | None] = shown(COUNT, "The number sold; blank for the whole award.")


class OutageHour(Result, table="outage_charges", keys=4):
    """The outage charge in each hour."""

    expansion: Shown[str] = shown(TEXT, "The Expansion.")
    date: Shown[datetime.date] = shown(DATE, "The day.")
    hour: Shown[int] = shown(COUNT, "The hour beginning.")
    time_zone: Shown[str] = shown(TEXT, "EDT or EST.")
    state: Shown[str | None] = shown(TEXT, "The partial outage state, if it has TCCs.")
    amount: Shown[Figure] = shown(USD, "The rent on the award, less that on the state's TCCs.")


class OutageMonth(Result, table="outage_totals", keys=2):
    """The same by month."""

    expansion: Shown[str] = shown(TEXT, "The Expansion.")
    month: Shown[Month] = shown(TEXT, "The month.")
    hours: Shown[int] = shown(COUNT, "The hours charged.")
    amount: Shown[Figure] = shown(USD, "Their total.")


RESULTS = (
    PathMonth,
    PathTotal,
    FixedPrice,
    PriceMonth,
    YearlyPayment,
    Reassigned,
    Awarded,
    Sale,
    OutageHour,
    OutageMonth,
)
