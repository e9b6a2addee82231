"""Sets a table's cells in columns for the terminal. Rich would take a tenth of a second of every run to do it."""

import re
from itertools import zip_longest
from unicodedata import category, east_asian_width

_GAP = "  "
_NARROWEST = 12
_WORD = re.compile(r"\s*\S+")


def laid_out(headings: list[str], rows: list[list[str]], numeric: list[bool], room: int, bold: bool) -> list[str]:
    """A table's lines. Names and headings wrap to fit the `room`; a figure is never cut or wrapped."""
    widths = _widths(headings, rows, numeric, room)

    def lines(cells: list[str], at_foot: bool = False) -> list[str]:
        wrapped = [_wrapped(text, width)[:: -1 if at_foot else 1] for text, width in zip(cells, widths, strict=True)]
        across = (map(_padded, parts, widths, numeric) for parts in zip_longest(*wrapped, fillvalue=""))
        return [_GAP.join(parts).rstrip() for parts in across][:: -1 if at_foot else 1]

    head = [f"\x1b[1m{line}\x1b[0m" if bold else line for line in lines(headings, at_foot=True)]
    rule = "─" * (sum(widths) + len(_GAP) * (len(widths) - 1))
    return [*head, rule] * any(headings) + [line for row in rows for line in lines(row)]


def _widths(headings: list[str], rows: list[list[str]], numeric: list[bool], room: int) -> list[int]:
    widths, least = [], 0
    for at, (heading, right) in enumerate(zip(headings, numeric, strict=True)):
        unbroken = max(map(_width, [*heading.split(), *(row[at] for row in rows), ""]))
        widths.append(unbroken if right else max(unbroken, _width(heading)))
        least += (unbroken if right else min(unbroken, _NARROWEST)) + len(_GAP)
    names = [at for at, right in enumerate(numeric) if not right]
    texts = {at: " ".join([headings[at], *(row[at] for row in rows)]) for at in names}
    words = {at: max(map(_width, text.split()), default=1) for at, text in texts.items()}
    for _ in range(sum(widths) + len(_GAP) * (len(widths) - 1) - max(room, least)):
        # A word is cut in two only when no column can give way between words.
        spare = [at for at in names if widths[at] > words[at]]
        widths[max(spare or names, key=lambda at: widths[at] + (at > 0))] -= 1
    return widths


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if category(one) in ("Mn", "Me", "Cf") else 1 + (east_asian_width(one) in "WF") for one in text)


def _padded(text: str, width: int, right: bool) -> str:
    spaces = " " * (width - _width(text))
    return spaces + text if right else text + spaces


def _wrapped(text: str, width: int) -> list[str]:
    if _width(text) <= width:
        return [text]
    lines = [""]
    for word in _WORD.findall(text):
        if lines[-1] and _width(lines[-1] + word) > width:
            word = word.lstrip()
            lines.append("")
        for letter in word:
            if lines[-1] and _width(lines[-1] + letter) > width:
                lines.append("")
            lines[-1] += letter
    return lines
