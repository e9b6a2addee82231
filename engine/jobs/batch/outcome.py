"""Runs one job and says how it went, in the form that the report keeps."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, TypedDict

from ...core.calendar import Month, today
from ...core.errors import OptionName, UsageError
from ...core.findings import Code, Finding, Refused
from ...core.units import show
from ...reading.files import refusals
from ...reading.files.inputs import files_of
from ...running.command import Request, Run
from ...tables import codes
from ...tables.kinds import CalendarMonth, DayOrToday
from ...writing import plain
from ...writing.atomic import OutputError
from .. import registry
from ..exits import Exit
from ..job import run_job
from ..options import request_for
from .jobs import Job

DONE, UNCHANGED, EMPTY, BLOCKED, FAILED = "ok", "unchanged", "empty", "blocked", "failed"
_REMEMBERED = ("exit_code", "headlines", "findings", "day")


class Outcome(TypedDict):
    name: str
    command: str
    status: str
    exit_code: int
    output: str | None
    headlines: dict[str, str]
    findings: list[plain.Record]
    fingerprint: str | None
    """A hash of everything that the result rests on, and of the result."""
    day: str | None
    """For a result that counts to today, the day on which it holds."""


def outcome(job: Job, status: str, code: int, findings: Iterable[Finding]) -> Outcome:
    records = [*map(plain.finding_record, findings)]
    output = job.output.as_posix() if job.output else None
    return Outcome(
        name=job.name,
        command=job.command,
        status=status,
        exit_code=int(code),
        output=output,
        headlines={},
        findings=records,
        fingerprint=None,
        day=None,
    )


def stopped(job: Job, status: str, code: int, kind: Code, message: str) -> Outcome:
    return outcome(job, status, code, [kind.at(job.place, message)])


def _hash(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except (OSError, ValueError):
        return ""


@cache
def _program() -> str:
    """The rules and parameters themselves, since an install from git can change them under one version number."""
    engine = Path(__file__).parents[2]
    files = sorted(path for pattern in ("*.py", "*.yaml", "*.html", "*.css", "*.js") for path in engine.rglob(pattern))
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()


def _basis(job: Job, request: Request) -> list[object]:
    paths = [*files_of(job.inputs), *filter(None, (job.params, job.scenarios, request.map))]
    files = [(path.name, _hash(path) if path.is_file() else "") for path in paths]
    return [_program(), job.command, request.options, request.readings, job.only, job.strict, len(job.inputs), files]


def _fingerprint(basis: list[object], outputs: list[Path], entry: Mapping[str, object]) -> str:
    """It covers what is remembered of the job too, so that an edited report is not believed."""
    paths = [
        path
        for one in outputs
        for path in (sorted([*one.glob("*.csv"), *one.glob("*.html")]) if one.is_dir() else [one])
    ]
    written = [(path.name, _hash(path)) for path in paths]
    return hashlib.sha256(json.dumps([basis, written, [entry[key] for key in _REMEMBERED]]).encode()).hexdigest()


def _as_key(option: OptionName) -> str:
    """A job has keys where a command line has options."""
    return f"the job's `{option.key}`"


def _counts_to_today(run: Run) -> bool:
    """Whether a setting may say `today` or `last`, so that the same inputs give another result tomorrow."""
    dated = [column for column in run.command.settings.table_columns.values() if isinstance(column.kind, DayOrToday)]
    monthly = [
        column for column in run.command.settings.table_columns.values() if isinstance(column.kind, CalendarMonth)
    ]
    now = {**dict.fromkeys(dated, today()), **dict.fromkeys(monthly, Month.of(today()) + -1)}
    runs = run, *run.scenarios.values()
    return any(one[one.command.settings].stored(column, 0) == value for one in runs for column, value in now.items())


def perform(job: Job, earlier: dict[str, Any] | None) -> Outcome:
    """Run a job, unless `earlier`, its entry in the last report, shows that nothing has changed. It raises nothing."""
    assert job.output
    try:
        request = request_for(job.inputs, job.options)
        request = replace(request, params=job.params, scenarios=job.scenarios, only=job.only)
        outputs = [job.output, *filter(None, (request.html, request.statements))]
        basis, day = _basis(job, request), str(today())
        current = earlier and earlier["day"] in (None, day)
        if earlier and current and earlier["fingerprint"] == _fingerprint(basis, outputs, earlier):
            kept = {key: earlier[key] for key in (*_REMEMBERED, "fingerprint")}
            return outcome(job, UNCHANGED, Exit.DONE, ()) | kept  # type: ignore[return-value]
        run, _ = run_job(registry.load(job.command), request, job.output)
        done = outcome(
            job, DONE, Exit.WARNINGS if job.strict and run.findings.any("warning") else Exit.DONE, run.findings
        )
        done["headlines"] = {label: show(figure.value, figure.unit, 3) for label, figure in run.results.headlines}
        done["day"] = day if _counts_to_today(run) or day != str(today()) else None
        done["fingerprint"] = _fingerprint(basis, outputs, done)
        return done
    except Refused as refusal:
        return outcome(job, "refused", Exit.REFUSED, refusal.findings)
    except OutputError as problem:
        return outcome(job, "unwritten", Exit.UNWRITTEN, [OutputError(problem.worded(_as_key)).finding])
    except UsageError as problem:
        return stopped(job, FAILED, Exit.USAGE, codes.JOB_FAILED, problem.worded(_as_key))
    except Exception as problem:
        if refusals.lacks_memory(problem):
            return outcome(job, "refused", Exit.REFUSED, refusals.out_of_memory("").findings)
        message = f"A bug in nyrules ({type(problem).__name__}: {problem}). Run this job alone with --verbose."
        return stopped(job, FAILED, Exit.BUG, codes.JOB_FAILED, message)
