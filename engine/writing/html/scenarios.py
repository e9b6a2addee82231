"""The report's comparison of scenarios with the base run."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from ...core import units
from ...core.figure import Figure
from ...core.names import title
from ...core.trace import Trace
from ...running.command import Run
from ...running.scenario import BASE
from .. import side_by_side
from ..listing import Item, Listing
from . import charts
from .tables import Cell, Column, Table, brief, cell, extent
from .workings import InFull, Workings

_MOVES_CELLS = 500
_NO_AMOUNT = (units.TEXT, units.FLAG, units.DATE, units.YEAR)


class Comparison(NamedTuple):
    chart: charts.Drawing | None
    levels: Table
    changes: Table
    told: dict[str, str]
    """What each scenario changes."""
    moves: list[Table]


def compared(run: Run, trace: Trace, workings: Workings) -> Comparison:
    traces = [trace, *(Trace(one.results) for one in run.scenarios.values())]
    numberings = [partial(workings.number, teller=InFull(one)) for one in traces]
    headlines, names = side_by_side.headlines(run), [BASE, *run.scenarios]
    columns = [Column("Figure", names_row=True), *(Column(name, "number") for name in names)]
    levels = [
        [Cell(label), *(cell(item, _text(item), each) for item, each in zip(items, numberings, strict=True))]
        for label, items in headlines.items()
    ]
    changes = [[Cell(label), *(Cell(_change(i[0], item)) for item in i[1:])] for label, i in headlines.items()]
    _, *listings = side_by_side.listings(run)
    return Comparison(
        _chart(headlines, names),
        Table("Headline figures in each scenario", columns, levels),
        Table("Change from the base", [columns[0], *columns[2:]], changes),
        {name: "; ".join(one.request.scenario.changes) for name, one in run.scenarios.items() if one.request.scenario},
        [table for listing in listings if (table := _moves(listing, len(names))).rows],
    )


def _text(item: Item) -> str:
    return brief(item) if isinstance(item, Figure) else "none" if item is None else item


def _change(base: Item, item: Item) -> str:
    """A blank is not a zero, so it gives no change."""
    if not isinstance(base, Figure) or not isinstance(item, Figure) or base.unit in _NO_AMOUNT:
        return ""
    moved = item - base
    return "+" * (moved.value > 0) + brief(moved) if moved.value else "no change"


def _chart(headlines: dict[str, list[Item]], names: Sequence[str]) -> charts.Drawing | None:
    """Of the first headline that moves."""
    for label, items in headlines.items():
        figures = [item for item in items if isinstance(item, Figure) and item.unit not in _NO_AMOUNT]
        if len({figure.value for figure in figures}) > 1:
            sizes = [(name, [item]) for name, item in zip(names, items, strict=True)]
            return charts.compared("bar", label, [], figures[0].unit, sizes)
    return None


def _moves(listing: Listing, runs: int) -> Table:
    """The figures of one result table that some scenario moves."""
    at = listing.headings.index("Moves")
    rows = [row for row in listing.rows if row[at] == "yes"]
    columns = [*map(Column, listing.headings[:at]), *(Column(h, "number") for h in listing.headings[at + 1 :][:runs])]
    shown = [
        [*(Cell(str(name)) for name in row[:at]), *(Cell(_text(item)) for item in row[at + 1 :][:runs])]
        for row in rows[: max(_MOVES_CELLS // len(columns), 1)]
    ]
    name = title(listing.name.partition(" ")[2])
    return Table(f"What moves: {name}", columns, shown, extent=extent(len(shown), len(rows)))
