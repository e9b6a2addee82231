"""The readings and finding codes of `adequacy`."""

from ...core.figure import Reading
from ...core.findings import Code

OUTAGES = Reading(
    "daily-outages",
    "A unit is wholly in or out for a whole day, independently of other units and days, and is never on maintenance. "
    "A unit with a profile or a duration is many small ones: its forced outage rate scales its MW instead.",
    assumed=True,
)
STORAGE = Reading(
    "daily-storage",
    "Storage and other duration-limited units start each day full and do not recharge in it. They run only to avoid a "
    "shortage, as it comes, those with the most hours left first.",
    assumed=True,
)
SHARING = Reading(
    "sharing",
    "An area serves its own load first, and sends what it can spare along any path within the limits. A shortage falls "
    "on the areas that cannot serve themselves, in proportion to what they lack, as far as the limits allow.",
    assumed=True,
)
GRID = Reading(
    "capacity-grid", "The units' MW have so many decimals that they were rounded for the convolution.", assumed=True
)

AREAS_MANY = Code("areas-too-many", "error", "The model has more areas than can be simulated.")
ISOLATED = Code("area-isolated", "warning", "An area is joined to no other.")
PART_YEAR = Code("part-year", "note", "The loads cover less, or more, than a year.")
IMPRECISE = Code("precision-unmet", "warning", "A simulation did not reach its precision, so its figures are left out.")
