"""Tables that share a sheet: one below another, or side by side."""

import re
from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np

from ...core.units import USD
from ...tables.grid import Grid, Position
from ..fits import Fits, Tables, is_whole, named_for
from ..found import Headings, name_of
from ..layout.grids import holds_numbers
from ..piece import Piece, cut, filled, filled_in_rows, lone_texts, rows_mask, texts_of
from ..wording import clocks, spellings, units, vocabulary

_FOR_ALL = re.compile(r"(?:notes?|n\.?b|all)\b|\*", re.IGNORECASE)
_MOST_GAPS = 2000


def stacked(grid: Grid, tables: Tables) -> list[Piece]:
    """A table starts at a row of headings that follows an empty row or a title."""
    if all(filled(column).all() for column in grid.columns[:3]):
        return []
    counts = filled_in_rows(grid)
    for row in np.flatnonzero(counts == 2)[:_MOST_GAPS].tolist():
        counts[row] -= next(filter(None, texts_of(grid, row)), "").endswith(":")  # `Unit: | GT 1` is a title.
    starts = np.flatnonzero((counts > 1) & np.append(True, counts[:-1] < 2)).tolist()
    heads: list[int] = []
    for row in starts if 1 < len(starts) < _MOST_GAPS else ():
        heads += [row] * _heads(grid, row, tables, texts_of(grid, heads[0]) if heads else [])
    wide = np.flatnonzero(counts > 1)

    def titles(head: int) -> list[int]:
        above = int(wide[wide < head].max(initial=-1)) + 1 if head != heads[0] else 0
        # A lone cell right below a table's last row is one of its rows.
        while head != heads[0] and counts[above] and not counts[above:head].all():
            above += 1
        return [row for row in range(above, head) if counts[row]]

    if len(heads) > 1 and not _holds_data(grid, heads[0], heads[1], tables):
        del heads[0]  # It is a block of titles, as `Unit | GT 1 | Zone | J`.
    # The same headings again with no title, as after a page break, continue the table.
    heads = heads[:1] + [b for a, b in pairwise(heads) if titles(b) or texts_of(grid, a) != texts_of(grid, b)]
    if len(heads) < 2:
        return []
    own = [titles(head) for head in heads]
    shared = own[0][: -1 if own[1] else None]
    own[0] = own[0][len(shared) :]
    for text, (row, _) in lone_texts(grid, np.flatnonzero(counts == 1).tolist()):
        outside = row < heads[0] or row > wide[-1]
        if (outside and (_FOR_ALL.match(text) or clocks.titled(text) != clocks.Timing())) or (
            units.in_title(text, USD) and row + 1 not in heads
        ):
            shared.append(row)
    captions = [(text, (row, at)) for row in shared for at, text in enumerate(texts_of(grid, row)) if text]
    tops = [min([head, *rows]) for head, rows in zip(heads, own, strict=True)]
    pieces = []
    for head, rows, (top, end) in zip(heads, own, pairwise([*tops, grid.height]), strict=True):
        title = " ".join(text for row in rows[-1:] for text in texts_of(grid, row) if text)
        first, texts = (set(texts_of(grid, row)) - {""} for row in (heads[0], head))
        # The sheet's name speaks for its first table, and for those headed like it.
        alike = 2 * len(first & texts) >= len(texts)
        name = named(grid, title, tables) if alike or not named_for(grid, tables) else title
        piece = cut(grid, name, rows_mask(grid, range(top, end)))
        pieces.append(
            replace(
                piece, captions=captions, top=top, title=title if head != heads[0] else "", corner=_corner(grid, head)
            )
        )
    return pieces


def named(grid: Grid, title: str, tables: Tables) -> str:
    """A title that says what the numbers are outranks the sheet's name. `Unit 1` or `Zone A` only adds to it."""
    telling = [*vocabulary.LISTED.values(), *vocabulary.LOOK_ALIKES.values(), vocabulary.SCHEDULES]
    telling += [spellings.table_words(table) for table in tables if table.table_name not in vocabulary.FLEETS]
    return title if any(spellings.mentions(title, words) for words in telling) else f"{name_of(grid)} {title}".strip()


def _corner(grid: Grid, row: int) -> Position:
    return row, next(at for at, text in enumerate(texts_of(grid, row)) if text)


def _heads(grid: Grid, row: int, tables: Tables, first: list[str]) -> bool:
    if row + 1 == grid.height:
        return False
    texts, below = [text for text in texts_of(grid, row) if text], texts_of(grid, row + 1)

    def known(some: list[str]) -> int:
        return max(sum(bool(spellings.match(t, x) or spellings.candidates(t, x)) for x in some) for t in tables)

    numbers = [text for text in texts if holds_numbers([text])]
    # Hours may head a grid, and so may queue numbers.
    if len(set(texts)) < len(texts) or (numbers and not all(map(str.isdecimal, numbers))) or not any(below):
        return False
    # Headings that run down the first column are those of a table on its side.
    is_sideways = known(texts) < 2 and known([next(filter(None, below))])
    return known(texts) >= (1 if len(texts) > 2 or texts[0] in first else 2) and not is_sideways


def _holds_data(grid: Grid, head: int, end: int, tables: Tables) -> bool:
    """In a block of titles, labels and values take turns: no value is a heading, and no label a number."""
    top, *rows = ([text for text in texts_of(grid, row) if text] for row in range(head, min(end, head + 9)))
    values = [text for text in top[1::2] if not units.UNBRACKETED.fullmatch(text.casefold())]
    headed = any(
        spellings.match(table, text) or spellings.candidates(table, text) for table in tables for text in values
    )
    numbers = [at for texts in rows for at, text in enumerate(texts) if holds_numbers([text])]
    return headed or len(numbers) > 2 or any(at % 2 == 0 for at in numbers)


def side_by_side(grid: Grid, tables: Tables, fits: Fits) -> list[Piece]:
    """An empty column may be only a spacer, so each part must be a whole table that no other sheet gives."""
    if all(fits[grid].texts or [""]):
        return []
    used = {at for at, column in grid.used_columns() if filled(column).any()}
    bands = [list(run) for full, run in groupby(range(len(grid.columns)), used.__contains__) if full]
    if len(bands) < 2:
        return []
    pieces = [cut(grid, name_of(grid), columns=band) for band in bands]
    alone = Fits(pieces, [], tables)
    # Logs of hours are joined, and an hour that two of them give is refused.
    kinds = [alone[piece].table for piece in pieces if not _is_a_log(alone[piece])]
    if len(set(kinds)) < len(kinds) or not all(is_whole(piece, alone[piece]) for piece in pieces):
        return []
    if any(fits.is_given_apart(table, grid) for table in kinds):
        return []
    captions = [*lone_texts(grid, np.flatnonzero(filled_in_rows(grid) == 1).tolist()), *pieces[0].captions]
    names = (piece.name if _is_a_log(alone[piece]) else alone[piece].table.table_name for piece in pieces)
    return [replace(piece, name=name, captions=captions) for piece, name in zip(pieces, names, strict=True)]


def _is_a_log(fit: Headings) -> bool:
    clock = clocks.clock_of(fit.table)
    return bool(clock and clock.time in fit.given)
