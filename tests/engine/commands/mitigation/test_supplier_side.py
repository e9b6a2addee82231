"""The supplier side of `mitigation` on generated markets."""

from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from support import run_tables

CURVES = "month,area,requirement_mw,reference_price,max_price,zero_crossing\n2026-05,NYC,10000,20,40,1.2\n"
OFFERS = "month,supplier,resource,zone,mw,price"
CENT = Decimal("0.01")


def table(heading, rows):
    return "\n".join([heading, *rows]) + "\n"


def price(offers):
    """On `CURVES`: the lowest whole-cent price at which supply meets demand. A cent is one MW."""
    return CENT * next(
        (cents for cents in range(4000) if sum(mw for mw, ask in offers if ask * 100 <= cents) >= 12000 - cents), 4000
    )


@settings(max_examples=25, deadline=None)
@given(
    steps=st.lists(st.tuples(st.integers(1, 700), st.integers(0, 30)), max_size=4),
    mw=st.integers(1, 300),
    loads=st.lists(st.integers(1, 999), min_size=1, max_size=5),
)
def test_withholding_penalty_matches_a_search_and_is_shared_in_full(tmp_path_factory, steps, mw, loads):
    offers = [(10000, 0), *steps]
    tables = {
        "curves": CURVES,
        "offers": table(OFFERS, (f"2026-05,S{n},R{n},J,{size},{ask}" for n, (size, ask) in enumerate(offers))),
        "withheld": f"month,party,zone,mw,other_controlled_mw\n2026-05,Alder,J,{mw},123\n",
        "lse_loads": table("lse,zone,load_mw", (f"L{n},J,{load}" for n, load in enumerate(loads))),
    }
    results = run_tables("mitigation", tmp_path_factory.mktemp("run"), tables).tables
    without, with_them = price(offers), price([*offers, (mw, 0)])
    rise = without - with_them
    due = 1500 * rise * (mw + 123) if rise >= max(with_them / 20, Decimal("0.5")) else 0
    (penalty,) = results["penalties"]
    assert (penalty["price_without"], penalty["price_with"], penalty["amount"]) == (without, with_them, due)
    shares = {row["recipient"]: row["amount"] for row in results.get("penalty_shares", [])}
    assert sum(shares.values()) == due
    assert all(abs(shares.get(f"L{n}", 0) - Decimal(due) * load / sum(loads)) < CENT for n, load in enumerate(loads))


@settings(max_examples=8, deadline=None)
@given(shuffler=st.randoms(use_true_random=False))
def test_row_order_changes_no_penalty(tmp_path_factory, shuffler):
    """With Alder's 100 MW the price of 16 is 15; with Fir's 100 MW at their floor of 30 it is 17."""
    offers = ["Alder,A,J,500,0", "Rest,R,J,9700,0", "Fir,P,J,100,0", "Fir,P,J,100,1"]
    rows = {
        "offers": (OFFERS, [f"2026-05,{offer}" for offer in offers]),
        "resources": (
            "resource,period,zone,ucap_mw",
            [f"{name},Summer 2026,J,{mw}" for name, mw in (("A", 600), ("R", 9700), ("P", 200))],
        ),
        "scr_floors": (
            "scr,resource,zone,mw,first_month,rip_payment,other_benefits,accepted_months",
            ["S,P,J,60,2026-05,30,0,0", "T,P,J,40,2026-05,30,0,0"],
        ),
    }
    tables = {name: table(heading, shuffler.sample(lines, len(lines))) for name, (heading, lines) in rows.items()}
    results = run_tables("mitigation", tmp_path_factory.mktemp("run"), tables | {"curves": CURVES}).tables
    assert [(row["party"], row["amount"]) for row in results["penalties"]] == [("Alder", 900000), ("Fir", 300000)]
