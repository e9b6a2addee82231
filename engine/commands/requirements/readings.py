"""How `requirements` reads the tariff where it is unclear or silent."""

from ...core.figure import Reading

TRANSLATION = Reading(
    "translation",
    "From 1 May 2024 the translation ratio is UCAP ÷ ICAP; until then it is UCAP ÷ Adjusted ICAP. "
    "`derating_factor` is 1 − the ratio.",
)
SPECIFIED_RESOURCES = Reading(
    "specified-resources",
    "The rows of `resources` stand for the Load and Capacity Data Report and its additions. Imports are left out, "
    "and so are Special Case Resources unless they are entered there.",
    assumed=True,
)
LOCALITY_PEAK = Reading(
    "locality-peak",
    "A Locality's blank peak is the sum of the district forecasts in its zones, although those are for the NYCA's "
    "peak hour.",
    assumed=True,
)
LOCALITY_SHARE = Reading(
    "locality-share",
    "An LSE's part of a Locality's requirement is its load there over the Locality's peak. If the loads listed are "
    "all the load there, it is its share of their sum, so that the parts add up. Zone J counts in NYC, G-J and NYCA.",
)
UDR_PART = Reading(
    "udr-part",
    "For May, elected UDR MW leave the translation ratio with the same part of the resource's Adjusted ICAP and UCAP.",
    assumed=True,
)
SHIFT_TIMING = Reading(
    "shift-timing",
    "A load shift moves the obligation on the day on which the gaining LSE stops paying for it: the first of the month "
    "after the next Monthly Auction, or of the next Capability Year if that is sooner. Without an auction date, and "
    "for customers who arrive or leave, it moves on the first of the next month. It holds until a Capability Year "
    "has loads of its own.",
    assumed=True,
)
DISTRICT_TOTAL = Reading(
    "district-total",
    "When customers leave a district or are new to it, all its load is scaled alike so that its total stays the same. "
    "Loads with no district count as one district, the NYCA.",
    assumed=True,
)
SHIFT_PAYMENT = Reading(
    "shift-payment",
    "The gaining LSE pays from the day of the shift, each day at its month's daily rate, at the spot prices of the "
    "month of the shift. The obligation is priced layer by layer, as the LSE's own cost is. A "
    "rebate reduces the payment to no less than zero.",
    assumed=True,
)
LATE_NOTICE = Reading(
    "late-notice",
    "A notice that misses its month's deadline, or precedes Trial Operation, changes no case: "
    "it is not moved to a later month.",
    assumed=True,
)
