"""How `ledger` reads the tariff where it is silent."""

from ...core.figure import Reading

TRIGGER_STANDS = Reading(
    "trigger-stands",
    "The 60% trigger counts cash and Security, without interest, at the end of each day. "
    "Once met it stays met, whatever later estimates, retests or defaults do.",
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
    "Headroom's cost is its MW's part of the actual cost, less the owner's overrun and forfeited Security. Earlier "
    "developers share it as they paid. We do not hold 25.8.7.",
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
EARLY_HEADROOM = Reading(
    "early-headroom",
    "A project that takes Headroom before the upgrade is in service owes its MW's part of the current estimate. It "
    "pays on the day of entry into service, at the actual cost and with no depreciation.",
    assumed=True,
)
UNFUNDED = Reading(
    "unfunded",
    "Where developers fund a whole upgrade, what a retest or a default takes off one of them is charged to no other. "
    "It stays unfunded, and keeps its part of any overrun, saving, TCCs and Headroom payments.",
    assumed=True,
)
DEFAULT = Reading(
    "default",
    "A project in default gives up its MW and owes no more. Its funds stop growing, and count only once forfeited. "
    "What is forfeited pays for construction and earns no TCCs or Headroom payments; the rest is returned when the "
    "upgrade is settled. We do not hold 25.8.",
    assumed=True,
)
SALE = Reading(
    "project-sale",
    "A project that is sold keeps its allocation, funds, TCCs and right to Headroom payments, which pass to the buyer "
    "with it.",
    assumed=True,
)
EXTRA_PAID = Reading(
    "elective-paid",
    "An elective extra is paid on the day of entry into service. Until then it is not secured or indexed, and it "
    "never earns Headroom payments.",
    assumed=True,
)
OTHERS_PAID = Reading(
    "others-paid",
    "Earlier Class Years, and projects that `shares` does not list, have paid in full before the first event. Their "
    "funds are not indexed and earn no interest.",
    assumed=True,
)
