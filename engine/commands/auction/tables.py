"""The input tables of `auction`, which `mitigation` takes too."""

from ...core.calendar import Month
from ...core.figure import Figure, constant
from ...core.units import MW, RATIO, USD_PER_KW_MONTH
from ...tables.kinds import AREA, CASE, ZONE_OR_EXTERNAL, CalendarMonth, CapabilityPeriod, Flag, Name, Number
from ...tables.rows import Row, optional, required
from ..shared.prices import CAPACITY_PRICE

PRICE_NEEDED = "unless sold_beforehand is yes"
_ANY_PRICE = constant(0, USD_PER_KW_MONTH)
_IN_AN_AUCTION = "only in a month that is cleared, while the resource is in service and its case governs"


class MarketSettings(Row, table="settings"):
    """The settings of any command that clears the auction."""

    whole_market = optional(
        Flag(), "Whether the supply given is all of the market's. Blank means yes from 90% of each area's requirement."
    ).counts("only where an auction or a forecast is cleared")


class Settings(MarketSettings, table="settings"):
    """None is needed."""

    chart_month = optional(CalendarMonth(), "The month whose supply and demand are charted. Blank means the first.")


class CurveShape(Row, table="curve_shapes"):
    """The columns of any table of demand curves."""

    area = required(AREA, "The area. One with no curve is a part of the area around it.")
    requirement_mw = optional(Number(MW, above=0), "Its Minimum Unforced Capacity Requirement.", "ucap requirement")
    reference_price = required(CAPACITY_PRICE, "The curve's price at the requirement.")
    max_price = required(CAPACITY_PRICE, "Its highest price.", "maximum price")
    zero_crossing = required(
        Number(RATIO, above=1, most=3), "Where its price reaches zero, as a part of the requirement."
    )
    peaker_caf = optional(Number(RATIO, above=0, most=1), "The peaking plant's CAF, if the prices are in ICAP terms.")
    peaker_derating_factor = optional(
        Number(RATIO, below=1), "And its derating factor. With both blank, the prices are in UCAP terms."
    )


class Curve(CurveShape, table="curves", key=("month", "area")):
    """The ICAP Demand Curves. A blank requirement is taken from `monthly_requirements`."""

    month = required(CalendarMonth(), "The month.")


class Offer(Row, table="offers", marks=("price", "sold_beforehand")):
    """Offers of UCAP. A resource may have several in a month, from one supplier or more. Include the capacity that
    was sold or self-supplied beforehand, and mark it."""

    month = required(CalendarMonth(), "The month.")
    supplier = required(Name(), "The supplier.")
    resource = required(Name(), "The resource; for SCRs, the PTID.")
    zone = required(ZONE_OR_EXTERNAL, "Its Load Zone; for a UDR, the zone that it delivers to.")
    mw = required(Number(MW), "The UCAP offered.", "ucap mw", "ucap offered")
    price = optional(CAPACITY_PRICE, "The price asked. Needed unless the MW were sold beforehand.")
    sold_beforehand = optional(
        Flag(),
        "Whether these MW were sold or self-supplied before the spot auction. They count as supply at any price, and "
        "earn nothing in it. Blank means no.",
        "presold",
    )

    @property
    def asked(self) -> Figure:
        """The price at which it enters the auction."""
        return _ANY_PRICE if self.sold_beforehand else self.need(Offer.price, PRICE_NEEDED)


class Requirement(Row, table="monthly_requirements", key=("month", "area"), results_of=("requirements",)):
    """The result of `requirements`."""

    month = required(CalendarMonth(), "The month.")
    area = required(AREA, "The area.")
    ucap_mw = required(Number(MW, above=0), "Its Minimum Unforced Capacity Requirement.").counts(
        "only for a curve that leaves its requirement blank"
    )
    case = optional(CASE, "With a Triggering Resource, the case that governs.").counts(
        "only for resources given by case"
    )


class Resource(
    Row,
    table="resources",
    key=("resource", "period", "case", "first_month"),
    results_of=("accredit",),
    counts=_IN_AN_AUCTION,
):
    """The UCAP that each resource may sell: the result of `accredit`. One whose owner or UCAP changes within a
    period has a row for each stretch of months."""

    resource = required(Name(), "The resource.")
    period = required(CapabilityPeriod(), "The Capability Period.")
    zone = required(ZONE_OR_EXTERNAL, "Its Load Zone.").counts(_IN_AN_AUCTION)
    ucap_mw = required(Number(MW, least=None), "Its UCAP.").counts(_IN_AN_AUCTION)
    case = optional(CASE, "The case that this row belongs to. Blank means both.")
    party = optional(Name(), "Its owner. With no `offers`, that is its supplier.").counts(
        "only with no offers, or for who has Control in a Mitigated Capacity Zone"
    )
    first_month = optional(CalendarMonth(), "Its first month, if it enters service in the period.").counts(
        _IN_AN_AUCTION
    )
    last_month = optional(CalendarMonth(), "Its last month, if it retires in the period.").counts(_IN_AN_AUCTION)

    def serves(self, month: Month) -> bool:
        return self.period == month.period and (self.first_month or month) <= month <= (self.last_month or month)


TABLES = (Curve, Offer, Requirement, Resource)
