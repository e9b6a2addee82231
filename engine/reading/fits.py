"""How well a sheet's name and headings fit a table, and the names that the sheets which fit list."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import islice

import numpy as np

from ..tables.cells import fold, text_of
from ..tables.grid import Grid
from ..tables.kinds import Name
from ..tables.rows import AnyColumn, Row
from . import headings
from .found import Found, Headings, name_of, needed_columns
from .wording import spellings, vocabulary
from .wording.remember import remembered

Tables = Sequence[type[Row]]
HELP_SHEET = "readme"


def fit_of(table: type[Row], grid: Grid) -> Headings:
    return headings.find(table, headings.top_rows(grid), name_of(grid))


def named_for(grid: Grid, tables: Tables) -> type[Row] | None:
    """The table whose very name the sheet has."""
    name = fold(name_of(grid)).removesuffix("s")
    return next((table for table in tables if name in _names(table)), None)


@remembered
def _names(table: type[Row]) -> set[str]:
    return {fold(name).removesuffix("s") for name in (table.table_name, *table.table_aliases)}


def listed_by(table: type[Row]) -> bool:
    """Whether it is a list with a row for each name."""
    key = table.table_key
    return len(key) == 1 and isinstance(key[0].kind, Name) and key[0].needed and table.table_name != "settings"


def links(tables: Tables) -> list[type[Row]]:
    """The tables with a row for each pair of names that other tables list."""
    return [table for table in tables if len(table.table_key) == 2 and all(one.refers for one in table.table_key)]


def mentions(grid: Grid, table: type[Row]) -> bool:
    name = name_of(grid)
    held = fold(table.table_name) in fold(name) or spellings.mentions(name, spellings.table_words(table))
    return held and not is_a_look_alike(grid, table)


def is_a_look_alike(grid: Grid, table: type[Row]) -> bool:
    """Whether its name says that it holds other numbers in the same shape, as `Strip Prices` does."""
    name = name_of(grid)
    if "scheduled_mw" in table.table_columns and spellings.is_an_award(name):
        top = (text for _, texts in islice(headings.top_rows(grid), 5) for text in texts)
        if not spellings.mentions(" ".join(top), ("bid", "offer")):
            return True
    return spellings.mentions(name, vocabulary.LOOK_ALIKES.get(table.table_name, ()))


def has_its_numbers(fit: Headings) -> bool:
    """Whether the table's main number has a column, or too few headings are left over to be a grid's."""
    if usual := spellings.usual_value(fit.table):
        return usual in fit.given
    return len(fit.taken) > fit.width // 2 if any(map(fit.is_number, fit.given)) else len(fit.taken) == fit.width


def is_whole(grid: Grid, fit: Headings) -> bool:
    """Whether the headings show a sheet to be the table. Some tables require so little that any list has it."""
    if fit.missing or fit.is_result or len(fit.taken) < 2 or (fit.reworded and is_a_look_alike(grid, fit.table)):
        return False
    if fit.across or mentions(grid, fit.table):
        return True
    if fit.table.table_marks and fit.given.isdisjoint(fit.table.table_marks):
        return False
    if any(fold(fit.texts[fit.found[name]]) in vocabulary.ANY_NAME for name in fit.reworded & fit.found.keys()):
        return len(fit.taken) > 3
    own = fit.given - fit.reworded
    needed = needed_columns(fit.table)
    return (len(own) > 1 and own.issuperset(needed)) or len(needed) > 2 or 2 * len(fit.taken) > fit.width


def resembles(fit: Headings) -> bool:
    return len(fit.found) >= 2 and len(fit.found) > len(fit.missing) and not fit.is_result


class Fits:
    """The sheets of a run, as plain lists. Those that a map describes are given as found."""

    def __init__(self, grids: Sequence[Grid], mapped: Sequence[Found], tables: Tables) -> None:
        self._grids, self._mapped, self._tables = grids, mapped, tables
        self._fits: dict[int, tuple[Grid, Headings]] = {}
        """The grid is kept, so that no other takes its id."""
        self._folded: dict[AnyColumn, Collection[str]] = {}
        self._by_top_row: dict[tuple[str, ...], type[Row]] = {}
        """The table of each heading row already met at the top of a grid: daily files come by the hundred."""

    def __getitem__(self, grid: Grid) -> Headings:
        """The table that the sheet is named for if it has that one's headings; else the one that they fit best."""
        if id(grid) not in self._fits:
            fit = fit_of(table, grid) if (table := named_for(grid, self._tables)) else None
            self._fits[id(grid)] = grid, fit if fit and (fit.is_result or not fit.missing) else self._best(grid)
        return self._fits[id(grid)][1]

    def _best(self, grid: Grid) -> Headings:
        if table := self._by_top_row.get(tuple(next(headings.top_rows(grid), (0, []))[1])):
            return fit_of(table, grid)
        rows = list(headings.top_rows(grid))

        def worth(fit: Headings) -> tuple[bool, int, bool, int]:
            mentioned = mentions(grid, fit.table)
            count = len(fit.taken) + len(fit.ambiguous) - len(fit.missing) + mentioned
            return is_whole(grid, fit), count, mentioned, -len(fit.reworded)

        best, *rest = sorted((headings.find(t, rows, name_of(grid)) for t in self._tables), key=worth, reverse=True)
        # Another table may fit in other words, but not as well.
        rivalled = any(is_whole(grid, fit) and not fit.reworded for fit in rest)
        if is_whole(grid, best) and not (rivalled or (best.reworded and grid.sheet)) and best.row == rows[0][0]:
            self._by_top_row[tuple(rows[0][1])] = best.table
        return best

    @cached_property
    def _complete(self) -> list[tuple[Grid, Headings]]:
        plain = [(grid, self[grid]) for grid in self._grids if not self[grid].missing]
        return plain + [(one.grid, one.headings) for one in self._mapped]

    @cached_property
    def given(self) -> set[type[Row]]:
        """The tables that some sheet is named for, or holds as a list."""
        named = {table for grid in self._grids if (table := named_for(grid, self._tables))}
        return named | {fit.table for grid, fit in self._complete if is_whole(grid, fit) and has_its_numbers(fit)}

    def is_given_apart(self, table: type[Row], grid: Grid) -> bool:
        """Whether another sheet holds the table as a list."""
        others = ((one, fit) for one, fit in self._complete if (one.file, one.sheet) != (grid.file, grid.sheet))
        return any(fit.table is table and (named_for(one, [table]) or is_whole(one, fit)) for one, fit in others)

    @cached_property
    def _listed(self) -> dict[tuple[str, str], set[str]]:
        names: dict[tuple[str, str], set[str]] = defaultdict(set)
        for grid, fit in self._complete:
            if 2 * fit.width < len(grid.columns) and not (is_whole(grid, fit) or mentions(grid, fit.table)):
                continue  # A block of titles above a grid lists no names.
            for name, at in fit.found.items():
                if isinstance(fit.column(name).kind, Name):
                    column = grid.columns[at]
                    below = np.flatnonzero(np.bincount(column.codes[fit.row + 1 + bool(fit.units) :])).tolist()
                    names[fit.table.table_name, name] |= {text_of(column.cells[code]) for code in below} - {""}
        return names

    def names(self, column: AnyColumn) -> set[str]:
        """The names that the table referred to lists, or else that any table has in a column like this."""
        keys = [(key.owner.table_name, name) for key in column.refers for name in (key.name, "name")]
        alike = vocabulary.SERIES if column.name in vocabulary.SERIES else (column.name,)
        keys = keys or [key for key in self._listed if key[1] in alike]
        return {name for key in keys for name in self._listed.get(key, ())}

    def folded_names(self, column: AnyColumn) -> Collection[str]:
        if column not in self._folded:
            self._folded[column] = {name.casefold() for name in self.names(column)}
        return self._folded[column]
