"""Reads OpenDocument spreadsheets from their XML, which states each value together with how it is shown."""

import re
from datetime import date, datetime, timedelta
from io import BytesIO
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from ...tables.grid import Broken, Cell, Grid, Percent
from .marks import EPOCH_1900, Extent, Marks, duration, formatted, marked_columns, moment

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
_LONGEST_SPACE = 1000
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")


class _Sheet:
    """Blank rows and cells come as runs of up to a million, so they take room only once a value follows them."""

    def __init__(self, file: str, name: str) -> None:
        self.rows: list[list[Cell]] = []
        self.marks = Marks()
        self._extent = Extent(file, name)
        self._hidden: list[range] = []
        self._row = 0

    def add_row(self, element: Element) -> None:
        span = range(self._row, self._row + int(element.get(_TABLE + "number-rows-repeated", 1)))
        if cells := self._cells(element, span[-1]):
            self.rows.extend([] for _ in range(len(self.rows), span.start))
            self.rows.extend(cells.copy() for _ in span)
        if element.get(_TABLE + "visibility", "visible") != "visible":
            self._hidden.append(span)
        self._row = span.stop

    def hidden_rows(self) -> list[int]:
        return [row for span in self._hidden for row in range(span.start, min(span.stop, len(self.rows)))]

    def _cells(self, row: Element, last_row: int) -> list[Cell]:
        cells: list[Cell] = []
        column = 0
        for element in row:
            repeats = int(element.get(_TABLE + "number-columns-repeated", 1))
            if (cell := _cell(element)) != "":
                self._extent.include(last_row, column + repeats - 1)
                cells += [""] * (column - len(cells))
                cells += [cell] * repeats
                if (height := int(element.get(_TABLE + "number-rows-spanned", 1))) > 1:
                    self.marks.merges.append(((self._row, column), self._row + height - 1))
            column += repeats
        return cells


def read_ods(name: str, data: bytes) -> list[Grid]:
    grids: list[Grid] = []
    hidden_styles: set[str] = set()
    epoch = EPOCH_1900
    open_sheets: list[_Sheet] = []
    with ZipFile(BytesIO(data)) as archive, archive.open("content.xml") as content:
        for event, element in iterparse(content, ("start", "end")):
            if event == "start":
                if element.tag == _TABLE + "table":
                    open_sheets.append(_Sheet(name, element.get(_TABLE + "name", "")))
            elif element.tag == _TABLE + "table-row":
                open_sheets[-1].add_row(element)
                element.clear()
            elif element.tag == _TABLE + "table":
                sheet = open_sheets.pop()
                # The data behind a chart or a link is a table too, but is no sheet.
                if not open_sheets and _TABLE + "name" in element.attrib:
                    grids.append(_grid(name, element, sheet, epoch, hidden_styles))
            elif element.tag == _TABLE + "null-date":
                epoch = date.fromisoformat(element.get(_TABLE + "date-value", str(epoch))[:10])
            elif element.tag == _STYLE + "style" and any(part.get(_TABLE + "display") == "false" for part in element):
                hidden_styles.add(element.get(_STYLE + "name", ""))
    return grids


def _grid(name: str, table: Element, sheet: _Sheet, epoch: date, hidden_styles: set[str]) -> Grid:
    return Grid(
        name,
        table.attrib[_TABLE + "name"],
        marked_columns(sheet.rows, sheet.marks),
        epoch=epoch,
        hidden=table.get(_TABLE + "style-name") in hidden_styles,
        hidden_rows=sheet.hidden_rows(),
    )


def _cell(element: Element) -> Cell:
    paragraphs = [_text(paragraph) for paragraph in element.findall(_TEXT + "p")]
    shown = "\n".join(paragraphs)
    kind = element.get(_OFFICE + "value-type")
    formula = _TABLE + "formula" in element.attrib
    if element.get(_CALC + "value-type") == "error" or (formula and _ERROR.fullmatch(shown)):
        return Broken(shown or "#VALUE!")
    if kind is None:
        return Broken() if formula and not paragraphs else shown
    if kind == "string":
        return element.get(_OFFICE + "string-value") or shown
    stored = element.get(_OFFICE + (f"{kind}-value" if kind in ("date", "time", "boolean") else "value"))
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
            return _date(stored)
        case "time":
            return _time(stored)
    if shown in ("TRUE", "FALSE"):  # LibreOffice stores a converted workbook's booleans as numbers.
        return shown
    return formatted(float(stored), "0" * len(shown) if shown.isdecimal() else "")


def _date(stored: str) -> Cell:
    try:
        return moment(datetime.fromisoformat(stored).replace(tzinfo=None))
    except ValueError:
        return stored


def _time(stored: str) -> Cell:
    if not (match := _DURATION.fullmatch(stored)):
        return stored
    days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
    span = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
    return duration(-span if match[1] else span)


def _text(element: Element) -> str:
    if element.tag in _SPACES:
        return _SPACES[element.tag] * min(int(element.get(_TEXT + "c", 1)), _LONGEST_SPACE)
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
