"""Fixed Price TCCs that follow load to another LSE (OATT 19.2.1.3).

The tariff tests an LSE's TCCs between two points, not a row. So the conversions on one path are taken together, and
so are the moves of one day.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from itertools import pairwise

from ...core.figure import Figure, derived, greater, rounded_down, total
from ...core.findings import Code
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ...tables.splits import joined
from . import readings
from .holdings import Holdings
from .prices import path_key
from .results import Reassigned
from .tables import TRANSFER_INVALID, Reassignment

LOAD_DOUBTFUL = Code(
    "load-doubtful", "warning", "The reassignments of one day disagree on the load, or leave out TCCs on their path."
)
_SECTION = "OATT 19.2.1.3"


@rule(_SECTION, MW)
def following_mw(load_mw: Figure, total_load_mw: Figure, held_mw: Figure) -> Figure:
    """TCCs follow load in proportion."""
    return held_mw * load_mw / total_load_mw


@rule(_SECTION, MW)
def reassigned_mw(following_mw: Figure) -> Figure:
    """They are rounded down, so that less than one moves nothing."""
    return rounded_down(following_mw)


@dataclass(eq=False)
class _Move:
    row: Reassignment
    holdings: Holdings

    @property
    def path(self) -> tuple[str, str]:
        return path_key(self.holdings.tcc.poi, self.holdings.tcc.pow)

    @property
    def held_mw(self) -> Figure:
        return self.holdings.held_mw(self.row.from_lse)


def _grouped(moves: Iterable[_Move], key: Callable[[_Move], Hashable]) -> list[list[_Move]]:
    groups: dict[Hashable, list[_Move]] = defaultdict(list)
    for move in moves:
        groups[key(move)].append(move)
    return list(groups.values())


class Reassignments:
    """Replays the moves of all conversions, a day at a time."""

    def __init__(self, run: Run) -> None:
        self._run, self.holdings = run, dict[str, Holdings]()
        self._days: dict[date, list[Reassignment]] = defaultdict(list)
        self._results: dict[int, Reassigned] = {}
        for row in joined(run[Reassignment].ordered()):
            self._days[row.date].append(row)
        self._outside: list[Reassignment] = []

    def replay_before(self, day: date) -> None:
        for earlier in sorted(when for when in self._days if when < day):
            self._replay(earlier, self._days.pop(earlier))
        for holdings in self.holdings.values():
            holdings.pay_before(day)

    def close(self) -> None:
        self.replay_before(date.max)
        for row in self._run[Reassignment].ordered():
            if row.position in self._results:
                self._run.results.put(self._results[row.position])
        for row in self._outside:
            if held := self.holdings.get(row.tcc):
                message = f"This is outside the {held.tcc.term_years} years from {held.start}. Correct it."
                row.report(TRANSFER_INVALID, Reassignment.date, message)

    def _replay(self, day: date, rows: list[Reassignment]) -> None:
        current = {name: held for name, held in self.holdings.items() if held.start <= day < held.end}
        for holdings in current.values():
            holdings.pay_before(day)
        self._outside += [row for row in rows if row.tcc not in current]
        waiting = [_Move(row, current[row.tcc]) for row in rows if row.tcc in current]
        # An LSE that holds none as the day starts can pass on only what it gains that day.
        while ready := [move for move in waiting if move.held_mw.value]:
            waiting = [move for move in waiting if move not in ready]
            self._move([move for move in ready if _can_take(move)], current.values(), len(rows) > 1)
        for move in waiting:
            message = f"'{move.row.from_lse}' holds none of these TCCs then. Correct this row."
            move.row.report(TRANSFER_INVALID, Reassignment.from_lse, message)

    def _move(self, moves: list[_Move], current: Iterable[Holdings], among_others: bool) -> None:
        exact: dict[_Move, Figure] = {}
        for group in _grouped(moves, lambda move: (move.row.tcc, move.row.from_lse.casefold())):
            for move, load_mw in zip(group, _total_loads([move.row for move in group]), strict=True):
                exact[move] = following_mw(move.row.load_mw, load_mw, move.held_mw)
        whole: dict[_Move, Figure] = {}
        for group in _grouped(
            moves, lambda move: (move.path, move.row.from_lse.casefold(), move.row.to_lse.casefold())
        ):
            _check_whole_path(group, current)
            whole |= _rounded({move: exact[move] for move in group})
        for move, mw in whole.items():
            whole[move] = mw.resting_on(readings.SAME_DAY) if among_others else mw
            move.holdings.take(move.row.from_lse, whole[move])
        _settle_excess(whole)
        for move, mw in whole.items():
            row = move.row
            self._results[row.position] = Reassigned(
                tcc=row.tcc, date=row.date, from_lse=row.from_lse, to_lse=row.to_lse, mw=mw, kept_mw=move.held_mw
            )
        for move, mw in whole.items():
            move.holdings.give(move.row.to_lse, mw)


def _can_take(move: _Move) -> bool:
    row = move.row
    if unable := row.to_lse.casefold() == row.from_lse.casefold() or move.holdings.has_surrendered(row.to_lse):
        row.report(TRANSFER_INVALID, Reassignment.from_lse, f"'{row.to_lse}' cannot take them. Correct this row.")
    return not unable


def _total_loads(rows: list[Reassignment]) -> list[Figure]:
    """The load of which each of an LSE's moves on one day is a share: its load as the day starts."""
    totals = [row.total_load_mw for row in rows]
    if len({figure.value for figure in totals}) > 1:
        in_turn = sorted(rows, key=lambda row: (-row.total_load_mw.value, row.load_mw.value))
        if all(
            (one.total_load_mw - one.load_mw).value == after.total_load_mw.value for one, after in pairwise(in_turn)
        ):
            totals = [greater(*totals)] * len(rows)  # Each row gives what the one before left.
        else:
            message = (
                f"The rows of '{rows[0].from_lse}' on this day give different totals. Each was taken as it stands. "
                "Give each the load as the day starts."
            )
            in_turn[-1].report(LOAD_DOUBTFUL, Reassignment.total_load_mw, message)
    if sum(row.load_mw.value / whole.value for row, whole in zip(rows, totals, strict=True)) > 1:
        message = f"'{rows[0].from_lse}' loses more than all of its load on this day. Correct its rows."
        rows[-1].report(TRANSFER_INVALID, Reassignment.load_mw, message)
    return totals


def _check_whole_path(moves: list[_Move], current: Iterable[Holdings]) -> None:
    row, listed = moves[0].row, [move.holdings for move in moves]
    for other in current:
        same_path = path_key(other.tcc.poi, other.tcc.pow) == moves[0].path
        if same_path and other not in listed and other.held_mw(row.from_lse).value:
            message = (
                f"'{row.from_lse}' also holds '{other.tcc.tcc}' between these points, and none of those were moved. "
                f"All of them follow the load ({_SECTION}): add a row for them."
            )
            row.report(LOAD_DOUBTFUL, Reassignment.tcc, message)


def _rounded(exact: dict[_Move, Figure]) -> dict[_Move, Figure]:
    """The path's TCCs are rounded once. What that adds comes from the conversions with the largest fractions."""
    whole = {move: reassigned_mw(mw) for move, mw in exact.items()}
    on_path = reassigned_mw(total(list(exact.values()), MW))
    spare = on_path.value - sum(mw.value for mw in whole.values())
    for move in sorted(exact, key=lambda move: (whole[move].value - exact[move].value, move.holdings.start)):
        if more := min(spare, Fraction(1), move.held_mw.value - whole[move].value):
            how = f"its part of the {on_path} that move on this path"
            added = derived(more, MW, "from rounding the path once", how, [readings.ONE_PATH])
            whole[move], spare = (whole[move] + added).named("reassigned", _SECTION), spare - more
    return whole


def _settle_excess(whole: dict[_Move, Figure]) -> None:
    """Rounding for several gainers may overdraw one conversion. Then another on the path gives those TCCs instead."""
    for move in whole:
        row = move.row
        for other in whole:
            alike = (other.path, other.row.from_lse, other.row.to_lse) == (move.path, row.from_lse, row.to_lse)
            if alike and (short := min(-move.held_mw.value, other.held_mw.value, whole[move].value)) > 0:
                mw = derived(short, MW, "taken from another conversion", "on the same path", [readings.ONE_PATH])
                for one, change in ((move, -mw), (other, mw)):
                    whole[one] = (whole[one] + change).named("reassigned", _SECTION)
                    one.holdings.take(row.from_lse, change)
