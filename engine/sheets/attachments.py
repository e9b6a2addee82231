"""Inputs that are not tables, such as a network case. A command names their suffixes and reads them itself."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from ..core.findings import Findings
from .files import refusals
from .files.grid import Source


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes

    @property
    def source(self) -> Source:
        return Source(self.name, sha256(self.content).hexdigest(), [])


def table_files(paths: Sequence[Path], suffixes: Collection[str]) -> list[Path]:
    return [path for path in paths if path.suffix.lower() not in suffixes or path.is_dir()]


def read_attachments(paths: Sequence[Path], suffixes: Collection[str], findings: Findings) -> list[Attachment]:
    found, tables = [], table_files(paths, suffixes)
    for path in (path for path in dict.fromkeys(paths) if path not in tables):
        try:
            found.append(Attachment(path.name, path.read_bytes()))
        except OSError as error:
            findings.extend(refusals.inaccessible(str(path), error).findings)
    return found
