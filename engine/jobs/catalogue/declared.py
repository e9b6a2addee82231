"""Finds the readings and finding codes that modules declare, each beside the rule or check that uses it."""

import re
from collections.abc import Iterable
from inspect import getsource
from types import ModuleType
from typing import TypeVar

from ...core.figure import Reading
from ...core.findings import Code

T = TypeVar("T", Code, Reading)


def declared(modules: Iterable[ModuleType], kind: type[T]) -> list[T]:
    """In order of name, and without those that the modules only import."""
    names = ((one, name) for one in modules for name in re.findall(r"^(\w+) = ", getsource(one), re.MULTILINE))
    found = (getattr(module, name, None) for module, name in names)
    return sorted({value for value in found if isinstance(value, kind)}, key=lambda value: value.name)
