"""The report: what the Summary sheet says, with every figure's working a click away."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import NamedTuple

from ...core.figure import Figure
from ...core.names import listed, title
from ...core.readings import COMMON
from ...core.results import Output, ResultRow, Results, View, filled, row_key
from ...core.trace import Trace
from ...running.command import Run
from ..about import about_rows
from . import charts, scenarios
from .assumptions import assumptions
from .page import render
from .tables import Numbering, Table, brief, cell, extent, table_of
from .workings import InFull, Workings

_VIEW_ROWS, _WHOLE_UP_TO, _TABLE_CELLS = 30, 50, 600
_MOST_FINDINGS, _ROWS_NAMED, _MOST_PLOTS, _MOST_ABOUT = 50, 3, 12, 200
_ABOUT_PARTS = ("Inputs (SHA-256)", "Overrides", "Parameters used")


class Part(NamedTuple):
    table: Table
    charts: list[charts.Drawing]


def report_page(run: Run, trace: Trace) -> bytes:
    results, workings = run.results, Workings()
    numbering = partial(workings.number, teller=InFull(trace))
    findings = list(run.findings)
    plots = (charts.plot(one, results.tables[one.output]) for one in results.plots[:_MOST_PLOTS])
    about = groupby((row for row in about_rows(run, trace) if row[0] in _ABOUT_PARTS), key=lambda row: row[0])
    return render(
        "report.html",
        title=results.title,
        command=run.command,
        headlines=[(label, cell(figure, brief(figure), numbering)) for label, figure in results.headlines],
        remarks=[remark.replace("`", "") for remark in results.remarks],
        overridden=[f"{one.name} = {one.shown}" for one in run.overrides if one.name in run.command.parameters],
        warnings=[finding for finding in findings if finding.severity == "warning"],
        notes=[finding for finding in findings if finding.severity == "note"],
        most_findings=_MOST_FINDINGS,
        scenarios=scenarios.compared(run, trace, workings) if run.scenarios else None,
        plots=[*filter(None, plots)],
        parts=[_part(results, view, numbering) for view in results.views if results.tables[view.output]],
        tables=[_whole(results, output, numbering) for output, rows in results.tables.items() if rows],
        assumptions=assumptions(run, trace.readings.union(COMMON[:2])),
        about={part: [row[1:] for row in rows] for part, rows in about},
        most_about=_MOST_ABOUT,
        workings=workings.data(),
    )


def _part(results: Results, view: View, numbering: Numbering) -> Part:
    every = results.tables[view.output]
    rows = [every[at] for at in results.shown(view, _VIEW_ROWS if len(every) > _WHOLE_UP_TO else len(every))]
    table = table_of(view.title, view.output, results.fields(view), rows, numbering, view.label)
    table.extent = extent(len(rows), len(every), "largest" if view.largest else "first")
    # Of rows in no order of size, bars pick the largest of them all; columns, as of months, follow the table.
    drawn = (
        charts.bars(chart, rows if chart.kind == "column" or len(rows) == len(every) else every)
        for chart in results.charts
        if chart.view is view
    )
    return Part(table, [*filter(None, drawn)])


def _whole(results: Results, output: Output, numbering: Numbering) -> Table:
    every = results.tables[output]
    most = _TABLE_CELLS // max(len(filled(output.fields, every[:_TABLE_CELLS])), 5)
    # Where rows must be left out, those with the most money stay.
    amount = next((view.largest for view in results.views if view.output is output and view.largest), "")
    amount = amount or next(
        (name for name in ("amount", "cost", "revenue") if _holds_figures(results, output, name)), ""
    )
    largest = amount if len(every) > most else ""
    rows = [every[at] for at in results.shown(View("", output, (), largest), most)]
    table = table_of(title(output.name), output, filled(output.fields, rows) or output.fields, rows, numbering)
    shown = extent(len(rows), len(every), "largest" if largest else "first")
    notes = list(_notes(output, rows))
    return replace(table, help=output.help.replace("`", ""), extent=shown, notes=notes)


def _holds_figures(results: Results, output: Output, name: str) -> bool:
    return isinstance(results.tables[output][0].values.get(name), Figure)


def _notes(output: Output, rows: list[ResultRow]) -> Iterator[str]:
    """Each note once, after the rows that have it."""
    names: dict[str, list[str]] = {}
    for row in rows:
        for note in row.notes:
            names.setdefault(note, []).append(" / ".join(filter(None, row_key(output, row))))
    return (f"{listed(those, most=_ROWS_NAMED)}: {note.replace('`', '')}" for note, those in names.items())
