"""The readings and finding codes of `adequacy`."""

from ..core.figure import Reading
from ..core.findings import Code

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
SECURITY = Reading(
    "security-limit",
    "A Locality's transmission security limit is its peak load less its import capability, over one minus its "
    "unavailability, as a part of that peak.",
    assumed=True,
)
SHIFTING = Reading(
    "capacity-shift",
    "Each area is brought to its requirement by adding or removing capacity that never fails, derated by the average "
    "forced outage rate there and spread over its zones by their Installed Capacity. The LOLE is taken at the "
    "requirements, without the excess.",
    assumed=True,
)
COST = Reading(
    "capacity-cost",
    "An area's capacity is its requirement plus its level of excess. What lies in no inner Locality is paid the price "
    "of its own curve at that capacity. A curve is straight between its points and flat beyond them.",
    assumed=True,
)
MARGINAL = Reading(
    "marginal-caf",
    "A CAF is the fall in the system's LOLE from adding a unit of the class with no forced outages, over the fall from "
    "as much perfect capacity in the same place. The system stands at the LCRs if they were worked out, and is "
    "otherwise brought to the LOLE criterion with perfect capacity in proportion to peak load.",
    assumed=True,
)

AREAS_MANY = Code("areas-too-many", "error", "The model has more areas than can be simulated.")
ISOLATED = Code("area-isolated", "warning", "An area is joined to no other.")
PART_YEAR = Code("part-year", "note", "The loads cover less, or more, than a year.")
IMPRECISE = Code("precision-unmet", "warning", "A simulation did not reach its precision, so its figures are left out.")
UNREACHABLE = Code("target-unmet", "warning", "No LCRs meet the LOLE target with the IRM held, so none are given.")
