"""Lets a command work out, from the same inputs, a table that another command's result would give it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...core.figure import Figure
from ...core.findings import Refused
from ...core.units import FLAG, TEXT
from ...reading import headings
from ...reading.reader import read_table
from ...reading.recognise import Found
from ...reading.runner import calculate
from ...running.command import Run
from ...tables import codes
from ...tables.data import Data, R
from ...tables.grid import Cell, Grid, columns_of
from ...tables.rows import Row


def _cell(value: object) -> Cell:
    if not isinstance(value, Figure) or value.unit in (TEXT, FLAG):
        return "" if value is None else str(value)
    return float(value.value)


def _pass_on(done: Run, run: Run) -> None:
    """Repeat the other command's warnings and overrides, but not what is said already or concerns our own settings."""
    said = list(run.findings)
    strange = {one.place for one in said if one.code == codes.SETTING_SKIPPED.name}
    for one in done.findings:
        ours = one.code == codes.SETTING_UNKNOWN.name and one.place not in strange
        if (one.severity == "warning" or one.code == codes.OVERRIDE.name) and not ours and one not in said:
            run.findings.add(one)


def adopt(run: Run, table: type[R], origin: str, rows: Sequence[Mapping[str, object]]) -> Data[R]:
    """Read rows that we worked out ourselves as the run's `table`, so that they are checked, copied and traced
    alike."""
    names = list(table.table_columns)
    cells = ([_cell(row.get(name)) for name in names] for row in rows)
    grid = Grid(origin, table.table_name, columns_of([list(names), *cells]))
    found = Found(grid, headings.find(table, headings.top_rows(grid)), ours=True)
    data = run.tables[table] = read_table(table, [found], run.findings)
    return data


def borrow(run: Run, table: type[Row], name: str) -> None:
    """If `table` was not given but the command `name`'s table of that name was, run it and read its result."""
    if len(run[table]) or not run.command.others or (name, table.table_name) not in run.others:
        return
    try:
        done = calculate(run.command.others.load(name), replace(run.request, options={}, params=None, scenario=None))
    except Refused as refusal:
        raise Refused(*(finding for finding in refusal.findings if finding.severity != "note")) from None
    _pass_on(done, run)
    output = next(output for output in done.results.tables if output.name == table.table_name)
    data = adopt(run, table, f"the result of {name}", [row.values for row in done.results.tables[output]])
    message = f"The {table.table_name} were worked out as `nyrules {name}` does. Run that to see their working."
    run.findings.add(codes.UPSTREAM.at(data.parts[0].place, message))
