"""The cap on each MW of Mitigated UCAP, as the zones are and as they would have been (MST 23.4.5.2, .3, .7.11)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...core.figure import Figure, greater, lesser
from ...core.rules import rule
from ...core.units import USD_PER_KW_MONTH
from ..auction.tables import Offer


@rule("MST 23.4.5.2, 23.4.5.7.11", USD_PER_KW_MONTH)
def offer_cap(levels: list[Figure], going_forward_cost: Figure | None, floor: Figure | None) -> Figure:
    """The cap is the lowest reference level that applies, or Going-Forward Costs or an Offer Floor if higher."""
    level = levels[0] if len(levels) == 1 else lesser(*levels)
    higher = [price for price in (going_forward_cost, floor) if price is not None]
    return greater(level, *higher) if higher else level


@dataclass(frozen=True)
class Cap:
    areas: Sequence[str]
    """The zones whose reference levels apply."""
    going_forward_cost: Figure | None
    floor: Figure | None
    pivotal: Figure

    def at(self, levels: Mapping[str, Figure]) -> Figure:
        return offer_cap([levels[area] for area in self.areas], self.going_forward_cost, self.floor).given(self.pivotal)


@dataclass(frozen=True)
class Capped:
    """Some MW of an offer that the auction holds to a cap."""

    offer: Offer
    mw: Fraction
    cap: Cap
