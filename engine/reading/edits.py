"""Makes a scenario's changes to tables that have been read. The files themselves are never changed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..core.findings import suggest
from ..core.names import listed
from ..core.units import RATIO
from ..running.entry import Entry
from ..running.scenario import Edit
from ..tables.cells import Invalid, fold
from ..tables.data import BLANK, Data, Mask, Values
from ..tables.kinds import Kind, Number, Style
from ..tables.rows import AnyColumn, Row
from .wording import spellings, units

Tables = Mapping[type[Row], Data[Any]]


def apply_edits(tables: Tables, edits: Sequence[Edit]) -> None:
    """Raises `Refused` at the scenario's line. A changed value is checked as if it had been typed in its cell."""
    for edit in edits:
        data = _table(tables, edit.table)
        rows = _chosen(data, edit)
        if edit.column is None or edit.operand is None:
            _drop(tables, data, rows)
        else:
            _change(data, _column(data, edit.column.filled(), edit.column), rows, edit.way, edit.operand)


def _table(tables: Tables, entry: Entry) -> Data[Any]:
    given = {table.table_name: data for table, data in tables.items() if len(data) and table.table_name != "settings"}
    for data in given.values():
        if fold(entry.filled()) in map(fold, (data.table.table_name, *data.table.table_aliases)):
            return data
    message = f"The inputs have no rows of '{entry.text()}'. They hold {listed(list(given))}; change settings with set."
    if any(fold(entry.text()) == fold(table.table_name) and table.table_results_of for table in tables):
        message += " If another command works this table out, run that first and give its result as an input."
    raise entry.refusal(message + suggest(entry.text(), given))


def _column(data: Data[Any], written: str, at: Entry) -> AnyColumn:
    columns: dict[str, AnyColumn] = data.table.table_columns
    if not (found := spellings.match(data.table, written)):
        hint = suggest(written, columns) or f" It has {listed(list(columns))}."
        raise at.refusal(f"{data.table.table_name} has no column '{written}'.{hint}")
    if conflict := units.conflict(written, found[1], columns[found[1]].kind):
        raise at.refusal(conflict)
    return columns[found[1]]


def _read(kind: Kind[Any], name: str, entry: Entry) -> Any:
    try:
        return kind.read(entry.setting(), Style())
    except Invalid as problem:
        raise entry.refusal(f"{name}: {problem}") from None


def _plain(value: object) -> object:
    return value.casefold() if isinstance(value, str) else value


def _chosen(data: Data[Any], edit: Edit) -> Mask:
    key = data.table.table_key
    if len(edit.row) > len(key):
        named = f"are named by {listed([column.name for column in key])}" if key else "have no names"
        raise edit.entry.refusal(f"The rows of {data.table.table_name} {named}. Choose them with where.")
    tests = [(column, [entry]) for column, entry in zip(key, edit.row, strict=False)]
    tests += [(_column(data, name, entry), entry.items()) for name, entry in edit.where.items()]
    rows = np.ones(len(data), bool)
    for column, entries in tests:
        values, wanted = data.values(column), set()
        held = [*map(_plain, values.distinct)]
        for entry in entries:
            if (value := _plain(_read(column.kind, column.name, entry))) not in held:
                hint = suggest(entry.text(), map(str, values.present))
                raise entry.refusal(f"No row of {data.table.table_name} has {column.name} '{entry.text()}'.{hint}")
            wanted.add(value)
        rows &= np.array([value in wanted for value in held])[values.codes]
    if not rows.any():
        raise edit.entry.refusal(f"No row of {data.table.table_name} fits all of this. Correct it, or remove it.")
    return rows


def _change(data: Data[Any], column: AnyColumn, rows: Mask, way: str, operand: Entry) -> None:
    old, kind = data.values(column), column.kind
    if way == "value":
        value = _read(kind, column.name, operand)
        if value is None and column.needed:
            raise operand.refusal(f"{column.name} is needed in every row. Give it a value, or drop the rows.")
        distinct, codes = [*old.distinct, value], np.where(rows, len(old.distinct), old.codes)
    elif not isinstance(kind, Number):
        raise operand.refusal(f"{column.name} is not a number. Give it a value.")
    elif not (rows := rows & data.filled(column)).any():
        raise operand.refusal(f"{column.name} is blank in these rows, and a blank is not zero. Give it a value.")
    else:
        if operand.filled().startswith("+") and way == "times":
            raise operand.refusal("times takes a factor. For a rise of 10%, give 1.1 or 110%.")
        by = _read(Number(RATIO if way == "times" else kind.unit, least=None), column.name, operand)
        changed = [v if v is None else v * by if way == "times" else v + by for v in old.distinct]
        for value in (changed[code] for code in np.unique(old.codes[rows])):
            if not kind.admits(value) or (kind.whole and value.denominator != 1):
                raise operand.refusal(f"This makes a {column.name} of {float(value):g}. It must be {kind.accepts}.")
        distinct, codes = [*old.distinct, *changed], old.codes + rows * len(old.distinct)
    data.columns[column.name] = _compact(distinct, codes)
    data.edited.setdefault(column.name, []).insert(0, (rows, operand.place))


def _compact(distinct: list[Any], codes: Any) -> Values:
    """Equal values must have one code, and a value that no row holds must not seem to be there."""
    code_of: dict[object, int] = {}
    table = np.full(len(distinct), BLANK, np.int32)
    values: list[Any] = [None, None]
    for code in np.unique(codes).tolist():
        if (value := distinct[code]) is not None:
            table[code] = code_of.setdefault((value, getattr(value, "fold", 0)), len(values))
            if table[code] == len(values):
                values.append(value)
    return Values(values, table[codes])


def _drop(tables: Tables, data: Data[Any], rows: Mask) -> None:
    """Drop some rows, and with them the rows of other tables that are about what they named."""
    kept = ~rows
    before = {name: set(values.distinct) for name, values in data.columns.items()}
    data.parts = [replace(part, start=int(kept[: part.start].sum())) for part in data.parts]
    data.row_numbers = data.row_numbers[kept]
    data.grid_columns = None if data.grid_columns is None else data.grid_columns[kept]
    data.columns = {name: _compact(values.distinct, values.codes[kept]) for name, values in data.columns.items()}
    data.edited = {name: [(mask[kept], place) for mask, place in edits] for name, edits in data.edited.items()}
    for other in tables.values():
        for column in other.table.table_columns.values():
            for key in (key for key in column.refers if key.owner is data.table and column.needed):
                gone = before.get(key.name, set()) - set(data.values(key).distinct)
                if (orphans := other.where(column, *gone)).any():
                    _drop(tables, other, orphans)
