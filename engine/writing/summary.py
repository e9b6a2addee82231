"""The Summary sheet: headline figures, the main tables, charts, and a guide to the other sheets."""

from typing import Any

from ..core import units
from ..core.figure import Figure
from ..core.names import counted, heading
from ..core.results import Chart, Field, Output, ResultRow, View
from ..running.command import Run
from .book import ALARM, Heading, Sheet, alignment, heading_for, number_format
from .charts import Plotted, bar_chart, xy_chart
from .decimals import readable_places
from .formulas import Address, Formulas
from .seal import SUMMARY_BANNER

ROWS_SHOWN, _MOST_BARS = 30, 15
_FIRST_WIDTH, _WIDTH, _LEAST_COLUMNS = 30, 13, 5
_WIDEST, _WIDEST_LABEL = 30, 50
_LEAST_WIDTH, _MOST_WIDTH, _HEADING_ROWS = 130, 155, 15
_ROW_PIXELS, _CHARACTER_PIXELS, _ROW_POINTS = 20, 7, 15
_PLOT_ROWS, _WARNINGS_SHOWN = 15, 3
_PAGE_SHAPE = 1.3
"""The height of a printed page over its width, inside the margins. The padding of the columns leaves some to spare."""


def _text(value: object, unit: units.Unit) -> str:
    return str(value) if unit is units.TEXT and value is not None else ""


def _heading(view: View, field: Field) -> str:
    """A unit with a hyphen has a line of its own, or it would be broken there."""
    text = heading(view.label(field.name), field.unit)
    return text.replace(" ($", "\n($") if "-" in field.unit.symbol else text


def _bars(chart: Chart, rows: list[ResultRow]) -> list[ResultRow]:
    """The rows that a chart draws. One bar compares nothing, and a long tail of small ones says little."""
    if sum(any(row.values[name] is not None for name in chart.series) for row in rows) < 2:
        return []
    return rows[:_MOST_BARS] if chart.view.largest else rows


class Summary:
    def __init__(self, sheet: Sheet, run: Run, formulas: Formulas) -> None:
        self.sheet, self.book, self.run, self.formulas = sheet, sheet.book, run, formulas
        self.results = run.results
        self._shown: dict[View, list[ResultRow]] = {}
        self.views = {
            view: self.results.fields(view) for view in self.results.views if self.results.tables[view.output]
        }
        self.last = max([_LEAST_COLUMNS, *map(len, self.views.values())]) - 1
        self.widths: list[float] = [_FIRST_WIDTH, *[_WIDTH] * self.last]
        for view, fields in self.views.items():
            for column, field in enumerate(fields[: -1 if self._runs_on(view) else None]):
                unit, values = field.unit, [row.values[field.name] for row in self._rows(view)]
                text = _heading(view, field)
                fitted = heading_for(text, unit, values, readable_places(unit, values), column).width
                self.widths[column] = max(self.widths[column], min(fitted, _WIDEST if column else _WIDEST_LABEL))
        for label, figure in self.results.headlines:
            self.widths[0] = max(self.widths[0], min(len(label) + 1, _WIDEST_LABEL))
            self.widths[1] = max(self.widths[1], min(len(str(figure)) + 3, _WIDEST))
        spare = max(0, self._width_for_first_page() - sum(self.widths)) // self.last
        self.widths[1:] = [width + spare for width in self.widths[1:]]
        self.width = sum(self.widths)
        self.row = self.page_top = 0
        self.breaks: list[int] = []

    def _width_for_first_page(self) -> int:
        """Fitted to the paper, a wider sheet has more rows to a page: enough, if it can be, for the first chart."""
        rows = _HEADING_ROWS + len(self.results.headlines) + 2 * len(self.results.remarks)
        for view in list(self.views)[:1]:
            rows += len(self._rows(view)) + sum(height for *_, height in self._charts(view)[:1])
        return min(max(int(rows * _ROW_PIXELS / _PAGE_SHAPE / _CHARACTER_PIXELS), _LEAST_WIDTH), _MOST_WIDTH)

    @property
    def pages(self) -> int:
        return len(self.breaks) + 1

    def tables_shown(self) -> dict[Output, tuple[list[str], bool]]:
        """The columns that this sheet has of each table, and whether it has all the rows."""
        return {
            view.output: ([field.name for field in fields], len(self.results.tables[view.output]) <= ROWS_SHOWN)
            for view, fields in self.views.items()
            if not view.output.paged
        }

    def write(self, contents: list[tuple[str, str]]) -> None:
        sheet = self.sheet
        sheet.cells.hide_gridlines(2)
        sheet.cells.set_portrait()
        for column, width in enumerate(self.widths):
            sheet.cells.set_column(column, column, width)
        sheet.set_height(0, 26)
        sheet.put(0, 0, self.results.title, self.book.format("title"))
        self._paragraph(self.run.command.tariff, "muted")
        self._banner()
        self._headlines()
        self._plots()
        for view in self.views:
            self._view(view)
        for row in range(1, self.row + 2):  # The page breaks and the charts count on these heights.
            sheet.set_height(row, sheet.heights.get(row, _ROW_POINTS))
        sheet.cells.print_area(0, 0, self.row + 1, self.last)
        sheet.cells.set_h_pagebreaks(list(self.breaks))
        self._contents(contents)

    def _banner(self) -> None:
        """The seal leaves its row out, so it is written past the sheet's own record of cells."""
        self.row += 1
        cells, look = self.sheet.cells, self.book.format("banner")
        cells.merge_range(self.row, 0, self.row, self.last, "", look)
        cells.write_formula(self.row, 0, SUMMARY_BANNER, look, "")
        rule = {"type": "formula", "criteria": f'=$A${self.row + 1}<>""', "format": self.book.rule_format(ALARM)}
        cells.conditional_format(self.row, 0, self.row, self.last, rule)
        self.sheet.set_height(self.row, 22)
        self.sheet.banner_rows.append(self.row)

    def _contents(self, contents: list[tuple[str, str]]) -> None:
        """Not printed."""
        sheet, link = self.sheet, self.book.format("link")
        self.row += 2
        self._title("Sheets")
        for name, description in contents:
            self.row += 1
            sheet.cells.write_url(self.row, 0, "internal:" + Address(name, 0, 0).link(), link, name)
            sheet.put(self.row, 0, name, link)
            sheet.paragraph(self.row, 1, self.last, description.replace("`", ""), self.width - self.widths[0])
        self._paragraph(
            "Blue figures are inputs; calculated cells are formulas over them. You can change an input to see its "
            "effect, but some choices of rule, and where a spare cent goes, are settled when nyrules runs. So a red "
            "banner rises on any edit, and tables can be filtered but not sorted.",
            "muted",
        )

    def _paragraph(self, text: str, style: str = "wrapped") -> None:
        self.row += 1
        self.sheet.paragraph(self.row, 0, self.last, text, self.width, style)

    def _room(self, rows: int) -> None:
        """Start a new printed page unless `rows` more fit on this one."""
        used = sum(self.sheet.heights.get(row, _ROW_POINTS) for row in range(self.page_top, self.row))
        page = self.width * _CHARACTER_PIXELS * _PAGE_SHAPE * _ROW_POINTS / _ROW_PIXELS
        if used and used + rows * _ROW_POINTS > page:
            self.breaks.append(self.row)
            self.page_top = self.row

    def _part(self, text: str, rows: int, columns: int = 0) -> None:
        self.row += 2
        self._room(rows + 2)
        self._title(text, columns)

    def _title(self, text: str, columns: int = 0) -> None:
        for column in range(columns or self.last + 1):
            self.sheet.put(self.row, column, "" if column else text, self.book.format("part"))
        self.sheet.set_height(self.row, 18)

    def _put(self, column: int, value: object, look: object) -> None:
        formula = self.formulas.formula(value, self.sheet.name, self.row, column) if isinstance(value, Figure) else ""
        self.sheet.put(self.row, column, value, look, formula)

    def _headlines(self) -> None:
        self.row += 1
        self._title("Headline figures")
        for label, figure in self.results.headlines:
            self.row += 1
            unit = figure.unit
            number = "$" * unit.is_dollars + number_format(unit, readable_places(unit, [figure]))
            self._put(0, label, self.book.format("label"))
            self.sheet.fit(self.row, [(label, 1.1 * self.widths[0])])
            self._put(1, figure, self.book.format("headline", number, "right"))
            self._put(2, unit.symbol.removeprefix("$"), self.book.format("label", align="indented"))
        lines = [(remark, "wrapped") for remark in self.results.remarks]
        if changed := [f"{o.name} = {o.shown}" for o in self.run.overrides if o.name in self.run.command.parameters]:
            lines.append((f"Tariff parameters are overridden: {'; '.join(changed)}.", "warning"))
        if warnings := [finding for finding in self.run.findings if finding.severity == "warning"]:
            lines.append((f"{counted(len(warnings), 'warning')}: see the Findings sheet.", "warning"))
            lines += [(finding.message, "aside") for finding in warnings[:_WARNINGS_SHOWN]]
        self.row += bool(lines)
        for text, style in lines:
            self._paragraph(text, style)

    def _rows(self, view: View) -> list[ResultRow]:
        if view not in self._shown:
            self._shown[view] = [self.results.tables[view.output][at] for at in self.results.shown(view, ROWS_SHOWN)]
        return self._shown[view]

    def _runs_on(self, view: View) -> bool:
        """Whether a view ends in a text, such as a reason, that can take the rest of the page's width."""
        return 1 < len(fields := self.views[view]) <= self.last and fields[-1].unit is units.TEXT

    def _charts(self, view: View) -> list[tuple[Chart, list[ResultRow], int]]:
        """With their rows and their heights. With less room for each bar, a spreadsheet drops some of their names."""
        return [
            (chart, bars, _PLOT_ROWS if chart.kind == "column" else len(bars) + 6 + 2 * len(chart.series))
            for chart in self.results.charts
            if chart.view is view and (bars := _bars(chart, self._rows(view)))
        ]

    def _view(self, view: View) -> None:
        rows, shown = self.results.tables[view.output], self._rows(view)
        charts = self._charts(view)
        which = "largest" if view.largest else "first"
        extent = f" (the {which} {len(shown)} of {len(rows):,}; see the {view.output.name} sheet)"
        columns = 0 if self._runs_on(view) else len(self.views[view])
        # A chart is printed with its table, unless that would leave the headline figures alone on the first page.
        together = sum(height for *_, height in charts[:1]) * (view is not next(iter(self.views)))
        self._part(view.title + extent * (len(shown) < len(rows)), len(shown) + together, columns)
        first = self._table(view, shown)
        for chart, bars, height in charts:
            self.row += 1
            self._room(height)
            name = chart.title + f": the largest {len(bars)}" * bool(view.largest and len(bars) < len(rows))
            cells = Plotted(self.sheet.name, first, [field.name for field in self.views[view]], bars)
            self._insert(
                bar_chart(self.book, chart, name, cells, self._labels(chart, first, bars)), name, self.row, height
            )
            self.row += height - 1

    def _table(self, view: View, rows: list[ResultRow]) -> int:
        """Returns the row below the headings."""
        sheet, fields = self.sheet, self.views[view]
        widths, end = self.widths[: len(fields)], len(fields) - 1
        first = self.row + 2
        if self._runs_on(view):
            widths[end] = sum(self.widths[end:])
            for row in range(first - 1, first + len(rows)):
                sheet.cells.merge_range(row, end, row, self.last, "", self.book.format("listed"))
        titles = [
            Heading(_heading(view, field), widths[at], alignment(field.unit, at) if at else "left")
            for at, field in enumerate(fields)
        ]
        sheet.headings(titles, first - 1)
        for column, field in enumerate(fields):
            values = [row.values[field.name] for row in rows]
            style = "listed" if field.unit is units.TEXT else "result"
            look = self.book.format(
                style, number_format(field.unit, readable_places(field.unit, values)), titles[column].align
            )
            for self.row, value in enumerate(values, first):
                self._put(column, value, look)
        for number, result in enumerate(rows, first):
            sheet.fit(number, zip((_text(result.values[f.name], f.unit) for f in fields), widths, strict=True))
        return first

    def _labels(self, chart: Chart, first: int, rows: list[ResultRow]) -> int | None:
        """A hidden column that names each bar in one line, since labels in levels collide beside horizontal bars."""
        if isinstance(chart.category, str) or chart.kind == "column":
            return None
        column = self.last + 1
        self.sheet.cells.set_column(column, column, _WIDTH, None, {"hidden": True})
        for number, row in enumerate(rows, first):
            parts = (str(value) for name in chart.category if (value := row.values[name]) is not None)
            self.sheet.put(number, column, " / ".join(parts))
        return column

    def _plots(self) -> None:
        if self.results.plots:
            self._part("Charts", _PLOT_ROWS)
        for number, plot in enumerate(self.results.plots):
            if number % 2 == 0:
                self._room(_PLOT_ROWS)
                self.row += _PLOT_ROWS
            self._insert(
                xy_chart(self.book, plot, self.results.tables[plot.output]),
                plot.title,
                self.row - _PLOT_ROWS + 1,
                _PLOT_ROWS,
                number % 2,
                2,
            )

    def _insert(self, chart: Any, title: str, top: int, height: int, place: int = 0, across: int = 1) -> None:
        width = int(self.width * _CHARACTER_PIXELS / across)
        chart.set_size({"width": width, "height": height * _ROW_PIXELS - 10})
        self.sheet.cells.insert_chart(top, 0, chart, {"x_offset": place * width, "y_offset": 5, "description": title})
