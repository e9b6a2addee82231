"""Drafts a map for some inputs."""

from collections.abc import Sequence
from pathlib import Path

from ..core.errors import UsageError
from ..core.findings import Findings
from ..reading.attachments import is_attachment
from ..reading.files.inputs import open_inputs
from ..reading.maps.draft import draft
from ..reading.piece import Piece
from ..reading.recognise import recognise
from ..running.command import Command
from ..running.settings import Setting
from ..tables.rows import Row


def draft_map(command: Command, paths: Sequence[Path]) -> str:
    """Raises `Refused` if a file cannot be opened. Faults in its tables are what a map is for."""
    findings = Findings()
    sources = open_inputs([path for path in paths if not is_attachment(path, command.attachments)], findings)
    findings.stop_if_refused()
    tables: tuple[type[Row], ...] = (Setting, *command.tables)
    recognised = recognise(sources, tables, command.name, Findings(), command.others)
    # A posted file that has a reader of its own needs no map.
    given = {id(grid) for source in sources for grid in source.grids}
    found = [one for one in recognised.found if id(one.grid) in given and not one.ours]
    # Nor can a map describe the tables that share a sheet, and an entry for their like would shut them out.
    cut = dict.fromkeys(one.headings.table for one in recognised.found if isinstance(one.grid, Piece))
    found = [one for one in found if one.headings.table not in cut]
    passed_over = [grid for grid in recognised.passed_over if not isinstance(grid, Piece)]
    if not found and not passed_over:
        raise UsageError(f"These inputs hold no sheet that needs a map for {command.name}.")
    others = "".join(f"# Recognised with no entry: {table.table_name}.\n" for table in cut)
    return draft(found, passed_over, tables) + others
