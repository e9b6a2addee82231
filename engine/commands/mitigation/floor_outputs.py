"""The result tables of `mitigation` about buyer-side tests and Offer Floors."""

from ...core.results import Field, Output
from ...core.units import COUNT, DATE, DAYS, FLAG, MW, TEXT, USD, USD_PER_KW_MONTH


def _price(name: str, help: str) -> Field:
    return Field(name, USD_PER_KW_MONTH, help)


_MONTH = Field("month", TEXT, "The month.")
_AREA, _RESOURCE = Field("area", TEXT, "The Mitigated Capacity Zone."), Field("resource", TEXT, "The resource.")
_FACILITY, _REASON = Field("facility", TEXT, "The facility."), Field("reason", TEXT, "Why.")

DETERMINATIONS = Output(
    "determinations",
    "Each Examined Facility's exemption or Offer Floor.",
    1,
    (
        _FACILITY,
        _AREA,
        _price("unit_net_cone", "The first-year Unit Net CONE used."),
        _price("first_year_price", "The average forecast price of the first two Capability Periods."),
        _price("margin_a", "That less 75% of Mitigation Net CONE; for Additional CRIS MW, in the dearer season."),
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
        Field("months_cleared", COUNT, "The earlier months in which MW under the floor cleared."),
        Field("released_mw", MW, "Its Cleared UCAP, which is free of the floor."),
    ),
)

FLOOR_OUTPUTS = (
    DETERMINATIONS,
    FORECAST_PRICES,
    FORECAST_SUPPLY,
    GRANDFATHERED,
    COMPETITIVE_ENTRY,
    OFFER_FLOORS,
)
