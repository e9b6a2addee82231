"""The readings and finding codes for security limits, LCRs and CAFs."""

from ...core.figure import Reading
from ...core.findings import Code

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

UNREACHABLE = Code("target-unmet", "warning", "No LCRs meet the LOLE target with the IRM held, so none are given.")
