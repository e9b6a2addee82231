"""Rounds a month's rows to the cent."""

from collections.abc import Sequence
from fractions import Fraction

from ...core.figure import Figure, cents, derived
from ...core.units import USD, scaled_half_up
from .readings import BALANCED


def to_the_cent(amounts: Sequence[Figure], balanced: bool) -> list[Figure]:
    """Each half up. If `balanced`, a few then move by a cent, so that they add up to their exact sum's own cent."""
    rounded = [cents(amount) for amount in amounts]
    if not balanced:
        return rounded
    exact, near = (sum((figure.value for figure in figures), Fraction()) for figures in (amounts, rounded))
    spare = scaled_half_up(exact, 2) - int(near * 100)
    sign = 1 if spare > 0 else -1
    order = sorted(range(len(amounts)), key=lambda at: sign * (rounded[at].value - amounts[at].value))
    for at in order[: abs(spare)]:
        rounded[at] += derived(Fraction(sign, 100), USD, "cent that balances the month", "", [BALANCED])
    return rounded
