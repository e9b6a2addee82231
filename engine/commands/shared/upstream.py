"""Hands one command's figures to the next as figures, so that they stay exact and their working runs on."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, cast

import numpy as np

from ...core.figure import Figure
from ...core.findings import Findings, Place, Refused, column_letters
from ...reading.runner import calculate
from ...running.command import Commands, Run
from ...running.scenario import Scenario
from ...tables import codes
from ...tables.data import Data, Part, R, Values
from ...tables.kinds import Number, Style
from ...tables.rows import AnyColumn, Row


def hand_over(run: Run, table: type[R], origin: str, rows: Sequence[Mapping[str, object]]) -> Data[R]:
    """Make rows that we worked out the run's `table`."""
    run.tables[table] = handed_over(run.findings, table, origin, rows)
    return run[table]


def handed_over(findings: Findings, table: type[R], origin: str, rows: Sequence[Mapping[str, object]]) -> Data[R]:
    """Rows that we worked out, as a table. `origin` stands for their file in findings."""
    letters = {name: column_letters(index) for index, name in enumerate(table.table_columns)}
    part = Part(Place(origin, table.table_name, table.table_name), 0, letters, 1)
    data = Data(table, findings, [part], np.arange(2, len(rows) + 2, dtype=np.int32), handed_over=True)
    for name, column in table.table_columns.items():
        _fill(data, column, [row.get(name) for row in rows])
        if column.needed:
            data.require(column, np.arange(len(rows)), "in every row")
    return data


def _fill(data: Data[Any], column: AnyColumn, values: Sequence[object]) -> None:
    kind, cells = column.kind, []
    for position, value in enumerate(values):
        plain: object
        if isinstance(kind, Number) and isinstance(value, Figure):
            data.figures[column.name, position], plain = value, value.value
        elif isinstance(kind, Number):
            plain = None if value is None else Fraction(str(value))
        else:
            plain = None if value is None else kind.read(str(value), Style())
        if isinstance(kind, Number) and isinstance(plain, Fraction) and not kind.admits(plain):
            message = f"{column.name} comes to {value}, but must be {kind.range}. Correct the input behind it."
            data.findings.add(codes.VALUE_RANGE.at(data.place(column, position), message))
        cells.append(plain)
    data.columns[column.name] = Values.of(cells)


def work_out_from(run: Run, table: type[Row], name: str) -> None:
    """If `table` was not given but the command `name`'s input table of that name was, run it and take its result."""
    if not len(run[table]) and (name, table.table_name) in run.others:
        take_result(run, table, run_upstream(run, name, {}))


def run_upstream(run: Run, name: str, options: Mapping[str, str], scenario: Scenario | None = None) -> Run:
    """Run the command `name` on the same inputs, with these settings. Its warnings become ours. Raises `Refused`."""
    command = cast(Commands, run.command.others).load(name)
    choices = {name: one for name, one in run.request.choices.items() if name in command.settings.table_columns}
    try:
        done = calculate(command, replace(run.request, options={**choices, **options}, params=None, scenario=scenario))
    except Refused as refusal:
        raise Refused(*(finding for finding in refusal.findings if finding.severity != "note")) from None
    _repeat_warnings(done, run)
    run.upstream.append(done)
    return done


def take_result(run: Run, table: type[Row], done: Run) -> None:
    """Make the result table of that name in `done` the run's `table`."""
    output, name = next(one for one in done.results.tables if one.name == table.table_name), done.command.name
    data = hand_over(run, table, f"the result of {name}", [row.values for row in done.results.tables[output]])
    if len(data):
        message = f"The {table.table_name} table was worked out as `nyrules {name}` does."
        run.findings.add(codes.UPSTREAM.at(data.parts[0].place, message))


def _repeat_warnings(done: Run, run: Run) -> None:
    """The other command's overrides too, but nothing that concerns our own settings."""
    strange = {one.place for one in run.findings.each() if one.code == codes.SETTING_SKIPPED.name}
    for one in done.findings.each():
        ours = one.code == codes.SETTING_UNKNOWN.name and one.place not in strange
        if (one.severity == "warning" or one.code == codes.OVERRIDE.name) and not ours:
            run.findings.add(one)
