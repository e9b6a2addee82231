"""An input that is not a table, such as a network case. The command reads it itself."""

from hashlib import sha256

from ..core.frozen import frozen
from ..tables.grid import Source


@frozen
class Attachment:
    name: str
    content: bytes

    @property
    def source(self) -> Source:
        return Source(self.name, sha256(self.content).hexdigest(), [])
