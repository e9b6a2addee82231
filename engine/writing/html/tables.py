"""Result tables as a page shows them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...core import units
from ...core.figure import Figure
from ...core.names import heading
from ...core.results import Field, Output, ResultRow, Value
from ..decimals import readable_places

Numbering = Callable[[Figure], int | None]
"""Gives the number of a figure's working, if the page has one for it."""
_AS_WORDS = (units.TEXT, units.FLAG, units.DATE, units.YEAR)
_LONG_TEXT, _THIRD = 40, 13


class Cell(NamedTuple):
    text: str
    working: int | None = None


class Column(NamedTuple):
    heading: str
    look: str = ""
    """Its class in the style sheet."""
    help: str = ""
    names_row: bool = False


@dataclass
class Table:
    title: str
    columns: list[Column]
    rows: list[list[Cell]]
    help: str = ""
    extent: str = ""
    """Which rows are shown, if not all are."""
    total: list[Cell] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def in_thirds(self) -> bool:
        """Whether a row has three values, short enough to stand side by side on a phone."""
        labelled = [at for at, column in enumerate(self.columns) if not column.names_row]
        rows = [*self.rows, *filter(None, [self.total])]
        return len(labelled) == 3 and all(len(row[at].text) <= _THIRD for row in rows for at in labelled)


def text_of(value: Value, unit: units.Unit, places: int) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, Figure) or unit in _AS_WORDS:
        return "" if value is None else str(value)
    percent = unit is units.RATIO
    return units.decimal_text(value.value * (100 if percent else 1), places, places, grouped=True) + "%" * percent


def brief(figure: Figure) -> str:
    """A figure that stands alone, with its unit."""
    if figure.unit is units.TEXT:
        return str(figure)
    return units.show(figure.value, figure.unit, readable_places(figure.unit, [figure]))


def cell(value: Value, text: str, numbering: Numbering) -> Cell:
    return Cell(text, numbering(value) if isinstance(value, Figure) and value.op != "constant" else None)


def table_of(
    title: str,
    output: Output,
    fields: Sequence[Field],
    rows: Sequence[ResultRow],
    numbering: Numbering,
    label: Callable[[str], str] = str,
) -> Table:
    columns: list[Column] = []
    cells = []
    for one in fields:
        values = [row.values[one.name] for row in rows]
        places = readable_places(one.unit, values)
        cells.append([cell(value, text_of(value, one.unit, places), numbering) for value in values])
        longest = max(len(shown.text) for shown in cells[-1])
        look = "long" if longest > _LONG_TEXT else "" if longest > len("Winter 2026-27") else "short"
        look = look if one.unit in _AS_WORDS else "number"
        names_row = look != "number" and (not columns or one in output.fields[: output.keys])
        columns.append(Column(heading(label(one.name), one.unit), look, one.help.replace("`", ""), names_row))
    return Table(title, columns, [list(row) for row in zip(*cells, strict=True)])


def extent(shown: int, count: int, which: str = "first") -> str:
    return f"The {which} {shown:,} of {count:,} rows." if shown < count else ""
