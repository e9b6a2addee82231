"""Follows each change through a result's record, to the figures that rest on it.

A set of changes is held as the bits of one integer, since a total may rest on thousands.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from ...core.names import words
from ...writing.stored import Node
from .changes import INPUT, PARAMETER, ROWS, SETTING, Change
from .result import Result

_CELL = re.compile(r"(.*)[ !][A-Z]+(\d+)")
_LINE = re.compile(r" line \d+$")
_ROWS = re.compile(r"\((?:[\d,]+ of )?(.*) rows? (\d+)(?: to (\d+)|((?:, \d+)*))\)$")


def members(bits: int) -> Iterator[int]:
    while bits:
        yield (bits & -bits).bit_length() - 1
        bits &= bits - 1


class Causes:
    """The changes behind each node of one side's record. It adds to `changes` those that only the record shows."""

    def __init__(self, result: Result, other: Result, side: int, changes: list[Change], still: Collection[int]) -> None:
        """`still` has the nodes of the results that did not move: no change passes through them."""
        self._nodes, self._changes, self._side = result.record.nodes, changes, side
        self._theirs = {(node.label, node.value) for node in other.record.nodes if not node.terms}
        self._extracts = any(one.is_extract(table) for one in (result, other) for table in one.command.tables)
        self._bits = dict.fromkeys(still, 0)
        self._in_row: dict[tuple[str, int], list[int]] = defaultdict(list)
        self._by_name: dict[tuple[str, str], int] = {}
        for number, change in enumerate(changes):
            if change.kind in (INPUT, ROWS) and change.places[side]:
                sheet, _, row = change.places[side].rpartition(" row ")
                self._in_row[sheet, int(row) if row.isdecimal() else 0].append(number)
            elif change.kind in (SETTING, PARAMETER):
                self._by_name["input" if change.kind == SETTING else "parameter", change.label] = number

    def of(self, root: int) -> int:
        # A loop, since a chain of steps can be longer than Python's stack.
        stack = [root]
        while stack:
            node = self._nodes[at := stack[-1]]
            if at in self._bits:
                stack.pop()
            elif waiting := [term for term in node.terms if term not in self._bits]:
                stack += waiting
            else:
                self._bits[at] = 0 if node.terms else self._leaf(node)
                for term in node.terms:
                    self._bits[at] |= self._bits[term]
        return self._bits[root]

    def _leaf(self, node: Node) -> int:
        if (number := self._by_name.get((node.kind, words(node.label)))) is not None:
            return 1 << number
        novel = (node.label, node.value) not in self._theirs
        found: list[int] = []
        if node.kind == "input" and (cell := _CELL.fullmatch(node.source)):
            found = [n for n in self._in_row.get((cell[1], int(cell[2])), ()) if _is(node, self._changes[n].label)]
        elif node.kind == "input" and _LINE.search(node.source):  # A scenario gave it, so its name must find its row.
            names = set(node.label.partition(" of ")[2].split(" / ")) - {""}
            edits = enumerate(self._changes)
            found = [n for n, one in edits if one.label and _is(node, one.label) and names <= one.names]
        elif node.kind == "derived" and novel and (span := _ROWS.search(node.working)):
            rows = range(int(span[2]), int(span[3]) + 1) if span[3] else [*map(int, (span[2] + span[4]).split(", "))]
            found = [n for (sheet, row), some in self._in_row.items() if sheet == span[1] and row in rows for n in some]
        if not found and novel and self._side and self._extracts and (node.kind == "input" or " row" in node.working):
            # A long table is not copied whole, so only the values taken from it can be compared.
            place = node.source or node.working
            self._changes.append(Change(ROWS, node.label, ("", node.value), ("", place)))
            found = [len(self._changes) - 1]
        return sum(1 << number for number in found)


def _is(node: Node, label: str) -> bool:
    return not label or node.label == label or node.label.startswith(f"{label} of ")
