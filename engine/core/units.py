"""Units, and how an exact number is rounded and written."""

from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction

_DAY_ZERO = date(1899, 12, 30)
MAX_PLACES = 6


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """There is one of each, so it is equal only to itself."""

    name: str
    """As parameter files spell it."""
    symbol: str = ""
    """As headings show it."""
    places: int = 0
    """The decimals always shown; more appear when the value has them."""

    @property
    def is_dollars(self) -> bool:
        return self.symbol.startswith("$")


USD = Unit("$", "$", 2)
USD_PER_DAY = Unit("$/day", "$/day", 2)
USD_PER_KW = Unit("$/kW", "$/kW", 2)
USD_PER_KW_MONTH = Unit("$/kW-month", "$/kW-month", 2)
USD_PER_MW = Unit("$/MW", "$/MW", 2)
USD_PER_MW_YEAR = Unit("$/MW-year", "$/MW-year", 2)
USD_PER_MW_DAY = Unit("$/MW-day", "$/MW-day", 2)
USD_PER_MWH = Unit("$/MWh", "$/MWh", 2)
MW = Unit("MW", "MW")
MWH = Unit("MWh", "MWh")
KW_PER_MW = Unit("kW/MW", "kW/MW")
DAYS = Unit("days", "days")
DAYS_PER_YEAR = Unit("days/year", "days/year")
HOURS = Unit("hours", "hours")
YEARS = Unit("years", "years")
RATIO = Unit("ratio")
NUMBER = Unit("number")
COUNT = Unit("count")
YEAR = Unit("year")
DATE = Unit("date")
FLAG = Unit("yes/no")
TEXT = Unit("text")

UNITS = {unit.name: unit for unit in list(globals().values()) if isinstance(unit, Unit)}


def day_number(day: date) -> int:
    """A date as Excel counts it, so that a difference of dates is the same in the engine and in a formula."""
    return (day - _DAY_ZERO).days


def day_of(number: Fraction | int) -> date:
    return _DAY_ZERO + timedelta(days=int(number))


def scaled_half_up(value: Fraction, places: int) -> int:
    """`value` × 10^places, rounded with halves away from zero."""
    numerator, denominator = value.as_integer_ratio()
    scaled: int = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    return -scaled if numerator < 0 else scaled


def decimal_text(value: Fraction, least: int = 0, most: int = MAX_PLACES, grouped: bool = False, times: int = 1) -> str:
    """`value` × `times` with between `least` and `most` decimals, never by way of a float."""
    numerator, denominator = value.as_integer_ratio()
    if denominator == 1:
        text, decimals = f"{numerator * times:,}" if grouped else str(numerator * times), ""
    else:
        scale = 10**most
        whole, part = divmod((2 * times * scale * abs(numerator) + denominator) // (2 * denominator), scale)
        text, decimals = f"{whole:,}" if grouped and whole > 999 else str(whole), str(scale + part)[1:].rstrip("0")
        if numerator < 0 and (whole or part):
            text = "-" + text
    return f"{text}.{decimals.ljust(least, '0')}" if least or decimals else text


def show(value: Fraction, unit: Unit, most: int = MAX_PLACES) -> str:
    """A value as a person writes it: `$1,200.00`, `45.5 MW`, `24.4%`."""
    symbol, places = unit.symbol, unit.places
    if symbol:
        text = decimal_text(value, places, most if most > places else places, True)
        if symbol[0] == "$":
            return f"-${text[1:]}{symbol[1:]}" if text[0] == "-" else f"${text}{symbol[1:]}"
        return f"{text} {symbol.removesuffix('s') if text == '1' else symbol}"
    if unit is RATIO:
        return decimal_text(value, 0, most, True, 100) + "%"
    if unit is FLAG:
        return "yes" if value else "no"
    if unit is DATE:
        return day_of(value).isoformat()
    return decimal_text(value, places, max(most, places), unit is not YEAR)
