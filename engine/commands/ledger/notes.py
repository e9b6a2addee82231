"""The readings and finding codes of `ledger`."""

from ...core.figure import Reading
from ...core.findings import Code

TRIGGER_STANDS = Reading(
    "trigger-stands",
    "The 60% trigger counts cash and Security, without interest, at the end of each day. "
    "Once met it stays met, whatever "
    "later estimates or retests do.",
    assumed=True,
)
INTEREST = Reading(
    "interest",
    "Interest stays with the cash that earned it: it is returned with that cash, or spent with it on construction.",
    assumed=True,
)
OVERRUN = Reading(
    "overrun",
    "The LSEs' share of the Class Year estimate is that estimate times the part of the upgrade's MW that no developer "
    "uses. The owner bears the excess over it, up to the overrun within its control.",
    assumed=True,
)
TRUE_UP = Reading(
    "true-up",
    "Funds beyond the actual cost go back to the developers pro rata. Where developers fund a whole upgrade, they bear "
    "its overrun pro rata, except what was within the owner's control. We do not hold 25.8.6.",
    assumed=True,
)
CSPP = Reading(
    "cspp",
    "A planning-process project closes the upgrade: all that it does not take, with any interest, is returned.",
    assumed=True,
)
HEADROOM = Reading(
    "headroom",
    "A Headroom payment is the depreciated cost of the Headroom times the MW used over the Headroom's MW, where the "
    "Headroom's cost is its MW's part of the actual cost. Earlier developers share it as they paid. "
    "We do not hold 25.8.7.",
    assumed=True,
)
RESERVED = Reading(
    "reserved",
    "When a first developer gives up TCCs, the reserve is its share of the award times the remaining Headroom over the "
    "upgrade's MW, rounded up, and at most what it gives up. "
    "None is needed where LSEs funded a part, since transfers then come from the owner.",
    assumed=True,
)
TRANSFER_DATE = Reading(
    "transfer-date",
    "TCCs leave their holder on the day of the Headroom payment, and take effect for the new developer when it accepts "
    "them; reserved ones take effect as 25.7.2 says.",
    assumed=True,
)

INDEXING = Reading(
    "indexing",
    "Each index raises the Security then posted by the whole rate, however long it has stood, and the developer is "
    "taken to post the rise that day. Cash and unpaid amounts are not indexed.",
    assumed=True,
)

EVENT_IMPOSSIBLE = Code("event-impossible", "error", "An event cannot have happened, given those before it.")
SHARES_MISMATCH = Code(
    "shares-mismatch", "error", "An upgrade's shares do not fit its cost, or one has a cost but no MW."
)
EVENT_COLUMN = Code("event-column", "error", "An event fills a column that its kind does not read.")
TCCS_SHORT = Code("tccs-short", "warning", "A Headroom payment earns more TCCs than are left to pass on.")
INDEX_OVERDUE = Code("index-overdue", "warning", "Security has gone more than a year without its update for inflation.")
RETEST_HIGHER = Code("retest-higher", "note", "A retest found a higher cost, which does not apply.")
EVENTS_LATER = Code("events-later", "note", "Events after `as_of` were not replayed.")
