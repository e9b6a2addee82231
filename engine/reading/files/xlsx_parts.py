"""Finds the parts of an .xlsx file. Excel follows the links between them, so exporters name and place them freely."""

import posixpath
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError, fromstring
from zipfile import ZipFile

USUAL_WORKBOOK = "xl/workbook.xml"


class Link(NamedTuple):
    kind: str
    path: str


def _plain(path: str) -> str:
    return posixpath.normpath(unquote(path).replace("\\", "/").lower()).lstrip("/")


class Parts:
    """A part is known by its path in lower case."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive, self._names = archive, {_plain(name): name for name in archive.namelist()}

    def __contains__(self, path: str) -> bool:
        return path in self._names

    def read(self, path: str) -> bytes:
        return self._archive.read(self._names[path]).lstrip(b" \t\r\n")

    def tree(self, path: str) -> Element:
        return fromstring(self.read(path))

    def links(self, path: str) -> dict[str, Link]:
        """What a part refers to, by ID. The package's own links are those of ""."""
        folder, name = posixpath.split(path)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        found = {}
        for link in self.tree(listing) if listing in self else ():
            target = link.get("Target", "").replace("\\", "/")
            beside = _plain(posixpath.join(folder, target))
            kind = link.get("Type", "").rpartition("/")[2]
            found[link.get("Id", "")] = Link(kind, beside if beside in self else _plain(target))
        return found


def workbook_part(archive: ZipFile) -> str | None:
    """None if the zip is no workbook."""
    parts = Parts(archive)
    if USUAL_WORKBOOK in parts:
        return USUAL_WORKBOOK
    with suppress(ParseError):
        for link in parts.links("").values():
            if link.kind == "officeDocument" and link.path in parts and parts.tree(link.path).tag.endswith("workbook"):
                return link.path
    return None
