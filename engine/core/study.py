"""The one way in which a solver's or a simulation's floating-point result becomes a figure."""

from fractions import Fraction

from .figure import Figure, Reading, derived
from .units import Unit


def studied(value: float, places: int, unit: Unit, label: str, how: str, *readings: Reading) -> Figure:
    """Rounding to `places` decimals drops the last bits, which differ from one machine to the next."""
    return derived(Fraction(round(float(value) * 10**places), 10**places), unit, label, f"by study: {how}", readings)
