"""The one reader: joins the grids of a table, converts each distinct cell once, and checks keys and references."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from ..core.findings import Findings, suggest
from ..core.names import listed
from ..tables import codes
from ..tables.cells import Invalid
from ..tables.coding import code_type, picked
from ..tables.data import BAD, BLANK, Data, R, Values
from ..tables.grid import Cell, Codes
from ..tables.grouping import Positions
from ..tables.kinds import Name, Style
from ..tables.rows import AnyColumn, Row
from .doubts import doubt_sheet
from .found import Found
from .heading_faults import faults
from .layout.laid import REFUSED, Field
from .layout.stage import lay_out
from .splits import check_key, refuse_versions


class _Converter:
    """Converts one column's raw cells, across all the files of its table."""

    def __init__(self, column: AnyColumn) -> None:
        self.column = column
        self.distinct: list[Any] = [None, None]
        self.pieces: list[Codes] = []
        self.failures: list[tuple[Positions, Codes, dict[int, Invalid]]] = []
        self._code_of: dict[object, int] = {None: BLANK}
        self._known: dict[Style, dict[Cell, int]] = defaultdict(dict)

    def convert(self, field: Field, start: int) -> None:
        # Daily files repeat one another's cells.
        known = self._known[field.style] if field.style else None
        table, invalid = [BLANK] * len(field.cells), {}
        for raw_code in (used := field.used()):
            if known is None or (code := known.get(field.cells[raw_code])) is None:
                value = field.value(raw_code, self.column.kind)
                code = BAD if value is REFUSED or isinstance(value, Invalid) else self._code(value)
                if isinstance(value, Invalid):
                    invalid[raw_code] = value
                elif known is not None:
                    known[field.cells[raw_code]] = code
            table[raw_code] = code
        kind = code_type(len(self.distinct), len(field.codes))
        if field.codes.dtype == kind and all(table[code] == code for code in used):
            self.pieces.append(field.codes)
        else:
            self.pieces.append(picked(np.array(table, kind), field.codes))
        if invalid:
            bad = np.flatnonzero(self.pieces[-1] == BAD)
            self.failures.append((bad + start, field.codes[bad], invalid))

    def lacks(self, count: int) -> None:
        # A required column that is missing is reported once, at the headings, and not again in every row.
        self.pieces.append(np.broadcast_to(np.int32(BAD if self.column.needed else BLANK), count))

    def _code(self, value: object) -> int:
        # Hashing a Fraction is slow, and the second 01:00 of the autumn day equals the first but for its `fold`.
        key = (
            value.as_integer_ratio()
            if isinstance(value, Fraction)
            else (value, 1)
            if getattr(value, "fold", 0)
            else value
        )
        code = self._code_of.setdefault(key, len(self.distinct))
        if code == len(self.distinct):
            self.distinct.append(value)
        return code

    def values(self) -> Values:
        return Values(self.distinct, _joined(self.pieces))

    def report(self, data: Data[Any]) -> None:
        for positions, raw_codes, invalid in self.failures:
            for code in dict.fromkeys(problem.code for problem in invalid.values()):
                alike = np.isin(raw_codes, [raw for raw, problem in invalid.items() if problem.code is code])

                def message(at: int, failure: Any = (positions, raw_codes, invalid)) -> str:
                    return f"{self.column.name}: {failure[2][failure[1][np.searchsorted(failure[0], at)]]}"

                data.report(code, self.column, positions[alike], message)


def _joined(pieces: list[Codes]) -> Codes:
    return pieces[0] if len(pieces) == 1 else np.concatenate(pieces)


def read_table(table: type[R], grids: Sequence[Found], findings: Findings) -> Data[R]:
    """One table from all the grids that hold it."""
    data = Data(table, findings)
    if not grids:
        return data
    converters = {name: _Converter(column) for name, column in table.table_columns.items()}
    numbers, columns, count = [], [], 0
    for found in grids:
        findings.extend(faults(found))
        laid = lay_out(found, findings)
        for name, converter in converters.items():
            if field := laid.fields.get(name):
                converter.convert(field, count)
            else:
                converter.lacks(len(laid.rows))
        doubt_sheet(laid)
        refuse_versions(laid)
        data.parts.append(laid.part(count))
        numbers.append(laid.rows.astype(np.int32, copy=False))
        numbers[-1] += 1  # `laid` is done with.
        columns.append(np.broadcast_to(np.int32(0), len(laid.rows)) if laid.columns is None else laid.columns)
        count += len(laid.rows)
    data.row_numbers = _joined(numbers)
    data.grid_columns = np.concatenate(columns) if any(part.spread for part in data.parts) else None
    for name, converter in converters.items():
        if any(part.has(name) for part in data.parts) or converter.column.needed:
            data.columns[name] = converter.values()
            converter.report(data)
            if converter.column.needed and not data.columns[name].codes.all():
                data.require(converter.column, np.flatnonzero(data.columns[name].codes == BLANK), "in every row")
    return data


def cross_check(tables: Mapping[type[Row], Data[Any]]) -> None:
    """Settle the spelling of names, then check references and keys."""
    columns = [(data, column) for data in tables.values() if len(data) for column in data.table.table_columns.values()]
    for data, column in columns:
        if isinstance(column.kind, Name) and not column.refers and data.has(column):
            _unify_spellings(data, column)
    # By name, since a command that runs several others merges their declarations of a table.
    by_name = {table.table_name: data for table, data in tables.items()}
    for data, column in columns:
        if column.refers and data.has(column):
            targets = ((by_name.get(key.owner.table_name), key) for key in column.refers)
            _resolve(data, column, [(target, key) for target, key in targets if target is not None])
    for data in tables.values():
        if data.table.table_key and len(data):
            check_key(data)


def _respell(data: Data[Any], column: AnyColumn, spelling: Mapping[str, str | None]) -> None:
    """Give each name of a column its settled spelling; None refuses it."""
    values = data.values(column)
    names = [name for name in dict.fromkeys(spelling.values()) if name is not None]
    code_of = {name: code for code, name in enumerate(names, BAD + 1)}
    table = [BLANK, BAD, *(code_of.get(spelling[name] or "", BAD) for name in values.present)]
    data.columns[column.name] = Values([None, None, *names], picked(np.array(table, values.codes.dtype), values.codes))


def _unify_spellings(data: Data[Any], column: AnyColumn) -> None:
    names = data.values(column).present
    # The most capitals short of all: `Alder Wind` before `alder wind` and `ALDER WIND`.
    chosen = {name.casefold(): name for name in sorted(names, key=lambda n: (n.isupper(), n), reverse=True)}
    if len(chosen) == len(names):
        return
    spelling = {name: chosen[name.casefold()] for name in names}

    def message(position: int) -> str:
        name = data.stored(column, position)
        return f"'{name}' was taken to be '{spelling[name]}'. Spell it one way, or make the names differ."

    others = data.mapped(column, lambda name: spelling[name] != name, False, bool)
    data.report(codes.NAME_SPELLING, column, np.flatnonzero(others), message)
    _respell(data, column, spelling)


def _other_names(target: Data[Any], key: AnyColumn) -> Iterator[tuple[str, str]]:
    """A project that has a name beside its number may be referred to by either, if no other has that name."""
    if (label := target.table.table_columns.get("name")) and label is not key and target.has(label):
        labels, keys = target.columns[label.name], target.columns[key.name]
        alone = np.bincount(labels.codes) == 1
        for code, key_code in zip(labels.codes.tolist(), keys.codes.tolist(), strict=True):
            if min(code, key_code) > BAD and alone[code]:
                yield labels.distinct[code].casefold(), keys.distinct[key_code]


def _resolve(data: Data[Any], column: AnyColumn, targets: list[tuple[Data[Any], AnyColumn]]) -> None:
    # With no names to refer to, the fault is the missing table or column, which is reported once.
    if not (targets := [(target, key) for target, key in targets if target.has(key)]):
        return
    known = {name.casefold(): name for target, key in targets for name in target.values(key).present}
    known = dict(pair for target, key in targets for pair in _other_names(target, key)) | known
    there = listed([target.table.table_name for target, _ in targets], "or")
    spelling = {name: known.get(name.casefold()) for name in data.values(column).present}
    if all(name == settled for name, settled in spelling.items()):
        return
    unpadded = {name.lstrip("0"): name for name in known.values()}

    def message(position: int) -> str:
        name = data.stored(column, position)
        padded = unpadded.get(name.lstrip("0"))
        zeros = f" Did you mean '{padded}'? Format IDs as text, so that they keep their zeros."
        hint = zeros if padded else suggest(name, known.values())
        return f"{column.name} '{name}' is not in {there}. Correct it, or add it there.{hint}"

    unknown = data.mapped(column, lambda name: spelling[name] is None, False, bool)
    data.report(codes.REFERENCE_UNKNOWN, column, np.flatnonzero(unknown), message)
    _respell(data, column, spelling)
