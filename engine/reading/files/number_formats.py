"""What a number format says about a number's meaning: a date, a percentage, an ID with zeros, a scale or a unit."""

import re
from datetime import date, datetime, time, timedelta
from functools import cache, lru_cache

from ...core.frozen import frozen
from ...tables.grid import Cell, Padded, Percent, Remark
from . import codes
from .values import EPOCH_1900, duration, moment

_TOKENS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|.', re.I | re.S)
_MULTIPLES = {
    **dict.fromkeys(("k", "000", "000s", "thousand", "thousands"), 1e3),
    **dict.fromkeys(("m", "mm", "mn", "mil", "million", "millions"), 1e6),
    **dict.fromkeys(("b", "bn", "billion", "billions"), 1e9),
    "¢": 0.01,
}
_WATTS = {"kw": 1e-3, "mw": 1.0, "gw": 1e3}
_LEAP_DAY_1900 = 60
"""Excel counts a 29 February 1900, which never was."""
_INVISIBLE = Remark(codes.CELL_INVISIBLE, "The cell's format hides its number, which was read like any other.")


@frozen
class NumberFormat:
    shows_date: bool = False
    shows_time: bool = False
    elapsed: bool = False
    percent: bool = False
    zeros: int = 0
    """The digits to which it pads a whole number."""
    divisor: int = 1
    """Each comma after the last digit shows a thousandth."""
    suffix: str = ""
    """Text that it adds, if that is a percent sign, a multiple or a unit."""
    invisible: bool = False

    @property
    def changes_meaning(self) -> bool:
        """Whether it does more than make a date of the number."""
        return self.percent or self.invisible or bool(self.zeros or self.suffix) or self.divisor > 1

    def cell(self, value: float, epoch: date) -> Cell:
        if self.shows_date or self.shows_time:
            return _dated(value, epoch, self.shows_time, self.elapsed)
        if self.percent:
            return Percent(value)
        if self.suffix == "%":
            return Percent(value / self.divisor / 100)
        if self.zeros and value >= 0 and value.is_integer() and len(digits := str(int(value))) < self.zeros:
            return Padded(value, digits.zfill(self.zeros))
        return value

    def remark(self, value: float) -> Remark | None:
        if self.invisible:
            return _INVISIBLE
        if not value or self.suffix == "%" or (self.divisor == 1 and not self.suffix):
            return None
        shown, word, meant = value / self.divisor, self.suffix.lower(), {}
        if word in _MULTIPLES:
            meant = {"": shown * _MULTIPLES[word]}
        elif word:
            mw, hours = shown * _WATTS[word[:2]], word[2:]
            meant = {"": mw, "kW" + hours: mw * 1000}
        looks = f"{shown:,.15g} {self.suffix}".strip()
        return Remark(codes.CELL_SCALED, f"The cell stores {value:,.15g}, and its format shows {looks}.", value, meant)


@lru_cache(maxsize=1 << 14)
def _dated(days: float, epoch: date, shows_time: bool, elapsed: bool) -> Cell:
    try:
        span = timedelta(milliseconds=round(days * 86_400_000))
        if 0 <= days < 1 or elapsed:
            return duration(span)
        early = timedelta(epoch == EPOCH_1900 and days < _LEAP_DAY_1900)
        return moment(datetime.combine(epoch, time()) + span + early, shows_time) if days > 0 else days
    except (OverflowError, ValueError):
        return days


GENERAL = NumberFormat()


@cache
def number_format(code: str) -> NumberFormat:
    """From a format's code, as Excel writes it. Only its first section, for positive numbers, is looked at."""
    tokens = _TOKENS.findall(code)
    first = tokens[: tokens.index(";")] if ";" in tokens else tokens
    bare = "".join(token for token in first if len(token) == 1).strip().lower()
    elapsed = any(re.fullmatch(r"\[(?:h+|m+|s+)\]", token, re.I) for token in first)
    if elapsed or re.search("[dyhs]", bare) or ("m" in bare and not re.search("[0#?]", bare)):
        return NumberFormat(bool(re.search("[dym]", bare)), elapsed or bool(re.search("[hs]", bare)), elapsed)
    added = "".join(token.strip('"\\') for token in first if token[0] in '"\\' or token in "kKmM¢")
    suffix = re.sub(r"usd|[\s$()']", "", added, flags=re.I)
    word = suffix.lower()
    commas = re.search(r"[0#?](,+)(?![,0#?])", bare)
    return NumberFormat(
        percent="%" in bare,
        zeros=len(bare) if len(bare) > 1 and not bare.strip("0") else 0,
        divisor=1000 ** len(commas[1]) if commas else 1,
        suffix="%" if "%" in added else suffix if word in _MULTIPLES or word.removesuffix("h") in _WATTS else "",
        invisible=bool(tokens) and not first,
    )
