"""A workbook to fill in, generated from a command's table declarations."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..core import units
from ..core.findings import column_letters
from ..core.names import heading, listed
from ..running.command import Command
from ..tables.data import Data
from ..tables.kinds import Number
from ..tables.rows import AnyColumn, Row
from .book import BLUE, GREY, NAVY, Book, Heading, Sheet, heading_for, number_format, places_for

_GUIDED_ROWS = 5000
_HELP_WIDTHS = (30, 11, 40, 80)
_NOTE_TITLE, _NOTE_TEXT = 32, 255


def template(commands: Sequence[Command], filled: Mapping[type[Row], Data[Any]] | None = None) -> bytes:
    """A workbook for some commands: blank, or holding the `filled` tables. Of two tables of one name, the first's."""
    book = Book(" and ".join(f"nyrules {command.name}" for command in commands))
    tables: dict[str, type[Row]] = {}
    for table in (table for command in commands for table in command.tables):
        tables.setdefault(table.table_name, table)
    settings = [command.settings for command in commands]
    _read_me(book.sheet("Read me", NAVY), commands, [*settings, *tables.values()], example=filled is not None)
    filled = filled or {}
    _settings(
        book.sheet(settings[0].table_name, BLUE),
        [(c, filled.get(one)) for one in settings for c in one.table_columns.values()],
    )
    for name, table in tables.items():
        needed = any(table in group for command in commands for group in command.needs)
        _table(book.sheet(name, BLUE if needed else GREY), table, filled.get(table), list(tables.values()))
    return book.finish()


def _read_me(sheet: Sheet, commands: Sequence[Command], tables: list[type[Row]], example: bool) -> None:
    book = sheet.book
    sheet.cells.hide_gridlines(2)
    for index, width in enumerate(_HELP_WIDTHS):
        sheet.cells.set_column(index, index, width)
    sheet.put(0, 0, f"nyrules {listed([command.name for command in commands])}", book.format("title"))
    lines = [
        *(
            f"{command.summary} Fill in the sheets that you need, then run: nyrules {command.name} FILE.xlsx"
            for command in commands
        ),
        "Dark headings are required, and light ones may be left blank. A blank is never taken as zero.",
        *["This is an example: every company, project and figure in it is invented."] * example,
    ]
    for row, line in enumerate(lines, 1):
        sheet.paragraph(row, 0, 3, line, 160)
    row = len(lines)
    for table in tables:
        row += 2
        sheet.paragraph(row, 0, 3, table.table_name, 160, "part")
        sheet.paragraph(row + 1, 0, 3, table.table_help, 160, "muted")
        row += 1
        for column in table.table_columns.values():
            row += 1
            texts = (
                heading(column.name, column.kind.unit),
                "required" * column.needed,
                column.kind.accepts,
                column.help,
            )
            for index, text in enumerate(texts):
                sheet.put(row, index, text, book.format("wrapped"))
            sheet.fit(row, zip(texts, _HELP_WIDTHS, strict=True))


def _look(book: Book, column: AnyColumn, values: list[object]) -> Any:
    unit = column.kind.unit
    if unit is units.TEXT:  # Otherwise Excel drops the zeros of 0276, and turns 2026-07 into a date.
        return book.format("plain", "@")
    fixed = unit in (units.USD, units.DATE) or any(value is not None for value in values)
    return book.format("plain", number_format(unit, places_for(unit, values, 8)) if fixed else "")


def _guide(sheet: Sheet, column: AnyColumn, area: tuple[int, int, int, int], source: str = "") -> None:
    """A note that shows when the cell is chosen, with a drop-down or a range where the column has one."""
    kind = column.kind
    rule: dict[str, object] = {"validate": "any"}
    if source or (kind.options and len(",".join(kind.options)) <= _NOTE_TEXT):
        rule = {"validate": "list", "source": source or list(kind.options)}
    elif isinstance(kind, Number) and (kind.least is not None or kind.above is not None):
        criteria, bound = (">=", kind.least) if kind.least is not None else (">", kind.above)
        rule = {"validate": "integer" if kind.whole else "decimal", "criteria": criteria, "value": float(bound or 0)}
    notes = {"input_title": column.name[:_NOTE_TITLE], "input_message": column.help[:_NOTE_TEXT]}
    warning = {"error_type": "warning", "error_message": f"This column takes {kind.accepts}."[:_NOTE_TEXT]}
    sheet.cells.data_validation(*area, rule | notes | warning)


def _settings(sheet: Sheet, columns: list[tuple[AnyColumn, Data[Any] | None]]) -> None:
    sheet.table([Heading("Name", 30), Heading("Value", 20), Heading("Help", 100, style="optional")], len(columns))
    for row, (column, data) in enumerate(columns, 1):
        value = data.stored(column, 0) if data else None
        look = _look(sheet.book, column, [value])
        sheet.put(row, 0, column.name, sheet.book.format("bold" if column.needed else "plain"))
        sheet.cells.write_blank(row, 1, None, look)
        sheet.put(row, 1, value, look)
        sheet.put(row, 2, column.help, sheet.book.format("muted"))
        _guide(sheet, column, (row, 1, row, 1))


def _table(sheet: Sheet, table: type[Row], data: Data[Any] | None, tables: list[type[Row]]) -> None:
    headings, looks = [], []
    for index, column in enumerate(table.table_columns.values()):
        values = [data.stored(column, position) for position in range(len(data))] if data else []
        looks.append(_look(sheet.book, column, values))
        fitted = heading_for(heading(column.name, column.kind.unit), column.kind.unit, values, 2, 0)
        headings.append(
            Heading(fitted.text, max(fitted.width, 16), fitted.align, "heading" if column.needed else "optional")
        )
        for row, value in enumerate(values, 1):
            sheet.put(row, index, ("no", "yes")[value] if isinstance(value, bool) else value, looks[-1])
        _guide(sheet, column, (1, index, max(_GUIDED_ROWS, len(values)), index), _choices(column, tables))
    sheet.table(headings, len(data) if data else 0)
    for index, (fitted, look) in enumerate(zip(headings, looks, strict=True)):
        sheet.cells.set_column(index, index, fitted.width, look)


def _choices(column: AnyColumn, tables: list[type[Row]]) -> str:
    """The range that holds the names which a column may refer to."""
    target = next(iter(column.refers), None)
    if not target or target.owner not in tables:
        return ""
    letters = column_letters(list(target.owner.table_columns).index(target.name))
    return f"='{target.owner.table_name}'!${letters}$2:${letters}${_GUIDED_ROWS + 1}"
