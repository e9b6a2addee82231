"""The input table of settlement."""

from ...core.calendar import Month, Period
from ...core.units import MW
from ...tables.cells import Invalid
from ...tables.codes import VALUE_INVALID
from ...tables.grid import Cell
from ...tables.kinds import AREA, Choice, Day, MonthOrPeriod, Name, Number, Style
from ...tables.rows import Row, optional, required
from ..shared.prices import CAPACITY_PRICE

BUY, SELL = "buy", "sell"


def months_of(when: Month | Period) -> list[Month]:
    return when.months if isinstance(when, Period) else [when]


class _WholeMonths(MonthOrPeriod):
    """Capacity is traded by the month, so a term that ends inside one cannot be priced."""

    def parse(self, cell: Cell, style: Style) -> object:
        when = super().parse(cell, style)
        try:
            day = Day().parse(cell, style)
        except Invalid:
            return when
        if isinstance(when, Month) and Month.of(day) == when and day not in (when.first, when.last):
            raise Invalid(VALUE_INVALID, f"A trade covers whole months. Enter {when + -1} or {when}.")
        return when


class Trade(
    Row,
    table="trades",
    aliases=("hedges", "deals", "bilaterals", "purchases and sales"),
    counts="only for a party's load or resources, in a month that is priced",
):
    """UCAP bought or sold ahead of the spot auction: in a strip or monthly auction, or bilaterally."""

    party = required(Name(), "The LSE or supplier whose trade it is.")
    month = required(
        MonthOrPeriod(),
        "The month, or the Capability Period; with last_month, the first.",
        *("period", "term", "strip", "first month", "start month", "start date", "start", "from month"),
    )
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
    last_month = optional(
        _WholeMonths(),
        "For a longer trade, its last month or Capability Period. It may run on into other years.",
        *("end month", "end date", "end", "to month", "through"),
    )

    def months(self) -> list[Month]:
        """Empty if it ends before it starts."""
        first, last = months_of(self.month)[0], months_of(self.last_month or self.month)[-1]
        return [first + n for n in range((last.year - first.year) * 12 + last.number - first.number + 1)]
