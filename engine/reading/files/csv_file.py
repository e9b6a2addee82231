"""Reads a CSV file block by block, so that memory follows the number of cells and not the size of the text."""

from collections.abc import Iterator

from ...core.findings import Findings, Place, Refused
from ...core.names import listed
from ...tables.grid import Grid
from . import codes, refusals
from .csv_columns import CsvColumns
from .csv_records import UnclosedQuote, parse_records
from .hashed import Stream
from .separators import take_separator
from .text import ASSUMED, BLOCK_BYTES, HEAD_BYTES, PATCHED, encodings_of, line_blocks, split_block, stray_lines

ARROW_FROM_BYTES = 1 << 20
"""Below this, importing Arrow takes longer than the standard library does to parse."""
_PIECE_BYTES = 2 * HEAD_BYTES


def read_csv(name: str, stream: Stream, size: int, findings: Findings) -> Grid:
    for encoding, assumption in _encodings(stream):
        stream.seek(0)
        try:
            grid = _parse(name, line_blocks(name, stream, encoding), large=size >= ARROW_FROM_BYTES)
        except UnicodeDecodeError:
            continue
        if size > BLOCK_BYTES:
            from .csv_arrow import release_memory

            release_memory()
        if assumption:
            findings.add(codes.ENCODING_ASSUMED.at(Place(name), f"{assumption} If names look wrong, save as UTF-8."))
        return grid
    raise refusals.corrupt(name)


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


def _parse(name: str, blocks: Iterator[bytes], large: bool) -> Grid:
    separator, head = take_separator(next(blocks, b""))
    columns = CsvColumns(name, separator)
    unfinished = _add_in_pieces(columns, b"", head, large)
    if large and columns.usual_width:
        from .csv_arrow import parse_ahead

        for block, parsed in parse_ahead(blocks, separator, columns.usual_width):
            if parsed and not unfinished:
                columns.add_coded(parsed)
            else:
                unfinished = _add_in_pieces(columns, unfinished, block, large)
    else:
        for block in blocks:
            unfinished = _add_in_pieces(columns, unfinished, block, large)
    if unfinished:
        raise _unclosed(name, columns.height)
    return columns.finish()


def _add_in_pieces(columns: CsvColumns, unfinished: bytes, block: bytes, large: bool) -> bytes:
    """An odd row costs only its own piece the fast path. Returns the lines of a last row that runs on."""
    for piece in split_block(block, _PIECE_BYTES):
        if unfinished or not (large and _add_fast(columns, piece)):
            unfinished = _add_slowly(columns, unfinished + piece)
    return unfinished


def _add_fast(columns: CsvColumns, block: bytes) -> bool:
    if not columns.usual_width:
        return False
    from .csv_arrow import parse_columns

    parsed = parse_columns(block, columns.separator, columns.usual_width)
    if parsed:
        columns.add_coded(parsed)
    return bool(parsed)


def _add_slowly(columns: CsvColumns, block: bytes) -> bytes:
    """Add the block's whole rows, and return what is left of it."""
    try:
        rows, unfinished = parse_records(block, columns.separator)
    except UnclosedQuote as error:
        if b'"' not in block:
            raise refusals.unsupported(columns.name, "text that is not divided into cells") from error
        raise _unclosed(columns.name, columns.height + error.row) from error
    columns.add_rows(rows)
    return unfinished


def _unclosed(name: str, row: int) -> Refused:
    message = f'A quotation mark (") in row {row + 1} is never closed. Close or remove it, or export the file again.'
    return Refused(codes.UNCLOSED_QUOTE.at(Place(name, cell=f"A{row + 1}"), message))
