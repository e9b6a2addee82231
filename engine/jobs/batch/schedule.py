"""Runs jobs in parallel, each as soon as those that it needs have finished."""

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from graphlib import TopologicalSorter
from multiprocessing.connection import wait
from typing import Any

from ...running.command import Progress
from ...tables import codes
from ..exits import Exit
from .jobs import Job
from .outcome import BLOCKED, DONE, EMPTY, UNCHANGED, Outcome, perform, stopped
from .worker import Worker

Earlier = Mapping[str, dict[str, Any]]

_MOST_WORKERS = 60  # Windows cannot wait on many more pipes at once.


def _without_running(job: Job, outcomes: Mapping[str, Outcome]) -> Outcome | None:
    unfinished = [name for name in job.after if outcomes[name]["status"] not in (DONE, UNCHANGED)]
    if waited := next((name for name in unfinished if outcomes[name]["status"] != EMPTY), None):
        message = f"Not run, since it needs the result of '{waited}'. Any earlier result of this job is out of date."
        return stopped(job, BLOCKED, outcomes[waited]["exit_code"], codes.JOB_BLOCKED, message)
    code = Exit.WARNINGS if job.strict else Exit.DONE
    if unfinished:
        return stopped(job, EMPTY, code, codes.JOB_EMPTY, f"Not run, since '{unfinished[0]}' had nothing to do.")
    if job.output is None:
        return stopped(job, EMPTY, code, codes.JOB_EMPTY, "No file matches the pattern under `each`. Check it.")
    return None


def run_jobs(
    jobs: Sequence[Job], workers: int, earlier: Earlier, progress: Progress, finished: Callable[[Outcome], None]
) -> list[Outcome]:
    """The outcome of every job, in the order of `jobs`."""
    outcomes: dict[str, Outcome] = {}
    for one in _finishing(jobs, min(workers, len(jobs), _MOST_WORKERS), earlier, outcomes):
        outcomes[one["name"]] = one
        finished(one)
        progress(f"{len(outcomes)} of {len(jobs)} jobs finished", len(outcomes) / len(jobs))
    return [outcomes[job.name] for job in jobs]


def _finishing(
    jobs: Sequence[Job], workers: int, earlier: Earlier, outcomes: Mapping[str, Outcome]
) -> Iterator[Outcome]:
    by_name = {job.name: job for job in jobs}
    order = TopologicalSorter({job.name: job.after for job in jobs})
    order.prepare()
    ready: deque[Job] = deque()
    idle: list[Worker] = []
    running: list[Worker] = []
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
                idle = [worker for worker in idle if worker.process.is_alive()]
                running.append(idle.pop() if idle else Worker())
                running[-1].start(job, earlier.get(job.name))
                continue
            answered = wait([worker.pipe for worker in running])
            for worker in [worker for worker in running if worker.pipe in answered]:
                yield worker.finish()
                order.done(worker.job.name)
                running.remove(worker)
                idle.append(worker)
    finally:
        for worker in [*idle, *running]:
            worker.stop()
