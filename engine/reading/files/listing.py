"""Which files the paths on a command line stand for, and what to call each."""

import re
import stat
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath

from ...core.findings import Finding, Findings, Place, Refused
from ...running.summaries import SUMMARIES
from . import codes, refusals

_RESULT = re.compile(rf".+\.(?:{'|'.join(SUMMARIES)})\.xlsx", re.I)
_TABLE_SUFFIXES = (".csv", ".tsv", ".parquet", ".parq", ".pq")
_PACKED_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".zip")


@dataclass(slots=True)
class Listed:
    path: Path
    named: bool


def is_table_file(member: PurePath) -> bool:
    """Whether a file in a folder or zip is to be read."""
    return member.suffix.lower() in _TABLE_SUFFIXES and not _is_litter(member)


def is_skipped(member: PurePath) -> bool:
    """Whether a file in a folder or zip is not read although the user may expect it to be."""
    return member.suffix.lower() in _PACKED_SUFFIXES and not _is_litter(member) and not is_result(member)


def is_lock(path: PurePath) -> bool:
    """Whether this is the file by which Excel or LibreOffice marks a workbook as open."""
    return path.name.startswith(("~$", ".~lock."))


def is_result(path: PurePath) -> bool:
    """Whether this has the name that a result gets by default."""
    return bool(_RESULT.fullmatch(path.name))


def _is_litter(member: PurePath) -> bool:
    return any(part == "__MACOSX" or (part.startswith((".", "~$")) and part != "..") for part in member.parts)


def skipped(name: str) -> Finding:
    message = (
        "Not read: only the CSV and Parquet files in a folder or zip are. To use it, give it as an input of its own."
    )
    return codes.FILE_SKIPPED.at(Place(name), message)


def no_table_file(name: str, what: str) -> Refused:
    message = f"The {what} holds no CSV file (.csv, .tsv) or Parquet file. Put them in it, or give a workbook directly."
    return Refused(codes.FILE_EMPTY.at(Place(name), message))


def list_files(paths: Sequence[Path], findings: Findings) -> list[Listed]:
    """Each file once, in the order given, with every folder replaced by its CSV and Parquet files."""
    found: dict[object, Listed] = {}
    given = {_identity(path) for path in paths}
    only_locks = all(map(is_lock, paths))
    for path in paths:
        if is_lock(path):  # A shell's `*.xlsx` brings them in.
            code = codes.FILE_UNSUPPORTED if only_locks else codes.FILE_SKIPPED
            message = "This is only the lock file of an open workbook, so it was not read."
            findings.add(code.at(Place(path.name), message + " Give the workbook itself." * only_locks))
            continue
        try:
            entries = _expand(path, given, findings)
        except Refused as refusal:
            findings.extend(refusal.findings)
            continue
        for entry in entries:
            first = found.setdefault(_identity(entry.path), entry)
            if first is not entry:
                first.named |= entry.named
                findings.add(codes.FILE_REPEATED.at(Place(entry.path.name), "Given more than once, and read once."))
    return list(found.values())


def _expand(path: Path, given: Collection[object], findings: Findings) -> list[Listed]:
    try:
        if not stat.S_ISDIR(path.stat().st_mode):
            return [Listed(path, named=True)]
        members = sorted((member for member in path.iterdir() if not member.is_dir()), key=lambda member: member.name)
    except OSError as error:
        raise refusals.inaccessible(str(path), error) from error
    except ValueError as error:
        raise refusals.inaccessible(ascii(str(path)), FileNotFoundError()) from error
    for member in members:
        if is_skipped(PurePath(member.name)) and _identity(member) not in given:
            findings.add(skipped(member.name))
    if files := [Listed(member, named=False) for member in members if is_table_file(PurePath(member.name))]:
        return files
    raise no_table_file(str(path), "folder")


def _identity(path: Path) -> object:
    """The same for every path to one file. Some network drives give all their files the number 0."""
    try:
        status = path.stat()
        return (status.st_dev, status.st_ino) if status.st_ino else path.resolve()
    except (OSError, ValueError):
        return path


def short_names(paths: Sequence[Path]) -> list[str]:
    """Each file's name, with as many of its folders as tell it from the others."""
    parts = [path.absolute().parts for path in paths]
    deepest = max(map(len, parts), default=0)
    endings = Counter(whole[-depth:] for whole in parts for depth in range(1, len(whole) + 1))
    unique = [next((w[-n:] for n in range(1, deepest) if endings[w[-n:]] == 1), w) for w in parts]
    return [_printable(PurePath(*ending).as_posix()) for ending in unique]


def _printable(name: str) -> str:
    """A name that is not valid UTF-8 could not be written to the results."""
    return name.encode(errors="replace").decode()
