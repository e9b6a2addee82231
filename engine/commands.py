"""The calculating commands. Importing this loads none of them, so that `--help` is instant."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .sheets.command import Command

SUMMARIES = {
    "allocate": "Share a Class Year's deliverability upgrade costs and TCCs.",
    "sanctions": "Work out sanctions and deficiency charges.",
}


def load(name: str) -> "Command":
    command: Command = import_module(f"{__package__}.{name}.pipeline").COMMAND
    return command
