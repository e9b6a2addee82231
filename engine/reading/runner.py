"""Takes a command from its inputs to its results."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from ..core.findings import Findings
from ..core.parameters import Parameters
from ..core.results import Results
from ..running.command import Command, Request, Run
from ..running.settings import Setting
from ..running.stages import guarded, inputs_name, require_table, work_out
from ..tables.data import Data
from ..tables.grid import Source
from ..tables.rows import Row
from .attachments import is_attachment, read_attachments
from .doubts import doubt_tables
from .edits import apply_edits
from .files.daily import DailyFiles
from .files.inputs import open_inputs
from .files.remarks import report_remarks
from .maps.file import read_map
from .reader import cross_check, read_table
from .recognise import recognise
from .settings import Settings
from .unread import warn_of_unread


def read(command: Command, request: Request, joining: bool = True) -> Run:
    """Read and validate the inputs. Raises `Refused` with every finding if any is an error, or `UsageError`."""
    findings = Findings()
    # A mistyped option should not wait for a long file to be read.
    Settings(command, Findings()).take_options(request.options)
    request.progress("Reading")
    sheet_map = read_map(request.map, command) if request.map else None
    attachments = read_attachments(request.paths, command.attachments, findings)
    paths = [path for path in request.paths if not is_attachment(path, command.attachments)]
    daily = DailyFiles() if joining and not sheet_map and request.opened is None else None
    sources = [*_opened(paths, request, findings, daily), *request.sources]
    unopened = findings.any("error")
    request.progress("Checking")
    declared: tuple[type[Row], ...] = (Setting, *command.tables)
    recognised = recognise(sources, declared, command.name, findings, command.others, sheet_map)
    if sheet_map:
        sources.append(sheet_map.source)
    found = recognised.found
    tables: dict[type[Row], Data[Any]] = {
        table: read_table(table, [one for one in found if one.headings.table is table], findings) for table in declared
    }
    report_remarks(sources, tables.values())
    if daily and not daily.give_back(tables.values(), findings):
        return read(command, request, joining=False)
    cross_check(tables)
    if (unopened or findings.any("error")) and not found:
        findings.stop_if_refused()
    settings = Settings(command, findings)
    settings.take_table(tables[Setting])
    if request.params and (params := settings.take_file(request.params)):
        sources.append(params)
    settings.take_options(request.options)
    if scenario := request.scenario:
        findings.stop_if_refused()
        sources.append(scenario.source)
        settings.take_entries(scenario.settings)
        apply_edits(tables, scenario.edits)
        cross_check(tables)
    if unopened:  # What such a file would have held is unknown, so nothing can be called missing.
        findings.stop_if_refused()
    tables = {command.settings: settings.data(tables.pop(Setting), inputs_name(request)), **tables}
    parameters = Parameters(command.parameters, settings.parameter_values())
    sources = [*(replace(source, grids=[]) for source in sources), *(one.source for one in attachments)]
    results = Results.of(command.outputs)
    run = Run(command, sources, tables, parameters, settings.overrides(), findings, results, request, recognised.others)
    run.attachments = attachments
    for group in command.needs:
        require_table(run, *group)
    doubt_tables(tables)
    warn_of_unread(run, recognised.passed_over)
    guarded(command.check, run)
    return run


def _opened(paths: list[Path], request: Request, findings: Findings, daily: DailyFiles | None) -> list[Source]:
    """Scenarios and readings run many times over the same files, which are opened only once."""
    cache = {} if request.opened is None else request.opened
    if (key := tuple(paths)) not in cache:
        found = Findings()
        cache[key] = open_inputs(paths, found, daily), found
    findings.extend(cache[key][1].each())
    return cache[key][0]


def calculate(command: Command, request: Request) -> Run:
    """Read, validate and calculate. Raises as `read` does."""
    run = read(command, request)
    request.progress("Calculating")
    work_out(run)
    return run
