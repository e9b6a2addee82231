"""Properties of the auction, on generated markets. Each example is a year of them, to share the cost of a run."""

import csv
import random
import runpy
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import ROOT, run_unwritten

ZONES = {"NYCA": {"A", "G", "J", "K", "external"}, "G-J": {"G", "J"}, "NYC": {"J"}, "LI": {"K"}}
CURVES = "month,area,requirement_mw,reference_price,max_price,zero_crossing"
OFFERS = "month,supplier,resource,zone,mw,price"
MONTHS = [f"2026-{month:02d}" for month in range(1, 13)]
HALF_CENT, TINY = 0.00501, 1e-4
randoms = st.integers(0, 10**6).map(random.Random)


def offer(draw, month, name):
    """Few distinct prices, so that ties within and between areas are common."""
    zone, price = draw.choice(sorted(ZONES["NYCA"])), draw.choice([0, 0, 0, 2, 5, 5, 8, 12, 12, 20, 30])
    return f"{month},S,{name},{zone},{draw.randint(1, 1600) / 10},{price}"


def year(draw, above_whole_dollar=0):
    curves, offers = [], []
    for month in MONTHS:
        for area, size in {"NYCA": 900, "G-J": 400, "NYC": 200, "LI": 200}.items():
            if area == "NYCA" or draw.random() < 0.8:
                reference = draw.choice([5, 8, 12, 20])
                most, mw = reference + draw.choice([0, 8, 10]) + above_whole_dollar, draw.randint(size // 3, size)
                curves.append(f"{month},{area},{mw},{reference},{most},{draw.choice([1.12, 1.18, 1.5, 2])}")
        offers += [offer(draw, month, f"R{number}") for number in range(draw.randint(1, 24))]
    return curves, offers


def auction(curves, offers):
    with tempfile.TemporaryDirectory() as folder:
        tables = {"curves": "\n".join([CURVES, *curves]), "offers": "\n".join([OFFERS, *offers])}
        return run_unwritten("auction", Path(folder), tables).tables


def by_month(curves, offers):
    """Each month's curves and offers as records, with the engine's prices and awards."""
    tables = auction(curves, offers)
    given = [list(csv.DictReader([heading, *rows])) for heading, rows in ((CURVES, curves), (OFFERS, offers))]
    for month in MONTHS:
        *inputs, prices, awards = (
            [row for row in table if row["month"] == month] for table in (*given, tables["prices"], tables["awards"])
        )
        yield *inputs, {row["area"]: row for row in prices}, {row["resource"]: float(row["mw"]) for row in awards}


@settings(max_examples=15)
@given(randoms)
def test_every_result_is_an_equilibrium(draw):
    for curves, offers, prices, awards in by_month(*year(draw)):
        own = {}
        for curve in curves:
            area = curve["area"]
            requirement, reference, most, crossing = map(float, list(curve.values())[2:])
            mw = sum(awards[one["resource"]] for one in offers if one["zone"] in ZONES[area])
            assert float(prices[area]["cleared_mw"]) == pytest.approx(mw, abs=TINY)
            own[area] = min(most, max(reference * (crossing - mw / requirement) / (crossing - 1), 0))
        for area in own:
            paid = max(own[outer] for outer in own if ZONES[area] <= ZONES[outer])
            assert float(prices[area]["price"]) == pytest.approx(paid, abs=HALF_CENT)
        parts = {}
        for one in offers:
            areas = tuple(area for area in own if one["zone"] in ZONES[area])
            margin = max(own[area] for area in areas) - float(one["price"])
            part = awards[one["resource"]] / float(one["mw"])
            assert 0 <= part <= 1
            if abs(margin) > TINY:
                assert part == (margin > 0)
            assert part == pytest.approx(parts.setdefault((areas, one["price"]), part), abs=TINY)


@settings(max_examples=8)
@given(randoms)
def test_added_supply_never_raises_a_price(draw):
    curves, offers = year(draw)
    more = offers + [offer(draw, month, "New") for month in MONTHS]
    for before, after in zip(auction(curves, offers)["prices"], auction(curves, more)["prices"], strict=True):
        assert after["price"] <= before["price"]
        assert before["change_with_more"] <= 0 <= before["change_with_less"]


@settings(max_examples=12)
@given(randoms)
def test_the_result_maximises_welfare(draw):
    solve = runpy.run_path(str(ROOT / "benchmarks" / "highs_auction.py"))["clear"]
    # An offer at exactly a curve's maximum adds no welfare, so the optimum would not say how much of it clears.
    for curves, offers, prices, awards in by_month(*year(draw, above_whole_dollar=0.5)):
        their_prices, their_awards = solve(curves, offers)
        assert {area: float(row["price"]) for area, row in prices.items()} == pytest.approx(their_prices, abs=HALF_CENT)
        ours = [awards[one["resource"]] for one in offers]
        costs = [float(one["price"]) for one in offers]
        assert sum(ours) == pytest.approx(their_awards.sum(), abs=1e-3)
        assert sum(mw * cost for mw, cost in zip(ours, costs, strict=True)) == pytest.approx(
            their_awards @ costs, abs=1e-2
        )


@settings(max_examples=3)
@given(randoms)
def test_the_order_of_rows_changes_nothing(draw):
    def figures(tables):
        return [{k: v for k, v in row.items() if k != "working"} for rows in tables.values() for row in rows]

    tables = year(draw)
    assert figures(auction(*tables)) == figures(auction(*(draw.sample(rows, len(rows)) for rows in tables)))


def test_a_long_month_is_summed_from_its_rows():
    # 400 × 2.5 MW at zero, and 100 of the 300 MW at $5, where (1,200 − MW) ÷ 20 = 5.
    offers = [*(f"2026-05,S,R{number},A,2.5,0" for number in range(400)), "2026-05,S,Last,A,300,5"]
    tables = auction(["2026-05,NYCA,1000,10,20,1.2"], offers)
    assert [(row["price"], row["cleared_mw"]) for row in tables["prices"]] == [(5, 1100)]
    assert [row["amount"] for row in tables["revenues"]] == [5_500_000]
