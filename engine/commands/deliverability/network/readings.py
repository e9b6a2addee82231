"""The readings of a study on a network."""

from ....core.figure import Reading

DISPATCH = Reading(
    "dispatch",
    "A zone's CRIS and load are spread over its buses as the case's generators and loads are. Each region serves its "
    "own load; a short one draws on the generators outside New York, or if there are none on other regions' spare "
    "capacity. Each zone, sub-zone and interface's upstream side is raised in turn, and the rest backs down pro rata. "
    "The case's DC lines carry nothing.",
    assumed=True,
)
RELIEF = Reading(
    "relief",
    "PARs and non-firm imports are set once for each shift, before any contingency, to minimise the sum of the "
    "elements' worst overloads while none grows. Generation downstream replaces an import that is cut.",
    assumed=True,
)
CASE_RATING = Reading(
    "case-rating",
    "An element with no row in `ratings` has its rating in the case, or else `default_rating_mw`. From MATPOWER that "
    "is the highest of its three. MVA are taken as MW. A switching device is monitored only if it has a rating.",
    assumed=True,
)
TRANSFER = Reading(
    "transfer-capability",
    "Transfer capability is the interface's flow when a pro rata transfer, from its upstream generators to the others "
    "in New York, first brings an element to its rating or the interface to its own limit. PARs do not move. The "
    "projects run at their derated MW and displace their region's generators pro rata.",
    assumed=True,
)
HARM = Reading(
    "harm",
    "Where a no-harm test fails, the projects that degrade the interface may keep, pro rata, what stays within the "
    "allowed degradation; upgrades must restore all of it. Without both LOLEs a Highway is judged by its MW alone.",
    assumed=True,
)
EXCHANGE = Reading(
    "exchange-shift",
    "Both transfers run between generators, pro rata, with the ties to other Control Areas open. An export unloads the "
    "interface into the Locality, and that relief is given as a positive factor.",
    assumed=True,
)
FEASIBLE = Reading(
    "tcc-feasibility",
    "TCCs are feasible if their flows alone respect every rating under every contingency. An Expansion earns the "
    "multiple of its requested set that is feasible with it, less the multiple that was feasible without it, and at "
    "most the request. Whole MW are the most, at or below that, which stay feasible together.",
    assumed=True,
)
