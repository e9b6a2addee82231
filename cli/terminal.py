"""What the terminal shows: the summary on standard output, and findings and progress on standard error."""

import os
import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..engine.core import units
from ..engine.core.figure import Figure
from ..engine.core.findings import Finding
from ..engine.core.names import counted, heading
from ..engine.core.results import Results, Value, View
from ..engine.core.trace import Trace
from ..engine.core.units import show
from ..engine.running.command import Progress, Run, silent
from ..engine.running.scenario import BASE
from ..engine.writing import plain, side_by_side
from ..engine.writing.deliver import NO_PARTIES
from .columns import laid_out

_ROWS_SHOWN = 30
_LOG_WIDTH = 80
_SCENARIOS_ACROSS = 2
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def safe(text: str) -> str:
    """Text whose control characters are shown, so that a name cannot move the cursor or recolour the terminal."""
    return _CONTROLS.sub(lambda match: ascii(match[0])[1:-1], text)


def say(text: str) -> None:
    print(safe(text))


def complain(text: str) -> None:
    print(safe(text), file=sys.stderr)


def outcome(
    command: str,
    status: str,
    findings: Iterable[Finding],
    as_json: bool,
    run: Run | None = None,
    trace: Trace | None = None,
) -> None:
    """Print the findings, and the JSON report if it was asked for."""
    findings = list(findings)
    for finding in findings:
        complain(": ".join(filter(None, (finding.severity, str(finding.place), f"{finding.message} [{finding.code}]"))))
    if status == "refused":
        errors = sum(finding.count for finding in findings if finding.severity == "error")
        complain(f"Refused: {counted(errors, 'error')}." + " Nothing was written." * (command != "check"))
    if as_json:
        report = plain.report(command, status, findings, trace)
        if run and run.scenarios:
            report["scenarios"] = [
                {"name": name} | plain.report(command, status, one.findings, Trace(one.results))
                for name, one in run.scenarios.items()
            ]
        print(plain.to_json(report))


@contextmanager
def progress(wanted: bool) -> Iterator[Progress]:
    """Show the stage that a run has reached, on a terminal only."""
    if not (wanted and sys.stderr.isatty()):
        yield silent
        return
    from rich import progress as bars
    from rich.console import Console

    columns = bars.TextColumn("{task.description}", markup=False), bars.BarColumn(20), bars.TimeElapsedColumn()
    with bars.Progress(*columns, console=Console(stderr=True), transient=True) as display:
        task = display.add_task("Starting", total=None)

        def show_stage(stage: str, done: float | None = None) -> None:
            display.tasks[0].total = None if done is None else 1.001  # A finished task would stop the clock.
            display.update(task, description=safe(stage), completed=done or 0, refresh=True)

        yield show_stage


def _cell(value: Value, unit: units.Unit) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, Figure) or unit in (units.TEXT, units.FLAG, units.DATE, units.YEAR):
        return "" if value is None else safe(str(value))
    if unit is units.RATIO:
        return units.decimal_text(value.value * 100, 2, 2) + "%"
    places = {units.MW: 1, units.COUNT: 0, units.DAYS: 0, units.DAYS_PER_YEAR: 4}.get(unit, 2)
    return units.decimal_text(value.value, places, places, grouped=True)


def _rows(results: Results, view: View) -> list[list[str]]:
    rows = results.tables[view.output]
    fields = results.fields(view)
    return [
        [_cell(rows[at].values[field.name], field.unit) for field in fields] for at in results.shown(view, _ROWS_SHOWN)
    ]


def grid(headings: list[str], rows: list[list[str]], numeric: list[bool]) -> None:
    """Print a table. Names and headings wrap to fit the terminal; a figure is never cut or wrapped."""
    bold = sys.stdout.isatty() and os.name != "nt" and os.environ.get("TERM") != "dumb"
    print(*laid_out(headings, rows, numeric, _width(), bold), sep="\n")


def _width() -> int:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else _LOG_WIDTH


def paragraph(text: str, hanging: int = 0) -> None:
    print(textwrap.fill(safe(text), _width(), subsequent_indent=" " * hanging, break_on_hyphens=False))


def _scenarios(run: Run) -> None:
    """The headline figures of each scenario, a few scenarios to a table so that it fits."""
    names = [BASE, *run.scenarios]
    rows = {
        safe(label): [show(item.value, item.unit, 3) if isinstance(item, Figure) else "none" for item in items]
        for label, items in side_by_side.headlines(run).items()
    }
    for first in range(1, len(names), _SCENARIOS_ACROSS):
        shown = [0, *range(first, min(first + _SCENARIOS_ACROSS, len(names)))]
        print()
        grid(
            ["", *(safe(names[at]) for at in shown)],
            [[label, *(cells[at] for at in shown)] for label, cells in rows.items()],
            [False, *[True] * len(shown)],
        )


def summary(run: Run, out: Path) -> None:
    results = run.results
    paragraph(results.title)
    if results.headlines and not run.scenarios:
        print()
        grid(
            ["", ""],
            [[safe(label), show(figure.value, figure.unit, 3)] for label, figure in results.headlines],
            [False, True],
        )
    for view in () if run.scenarios else results.views:
        if count := len(results.tables[view.output]):
            rows, fields = _rows(results, view), results.fields(view)
            print(f"\n{view.title}" + f" ({len(rows)} of {count:,})" * (len(rows) < count))
            grid(
                [heading(view.label(f.name), f.unit) for f in fields], rows, [f.unit is not units.TEXT for f in fields]
            )
    _scenarios(run)
    for remark in results.remarks:
        print()
        paragraph(remark)
    print()
    say(f"Wrote {out}")
    if run.request.html:
        say(f"Wrote {run.request.html}")
    if run.request.statements and not any(finding.code == NO_PARTIES.name for finding in run.findings):
        say(f"Wrote the statements in {run.request.statements}")
