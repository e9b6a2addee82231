"""Demand curves, in UCAP terms."""

from collections.abc import Mapping
from functools import cached_property

from ...core.figure import Figure, greater, lesser, rounded
from ...core.frozen import frozen
from ...core.rules import rule
from ...core.units import MW, USD_PER_KW_MONTH
from ...core.zones import enclosing
from .clearing import Line
from .readings import CLEARING, DEMAND_CURVE
from .tables import CurveShape

SECTION = "MST 5.14.1"


@rule(SECTION, USD_PER_KW_MONTH, DEMAND_CURVE)
def ucap_price(icap_price: Figure, peaker_caf: Figure, peaker_derating_factor: Figure) -> Figure:
    """The peaking plant recovers its ICAP price from the smaller amount of UCAP that it can sell."""
    return icap_price / (peaker_caf * (1 - peaker_derating_factor))


@rule(SECTION, MW)
def zero_crossing_mw(requirement_mw: Figure, zero_crossing: Figure) -> Figure:
    """Where more capacity is worth nothing."""
    return requirement_mw * zero_crossing


@frozen
class Demand:
    requirement_mw: Figure
    reference_price: Figure
    max_price: Figure
    zero_mw: Figure

    @classmethod
    def of(cls, row: CurveShape, requirement_mw: Figure, inflation: Figure | None = None) -> "Demand":
        prices = [price if inflation is None else price * inflation for price in (row.reference_price, row.max_price)]
        if row.peaker_caf is not None and row.peaker_derating_factor is not None:
            prices = [ucap_price(price, row.peaker_caf, row.peaker_derating_factor) for price in prices]
        return cls(requirement_mw, prices[0], prices[1], zero_crossing_mw(requirement_mw, row.zero_crossing))

    @cached_property
    def line(self) -> Line:
        return Line(self.requirement_mw.value, self.reference_price.value, self.max_price.value, self.zero_mw.value)


@rule(SECTION, USD_PER_KW_MONTH, DEMAND_CURVE)
def curve_price(demand: Demand, mw: Figure) -> Figure:
    """What the demand curve pays for an amount of UCAP."""
    on_slope = demand.reference_price * (demand.zero_mw - mw) / (demand.zero_mw - demand.requirement_mw)
    return lesser(demand.max_price, greater(on_slope, 0))


@rule(SECTION, USD_PER_KW_MONTH, CLEARING)
def clearing_price(curve_prices: list[Figure]) -> Figure:
    """An area pays its own curve's price, but never less than the areas around it."""
    return rounded(curve_prices[0] if len(curve_prices) == 1 else greater(*curve_prices), 2)


def clearing_prices(demands: Mapping[str, Demand], cleared_mw: Mapping[str, Figure]) -> dict[str, Figure]:
    """Each area's price, given what cleared in each. A marginal offer clears just as far as the curve pays its
    price."""
    own = {area: curve_price(demand, cleared_mw[area]) for area, demand in demands.items()}
    return {
        area: clearing_price([own[around] for around in reversed(enclosing(area)) if around in own]) for area in own
    }
