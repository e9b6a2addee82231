"""A list of impacts that repeats, in each row, the facts of its project or its upgrade."""

from ...tables.grid import Grid
from .. import headings
from ..fits import Fits, Tables, fit_of, links, listed_by
from ..found import Headings, name_of
from ..piece import Piece, cut, rows_mask, texts_of


def joined(grid: Grid, tables: Tables, fits: Fits) -> list[Piece]:
    for link in links(tables):
        pairs = fit_of(link, grid)
        if pairs.missing or pairs.is_result or len(pairs.taken) == pairs.width:
            continue
        keys = {pairs.found[column.name] for column in link.table_key}
        texts = ["" if at in pairs.taken - keys else text for at, text in enumerate(pairs.texts)]
        rows = [(pairs.row, texts), *(row for row in headings.top_rows(grid) if row[0] > pairs.row)]
        owners = (key.owner for column in link.table_key for key in column.refers)
        lists = [headings.find(table, rows, name_of(grid)) for table in owners if table in tables and listed_by(table)]
        lists = [fit for fit in lists if not fit.missing and len(fit.found) > 2 and fit.row == pairs.row]
        lists = [fit for fit in lists if not fits.is_given_apart(fit.table, grid)]
        taken = [at for fit in lists for at in fit.taken - keys]
        if lists and len(set(taken)) == len(taken) and not fits.is_given_apart(link, grid):
            spare = set(range(len(texts))) - pairs.taken - set(taken)
            return [cut(grid, link.table_name, columns=pairs.taken), *(_once_each(grid, f, spare) for f in lists)]
    return []


def _once_each(grid: Grid, fit: Headings, spare: set[int]) -> Piece:
    """A row that contradicts an earlier one stays, and is refused as a repeat. A blank contradicts nothing."""
    key, first, repeats = fit.found[fit.table.table_key[0].name], dict[str, list[str]](), []
    for row in range(fit.row + 1, grid.height):
        texts = texts_of(grid, row)
        earlier = first.setdefault(texts[key], texts)
        if earlier is not texts and all(texts[at] in ("", earlier[at]) for at in fit.taken):
            repeats.append(row)
    return cut(grid, fit.table.table_name, ~rows_mask(grid, repeats), fit.taken | spare)
