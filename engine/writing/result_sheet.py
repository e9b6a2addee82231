"""A result table on its sheet, a line for each row, and the Working sheet that those lines link to."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from ..core.figure import Figure, Reading
from ..core.names import heading, title
from ..core.results import TRACE_COLUMNS, Output, ResultRow
from ..core.trace import Trace
from .book import (
    SMALL_CHARACTERS,
    Heading,
    alignment,
    heading_for,
    lines_needed,
    number_format,
    places_for,
    row_height,
    storable_text,
    storables,
)
from .formulas import Address, Formulas
from .long_sheet import Cells, LongSheet

WORKING_SHEET = "Working"
LINKED_ROWS = 1000
"""Of each table. A later row's working is in its own cell only, so that a large result stays small."""
_TRACE_WIDTHS = (26, 48, 48)
_WORKING_WIDTHS = (20, 150)
Columns = tuple[list[Heading], list[Cells]]


@cache
def _in_words(readings: frozenset[Reading]) -> tuple[str, ...]:
    ordered = sorted(readings, key=lambda reading: (not reading.assumed, reading.name))
    return tuple("Assumed: " * reading.assumed + reading.text.replace("`", "") for reading in ordered)


class WorkingSheet:
    """For each result row, its steps and notes, one below the other."""

    def __init__(self, sheet: LongSheet) -> None:
        self.sheet = sheet
        self._lines: list[str] = []
        self._looks: list[Any] = []
        self._backs: dict[int, str] = {}
        """The sheet that each block leads back to, by the row at which the block starts."""
        self._notes: list[str] = []
        self._band, self._step, self._note = map(sheet.book.format, ("band", "wrapped", "aside"))

    def add(self, source: Address, name: str, section: str, steps: Sequence[str], notes: Sequence[str]) -> str:
        """Returns the link to the block."""
        top = len(self._lines) + 1
        self._backs[top] = source.sheet
        self.sheet.link(top, 0, source.link())
        self._lines += f"{name}   [{section}]" if section else name, *steps, *notes
        self._looks += [self._band] + [self._step] * len(steps) + [self._note] * len(notes)
        self._notes += notes
        return Address(self.sheet.name, top, 0).link(len(steps) + len(notes), 1)

    def finish(self) -> None:
        width = _WORKING_WIDTHS[1]
        for row, (line, look) in enumerate(zip(self._lines, self._looks, strict=True), 1):
            if (len(line) > width or "\n" in line) and look is not self._band:
                small = look is self._note
                if (count := lines_needed(line, width * SMALL_CHARACTERS if small else width)) > 1:
                    self.sheet.set_height(row, row_height(count, small))
        backs = [self._backs.get(row, "") for row in range(1, len(self._lines) + 1)]
        lines = Cells(storables(self._lines), self._looks, shared=storables(self._notes))
        self.sheet.fill([Cells(backs, self.sheet.book.format("back")), lines])
        titles = "Back to", "The row, its tariff sections, each step, and the notes and readings that it rests on"
        self.sheet.table([*map(Heading, titles, _WORKING_WIDTHS)], len(backs), filtered=False)
        self.sheet.cells.hide_gridlines(2)


def result_columns(sheet: LongSheet, output: Output, rows: list[ResultRow], formulas: Formulas) -> Columns:
    """All that needs no working in words."""
    headings, columns = [], []
    formula, name = formulas.formula, sheet.name
    by_column = zip(*[row.values.values() for row in rows], strict=True)
    for column, (field, values) in enumerate(zip(output.fields, by_column, strict=True)):
        stored, places = storables(values), places_for(field.unit, values)
        look = sheet.book.format("result", number_format(field.unit, places), alignment(field.unit, column))
        headings.append(heading_for(heading(field.name, field.unit), field.unit, stored, places, column))
        cells = enumerate(values, 1) if Figure in map(type, values) else ()
        live = [formula(one, name, row, column) if type(one) is Figure else "" for row, one in cells]
        columns.append(Cells(stored, look, live))
    return headings, columns


def write_result(sheet: LongSheet, output: Output, made: Columns, trace: Trace, working: WorkingSheet) -> None:
    rows, (headings, columns) = trace.results.tables[output], made
    sheet.fill([*columns, *_annotations(sheet, output, trace, working)])
    headings += [Heading(title(n), width, "indented") for n, width in zip(TRACE_COLUMNS, _TRACE_WIDTHS, strict=True)]
    sheet.table(headings, len(rows), min(output.keys, 2))
    for column, cells in enumerate(columns[1:], 1):
        if cells.values.count("") == len(rows) and not any(cells.formulas):  # Scripts still find its heading.
            sheet.cells.set_column(column, column, sheet.widths[column], None, {"hidden": True})
            sheet.widths[column] = 0
    if output.paged:
        sheet.cells.set_h_pagebreaks(_changes(rows, output.fields[0].name))


def _annotations(sheet: LongSheet, output: Output, trace: Trace, working: WorkingSheet) -> list[Cells]:
    """The columns that `TRACE_COLUMNS` names. The first rows get their blocks on the Working sheet too."""
    rows, annotations, readings = trace.results.tables[output], trace.annotations[output], trace.row_readings[output]
    small, linked = sheet.book.format("small"), sheet.book.format("small link")
    looks, names = [small] * len(rows), trace.row_names[output.name]
    for at, (section, steps, _) in enumerate(annotations[:LINKED_ROWS]):
        if steps:
            asides = rows[at].notes + _in_words(readings[at])
            block = working.add(
                Address(sheet.name, at + 1, 0), " / ".join(names[at]), section, steps.split("\n"), asides
            )
            sheet.link(at + 1, len(output.fields) + 1, block)
            looks[at] = linked
    sections = [annotation.section for annotation in annotations]
    workings = storables([annotation.working.replace("\n", "; ") for annotation in annotations])
    kinds = [(row.notes, rested_on) for row, rested_on in zip(rows, readings, strict=True)]
    said = {kind: storable_text(" ".join(kind[0] + _in_words(kind[1])).strip()) for kind in dict.fromkeys(kinds)}
    notes = [*map(said.__getitem__, kinds)]
    return [
        Cells(sections, small, shared=sections),
        Cells(workings, looks),
        Cells(notes, small, shared=notes),
    ]


def _changes(rows: Sequence[ResultRow], column: str) -> list[int]:
    """The sheet's rows at which a column takes a new value."""
    values = [row.values[column] for row in rows]
    return [row + 1 for row in range(1, len(values)) if values[row] != values[row - 1]]
