"""`nyrules check`: validates inputs, and on request marks each finding on a copy of them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.jobs import registry
from ..engine.jobs.exits import Exit
from . import options
from .exits import handled
from .tools import commands_and_inputs

if TYPE_CHECKING:
    from ..engine.core.findings import Finding

Arguments = Annotated[
    list[str],
    typer.Argument(
        metavar="[COMMAND] INPUT...", help="Without a command, the inputs' tables tell which.", show_default=False
    ),
]
Mark = Annotated[
    Path | None,
    typer.Option(
        "--mark", metavar="OUT.xlsx", help="Write a copy of the inputs with each finding on its cell.", readable=False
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
    mark: Mark = None,
    verbose: options.Verbose = False,
) -> None:
    """Validate inputs, or mark their faults on a copy."""
    with handled("check", as_json, verbose):
        from ..engine.core.findings import Refused
        from ..engine.jobs.job import check_inputs
        from ..engine.jobs.marking import check_marked_place
        from ..engine.running.command import Request
        from . import terminal

        named = arguments[0] in registry.SUMMARIES and len(arguments) > 1
        request = Request(
            [Path(text) for text in arguments[named:]], options.assignments(assigned), params, map=map_file
        )
        if mark:
            check_marked_place(mark, request)
        try:
            meant, _ = commands_and_inputs(arguments, map_file)
            # Some findings, such as that of a cell which changes nothing, come only from calculating.
            meant = [replace(command, refuses_late=True) for command in meant] if mark else meant
            with terminal.progress(not quiet) as progress:
                runs, findings = check_inputs(meant, replace(request, progress=progress))
        except Refused as refusal:
            _mark(mark, request.paths, refusal.findings, quiet or as_json)
            raise
        _mark(mark, request.paths, findings, quiet or as_json)
        terminal.outcome("check", "ok", findings, as_json)
        for run in [] if quiet or as_json else runs:
            given = [data for data in run.tables.values() if data.parts]
            tables = ", ".join(f"{data.table.table_name} ({len(data):,})" for data in given)
            terminal.paragraph(f"Ready for {run.command.name}. Rows read: {tables}.")
        if strict and findings.any("warning"):
            raise typer.Exit(Exit.WARNINGS)


def _mark(out: Path | None, paths: Sequence[Path], findings: Iterable["Finding"], quiet: bool) -> None:
    from ..engine.jobs.marking import write_marked
    from . import terminal

    if out:
        losses = write_marked(out, paths, findings)
        for line in [] if quiet else [f"Wrote {out}", *(f"Not kept from {f}: {what}." for f, what in losses.items())]:
            terminal.say(line)


def register(app: typer.Typer) -> None:
    app.command(short_help=check.__doc__)(check)
