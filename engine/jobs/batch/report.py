"""A batch's JSON report, which is also all that the next batch remembers of it."""

import json
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ... import __version__
from ...core.errors import UsageError
from ...writing import plain
from ...writing.atomic import write_files
from ..exits import Exit, gravest
from .outcome import Outcome
from .schedule import Earlier


def report_path(jobs_file: Path, chosen: Path | None) -> Path:
    if chosen and chosen.suffix.lower() != ".json":
        raise UsageError(f"{chosen}: the report is a file ending in .json.")
    return chosen or jobs_file.with_name(f"{jobs_file.stem}.report.json")


def as_text(outcomes: Sequence[Outcome], folder: Path) -> str:
    """Outputs are given from the jobs file's `folder`, so that the report is the same wherever the batch started."""
    code = gravest(one["exit_code"] for one in outcomes)
    prefix = folder.as_posix().rstrip("/") + "/"
    jobs = [one | {"output": one["output"] and one["output"].removeprefix(prefix)} for one in outcomes]
    status = "ok" if code in (Exit.DONE, Exit.WARNINGS) else "failed"
    return plain.to_json(
        {"command": "batch", "status": status, "exit_code": code, "version": __version__, "jobs": jobs}
    )


def write_report(path: Path, text: str) -> None:
    write_files({path: (text + "\n").encode()})


def last_report(path: Path) -> Earlier:
    """The jobs that the last batch finished. A report that is missing or damaged only means that all are run."""
    try:
        jobs: list[dict[str, Any]] = json.loads(path.read_bytes())["jobs"]
        return {job["name"]: job for job in jobs if job.keys() >= Outcome.__annotations__.keys() and job["fingerprint"]}
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return {}


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1
