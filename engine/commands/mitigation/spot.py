"""Each month's spot auction as mitigation clears it: with caps and floors enforced, or fitted to the posted prices."""

from collections import defaultdict
from collections.abc import Container, Mapping, Sequence
from fractions import Fraction
from functools import cached_property

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure, Reading, derived, rounded, total
from ...core.findings import Code
from ...core.names import listed
from ...core.units import MW, RATIO, USD_PER_KW_MONTH, show
from ...core.zones import enclosing
from ...running.command import Run
from ...tables.codes import VALUE_RANGE
from ..auction.checks import CURVE_MISSING
from ..auction.clearing import Extra
from ..auction.market import Market, Markets
from ..auction.tables import Offer
from ..auction.whole_market import is_whole, report_supply
from .codes import FACTS_DISAGREE
from .outputs import AuctionPrice
from .parties import MITIGATED_ZONES
from .readings import ENFORCED, REST_OF_MARKET
from .settings import AS_GIVEN, Settings
from .tables import PostedPrice

REST_INFERRED = Code("rest-inferred", "note", "The rest of the market was inferred from the posted prices.")
AWARD_UNKNOWN = Code("award-unknown", "warning", "An offer is at the posted price, and was taken to clear in full.")
_NEAR_PRICE = Fraction(1, 10)
"""In $/kW-month: what the rounding of posted curves and MW can explain."""

Move = tuple[Offer, Fraction, Fraction]
"""An offer, some of its MW, and the price that a cap or floor moves them to."""


def posted_prices(run: Run) -> dict[Month, dict[str, PostedPrice]]:
    posted: dict[Month, dict[str, PostedPrice]] = defaultdict(dict)
    for row in run[PostedPrice].ordered():
        posted[row.month][row.area] = row
    for month, curves in run.once(Markets).curves.items():
        for row in [row for row in posted.get(month, {}).values() if _is_spare(row, posted[month], curves)]:
            row.unused(PostedPrice.clearing_price, f"curves has no {row.area} curve, and this sets no other price")
            del posted[month][row.area]
    return dict(posted)


def _is_spare(row: PostedPrice, posted: Mapping[str, PostedPrice], curves: Mapping[str, object]) -> bool:
    """The ISO posts all four prices, but a supplier in one zone may hold only that zone's curve."""
    if row.area in curves or not curves.keys() <= posted.keys():
        return False
    inside = [posted[area].clearing_price for area in curves if row.area in enclosing(area)]
    unmitigated = row.area not in MITIGATED_ZONES
    outermost = bool(inside) and curves.keys().isdisjoint(enclosing(row.area))
    return (unmitigated or outermost) and all(price > row.clearing_price for price in inside)


def auction_markets(run: Run) -> dict[Month, Market]:
    """The months that have offers, or curves and posted prices."""
    markets = run.once(Markets)
    bare = run.once(posted_prices).keys() & markets.demands.keys()
    found = {month: Market(month, markets.demands[month], {}, np.zeros(0, np.intp)) for month in bare}
    return dict(sorted((found | markets.months).items()))


def months_unseen(first: Month, end: Month, seen: Container[Month]) -> list[Month]:
    """From `first` up to `end`, the months about which nothing is given."""
    span = (end.year - first.year) * 12 + end.number - first.number
    return [month for later in range(span) if (month := first + later) not in seen]


def posted_prices_fit(run: Run) -> None:
    for month, market in run.once(auction_markets).items():
        posted = run.once(posted_prices).get(month, {})
        if posted and (lacking := [area for area in market.demands if area not in posted]):
            message = f"{month} has a curve for {listed(lacking)}, but no posted price. Add it, or remove the curve."
            next(iter(posted.values())).report(CURVE_MISSING, PostedPrice.month, message)
        for area, row in posted.items():
            around = [posted[outer].clearing_price for outer in enclosing(area)[:-1] if outer in posted]
            if area not in market.demands:
                row.report(CURVE_MISSING, PostedPrice.area, f"curves has no {area} curve for {month}. Add it.")
            elif any(price > row.clearing_price for price in around):
                message = f"{area} cannot clear below an area around it. Correct either price."
                row.report(VALUE_RANGE, PostedPrice.clearing_price, message)
            elif all(row.clearing_price > price for price in (*around, rounded(market.demands[area].max_price, 2))):
                message = "This is above the curve's maximum in UCAP terms. Correct the price, or the curve."
                row.report(VALUE_RANGE, PostedPrice.clearing_price, message)


def rest_of_market(market: Market, posted: Mapping[str, PostedPrice]) -> list[Extra]:
    """The supply beyond the offers that brings each area to its posted price, from the innermost outward."""
    rest: list[Extra] = []
    for area in sorted(posted, key=lambda area: -len(enclosing(area))):
        row, line, clearing = posted[area], market.demands[area].line, market.clear(rest)
        price = row.clearing_price.value
        held_up = any(posted[outer].clearing_price.value == price for outer in enclosing(area)[:-1] if outer in posted)
        # Off its own slope, a price tells only the least or the most that can have cleared.
        at_least, at_most = held_up or not price, price >= rounded(market.demands[area].max_price, 2).value
        cleared = line.mw(min(price, line.most))
        if (at_least or at_most) and row.cleared_mw is not None:
            cleared, at_least = (
                max(row.cleared_mw.value, cleared) if at_least else min(row.cleared_mw.value, cleared),
                False,
            )
        below, through = clearing.supply(area, price, Fraction()), clearing.supply(area, price)
        rest.append(
            Extra(area, None, max(cleared - through, Fraction() if at_least else min(cleared - below, Fraction())))
        )
    return rest


class Spot:
    """One month. Tell it the `moves` that caps and floors make before asking for its `market`."""

    def __init__(self, run: Run, given: Market) -> None:
        self._run, self.given, self.month = run, given, given.month
        self.posted = run.once(posted_prices).get(self.month, {})
        self.whole = is_whole(given, run.settings(Settings))
        self._moves: dict[int, list[Move]] = defaultdict(list)

    def enforce(self, moves: Sequence[Move]) -> None:
        for move in moves if moves and self._run.settings(Settings).offer_bounds != AS_GIVEN else ():
            self._moves[move[0].position].append(move)

    def repriced(self, moves: Sequence[Move]) -> list[Extra]:
        areas = [self.given.home(offer.zone) or "" for offer, _, _ in moves]
        return [
            extra
            for area, (offer, mw, price) in zip(areas, moves, strict=True)
            for extra in (Extra(area, offer.asked.value, -mw), Extra(area, price, mw))
        ]

    @cached_property
    def _enforced(self) -> Market:
        return self.given.changed(self.repriced([move for moves in self._moves.values() for move in moves]))

    @cached_property
    def rest(self) -> list[Extra]:
        return rest_of_market(self._enforced, self.posted)

    @cached_property
    def market(self) -> Market:
        """The auction that penalties and release from floors rest on."""
        if self.posted:
            message = "The rest of the market is inferred from these prices. A penalty is an upper bound."
            next(iter(self.posted.values())).report(REST_INFERRED, PostedPrice.clearing_price, message)
            self._doubt_posted()
        else:
            self.report_supply()
        return self._enforced.changed(self.rest)

    def _doubt_posted(self) -> None:
        """The posted prices stand, but the MW beside them may show that a curve or an offer is not the ISO's."""
        for area, row in self.posted.items():
            price, line = row.clearing_price.value, self.given.demands[area].line
            around = [self.posted[outer].clearing_price for outer in enclosing(area)[:-1] if outer in self.posted]
            if self._enforced.clearing.prices[area] < price - _NEAR_PRICE:
                message = "The offers alone would clear below this, so we took some away. Check them and the curve."
                row.report(FACTS_DISAGREE, PostedPrice.clearing_price, message)
            elif row.cleared_mw is not None:
                own = line.price(row.cleared_mw.value)
                if abs(max([own, *(outer.value for outer in around)]) - price) > _NEAR_PRICE:
                    message = (
                        f"The curve pays {show(own, USD_PER_KW_MONTH)} for this, and not the posted price. Check that "
                        "the curve is in UCAP terms, and that these are all the MW, with those sold beforehand."
                    )
                    row.report(FACTS_DISAGREE, PostedPrice.cleared_mw, message)

    def report_supply(self) -> None:
        has_prices = any(table == "prices" for _, table in self._run.others)
        remedy = ", or name your sheet of spot prices posted_prices" if has_prices else ", or give posted_prices"
        report_supply(self._run, self.given, self._run.settings(Settings), remedy)

    def prices_with(self, how: str, extras: Sequence[Extra] = ()) -> dict[str, Figure]:
        readings: list[Reading] = [ENFORCED] * bool(self._moves) + [REST_OF_MARKET] * bool(self.posted)
        return {area: price.resting_on(*readings) for area, price in self.market.prices(how, extras).items()}

    @cached_property
    def prices(self) -> dict[str, Figure]:
        return self.prices_with("with caps and floors enforced" if self._moves else "as offered")

    def awarded_mw(self, offer: Offer) -> Figure | None:
        """What an offer sold; None if nothing."""
        area, clearing = self.given.home(offer.zone) or "", self.market.clearing
        share = clearing.part_cleared(area, offer.asked.value)
        moved = (
            mw * (clearing.part_cleared(area, price) - share) for _, mw, price in self._moves.get(offer.position, ())
        )
        share += sum(moved, Fraction()) / (offer.mw.value or 1)
        if share in (0, 1):
            return offer.mw if share else None
        return offer.mw * derived(share, RATIO, "share cleared", "the part of the offer that the auction took")

    def at_posted_price(self, offers: Sequence[Offer]) -> list[Offer]:
        """In a slice of the market, nothing tells how much of these cleared."""

        def marginal(offer: Offer) -> bool:
            price = self.posted[self.given.home(offer.zone) or ""].clearing_price.value
            asked = offer.asked.value, *(moved for _, _, moved in self._moves.get(offer.position, ()))
            return bool(price) and price in asked

        return [offer for offer in offers if marginal(offer)] if self.posted and not self.whole else []

    def doubt_awards(self, offers: Sequence[Offer], effect: str) -> None:
        for offer in self.at_posted_price(offers):
            message = (
                f"This is the posted price of {self.month}, and we took it to clear in full. If less did, {effect}."
            )
            offer.report(AWARD_UNKNOWN, Offer.price, message)

    def sold_mw(self, offers: Sequence[Offer]) -> Figure:
        return total((mw for offer in offers if (mw := self.awarded_mw(offer)) is not None), MW)

    def add_results(self) -> None:
        """A slice of the market with no posted prices has no prices worth showing."""
        if self.whole or self.posted:
            as_given = self.given.changed(self.rest).prices("as offered") if self._moves else self.prices
            for area, price in self.prices.items():
                row = AuctionPrice(
                    month=self.month,
                    area=area,
                    price=price,
                    price_as_given=as_given[area],
                    change=price - as_given[area],
                )
                self._run.results.put(row)
