"""The input tables of `accredit` about External CRIS."""

from ...core.units import MW, USD_PER_KW_MONTH, YEARS
from ...tables.kinds import CalendarMonth, Moment, Name, Number
from ...tables.rows import Row, optional, required
from ..shared.prices import CAPACITY_PRICE

_STANDING = "only for a request that meets the terms, and a minimum only if the requests exceed the limit"


class QuebecRequest(Row, table="quebec_requests", key=("entity", "request")):
    """Requests to convert the grandfathered Chateauguay rights to External CRIS Rights."""

    entity = required(Name(), "The entity.")
    request = optional(Name(), "Tells an entity's requests apart.")
    years = required(Number(YEARS, above=0), "The length of the commitment.").counts(_STANDING)
    summer_mw = required(Number(MW, above=0), "The summer MW requested.")
    summer_minimum_mw = required(Number(MW), "The Specified Minimum for summer.").counts(_STANDING)
    winter_mw = optional(Number(MW), "The winter MW requested. Blank means no winter months.")
    winter_minimum_mw = optional(Number(MW), "The Specified Minimum for winter. Needed with winter MW.").counts(
        _STANDING
    )
    received = optional(Moment(), "When the ISO received it. Blank means in time.")


class ExternalOffer(Row, table="external_commitments", key=("month", "resource")):
    """External CRIS under a Non-Contract Commitment, whose offers are capped."""

    month = required(CalendarMonth(), "The month.")
    resource = required(Name(), "The rights.")
    curve_price = required(CAPACITY_PRICE, "The NYCA demand curve's price at all available UCAP.")
    external_price = optional(
        CAPACITY_PRICE, "The latest auction price in its own market, or else one that it can be wheeled to."
    )
    reservation_cost = optional(
        Number(USD_PER_KW_MONTH), "The transmission reservation cost there. Needed with that price."
    )
