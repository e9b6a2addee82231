"""A comparison as JSON, as a workbook and as CSV files."""

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from ...core import units
from ...core.names import counted, first_few, heading, title
from ...writing import plain, printing
from ...writing.atomic import write_files
from ...writing.book import Book
from ...writing.deliver import is_folder
from ...writing.listing import Item, Listing, Page, change, number, write_listing, write_page
from ..destination import check_place
from .comparison import Comparison, Move, largest
from .periods import Line, by_table, in_all, main_months

_FILES = ("figures.csv", "changes.csv", "periods.csv")
_PERIOD_COLUMNS = (
    *("table", "party", "item", "old", "new", "change", "due_to_price", "due_to_mw", "due_to_days"),
    *("old_mw", "new_mw", "old_days", "new_days"),
)
_SUMMARISED, _AMOUNTS = 12, slice(1, 9)


def _values(move: Move) -> list[Item]:
    """Old, new and the change."""
    pairs = zip(move.numbers, move.shown, strict=True)
    both: list[Item] = [shown or None if value is None else number(value, move.unit) for value, shown in pairs]
    return [*both, None if move.change is None else change(move.change, move.change_unit)]


def why(move: Move, most: int = 20) -> list[str]:
    lines = [("" if move.traced else "Perhaps ") + str(cause) for cause in move.causes[:most]]
    more = len(move.causes[most:]) + move.more_causes
    return lines + [f"and {counted(more, 'more change')}"] * bool(more)


def _period_row(line: Line) -> list[Item]:
    sides = line.old, line.new
    return [
        line.dated.table,
        line.party,
        " / ".join(filter(None, line.names)) or None,
        *(number(side.amount, units.USD) for side in sides),
        *(change(amount, units.USD) for amount in (line.change, *line.split())),
        *(None if side.mw is None else number(side.mw, units.MW) for side in sides),
        *(number(side.days, units.DAYS) if line.dated.by_day else None for side in sides),
    ]


def _periods(lines: Sequence[Line]) -> Listing:
    return Listing("Periods", "", [*map(title, _PERIOD_COLUMNS)], [*map(_period_row, lines)], 3)


def _largest_and_all(lines: list[Line]) -> Listing:
    old, new, *parts = in_all(lines)
    amounts = [number(old, units.USD), number(new, units.USD), *(change(one, units.USD) for one in (new - old, *parts))]
    rows = [*(_period_row(line)[_AMOUNTS] for line in lines[:_SUMMARISED]), ["All", None, *amounts]]
    return Listing("", "", [*map(title, _PERIOD_COLUMNS[_AMOUNTS])], rows, 2)


def spans(comparison: Comparison) -> str:
    """`2026-07 against 2026-08`."""
    sides = (main_months(result) for result in (comparison.old, comparison.new))
    return " against ".join(" to ".join(dict.fromkeys((months[0], months[-1]))) for months in sides)


def status(comparison: Comparison) -> str:
    return "different" if comparison.differs else "same"


def as_json(comparison: Comparison) -> dict[str, object]:
    figures = []
    for move in comparison.moves:
        values = (plain.plain(item, getattr(item, "unit", units.TEXT)) for item in _values(move))
        figures.append(
            {"table": move.table, "row": move.row, "column": move.column, "state": move.state}
            | dict(zip(("old", "new", "change"), values, strict=True))
            | {"causes": [*map(str, move.causes)], "more_causes": move.more_causes, "traced": move.traced}
        )
    names = ("kind", "what", "old", "new", "old_place", "new_place")
    changes = [
        dict(zip(names, (text or None for text in (one.kind, one.what, *one.values, *one.places)), strict=True))
        for one in comparison.changes
    ]
    periods = [
        {
            name: plain.plain(item, getattr(item, "unit", units.TEXT))
            for name, item in zip(_PERIOD_COLUMNS, row, strict=True)
        }
        for row in map(_period_row, comparison.periods or ())
    ]
    report = plain.report("diff", status(comparison), comparison.findings)
    return report | {"tables": {"figures": figures, "changes": changes, "periods": periods}}


def _figures(moves: Iterable[Move], name: str, causes: int) -> Listing:
    rows = [[m.table, m.row, heading(m.column, m.unit), m.state, *_values(m), "\n".join(why(m, causes))] for m in moves]
    return Listing(name, "", ["Table", "Row", "Figure", "State", "Old", "New", "Change", "Why"], rows, 3)


def _changes(comparison: Comparison) -> Listing:
    reach = Counter(cause for move in comparison.moves for cause in move.causes)
    rows: list[list[Item]] = [
        [one.kind, one.what, *one.values, *one.places, number(reach[one], units.COUNT)] for one in comparison.changes
    ]
    return Listing("Changes", "", ["Kind", "What", "Old", "New", "Old place", "New place", "Figures moved"], rows, 2)


def _summary(comparison: Comparison) -> Page:
    old, new, moves, changes = comparison.old, comparison.new, comparison.moves, comparison.changes
    # A workbook that is forwarded should not show the sender's folders, unless only they tell the two apart.
    names = [Path(one.name).name for one in (old, new)]
    names = names if names[0] != names[1] else [old.name, new.name]
    files = [
        f"{side}: {name}, calculated from {_some(list(one.inputs), ', ')}"
        for side, name, one in zip(("Old", "New"), names, (old, new), strict=True)
    ]
    told = _some([*map(str, changes)], "\n").split("\n") if changes else ["No input, setting or parameter."]
    moved = f"{counted(len(moves), 'figure')} moved; the Figures sheet lists each." if moves else "No figure moved."
    parts: list[tuple[str, list[str] | Listing]] = [("Compared", [*files, moved])]
    for table, lines in by_table(comparison.periods or []).items():
        extent = f": the largest {_SUMMARISED} changes of {len(lines):,}" * (len(lines) > _SUMMARISED)
        parts.append((f"{title(table)}, {spans(comparison)}, in dollars{extent}", _largest_and_all(lines)))
    # Across periods the dated inputs are not compared, so "nothing changed" would be untrue.
    if comparison.periods is None or changes:
        parts.append(("What changed" if comparison.periods is None else "What else changed", told))
    if warnings := [f"{one.place}: {one.message}" for one in comparison.findings]:
        parts.append(("Warnings", warnings))
    if moves and comparison.periods is None:
        parts.append(("Largest moves", _figures(largest(moves, _SUMMARISED), "", 3)))
    return Page("Summary", f"Two results of nyrules {new.command.name}, compared", parts)


def _some(texts: list[str], joint: str) -> str:
    return joint.join(first_few(texts, _SUMMARISED))


def write(comparison: Comparison, out: Path) -> None:
    """Raises `UsageError` or `OutputError`."""
    check_place(out, _FILES, [Path(comparison.old.name), Path(comparison.new.name)])
    listings = [
        _figures(comparison.moves, "Figures", 20),
        _changes(comparison),
        _periods(comparison.periods or ()),
    ]
    if is_folder(out):
        write_files({out / name: listing.csv() for name, listing in zip(_FILES, listings, strict=True)})
        return
    book = Book(f"{Path(comparison.old.name).name} against {Path(comparison.new.name).name}")
    summary = write_page(book, _summary(comparison))
    for listing in listings if comparison.periods is not None else listings[:-1]:
        write_listing(book, listing)
    printing.choose(book, [summary], 1, [])
    write_files({out: book.finish()})
