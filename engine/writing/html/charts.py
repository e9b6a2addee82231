"""Where the marks of a chart go. Places are percentages, so that a chart fits any width and its text keeps its size."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from ...core import units
from ...core.figure import Figure
from ...core.names import heading, title
from ...core.results import Chart, Plot, ResultRow, Value
from ..decimals import readable_places

_INTERVALS, _MOST_BARS, _WHOLE_UP_TO, _MOST_POINTS = 4, 15, 20, 400
_MILLION = 10**6
_MAGNITUDES = ((10**9, "B"), (_MILLION, "M"), (10**3, "k"))


class Mark(NamedTuple):
    """A bar, or a part of one."""

    series: int
    start: float
    length: float
    text: str


class Bar(NamedTuple):
    name: str
    marks: list[Mark]
    text: str


class Line(NamedTuple):
    series: int
    points: list[tuple[float, float]]


@dataclass
class Drawing:
    kind: str
    title: str
    legend: list[str]
    bars: list[Bar] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    x_ticks: list[tuple[float, str]] = field(default_factory=list)
    y_ticks: list[tuple[float, str]] = field(default_factory=list)
    x_name: str = ""
    y_name: str = ""
    zero: float = 0


class _Scale:
    def __init__(self, values: Iterable[Fraction], *, ticked: bool) -> None:
        ends = list(values)
        self.low, self.high = min(ends), max(ends)
        least = (self.high - self.low) / _INTERVALS or Fraction(1)
        power = Fraction(10) ** math.floor(math.log10(least))
        self.step = next(multiple * power for multiple in (1, 2, 5, 10) if multiple * power >= least)
        if ticked:
            self.low, self.high = self.low // self.step * self.step, -(-self.high // self.step) * self.step
        self.span = self.high - self.low or self.step

    def at(self, value: Fraction) -> float:
        return round(float((value - self.low) / self.span * 100), 2)

    def ticks(self, unit: units.Unit) -> list[tuple[float, str]]:
        values = (self.low + count * self.step for count in range(int(self.span / self.step) + 1))
        return [(self.at(value), _short(value, unit, 0, units.MAX_PLACES)) for value in values]


def _short(value: Fraction, unit: units.Unit, least: int, most: int) -> str:
    """`$28.03M`, `1,250` or `12%`."""
    if unit is units.RATIO:
        return units.decimal_text(value * 100, least, most) + "%"
    size, letter = next((one for one in _MAGNITUDES if unit is units.USD and abs(value) >= one[0]), (1, ""))
    if unit is units.USD and least and abs(value) < _MILLION:  # Beside a bar there is room for whole dollars.
        size, letter, least, most = 1, "", 0, 0
    digits = units.decimal_text(abs(value) / size, least, most, grouped=True)
    return "-" * (value < 0) + "$" * unit.is_dollars + digits + letter


def _size(value: Value) -> Fraction:
    return value.value if isinstance(value, Figure) else Fraction(value if isinstance(value, int) else 0)


def bars(chart: Chart, rows: Sequence[ResultRow]) -> Drawing | None:
    """None where there is nothing to compare."""
    categories = (chart.category,) if isinstance(chart.category, str) else chart.category
    rows = [row for row in rows if any(row.values[name] is not None for name in chart.series)]
    shown = rows
    if chart.kind != "column" and len(rows) > _WHOLE_UP_TO:
        ranked_by = [chart.view.largest] if chart.view.largest in chart.series else chart.series
        shown = sorted(rows, key=lambda row: -sum(abs(_size(row.values[name])) for name in ranked_by))[:_MOST_BARS]
    # A series of zeros stays, so that the others keep their colours from chart to chart.
    series = [name for name in chart.series if any(row.values[name] is not None for row in shown)]
    if len(shown) < 2 or not any(_size(row.values[name]) for row in shown for name in series):
        return None
    extent = f": the largest {len(shown)}" * (len(shown) < len(rows))
    named = [(" / ".join(str(v) for one in categories if (v := row.values[one]) is not None), row) for row in shown]
    unit = chart.view.output.field(series[0]).unit
    sizes = [(name, [row.values[one] for one in series]) for name, row in named]
    legend = [title(chart.view.label(name)) for name in series] if len(chart.series) > 1 else []
    return compared(chart.kind, chart.title + extent, legend, unit, sizes)


def compared(
    kind: str, name: str, legend: list[str], unit: units.Unit, sizes: Sequence[tuple[str, Sequence[Value]]]
) -> Drawing:
    """A bar, or a group or stack of them, for each name. A bar's length means nothing unless it starts at zero."""
    stacked = kind == "stacked bar"
    spans = [_spans([*map(_size, values)], stacked) for _, values in sizes]
    scale = _Scale([Fraction(), *(end for row in spans for span in row for end in span)], ticked=kind == "column")
    places = readable_places(unit, [value for _, values in sizes for value in values])
    drawing = Drawing(kind.split()[0], name, legend, zero=scale.at(Fraction()))
    for (label, values), row in zip(sizes, spans, strict=True):
        texts = ["none" if value is None else _short(_size(value), unit, places, places) for value in values]
        marks = [
            Mark(at, scale.at(low), round(scale.at(high) - scale.at(low), 2), texts[at])
            for at, (low, high) in enumerate(row)
        ]
        whole = _short(sum(map(_size, values), Fraction()), unit, places, places)
        drawing.bars.append(Bar(label, marks, f"{whole} in all" if stacked else " / ".join(texts)))
    drawing.y_name = "" if unit is units.USD else unit.symbol
    drawing.y_ticks = scale.ticks(unit) if kind == "column" else []
    return drawing


def _spans(sizes: list[Fraction], stacked: bool) -> list[tuple[Fraction, Fraction]]:
    """The two ends of each mark. Gains stack one way from zero, and losses the other."""
    reached, spans = {True: Fraction(), False: Fraction()}, []
    for size in sizes:
        start = reached[size >= 0]
        spans.append((min(start, start + size), max(start, start + size)))
        reached[size >= 0] += size * stacked
    return spans


def plot(spec: Plot, rows: Sequence[ResultRow]) -> Drawing | None:
    lines = {
        name: [(_size(rows[at].values[spec.x]), _size(rows[at].values[spec.y])) for at in _thinned(span)]
        for name, span in spec.lines.items()
        if span
    }
    if not lines:
        return None
    across = _Scale((x for points in lines.values() for x, _ in points), ticked=True)
    up = _Scale([Fraction(), *(y for points in lines.values() for _, y in points)], ticked=True)
    x, y = spec.output.field(spec.x), spec.output.field(spec.y)
    return Drawing(
        "plot",
        spec.title,
        list(lines),
        lines=[
            Line(series, [(across.at(x), round(100 - up.at(y), 2)) for x, y in points])
            for series, points in enumerate(lines.values())
        ],
        x_ticks=across.ticks(x.unit),
        y_ticks=up.ticks(y.unit),
        x_name=heading(x.name, x.unit),
        y_name=heading(y.name, y.unit),
    )


def _thinned(span: range) -> list[int]:
    """No more points than a page can tell apart, and always the last."""
    return [*span[: -1 : math.ceil(len(span) / _MOST_POINTS)], span[-1]]
