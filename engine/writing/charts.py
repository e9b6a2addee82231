"""Native charts."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..core import units
from ..core.figure import Figure
from ..core.names import title
from ..core.results import Chart, Plot, ResultRow
from .book import Book, storable

_COLOURS = ("#2F5597", "#ED9B33", "#A62B2B", "#5B9B6B", "#8E6BAF", "#7F7F7F")
_X_INTERVALS = 5
_DOLLARS = ((10**7, '$#,##0,,"M"'), (10**6, '$0.0,,"M"'), (10**5, '$#,##0,"k"'), (0, "$#,##0"))


def _value_axis(unit: units.Unit, values: Sequence[object]) -> dict[str, object]:
    largest = max((abs(value.value) for value in values if isinstance(value, Figure)), default=0)
    if unit is units.USD:
        number = next(shape for least, shape in _DOLLARS if largest >= least)
    else:
        number = "0%" if unit is units.RATIO else "#,##0" if largest >= 100 else "General"
    gridlines = {"visible": True, "line": {"color": "#E3E3E3"}}
    name = {"name": "" if unit is units.USD else unit.symbol, "name_font": {"bold": False, "size": 9}}
    return {"num_format": number, "major_gridlines": gridlines, "line": {"none": True}, **name}


def _round_scale(low: float, high: float) -> dict[str, float]:
    """An axis that covers a range with round labels, few enough to fit side by side on a half-page chart."""
    least = (high - low) / _X_INTERVALS or 1
    power = 10 ** math.floor(math.log10(least))
    step = next(multiple * power for multiple in (1, 2, 5, 10) if multiple * power >= least)
    return {"min": math.floor(low / step) * step, "max": math.ceil(high / step) * step, "major_unit": step}


def _new(book: Book, kind: dict[str, str], heading: str, series: int) -> Any:
    chart = book.workbook.add_chart(kind)
    chart.set_title({"name": heading, "name_font": {"size": 11}})
    chart.set_legend({"position": "bottom"} if series > 1 else {"none": True})
    chart.set_chartarea({"border": {"none": True}})
    return chart


class Plotted(NamedTuple):
    """Where the rows of a chart stand."""

    sheet: str
    first_row: int
    columns: list[str]
    rows: Sequence[ResultRow]


def bar_chart(book: Book, spec: Chart, heading: str, plotted: Plotted, labels: int | None) -> Any:
    """`labels` is a column that holds the names of the bars."""
    sheet, first_row, shown, rows = plotted

    def cells(names: str | tuple[str, ...]) -> list[object]:
        columns = [shown.index(name) for name in ([names] if isinstance(names, str) else names) if name in shown] or [0]
        return [sheet, first_row, columns[0], first_row + len(rows) - 1, columns[-1]]

    *stacked, kind = spec.kind.split()
    chart = _new(book, {"type": kind} | ({"subtype": "stacked"} if stacked else {}), heading, len(spec.series))
    chart.show_hidden_data()
    names = cells(spec.category) if labels is None else [sheet, first_row, labels, first_row + len(rows) - 1, labels]
    for name, colour in zip([name for name in spec.series if name in shown], _COLOURS, strict=False):
        look = {"fill": {"color": colour}, "gap": 50}
        chart.add_series({"name": title(spec.view.label(name)), "categories": names, "values": cells(name), **look})
    unit, horizontal = spec.view.output.field(spec.series[0]).unit, kind == "bar"
    categories = {"reverse": horizontal, "interval_unit": 1, "label_position": "low", "num_font": {"size": 9}}
    sizes = [row.values[name] for row in rows for name in spec.series]
    # A bar's length means nothing unless it starts at zero.
    from_zero = {} if any(isinstance(size, Figure) and size.value < 0 for size in sizes) else {"min": 0}
    values = _value_axis(unit, sizes) | from_zero
    chart.set_x_axis(values | {"label_position": "high"} if horizontal else categories)
    chart.set_y_axis(categories if horizontal else values)
    return chart


def xy_chart(book: Book, spec: Plot, rows: Sequence[ResultRow]) -> Any:
    """A chart of lines whose points are `rows` of the result table's own sheet."""
    names = [field.name for field in spec.output.fields]
    chart = _new(book, {"type": "scatter", "subtype": "straight_with_markers"}, spec.title, len(spec.lines))
    for (name, span), colour in zip(spec.lines.items(), _COLOURS, strict=False):
        point = {"type": "circle", "size": 8, "fill": {"color": colour}, "border": {"color": colour}}
        series: dict[str, object] = {
            "name": name,
            "line": {"color": colour, "width": 2},
            "marker": point if len(span) == 1 else {"type": "none"},
        }
        for role, column in (("categories", spec.x), ("values", spec.y)):
            series[role] = [spec.output.name, span.start + 1, names.index(column), span.stop, names.index(column)]
            series[f"{role}_data"] = [storable(rows[at].values[column]) for at in span]
        chart.add_series(series)
    xs, ys = ([rows[at].values[column] for span in spec.lines.values() for at in span] for column in (spec.x, spec.y))
    ends = [float(storable(x)) for x in xs]
    chart.set_x_axis(_value_axis(spec.output.field(spec.x).unit, xs) | _round_scale(min(ends), max(ends)))
    chart.set_y_axis(_value_axis(spec.output.field(spec.y).unit, ys) | {"min": 0})
    return chart
