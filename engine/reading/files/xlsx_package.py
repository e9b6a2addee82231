"""The parts of an .xlsx file that describe the whole workbook: its sheets, date system, styles and shared texts."""

import re
from functools import cached_property
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from ...core.frozen import frozen
from .number_formats import number_format
from .sheet import PLAIN, Look, Run
from .values import EPOCH_1900, EPOCH_1904
from .xlsx_parts import USUAL_WORKBOOK, Parts, workbook_part

TRUE = ("1", "true")
RICH_TEXT = re.compile(rb"superscript|strike\b(?! val=\"(?:0|false))")
_BUILT_IN_FORMATS = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((14, 15, 16, 17, *range(27, 32), 36, *range(50, 59)), "m/d/yy"),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 45, 47), "h:mm"),
    22: "m/d/yy h:mm",
    46: "[h]:mm:ss",
}
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


@frozen
class SheetPart:
    name: str
    path: str
    hidden: bool


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self.parts, path = Parts(archive), workbook_part(archive) or USUAL_WORKBOOK
        book, links = self.parts.tree(path), self.parts.links(path)
        self.sheets = [
            SheetPart(sheet.attrib["name"], link.path, sheet.get("state", "visible") != "visible")
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            if (link := links.get(_link_id(sheet))) and link.kind == "worksheet"
        ]
        """Worksheets only: a chart sheet has no cells."""
        if not self.sheets:
            raise ValueError("A workbook has at least one worksheet.")
        linked = {link.kind: link.path for link in links.values()}
        self._texts, styles = linked.get("sharedStrings", "xl/sharedstrings.xml"), linked.get("styles", "xl/styles.xml")
        self.is_usual = (path, self._texts, styles) == (USUAL_WORKBOOK, "xl/sharedstrings.xml", "xl/styles.xml")
        self.epoch = EPOCH_1904 if _setting(book, "workbookPr", "date1904") in TRUE else EPOCH_1900
        self.never_calculated = _setting(book, "calcPr", "fullCalcOnLoad") in TRUE
        """A program that cannot calculate asks Excel to do so on opening, and Excel takes the request out again."""
        self.saved_uncalculated = _setting(book, "calcPr", "calcCompleted") in ("0", "false") or (
            _setting(book, "calcPr", "calcMode") == "manual"
            and _setting(book, "calcPr", "calcOnSave") in ("0", "false")
        )
        self.looks = _looks(self.parts.tree(styles)) if styles in self.parts else {}
        """By the index of each style that has a bearing."""

    @cached_property
    def has_rich_text(self) -> bool:
        return self._texts in self.parts and bool(RICH_TEXT.search(self.parts.read(self._texts)))

    @cached_property
    def texts(self) -> list[str | list[Run]]:
        return [text_in(item) for item in self.parts.tree(self._texts).iterfind("{*}si")]


def text_in(item: Element) -> str | list[Run]:
    """A shared or inline text; as runs, if it has several fonts."""
    if len(item) == 1 and not len(item[0]):
        return unescaped(item[0].text or "")
    runs = [Run(unescaped(item.findtext("{*}t", "")))]
    for run in item.iterfind("{*}r"):
        font = run.find("{*}rPr")
        raised = font is not None and _setting(font, "vertAlign", "val") == "superscript"
        runs.append(Run(unescaped(run.findtext("{*}t", "")), raised, None if font is None else _is_struck(font)))
    return [run for run in runs if run.text]


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _link_id(sheet: Element) -> str:
    return next((value for key, value in sheet.items() if key.endswith("}id")), "")


def _setting(parent: Element, tag: str, attribute: str) -> str | None:
    return next((element.get(attribute) for element in parent.iterfind("{*}" + tag)), None)


def _is_struck(font: Element) -> bool:
    return any(line.get("val", "1") in TRUE for line in font.iterfind("{*}strike"))


def _looks(styles: Element) -> dict[str, Look]:
    formats = {str(key): code for key, code in _BUILT_IN_FORMATS.items()} | {
        entry.get("numFmtId", ""): entry.get("formatCode", "") for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    struck = {str(index) for index, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    looks = (
        Look(number_format(formats.get(style.get("numFmtId", "0"), "")), style.get("fontId") in struck)
        for style in styles.iterfind("{*}cellXfs/{*}xf")
    )
    return {str(index): look for index, look in enumerate(looks) if look != PLAIN}
