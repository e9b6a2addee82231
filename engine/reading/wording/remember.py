"""A cache for functions of a table's declaration, which keeps their types. Mypy doubts that a class can be hashed."""

from collections.abc import Callable
from functools import lru_cache
from typing import ParamSpec, TypeVar, cast

P = ParamSpec("P")
T = TypeVar("T")


def remembered(function: Callable[P, T]) -> Callable[P, T]:
    return cast(Callable[P, T], lru_cache(maxsize=1 << 17)(function))
