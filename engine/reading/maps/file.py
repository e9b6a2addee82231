"""Reads a map, and checks all that can be checked without the inputs."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath

from ...core.findings import Findings, suggest
from ...core.names import listed
from ...running.command import Command
from ...running.entry import Entry
from ...running.settings import Setting
from ...running.summaries import SUMMARIES
from ...tables import codes
from ...tables.cells import fold, tidy
from ...tables.grid import Grid, Source
from ...tables.rows import Row
from ..wording import clocks, spellings
from ..yaml_file import read_yaml

IGNORE = "ignore"
_BY_COLUMN = ("columns", "constants", "units", "values")
_KEYS = ("file", "sheet", "table", "command", "heading_row", *_BY_COLUMN, "grid", "where", "except", IGNORE, "hour_25")


@dataclass(slots=True)
class SheetEntry:
    """What a map says of one sheet or file, or of all that fit a pattern."""

    entry: Entry
    said: dict[str, Entry]
    table: type[Row] | None
    """None if the sheet is not to be read by this command."""
    by_column: dict[str, dict[str, Entry]] = field(default_factory=dict)
    """Its `columns`, `constants`, `units` and `values`, each by our name for the column."""

    def fits(self, grid: Grid) -> bool:
        files = (grid.file, PurePosixPath(grid.file).name)
        return all(
            key not in self.said or any(like(name, self.said[key].filled()) for name in names)
            for key, names in (("file", files), ("sheet", (grid.sheet,)))
        )


def like(text: str, pattern: str) -> bool:
    """Whether a text fits a pattern in which `*` stands for anything, whatever its capitals and spacing."""
    text, pattern = tidy(text).casefold(), tidy(pattern).casefold()
    return text == pattern or ("*" in pattern and fnmatchcase(text, pattern.replace("[", "[[]").replace("?", "[?]")))


@dataclass(slots=True)
class Map:
    entries: list[SheetEntry]
    source: Source

    def entries_for(self, grids: Sequence[Grid], findings: Findings) -> dict[int, list[SheetEntry]]:
        """The entries of each grid that has any, by its `id`. One sheet may give several tables."""
        found = defaultdict(list)
        for one in self.entries:
            fitting = [grid for grid in grids if one.fits(grid)]
            for grid in fitting:
                found[id(grid)].append(one)
            if one.table and grids and not fitting:
                names = listed([f"'{grid.sheet or grid.file}'" for grid in grids], most=8)
                message = f"No sheet or file fits this entry. The inputs have {names}. Correct it, or remove it."
                findings.add(codes.MAP_UNUSED.at(one.entry.place, message))
        return dict(found)


def read_map(path: Path, command: Command) -> Map:
    """Raises `Refused`, with the line at fault."""
    top, source = read_yaml(path, codes.MAP_INVALID)
    entries = [_sheet_entry(one, command) for one in top.mapping(["sheets"], ["sheets"])["sheets"].items()]
    return Map([one for one in entries if one], source)


def _table(name: str, tables: Sequence[type[Row]]) -> type[Row] | None:
    return next((t for t in tables if fold(name) in map(fold, (t.table_name, *t.table_aliases))), None)


def _sheet_entry(entry: Entry, command: Command) -> SheetEntry | None:
    """None for an entry that is another command's: one map can serve several."""
    said = entry.mapping(_KEYS, ["table"])
    if not said.keys() & {"file", "sheet"}:
        raise entry.refusal("This entry has no file or sheet. Add one; `file: '*'` fits every input.")
    for one in said["command"].items() if "command" in said else ():
        if one.filled() not in SUMMARIES:
            raise one.refusal(f"'{one.text()}' is not a command. Use {listed(list(SUMMARIES), 'or')}.")
    if "command" in said and command.name not in [one.filled() for one in said["command"].items()]:
        return None
    name = said["table"].filled()
    ours: tuple[type[Row], ...] = (Setting, *command.tables)
    if not (table := _table(name, ours)):
        others = command.others
        if name == IGNORE or (others and any(_table(name, others.tables(other)) for other in SUMMARIES)):
            return SheetEntry(entry, said, None)
        names = [*(one.table_name for one in ours), IGNORE]
        raise said["table"].refusal(f"'{name}' is not a table. Use {listed(names, 'or')}.{suggest(name, names)}")
    by_column = {
        key: {column_named(table, written, one): one for written, one in said[key].mapping().items()}
        if key in said
        else {}
        for key in _BY_COLUMN
    }
    for both in by_column["columns"].keys() & by_column["constants"].keys():
        raise by_column["constants"][both].refusal(f"{both} is also under columns. Remove one.")
    return SheetEntry(entry, said, table, by_column)


def column_named(table: type[Row], written: str, at: Entry) -> str:
    """Any hourly table takes `time_stamp`, or `date` and `hour`, whichever it has itself."""
    if (found := spellings.match(table, written)) and found[0] < 2:
        return found[1]
    if (clock := clocks.clock_of(table)) and fold(written) in ("timestamp", "hour", "date"):
        return clock.day if fold(written) == "date" else clock.time
    hint = suggest(written, table.table_columns) or f" It has {listed(list(table.table_columns))}."
    raise at.refusal(f"{table.table_name} has no column '{written}'. Our name comes first, then yours.{hint}")
