"""`nyrules check`: validates inputs, and on request marks each finding on a copy of them."""

from typing import Annotated

import typer

from ..engine.jobs.exits import Exit
from . import options
from .exits import handled
from .tools import commands_and_inputs

Arguments = Annotated[
    list[str],
    typer.Argument(
        metavar="[COMMAND] INPUT...", help="Without a command, the inputs' tables tell which.", show_default=False
    ),
]


def check(
    arguments: Arguments,
    as_json: options.Json = False,
    quiet: options.Quiet = False,
    strict: options.Strict = False,
    assigned: options.Set = None,
    params: options.Params = None,
    map_file: options.Map = None,
    verbose: options.Verbose = False,
) -> None:
    """Validate inputs without calculating or writing."""
    with handled("check", as_json, verbose):
        from ..engine.jobs.job import check_inputs
        from ..engine.running.command import Request
        from . import terminal

        meant, paths = commands_and_inputs(arguments)
        with terminal.progress(not quiet) as progress:
            runs, findings = check_inputs(
                meant, Request(paths, options.assignments(assigned), params, progress=progress, map=map_file)
            )
        terminal.outcome("check", "ok", findings, as_json)
        for run in [] if quiet or as_json else runs:
            given = [data for data in run.tables.values() if data.parts]
            tables = ", ".join(f"{data.table.table_name} ({len(data):,})" for data in given)
            terminal.paragraph(f"Ready for {run.command.name}. Rows read: {tables}.")
        if strict and findings.any("warning"):
            raise typer.Exit(Exit.WARNINGS)


def register(app: typer.Typer) -> None:
    app.command(short_help=check.__doc__)(check)
