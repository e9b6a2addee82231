"""Tries each way of cutting a sheet."""

from collections.abc import Sequence

from ...tables.cells import fold
from ...tables.grid import Grid
from ..fits import HELP_SHEET, Fits, Tables, named_for
from ..found import name_of
from .blocks import side_by_side, stacked
from .joined import joined
from .logs import banded, suffixed, typed
from .sideways import sideways


def pieces_of(grid: Grid, tables: Tables, fits: Fits) -> list[Grid]:
    """The sheet itself, unless it holds several tables or one on its side. `fits` are those of the uncut sheets."""
    if fold(name_of(grid)) == HELP_SHEET or fits[grid].is_result or any(table.adapted(grid) for table in tables):
        return [grid]
    if (named := named_for(grid, tables)) and named.table_name == "settings":
        return [grid]
    pieces: list[Grid] = []
    blocks: Sequence[Grid] = stacked(grid, tables)
    for block in blocks or [grid]:
        pieces += (
            side_by_side(block, tables, fits)
            or sideways(block, tables, fits)
            or joined(block, tables, fits)
            or banded(block, tables)
            or suffixed(block, tables, fits)
            or typed(block, tables)
            or [block]
        )
    return pieces
