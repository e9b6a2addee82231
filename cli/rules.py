"""`nyrules rules`, and what it prints. The engine is imported only when it runs, so that `--help` is instant."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.running.summaries import SUMMARIES
from . import options
from .exits import handled

if TYPE_CHECKING:
    from ..engine.core.figure import Reading
    from ..engine.jobs.catalogue.selection import Selection


def rules(
    section: Annotated[
        str | None,
        typer.Argument(
            metavar="[SECTION]",
            help="A section, such as 25.7.12, or a command. Default: all.",
            autocompletion=lambda: list(SUMMARIES),
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the list as JSON tables.")] = False,
    verbose: options.Verbose = False,
) -> None:
    """List the rules, with their parameters and assumptions."""
    with handled("rules", as_json, verbose):
        from ..engine.jobs.catalogue import selection
        from ..engine.writing import plain
        from . import terminal

        chosen = selection.select(section)
        if as_json:
            print(plain.to_json(selection.as_json(chosen)))
        else:
            for line in _lines(chosen):
                terminal.paragraph(line, 4)


def _reading(reading: "Reading") -> str:
    return f"  {'Assumed' if reading.assumed else 'Reading'} ({reading.name}): {reading.text}"


def _lines(chosen: "Selection") -> Iterator[str]:
    for entry in chosen.entries:
        yield f"{entry.section}  (nyrules {entry.command})"
        yield from (f"  Rule: {name}. {summary}" for name, summary in entry.rules.items() if summary)
        if steps := [name for name, summary in entry.rules.items() if not summary]:
            yield f"  Works out: {', '.join(steps)}."
        for one in entry.parameters:
            yield f"  Parameter: {one.name} = {one.shown}{' (assumed)' * one.assumed}. {one.help}"
        yield from map(_reading, sorted(entry.readings, key=lambda reading: reading.name))
        yield ""
    for command, readings in chosen.readings.items():
        if readings:
            yield from (f"Throughout  (nyrules {command})", *map(_reading, readings), "")
    for section, other in chosen.others.items():
        by = f", in {' and '.join(other.commands)}" * bool(other.commands)
        yield f"{section}  ({other.status}{by}) {other.what}"


def register(app: typer.Typer) -> None:
    app.command(short_help=str(rules.__doc__).partition("\n")[0])(rules)
