"""`nyrules diff`, and what it prints. The engine is imported only when it runs, so that `--help` is instant."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..engine.jobs.exits import Exit
from . import options
from .exits import handled

if TYPE_CHECKING:
    from ..engine.jobs.diff.comparison import Comparison, Move

_TABLES_SHOWN, _MOVES_SHOWN, _CHANGES_SHOWN, _CAUSES_SHOWN = 3, 6, 20, 4


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A result workbook.", readable=False)],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="Another, of the same command.", readable=False)],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="OUT", help="Also write a workbook; with no suffix, CSV files.", readable=False
        ),
    ] = None,
    by_row: Annotated[bool, typer.Option("--by-row", help="Pair rows even if the periods differ.")] = False,
    as_json: options.Json = False,
    quiet: options.Quiet = False,
    verbose: options.Verbose = False,
) -> None:
    """Show which figures moved between two results, and why.

    Exits with 0 if no figure moved, and with 6 if any did.
    """
    with handled("diff", as_json, verbose):
        from ..engine.jobs.diff import report
        from ..engine.jobs.diff.comparison import compare
        from ..engine.writing import plain
        from . import terminal

        comparison = compare(old, new, by_row)
        if output:
            report.write(comparison, output)
        terminal.outcome("diff", report.status(comparison), comparison.findings, as_json=False)
        if as_json:
            print(plain.to_json(report.as_json(comparison)))
        elif not quiet:
            (_show if comparison.periods is None else _show_periods)(comparison, output)
        raise typer.Exit(Exit.DIFFERENT if comparison.differs else Exit.DONE)


def _numbered(move: "Move", numbers: dict[int, int]) -> str:
    shown = [str(numbers[id(cause)]) for cause in move.causes if id(cause) in numbers][:_CAUSES_SHOWN]
    rest = len(move.causes) + move.more_causes - len(shown)
    return ",".join(shown) + "…" * bool(rest) + "?" * (not move.traced and bool(move.causes))


def _show_periods(compared: "Comparison", out: Path | None) -> None:
    from ..engine.core.units import decimal_text
    from ..engine.jobs.diff.periods import by_table, in_all
    from ..engine.jobs.diff.report import spans
    from .terminal import grid, paragraph, safe, say

    paragraph(f"{compared.old.name} → {compared.new.name}: {spans(compared)}, in dollars.")
    for table, own in by_table(compared.periods or []).items():
        amounts = [(line.old.amount, line.new.amount, *line.split()) for line in own]
        names = [safe(" / ".join(filter(None, (line.party, *line.names)))) for line in own[:_CHANGES_SHOWN]]
        rows = [*zip(names, amounts, strict=False), ("All", in_all(own))]
        print(f"\n{table}" + f" ({len(names)} of {len(own):,})" * (len(names) < len(own)))
        cells = [[name, *(decimal_text(amount, 0, 0, grouped=True) for amount in row)] for name, row in rows]
        grid(["", "Old", "New", "Due to price", "Due to MW", "Due to days"], cells, [False, *[True] * 5])
    if compared.changes:
        print("\nWhat else changed")
    for change in compared.changes[:_CHANGES_SHOWN]:
        paragraph(f"- {change}", 2)
    print()
    paragraph("-o or --json lists every line to the cent, and --by-row every figure.")
    if out:
        say(f"Wrote {out}")


def _show(compared: "Comparison", out: Path | None) -> None:
    from ..engine.core.names import counted, listed, words
    from ..engine.core.units import show
    from ..engine.jobs.diff.comparison import largest
    from .terminal import grid, paragraph, safe, say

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
        shown = largest(own, _MOVES_SHOWN)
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
        doubt = " A ? marks possible causes, which the figure's working does not show." * any(
            not m.traced for m in moves
        )
        paragraph(f"Why gives the numbers of the changes behind a figure.{doubt} -o or --json lists every figure.")
    if out:
        say(f"Wrote {out}")


def register(app: typer.Typer) -> None:
    app.command(short_help=str(diff.__doc__).partition("\n")[0])(diff)
