"""Decides which table each of the user's sheets holds: by a map, else by its name, else by its headings."""

import re
from collections.abc import Sequence

from ..core.findings import Findings, Place
from ..core.names import listed
from ..running.command import Commands
from ..running.summaries import SUMMARIES
from ..tables import codes
from ..tables.cells import fold, text_of
from ..tables.grid import Grid, RawColumn, Source
from . import headings
from .dating import find_midnight_starts
from .fits import (
    HELP_SHEET,
    Fits,
    Tables,
    fit_of,
    has_its_numbers,
    is_a_look_alike,
    is_whole,
    mentions,
    named_for,
    resembles,
)
from .found import Found, Headings, name_of, place_of
from .layout import grids
from .maps.applying import apply_entry
from .maps.file import Map
from .piece import Piece
from .pieces.cutting import pieces_of
from .titled import of_one_name, with_series
from .wording import clocks, spellings

_SPARE = re.compile(r"(?<![a-z])(?:old|copy|backup|bak|draft|orig(?:inal)?|prev(?:ious)?|v\d+)(?![a-z])|\(\d+\)$", re.I)
_DROPPED = re.compile(
    r"\b(?:withdr[ae]wn?|dropped|cancell?ed|superseded|rejected|excluded|sensitivity|^totals?$)\b", re.I
)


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
        sheets = [grid for source in sources for grid in source.grids if _is_filled(grid)]
        self._entries = sheet_map.entries_for(sheets, findings) if sheet_map else {}
        entries = ((grid, entry) for grid in sheets for entry in self._entries.get(id(grid), ()))
        self._mapped = [one for grid, entry in entries if (one := apply_entry(entry, grid, findings))]
        unmapped = [grid for grid in sheets if id(grid) not in self._entries]
        self._fits = Fits(unmapped, self._mapped, tables)
        self._pieces = {id(grid): pieces_of(grid, tables, self._fits) for grid in unmapped}
        pieces = [piece for some in self._pieces.values() for piece in some]
        if any(isinstance(piece, Piece) for piece in pieces):
            self._fits = Fits(pieces, self._mapped, tables)
        self.of_others: set[tuple[str, str]] = set()
        self.passed_over: list[Grid] = []

    def sort(self, source: Source) -> list[Found]:
        sheets = [one for grid in source.grids if _is_filled(grid) for one in self._pieces.get(id(grid), [grid])]
        found = [one for one in self._mapped if any(one.grid is grid for grid in sheets)]
        mapped = {entry.table for grid in sheets for entry in self._entries.get(id(grid), ())}
        strangers: list[tuple[Grid, Headings]] = []
        for grid in (grid for grid in sheets if id(grid) not in self._entries):
            if self._fits[grid].table in mapped and resembles(self._fits[grid]):
                message = f"Not read, since the map gives {self._fits[grid].table.table_name} from another sheet."
                self._findings.add(codes.SHEET_SKIPPED.at(Place(grid.file, grid.sheet), message))
            else:
                found += self._place(grid, sheets, strangers)
        for grid, best in strangers:
            wanted = mentions(grid, best.table) and not any(one.headings.table is best.table for one in found)
            alone = source.named and not found and len(strangers) == 1 and not is_a_look_alike(grid, best.table)
            if (alone or (wanted and best.table not in self._fits.given)) and resembles(best):
                found.append(Found(grid, best))
            elif titled := of_one_name(grid, self._tables, self._fits):
                found.append(titled)
            else:
                self._pass_over(grid, best)
        self._warn_of_pieces(sheets, found)
        for one in found:
            find_midnight_starts(one)
        if source.named and not found and not mapped:
            names = listed([table.table_name for table in self._tables], "or")
            fix = "`nyrules template` shows their headings, and `nyrules map` drafts a map for your own."
            message = f"This file holds no table that the command takes ({names}). {fix}"
            self._findings.add(codes.TABLE_UNKNOWN.at(Place(source.name), message))
        return [*(with_series(one, self._fits) for one in found), *filter(None, map(self._grid_beside, found))]

    def _place(self, grid: Grid, sheets: list[Grid], strangers: list[tuple[Grid, Headings]]) -> list[Found]:
        if posted := next(((table, plain) for table in self._tables if (plain := table.adapted(grid))), None):
            return [Found(posted[1], headings.find(posted[0], headings.top_rows(posted[1])))]
        if isinstance(grid, Piece) and (spare := _SPARE.search(grid.title) or _DROPPED.search(grid.title)):
            message = f"The table that starts here was not read, since its title says '{spare[0]}'."
            fix = "Retitle it if it counts. If not, move it to another sheet."
            self._findings.add(codes.SHEET_UNREAD.at(place_of(grid), f"{message} {fix}"))
            return []
        named, fit = named_for(grid, self._tables), self._as_grid(grid) or self._fits[grid]
        if fit.table is named and (upstream := self._still_to_work_out(grid, fit)):
            self.of_others |= upstream
            return []
        if fit.table is named and (fit.is_result or not fit.missing):
            usable = not fit.missing and (fit.table.table_results_of or not fit.is_result)
            return [Found(grid, fit, fit.is_result)] if usable and not self._is_outranked(grid, fit, sheets) else []
        own = fit_of(named, grid) if named else None
        whole = is_whole(grid, fit)
        if whole and (fit.reworded or len(fit.taken) < fit.width):
            # A few headings in common do not outweigh the name of a table that has as many of them.
            whole = not (own and len(own.found) >= len(fit.taken)) and not self._elsewhere(grid, fit)
        if whole:
            return [] if self._is_outranked(grid, fit, sheets) else [Found(grid, fit)]
        if fold(name_of(grid)) == HELP_SHEET or fit.is_result:
            return []
        if elsewhere := self._elsewhere(grid, own or fit):
            self.of_others |= elsewhere
        elif own:
            return [Found(grid, own)]
        else:
            strangers.append((grid, fit))
        return []

    def _still_to_work_out(self, grid: Grid, ours: Headings) -> set[tuple[str, str]]:
        """Where our table is another command's result, a sheet that leaves a needed number's column empty may be that
        command's input, as a workbook for `year` has it."""
        table = ours.table
        if ours.is_result or ours.missing or ours.across or not table.table_results_of:
            return set()
        needed = (at for name, at in ours.found.items() if ours.column(name).needed and ours.is_number(name))
        if all(_has_cells_below(grid.columns[at], ours.row + bool(ours.units)) for at in needed):
            return set()
        return {one for one in self._elsewhere(grid, ours) if one[0] in table.table_results_of}

    def _as_grid(self, grid: Grid) -> Headings | None:
        """The sheet as a grid, unless its headings already give some table's numbers."""
        fit, named = self._fits[grid], named_for(grid, self._tables)
        if fit.is_result or (is_whole(grid, fit) and has_its_numbers(fit)):
            return None
        rows = list(headings.top_rows(grid))
        found = {}
        for table in [named] if named else (t for t in self._tables if not is_a_look_alike(grid, t)):
            sure = table is named or mentions(grid, table)
            if one := grids.find(table, grid, rows, self._fits.folded_names, sure):
                titles = headings.title_texts(one.titles, "")
                titled = any(spellings.mentions(text, spellings.table_words(table)) for text in titles)
                found[table] = (2 if sure else 1 if titled else 0 if self._shows_itself(grid, one) else -1), one
        ranked = sorted(found.values(), key=lambda pair: -pair[0])
        if not ranked or ranked[0][0] < 0 or (len(ranked) > 1 and ranked[0][0] == ranked[1][0]):
            return None
        return ranked[0][1]

    def _shows_itself(self, grid: Grid, found: Headings) -> bool:
        """Hours, or projects by upgrades, can be only one table. Months by areas could be prices, MW or dollars."""
        refers = all(found.column(name).refers for name in found.given if not found.is_number(name))
        if refers:  # Beside the impacts, the same shape may hold the analyst's own shares.
            return found.table not in self._fits.given
        theirs = (table for name in SUMMARIES for table in self._others.tables(name)) if self._others else ()
        timed = (table for table in theirs if clocks.clock_of(table))
        return bool(clocks.clock_of(found.table)) and not any(mentions(grid, table) for table in timed)

    def _grid_beside(self, found: Found) -> Found | None:
        """A list of projects may carry each one's impacts in further columns, and so may a list of upgrades."""
        host = found.headings
        if found.ours or found.mapped or host.across or len(host.taken) == host.width:
            return None
        keys = {host.found.get(column.name) for column in host.table.table_key}
        texts = [text if at in keys or at not in host.taken else "" for at, text in enumerate(host.texts)]
        for table in self._tables:
            if not any(key.owner is host.table for column in table.table_key for key in column.refers):
                continue
            rows = [(host.row, texts), *(row for row in headings.top_rows(found.grid) if row[0] > host.row)]
            one = grids.find(table, found.grid, rows, self._fits.folded_names, False)
            if one and one.across and one.row == host.row and table not in self._fits.given:
                found.shared |= one.taken
                one.titles = host.titles
                return Found(found.grid, one, shared=set(range(min(one.across.cells))))
        return None

    def _warn_of_pieces(self, sheets: list[Grid], found: list[Found]) -> None:
        """Where the rest of a sheet is read, its user will take it that all of it was."""
        read = {one.grid.sheet for one in found}
        for grid in (one for one in self.passed_over if any(one is sheet for sheet in sheets)):
            if isinstance(grid, Piece) and grid.corner and grid.sheet in read and not self._look_alikes(grid):
                message = "The table that starts here was not read. Give it our headings, or a sheet of its own."
                self._findings.add(codes.SHEET_UNREAD.at(place_of(grid), message))

    def _look_alikes(self, grid: Grid) -> list[str]:
        return [table.table_name for table in self._tables if is_a_look_alike(grid, table)]

    def _is_outranked(self, grid: Grid, fit: Headings, sheets: list[Grid]) -> bool:
        """Whether another sheet of the workbook is the table, so that reading this too might count its rows twice."""
        table, name = fit.table, fit.table.table_name
        if named_for(grid, [table]):
            return False
        spare = bool(_SPARE.search(grid.sheet))
        rivals = [one for one in sheets if one is not grid and named_for(one, [table])] or [
            one for one in sheets if spare and mentions(one, table) and not _SPARE.search(one.sheet)
        ]
        # `events 2` continues `events`, and a log of hours may lie beside other events. An hour given twice is refused.
        continues = any(fold(name_of(grid)).startswith(fold(text)) for text in (name, *map(name_of, rivals)))
        if not rivals or (not spare and (continues or (mentions(grid, table) and clocks.clock_of(table)))):
            return False
        if fit.reworded and not mentions(grid, table) and not clocks.clock_of(table):
            self._pass_over(grid, fit)
        else:
            message = f"This sheet has the headings of {name}, but another has that name, so this one was not read."
            place = Place(grid.file, grid.sheet)
            self._findings.add(codes.TABLE_RESEMBLED.at(place, f"{message} To join them, call it '{name} 2'."))
        return True

    def _elsewhere(self, grid: Grid, ours: Headings) -> set[tuple[str, str]]:
        """The tables of other commands that have this grid's name and fit it better: one workbook can serve several."""
        if not self._others or ours.across:
            return set()
        unsure = bool(ours.reworded) and not mentions(grid, ours.table)
        tables = [(name, table) for name in SUMMARIES for table in self._others.tables(name)]
        fits = [(n, fit_of(t, grid)) for n, t in tables if named_for(grid, [t]) or (unsure and mentions(grid, t))]
        least = len(ours.taken) + (not unsure)
        return {(name, fit.table.table_name) for name, fit in fits if not fit.missing and len(fit.taken) >= least}

    def _pass_over(self, grid: Grid, best: Headings) -> None:
        place = place_of(grid)
        self.passed_over.append(grid)
        own = len(best.found.keys() - best.reworded)
        if best.missing and resembles(best) and own > 1 and 2 * len(best.found) >= best.width:
            lacks = f"has no column {listed(best.missing, 'or')}"
            message = f"This looks like the {best.table.table_name} table but {lacks}, so it was not read."
            self._findings.add(codes.TABLE_RESEMBLED.at(place, f"{message} If it is, add that."))
        elif alike := self._look_alikes(grid):
            message = f"Not read: '{name_of(grid)}' suggests other numbers than {alike[0]}."
            self._findings.add(codes.SHEET_SKIPPED.at(place, f"{message} If it is that table, call it {alike[0]}."))
        else:
            self._findings.add(codes.SHEET_SKIPPED.at(place, "Not a table of this command, so not read."))


def _is_filled(grid: Grid) -> bool:
    return any(text_of(cell) for column in grid.columns for cell in column.cells)


def _has_cells_below(column: RawColumn, row: int) -> bool:
    return any(column.cells[code] != "" for code in column.codes[row + 1 :])
