"""Which figures moved between two results, by how much, and why."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from itertools import islice
from operator import and_, or_
from pathlib import Path

from ...core import units
from ...core.errors import UsageError
from ...core.findings import Findings
from ...core.results import Output, by_key
from . import periods
from .causes import Causes, members
from .changes import PARAMETER, SETTING, Change, changes, unseen
from .periods import Line
from .result import Result, open_result, parsed

_CAUSES_LISTED = 20
Key = tuple[tuple[str, ...], int]


@dataclass
class Move:
    table: str
    key: tuple[str, ...]
    column: str
    unit: units.Unit
    shown: tuple[str, str]
    """Old and new. Empty for a blank, or a row that is not there."""
    nodes: tuple[int | str, int | str]
    state: str
    """changed, added or removed: what became of the row."""
    causes: list[Change] = field(default_factory=list)
    more_causes: int = 0
    traced: bool = True
    """Whether the figure's own working leads to its causes. If not, they are the likely ones."""

    @property
    def row(self) -> str:
        return " / ".join(filter(None, self.key))

    @property
    def numbers(self) -> tuple[Fraction | None, Fraction | None]:
        return parsed(self.shown[0], self.unit), parsed(self.shown[1], self.unit)

    @property
    def change(self) -> Fraction | None:
        old, new = self.numbers
        return None if old is None or new is None else new - old

    @property
    def change_unit(self) -> units.Unit:
        return units.DAYS if self.unit is units.DATE else self.unit


@dataclass
class Comparison:
    old: Result
    new: Result
    moves: list[Move]
    changes: list[Change]
    findings: Findings
    periods: list[Line] | None = None
    """For results of different periods. `moves` and `changes` then leave out what differs only by its date."""

    @property
    def differs(self) -> bool:
        return bool(self.moves) or self.periods is not None


def largest(moves: Iterable[Move], count: int) -> list[Move]:
    """Sums of money come first, since those are what is asked about. A row that came or went counts in full."""

    def order(move: Move) -> tuple[bool, Fraction]:
        old, new = move.numbers
        return move.unit is not units.USD, -abs((new or Fraction()) - (old or 0)) * (move.unit is not units.DATE)

    each: dict[object, Move] = {}
    for move in sorted(moves, key=order):  # Such a row is told once.
        each.setdefault((move.table, move.key, move.state == "changed" and move.column), move)
    return list(islice(each.values(), count))


def compare(old_path: Path, new_path: Path, by_row: bool = False) -> Comparison:
    """`by_row` pairs rows even if the results are of different periods. Raises `Refused` or `UsageError`."""
    findings = Findings()
    old, new = open_result(old_path, findings), open_result(new_path, findings)
    if old.command is not new.command:
        raise UsageError(
            f"{old.name} is a result of {old.command.name}, and {new.name} of {new.command.name}. "
            "Compare two results of one command."
        )
    if not by_row and periods.are_different(old, new):
        totals = [cell for one in new.command.outputs if not periods.is_dated(one) for cell in _cells(old, new, one)]
        moves = [cell for cell in totals if cell.shown[0] != cell.shown[1]]
        return Comparison(old, new, moves, changes(old, new, dated=False), findings, periods.lines(old, new))
    cells = [cell for output in new.command.outputs for cell in _cells(old, new, output)]
    moves = [cell for cell in cells if cell.shown[0] != cell.shown[1]]
    found = changes(old, new)
    behind = _trace(old, new, moves, [cell for cell in cells if cell.shown[0] == cell.shown[1]], found)
    found += [] if all(behind) else unseen(old, new)
    # One change alone is the cause of everything, unless the workbooks no longer tell the whole story.
    _attribute(moves, behind, found, sure=len(found) == 1 and not findings.any("warning"))
    return Comparison(old, new, moves, found, findings)


def _keyed(result: Result, output: Output) -> dict[Key, dict[str, int | str]]:
    if not (table := result.record.tables.get(output.name)):
        return {}
    return by_key(
        (map(result.shown, row[: table.keys]), dict(zip(table.columns, row, strict=True))) for row in table.rows
    )


def _cells(old: Result, new: Result, output: Output) -> Iterator[Move]:
    """A table or a column that an earlier release did not have is not a figure that moved."""
    tables = [result.record.tables.get(output.name) for result in (old, new)]
    in_both = [one for one in output.fields if all(table and one.name in table.columns for table in tables)]
    before, after = _keyed(old, output), _keyed(new, output)
    for key in {**after, **before}:
        state = "added" if key not in before else "removed" if key not in after else "changed"
        for one in in_both[output.keys :] or in_both:
            nodes = before.get(key, {}).get(one.name, ""), after.get(key, {}).get(one.name, "")
            if nodes != ("", ""):
                yield Move(
                    output.name, key[0], one.name, one.unit, (old.shown(nodes[0]), new.shown(nodes[1])), nodes, state
                )


def _trace(old: Result, new: Result, moves: list[Move], still: list[Move], found: list[Change]) -> list[int]:
    """The changes that each move's working leads to, as bits."""
    sides = []
    for side, (result, other) in enumerate(((old, new), (new, old))):
        nodes = {
            node for cell in still if isinstance(node := cell.nodes[side], int) and result.record.nodes[node].terms
        }
        sides.append(Causes(result, other, side, found, nodes - {move.nodes[side] for move in moves}))
    behind = [0] * len(moves)
    for at, move in enumerate(moves):
        for causes, node in zip(sides, move.nodes, strict=True):
            behind[at] |= causes.of(node) if isinstance(node, int) else 0
    return behind


def _attribute(moves: list[Move], behind: list[int], found: list[Change], sure: bool) -> None:
    """Name each move's causes. A name, a date or a choice of rule is in no working, so then the nearest are offered."""
    of_row: dict[tuple[str, tuple[str, ...]], int] = defaultdict(int)
    naming: dict[str, int] = defaultdict(int)
    everything = unreached = (1 << len(found)) - 1
    for move, bits in zip(moves, behind, strict=True):
        of_row[move.table, move.key] |= bits
        unreached &= ~bits
    general = sum(
        1 << number for number, change in enumerate(found) if change.kind in (SETTING, PARAMETER) or not change.names
    )
    for number, change in enumerate(found):
        for name in filter(None, change.names):
            naming[name] |= 1 << number
    for move, bits in zip(moves, behind, strict=True):
        if not bits:
            move.traced = sure
            named = [naming[part] for part in move.key if part in naming]
            near = of_row[move.table, move.key] | (reduce(and_, named) or reduce(or_, named) if named else 0)
            bits = near | unreached & general if near else everything
        move.causes = [found[number] for number in islice(members(bits), _CAUSES_LISTED)]
        move.more_causes = bits.bit_count() - len(move.causes)
