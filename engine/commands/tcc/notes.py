"""The readings and finding codes of `tcc`."""

from ...core.figure import Reading
from ...core.findings import Code

SIGN = Reading(
    "congestion-sign",
    "NYISO posts congestion with the opposite sign to the tariff's Congestion Component, so a TCC earns the posted "
    "value at its POI less that at its POW. A gridstatus export already has the tariff's sign.",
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
    "Reassignments on one day are taken in the order of the LSEs' names, each from what the one before left.",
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

POINT_UNKNOWN = Code("point-unknown", "error", "A POI or POW is in none of the price files.")
PRICES_CONFLICT = Code("prices-conflict", "error", "A point has two different prices for one hour.")
NOT_DAY_AHEAD = Code("not-day-ahead", "error", "A price file is not of the hourly Day-Ahead Market.")
HISTORY_MISSING = Code("history-missing", "error", "An auction or a deflator that a price needs is missing.")
TERMS_INVALID = Code("terms-invalid", "error", "A term, duration or date is not one that the tariff offers.")
TRANSFER_INVALID = Code("transfer-invalid", "error", "TCCs are not held, or may not be transferred in that way.")
HOURS_UNMATCHED = Code(
    "hours-unmatched", "warning", "Some hours have a price at only one end of a path, and were left out."
)
PATH_UNPRICED = Code("path-unpriced", "warning", "The price files have no hour in which a path is held.")
OUTAGE_UNCHARGED = Code("outage-uncharged", "warning", "An outage has hours for which no Incremental TCCs are given.")
NOT_ELIGIBLE = Code("not-eligible", "warning", "An LSE or an Expansion gets no TCCs, or fewer than it asked for.")
SURRENDERED = Code("surrendered", "warning", "A missed payment has surrendered Fixed Price TCCs.")
HOURS_REPEATED = Code("hours-repeated", "note", "Some prices were given twice, and counted once.")
MONTH_PARTIAL = Code("month-partial", "note", "The price files cover only a part of some months.")
