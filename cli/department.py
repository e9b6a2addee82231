"""The commands that look across runs and rules: `diff` and `rules`."""

from pathlib import Path
from typing import Annotated

import typer

from ..engine.exits import Exit
from . import options
from .exits import handled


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
    for tool in (diff, rules):
        app.command(short_help=str(tool.__doc__).partition("\n")[0])(tool)
