"""The calculating commands. They differ only in their engine and in the options that stand for its settings."""

from collections.abc import Callable
from inspect import Parameter, signature
from typing import Annotated, Any

import typer

from ..engine.jobs import registry
from ..engine.jobs.exits import Exit
from . import options
from .exits import handled

_Without = Annotated[
    list[str] | None, typer.Option(metavar="PROJECT", help="Show before and after this project drops out. Repeatable.")
]
_OWN_OPTIONS: dict[str, dict[str, Any]] = {
    "allocate": {"without": _Without},
    "deliverability": {"without": _Without},
    "sanctions": {
        "as_of": Annotated[
            str | None, typer.Option(metavar="DATE", help="Count outstanding items through this date, or `today`.")
        ],
        "month": Annotated[str | None, typer.Option(metavar="YYYY-MM", help="Bill only this month's days.")],
    },
    "ledger": {"as_of": Annotated[str | None, typer.Option(metavar="DATE", help="Replay to this date, or `today`.")]},
    "tcc": {
        "as_of": Annotated[str | None, typer.Option(metavar="DATE", help="Judge payments on this date, or `today`.")]
    },
}


def _command(name: str) -> Callable[..., None]:
    def run(
        inputs: options.Inputs,
        output: options.Output = None,
        as_json: options.Json = False,
        quiet: options.Quiet = False,
        strict: options.Strict = False,
        assigned: options.Set = None,
        params: options.Params = None,
        scenarios: options.Scenarios = None,
        only: options.Only = None,
        verbose: options.Verbose = False,
        **own: object,
    ) -> None:
        with handled(name, as_json, verbose):
            from ..engine.jobs.destination import default_output
            from ..engine.jobs.job import run_job
            from ..engine.running.command import Request
            from ..engine.running.settings import as_options
            from . import terminal

            command = registry.load(name)
            out = output or default_output(name, inputs, only)
            with terminal.progress(not quiet) as progress:
                settings = options.assignments(assigned) | as_options(own)
                request = Request(inputs, settings, params, progress=progress, scenarios=scenarios, only=only)
                done, trace = run_job(command, request, out)
            terminal.outcome(name, "ok", done.findings, as_json, done, trace)
            if not (quiet or as_json):
                terminal.summary(done, out)
            if strict and done.findings.any("warning"):
                raise typer.Exit(Exit.WARNINGS)

    first, *shared, _ = signature(run).parameters.values()
    own = [
        Parameter(setting, Parameter.POSITIONAL_OR_KEYWORD, default=None, annotation=annotation)
        for setting, annotation in _OWN_OPTIONS.get(name, {}).items()
    ]
    # Typer reads a command's options from its signature.
    run.__signature__ = signature(run).replace(parameters=[first, *own, *shared])  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in (first, *own, *shared)}
    return run


def register(app: typer.Typer) -> None:
    for name, summary in registry.SUMMARIES.items():
        app.command(name, help=summary, short_help=summary, epilog=f"`nyrules template {name}` describes the tables.")(
            _command(name)
        )
