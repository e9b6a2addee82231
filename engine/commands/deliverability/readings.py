"""The readings of `deliverability`."""

from ...core.figure import Reading

FLOW = Reading(
    "interface-flow",
    "An interface's flow is the upstream derated CRIS, with the projects, less the upstream load with LFU, but no more "
    "than the load with LFU downstream in the region, which is the flow once all generation there is displaced.",
)
ADDED = Reading(
    "added-overload",
    "Projects answer only for the overload that they add to any that was there before in the same direction.",
)
EARLIER_OVERLOAD = Reading(
    "earlier-overload",
    "An element's worst overload without the projects, under any contingency, excuses as much under every other.",
    assumed=True,
)
ROOM = Reading(
    "room",
    "The deliverable part of every request rises alike from zero. When a constraint is full, the projects that load it "
    "stop there, and the others go on. Deliverable MW are in ICAP terms, rounded down to 0.1 MW.",
)
KEPT = Reading(
    "deliverable-mw-kept",
    "A project that keeps only its Deliverable MW has those of a study without the projects that withdraw. It then "
    "counts as existing CRIS and pays nothing, but still takes its part of what a no-harm test allows.",
    assumed=True,
)
RAW_RATING = Reading(
    "raw-rating",
    "An element of a RAW file has its rate A, or the higher of rates B and C if it has no rate A. The tariff asks for "
    "emergency ratings, and a case does not say which of its rates those are.",
    assumed=True,
)
CHEAPEST = Reading(
    "cheapest-upgrades",
    "A candidate adds its MW to the limit of each constraint that it names and changes no flow, and so also raises any "
    "transfer capability which that limit sets. The MW of several add up. The set chosen is the cheapest that covers "
    "every added overload. Projects on a constraint that no set covers are held to their Deliverable MW.",
    assumed=True,
)
RESTORING_HIGHWAY = Reading(
    "restoring-highway",
    "An upgrade to a Highway is shared as a Highway (25.7.12), even if it also restores an Other Interface, whose "
    "upgrades developers pay for in full (25.7.9).",
    assumed=True,
)
USE = Reading(
    "upgrade-use",
    "The chosen upgrades of a constraint carry its added overload in proportion to their MW, and an upgrade's use is "
    "the most that any constraint asks of it. Projects share that use by the MW that they put on its constraints.",
    assumed=True,
)
