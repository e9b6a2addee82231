"""What a heading or a title says about time: whether hours are named by their end, and in which zone."""

import re
from datetime import UTC, timedelta, timezone, tzinfo

from ...core.calendar import new_york
from ...core.frozen import frozen
from ...tables.kinds import Hour, Moment
from ...tables.rows import Row
from .remember import remembered

_ENDING = re.compile(
    r"\bending\b|\bhe\b|\bhrend\b|\b(?:h(?:ou)?r|interval|period|time|stamp)[ (]*end(?:s|ed)?\b|\bend of\b"
)
_BEGINNING = re.compile(
    r"\b(?:beginning|starting|hb)\b|\b(?:h(?:ou)?r|interval|period|time|stamp)[ (]*(?:beg|begin|start)s?\b|\bstart of\b"
)
_TITLED = re.compile(r"\b(?:hours?|hr|intervals?|times?|stamps?|timestamps?)\b|\bh[eb]\b")
_OFFSET = re.compile(r"\b(?:utc|gmt|zulu)\b(?: ?([-+−]) ?(\d\d?)(?::?00)?\b)?")
_NEW_YORK = re.compile(
    r"\b(?:ept|et|local|prevailing|new york time|eastern(?! standard| daylight)|e[sd]t ?/ ?e[sd]t)\b"
)
_SEASONAL = re.compile(r"\b(?:e[sd]t|(?:standard|daylight) time)\b")
_FOREIGN = re.compile(r"\b(?:[cmp][sdp]t|ces?t|bst|(?:central|pacific|mountain) (?:\w+ )?time)\b")
_QUALIFIERS_TEXT = (
    "ending beginning starting beg begin utc gmt zulu ept et est edt local prevailing eastern standard daylight"
)
QUALIFIERS = frozenset(_QUALIFIERS_TEXT.split())
_TIMES = ("hour", "hr", "he", "hb", "hrend", "timestamp", "datetime", "stamp", "time", "interval")
_BESIDE_TEXT = "start end date day of market operating opr delivery trade bid read reading dt period and"
_BESIDE = frozenset(_BESIDE_TEXT.split())


@frozen
class Clock:
    """The columns by which an hourly table tells the time."""

    time: str
    day: str
    """In a table of time stamps, this is no column of the table: it names a date that a sheet gives apart."""
    zone: str | None
    stamped: bool


@remembered
def clock_of(table: type[Row]) -> Clock | None:
    columns = table.table_columns
    zone = "time_zone" if "time_zone" in columns else None
    if "time_stamp" in columns and isinstance(columns["time_stamp"].kind, Moment):
        return Clock("time_stamp", "date", zone, True)
    day = next((name for name in ("date", "day") if name in columns), None)
    return (
        Clock("hour", day, zone, False)
        if day and "hour" in columns and isinstance(columns["hour"].kind, Hour)
        else None
    )


@frozen
class Timing:
    ending: bool | None = None
    zone: tzinfo | None = None
    seasonal: str = ""
    """`EST` or `EDT`, which some use for a fixed offset and others for New York's clock all year."""
    foreign: str = ""

    def __or__(self, other: "Timing") -> "Timing":
        """This, with what it leaves unsaid taken from `other`."""
        zoned = self if self.zone or self.seasonal or self.foreign else other
        return Timing(other.ending if self.ending is None else self.ending, zoned.zone, zoned.seasonal, zoned.foreign)


def spaced(text: str) -> str:
    """In lower case, with `HourEnding` and `hour_ending` as two words."""
    return re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]|UTC|GMT|E[SDP]T|MW|ID\b|kW)|_", " ", text).casefold()


def timing(text: str, of_row: bool = False) -> Timing:
    """`of_row`: it heads the row's own time, so that `End` means its interval's end, and not a span's last hour."""
    lower = re.sub(r"\b(hour|interval)[- ]?(end|beg|start)", r"\1 \2", spaced(text).replace("h.e.", "he "))
    ending, beginning = bool(_ENDING.search(lower)), bool(_BEGINNING.search(lower))
    if of_row and not (ending or beginning):  # `Start HE` is an hour ending, although something starts in it.
        ending = bool(re.search(r"\bend\b|\b0?1 ?(?:-|–|to) ?2[45]\b", lower))
        beginning = bool(re.search(r"\b(?:start|begin)\b", lower))
    side = None if ending == beginning else ending
    if offset := _OFFSET.search(lower):
        hours = min(int(offset[2] or 0), 23) * (1 if offset[1] == "+" else -1)
        return Timing(side, timezone(timedelta(hours=hours)) if hours else UTC)
    if _NEW_YORK.search(lower):
        return Timing(side, new_york())
    seasonal, foreign = _SEASONAL.search(lower), _FOREIGN.search(lower)
    season = "" if not seasonal else "EDT" if seasonal[0] in ("edt", "daylight time") else "EST"
    return Timing(side, None, season, foreign[0].upper() if foreign else "")


def titled(title: str) -> Timing:
    """`Month ending 31 July` says nothing of hours, and `Exported 09:00 UTC` nothing of the rows."""
    lower = spaced(title)
    if re.search(r"\d:\d\d|\bconverted\b|\b(?:week|month|year|quarter|period)[- ]end", lower):
        return Timing()
    said = timing(title)
    return said if _TITLED.search(lower) else Timing(None, said.zone if _OFFSET.search(lower) else None)


def time_rank(words: list[str]) -> int | None:
    """If these words head a row's time: how good a column that is, from 0, should a sheet have several."""
    rank = next((rank for rank, word in enumerate(_TIMES) if word in words), None)
    if (
        rank is None
        and not {"date", "day"} & set(words)
        and {"start", "beginning", "ending", "utc", "gmt"} & set(words)
    ):
        rank = len(_TIMES)
    others = {word for word in words if not word.isdecimal()} - QUALIFIERS - _BESIDE - set(_TIMES)
    # A time in UTC has no repeated hour, and an interval's start needs no length.
    return None if rank is None or others else 4 * rank + 2 * ("end" in words) + ("utc" not in words)
