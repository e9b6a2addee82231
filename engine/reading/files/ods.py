"""Reads OpenDocument spreadsheets from their XML, which states each value together with how it is shown."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from io import BytesIO
from typing import IO
from xml.etree.ElementTree import Element, iterparse, parse
from zipfile import ZipFile

from ...tables.grid import Broken, Cell, Grid, Percent
from .number_formats import number_format
from .ods_styles import OFFICE, TABLE, TEXT, Styles
from .sheet import Look, Run, Sheet
from .values import EPOCH_1900, duration, iso_moment

_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {TEXT + "s": " ", TEXT + "tab": "\t", TEXT + "line-break": "\n"}
_LONGEST_SPACE = 1000
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")


class _Table:
    """Rows and cells come as runs of up to a million."""

    def __init__(self, sheet: Sheet, styles: Styles) -> None:
        self.sheet, self._styles, self._row = sheet, styles, 0
        self._column_styles: list[tuple[int, str]] = []
        """Each run of columns: where it ends, and the style of its cells."""

    def add_column(self, element: Element) -> None:
        start = self._column_styles[-1][0] if self._column_styles else 0
        end = start + int(element.get(TABLE + "number-columns-repeated", 1))
        self._column_styles.append((end, element.get(TABLE + "default-cell-style-name", "")))

    def add_row(self, row: Element) -> None:
        span, column = range(self._row, self._row + int(row.get(TABLE + "number-rows-repeated", 1))), 0
        for element in row:
            columns = range(column, column + int(element.get(TABLE + "number-columns-repeated", 1)))
            column = columns.stop
            if len(element) or OFFICE + "value-type" in element.attrib or TABLE + "formula" in element.attrib:
                style = element.get(TABLE + "style-name") or row.get(TABLE + "default-cell-style-name")
                for at in columns:
                    default = (name for end, name in self._column_styles if at < end)
                    self._add_cell(element, at, self._styles.look(style or next(default, "")))
                    if len(span) > 1:
                        self.sheet.repeat(self._row, at, span[-1])
        if row.get(TABLE + "visibility", "visible") != "visible":
            self.sheet.hidden_rows.append(span)
        self._row = span.stop

    def _add_cell(self, element: Element, column: int, look: Look) -> None:
        runs: list[Run] = []
        for index, paragraph in enumerate(element.findall(TEXT + "p")):
            runs += [*[Run("\n")] * (index > 0), *self._runs(paragraph, Run(""))]
        shown = "".join(run.text for run in runs)
        cell = _cell(element, shown)
        if isinstance(cell, float) and shown.isdecimal() and not look.number.changes_meaning:
            look = replace(look, number=number_format("0" * len(shown)))
        if cell == shown and len(runs) > 1:
            self.sheet.put_runs(self._row, column, runs, look)
        else:
            self.sheet.put(self._row, column, cell, replace(look, struck=True) if runs and runs[0].struck else look)
        if cell == 0 and TABLE + "formula" in element.attrib and not runs:
            self.sheet.doubt_formula(self._row, column)
        if (height := int(element.get(TABLE + "number-rows-spanned", 1))) > 1:
            self.sheet.merge(self._row, column, self._row + height - 1)

    def _runs(self, element: Element, font: Run) -> Iterator[Run]:
        if element.tag == TEXT + "span":
            font = self._styles.font(element.get(TEXT + "style-name", ""), font)
        if element.tag in _SPACES:
            yield font._replace(text=_SPACES[element.tag] * min(int(element.get(TEXT + "c", 1)), _LONGEST_SPACE))
        elif element.text:
            yield font._replace(text=element.text)
        for child in element:
            yield from self._runs(child, font)
            if child.tail:
                yield font._replace(text=child.tail)


def read_ods(name: str, data: bytes) -> list[Grid]:
    styles = Styles()
    with ZipFile(BytesIO(data)) as archive, archive.open("content.xml") as content:
        if "styles.xml" in archive.namelist():
            styles.add(parse(BytesIO(archive.read("styles.xml"))).iterfind(OFFICE + "styles/*"))
        return read_content(name, content, styles)


def read_content(name: str, content: IO[bytes], styles: Styles) -> list[Grid]:
    grids: list[Grid] = []
    epoch = EPOCH_1900
    tables: list[_Table] = []
    for event, element in iterparse(content, ("start", "end")):
        if event == "start":
            if element.tag == TABLE + "table":
                hidden = styles.hides(element.get(TABLE + "style-name", ""))
                tables.append(_Table(Sheet(name, element.get(TABLE + "name", ""), epoch, hidden), styles))
        elif element.tag == TABLE + "table-row":
            tables[-1].add_row(element)
            element.clear()
        elif element.tag == TABLE + "table-column":
            tables[-1].add_column(element)
        elif element.tag == TABLE + "table":
            table = tables.pop()
            # The data behind a chart or a link is a table too, but is no sheet.
            if not tables and TABLE + "name" in element.attrib:
                grids.append(table.sheet.grid())
        elif element.tag == TABLE + "null-date":
            epoch = date.fromisoformat(element.get(TABLE + "date-value", str(epoch))[:10])
        elif element.tag in (OFFICE + "styles", OFFICE + "automatic-styles") and not tables:
            styles.add(element)
    return grids


def _cell(element: Element, shown: str) -> Cell:
    kind = element.get(OFFICE + "value-type")
    formula = TABLE + "formula" in element.attrib
    if element.get(_CALC + "value-type") == "error" or (formula and _ERROR.fullmatch(shown)):
        return Broken(shown or "#VALUE!")
    if kind is None:
        return Broken() if formula and element.find(TEXT + "p") is None else shown
    if kind == "string":
        return element.get(OFFICE + "string-value") or shown
    stored = element.get(OFFICE + (f"{kind}-value" if kind in ("date", "time", "boolean") else "value"))
    if not stored:
        return Broken() if formula else shown
    return _value(kind, stored, shown)


def _value(kind: str, stored: str, shown: str) -> Cell:
    match kind:
        case "percentage":
            return Percent(float(stored))
        case "boolean":
            return "TRUE" if stored in ("true", "1") else "FALSE"
        case "date":
            return iso_moment(stored, ":" in shown)
        case "time":
            return _time(stored)
    # LibreOffice stores a converted workbook's booleans as numbers.
    return shown if shown in ("TRUE", "FALSE") else float(stored)


def _time(stored: str) -> Cell:
    if not (match := _DURATION.fullmatch(stored)):
        return stored
    days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
    span = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
    return duration(-span if match[1] else span)
