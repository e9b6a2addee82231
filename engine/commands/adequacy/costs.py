"""The cost of capacity at the level of excess (MST 5.11.4(a)): exactly for the results, and in floats for the
search."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from ...core.figure import KW, Figure, cents, constant, greater, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import COUNT, MW, USD, USD_PER_KW_MONTH
from ...core.zones import enclosing
from ...running.command import Run
from .hourly import Floats
from .market_tables import CostPoint, Locality
from .readings import COST
from .tables import Settings

CURVE_PASSED = Code("curve-passed", "warning", "A requirement lies beyond the points of its cost curve.")
_SECTION = "MST 5.11.4(a)"
_MONTHS = constant(12, COUNT)


@rule(_SECTION, USD_PER_KW_MONTH, COST)
def curve_price(mw: Figure, points: list[CostPoint]) -> Figure:
    """The user's cost curve at some capacity."""
    for low, high in pairwise(points):
        if low.icap_mw <= mw < high.icap_mw:
            return low.price + (high.price - low.price) * ((mw - low.icap_mw) / (high.icap_mw - low.icap_mw))
    return points[0 if mw < points[0].icap_mw else -1].price


@rule(_SECTION, USD, COST)
def yearly_cost(own_mw: Figure, price: Figure) -> Figure:
    """An area pays its own price for the capacity that lies in no inner Locality."""
    return cents(own_mw * KW * price * _MONTHS)


class Costs:
    def __init__(self, run: Run) -> None:
        rows = run[Locality].by(Locality.area)
        self._excess = {area: row.need(Locality.level_of_excess_mw, "for LCRs") for area, row in rows.items()}
        self._points = {area: [point for point in run[CostPoint].ordered() if point.area == area] for area in rows}
        around = {area: [outer for outer in enclosing(area)[:-1] if outer in rows] for area in rows}
        self.inner = {area: [other for other in rows if around[other][-1:] == [area]] for area in rows}
        """The Localities that lie directly within each area."""
        floored = run.settings(Settings).locality_price == "at least its parent's"
        self._priced_by = {area: [area, *around[area] * floored] for area in rows}

    def exact(self, requirements_mw: Mapping[str, Figure]) -> dict[str, tuple[Figure, Figure]]:
        """Each area's price and cost."""
        mw = {
            area: (one + self._excess[area]).named("capacity at the level of excess", _SECTION)
            for area, one in requirements_mw.items()
        }
        on_curve = {area: curve_price(mw[area], self._points[area]) for area in mw}
        prices = {
            area: greater(*(on_curve[one] for one in by)).named("price", _SECTION) if len(by) > 1 else on_curve[area]
            for area in mw
            for by in [self._priced_by[area]]
        }
        for area in mw:
            self._warn_if_passed(area, mw[area])
        own = {area: mw[area] - total((mw[one] for one in self.inner[area]), MW) for area in mw}
        return {area: (prices[area], yearly_cost(own[area], prices[area])) for area in mw}

    def _warn_if_passed(self, area: str, mw: Figure) -> None:
        """A curve of one point is meant to be flat."""
        first, last = self._points[area][0], self._points[area][-1]
        if first is not last and not first.icap_mw <= mw <= last.icap_mw:
            message = f"{area} comes to {mw}, beyond its curve, which is taken to be flat there. Add a point past that."
            (first if mw < first.icap_mw else last).report(CURVE_PASSED, CostPoint.icap_mw, message)

    def rough(self, requirements_mw: Mapping[str, Floats]) -> Floats:
        """The same cost, up to a factor, for many sets of requirements at once."""
        mw = {area: one + float(self._excess[area].value) for area, one in requirements_mw.items()}
        cost = np.zeros(len(next(iter(mw.values()))))
        on_curve = {
            area: np.interp(mw[area], [float(p.icap_mw.value) for p in points], [float(p.price.value) for p in points])
            for area, points in self._points.items()
        }
        for area, by in self._priced_by.items():
            price = np.max([on_curve[one] for one in by], axis=0)
            cost += (mw[area] - sum(mw[one] for one in self.inner[area])) * price
        return cost.round(4)
