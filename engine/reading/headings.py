"""Finds a table's heading row in a grid, and matches headings to columns however they are typed."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from weakref import WeakKeyDictionary

from ..core.findings import Finding, Place, column_letters, nearest
from ..core.results import TRACE_COLUMNS
from ..core.units import RATIO
from ..tables import codes
from ..tables.cells import fold, text_of
from ..tables.grid import Grid
from ..tables.kinds import Kind, Number
from ..tables.result_sheets import SOURCE_HEADING
from ..tables.rows import Row

SEARCHED_ROWS = 50
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_PERCENT = re.compile(r"%|(?<![a-z])(?:pct|percent(?:age)?)(?![a-z])")
_UNIT_WORDS = re.compile(r"(?<![a-z])(?:[kmg]wh?|month|day|year)(?![a-z])")
_SCALES = re.compile(
    r"(?<![a-z0-9])(?:x ?|usd|1(?=[kmb]))?"
    r"(?:0{3}s?|1,?000s?|10{6}|1e\d|10\^\d|k|m|mm|ml?n|mill?|mio|bn?|[km]usd|cents?|thousands?|[mb]illions?)"
    r"(?![a-z0-9])|¢"
)
_NEVER_OURS = re.compile(r"[€£¥]|(?<![a-z])(?:eur|euros?|gbp|cad|[km]var?|kv)(?![a-z])")
_UNIT = re.compile(rf"(?:{_SCALES.pattern}|{_UNIT_WORDS.pattern}|\b(?:usd|dollars|mo|yr|days|years|per)\b|[$%€£])")
_FILLER = re.compile(r"\b(?:units?|in|of|text|name|id|date|count|number|n/a)\b|[\W_]")
_SCALED_TITLE = re.compile(
    r"\bin (?:\$ ?|usd )?(?:thousands|[mb]illions)\b|\$ ?'?(?:000s?|k|mm?|thousands|[mb]illions)\b"
    r"|\b(?:thousands|[mb]illions) of (?:\S+ )?dollars"
)
_SPELLINGS: WeakKeyDictionary[type[Row], dict[str, str]] = WeakKeyDictionary()


@dataclass(slots=True)
class Headings:
    """The row of a grid that best fits a table's headings."""

    table: type[Row]
    row: int = 0
    texts: list[str] = field(default_factory=list)
    found: dict[str, int] = field(default_factory=dict)
    """The grid column of each declared column that is there."""
    titles: list[tuple[int, list[str]]] = field(default_factory=list)
    """The rows above the headings."""
    units: list[str] = field(default_factory=list)
    """The row right below the headings, if it holds nothing but units."""

    @property
    def missing(self) -> list[str]:
        return [name for name, column in self.table.table_columns.items() if column.needed and name not in self.found]

    @property
    def is_result(self) -> bool:
        """Whether the grid is a result table of ours."""
        return set(TRACE_COLUMNS) <= set(map(fold, self.texts))

    def says_percent(self, name: str) -> bool:
        return any(says_percent(row[self.found[name]]) for row in (self.texts, self.units) if row)


def says_percent(heading: str) -> bool:
    return bool(_PERCENT.search(heading.casefold()))


def _spellings(table: type[Row]) -> dict[str, str]:
    """Each folded spelling of a heading, with its column. `Size` is `size_mw`, unless that could be another column."""
    if table in _SPELLINGS:
        return _SPELLINGS[table]
    exact = {fold(text): name for name, column in table.table_columns.items() for text in (*column.aliases, name)}
    bare = [(fold(re.sub(r"_mwh?$", "", name)), name) for name in table.table_columns]
    counts = Counter(spelling for spelling, _ in bare)
    return _SPELLINGS.setdefault(table, {spelling: name for spelling, name in bare if counts[spelling] == 1} | exact)


@lru_cache(maxsize=4096)
def forms(heading: str) -> tuple[str, ...]:
    """A heading folded as it stands, without its brackets, and without its unit."""
    lower = heading.casefold()
    unbracketed = _BRACKETS.sub(" ", lower)
    unitless = re.sub(r"[\s_,]+(?:in )?(?:usd|dollars|mwh?|\$\S*)\s*$", "", _PERCENT.sub(" ", unbracketed))
    return fold(lower), fold(unbracketed), fold(unitless)


def match(table: type[Row], heading: str) -> tuple[int, str] | None:
    """The column that a heading names, and how loosely: 0 as it stands, more once its unit is left out."""
    spellings = _spellings(table)
    return next(((loose, spellings[form]) for loose, form in enumerate(forms(heading)) if form in spellings), None)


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
    above: list[tuple[int, list[str]]] = []
    for index, texts in rows:
        matches = sorted(
            (found, position) for position, text in enumerate(texts) if text and (found := match(table, text))
        )
        headings = Headings(table, index, texts)
        for (_, name), position in matches:
            headings.found.setdefault(name, position)
        if len(headings.found) > len(best.found):
            best, headings.titles = headings, above.copy()
            if not best.missing and len(best.found) > 1:
                below, units = next(rows, (0, []))
                if below == index + 1 and _are_units(units, best):
                    best.units = units
                break
        above.append((index, texts))
    return best


def _are_units(texts: list[str], headings: Headings) -> bool:
    ours = {name: texts[position].casefold() for name, position in headings.found.items()}
    numbers = (text for name, text in ours.items() if isinstance(headings.table.table_columns[name].kind, Number))
    return any(map(_UNIT.search, numbers)) and not any(_FILLER.sub("", _UNIT.sub(" ", text)) for text in ours.values())


def problems(headings: Headings, place: Place, quiet: bool) -> Iterator[Finding]:
    """What is wrong or odd about a heading row. `quiet` passes over the columns that are not the table's."""
    table, taken = headings.table, set(headings.found.values())
    ignored = {fold(text) for text in (*table.table_ignores, SOURCE_HEADING)}
    skipped, meant = [], {}

    def at(position: int, row: int = headings.row) -> Place:
        return Place(place.file, place.sheet, place.table, f"{column_letters(position)}{row + 1}")

    if any(table.table_columns[name].kind.unit.symbol == "$" for name in headings.found):
        for row, texts in headings.titles:
            for position, text in enumerate(texts):
                if _SCALED_TITLE.search(text.casefold()):
                    message = f"'{text}' says that amounts are scaled, but money is read in whole dollars."
                    yield codes.COLUMN_UNIT.at(at(position, row), f"{message} Convert the values and this title.")

    for position, text in enumerate(headings.texts):
        found = match(table, text) if text else None
        if position in taken and found:
            column, below = table.table_columns[found[1]], headings.units[position] if headings.units else ""
            if message := unit_conflict(text, column.name, column.kind, column.aliases):
                yield codes.COLUMN_UNIT.at(at(position), message)
            elif below and (message := unit_conflict(f"{text} ({below.strip('()[]')})", column.name, column.kind)):
                yield codes.COLUMN_UNIT.at(at(position, headings.row + 1), message)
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


def unit_conflict(heading: str, name: str, kind: Kind[object], aliases: tuple[str, ...] = ()) -> str:
    """Why a heading such as `Cost ($M)` cannot stand for the column `name`; empty if it can."""
    if not isinstance(kind, Number) or fold(heading) in map(fold, aliases):
        return ""
    unit, lower = kind.unit, heading.casefold()
    trailing = [] if fold(heading) == fold(name) else re.findall(r"(?<![a-z])(?:mwh?|usd|dollars)$", lower)
    stated = " ".join(_BRACKETS.findall(lower) + re.findall(r"\$\S*", lower) + trailing)
    stated = re.sub(r"\bmo\b", "month", re.sub(r"\byr\b", "year", stated)).replace("mwhr", "mwh")
    foreign = set(_UNIT_WORDS.findall(stated)) - set(_UNIT_WORDS.findall(unit.name.casefold()))
    money = "$" not in unit.symbol and re.search(r"\$|\b(?:usd|dollars)\b", stated)
    percent = unit is not RATIO and says_percent(heading)
    if foreign or money or percent or _SCALES.search(stated) or _NEVER_OURS.search(stated):
        wanted = f"in {unit.symbol}" if unit.symbol else "a plain number"
        return f"'{heading}' gives another unit, but {name} is {wanted}. Convert the values and the heading."
    return ""
