"""A comparison as JSON, as a workbook and as CSV files."""

from collections import Counter
from pathlib import Path

from ..core import units
from ..core.names import counted, heading
from ..sheets.output import plain
from ..sheets.output.atomic import write_files
from ..sheets.output.book import Book
from ..sheets.output.deliver import check_place, is_folder
from ..sheets.output.listing import Item, Listing, number, write_listing
from .comparison import Comparison, Move

_FILES = ("figures.csv", "changes.csv")


def _values(move: Move) -> list[Item]:
    """Old, new and the change."""
    pairs = zip(move.numbers, move.shown, strict=True)
    both: list[Item] = [shown or None if value is None else number(value, move.unit) for value, shown in pairs]
    return [*both, None if move.change is None else number(move.change, move.change_unit)]


def why(move: Move, most: int = 20) -> list[str]:
    lines = [("" if move.traced else "Probably ") + str(cause) for cause in move.causes[:most]]
    more = len(move.causes[most:]) + move.more_causes
    return lines + [f"and {counted(more, 'more change')}"] * bool(more)


def status(comparison: Comparison) -> str:
    return "different" if comparison.moves else "same"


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
    report = plain.report("diff", status(comparison), comparison.findings)
    return report | {"tables": {"figures": figures, "changes": changes}}


def _listings(comparison: Comparison) -> list[Listing]:
    figures = [
        [move.table, move.row, heading(move.column, move.unit), move.state, *_values(move), "\n".join(why(move))]
        for move in comparison.moves
    ]
    reach = Counter(cause for move in comparison.moves for cause in move.causes)
    changes: list[list[Item]] = [
        [one.kind, one.what, *one.values, *one.places, number(reach[one], units.COUNT)] for one in comparison.changes
    ]
    sides = ["Old", "New"]
    return [
        Listing("Figures", "", ["Table", "Row", "Figure", "State", *sides, "Change", "Why"], figures, 3),
        Listing("Changes", "", ["Kind", "What", *sides, "Old place", "New place", "Listed as a cause"], changes, 2),
    ]


def write(comparison: Comparison, out: Path) -> None:
    """Raises `UsageError` or `OutputError`."""
    check_place(out, _FILES, [Path(comparison.old.name), Path(comparison.new.name)])
    listings = _listings(comparison)
    if is_folder(out):
        write_files({out / name: listing.csv() for name, listing in zip(_FILES, listings, strict=True)})
        return
    book = Book(f"{Path(comparison.old.name).name} against {Path(comparison.new.name).name}")
    for listing in listings:
        write_listing(book, listing)
    write_files({out: book.finish()})
