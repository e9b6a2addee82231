"""Drafts a map from what was recognised. Used as it stands, it reads the inputs as they are read without it."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import takewhile

from ...core.findings import column_letters
from ...core.names import listed
from ...tables.grid import Grid
from ...tables.rows import Row
from .. import headings
from ..found import Found, Headings, TextRow, name_of
from ..wording import clocks, spellings, vocabulary
from .file import like

DOUBT = "# ?"
_PLAIN = re.compile(r"[^\W\d_][\w ./()$%-]*(?<! )")
_FEW_FILES = 3
_TOP = f"""\
# Says how to read these inputs: give it with --map. Under `columns`, our name comes first, then your heading.
# Settle each line marked `{DOUBT[2:]}`. An entry may also have constants, units, values, where and except.
sheets:
"""


def draft(found: Sequence[Found], passed_over: Sequence[Grid], tables: Sequence[type[Row]]) -> str:
    alike: dict[object, list[Found]] = defaultdict(list)
    for one in (one for one in found if not one.ours):
        alike[one.headings.table, one.grid.sheet, *one.headings.texts, *_constants(one.headings)].append(one)
    every = [*(one.grid for one in found), *passed_over]
    entries = []
    for group in alike.values():
        for where, one in _selected(group, every):
            entries.append([where, *_entry(one.headings, one.shared)])
    for grid in passed_over:
        rows = list(headings.top_rows(grid))
        fits = (headings.find(table, rows, name_of(grid)) for table in tables)
        best = max(fits, key=lambda fit: len(fit.found))
        entries.append([_where(grid), f"table: ignore  {DOUBT} Not recognised.", *_guess(best, rows)])
    return _TOP + "\n".join("  - " + "\n    ".join(lines) + "\n" for lines in entries)


def _constants(fit: Headings) -> list[tuple[str, str]]:
    """A date in a file's name or title is read afresh in each run."""
    return [(name, text) for name, (text, _) in fit.fixed.items() if name != "date"]


def _quoted(text: str) -> str:
    plain = _PLAIN.fullmatch(text) and text.casefold() != "null"
    return (
        text
        if plain
        else "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in json.dumps(text, ensure_ascii=False))
    )


def _where(grid: Grid) -> str:
    """A sheet is not tied to its file, whose name changes from month to month."""
    return f"sheet: {_quoted(grid.sheet)}" if grid.sheet else f"file: {_quoted(grid.file)}"


def _selected(group: list[Found], every: Sequence[Grid]) -> Iterator[tuple[str, Found]]:
    """Daily files get one entry between them."""
    first, names = group[0], [one.grid.file for one in group]
    if first.grid.sheet:
        alone = sum(like(grid.sheet, first.grid.sheet) for grid in every if grid is not first.grid) < len(group)
        yield from (
            [(_where(first.grid), first)]
            if alone
            else ((f"{_where(one.grid)}\n    file: {_quoted(one.grid.file)}", one) for one in group)
        )
        return
    start = _common_start(names).rstrip("0123456789-_")
    pattern = f"{start}*{_common_start([name[len(start) :][::-1] for name in names])[::-1]}"
    if len(group) > _FEW_FILES and sum(like(grid.file, pattern) for grid in every) == len(group):
        yield f"file: {_quoted(pattern)}", first
    else:
        yield from ((_where(one.grid), one) for one in group)


def _common_start(texts: list[str]) -> str:
    return "".join(letters[0] for letters in takewhile(lambda one: len(set(one)) == 1, zip(*texts, strict=False)))


def _heading(fit: Headings, position: int) -> str:
    text = fit.texts[position]
    return _quoted(text) if text and fit.texts.count(text) == 1 else f"column {column_letters(position)}"


def _entry(fit: Headings, shared: set[int]) -> Iterator[str]:
    yield f"table: {fit.table.table_name}"
    if fit.row:
        yield f"heading_row: {fit.row + 1}"
    clock = clocks.clock_of(fit.table)
    found = dict(fit.found)
    if clock and clock.time in found and found[clock.time] == found.get(clock.day):
        del found[clock.day]
        found["time_stamp"] = found.pop(clock.time)
    yield "columns:" if found else "# columns:"
    for name, position in sorted(found.items(), key=lambda item: item[1]):
        guessed = f"  {DOUBT} Taken from its wording." * (name in fit.reworded)
        yield f"  {name}: {_heading(fit, position)}{guessed}"
    logged = (*vocabulary.SERIES, spellings.usual_value(fit.table)) if clock and clock.time in fit.given else ()
    for name in (n for n, one in fit.table.table_columns.items() if (one.needed or n in logged) and n not in fit.given):
        yield f"  # {name}:  {DOUBT} Needed: give its heading, or one value under `constants`."
    for position, names in fit.ambiguous.items():
        yield f"  {DOUBT} {_heading(fit, position)} could be {listed(names, 'or')}."
    if constants := _constants(fit):
        yield "constants:"
        yield from (f"  {name}: {_quoted(text)}" for name, text in constants)
    unread = [at for at, text in enumerate(fit.texts) if text and at not in {*fit.taken, *shared, *fit.ambiguous}]
    if across := fit.across:
        first, last = min(across.cells), max((*across.cells, *across.totals))
        vague = first in fit.ambiguous
        yield "grid:"
        yield f"  across: {across.axis}"
        yield f"  cells: {'' if vague else across.value}" + f"  {DOUBT} Needed." * vague
        yield f"  from: {_heading(fit, first)}"
        # With no end, the grid takes in the columns that are added later.
        yield from [f"  to: {_heading(fit, last)}"] * any(fit.texts[last + 1 :])
        inside = [_heading(fit, at) for at in unread if first < at < last]
        yield from [f"ignore: [{', '.join(inside)}]"] * bool(inside)
    if unread:
        yield f"{DOUBT} Not read: {listed([_heading(fit, at) for at in unread], most=8)}."


def _guess(best: Headings, rows: Sequence[TextRow]) -> Iterator[str]:
    if len(best.found) > 1:
        yield "# If it is this table, put these lines in place of the one above:"
        yield from (f"# {line}" for line in _entry(best, set()))
    else:
        widest = max((texts for _, texts in rows[:10]), key=lambda texts: sum(map(bool, texts)))
        yield f"# Its headings: {listed([_quoted(text) for text in widest if text], most=8)}."
