"""Tariff numbers as dated data: each command's `parameters.yaml`, and the user's overrides of it."""

from datetime import date
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from .codes import OUTSIDE_DATES
from .figure import Figure, Reading, Tariff
from .findings import NOWHERE, Finding, Place, Refused
from .frozen import frozen
from .units import UNITS, Unit, day_number, show


@frozen
class Dated:
    value: Fraction
    first: date | None = None
    last: date | None = None

    def holds(self, day: date) -> bool:
        return (self.first or day) <= day <= (self.last or day)

    @property
    def dates(self) -> str:
        ends = (("from", self.first), ("through", self.last))
        return " ".join(f"{word} {day}" for word, day in ends if day)


@frozen
class Parameter:
    name: str
    unit: Unit
    section: str
    help: str
    values: tuple[Dated, ...]
    assumed: bool = False
    positive: bool = False
    """Whether an override of zero must be refused, as for a number that is divided by."""

    @property
    def shown(self) -> str:
        """Its values, each with the dates on which it holds."""
        return "; ".join(f"{show(dated.value, self.unit)} {dated.dates}".strip() for dated in self.values)


def _exact(written: object) -> Fraction:
    if isinstance(written, date):
        return Fraction(day_number(written))
    text = str(written)
    return Fraction(text.removesuffix("%")) / (100 if text.endswith("%") else 1)


def _parameter(name: str, entry: dict[str, Any]) -> Parameter:
    values = tuple(Dated(_exact(v["value"]), v.get("from"), v.get("through")) for v in entry.get("values", [entry]))
    flags = entry.get("assumed", False), entry.get("positive", False)
    return Parameter(name, UNITS[entry["unit"]], entry["section"], entry["help"], values, *flags)


@cache
def load(path: Path) -> dict[str, Parameter]:
    """Read a file whose entries have `unit`, `section`, `help`, perhaps `assumed`, and a `value` or a list of `values`.

    A value may carry the dates `from` and `through`. `positive` keeps an override above zero. An entry that has
    only `as_in` is the parameter of that name in another command's file.
    """
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    entries = yaml.load(path.read_text(encoding="utf-8"), loader) or {}
    return {
        name: load(path.parent.parent / entry["as_in"] / path.name)[name]
        if "as_in" in entry
        else _parameter(name, entry)
        for name, entry in entries.items()
    }


class Parameters:
    """The parameters of one run. Each is one figure, however often it is asked for, and so one workbook cell."""

    def __init__(self, declared: dict[str, Parameter], overrides: dict[str, Fraction] | None = None) -> None:
        self.declared = declared
        self._overrides = overrides or {}
        self._figures: dict[tuple[str, int], Figure] = {}

    def __getitem__(self, name: str) -> Figure:
        """A parameter that has no dates."""
        first, *others = self.declared[name].values
        if others or first.first or first.last:
            raise TypeError(f"{name} is dated: ask for it with `on`.")
        return self._figure(name, 0)

    def holds(self, name: str, day: date) -> bool:
        return any(dated.holds(day) for dated in self.declared[name].values)

    def on(self, name: str, day: date, asked_at: Place = NOWHERE) -> Figure:
        """A parameter as it stands on a day. Outside its dates, the input at `asked_at` is refused."""
        for position, dated in enumerate(self.declared[name].values):
            if dated.holds(day):
                return self._figure(name, position)
        raise Refused(*self.outside(name, day, asked_at))

    def outside(self, name: str, day: date, asked_at: Place) -> list[Finding]:
        """The refusal of a day on which a parameter does not hold; nothing if it does."""
        if self.holds(name, day):
            return []
        parameter = self.declared[name]
        spans = " and ".join(dated.dates for dated in parameter.values)
        message = f"{parameter.section} holds {spans}, not on {day}. Correct the date, or remove the row."
        return [OUTSIDE_DATES.at(asked_at, message)]

    def used(self) -> list[Figure]:
        """The parameters asked for so far, in the order of their file."""
        order = list(self.declared)
        return [self._figures[key] for key in sorted(self._figures, key=lambda key: (order.index(key[0]), key[1]))]

    def _figure(self, name: str, position: int) -> Figure:
        if (name, position) not in self._figures:
            parameter = self.declared[name]
            dated = parameter.values[position]
            replaced = show(dated.value, parameter.unit) if name in self._overrides else ""
            origin = Tariff(name, parameter.section, parameter.help, dated.dates, parameter.assumed, replaced)
            readings = [Reading(name, parameter.help, assumed=True)] if parameter.assumed else []
            value = self._overrides.get(name, dated.value)
            self._figures[name, position] = Figure(value, parameter.unit, "tariff", (), origin, frozenset(readings))
        return self._figures[name, position]
