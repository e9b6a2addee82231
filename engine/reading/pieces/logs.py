"""Several sets of numbers for the same rows, told apart by bands, by their headings' ends, or by a column."""

from collections import defaultdict
from dataclasses import replace
from itertools import islice, pairwise

import numpy as np

from ...tables.cells import text_of
from ...tables.grid import Cell, Grid, Position
from ...tables.rows import Row
from .. import headings
from ..fits import Fits, Tables, links
from ..found import TextRow
from ..piece import Piece, cut, rewritten
from ..wording import clocks, spellings, units, vocabulary
from .blocks import named

_HEADING_ROWS, _FEW_WORDS = 8, 12
_NAMES = {"offered_mw": "bids", **{name: words[0] for name, words in vocabulary.LISTED.items()}}
"""The name under which a sheet's MW are read as each column."""


def banded(grid: Grid, tables: Tables) -> list[Piece]:
    """`Unit 1` and `Unit 2`, each over `Bid` and `Outage`, or the other way round, with the time on their left."""
    for (row, upper), (below, lower) in pairwise(islice(headings.top_rows(grid), _HEADING_ROWS)):
        again = [at for at, text in enumerate(lower) if text and lower.count(text) > 1]
        if below != row + 1 or not again or not upper[again[0]]:
            continue
        starts = [at for at in range(again[0], len(upper)) if upper[at] and upper[at] != upper[at - 1]]
        side = {(below, at): lower[at] or upper[at] for at in range(again[0])}
        bands = [range(*ends) for ends in pairwise([*starts, len(upper)])]
        is_matrix = len(side) == 1 and any(spellings.candidates(t, side[below, 0]) for t in links(tables))
        if len(bands) < 2 or len(bands[0]) < 2 or not (is_matrix or any(_tells_time(t, tables) for t in side.values())):
            continue
        lowered = {**side, **{(row, at): "" for (_, at), text in side.items() if text == upper[at]}}
        pieces = []
        for band in (band for band in bands if not spellings.mentions(upper[band[0]], ("total",))):
            piece = cut(grid, named(grid, upper[band[0]], tables), columns=[*range(again[0]), *band])
            pieces.append(replace(rewritten(piece, lowered), corner=(row, band[0])))
        return pieces
    return []


def suffixed(grid: Grid, tables: Tables, fits: Fits) -> list[Piece]:
    """`GT 1 Bid` and `GT 1 Outage` head columns of their own."""
    fit = fits[grid]
    if not _has_bids(fit.table) or len(fit.taken) == fit.width or not fit.given.isdisjoint(("resource", *_NAMES)):
        return []
    known = sorted(fits.names(fit.column("resource")), key=len, reverse=True)
    heads: dict[str, dict[Position, Cell]] = defaultdict(dict)
    for at, text in enumerate(fit.texts):
        name = next((one for one in known if text.casefold().startswith(f"{one.casefold()} ")), "")
        if name and (number := _number_named(fit.table, rest := text[len(name) :])):
            unit = units.in_heading(rest)
            heads[number][fit.row, at] = f"{name} ({unit})" if unit else name
    theirs = {at for cells in heads.values() for _, at in cells}
    rest_of = set(range(len(fit.texts))) - theirs
    return [rewritten(cut(grid, _NAMES[n], columns=rest_of | {at for _, at in c}), c) for n, c in heads.items()]


def _has_bids(table: type[Row]) -> bool:
    return _NAMES.keys() <= table.table_columns.keys()


def _tells_time(heading: str, tables: Tables) -> bool:
    timed = ((table, clock) for table in tables if (clock := clocks.clock_of(table)))
    return bool(heading) and any({c.day, c.time} & spellings.candidates(t, heading).keys() for t, c in timed)


def typed(grid: Grid, tables: Tables) -> list[Piece]:
    """Each row says whether its MW were bid, scheduled or declared unavailable."""
    table = next((table for table in tables if _has_bids(table)), None)
    for at, column in enumerate(grid.columns if table else ()):
        if table is None or len(column.cells) > _FEW_WORDS:
            continue
        meant = [_number_named(table, text_of(cell)) for cell in column.cells]
        if len(set(meant) - {""}) < 2 or not (head := _heading_row(grid, table)):
            continue
        row, texts = head
        kinds = np.array(meant)[column.codes]
        blank = np.array([not text_of(cell) for cell in column.cells])[column.codes]
        top = np.arange(grid.height) <= row
        if (top | blank | (kinds != "")).all() and not any(_number_named(table, text) for text in texts):
            others = set(range(len(texts))) - {at}
            pieces = [cut(grid, _NAMES[k], top | (kinds == k), others) for k in sorted(set(kinds[~top]) - {""})]
            # A row of no type is not left out in silence.
            untyped = any(any(map(text_of, grid.row(one))) for one in np.flatnonzero(blank & ~top).tolist())
            return [] if untyped else [replace(piece, corner=(row, at)) for piece in pieces]
    return []


def _number_named(table: type[Row], text: str) -> str:
    """`Schedule` alone may be a day-ahead award, which the bid already holds."""
    if not text or spellings.is_any_schedule(text):
        return ""
    return next((name for name in spellings.candidates(table, text) if name in _NAMES), "")


def _heading_row(grid: Grid, table: type[Row]) -> TextRow | None:
    rows = islice(headings.top_rows(grid), _HEADING_ROWS)
    wide = (row for row in rows if sum(map(bool, row[1])) > 3)
    return next((row for row in wide if any(_tells_time(text, [table]) for text in row[1])), None)
