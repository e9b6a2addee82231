"""Decodes a text file, and hands it on as blocks of whole lines in UTF-8."""

import codecs
import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice

from . import refusals
from .hashed import Stream
from .limits import MAX_CSV_LINE_BYTES

HEAD_BYTES = 1 << 16
BLOCK_BYTES = 1 << 21
_SHORT_BYTES = HEAD_BYTES // 2
_TAIL_BYTES = 1024
_STRAYS_NAMED = 5

PATCHED = "utf-8-patched"
"""UTF-8 in which any stray byte is taken as Windows-1252, as when a line was pasted in from another file."""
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
_STRAY = re.compile("[\udc80-\udcff]")
_WELL_FORMED = re.compile("[^\0-\x7f\udc80-\udcff]")
_USUAL = re.compile("[\xa0-\u017f\u2000-\u20ac\ufeff]")
"""Accented letters and punctuation. Bytes of another encoding hardly ever spell these in UTF-8 by chance."""


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(PATCHED, _as_windows)


def stray_lines(stream: Stream) -> list[int]:
    """In a file that is UTF-8 but for some stray bytes, the first lines that have one; else nothing."""
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    lines: list[int] = []
    line, lead, usual = 1, 0, False
    for chunk in chain(iter(partial(stream.read, BLOCK_BYTES), b""), [b""]):
        text = decoder.decode(chunk, final=not chunk)
        end = "\n" if "\n" in text else "\r"
        if not text.isascii():
            firsts = islice(_STRAY.finditer(text), _STRAYS_NAMED)
            lines += [line + text.count(end, 0, stray.start()) for stray in firsts]
            lead += len(_WELL_FORMED.findall(text)) - len(_STRAY.findall(text))
            usual = usual or bool(_USUAL.search(text))
        line += text.count(end)
    return list(dict.fromkeys(lines))[:_STRAYS_NAMED] if usual or lead > 0 else []


def decoded(data: bytes) -> str:
    """A whole text, or its start, in the likeliest encoding."""
    encoding = encodings_of(data)[0]
    return data.decode(encoding, PATCHED if encoding == "utf-8" else "replace").removeprefix("\ufeff")


def encodings_of(head: bytes) -> list[str]:
    """The encodings to try, in order, for a file that starts with these bytes."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return [encoding]
    # Mostly Latin text has its zero bytes in fixed places in UTF-16 and UTF-32.
    sample = head[:1024].rstrip(b"\0")
    zeros = tuple(sample[place::4].count(0) * 8 > len(sample) for place in range(4))
    return [_ZERO_BYTES[zeros]] if zeros in _ZERO_BYTES else ["utf-8", *ASSUMED]


def line_blocks(name: str, stream: Stream, encoding: str) -> Iterator[bytes]:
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


def _utf8_chunks(stream: Stream, encoding: str) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding.removesuffix("-patched"))(
        PATCHED if encoding == PATCHED else "strict"
    )
    head = stream.read(HEAD_BYTES)
    yield head if encoding == "utf-8" else decoder.decode(head).encode()
    for chunk in iter(partial(stream.read, BLOCK_BYTES), b""):
        yield chunk if encoding == "utf-8" else decoder.decode(chunk).encode()
    if decoder.getstate()[0].strip(_PADDING):
        yield decoder.decode(b"", final=True).encode()


def _check_is_text(name: str, head: bytes) -> None:
    sample = head.rstrip(_PADDING + b"\r\n")
    if (len(sample) - len(sample.translate(None, _CONTROLS)) - 1) * 50 > len(sample):
        raise refusals.unsupported(name, "a binary file of some other kind")


def _undamaged(name: str, block: bytes) -> bytes:
    if b"\0" in block:
        at = block.index(b"\0")
        before = block[max(at - 30, block.rfind(b"\n", 0, at) + 1) : at].decode(errors="replace")
        raise refusals.corrupt(name, "It has a zero byte" + (f" after '{before}'." if before else " between rows."))
    return block
