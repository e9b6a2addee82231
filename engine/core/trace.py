"""Gives every figure of a run one home, and every result row its section, working and notes."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

from .figure import NO_READINGS, Derived, Figure, Reading, Step, together
from .names import first_few, listed, words
from .results import Output, ResultRow, Results
from .units import NUMBER
from .working import TERMS_SHOWN, Wording

_HEADLINES, _NOT_APPLIED = "headlines", " (not applied)"
_MOST_LINES = 24
_GIVEN = frozenset(("input", "tariff", "constant"))
_NAMED = frozenset(("step", "input", "tariff", "derived"))


@dataclass(slots=True)
class Home:
    """The result cell in which a figure is worked out. Any other cell that shows it points there."""

    table: str
    position: int
    column: str
    label: str


@dataclass(slots=True)
class Intermediate:
    """A step that no result cell holds."""

    figure: Figure
    table: str
    row: str
    """The first result row that needs it."""


class Annotation(NamedTuple):
    section: str
    working: str
    notes: str


class Trace:
    def __init__(self, results: Results) -> None:
        self.results = results
        self.homes: dict[Figure, Home] = {}
        self.intermediates: list[Intermediate] = []
        self.inputs: list[Figure] = []
        self.readings: set[Reading] = set()
        self.row_readings: dict[Output, list[frozenset[Reading]]] = {output: [] for output in results.tables}
        """What each row rests on. Its notes give only their names."""
        self.row_names = {output.name: _row_names(output, rows) for output, rows in results.tables.items()}
        """For each table, the parts of each row's key that are not blank."""
        self._workings: dict[Figure, str] = {}
        self._precedents: dict[Figure, list[Figure]] = {}
        self._untaken: dict[Figure, list[Figure]] = {}
        """For a figure that holds a live choice, the branches that do not apply."""
        self._waiting: list[tuple[list[Figure], str, str]] = []
        placed = {output: self._place(output, rows) for output, rows in results.tables.items()}
        self._seen = set(self.homes)
        """The figures that have a place: in a result cell, or among the intermediates or inputs."""
        self._wording = Wording(self.homes)
        self._steps = {output: [*self._follow(output, rows)] for output, rows in placed.items()}
        """For each row, the steps that are worked out in it."""
        for label, figure in results.headlines:
            self.readings |= figure.readings
            self._discover(figure, _HEADLINES, label)
            if figure not in self._seen and figure.op not in ("input", "tariff"):
                self._seen.add(figure)
                self.intermediates.append(Intermediate(figure, _HEADLINES, label))
        # A formula needs both branches. They come last, so that a step which applies anywhere is worked out there.
        for branches, table, row in self._waiting:
            self._discover(Figure(Fraction(), NUMBER, "sum", tuple(branches)), table, row + _NOT_APPLIED)

    @cached_property
    def annotations(self) -> dict[Output, list[Annotation]]:
        """Put into words only when they are asked for, so that a writer may have that done on another core."""
        return {
            output: [*map(self._annotation, rows, self._steps[output], self.row_readings[output])]
            for output, rows in self.results.tables.items()
        }

    def label(self, figure: Figure) -> str:
        """What a figure is called: by its column if it has one."""
        home = self.homes.get(figure)
        return home.label if home else getattr(figure.origin, "label", "value")

    def working(self, figure: Figure) -> str:
        if type(figure.origin) is Derived:
            return figure.origin.how
        if (known := self._workings.get(figure)) is None:
            known = self._workings[figure] = self._wording.working(figure)
        return known

    def addends(self, figure: Figure) -> str:
        """What the sum in a figure's working adds up, as ` (cost of U1 and U2)`; empty if it has none.

        Kept apart from `working`, since it can name other parties.
        """
        terms = self._wording.summed(figure)
        if not terms:
            return ""
        beside = self.homes.get(figure)
        if len(terms) == 1:
            label, key = self._name(terms[0], beside)
            return label and (f" ({label} of {' / '.join(key)})" if key else f" ({label})")
        names = [self._name(term, beside) for term in terms[:TERMS_SHOWN]]
        if not all(label for label, _ in names):
            return ""
        label = names[0][0]
        if any(other != label or not key for other, key in names):
            whole = [f"{other} of {' / '.join(key)}" if key else other for other, key in names]
            if len(set(whole)) == 1:
                return f" (each {label})"
            return f" ({listed(first_few(whole, TERMS_SHOWN, len(terms)))})"
        # What the rows have in common is said once, if all of them are in view.
        shared = [parts[0] for parts in zip(*[key for _, key in names], strict=False) if len(set(parts)) == 1]
        own = [[part for part in key if part not in shared] for _, key in names]
        if not all(own) or len(terms) > TERMS_SHOWN:
            shared, own = [], [key for _, key in names]
        rows = listed(first_few([" / ".join(key) for key in own], TERMS_SHOWN, len(terms)))
        return f" ({label} of {rows}, for {' / '.join(shared)})" if shared else f" ({label} of {rows})"

    def _name(self, term: Figure, beside: Home | None) -> tuple[str, list[str]]:
        """A term's label, and the key of its row unless that is the row of `beside`."""
        if home := self.homes.get(term):
            same_row = beside and beside.position == home.position and beside.table == home.table
            return home.label, [] if same_row else self.row_names[home.table][home.position]
        label = getattr(term.origin, "label", "")
        name, _, row = label.partition(" of ") if term.op == "input" else (label, "", "")
        return name, row.split(" / ") if row else []

    def precedents(self, figure: Figure) -> list[Figure]:
        """The inputs, parameters, steps and result cells that a figure's own working refers to.

        Of a live choice, only the test and the branch that applies count.
        """
        if not figure.args:
            return []
        if (known := self._precedents.get(figure)) is not None:
            return known
        found = self._precedents[figure] = []
        homes, pending = self.homes, [*(self._applied(figure, figure) if figure.op == "if" else figure.args)[::-1]]
        while pending:
            term = pending.pop()
            if term.op in _NAMED or term in homes:
                found.append(term)
            elif term.args:
                pending += (self._applied(term, figure) if term.op == "if" else term.args)[::-1]
        return found

    def _applied(self, choice: Figure, owner: Figure) -> tuple[Figure, Figure]:
        test, then, otherwise = choice.args
        self._untaken.setdefault(owner, []).append(otherwise if test.value else then)
        return test, then if test.value else otherwise

    def _place(self, output: Output, rows: list[ResultRow]) -> list[list[Figure]]:
        """Give a home to each figure that has none yet. Returns those, and the inputs shown, for each row."""
        homes, table, placed = self.homes, output.name, []
        for position, row in enumerate(rows):
            own, readings = [], NO_READINGS
            for column, value in row.values.items():
                if type(value) is Figure:
                    if value.readings is not readings and value.readings:
                        readings = together(readings, value.readings) if readings else value.readings
                    if value.op not in _GIVEN and value not in homes:
                        homes[value] = Home(table, position, column, words(column))
                        own.append(value)
                    elif value.op == "input":
                        own.append(value)
            placed.append(own)
            self.row_readings[output].append(readings)
        self.readings.update(*set(self.row_readings[output]))
        return placed

    def _follow(self, output: Output, placed: list[list[Figure]]) -> Iterator[list[Figure]]:
        for names, figures in zip(self.row_names[output.name], placed, strict=True):
            steps: list[Figure] = []
            for figure in figures:
                if figure.args or figure.op == "input":
                    steps += self._discover(figure, output.name, " / ".join(names))
                if figure.op != "input":
                    steps.append(figure)
            yield steps

    def _discover(self, root: Figure, table: str, row: str) -> list[Figure]:
        """The intermediate steps behind `root` that no earlier row needed, each after those that it rests on."""
        found: list[Figure] = []
        seen = self._seen
        # A loop, since a chain of steps can be longer than Python's stack.
        figure, terms = root, iter((root,) if root.op == "input" else self.precedents(root))
        above: list[tuple[Figure, Iterator[Figure]]] = []
        while True:
            for term in terms:
                if term not in seen:
                    seen.add(term)
                    if term.op == "input":
                        self.inputs.append(term)
                    elif term.op != "tariff":
                        above.append((figure, terms))
                        figure, terms = term, iter(self.precedents(term))
                        break
            else:
                if figure in self._untaken:
                    self._waiting.append((self._untaken.pop(figure), table, row.removesuffix(_NOT_APPLIED)))
                if not above:
                    return found
                found.append(figure)
                self.intermediates.append(Intermediate(figure, table, row))
                figure, terms = above.pop()

    def _annotation(self, row: ResultRow, steps: list[Figure], readings: frozenset[Reading]) -> Annotation:
        steps = self._in_order(steps) if len(steps) > 1 else steps
        section = row.section or _joined(*_sections(steps) or _sections(self._shown_from_elsewhere(row)))
        lines = [line for step in steps if (line := self._line(step))] if steps else []
        if len(lines) > _MOST_LINES:
            lines[: 1 - _MOST_LINES] = [f"({len(lines) + 1 - _MOST_LINES:,} earlier steps: see the Steps sheet)"]
        return Annotation(section, "\n".join(lines), " ".join(row.notes + _reading_notes(readings)))

    def _shown_from_elsewhere(self, row: ResultRow) -> list[Figure]:
        return [value for value in row.values.values() if type(value) is Figure and value in self.homes]

    def _in_order(self, steps: list[Figure]) -> list[Figure]:
        """A row's steps with each after those that it rests on, whatever the order of the columns."""
        waiting, ordered, stack = set(steps), [], steps[::-1]
        while stack:
            if (step := stack.pop()) not in waiting:
                continue
            if waiting.isdisjoint(terms := self._precedents.get(step, ())):
                waiting.remove(step)
                ordered.append(step)
            else:
                stack += [step, *(term for term in reversed(terms) if term in waiting)]
        return ordered

    def _line(self, figure: Figure) -> str:
        if type(figure.origin) is Derived:
            return figure.origin.how and f"{self.label(figure)} = {figure}: {figure.origin.how}"
        label, working, value = self.label(figure), self.working(figure), figure.shown or str(figure)
        if working.startswith(value):
            if working == value and figure.op == "step" and figure.args[0] in self.homes:
                return f"{label} = {self.label(figure.args[0])}"
            if working[len(value) : len(value) + 1] in ",:":
                return f"{label} = {working}{self.addends(figure)}"
        return f"{label} = {working} → {value}{self.addends(figure)}"


def _row_names(output: Output, rows: list[ResultRow]) -> list[list[str]]:
    parts = []
    for field in output.fields[: output.keys]:
        values = [row.values[field.name] for row in rows]
        texts = {value: "" if value is None else str(value) for value in set(values)}
        parts.append(map(texts.__getitem__, values))
    return [[*filter(None, key)] for key in zip(*parts, strict=True)] if parts else [[] for _ in rows]


def _sections(steps: list[Figure]) -> list[str]:
    return [step.origin.section for step in steps if type(step.origin) is Step]


@lru_cache(maxsize=1024)
def _joined(*sections: str) -> str:
    """`OATT 25.7.1, 25.7.2; MST 5.12`: each tariff is named once."""
    numbers: dict[str, dict[str, None]] = {}
    for section in filter(None, sections):
        tariff, _, cited = section.partition(" ")
        numbers.setdefault(tariff, {}).update(dict.fromkeys(cited.split(", ")))
    return "; ".join(f"{tariff} {', '.join(cited)}" for tariff, cited in numbers.items())


@lru_cache(maxsize=1024)
def _reading_notes(readings: frozenset[Reading]) -> tuple[str, ...]:
    kinds = (
        (opening, sorted(reading.name for reading in readings if reading.assumed is assumed))
        for opening, assumed in (("Assumed", True), ("Readings", False))
    )
    return tuple(f"{opening}: {', '.join(names)}." for opening, names in kinds if names)
