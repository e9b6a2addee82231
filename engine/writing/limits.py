"""What Excel can open. LibreOffice takes at least as much of each."""

from collections.abc import Container

from ..core.errors import OUTPUT
from .atomic import OutputError

ROWS, COLUMNS = 1_048_576, 16_384
CELL_CHARACTERS, FORMULA_CHARACTERS, QUOTED_CHARACTERS, NAME_CHARACTERS = 32_767, 8192, 255, 31
NESTING, ARGUMENTS, LINKS = 64, 255, 65_530
PART_BYTES = 2**31


def too_large(what: str) -> OutputError:
    return OutputError(f"{what}, which is more than Excel can open. Give ", OUTPUT, " a folder, to get CSV files.")


def check_size(sheet: str, rows: int, columns: int = 1) -> None:
    """`rows` leaves out the headings."""
    if rows >= ROWS:
        raise too_large(f"The sheet '{sheet}' would have {rows:,} rows")
    if columns > COLUMNS:
        raise too_large(f"The sheet '{sheet}' would have {columns:,} columns")


def check_formula(sheet: str, characters: int) -> None:
    if characters > FORMULA_CHARACTERS:
        raise too_large(f"A formula on the sheet '{sheet}' would have {characters:,} characters")


def cut(text: str, most: int = CELL_CHARACTERS) -> str:
    """Excel counts a character such as an emoji twice."""
    if len(text) * 2 <= most or len(halves := text.encode("utf-16-le")) <= most * 2:
        return text
    return halves[: (most - 1) * 2].decode("utf-16-le", "ignore") + "…"


def sheet_name(wanted: str, taken: Container[str]) -> str:
    """A name that fits, and is none of `taken`, which are in lower case."""
    name, number = wanted[:NAME_CHARACTERS], 1
    while name.lower() in taken:
        number += 1
        name = f"{wanted[: NAME_CHARACTERS - len(str(number)) - 1]} {number}"
    return name
