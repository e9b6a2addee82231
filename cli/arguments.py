"""Windows' shells leave patterns such as `*.csv` for the program to expand."""

import glob
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

_MARKS = "*?"


def expanded(arguments: Sequence[str]) -> Iterator[str]:
    """The arguments with `~`, `%NAME%` and patterns expanded. Brackets are legal in a Windows file name, so they only
    ever stand for themselves: Typer's own expansion would calculate `plan1.xlsx` when given `plan[1].xlsx`."""
    for typed in arguments:
        text = typed if os.path.lexists(typed) else os.path.expandvars(typed)
        text = str(Path.home()) + text[1:] if text[:2] in ("~/", "~\\") else text
        pattern = text.replace("[", "[[]")
        is_pattern = any(mark in text for mark in _MARKS) and not text.startswith("-")
        yield from (sorted(glob.glob(pattern, recursive=True)) if is_pattern else []) or [text]  # noqa: PTH207
