"""Whole jobs, as the command line and the Python functions ask for them."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..core.errors import ONLY, SCENARIOS, UsageError
from ..core.findings import Findings, Refused
from ..core.names import listed
from ..core.trace import Trace
from ..reading.runner import calculate, read
from ..running.command import Command, Request, Run
from ..tables import codes
from ..writing.atomic import refuse_existing, write_files
from . import registry
from .destination import check_destinations, write_results
from .readings import add_reading_effects
from .results import edits
from .scenarios import read_scenarios


def run_job(command: Command, request: Request, out: Path | None) -> tuple[Run, Trace]:
    """Calculate, and write the results to `out` if it is given. Raises `UsageError`, `Refused` or `OutputError`."""
    check_destinations(command, request, out)
    if request.only and not request.scenarios:
        raise UsageError(ONLY, " names a scenario, so it needs ", SCENARIOS, ".")
    request = replace(request, opened={}) if request.scenarios or request.readings else request
    run = _with_scenarios(command, request, request.scenarios) if request.scenarios else calculate(command, request)
    for path in (path for path in request.paths if path.suffix.lower() == ".xlsx"):
        run.findings.extend(
            edits(path, "Its figures were read as they now stand, and some may be out of date.", command.name)
        )
    if request.readings:
        add_reading_effects(run)
    trace = Trace(run.results)
    write_results(run, trace, out)
    return run, trace


def _with_scenarios(command: Command, request: Request, path: Path) -> Run:
    scenarios = {scenario.name: scenario for scenario in read_scenarios(path)}
    if request.only:
        scenario = next((one for name, one in scenarios.items() if name.casefold() == request.only.casefold()), None)
        if scenario is None:
            raise UsageError(f"{path} has no scenario '{request.only}'. It has {listed(list(scenarios))}.")
        run = calculate(command, replace(request, scenario=scenario))
        run.results.title += f": {scenario.name}"
        run.results.remarks.insert(0, f"This is the scenario '{scenario.name}': {'; '.join(scenario.changes)}.")
        return run
    base = calculate(command, request)
    base.sources.append(next(iter(scenarios.values())).source)
    said = set(base.findings.each())
    for name, scenario in scenarios.items():
        try:
            base.scenarios[name] = calculate(command, replace(request, scenario=scenario))
            found = base.scenarios[name].findings.each()
        except Refused as refusal:
            found = [part for one in refusal.findings for part in one.parts or (one,)]
        news = (one for one in found if one.severity != "note" and one not in said)
        base.findings.extend(replace(one, message=f"In the scenario '{name}': {one.message}") for one in news)
    base.findings.stop_if_refused()
    return base


def check_inputs(commands: Sequence[Command], request: Request) -> tuple[list[Run], Findings]:
    """Validate inputs for each command that they serve."""
    runs, findings = [], Findings()
    for command in commands:
        try:
            runs.append((calculate if command.refuses_late else read)(command, request))
            found = list(runs[-1].findings)
        except Refused as refusal:
            found = list(refusal.findings)
        # What one command passes over, another may read.
        findings.extend(f for f in found if len(commands) == 1 or f.code != codes.SHEET_SKIPPED.name)
    findings.stop_if_refused()
    return runs, findings


def sample_paths(command: Command) -> list[Path]:
    from importlib.resources import files

    return [Path(str(files("nyrules.sample_inputs") / name)) for name in command.samples]


def example(command: Command) -> bytes:
    """A command's sample as a workbook, which also serves any other command that shares the sample."""
    from ..writing.template import template

    sharing = [other for other in map(registry.load, registry.SUMMARIES) if other.samples == command.samples]
    runs = [read(other, Request(sample_paths(other))) for other in sharing]
    return template(sharing, {table: data for run in runs for table, data in run.tables.items()})


def write_template(command: Command, out: Path, filled: bool, force: bool) -> None:
    from ..writing.template import template

    if out.suffix.lower() != ".xlsx":
        raise UsageError(f"{out}: a template is a workbook. Give a name that ends in .xlsx.")
    if not force:
        refuse_existing([out])
    write_files({out: example(command) if filled else template([command])})
