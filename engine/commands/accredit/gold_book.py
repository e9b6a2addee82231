"""The table of existing generators in NYISO's Load and Capacity Data Report (the Gold Book), as it is posted."""

import re
from dataclasses import replace

import numpy as np

from ...core.units import MW
from ...reading.headings import top_rows
from ...tables.cells import fold, text_of
from ...tables.data import Mask
from ...tables.grid import Cell, Grid, RawColumn
from ...tables.grouping import Integers
from ...tables.kinds import ZONE, CapabilityYear, Name, Number, Text
from ...tables.rows import Row, optional, required

_STACK = 4
"""The most rows that one heading is spread over."""
_HEADINGS = {
    "line": r"^line|lineref",
    "station": r"station",
    "zone": r"^zone$",
    "cris_mw": r"^cris(?!.*win)",
    "summer_mw": r"capability.*sum",
    "winter_mw": r"win",
    "unit_type": r"unittype$",
    "notes": r"^notes$",
}


class GoldBookUnit(Row, table="gold_book", key=("line",)):
    """The Gold Book's table of existing generators. Give NYISO's workbook as it is; these columns are found in it."""

    line = required(Name(), "The line reference number.")
    station = optional(Text(), "The station and unit.")
    zone = required(ZONE, "Its Load Zone.")
    cris_mw = optional(Number(MW), "Its summer CRIS. Where none is listed, its ICAP is left blank.")
    summer_mw = required(Number(MW), "Its summer capability, which is its DMNC.")
    winter_mw = optional(Number(MW), "Its winter capability.")
    unit_type = optional(Name(), "Its type, which is its class in `cafs` and `default_deratings`.")
    notes = optional(Text(), "(I), (M) and (R) mark a unit that is ineligible, mothballed or retired.")
    year = required(CapabilityYear(), "The year over the capability columns.")

    @classmethod
    def adapted(cls, grid: Grid) -> Grid | None:
        rows = dict(top_rows(grid))
        last = next((row for row, texts in rows.items() if {"zone", "ptid"} <= set(map(fold, texts))), None)
        if last is None:
            return None
        stacked = [
            "".join(fold(rows[row][at]) for row in rows if last - _STACK < row <= last)
            for at in range(len(grid.columns))
        ]
        found = {
            name: [at for at, text in enumerate(stacked) if re.search(pattern, text)]
            for name, pattern in _HEADINGS.items()
        }
        if not (found["cris_mw"] and found["summer_mw"] and found["line"]):
            return None
        # Later books give CRIS for both seasons, so winter capability is the WIN column after summer's.
        found["winter_mw"] = [at for at in found["winter_mw"] if at > found["summer_mw"][0]]
        names = {places[0]: name for name, places in found.items() if places}
        year = re.match(r"\d{4}", stacked[found["summer_mw"][0]])
        return replace(grid, columns=_relabelled(grid, last, names, year[0] if year else ""))


def _relabelled(grid: Grid, heading_row: int, names: dict[int, str], year: str) -> list[RawColumn]:
    """The grid's columns with plain headings, and nothing in the rows that only look like units."""
    line, zone = (next(at for at, name in names.items() if name == wanted) for wanted in ("line", "zone"))
    blank = np.zeros(grid.height, bool)
    lineless = np.zeros(grid.height, bool)
    for row in range(grid.height):
        texts = [text_of(cell) for cell in grid.row(row)]
        # Under the headings is a row of column letters. The totals, and the empty rows by them, have line numbers.
        blank[row] = row <= heading_row or texts[line] == "a" or not any(texts[at] for at in names if at != line)
        lineless[row] = not texts[zone] and not any(texts[:zone][line + 1 :])

    def column(cells: list[Cell], codes: Integers, heading: str, cleared: Mask) -> RawColumn:
        codes = np.where(cleared, len(cells), codes).astype(np.int32)
        codes[heading_row] = len(cells) + 1
        return RawColumn([*cells, "", heading], codes)

    columns = [
        column(c.cells, c.codes, names.get(at, ""), blank | (lineless & (at == line)))
        for at, c in enumerate(grid.columns)
    ]
    # The year takes an unused column's place: one more column would make a CSV file's rows look too long.
    spare = next(at for at in range(len(columns)) if at not in names)
    columns[spare] = column([year], np.zeros(grid.height), "year", blank | lineless)
    return columns
