"""What every file format is turned into: a grid of raw cells, stored by column.

A column holds each distinct cell once and a code per row, so a million-row log costs one conversion per distinct
value, and rules can reduce it with NumPy.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time
from itertools import zip_longest

import numpy as np

from ..core.findings import Code
from ..core.frozen import frozen
from .coding import Codes as Codes

Position = tuple[int, int]
"""Row and column, counted from 0."""
_BLANK = [""]


@frozen
class Broken:
    """A cell with no usable value: an error such as `#REF!`, or (`error` empty) a formula never calculated."""

    error: str = ""


@frozen
class Percent:
    """A number that the workbook shows as a percentage: 24.4% has the value 0.244."""

    value: float


@frozen
class Padded:
    """A number that the workbook shows with leading zeros, as 276 is shown `0276`."""

    value: float
    shown: str


@frozen
class Merged:
    """A cell covered by a merged cell that starts in a row above; `value` is that cell's."""

    value: "Cell"


class Midnight(date):
    """A date that is shown with the time 00:00. It is that date, except where a date alone means the whole day."""

    __slots__ = ()


Cell = str | float | date | datetime | time | Broken | Percent | Padded | Merged
"""A blank is "". True and false are the texts TRUE and FALSE, since Python's `True` equals 1."""


@frozen
class Remark:
    """How a cell looks other than its value says. It becomes a finding only if a table reads that cell."""

    code: Code
    message: str
    stored: float | None = None
    """For a number that its format scales: the number itself."""
    meant: Mapping[str, float] | None = None
    """And the amount that it is shown as, by the symbol of a column's unit, or by "" for any."""


@dataclass(slots=True)
class RawColumn:
    """Row `i` holds `cells[codes[i]]`. `cells` may repeat a value, or hold one that no row uses."""

    cells: list[Cell]
    codes: Codes

    @classmethod
    def of(cls, cells: Sequence[Cell]) -> "RawColumn":
        code_of = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
        return cls(list(code_of), np.fromiter(map(code_of.__getitem__, cells), np.int32, len(cells)))

    @classmethod
    def blank(cls, height: int) -> "RawColumn":
        """It takes no memory, however high it is."""
        return cls([""], np.broadcast_to(np.int32(0), height))


@dataclass(slots=True)
class Grid:
    """One sheet or CSV file. Row 0, column 0 is cell A1, and empty rows keep their place."""

    file: str
    sheet: str
    """Empty for a CSV file."""
    columns: list[RawColumn]
    separator: str = ""
    """A CSV file's separator; empty for a sheet."""
    widths: dict[int, int] = field(default_factory=dict)
    """CSV only: the number of fields in each non-empty row that has more or fewer than the usual number."""
    usual_width: int = 0
    """CSV only: the number of fields in every other non-empty row."""
    epoch: date | None = None
    """Workbooks only: the date that day number 0 stands for."""
    hidden: bool = False
    hidden_rows: list[int] = field(default_factory=list)
    remarks: dict[Position, Remark] = field(default_factory=dict)

    @property
    def height(self) -> int:
        return len(self.columns[0].codes) if self.columns else 0

    def row(self, index: int) -> list[Cell]:
        return [column.cells[column.codes[index]] for column in self.columns]

    def used_columns(self) -> list[tuple[int, RawColumn]]:
        """With their positions. One stray cell can leave thousands between them."""
        return [(at, column) for at, column in enumerate(self.columns) if column.cells != _BLANK]


def columns_of(rows: Iterable[Sequence[Cell]]) -> list[RawColumn]:
    """The columns of rows that may differ in length."""
    return [RawColumn.of(cells) for cells in zip_longest(*rows, fillvalue="")]


@dataclass(slots=True)
class Source:
    """One file that was read: a workbook, or a CSV or Parquet file, which may be inside a folder or zip."""

    name: str
    """The file's name, with as many of its folders as tell it from the other inputs; `prices.zip/day.csv` in a zip."""
    sha256: str
    grids: list[Grid]
    named: bool = True
    """Whether the user named this very file, and not the folder or zip that holds it."""
