"""Splits a total into rounded parts that add up to it."""

import math
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple, TypeVar

from .exact import ratio
from .figure import Derived, Figure, Step, cents, constant, total
from .names import name_order
from .readings import LARGEST_REMAINDER, ROUND_ONCE

Name = TypeVar("Name", bound=str | None)
_ADDED, _BY_REMAINDER = Derived("added by apportionment", ""), frozenset([LARGEST_REMAINDER])


class Part(NamedTuple):
    amount: Figure
    added: Figure
    """The cent or whole unit that apportionment added, or zero. Put it in a result column, so that it shows."""


def whole_cents(amount: Figure) -> Figure:
    """An estimate with fractions of a cent, as formulas leave them, is rounded before it is split."""
    if (amount.value * 100).denominator == 1:
        return amount
    return cents(amount).named("cost in whole cents", readings=[ROUND_ONCE])


def apportion(exact: Mapping[Name, Figure], places: int, label: str, section: str) -> dict[Name, Part]:
    """Round exact parts to `places` decimals by largest remainder, keeping their sum.

    The name `None` stands for a party without one, and comes last in a tie.
    """
    # Over one denominator the parts are whole numbers, which are far quicker to divide and rank than fractions.
    scale, common = 10**places, math.lcm(*(part.value.denominator for part in exact.values()))
    split = {
        name: divmod(part.value.numerator * scale * (common // part.value.denominator), common)
        for name, part in exact.items()
    }
    spare, odd = divmod(sum(remainder for _, remainder in split.values()), common)
    if odd:
        raise ValueError("The exact parts must add up to a total that needs no rounding.")
    ranked = sorted(exact, key=lambda name: (name is None, name_order(str(name))))
    ranked.sort(key=lambda name: split[name][::-1], reverse=True)
    winners, parts = set(ranked[:spare]), {}
    precision, step, extras = constant(places), Step(label, section), (Fraction(), Fraction(1, scale))
    for name, (units, _) in split.items():
        unit = exact[name].unit
        floor = Figure(ratio(units, scale), unit, "floor", (exact[name], precision))
        added = Figure(extras[name in winners], unit, "derived", (), _ADDED, _BY_REMAINDER)
        value = ratio(units + 1, scale) if name in winners else floor.value
        parts[name] = Part(Figure(value, unit, "step", (Figure(value, unit, "+", (floor, added)),), step), added)
    return parts


def pro_rata(whole: Figure, weights: Mapping[Name, Figure], label: str, section: str) -> dict[Name, Figure]:
    """Split `whole` by `weights`, which may not all be zero, into parts as fine as its unit: cents, or whole TCCs."""
    if len(weights) < 2:
        return dict.fromkeys(weights, whole)
    together = total(weights.values(), next(iter(weights.values())).unit).named("all weights", section)
    exact = {
        name: (whole * weight / together).named(f"exact {label}", section, whole.unit)
        for name, weight in weights.items()
    }
    return {name: part.amount for name, part in apportion(exact, whole.unit.places, label, section).items()}
