"""The result tables of `mitigation` about buyer-side tests and Offer Floors."""

from datetime import date

from ...core.calendar import Month, Period
from ...core.figure import Figure
from ...core.results import Result, Shown, shown
from ...core.units import COUNT, DATE, DAYS, FLAG, MW, TEXT, USD
from ...core.units import USD_PER_KW_MONTH as PRICE


class _OfFacility(Result):
    facility: Shown[str] = shown(TEXT, "The facility.")


class Determined(_OfFacility, table="determinations"):
    """Each Examined Facility's exemption or Offer Floor."""

    area: Shown[str] = shown(TEXT, "The Mitigated Capacity Zone.")
    unit_net_cone: Shown[Figure | None] = shown(PRICE, "The first-year Unit Net CONE used.", default=None)
    first_year_price: Shown[Figure | None] = shown(
        PRICE, "The average forecast price of the first two Capability Periods.", default=None
    )
    margin_a: Shown[Figure | None] = shown(
        PRICE, "That less 75% of Mitigation Net CONE; for Additional CRIS MW, in the dearer season.", default=None
    )
    study_price: Shown[Figure | None] = shown(PRICE, "The average of all six.", default=None)
    margin_b: Shown[Figure | None] = shown(PRICE, "That less the average Unit Net CONE.", default=None)
    exempt: Shown[Figure] = shown(FLAG, "Whether it is exempt.")
    offer_floor: Shown[Figure | None] = shown(PRICE, "Otherwise, its first-year floor.", default=None)
    reason: Shown[str] = shown(TEXT, "Why.")
    summer_mw: Shown[Figure] = shown(MW, "Its UCAP in summer.")
    cleared_mw: Shown[Figure | None] = shown(
        MW, "What it clears in the forecast, on average over the study.", default=None
    )


class ForecastPrice(Result, table="forecast_prices", keys=2):
    """The forecast of the Mitigation Study Period."""

    month: Shown[Month] = shown(TEXT, "The month.")
    area: Shown[str] = shown(TEXT, "The area.")
    price: Shown[Figure] = shown(PRICE, "The price.")


class ForecastAward(_OfFacility, table="forecast_awards", keys=2):
    """What each Examined Facility offers and clears in the forecast."""

    period: Shown[Period] = shown(TEXT, "The Capability Period.")
    offered_mw: Shown[Figure] = shown(MW, "Its UCAP.")
    offer_price: Shown[Figure] = shown(PRICE, "The price at which it enters: its floor, or zero for a price taker.")
    cleared_mw: Shown[Figure] = shown(MW, "What clears, on average over the six months.")


class ForecastSupply(Result, table="forecast_supply", keys=2):
    """How the forecast treats each unit, from each month in which that changes."""

    unit: Shown[str] = shown(TEXT, "The unit.")
    from_month: Shown[Month] = shown(TEXT, "The first such month.")
    treatment: Shown[str] = shown(TEXT, "existing or additional, which count; or excluded, which does not.")
    net_present_value: Shown[Figure | None] = shown(USD, "Its net present value, where that decides.")
    reason: Shown[str] = shown(TEXT, "Why.")


class GrandfatheredCris(_OfFacility, table="grandfathered"):
    """The CRIS that is exempt for having been there first."""

    exempt_mw: Shown[Figure] = shown(MW, "The exempt MW.")
    remaining_mw: Shown[Figure] = shown(MW, "The rest.")
    margin_days: Shown[Figure | None] = shown(DAYS, "How long before the cut-off it qualified.")
    reason: Shown[str] = shown(TEXT, "Why.")


class EntryOutcome(_OfFacility, table="competitive_entry"):
    """Each request for a Competitive Entry Exemption."""

    outcome: Shown[str] = shown(
        TEXT,
        "exempt, denied, withdrawn, ineligible or revoked. The last three bring the Mitigation Net CONE Offer Floor.",
    )
    non_qualifying_contracts: Shown[Figure] = shown(COUNT, "How many it has.")
    floor_from: Shown[date | None] = shown(DATE, "For a revocation, the day after which the floor applies.")
    reason: Shown[str] = shown(TEXT, "Why.")


class MonthlyFloor(Result, table="offer_floors", keys=2):
    """Each resource's Offer Floor month by month, and the MW that it no longer binds."""

    resource: Shown[str] = shown(TEXT, "The resource.")
    month: Shown[Month] = shown(TEXT, "The month.")
    offer_floor: Shown[Figure] = shown(PRICE, "The floor, inflated to that Capability Year and shaped to the season.")
    months_cleared: Shown[Figure] = shown(COUNT, "The earlier months in which MW under the floor cleared.")
    released_mw: Shown[Figure] = shown(MW, "Its Cleared UCAP, which is free of the floor.")


FLOOR_OUTPUTS = tuple(
    row.output
    for row in (Determined, ForecastPrice, ForecastAward, ForecastSupply, GrandfatheredCris, EntryOutcome, MonthlyFloor)
)
