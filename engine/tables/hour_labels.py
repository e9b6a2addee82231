"""Times of day as people label them: `17`, `5 PM`, `17:15`, `HB17`, `HE18`, `17:00-18:00`, and `HE2*`."""

import re
from typing import NamedTuple

from . import codes
from .cells import Invalid, text_of
from .grid import Cell

HOUR, DAY = 60, 24 * 60
"""In minutes."""
_LABEL = re.compile(
    r"(?:(?P<ending>he|h(?:ou)?r[ _]?end(?:ing)?)|(?P<beginning>hb|h(?:ou)?r[ _]?beg(?:inning)?)|hour|hr|h)?[ _.-]*"
    r"(?P<hour>\d\d?)(?:(?P<colon>:)?(?P<minute>\d\d)(?::00(?:\.0+)?)?)??(?:[.,]0+)? ?(?P<half>[ap]m)?"
    r"(?: ?(?:[-–]|to) ?(?P<until>\d\d?)(?::(?P<until_minute>\d\d))?)?"
    r"[ _]?(?:(?P<second>[*xbr]|\(?(?:dst|est|dup|extra|repeat(?:ed)?|second|2nd)\)?|\(2\))|a|\(?edt\)?)?"
)


class Label(NamedTuple):
    minutes: int
    """From midnight."""
    ending: bool | None = None
    """Whether it is the end of its hour, if the label itself says."""
    second: bool = False
    """Whether it is marked as the autumn day's repeated hour."""
    on_clock: bool = False
    """Whether it is written as a time, and not as an hour's number."""


def label_of(cell: Cell) -> Label | None:
    if not (match := _LABEL.fullmatch(text_of(cell).casefold())):
        return None
    hour, minute = int(match["hour"]), int(match["minute"] or 0)
    if half := match["half"]:
        if not 1 <= hour <= 12:
            return None
        hour = hour % 12 + 12 * (half == "pm")
    minutes = hour * HOUR + minute
    ending = True if match["ending"] else False if match["beginning"] or match["until"] else None
    until = int(match["until"] or 0) * HOUR + int(match["until_minute"] or 0)
    if hour > 25 or minute >= HOUR or (match["until"] and not 0 < (until - minutes) % DAY <= HOUR):
        return None
    if minute and not match["colon"] and len(match["hour"]) < 2:
        return None
    return Label(minutes, ending, bool(match["second"]), bool(match["colon"] or half))


def read_hour(cell: Cell, ending: bool = False) -> int:
    """The hour beginning. `ending` is what the heading says; the cell's own word outranks it."""
    text, label = text_of(cell), label_of(cell)
    ending = ending if label is None or label.ending is None else label.ending
    fix = "Type the hour ending, 1 to 24." if ending else "Type the hour beginning, 0 to 23."
    if label is None or label.second:
        code = codes.VALUE_RANGE if text.isdecimal() else codes.VALUE_INVALID
        raise Invalid(code, f"'{text}' is not an hour. {fix}")
    if label.minutes % HOUR:
        raise Invalid(codes.VALUE_INVALID, f"'{text}' is not on the hour. {fix}")
    if not 0 <= (hour := label.minutes // HOUR - ending) < 24:
        other = "" if ending else " If these are hours ending, say so in the heading, and change no value."
        raise Invalid(codes.VALUE_RANGE, f"'{text}' is no time of day. {fix}{other}")
    return hour
