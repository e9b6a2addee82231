"""Reads what reporting systems export as "Excel" without being so: a web page's tables, or a spreadsheet in XML."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from io import BytesIO
from xml.etree.ElementTree import Element, fromstring

from ...tables.grid import Broken, Cell, Grid
from . import refusals
from .number_formats import number_format
from .sheet import PLAIN, Look, Run, Sheet
from .text import decoded
from .values import iso_moment

_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_NAMED_FORMATS = {"percent": "0%", "general date": "m/d/yy h:mm"}
_STRIKES = ("s", "strike", "del")
_WIDEST_SPAN = 1000


def read_markup(name: str, data: bytes) -> list[Grid]:
    text = decoded(data).lstrip()
    if "opendocument.spreadsheet" in text[:10_000]:
        from .ods import read_content
        from .ods_styles import Styles

        return read_content(name, BytesIO(data), Styles())
    if _SS.strip("{}") in text[:10_000] and re.search(r"<(?:\w+:)?Workbook\b", text[:10_000]):
        return list(_xml_sheets(name, fromstring(text)))
    page = _Page(Sheet(name, ""))
    page.feed(text)
    grid = page.sheet.grid()
    if grid.height < 2 or len(grid.columns) < 2:
        raise refusals.unsupported(name, "a web page (HTML) or an XML document with no table")
    if page.open_tables:
        raise refusals.corrupt(name)
    return [grid]


def _xml_sheets(name: str, book: Element) -> Iterator[Grid]:
    """Excel's XML Spreadsheet 2003."""
    looks: dict[str, Look] = {}
    for style in book.iter(_SS + "Style"):
        parent, given = looks.get(_get(style, "Parent"), PLAIN), {part.tag: part for part in style}
        code = _get(given[_SS + "NumberFormat"], "Format") if _SS + "NumberFormat" in given else ""
        named = re.fullmatch(r"[A-Z][a-z]{2,}(?:[ /][A-Z][a-z]+)*", code)
        looks[_get(style, "ID")] = Look(
            number_format(_NAMED_FORMATS.get(code.lower(), "") if named else code) if code else parent.number,
            _get(given[_SS + "Font"], "StrikeThrough") == "1" if _SS + "Font" in given else parent.struck,
        )
    for source in book.iter(_SS + "Worksheet"):
        hidden = "Hidden" in source.findtext("{*}WorksheetOptions/{*}Visible", "")
        sheet, columns = Sheet(name, _get(source, "Name"), hidden=hidden), dict[int, str]()
        for at, column in _numbered(source.iter(_SS + "Column"), "Span"):
            span = range(at, at + 1 + min(int(_get(column, "Span") or 0), _WIDEST_SPAN))
            columns |= dict.fromkeys(span, _get(column, "StyleID"))
        for row, cells in _numbered(source.iter(_SS + "Row"), "Span"):
            if _get(cells, "Hidden") == "1":
                sheet.hidden_rows.append(range(row, row + 1))
            for at, cell in _numbered(cells.iter(_SS + "Cell"), "MergeAcross"):
                own = _get(cell, "StyleID") or _get(cells, "StyleID") or columns.get(at, "")
                _put_xml_cell(sheet, row, at, cell, looks.get(own, PLAIN))
        yield sheet.grid()


def _get(element: Element, attribute: str) -> str:
    return element.get(_SS + attribute) or element.get(attribute, "")


def _numbered(elements: Iterator[Element], further: str) -> Iterator[tuple[int, Element]]:
    at = 0
    for element in elements:
        at = max(int(_get(element, "Index") or 0) - 1, at)
        yield at, element
        at += 1 + int(_get(element, further) or 0)


def _put_xml_cell(sheet: Sheet, row: int, column: int, cell: Element, look: Look) -> None:
    data = cell.find(_SS + "Data")
    kind, text = ("", "") if data is None else (_get(data, "Type"), "".join(data.itertext()))
    value: Cell = text
    if kind == "Error" or (_get(cell, "Formula") and kind != "String" and not text):
        value = Broken(text)
    elif kind == "Number" and re.fullmatch(r"\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\s*", text):
        value = float(text)
    elif kind == "DateTime":
        value = text[11:19] if text.startswith("1899-12-31T") else iso_moment(text, look.number.shows_time)
    elif kind == "Boolean":
        value = "TRUE" if text == "1" else "FALSE"
    if data is not None and len(data):
        sheet.put_runs(row, column, list(_xml_runs(data, Run(""))), look)
    else:
        sheet.put(row, column, value, look)
    if down := int(_get(cell, "MergeDown") or 0):
        sheet.merge(row, column, row + down)


def _xml_runs(element: Element, font: Run) -> Iterator[Run]:
    font = _font(element.tag.rpartition("}")[2].lower(), "", font)
    yield font._replace(text=element.text or "")
    for child in element:
        yield from _xml_runs(child, font)
        yield font._replace(text=child.tail or "")


def _font(tag: str, style: str, outer: Run) -> Run:
    struck = tag in _STRIKES or "line-through" in style
    return Run("", outer.raised or tag == "sup" or "super" in style, struck or outer.struck)


class _Page(HTMLParser):
    """As in Excel, the tables of a page stand one below another on one sheet."""

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.sheet, self.open_tables = sheet, 0
        self._row, self._column, self._next = -1, 0, 0
        self._covered_to: dict[int, int] = {}
        self._fonts = [("", Run(""))]
        self._runs: list[Run] | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {key: value or "" for key, value in attrs}
        if tag in ("table", "tr", "td", "th"):
            self._end_cell()
            self._fonts = self._fonts[: 2 if tag in ("td", "th") else 1]
        if tag == "table":
            self.open_tables += 1
        elif tag == "tr":
            self._row, self._next = self._row + 1, 0
        elif tag in ("td", "th"):
            self._start_cell(*(_span(given.get(key, "")) for key in ("rowspan", "colspan")))
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")
        if tag != "table":
            self._fonts.append((tag, _font(tag, given.get("style", ""), self._fonts[-1][1])))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("table", "tr", "td", "th"):
            self._end_cell()
        self.open_tables -= tag == "table" and self.open_tables > 0
        if opened := [at for at, (name, _) in enumerate(self._fonts) if name == tag]:
            del self._fonts[opened[-1] :]

    def handle_data(self, data: str) -> None:
        if self._runs is not None and self._fonts[-1][0] not in ("script", "style"):
            self._runs.append(self._fonts[-1][1]._replace(text=data))

    def _start_cell(self, rows: int, columns: int) -> None:
        self._row = max(self._row, 0)
        while self._covered_to.get(self._next, -1) >= self._row:
            self._next += 1
        self._column, self._next, self._runs = self._next, self._next + columns, []
        if rows > 1:
            self.sheet.merge(self._row, self._column, self._row + rows - 1)
            self._covered_to |= dict.fromkeys(range(self._column, self._next), self._row + rows - 1)

    def _end_cell(self) -> None:
        if self._runs and any(run.text.strip() for run in self._runs):
            self.sheet.put_runs(self._row, self._column, self._runs)
        self._runs = None


def _span(text: str) -> int:
    return min(max(int(text), 1), _WIDEST_SPAN) if text.isdecimal() else 1
