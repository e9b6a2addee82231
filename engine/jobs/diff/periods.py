"""Compares results for different periods, such as July and August, by party and resource and not row by row."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from fractions import Fraction

from ...core import units
from ...core.frozen import frozen
from ...core.names import name_order
from ...core.results import Output
from .result import Result, parsed

_WHEN = ("month", "date", "period")
_MONTH = re.compile(r"\d{4}-\d\d")


@frozen
class Dated:
    """A result table whose rows are each an amount for a day or a month."""

    table: str
    party: str
    names: tuple[str, ...]
    amount: str
    mw: str
    by_day: bool = False
    """Whether a row stands for a day. If not, days differ only where one result has more months."""


_LSE_COSTS = Dated("lse_costs", "lse", ("area",), "cost", "obligation_mw")
_CHARGES = Dated("charges", "party", ("resource", "kind"), "amount", "mw", by_day=True)
DATED = {
    "sanctions": [_CHARGES],
    "requirements": [_LSE_COSTS],
    "auction": [Dated("revenues", "supplier", (), "amount", "mw")],
    "mitigation": [Dated("penalties", "party", ("subject", "kind"), "amount", "mw")],
    "tcc": [Dated("congestion", "path", (), "amount", "")],
    "year": [_LSE_COSTS, Dated("supplier_revenues", "party", ("resource",), "revenue", "sold_mw"), _CHARGES],
}


@dataclass
class Side:
    """What one result charges or pays a party for one thing."""

    amount: Fraction = Fraction()
    days: Fraction = Fraction()
    mw_days: Fraction = Fraction()

    @property
    def mw(self) -> Fraction | None:
        return self.mw_days / self.days if self.mw_days else None


@dataclass
class Line:
    dated: Dated
    party: str
    names: tuple[str, ...]
    old: Side
    new: Side

    @property
    def change(self) -> Fraction:
        return self.new.amount - self.old.amount

    def split(self) -> tuple[Fraction, Fraction, Fraction]:
        """The parts of the change that are due to price, MW and days, in whole cents that add up to it.

        Days are changed first, at the old MW and price; then MW, at the old price; the price accounts for the rest.
        """
        old, new, nothing = self.old, self.new, Fraction()
        if not (old.days and new.days):
            return (nothing, nothing, self.change) if self.dated.by_day else (nothing, self.change, nothing)
        for_new_days = old.amount * new.days / old.days
        days = _cents(for_new_days - old.amount)
        mw = _cents(for_new_days * (new.mw / old.mw - 1)) if old.mw and new.mw else nothing
        return self.change - days - mw, mw, days


def _cents(amount: Fraction) -> Fraction:
    return Fraction(units.scaled_half_up(amount, 2), 100)


def is_dated(output: Output) -> bool:
    """Whether its rows are named by a time, or only numbered, so that they cannot be paired across periods."""
    return any(field.name in (*_WHEN, "line", "point") for field in output.fields[: output.keys])


def _rows(result: Result, name: str) -> list[dict[str, str]]:
    table = result.record.tables.get(name)
    return [dict(zip(table.columns, map(result.shown, row), strict=True)) for row in table.rows] if table else []


def main_months(result: Result) -> list[str]:
    """The months that a result is about: not that of the odd late item from an earlier one."""
    counts: Counter[str] = Counter()
    for table in result.record.tables.values():
        for at in (at for at, column in enumerate(table.columns[: table.keys]) if column in _WHEN):
            counts.update(found[0] for row in table.rows if (found := _MONTH.match(result.shown(row[at]))))
    if month := result.settings().get("month"):
        return [month[0]]
    return sorted(month for month, count in counts.items() if 2 * count >= max(counts.values()))


def are_different(old: Result, new: Result) -> bool:
    if new.command.name not in DATED:
        return False
    before, after = main_months(old), main_months(new)
    return bool(before and after) and not set(before) & set(after)


def _sides(result: Result, dated: Dated) -> dict[tuple[str, ...], Side]:
    key = ("party", "resource", "kind", "date", "item")
    late_days: dict[tuple[str, ...], Fraction] = defaultdict(Fraction)
    for step in _rows(result, "late_steps"):
        late_days[tuple(step[name] for name in key)] += parsed(step["days"], units.DAYS) or 0
    sides: dict[tuple[str, ...], Side] = defaultdict(Side)
    for row in _rows(result, dated.table):
        side = sides[tuple(row[name] for name in (dated.party, *dated.names))]
        days = late_days.get(tuple(row.get(name, "") for name in key), Fraction(1))
        side.amount += parsed(row[dated.amount], units.USD) or 0
        side.days += days
        side.mw_days += days * (parsed(row.get(dated.mw, ""), units.MW) or 0)
    return sides


def by_table(found: list[Line]) -> dict[str, list[Line]]:
    """Costs, revenues and charges are kept apart, since they cannot be added up."""
    tables: dict[str, list[Line]] = defaultdict(list)
    for line in found:
        tables[line.dated.table].append(line)
    return tables


def in_all(found: list[Line]) -> list[Fraction]:
    """The sums of the old and new amounts, and of the parts of their changes."""
    amounts = [(line.old.amount, line.new.amount, *line.split()) for line in found]
    return [sum(column, Fraction()) for column in zip(*amounts, strict=True)]


def lines(old: Result, new: Result) -> list[Line]:
    """Largest change first."""
    found = []
    for dated in DATED[new.command.name]:
        before, after = _sides(old, dated), _sides(new, dated)
        for key in sorted({*before, *after}, key=lambda names: [*map(name_order, names)]):
            found.append(Line(dated, key[0], key[1:], before[key], after[key]))
    return sorted(found, key=lambda line: -abs(line.change))
