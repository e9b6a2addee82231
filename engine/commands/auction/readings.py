"""The readings of `auction`."""

from ...core.figure import Reading

DEMAND_CURVE = Reading(
    "demand-curve",
    "A demand curve falls in a straight line, from the reference price at the requirement to zero at requirement × "
    "zero crossing. It is never above the maximum or below zero. "
    "A price in ICAP terms is divided by the peaker's CAF × (1 − its derating factor).",
    assumed=True,
)
CLEARING = Reading(
    "clearing",
    "An area pays what its curve gives for the MW cleared within it, or the price of the area around it if that is "
    "higher. The NYCA contains G-J and LI, and G-J contains NYC. "
    "Equal marginal offers clear pro rata, as far as each Locality's own need allows. "
    "Offers at zero all clear. Prices are rounded to the cent after clearing.",
    assumed=True,
)
PRICE_TAKERS = Reading(
    "price-takers",
    "Without an `offers` table, every resource offers all of its UCAP at zero, while it is in service.",
    assumed=True,
)
