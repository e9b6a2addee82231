"""Keeps a solver's own messages off standard output, where they would break `--json`."""

import ctypes
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_STDOUT = 1


@contextmanager
def quietly() -> Iterator[None]:
    """HiGHS prints from C on some numerically hard programs, whatever its options say."""
    try:
        kept = os.dup(_STDOUT)
    except OSError:  # Already closed.
        yield
        return
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), _STDOUT)
        yield
    finally:
        with suppress(OSError, TypeError):  # Windows has no C library by this name.
            ctypes.CDLL(None).fflush(None)
        os.dup2(kept, _STDOUT)
        os.close(kept)
