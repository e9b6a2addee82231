"""The readings that every command shares."""

from .figure import Reading

LARGEST_REMAINDER = Reading(
    "largest-remainder",
    "A total is split by rounding each exact part down, then giving the cents or whole units left over to the parts "
    "with the largest remainders. Ties go to the larger part, then to the name first in alphabetical order.",
)
ROUND_ONCE = Reading("round-once", "Arithmetic is exact, and an amount is rounded once, half up, to the cent.")
FIFTEEN_DIGITS = Reading(
    "fifteen-digits", "An input number is taken at Excel's 15 significant digits, so 26.79999999999999 is 26.8."
)

PER_KW = Reading(
    "per-kw", "Capacity prices are per kW-month and quantities are in MW, so a charge has a factor of 1,000."
)

COMMON = (ROUND_ONCE, FIFTEEN_DIGITS, LARGEST_REMAINDER, PER_KW)
