"""Dates, times, months and Capability Periods as people type them. Dates with slashes are in US order."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta, tzinfo

from ..core.calendar import Month, Period, new_york
from ..core.units import day_of
from . import codes
from .cells import Invalid, text_of
from .grid import Cell, Midnight

_NAMES = "january february march april may june july august september october november december"
MONTH_NUMBERS = {name[:size]: n for n, name in enumerate(_NAMES.split(), 1) for size in (3, 9)} | {"sept": 9}
MONTH_NAMES = tuple(name[:3].title() for name in _NAMES.split())
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_CLOCK = r"(\d{1,2})(?::(\d\d))?(?::(\d\d)(?:\.\d+)?)? ?([ap]m)?"
_WITH_TIME = re.compile(
    r"(?P<day>.+?)(?:t|,? |(?<=[a-z]\d{4}):|(?<=[a-z]\d\d):)(?=\d{1,2}(?::| ?[ap]m))"
    rf"{_CLOCK} ?(z|utc|gmt|e[sdp]?t|[-+]\d\d(?::?\d\d)?)?"
)
_SERIAL = re.compile(r"\d{5}(?:[.,]\d+)?")
_SERIALS = range(25_569, 58_441)
"""1970 to 2059. Any other number of five digits is more likely an ID."""
_PERIOD = re.compile(r"(summer|winter)?\W*(?:capability period)?\W*(\d{4})(?:\W+(\d{4}|\d\d))?\W*(summer|winter)?")
_POSTED = re.compile(r"(\d\d)/(\d\d)/(20\d\d) (\d\d):00(?::00)?")
_FIRST_YEAR, _LAST_YEAR = 1950, 2150
_ZONE_OFFSETS = {"z": "+00:00", "utc": "+00:00", "gmt": "+00:00", "est": "-05:00", "edt": "-04:00"}
_HOURS = "Hours begin at 0 to 23. If these times end their hours, say `ending` in the heading."


def _year(text: str) -> int:
    # Excel's own rule for two digits would put 2030 in 1930; nothing here is older than the market.
    return int(text) + (0 if len(text) > 2 else 2000 if int(text) < 80 else 1900)


def _dated(year: int, month: int, day: int, text: str) -> date:
    if not _FIRST_YEAR <= year <= _LAST_YEAR:
        raise Invalid(codes.VALUE_RANGE, f"'{text}' is not between {_FIRST_YEAR} and {_LAST_YEAR}. Correct the year.")
    try:
        return date(year, month, day)
    except ValueError:
        order = " Dates are read in US order, month first." if month > 12 else ""
        raise Invalid(codes.VALUE_INVALID, f"'{text}' is no day of the calendar.{order} Type 2026-07-14.") from None


def _day(written: str, text: str) -> date:
    if match := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", written):
        return _dated(int(match[1]), int(match[2]), int(match[3]), text)
    parts = re.split(r"[-/., ]+", re.sub(r"(?<=\d)(?:st|nd|rd|th)\b", "", _WEEKDAY.sub("", written)))
    if match := re.fullmatch(r"(\d\d?)([a-z]{3})(\d{4}|\d\d)", written):
        parts = list(match.groups())
    shape = "".join(
        "m" if p in MONTH_NUMBERS else "?" if not p.isdecimal() else "nnyy?"[min(len(p), 5) - 1] for p in parts
    )
    if shape in ("ynn", "ymn"):
        return _dated(int(parts[0]), MONTH_NUMBERS.get(parts[1]) or int(parts[1]), int(parts[2]), text)
    if shape in ("mny", "mnn", "nmy", "nmn"):
        month, day = parts[:2] if shape[0] == "m" else parts[1::-1]
        return _dated(_year(parts[2]), MONTH_NUMBERS[month], int(day), text)
    if shape in ("nny", "nnn"):
        first, second = int(parts[0]), int(parts[1])
        if "." in written and first != second and max(first, second) <= 12:
            raise Invalid(codes.VALUE_AMBIGUOUS, f"'{text}' could be day first or month first. Type it as 2026-07-14.")
        if "." in written and first > 12:
            first, second = second, first
        return _dated(_year(parts[2]), first, second, text)
    serial = " It looks like a date's serial number: format the cell as a date." if re.match(r"\d{5}\b", text) else ""
    raise Invalid(codes.VALUE_INVALID, f"'{text}' is not a date.{serial} Type it as 2026-07-14 or 7/14/2026.")


def _clock(hour: str, minute: str | None, second: str | None, half: str | None, text: str) -> time:
    try:
        if half and not 1 <= int(hour) <= 12:
            raise ValueError(hour)
        return time(int(hour) % 12 + 12 * (half == "pm") if half else int(hour), int(minute or 0), int(second or 0))
    except ValueError:
        raise Invalid(codes.VALUE_RANGE, f"'{text}' is no time of day. {_HOURS}") from None


def read_stamp(cell: Cell, epoch: date | None, ending: bool = False) -> datetime:
    """A date with its time as written, and its zone if it gives one. Only an `ending` may be at 24:00."""
    if isinstance(cell, str) and (posted := _POSTED.fullmatch(cell)):
        with suppress(ValueError):  # NYISO's own spelling comes by the thousand; a bad one takes the long way.
            return datetime(int(posted[3]), int(posted[1]), int(posted[2]), int(posted[4]))
    text = text_of(cell)
    if isinstance(cell, float) and epoch and 10_000 < cell < 100_000:
        cell = datetime.combine(epoch, time()) + timedelta(seconds=round(cell * 86_400))
    elif _SERIAL.fullmatch(text) and int(text[:5]) in _SERIALS:
        # Saved as text, a serial keeps too few places to give its seconds.
        minutes = round(float(text.replace(",", ".")) * 1440)
        cell = datetime.combine(epoch or day_of(0), time()) + timedelta(minutes=minutes)
    if isinstance(cell, date):
        moment = cell if isinstance(cell, datetime) else datetime.combine(cell, time())
        _dated(moment.year, moment.month, moment.day, text)
        return (moment + timedelta(milliseconds=500)).replace(microsecond=0)
    written = text.casefold()
    if not (match := _WITH_TIME.fullmatch(written)):
        return datetime.combine(_day(written, text), time())
    midnight = ending and match[2] == "24"
    clock = _clock("0" if midnight else match[2], match[3], match[4], match[5], text)
    moment = datetime.combine(_day(match["day"], text) + timedelta(days=midnight), clock)
    if not match[6] or match[6] in ("et", "ept"):
        return moment
    try:
        return datetime.fromisoformat(moment.isoformat() + _ZONE_OFFSETS.get(match[6], match[6]))
    except ValueError:
        raise Invalid(codes.VALUE_INVALID, f"'{text}' has no such time zone. Leave the zone out.") from None


def read_moment(cell: Cell, epoch: date | None, zone: tzinfo | None = None, ending: bool = False) -> datetime:
    """A date with its time, on New York's clock. `fold` is 1 for the second 01:00 if its zone is known.

    `zone` and `ending` are what the heading says. An hour's end gives its beginning.
    """
    moment = read_stamp(cell, epoch, ending)
    if ending:
        moment -= timedelta(hours=1)
    zone = moment.tzinfo or zone
    return on_new_yorks_clock(moment.replace(tzinfo=zone)) if zone else moment


def on_new_yorks_clock(moment: datetime) -> datetime:
    return moment.astimezone(new_york()).replace(tzinfo=None)


def read_date(cell: Cell, epoch: date | None) -> date:
    # Programs write a plain date as midnight UTC, which is the evening before in New York.
    if isinstance(cell, str):
        cell = re.sub(r"[T ]00:00(?::00(?:\.0+)?)? ?(?:Z|UTC|\+00:?00)$", "", cell)
    return read_moment(cell, epoch).date()


def has_time_of_day(cell: Cell) -> bool:
    """Tells a date alone from one with the time 00:00."""
    if isinstance(cell, str):
        return bool(re.search(r":|\d ?[ap]m\b|\dT\d|\d\.\d*[1-9]\d*$", cell, re.I))
    return isinstance(cell, datetime | Midnight)


def read_month(cell: Cell, epoch: date | None) -> Month:
    text = text_of(cell)
    written = text.casefold()
    if match := re.fullmatch(r"(\d{4})(?:[-/ ]m?(\d\d?)|\.?(\d\d))", written):
        return Month.of(_dated(int(match[1]), int(match[2] or match[3]), 1, text))
    if match := re.fullmatch(r"(\d\d?)[-/.](\d{4})", written):
        return Month.of(_dated(int(match[2]), int(match[1]), 1, text))
    if (match := re.fullmatch(r"([a-z]+)[-/., ']*(\d{4}|\d\d)", written)) and match[1] in MONTH_NUMBERS:
        return Month.of(_dated(_year(match[2]), MONTH_NUMBERS[match[1]], 1, text))
    try:
        return Month.of(read_date(cell, epoch))
    except Invalid:
        raise Invalid(codes.VALUE_INVALID, f"'{text}' is not a month. Type it as 2026-07.") from None


def read_month_names(cell: Cell) -> tuple[str, ...]:
    """A list or range of months, as three-letter names in the order of a Capability Year."""
    text, numbers = text_of(cell), set[int]()
    for item in filter(None, re.split(r"[;,/& ]+", re.sub(r" ?(?:[-–]|\bto\b) ?", "-", text.casefold()))):
        ends = [MONTH_NUMBERS.get(name.rstrip("."), 0) for name in item.split("-")]
        if item != "and" and (len(ends) > 2 or not all(ends)):
            raise Invalid(codes.VALUE_INVALID, f"'{text}' is not a list of months. Type it as Dec; Jan; Feb.")
        numbers.update((ends[0] + step - 1) % 12 + 1 for step in range((ends[-1] - ends[0]) % 12 + 1) if ends[0])
    return tuple(MONTH_NAMES[number - 1] for number in sorted(numbers, key=lambda number: (number - 5) % 12))


def read_period(cell: Cell) -> Period:
    text = text_of(cell)
    match = _PERIOD.fullmatch(text.casefold())
    if not match or bool(match[1]) == bool(match[4]) or (match[3] and (int(match[2]) + 1 - int(match[3])) % 100):
        fix = "Type it as Summer 2026 or Winter 2026-27."
        raise Invalid(codes.VALUE_INVALID, f"'{text}' is not a Capability Period. {fix}")
    year, winter = _dated(int(match[2]), 1, 1, text).year, "winter" in (match[1], match[4])
    if winter and not match[3]:
        either = f"{Period(year - 1, True)} or {Period(year, True)}"
        raise Invalid(codes.VALUE_AMBIGUOUS, f"'{text}' could be {either}. Type both years.")
    return Period(year, winter)


def read_capability_year(cell: Cell) -> int:
    text = text_of(cell)
    match = re.fullmatch(r"(?:cy|capability year)? ?(\d{4})(?:\.0|\W+(\d{4}|\d\d))?", text.casefold())
    if not match or (match[2] and (int(match[1]) + 1 - int(match[2])) % 100):
        raise Invalid(
            codes.VALUE_INVALID, f"'{text}' is not a Capability Year. Type the year in which it starts, as 2026."
        )
    return _dated(int(match[1]), 1, 1, text).year
