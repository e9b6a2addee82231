"""The readings of `year`. MST 5.13 and 5.14 are not among our texts, so all are assumed."""

from ...core.figure import Reading

SELLS_ALL = Reading(
    "sells-all",
    "At a given price, a resource sells in the spot auction all the UCAP that it did not sell ahead, at the price of "
    "the smallest area that holds it, unless `sales`, `scr_months` or `firm_fuel` says what it sold.",
    assumed=True,
)
PRO_RATA = Reading(
    "trade-pro-rata",
    "A supplier's trade that names no resource falls pro rata on the unsold UCAP of its resources in that area: first "
    "on those in no smaller area, then on those in the Localities inside it. UCAP that offers mark as sold "
    "beforehand comes before all other, and a purchase first covers what was oversold.",
    assumed=True,
)
OVERSOLD = Reading(
    "oversold",
    "UCAP sold beyond what a resource may sell is a shortfall. It keeps the price of its trade, is charged as "
    "`sanctions` charges any shortfall, and is not also tested against the bids.",
    assumed=True,
)
ALL_LOAD = Reading(
    "all-load",
    "Where the auction sets the price and the listed loads are the whole market, the LSEs owe all that clears in the "
    "NYCA between them, even if their loads do not add up to its forecast peak.",
    assumed=True,
)
OPEN = Reading(
    "open-position",
    "A month is open while its price is a forecast. The effect of a higher price holds every MW fixed, though a "
    "higher price would come with a smaller excess, and it leaves out sanctions and payments for load shifts.",
    assumed=True,
)
