"""The `nyrules` program."""

import gc
import io
import os
import sys
from copy import copy
from typing import Annotated

import typer

from ..engine import __version__
from ..engine.jobs.exits import Exit
from . import batch, calculating, checking, diff, mapping, rules, tools
from .arguments import expanded

# Plain help: Rich would double the time that `--help` takes.
app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
    epilog="Start with: nyrules template allocate --example",
)


def _version(asked: bool) -> None:
    if asked:
        print(f"nyrules {__version__}")
        raise typer.Exit


@app.callback()
def _program(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Exact, traceable calculations under New York's capacity market rules."""


calculating.register(app)
checking.register(app)
mapping.register(app)
tools.register(app)
batch.register(app)
diff.register(app)
rules.register(app)


def _open_closed_streams() -> None:
    """A scheduler may start us with none. Their numbers must be taken, or a result file could get one and the log."""
    for number, name in enumerate(("stdin", "stdout", "stderr")):
        try:
            os.fstat(number)
        except OSError:
            os.dup2(os.open(os.devnull, os.O_RDWR), number)
        if getattr(sys, name) is None:
            setattr(sys, name, os.fdopen(number, "w" if number else "r", closefd=False))


def _program_for(first: list[str]) -> typer.Typer:
    """Without the commands that were not named, since Typer takes a millisecond to build each."""
    named = [command for command in app.registered_commands if [command.name] == first]
    program = copy(app)
    program.registered_commands = named or app.registered_commands
    return program


def main() -> None:
    _open_closed_streams()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A log or a pipe gets the same bytes in any locale.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    # A run makes many small objects that all live to its end, so looking for cycles among them is wasted time.
    gc.set_threshold(10_000_000, 100, 100)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")  # Its own reserves more than a capped job may have.
    program = _program_for(sys.argv[1:2])
    try:
        program(list(expanded(sys.argv[1:])) if os.name == "nt" else None, "nyrules", windows_expand_args=False)
    except (MemoryError, ImportError) as problem:  # Before the modules that would report it could be loaded.
        if isinstance(problem, ImportError) and "map segment" not in str(problem):
            raise
        print("error: The memory ran out as nyrules started. Allow the job more. [out-of-memory]", file=sys.stderr)
        sys.exit(Exit.REFUSED)
    finally:
        gc.freeze()


if __name__ == "__main__":
    main()
