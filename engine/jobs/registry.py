"""Loads the calculating commands, each only when it is asked for, so that `--help` is instant."""

import sys
from dataclasses import replace
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from ..running.summaries import SUMMARIES as SUMMARIES

if TYPE_CHECKING:
    from ..running.command import Command
    from ..tables.rows import Row


def _module(name: str) -> ModuleType:
    return import_module(f"..commands.{name}", __package__)


def tables(name: str) -> tuple[type["Row"], ...]:
    """A command's input tables, without loading its rules."""
    declared: tuple[type[Row], ...] = _module(f"{name}.tables").TABLES
    return declared


def settings(name: str) -> type["Row"]:
    declared: type[Row] = _module(f"{name}.tables").Settings
    return declared


def modules(name: str) -> list[ModuleType]:
    """Every module of a command."""
    from pkgutil import walk_packages

    package = _module(name)
    return [import_module(one.name) for one in walk_packages(package.__path__, f"{package.__name__}.")]


@cache
def load(name: str) -> "Command":
    command: Command = _module(f"{name}.pipeline").COMMAND
    return replace(command, others=sys.modules[__name__])
