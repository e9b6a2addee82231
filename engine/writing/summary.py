"""The Summary sheet: headline figures, the main tables, charts, and a guide to the other sheets."""

from typing import Any

from ..core import units
from ..core.figure import Figure
from ..core.names import counted, heading
from ..core.results import Chart, Output, ResultRow, View
from ..running.command import Run
from .book import ALARM, Heading, Sheet, alignment, heading_for, number_format, places_for
from .charts import bar_chart, xy_chart
from .formulas import Address, Formulas
from .seal import SUMMARY_BANNER

ROWS_SHOWN, _FEW_ROWS = 30, 5
_FIRST_WIDTH, _WIDTH, _LEAST_COLUMNS = 38, 15, 5
_WIDEST, _WIDEST_LABEL = 30, 48
_ROW_PIXELS, _CHARACTER_PIXELS, _PAGE_PIXELS, _ROW_POINTS = 20, 7, 720, 15
_PLOT_ROWS, _WARNINGS_SHOWN = 15, 3
_PAGE_SHAPE = 1.22
"""The height of a printed page over its width, inside the margins, with a little to spare."""


def _text(value: object, unit: units.Unit) -> str:
    return str(value) if unit is units.TEXT and value is not None else ""


class Summary:
    def __init__(self, sheet: Sheet, run: Run, formulas: Formulas) -> None:
        self.sheet, self.book, self.run, self.formulas = sheet, sheet.book, run, formulas
        self.results = run.results
        self.views = [view for view in self.results.views if self.results.tables[view.output]]
        self.last = max([_LEAST_COLUMNS, *(len(view.columns) for view in self.views)]) - 1
        self.widths: list[float] = [_FIRST_WIDTH, *[_WIDTH] * self.last]
        for view in self.views:
            for column, name in enumerate(view.columns[: -1 if self._runs_on(view) else None]):
                unit, values = view.output.field(name).unit, [row.values[name] for row in self._rows(view)]
                fitted = heading_for(heading(name, unit), unit, values, places_for(unit, values), column)
                self.widths[column] = max(self.widths[column], min(fitted.width, _WIDEST if column else _FIRST_WIDTH))
        for label, figure in self.results.headlines:
            self.widths[0] = max(self.widths[0], min(len(label) + 1, _WIDEST_LABEL))
            self.widths[1] = max(self.widths[1], min(len(str(figure)) + 3, _FIRST_WIDTH))
        self.width = sum(self.widths)
        self.row = self.page_top = 0
        self.breaks: list[int] = []

    @property
    def pages(self) -> int:
        return len(self.breaks) + 1

    def worth_printing(self) -> list[Output]:
        """The tables whose own sheets say much more than this one does; first, those that it cuts short."""
        sizes = {view: len(self.results.tables[view.output]) for view in self.views if not view.output.paged}
        short = [view for view, rows in sizes.items() if rows > ROWS_SHOWN]
        narrow = [v for v, rows in sizes.items() if rows >= _FEW_ROWS and len(v.output.fields) > len(v.columns) + 2]
        return [view.output for view in short + narrow]

    def write(self, contents: list[tuple[str, str]]) -> None:
        sheet = self.sheet
        sheet.cells.hide_gridlines(2)
        sheet.cells.set_portrait()
        for column, width in enumerate(self.widths):
            sheet.cells.set_column(column, column, width)
        sheet.cells.set_row(0, 26)
        sheet.put(0, 0, self.results.title, self.book.format("title"))
        self._paragraph(self.run.command.tariff, "muted")
        self._banner()
        self._headlines()
        self._plots()
        for view in self.views:
            self._view(view)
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
        page = max(self.width * _CHARACTER_PIXELS, _PAGE_PIXELS) * _PAGE_SHAPE * _ROW_POINTS / _ROW_PIXELS
        if used + rows * _ROW_POINTS > page:
            self.breaks.append(self.row)
            self.page_top = self.row

    def _part(self, text: str, rows: int) -> None:
        self.row += 2
        self._room(rows + 3)
        self._title(text)

    def _title(self, text: str) -> None:
        for column in range(self.last + 1):
            self.sheet.put(self.row, column, "" if column else text, self.book.format("part"))

    def _put(self, column: int, value: object, look: object) -> None:
        formula = self.formulas.formula(value, self.sheet.name, self.row, column) if isinstance(value, Figure) else ""
        self.sheet.put(self.row, column, value, look, formula)

    def _headlines(self) -> None:
        self.row += 1
        self._title("Headline figures")
        for label, figure in self.results.headlines:
            self.row += 1
            unit = figure.unit
            number = "$" * unit.is_dollars + number_format(unit, places_for(unit, [figure]))
            self._put(0, label, self.book.format("wrapped"))
            self.sheet.fit(self.row, [(label, 1.1 * self.widths[0])])
            self._put(1, figure, self.book.format("bold", number, "right"))
            self._put(2, unit.symbol.removeprefix("$"), self.book.format(align="indented"))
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
        return [self.results.tables[view.output][position] for position in self.results.shown(view, ROWS_SHOWN)]

    def _runs_on(self, view: View) -> bool:
        """Whether a view ends in a text, such as a reason, that can take the rest of the page's width."""
        return 1 < len(view.columns) <= self.last and view.output.field(view.columns[-1]).unit is units.TEXT

    def _view(self, view: View) -> None:
        rows, shown = self.results.tables[view.output], self._rows(view)
        # One bar compares nothing.
        charts = [chart for chart in self.results.charts if chart.view is view and len(shown) > 1]
        extent = f" ({len(shown)} of {len(rows):,}; see the {view.output.name} sheet)" * (len(shown) < len(rows))
        self._part(view.title + extent, len(shown))
        first = self._table(view, shown)
        for chart in charts:
            height = _PLOT_ROWS if chart.kind == "column" else len(shown) + 6 + 2 * len(chart.series)
            self.row += 1
            self._room(height)
            drawn = bar_chart(self.book, chart, self.sheet.name, first, shown, self._labels(chart, first, shown))
            self._insert(drawn, chart.title, self.row, height)
            self.row += height - 1

    def _table(self, view: View, rows: list[ResultRow]) -> int:
        """Returns the row below the headings."""
        sheet, fields = self.sheet, [view.output.field(name) for name in view.columns]
        widths, end = self.widths[: len(fields)], len(fields) - 1
        first = self.row + 2
        if self._runs_on(view):
            widths[end] = sum(self.widths[end:])
            for row in range(first - 1, first + len(rows)):
                sheet.cells.merge_range(row, end, row, self.last, "", self.book.format("listed"))
        titles = [Heading(heading(f.name, f.unit), widths[at], alignment(f.unit, at)) for at, f in enumerate(fields)]
        sheet.headings(titles, first - 1)
        for column, field in enumerate(fields):
            values = [row.values[field.name] for row in rows]
            style = "listed" if field.unit is units.TEXT else "result"
            look = self.book.format(
                style, number_format(field.unit, places_for(field.unit, values)), titles[column].align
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
