"""A result table on its sheet, a line for each row, and the Working sheet that those lines link to."""

from collections.abc import Sequence
from functools import cache

from ..core.figure import Figure, Reading
from ..core.names import heading, title
from ..core.results import TRACE_COLUMNS, Output, ResultRow, row_key
from ..core.trace import Trace
from .book import Heading, alignment, heading_for, number_format, places_for
from .formulas import Address, Formulas
from .long_sheet import LongSheet

WORKING_SHEET = "Working"
LINKED_ROWS = 1000
"""Of each table. A later row's working is in its own cell only, so that a large result stays small."""
_TRACE_WIDTHS = (26, 48, 48)
_WORKING_WIDTHS = (20, 150)


@cache
def _in_words(readings: frozenset[Reading]) -> tuple[str, ...]:
    ordered = sorted(readings, key=lambda reading: (not reading.assumed, reading.name))
    return tuple("Assumed: " * reading.assumed + reading.text.replace("`", "") for reading in ordered)


@cache
def _readings_note(readings: frozenset[Reading]) -> str:
    return " ".join(_in_words(readings))


class WorkingSheet:
    """For each result row, its steps and notes, one below the other."""

    def __init__(self, sheet: LongSheet) -> None:
        self.sheet, self.row = sheet, 0

    def add(self, source: Address, name: str, section: str, steps: Sequence[str], notes: Sequence[str]) -> Address:
        sheet, look = self.sheet, self.sheet.book.format
        self.row = top = self.row + 1
        sheet.put(top, 0, source.sheet, look("back"))
        sheet.link(top, 0, source.link())
        sheet.put(top, 1, f"{name}   [{section}]" if section else name, look("band"))
        for lines, style in ((steps, "wrapped"), (notes, "aside")):
            for line in lines:
                self.row += 1
                sheet.put_repeated(self.row, 1, line, look(style))
                sheet.fit(self.row, [(line, _WORKING_WIDTHS[1])], small=style == "aside")
        return Address(sheet.name, top, 0)

    def finish(self) -> None:
        texts = "Back to", "The row, its tariff sections, each step, and the notes and readings that it rests on"
        self.sheet.table([*map(Heading, texts, _WORKING_WIDTHS)], self.row, filtered=False)
        self.sheet.cells.hide_gridlines(2)


def write_result(sheet: LongSheet, output: Output, trace: Trace, formulas: Formulas, working: WorkingSheet) -> None:
    rows, headings = trace.results.tables[output], []
    for column, field in enumerate(output.fields):
        values = [row.values[field.name] for row in rows]
        places = places_for(field.unit, values)
        look = sheet.book.format("result", number_format(field.unit, places), alignment(field.unit, column))
        headings.append(heading_for(heading(field.name, field.unit), field.unit, values, places, column))
        for row, value in enumerate(values, 1):
            formula = formulas.formula(value, Address(sheet.name, row, column)) if isinstance(value, Figure) else ""
            sheet.put(row, column, value, look, formula)
    _annotate(sheet, output, trace, working)
    headings += [Heading(title(n), width, "indented") for n, width in zip(TRACE_COLUMNS, _TRACE_WIDTHS, strict=True)]
    sheet.table(headings, len(rows), min(output.keys, 2))
    for column in range(1, len(output.fields)):
        if len(sheet.written[column]) == 1:  # Only its heading, which scripts still find.
            sheet.cells.set_column(column, column, sheet.widths[column], None, {"hidden": True})
            sheet.widths[column] = 0
    if output.paged:
        sheet.cells.set_h_pagebreaks(_changes(rows, output.fields[0].name))


def _annotate(sheet: LongSheet, output: Output, trace: Trace, working: WorkingSheet) -> None:
    first, small, linked = len(output.fields), sheet.book.format("small"), sheet.book.format("small link")
    annotated = zip(trace.results.tables[output], trace.annotations[output], trace.row_readings[output], strict=True)
    for row, (result, (section, steps, _), readings) in enumerate(annotated, 1):
        links = row <= LINKED_ROWS and bool(steps)
        sheet.put_repeated(row, first, section, small)
        sheet.put(row, first + 1, steps.replace("\n", "; "), linked if links else small)
        sheet.put_repeated(row, first + 2, " ".join((*result.notes, _readings_note(readings))).strip(), small)
        if links:
            name = " / ".join(filter(None, row_key(output, result)))
            notes = *result.notes, *_in_words(readings)
            block = working.add(Address(sheet.name, row, 0), name, section, steps.split("\n"), notes)
            sheet.link(row, first + 1, block.link(working.row - block.row, 1))


def _changes(rows: Sequence[ResultRow], column: str) -> list[int]:
    """The sheet's rows at which a column takes a new value."""
    values = [row.values[column] for row in rows]
    return [row + 1 for row in range(1, len(values)) if values[row] != values[row - 1]]
