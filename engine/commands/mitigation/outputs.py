"""The result tables of `mitigation`."""

from ...core.results import Field, Output
from ...core.units import COUNT, DATE, FLAG, MW, RATIO, TEXT, USD, USD_PER_KW_MONTH
from .floor_outputs import FLOOR_OUTPUTS


def _price(name: str, help: str) -> Field:
    return Field(name, USD_PER_KW_MONTH, help)


_MONTH, _PARTY = Field("month", TEXT, "The month."), Field("party", TEXT, "The party.")
_AREA, _RESOURCE = Field("area", TEXT, "The Mitigated Capacity Zone."), Field("resource", TEXT, "The resource.")
_REASON = Field("reason", TEXT, "Why.")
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
DEADLINES = Output(
    "deadlines",
    "The last days for requests and determinations before each spot auction.",
    1,
    (
        Field("month", TEXT, "The month."),
        Field("cost_request_by", DATE, "For a party to ask for Going-Forward Costs, with its submission."),
        Field("cost_determination_by", DATE, "For the ISO to set them."),
        Field("host_load_request_by", DATE, "For a BTM:NG Resource to ask that a sale to its Host Load be cleared."),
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
    DEADLINES,
    *FLOOR_OUTPUTS,
)
