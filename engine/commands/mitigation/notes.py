"""The readings and finding codes of `mitigation`."""

from ...core.figure import Reading
from ...core.findings import Code

PIVOTAL = Reading(
    "pivotal",
    "A supplier is pivotal if it and its affiliates control 500 MW (NYC) or 650 MW (G-J), and the requirement cannot "
    "be met without some of that. "
    "Available UCAP is a resource's accredited UCAP, else what it offers, less what it sold outside the zone.",
    assumed=True,
)
REFERENCE_LEVEL = Reading(
    "reference-level",
    "The UCAP Offer Reference Level is the zone's own curve at all available UCAP, rounded to the cent. Zone J lies "
    "in both Mitigated Capacity Zones. A resource is Mitigated UCAP if a Pivotal Supplier controls any of it.",
    assumed=True,
)
DEADLINES = Reading(
    "deadlines",
    "A deadline before an auction is counted back from the day before, and the day reached is still in time. The ISO's "
    "7 days are calendar days, and that deadline does not move for a weekend or a holiday.",
    assumed=True,
)
TENTHS = Reading(
    "tenths", "Offers are made in tenths of a MW, so less than a tenth left over is not withheld.", assumed=True
)
PUT_BACK = Reading(
    "put-back",
    "Withheld MW are put back at a price of zero, for one violation and month at a time. A percentage test is against "
    "the price with them in. The prices are rounded to the cent, and are those of the smallest Mitigated Capacity "
    "Zone that holds the MW; where the party must be pivotal, the smallest in which it is.",
    assumed=True,
)
EXPORT_PENALTY = Reading(
    "export-penalty",
    "A withheld export pays one of the two penalties of 23.4.5.4.2 in each month: on the average prices if these rose "
    "by 15% and $2.00, and otherwise on that month's. Its party must be pivotal, with the export counted, in at least "
    "one month.",
    assumed=True,
)
SCR_OFFERS = Reading(
    "scr-offers",
    "A PTID's SCRs are matched to its dearest MW, the highest floor first; an offer at a single price must meet the "
    "highest floor. A month counts toward release if some of the SCR's MW clear and the auction's price meets its "
    "floor. The 5% test is against the price with the offers raised, for NYC and the rest of G-J separately.",
    assumed=True,
)
DISTRIBUTION = Reading(
    "distribution",
    "A penalty goes to the areas whose price moved: "
    "to LSEs by their load there, or to other suppliers by their awards there.",
    assumed=True,
)

ZONE_UNMITIGATED = Code(
    "zone-unmitigated", "error", "A zone is in no Mitigated Capacity Zone, or that zone has no auction in the month."
)
OFFER_OUT_OF_BOUNDS = Code(
    "offer-out-of-bounds", "warning", "An offer is above its cap or below its floor. It was cleared as given."
)
NOT_OFFERED = Code("not-offered", "warning", "Mitigated UCAP was not offered.")
COSTS_LAPSED = Code(
    "costs-lapsed", "warning", "Going-Forward Costs were not updated within a year, and no longer raise the cap."
)
NAME_UNUSED = Code("name-unused", "warning", "A resource or party matches none in the auction.")
CONTROL_UNKNOWN = Code(
    "control-unknown",
    "warning",
    "A resource in a Mitigated Capacity Zone has no offer, and nobody is said to control it.",
)
UNDISTRIBUTED = Code("undistributed", "note", "A penalty was not shared, since those entitled to it are not given.")
