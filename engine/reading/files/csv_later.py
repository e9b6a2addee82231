"""Parses the later part of a long CSV file, and hashes the whole, on another core.

This is only a short cut. If there is anything to refuse in that part, or the file changes, it is all read in turn.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...core.findings import Refused
from ...core.second_core import SecondCore, has_second_core
from . import text
from .csv_blocks import Parser
from .csv_columns import CsvColumns
from .hashed import HashedStream

_EARLIER_SHARE = 0.65
"""More than half, for the time that hashing takes."""
Sequel = tuple[CsvColumns, str]
"""The later part's rows, and the file's SHA-256."""


class Later(NamedTuple):
    size: int
    """Of the whole file, in bytes."""
    skipped: int
    """How many blocks lie between the file's head and this part."""
    wait: Callable[[], Sequel | None]


@contextmanager
def later_part(path: Path, head_start: int = 0) -> Iterator[Later | None]:
    """`head_start` is how many bytes could be parsed before we start on the earlier part."""
    stamp = _stamp(path)
    if not (stamp and has_second_core()):
        yield None
        return
    skipped = max(int((stamp[0] * _EARLIER_SHARE - head_start / 2) / text.BLOCK_BYTES), 0)
    with SecondCore() as second:
        parsed = second.plan(lambda: _parse(path, stamp[0], skipped))
        second.start(in_numpy=True)
        yield Later(stamp[0], skipped, lambda: sequel if (sequel := parsed()) and _stamp(path) == stamp else None)


def _stamp(path: Path) -> tuple[int, ...]:
    with suppress(OSError):
        status = path.stat()
        return status.st_size, status.st_ino, status.st_mtime_ns, status.st_ctime_ns
    return ()


def _parse(path: Path, size: int, skipped: int) -> Sequel | None:
    with suppress(OSError, UnicodeDecodeError, Refused), path.open("rb") as stream:
        blocks = text.line_blocks(path.name, hashed := HashedStream(stream), "utf-8")
        parser = Parser(path.name, next(blocks, b""), size)
        if parser.columns.usual_width and not parser.unfinished:
            parser.columns = parser.columns.sequel()
            parser.add(islice(blocks, skipped, None))
            return parser.finish().trimmed(), hashed.sha256()
    return None
