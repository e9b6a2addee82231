"""The readings of settlement. MST 5.13 and 5.14 are not among our texts, so all are assumed."""

from ...core.figure import Reading

SECTION = "MST 5.14 (not held)"
LAYERS = Reading(
    "layered-cost",
    "An LSE pays each area's spot price for its obligation there, less its obligations in the Localities inside that "
    "area. What it bought ahead comes off the layer of the area that it bought in, and so counts in the areas around "
    "that one too. A surplus is sold back at the spot price.",
    assumed=True,
)
TRADES = Reading(
    "trades",
    "A trade is settled at its own price, for each month that it covers. A party with both load and resources buys "
    "for its load and sells from its resources, unless the trade names a resource. What its resources cannot supply "
    "comes out of what it bought for its load.",
    assumed=True,
)
BALANCED = Reading(
    "balanced-cents",
    "In a month that the auction clears, the LSEs' rows and the suppliers' rows each add up to their exact total "
    "rounded to the cent. The cents that this takes go to the rows that rounding moved most.",
    assumed=True,
)
