from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nyrules.engine.core.apportion import apportion
from nyrules.engine.core.figure import Reading, cents, constant, greater, lesser, rounded_down, rounded_up, total, where
from nyrules.engine.core.rules import rule
from nyrules.engine.core.units import DAYS, MW, RATIO, USD, show
from nyrules.engine.core.working import Wording


def dollars(text):
    return constant(Fraction(text), USD)


def mw(text):
    return constant(Fraction(text), MW)


def working(figure):
    return Wording(()).working(figure)


@pytest.mark.parametrize(("exact", "to"), [("0.005", "0.01"), ("2.675", "2.68"), ("0.00499", "0"), ("-0.005", "-0.01")])
def test_cents_round_halves_away_from_zero(exact, to):
    assert cents(dollars(exact)).value == Fraction(to)


def test_rounding_down_and_up():
    assert rounded_down(mw("100.09"), 1).value == 100
    assert rounded_up(mw("100.01"), 1).value == Fraction("100.1")


def test_a_threshold_is_exact_where_floats_are_not():
    assert (64.1 + 26.8) / 101 < 0.9
    assert (mw("64.1") + mw("26.8")) / mw("101") >= Fraction("0.9")


def test_floats_and_bare_truth_are_refused():
    with pytest.raises(TypeError):
        mw("1") * 0.9
    with pytest.raises(TypeError):
        bool(mw("0"))


def test_working_keeps_the_brackets_that_matter():
    assert working(dollars("12000000") * mw("45.5") / mw("300")) == "$12,000,000.00 × 45.5 MW ÷ 300 MW"
    assert working(mw("9") - (mw("4") - mw("1"))) == "9 MW − (4 MW − 1 MW)"
    assert working(lesser(mw("1"), mw("2")) * 3) == "(lesser of 1 MW and 2 MW) × 3"
    assert working(where(mw("1") > 2, mw("5"), 0)) == "0 MW, since 1 MW ≤ 2 MW"


def test_a_named_result_is_referred_to_and_carries_its_readings():
    reading = Reading("name", "text", assumed=True)

    @rule("OATT 1", MW, reading)
    def spare_mw(have, need):
        return greater(have - need, 0)

    doubled = spare_mw(mw("10"), mw("4")) * 2
    assert working(doubled) == "6 MW × 2"
    assert doubled.readings == {reading}


def test_dates_subtract_to_days():
    late = constant(date(2024, 3, 1)) - constant(date(2024, 2, 28))
    assert (late.value, late.unit) == (2, DAYS)


def test_values_as_people_write_them():
    assert [show(Fraction("-1200.5"), USD), show(Fraction("0.244"), RATIO)] == ["-$1,200.50", "24.4%"]


def test_ties_go_to_the_larger_part_then_the_first_name_then_the_unnamed():
    def split(parts):
        exact = {name: mw(text) for name, text in parts.items()}
        return {name: part.amount.value for name, part in apportion(exact, 0, "part", "").items()}

    assert split({"a": "1.5", "b": "2.5"}) == {"a": 1, "b": 3}
    assert split({"B": "1.5", "a": "1.5"}) == {"a": 2, "B": 1}
    assert split({None: "1.5", "z": "1.5"}) == {None: 1, "z": 2}


@given(st.integers(-(10**11), 10**11), st.lists(st.integers(1, 10**4), min_size=1, max_size=12))
def test_parts_add_up_and_stay_within_a_cent(whole_cents, weights):
    exact = {str(n): constant(Fraction(whole_cents * w, 100 * sum(weights)), USD) for n, w in enumerate(weights)}
    parts = apportion(exact, 2, "part", "")
    assert total((part.amount for part in parts.values()), USD).value * 100 == whole_cents
    assert all(abs(parts[name].amount.value - exact[name].value) < Fraction(1, 100) for name in exact)


def test_a_sum_of_one_term_keeps_the_brackets_that_its_term_needs():
    paid = total([total([dollars("6"), dollars("4")], USD)], USD)
    assert working(dollars("10") - paid) == "$10.00 − ($6.00 + $4.00)"
    assert working(paid * 2) == "($6.00 + $4.00) × 2"
    assert working(dollars("10") - total([dollars("6")], USD)) == "$10.00 − $6.00"
