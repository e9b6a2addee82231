"""Makes a row of each filled cell of a grid, and checks the grid's totals."""

import re
from fractions import Fraction

import numpy as np

from ...core.findings import column_letters
from ...core.names import counted
from ...core.units import decimal_text
from ...tables import codes
from ...tables.cells import NOTHING, text_of
from ...tables.data import Mask
from ...tables.grid import Cell, Codes
from ...tables.kinds import Name, Number
from ..found import Across, Found
from ..wording import spellings
from .grids import STATISTIC
from .laid import Field, Laid

_USAGE = re.compile(r"[%( ]*(?:percent |pct )?(?:of size ?)?(?:used|usage|utili[sz]ation|headroom)[ (%mw)]*")
_DASHES = ("-", "–", "—")


def other_rows(found: Found) -> Mask:
    """The rows of a grid that describe its columns, as `Average` or `Cost ($M)` do."""
    headings = found.headings
    axis = headings.column(headings.across.axis) if headings.across else None
    described = [key.owner for key in axis.refers] if axis else []

    def describes(cell: Cell) -> bool:
        text = text_of(cell)
        names = ((table, name) for table in described for name in spellings.candidates(table, text))
        statistic = STATISTIC.fullmatch(text.casefold()) and len(text.split()) == 1
        return bool(statistic or (described and _USAGE.fullmatch(text.casefold()))) or any(
            not isinstance(table.table_columns[name].kind, Name) for table, name in names
        )

    side = found.grid.columns[min(headings.found.values(), default=0)]
    return np.array([isinstance(cell, str) and describes(cell) for cell in side.cells], bool)[side.codes]


def unpivot(laid: Laid, across: Across) -> None:
    """A blank cell gives no row: no impact, or an absent hour. Between names, a dash is a blank too."""
    grid, headings = laid.found.grid, laid.found.headings
    blanks = {"", *NOTHING, *(_DASHES if isinstance(headings.column(across.axis).kind, Name) else ())}
    code_of: dict[Cell, int] = {"": 0}
    block = np.empty((len(laid.rows), len(across.cells)), np.int32)
    for index, position in enumerate(across.cells):
        column = grid.columns[position]
        table = np.array([code_of.setdefault(cell, len(code_of)) for cell in column.cells], np.int32)
        block[:, index] = table[column.codes[laid.rows]]
    values = Field(list(code_of), block.ravel(), laid.style)
    for position in across.totals[-1:]:
        _check_total(laid, across, values, block, position)
    filled = np.array([not (isinstance(cell, str) and text_of(cell).casefold() in blanks) for cell in code_of], bool)
    cells = np.flatnonzero(filled[values.codes])
    down, along = np.divmod(cells, len(across.cells))
    laid.keep(down)
    laid.columns = np.array(list(across.cells), np.int32)[along]
    laid.fields[across.axis] = Field(list(across.cells.values()), along.astype(np.int32), laid.style)
    laid.fields[across.value] = Field(values.cells, values.codes[cells], laid.style)
    ends = " to ".join(dict.fromkeys(column_letters(at) for at in (min(across.cells), max(across.cells))))
    blank = f" {counted(block.size - len(cells), 'blank cell')} gave no row." if block.size > len(cells) else ""
    laid.said.append(
        f"It is a grid of {across.value}, with {across.axis} across the top ({ends}): "
        f"{counted(len(cells), 'value')}.{blank}"
    )
    if across.totals:
        laid.said.append(f"The totals in column {column_letters(across.totals[-1])} were checked, and not counted.")


def _check_total(laid: Laid, across: Across, values: Field, block: Codes, position: int) -> None:
    kind = Number(laid.found.headings.column(across.value).kind.unit, least=None)

    def numbers(of: Field) -> np.typing.NDArray[np.float64]:
        read = (of.value(code, kind) for code in range(len(of.cells)))
        return np.array([float(value) if isinstance(value, Fraction) else np.nan for value in read])

    column = laid.found.grid.columns[position]
    stated = numbers(Field(column.cells, column.codes, laid.style))[column.codes[laid.rows]]
    sums = np.nansum(numbers(values)[block], axis=1)
    # The total may have been rounded for display.
    wrong = np.flatnonzero(~np.isnan(stated) & ~np.isclose(stated, sums, rtol=5e-4, atol=0.051))
    for at in wrong[:100].tolist():
        total, added = (decimal_text(Fraction(one[at]), grouped=True) for one in (stated, sums))
        message = f"This total is {total}, but the row's cells add up to {added}. See whether one is missing or wrong."
        laid.findings.add(codes.TOTAL_DIFFERS.at(laid.found.at(position, int(laid.rows[at])), message))
