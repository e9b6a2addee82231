"""What `diff` and `rules` print."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from ..engine.core.figure import Reading
from ..engine.core.names import counted, listed, words
from ..engine.core.units import show
from .terminal import grid, paragraph, safe, say

if TYPE_CHECKING:
    from ..engine.catalogue.selection import Selection
    from ..engine.diff.comparison import Comparison, Move

_TABLES_SHOWN, _MOVES_SHOWN, _CHANGES_SHOWN, _CAUSES_SHOWN = 3, 6, 20, 4


def _numbered(move: "Move", numbers: dict[int, int]) -> str:
    shown = [str(numbers[id(cause)]) for cause in move.causes if id(cause) in numbers][:_CAUSES_SHOWN]
    rest = len(move.causes) + move.more_causes - len(shown)
    return ",".join(shown) + "…" * bool(rest) + "?" * (not move.traced and bool(move.causes))


def comparison(compared: "Comparison", out: Path | None) -> None:
    moves, changes = compared.moves, compared.changes
    paragraph(
        f"{compared.old.name} → {compared.new.name}: {counted(len(moves), 'figure') if moves else 'no figure'} moved."
    )
    numbers = {id(change): number for number, change in enumerate(changes[:_CHANGES_SHOWN], 1)}
    if changes:
        print("\nWhat changed" + f" ({_CHANGES_SHOWN} of {len(changes):,})" * (len(changes) > _CHANGES_SHOWN))
    for number, change in enumerate(changes[:_CHANGES_SHOWN], 1):
        place = change.places[1] or change.places[0]
        paragraph(f"{number:>2}. {change}" + f" ({place})" * bool(place), 4)
    tables = list(Counter(move.table for move in moves).items())
    for table, _ in tables[:_TABLES_SHOWN]:
        own = [move for move in moves if move.table == table]
        # The largest sums of money first, since those are what is asked about.
        shown = sorted(own, key=lambda move: (move.unit.name != "$", -abs(move.change or 0)))[:_MOVES_SHOWN]
        print(f"\n{table}" + f" ({len(shown)} of {len(own):,})" * (len(shown) < len(own)))
        rows = []
        for move in shown:
            old, new = (
                text if value is None else show(value, move.unit, 3)
                for value, text in zip(move.numbers, move.shown, strict=True)
            )
            by = "" if move.change is None else "+" * (move.change > 0) + show(move.change, move.change_unit, 3)
            after = "removed" if move.state == "removed" else new or "blank"
            before = "no row" if move.state == "added" else old or "blank"
            rows.append(
                [safe(f"{move.row}: {words(move.column)}"), safe(before), safe(after), by, _numbered(move, numbers)]
            )
        grid(["Figure", "Old", "New", "Change", "Why"], rows, [False, True, True, True, False])
    if moves:
        print()
        if rest := tables[_TABLES_SHOWN:]:
            paragraph(f"Figures also moved in {listed([f'{table} ({count:,})' for table, count in rest])}.")
        doubt = " A ? marks likely causes that the figure's working does not show." * any(not m.traced for m in moves)
        paragraph(f"Why gives the numbers of the changes behind a figure.{doubt} -o or --json lists every figure.")
    if out:
        say(f"Wrote {out}")


def _reading(reading: Reading) -> None:
    paragraph(f"  {'Assumed' if reading.assumed else 'Reading'} ({reading.name}): {reading.text}", 4)


def rules(chosen: "Selection") -> None:
    for entry in chosen.entries:
        say(f"{entry.section}  (nyrules {entry.command})")
        for name, summary in entry.rules.items():
            if summary:
                paragraph(f"  Rule: {name}. {summary}", 4)
        if steps := [name for name, summary in entry.rules.items() if not summary]:
            paragraph(f"  Works out: {', '.join(steps)}.", 4)
        for one in entry.parameters:
            values = "; ".join(f"{show(dated.value, one.unit)} {dated.dates}".strip() for dated in one.values)
            paragraph(f"  Parameter: {one.name} = {values}{' (assumed)' * one.assumed}. {one.help}", 4)
        for reading in sorted(entry.readings, key=lambda reading: reading.name):
            _reading(reading)
        print()
    for command, readings in chosen.readings.items():
        if readings:
            say(f"Throughout  (nyrules {command})")
            for reading in readings:
                _reading(reading)
            print()
    for section, other in chosen.others.items():
        by = f", in {' and '.join(other.commands)}" * bool(other.commands)
        paragraph(f"{section}  ({other.status}{by}) {other.what}", 4)
