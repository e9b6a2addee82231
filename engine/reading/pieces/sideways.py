"""A list on its side, with its headings down a column: alone, or as the cost and size rows of a matrix."""

from dataclasses import replace

from ...tables.grid import Grid
from ...tables.rows import Row
from .. import headings
from ..fits import Fits, Tables, links, listed_by
from ..found import Headings, TextRow, name_of
from ..layout.grids import holds_numbers, is_total
from ..piece import Piece, cut, lone_texts, rewritten, rows_mask, texts_of, turn
from ..wording import spellings, units

_LABEL_COLUMNS, _MOST_ROWS = 8, 500


def sideways(grid: Grid, tables: Tables, fits: Fits) -> list[Piece]:
    if grid.height > _MOST_ROWS:
        return []
    lists = [table for table in tables if listed_by(table)]
    for at, column in enumerate(grid.columns[:_LABEL_COLUMNS]):
        labels = [cell for cell in column.cells if isinstance(cell, str) and cell[:1].isalpha()]
        for table in lists:
            if sum(bool(_columns(table, text)) for text in labels) > 1 and (pieces := _cut(grid, table, at, tables)):
                return [] if fits.is_given_apart(table, grid) else pieces
    return []


def _columns(table: type[Row], label: str) -> set[str]:
    own = spellings.match(table, label)
    return {own[1]} if own else set(spellings.candidates(table, label))


def _is_own(table: type[Row], label: str) -> bool:
    """`Size (MW)`, but not a bare `MW`."""
    return bool(_columns(table, label) - {"name"}) and not units.is_unit(label)


def _cut(grid: Grid, table: type[Row], at: int, tables: Tables) -> list[Piece]:
    """`at` is the column of the labels."""
    key, rows = table.table_key[0], [(row, texts_of(grid, row)) for row in range(grid.height)]
    link = next((t for t in links(tables) if any(key in column.refers for column in t.table_key)), None)

    def is_key(label: str) -> bool:
        return key.name in _columns(table, label)

    def heads_a_matrix(texts: list[str]) -> bool:
        said = (_columns(link, text) for text in texts[: at + 1] if link and text and not is_key(text))
        return any(said) and not _is_own(table, texts[at])

    labelled = [(row, texts) for row, texts in rows if texts[at] and any(texts[at + 1 :])]
    facts = {row: texts for row, texts in labelled if _is_own(table, texts[at]) and not is_key(texts[at])}
    is_number = Headings(table).is_number
    amounts = [texts for texts in facts.values() if all(map(is_number, _columns(table, texts[at])))]
    if len(facts) < 2 or not any(holds_numbers(texts[at + 1 :]) for texts in amounts):
        return []
    spread = [one for one in range(at + 1, len(grid.columns)) if any(texts[one] for texts in facts.values())]
    heads = [one for one in rows if one[0] not in facts and _names(one, spread)]
    matrix = next((row for row, texts in heads if heads_a_matrix(texts)), None)
    unlabelled = next((row for row, texts in heads[:1] if not any(texts[: at + 1])), None)
    named = next((row for row, texts in heads if is_key(texts[at])), unlabelled if matrix is None else matrix)
    if named is None:
        return []
    columns = [at, *(one for one in spread if rows[named][1][one] and not is_total(rows[named][1][one]))]
    others = [texts for row, texts in labelled if row != named and row not in facts and holds_numbers(texts[at + 1 :])]
    # With no matrix, every row is the list's, so that one in unknown words is reported as not read.
    alone = matrix is None and not (link and len(others) > 1)
    own = [row for row, _ in labelled] if alone else [*facts]
    piece = rewritten(cut(grid, table.table_name, rows_mask(grid, [named, *own]), columns), {(named, at): key.name})
    listing = turn(replace(piece, captions=[*lone_texts(grid, range(grid.height)), *piece.captions]))
    if alone or link is None:
        return [listing]
    top = named if matrix is None else matrix
    rest = cut(grid, name_of(grid), ~rows_mask(grid, {*own, named} - {top}))
    said = [text for row, texts in headings.top_rows(rest) if row <= top for text in texts[: at + 1]]
    # A sheet called `Allocation` may hold shares or dollars, unless its title or corner says MW.
    if at == 0 and any(spellings.mentions(text, ("mw", link.table_name)) for text in said):
        rest = replace(rest, name=link.table_name)
    return [listing, replace(rest, corner=(top, at))]


def _names(row: TextRow, spread: list[int]) -> bool:
    texts = [row[1][at] for at in spread if row[1][at]]
    return 2 * len(texts) > len(spread) and len(set(texts)) == len(texts)
