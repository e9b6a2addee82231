"""`@rule`: names a function's result and ties it to its tariff section."""

from collections.abc import Callable
from functools import wraps
from inspect import cleandoc
from typing import ParamSpec

from .figure import Figure, Reading, Step
from .frozen import frozen
from .names import words
from .units import Unit

P = ParamSpec("P")


@frozen
class Rule:
    name: str
    section: str
    summary: str
    module: str
    readings: tuple[Reading, ...]


RULES: list[Rule] = []
"""Every rule in the modules imported so far."""


def rule(
    section: str, unit: Unit | None = None, *readings: Reading
) -> Callable[[Callable[P, Figure]], Callable[P, Figure]]:
    """Make a function a tariff rule. Give `unit` wherever the result's unit is not that of its first term."""

    def declare(function: Callable[P, Figure]) -> Callable[P, Figure]:
        step, rests_on = Step(words(function.__name__), section), frozenset(readings)
        summary = " ".join(cleandoc(function.__doc__ or "").split("\n\n")[0].split())
        RULES.append(Rule(function.__name__, section, summary, function.__module__, readings))

        @wraps(function)
        def apply(*args: P.args, **kwargs: P.kwargs) -> Figure:
            result = function(*args, **kwargs)
            return Figure(result.value, unit or result.unit, "step", (result,), step, rests_on)

        return apply

    return declare
