"""Puts output in place whole or not at all."""

import errno
import glob
import os
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from shutil import copymode
from typing import NamedTuple

from ..core.errors import OUTPUT, NamesOptions, OptionName
from ..core.findings import NOWHERE, Finding
from ..tables.codes import UNWRITTEN
from .folder_lock import locked

_ABANDONED_SECONDS = 3600
_PAUSES_SECONDS = (0.02, 0.05, 0.1, 0.3)


class OutputError(NamesOptions, OSError):
    """The output could not be written. Earlier output is as it was."""

    @property
    def finding(self) -> Finding:
        return UNWRITTEN.at(NOWHERE, str(self))


def _scratch(path: Path) -> Path:
    """A name beside `path` that no other run has, and that no run takes for an input."""
    return path.with_name(f".{path.name[:80]}.{os.urandom(6).hex()}.tmp")


def _sweep(path: Path) -> None:
    """Remove the scratch files that killed runs left beside `path`. A run that is still going has younger ones."""
    with suppress(OSError):
        for left in path.parent.glob(f".{glob.escape(path.name[:80])}.{'[0-9a-f]' * 12}.tmp"):
            status = left.stat()  # A file that has just been moved aside has an old mtime, but a new ctime.
            if time.time() - max(status.st_mtime, status.st_ctime) > _ABANDONED_SECONDS:
                left.unlink()


@contextmanager
def _explained(path: Path, if_denied: str, option: OptionName) -> Iterator[None]:
    try:
        yield
    except OutputError:
        raise
    except OSError as problem:
        fix = "Choose"
        if problem.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            fix = "Free some space, or choose"
        elif isinstance(problem, PermissionError):
            fix = f"{if_denied}, or choose"
        elif isinstance(problem, FileExistsError | NotADirectoryError):
            fix = "A file has the name of one of its folders. Choose"
        message = f"{path} could not be written: {problem.strerror or problem}. {fix} another place with "
        raise OutputError(message, option, ".") from problem


def _stage(scratch: Path, content: bytes) -> None:
    with scratch.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def refuse_existing(paths: Iterable[Path]) -> None:
    """For templates and samples, which a user may since have filled in."""
    if there := next((path for path in paths if path.exists()), None):
        message = f"{there} is already there, and may hold your work. Give another name with "
        raise OutputError(message, OUTPUT, ", or --force.")


def write_files(files: Mapping[Path, bytes], outdated: Sequence[Path] = (), option: OptionName = OUTPUT) -> None:
    """Write every file and remove the `outdated` ones, or leave all as they were. `option` named the place.

    Of several files, all the earlier ones are moved aside before any new one comes in. So a kill between two moves can
    leave some missing, the last above all, but never files of two runs together.
    """
    targets = {path: Path(os.path.realpath(path)) for path in files}
    staged: dict[Path, Path] = {}
    try:
        for path, target in targets.items():
            with _explained(path, "Get permission to write in its folder", option):
                if target.exists() and not target.is_file():
                    message = f"{path} is a folder or a device, not a file. Choose another name with "
                    raise OutputError(message, option, ".")
                target.parent.mkdir(parents=True, exist_ok=True)
                _sweep(target)
                staged[path] = _scratch(target)
                _stage(staged[path], files[path])
                if os.name != "nt":  # There the only mode is read-only, and such a scratch file cannot be removed.
                    with suppress(OSError):
                        copymode(target, staged[path])
        arrivals = [_Move(path, staged[path], target) for path, target in targets.items()]
        if len(files) + len(outdated) == 1 and arrivals:
            _move_all(arrivals, option)
        else:
            _swap({**{path: path for path in outdated}, **targets}, arrivals, option)
    finally:
        _remove(staged.values())


class _Move(NamedTuple):
    named: Path
    """The file as the user knows it."""
    source: Path
    target: Path


def _swap(earlier: Mapping[Path, Path], arrivals: list[_Move], option: OptionName) -> None:
    with ExitStack() as locks:
        for folder in sorted({Path(os.path.realpath(target.parent)) for target in earlier.values()}):
            with _explained(folder, "Get permission to write in it", option):
                locks.enter_context(locked(folder))
        aside = [_Move(path, file, _scratch(file)) for path, file in reversed(list(earlier.items())) if file.exists()]
        _move_all(aside + arrivals, option)
    _remove(move.target for move in aside)


def _move_all(moves: list[_Move], option: OptionName) -> None:
    """Make every move, or take back those that were made."""
    done: list[Path] = []
    try:
        # Windows denies a move while anything has the file open, which a virus scanner has only briefly.
        for pause in (*_PAUSES_SECONDS, None):
            left = moves[len(done) :]
            try:
                done.extend(map(Path.replace, [move.source for move in left], [move.target for move in left]))
                return
            except OSError as problem:
                if pause is None or not isinstance(problem, PermissionError):
                    with _explained(moves[len(done)].named, "Close it if it is open in Excel", option):
                        raise
                time.sleep(pause or 0)
    except BaseException:
        # Ctrl-C can come after a move and before it is counted.
        for move in reversed(moves[: len(done) + 1]) if len(moves) > 1 else ():
            with suppress(OSError):
                if not move.source.exists():
                    move.target.rename(move.source)
        raise


def _remove(leftovers: Iterable[Path]) -> None:
    for leftover in leftovers:
        with suppress(OSError):
            leftover.unlink()
