"""Says why a filled cell changes no figure, where its column's declaration cannot."""

from collections import Counter
from collections.abc import Collection

import numpy as np

from ...running.command import Run
from ...tables.codes import CELL_UNUSED
from ...tables.rows import AnyColumn, Row
from ..allocate.external import eligible
from ..allocate.tables import ImportLimit
from .decisions import rows
from .tables import Candidate, ExternalRequest, Project

_FOR_ALLOCATE = (
    *("max_output_10f_mw", "max_output_90f_mw", "existing_cris_mw", "summer_eris_mw", "winter_eris_mw"),
    *("first_cris_date", "winter_months", "max_cost", "dropout_probability"),
)


def note_unused_cells(run: Run, gone: Collection[str]) -> None:
    for data in (run[Project], run[ExternalRequest]):
        for column in (column for name, column in data.table.table_columns.items() if name in _FOR_ALLOCATE):
            data.unused(column, np.arange(len(data)), "it only passes through the study to allocate")
    asked_of = set()
    for name, _, row in rows(run):
        if name in gone:
            _set_aside(row, "it has withdrawn")
        elif isinstance(row, ExternalRequest) and not eligible(row, run.parameters):
            _set_aside(row, "it can get no rights")
        elif isinstance(row, ExternalRequest):
            asked_of.add(row.interface)
    for limit in (limit for limit in run[ImportLimit] if limit.interface not in asked_of):
        _set_aside(limit, "no request in the study is on this interface")
    sharing = Counter(row.alternative for row in run[Candidate])
    for candidate in (row for row in run[Candidate] if sharing[row.alternative] == 1):
        candidate.unused(Candidate.alternative, "no other candidate has the same one")


def _set_aside(row: Row, why: str) -> None:
    """One note for the row, in place of one for each of its cells."""
    key: AnyColumn = row.table_key[0]
    row.report(CELL_UNUSED, key, f"This row changes no figure, since {why}.")
    for column in row.table_columns.values():
        row.data.stored(column, row.position)
