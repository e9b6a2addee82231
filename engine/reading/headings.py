"""Finds a table's heading row in a grid, and which of its columns each heading names."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import datetime, time, timedelta
from itertools import chain, islice

from ..tables import dates
from ..tables.cells import Invalid, fold, text_of
from ..tables.grid import Grid
from ..tables.kinds import Name, Number
from ..tables.rows import Row
from .dating import find_date_parts, find_titled_day
from .found import Headings, TextRow, written
from .piece import Piece
from .wording import clocks, spellings, units, vocabulary
from .wording.clocks import Clock

SEARCHED_ROWS = 50
_SAMPLED_ROWS = 30
_FILLER = re.compile(r"\b(?:units?|in|of|text|name|id|date|count|number|n/a)\b|[\W_]")


def top_rows(grid: Grid) -> Iterator[TextRow]:
    """The first rows that hold anything, as texts: titles, then headings, then data."""
    filled, columns = 0, grid.used_columns()
    first = grid.top if isinstance(grid, Piece) else 0
    for index in range(first, min(grid.height, first + 20 * SEARCHED_ROWS)):
        texts, has_any = [""] * len(grid.columns), False
        for at, column in columns:
            texts[at] = text = text_of(column.cells[column.codes[index]])
            has_any = has_any or bool(text)
        if has_any:
            yield index, texts
            filled += 1
        if filled == SEARCHED_ROWS:
            return


def title_texts(titles: Sequence[TextRow], sheet: str) -> list[str]:
    return [*(text for _, texts in reversed(titles) for text in filter(None, texts)), sheet]


def find(table: type[Row], rows: Iterable[TextRow], sheet: str = "") -> Headings:
    """The first of `rows` that has every required heading; failing that, the one with the most.

    `sheet` is the sheet's name, which may say what a vague heading means.
    """
    best, above, rest = Headings(table), list[TextRow](), iter(rows)
    while (row := next(rest, None)) is not None:
        headings = in_row(table, row, above)
        if headings.found or any(spellings.candidates(table, text) for text in filter(None, row[1])):
            below = list(islice(rest, _SAMPLED_ROWS if _needs_a_look(headings) else 1))
            rest = chain(below, rest)
            complete(headings, below, sheet)
        if (not headings.missing, len(headings.found)) > (not best.missing, len(best.found)) and headings.found:
            best = headings
            # Two words of a title block, as `Unit` and `Date`, may be all that a table requires.
            if not best.missing and len(best.found) > (1 if len(best.taken) == best.width else 2):
                break
        above.append(row)
    return best


def in_row(table: type[Row], row: TextRow, above: Sequence[TextRow]) -> Headings:
    """The headings of a row that are in the table's own words."""
    headings = Headings(table, *row, titles=list(above))
    matches = sorted((found, at) for at, text in written(row[1]) if (found := spellings.match(table, text)))
    for (_, name), position in matches:
        headings.found.setdefault(name, position)
    return headings


def _needs_a_look(headings: Headings) -> bool:
    """Whether the cells below must be seen. Daily files in the table's own words come by the hundred."""
    clock = clocks.clock_of(headings.table)
    return bool(clock and not clock.stamped) or any(_unexplained(headings))


def _unexplained(headings: Headings) -> Iterator[tuple[int, dict[str, int]]]:
    taken, ignored = headings.taken, set(map(fold, headings.table.table_ignores))
    for position, text in written(headings.texts):
        free = position not in taken and fold(text) not in ignored
        if free and (named := spellings.candidates(headings.table, text)):
            yield position, named


def complete(headings: Headings, below: Sequence[TextRow], sheet: str) -> None:
    """Add the headings that are in other words, the row of units, and the columns that give the time."""
    if not headings.is_result:
        table, titles = headings.table, title_texts(headings.titles, sheet)
        ends = set(vocabulary.SPAN_ENDS if clocks.clock_of(table) else ()) & table.table_columns.keys()
        _reword(headings, below, titles, ends)
        if ends:
            _find_list(headings, below, titles, ends)
        _find_time(headings, below)
        find_date_parts(headings, below, sheet)
        if (clock := clocks.clock_of(table)) and clock.time in headings.given:
            find_titled_day(headings, sheet)
    if below and below[0][0] == headings.row + 1 and _are_units(below[0][1], headings):
        headings.units = below[0][1]


def _find_list(headings: Headings, below: Sequence[TextRow], titles: list[str], ends: set[str]) -> None:
    """A list of outages or schedules has no bids, may call its number just `MW`, and says where each row ends."""
    found, name = headings.found, titles[-1]
    if "kind" in found.keys() - headings.reworded or spellings.usual_value(headings.table) in found:
        return
    called = [column for column, words in vocabulary.LISTED.items() if spellings.mentions(name, words)]
    called = called[:1] if not spellings.mentions(name, ("bilateral",)) else called  # An `Outage schedule`.
    plain = "mw" in found and found.keys().isdisjoint(vocabulary.LISTED)
    if plain and len(called) == 1 and not spellings.mentions(name, spellings.table_words(headings.table)):
        found[called[0]] = found.pop("mw")
        headings.reworded.add(called[0])
    if not found.keys().isdisjoint(vocabulary.LISTED):
        _reword(headings, below, titles, headings.table.table_columns.keys() - ends)


def _reword(headings: Headings, below: Sequence[TextRow], titles: list[str], but: set[str]) -> None:
    table, options = headings.table, []
    number, name = vocabulary.EITHER_NAME
    if number in headings.missing and name in headings.found:
        del headings.found[name]
    own = headings.given
    for position, named in _unexplained(headings):
        numbers = [name for name in named if name in vocabulary.ICAP_OR_UCAP or headings.is_number(name)]
        if len(numbers) > 1 or any(named[name] >= 50 for name in numbers):
            if own.intersection(numbers):
                continue
            if not (meant := _meant(table, numbers, titles)):
                needed = [name for name in numbers if name in headings.missing]
                headings.ambiguous[position] = needed if len(needed) > 1 else numbers
                continue
            named = {meant: named[meant]}
        cells = [texts[position] for _, texts in below if texts[position]]
        for name, rank in named.items():
            if name not in own and name not in but and _could_hold(headings, name, cells):
                options.append((not headings.column(name).needed, rank, position, name))
    for *_, position, name in sorted(options):
        if position in headings.taken:
            continue
        if name not in headings.found:
            headings.found[name] = position
            headings.reworded.add(name)
        elif headings.is_number(name) and headings.texts[position].casefold().strip() not in ("mw", "kw"):
            headings.ambiguous[position] = [name]
    headings.ambiguous = {
        at: names for at, names in headings.ambiguous.items() if len(names) == 1 or not headings.given >= set(names)
    }


def _meant(table: type[Row], names: list[str], titles: list[str]) -> str | None:
    """Which of several columns a vague heading such as `MW` stands for, if that is beyond doubt."""
    ours = [name for name in names if name in table.table_columns]
    needed = [name for name in ours if table.table_columns[name].needed]
    if len(needed) == 1 and needed[0] not in vocabulary.ICAP_OR_UCAP:
        return needed[0]
    if len(ours) == 1 and ours[0] not in vocabulary.ICAP_OR_UCAP:
        return ours[0]
    return spellings.named_in(table, needed or ours, titles)


def _could_hold(headings: Headings, name: str, cells: list[str]) -> bool:
    """A word of many meanings, as `Type`, is not taken for an optional column that its cells do not suit."""
    column, clock = headings.column(name), clocks.clock_of(headings.table)
    if isinstance(column.kind, Name):  # `Unit` may head a column of units.
        return not cells or not all(units.is_unit(cell) and len(cell) > 1 and cell[0] != "0" for cell in cells)
    if column.needed or (clock and name == clock.time) or not cells:
        return True
    kind = Number(column.kind.unit, least=None) if isinstance(column.kind, Number) else column.kind
    return any(map(kind.holds, set(cells)))


def _find_time(headings: Headings, below: Sequence[TextRow]) -> None:
    """Whether a column holds dates, hours or both shows in its cells, whatever its heading."""
    table, found = headings.table, headings.found
    if not (clock := clocks.clock_of(table)):
        return

    def stamps(name: str) -> list[datetime]:
        return list(_stamps({texts[found[name]] for _, texts in below})) if name in found else []

    usual = spellings.usual_value(table)
    # Among other kinds of row, a time of day is no hour of a log.
    logged = headings.column(clock.time).needed or "kind" not in found or usual in found
    if clock.time in headings.reworded and not (logged and _agree(found, clock, below)):
        del found[clock.time]
        headings.reworded.remove(clock.time)
    midnight = {time.min} if "last_date" in found else set()  # One outage is enough to show that it has an hour.
    if stamps(clock.time) and (clock.day in found or not clock.stamped):
        found[clock.day] = found[clock.time]
    elif logged and clock.time not in found and len({stamp.time() for stamp in stamps(clock.day)} | midnight) > 1:
        found[clock.time] = found[clock.day]
    if clock.stamped and clock.day in found and found[clock.day] == found.get(clock.time):
        del found[clock.day]
    # `mw` is a column of its own in a table of many kinds of row. In a plain log of hours, it is what the log is of.
    if usual and usual not in found and {"mw", clock.time} <= found.keys() and "kind" not in found:
        found[usual] = found.pop("mw")
        headings.reworded.add(usual)


def _agree(found: dict[str, int], clock: Clock, below: Sequence[TextRow]) -> bool:
    """A time stamp that is days from the row's date says when the row was entered, not which hour it is for."""
    if clock.day not in found:
        return True
    pairs = (list(_stamps((texts[found[clock.day]], texts[found[clock.time]]))) for _, texts in below)
    return all(-timedelta(hours=1) <= pair[1] - pair[0] <= timedelta(hours=30) for pair in pairs if len(pair) == 2)


def _stamps(cells: Iterable[str]) -> Iterator[datetime]:
    for cell in cells:
        with suppress(Invalid):
            yield dates.read_stamp(cell, None, ending=True).replace(tzinfo=None)


def _are_units(texts: list[str], headings: Headings) -> bool:
    """A row that holds only units, or dashes for want of any. A row of data has a name or a date."""
    ours = {name: texts[position].casefold() for name, position in headings.found.items()}
    words = (set(text.strip("()[]").split()) - clocks.QUALIFIERS - {"he", "hb"} for text in ours.values())
    if any(_FILLER.sub("", units.ANY_UNIT.sub(" ", " ".join(left))) for left in words):
        return False
    numbers = [text for name, text in ours.items() if headings.is_number(name)]
    return any(map(units.ANY_UNIT.search, numbers)) or (bool(numbers) and all(numbers))
