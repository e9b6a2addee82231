"""The kinds of value that a column can take. Each reads a raw cell, and says in words what it accepts."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, time, tzinfo
from fractions import Fraction
from typing import Generic, TypeVar

from ..core import units
from ..core.calendar import Month, Period, today
from ..core.figure import Figure
from ..core.findings import suggest
from ..core.frozen import frozen
from ..core.names import listed
from ..core.units import Unit, show
from ..core.zones import AREA_NAMES, AREA_PARTS, EXTERNAL, ZONE_NAMES, areas_of
from . import codes, dates, numbers
from .cells import NOTHING, Invalid, fold, text_of, usable
from .grid import Cell, Merged, Padded, Percent
from .hour_labels import read_hour
from .numbers import Decimals

T_co = TypeVar("T_co", covariant=True)
Bound = int | Fraction | None
_LONGEST_NAME = 500
_UNSCALED = Fraction(1)


@frozen
class Style:
    """What a cell's file and heading say about how to read it."""

    decimals: Decimals = Decimals.POINT
    percent_heading: bool = False
    epoch: date | None = None
    scale: Fraction = _UNSCALED
    """What one of the heading's unit is in the column's own: 1/1000 for kW."""
    ending: bool = False
    """Whether an hour is named by its end."""
    zone: tzinfo | None = None
    """The zone of times that give none, if it is not New York's."""


class Kind(Generic[T_co]):
    """`T_co` is what a row's attribute gives. A number is stored as a `Fraction` and given as a `Figure`."""

    unit: Unit = units.TEXT
    accepts = "text"
    options: Sequence[str] = ()
    """What a template's drop-down offers."""

    def read(self, cell: Cell, style: Style) -> object:
        """The value of a raw cell, or None for a blank. Raises `Invalid`."""
        cell = usable(self.unmerged(cell) if isinstance(cell, Merged) else cell)
        return None if isinstance(cell, str) and self.means_blank(cell) else self.parse(cell, style)

    def holds(self, cell: Cell) -> bool:
        """Whether a raw cell is a value of this kind."""
        try:
            return self.read(cell, Style()) is not None
        except Invalid:
            return False

    def unmerged(self, cell: Merged) -> Cell:
        return cell.value

    def means_blank(self, text: str) -> bool:
        return not text or text.casefold() in NOTHING

    def parse(self, cell: Cell, style: Style) -> object:
        raise NotImplementedError


class Text(Kind[str]):
    def means_blank(self, text: str) -> bool:
        return not text

    def parse(self, cell: Cell, style: Style) -> str:
        return text_of(cell)


class Name(Text):
    """A name or ID. Spellings that differ only in capitals are one name."""

    accepts = "a name or ID"

    def parse(self, cell: Cell, style: Style) -> str:
        text = text_of(cell)
        if isinstance(cell, date | time):
            fix = "Format the cell as text and type the name again."
            raise Invalid(codes.VALUE_INVALID, f"The spreadsheet has turned this name into the date {text}. {fix}")
        if len(text) > _LONGEST_NAME:
            raise Invalid(codes.VALUE_RANGE, f"This name has {len(text):,} characters. Keep it to {_LONGEST_NAME}.")
        return text


class Names(Kind[tuple[str, ...]]):
    accepts = "names, separated by semicolons"

    def parse(self, cell: Cell, style: Style) -> tuple[str, ...]:
        # A backslash keeps a semicolon that is part of a name.
        parts = (part.strip().replace("\\;", ";") for part in re.split(r"(?<!\\);", text_of(cell)))
        return tuple(dict.fromkeys(filter(None, parts)))


def join_names(names: Iterable[str]) -> str:
    """The text that `Names` reads back as these names."""
    return "; ".join(name.replace(";", "\\;") for name in names)


class Number(Kind[Figure]):
    def __init__(
        self, unit: Unit, *, least: Bound = 0, above: Bound = None, most: Bound = None, below: Bound = None
    ) -> None:
        """Zero or more, unless `above` is given or `least` says otherwise (None: of either sign)."""
        self.unit = unit
        self.least, self.above, self.most, self.below = None if above is not None else least, above, most, below
        self.whole = unit in (units.COUNT, units.YEAR)
        bounds = {"at least": self.least, "above": above, "at most": most, "below": below}
        self.range = " and ".join(f"{word} {show(Fraction(b), unit)}" for word, b in bounds.items() if b is not None)
        noun = "a whole number" if self.whole else "a ratio (0.244 or 24.4%)" if unit is units.RATIO else unit.name
        self.accepts = ", ".join(filter(None, (noun, self.range)))

    def unmerged(self, cell: Merged) -> Cell:
        if cell.value == "":
            return ""
        message = "This cell is merged with the one above, so its number could be each row's or their total."
        raise Invalid(codes.VALUE_AMBIGUOUS, f"{message} Unmerge it, and give each row its own.")

    def parse(self, cell: Cell, style: Style) -> Fraction:
        scaled = style.scale is not _UNSCALED and style.scale != 1
        if isinstance(cell, str):
            # Under a heading in kW, `45 MW` contradicts it.
            symbol = "$" * self.unit.is_dollars if scaled else self.unit.symbol
            value, percent = numbers.from_text(cell, style.decimals, symbol)
        elif isinstance(cell, Percent):
            value, percent = numbers.from_float(cell.value) * 100, True
        elif isinstance(cell, float | int | Padded):
            value, percent = numbers.from_float(cell.value if isinstance(cell, Padded) else cell), False
        else:
            fix = "Format the cell as a number and type it again."
            raise Invalid(codes.VALUE_INVALID, f"The cell holds the date or time {text_of(cell)}, not a number. {fix}")
        if percent and self.unit is not units.RATIO:
            raise Invalid(codes.VALUE_INVALID, f"'{text_of(cell)}' is a percentage. Type {self.accepts}.")
        if percent or (style.percent_heading and self.unit is units.RATIO):
            value, percent = value / 100, True
        if scaled:
            value *= style.scale
        if self.whole and value.denominator != 1:
            raise Invalid(codes.VALUE_INVALID, f"'{text_of(cell)}' is not a whole number. Type a whole number.")
        if not self.admits(value):
            meant_percent = self.unit is units.RATIO and not percent and self.admits(value / 100)
            fix = (
                f"For a percentage type {text_of(cell)}%, or put % in the heading." if meant_percent else "Correct it."
            )
            raise Invalid(codes.VALUE_RANGE, f"'{text_of(cell)}' is out of range: it must be {self.range}. {fix}")
        return value

    def admits(self, value: Fraction) -> bool:
        return (
            (self.least is None or (value >= self.least if self.least else value.numerator >= 0))
            and (self.above is None or value > self.above)
            and (self.most is None or value <= self.most)
            and (self.below is None or value < self.below)
        )


class Choice(Kind[str]):
    def __init__(self, noun: str, options: Mapping[str, Sequence[str]] | Sequence[str], accepts: str = "") -> None:
        """One of `options`, in any case and spacing; a mapping gives each option's other spellings."""
        spellings = options if isinstance(options, Mapping) else dict.fromkeys(options, ())
        self.noun, self.options = noun, list(spellings)
        self.accepts = accepts or listed(list(spellings), "or")
        self._spellings = {text: option for option, others in spellings.items() for text in (option, *others)}
        self._by_fold = {fold(text): option for text, option in self._spellings.items()}

    def holds(self, cell: Cell) -> bool:
        # Refusing a cell means seeking the nearest option, which is slow.
        return fold(text_of(cell)) in self._by_fold

    def means_blank(self, text: str) -> bool:
        return super().means_blank(text) and fold(text) not in self._by_fold

    def parse(self, cell: Cell, style: Style) -> str:
        text = text_of(cell)
        if option := self._by_fold.get(fold(text)):
            return option
        hint = suggest(text, self._spellings)
        raise Invalid(codes.VALUE_INVALID, f"'{text}' is not {self.noun}. Use {self.accepts}.{hint}")


class Flag(Kind[bool]):
    unit, accepts, options = units.FLAG, "yes or no", ("yes", "no")

    def parse(self, cell: Cell, style: Style) -> bool:
        text = text_of(cell).casefold()
        if text in ("yes", "y", "true", "t", "1", "1.0", "x", "✓"):
            return True
        if text in ("no", "n", "false", "f", "0", "0.0"):
            return False
        raise Invalid(codes.VALUE_INVALID, f"'{text_of(cell)}' is neither yes nor no. Type yes or no.")


class Day(Kind[date]):
    unit, accepts = units.DATE, "a date"

    def parse(self, cell: Cell, style: Style) -> date:
        return dates.read_date(cell, style.epoch)


class DayOrToday(Day):
    accepts = "a date, or `today`"

    def parse(self, cell: Cell, style: Style) -> date:
        return today() if text_of(cell).casefold() == "today" else super().parse(cell, style)


class Moment(Kind[datetime]):
    accepts = "a date and time, on New York's clock"

    def parse(self, cell: Cell, style: Style) -> datetime:
        return dates.read_moment(cell, style.epoch, style.zone, style.ending)


class Hour(Kind[int]):
    unit, accepts = units.COUNT, "the hour beginning, 0 to 23"

    def parse(self, cell: Cell, style: Style) -> int:
        return read_hour(cell, style.ending)


class CalendarMonth(Kind[Month]):
    accepts = "a month, as 2026-07"

    def parse(self, cell: Cell, style: Style) -> Month:
        return dates.read_month(cell, style.epoch)


class MonthOrLast(CalendarMonth):
    accepts = "a month, as 2026-07, or `last`"

    def parse(self, cell: Cell, style: Style) -> Month:
        return Month.of(today()) + -1 if text_of(cell).casefold() == "last" else super().parse(cell, style)


class MonthsOfYear(Kind[tuple[str, ...]]):
    accepts = "months by name, as Dec; Jan; Feb or Dec-Feb"

    def parse(self, cell: Cell, style: Style) -> tuple[str, ...]:
        return dates.read_month_names(cell)


class CapabilityPeriod(Kind[Period]):
    accepts = "Summer 2026 or Winter 2026-27"

    def parse(self, cell: Cell, style: Style) -> Period:
        return dates.read_period(cell)


class MonthOrPeriod(Kind[Month | Period]):
    accepts = "a month, as 2026-07, or a Capability Period, as Summer 2026, for its six months"

    def parse(self, cell: Cell, style: Style) -> object:
        text = text_of(cell).casefold()
        return (CapabilityPeriod() if "summer" in text or "winter" in text else CalendarMonth()).parse(cell, style)


class CapabilityYear(Kind[int]):
    unit, accepts = units.YEAR, "a Capability Year, as 2026 or 2026-27"

    def parse(self, cell: Cell, style: Style) -> int:
        return dates.read_capability_year(cell)


class Raw(Kind[tuple[Cell, Style]]):
    """A cell kept as it is, to be read once its kind is known."""

    def read(self, cell: Cell, style: Style) -> object:
        return None if cell == "" else (cell, style)


ZONE_SPELLINGS = {
    zone: (f"Zone {zone}", f"Load Zone {zone}", *names, *(f"{zone} {name}" for name in names))
    for zone, names in ZONE_NAMES.items()
}
ZONE = Choice("a Load Zone", ZONE_SPELLINGS, "a letter from A to K, or NYISO's name for the zone")
AREA = Choice(
    "a capacity area",
    {
        area: (
            *names,
            *AREA_PARTS.get(area, ()),
            *(n for z, more in ZONE_SPELLINGS.items() if areas_of(z)[-1] == area for n in (z, *more)),
        )
        for area, names in AREA_NAMES.items()
    },
)
"""A Load Zone stands for the innermost area that holds it."""
_ABROAD = ("PJM", "IESO", "Ontario", "O H", "H Q", "Quebec", "ISO-NE", "NPX", "New England")
ZONE_OR_EXTERNAL = Choice("a Load Zone", ZONE_SPELLINGS | {EXTERNAL: _ABROAD}, f"{ZONE.accepts}, or {EXTERNAL}")
CASE = Choice("a case of MST 5.11.7", {case: (f"Case {case}",) for case in ("1A", "1B", "2A", "2B")})
FACTOR = Number(units.RATIO, most=1)
