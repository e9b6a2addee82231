"""The Summary sheet: headline figures, the main tables, charts, and a guide to the other sheets."""

from collections import Counter
from typing import Any

from ..core import units
from ..core.figure import Figure
from ..core.names import counted, heading
from ..core.results import ResultRow, View
from ..running.command import Run
from .book import Heading, Sheet, alignment, number_format, places_for
from .charts import bar_chart, xy_chart
from .formulas import Address, Formulas

ROWS_SHOWN = 30
_FIRST_WIDTH, _WIDTH, _LEAST_COLUMNS = 44, 17, 6
_ROW_PIXELS, _CHARACTER_PIXELS = 20, 7
_PAGE_ROWS, _PLOT_ROWS = 46, 15


class Summary:
    def __init__(self, sheet: Sheet, run: Run, formulas: Formulas) -> None:
        self.sheet, self.book, self.run, self.formulas = sheet, sheet.book, run, formulas
        self.results = run.results
        self.views = [view for view in self.results.views if self.results.tables[view.output]]
        self.last = max([_LEAST_COLUMNS, *(len(view.columns) for view in self.views)]) - 1
        self.widths = [_FIRST_WIDTH, *[_WIDTH] * self.last]
        for view in self.views:
            for column, name in enumerate(view.columns):
                rows = self._rows(view) if view.output.field(name).unit is units.TEXT else []
                longest = max((len(str(row.values[name])) for row in rows), default=0)
                self.widths[column] = max(self.widths[column], min(longest + 2, _FIRST_WIDTH))
        self.width = sum(self.widths)
        self.row = self.page_top = 0
        self.breaks: list[int] = []

    def write(self, contents: list[tuple[str, str]]) -> None:
        sheet = self.sheet
        sheet.cells.hide_gridlines(2)
        sheet.cells.set_portrait()
        for column, width in enumerate(self.widths):
            sheet.cells.set_column(column, column, width)
        sheet.cells.set_row(0, 26)
        sheet.put(0, 0, self.results.title, self.book.format("title"))
        self._paragraph(self.run.command.tariff, "muted")
        self._headlines()
        self._plots()
        for view in self.views:
            self._view(view)
        self._part("Sheets", len(contents))
        for name, description in contents:
            self.row += 1
            sheet.cells.write_url(self.row, 0, f"internal:'{name}'!A1", self.book.format("link"), name)
            sheet.paragraph(self.row, 1, self.last, description, self.width - _FIRST_WIDTH)
        self._paragraph(
            "Blue figures are inputs; calculated cells are formulas over them. After changing an input, run nyrules "
            "again: which rule applies, and where apportionment puts a spare cent, are settled when it runs.",
            "muted",
        )
        sheet.cells.set_h_pagebreaks(self.breaks)

    def _paragraph(self, text: str, style: str = "wrapped") -> None:
        self.row += 1
        self.sheet.paragraph(self.row, 0, self.last, text, self.width, style)

    def _room(self, rows: int) -> None:
        """Start a new printed page unless `rows` more fit on this one."""
        if self.row + rows - self.page_top > _PAGE_ROWS * self.width / 100:
            self.breaks.append(self.row)
            self.page_top = self.row

    def _part(self, text: str, rows: int) -> None:
        self.row += 2
        self._room(rows + 3)
        for column in range(1, self.last + 1):
            self.sheet.cells.write_blank(self.row, column, None, self.book.format("part"))
        self.sheet.put(self.row, 0, text, self.book.format("part"))

    def _put(self, column: int, value: object, look: object) -> None:
        at = Address(self.sheet.name, self.row, column)
        self.sheet.put(
            self.row, column, value, look, self.formulas.formula(value, at) if isinstance(value, Figure) else ""
        )

    def _headlines(self) -> None:
        self._part("Headline figures", 0)
        for label, figure in self.results.headlines:
            self.row += 1
            unit = figure.unit
            number = "$" * unit.is_dollars + number_format(unit, places_for(unit, [figure]))
            self._put(0, label, self.book.format("wrapped"))
            self.sheet.fit(self.row, [(label, 1.1 * self.widths[0])])
            self._put(1, figure, self.book.format("bold", number, "right"))
            self._put(2, unit.symbol.removeprefix("$"), self.book.format())
        self.row += 1
        for remark in self.results.remarks:
            self._paragraph(remark)
        if changed := [f"{o.name} = {o.shown}" for o in self.run.overrides if o.name in self.run.command.parameters]:
            self._paragraph(f"Tariff parameters are overridden: {'; '.join(changed)}.", "warning")
        if warnings := Counter(finding.severity for finding in self.run.findings)["warning"]:
            self._paragraph(f"{counted(warnings, 'warning')}: see the Findings sheet.", "warning")

    def _rows(self, view: View) -> list[ResultRow]:
        return [self.results.tables[view.output][position] for position in self.results.shown(view, ROWS_SHOWN)]

    def _view(self, view: View) -> None:
        rows, shown = self.results.tables[view.output], self._rows(view)
        fields = [view.output.field(name) for name in view.columns]
        charts = [chart for chart in self.results.charts if chart.view is view]
        height = max(15, len(shown) * 3 // 4 + 6)
        extent = f" ({len(shown)} of {len(rows):,}; see the {view.output.name} sheet)" * (len(shown) < len(rows))
        self._part(view.title + extent, height if charts else len(shown))
        tops = [self.row + 1 + index * height for index in range(len(charts))]
        self.row += height * len(charts) + 1
        self._room(len(shown) + 1)
        self.sheet.headings(
            [Heading(heading(f.name, f.unit), self.widths[at], alignment(f.unit, at)) for at, f in enumerate(fields)],
            self.row,
        )
        first = self.row + 1
        for column, field in enumerate(fields):
            values = [row.values[field.name] for row in shown]
            number = number_format(field.unit, places_for(field.unit, values))
            look = self.book.format("plain", number, alignment(field.unit, column))
            for self.row, value in enumerate(values, first):
                self._put(column, value, look)
        for chart, top in zip(charts, tops, strict=True):
            self._insert(bar_chart(self.book, chart, self.sheet.name, first, shown), chart.title, top, height)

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
        width = self.width * _CHARACTER_PIXELS // across
        chart.set_size({"width": width, "height": height * _ROW_PIXELS - 10})
        self.sheet.cells.insert_chart(top, 0, chart, {"x_offset": place * width, "y_offset": 5, "description": title})
