"""Work that a copy of this process does on another core, where the system can make one cheaply."""

import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TypeVar, cast

T = TypeVar("T")


@contextmanager
def meanwhile(work: Callable[[], T], worth_it: bool) -> Iterator[Callable[[], T]]:
    """Start `work`, and give what waits for its result. It may change nothing, and take no lock.

    Where there is no copy, or the copy fails, the work is done here when its result is asked for. So any error is
    raised here, and the result is the same on every system.
    """
    started = _start(work) if worth_it else None
    if not started:
        yield work
        return
    child, reading = started

    def result() -> T:
        try:
            return cast(T, pickle.load(pipe))
        except (EOFError, pickle.UnpicklingError):
            return work()

    try:
        with os.fdopen(reading, "rb") as pipe:
            yield result
    finally:
        _end(child)


def _start(work: Callable[[], object]) -> tuple[int, int] | None:
    """The copy's id, and the pipe that its result will come through."""
    if sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2:
        return None
    try:
        reading, writing = os.pipe()
    except OSError:
        return None
    try:
        # Python warns if there are other threads, whose locks the copy would wait on for ever.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            child = os.fork()
    except OSError:
        child = -1
    if child == 0:
        try:
            os.close(reading)
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(work(), pipe)
        finally:
            os._exit(0)
    os.close(writing)
    if child < 0:
        os.close(reading)
        return None
    return child, reading


def _end(child: int) -> None:
    if sys.platform == "linux":
        with suppress(ChildProcessError):  # A program that calls us may collect its children itself.
            if not os.waitpid(child, os.WNOHANG)[0]:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
