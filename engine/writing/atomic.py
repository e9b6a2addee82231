"""Puts output in place whole or not at all."""

import errno
import glob
import os
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from secrets import token_hex
from shutil import copymode

from ..core.findings import NOWHERE, Finding
from ..tables.codes import UNWRITTEN

_ABANDONED_SECONDS = 3600
_PAUSES_SECONDS = (0.02, 0.05, 0.1, 0.3)


class OutputError(OSError):
    """The output could not be written. Earlier output is as it was."""

    @property
    def finding(self) -> Finding:
        return UNWRITTEN.at(NOWHERE, str(self))


def _scratch(path: Path) -> Path:
    """A name beside `path` that no other run has, and that no run takes for an input."""
    return path.with_name(f".{path.name[:80]}.{token_hex(6)}.tmp")


def _sweep(path: Path) -> None:
    """Remove the scratch files that killed runs left beside `path`. A run that is still going has younger ones."""
    with suppress(OSError):
        for left in path.parent.glob(f".{glob.escape(path.name[:80])}.{'[0-9a-f]' * 12}.tmp"):
            status = left.stat()  # A link that `_keep` has just made has an old mtime, but a new ctime.
            if time.time() - max(status.st_mtime, status.st_ctime) > _ABANDONED_SECONDS:
                left.unlink()


@contextmanager
def _explained(path: Path, if_denied: str) -> Iterator[None]:
    try:
        yield
    except OutputError:
        raise
    except OSError as problem:
        fix = "Choose another place with -o."
        if problem.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            fix = "Free some space, or choose another place with -o."
        elif isinstance(problem, PermissionError):
            fix = f"{if_denied}, or choose another place with -o."
        elif isinstance(problem, FileExistsError | NotADirectoryError):
            fix = "A file has the name of one of its folders. Choose another place with -o."
        raise OutputError(f"{path} could not be written: {problem.strerror or problem}. {fix}") from problem


def _stage(scratch: Path, content: bytes) -> None:
    with scratch.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _replace(scratch: Path, target: Path) -> None:
    """Windows denies this while anything has the file open, which a virus scanner or another run has only briefly."""
    for pause in _PAUSES_SECONDS:
        with suppress(PermissionError):
            scratch.replace(target)
            return
        time.sleep(pause)
    scratch.replace(target)


def refuse_existing(paths: Iterable[Path]) -> None:
    """For templates and samples, which a user may since have filled in."""
    if there := next((path for path in paths if path.exists()), None):
        raise OutputError(f"{there} is already there, and may hold your work. Give another name with -o, or --force.")


def write_files(files: Mapping[Path, bytes]) -> None:
    """Write every file, or leave all of them as they were."""
    targets = {path: Path(os.path.realpath(path)) for path in files}
    staged: dict[Path, Path] = {}
    kept: dict[Path, Path | None] = {}
    try:
        for path, target in targets.items():
            with _explained(path, "Get permission to write in its folder"):
                if target.exists() and not target.is_file():
                    raise OutputError(f"{path} is a folder or a device, not a file. Choose another name with -o.")
                target.parent.mkdir(parents=True, exist_ok=True)
                _sweep(target)
                staged[path] = _scratch(target)
                _stage(staged[path], files[path])
                if os.name != "nt":  # There the only mode is read-only, and such a scratch file cannot be removed.
                    with suppress(OSError):
                        copymode(target, staged[path])
        for path, target in targets.items():
            with _explained(path, "Close it if it is open in Excel"):
                earlier = _keep(target) if len(files) > 1 else None
                kept[target] = earlier
                _replace(staged[path], target)
    except BaseException:
        for target, earlier in kept.items() if len(files) > 1 else ():
            with suppress(OSError):
                earlier.replace(target) if earlier else target.unlink()
        raise
    finally:
        for leftover in filter(None, (*staged.values(), *kept.values())):
            with suppress(OSError):
                leftover.unlink()


def _keep(target: Path) -> Path | None:
    """A second name for the earlier file, so that it can be put back if a later file fails."""
    if not target.exists():
        return None
    earlier = _scratch(target)
    try:
        earlier.hardlink_to(target)
    except OSError:  # Some network drives have no links.
        try:
            _stage(earlier, target.read_bytes())
        except OSError:
            earlier.unlink(missing_ok=True)
            raise
    return earlier
