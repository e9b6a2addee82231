"""The readings and finding codes of `requirements`."""

from ...core.figure import Reading
from ...core.findings import Code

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
    "The LSEs in a Locality divide its requirement in proportion to their load there. "
    "Zone J counts in NYC, G-J and NYCA.",
)
UDR_PART = Reading(
    "udr-part",
    "For May, elected UDR MW leave the translation ratio with the same part of the resource's Adjusted ICAP and UCAP.",
    assumed=True,
)
SHIFT_TIMING = Reading(
    "shift-timing",
    "A load shift or departure changes the allocation from the first of the next month to the end of the Capability "
    "Year. After a departure, all the load left in the district is scaled up alike. Loads with no district count "
    "as one district.",
    assumed=True,
)
SHIFT_PAYMENT = Reading(
    "shift-payment",
    "The gaining LSE pays from the day of the shift, each day at its month's daily rate, at the spot prices of the "
    "month of the shift. The obligation inside each Locality is priced there, and the rest at the area around it. A "
    "rebate reduces the payment to no less than zero.",
    assumed=True,
)
LATE_NOTICE = Reading(
    "late-notice",
    "A notice that misses its month's deadline, or precedes Trial Operation, changes no case: "
    "it is not moved to a later month.",
    assumed=True,
)

LOAD_GAP = Code("load-gap", "warning", "The LSEs' loads do not add up to their district's or area's peak.")
NOTICE_INVALID = Code(
    "notice-invalid", "warning", "A Triggering Resource's notice is late or early, and changes no case."
)
TRIGGERING_ABSENT = Code(
    "triggering-absent", "warning", "The Triggering Resource is not among the resources of the case that includes it."
)
CASE_INVALID = Code(
    "case-invalid", "error", "A year with a Triggering Resource lacks one of its two cases, or has another."
)
SHIFT_INVALID = Code("shift-invalid", "error", "A load shift moves more than the LSE has, or cannot be priced.")
AREA_INVALID = Code(
    "area-invalid", "error", "A row of `areas` cannot be worked out, or another table names one that is not there."
)
