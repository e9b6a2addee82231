"""The readings and finding codes of buyer-side mitigation."""

from ..core.figure import Reading
from ..core.findings import Code

FORECAST = Reading(
    "forecast",
    "One forecast serves all Examined Facilities. Each is offered at the lesser of its Unit Net CONE and 75% of "
    "Mitigation "
    "Net CONE, and an exempt or excluded one at zero. Other units offer at zero, unless they are given a price.",
    assumed=True,
)
OFFER_FLOOR = Reading(
    "offer-floor",
    "The Offer Floor is the lesser of Unit Net CONE and 75% of Mitigation Net CONE. It changes on each 1 May.",
    assumed=True,
)
NET_PRESENT_VALUE = Reading(
    "net-present-value",
    "Yearly cash flows are discounted to the first year given, at the unit's own required return.",
    assumed=True,
)

FORECAST_INCOMPLETE = Code(
    "forecast-incomplete", "error", "The forecast or a floor lacks a curve, a year, a rate or a Net CONE."
)
DATES_INVALID = Code("dates-invalid", "error", "A revocation or withdrawal has dates that the tariff does not allow.")
