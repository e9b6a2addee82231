"""Takes a long file's SHA-256 as a parser reads it, with no pass of its own."""

import hashlib
from typing import Protocol

_CHUNK_BYTES = 1 << 21


class Stream(Protocol):
    def read(self, size: int, /) -> bytes: ...

    def seek(self, position: int, /) -> object: ...


class HashedStream:
    """It starts afresh whenever it is rewound, as it is for each encoding that is tried."""

    def __init__(self, stream: Stream) -> None:
        self._stream, self._digest = stream, hashlib.sha256()

    def read(self, size: int, /) -> bytes:
        chunk = self._stream.read(size)
        self._digest.update(chunk)
        return chunk

    def seek(self, position: int, /) -> None:
        assert position == 0
        self._stream.seek(0)
        self._digest = hashlib.sha256()

    def sha256(self) -> str:
        while self.read(_CHUNK_BYTES):
            pass
        return self._digest.hexdigest()
