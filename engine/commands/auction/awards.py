"""One month's results: what each resource is awarded, what cleared in each area, and the prices."""

import math
from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction

import numpy as np

from ...core.figure import KW, Figure, cents, constant, derived, rounded, total
from ...core.names import listed, name_order
from ...core.rules import rule
from ...core.units import MW, RATIO, USD, USD_PER_KW_MONTH
from ...core.zones import enclosing
from ...running.command import Run
from .clearing import Extra
from .curves import SECTION, clearing_prices
from .market import Market, Markets
from .outputs import Award, Price, Revenue, UcapCurve
from .readings import CLEARING
from .tables import Offer

_SUMMED_LIVE = 300
"""With more offers than this in a month, their sums enter as values that name their rows, and not as formulas."""


@rule(SECTION, MW, CLEARING)
def marginal_award_mw(offered_mw: Figure, share: Figure) -> Figure:
    """Offers at the clearing price each sell the same part of their MW."""
    return offered_mw * share


@rule(SECTION, USD)
def revenue(mws_and_prices: list[tuple[Figure, Figure]]) -> Figure:
    """Every MW awarded gets its area's price, whatever it asked."""
    return cents(total((mw * price * KW for mw, price in mws_and_prices), USD))


def _outcome(cleared: int, offers: int) -> str:
    return "cleared" if cleared == offers else "partly cleared" if cleared else "not cleared"


class MonthResults:
    def __init__(self, run: Run, market: Market) -> None:
        self.run, self.market, self.markets = run, market, run.once(Markets)
        self.offers, self.clearing = self.markets.offers, market.clearing
        self._scale = self.offers.denominator(Offer.mw)
        self._nothing = constant(0, MW)
        self.whole: dict[tuple[str, str], list[int]] = defaultdict(list)
        """The offers that cleared in full, by supplier and area."""
        self.beforehand: dict[tuple[str, str], list[int]] = defaultdict(list)
        self.marginal: dict[tuple[str, str], list[Figure]] = defaultdict(list)
        self.marginal_resources: dict[str, list[str]] = defaultdict(list)

    def add(self) -> dict[str, Figure]:
        """Add the month to the results. Returns its prices."""
        self._add_awards()
        keys = sorted({*self.whole, *self.marginal, *self.beforehand}, key=lambda key: (name_order(key[0]), key[1]))
        cleared = {
            area: self._sum([key for key in keys if area in enclosing(key[1])], f"cleared in {area}", self.beforehand)
            for area in self.market.demands
        }
        prices = clearing_prices(self.market.demands, cleared)
        for area in self.market.demands:
            self._add_area(area, prices[area], cleared[area])
        areas_of: dict[str, list[str]] = defaultdict(list)
        for supplier, area in keys:
            areas_of[supplier].append(area)
        for supplier, areas in areas_of.items():
            mws = [self._sum([(supplier, area)], f"sold in {area}") for area in areas]
            amount = revenue([(mw, prices[area]) for mw, area in zip(mws, areas, strict=True)])
            self.run.results.put(
                Revenue(month=self.market.month, supplier=supplier, mw=self._added(mws), amount=amount)
            )
        return prices

    def _added(self, mws: list[Figure]) -> Figure:
        return self._nothing if not mws else mws[0] if len(mws) == 1 else total(mws, MW)

    def _add_area(self, area: str, price: Figure, cleared_mw: Figure) -> None:
        month, demand, step = self.market.month, self.market.demands[area], self.run.parameters["sensitivity_mw"]
        self.run.results.put(
            Price(
                month=month,
                area=area,
                price=price,
                cleared_mw=cleared_mw,
                requirement_mw=demand.requirement_mw,
                excess=cleared_mw / demand.requirement_mw - 1,
                set_by=self._set_by(area),
                change_with_more=self._price_with(area, step.value, f"{step} more") - price,
                change_with_less=self._price_with(area, -step.value, f"{step} less") - price,
            )
        )
        self.run.results.put(
            UcapCurve(
                month=month,
                area=area,
                ucap_reference_price=demand.reference_price,
                ucap_max_price=demand.max_price,
                zero_crossing_mw=demand.zero_mw,
            )
        )

    def _add_awards(self) -> None:
        offers, market, clearing = self.offers, self.market, self.clearing
        by_seller: dict[tuple[str, str], list[int]] = defaultdict(list)
        rows = market.rows[
            np.lexsort((self.markets.mws[market.rows].astype(float), self.markets.prices[market.rows].astype(float)))
        ]
        for position in rows.tolist():
            by_seller[offers.stored(Offer.resource, position), offers.stored(Offer.supplier, position)].append(position)
        scale = offers.denominator(Offer.price)
        # Whole numbers to compare with: an offer is below the price, at it, or above.
        bounds = {
            area: (math.ceil(price * scale), math.floor(price * scale)) for area, price in clearing.prices.items()
        }
        how = "the part of the offers at the clearing price that the demand curve takes"
        shares = {
            area: derived(share, RATIO, f"marginal share in {area}", how) for area, share in clearing.shares.items()
        }
        homes = {zone: market.home(zone) or "" for zone in offers.values(Offer.zone).distinct if zone}
        for resource, supplier in sorted(by_seller, key=lambda names: (name_order(names[0]), name_order(names[1]))):
            positions = by_seller[resource, supplier]
            area = homes[offers.stored(Offer.zone, positions[0])]
            key, (above, most), share = (supplier, area), bounds[area], shares[area]
            parts, ahead, marginal = [], [], False
            for position in positions:
                asked = self.markets.prices.item(position)
                if self.markets.sold_beforehand.item(position):
                    self.beforehand[key].append(position)
                    parts.append(offers.figure(Offer.mw, position))
                    ahead.append(parts[-1])
                elif asked < above or (asked <= most and share.value == 1):
                    self.whole[key].append(position)
                    parts.append(offers.figure(Offer.mw, position))
                elif asked <= most and share.value:
                    parts.append(marginal_award_mw(offers.figure(Offer.mw, position), share))
                    self.marginal[key].append(parts[-1])
                    marginal = True
            for setter in clearing.setters(area) if marginal else ():
                self.marginal_resources[setter].append(resource)
            award = Award(
                month=market.month,
                resource=resource,
                supplier=supplier,
                area=area,
                mw=self._added(parts),
                outcome="marginal" if marginal else _outcome(len(parts), len(positions)),
                sold_beforehand_mw=self._added(ahead) if ahead else None,
            )
            self.run.results.put(award, section=SECTION)

    def _sum(self, keys: list[tuple[str, str]], label: str, *also: Mapping[tuple[str, str], list[int]]) -> Figure:
        positions = [position for key in keys for rows in (self.whole, *also) for position in rows.get(key, ())]
        marginal = [mw for key in keys for mw in self.marginal.get(key, ())]
        if len(self.market.rows) <= _SUMMED_LIVE:
            return total([*(self.offers.figure(Offer.mw, position) for position in positions), *marginal], MW).named(
                label, SECTION
            )
        rows = np.array(positions, np.intp)
        whole = self.offers.reduced(
            Fraction(sum(self.markets.mws[rows].tolist()), self._scale), MW, label, "offers cleared in full", rows
        )
        return total([whole, *marginal], MW).named(label, SECTION) if marginal else whole

    def _set_by(self, area: str) -> str:
        setters, price = self.clearing.setters(area), self.clearing.prices[area]
        if setters[0] != area:
            return f"the {setters[0]} price"
        if not price:
            return "supply beyond the zero crossing"
        if marginal := self.marginal_resources.get(area):
            return "the offer of " + listed(list(dict.fromkeys(marginal)), most=3)
        return "the curve's maximum" if price == self.market.demands[area].line.most else "the demand curve"

    def _price_with(self, area: str, more_mw: Fraction, change: str) -> Figure:
        exact = self.market.clear([Extra(area, None, more_mw)]).prices[area]
        return rounded(derived(exact, USD_PER_KW_MONTH, f"price with {change}", "the auction cleared again"), 2)
