"""Opens the record that a result workbook keeps of its figures."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ..core.errors import UsageError
from ..core.findings import Finding, Place
from ..reading.files.workbook import sheet_rows
from ..tables.codes import RESULT_EDITED
from ..tables.result_sheets import TRACE_SHEET
from ..writing.about import FORMAT_VERSION
from ..writing.seal import edited_sheets
from ..writing.stored import NOTICE, Node, Stored, StoredTable


def load(path: Path) -> Stored | None:
    """The record in a result workbook; None if the file is not one."""
    return record_in(sheet_rows(path, TRACE_SHEET) if path.is_file() else None, path)


def edits(path: Path, rows_of: Callable[[str], Any], outcome: str) -> list[Finding]:
    """A warning for each sheet that is no longer as nyrules wrote it. `outcome` says what is done about that."""
    fix = "To work from the edited inputs, run the command on this workbook."
    message = f"This sheet has been edited or sorted since nyrules wrote it. {outcome} {fix}"
    return [RESULT_EDITED.at(Place(path.name, sheet), message) for sheet in edited_sheets(rows_of)]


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
