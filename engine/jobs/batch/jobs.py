"""Reads a jobs file into the runs that it asks for, each with the runs that must come before it."""

import glob
import os
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from itertools import count
from pathlib import Path

from ...core.calendar import Month
from ...core.errors import UsageError
from ...core.findings import Place, suggest
from ...core.names import listed, name_order
from ...reading.files.listing import is_lock, is_result
from ...reading.yaml_file import read_yaml
from ...running.entry import Entry
from ...tables import codes
from ...tables.cells import Invalid, fold
from ...tables.kinds import MonthOrLast, Style
from .. import options, registry
from ..destination import default_output

_KEYS = ("command", "name", "inputs", "each", "results", "output", "set", "params", "scenarios", "only", "strict")
_STEM, _MONTH = "{stem}", "{month}"


@dataclass(eq=False)
class Job:
    """One run of a command."""

    name: str
    command: str
    place: Place
    inputs: list[Path] = field(default_factory=list)
    output: Path | None = None
    """None if an `each` pattern matched no file, so that there is nothing to run."""
    options: dict[str, str] = field(default_factory=dict)
    params: Path | None = None
    scenarios: Path | None = None
    only: str | None = None
    strict: bool = False
    after: list[str] = field(default_factory=list)
    """The jobs whose results it needs."""


def _identity(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def _portable(text: str) -> str:
    """Backslashes divide folders too, so that a file written on Windows runs anywhere."""
    text = text.replace("\\", "/")
    return str(Path.home()) + text[1:] if text.startswith("~/") else text


class _Reader:
    def __init__(self, folder: Path, outputs: set[str], month: Month | None) -> None:
        """No pattern matches any of `outputs`: last night's results must not become tonight's inputs."""
        self.folder, self.outputs, self.month = folder, outputs, month
        self.jobs: list[Job] = []
        self.named: dict[str, list[Job]] = {}
        self.ambiguous: set[str] = set()

    def dated(self, entry: Entry, text: str) -> str:
        if _MONTH in text and not self.month:
            raise entry.refusal(f"{_MONTH} needs a month. Give the batch --month, or put `month: last` above `jobs`.")
        return text.replace(_MONTH, str(self.month))

    def path(self, text: str) -> Path:
        return self.folder / _portable(text)

    def matches(self, entry: Entry) -> list[Path]:
        text = _portable(self.dated(entry, entry.filled()))
        if glob.escape(text) == text or os.path.lexists(self.folder / text):
            return [self.folder / text]
        names = sorted(glob.glob(text, root_dir=self.folder, recursive=True), key=name_order)  # noqa: PTH207
        paths = (self.folder / name for name in names)
        return [path for path in paths if not (is_lock(path) or is_result(path) or self._is_output(path))]

    def _is_output(self, path: Path) -> bool:
        return _identity(path) in self.outputs or _identity(path.parent) in self.outputs

    def add(self, entry: Entry) -> None:
        parts = entry.mapping([*_KEYS, *options.PATHS, options.READINGS], ["command"])
        texts = {
            key: self.dated(parts[key], parts[key].filled())
            for key in ("command", "name", "output", "params", "scenarios", "only")
            if key in parts
        }
        if (command := texts["command"]) not in registry.SUMMARIES:
            hint = suggest(command, registry.SUMMARIES) or f" Use {listed(list(registry.SUMMARIES), 'or')}."
            raise parts["command"].refusal(f"'{command}' is not a calculating command.{hint}")
        if not parts.keys() & {"inputs", "each", "results"}:
            raise entry.refusal("This job has nothing to read. Give it inputs, each or results.")
        if "each" in parts and _STEM not in texts.get("output", _STEM):
            raise parts["output"].refusal(f"With each, every file needs an output of its own. Put {_STEM} in the name.")
        name = texts.get("name", command)
        if name in self.named and "name" in texts:
            raise parts["name"].refusal(f"Another job is called '{name}'. Give each a name of its own.")
        if name in self.named:
            self.ambiguous.add(name)
            name = next(free for number in count(2) if (free := f"{command} {number}") not in self.named)
        lists = {key: parts[key].items() if key in parts else [] for key in ("inputs", "each", "results")}
        # A pattern that matches nothing is left as it is, to be refused as a missing file.
        shared = [
            path
            for item in lists["inputs"]
            for path in self.matches(item) or [self.path(self.dated(item, item.text()))]
        ]
        earlier = [job for item in lists["results"] for job in self._earlier(item)]
        shared += [job.output for job in earlier if job.output]
        # A file that every run shares, such as prices.csv among *.csv, gets no run of its own.
        own = dict.fromkeys(path for item in lists["each"] for path in self.matches(item) if path not in shared)
        jobs = [Job(f"{name}: {self._shown(path)}", command, entry.place, [path, *shared]) for path in own]
        jobs = jobs or [Job(name, command, entry.place, [] if "each" in parts else shared)]
        for job in jobs:
            job.params, job.scenarios = (self.path(texts[k]) if k in texts else None for k in ("params", "scenarios"))
            job.only, job.strict = texts.get("only"), "strict" in parts and parts["strict"].flag()
            job.after = [one.name for one in earlier]
            if job.inputs:
                first = job.inputs[0]
                stem = first.name if os.path.isdir(first) else first.stem  # noqa: PTH112
                job.options = self._settings(parts, stem)
                written = texts.get("output", "").replace(_STEM, stem)
                job.output = self.path(written) if written else default_output(command, job.inputs, job.only)
        self.named[name] = jobs
        self.jobs += jobs

    def _settings(self, parts: dict[str, Entry], stem: str) -> dict[str, str]:
        """Those under `set`, and the options that may also stand beside it. Paths start from the file's folder."""
        entries = parts["set"].mapping() if "set" in parts else {}
        entries |= {key: parts[key] for key in (*options.PATHS, options.READINGS) if key in parts}
        settings = {key: self.dated(entry, entry.setting()) for key, entry in entries.items()}
        for key in (key for key in entries if fold(key) in options.PATHS):
            if "each" in parts and fold(key) != "map" and _STEM not in settings[key]:
                raise entries[key].refusal(f"With each, every file needs {key} of its own. Put {_STEM} in the name.")
            settings[key] = settings[key] and str(self.path(settings[key].replace(_STEM, stem)))
        return settings

    def _shown(self, path: Path) -> str:
        return (path.relative_to(self.folder) if path.is_relative_to(self.folder) else path).as_posix()

    def _earlier(self, entry: Entry) -> list[Job]:
        if (name := entry.filled()) not in self.named:
            raise entry.refusal(f"No job above this one is called '{name}'.{suggest(name, self.named)}")
        if name in self.ambiguous:
            raise entry.refusal(f"Several jobs above this one run {name}. Give each a name, and use that here.")
        return self.named[name]


def read_jobs(path: Path, month: str | None = None) -> list[Job]:
    """The jobs in the file's order. Paths are relative to its folder. Raises `Refused` at the first fault."""
    top, _ = read_yaml(path, codes.JOBS_INVALID)
    parts = top.mapping(["jobs", "month"], ["jobs"])
    entries = parts["jobs"].items()
    written = month or ("month" in parts and parts["month"].filled())
    try:
        chosen = MonthOrLast().parse(written, Style()) if written else None
    except Invalid as problem:
        raise UsageError(f"--month: {problem}") if month else parts["month"].refusal(str(problem)) from None
    if not entries:
        raise top.refusal("The list of jobs is empty. Add one.")
    outputs: set[str] = set()
    for _ in range(2):  # The first pass finds the outputs, which the second leaves out of the patterns.
        reader = _Reader(path.parent, outputs, chosen)
        for entry in entries:
            reader.add(entry)
        # A job that would replace its own input keeps it, so that it fails and says so.
        outputs = {_identity(job.output) for job in reader.jobs if job.output and job.output not in job.inputs}
    _link(reader.jobs, {entry.place: entry for entry in entries})
    return reader.jobs


def _link(jobs: list[Job], entries: dict[Place, Entry]) -> None:
    """Make a job wait for any other that writes one of its inputs."""
    writers: dict[str, Job] = {}
    for job in jobs:
        if job.output and (first := writers.setdefault(_identity(job.output), job)) is not job:
            message = f"'{first.name}' and '{job.name}' would both write {job.output}. Give each an output of its own."
            raise entries[job.place].refusal(message)
    pages: dict[str, Job] = {}
    for job in jobs:
        for key, text in ((fold(key), text) for key, text in job.options.items() if text):
            if key in ("html", "statements") and (first := pages.setdefault(_identity(Path(text)), job)) is not job:
                message = f"'{first.name}' and '{job.name}' would both write {text}. Give each {key} of its own."
                raise entries[job.place].refusal(message)
    for job in jobs:
        found = (writers.get(_identity(path)) or writers.get(_identity(path.parent)) for path in job.inputs)
        job.after = list(dict.fromkeys([*job.after, *(one.name for one in found if one and one is not job)]))
    try:
        TopologicalSorter({job.name: job.after for job in jobs}).prepare()
    except CycleError as cycle:
        names = cycle.args[1][:-1]
        place = next(job.place for job in jobs if job.name in names)
        raise entries[place].refusal(f"{listed(names)} each wait for the other's result. Break the circle.") from None
