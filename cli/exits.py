"""The one place where a failure becomes a message and an exit code."""

import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

import typer

from ..engine.exits import Exit


@contextmanager
def handled(command: str, as_json: bool = False, verbose: bool = False) -> Iterator[None]:
    from ..engine.core.findings import Refused
    from ..engine.sheets.output.atomic import OutputError
    from ..engine.sheets.settings import UsageError
    from . import terminal

    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except (typer.Exit, typer.BadParameter):
        raise
    except UsageError as problem:
        terminal.complain(f"error: {problem}")
        raise typer.Exit(Exit.USAGE) from None
    except Refused as refusal:
        terminal.outcome(command, "refused", refusal.findings, as_json)
        raise typer.Exit(Exit.REFUSED) from None
    except OutputError as problem:
        terminal.outcome(command, "unwritten", [problem.finding], as_json)
        raise typer.Exit(Exit.UNWRITTEN) from None
    except BrokenPipeError:
        # The reader has seen enough, as `head` does. The results were written before anything was printed.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as problem:
        if verbose:
            traceback.print_exc()
        hint = "" if verbose else " Run again with --verbose, and report what it prints."
        terminal.complain(f"error: a bug in nyrules ({type(problem).__name__}: {problem}).{hint}")
        raise typer.Exit(Exit.BUG) from None
