"""A workbook's zip file, made from pieces that are compressed on another core while the next ones are written.

`zipfile` can only take a part whole and in order, and the top of a sheet is known last.
"""

import struct
import zlib
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ..core.second_core import in_thread
from . import limits

_LEVEL, _MEMORY_LEVEL = 2, 7
"""Much faster than zlib's usual 6 and 8, for a somewhat larger file."""
_WORTH_A_THREAD = 100_000
_LAST_BLOCK = b"\x03\x00"
_ALL_BITS = 0xFFFF_FFFF
_VERSION, _DEFLATED, _NEW_YEAR_1980 = 20, 8, 33


class Piece(NamedTuple):
    """A stretch of a part. It ends on a whole byte, so that the next can follow it."""

    deflated: bytes
    size: int
    crc: int


def piece(content: bytes) -> Piece:
    deflate = zlib.compressobj(_LEVEL, wbits=-zlib.MAX_WBITS, memLevel=_MEMORY_LEVEL)
    return Piece(deflate.compress(content) + deflate.flush(zlib.Z_SYNC_FLUSH), len(content), zlib.crc32(content))


def ready(done: Piece) -> Callable[[], Piece]:
    return lambda: done


def started(content: bytes) -> Callable[[], Piece]:
    """What waits for the piece. Its bytes are the same wherever it was made."""
    return in_thread(partial(piece, content)) if len(content) > _WORTH_A_THREAD else ready(piece(content))


def _crc(pieces: Sequence[Piece]) -> int:
    """A CRC is linear: that of two pieces is the first's, carried on over as many zeros, plus the second's."""
    crc = pieces[0].crc
    for one in pieces[1:]:
        crc = zlib.crc32(bytes(one.size), crc ^ _ALL_BITS) ^ _ALL_BITS ^ one.crc
    return crc


def archive(parts: Mapping[str, Sequence[Piece]]) -> bytes:
    """The records are those of section 4.3 of the zip format's APPNOTE."""
    body: list[bytes] = []
    directory, offset = b"", 0
    for name, pieces in parts.items():
        deflated = [*(one.deflated for one in pieces), _LAST_BLOCK]
        packed, size, spelled = sum(map(len, deflated)), sum(one.size for one in pieces), name.encode()
        if max(size, offset + packed) >= limits.PART_BYTES:
            raise limits.too_large(f"The workbook would have a part of {size:,} bytes")
        facts = _VERSION, 0, _DEFLATED, 0, _NEW_YEAR_1980, _crc(pieces), packed, size, len(spelled), 0
        header = struct.pack("<4s5H3L2H", b"PK\3\4", *facts) + spelled
        directory += struct.pack("<4s6H3L5H2L", b"PK\1\2", _VERSION, *facts, 0, 0, 0, 0, offset) + spelled
        body += header, *deflated
        offset += len(header) + packed
    end = struct.pack("<4s4H2LH", b"PK\5\6", 0, 0, len(parts), len(parts), len(directory), offset, 0)
    return b"".join([*body, directory, end])
