"""Arithmetic on two `Fraction`s, about three times as fast as their operators.

Those spend most of their time finding out what kind of number they were given. These functions know, so they go
straight to the two integers that a `Fraction` holds. No other module may, which is why the arguments are typed `Any`.
"""

from collections.abc import Iterable
from fractions import Fraction
from math import gcd
from typing import Any

_blank = object.__new__


def ratio(numerator: int, denominator: int = 1) -> Fraction:
    """`denominator` must be above zero."""
    common = gcd(numerator, denominator)
    value: Any = _blank(Fraction)
    value._numerator, value._denominator = numerator // common, denominator // common
    return value  # type: ignore[no-any-return]


def add(a: Any, b: Any) -> Fraction:
    return ratio(a._numerator * b._denominator + b._numerator * a._denominator, a._denominator * b._denominator)


def subtract(a: Any, b: Any) -> Fraction:
    return ratio(a._numerator * b._denominator - b._numerator * a._denominator, a._denominator * b._denominator)


def multiply(a: Any, b: Any) -> Fraction:
    return ratio(a._numerator * b._numerator, a._denominator * b._denominator)


def divide(a: Any, b: Any) -> Fraction:
    if b._numerator <= 0:
        return Fraction(a / b)
    return ratio(a._numerator * b._denominator, a._denominator * b._numerator)


def multiple_below(a: Any, step: Any) -> Fraction:
    """The greatest multiple of `step` that is not above `a`."""
    times = a._numerator * step._denominator // (a._denominator * step._numerator)
    return ratio(times * step._numerator, step._denominator)


def compare(a: Any, b: Any) -> int:
    """A whole number with the sign of `a - b`."""
    return a._numerator * b._denominator - b._numerator * a._denominator  # type: ignore[no-any-return]


def add_all(values: Iterable[Any]) -> Fraction:
    """The sum, reduced to its lowest terms only once."""
    numerator, denominator = 0, 1
    for value in values:
        if denominator % value._denominator:
            more = value._denominator // gcd(denominator, value._denominator)
            numerator, denominator = numerator * more, denominator * more
        numerator += value._numerator * (denominator // value._denominator)
    return ratio(numerator, denominator)


def approximate(value: Any) -> float:
    """A whole number as it is, and any other as the nearest float."""
    return value._numerator if value._denominator == 1 else value._numerator / value._denominator  # type: ignore[no-any-return]
