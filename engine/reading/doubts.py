"""Warnings about values that can be read, but may not be what was meant."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from itertools import combinations
from typing import Any

import numpy as np

from ..core.units import MW, RATIO, USD, decimal_text, show
from ..tables import codes
from ..tables.cells import fold, text_of
from ..tables.data import BAD, Data
from ..tables.grouping import Groups
from ..tables.kinds import Name, Number
from ..tables.rows import AnyColumn, Row
from .layout.laid import Laid
from .near_names import near_pairs
from .wording import spellings, vocabulary
from .wording.clocks import clock_of

_NAMED_ALIKE = {"party": "party supplier developer lse owner entity", "resource": "resource unit", "project": "project"}
_POOL = {name: pool for pool, names in _NAMED_ALIKE.items() for name in names.split()}
_COSTS = ("cost", "current_cost")
_LEAST_COST, _MOST_COST = 1_000, 50 * 10**9
_MOST_MW = 50_000
"""More than all of New York's capacity."""
_MOST_MW_OF_ONE = 5_000
"""Of a project, or of a resource in an hour. Elsewhere a resource may stand for the rest of the market."""
_MARKETS = {"rt", "rtm", "realtime", "ham", "strip", "monthlyauction"}
_FEW_WORDS = 20


def doubt_sheet(laid: Laid) -> None:
    for name, field in laid.fields.items():
        column = laid.found.headings.column(name)
        if field.style and field.style.percent_heading and column.kind.unit is RATIO:
            _doubt_small_percentages(laid, column)
    _doubt_other_markets(laid)
    _doubt_shares(laid)


def _doubt_shares(laid: Laid) -> None:
    """A matrix of shares looks like one of impacts, but each upgrade's add up to the whole."""
    found, fit = laid.found, laid.found.headings
    if not (fit.across and fit.across.value == "mw" and "upgrade" in laid.fields) or found.mapped:
        return
    cells, upgrades = laid.fields["mw"], laid.fields["upgrade"].codes
    if any(spellings.mentions(text, ("mw",)) for text in (*fit.texts, *fit.units, *dict(found.titles()))):
        return
    values = (cells.value(code, fit.column("mw").kind) for code in range(len(cells.cells)))
    mw = np.array([float(one) if isinstance(one, Fraction) else 0 for one in values])[cells.codes]
    sums = np.bincount(upgrades, mw)
    sums = sums[sums != 0]
    if 1 < len(sums) < np.count_nonzero(mw) and any(np.allclose(sums, whole, rtol=0.011) for whole in (1, 100)):
        message = f"Each upgrade's figures add up to {sums[0]:.0f}, as shares do, but were read as MW."
        laid.findings.add(codes.AMOUNT_ABSURD.at(found.place, f"{message} If they are MW, say so in the title."))


def _doubt_small_percentages(laid: Laid, column: AnyColumn) -> None:
    field = laid.fields[column.name]
    values = [value for code in field.used() if isinstance(value := field.value(code, column.kind), Fraction)]
    bare = (cell for cell in field.cells if isinstance(cell, float | str) and "%" not in str(cell))
    if values and 0 < max(values) <= Fraction(1, 100) and any(str(cell)[:1] in tuple("0123456789.") for cell in bare):
        read, meant = (decimal_text(max(values) * scale, 0, 6) for scale in (100, 10_000))
        message = f"The heading says %, so {read} was read as {read}%. If it means {meant}%, take the % out of it."
        laid.findings.add(codes.PERCENT_SMALL.at(laid.heading_place(column.name), message))


def _doubt_other_markets(laid: Laid) -> None:
    """An export may hold real-time bids or strip prices too, told apart by a column that we do not read."""
    found, table = laid.found, laid.found.headings.table
    others = set(map(fold, vocabulary.LOOK_ALIKES.get(table.table_name, ()))) & _MARKETS
    for at in set(range(len(found.grid.columns))) - found.headings.taken - found.shared if others else ():
        column = found.grid.columns[at]
        if len(column.cells) <= _FEW_WORDS and (
            named := [c for c, one in enumerate(column.cells) if fold(text_of(one)) in others]
        ):
            for row in laid.rows[np.isin(column.codes[laid.rows], named)][:1].tolist():
                said = text_of(column.cells[column.codes[row]])
                message = f"The rows marked '{said}' were read like the others. Remove them, or give `where` in a map."
                laid.findings.add(codes.ROW_OTHER_MARKET.at(found.at(at, row), message))


def doubt_tables(tables: Mapping[type[Row], Data[Any]]) -> None:
    given = [
        (data, column) for data in tables.values() for column in data.table.table_columns.values() if data.has(column)
    ]
    for data, column in given:
        if column.kind.unit is MW or (column.kind.unit is USD and column.name in _COSTS):
            _doubt_amounts(data, column)
    for data in tables.values():
        if len(data.parts) > 1 and not (
            data.table.table_key or "price" in data.table.table_columns or clock_of(data.table)
        ):
            _doubt_two_sheets(data)
    pools: dict[str, dict[str, tuple[Data[Any], AnyColumn]]] = defaultdict(dict)
    for data, column in given:
        if column.name in _POOL and isinstance(column.kind, Name) and not column.refers:
            pool = pools[_POOL[column.name]]
            pool |= {name: (data, column) for name in data.columns[column.name].present if name not in pool}
    for pool in pools.values():
        for name, other in near_pairs(pool):
            data, column = pool[name]
            values = data.columns[column.name]
            first = np.flatnonzero(values.codes == values.distinct.index(name, BAD + 1))[:1]
            message = f"'{name}' and '{other}' were taken as different. If they are one, spell them alike."
            data.report(codes.NAME_NEAR, column, first, message)


def _doubt_two_sheets(data: Data[Any]) -> None:
    """Where rows add up, a summary beside its detail, or ICAP beside UCAP, would count twice."""
    columns = [column for column in data.table.table_columns.values() if data.has(column)]
    keys = [data.columns[c.name].codes for c in columns if c.needed and not isinstance(c.kind, Number)]
    amounts = {c.name: data.columns[c.name] for c in columns if c.kind.unit is MW}
    for rows in Groups(*keys).members() if keys and amounts else ():
        sums: dict[int, dict[str, Fraction]] = defaultdict(lambda: defaultdict(Fraction))
        for at in rows.tolist():
            for name, values in amounts.items():
                if amount := values.distinct[values.codes[at]]:
                    sums[data.part(at).start][name] += amount
        for (start, one), (later, other) in combinations(sums.items(), 2):
            if one == other or one.keys().isdisjoint(other):
                message = f"This was added to what {data.part(start).place} gives. If it is the same MW, remove one."
                column = data.table.table_columns[next(iter(other))]
                data.report(codes.ROWS_DOUBLED, column, rows[rows >= later][:1], message)


def _doubt_amounts(data: Data[Any], column: AnyColumn) -> None:
    unit, values, columns = column.kind.unit, data.columns[column.name], data.table.table_columns
    of_one = "project" in columns or {"resource", "hour"} <= columns.keys()
    most = _MOST_COST if unit is USD else _MOST_MW_OF_ONE if of_one else _MOST_MW
    least = _LEAST_COST if unit is USD and not of_one else 0
    absurd = [
        value is not None
        and (value.numerator > most * value.denominator or 0 < value.numerator < least * value.denominator)
        for value in values.distinct
    ]

    def message(position: int) -> str:
        value = values.distinct[values.codes[position]]
        if unit is MW:
            return f"{column.name} is {show(value, unit)}, which is absurd. If it is in kW, put (kW) in its heading."
        fix = (
            "If it is in millions, put ($M) in its heading."
            if value < least
            else "See that its heading has the right unit."
        )
        return f"{column.name} is {show(value, unit)}, which is absurd for an upgrade. {fix}"

    if any(absurd):
        data.report(codes.AMOUNT_ABSURD, column, np.flatnonzero(np.array(absurd, bool)[values.codes]), message)
