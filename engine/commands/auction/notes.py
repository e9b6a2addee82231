"""The readings and finding codes of `auction`."""

from ...core.figure import Reading
from ...core.findings import Code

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
    "price-takers", "Without an `offers` table, every resource offers all of its UCAP at zero.", assumed=True
)

CURVE_MISSING = Code(
    "curve-missing", "error", "A month has offers but no demand curve that covers them, or a curve has no requirement."
)
CASE_UNCHOSEN = Code("case-unchosen", "error", "Resources are given by case, and nothing says which governs a month.")
OFFER_INVALID = Code("offer-invalid", "error", "A resource offers more than its UCAP, or from two zones or suppliers.")
OFFER_REPEATED = Code("offer-repeated", "warning", "Two offers are alike in every way, and both were taken.")
RESOURCE_UNLISTED = Code(
    "resource-unlisted", "warning", "An offer's resource is not in `resources`, so its UCAP was not checked."
)
NO_OFFERS = Code("no-offers", "warning", "A month has a demand curve and no offers, so it was not cleared.")
