"""Whether rows that share a key are really parts of one amount, in a table that adds such rows."""

from typing import Any

import numpy as np

from ..core.findings import Code
from ..core.names import listed
from ..tables import codes
from ..tables.data import Data
from ..tables.grouping import combined, repeats
from ..tables.rows import Row
from ..tables.splits import with_one_key
from .layout.laid import Laid
from .wording import spellings

ROWS_ADDED = Code("rows-added", "note", "Rows of one key were taken for parts of one amount, and added.")
PART_DOUBTFUL = Code("part-doubtful", "warning", "One of those rows repeats another, or is on another sheet.")
_VERSIONS = {"month", "date", "day", "hour", "year", "period", "season", "quarter", "scenario", "case", "version", "cy"}
_OF_VERSIONS = {"as", "capability", "delivery", "effective", "forecast", "planning", "report", "snapshot", "vintage"}


def refuse_versions(laid: Laid) -> None:
    """A load for each month or scenario is not to be added up, though the column that says so is not one of ours."""
    found, headings = laid.found, laid.found.headings
    keys = [laid.fields[column.name].codes for column in headings.table.table_key if column.name in laid.fields]
    for at, heading in enumerate(headings.texts if headings.table.table_adds and keys else ()):
        said = set(spellings.key(heading))
        if said and said <= _VERSIONS | _OF_VERSIONS and at not in headings.taken:
            cells = found.grid.columns[at].codes[laid.rows]
            again = np.setdiff1d(repeats(combined(*keys))[0], repeats(combined(*keys, cells))[0])
            for row in laid.rows[again[:1]].tolist():
                message = (
                    f"This row is like an earlier one but for '{heading}', which we do not read. Keep the rows of "
                    "one, or remove that column to have them added."
                )
                laid.findings.add(codes.KEY_REPEATED.at(found.at(at, row), message))


def check_key(data: Data[Any]) -> None:
    table = data.table
    if not table.table_adds:
        data.refuse_repeats(table.table_key)
        return
    named = np.all([data.filled(column) for column in table.table_key if column.needed], axis=0)
    for parts in with_one_key(data[position] for position in np.flatnonzero(named)):
        if len(parts) > 1:
            _check_parts(data, parts)


def _check_parts(data: Data[Any], parts: list[Row]) -> None:
    table, first = data.table, parts[0]
    amount, seen = table.table_adds[0], dict[tuple[object, ...], Row]()
    for row in parts:
        # Not through `stored`, since a cell does not count for having been compared.
        cells = {name: values.codes[row.position] for name, values in data.columns.items()}
        for name, code in cells.items():
            column = table.table_columns[name]
            if column not in table.table_adds and code != data.columns[name].codes[first.position]:
                message = f"This row is a part of {data.source(first.position)}, so its {name} must be the same."
                row.report(codes.KEY_REPEATED, column, f"{message} Correct either.")
        twin = seen.setdefault(tuple(cells.values()), row)
        if twin is not row and data.stored(amount, row.position):
            message = f"This row is the same as {data.source(twin.position)}, and both were counted."
            row.report(PART_DOUBTFUL, amount, f"{message} If it was entered twice, remove one; if not, merge them.")
        elif data.part(row.position) is not data.part(first.position):
            message = f"This was added to what {data.part(first.position).place} gives."
            row.report(PART_DOUBTFUL, amount, f"{message} If it is the same MW, remove one; if not, use one sheet.")
    key = listed([column.name for column in table.table_key if data.has(column)])
    parts[1].report(ROWS_ADDED, amount, f"Rows with the same {key} were added together.")
