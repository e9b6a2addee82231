"""How the loads are cut into rows, what the LSEs are called, and who else is listed change no LSE's figures."""

from collections import Counter
from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from nyrules.engine.commands.requirements.outputs import Obligation, ShiftPayment
from support import calculated

AREAS = [
    ["period", "area", "peak_mw", "irm", "lcr", "derating_factor"],
    ["Summer 2026", "NYCA", "3000", "0.25", "", "0.1"],
    ["Summer 2026", "G-J", "1500", "", "0.8", "0.06"],
    ["Summer 2026", "NYC", "1000", "", "0.75", "0.05"],
    ["Summer 2026", "LI", "500", "", "1.05", "0.08"],
]
PRICES = [["month", "area", "price", "excess"], *(["2026-06", row[1], "6", "0.07"] for row in AREAS[1:])]
ZONES = {"A": 1000, "G": 500, "J": 1000, "K": 500}
LOADS = st.dictionaries(st.tuples(st.sampled_from("ab"), st.sampled_from(list(ZONES))), st.integers(10, 90), min_size=1)
quickly = settings(max_examples=8, deadline=None, derandomize=True)


def worked_out(loads, shifts=()):
    """The MW owed by LSE, month and area, and the dollars paid for shifts."""
    tables = {"areas": AREAS, "prices": PRICES, "lse_loads": [["lse", "zone", "load_mw", "district"], *loads]}
    if shifts:
        tables["load_shifts"] = [["date", "from_lse", "to_lse", "zone", "load_mw", "next_auction_date"], *shifts]
    results = calculated("requirements", {n: [list(map(str, r)) for r in rows] for n, rows in tables.items()}).results
    owed = {(row.lse, str(row.month), row.area): row.owed_mw.value for row in results.rows(Obligation)}
    return owed, sum(row.amount.value for row in results.rows(ShiftPayment))


def rows(loads):
    return [[lse, zone, mw, ""] for (lse, zone), mw in loads.items()]


def rest_of_market(loads):
    return [["rest", z, mw - sum(own for (_, zone), own in loads.items() if zone == z), ""] for z, mw in ZONES.items()]


def by_month_and_area(owed):
    totals = Counter()
    for (_, month, area), mw in owed.items():
        totals[month, area] += mw
    return totals


@quickly
@given(LOADS, st.integers(1, 9))
def test_splitting_a_load_between_districts_changes_nothing(loads, part):
    split = [[lse, zone, mw, d] for (lse, zone), all_ in loads.items() for mw, d in ((part, "N"), (all_ - part, "S"))]
    assert worked_out(split) == worked_out(rows(loads))


@quickly
@given(LOADS)
def test_merging_and_renaming_lses_changes_no_total(loads):
    merged = Counter()
    for (_, zone), mw in loads.items():
        merged["z", zone] += mw
    assert by_month_and_area(worked_out(rows(merged))[0]) == by_month_and_area(worked_out(rows(loads))[0])


@quickly
@given(LOADS, st.sampled_from([("me", ""), ("", "me"), ("me", "rest"), ("rest", "me")]))
def test_an_lse_owes_the_same_alone_as_in_the_whole_market(loads, sides):
    loads = loads | {("me", "J"): 50}
    shifts = [["2026-06-16", *sides, "J", 7, "2026-07-10"]]
    alone, paid_alone = worked_out([["me", "J", 50, ""]], shifts)
    whole, paid = worked_out([*rows(loads), *rest_of_market(loads)], shifts)
    # A customer who arrives or leaves also changes the sum that a whole Locality is shared over.
    exact = [key for key in whole if key[0] == "me" and (all(sides) or key[2] == "NYCA")]
    assert ([alone[key] for key in exact], paid_alone) == ([whole[key] for key in exact], paid)
    assert by_month_and_area(whole)["2026-10", "NYC"] == Fraction("712.5")


@quickly
@given(st.integers(1, 19))
def test_a_shift_through_a_third_lse_changes_no_obligation(part):
    loads = [["a", "J", 600, ""], ["b", "J", 300, ""], ["c", "J", 100, ""]]
    direct, _ = worked_out(loads, [["2026-06-16", "a", "b", "J", 20, ""]])
    legs = (("a", "b", 20 - part), ("c", "b", part), ("a", "c", part))
    assert worked_out(loads, [["2026-06-16", old, new, "J", mw, ""] for old, new, mw in legs])[0] == direct
