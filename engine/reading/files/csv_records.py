"""Parses a block of CSV lines with the standard library, which copes with every shape of file."""

import csv
import re
from io import StringIO


class UnclosedQuote(Exception):
    def __init__(self, row: int) -> None:
        super().__init__(row)
        self.row = row
        """Counted from 0 within the block."""


def parse_records(block: bytes, separator: str) -> tuple[list[list[str]], bytes]:
    """The block's rows, and the lines of a last row whose quoted cell runs on past the block."""
    # The extra line comes back as an empty row unless an open quote swallows it.
    lines = [*StringIO(block.decode(), newline=""), "\n"]
    try:
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error:
        rows = []
    if len(rows) == len(lines):
        return rows[:-1], b""
    return _parse_multiline(lines, separator)


def _parse_multiline(lines: list[str], separator: str) -> tuple[list[list[str]], bytes]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    start = 0
    try:
        for row in reader:
            if reader.line_num == len(lines):
                break
            if reader.line_num > start + 1:
                _check_quotes(lines[start : reader.line_num], separator)
            rows.append(row)
            start = reader.line_num
    except csv.Error as error:
        raise UnclosedQuote(len(rows)) from error
    return rows, "".join(lines[start:-1]).encode()


def _check_quotes(lines: list[str], separator: str) -> None:
    """Raise if a stray quote was closed only by the opening quote of a later row, swallowing the rows between."""
    tight = (re.sub(r'" +', '"', line) for line in lines)
    list(csv.reader(tight, delimiter=separator, skipinitialspace=True, strict=True))
