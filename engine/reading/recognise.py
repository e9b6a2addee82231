"""Decides which sheets and files hold a command's tables, among the user's own and our result workbooks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..core.findings import Findings, Place
from ..running.command import Commands
from ..tables import codes
from ..tables.grid import Grid, Source
from ..tables.result_sheets import ABOUT_SHEET, COPY_PREFIX, EXTRACT_PREFIX, TRACE_SHEET
from ..tables.rows import Row
from . import headings
from .found import Found as Found
from .maps.file import Map
from .sorting import Sorter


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
    passed_over: list[Grid] = field(default_factory=list)


def recognise(
    sources: Sequence[Source],
    tables: Sequence[type[Row]],
    command: str,
    findings: Findings,
    others: Commands | None = None,
    sheet_map: Map | None = None,
) -> Recognised:
    """The grids that hold `tables`.

    Another command's result workbook gives the tables that are declared to take it: from its results, or else, if
    nothing else gives them, from its copies of its inputs. This command's own result gives only those copies,
    and so does that of a stage which it runs again.
    """
    writers, copies = [result_command(source) for source in sources], list[Found]()
    theirs = [source for source, writer in zip(sources, writers, strict=True) if writer is None]
    sorter = Sorter(theirs, tables, findings, others, sheet_map)
    recognised = Recognised([], sorter.of_others, sorter.passed_over)
    for source, writer in zip(sources, writers, strict=True):
        if writer is None:
            recognised.found += sorter.sort(source)
        elif writer == command or _is_rerun(writer, command, tables, others):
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


def _is_rerun(writer: str, command: str, tables: Sequence[type[Row]], others: Commands | None) -> bool:
    """Whether `command` runs `writer` as a stage, and has no table of its own for that command's results."""
    stages = others.load(command).stages if others else ()
    own = set(tables) - {table for stage in stages for table in stage.tables}
    return any(stage.name == writer for stage in stages) and not any(writer in one.table_results_of for one in own)


def _serves(taken: Sequence[type[Row]]) -> bool:
    return any(table.table_name != "settings" for table in taken)


def _named_exactly(source: Source, tables: Sequence[type[Row]], prefix: str) -> Iterator[Found]:
    for grid in source.grids:
        for table in tables:
            if grid.sheet in (prefix + name for name in (table.table_name, *table.table_aliases)):
                yield Found(grid, headings.find(table, headings.top_rows(grid)), ours=True)
