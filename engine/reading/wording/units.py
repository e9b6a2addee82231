"""The unit that a heading or a title states, and what it is in a column's own."""

import re
from fractions import Fraction

from ...core.units import MW, RATIO, Unit
from ...tables.cells import fold
from ...tables.kinds import Kind, Number

BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
PERCENT = re.compile(r"%|(?<![a-z])(?:pct|percent(?:age)?)(?![a-z])")
_POWER = re.compile(r"(?<![a-z])([kmg])w(h?)r?s?(?![a-z])")
_SPAN = re.compile(r"(?<![a-z])(?:month|day|year)(?![a-z])")
_WATTS = {"k": 1, "m": 10**3, "g": 10**6}
_MULTIPLES = {
    10**3: r"0{3}s?|1,?000s?|1e3|10\^3|k|kusd|thousands?",
    10**6: r"0{6}s?|10{6}|1e6|10\^6|m|mm|ml?n|mill?|mio|musd|millions?",
    10**9: r"1e9|10\^9|bn?|billions?",
}
_MULTIPLE = re.compile(
    rf"(?<![a-z0-9])(?:x ?|usd|1(?=[kmb]))?(?:{'|'.join(f'({words})' for words in _MULTIPLES.values())})(?![a-z0-9])"
)
_MONEY = re.compile(r"\$|usd|\bdollars\b")
_NEVER_OURS = re.compile(r"[€£¥¢]|(?<![a-z])(?:eur|euros?|gbp|cad|cents?|[km]var?|kv|1e\d|10\^\d)(?![a-z])")
UNBRACKETED = re.compile(
    r"\$.*|(?<![a-z])(?:in )?"
    r"(?:[kmg]wh?r?s?|[km]?usd(?: [kmb]+$)?|dollars|thousands|[mb]illions|(?<!\d)000s?$)(?![a-z])"
)
"""A unit that follows or precedes a heading's words with no brackets round it."""
ANY_UNIT = re.compile(
    rf"{_MULTIPLE.pattern}|{_POWER.pattern}|{_SPAN.pattern}|\b(?:usd|dollars|cents?|mo|yr|days|years|per)\b|[$%€£¢]"
)
_TITLED_MONEY = re.compile(
    r"\bin (?:\$ ?|usd )?(?:thousands|[mb]illions)\b|\$ ?'?(?:000s?|k|mm?|thousands|[mb]illions)\b"
    r"|\b(?:thousands|[mb]illions) of (?:\S+ )?dollars"
)
_TITLED_POWER = re.compile(r"(?:\bin |[(\[]|\bunits?: ?|^)([kg]wh?)(?:\b(?![-/]))")
_TITLED_RATE = re.compile(r"\$ ?(?:/|per) ?[km]wh?(?:[-/ ]+(?:month|mo|year|yr|day)\b)?")


def says_percent(heading: str) -> bool:
    return bool(PERCENT.search(heading.casefold()))


def in_heading(heading: str) -> str:
    """The part of a heading that may state its unit."""
    lower = heading.casefold()
    return " ".join([*BRACKETS.findall(lower), *UNBRACKETED.findall(BRACKETS.sub(" ", lower))]).strip()


def in_title(title: str, unit: Unit) -> str:
    """The unit that a title gives to columns of this sort, if it gives one."""
    pattern = _TITLED_MONEY if unit.symbol == "$" else _TITLED_RATE if unit.is_dollars else _TITLED_POWER
    found = pattern.search(title.casefold()) if unit.is_dollars or unit is MW else None
    return found[0].lstrip("([") if found else ""


def is_unit(text: str) -> bool:
    return bool(text) and not ANY_UNIT.sub("", text.casefold()).strip(" /-'")


def is_energy(stated: str) -> bool:
    return any(hours for _, hours in _POWER.findall(stated))


def names_a_size(stated: str, unit: Unit) -> bool:
    """Whether it settles the scale. A bare `$` does not settle that of a price."""
    return bool(_POWER.search(stated) or (unit.symbol == "$" and (_MONEY.search(stated) or _MULTIPLE.search(stated))))


def scale(stated: str, unit: Unit, hourly: bool = False) -> Fraction | None:
    """One of the stated unit in `unit`; None if it cannot be converted. In an `hourly` table, MWh will do for MW.

    A price for a year is not made one for a month, since capacity prices are shaped by season.
    """
    stated = re.sub(r"\bmo\b", "month", re.sub(r"\byr\b", "year", stated))
    ours, factor = unit.name.casefold(), Fraction(1)
    if set(_SPAN.findall(stated)) - set(_SPAN.findall(ours)) or (_MONEY.search(stated) and not unit.is_dollars):
        return None
    powers, own = set(_POWER.findall(stated)), _POWER.findall(ours)
    if powers - set(own):
        (prefix, hours), *more = powers
        if more or len(own) != 1 or (hours != own[0][1] and not (hourly and unit is MW)):
            return None
        factor = Fraction(_WATTS[prefix], _WATTS[own[0][0]]) ** (-1 if unit.is_dollars else 1)
    if multiples := list(_MULTIPLE.finditer(stated)):
        # A lone letter may be a footnote's.
        if len(multiples) > 1 or not unit.is_dollars or (len(multiples[0][0]) == 1 and not _MONEY.search(stated)):
            return None
        factor *= next(size for size, words in zip(_MULTIPLES, multiples[0].groups(), strict=True) if words)
    return None if _NEVER_OURS.search(_MULTIPLE.sub(" ", stated)) else factor


def refusal(heading: str, name: str, unit: Unit) -> str:
    wanted = f"in {unit.symbol}" if unit.symbol else "a plain number"
    return f"'{heading}' gives another unit, but {name} is {wanted}. Convert the values and the heading."


def conflict(written: str, name: str, kind: Kind[object]) -> str:
    """Where nothing is converted, as for a setting: why `written` cannot stand for `name`; empty if it can."""
    if not isinstance(kind, Number) or fold(written) == fold(name):
        return ""
    fits = scale(in_heading(written), kind.unit) == 1 and (kind.unit is RATIO or not says_percent(written))
    return "" if fits else refusal(written, name, kind.unit)
