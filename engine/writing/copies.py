"""The inputs as they were read, copied into the result workbook for its formulas to point at."""

from itertools import chain
from typing import Any

import numpy as np

from ..core.figure import Derived, Figure
from ..core.names import heading
from ..core.trace import Trace
from ..running.command import Run
from ..tables.data import Data
from ..tables.result_sheets import COPY_PREFIX, EXTRACT_PREFIX, SOURCE_HEADING
from ..tables.rows import AnyColumn
from . import limits
from .book import GREY, Book, Heading, alignment, heading_for, number_format, places_for, storable, storables
from .formulas import Address
from .long_sheet import Cells, LongSheet

COPIED_WHOLE = 20_000
"""A longer table is not copied whole: only the rows that a result rests on are."""
_REDUCED_ROWS = 5000
_INPUT_PLACES = 8


def copy_inputs(book: Book, run: Run, trace: Trace) -> tuple[dict[Figure, Address], list[tuple[str, str]]]:
    """Write a sheet per input table. Returns the cell of each input figure, and each sheet's name and description."""
    unplaced = set(trace.inputs)
    cells: dict[Figure, Address] = {}
    contents = []
    figures = chain(trace.homes, (step.figure for step in trace.intermediates))
    derived = [figure.origin for figure in figures if type(figure.origin) is Derived]
    tables = [(one, data) for one in (run, *run.upstream) for data in one.tables.values()]
    for owner, data in tables:
        name = data.table.table_name
        used = {cell: figure for cell, figure in data.figures.items() if figure in unplaced}
        unplaced.difference_update(used.values())
        prefix = COPY_PREFIX if owner is run else f"{owner.command.name} "
        if owner is not run and not used:
            continue
        if data.table is owner.command.settings:
            if given := [column for column in data.table.table_columns.values() if data.has(column)]:
                sheet = LongSheet(book, prefix + name, GREY)
                rows = _copy_settings(sheet, data, given)
                cells |= {figure: Address(sheet.name, rows[column], 1) for (column, _), figure in used.items()}
                contents.append((sheet.name, "The settings, as they were read."))
        elif positions := _positions(data, [position for _, position in used], derived):
            whole = len(positions) == len(data)
            sheet = LongSheet(book, (prefix if whole or owner is not run else EXTRACT_PREFIX) + name, GREY)
            columns = _copy_table(sheet, data, positions)
            row_of = {position: row for row, position in enumerate(positions, 1)}
            for (column, at), figure in used.items():
                cells[figure] = Address(sheet.name, row_of[at], columns[column])
            part = f"The {len(positions):,} of {len(data):,} rows of {name} that the results rest on."
            contents.append((sheet.name, f"The {name} table, as it was read." if whole else part))
    return cells, contents


def _positions(data: Data[Any], referred: list[int], derived: list[Derived]) -> list[int]:
    if len(data) <= COPIED_WHOLE:
        return list(range(len(data)))
    reduced = [origin.rows for origin in derived if origin.table == data.table.table_name]
    # Rows that were reduced to one figure are named beside it, and copied too while they are few.
    few = np.concatenate(reduced).tolist() if 0 < sum(map(len, reduced)) <= _REDUCED_ROWS else []
    return sorted({*referred, *few})


def _copy_settings(sheet: LongSheet, data: Data[Any], given: list[AnyColumn]) -> dict[str, int]:
    book = sheet.book
    for row, column in enumerate(given, 1):
        value, unit = data.stored(column, 0), column.kind.unit
        look = book.format("input", number_format(unit, places_for(unit, [value], _INPUT_PLACES)), "left")
        sheet.put(row, 0, column.name, book.format())
        sheet.put(row, 1, value, look)
        sheet.put(row, 2, data.place(column, 0), book.format())
    sheet.table([Heading("Name", 30), Heading("Value", 24), Heading(SOURCE_HEADING, 44)], len(given))
    return {column.name: row for row, column in enumerate(given, 1)}


def _copy_table(sheet: LongSheet, data: Data[Any], positions: list[int]) -> dict[str, int]:
    book = sheet.book
    limits.check_size(sheet.name, len(positions))
    given = [column for column in data.table.table_columns.values() if data.has(column)]
    headings, columns = [], []
    for index, column in enumerate(given):
        stored, unit = data.values(column), column.kind.unit
        codes = stored.codes[positions].tolist()
        used = [*set(codes)]
        distinct = [stored.distinct[code] for code in used]
        places = places_for(unit, distinct, _INPUT_PLACES)
        look = book.format("input", number_format(unit, places), alignment(unit, index))
        value_of = dict(zip(used, map(storable, distinct), strict=True))
        headings.append(heading_for(heading(column.name, unit), unit, [*value_of.values()], places, index))
        columns.append(Cells([*map(value_of.__getitem__, codes)], look))
    sources = data.sources(positions)
    sheet.fill([*columns, Cells(storables(sources), book.format(align="indented"))])
    sheet.table([*headings, Heading(SOURCE_HEADING, max(map(len, sources)) + 2)], len(positions))
    return {column.name: index for index, column in enumerate(given)}
