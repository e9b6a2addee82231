"""The one place where a failure becomes a message and an exit code."""

import errno
import os
import re
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from datetime import datetime
from pathlib import Path
from typing import Any, TextIO

import typer

from ..engine.jobs.exits import Exit, gravest

_INPUTS_NAMED = 4
_CELL = re.compile(r"[A-Z]+\d+")
_NOBODY_READS = (errno.EPIPE, errno.EINVAL, errno.EBADF)
"""Windows reports a closed pipe as EINVAL."""


class _Stream:
    """Standard output or error, going on when it cannot be written, so that the run's own exit code is not lost."""

    def __init__(self, stream: TextIO, timed: bool) -> None:
        self._stream, self.code = stream, Exit.DONE
        self._timed, self._mid_line = timed, False

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    @contextmanager
    def _going_on(self) -> Iterator[None]:
        try:
            yield
        except OSError as problem:
            # A reader that has seen enough, as `head` does, is no failure. A log on a full disk is.
            self.code = Exit.DONE if problem.errno in _NOBODY_READS else Exit.UNWRITTEN
            with suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())

    def write(self, text: str) -> int:
        with self._going_on():
            self._stream.write(self._with_times(text) if self._timed and text else text)
        return len(text)

    def _with_times(self, text: str) -> str:
        now = datetime.now().astimezone().isoformat(timespec="seconds")
        lines = text.splitlines(keepends=True)
        timed = [line if self._mid_line and not at else f"{now} {line}" for at, line in enumerate(lines)]
        self._mid_line = not text.endswith("\n")
        return "".join(timed)

    def flush(self) -> None:
        with self._going_on():
            self._stream.flush()


def _unexpected(problem: Exception, command: str, as_json: bool, verbose: bool) -> Exit:
    from ..engine.reading.files import refusals
    from . import terminal

    if refusals.lacks_memory(problem):
        terminal.outcome(command, "refused", refusals.out_of_memory("").findings, as_json)
        return Exit.REFUSED
    if verbose:
        traceback.print_exc()
    hint = "" if verbose else " Run again with --verbose, and report what it prints."
    terminal.complain(f"error: a bug in nyrules ({type(problem).__name__}: {problem}).{hint}")
    return Exit.BUG


@contextmanager
def handled(
    command: str, as_json: bool = False, verbose: bool = False, timed: bool = False, inputs: Sequence[Path] = ()
) -> Iterator[None]:
    from ..engine.core.errors import UsageError
    from ..engine.core.findings import Refused
    from ..engine.writing.atomic import OutputError
    from . import terminal

    out, err, code = _Stream(sys.stdout, timed and not as_json), _Stream(sys.stderr, timed), 0
    with redirect_stdout(out), redirect_stderr(err):
        try:
            yield
        except typer.BadParameter:
            raise
        except typer.Exit as leaving:
            code = leaving.exit_code
        except UsageError as problem:
            terminal.complain(f"error: {problem}")
            code = Exit.USAGE
        except Refused as refusal:
            terminal.outcome(command, "refused", refusal.findings, as_json)
            if inputs and any(_CELL.fullmatch(one.place.cell) for one in refusal.findings if one.severity == "error"):
                named = " ".join(f'"{path}"' if " " in str(path) else str(path) for path in inputs[:_INPUTS_NAMED])
                line = f"nyrules check {command} {named}{' ...' * (len(inputs) > _INPUTS_NAMED)} --mark marked.xlsx"
                terminal.complain(f"To see each fault on its cell: {line}")
            code = Exit.REFUSED
        except OutputError as problem:
            terminal.outcome(command, "unwritten", [problem.finding], as_json)
            code = Exit.UNWRITTEN
        except Exception as problem:
            code = _unexpected(problem, command, as_json, verbose)
        out.flush()
        if out.code:
            terminal.complain("error: standard output could not be written. Check the disk that it goes to.")
        err.flush()
    if code := gravest((code, out.code, err.code)):
        raise typer.Exit(code)
