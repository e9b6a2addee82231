"""Runs jobs in parallel, each as soon as those that it needs have finished."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from graphlib import TopologicalSorter
from typing import Any

from ..exits import Exit
from ..sheets import codes
from .jobs import Job
from .outcome import BLOCKED, DONE, EMPTY, FAILED, UNCHANGED, Outcome, perform, stopped

Earlier = Mapping[str, dict[str, Any]]


def _start_worker() -> None:
    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(Exit.BUG)

    # Otherwise a batch that is killed would leave its workers waiting for ever.
    threading.Thread(target=end_with_parent, daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    gc.set_threshold(500_000, 100, 100)


def _worker() -> ProcessPoolExecutor:
    """A pool of one, so that a worker which the system kills takes only its own job with it."""
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _start_worker)


def _without_running(job: Job, outcomes: Mapping[str, Outcome]) -> Outcome | None:
    if waited := next((name for name in job.after if outcomes[name]["status"] not in (DONE, UNCHANGED)), None):
        if outcomes[waited]["status"] == EMPTY:
            return stopped(job, EMPTY, Exit.DONE, codes.JOB_EMPTY, f"Not run, since '{waited}' had nothing to do.")
        message = f"Not run, since it needs the result of '{waited}'. Any earlier result of this job is out of date."
        return stopped(job, BLOCKED, outcomes[waited]["exit_code"], codes.JOB_BLOCKED, message)
    if job.output is None:
        code = Exit.WARNINGS if job.strict else Exit.DONE
        return stopped(job, EMPTY, code, codes.JOB_EMPTY, "No file matches each. Check the pattern.")
    return None


def run_jobs(jobs: Sequence[Job], workers: int, earlier: Earlier, progress: Callable[[str], None]) -> list[Outcome]:
    """The outcome of every job, in the order of `jobs`."""
    outcomes: dict[str, Outcome] = {}
    for one in _finishing(jobs, min(workers, len(jobs)), earlier, outcomes):
        outcomes[one["name"]] = one
        progress(f"{len(outcomes)} of {len(jobs)} jobs finished")
    return [outcomes[job.name] for job in jobs]


def _finishing(
    jobs: Sequence[Job], workers: int, earlier: Earlier, outcomes: Mapping[str, Outcome]
) -> Iterator[Outcome]:
    by_name = {job.name: job for job in jobs}
    order = TopologicalSorter({job.name: job.after for job in jobs})
    order.prepare()
    ready: deque[Job] = deque()
    idle: list[ProcessPoolExecutor] = []
    running: dict[Future[Outcome], tuple[Job, ProcessPoolExecutor]] = {}
    try:
        while order.is_active():
            ready += (by_name[name] for name in order.get_ready())
            if ready and len(running) < workers:
                job = ready.popleft()
                settled = _without_running(job, outcomes)
                if settled or workers == 1:
                    yield settled or perform(job, earlier.get(job.name))
                    order.done(job.name)
                    continue
                worker = idle.pop() if idle else _worker()
                try:
                    running[worker.submit(perform, job, earlier.get(job.name))] = job, worker
                except BrokenProcessPool:  # It was killed while it had no job.
                    ready.appendleft(job)
                continue
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                job, worker = running.pop(future)
                try:
                    finished = future.result()
                    idle.append(worker)
                except BrokenProcessPool:
                    message = "The system stopped this job, perhaps for lack of memory. Try fewer --workers."
                    finished = stopped(job, FAILED, Exit.BUG, codes.JOB_FAILED, message)
                yield finished
                order.done(job.name)
    finally:
        for worker in [*idle, *(worker for _, worker in running.values())]:
            worker.shutdown(wait=False, cancel_futures=True)
