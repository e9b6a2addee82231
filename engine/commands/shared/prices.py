"""What every command that reads capacity prices shares."""

from typing import Any

import numpy as np

from ...core.units import USD_PER_KW_MONTH, show
from ...tables import codes
from ...tables.data import Data
from ...tables.kinds import Number
from ...tables.rows import AnyColumn

CAPACITY_PRICE = Number(USD_PER_KW_MONTH)
_IMPLAUSIBLE = 200
"""In $/kW-month: about three times the highest cap of a demand curve."""


def doubt_large_prices(data: Data[Any], *columns: AnyColumn) -> None:
    for column in columns:

        def message(position: int, column: AnyColumn = column) -> str:
            price = data.stored(column, position)
            meant = show(price / 1000, USD_PER_KW_MONTH)
            return f"{show(price, USD_PER_KW_MONTH)} looks like $/MW-month. If it is, enter {meant}."

        large = data.mapped(column, lambda price: price >= _IMPLAUSIBLE, False, bool)
        data.report(codes.PRICE_LARGE, column, np.flatnonzero(large), message)
