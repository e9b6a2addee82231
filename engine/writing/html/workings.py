"""The workings that a page carries, for its script to show when a figure is opened."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from ...core.figure import Figure, InputCell, Reading, Step, Tariff
from ...core.results import row_key
from ...core.trace import Trace
from ...core.units import COUNT
from ..about import parameter_source
from .assumptions import in_words

_MOST_CHARACTERS, _CHARACTERS_OF_A_NODE = 900_000, 40
_TERMS_LISTED = 40


class Account(NamedTuple):
    """What a page says of one figure."""

    label: str
    source: str
    """Its cell or tariff section."""
    working: str = ""
    terms: Sequence[Figure] = ()


class Teller(Protocol):
    def account(self, figure: Figure) -> Account: ...


class InFull:
    """Tells all that a run knows."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self._outputs = {output.name: output for output in trace.results.tables}

    def label(self, figure: Figure) -> str:
        label, home = self.trace.label(figure), self.trace.homes.get(figure)
        if not home:
            return label
        output = self._outputs[home.table]
        keys = row_key(output, self.trace.results.tables[output][home.position])
        row = " / ".join(filter(None, keys))
        if keys and output.fields[0].unit is COUNT:  # A bare number would read as an amount.
            row = f"{output.fields[0].name} {row}"
        return f"{label} of {row}" if row else label

    def account(self, figure: Figure) -> Account:
        origin = figure.origin
        if isinstance(origin, InputCell):
            return Account(origin.label, f"Input: {origin.place}")
        if isinstance(origin, Tariff):
            return Account(origin.label.replace("_", " "), parameter_source(origin), origin.help)
        section = origin.section if isinstance(origin, Step) else ""
        return Account(self.label(figure), section, self.trace.working(figure), self.trace.precedents(figure))


class Workings:
    def __init__(self) -> None:
        self._numbers: dict[Figure, int] = {}
        self._queue: list[tuple[Figure, Teller]] = []

    def number(self, figure: Figure, teller: Teller) -> int:
        """The number by which the page asks for a figure's working."""
        if figure not in self._numbers:
            self._numbers[figure] = len(self._queue)
            self._queue.append((figure, teller))
        return self._numbers[figure]

    def data(self) -> dict[str, object]:
        """Level by level, so that a page which runs out of room loses only the deepest steps."""
        nodes: list[object] = []
        readings: dict[Reading, int] = {}
        size = 0
        for figure, teller in self._queue:  # Numbering a figure's terms adds them to this list.
            label, source, working, terms = teller.account(figure)
            terms, value = list(dict.fromkeys(terms)), str(figure)
            size += len(label) + len(source) + len(working) + _CHARACTERS_OF_A_NODE
            waiting = len(self._queue) - len(nodes)
            has_room = size + waiting * size / (len(nodes) + 1) < _MOST_CHARACTERS
            listed = [self.number(t, teller) for t in terms[:_TERMS_LISTED] if has_room or t in self._numbers]
            own = sorted(figure.readings.difference(*(term.readings for term in terms)), key=lambda one: one.name)
            rests_on = [readings.setdefault(reading, len(readings)) for reading in own]
            working = "" if working == value else working.replace("`", "")
            nodes.append([label, value, source, working, listed, len(terms) - len(listed), rests_on])
        told = [("Assumed: " if reading.assumed else "Our reading: ") + in_words(reading) for reading in readings]
        return {"nodes": nodes, "readings": told}
