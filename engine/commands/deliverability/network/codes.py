"""The finding codes that several parts of a study on a network share."""

from ....core.findings import Code

CASE_UNREADABLE = Code("case-unreadable", "error", "The network case cannot be read, is missing, or is one of two.")
BUS_UNKNOWN = Code("bus-unknown", "error", "A bus is not in the case, or is not where its row says.")
ELEMENT_UNKNOWN = Code("element-unknown", "error", "No line or transformer in the case fits a row, or several do.")
ISLAND = Code("island", "error", "A bus that the study needs is not connected to the main network.")
UNRATED = Code("rating-missing", "error", "A monitored element has no rating.")
INFEASIBLE = Code("infeasible", "error", "The limits cannot all be met, whatever the projects do.")
