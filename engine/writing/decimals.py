"""How many decimals a summary or a page shows. Result sheets show more."""

from collections.abc import Sequence

from ..core import units
from ..core.figure import Figure


def readable_places(unit: units.Unit, values: Sequence[object]) -> int:
    """The decimals of a column: few enough to read, while its smallest figure still shows. A working has the rest."""
    if unit is units.USD:
        return unit.places
    scale = 100 if unit is units.RATIO else 1
    sizes = [abs(value.value) * scale for value in values if isinstance(value, Figure) and value.value]
    least = min(sizes, default=1)
    most = max(unit.places, 1 if least >= 100 else 2 if least >= 1 or (unit is units.MW and least * 10 >= 1) else 4)
    return next((p for p in range(unit.places, most) if all(10**p % size.denominator == 0 for size in sizes)), most)
