"""Writes a run's results in the form that their destination asks for."""

import os
from pathlib import Path

from ..core.errors import HTML, OUTPUT, STATEMENTS
from ..core.findings import NOWHERE, Code
from ..core.trace import Trace
from ..running.command import Run
from . import plain, side_by_side
from .about import about_rows
from .atomic import OutputError, write_files
from .html.parties import PartyPages
from .html.statement_files import earlier_statements, is_ours

FINDINGS_CSV, ABOUT_CSV = "findings.csv", "about.csv"
REPORT_SUFFIXES = (".html", ".htm")
NO_PARTIES = Code("no-parties", "note", "Statements were asked for, but no line of the result is a party's.")


def is_folder(out: Path) -> bool:
    return not out.suffix or (out.is_dir() and out.suffix.lower() != ".xlsx")


def is_report(out: Path) -> bool:
    return out.suffix.lower() in REPORT_SUFFIXES and not is_folder(out)


def deliver(run: Run, trace: Trace, out: Path | None, pages: PartyPages | None) -> None:
    """Write the output, the report and the statements that were asked for: all, or none. Raises `OutputError`."""
    request = run.request
    request.progress("Writing")
    files: dict[Path, bytes] = {}
    outdated: list[Path] = []
    if reports := [path for path in (out, request.html) if path and is_report(path)]:
        from .html.report import report_page

        files |= dict.fromkeys(reports, report_page(run, trace))
    if request.statements and pages:
        files |= _statements(run, trace, pages, request.statements)
        outdated += (path for path in earlier_statements(request.statements, run.command.name) if path not in files)
    options = dict.fromkeys([*files, *outdated], STATEMENTS) | {path: HTML for path in reports if path != out}
    if out and is_folder(out):
        files |= {out / name: content for name, content in _csv_files(run, trace).items()}
        others = (out / name for name in side_by_side.csv_names(list(run.results.tables)))
        outdated += (path for path in others if path not in files and side_by_side.is_ours(path))
    elif out and not is_report(out):
        from .workbook import result_workbook

        files[out] = result_workbook(run, trace)
    try:
        write_files(files, outdated)
    except OutputError as problem:
        # The message starts with the file, and must name the option that asked for that one.
        option = next(
            (one for path, one in options.items() if path != out and str(problem).startswith(f"{path} ")), OUTPUT
        )
        raise OutputError(*(option if part is OUTPUT else part for part in problem.parts)) from problem


def _statements(run: Run, trace: Trace, pages: PartyPages, folder: Path) -> dict[Path, bytes]:
    from .html.statements import statement_pages

    files = {folder / name: page for name, page in statement_pages(run, trace, pages).items()}
    if not files:
        run.findings.add(NO_PARTIES.at(NOWHERE, "No line of this result is a party's, so there are no statements."))
    if theirs := next((path for path in files if os.path.lexists(path) and not is_ours(path)), None):
        message = f"{theirs} is not a statement that nyrules wrote. Move it, or choose another place with "
        raise OutputError(message, STATEMENTS, ".")
    return files


def _csv_files(run: Run, trace: Trace) -> dict[str, bytes]:
    files = {
        f"{output.name}.csv": plain.to_csv(plain.columns_of(output), (r.values() for r in plain.records(trace, output)))
        for output in run.results.tables
    }
    files |= {side_by_side.csv_name(listing.name): listing.csv() for listing in side_by_side.listings(run)}
    files[FINDINGS_CSV] = plain.to_csv(plain.FINDING_COLUMNS, (plain.finding_record(f).values() for f in run.findings))
    files[ABOUT_CSV] = plain.to_csv(("part", "item", "detail"), about_rows(run, trace))
    return files
