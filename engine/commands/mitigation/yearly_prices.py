"""Costs are usually quoted in $/kW-year, and our tables take them in $/kW-month."""

from ...core.findings import Code
from ...tables.rows import AnyColumn, Row
from ..auction.curves import Demand

PRICE_YEARLY = Code("price-yearly", "warning", "A cost is so far above the demand curve that it may be a year's.")
_TIMES_REFERENCE = 5
"""A curve's maximum is under four times its reference price, and a year's cost near twelve times."""


def doubt_yearly_price(row: Row, column: AnyColumn, demand: Demand) -> None:
    if (price := row.figure(column)) > demand.reference_price * _TIMES_REFERENCE:
        message = (
            f"{price} is over {_TIMES_REFERENCE} times the curve's reference price. If it is in $/kW-year, enter a "
            "twelfth of it."
        )
        row.report(PRICE_YEARLY, column, message)
