"""The method that `adequacy` assumes, since the tariff leaves it to ISO Procedures."""

from ...core.figure import Reading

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
    "requirements, without the excess. Wind, solar and storage count toward a requirement at their full MW.",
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
