"""Decides where a run's results go, and writes them there."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ...core.trace import Trace
from ..command import Command, Run
from ..files.inputs import files_of
from ..files.listing import is_lock
from ..settings import UsageError
from . import plain, side_by_side
from .about import about_rows
from .atomic import write_files

_FINDINGS_CSV, _ABOUT_CSV = "findings.csv", "about.csv"


def default_output(command: str, inputs: Sequence[Path], scenario: str | None = None) -> Path:
    """`<first input's stem>.<command>.xlsx`, beside that input. One scenario's name goes before the command's."""
    first_input = next((path for path in inputs if not is_lock(path)), inputs[0])
    path = first_input.resolve() if first_input.name in ("", "..") else first_input
    own = "." + re.sub(r"\W+", "-", scenario.casefold()).strip("-")[:40] if scenario else ""
    return path.parent / f"{path.name if path.is_dir() else path.stem}{own}.{command}.xlsx"


def is_folder(out: Path) -> bool:
    return not out.suffix or (out.is_dir() and out.suffix.lower() != ".xlsx")


def _same(one: Path, others: Iterable[Path]) -> bool:
    try:
        return one.exists() and any(other.exists() and one.samefile(other) for other in others)
    except OSError:  # Writing will meet the same fault, and say what it is.
        return False


def check_destination(command: Command, out: Path, inputs: Sequence[Path]) -> None:
    names = [*(f"{output.name}.csv" for output in command.outputs), _FINDINGS_CSV, _ABOUT_CSV]
    check_place(out, [*names, *side_by_side.csv_names(command.outputs)], inputs)


def check_place(out: Path, csv_names: Sequence[str], inputs: Sequence[Path]) -> None:
    """Refuse an output that is neither a workbook nor a folder, or that would replace an input."""
    if not is_folder(out) and out.suffix.lower() != ".xlsx":
        raise UsageError(f"{out}: the output is a workbook ending in .xlsx, or a folder with no suffix for CSV files.")
    read = [*inputs, *files_of(inputs)]
    for target in [out, *(out / name for name in csv_names if is_folder(out))]:
        if _same(target, read):
            raise UsageError(f"{target} is an input, and results never replace one. Choose another place with -o.")


def deliver(run: Run, trace: Trace, out: Path) -> None:
    """Write the result workbook, or a CSV file per table. Raises `OutputError`."""
    run.request.progress("Writing")
    if not is_folder(out):
        from .workbook import result_workbook

        write_files({out: result_workbook(run, trace)})
        return
    files = {
        f"{output.name}.csv": plain.to_csv(plain.columns_of(output), (r.values() for r in plain.records(trace, output)))
        for output in run.results.tables
    }
    files |= {side_by_side.csv_name(listing.name): listing.csv() for listing in side_by_side.listings(run)}
    files[_FINDINGS_CSV] = plain.to_csv(plain.FINDING_COLUMNS, (plain.finding_record(f).values() for f in run.findings))
    files[_ABOUT_CSV] = plain.to_csv(("part", "item", "detail"), about_rows(run, trace))
    write_files({out / name: content for name, content in files.items()})
