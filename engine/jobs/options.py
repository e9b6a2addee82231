"""Turns what was typed on the command line, in a jobs file or in Python into a request."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ..core.errors import UsageError
from ..running.command import Request
from ..tables.cells import Invalid, fold
from ..tables.kinds import Flag, Style

PATHS = ("map", "html", "statements")
"""Options of every command that are also settings. A workbook's own `settings` table cannot name files."""
READINGS = "readings"


def request_for(paths: Sequence[Path], settings: Mapping[str, str]) -> Request:
    """A request in which those of `settings` that belong to every command have their own places."""
    shared = {fold(name): text.strip() for name, text in settings.items() if fold(name) in (*PATHS, READINGS)}
    if blank := next((name for name, text in shared.items() if not text), None):
        raise UsageError(f"{blank}: The value is blank. Give one.")
    try:
        readings = bool(Flag().read(shared.get(READINGS, "no"), Style()))
    except Invalid as problem:
        raise UsageError(f"{READINGS}: {problem}") from None
    map_file, html, statements = (Path(shared[name]) if name in shared else None for name in PATHS)
    request = Request(paths, {name: text for name, text in settings.items() if fold(name) not in shared})
    return replace(request, map=map_file, html=html, statements=statements, readings=readings)


def shared_settings(**given: object) -> dict[str, str]:
    """The options of every command, as settings. One that is None or False was not given."""
    return {name: str(value) for name, value in given.items() if value}
