"""Every filled cell changes the result, or gets a finding that says why it does not.

Each column of each input table is changed, or filled if it was blank, in each situation that the tariff cases cover: a
situation is a table and the choices and flags that its row makes. A column fails if no value has any effect, or if its
cell gets only the note for which nobody declared a reason. To mend it, make the cell count, or refuse the
contradiction, or declare the column with `counts`, `as_label` or `as_check`, or have its rule call `Row.unused`.
"""

from datetime import date, timedelta
from fractions import Fraction

import pytest

from nyrules.engine.core.calendar import Month
from nyrules.engine.core.findings import Refused
from nyrules.engine.jobs import registry
from nyrules.engine.running.unused import UNDECLARED
from nyrules.engine.tables import kinds
from nyrules.engine.tables.cells import Invalid
from support import calculated, load_cases, rows_of

NUMBERS = [Fraction(text) for text in ("7", "0.3", "0", "1000", "0.99", "2021", "1e9", "0.001", "2035", "2010", "-5")]
OTHERS = {
    kinds.Moment: ("2026-07-14 13:00", "2020-01-01 00:00", "2040-01-01 00:00"),
    kinds.Hour: ("3", "15"),
    kinds.MonthsOfYear: ("Jan", "Jun-Aug", "Nov-Apr"),
    kinds.CapabilityPeriod: ("Summer 2026", "Winter 2026-27", "Winter 2016-17"),
    kinds.CapabilityYear: ("2026", "2021", "2035"),
}


def other_values(kind, value):
    """Values to try in a cell: near its own first, then far enough to pass any limit."""
    if isinstance(kind, kinds.Number):
        near = [] if value is None else [value / 2, value * 2, value + 1]
        fit = (n for n in (*near, *NUMBERS) if kind.admits(n) and n != value and (n.denominator == 1 or not kind.whole))
        return [f"{float(number):.15g}" for number in fit]
    if isinstance(kind, kinds.Day):
        return [str((value or date(2026, 7, 14)) + timedelta(days)) for days in (1, -45, 400, -4000, 4000)]
    if isinstance(kind, kinds.CalendarMonth):
        return [str(Month.of((value.first if value else date(2026, 7, 1)) + timedelta(n))) for n in (40, -900, 0, 900)]
    own = next(
        (texts for one, texts in OTHERS.items() if isinstance(kind, one)), kind.options or ["Another name", "2026-08"]
    )
    return [text for text in (*own, "2") if reads_as_another(kind, text, value)]


def reads_as_another(kind, text, value):
    try:
        return kind.read(text, kinds.Style()) != value
    except Invalid:
        return False


def figures(run):
    return [
        (output.name, [(getattr(value, "value", None), str(value)) for value in row.values.values()])
        for output, rows in run.results.tables.items()
        for row in rows
    ]


def findings(run):
    return {one for f in run.findings for one in f.parts or (f,)}


def with_cell(tables, data, position, column, text):
    """The tables with one cell changed, and its column added if need be."""
    part = data.part(position)
    name = part.place.file.removesuffix(".csv")
    rows = [list(row) for row in tables[name]]
    if column.name in part.letters:
        letters = part.letters[column.name]
        index = sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(letters))) - 1
    else:
        index = max(map(len, rows))
        rows = [row + [""] * (index + 1 - len(row)) for row in rows]
        rows[part.heading_row - 1][index] = column.name
    rows[data.row_numbers[position] - 1][index] = text
    return tables | {name: rows}


def changes(case, tables, base):
    """Each cell to try: its situation, its name, and the inputs with each other value in it."""
    for data in base.tables.values():
        columns = [c for c in data.table.table_columns.values() if c.role != "label" and not c.reading]
        if data.table is base.command.settings:
            for column in columns:
                texts = other_values(column.kind, value := data.stored(column, 0))
                inputs = ((tables, [*case.get("options", []), "--set", f"{column.name}={text}"]) for text in texts)
                yield ("settings", column.name, value is None, ()), f"settings.{column.name}", inputs
            continue
        in_files = not data.handed_over and all(p.place.file.removesuffix(".csv") in tables for p in data.parts)
        for position in range(min(len(data), 30) if in_files else 0):
            chosen = tuple(data.stored(c, position) for c in columns if len(c.kind.options) > 0 and tells_apart(c))
            for column in columns:
                texts = other_values(column.kind, value := data.stored(column, position))
                inputs = ((with_cell(tables, data, position, column, t), case.get("options", [])) for t in texts)
                name = f"{data.table.table_name}.{column.name}"
                yield (name, value is None, chosen), f"{name} in row {data.row_numbers[position]}", inputs


def tells_apart(column):
    """A zone or an area is a place, and not another kind of row."""
    return not {"A", "NYCA", "EDT", "1A"} & set(column.kind.options)


def fault(command, base, name, inputs):
    column = name.split()[0].partition(".")[2]
    for tables, options in inputs:
        run = calculated(command, tables, options)
        found = findings(run)
        if any(UNDECLARED in one.message and one.message.startswith(f"{column} ") for one in found):
            return "no reason is declared for its not being read"
        said = {one for one in found if one.code != "override"}
        noted = any(one.code == "cell-unused" and one.message.startswith((f"{column} ", "This row")) for one in said)
        if isinstance(run, Refused) or noted or said - base[1] or figures(run) != base[0]:
            return None
    return "no value changes anything"


@pytest.mark.parametrize("command", registry.SUMMARIES)
def test_every_cell_counts_or_says_why_not(command):
    tried, faults = set(), {}
    for case in (case for case in load_cases(command) if "expect" in case):
        base = calculated(command, tables := rows_of(case["tables"]), case.get("options", []))
        assert not isinstance(base, Refused), f"{case['name']}: {base}"
        before = figures(base), findings(base)
        for situation, name, inputs in changes(case, tables, base):
            if situation not in tried:
                tried.add(situation)
                if why := fault(command, before, name, inputs):
                    faults.setdefault((name.split()[0], why), f"{name} of {case['file']}: '{case['name']}': {why}")
    assert not faults, "\n".join(faults.values())
    of_stages = {table for stage in registry.load(command).stages for table in stage.tables}
    declared = {table.table_name for table in registry.tables(command) if table not in of_stages}
    assert not declared - {situation[0].partition(".")[0] for situation in tried}, "These tables are in no case."
