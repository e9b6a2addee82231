"""Makes each command's function from its declaration, so that its own options are declared only with its settings."""

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Any

from ..engine.jobs import registry
from ._frames import Input, Options, Tables, call

_SHARED = """Each input is a path, a DataFrame (known by its headings), or a mapping of table names to DataFrames.

- `settings` maps settings and tariff parameters to values, as `--set` does, and `params` is a file of them.
- `output` is a workbook, report or folder to write; without it, nothing is written.
- `scenarios`, `only`, `map`, `html`, `statements` and `readings` are as on the command line.
- `exact=True` gives numbers as `Decimal`, not `float`.

Raises `Refused` for bad input, `UsageError` for a bad option, and `OutputError` if it cannot write."""


def function_for(command: str) -> Callable[..., Tables]:
    own = registry.settings(command).options()

    def function(*inputs: Input, **options: Any) -> Tables:
        if unknown := sorted(options.keys() - {*own, *Options.__annotations__}):
            raise TypeError(f"{command}() got an unexpected keyword argument '{unknown[0]}'")
        return call(command, inputs, {one.name: options.pop(name, None) for name, one in own.items()}, **options)

    arguments = [
        Parameter("inputs", Parameter.VAR_POSITIONAL),
        *(Parameter(name, Parameter.KEYWORD_ONLY, default=None) for name in own),
        Parameter("options", Parameter.VAR_KEYWORD),
    ]
    helps = "".join(f"`{name}`: {one.help}\n\n" for name, one in own.items())
    function.__doc__ = f"{registry.SUMMARIES[command]}\n\n{helps}{_SHARED}"
    function.__name__ = function.__qualname__ = command
    function.__module__ = str(__package__)
    function.__signature__ = Signature(arguments)  # type: ignore[attr-defined]
    return function
