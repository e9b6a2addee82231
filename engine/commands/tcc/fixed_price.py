"""The price of a Fixed Price TCC, from past auctions and past congestion (OATT 19.2.1.2)."""

import re
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...core.calendar import Month, Period
from ...core.figure import Figure, greater, total
from ...core.findings import Code
from ...core.names import listed
from ...core.rules import rule
from ...core.units import NUMBER, USD_PER_MW, USD_PER_MW_YEAR
from ...running.command import Run
from ...tables import hours
from ...tables.cells import fold
from ...tables.codes import HOURS_MISSING
from ...tables.rows import Unreadable
from . import readings
from .congestion import congestion_per_mw
from .prices import Prices, zone_of
from .results import PriceMonth
from .tables import TERMS_INVALID, AuctionPrice, Deflator, FixedPriceTcc, Settings

HISTORY_MISSING = Code("history-missing", "error", "An auction or a deflator that a price needs is missing.")
HISTORY_GAP = Code("history-gap", "warning", "A round or a deflator seems to be missing from those behind a price.")
HISTORY_DOUBTFUL = Code("history-doubtful", "warning", "A price may rest on the wrong auctions, years or deflators.")
_SECTION = "OATT 19.2.1.2"
_ONE_YEAR = re.compile(r"(?:1|one)(?:y|yr|year)?|(?:12|twelve)(?:m|mo|months?)?|annual|yearly")
_OTHER_TERM = re.compile(r"(?:1|6|24|one|six)(?:m|mo|months?)|(?:[2-5]|two|five)(?:y|yrs?|years?)|6|24|monthly")
_PERIODS_AHEAD = 2
"""A price that is set more Capability Periods than this before its term is doubted."""
_DEFLATOR_LASTS = timedelta(days=366)


@rule(_SECTION, NUMBER, readings.DEFLATOR)
def inflation(deflator_then: Figure, deflator_now: Figure) -> Figure:
    """What carries an amount from one day's prices to another's."""
    return deflator_now / deflator_then


@rule(_SECTION, USD_PER_MW_YEAR)
def adjusted_auction_price(round_prices: list[Figure], inflation: Figure | None) -> Figure:
    """An auction's one-year rounds are averaged, then carried to the prices of the latest auction's period."""
    average = total(round_prices, USD_PER_MW_YEAR) / len(round_prices)
    return average if inflation is None else average * inflation


@rule(_SECTION, USD_PER_MW_YEAR)
def auction_average(auction_prices: list[Figure]) -> Figure:
    """Each of the four auctions counts alike, however many rounds it had."""
    return total(auction_prices, USD_PER_MW_YEAR) / len(auction_prices)


@rule(_SECTION, USD_PER_MW_YEAR)
def congestion_average(adjusted_months: list[Figure], periods: Figure) -> Figure:
    """The adjusted months of four Capability Periods make two years."""
    return total(adjusted_months, USD_PER_MW_YEAR) / (periods / 2)


@rule(_SECTION, USD_PER_MW_YEAR)
def base_price(auction_average: Figure, congestion_average: Figure) -> Figure:
    """The price is halfway between what the path sold for and what it earned, and never below zero."""
    return greater((auction_average + congestion_average) / 2, 0)


@rule(_SECTION, USD_PER_MW_YEAR, readings.ZONE_K)
def long_island_price(congestion_average: Figure) -> Figure:
    """Into Zone K only the congestion counts, again never below zero."""
    return greater(congestion_average, 0)


class Price(NamedTuple):
    price: Figure
    congestion_average: Figure | None = None
    auction_average: Figure | None = None


def price_of(run: Run, tcc: FixedPriceTcc) -> Price:
    """The price, with the averages behind it. What it lacks is refused, with `Unreadable`."""
    if tcc.price is not None:
        return Price(tcc.price)
    now = Month.of(tcc.need(FixedPriceTcc.priced_on, "to work out a price")).period
    zone = zone_of(tcc.pow)
    on_long_island = zone == "K" if zone else tcc.need(FixedPriceTcc.pow_in_zone_k, "for a POW that is not a zone")
    if tcc.pow_in_zone_k not in (None, on_long_island):
        tcc.report(TERMS_INVALID, FixedPriceTcc.pow_in_zone_k, f"The POW is Zone {zone}. Clear this.")
    if not on_long_island and tcc.last_auction and tcc.last_auction.first > (now + 1).first:
        message = f"That auction cannot have been held by {tcc.priced_on}. Correct this, or priced_on."
        tcc.refuse(TERMS_INVALID, FixedPriceTcc.last_auction, message)
    if not on_long_island and tcc.last_auction and tcc.last_auction.first < now.first:
        message = f"This was used, but the auction for {now} was held by {tcc.priced_on}, and the latest four count."
        tcc.report(HISTORY_DOUBTFUL, FixedPriceTcc.last_auction, f"{message} Check both.")
    history = _History(run, tcc)
    auctions = None if on_long_island else history.auctions(now)
    congestion = history.congestion(now + -1, on_long_island and run.settings(Settings).long_island_price == "pow")
    if auctions is None:
        if not on_long_island:
            raise Unreadable
        return Price(long_island_price(congestion), congestion)
    return Price(base_price(auctions, congestion), congestion, auctions)


def _months(day: date) -> int:
    return day.year * 12 + day.month


def _is_one_year(row: AuctionPrice) -> bool:
    if row.term is None or _ONE_YEAR.fullmatch(term := fold(row.term)):
        return True
    if _OTHER_TERM.fullmatch(term):
        row.unused(AuctionPrice.price, "only one-year rounds count")
        return False
    message = f"'{row.term}' was taken to be one year. Type it as 1 year, 6 months or 2 years."
    row.report(HISTORY_DOUBTFUL, AuctionPrice.term, message)
    return True


def doubt_priced_on(tcc: FixedPriceTcc, start: date) -> None:
    """A price is set shortly before its term, and a renewal's is new (OATT 19.2.1.1)."""
    if tcc.price is None and tcc.priced_on:
        periods = [Month.of(start).period + -back for back in range(_PERIODS_AHEAD + 1)]
        if Month.of(tcc.priced_on).period not in periods:
            message = f"The price rests on the two years before this day, but the term starts on {start}. Check it."
            tcc.report(HISTORY_DOUBTFUL, FixedPriceTcc.priced_on, message)


def _check_rounds(rows: list[AuctionPrice]) -> None:
    """The one-year rounds of an auction are held in a row, though not always from round 1."""
    numbered = sorted(int(found[0]) for row in rows if (found := re.search(r"\d+$", row.round)))
    if skipped := next((one + 1 for one, later in pairwise(numbered) if later > one + 1), None):
        message = f"The auction for {rows[0].period} has no round {skipped}, so its average is of the others. Add it."
        rows[-1].report(HISTORY_GAP, AuctionPrice.round, message)


class _History:
    def __init__(self, run: Run, tcc: FixedPriceTcc) -> None:
        self._run, self._tcc, self._deflators = run, tcc, run[Deflator].ordered()
        steps = [_months(later.date) - _months(row.date) for row, later in pairwise(self._deflators)]
        self._step_months = max(min(steps, default=12), 1)

    def _deflator(self, day: date) -> Figure:
        if found := [row for row in self._deflators if day - _DEFLATOR_LASTS < row.date <= day]:
            if _months(day) - _months(found[-1].date) >= self._step_months:
                message = "The next index is missing, so this one served for later days too. Add it."
                found[-1].report(HISTORY_GAP, Deflator.date, message)
            if found[-1].date.day != 1:
                message = (
                    "This index served from this day on. If it is for the time up to it, give that time's first day."
                )
                found[-1].report(HISTORY_DOUBTFUL, Deflator.date, message)
            return found[-1].deflator
        return self._tcc.refuse(
            HISTORY_MISSING, FixedPriceTcc.priced_on, f"deflators has no index for {day}. Add that quarter's."
        )

    def auctions(self, now: Period) -> Figure | None:
        """None, with a refusal, if an auction is missing."""
        tcc, last = self._tcc, self._tcc.last_auction or now
        periods = [last + -back for back in reversed(range(int(self._run.parameters["price_auctions"].value)))]
        path = self._run.once(Prices).path
        rows = [row for row in self._run[AuctionPrice].ordered() if path(row.poi, row.pow) == path(tcc.poi, tcc.pow)]
        rows = [row for row in rows if row.period in periods and _is_one_year(row)]
        rounds = {period: [row.price for row in rows if row.period == period] for period in periods}
        if missing := [str(period) for period in periods if not rounds[period]]:
            message = f"auction_prices has no round from {tcc.poi} to {tcc.pow} for {listed(missing)}. Add them."
            tcc.report(HISTORY_MISSING, FixedPriceTcc.priced_on, message)
            return None
        for period in periods:
            _check_rounds([row for row in rows if row.period == period])
        factors = {
            period: inflation(self._deflator(period.first), self._deflator(last.first)) for period in periods[:-1]
        }
        average = auction_average([adjusted_auction_price(rounds[period], factors.get(period)) for period in periods])
        return average if tcc.last_auction else average.resting_on(readings.LAST_AUCTION)

    def congestion(self, concluded: Period, at_pow_alone: bool) -> Figure:
        tcc, prices, count = self._tcc, self._run.once(Prices), self._run.parameters["price_periods"]
        months = [month for back in reversed(range(int(count.value))) for month in (concluded + -back).months]
        wanted = np.array(hours.slots_of(months[0].first, months[-1].last))
        ends = {column: prices.at(tcc, column) for column in (FixedPriceTcc.poi, FixedPriceTcc.pow)}
        gaps = {
            column: missing
            for column, series in ends.items()
            if (missing := np.setdiff1d(wanted, series.slots).tolist())
        }
        for column, missing in gaps.items():
            message = (
                f"The price needs every hour from {months[0]} to {months[-1]}. "
                f"{ends[column].name} lacks {hours.described(missing)}."
            )
            tcc.report(HOURS_MISSING, column, f"{message} Add those days' files.")
        if gaps:
            raise Unreadable
        adjusted = []
        for month in months:
            at_poi, at_pow = (prices.summed(series.between(month.first, month.last), month) for series in ends.values())
            per_mw, factor = (
                at_pow if at_pow_alone else congestion_per_mw(at_pow, at_poi),
                inflation(self._deflator(month.last), self._deflator(concluded.first)),
            )
            adjusted.append((per_mw * factor).named("adjusted congestion", _SECTION, USD_PER_MW))
            row = PriceMonth(tcc=tcc.tcc, month=month, per_mw=per_mw, inflation=factor, adjusted_per_mw=adjusted[-1])
            self._run.results.put(row, section=_SECTION)
        return congestion_average(adjusted, count)
