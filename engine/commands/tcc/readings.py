"""The readings of `tcc`."""

from ...core.figure import Reading

SIGN = Reading(
    "congestion-sign",
    "NYISO posts congestion with the opposite sign to the tariff's Congestion Component, so a TCC earns the posted "
    "value at its POI less that at its POW. "
    "Where a file has the price and its losses, they show which sign it has.",
)
CLOCK = Reading(
    "clock",
    "Price files give clock times with no zone. The spring change skips 02:00, and both autumn 01:00 hours count.",
)
ZONE_K = Reading(
    "zone-k",
    "The Long Island price uses the difference between POW and POI, though one sentence of 19.2.1.2 omits the POI.",
)
DEFLATOR = Reading(
    "deflator",
    "The price level on a day is the latest deflator dated on or before it, and no more than a year before.",
    assumed=True,
)
LAST_AUCTION = Reading(
    "last-auction",
    "Unless `last_auction` is given, the latest of the previous auctions is the one for the Capability Period in which "
    "the price is set.",
    assumed=True,
)
PAYMENT_DUE = Reading(
    "payment-due",
    "Unless a due date is given, each year is paid on its first day, by those who hold the TCCs then.",
    assumed=True,
)
NINETY_DAYS = Reading(
    "ninety-days",
    "A Capability Period ends at the midnight that starts the next. Where several rules give a final award's effective "
    "date, the latest holds.",
    assumed=True,
)
NEGATIVE_OUTAGE = Reading(
    "negative-outage",
    "An outage charge follows the tariff's formula even in an hour in which that is negative.",
    assumed=True,
)
SAME_DAY = Reading(
    "same-day-reassignments",
    "Reassignments on one day are all shares of what the losing LSE held as the day started. One that held none "
    "passes on a share of what it gains that day.",
    assumed=True,
)
ONE_PATH = Reading(
    "one-path",
    "An LSE's Fixed Price TCCs between two points are rounded together. A whole TCC that this adds comes from the "
    "conversion with the largest fraction.",
    assumed=True,
)
FINAL_REJECTED = Reading(
    "final-rejected",
    "A temporary award ends when the final one would have taken effect, even if that is rejected.",
    assumed=True,
)
NO_DEADLINE = Reading(
    "no-acceptance-deadline",
    "Unless the ISO's deadline is given, a final award collects no rent before the day on which it is accepted.",
    assumed=True,
)
OUTAGE_UNACCEPTED = Reading(
    "outage-before-acceptance",
    "A final award bears outage charges from its effective date, even while its rent is forfeited.",
    assumed=True,
)
