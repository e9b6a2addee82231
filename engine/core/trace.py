"""Gives every figure of a run one home, and every result row its section, working and notes."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from .figure import Derived, Figure, Reading, Step
from .names import first_few, listed, words
from .results import Output, ResultRow, Results, row_key
from .units import NUMBER
from .working import TERMS_SHOWN, Wording

_HEADLINES, _NOT_APPLIED = "headlines", " (not applied)"
_MOST_LINES = 24


class Home(NamedTuple):
    """The result cell in which a figure is worked out. Any other cell that shows it points there."""

    table: str
    position: int
    column: str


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
        self.annotations: dict[Output, list[Annotation]] = {}
        self.row_readings: dict[Output, list[frozenset[Reading]]] = {output: [] for output in results.tables}
        """What each row rests on. Its notes give only their names."""
        self._sets: dict[frozenset[Reading], frozenset[Reading]] = {}
        self._outputs = {output.name: output for output in results.tables}
        self._seen: set[Figure] = set()
        self._workings: dict[Figure, str] = {}
        self._precedents: dict[Figure, list[Figure]] = {}
        self._untaken: dict[Figure, list[Figure]] = {}
        """For a figure that holds a live choice, the branches that do not apply."""
        self._waiting: list[tuple[list[Figure], str, str]] = []
        self._place()
        self._wording = Wording(self.homes)
        for output, rows in results.tables.items():
            self.annotations[output] = [self._annotate(output, position, row) for position, row in enumerate(rows)]
        for label, figure in results.headlines:
            self.readings |= figure.readings
            self._discover(figure, _HEADLINES, label)
            if figure not in self.homes and figure not in self._seen and figure.op not in ("input", "tariff"):
                self._seen.add(figure)
                self.intermediates.append(Intermediate(figure, _HEADLINES, label))
        # A formula needs both branches. They come last, so that a step which applies anywhere is worked out there.
        for branches, table, row in self._waiting:
            self._discover(Figure(Fraction(), NUMBER, "sum", tuple(branches)), table, row + _NOT_APPLIED)

    def label(self, figure: Figure) -> str:
        """What a figure is called: by its column if it has one."""
        home = self.homes.get(figure)
        return words(home.column) if home else getattr(figure.origin, "label", "value")

    def working(self, figure: Figure) -> str:
        if figure not in self._workings:
            self._workings[figure] = self._wording.working(figure)
        return self._workings[figure]

    def addends(self, figure: Figure) -> str:
        """What the sum in a figure's working adds up, as ` (cost of U1 and U2)`; empty if it has none.

        Kept apart from `working`, since it can name other parties.
        """
        terms = self._wording.summed(figure)
        if not terms:
            return ""
        names = [self._name(term, self.homes.get(figure)) for term in terms[:TERMS_SHOWN]]
        if not all(label for label, _ in names):
            return ""
        label, first = names[0]
        if any(other != label or not key for other, key in names):
            whole = [f"{other} of {' / '.join(key)}" if key else other for other, key in names]
            if len(set(whole)) == 1:
                return f" ({label})" if len(terms) == 1 else f" (each {label})"
            return f" ({listed(first_few(whole, TERMS_SHOWN, len(terms)))})"
        # What the rows have in common is said once, if all of them are in view.
        shared = [part for at, part in enumerate(first) if all(key[at : at + 1] == [part] for _, key in names)]
        own = [[part for part in key if part not in shared] for _, key in names]
        if not all(own) or len(terms) > TERMS_SHOWN:
            shared, own = [], [key for _, key in names]
        rows = listed(first_few([" / ".join(key) for key in own], TERMS_SHOWN, len(terms)))
        return f" ({label} of {rows}, for {' / '.join(shared)})" if shared else f" ({label} of {rows})"

    def _name(self, term: Figure, beside: Home | None) -> tuple[str, list[str]]:
        """A term's label, and the key of its row unless that is the row of `beside`."""
        if home := self.homes.get(term):
            output = self._outputs[home.table]
            key = row_key(output, self.results.tables[output][home.position])
            return words(home.column), [] if beside and beside[:2] == home[:2] else [*filter(None, key)]
        label = getattr(term.origin, "label", "")
        name, _, row = label.partition(" of ") if term.op == "input" else (label, "", "")
        return name, row.split(" / ") if row else []

    def precedents(self, figure: Figure) -> list[Figure]:
        """The inputs, parameters, steps and result cells that a figure's own working refers to.

        Of a live choice, only the test and the branch that applies count.
        """
        if (known := self._precedents.get(figure)) is not None:
            return known
        found = self._precedents[figure] = []
        pending = list(reversed(self._applied(figure, figure) if figure.op == "if" else figure.args))
        while pending:
            term = pending.pop()
            if term.op in ("step", "input", "tariff", "derived") or term in self.homes:
                found.append(term)
            else:
                pending.extend(reversed(self._applied(term, figure) if term.op == "if" else term.args))
        return found

    def _applied(self, choice: Figure, owner: Figure) -> tuple[Figure, Figure]:
        test, then, otherwise = choice.args
        self._untaken.setdefault(owner, []).append(otherwise if test.value else then)
        return test, then if test.value else otherwise

    def _place(self) -> None:
        for output, rows in self.results.tables.items():
            for position, row in enumerate(rows):
                for column, value in row.values.items():
                    if isinstance(value, Figure) and value.op not in ("input", "tariff", "constant"):
                        self.homes.setdefault(value, Home(output.name, position, column))

    def _discover(self, root: Figure, table: str, row: str) -> list[Figure]:
        """The intermediate steps behind `root` that no earlier row needed, each after those that it rests on."""
        found: list[Figure] = []
        # A loop, since a chain of steps can be longer than Python's stack.
        stack = [(root, iter(self.precedents(root)))]
        if root.op == "input":
            stack = [(root, iter((root,)))]
        while stack:
            figure, terms = stack[-1]
            term = next((term for term in terms if term not in self._seen and term not in self.homes), None)
            if term is None:
                stack.pop()
                if branches := self._untaken.pop(figure, None):
                    self._waiting.append((branches, table, row.removesuffix(_NOT_APPLIED)))
                if stack:
                    found.append(figure)
                continue
            self._seen.add(term)
            if term.op == "input":
                self.inputs.append(term)
            elif term.op != "tariff":
                stack.append((term, iter(self.precedents(term))))
        self.intermediates += [Intermediate(figure, table, row) for figure in found]
        return found

    def _annotate(self, output: Output, position: int, row: ResultRow) -> Annotation:
        key = " / ".join(filter(None, row_key(output, row)))
        steps: list[Figure] = []
        readings: set[Reading] = set()
        sections: list[str] = []
        for column, value in row.values.items():
            if not isinstance(value, Figure):
                continue
            readings |= value.readings
            home = self.homes.get(value)
            if home is None or home == (output.name, position, column):
                steps += self._discover(value, output.name, key)
                steps += [value] if home else []
            elif isinstance(value.origin, Step):
                sections.append(value.origin.section)
        self.readings |= readings
        rested_on = frozenset(readings)
        self.row_readings[output].append(self._sets.setdefault(rested_on, rested_on))
        steps = self._in_order(steps) if len(steps) > 1 else steps
        own = [step.origin.section for step in steps if isinstance(step.origin, Step)]
        section = row.section or _joined(tuple(dict.fromkeys(own or sections)))
        lines = list(filter(None, map(self._line, steps)))
        if len(lines) > _MOST_LINES:
            lines[: 1 - _MOST_LINES] = [f"({len(lines) + 1 - _MOST_LINES:,} earlier steps: see the Steps sheet)"]
        return Annotation(section, "\n".join(lines), " ".join([*row.notes, *_reading_notes(rested_on)]))

    def _in_order(self, steps: list[Figure]) -> list[Figure]:
        """A row's steps with each after those that it rests on, whatever the order of the columns."""
        waiting, ordered, stack = set(steps), [], list(reversed(steps))
        while stack:
            if stack[-1] not in waiting:
                stack.pop()
            elif earlier := [term for term in self.precedents(stack[-1]) if term in waiting]:
                stack += reversed(earlier)
            else:
                waiting.remove(stack[-1])
                ordered.append(stack.pop())
        return ordered

    def _line(self, figure: Figure) -> str:
        working, value = self.working(figure), str(figure)
        if isinstance(figure.origin, Derived):
            return working and f"{self.label(figure)} = {value}: {working}"
        if working == value and figure.op == "step" and figure.args[0] in self.homes:
            return f"{self.label(figure)} = {self.label(figure.args[0])}"
        if working.startswith((value + ",", value + ":")) or working == value:
            return f"{self.label(figure)} = {working}{self.addends(figure)}"
        return f"{self.label(figure)} = {working} → {value}{self.addends(figure)}"


@cache
def _joined(sections: tuple[str, ...]) -> str:
    """`OATT 25.7.1, 25.7.2; MST 5.12`: each tariff is named once."""
    numbers: dict[str, dict[str, None]] = {}
    for section in filter(None, sections):
        tariff, _, cited = section.partition(" ")
        numbers.setdefault(tariff, {}).update(dict.fromkeys(cited.split(", ")))
    return "; ".join(f"{tariff} {', '.join(cited)}" for tariff, cited in numbers.items())


@cache
def _reading_notes(readings: frozenset[Reading]) -> tuple[str, ...]:
    kinds = (
        (opening, sorted(reading.name for reading in readings if reading.assumed is assumed))
        for opening, assumed in (("Assumed", True), ("Readings", False))
    )
    return tuple(f"{opening}: {', '.join(names)}." for opening, names in kinds if names)
