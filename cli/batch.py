"""The `batch` command, and what it prints."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.jobs.exits import Exit, gravest
from . import options
from .exits import handled

if TYPE_CHECKING:
    from ..engine.jobs.batch.outcome import Outcome


def batch(
    jobs_file: Annotated[
        Path, typer.Argument(metavar="JOBS", help="A YAML list of jobs.", show_default=False, readable=False)
    ],
    skip_unchanged: Annotated[
        bool, typer.Option("--skip-unchanged", help="Skip a job whose inputs, parameters and version are the same.")
    ] = False,
    workers: Annotated[
        int | None, typer.Option("--workers", metavar="N", min=1, help="Jobs at a time. Default: one per core.")
    ] = None,
    report: Annotated[
        Path | None,
        typer.Option("--report", metavar="FILE", help="The JSON report. Default: JOBS.report.json.", readable=False),
    ] = None,
    month: Annotated[
        str | None, typer.Option("--month", metavar="YYYY-MM", help="What {month} stands for in the jobs; or `last`.")
    ] = None,
    times: Annotated[bool, typer.Option("--times", help="Start each line of the log with the time.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print the JSON report in place of the table.")] = False,
    quiet: options.Quiet = False,
    strict: options.Strict = False,
    verbose: options.Verbose = False,
) -> None:
    """Run a list of jobs, in parallel where they are independent."""
    with handled("batch", as_json, verbose, times):
        from ..engine.jobs.batch import report as reports
        from ..engine.jobs.batch.jobs import read_jobs
        from ..engine.jobs.batch.schedule import run_jobs
        from ..engine.writing.atomic import OutputError
        from . import terminal

        out, jobs = reports.report_path(jobs_file, report), read_jobs(jobs_file, month)
        for job in jobs:
            job.strict |= strict
        with terminal.progress(not (quiet or times)) as progress:
            earlier = reports.last_report(out) if skip_unchanged else {}
            finished = _log if times and not (quiet or as_json) else lambda one: None
            outcomes = run_jobs(jobs, workers or reports.cores(), earlier, progress, finished)
        text, codes = reports.as_text(outcomes, jobs_file.parent), [one["exit_code"] for one in outcomes]
        _print_findings(outcomes)
        written: Path | None = out
        try:
            reports.write_report(out, text)
        except OutputError as problem:
            terminal.complain(f"error: {problem.worded(lambda _: '--report')}")
            written, codes = None, [*codes, Exit.UNWRITTEN]
        if as_json:
            print(text)
        elif not quiet:
            _print_table(outcomes, written)
        raise typer.Exit(gravest(codes))


def _log(one: "Outcome") -> None:
    from .terminal import safe

    print(safe(f"{one['name']}: {one['status']}"), flush=True)


def _print_findings(outcomes: Sequence["Outcome"]) -> None:
    """Errors and warnings. Notes, and what a skipped job has said before, are only in the report."""
    from ..engine.core.findings import Place
    from .terminal import complain

    for one in outcomes:
        for finding in one["findings"] if one["status"] != "unchanged" or one["exit_code"] else ():
            if finding["severity"] != "note":
                place = Place(*(str(finding[part] or "") for part in ("file", "sheet", "table", "cell")))
                parts = finding["severity"], one["name"], str(place), f"{finding['message']} [{finding['code']}]"
                complain(": ".join(map(str, filter(None, parts))))


def _print_table(outcomes: Sequence["Outcome"], report: Path | None) -> None:
    from ..engine.core.names import counted
    from .terminal import grid, safe, say

    rows = []
    for one in outcomes:
        warnings = sum(finding["severity"] == "warning" for finding in one["findings"])
        label, figure = next(iter(one["headlines"].items()), ("", ""))
        rows.append([safe(one["name"]), one["status"], str(warnings or ""), safe(label), figure])
    grid(["Job", "Status", "Warnings", "Headline", ""], rows, [False, False, True, False, True])
    tally = ", ".join(f"{count} {status}" for status, count in Counter(one["status"] for one in outcomes).items())
    print()
    say(f"{counted(len(outcomes), 'job')}: {tally}." + f" Wrote {report}" * bool(report))


def register(app: typer.Typer) -> None:
    app.command(short_help=batch.__doc__)(batch)
