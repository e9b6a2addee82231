"""Drafts a map for some inputs."""

from collections.abc import Sequence
from pathlib import Path

from ..core.errors import UsageError
from ..core.findings import Findings
from ..reading.attachments import is_attachment
from ..reading.files.inputs import open_inputs
from ..reading.maps.draft import draft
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
    if not found and not recognised.passed_over:
        raise UsageError(f"These inputs hold no sheet that needs a map for {command.name}.")
    return draft(found, recognised.passed_over, tables)
