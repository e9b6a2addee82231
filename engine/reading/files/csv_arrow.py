"""Parses a large, regular block of CSV lines with Arrow, straight into distinct cells and codes.

Only calls that import neither pandas nor `pyarrow.compute` are used: either costs more than the parsing.
"""

import csv
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import csv as arrow_csv

from ...tables.grid import Codes

Coded = tuple[list[str], Codes]

_STEP_BYTES = 1 << 20
"""Arrow works through a block in steps of this size."""
_MOST_THREADS = 4


def parse_ahead(blocks: Iterable[bytes], separator: str, width: int) -> Iterator[tuple[bytes, list[Coded] | None]]:
    """Each block with its `parse_columns`. The next few are parsed meanwhile, one on each processor."""
    threads = min(pa.cpu_count(), _MOST_THREADS)
    waiting: deque[tuple[bytes, Future[list[Coded] | None]]] = deque()

    def earliest() -> tuple[bytes, list[Coded] | None]:
        block, parsed = waiting.popleft()
        return block, parsed.result()

    with ThreadPoolExecutor(threads) as pool:
        for block in blocks:
            waiting.append((block, pool.submit(parse_columns, block, separator, width)))
            if len(waiting) > threads:
                yield earliest()
        while waiting:
            yield earliest()


def release_memory() -> None:
    """What the parsing threads have freed would otherwise stay with them, and be of no use to the rest of the run."""
    for memory in (pa.default_memory_pool(), pa.system_memory_pool()):
        memory.release_unused()


def parse_columns(block: bytes, separator: str, width: int) -> list[Coded] | None:
    """The block's columns; None if a row has another width, or the standard library might read it differently."""
    names = [str(index) for index in range(width)]
    quoted = b'"' in block
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(block),
            arrow_csv.ReadOptions(column_names=names, block_size=_STEP_BYTES, use_threads=False),
            arrow_csv.ParseOptions(delimiter=separator, ignore_empty_lines=False, newlines_in_values=quoted),
            # Only the distinct cells are checked for UTF-8, as they are decoded.
            arrow_csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.dictionary(pa.int32(), pa.string())), check_utf8=False
            ),
        )
    except pa.ArrowInvalid:
        return None
    columns = [_coded(column.chunks) for column in table.unify_dictionaries().columns]
    if quoted and any(_doubtful(text) for texts, _ in columns for text in texts):
        return None
    return columns


def _coded(chunks: list[Any]) -> Coded:
    codes = [np.frombuffer(chunk.indices.buffers()[1], np.int32, len(chunk), 4 * chunk.offset) for chunk in chunks]
    return chunks[0].dictionary.to_pylist(), np.concatenate(codes)


def _doubtful(text: str) -> bool:
    """A line end may come from an unclosed quote, and Arrow does not see a quote that follows a space."""
    spaced_quote = text.startswith(" ") and text.lstrip(" ").startswith('"')
    return spaced_quote or "\n" in text or "\r" in text or len(text) > csv.field_size_limit()
