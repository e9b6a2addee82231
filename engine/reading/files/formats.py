"""Tells a file's format by its content, since exports often carry the wrong suffix."""

import re
from typing import IO, Literal
from zipfile import ZipFile

from . import refusals
from .limits import MAX_WORKBOOK_BYTES
from .text import decoded
from .xlsx_parts import workbook_part

Format = Literal["text", "zip", "xlsx", "xls", "ods", "markup", "parquet"]

_ZIP = (b"PK\x03\x04", b"PK\x05\x06", b"PK\x07\x08")
_OLE = b"\xd0\xcf\x11\xe0"
_BARE_XLS = re.compile(rb"\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00")
_MARKUP = re.compile(r"\s*<(?:[!?]|(?:html|head|body|meta|table|div|style|(?:\w+:)?workbook)\b)", re.I)
_FOREIGN = {
    b"MIME-Version:": "a web page archive",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "a word processor's document",
    b"\x1f\x8b": "a gzip archive",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"Rar!\x1a": "a RAR archive",
}


def format_of(name: str, stream: IO[bytes]) -> Format:
    """Anything unknown counts as text, which is checked as it is decoded."""
    head = stream.read(1024)
    if head.startswith(_ZIP):
        with ZipFile(stream) as archive:
            return _zipped_format(name, archive)
    if head.startswith(_OLE) or _BARE_XLS.match(head):
        return "xls"
    if head.startswith((b"PAR1\x15", b"PAR1\x19")):
        return "parquet"
    for signature, what in _FOREIGN.items():
        if head.startswith(signature):
            raise refusals.unsupported(name, what)
    return "markup" if _MARKUP.match(decoded(head)) else "text"


def _zipped_format(name: str, archive: ZipFile) -> Format:
    parts = {part.lower().replace("\\", "/") for part in archive.namelist()}
    if "xl/workbook.bin" in parts:
        raise refusals.unsupported(name, "a binary workbook (.xlsb)")
    if workbook_part(archive):
        _check_workbook(name, archive)
        return "xlsx"
    if {"mimetype", "meta-inf/manifest.xml"} <= parts:
        _check_workbook(name, archive)
        if b"spreadsheet" not in archive.read("mimetype"):
            raise refusals.unsupported(name, "a document other than a spreadsheet")
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise refusals.encrypted(name)
        return "ods"
    if any(part.startswith("xl/worksheets/") for part in parts):
        raise refusals.corrupt(name)
    if "[content_types].xml" in parts:
        raise refusals.unsupported(name, "a document other than a spreadsheet")
    return "zip"


def _check_workbook(name: str, archive: ZipFile) -> None:
    refusals.check_bytes(name, sum(part.file_size for part in archive.infolist()), MAX_WORKBOOK_BYTES)
    if any(part.flag_bits & 1 for part in archive.infolist()):
        raise refusals.encrypted(name)
