"""Reads a CSV file block by block, so that memory follows the number of cells and not the size of the text."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ...core.findings import Findings, Place
from ...core.names import listed
from ...tables.grid import Grid
from . import codes, refusals
from .csv_blocks import Parser
from .csv_later import Later
from .hashed import HashedStream, Stream
from .text import ASSUMED, PATCHED, encodings_of, line_blocks, stray_lines


def read_csv(name: str, stream: Stream, findings: Findings) -> Grid:
    for encoding, assumption in _encodings(stream):
        try:
            grid = _parse(name, stream, encoding).finish().grid()
        except UnicodeDecodeError:
            continue
        if assumption:
            findings.add(codes.ENCODING_ASSUMED.at(Place(name), f"{assumption} If names look wrong, save as UTF-8."))
        return grid
    raise refusals.corrupt(name)


def read_long_csv(name: str, stream: Stream, findings: Findings, later: Later | None) -> tuple[Grid, str]:
    """With its SHA-256."""
    if later and encodings_of(stream.read(1024))[0] == "utf-8":
        with suppress(UnicodeDecodeError):
            parser = _parse(name, stream, "utf-8", later)
            if not parser.unfinished and (sequel := later.wait()):
                parser.columns.extend(sequel[0])
                return parser.columns.grid(), sequel[1]
    return read_csv(name, hashed := HashedStream(stream), findings), hashed.sha256()


def _parse(name: str, stream: Stream, encoding: str, later: Later | None = None) -> Parser:
    """The file, as far as its `later` part."""
    stream.seek(0)
    blocks = line_blocks(name, stream, encoding)
    parser = Parser(name, next(blocks, b""), later.size if later else 0)
    parser.add(islice(blocks, later.skipped) if later else blocks)
    return parser


def _encodings(stream: Stream) -> Iterator[tuple[str, str]]:
    """The encodings to try in turn, each with what it assumes."""
    stream.seek(0)
    first, *others = encodings_of(stream.read(1024))
    yield first, ""
    stream.seek(0)
    if first == "utf-8" and (lines := stray_lines(stream)):
        where = f"line{'s' * (len(lines) > 1)} {listed([str(line) for line in lines])}"
        yield PATCHED, f"The file is UTF-8 but for stray bytes, as in {where}. Those were read as Windows-1252."
    for encoding in others:
        yield encoding, f"The file is not UTF-8, so {ASSUMED[encoding]} was assumed."
