"""Warns of a sheet with numbers that was passed over, while a table that the answer depends on is missing."""

from collections.abc import Sequence

from ..core.findings import Place
from ..core.names import listed
from ..running.command import Run
from ..tables import codes
from ..tables.cells import text_of
from ..tables.grid import Grid
from ..tables.kinds import Name
from .fits import is_a_look_alike
from .found import name_of
from .headings import top_rows
from .layout.grids import holds_numbers
from .piece import Piece
from .wording import spellings

_HEADING_ROWS = 5


def warn_of_unread(run: Run, passed_over: Sequence[Grid]) -> None:
    if run.command.name == "allocate" and ("deliverability", "zones") in run.others:
        return  # It runs that study for its upgrades, and the study warns of what it does not read itself.
    command = run.command
    depends_on, altered_by = (
        [table.table_name for table in tables if not len(run[table])]
        for tables in (command.depends_on, command.altered_by)
    )
    has_bids = any("declared_outage_mw" in table.table_columns for group in command.needs for table in group)
    words = ("outage", "derate", "bilateral") if has_bids else ()
    for grid in passed_over if depends_on or altered_by or words else ():
        rows = [texts for _, texts in top_rows(grid)]
        if not any(holds_numbers(column[1:]) for column in zip(*rows, strict=True)):
            continue
        explained = any(is_a_look_alike(grid, table) for table in run.tables) or isinstance(grid, Piece)
        titles = [name_of(grid), *(text for texts in rows[:_HEADING_ROWS] for text in texts)]
        if any(spellings.mentions(text, words) for text in titles) and _lists_our_names(run, grid):
            message = (
                "This looks like a list of outages or schedules, but was not read, so it excuses no hour. Head it "
                "resource, date, last_date and declared_outage_mw or scheduled_mw. If it is none, ignore it in a map."
            )
            run.findings.add(codes.SHEET_UNREAD.at(Place(grid.file, grid.sheet), message))
        # Only a sheet that names what the other tables name is taken for one that most runs can do without.
        elif missing := depends_on or (altered_by if _lists_our_names(run, grid) and not explained else []):
            message = (
                f"This has numbers but was not read, and there is no {listed(missing, 'or')} table. If it is one, give "
                "it that name and our headings, or draft a map with `nyrules map`. If not, ignore it in a map."
            )
            run.findings.add(codes.SHEET_UNREAD.at(Place(grid.file, grid.sheet), message))


def _lists_our_names(run: Run, grid: Grid) -> bool:
    ours = {
        name.casefold()
        for data in run.tables.values()
        for column, values in data.columns.items()
        if isinstance(data.table.table_columns[column].kind, Name)
        for name in values.present
    }
    return any(
        text_of(cell).casefold() in ours for column in grid.columns for cell in column.cells if isinstance(cell, str)
    )
