"""Clears nested areas on sloped demand curves, exactly and with no solver.

Each area is first cleared alone, from the innermost outward. What an inner area needs clears whatever the price
outside; the rest of its offers then compete in the area around it.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import chain, pairwise
from typing import NamedTuple

from ...core.frozen import frozen
from ...core.zones import enclosing

_NONE, _ALL = Fraction(0), Fraction(1)


class Line(NamedTuple):
    """A demand curve."""

    requirement: Fraction
    reference: Fraction
    most: Fraction
    zero: Fraction

    def price(self, mw: Fraction) -> Fraction:
        return min(self.most, max(self.reference * (self.zero - mw) / (self.zero - self.requirement), _NONE))

    def mw(self, price: Fraction) -> Fraction:
        """Where the slope reaches a price."""
        return self.zero - price * (self.zero - self.requirement) / self.reference


@frozen
class Stack:
    """Offers by rising price, in scaled whole numbers so that thousands of them cost little."""

    prices: Sequence[int] = ()
    cumulative: Sequence[int] = (0,)
    """The MW offered below each price, and lastly all of them."""
    price_scale: int = 1
    mw_scale: int = 1

    def mw(self, price: Fraction, share: Fraction) -> Fraction:
        """The MW offered below a price, and a share of those at it."""
        floor, remainder = divmod(price.numerator * self.price_scale, price.denominator)
        through = self.cumulative[bisect_right(self.prices, floor)]
        below = through if remainder else self.cumulative[bisect_left(self.prices, floor)]
        part, whole = share.numerator, share.denominator
        return Fraction(below * whole + part * (through - below), self.mw_scale * whole)


class Extra(NamedTuple):
    """An offer beside the stacks. Negative MW take an offer at that price away; with no price, supply that is given."""

    area: str
    price: Fraction | None
    mw: Fraction


def merged(extras: Iterable[Extra]) -> list[Extra]:
    """One offer for each area and price, so that hundreds of price takers cost no more than one."""
    mws: dict[tuple[str, Fraction | None], Fraction] = defaultdict(Fraction)
    for extra in extras:
        mws[extra.area, extra.price] += extra.mw
    return [Extra(area, price, mw) for (area, price), mw in mws.items() if mw]


class Alone(NamedTuple):
    """How an area clears if the areas around it pay nothing."""

    price: Fraction
    mw: Fraction
    share: Fraction
    """The part that clears of the offers at that price."""


def home_area(areas: Iterable[str], lines: Mapping[str, object]) -> str | None:
    """The innermost of some nested areas that has a curve."""
    return next((area for area in reversed(list(areas)) if area in lines), None)


class Clearing:
    def __init__(self, lines: Mapping[str, Line], stacks: Mapping[str, Stack], extras: Sequence[Extra] = ()) -> None:
        """`stacks` and `extras` are by the innermost area with a curve that holds each offer. Stacks share scales."""
        self._lines, self._stacks, self._extras = lines, stacks, extras
        self._around = {area: [outer for outer in enclosing(area) if outer in lines] for area in lines}
        self._inner = {area: [inner for inner in lines if self._around[inner][-2:-1] == [area]] for area in lines}
        self.alone: dict[str, Alone] = {}
        for area in sorted(lines, key=lambda area: -len(self._around[area])):
            self.alone[area] = self._clear(area)
        self.prices = {area: max(self.alone[outer].price for outer in self._around[area]) for area in lines}
        self.shares = {area: max(self.alone[outer].share for outer in self.setters(area)) for area in lines}
        """The part that clears of each area's own offers at its price."""
        self.cleared = {area: self.supply(area, self.prices[area], self.shares[area]) for area in lines}

    def setters(self, area: str) -> list[str]:
        """The areas, outermost first, whose own clearing gives an area its price."""
        return [outer for outer in self._around[area] if self.alone[outer].price == self.prices[area]]

    def part_cleared(self, area: str, price: Fraction) -> Fraction:
        return _ALL if price < self.prices[area] else self.shares[area] if price == self.prices[area] else _NONE

    def supply(self, area: str, price: Fraction, share: Fraction = _ALL) -> Fraction:
        """The MW that clear inside an area at a price, with a share of the offers at that price."""
        mw = self._stacks[area].mw(price, share) if area in self._stacks else _NONE
        for extra in self._extras:
            if extra.area == area and (extra.price is None or extra.price <= price):
                mw += extra.mw * (share if extra.price == price else 1)
        for inner in self._inner[area]:
            alone = self.alone[inner]
            mw += alone.mw if price < alone.price else max(alone.mw, self.supply(inner, price, share))
        return mw

    def _inside(self, area: str) -> list[str]:
        return [inner for inner in self._lines if area in self._around[inner]]

    def _clear(self, area: str) -> Alone:
        line, inside = self._lines[area], self._inside(area)

        def enough(price: Fraction) -> bool:
            return line.price(self.supply(area, price)) <= price

        # The cheapest offer at whose price the supply meets the demand.
        extra = sorted({e.price for e in self._extras if e.area in inside and e.price is not None})
        candidates = extra[bisect_left(extra, True, key=enough) :][:1]
        if stacks := [self._stacks[inner] for inner in inside if inner in self._stacks]:
            scale = stacks[0].price_scale
            asked = sorted(chain.from_iterable(stack.prices for stack in stacks))
            at = bisect_left(asked, True, key=lambda scaled: enough(Fraction(scaled, scale)))
            candidates += [Fraction(scaled, scale) for scaled in asked[at : at + 1]]
        price = min(candidates, default=line.most + 1)
        below = self.supply(area, price, _NONE)
        if line.price(below) < price:
            return Alone(line.price(below), below, _NONE)
        through = self.supply(area, price)
        mw = min(through, line.mw(price)) if price else through
        return Alone(price, mw, _ALL if mw == through else self._share(area, price, mw))

    def _share(self, area: str, price: Fraction, mw: Fraction) -> Fraction:
        """The part of the offers at `price` that brings the supply to `mw`. Inner areas' needs put kinks in it."""
        kinks = sorted({_NONE, _ALL, *(self.alone[inner].share for inner in self._inside(area) if inner != area)})
        for low, high in pairwise(kinks):
            start, end = self.supply(area, price, low), self.supply(area, price, high)
            if mw <= end:
                return low if mw <= start else low + (high - low) * (mw - start) / (end - start)
        return _ALL
