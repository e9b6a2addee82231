"""The result tables of `mitigation`."""

from ..core.results import Field, Output
from ..core.units import COUNT, DATE, DAYS, FLAG, MW, RATIO, TEXT, USD, USD_PER_KW_MONTH


def _price(name: str, help: str) -> Field:
    return Field(name, USD_PER_KW_MONTH, help)


_MONTH, _PARTY = Field("month", TEXT, "The month."), Field("party", TEXT, "The party.")
_AREA, _RESOURCE = Field("area", TEXT, "The Mitigated Capacity Zone."), Field("resource", TEXT, "The resource.")
_FACILITY, _REASON = Field("facility", TEXT, "The facility."), Field("reason", TEXT, "Why.")
_PENALTY = (
    _MONTH,
    _PARTY,
    Field("kind", TEXT, "physical withholding, not offered, export or below floor."),
    Field("subject", TEXT, "The zone or the sale."),
)

PENALTIES = Output(
    "penalties",
    "Each penalty, with the prices behind it. One that misses its threshold is zero.",
    4,
    (
        *_PENALTY,
        _AREA,
        _price("price_without", "The price as cleared: without the withheld MW, or without the floors applied."),
        _price("price_with", "The price with them."),
        Field("change", RATIO, "The difference, as a part of the second."),
        _price("margin", "How far the difference passes the higher of its two thresholds; negative if it falls short."),
        Field("mw", MW, "The MW on which the penalty is charged."),
        Field("amount", USD, "The penalty."),
    ),
)
PENALTY_SHARES = Output(
    "penalty_shares",
    "Who receives each penalty.",
    5,
    (
        *_PENALTY,
        Field("recipient", TEXT, "The LSE or supplier."),
        Field("amount", USD, "Its part."),
        Field("added_cent", USD, "The cent that apportionment added, if any."),
    ),
)
PIVOTAL = Output(
    "pivotal",
    "The Pivotal Supplier test of each party, with its affiliates.",
    3,
    (
        _MONTH,
        _AREA,
        _PARTY,
        Field("controlled_mw", MW, "The UCAP that it controls there."),
        Field("size_margin_mw", MW, "That less the threshold."),
        Field("needed_mw", MW, "How much of it the requirement needs; negative if none."),
        Field("pivotal", FLAG, "Whether it is pivotal."),
    ),
)
REFERENCE_LEVELS = Output(
    "reference_levels",
    "The UCAP Offer Reference Levels.",
    2,
    (
        _MONTH,
        _AREA,
        Field("available_mw", MW, "All available UCAP."),
        _price("reference_level", "The curve's price there."),
    ),
)
SCREEN = Output(
    "offer_screen",
    "Each resource that has a cap, a floor or a duty to offer, against its offers.",
    2,
    (
        _MONTH,
        _RESOURCE,
        _price("offer_cap", "Its cap, if it is Mitigated UCAP."),
        _price("highest_offer", "Its dearest offer."),
        _price("cap_margin", "The cap less that."),
        _price("offer_floor", "Its floor, if it has one; at a PTID, the highest."),
        Field("below_floor_mw", MW, "The MW offered below a floor that applies to them."),
        Field("not_offered_mw", MW, "Mitigated UCAP that was neither offered nor excused."),
        Field("complies", FLAG, "Whether it meets them all."),
        _REASON,
    ),
)
EXPORT_TESTS = Output(
    "export_tests",
    "Whether each External Sale of Capacity is physical withholding.",
    1,
    (
        Field("sale", TEXT, "The sale."),
        _PARTY,
        _price("zone_revenue", "Its average net revenue, had it been sold in the zone."),
        _price("external_revenue", "And outside."),
        _price("margin", "How far the difference passes the higher of 15% and $2.00."),
        Field("pivotal", FLAG, "Whether the party is pivotal with these MW."),
        Field("withheld", FLAG, "The determination."),
        _REASON,
    ),
)
SCR_FLOORS = Output(
    "scr_offer_floors",
    "Each SCR's Offer Floor.",
    1,
    (
        Field("scr", TEXT, "The SCR."),
        _price("offer_floor", "Its floor."),
        _price("margin", "The projected price less the floor."),
        Field("exempt", FLAG, "Whether it is exempt."),
        Field("accepted_months", COUNT, "The months cleared at or above the floor, through the last auction given."),
        _REASON,
    ),
)
DETERMINATIONS = Output(
    "determinations",
    "Each Examined Facility's exemption or Offer Floor.",
    1,
    (
        _FACILITY,
        _AREA,
        _price("unit_net_cone", "The first-year Unit Net CONE used."),
        _price("first_year_price", "The average forecast price of the first two Capability Periods."),
        _price("margin_a", "That less 75% of Mitigation Net CONE."),
        _price("study_price", "The average of all six."),
        _price("margin_b", "That less the average Unit Net CONE."),
        Field("exempt", FLAG, "Whether it is exempt."),
        _price("offer_floor", "Otherwise, its first-year floor."),
        _REASON,
    ),
)
FORECAST_PRICES = Output(
    "forecast_prices",
    "The forecast of the Mitigation Study Period.",
    2,
    (_MONTH, Field("area", TEXT, "The area."), _price("price", "The price.")),
)
FORECAST_SUPPLY = Output(
    "forecast_supply",
    "How the forecast treats each unit, from each month in which that changes.",
    2,
    (
        Field("unit", TEXT, "The unit."),
        Field("from_month", TEXT, "The first such month."),
        Field("treatment", TEXT, "existing, additional or excluded."),
        Field("net_present_value", USD, "Its net present value, where that decides."),
        _REASON,
    ),
)
GRANDFATHERED = Output(
    "grandfathered",
    "The CRIS that is exempt for having been there first.",
    1,
    (
        _FACILITY,
        Field("exempt_mw", MW, "The exempt MW."),
        Field("remaining_mw", MW, "The rest."),
        Field("margin_days", DAYS, "How long before the cut-off it qualified."),
        _REASON,
    ),
)
COMPETITIVE_ENTRY = Output(
    "competitive_entry",
    "Each request for a Competitive Entry Exemption.",
    1,
    (
        _FACILITY,
        Field(
            "outcome",
            TEXT,
            "exempt, denied, withdrawn, ineligible or revoked. "
            "The last three bring the Mitigation Net CONE Offer Floor.",
        ),
        Field("non_qualifying_contracts", COUNT, "How many it has."),
        Field("floor_from", DATE, "For a revocation, the day after which the floor applies."),
        _REASON,
    ),
)
OFFER_FLOORS = Output(
    "offer_floors",
    "Each resource's Offer Floor month by month, and the MW that it no longer binds.",
    2,
    (
        _RESOURCE,
        _MONTH,
        _price("offer_floor", "The floor, inflated to that Capability Year."),
        Field("months_cleared", COUNT, "The earlier months in which it cleared."),
        Field("released_mw", MW, "Its Cleared UCAP, which is free of the floor."),
    ),
)

OUTPUTS = (
    PENALTIES,
    PENALTY_SHARES,
    SCREEN,
    PIVOTAL,
    REFERENCE_LEVELS,
    EXPORT_TESTS,
    SCR_FLOORS,
    DETERMINATIONS,
    FORECAST_PRICES,
    FORECAST_SUPPLY,
    GRANDFATHERED,
    COMPETITIVE_ENTRY,
    OFFER_FLOORS,
)
