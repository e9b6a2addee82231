"""Parses a large, regular block of CSV lines with Arrow, straight into distinct cells and codes.

Only calls that import neither pandas nor `pyarrow.compute` are used: either costs more than the parsing.
"""

import csv
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import csv as arrow_csv

from ...tables.grid import Codes

Coded = tuple[list[str], Codes]

_TASK_BYTES = 1 << 19
"""Arrow shares a block among its threads in pieces of this size."""


def parse_columns(block: bytes, separator: str, width: int) -> list[Coded] | None:
    """The block's columns; None if a row has another width, or the standard library might read it differently."""
    names = [str(index) for index in range(width)]
    quoted = b'"' in block
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(block),
            arrow_csv.ReadOptions(column_names=names, block_size=_TASK_BYTES),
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
