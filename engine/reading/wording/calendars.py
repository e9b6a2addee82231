"""The month or the day that a title, or the name of a sheet or file, gives to all its rows."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from ...tables import dates
from ...tables.cells import Invalid

_NAME = "|".join(sorted(dates.MONTH_NUMBERS, key=len, reverse=True))
_MONTH = re.compile(rf"(?<![a-z])({_NAME})[ ,_-]*(20\d\d)(?!\d)|(?<![\d-])(20\d\d)[_-](\d\d)(?![_-]?\d)")
_DAY = re.compile(
    rf"(?<!\d)(?:(20\d\d)[_-]?(\d\d)[_-]?(\d\d)|\d\d?/\d\d?/(?:20)?\d\d|\d\d?[ -](?:{_NAME})[ -]20\d\d"
    rf"|(?<![a-z])(?:{_NAME}) \d\d?,? 20\d\d)(?!\d)"
)
_OF_THE_FILE = re.compile(
    r"(?<![a-z])(?:export|print|run|creat|generated|updat|revis|prepar|submit|download|pull|sav|as.of|report.date)"
)


def month_in(title: str) -> str:
    """As `2026-07`; empty unless it names just one."""
    lower = title.casefold()
    found = _MONTH.findall(lower)
    if len(found) != 1 or len(re.findall(rf"(?<![a-z])(?:{_NAME})(?![a-z])", lower)) > 1:
        return ""
    name, year, iso_year, number = found[0]
    return f"{year}-{dates.MONTH_NUMBERS[name]:02}" if name else f"{iso_year}-{number}"


def day_in(title: str) -> str:
    """As `2026-07-14`; empty unless it names just one."""
    found = list(_DAY.finditer(title.casefold()))
    with suppress(Invalid):
        if len(found) == 1:
            return dates.read_date("-".join(found[0].groups()) if found[0][1] else found[0][0], None).isoformat()
    return ""


def agreed(titles: Sequence[str], read: Callable[[str], str]) -> str:
    """What all the titles that name one agree on. The day on which a file was exported is not that of its rows."""
    named = {read(title) for title in titles if not _OF_THE_FILE.search(title.casefold())} - {""}
    return named.pop() if len(named) == 1 else ""
