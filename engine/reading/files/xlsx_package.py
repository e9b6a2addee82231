"""The parts of an .xlsx file that describe the whole workbook: its sheets, date system and number formats."""

from dataclasses import dataclass
from datetime import date
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from .marks import EPOCH_1900, EPOCH_1904, PERCENT, telling_format

TRUE = ("1", "true")
_BUILT_IN_FORMATS = {"9": PERCENT, "10": PERCENT}


@dataclass(frozen=True, slots=True)
class SheetPart:
    name: str
    path: str
    hidden: bool


@dataclass(frozen=True, slots=True)
class Package:
    sheets: list[SheetPart]
    """Worksheets only: a chart sheet has no cells."""
    epoch: date
    recalculates_on_load: bool
    formats: dict[str, str]
    """The styles that have a `telling_format`, by index."""


def read_package(archive: ZipFile) -> Package:
    paths = {path.lower().replace("\\", "/"): path for path in archive.namelist()}
    book = fromstring(archive.read(paths["xl/workbook.xml"]))
    links = fromstring(archive.read(paths["xl/_rels/workbook.xml.rels"]))
    targets = {link.get("Id"): link.attrib["Target"] for link in links if link.get("Type", "").endswith("/worksheet")}
    sheets = [
        SheetPart(sheet.attrib["name"], paths[_full_path(target)], sheet.get("state", "visible") != "visible")
        for sheet in book.iterfind("{*}sheets/{*}sheet")
        if (target := targets.get(_link_id(sheet)))
    ]
    return Package(
        sheets,
        EPOCH_1904 if _is_set(book, "workbookPr", "date1904") else EPOCH_1900,
        _is_set(book, "calcPr", "fullCalcOnLoad"),
        _formats(fromstring(archive.read(paths["xl/styles.xml"]))) if "xl/styles.xml" in paths else {},
    )


def _link_id(sheet: Element) -> str:
    return next((value for key, value in sheet.items() if key.endswith("}id")), "")


def _full_path(target: str) -> str:
    return "xl/" + target.lower().removeprefix("/").removeprefix("xl/")


def _is_set(book: Element, tag: str, attribute: str) -> bool:
    return any(element.get(attribute) in TRUE for element in book.iterfind("{*}" + tag))


def _formats(styles: Element) -> dict[str, str]:
    by_id = _BUILT_IN_FORMATS | {
        entry.get("numFmtId", ""): telling_format(entry.get("formatCode", ""))
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    return {
        str(index): telling
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if (telling := by_id.get(style.get("numFmtId", "0")))
    }
