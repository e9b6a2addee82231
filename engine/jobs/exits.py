"""Exit codes."""

from collections.abc import Iterable
from enum import IntEnum


class Exit(IntEnum):
    DONE = 0
    BUG = 1
    USAGE = 2
    REFUSED = 3
    UNWRITTEN = 4
    WARNINGS = 5
    DIFFERENT = 6


def gravest(codes: Iterable[int]) -> int:
    """The lower a code other than 0, the graver it is."""
    return min(filter(None, codes), default=0)
