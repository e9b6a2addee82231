"""The settings of `mitigation`, with the readings that can fairly go two ways."""

from ...core.units import RATIO, YEAR
from ...tables.kinds import Number
from ...tables.rows import alternatives, optional
from ..auction.tables import MarketSettings
from . import readings

AS_GIVEN, EVERY_ZONE, CONTINUES, AT_FLOOR, NOT_COUNTED = "as given", "every", "continues", "at floor", "not counted"
ALL_OFFERS = "all"
_RATE = Number(RATIO, below=1)
_INDEXED = "only for the buyer-side tests, or for a floor that starts before its study"


class Settings(MarketSettings, table="settings"):
    """The year and the rates are needed only for buyer-side tests and Offer Floors."""

    class_year = optional(Number(YEAR, least=2001, most=2100), "The Class Year of the Examined Facilities.").counts(
        "only for the buyer-side tests, and the floors that follow from them"
    )
    inflation_index = optional(
        _RATE, "The inflation index of 23.4.5.7.4. Blank takes the average of the CPI and PCE forecasts."
    ).counts(_INDEXED)
    inflation_rate = optional(
        _RATE, "The Inflation Rate of 23.4.5.7, for years that `inflation_rates` or `price_indices` does not list."
    ).counts("only where a floor or a cost is carried into a year that no table lists")
    cpi_forecast = optional(
        _RATE, "The Survey of Professional Forecasters' latest median for ten-year Headline CPI inflation."
    ).counts(_INDEXED)
    pce_forecast = optional(_RATE, "The same for Headline PCE inflation.").counts(_INDEXED)
    offer_bounds = alternatives(
        readings.ENFORCED, "How an offer above its cap or below its floor is cleared.", "enforced", AS_GIVEN
    )
    offers_recapped = alternatives(
        readings.RECAPPED,
        "Which offers follow the lower cap that the withheld MW would have brought.",
        "breaches",
        ALL_OFFERS,
    )
    zones_tested = alternatives(
        readings.ZONE_TESTED, "Whether MW in NYC are tested there alone, or in G-J too.", "smallest", EVERY_ZONE
    )
    withholding_penalty = alternatives(
        readings.RETEST,
        "Whether physical withholding must pass the price test in each month, or pays on once it has.",
        "retested",
        CONTINUES,
    )
    lone_entrant = alternatives(
        readings.LONE_ENTRANT, "How the only Examined Facility enters the forecast.", "price taker", AT_FLOOR
    )
    exempt_months = alternatives(
        readings.EXEMPT_MONTHS,
        "Whether months cleared before an exemption was revoked count toward release.",
        "counted",
        NOT_COUNTED,
    )
