"""The result workbook: a summary, a sheet per result table, the steps between, the inputs, findings and About."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from ..core.figure import Figure, Step, Tariff
from ..core.names import title
from ..core.second_core import SecondCore
from ..core.trace import Annotation, Intermediate, Trace
from ..running.command import Run
from ..tables.result_sheets import ABOUT_SHEET, TRACE_SHEET
from . import limits, plain, printing, side_by_side, stored
from .about import about_rows, parameter_source
from .book import BLUE, GREY, NAVY, Book, Heading, Sheet, number_format, places_over, storables
from .copies import copy_inputs
from .formulas import STEPS_SHEET, Address, Formulas
from .listing import write_listing
from .long_sheet import Cells, LongSheet, Packed, packed
from .result_sheet import WORKING_SHEET, WorkingSheet, result_columns, write_result
from .seal import CHECKS_SHEET, SHEET_BANNER, seal
from .summary import Summary

_PARAMETERS, _FINDINGS = "Parameters", "Findings"
_STEP_VALUE, _PARAMETER_VALUE = 3, 1
_MANY_FIGURES = 1500
"""More are worth a second process."""
_Words = tuple[list[list[tuple[str, str, str]]], list[str]]
"""The annotations of each table's rows, and the working of each intermediate step."""


def result_workbook(run: Run, trace: Trace) -> bytes:
    """While we make a large result's formulas and cells, another core puts it into words and makes its record."""
    with SecondCore() as second:
        words, record = second.plan(lambda: _words(trace)), second.plan(lambda: packed(stored.cells(run, trace)))
        if len(trace.homes) + len(trace.intermediates) > _MANY_FIGURES:
            second.start()
        return _Writer(run, trace).write(words, record)


def _words(trace: Trace) -> _Words:
    """In plain tuples, which are quicker to hand over than named ones."""
    annotations = [[one[:] for one in rows] for rows in trace.annotations.values()]
    return annotations, [_working(trace, step) for step in trace.intermediates]


def _working(trace: Trace, step: Intermediate) -> str:
    return trace.working(step.figure) + trace.addends(step.figure)


class _Writer:
    def __init__(self, run: Run, trace: Trace) -> None:
        self.run, self.trace = run, trace
        self.book = Book(run.results.title)
        self.tables = {output: rows for output, rows in run.results.tables.items() if rows}
        self.steps = list(trace.intermediates)
        self.parameters = run.parameters_used()
        self.cells: dict[Figure, Address] = {}
        self.formulas = Formulas(self.cells, self._spill)

    def write(self, words: Callable[[], _Words], record: Callable[[], Packed]) -> bytes:
        book = self.book
        limits.check_size(STEPS_SHEET, len(self.steps))
        for output, rows in self.tables.items():
            limits.check_size(output.name, len(rows))
        summary = Summary(book.sheet("Summary", NAVY), self.run, self.formulas)
        compared = {write_listing(book, listing): listing.help for listing in side_by_side.listings(self.run)}
        results = {output: LongSheet(book, output.name, BLUE, ruled=True) for output in self.tables}
        working = WorkingSheet(LongSheet(book, WORKING_SHEET, BLUE))
        steps = LongSheet(book, STEPS_SHEET, BLUE, ruled=True)
        first_given = len(book.sheets)
        parameters = LongSheet(book, _PARAMETERS, GREY)
        inputs, copies = copy_inputs(book, self.run, self.trace)
        given = book.sheets[first_given:]
        checks, findings = LongSheet(book, CHECKS_SHEET, ""), LongSheet(book, _FINDINGS, NAVY)
        about = book.sheet(ABOUT_SHEET, NAVY)

        self._address(inputs)
        # The formulas come first, so that the words are ready when we need them.
        made = {one: result_columns(sheet, one, self.tables[one], self.formulas) for one, sheet in results.items()}
        annotations, workings = words()
        self.trace.annotations = {
            output: [*map(Annotation._make, rows)]
            for output, rows in zip(self.run.results.tables, annotations, strict=True)
        }
        for output, sheet in results.items():
            write_result(sheet, output, made[output], self.trace, working)
        working.finish()
        summary.write(
            [
                *((sheet.name, help) for sheet, help in compared.items()),
                *((output.name, output.help) for output in self.tables),
                (WORKING_SHEET, "Each result row worked out in words. A row's Working cell leads there."),
                (STEPS_SHEET, "The steps between the inputs and the results that no result table holds."),
                (_PARAMETERS, "The tariff's numbers, which the formulas point at."),
                *copies,
                (_FINDINGS, "Warnings and notes about the input."),
                (ABOUT_SHEET, "The version, input hashes, overrides, parameters and readings behind this workbook."),
            ]
        )
        self._steps(steps, workings)
        self._parameters(parameters)
        self._findings(findings)
        self._about(about)
        hidden = LongSheet(book, TRACE_SHEET, "")

        for sheet in (*results.values(), working.sheet, steps):
            sheet.guard(SHEET_BANNER)
        for copy in given:
            assert isinstance(copy, LongSheet)
            copy.guard()
        # Inputs come first, so that the banner names the sheet that was edited and not one that followed.
        seal(checks, [*given, *book.sheets[1:first_given], findings, about, summary.sheet])
        pages = [sheet for sheet in compared if not isinstance(sheet, LongSheet)]
        main = [printing.MainTable(results[one], one, *shown) for one, shown in summary.tables_shown().items()]
        printing.choose(book, [summary.sheet, *pages], summary.pages + len(pages), main)
        self._record(hidden, record())
        return book.finish()

    def _record(self, sheet: LongSheet, record: Packed) -> None:
        sheet.put(0, 0, stored.NOTICE)
        sheet.fill_packed(record)
        sheet.extend_to(0)
        sheet.cells.hide()

    def _address(self, inputs: dict[Figure, Address]) -> None:
        self.cells |= inputs
        self.cells |= {f: Address(_PARAMETERS, row, _PARAMETER_VALUE) for row, f in enumerate(self.parameters, 1)}
        self.cells |= {step.figure: Address(STEPS_SHEET, row, _STEP_VALUE) for row, step in enumerate(self.steps, 1)}
        column_of = {(o.name, field.name): index for o in self.tables for index, field in enumerate(o.fields)}
        for figure, home in self.trace.homes.items():
            self.cells[figure] = Address(home.table, home.position + 1, column_of[home.table, home.column])

    def _spill(self, part: Figure) -> Address:
        self.steps.append(Intermediate(part, "", "part of a long formula"))
        return Address(STEPS_SHEET, len(self.steps), _STEP_VALUE)

    def _look(self, figure: Figure, style: str) -> Any:
        places = places_over(figure.unit, figure.value.denominator, 6)
        return self.book.format(style, number_format(figure.unit, places), "right")

    def _steps(self, sheet: LongSheet, workings: list[str]) -> None:
        trace, text, small = self.trace, self.book.format("result"), self.book.format("small")
        # A long formula adds its parts to this list while it is being written.
        steps = enumerate(self.steps, 1)
        formulas = [self.formulas.formula(step.figure, sheet.name, row, _STEP_VALUE) for row, step in steps]
        figures = [step.figure for step in self.steps]
        sheet.fill(
            [
                Cells([step.table for step in self.steps], text),
                Cells(storables([step.row for step in self.steps]), text),
                Cells(storables([*map(trace.label, figures)]), text),
                Cells(storables(figures), [self._look(figure, "result") for figure in figures], formulas),
                Cells([figure.unit.symbol for figure in figures], self.book.format("result", align="indented")),
                Cells([figure.origin.section if type(figure.origin) is Step else "" for figure in figures], small),
                Cells(storables(workings + [_working(trace, part) for part in self.steps[len(workings) :]]), small),
            ]
        )
        widths = {"First used in": 20, "For": 36, "Step": 32, "Value": 22, "Unit": 12, "Section": 22, "Working": 120}
        sheet.table(
            [Heading(name, width, "center" if name == "Value" else "left") for name, width in widths.items()],
            len(self.steps),
        )

    def _parameters(self, sheet: Sheet) -> None:
        for row, figure in enumerate(self.parameters, 1):
            assert isinstance(figure.origin, Tariff)
            sheet.put(row, 0, figure.origin.label, self.book.format())
            sheet.put(row, _PARAMETER_VALUE, figure, self._look(figure, "input"))
            sheet.put(row, 2, figure.unit.symbol, self.book.format(align="indented"))
            doubtful = figure.origin.assumed or figure.origin.overridden
            sheet.put(row, 3, parameter_source(figure.origin), self.book.format("warning" if doubtful else "wrapped"))
            sheet.put(row, 4, figure.origin.help, self.book.format("wrapped"))
            sheet.fit(row, [(parameter_source(figure.origin), 48), (figure.origin.help, 80)])
        widths = {"Parameter": 36, "Value": 14, "Unit": 12, "Source": 48, "Meaning": 80}
        sheet.table(
            [Heading(name, width, "center" if name == "Value" else "left") for name, width in widths.items()],
            len(self.parameters),
        )

    def _findings(self, sheet: Sheet) -> None:
        findings = list(self.run.findings)
        for row, finding in enumerate(findings, 1):
            for column, value in enumerate(plain.finding_record(finding).values()):
                sheet.put(row, column, value, self.book.format("warning" if value == "warning" else "wrapped"))
            sheet.fit(row, [(finding.message, 100), (finding.place.file, 26)])
        if not findings:
            sheet.put(1, len(plain.FINDING_COLUMNS) - 1, "There were no findings.", self.book.format("muted"))
        widths = (12, 22, 26, 16, 16, 9, 100)
        sheet.table([Heading(title(n), w) for n, w in zip(plain.FINDING_COLUMNS, widths, strict=True)], len(findings))

    def _about(self, sheet: Sheet) -> None:
        sheet.cells.hide_gridlines(2)
        sheet.cells.set_column(0, 0, 36)
        sheet.cells.set_column(1, 1, 110)
        sheet.put(0, 0, "About this workbook", self.book.format("title"))
        row = 0
        for part, entries in groupby(about_rows(self.run, self.trace), key=lambda entry: entry[0]):
            row += 2
            sheet.put(row, 0, part, self.book.format("part"))
            sheet.cells.write_blank(row, 1, None, self.book.format("part"))
            for _, item, detail in entries:
                row += 1
                sheet.put(row, 0, item, self.book.format("wrapped"))
                sheet.put(row, 1, detail, self.book.format("wrapped"))
                sheet.fit(row, [(item, 36), (detail, 110)])
