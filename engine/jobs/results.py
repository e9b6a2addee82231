"""Opens the record that a result workbook keeps of its figures."""

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from ..core.errors import UsageError
from ..core.findings import Finding, Place
from ..core.names import listed
from ..reading.files.workbook import sheet_rows, stored_rows
from ..tables.codes import RESULT_EDITED
from ..tables.grid import Grid
from ..tables.result_sheets import ABOUT_SHEET, TRACE_SHEET
from ..writing.about import FORMAT_VERSION
from ..writing.seal import CHECKS_SHEET, edited_sheets
from ..writing.stored import NOTICE, Node, Stored, StoredTable


def load(path: Path) -> Stored | None:
    """The record in a result workbook; None if the file is not one."""
    return record_in(sheet_rows(path, TRACE_SHEET) if path.is_file() else None, path)


def _sealed_sheets(path: Path) -> dict[str, Grid]:
    """The sheets of a workbook that has checks on its own contents. Any other file is not opened again."""
    with suppress(OSError, KeyError, BadZipFile), ZipFile(path) as book:
        if f'name="{CHECKS_SHEET}"'.encode() in book.read("xl/workbook.xml"):
            from ..reading.files.xlsx import read_sheets

            return {grid.sheet: grid for grid in read_sheets(path.name, path.read_bytes(), values_only=True)}
    return {}


def edits(path: Path, outcome: str, unless_of: str = "") -> list[Finding]:
    """A warning if a result is no longer as nyrules wrote it, with the `outcome` of that.

    A result of the command `unless_of` gives none, since running it again is how an edit is taken up.
    """
    sheets = _sealed_sheets(path)
    about = {row[0]: row[1] for row in stored_rows(sheets.get(ABOUT_SHEET)) or () if row[1:]}
    if about.get("Command", unless_of) == unless_of:
        return []
    fix = f"To work from the edited inputs, run nyrules {about['Command']} on this workbook."
    edited = edited_sheets(lambda sheet: stored_rows(sheets.get(sheet)))
    # One edit reaches many sheets through the formulas. Inputs come first, so the first is the likely cause.
    others = f" Also changed: {listed(edited[1:], most=3)}." * (len(edited) > 1)
    message = f"This sheet has been edited or sorted since nyrules wrote it.{others} {outcome} {fix}"
    return [RESULT_EDITED.at(Place(path.name, sheet), message) for sheet in edited[:1]]


def record_in(rows: Sequence[Sequence[object]] | None, path: Path) -> Stored | None:
    """The same, from the rows of a Trace sheet that is already open."""
    if not rows or rows[0][0] != NOTICE:
        return None
    try:
        document: dict[str, Any] = json.loads("".join(str(row[0])[1:-1] for row in rows[1:]))
        if document["format"] > FORMAT_VERSION:
            raise UsageError(f"{path} was written by a later nyrules. Upgrade, or run the command again.")
        tables = {name: StoredTable(**table) for name, table in document["tables"].items()}
        return Stored(document["command"], [Node(*node) for node in document["nodes"]], tables)
    except (json.JSONDecodeError, KeyError, TypeError):
        raise UsageError(f"The {TRACE_SHEET} sheet of {path} has been edited. Run the command again.") from None
