"""One side of a comparison: a result workbook's record of its figures, and its copies of its inputs."""

import re
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any

from ...core import units
from ...core.errors import UsageError
from ...core.findings import Findings, Place, Refused
from ...core.names import heading
from ...core.results import Output
from ...reading import headings
from ...reading.files.inputs import open_inputs
from ...reading.reader import read_table
from ...reading.recognise import Found
from ...running.command import Command
from ...tables import codes
from ...tables.cells import text_of
from ...tables.data import Data
from ...tables.grid import Grid
from ...tables.result_sheets import ABOUT_SHEET, COPY_PREFIX, EXTRACT_PREFIX, SOURCE_HEADING, TRACE_SHEET
from ...tables.rows import Row
from ...writing import stored
from .. import registry, results

_NUMBER = re.compile(r"(-?)\$?([\d,]+(?:\.\d+)?)(%?)")
_HASH = re.compile("[0-9a-f]{64}")
_SHOWN_TO = 1e-5


def parsed(shown: str, unit: units.Unit) -> Fraction | None:
    """The number in a value as the record shows it; None for a text, a yes or no, or a blank."""
    if unit is units.DATE and shown:
        return Fraction(units.day_number(date.fromisoformat(shown)))
    if unit in (units.TEXT, units.FLAG) or not (match := _NUMBER.match(shown)):
        return None
    return Fraction(match[1] + match[2].replace(",", "")) / (100 if match[3] else 1)


@dataclass
class Result:
    name: str
    command: Command
    record: stored.Stored
    sheets: dict[str, Grid]

    def shown(self, cell: int | str) -> str:
        return self.record.nodes[cell].value if isinstance(cell, int) else cell

    def rows(self, sheet: str) -> list[list[str]]:
        grid = self.sheets.get(sheet)
        return [[*map(text_of, grid.row(row))] for row in range(1, grid.height)] if grid else []

    def about(self, item: str) -> str:
        return next((row[1] for row in self.rows(ABOUT_SHEET) if row[0] == item and row[1:]), "")

    @cached_property
    def inputs(self) -> dict[str, str]:
        """The hash of each input file."""
        return {row[0]: row[1] for row in self.rows(ABOUT_SHEET) if row[1:] and _HASH.fullmatch(row[1])}

    @cached_property
    def _contents(self) -> set[str]:
        """The sheets that the workbook was written with are among these."""
        return {row[0] for row in self.rows("Summary") if row}

    def settings(self) -> dict[str, tuple[str, str]]:
        """Each setting's value and place."""
        return {row[0]: (row[1], row[-1]) for row in self.rows(COPY_PREFIX + "settings") if row[1:] and row[0]}

    def is_extract(self, table: type[Row]) -> bool:
        return EXTRACT_PREFIX + table.table_name in self.sheets

    def lacks(self, table: type[Row]) -> bool:
        """Whether the copy of a table has been deleted, or has lost its headings."""
        if not (grid := self._grid(table)):
            return any(prefix + table.table_name in self._contents for prefix in (COPY_PREFIX, EXTRACT_PREFIX))
        return table is not self.command.settings and bool(headings.find(table, headings.top_rows(grid)).missing)

    @property
    def holds_inputs(self) -> bool:
        """Whether every input row is in the workbook."""
        return not any(self.is_extract(one) or self.lacks(one) for one in (self.command.settings, *self.command.tables))

    def _grid(self, table: type[Row]) -> Grid | None:
        return self.sheets.get(COPY_PREFIX + table.table_name) or self.sheets.get(EXTRACT_PREFIX + table.table_name)

    def copy(self, table: type[Row]) -> tuple[Data[Any], list[str]]:
        """The rows that the workbook holds of an input table, with the file and row that each came from."""
        if not (grid := self._grid(table)):
            return Data(table, Findings()), []
        found = headings.find(table, headings.top_rows(grid))
        data = read_table(table, [Found(grid, found, ours=True)], Findings())
        # Someone may have added a column of notes.
        titles = [*map(text_of, grid.row(found.row))]
        source = grid.columns[titles.index(SOURCE_HEADING) if SOURCE_HEADING in titles else -1]
        return data, [text_of(source.cells[code]) for code in source.codes[data.row_numbers - 1]]


def open_result(path: Path, findings: Findings) -> Result:
    """Raises `Refused` unless the file is a result workbook."""
    opening = Findings()
    sources = open_inputs([path], opening)
    opening.stop_if_refused()
    sheets = {grid.sheet: grid for source in sources[:1] for grid in source.grids}
    kept = sheets.get(TRACE_SHEET)
    if not (record := results.record_in([*map(kept.row, range(kept.height))] if kept else None, path)):
        message = "This is not a result workbook. Run a command on each input, and compare the two workbooks it writes."
        raise Refused(codes.RESULT_UNKNOWN.at(Place(path.name), message))
    if record.command not in registry.SUMMARIES:
        raise UsageError(f"{path} was written by a later nyrules. Upgrade, or run the command again.")
    result = Result(str(path), registry.load(record.command), record, sheets)
    for output in result.command.outputs:
        if column := _edited(result, output):
            message = (
                f"The column {column} has been changed since nyrules wrote it. The comparison uses the figures that "
                "were calculated. To compare the changed ones, run the command on this workbook."
            )
            findings.add(codes.RESULT_EDITED.at(Place(path.name, output.name), message))
    for table in filter(result.lacks, (result.command.settings, *result.command.tables)):
        message = "The copy of this input has been deleted or altered, so it was not compared. Run the command again."
        findings.add(codes.RESULT_EDITED.at(Place(path.name, COPY_PREFIX + table.table_name), message))
    return result


def _edited(result: Result, output: Output) -> str:
    """The first column whose numbers are not those of the record. Sorting the sheet changes nothing."""
    table, grid = result.record.tables.get(output.name), result.sheets.get(output.name)
    if not (table and grid and grid.height):
        return ""
    unit_of = {field.name: field.unit for field in output.fields}
    titled = {text_of(cell): column for cell, column in zip(grid.row(0), grid.columns, strict=False)}
    for position, name in enumerate(table.columns):
        unit = unit_of.get(name, units.TEXT)
        if unit in (units.TEXT, units.FLAG, units.DATE) or not (column := titled.get(heading(name, unit))):
            continue
        numbers = (parsed(result.shown(row[position]), unit) for row in table.rows)
        cells = (column.cells[code] for code in column.codes[1:].tolist())
        seen = sorted(value for cell in cells if isinstance(value := getattr(cell, "value", cell), float | int))
        ours = sorted(float(number) for number in numbers if number is not None)
        if len(ours) != len(seen) or any(abs(a - b) > _SHOWN_TO for a, b in zip(ours, seen, strict=True)):
            return name
    return ""
