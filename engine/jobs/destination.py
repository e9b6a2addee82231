"""Decides where results go, and that they replace no input."""

import os
import re
from collections.abc import Iterable, Sequence
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from ..core.errors import HTML, OUTPUT, STATEMENTS, OptionName, UsageError
from ..core.trace import Trace
from ..reading.files.inputs import files_of
from ..reading.files.listing import is_lock
from ..running.command import Command, Request, Run
from ..writing import side_by_side
from ..writing.deliver import ABOUT_CSV, FINDINGS_CSV, deliver, is_folder, is_report
from ..writing.html.parties import PartyPages
from ..writing.html.statement_files import earlier_statements
from .readings import ReadingEffect


def default_output(command: str, inputs: Sequence[Path], scenario: str | None = None) -> Path:
    """`<first input's stem>.<command>.xlsx`, beside that input. One scenario's name goes before the command's."""
    first_input = next((path for path in inputs if not is_lock(path)), inputs[0])
    path = first_input.resolve() if first_input.name in ("", "..") else first_input
    own = "." + re.sub(r"\W+", "-", scenario.casefold()).strip("-")[:40] if scenario else ""
    return path.parent / f"{path.name if path.is_dir() else path.stem}{own}.{command}.xlsx"


def _same(one: Path, others: Iterable[Path]) -> bool:
    try:
        return one.exists() and any(other.exists() and one.samefile(other) for other in others)
    except OSError:  # Writing will meet the same fault, and say what it is.
        return False


def party_pages(command: Command) -> PartyPages | None:
    """What a command's statements hold; None if it has no parties."""
    name = f"..commands.{command.name}.party_pages"
    return import_module(name, __package__).PAGES if find_spec(name, __package__) else None


def check_destinations(command: Command, request: Request, out: Path | None) -> None:
    """Refuse, before any work is done, a place that cannot take what is asked for."""
    inputs = [*request.paths, *filter(None, (request.params, request.scenarios, request.map))]
    if out and is_report(out):
        _spare_inputs([out], inputs, OUTPUT)
    elif out:
        if not is_folder(out) and out.suffix.lower() != ".xlsx":
            kinds = "a workbook ending in .xlsx, a report ending in .html, or a folder with no suffix for CSV files"
            raise UsageError(f"{out}: the output is {kinds}.")
        tables = [f"{output.name}.csv" for output in (*command.outputs, ReadingEffect.output)]
        check_place(out, [*tables, FINDINGS_CSV, ABOUT_CSV, *side_by_side.csv_names(command.outputs)], inputs)
    if html := request.html:
        if not is_report(html):
            raise UsageError(f"{html}: the report is a file ending in .html. Give such a name with ", HTML, ".")
        _spare_inputs([html], inputs, HTML)
    if folder := request.statements:
        if party_pages(command) is None:
            message = f"{command.name} works out nothing for a developer, LSE or supplier, so it has no statements."
            raise UsageError(message, " Leave out ", STATEMENTS, ".")
        files = {os.path.realpath(path) for path in (html, out) if path and not is_folder(path)}
        if os.path.realpath(folder) in files or _same(folder, files_of(inputs)):
            raise UsageError(f"{folder}: statements go in a folder, not in a file. Give one with ", STATEMENTS, ".")
        _spare_inputs(earlier_statements(folder, command.name), inputs, STATEMENTS)


def write_results(run: Run, trace: Trace, out: Path | None) -> None:
    """Write whatever was asked for. Raises `OutputError`."""
    request = run.request
    if out or request.html or request.statements:
        deliver(run, trace, out, party_pages(run.command) if request.statements else None)


def check_place(out: Path, csv_names: Sequence[str], inputs: Sequence[Path]) -> None:
    """Refuse an output that is neither a workbook nor a folder, or that would replace an input."""
    if not is_folder(out) and out.suffix.lower() != ".xlsx":
        raise UsageError(f"{out}: the output is a workbook ending in .xlsx, or a folder with no suffix for CSV files.")
    _spare_inputs([out, *(out / name for name in csv_names if is_folder(out))], inputs, OUTPUT)


def _spare_inputs(targets: Iterable[Path], inputs: Sequence[Path], option: OptionName) -> None:
    read = [*inputs, *files_of(inputs)]
    for target in targets:
        if _same(target, read):
            message = f"{target} is an input, and results never replace one. Choose another place with "
            raise UsageError(message, option, ".")
