"""Works out which command some inputs are meant for."""

from collections.abc import Sequence
from pathlib import Path

from ..core.errors import UsageError
from ..core.findings import Findings, Refused
from ..reading.attachments import is_attachment
from ..reading.files.inputs import open_inputs
from ..reading.fits import HELP_SHEET, named_for
from ..reading.found import name_of
from ..reading.maps.file import read_map
from ..reading.recognise import recognise, result_command
from ..running.command import Command
from ..tables.cells import fold
from ..tables.codes import MAP_INVALID
from ..tables.grid import Source
from . import registry


def _worth_trying(sources: Sequence[Source]) -> list[Command]:
    """Where every sheet has the name of a table, only the commands whose needs those names meet."""
    commands = [*map(registry.load, registry.SUMMARIES)]
    grids = [grid for source in sources for grid in source.grids if fold(name_of(grid)) not in (HELP_SHEET, "settings")]
    named = [{command: named_for(grid, command.tables) for command in commands} for grid in grids]
    if not all(any(tables.values()) for tables in named):
        return commands
    met = [c for c in commands if all(any(tables[c] in group for tables in named) for group in c.needs)]
    return met or commands


def commands_for(paths: Sequence[Path], map_file: Path | None = None) -> list[Command]:
    """The commands that, between them, read the most of the inputs. Raises `Refused` if a file cannot be opened."""
    for command in map(registry.load, registry.SUMMARIES):
        if any(is_attachment(path, command.attachments) for path in paths):
            return [command]
    findings = Findings()
    sources = open_inputs(paths, findings)
    findings.stop_if_refused()
    if len(sources) == 1 and (writer := result_command(sources[0])) in registry.SUMMARIES:
        return [registry.load(str(writer))]
    fits, misfits = [], []
    for command in _worth_trying(sources) if not map_file else map(registry.load, registry.SUMMARIES):
        try:
            given = read_map(map_file, command) if map_file else None
        except Refused as refusal:  # Two commands may have tables of one name and different columns.
            misfits.append(refusal)
            continue
        said = Findings()
        found = recognise(sources, command.tables, command.name, said, command.others, given).found
        found = [one for one in found if one.headings.table in command.tables]
        misfits += [Refused(one) for one in said.each() if one.code == MAP_INVALID.name]
        tables = {one.headings.table for one in found}
        unmet = sum(not tables.intersection(group) for group in command.needs)
        faults = sum(len(one.headings.missing) for one in found)
        fits.append(((unmet + faults > 0, -len(found), unmet + faults), command, {id(one.grid) for one in found}))
    # A command with stages takes their tables, so would always read the most. It is meant if it has one of its own.
    of_others = {grid for _, command, grids in fits if not command.stages for grid in grids}
    fits = [(fit, command, grids) for fit, command, grids in fits if not command.stages or grids - of_others]
    chosen: list[Command] = []
    read: set[int] = set()
    for (faulty, _, _), command, grids in sorted(fits, key=lambda fit: fit[0]):
        if grids - read and not (faulty and chosen):
            chosen.append(command)
            read |= grids
    if misfits and not chosen:
        raise misfits[0]
    if not chosen:
        raise UsageError(
            f"These inputs hold no table of ours. Name the command first: {', '.join(registry.SUMMARIES)}."
        )
    return chosen
