"""Supply against demand in each area, around the point where they meet."""

from fractions import Fraction

from ...core.figure import constant
from ...core.results import Plot, Results
from ...core.units import MW, USD_PER_KW_MONTH
from ...core.zones import enclosing
from .curves import SECTION
from .market import Market
from .outputs import ChartPoint

_MOST_STEPS = 40
Points = list[tuple[Fraction, Fraction]]


def add_charts(results: Results, market: Market) -> None:
    clearing, rows = market.clearing, results.tables[ChartPoint.output]
    for area, demand in market.demands.items():
        line, cleared = demand.line, clearing.cleared[area]
        margin = (line.zero - line.requirement) / 4
        low, high = max(min(line.mw(line.most), cleared) - margin, Fraction()), max(line.zero, cleared) + margin
        top = max(line.most, clearing.prices[area]) * Fraction(11, 10)
        lines = {
            "Demand": [(mw, line.price(mw)) for mw in (low, max(line.mw(line.most), low), line.zero, high)],
            "Supply": _supply(market, area, low, high, top),
            "Cleared": [(cleared, clearing.prices[area])],
        }
        spans = {}
        for name, points in lines.items():
            spans[name] = range(len(rows), len(rows) + len(points))
            for number, (mw, price) in enumerate(points, 1):
                point = ChartPoint(
                    area=area, line=name, point=number, mw=constant(mw, MW), price=constant(price, USD_PER_KW_MONTH)
                )
                results.put(point, section=SECTION)
        results.plots.append(Plot(f"{area}, {market.month}", ChartPoint.output, "mw", "price", spans))


def _supply(market: Market, area: str, low: Fraction, high: Fraction, top: Fraction) -> Points:
    """The steps of the supply inside an area. Of very many, an even selection."""
    stacks = [stack for inner, stack in market.stacks.items() if area in enclosing(inner)]
    scaled = sorted({0, *(price for stack in stacks for price in stack.prices)})
    prices = [Fraction(price, stacks[0].price_scale) for price in scaled[:: len(scaled) // (4 * _MOST_STEPS) + 1]]
    steps = [(price, market.clearing.supply(area, price)) for price in prices if price <= top]
    steps = [step for step in steps if step[1] >= low] or steps[-1:]
    points, mw = [], low
    for price, reach in steps[:: len(steps) // _MOST_STEPS + 1]:
        points += [(mw, price), (mw := min(max(reach, low), high), price)]
        if mw == high:
            return points
    return [*points, (mw, top)]
