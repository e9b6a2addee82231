"""What holds for a raw cell in any column: tidy text, blanks, and cells with no usable value."""

import re
import unicodedata
from datetime import datetime
from functools import lru_cache

from ..core.findings import Code
from . import codes
from .grid import Broken, Cell, Merged, Padded, Percent

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\u00ad"))
_ERROR = re.compile(r"#(?:REF!|DIV/0!|N/A|NAME\?|NULL!|NUM!|VALUE!|SPILL!|CALC!|ERROR!|GETTING_DATA|#{2,})|Err:\d{3}")
FORMULA_STARTS = ("=", "+", "-", "@")
NOTHING = frozenset(("n/a", "na", "n.a.", "--", "null", "nan", "none", "<na>", "nat"))
"""Words that stand for a blank where a number or a date belongs."""


class Invalid(Exception):
    """A cell that cannot be read. The message says what is wrong and how to fix it."""

    def __init__(self, code: Code, message: str) -> None:
        super().__init__(message)
        self.code = code


def tidy(text: str) -> str:
    """Text without stray or invisible spacing, and without what keeps it text in a CSV file: `'=x`, `="0276"`."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    text = " ".join(text.split())
    if text[:2] == '="' and text[-1] == '"' and text.count('"') == 2:
        return text[2:-1].strip()
    return text[1:] if text[:1] == "'" and text[1:2] in FORMULA_STARTS else text


@lru_cache(maxsize=1 << 16)
def fold(text: str) -> str:
    """Letters and digits alone, in lower case: what is left of a heading or keyword however it is typed."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not (cell.strip() if cell.isascii() else tidy(cell))


def text_of(cell: Cell) -> str:
    """A cell much as the spreadsheet shows it."""
    match cell:
        case str():
            return tidy(cell)
        case float() | int():
            return f"{cell:.15g}"
        case Padded():
            return cell.shown
        case Percent():
            return f"{cell.value * 100:.15g}%"
        case Merged():
            return text_of(cell.value)
        case Broken():
            return cell.error
        case datetime():
            return cell.isoformat(" ").removesuffix(" 00:00:00")
    return cell.isoformat()


def usable(cell: Cell) -> Cell:
    """The cell with its text tidied; refuses one that holds an error or an uncalculated formula."""
    if isinstance(cell, str):
        cell = tidy(cell)
        if not (cell[:1] in "#E" and _ERROR.fullmatch(cell)):
            return cell
    elif not isinstance(cell, Broken):
        return cell
    if error := text_of(cell):
        raise Invalid(codes.CELL_ERROR, f"The cell holds the error {error}. Mend its formula, or type the value.")
    fix = "Open the workbook in Excel or LibreOffice, recalculate and save it, or type the value."
    raise Invalid(codes.CELL_UNCALCULATED, f"The cell holds a formula with no stored value. {fix}")
