"""An amount that is cut into several rows, as an LSE's load is by class of customer. See `adds` in `Row`."""

from collections import defaultdict
from collections.abc import Iterable

from ..core.figure import total
from ..core.names import words
from .data import R


def with_one_key(rows: Iterable[R]) -> list[list[R]]:
    groups: dict[tuple[object, ...], list[R]] = defaultdict(list)
    for row in rows:
        groups[tuple(row.data.stored(column, row.position) for column in row.table_key)].append(row)
    return list(groups.values())


def joined(rows: Iterable[R]) -> list[R]:
    """A row for each key. It stands at the first of its parts, and holds their sums."""
    return [_whole(parts) for parts in with_one_key(rows)]


def _whole(parts: list[R]) -> R:
    whole: R = parts[0].data[parts[0].position]
    for column in whole.table_adds if len(parts) > 1 else ():
        if amounts := [amount for part in parts if (amount := getattr(part, column.name)) is not None]:
            # An attribute of the row hides the column of its class.
            setattr(whole, column.name, total(amounts, column.kind.unit).named(f"{words(column.name)} in all"))
    return whole
