"""How `mitigation` reads MST 23.4.5 where it is unclear, or points to text that we do not hold."""

from ...core.figure import Reading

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
    "in both Mitigated Capacity Zones.",
    assumed=True,
)
PART_CONTROLLED = Reading(
    "part-controlled",
    "Only the MW that a Pivotal Supplier controls are Mitigated UCAP. Where that is a part of a resource, they are "
    "taken to be its own offers, then the MW not offered, then the dearest offers of others.",
    assumed=True,
)
ENFORCED = Reading(
    "bounds-enforced",
    "The auction clears with an offer above its cap lowered to it, and one below its Offer Floor raised to it. An "
    "SCR's offer clears as given, since 23.4.5.7.5 audits and penalises it afterwards.",
    assumed=True,
)
RECAPPED = Reading(
    "recapped",
    "Retired or exported MW that are put back lower the reference level. An offer that was held to its cap follows the "
    "lower cap. One that was within its cap stays as it was.",
    assumed=True,
)
REST_OF_MARKET = Reading(
    "rest-of-market",
    "With posted prices, the rest of the market is the MW that bring each curve to its posted price, offered at any "
    "price. Their real offers could only soften a change in price, so a penalty is the most that it can be.",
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
    "Withheld MW are put back at a price of zero, or at their resource's Offer Floor: all that a party and its "
    "affiliates withheld in one way in a month, together. A percentage test is against the price with them in. The "
    "prices are rounded to the cent.",
    assumed=True,
)
ZONE_TESTED = Reading(
    "zone-tested",
    "MW are tested in the smallest Mitigated Capacity Zone that holds them; where the party must be pivotal, the "
    "smallest in which it is. MW in both NYC and the rest of G-J are also tested together in G-J, and the dearer "
    "outcome stands.",
    assumed=True,
)
RETEST = Reading(
    "retest", "Physical withholding is penalised only in the months in which it passes the price test.", assumed=True
)
EXPORT_PENALTY = Reading(
    "export-penalty",
    "A party's withheld exports pay one of the two penalties of 23.4.5.4.2 in each month: on the average prices if "
    "these rose by 15% and $2.00, and otherwise on that month's. It must be pivotal, with all of its exports counted, "
    "in at least one month. A sale would have earned the zone's price with it in, and with those of the party's other "
    "sales that could have come back and earn no more outside.",
    assumed=True,
)
SCR_OFFERS = Reading(
    "scr-offers",
    "A PTID's SCRs are matched to its dearest MW, the highest floor first; an offer at a single price must meet the "
    "highest floor. A month counts toward release if some of the SCR's MW clear and the auction's price meets its "
    "floor. The 5% test is against the price with the offers raised.",
    assumed=True,
)
DISTRIBUTION = Reading(
    "distribution",
    "A penalty goes to the areas whose price moved: "
    "to LSEs by their load there, or to other suppliers by their awards there.",
    assumed=True,
)

FORECAST = Reading(
    "forecast",
    "One forecast serves all Examined Facilities. One that is excluded or grandfathered, or exempt with no Unit Net "
    "CONE given, offers at zero, as do other units with no price. A unit counts for a month if it counts on the 1st. "
    "Forecast prices are not rounded, so that rounding cannot exempt a facility that sets the price.",
    assumed=True,
)
LONE_ENTRANT = Reading(
    "lone-entrant",
    "23.4.5.7.3.2 prices Examined Facilities at their floors only when there are several, so one that is evaluated "
    "alone enters the forecast as a price taker.",
    assumed=True,
)
OFFER_FLOOR = Reading(
    "offer-floor",
    "The Mitigation Net CONE Offer Floor is 75% of Mitigation Net CONE, and the Offer Floor is the lesser of that and "
    "Unit Net CONE. A floor changes on each 1 May.",
    assumed=True,
)
HIGHEST_FLOOR = Reading(
    "highest-floor",
    "For Additional CRIS MW, the mark of test (a) is the Mitigation Net CONE Offer Floor of the dearer season.",
    assumed=True,
)
RESTATEMENT = Reading(
    "restatement",
    "A whole facility's Unit Net CONE is restated by the ratio of two calendar years' price indices, forward or back. "
    "The result is compared as it stands with that of the Additional CRIS MW, with no inflation to the study period.",
    assumed=True,
)
REVOCATION = Reading(
    "revocation", "After a revocation, the floor first applies to the next month's auction.", assumed=True
)
EXEMPT_MONTHS = Reading(
    "exempt-months", "Months cleared before an exemption was revoked count toward the floor's end.", assumed=True
)
NET_PRESENT_VALUE = Reading(
    "net-present-value",
    "Yearly cash flows are discounted to the first year given, at the unit's own required return.",
    assumed=True,
)
