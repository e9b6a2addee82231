"""Lets one run at a time replace the files of a folder. The system lifts the lock if that run is killed."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_PATIENCE_SECONDS, _PAUSE_SECONDS = 60, 0.01

if sys.platform == "win32":

    def _take(folder: Path) -> int | None:
        try:
            return os.open(folder / ".nyrules.lock", os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
        except (FileExistsError, PermissionError):  # The second, while its holder is deleting it.
            with suppress(OSError):  # One that a power cut left behind. One that is held stays until it is closed.
                if time.time() - (folder / ".nyrules.lock").stat().st_mtime > _PATIENCE_SECONDS:
                    (folder / ".nyrules.lock").unlink()
            raise BlockingIOError from None

else:
    import fcntl

    def _take(folder: Path) -> int | None:
        """None where the folder cannot be locked, as on some network drives."""
        held = None
        try:
            held = os.open(folder, os.O_RDONLY)
            fcntl.flock(held, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as problem:
            if held is not None:
                os.close(held)
            if isinstance(problem, BlockingIOError):
                raise
            return None
        return held


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while True:
        with suppress(BlockingIOError):
            held = _take(folder)
            break
        if time.monotonic() > deadline:
            raise TimeoutError("another program has kept it locked for a minute")
        time.sleep(_PAUSE_SECONDS)
    try:
        yield
    finally:
        if held is not None:
            os.close(held)
