"""The calculating commands. They differ only in their engine and in the options that stand for its settings."""

from collections.abc import Callable
from dataclasses import replace
from inspect import signature
from typing import TYPE_CHECKING, Any

import typer
from typer.core import TyperCommand, TyperOption

from ..engine.jobs import registry
from ..engine.jobs.exits import Exit
from . import options
from .exits import handled

if TYPE_CHECKING:
    from ..engine.tables.rows import AnyColumn


class _Calculating(TyperCommand):
    """Adds the options that the command's settings declare, but only once it is chosen, since they load NumPy."""

    _complete = False

    def get_params(self, ctx: Any) -> list[Any]:
        if not self._complete:
            self._complete = True
            self.params[1:1] = [_option(*one) for one in registry.settings(str(self.name)).options().items()]
        return super().get_params(ctx)


def _option(name: str, setting: "AnyColumn") -> TyperOption:
    from ..engine.tables.kinds import Flag, Names

    assert setting.option
    return TyperOption(
        param_decls=[setting.name, f"--{name.replace('_', '-')}"],
        metavar=setting.option.metavar or None,
        help=setting.option.help,
        is_flag=isinstance(setting.kind, Flag) or None,
        multiple=isinstance(setting.kind, Names),
    )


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
        map_file: options.Map = None,
        html: options.Html = None,
        statements: options.Statements = None,
        readings: options.Readings = False,
        verbose: options.Verbose = False,
        **own: object,
    ) -> None:
        from ..engine.reading.files.inputs import opened_early

        with opened_early(inputs), handled(name, as_json, verbose, inputs=inputs):
            from ..engine.jobs.destination import default_output
            from ..engine.jobs.job import run_job
            from ..engine.jobs.options import request_for, shared_settings
            from ..engine.running.settings import as_options
            from . import terminal

            command = registry.load(name)
            out = output or default_output(name, inputs, only)
            with terminal.progress(not quiet) as progress:
                shared = shared_settings(map=map_file, html=html, statements=statements, readings=readings)
                request = request_for(inputs, options.assignments(assigned) | as_options(own) | shared)
                request = replace(request, params=params, progress=progress, scenarios=scenarios, only=only)
                done, trace = run_job(command, request, out)
            terminal.outcome(name, "ok", done.findings, as_json, done, trace)
            if not (quiet or as_json):
                terminal.summary(done, out)
            if strict and done.findings.any("warning"):
                raise typer.Exit(Exit.WARNINGS)

    # Typer reads the shared options from the signature, which must not show `own`.
    run.__signature__ = signature(run).replace(parameters=[*signature(run).parameters.values()][:-1])  # type: ignore[attr-defined]
    return run


def register(app: typer.Typer) -> None:
    for name, summary in registry.SUMMARIES.items():
        app.command(
            name,
            cls=_Calculating,
            help=summary,
            short_help=summary,
            epilog=f"`nyrules template {name}` describes the tables.",
        )(_command(name))
