"""An input that is not a table, such as a network case. The command reads it itself."""

from dataclasses import dataclass
from hashlib import sha256

from ..tables.grid import Source


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes

    @property
    def source(self) -> Source:
        return Source(self.name, sha256(self.content).hexdigest(), [])
