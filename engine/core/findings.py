"""Problems and remarks about a run: one record feeds the terminal, the JSON and the workbook."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import field, replace
from difflib import get_close_matches
from functools import cache
from typing import Literal

from .frozen import frozen

Severity = Literal["error", "warning", "note"]
_GRAVITY = {"error": 0, "warning": 1, "note": 2}

MOST_KEPT = 1000
"""Of the cells of a long table that share a fault, this many are kept by place. The rest are only counted."""
_SAME_LISTED, _ALIKE_LISTED, _MOST_LISTED = 3, 10, 50
_CELLS_NAMED = 5
_PARTICULARS = re.compile(r"'[^']*'|\d+")


@cache
def column_letters(index: int) -> str:
    """The spreadsheet name of a column counted from 0: A, B, ..., AA."""
    letters = ""
    while index >= 0:
        index, rest = divmod(index, 26)
        letters, index = chr(65 + rest) + letters, index - 1
    return letters


@frozen
class Place:
    """Where something is in the input. `sheet` is empty for a CSV file."""

    file: str = ""
    sheet: str = ""
    table: str = ""
    cell: str = ""

    def __str__(self) -> str:
        inside = f"{self.sheet}!{self.cell}" if self.sheet and self.cell else self.sheet or self.cell
        return f"{self.file} {inside}" if self.file and inside else self.file or inside


NOWHERE = Place()


@frozen
class Finding:
    code: str
    severity: Severity
    place: Place
    message: str
    count: int = 1
    """How many cells it stands for."""
    parts: tuple["Finding", ...] = field(default=(), compare=False)
    """If it stands for several findings, each of them."""


@frozen
class Code:
    """A kind of finding. Declared once, at the top of a module; the reference page is generated from these."""

    name: str
    severity: Severity
    meaning: str

    def at(self, place: Place, message: str) -> Finding:
        return Finding(self.name, self.severity, place, message)


class Refused(Exception):
    """The input cannot be used; `findings` says why."""

    def __init__(self, *findings: Finding) -> None:
        errors = [f"{f.place}: {f.message}".removeprefix(": ") for f in findings if f.severity == "error"]
        super().__init__("\n".join(errors))
        self.findings = findings


class Findings:
    """Collects a run's findings, so that all of them are reported in one pass."""

    def __init__(self) -> None:
        self._found: dict[Finding, None] = {}
        self._severities: set[Severity] = set()

    def add(self, finding: Finding) -> None:
        self._found.update(dict.fromkeys(finding.parts or (finding,)))
        self._severities.add(finding.severity)

    def extend(self, findings: Iterable[Finding]) -> None:
        for finding in findings:
            self.add(finding)

    def each(self) -> list[Finding]:
        """One for each cell: errors first, then by file, sheet and row."""
        return sorted(self._found, key=_order)

    def __iter__(self) -> Iterator[Finding]:
        """In the same order, but with one message for one cause, and a count in place of a long list."""
        found = _folded(self.each(), lambda one: one.message, _SAME_LISTED, 0, "The same in {}: {}.")
        found = _folded(found, lambda one: _PARTICULARS.sub("", one.message), _ALIKE_LISTED, _ALIKE_LISTED - 1, _LIKE)
        return iter(_folded(found, lambda one: "", _MOST_LISTED, _MOST_LISTED - 1, _LIKE))

    def any(self, severity: Severity) -> bool:
        return severity in self._severities

    def stop_if_refused(self) -> None:
        if self.any("error"):
            raise Refused(*self)


_LIKE = "The like in {}: {}."


def _folded(
    findings: list[Finding], cause: Callable[[Finding], Hashable], most: int, kept: int, words: str
) -> list[Finding]:
    """Where more than `most` findings of a table share a code and a cause, those after the first `kept` become one."""
    groups: dict[Hashable, list[Finding]] = defaultdict(list)
    for finding in findings:
        groups[finding.code, finding.place.table, cause(finding)].append(finding)
    folded = []
    for group in groups.values():
        folded += [*group[:kept], _as_one(group[kept:], words)] if len(group) > most else group
    return sorted(folded, key=_order)


def _as_one(group: list[Finding], words: str) -> Finding:
    parts = tuple(part for finding in group for part in finding.parts or (finding,))
    first, count = parts[0], sum(part.count for part in parts)
    near = replace(first.place, cell="")
    cells = [p.place.cell if replace(p.place, cell="") == near else str(p.place) for p in parts[1 : _CELLS_NAMED + 1]]
    named = ", ".join(filter(None, [*cells, "…" * (count - 1 > len(cells))]))
    more = words.format(f"{count - 1:,} more place{'s' * (count > 2)}", named).replace("….", "…").replace(": .", ".")
    return replace(first, message=f"{first.message} {more}", count=count, parts=parts)


def _order(finding: Finding) -> tuple[int, str, str, int, int, str]:
    place = finding.place
    letters = place.cell.rstrip("0123456789")
    row = int(place.cell[len(letters) :] or 0)
    return _GRAVITY[finding.severity], place.file, place.sheet, row, len(letters), letters


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that `word` most resembles, if any does."""
    by_folded = {name.casefold(): name for name in sorted(known)}
    matches = get_close_matches(word.casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence to append to a message, naming the nearest known name; empty if none is near."""
    match = nearest(word, known)
    return f" Did you mean '{match}'?" if match else ""
