"""The readings and finding codes of `deliverability`."""

from ...core.figure import Reading
from ...core.findings import Code

REGIONS = Reading(
    "four-regions", "Without a Class Year, the four Capacity Regions used from Class Year 2012 apply.", assumed=True
)
FLOW = Reading(
    "interface-flow",
    "An interface's flow is the upstream derated CRIS, with the projects, less the upstream load with LFU, but no more "
    "than the existing derated CRIS downstream in the region, which it displaces. Only zones of that region count.",
)
ADDED = Reading("added-overload", "Projects answer only for the overload that they add to any that was there before.")
ROOM = Reading(
    "room",
    "Projects divide a constraint's room in proportion to their derated MW. A project's smallest share on any "
    "constraint, converted to ICAP and rounded down to 0.1 MW, is its Deliverable MW.",
)
CHEAPEST = Reading(
    "cheapest-upgrades",
    "A candidate adds its MW to the limit of each constraint that it names and changes no flow. The MW of several add "
    "up. The set chosen is the cheapest that covers every added overload.",
    assumed=True,
)
USE = Reading(
    "upgrade-use",
    "The chosen upgrades of a constraint carry its added overload in proportion to their MW, and an upgrade's use "
    "is the "
    "most that any constraint asks of it. Projects share that use by the MW that they put on its constraints.",
    assumed=True,
)

UNRELIEVED = Code(
    "unrelieved", "warning", "The candidates cannot relieve a constraint, so the upgrades are incomplete."
)
