"""The commands that serve the calculating ones: `explain` and `template`."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.jobs import registry
from . import options
from .exits import handled

if TYPE_CHECKING:
    from ..engine.running.command import Command

_WORKBOOKS = {
    "class-year": ("analyst-class-year.xlsx", "allocate"),
    "bid-log": ("analyst-bid-log.xlsx", "sanctions"),
    "market-year": ("year-market.xlsx", "year"),
}
"""Further samples, each with its file and its command."""
_TEMPLATES = (*registry.SUMMARIES, *_WORKBOOKS, "batch", "network", "scenarios")


def commands_and_inputs(arguments: list[str], map_file: Path | None = None) -> tuple[list["Command"], list[Path]]:
    """The commands meant, and the inputs."""
    from ..engine.jobs.detect import commands_for

    if arguments[0] in registry.SUMMARIES and len(arguments) > 1:
        return [registry.load(arguments[0])], [Path(text) for text in arguments[1:]]
    paths = [Path(text) for text in arguments]
    return commands_for(paths, map_file), paths


def explain(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="RESULT | [COMMAND] INPUT...",
            help="A result workbook, or inputs to calculate from.",
            show_default=False,
        ),
    ],
    table: Annotated[str | None, typer.Option("--table", "-t", metavar="NAME", help="The result table.")] = None,
    row: Annotated[
        list[str] | None,
        typer.Option("--row", "-r", metavar="KEY", help='A name in the row\'s key; repeat it for each. "#7" is row 7.'),
    ] = None,
    column: Annotated[
        str | None, typer.Option("--column", "-c", metavar="NAME", help="Default: every figure of the row.")
    ] = None,
    depth: Annotated[
        int | None,
        typer.Option("--depth", min=0, metavar="N", help="Levels to show; 0 is all. Default: about 200 lines."),
    ] = None,
    assigned: options.Set = None,
    params: options.Params = None,
    map_file: options.Map = None,
    verbose: options.Verbose = False,
) -> None:
    """Trace a result to its input cells and tariff parameters."""
    with handled("explain", verbose=verbose):
        from ..engine.jobs import explain as trees
        from ..engine.jobs import results
        from ..engine.jobs.job import run_job
        from ..engine.jobs.options import request_for, shared_settings
        from ..engine.writing import stored
        from . import terminal

        record = results.load(Path(arguments[0])) if len(arguments) == 1 and not (assigned or params) else None
        if record:
            path, outcome = Path(arguments[0]), "What follows is how the figures were calculated, before that."
            terminal.outcome("explain", "ok", results.edits(path, outcome), as_json=False)
        else:
            meant, paths = commands_and_inputs(arguments, map_file)
            command = next((c for c in meant if any(output.name == table for output in c.outputs)), meant[0])
            request = request_for(paths, options.assignments(assigned) | shared_settings(map=map_file))
            record = stored.record(*run_job(command, replace(request, params=params), None))
        for line in trees.explain(record, table, row or [], column, depth):
            terminal.say(line)


def template(
    command: Annotated[
        str,
        typer.Argument(
            metavar="NAME", help=", ".join(_TEMPLATES), show_default=False, autocompletion=lambda: _TEMPLATES
        ),
    ],
    example: Annotated[bool, typer.Option("--example", help="Fill it with an invented example.")] = False,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="OUT",
            help="A file, or for batch and network a folder. Default: NAME-template or NAME-example, here.",
            readable=False,
        ),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that is already there.")] = False,
    verbose: options.Verbose = False,
) -> None:
    """Write a blank or filled input workbook, or another sample."""
    if command not in _TEMPLATES:
        raise typer.BadParameter(f"'{command}' is not one of {', '.join(_TEMPLATES)}.", param_hint="NAME")
    with handled("template", verbose=verbose):
        from ..engine.jobs.job import write_template
        from . import samples, terminal

        if command == "batch":
            jobs = samples.write_batch(output or Path("batch-example"), force)
            wrote, hint = f"{jobs} and its inputs", f"Try: nyrules batch {jobs}"
        elif command == "network":
            case = samples.write_network(output or Path("network-example"), force)
            wrote, hint = f"{case} and its tables", f"Try: nyrules deliverability {case.parent} {case}"
        elif command in _WORKBOOKS:
            sample, runs = _WORKBOOKS[command]
            samples.write_workbook(sample, out := output or Path(f"{command}.xlsx"), force)
            wrote, hint = str(out), f"Try: nyrules {runs} {out}"
        elif command == "scenarios":
            samples.write_scenarios(out := output or Path("scenarios-example.yaml"), force)
            wrote, hint = str(out), f"Try it on the allocate example, with --scenarios {out}"
        else:
            out = output or Path(f"{command}-{'example' if example else 'template'}.xlsx")
            write_template(registry.load(command), out, example, force)
            wrote, hint = str(out), f"{'Try' if example else 'Fill it in, then run'}: nyrules {command} {out}"
        terminal.say(f"Wrote {wrote}.")
        terminal.say(hint)


def register(app: typer.Typer) -> None:
    for tool in (explain, template):
        app.command(short_help=tool.__doc__)(tool)
