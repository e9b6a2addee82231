"""The quick arithmetic and number formats, against Python's own `Fraction` and `Decimal`."""

import operator
import random
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

import pytest

from nyrules.engine.core import exact
from nyrules.engine.core.units import decimal_text

DRAW = random.Random(18)
VALUES = [
    Fraction(DRAW.randint(-size, size), DRAW.choice([1, 2, 8, 10, 2000, 10**7, DRAW.randint(1, size)]))
    for size in (1, 3, 1000, 10**9, 10**30)
    for _ in range(14)
]


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (exact.add, operator.add),
        (exact.subtract, operator.sub),
        (exact.multiply, operator.mul),
        (exact.divide, operator.truediv),
    ],
)
def test_an_operation_gives_the_same_fraction_in_lowest_terms(ours, theirs):
    for a in VALUES:
        for b in filter(None, VALUES) if ours is exact.divide else VALUES:
            got, want = ours(a, b), theirs(a, b)
            assert (type(got), got.as_integer_ratio(), hash(got)) == (Fraction, want.as_integer_ratio(), hash(want))


def test_sums_and_comparisons():
    for count in range(len(VALUES)):
        assert exact.add_all(VALUES[:count]).as_integer_ratio() == sum(VALUES[:count], Fraction()).as_integer_ratio()
    assert all((exact.compare(a, b) < 0, exact.compare(a, b) == 0) == (a < b, a == b) for a in VALUES for b in VALUES)
    with pytest.raises(ZeroDivisionError):
        exact.divide(Fraction(1), Fraction(0))


@pytest.mark.parametrize("places", [0, 2, 6])
def test_decimals_are_rounded_half_away_from_zero(places):
    wide = Context(prec=120, rounding=ROUND_HALF_UP)
    for value in VALUES:
        want = wide.quantize(wide.divide(value.numerator, value.denominator), Decimal(1).scaleb(-places))
        assert decimal_text(value, places, places, grouped=True) == f"{want:z,f}"
