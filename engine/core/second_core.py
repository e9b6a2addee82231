"""Work that is done on another core: by a copy of this process, where the system can make one cheaply.

Two threads would hand Python's lock to each other many times a second, and a virtual machine is slow to wake one.
"""

import _thread
import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from threading import Lock
from typing import IO, Any, TypeVar, cast

T = TypeVar("T")


def has_second_core() -> bool:
    return (len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1) > 1


class SecondCore(ExitStack):
    """`plan` some work, `start` it, and ask once for each result. Leaving the `with` ends what is still running.

    Work that was not started, or that failed, is done here when its result is asked for. So any error is raised here,
    and the result is the same on every system.
    """

    def __init__(self) -> None:
        super().__init__()
        self._works: list[Callable[[], Any]] = []
        """Once they are started, what waits for each instead."""

    def plan(self, work: Callable[[], T]) -> Callable[[], T]:
        """`work` may change nothing, and take no lock."""
        number = len(self._works)
        self._works.append(work)
        return lambda: cast(T, self._works[number]())

    def start(self, in_numpy: bool = False) -> None:
        """Where there can be no copy, only work that is mostly `in_numpy` gains from a thread."""
        if not has_second_core():
            return
        if sys.platform == "linux" and hasattr(os, "memfd_create"):  # Some builds of Python lack it.
            with suppress(OSError):  # A scheduler's limits may leave no room for it.
                self._works = _in_copy(self._works, self)
        elif in_numpy:
            self._works = [*map(in_thread, self._works)]


def in_thread(work: Callable[[], T]) -> Callable[[], T]:
    """Start work that leaves Python's lock free, and give what waits for it. As above, it is done here if need be."""
    # Once it is done, what it held can be freed.
    undone, done, turn = [work], list[T](), Lock()

    def result() -> T:
        with turn:
            if undone:
                done.append(undone[0]())
                undone.clear()
        return done[0]

    def attempt() -> None:
        with suppress(Exception):
            result()

    if not _is_capped():
        # `Thread.start` would wait for ever for a thread that dies as it starts.
        with suppress(RuntimeError):
            _thread.start_new_thread(attempt, ())
    return result


def _is_capped() -> bool:
    """Under `ulimit -v`, a thread would take 72 MB of the allowance for its stack and heap."""
    if sys.platform == "win32":
        return False
    import resource

    return resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY


if sys.platform == "linux":

    def _in_copy(works: list[Callable[[], Any]], stack: ExitStack) -> list[Callable[[], Any]]:
        """Each result comes in a file in memory, so the copy never waits for us. A pipe says when it is whole."""
        shelves = [stack.enter_context(os.fdopen(os.memfd_create("result"), "w+b")) for _ in works]
        with ExitStack() as theirs:
            pipes = [os.pipe() for _ in works]
            for reading, writing in pipes:
                stack.callback(os.close, reading)
                theirs.callback(os.close, writing)
            # Python warns if there are other threads, whose locks the copy would wait on for ever.
            with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
                child = os.fork()
            if child == 0:
                try:
                    for work, shelf, (_, writing) in zip(works, shelves, pipes, strict=True):
                        pickle.dump(work(), shelf, pickle.HIGHEST_PROTOCOL)
                        shelf.flush()
                        os.write(writing, b".")
                finally:
                    os._exit(0)
        stack.callback(_end, child)
        return [partial(_take, *one) for one in zip(works, shelves, pipes, strict=True)]

    def _take(work: Callable[[], Any], shelf: IO[bytes], pipe: tuple[int, int]) -> Any:
        with shelf:
            if not os.read(pipe[0], 1):
                return work()
            shelf.seek(0)
            return pickle.load(shelf)

    def _end(child: int) -> None:
        with suppress(ChildProcessError):  # A program that calls us may collect its children itself.
            if not os.waitpid(child, os.WNOHANG)[0]:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
