"""`check --mark`: a copy of the inputs with each finding on its cell."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from ..core.errors import UsageError
from ..core.findings import Finding, Findings
from ..core.names import counted
from ..reading.files.inputs import files_of, open_inputs
from ..running.command import Request
from ..tables.grid import Source
from ..writing.atomic import write_files
from .destination import check_place

_MOST_UNMARKED_FILES = 20
"""Past this many inputs, as with a year of daily price files, only those with a marked cell are copied."""


def check_marked_place(out: Path, request: Request) -> None:
    if out.suffix.lower() != ".xlsx":
        raise UsageError(f"{out}: the marked copy is a workbook. Give --mark a name that ends in .xlsx.")
    try:
        check_place(out, (), [*request.paths, *filter(None, (request.params, request.map))])
    except UsageError:
        raise UsageError(f"{out} is an input, and the marked copy never replaces one. Give another name.") from None


def write_marked(out: Path, paths: Sequence[Path], found: Iterable[Finding]) -> dict[str, str]:
    """Returns what the copy lacks, by file. Raises `OutputError`."""
    from ..writing.marked import marked_workbook, row_of
    from ..writing.marked_copies import Copies

    findings, copies = Findings(), Copies()
    findings.extend(found)
    marked_rows: dict[tuple[str, str], set[int]] = defaultdict(set)
    for place in (finding.place for finding in findings.each()):
        if row := row_of(place):
            marked_rows[place.file, place.sheet].add(row - 1)
    marked_files = {file for file, _ in marked_rows}
    sources = open_inputs(paths, unopened := Findings())
    if len(sources) > _MOST_UNMARKED_FILES:
        left_out = sum(source.name not in marked_files for source in sources)
        sources = [source for source in sources if source.name in marked_files]
        copies.losses |= {"the inputs": f"{counted(left_out, 'file')} with no marked cell"} if left_out else {}
    for refused in (finding for finding in unopened.each() if finding.severity == "error"):
        copies.losses[refused.place.file] = "all of it, since it cannot be opened as a table"
    # Only one workbook can keep its formats, so it is one with something to show.
    workbooks = sorted((one for one in sources if one.grids[0].epoch), key=lambda one: one.name not in marked_files)
    whole = next((one for one in workbooks if copies.start_from(one, _content(one, paths))), None)
    for grid in (grid for source in sources if source is not whole for grid in source.grids):
        copies.add_values(grid, marked_rows.get((grid.file, grid.sheet), ()))
    write_files({out: marked_workbook(copies, findings.each())})
    return copies.losses


def _content(source: Source, paths: Sequence[Path]) -> bytes:
    """Empty if the source is no file of its own, or has changed since it was read."""
    for path in files_of(paths):
        with suppress(OSError):
            if (
                source.name.endswith(path.name)
                and hashlib.sha256(data := path.read_bytes()).hexdigest() == source.sha256
            ):
                return data
    return b""
