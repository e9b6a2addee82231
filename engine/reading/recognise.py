"""Decides which table each sheet or file holds: by its name, else by its headings."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from ..core.findings import Findings, Place
from ..core.names import listed
from ..running.command import Commands
from ..running.summaries import SUMMARIES
from ..tables import codes
from ..tables.cells import fold, text_of
from ..tables.grid import Grid, Source
from ..tables.result_sheets import ABOUT_SHEET, COPY_PREFIX, EXTRACT_PREFIX, TRACE_SHEET
from ..tables.rows import Row
from . import headings
from .headings import Headings

_HELP_SHEET = "readme"
_SPARE = re.compile(r"(?<![a-z])(?:old|copy|backup|bak|draft|orig(?:inal)?|prev(?:ious)?|v\d+)(?![a-z])|\(\d+\)$", re.I)


@dataclass(slots=True)
class Found:
    grid: Grid
    headings: Headings
    ours: bool = False
    """Whether we wrote the grid, so that its further columns call for no remark."""

    @property
    def place(self) -> Place:
        return Place(self.grid.file, self.grid.sheet, self.headings.table.table_name)


def result_command(source: Source) -> str | None:
    """The command that wrote this workbook, if one did."""
    sheets = {grid.sheet: grid for grid in source.grids}
    if ABOUT_SHEET not in sheets or TRACE_SHEET not in sheets:
        return None
    return next(
        (texts[1] for _, texts in headings.top_rows(sheets[ABOUT_SHEET]) if texts[:1] == ["Command"] and texts[1:]), ""
    )


@dataclass(slots=True)
class Recognised:
    found: list[Found] = field(default_factory=list)
    others: set[tuple[str, str]] = field(default_factory=set)
    """Tables of other commands that the inputs also hold, each as the command's name and the table's."""
    known: dict[tuple[str, ...], type[Row]] = field(default_factory=dict)


def recognise(
    sources: Sequence[Source],
    tables: Sequence[type[Row]],
    command: str,
    findings: Findings,
    others: Commands | None = None,
) -> Recognised:
    """The grids that hold `tables`.

    Another command's result workbook gives the tables that are declared to take it: from its results, or else, if
    nothing else gives them, from its copies of its inputs. This command's own result gives only those copies.
    """
    recognised, copies = Recognised(), list[Found]()
    for source in sources:
        writer = result_command(source)
        if writer is None:
            recognised.found += _in_source(source, tables, findings, recognised, others)
        elif writer == command:
            copies += _named_exactly(source, tables, COPY_PREFIX)
            for extract in _named_exactly(source, tables, EXTRACT_PREFIX):
                message = "This result holds only the input rows that its figures rest on. Give the original input."
                findings.add(codes.RESULT_PARTIAL.at(extract.place, message))
        elif _serves(taken := [table for table in tables if writer in table.table_results_of]):
            copies += _named_exactly(source, taken, COPY_PREFIX)
            recognised.found += [one for one in _named_exactly(source, taken, "") if not one.headings.missing]
        else:
            message = f"This is a result of {writer}, which has nothing that {command} takes. Leave it out."
            findings.add(codes.TABLE_UNKNOWN.at(Place(source.name), message))
    given = {one.headings.table for one in recognised.found}
    recognised.found += [one for one in copies if one.headings.table not in given and not one.headings.missing]
    return recognised


def _serves(taken: Sequence[type[Row]]) -> bool:
    return any(table.table_name != "settings" for table in taken)


def _named_exactly(source: Source, tables: Sequence[type[Row]], prefix: str) -> Iterator[Found]:
    for grid in source.grids:
        for table in tables:
            if grid.sheet in (prefix + name for name in (table.table_name, *table.table_aliases)):
                yield Found(grid, headings.find(table, headings.top_rows(grid)), ours=True)


def _name(grid: Grid) -> str:
    return fold(grid.sheet or PurePosixPath(grid.file).stem)


def _named(grid: Grid, tables: Sequence[type[Row]]) -> type[Row] | None:
    name = _name(grid).removesuffix("s")
    return next(
        (t for t in tables if name in (fold(n).removesuffix("s") for n in (t.table_name, *t.table_aliases))), None
    )


def _best_fit(grid: Grid, tables: Sequence[type[Row]], known: dict[tuple[str, ...], type[Row]]) -> Headings:
    """`known` has the table of each heading row already met at the top of a grid: daily files come by the hundred."""
    if table := known.get(tuple(next(headings.top_rows(grid), (0, []))[1])):
        return headings.find(table, headings.top_rows(grid))
    rows = list(headings.top_rows(grid))

    def fit(found: Headings) -> tuple[bool, int, bool]:
        complete = not found.missing and len(found.found) > 1
        return complete, len(found.found) - len(found.missing), fold(found.table.table_name) in _name(grid)

    fits = sorted((headings.find(table, iter(rows)) for table in tables), key=fit, reverse=True)
    if [fit(found)[0] for found in fits[:2]] == [True, False] and fits[0].row == rows[0][0]:
        known[tuple(rows[0][1])] = fits[0].table
    return fits[0]


def _in_source(
    source: Source, tables: Sequence[type[Row]], findings: Findings, recognised: Recognised, others: Commands | None
) -> list[Found]:
    found, strangers = [], []
    named = {id(grid): _named(grid, tables) for grid in source.grids}
    for grid in source.grids:
        if not any(text_of(cell) for column in grid.columns for cell in column.cells):
            continue
        if posted := next(((table, plain) for table in tables if (plain := table.adapted(grid))), None):
            found.append(Found(posted[1], headings.find(posted[0], headings.top_rows(posted[1]))))
            continue
        table = named[id(grid)]
        fit = headings.find(table, headings.top_rows(grid)) if table else None
        if fit and (fit.is_result or not fit.missing):
            usable = not fit.missing and (fit.table.table_results_of or not fit.is_result)
            found += [Found(grid, fit, fit.is_result)] if usable else []
            continue
        best = _best_fit(grid, tables, recognised.known)
        whole = not best.missing and len(best.found) > 1 and not best.is_result
        if whole and len(best.found) < sum(map(bool, best.texts)):
            # A few headings in common do not outweigh the name of a table that has as many of them.
            whole = not (fit and len(fit.found) >= len(best.found)) and not _of_other_commands(
                others, grid, len(best.found)
            )
        place = Place(grid.file, grid.sheet)
        if whole and best.table in named.values() and not _continues(grid, best.table):
            name = best.table.table_name
            message = f"This sheet has the headings of {name}, but another has that name, so this one was not read."
            findings.add(codes.TABLE_RESEMBLED.at(place, f"{message} To join them, call it '{name} 2'."))
        elif whole:
            found.append(Found(grid, best))
        elif _name(grid) == _HELP_SHEET or best.is_result:
            continue
        elif elsewhere := _of_other_commands(others, grid, len((fit or best).found)):
            recognised.others |= elsewhere
        elif fit:
            found.append(Found(grid, fit))
        else:
            strangers.append((grid, best))
    for grid, best in strangers:
        alone = source.named and not found and len(strangers) == 1
        if alone and _resembles(best):
            return [Found(grid, best)]
        _pass_over(grid, best, findings)
    if source.named and not found:
        names = listed([table.table_name for table in tables], "or")
        message = f"This file holds no table that the command takes ({names}). `nyrules template` shows their headings."
        findings.add(codes.TABLE_UNKNOWN.at(Place(source.name), message))
    return found


def _of_other_commands(others: Commands | None, grid: Grid, our_columns: int) -> set[tuple[str, str]]:
    """The tables of other commands that have this grid's name and fit it better: one workbook can serve several."""
    tables = {name: _named(grid, others.tables(name)) for name in SUMMARIES} if others else {}
    fits = {name: headings.find(table, headings.top_rows(grid)) for name, table in tables.items() if table}
    return {
        (name, fit.table.table_name) for name, fit in fits.items() if not fit.missing and len(fit.found) > our_columns
    }


def _continues(grid: Grid, table: type[Row]) -> bool:
    """`events 2` continues `events`. `events (2)` and `events old` are spare copies, which would count rows twice."""
    return _name(grid).startswith(fold(table.table_name)) and not _SPARE.search(grid.sheet)


def _resembles(best: Headings) -> bool:
    return len(best.found) >= 2 and len(best.found) > len(best.missing) and not best.is_result


def _pass_over(grid: Grid, best: Headings, findings: Findings) -> None:
    place = Place(grid.file, grid.sheet)
    if _resembles(best) and 2 * len(best.found) >= sum(map(bool, best.texts)):
        lacks = f"has no column {listed(best.missing, 'or')}"
        message = (
            f"This looks like the {best.table.table_name} table but {lacks}, so it was not read. If it is, add that."
        )
        findings.add(codes.TABLE_RESEMBLED.at(place, message))
    else:
        findings.add(codes.SHEET_SKIPPED.at(place, "Not a table of this command, so not read."))
