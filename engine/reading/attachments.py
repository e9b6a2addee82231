"""Inputs that are not tables, such as a network case. A command names their suffixes and reads them itself."""

from collections.abc import Collection, Sequence
from pathlib import Path

from ..core.findings import Findings
from ..running.attachment import Attachment
from .files import refusals


def is_attachment(path: Path, suffixes: Collection[str]) -> bool:
    return path.suffix.lower() in suffixes and not path.is_dir()


def read_attachments(paths: Sequence[Path], suffixes: Collection[str], findings: Findings) -> list[Attachment]:
    found = []
    for path in dict.fromkeys(path for path in paths if is_attachment(path, suffixes)):
        try:
            found.append(Attachment(path.name, path.read_bytes()))
        except OSError as error:
            findings.extend(refusals.inaccessible(str(path), error).findings)
    return found
