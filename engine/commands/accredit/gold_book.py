"""The table of existing generators in NYISO's Load and Capacity Data Report (the Gold Book), as it is posted."""

import re
from dataclasses import replace

import numpy as np

from ...core.calendar import Period
from ...core.figure import Figure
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
    "cris_mw": r"cris(?!.*win)",
    "winter_cris_mw": r"cris.*win|win.*cris",
    "summer_mw": r"capability.*sum|sum.*capability",
    "winter_mw": r"capability.*win|win.*capability",
    "unit_type": r"unittype$",
    "notes": r"^notes$",
}
_SECOND_SEASON = re.compile(r"(?:mw)?win(?:ter)?")
_OUTSIDE_THE_MARKET = re.compile(r"nonmarket|iii2b")


class GoldBookUnit(Row, table="gold_book", key=("line",)):
    """The Gold Book's table of existing generators. Give NYISO's workbook as it is; these columns are found in it."""

    line = required(Name(), "The line reference number.")
    station = optional(Text(), "The station and unit.")
    zone = required(ZONE, "Its Load Zone.")
    cris_mw = optional(Number(MW), "Its summer CRIS. Where none is listed, its ICAP is left blank.").counts(
        "in a summer, and in a winter if the book gives no winter CRIS"
    )
    summer_mw = required(Number(MW), "Its summer capability, which is its DMNC.").counts("in a summer")
    winter_mw = optional(Number(MW), "Its winter capability.").counts("when `gold_book_period` is a winter")
    unit_type = optional(Name(), "Its type, which is its class in `cafs` and `default_deratings`.")
    notes = optional(Text(), "(I), (M) and (R) mark a unit that is ineligible, mothballed or retired.")
    year = required(CapabilityYear(), "The year over the capability columns.").counts(
        "unless `gold_book_period` is given"
    )
    winter_cris_mw = optional(Number(MW), "Its winter CRIS. In a book with none, summer's serves.").counts(
        "when `gold_book_period` is a winter"
    )

    def cris_in(self, period: Period) -> Figure | None:
        winter = self.winter_cris_mw if period.winter else None
        return self.cris_mw if winter is None else winter

    def capability_in(self, period: Period) -> Figure:
        return self.need(GoldBookUnit.winter_mw, "for a winter") if period.winter else self.summer_mw

    @classmethod
    def adapted(cls, grid: Grid) -> Grid | None:
        rows = dict(top_rows(grid))
        last = next((row for row, texts in rows.items() if {"zone", "ptid"} <= set(map(fold, texts))), None)
        if last is None:
            return None
        titles = [fold(" ".join(texts)) for row, texts in rows.items() if row < last and sum(map(bool, texts)) < 3]
        if any(map(_OUTSIDE_THE_MARKET.search, [fold(grid.sheet or grid.file), *titles])):
            return None
        stacked = _stacked([texts for row, texts in rows.items() if last - _STACK < row <= last])
        found = {
            name: [at for at, text in enumerate(stacked) if re.search(pattern, text)]
            for name, pattern in _HEADINGS.items()
        }
        if not (found["cris_mw"] and found["summer_mw"] and found["line"]):
            return None
        names = {places[0]: name for name, places in found.items() if places}
        year = re.search(r"20\d\d", stacked[found["summer_mw"][0]])
        return replace(grid, columns=_relabelled(grid, last, names, year[0] if year else ""))


def _stacked(rows: list[list[str]]) -> list[str]:
    """Each column's heading, folded. A heading over two seasons stands only above summer's, so winter's borrows it."""
    stacked = ["".join(map(fold, texts)) for texts in zip(*rows, strict=True)]
    for at, text in enumerate(stacked):
        if at and _SECOND_SEASON.fullmatch(text):
            stacked[at] = stacked[at - 1].replace("sum", "win")
    return stacked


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
