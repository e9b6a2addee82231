"""Each month's curves and offers, ready to be cleared: as they were given, or with some offers changed."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import accumulate

import numpy as np

from ...core.calendar import Month
from ...core.figure import Figure, derived
from ...core.frozen import frozen
from ...core.units import MW
from ...core.zones import AREA_ZONES, areas_of, enclosing
from ...running.command import Run
from ...tables.data import Data
from ...tables.grouping import Groups, Positions
from .clearing import Clearing, Extra, Stack, home_area, merged
from .curves import Demand, clearing_prices
from .price_takers import offers_at_zero
from .readings import CLEARING
from .tables import Curve, Offer, Requirement, Resource


@frozen
class Market:
    month: Month
    demands: Mapping[str, Demand]
    stacks: Mapping[str, Stack]
    rows: Positions
    """The month's offers."""
    changes: tuple[Extra, ...] = ()
    """Offers added to those, or taken from them."""

    def changed(self, extras: Sequence[Extra]) -> "Market":
        return replace(self, changes=tuple(merged([*self.changes, *extras]))) if extras else self

    def offered_mw(self, area: str) -> Fraction:
        """All that the month's own offers hold inside an area, at any price."""
        stacks = (stack for inner, stack in self.stacks.items() if area in enclosing(inner))
        return sum((Fraction(stack.cumulative[-1], stack.mw_scale) for stack in stacks), Fraction())

    def home(self, zone: str) -> str | None:
        """The area whose price an offer from a zone gets."""
        return home_area(areas_of(zone), self.demands)

    def clear(self, extras: Sequence[Extra] = ()) -> Clearing:
        lines = {area: demand.line for area, demand in self.demands.items()}
        return Clearing(lines, self.stacks, merged([*self.changes, *extras]))

    @cached_property
    def clearing(self) -> Clearing:
        return self.clear()

    def prices(self, how: str, extras: Sequence[Extra] = ()) -> dict[str, Figure]:
        """The prices with some offers changed, each traced to its curve and to the MW that clear."""
        cleared = self.clear(extras).cleared
        mws = {
            area: derived(mw, MW, f"cleared in {area}", f"in {self.month}, {how}", [CLEARING])
            for area, mw in cleared.items()
        }
        return clearing_prices(self.demands, mws)


def in_order(demands: Mapping[str, Demand]) -> dict[str, Demand]:
    return {area: demands[area] for area in AREA_ZONES if area in demands}


class Markets:
    """Built from checked input."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.requirements = {(row.month, row.area): row for row in run[Requirement]}
        self._cases = (
            {row.month: row.case for row in run[Requirement] if row.case} if run[Resource].has(Resource.case) else {}
        )
        self.curves: dict[Month, dict[str, Curve]] = defaultdict(dict)
        self.offers: Data[Offer] = run[Offer]
        demands: dict[Month, dict[str, Demand]] = defaultdict(dict)
        for curve in run[Curve].ordered():
            self.curves[curve.month][curve.area], given = curve, curve.requirement_mw
            demands[curve.month][curve.area] = Demand.of(
                curve, self.requirements[curve.month, curve.area].ucap_mw if given is None else given
            )
        self.demands = {month: in_order(areas) for month, areas in demands.items()}
        if not len(self.offers) and len(run[Resource]):
            self.offers = offers_at_zero(run, {month: self.resources(month) for month in demands}, demands)
        self._price_scale, self._mw_scale = self.offers.denominator(Offer.price), self.offers.denominator(Offer.mw)
        self.prices, self.mws = (
            self.offers.scaled(Offer.price, self._price_scale),
            self.offers.scaled(Offer.mw, self._mw_scale),
        )
        self.sold_beforehand = self.offers.where(Offer.sold_beforehand, True)
        self.prices[self.sold_beforehand] = 0
        by_month = {
            self.offers.stored(Offer.month, int(rows[0])): rows
            for rows in Groups(*self.offers.codes(Offer.month)).members()
        }
        self.months = {
            month: Market(month, self.demands[month], self._stacks(rows, demands[month]), rows)
            for month, rows in sorted(by_month.items())
        }

    def resources(self, month: Month) -> list[Resource]:
        """The accredited resources of a month, in the case that governs it."""
        return [row for row in self._accredited if row.serves(month) and row.case in (None, self._cases.get(month))]

    @cached_property
    def _accredited(self) -> list[Resource]:
        return self._run[Resource].ordered()

    def _stacks(self, rows: Positions, demands: Mapping[str, Demand]) -> dict[str, Stack]:
        indices: dict[str | None, int] = {area: index for index, area in enumerate(demands)}
        homes = self.offers.mapped(
            Offer.zone, lambda zone: indices.get(home_area(areas_of(zone), demands), -1), -1, np.int8
        )[rows]
        stacks = {}
        for index, area in enumerate(demands):
            here = rows[homes == index]
            here = here[np.argsort(self.prices[here], kind="stable")]
            cumulative = list(accumulate(self.mws[here].tolist(), initial=0))
            stacks[area] = Stack(self.prices[here].tolist(), cumulative, self._price_scale, self._mw_scale)
        return stacks
