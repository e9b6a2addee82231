"""The commands that look across runs and rules: `batch`, `diff` and `rules`."""

from pathlib import Path
from typing import Annotated

import typer

from ..engine.exits import Exit, gravest
from . import options
from .exits import handled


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
    as_json: options.Json = False,
    quiet: options.Quiet = False,
    strict: options.Strict = False,
    verbose: options.Verbose = False,
) -> None:
    """Run a list of jobs, in parallel where they are independent."""
    with handled("batch", as_json, verbose):
        from ..engine.batch import report as reports
        from ..engine.batch.jobs import read_jobs
        from ..engine.batch.schedule import run_jobs
        from ..engine.sheets.output.atomic import OutputError
        from . import department_terminal, terminal

        out, jobs = reports.report_path(jobs_file, report), read_jobs(jobs_file)
        for job in jobs:
            job.strict |= strict
        with terminal.progress(not quiet) as progress:
            earlier = reports.last_report(out) if skip_unchanged else {}
            outcomes = run_jobs(jobs, workers or reports.cores(), earlier, progress)
        text, codes = reports.as_text(outcomes, jobs_file.parent), [one["exit_code"] for one in outcomes]
        try:
            reports.write_report(out, text)
            written: Path | None = out
        except OutputError as problem:
            terminal.complain(f"error: {str(problem).replace(' -o', ' --report')}")
            written, codes = None, [*codes, Exit.UNWRITTEN]
        department_terminal.job_findings(outcomes)
        if as_json:
            print(text)
        elif not quiet:
            department_terminal.jobs(outcomes, written)
        raise typer.Exit(gravest(codes))


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A result workbook.", readable=False)],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="Another, of the same command.", readable=False)],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="OUT", help="Also write a workbook; with no suffix, CSV files.", readable=False
        ),
    ] = None,
    as_json: options.Json = False,
    quiet: options.Quiet = False,
    verbose: options.Verbose = False,
) -> None:
    """Show which figures moved between two results, and why.

    Exits with 0 if no figure moved, and with 6 if any did.
    """
    with handled("diff", as_json, verbose):
        from ..engine.diff import report
        from ..engine.diff.comparison import compare
        from ..engine.sheets.output import plain
        from . import department_terminal, terminal

        comparison = compare(old, new)
        if output:
            report.write(comparison, output)
        terminal.outcome("diff", report.status(comparison), comparison.findings, as_json=False)
        if as_json:
            print(plain.to_json(report.as_json(comparison)))
        elif not quiet:
            department_terminal.comparison(comparison, output)
        raise typer.Exit(Exit.DIFFERENT if comparison.moves else Exit.DONE)


def rules(
    section: Annotated[
        str | None,
        typer.Argument(metavar="[SECTION]", help="A section, such as 25.7.12, or a command. Default: all."),
    ] = None,
    as_json: options.Json = False,
    verbose: options.Verbose = False,
) -> None:
    """List the rules, with their parameters and assumptions."""
    with handled("rules", as_json, verbose):
        from ..engine.catalogue import selection
        from ..engine.sheets.output import plain
        from . import department_terminal

        chosen = selection.select(section)
        if as_json:
            print(plain.to_json(selection.as_json(chosen)))
        else:
            department_terminal.rules(chosen)


def register(app: typer.Typer) -> None:
    for tool in (batch, diff, rules):
        app.command(short_help=str(tool.__doc__).partition("\n")[0])(tool)
