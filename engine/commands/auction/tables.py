"""The input tables of `auction`, which `mitigation` takes too."""

from ...core.units import MW, RATIO
from ...tables.kinds import AREA, CASE, ZONE_OR_EXTERNAL, CalendarMonth, CapabilityPeriod, Name, Number
from ...tables.rows import Row, optional, required
from ..shared.prices import CAPACITY_PRICE


class Settings(Row, table="settings"):
    """None is needed."""

    chart_month = optional(CalendarMonth(), "The month whose supply and demand are charted. Blank means the first.")


class CurveShape(Row, table="curve_shapes"):
    """The columns of any table of demand curves."""

    area = required(AREA, "The area. One with no curve is a part of the area around it.")
    requirement_mw = optional(Number(MW, above=0), "Its Minimum Unforced Capacity Requirement.")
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


class Offer(Row, table="offers"):
    """Offers of UCAP. A resource may have several in a month. Include, at a price of zero, capacity sold or self-
    supplied beforehand."""

    month = required(CalendarMonth(), "The month.")
    supplier = required(Name(), "The supplier.")
    resource = required(Name(), "The resource; for SCRs, the PTID.")
    zone = required(ZONE_OR_EXTERNAL, "Its Load Zone; for a UDR, the zone that it delivers to.")
    mw = required(Number(MW), "The UCAP offered.")
    price = required(CAPACITY_PRICE, "The price asked.")


class Requirement(Row, table="monthly_requirements", key=("month", "area"), results_of=("requirements",)):
    """The result of `requirements`."""

    month = required(CalendarMonth(), "The month.")
    area = required(AREA, "The area.")
    ucap_mw = required(Number(MW, above=0), "Its Minimum Unforced Capacity Requirement.")
    case = optional(CASE, "With a Triggering Resource, the case that governs.")


class Resource(Row, table="resources", key=("resource", "period", "case"), results_of=("accredit",)):
    """The UCAP that each resource may sell: the result of `accredit`."""

    resource = required(Name(), "The resource.")
    period = required(CapabilityPeriod(), "The Capability Period.")
    zone = required(ZONE_OR_EXTERNAL, "Its Load Zone.")
    ucap_mw = required(Number(MW, least=None), "Its UCAP.")
    case = optional(CASE, "The case that this row belongs to. Blank means both.")


TABLES = (Curve, Offer, Requirement, Resource)
