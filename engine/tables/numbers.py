"""Numbers as people type them: `$1,200.00`, `(500)`, `24.4%`, `1.200,5`, `45 MW`."""

import re
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from enum import Enum
from fractions import Fraction

from ..core.exact import ratio
from . import codes
from .cells import Invalid

_EXCEL = Context(prec=15, rounding=ROUND_HALF_UP)
_LARGEST_EXPONENT = 14
_SMALLEST_EXPONENT = -30
_PLAIN = re.compile(r"-?[0-9]{1,9}(?:\.[0-9]{1,6})?")
_SHAPE = re.compile(
    r"(?P<before>[-+$ (]*)(?P<digits>[0-9][0-9.,' ]*|[.,][0-9]+)(?P<exponent>[eE][-+]?[0-9]{1,3})?(?P<after>.*)"
)
_POINT = re.compile(r"(?:[1-9][0-9]{0,2}(?P<s>[,' ])[0-9]{3}(?:(?P=s)[0-9]{3})*|[0-9]*)(?:\.[0-9]*)?")
_COMMA = re.compile(r"(?:[1-9][0-9]{0,2}(?P<s>[.' ])[0-9]{3}(?:(?P=s)[0-9]{3})*|[0-9]*)(?:,[0-9]+)?")
_LOOK_ALIKES = str.maketrans({"−": "-", "–": "-", "’": "'", "％": "%"})


class Decimals(Enum):
    """The decimal mark of a file, which settles what `1,234` and `1.234` mean in it."""

    POINT = "point"
    COMMA = "comma"
    UNKNOWN = "unknown"


def decimal_mark(texts: Iterable[str], separator: str) -> Decimals:
    """The mark that a file's unambiguous numbers use. Without any, only a semicolon file leaves it in doubt."""
    comma = False
    for text in texts:
        if ("," in text or "." in text) and (shape := _SHAPE.fullmatch(" ".join(text.translate(_LOOK_ALIKES).split()))):
            digits = shape["digits"].strip()
            as_point, as_comma = _POINT.fullmatch(digits), _COMMA.fullmatch(digits)
            if as_point and not as_comma:
                return Decimals.POINT
            comma = comma or bool(as_comma and not as_point)
    if comma:  # In a workbook or a comma-separated file, one slip such as 12,00 must not turn 1,200 into 1.2.
        return Decimals.UNKNOWN if separator in ("", ",") else Decimals.COMMA
    return Decimals.UNKNOWN if separator == ";" else Decimals.POINT


def from_float(value: float) -> Fraction:
    return _exact(f"{value:.15g}")


def _exact(text: str) -> Fraction:
    number = _EXCEL.create_decimal(Decimal(text))
    if not number.is_finite() or (number and not _SMALLEST_EXPONENT <= number.adjusted() <= _LARGEST_EXPONENT):
        raise Invalid(codes.VALUE_RANGE, f"{text} is too large or too small to be right. Correct it.")
    return Fraction(number)


def from_text(text: str, decimals: Decimals, symbol: str) -> tuple[Fraction, bool]:
    """The number in `text`, and whether it has a percent sign. It may carry its unit, `symbol`."""
    if decimals is Decimals.POINT and _PLAIN.fullmatch(text):
        whole, _, part = text.partition(".")
        return ratio(int(whole + part), 10 ** len(part)), False
    tidy = text.translate(_LOOK_ALIKES)
    if tidy.replace(" ", "") == "$-":  # Excel's accounting format shows zero so.
        return Fraction(), False
    if tidy in ("-", "—"):
        raise Invalid(codes.VALUE_AMBIGUOUS, "A dash could mean zero or nothing. Type 0, or clear the cell.")
    shape = _SHAPE.fullmatch(tidy.removeprefix("USD").removeprefix("US").removeprefix("'"))
    if not shape:
        raise _not_a_number(text, symbol)
    before, after = shape["before"].replace(" ", ""), shape["after"].replace(" ", "").casefold()
    marks = before + after
    negative = marks.count("-") == 1 and ("-" in before or after.endswith("-"))
    if "(" in before and ")" in after and not negative:
        negative, before, after = True, before.replace("(", "", 1), after.replace(")", "", 1)
    elif negative:
        before, after = before.replace("-", ""), after.removesuffix("-")
    dollars = symbol.startswith("$")
    suffixes = ("", "%", symbol.casefold(), *(("$", "usd", symbol[1:].casefold()) if dollars else ()))
    if before.removeprefix("+") not in (("", "$") if dollars else ("",)) or after not in suffixes:
        raise _not_a_number(text, symbol)
    value = _exact(_digits(shape["digits"].strip(), text, decimals, symbol) + (shape["exponent"] or ""))
    return -value if negative else value, after == "%"


def _digits(digits: str, text: str, decimals: Decimals, symbol: str) -> str:
    as_point = re.sub("[,' ]", "", digits) if _POINT.fullmatch(digits) else None
    as_comma = re.sub("[.' ]", "", digits).replace(",", ".") if _COMMA.fullmatch(digits) else None
    if decimals is Decimals.UNKNOWN and as_point and as_comma and as_point != as_comma:
        message = (
            f"'{text}' could be {as_point} or {as_comma}: this file does not show clearly which decimal mark it uses."
        )
        raise Invalid(codes.VALUE_AMBIGUOUS, f"{message} Drop the thousands mark, or add a decimal place.")
    if chosen := {Decimals.POINT: as_point, Decimals.COMMA: as_comma}.get(decimals, as_point or as_comma):
        return chosen
    if as_comma:
        message = f"'{text}' has a decimal comma, but other numbers here have a decimal point. Use one or the other."
        raise Invalid(codes.VALUE_AMBIGUOUS, message)
    raise _not_a_number(text, symbol)


def _not_a_number(text: str, symbol: str) -> Invalid:
    if text.startswith("="):
        return Invalid(codes.CELL_UNCALCULATED, f"'{text}' is a formula kept as text. Type its value.")
    return Invalid(codes.VALUE_INVALID, f"'{text}' is not a number. Type a plain number{symbol and f' in {symbol}'}.")
