"""Writes a run's results in the form that their destination asks for."""

from pathlib import Path

from ..core.trace import Trace
from ..running.command import Run
from . import plain, side_by_side
from .about import about_rows
from .atomic import write_files

FINDINGS_CSV, ABOUT_CSV = "findings.csv", "about.csv"


def is_folder(out: Path) -> bool:
    return not out.suffix or (out.is_dir() and out.suffix.lower() != ".xlsx")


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
    files[FINDINGS_CSV] = plain.to_csv(plain.FINDING_COLUMNS, (plain.finding_record(f).values() for f in run.findings))
    files[ABOUT_CSV] = plain.to_csv(("part", "item", "detail"), about_rows(run, trace))
    others = (out / name for name in side_by_side.csv_names(list(run.results.tables)) if name not in files)
    write_files({out / name: content for name, content in files.items()}, [*filter(side_by_side.is_ours, others)])
