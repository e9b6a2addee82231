"""The input table of settlement."""

from ...core.calendar import Month, Period
from ...core.units import MW
from ...tables.kinds import AREA, Choice, MonthOrPeriod, Name, Number
from ...tables.rows import Row, optional, required
from ..shared.prices import CAPACITY_PRICE

BUY, SELL = "buy", "sell"


def months_of(when: Month | Period) -> list[Month]:
    return when.months if isinstance(when, Period) else [when]


class Trade(
    Row,
    table="trades",
    aliases=("hedges", "deals", "bilaterals", "purchases and sales"),
    counts="only for a party's load or resources, in a month that is priced",
):
    """UCAP bought or sold ahead of the spot auction: in a strip or monthly auction, or bilaterally."""

    party = required(Name(), "The LSE or supplier whose trade it is.")
    month = required(MonthOrPeriod(), "The month, or the Capability Period.", "period", "term", "strip")
    area = required(AREA, "The smallest area in which the capacity counts.", "locality")
    side = required(
        Choice("a side", {BUY: ("b", "bought", "purchase"), SELL: ("s", "sold", "sale")}),
        "Whether the party bought or sold.",
        "buy/sell",
        "direction",
    )
    ucap_mw = required(Number(MW), "The UCAP, in each month.", "mw", "quantity")
    price = required(CAPACITY_PRICE, "The price agreed.")
    resource = optional(Name(), "For a supplier, the resource. Blank means its resources in that area, pro rata.")
