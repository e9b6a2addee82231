"""Time-stacking, against trying every schedule."""

from fractions import Fraction
from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from nyrules.engine.commands.accredit import stacking
from support import run_tables


def weakest_hour(resources, starts, hours):
    runs = list(zip(resources, starts, strict=True))
    return min(sum(mw for (mw, length), start in runs if start <= hour < start + length) for hour in range(hours))


@st.composite
def stacks(draw):
    hours, scale = draw(st.integers(1, 4)), draw(st.sampled_from([1, 10, 1000]))
    sizes = st.integers(0, 20 * scale).map(lambda size: Fraction(size, scale))
    return draw(st.lists(st.tuples(sizes, st.integers(0, hours)), min_size=2, max_size=6)), hours


@settings(max_examples=120, deadline=None)
@given(stacks())
def test_no_schedule_is_better(stack):
    resources, hours = stack
    schedules = product(*(range(hours - length + 1) if length else [0] for _, length in resources))
    found = stacking.best_stack(resources, hours)
    assert found.bound_mw is None
    assert weakest_hour(resources, found.starts, hours) == max(weakest_hour(resources, s, hours) for s in schedules)


def stacked(folder, rows):
    tables = {
        "aggregations": "aggregation,zone,period,duration_hours,caf,derating_factor\nS,C,Summer 2026,4,1,0\n",
        "ders": "der,aggregation,period,mw,duration_hours\n" + "".join(rows),
    }
    return run_tables("accredit", folder, tables)


def test_row_order_changes_no_schedule(tmp_path):
    rows = [f"D{n},S,Summer 2026,{1 + n % 2},{1 + n % 3}\n" for n in range(9)]
    one, other = (stacked(tmp_path / name, given).tables["ders"] for name, given in (("a", rows), ("b", rows[::-1])))
    assert len({row["first_hour"] for row in one}) > 1
    assert [row["first_hour"] for row in one] == [row["first_hour"] for row in other]


def test_a_search_cut_short_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(stacking, "_MOST_WORK", 1)
    sizes = [pow(7, n + 9, 99_991) for n in range(16)]
    done = stacked(tmp_path, [f"D{n},S,Summer 2026,{size / 10_000},1\n" for n, size in enumerate(sizes)])
    assert "stack-unproven aggregations!D2" in done.findings
    assert 0.8 < float(done.tables["resources"][0]["icap_mw"]) / (sum(sizes) / 40_000) <= 1
