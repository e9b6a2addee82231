"""`nyrules map`: drafts the file that `--map` takes."""

from pathlib import Path
from typing import Annotated

import typer

from . import options
from .checking import Arguments
from .exits import handled
from .tools import commands_and_inputs


def draft(
    arguments: Arguments,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="A YAML file. Default: print it.", readable=False),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that is already there.")] = False,
    verbose: options.Verbose = False,
) -> None:
    """Draft a map of your sheets, with the doubts marked."""
    with handled("map", verbose=verbose):
        from ..engine.core.errors import UsageError
        from ..engine.jobs.mapping import draft_map
        from ..engine.writing.atomic import refuse_existing, write_files
        from . import terminal

        if output and output.suffix.lower() not in (".yaml", ".yml"):
            raise UsageError(f"{output}: a map is YAML. Give a name that ends in .yaml.")
        (command, *_), paths = commands_and_inputs(arguments)
        text = draft_map(command, paths)
        if output is None:
            for line in text.splitlines():
                terminal.say(line)
            return
        if not force:
            refuse_existing([output])
        write_files({output: text.encode()})
        terminal.say(f"Wrote {output}, for {command.name}. Settle its lines marked ?, then run with --map {output}")


def register(app: typer.Typer) -> None:
    app.command("map", short_help=draft.__doc__)(draft)
