"""`Figure`: an exact number that remembers where it came from.

Rules compute with figures as with numbers. The value, the working in words, the Excel formula and the tree that
`explain` prints are all read from the record that this leaves.
"""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from fractions import Fraction
from functools import lru_cache
from itertools import repeat
from typing import Any, Final, TypeAlias

from .exact import add, add_all, compare, divide, multiple_below, multiply, ratio, subtract
from .findings import Place
from .frozen import frozen
from .units import COUNT, DATE, DAYS, FLAG, KW_PER_MW, NUMBER, RATIO, TEXT, USD, Unit, day_number, scaled_half_up, show


@frozen
class Reading:
    """How we read the tariff where it is ambiguous; `assumed` where the texts that we hold are silent."""

    name: str
    text: str
    assumed: bool = False


@frozen
class InputCell:
    label: str
    table: str
    locate: Callable[[Any, int], Place]
    column: object
    position: int

    @property
    def place(self) -> Place:
        """Found only when it is asked for, which for a large result is on another core."""
        return self.locate(self.column, self.position)


@frozen
class Tariff:
    """A tariff parameter as it holds on some dates, or the override that replaced it."""

    label: str
    section: str
    help: str
    dates: str = ""
    assumed: bool = False
    overridden: str = ""
    """The tariff's own value, in words, if the user replaced it."""


@frozen
class Derived:
    """A value worked out outside figures: reduced from many rows, taken from the calendar, or found by a study."""

    label: str
    how: str
    table: str = ""
    rows: Sequence[int] = ()


@frozen
class Step:
    """The name and tariff section under which a result is referred to."""

    label: str
    section: str


@frozen
class Verdict:
    """An outcome in words, with its reason."""

    text: str
    why: str


Origin = InputCell | Tariff | Derived | Step | Verdict | None
Operand: TypeAlias = "Figure | int | Fraction"
NO_READINGS: frozenset[Reading] = frozenset()
_PLAIN = (NUMBER, COUNT, RATIO, KW_PER_MW)
_step = lru_cache(maxsize=4096)(Step)


@lru_cache(maxsize=4096)
def together(some: frozenset[Reading], others: Iterable[Reading]) -> frozenset[Reading]:
    """Like rows rest on the same readings, so they share one set."""
    return some if some.issuperset(others) else some.union(others)


def reading_set(readings: Iterable[Reading]) -> frozenset[Reading]:
    return together(NO_READINGS, tuple(readings)) if readings else NO_READINGS


class Figure:
    """Immutable, and equal only to itself. A comparison gives a yes/no figure, which also works in an `if`."""

    __slots__ = ("args", "op", "origin", "readings", "shown", "unit", "value")

    def __init__(
        self,
        value: Fraction,
        unit: Unit,
        op: str,
        args: tuple["Figure", ...] = (),
        origin: Origin = None,
        readings: frozenset[Reading] = NO_READINGS,
    ) -> None:
        # A result does not rest on the readings of the branch that was not taken.
        for arg in (args[0], args[1 if args[0].value else 2]) if op == "if" else args:
            if (theirs := arg.readings) is not readings and theirs:
                readings = together(readings, theirs) if readings else theirs
        self.shown = ""
        """What `str` gives, once it has been asked."""
        self.value: Final[Fraction] = value
        self.unit: Final = unit
        self.op: Final = op
        self.args: Final = args
        self.origin: Final = origin
        self.readings: Final[frozenset[Reading]] = readings

    def named(
        self,
        label: str,
        section: str = "",
        unit: Unit | None = None,
        *,
        readings: Iterable[Reading] = (),
        because: Iterable["Figure"] = (),
    ) -> "Figure":
        """This figure as a step of its own. `because` holds the tests that made this step the one to apply."""
        step = _step(label, section)
        return Figure(self.value, unit or self.unit, "step", (self, *because), step, reading_set(readings))

    def given(self, *tests: "Figure") -> "Figure":
        """This step, with the tests that made it the one to apply: for rules chosen by a Python `if`."""
        if self.op != "step":
            raise TypeError("Only a named figure can carry reasons.")
        return Figure(self.value, self.unit, "step", self.args + tests, self.origin, self.readings)

    def resting_on(self, *readings: Reading) -> "Figure":
        """This step or expression, marked as resting on these readings."""
        return Figure(self.value, self.unit, self.op, self.args, self.origin, together(self.readings, readings))

    def __add__(self, other: Operand) -> "Figure":
        right = lift(other, DAYS if self.unit is DATE else self.unit)
        return Figure(add(self.value, right.value), self.unit, "+", (self, right))

    def __radd__(self, other: int | Fraction) -> "Figure":
        return lift(other, _additive(self.unit)) + self

    def __sub__(self, other: Operand) -> "Figure":
        right = lift(other, DAYS if self.unit is DATE else self.unit)
        unit = DAYS if right.unit is DATE else self.unit
        return Figure(subtract(self.value, right.value), unit, "-", (self, right))

    def __rsub__(self, other: int | Fraction) -> "Figure":
        return lift(other, _additive(self.unit)) - self

    def __mul__(self, other: Operand) -> "Figure":
        right = other if type(other) is Figure else lift(other)
        unit = right.unit if self.unit in _PLAIN and right.unit is not NUMBER else self.unit
        return Figure(multiply(self.value, right.value), unit, "*", (self, right))

    def __rmul__(self, other: int | Fraction) -> "Figure":
        return lift(other) * self

    def __truediv__(self, other: Operand) -> "Figure":
        right = other if type(other) is Figure else lift(other)
        unit = RATIO if right.unit is self.unit else self.unit
        return Figure(divide(self.value, right.value), unit, "/", (self, right))

    def __rtruediv__(self, other: int | Fraction) -> "Figure":
        return lift(other) / self

    def __neg__(self) -> "Figure":
        return Figure(-self.value, self.unit, "neg", (self,))

    def __lt__(self, other: Operand) -> "Figure":
        right = lift(other, self.unit)
        return _flag(compare(self.value, right.value) < 0, "<", self, right)

    def __le__(self, other: Operand) -> "Figure":
        right = lift(other, self.unit)
        return _flag(compare(self.value, right.value) <= 0, "<=", self, right)

    def __gt__(self, other: Operand) -> "Figure":
        right = lift(other, self.unit)
        return _flag(compare(self.value, right.value) > 0, ">", self, right)

    def __ge__(self, other: Operand) -> "Figure":
        right = lift(other, self.unit)
        return _flag(compare(self.value, right.value) >= 0, ">=", self, right)

    def equals(self, other: Operand) -> "Figure":
        right = lift(other, self.unit)
        return _flag(compare(self.value, right.value) == 0, "=", self, right)

    def __and__(self, other: "Figure") -> "Figure":
        return all_of((self, other))

    def __or__(self, other: "Figure") -> "Figure":
        return any_of((self, other))

    def __invert__(self) -> "Figure":
        return _flag(not self.value, "not", self)

    def __bool__(self) -> bool:
        # Otherwise `if row.optional_mw:` would treat a zero as a blank.
        if self.unit is not FLAG:
            raise TypeError("Only a yes/no figure is true or false: compare it, or test `is None`.")
        return bool(self.value)

    @property
    def text(self) -> str:
        """The words of a verdict."""
        if isinstance(self.origin, Verdict):
            return self.origin.text
        return self.args[(1 if self.args[0] else 2) if self.op == "if" else 0].text

    def __str__(self) -> str:
        if not self.shown:
            self.shown = self.text if self.unit is TEXT else show(self.value, self.unit)
        return self.shown

    def __repr__(self) -> str:
        return f"<Figure {self}>"


def _additive(unit: Unit) -> Unit:
    return DAYS if unit is DATE else unit


def _flag(truth: bool, op: str, *args: Figure) -> Figure:
    return Figure(_YES if truth else _NO, FLAG, op, args)


_YES, _NO = Fraction(1), Fraction(0)


def _exact(value: int | Fraction | date) -> Fraction:
    return value if type(value) is Fraction else Fraction(day_number(value) if isinstance(value, date) else value)


def constant(value: int | Fraction | date, unit: Unit = NUMBER) -> Figure:
    """A number that belongs to arithmetic itself, such as zero. Tariff numbers are parameters."""
    return Figure(_exact(value), DATE if isinstance(value, date) else FLAG if type(value) is bool else unit, "constant")


_term = lru_cache(maxsize=256, typed=True)(constant)
"""A constant that is only ever a term of other figures, so that they can share it."""


def lift(operand: Operand, unit: Unit = NUMBER) -> Figure:
    if isinstance(operand, Figure):
        return operand
    if isinstance(operand, float):
        raise TypeError("A float is not exact: use an int or a Fraction.")
    return _term(operand, unit)


KW = constant(1000, KW_PER_MW)
"""Capacity prices are per kW and quantities are in MW."""


def derived(value: int | Fraction | date, unit: Unit, label: str, how: str, readings: Iterable[Reading] = ()) -> Figure:
    """A value from the calendar or a study. `Data.reduced` is the same for a value taken from many input rows."""
    return Figure(_exact(value), unit, "derived", (), Derived(label, how), reading_set(readings))


def verdict(text: str, why: str = "", *premises: Figure) -> Figure:
    """An outcome in words. `why` may hold a `{}` for each premise."""
    return Figure(_NO, TEXT, "verdict", premises, Verdict(text, why))


def total(figures: Iterable[Figure], unit: Unit) -> Figure:
    terms = tuple(figures)
    if not terms:
        return constant(0, unit)
    return Figure(add_all([term.value for term in terms]), unit, "sum", terms)


def _lifted(operands: Sequence[Operand]) -> tuple[Figure, ...]:
    for first in operands:
        if isinstance(first, Figure):
            return tuple(map(lift, operands, repeat(first.unit)))
    raise TypeError("One of these must be a figure, to give the others its unit.")


def _extreme(op: str, sign: int, args: tuple[Figure, ...]) -> Figure:
    value = args[0].value
    for arg in args[1:]:
        if compare(arg.value, value) * sign > 0:
            value = arg.value
    return Figure(value, args[0].unit, op, args)


def lesser(*operands: Operand) -> Figure:
    return _extreme("min", -1, _lifted(operands))


def greater(*operands: Operand) -> Figure:
    return _extreme("max", 1, _lifted(operands))


def all_of(tests: Iterable[Figure]) -> Figure:
    args = tuple(tests)
    return _flag(all(args), "and", *args) if args else constant(True)


def any_of(tests: Iterable[Figure]) -> Figure:
    args = tuple(tests)
    return _flag(any(args), "or", *args) if args else constant(False)


def where(test: Figure, then: Operand, otherwise: Operand) -> Figure:
    """A choice that stays live in the workbook. Both branches are worked out, so neither may divide by zero."""
    branches = _lifted((then, otherwise))
    chosen = branches[0 if test else 1]
    return Figure(chosen.value, chosen.unit, "if", (test, *branches))


def _rounding(op: str, figure: Figure, scaled: int, places: int, unit: Unit) -> Figure:
    return Figure(ratio(scaled, 10**places), unit, op, (figure, _term(places, NUMBER)))


def rounded(figure: Figure, places: int, unit: Unit | None = None) -> Figure:
    """Rounded to `places` decimals, halves away from zero."""
    return _rounding("round", figure, scaled_half_up(figure.value, places), places, unit or figure.unit)


def cents(figure: Figure) -> Figure:
    """An amount of money, rounded half up to the cent."""
    return rounded(figure, 2, USD)


def rounded_down(figure: Figure, places: int = 0) -> Figure:
    numerator, denominator = figure.value.as_integer_ratio()
    return _rounding("floor", figure, numerator * 10**places // denominator, places, figure.unit)


def rounded_down_to(figure: Figure, step: Figure) -> Figure:
    """The greatest multiple of `step` that is not above `figure`."""
    return Figure(multiple_below(figure.value, step.value), figure.unit, "multiple", (figure, step))


def rounded_up(figure: Figure, places: int = 0) -> Figure:
    numerator, denominator = figure.value.as_integer_ratio()
    return _rounding("ceil", figure, -(-numerator * 10**places // denominator), places, figure.unit)
