"""Decodes a text file, and hands it on as blocks of whole lines in UTF-8."""

import codecs
import re
from collections.abc import Iterator
from functools import partial
from typing import IO

from . import refusals
from .limits import MAX_CSV_LINE_BYTES

HEAD_BYTES = 1 << 16
BLOCK_BYTES = 1 << 23
_SHORT_BYTES = HEAD_BYTES // 2
_TAIL_BYTES = 1024

ASSUMED = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman"}
"""Tried in order when a file is not Unicode. Mac Roman is reached only by bytes that Windows-1252 lacks."""

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_ZERO_BYTES = {
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
}
_PADDING = b"\x1a\0"
"""DOS programs end a file with Ctrl-Z, and some exports fill their last block with zeros."""
_CONTROLS = bytes([*range(9), *range(14, 26), *range(28, 32)])
_MARKUP = re.compile(rb"\s*(?:<(?:[!?]|(?:html|head|body|meta|table|div|style|workbook)\b)|MIME-Version:)", re.I)


def encodings_of(head: bytes) -> list[str]:
    """The encodings to try, in order, for a file that starts with these bytes."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return [encoding]
    # Mostly Latin text has its zero bytes in fixed places in UTF-16 and UTF-32.
    sample = head[:1024].rstrip(b"\0")
    zeros = tuple(sample[place::4].count(0) * 8 > len(sample) for place in range(4))
    return [_ZERO_BYTES[zeros]] if zeros in _ZERO_BYTES else ["utf-8", *ASSUMED]


def line_blocks(name: str, stream: IO[bytes], encoding: str) -> Iterator[bytes]:
    """The file in blocks that end at a line end. The first and last, where titles and totals are, are small."""
    rest = b""
    for index, chunk in enumerate(_utf8_chunks(stream, encoding)):
        if index == 0:
            chunk = chunk.removeprefix(codecs.BOM_UTF8)
            _check_is_text(name, chunk)
        # A short file stays whole, so that all its rows vote on the separator and the usual width.
        if len(chunk) > _SHORT_BYTES and (cut := _last_line_end(chunk, len(chunk) - _TAIL_BYTES)):
            yield _undamaged(name, rest + memoryview(chunk)[:cut])
            rest = chunk[cut:]
        else:
            rest += chunk
        if len(rest) > MAX_CSV_LINE_BYTES:
            raise refusals.too_large(name, f"{MAX_CSV_LINE_BYTES:,} bytes in one line")
    if rest := rest.rstrip(_PADDING + b"\r\n"):
        yield _undamaged(name, rest + b"\n")


def split_block(block: bytes, size: int) -> Iterator[bytes]:
    """Pieces of whole lines, of about `size` bytes where the lines allow it."""
    start = 0
    while start < len(block):
        end = _last_line_end(block, start + size, start) or len(block)
        yield block[start:end]
        start = end


def _last_line_end(data: bytes, before: int, start: int = 0) -> int:
    """The position after the last line end, or 0. A final CR does not count, as it may be half of a CRLF."""
    before = min(before, len(data))
    return data.rfind(b"\n", start, before) + 1 or data.rfind(b"\r", start, max(before - 1, 0)) + 1


def _utf8_chunks(stream: IO[bytes], encoding: str) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)()
    head = stream.read(HEAD_BYTES)
    yield head if encoding == "utf-8" else decoder.decode(head).encode()
    for chunk in iter(partial(stream.read, BLOCK_BYTES), b""):
        yield chunk if encoding == "utf-8" else decoder.decode(chunk).encode()
    if decoder.getstate()[0].strip(_PADDING):
        decoder.decode(b"", final=True)


def _check_is_text(name: str, head: bytes) -> None:
    if _MARKUP.match(head):
        raise refusals.unsupported(name, "a web page (HTML) or an XML document")
    sample = head.rstrip(_PADDING + b"\r\n")
    if (len(sample) - len(sample.translate(None, _CONTROLS))) * 50 > len(sample):
        raise refusals.unsupported(name, "a binary file of some other kind")


def _undamaged(name: str, block: bytes) -> bytes:
    if b"\0" in block:
        raise refusals.corrupt(name)
    return block
