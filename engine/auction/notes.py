"""The readings and finding codes of `auction`."""

from ..core.figure import Reading
from ..core.findings import Code

DEMAND_CURVE = Reading(
    "demand-curve",
    "A demand curve is the line through (requirement, reference price) and (requirement × zero crossing, 0), kept "
    "between zero and the maximum. A price in ICAP terms is divided by the peaker's CAF × (1 − its derating factor).",
    assumed=True,
)
CLEARING = Reading(
    "clearing",
    "An area's price is the greater of its own curve at the MW cleared inside it and its parent's price. NYC lies in "
    "G-J; G-J and LI lie in the NYCA. Equal marginal offers clear pro rata, as far as each Locality's own need allows. "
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
