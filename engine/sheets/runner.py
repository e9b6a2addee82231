"""Takes a command from its inputs to its results."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ..core.findings import Findings, Place, Refused
from ..core.names import listed
from ..core.parameters import Parameters
from ..core.results import Results
from . import codes
from .attachments import is_attachment, read_attachments
from .command import Command, Request, Run
from .data import Data
from .edits import apply_edits
from .files.inputs import open_inputs
from .reader import cross_check, read_table
from .recognise import recognise
from .settings import Setting, Settings
from .tables import Row, Unreadable


def read(command: Command, request: Request) -> Run:
    """Read and validate the inputs. Raises `Refused` with every finding if any is an error, or `UsageError`."""
    findings = Findings()
    # A mistyped option should not wait for a long file to be read.
    Settings(command.settings, command.parameters, Findings()).take_options(request.options)
    request.progress("Reading")
    attachments = read_attachments(request.paths, command.attachments, findings)
    paths = [path for path in request.paths if not is_attachment(path, command.attachments)]
    sources = [*open_inputs(paths, findings), *request.sources]
    unopened = findings.any("error")
    request.progress("Checking")
    declared: tuple[type[Row], ...] = (Setting, *command.tables)
    recognised = recognise(sources, declared, command.name, findings)
    found = recognised.found
    tables: dict[type[Row], Data[Any]] = {
        table: read_table(table, [one for one in found if one.headings.table is table], findings) for table in declared
    }
    cross_check(tables)
    if (unopened or findings.any("error")) and not found:
        findings.stop_if_refused()
    settings = Settings(command.settings, command.parameters, findings)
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
    tables = {command.settings: settings.data(tables.pop(Setting), _inputs_name(request)), **tables}
    parameters = Parameters(command.parameters, settings.parameter_values())
    sources = [*(replace(source, grids=[]) for source in sources), *(one.source for one in attachments)]
    results = Results.of(command.outputs)
    run = Run(command, sources, tables, parameters, settings.overrides(), findings, results, request, recognised.others)
    run.attachments = attachments
    for group in command.needs:
        require_table(run, *group)
    _guarded(command.check, run)
    return run


def calculate(command: Command, request: Request) -> Run:
    """Read, validate and calculate. Raises as `read` does."""
    run = read(command, request)
    request.progress("Calculating")
    _guarded(command.calculate, run)
    return run


def require_table(run: Run, *tables: type[Row], why: str = "") -> bool:
    """Whether one of `tables` has rows. If none has, the input is refused."""
    if any(len(run[table]) for table in tables):
        return True
    name = listed([table.table_name for table in tables], "or")
    because = f" It is needed {why}." if why else ""
    if empty := next((part.place for table in tables for part in run[table].parts), None):
        run.findings.add(codes.TABLE_MISSING.at(empty, f"The {name} table has no rows.{because} Fill it in."))
    else:
        columns = ", ".join(name for name, column in tables[0].table_columns.items() if column.needed)
        fix = f"Add a sheet or CSV file called {tables[0].table_name}, with the columns {columns}."
        place = Place(_inputs_name(run.request), table=tables[0].table_name)
        run.findings.add(codes.TABLE_MISSING.at(place, f"There is no {name} table.{because} {fix}"))
    return False


def _inputs_name(request: Request) -> str:
    """Where to report what no input holds: the first file or folder given."""
    names = [*(path.name or str(path) for path in request.paths), *(source.name for source in request.sources)]
    return names[0] if names else ""


def _guarded(stage: Callable[[Run], None], run: Run) -> None:
    try:
        stage(run)
    except Refused as refusal:
        run.findings.extend(refusal.findings)
    except Unreadable:
        if not run.findings.any("error"):
            raise
    run.findings.stop_if_refused()
