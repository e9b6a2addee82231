"""The calculating commands. Importing this loads none of them, so that `--help` is instant."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .sheets.command import Command
    from .sheets.tables import Row

SUMMARIES = {
    "allocate": "Share a Class Year's deliverability upgrade costs and TCCs.",
    "sanctions": "Work out sanctions and deficiency charges.",
    "accredit": "Work out what each resource may sell.",
    "requirements": "Work out what each load-serving entity must buy.",
    "ledger": "Replay an upgrade's funding, Headroom and TCCs.",
    "tcc": "Value congestion, Fixed Price and Incremental TCCs.",
    "auction": "Clear the spot auction on its demand curves.",
    "mitigation": "Apply offer caps, Offer Floors and withholding penalties.",
    "deliverability": "Screen a Class Year's deliverability, and choose upgrades.",
    "adequacy": "Estimate LOLE, locational requirements and CAFs.",
}


def tables(name: str) -> tuple[type["Row"], ...]:
    """A command's input tables, without loading its rules."""
    declared: tuple[type[Row], ...] = import_module(f"{__package__}.{name}.tables").TABLES
    return declared


def settings(name: str) -> type["Row"]:
    declared: type[Row] = import_module(f"{__package__}.{name}.tables").Settings
    return declared


def load(name: str) -> "Command":
    command: Command = import_module(f"{__package__}.{name}.pipeline").COMMAND
    return command
