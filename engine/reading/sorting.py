"""Decides which table each of the user's sheets holds: by a map, else by its name, else by its headings."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cached_property

from ..core.findings import Findings, Place
from ..core.names import listed
from ..running.command import Commands
from ..running.summaries import SUMMARIES
from ..tables import codes
from ..tables.cells import fold, text_of
from ..tables.grid import Grid, Source
from ..tables.kinds import Name, Number
from ..tables.rows import AnyColumn, Row
from . import headings
from .headings import Found, Headings, name_of
from .layout import grids
from .maps.applying import apply_entry
from .maps.file import Map
from .wording import clocks, spellings, vocabulary

_HELP_SHEET = "readme"
_SPARE = re.compile(r"(?<![a-z])(?:old|copy|backup|bak|draft|orig(?:inal)?|prev(?:ious)?|v\d+)(?![a-z])|\(\d+\)$", re.I)
Tables = Sequence[type[Row]]


class Sorter:
    def __init__(
        self,
        sources: Sequence[Source],
        tables: Tables,
        findings: Findings,
        others: Commands | None,
        sheet_map: Map | None,
    ) -> None:
        self._tables, self._findings, self._others = tables, findings, others
        self._grids = [grid for source in sources for grid in source.grids if _is_filled(grid)]
        self._entries = sheet_map.entries_for(self._grids, findings) if sheet_map else {}
        self._fits: dict[int, Headings] = {}
        self._by_top_row: dict[tuple[str, ...], type[Row]] = {}
        """The table of each heading row already met at the top of a grid: daily files come by the hundred."""
        self.of_others: set[tuple[str, str]] = set()
        self.passed_over: list[Grid] = []

    def sort(self, source: Source) -> list[Found]:
        sheets = [grid for grid in source.grids if _is_filled(grid)]
        entries = [(grid, entry) for grid in sheets for entry in self._entries.get(id(grid), ())]
        found = [one for grid, entry in entries if (one := apply_entry(entry, grid, self._findings))]
        mapped = {entry.table for _, entry in entries}
        strangers: list[tuple[Grid, Headings]] = []
        for grid in (grid for grid in sheets if id(grid) not in self._entries):
            if self._fit(grid).table in mapped:
                self._pass_over(grid, None)
            else:
                found += self._place(grid, sheets, strangers)
        for grid, best in strangers:
            wanted = _mentions(grid, best.table) and not any(one.headings.table is best.table for one in found)
            alone = source.named and not found and len(strangers) == 1
            if (alone or (wanted and best.table not in self._given)) and _resembles(best):
                found.append(Found(grid, best))
            else:
                self._pass_over(grid, best)
        if source.named and not found and not entries:
            names = listed([table.table_name for table in self._tables], "or")
            fix = "`nyrules template` shows their headings, and `nyrules map` drafts a map for your own."
            message = f"This file holds no table that the command takes ({names}). {fix}"
            self._findings.add(codes.TABLE_UNKNOWN.at(Place(source.name), message))
        return [*map(self._with_series, found), *filter(None, map(self._grid_beside, found))]

    def _place(self, grid: Grid, sheets: list[Grid], strangers: list[tuple[Grid, Headings]]) -> list[Found]:
        if posted := next(((table, plain) for table in self._tables if (plain := table.adapted(grid))), None):
            return [Found(posted[1], headings.find(posted[0], headings.top_rows(posted[1])))]
        named, fit = _named(grid, self._tables), self._as_grid(grid) or self._fit(grid)
        if fit.table is named and (fit.is_result or not fit.missing):
            usable = not fit.missing and (fit.table.table_results_of or not fit.is_result)
            return [Found(grid, fit, fit.is_result)] if usable and not self._is_outranked(grid, fit, sheets) else []
        own = _find(named, grid) if named else None
        whole = _is_whole(grid, fit)
        if whole and (fit.reworded or len(fit.taken) < fit.width):
            # A few headings in common do not outweigh the name of a table that has as many of them.
            whole = not (own and len(own.found) >= len(fit.taken)) and not self._elsewhere(grid, fit)
        if whole:
            return [] if self._is_outranked(grid, fit, sheets) else [Found(grid, fit)]
        if fold(name_of(grid)) == _HELP_SHEET or fit.is_result:
            return []
        if elsewhere := self._elsewhere(grid, own or fit):
            self.of_others |= elsewhere
        elif own:
            return [Found(grid, own)]
        else:
            strangers.append((grid, fit))
        return []

    def _fit(self, grid: Grid) -> Headings:
        """The table that the sheet is named for if it has that one's headings; else the one that they fit best."""
        if id(grid) not in self._fits:
            fit = _find(table, grid) if (table := _named(grid, self._tables)) else None
            self._fits[id(grid)] = fit if fit and (fit.is_result or not fit.missing) else self._best_fit(grid)
        return self._fits[id(grid)]

    def _best_fit(self, grid: Grid) -> Headings:
        if table := self._by_top_row.get(tuple(next(headings.top_rows(grid), (0, []))[1])):
            return _find(table, grid)
        rows = list(headings.top_rows(grid))

        def fit(found: Headings) -> tuple[bool, int, bool, int]:
            mentioned = _mentions(grid, found.table)
            count = len(found.taken) + len(found.ambiguous) - len(found.missing) + mentioned
            return _is_whole(grid, found), count, mentioned, -len(found.reworded)

        fits = sorted((headings.find(table, rows, name_of(grid)) for table in self._tables), key=fit, reverse=True)
        if [fit(found)[0] for found in fits[:2]] == [True, False] and fits[0].row == rows[0][0]:
            self._by_top_row[tuple(rows[0][1])] = fits[0].table
        return fits[0]

    def _as_grid(self, grid: Grid) -> Headings | None:
        """The sheet as a grid, unless its headings already give some table's numbers."""
        fit, named = self._fit(grid), _named(grid, self._tables)
        if fit.is_result or (_is_whole(grid, fit) and _has_its_numbers(fit)):
            return None
        rows = list(headings.top_rows(grid))
        found = {}
        for table in [named] if named else self._tables:
            sure = table is named or _mentions(grid, table)
            if one := grids.find(table, grid, rows, self._names, sure):
                titles = headings.title_texts(one.titles, "")
                titled = any(spellings.mentions(text, spellings.table_words(table)) for text in titles)
                found[table] = (2 if sure else 1 if titled else 0 if self._shows_itself(grid, one) else -1), one
        ranked = sorted(found.values(), key=lambda pair: -pair[0])
        if not ranked or ranked[0][0] < 0 or (len(ranked) > 1 and ranked[0][0] == ranked[1][0]):
            return None
        return ranked[0][1]

    def _shows_itself(self, grid: Grid, found: Headings) -> bool:
        """Hours, or projects by upgrades, can be only one table. Months by areas could be prices, MW or dollars."""
        refers = all(
            found.column(name).refers for name in found.given if not isinstance(found.column(name).kind, Number)
        )
        if not (refers or clocks.clock_of(found.table)) or found.table in self._given:
            return False
        theirs = (table for name in SUMMARIES for table in self._others.tables(name)) if self._others else ()
        return refers or not any(_mentions(grid, table) and clocks.clock_of(table) for table in theirs)

    def _grid_beside(self, found: Found) -> Found | None:
        """A list of projects may carry each one's impacts in further columns, and so may a list of upgrades."""
        host = found.headings
        if found.ours or found.mapped or host.across or len(host.taken) == host.width:
            return None
        for table in self._tables:
            if any(key.owner is host.table for column in table.table_key for key in column.refers):
                rows = [row for row in headings.top_rows(found.grid) if row[0] >= host.row]
                rows[0] = host.row, ["" if at in host.taken - _keys(host) else t for at, t in enumerate(host.texts)]
                one = grids.find(table, found.grid, rows, self._names, True)
                if one and one.across and one.row == host.row and table not in self._given:
                    axis = one.column(one.across.axis)
                    if axis.refers and any(
                        text_of(cell).casefold() in self._names(axis) for cell in one.across.cells.values()
                    ):
                        found.shared |= one.taken
                        return Found(found.grid, one, shared=set(range(min(one.across.cells))))
        return None

    def _with_series(self, found: Found) -> Found:
        """A log with a sheet for each resource names it only in the sheet's name or title."""
        fit = found.headings
        clock, columns = clocks.clock_of(fit.table), fit.table.table_columns
        for name in vocabulary.SERIES if clock and clock.time in fit.given and not found.ours else ():
            if name in columns and name not in fit.given:
                known = self._spellings(columns[name])
                for text, place in found.titles():
                    padded = f" {' '.join(spellings.words(text))} "
                    named = [one for one in known if f" {' '.join(spellings.words(one))} " in padded]
                    if named := [one for one in named if not any(one != other and one in other for other in named)]:
                        fit.fixed |= {name: (named[0], place)} if len(named) == 1 else {}
                        break
        return found

    @cached_property
    def _plain(self) -> list[tuple[Grid, Headings]]:
        """The sheets that are whole tables as they stand."""
        plain = [(grid, self._fit(grid)) for grid in self._grids if id(grid) not in self._entries]
        mapped = (apply_entry(one, grid, Findings()) for grid in self._grids for one in self._entries.get(id(grid), ()))
        return [(grid, fit) for grid, fit in plain if not fit.missing] + [(m.grid, m.headings) for m in mapped if m]

    @cached_property
    def _given(self) -> set[type[Row]]:
        return {fit.table for grid, fit in self._plain if _is_whole(grid, fit) and _has_its_numbers(fit)} | {
            table for grid in self._grids if (table := _named(grid, self._tables))
        }

    @cached_property
    def _listed(self) -> dict[tuple[str, str], set[str]]:
        names: dict[tuple[str, str], set[str]] = defaultdict(set)
        for grid, fit in self._plain:
            for name, at in fit.found.items():
                if isinstance(fit.column(name).kind, Name):
                    column = grid.columns[at]
                    below = set(column.codes[fit.row + 1 :].tolist())
                    names[fit.table.table_name, name] |= {text_of(column.cells[code]) for code in below} - {""}
        return names

    def _spellings(self, column: AnyColumn) -> set[str]:
        """The names that the table referred to lists, or else that any table has in a column like this."""
        keys = [(key.owner.table_name, name) for key in column.refers for name in (key.name, "name")]
        alike = vocabulary.SERIES if column.name in vocabulary.SERIES else (column.name,)
        keys = keys or [key for key in self._listed if key[1] in alike]
        return {name for key in keys for name in self._listed.get(key, ())}

    @cached_property
    def _folded(self) -> dict[AnyColumn, Collection[str]]:
        return {}

    def _names(self, column: AnyColumn) -> Collection[str]:
        if column not in self._folded:
            self._folded[column] = {name.casefold() for name in self._spellings(column)}
        return self._folded[column]

    def _is_outranked(self, grid: Grid, fit: Headings, sheets: list[Grid]) -> bool:
        """Whether another sheet of the workbook is the table, so that reading this too might count its rows twice."""
        table, name = fit.table, fit.table.table_name
        if _named(grid, [table]):
            return False
        spare = bool(_SPARE.search(grid.sheet))
        rivals = [one for one in sheets if one is not grid and _named(one, [table])] or [
            one for one in sheets if spare and _mentions(one, table) and not _SPARE.search(one.sheet)
        ]
        # `events 2` continues `events`, and a log of hours may lie beside other events. An hour given twice is refused.
        continues = any(fold(name_of(grid)).startswith(fold(text)) for text in (name, *map(name_of, rivals)))
        if not rivals or (not spare and (continues or (_mentions(grid, table) and clocks.clock_of(table)))):
            return False
        if fit.reworded and not _mentions(grid, table):
            self._pass_over(grid, None)
        else:
            message = f"This sheet has the headings of {name}, but another has that name, so this one was not read."
            place = Place(grid.file, grid.sheet)
            self._findings.add(codes.TABLE_RESEMBLED.at(place, f"{message} To join them, call it '{name} 2'."))
        return True

    def _elsewhere(self, grid: Grid, ours: Headings) -> set[tuple[str, str]]:
        """The tables of other commands that have this grid's name and fit it better: one workbook can serve several."""
        if not self._others or ours.across:
            return set()
        unsure = bool(ours.reworded) and not _mentions(grid, ours.table)
        tables = [(name, table) for name in SUMMARIES for table in self._others.tables(name)]
        fits = [(n, _find(t, grid)) for n, t in tables if _named(grid, [t]) or (unsure and _mentions(grid, t))]
        least = len(ours.taken) + (not unsure)
        return {(name, fit.table.table_name) for name, fit in fits if not fit.missing and len(fit.taken) >= least}

    def _pass_over(self, grid: Grid, best: Headings | None) -> None:
        place = Place(grid.file, grid.sheet)
        self.passed_over.append(grid)
        own = len(best.found.keys() - best.reworded) if best else 0
        if best and best.missing and _resembles(best) and own > 1 and 2 * len(best.found) >= best.width:
            lacks = f"has no column {listed(best.missing, 'or')}"
            message = f"This looks like the {best.table.table_name} table but {lacks}, so it was not read."
            self._findings.add(codes.TABLE_RESEMBLED.at(place, f"{message} If it is, add that."))
        else:
            self._findings.add(codes.SHEET_SKIPPED.at(place, "Not a table of this command, so not read."))


def _is_filled(grid: Grid) -> bool:
    return any(text_of(cell) for column in grid.columns for cell in column.cells)


def _find(table: type[Row], grid: Grid) -> Headings:
    return headings.find(table, headings.top_rows(grid), name_of(grid))


def _named(grid: Grid, tables: Tables) -> type[Row] | None:
    name = fold(name_of(grid)).removesuffix("s")
    return next(
        (t for t in tables if name in (fold(n).removesuffix("s") for n in (t.table_name, *t.table_aliases))), None
    )


def _mentions(grid: Grid, table: type[Row]) -> bool:
    name = name_of(grid)
    return fold(table.table_name) in fold(name) or spellings.mentions(name, spellings.table_words(table))


def _keys(fit: Headings) -> set[int]:
    return {fit.found[column.name] for column in fit.table.table_key if column.name in fit.found}


def _has_its_numbers(fit: Headings) -> bool:
    """Whether the table's main number has a column, or too few headings are left over to be a grid's."""
    if usual := spellings.usual_value(fit.table):
        return usual in fit.given
    numbers = any(isinstance(fit.column(name).kind, Number) for name in fit.given)
    return len(fit.taken) > fit.width // 2 if numbers else len(fit.taken) == fit.width


def _is_whole(grid: Grid, fit: Headings) -> bool:
    """Whether the headings alone show a sheet to be the table. Some tables require so little that any list has it."""
    if fit.missing or fit.is_result or len(fit.taken) < 2:
        return False
    if fit.across or _mentions(grid, fit.table):
        return True
    if fit.table.table_marks and fit.given.isdisjoint(fit.table.table_marks):
        return False
    own = fit.given - fit.reworded
    plain = len(own) > 1 and all(name in own for name, column in fit.table.table_columns.items() if column.needed)
    needs_much = sum(column.needed for column in fit.table.table_columns.values()) > 2
    return plain or needs_much or 2 * len(fit.taken) > fit.width


def _resembles(best: Headings) -> bool:
    return len(best.found) >= 2 and len(best.found) > len(best.missing) and not best.is_result
