"""Opens the inputs of a run: workbooks, CSV and Parquet files, and folders or zips of such files."""

import hashlib
import stat
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from dataclasses import replace
from functools import partial
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import IO
from zipfile import ZipFile, ZipInfo

from ...core.findings import Findings, Refused
from ...tables.grid import Source
from . import listing, refusals
from .csv_file import read_csv, read_long_csv
from .csv_later import Later, later_part
from .daily import DailyFiles
from .formats import Format, format_of
from .limits import MAX_CSV_BYTES, MAX_CSV_ROWS, MAX_WORKBOOK_BYTES
from .workbook import read_workbook

Opener = Callable[[], IO[bytes]]

_STREAM_FROM_BYTES = 1 << 22
_WHILE_IMPORTING_BYTES = 34 << 20
"""About so much is parsed in the time that the program takes to import its modules."""
_started_early: dict[Path, Later | None] = {}


@contextmanager
def opened_early(paths: Sequence[Path]) -> Iterator[None]:
    """Start on the first long CSV file on another core, for a program that has its modules still to import."""
    with ExitStack() as stack:
        stack.callback(_started_early.clear)
        with suppress(OSError, StopIteration):  # `open_inputs` will say what is wrong.
            path = next(p for p in paths if p.suffix.lower() == ".csv" and p.stat().st_size >= _STREAM_FROM_BYTES)
            _started_early[path] = stack.enter_context(later_part(path, _WHILE_IMPORTING_BYTES))
        yield


def open_inputs(paths: Sequence[Path], findings: Findings, daily: DailyFiles | None = None) -> list[Source]:
    """Every file that can be read. Each one that cannot adds an error to `findings`."""
    files = listing.list_files(paths, findings)
    sources: list[Source] = []
    for file, name in zip(files, listing.short_names([file.path for file in files]), strict=True):
        with _reporting(name, findings):
            sources += _open_file(name, file, findings, daily)
    if daily:
        daily.end_run()
    return sources


def files_of(paths: Sequence[Path]) -> list[Path]:
    """The files on disk that these inputs stand for."""
    return [file.path for file in listing.list_files(paths, Findings())]


@contextmanager
def _reporting(name: str, findings: Findings) -> Iterator[None]:
    try:
        with refusals.refusing_damage(name):
            yield
    except Refused as refusal:
        findings.extend(refusal.findings)


def _open_file(name: str, file: listing.Listed, findings: Findings, daily: DailyFiles | None) -> list[Source]:
    try:
        status = file.path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise refusals.unsupported(name, "a pipe or a device")
        stream = file.path.open("rb")
    except OSError as error:
        raise refusals.inaccessible(name, error) from error
    with stream:
        kind = format_of(name, stream)
        if kind == "zip":
            with ZipFile(stream) as archive:
                return _open_zip(name, archive, findings, daily)
    source = _read(name, kind, lambda: file.path.open("rb"), status.st_size, findings, daily, file.path)
    source.named = file.named
    return [source]


def _open_zip(name: str, archive: ZipFile, findings: Findings, daily: DailyFiles | None) -> list[Source]:
    members = _table_members(name, archive, findings)
    if any(member.flag_bits & 1 for _, member in members):
        raise refusals.encrypted(name)
    refusals.check_bytes(name, sum(member.file_size for _, member in members), MAX_CSV_BYTES)
    sources: list[Source] = []
    rows = 0
    for inner_name, member in members:
        with _reporting(inner_name, findings):
            sources.append(_open_member(inner_name, archive, member, findings, daily))
            rows += sum(grid.height for grid in sources[-1].grids)
        if rows + (daily.rows if daily else 0) > MAX_CSV_ROWS:
            raise refusals.too_large(name, f"{MAX_CSV_ROWS:,} rows")
    return sources


def _table_members(name: str, archive: ZipFile, findings: Findings) -> list[tuple[str, ZipInfo]]:
    members = []
    for member in sorted(archive.infolist(), key=lambda member: member.filename):
        path = PurePosixPath(member.filename.replace("\\", "/"))
        if member.is_dir():
            continue
        if listing.is_table_file(path):
            members.append((f"{name}/{path}", member))
        elif listing.is_skipped(path):
            findings.add(listing.skipped(f"{name}/{path}"))
    if not members:
        raise listing.no_table_file(name, "zip")
    return members


def _open_member(name: str, archive: ZipFile, member: ZipInfo, findings: Findings, daily: DailyFiles | None) -> Source:
    opener = partial(archive.open, member)
    try:
        with opener() as stream:
            kind = format_of(name, stream)
    except NotImplementedError as error:
        raise refusals.unsupported(name, "a file zipped by an unusual method") from error
    if kind == "zip":
        raise refusals.unsupported(name, "a zip inside a zip")
    source = _read(name, kind, opener, member.file_size, findings, daily)
    source.named = False
    return source


def _read(
    name: str,
    kind: Format,
    opener: Opener,
    size: int,
    findings: Findings,
    daily: DailyFiles | None,
    path: Path | None = None,
) -> Source:
    refusals.check_bytes(name, size, MAX_CSV_BYTES if kind in ("text", "parquet") else MAX_WORKBOOK_BYTES)
    with opener() as stream:
        if kind == "text" and size >= _STREAM_FROM_BYTES:
            if daily:
                daily.end_run()
            early = _started_early.pop(path, None) if path else None
            with later_part(path) if path and not early else nullcontext(early) as later:
                grid, sha256 = read_long_csv(name, stream, findings, later)
            return Source(name, sha256, [grid])
        data = stream.read()
    source = Source(name, hashlib.sha256(data).hexdigest(), [])
    if daily:
        if kind == "text" and daily.take(source, data):
            return source
        daily.end_run()
    grids = [read_csv(name, BytesIO(data), findings)] if kind == "text" else read_workbook(name, data, kind)
    return replace(source, grids=grids)
