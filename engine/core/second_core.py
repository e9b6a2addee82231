"""Work that is done on another core: by a copy of this process, where the system can make one cheaply.

Two threads would hand Python's lock to each other many times a second, and a virtual machine is slow to wake one.
"""

import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from threading import Thread
from typing import TypeVar, cast

T = TypeVar("T")


def has_second_core() -> bool:
    return (len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1) > 1


@contextmanager
def meanwhile(work: Callable[[], T], worth_it: bool = True, in_numpy: bool = False) -> Iterator[Callable[[], T]]:
    """Start `work`, and give what waits for its result, once. It may change nothing, and take no lock.

    Where there can be no copy, work that is mostly `in_numpy` gets a thread. Any other work, and any that fails, is
    done here when its result is asked for. So any error is raised here, and the result is the same on every system.
    """
    with ExitStack() as stack:
        wait: Callable[[], list[T]] = list
        if worth_it and has_second_core():
            with suppress(OSError, RuntimeError):  # A scheduler's limits may leave no room for either.
                wait = _in_copy(work, stack) if sys.platform == "linux" else _in_thread(work) if in_numpy else list
        yield lambda: (wait() or [work()]).pop()


def _in_thread(work: Callable[[], T]) -> Callable[[], list[T]]:
    done: list[T] = []

    def attempt() -> None:
        with suppress(Exception):
            done.append(work())

    def wait() -> list[T]:
        thread.join()
        return done

    (thread := Thread(target=attempt, daemon=True)).start()
    return wait


if sys.platform == "linux":

    def _in_copy(work: Callable[[], T], stack: ExitStack) -> Callable[[], list[T]]:
        """The result comes through a file in memory, so the copy need not wait for us. A pipe says that it is whole."""
        shelf = stack.enter_context(os.fdopen(os.memfd_create("result"), "w+b"))
        reading, writing = os.pipe()
        stack.callback(os.close, reading)
        try:
            # Python warns if there are other threads, whose locks the copy would wait on for ever.
            with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
                child = os.fork()
            if child == 0:
                try:
                    pickle.dump(work(), shelf, pickle.HIGHEST_PROTOCOL)
                    shelf.flush()
                    os.write(writing, b".")
                finally:
                    os._exit(0)
        finally:
            os.close(writing)
        stack.callback(_end, child)

        def wait() -> list[T]:
            with shelf:
                if not os.read(reading, 1):
                    return []
                shelf.seek(0)
                return [cast(T, pickle.load(shelf))]

        return wait

    def _end(child: int) -> None:
        with suppress(ChildProcessError):  # A program that calls us may collect its children itself.
            if not os.waitpid(child, os.WNOHANG)[0]:
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
