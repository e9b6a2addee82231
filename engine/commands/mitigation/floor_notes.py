"""The readings and finding codes of buyer-side mitigation."""

from ...core.figure import Reading
from ...core.findings import Code

FORECAST = Reading(
    "forecast",
    "One forecast serves all Examined Facilities. One that is excluded or grandfathered, or exempt with no Unit Net "
    "CONE given, offers at zero, as do other units with no price. A unit counts for a month if it counts on the 1st. "
    "Forecast prices are not rounded, so that rounding cannot exempt a facility that sets the price.",
    assumed=True,
)
OFFER_FLOOR = Reading(
    "offer-floor",
    "The Mitigation Net CONE Offer Floor is 75% of Mitigation Net CONE, and the Offer Floor is the lesser of that and "
    "Unit Net CONE. A floor changes on each 1 May.",
    assumed=True,
)
HIGHEST_FLOOR = Reading(
    "highest-floor",
    "For Additional CRIS MW, the mark of test (a) is the Mitigation Net CONE Offer Floor of the dearer season.",
    assumed=True,
)
RESTATEMENT = Reading(
    "restatement",
    "A whole facility's Unit Net CONE is restated by the ratio of two calendar years' price indices, forward or back. "
    "The result is compared as it stands with that of the Additional CRIS MW, with no inflation to the study period.",
    assumed=True,
)
REVOCATION = Reading(
    "revocation",
    "After a revocation, the floor first applies to the next month's auction. Months cleared earlier count toward "
    "its end.",
    assumed=True,
)
NET_PRESENT_VALUE = Reading(
    "net-present-value",
    "Yearly cash flows are discounted to the first year given, at the unit's own required return.",
    assumed=True,
)

FORECAST_INCOMPLETE = Code(
    "forecast-incomplete",
    "error",
    "The forecast or a floor lacks a curve, a year, a rate, a price index or a Net CONE.",
)
DATES_INVALID = Code(
    "dates-invalid",
    "error",
    "An auction, a revocation, a cash flow or a cleared month has a date that the tariff does not allow.",
)
