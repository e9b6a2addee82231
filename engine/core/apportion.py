"""Splits a total into rounded parts that add up to it."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple, TypeVar

from .figure import Figure, derived, rounded_down
from .names import name_order
from .readings import LARGEST_REMAINDER

Name = TypeVar("Name", bound=str | None)


class Part(NamedTuple):
    amount: Figure
    added: Figure
    """The cent or whole unit that apportionment added, or zero. Put it in a result column, so that it shows."""


def apportion(exact: Mapping[Name, Figure], places: int, label: str, section: str) -> dict[Name, Part]:
    """Round exact parts to `places` decimals by largest remainder, keeping their sum.

    The name `None` stands for a party without one, and comes last in a tie.
    """
    step = Fraction(1, 10**places)
    floors = {name: rounded_down(part, places) for name, part in exact.items()}
    remainders = {name: exact[name].value - floor.value for name, floor in floors.items()}
    spare = sum(remainders.values(), Fraction()) / step
    if spare.denominator != 1:
        raise ValueError("The exact parts must add up to a total that needs no rounding.")
    ranked = sorted(exact, key=lambda name: (name is None, name_order(str(name))))
    ranked.sort(key=lambda name: (remainders[name], exact[name].value), reverse=True)
    winners = set(ranked[: int(spare)])
    parts = {}
    for name, floor in floors.items():
        added = derived(step * (name in winners), floor.unit, "added by apportionment", "", [LARGEST_REMAINDER])
        parts[name] = Part((floor + added).named(label, section), added)
    return parts
