"""A process that runs one job after another, so that each does not pay for starting Python."""

import gc
import multiprocessing
import os
import signal
import threading
from contextlib import suppress
from typing import Any

from ...tables import codes
from ..exits import Exit
from .jobs import Job
from .outcome import FAILED, Outcome, perform, stopped


def _serve(pipe: Any) -> None:
    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(Exit.BUG)

    # Otherwise the job of a batch that was killed would run on, and replace a result later.
    threading.Thread(target=end_with_parent, daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    gc.set_threshold(10_000_000, 100, 100)
    with suppress(EOFError, OSError):
        while True:
            pipe.send(perform(*pipe.recv()))


class Worker:
    """Unlike a pool, one that the system kills takes only its own job with it, and it needs no shared memory."""

    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self.process.start()
        theirs.close()

    def start(self, job: Job, earlier: dict[str, Any] | None) -> None:
        self.job = job
        with suppress(OSError):  # If it has just died, `finish` says so.
            self.pipe.send((job, earlier))

    def finish(self) -> Outcome:
        try:
            finished: Outcome = self.pipe.recv()
        except (EOFError, OSError):
            self.stop()
            message = "The system stopped this job, perhaps for lack of memory. Try fewer --workers."
            return stopped(self.job, FAILED, Exit.BUG, codes.JOB_FAILED, message)
        return finished

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()
