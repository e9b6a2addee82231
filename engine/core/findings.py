"""Problems and remarks about a run: one record feeds the terminal, the JSON and the workbook."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from typing import Literal

Severity = Literal["error", "warning", "note"]
_GRAVITY = {"error": 0, "warning": 1, "note": 2}

_MORE = "more like this, from here on: "

LISTED_PER_GROUP = 50
"""Findings of one code in one column beyond this many are counted, not listed."""


@cache
def column_letters(index: int) -> str:
    """The spreadsheet name of a column counted from 0: A, B, ..., AA."""
    letters = ""
    while index >= 0:
        index, rest = divmod(index, 26)
        letters, index = chr(65 + rest) + letters, index - 1
    return letters


@dataclass(frozen=True, slots=True)
class Place:
    """Where something is in the input. `sheet` is empty for a CSV file."""

    file: str = ""
    sheet: str = ""
    table: str = ""
    cell: str = ""

    def __str__(self) -> str:
        inside = "!".join(part for part in (self.sheet, self.cell) if part)
        return " ".join(part for part in (self.file, inside) if part)


NOWHERE = Place()


@dataclass(frozen=True, slots=True)
class Finding:
    code: str
    severity: Severity
    place: Place
    message: str
    count: int = 1


@dataclass(frozen=True, slots=True)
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
        self._listed: dict[Finding, None] = {}
        self._seen: Counter[tuple[str, Place]] = Counter()
        self._unlisted: dict[tuple[str, Place], Finding] = {}

    def add(self, finding: Finding) -> None:
        """Record a finding. One with a `count` above 1 stands for that many more like those already added."""
        if finding in self._listed:
            return
        group = finding.code, replace(finding.place, cell=finding.place.cell.rstrip("0123456789"))
        self._seen[group] += 1
        if self._seen[group] <= LISTED_PER_GROUP and finding.count == 1:
            self._listed[finding] = None
        elif first := self._unlisted.get(group):
            self._unlisted[group] = replace(first, count=first.count + finding.count)
        else:
            self._unlisted[group] = finding

    def extend(self, findings: Iterable[Finding]) -> None:
        for finding in findings:
            self.add(finding)

    def __iter__(self) -> Iterator[Finding]:
        """Errors first, then by file, sheet and row."""
        counted = (
            replace(f, message=f"{f.count:,} {_MORE}{f.message.rpartition(_MORE)[2]}") if f.count > 1 else f
            for f in self._unlisted.values()
        )
        return iter(sorted([*self._listed, *counted], key=_order))

    def any(self, severity: Severity) -> bool:
        return any(finding.severity == severity for finding in (*self._listed, *self._unlisted.values()))

    def stop_if_refused(self) -> None:
        if self.any("error"):
            raise Refused(*self)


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
