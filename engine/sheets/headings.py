"""Finds a table's heading row in a grid, and matches headings to columns however they are typed."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

from ..core.findings import Finding, Place, column_letters, nearest
from ..core.results import TRACE_COLUMNS
from ..core.units import RATIO
from . import codes
from .cells import fold, text_of
from .files.grid import Grid
from .kinds import Number
from .tables import AnyColumn, Row

SEARCHED_ROWS = 50
SOURCE_HEADING = "Source"
"""The column that a result workbook adds to its copy of an input table."""
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_PERCENT = re.compile(r"%|(?<![a-z])(?:pct|percent(?:age)?)(?![a-z])")
_UNIT_WORDS = re.compile(r"(?<![a-z])(?:[kmg]wh?|month|day|year)(?![a-z])")
_SCALES = re.compile(
    r"(?<![a-z0-9])(?:0{3}s?|1,?000s?|k|m|mm|mn|mil|bn?|[km]usd|cents?|thousands?|[mb]illions?)(?![a-z0-9])|¢"
)


@dataclass(slots=True)
class Headings:
    """The row of a grid that best fits a table's headings."""

    table: type[Row]
    row: int = 0
    texts: list[str] = field(default_factory=list)
    found: dict[str, int] = field(default_factory=dict)
    """The grid column of each declared column that is there."""

    @property
    def missing(self) -> list[str]:
        return [name for name, column in self.table.table_columns.items() if column.needed and name not in self.found]

    @property
    def is_result(self) -> bool:
        """Whether the grid is a result table of ours."""
        return set(TRACE_COLUMNS) <= set(map(fold, self.texts))

    def says_percent(self, name: str) -> bool:
        return bool(_PERCENT.search(self.texts[self.found[name]].casefold()))


# `table` is a `type[Row]` in these two; mypy does not see that a class is hashable.
@cache
def _spellings(table: Any) -> dict[str, str]:
    """Each folded spelling of a heading, with its column. `Size` is `size_mw`, unless that could be another column."""
    exact = {fold(text): name for name, column in table.table_columns.items() for text in (*column.aliases, name)}
    bare = [(fold(re.sub(r"_mwh?$", "", name)), name) for name in table.table_columns]
    counts = Counter(spelling for spelling, _ in bare)
    return {spelling: name for spelling, name in bare if counts[spelling] == 1} | exact


@lru_cache(maxsize=4096)
def match(table: Any, heading: str) -> tuple[int, str] | None:
    """The column that a heading names, and how loosely: 0 as it stands, more once its unit is left out."""
    lower = heading.casefold()
    unbracketed = _BRACKETS.sub(" ", lower)
    unitless = re.sub(r"[\s_,]+(?:in )?(?:usd|dollars|mwh?|\$\S*)\s*$", "", _PERCENT.sub(" ", unbracketed))
    for looseness, text in enumerate((lower, unbracketed, unitless)):
        if name := _spellings(table).get(fold(text)):
            return looseness, name
    return None


def top_rows(grid: Grid) -> Iterator[tuple[int, list[str]]]:
    """The first rows that hold anything, as texts: titles, then headings, then data."""
    filled = 0
    for index in range(min(grid.height, 20 * SEARCHED_ROWS)):
        texts = [text_of(cell) for cell in grid.row(index)]
        if any(texts):
            yield index, texts
            filled += 1
        if filled == SEARCHED_ROWS:
            return


def find(table: type[Row], rows: Iterator[tuple[int, list[str]]]) -> Headings:
    """The first of `rows` that has every required heading; failing that, the one with the most."""
    best = Headings(table)
    for index, texts in rows:
        matches = sorted(
            (found, position) for position, text in enumerate(texts) if text and (found := match(table, text))
        )
        headings = Headings(table, index, texts)
        for (_, name), position in matches:
            headings.found.setdefault(name, position)
        if len(headings.found) > len(best.found):
            best = headings
            if not best.missing and len(best.found) > 1:
                break
    return best


def problems(headings: Headings, place: Place, quiet: bool) -> Iterator[Finding]:
    """What is wrong or odd about a heading row. `quiet` passes over the columns that are not the table's."""
    table, taken = headings.table, set(headings.found.values())
    ignored = {fold(text) for text in (*table.table_ignores, SOURCE_HEADING)}
    skipped, meant = [], {}

    def at(position: int) -> Place:
        return Place(place.file, place.sheet, place.table, f"{column_letters(position)}{headings.row + 1}")

    for position, text in enumerate(headings.texts):
        found = match(table, text) if text else None
        if position in taken and found:
            if message := _unit_conflict(text, table.table_columns[found[1]]):
                yield codes.COLUMN_UNIT.at(at(position), message)
        elif found and found == match(table, headings.texts[headings.found[found[1]]]):
            message = f"'{text}' and {at(headings.found[found[1]]).cell} both head the column {found[1]}."
            yield codes.COLUMN_REPEATED.at(at(position), f"{message} Remove or rename one.")
        elif not text or quiet or fold(text) in ignored:
            continue
        elif name := found[1] if found else _resembled(text, headings):
            meant[name] = position
            if name not in headings.missing:
                message = f"The column '{text}' is not one of ours, and was not read. If it is {name}, rename it."
                yield codes.COLUMN_RESEMBLED.at(at(position), message)
        else:
            skipped.append(position)
    if skipped:
        names = ", ".join(f"'{headings.texts[position]}'" for position in skipped[:8]) + ", ..." * (len(skipped) > 8)
        yield codes.COLUMN_SKIPPED.at(at(skipped[0]), f"Not columns of {table.table_name}, so not read: {names}.")
    for name in headings.missing:
        fix = f"If '{headings.texts[meant[name]]}' is it, rename it." if name in meant else "Add it."
        message = f"The {table.table_name} table has no column {name}. {fix} ({table.table_columns[name].help})"
        yield codes.COLUMN_MISSING.at(at(meant.get(name, 0)), message)


def _resembled(text: str, headings: Headings) -> str | None:
    spellings, folded = _spellings(headings.table), fold(_BRACKETS.sub("", text))
    absent = {spelling: name for spelling, name in spellings.items() if name not in headings.found}
    inside = (s for s in absent if min(len(s), len(folded)) >= 4 and (s in folded or folded in s))
    near = nearest(folded, absent, 0.72) or next(inside, None) or nearest(folded, spellings, 0.8)
    return spellings[near] if near else None


def _unit_conflict(heading: str, column: AnyColumn) -> str:
    """A heading such as `Cost ($M)` must not be read as dollars."""
    if not isinstance(column.kind, Number) or fold(heading) in map(fold, column.aliases):
        return ""
    unit = column.kind.unit
    stated = " ".join(_BRACKETS.findall(heading) + re.findall(r"\$\S*", heading)).casefold()
    stated = re.sub(r"\bmo\b", "month", re.sub(r"\byr\b", "year", stated)).replace("mwhr", "mwh")
    foreign = set(_UNIT_WORDS.findall(stated)) - set(_UNIT_WORDS.findall(unit.name.casefold()))
    if foreign or _SCALES.search(stated) or (unit is not RATIO and _PERCENT.search(heading.casefold())):
        wanted = f"in {unit.symbol}" if unit.symbol else "a plain number"
        return f"'{heading}' gives another unit, but {column.name} is {wanted}. Convert the values and the heading."
    return ""
