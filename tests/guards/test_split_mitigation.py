"""Penalties depend on what a party did: not on how that is cut into rows, or on what anyone is called."""

import random
from collections import Counter
from functools import cache

import pytest

from nyrules.engine.commands.mitigation.outputs import AuctionPrice, PenaltyRow, PenaltyShare, ReferenceLevel, Screened
from nyrules.engine.core.findings import Refused
from support import calculated

SEEDS = range(12)
JULY, SUMMER = "2026-07", "Summer 2026"
CURVES = [
    {"month": JULY, "area": area, "requirement_mw": mw, "reference_price": price, "max_price": 40, "zero_crossing": 1.2}
    for area, mw, price in (("G-J", 15000, 15), ("NYC", 10000, 20))
]


def market(seed):
    """Alder has every kind of violation, and may be pivotal. Birch sells a part of one of its units."""
    draw = random.Random(seed)

    def mw(most):
        return 2 * draw.randint(1, most // 2)

    def offer(supplier, resource, zone, mw, price=0):
        return {"month": JULY, "supplier": supplier, "resource": resource, "zone": zone, "mw": mw, "price": price}

    units = [offer("Alder", f"A{n}", zone, mw(700), draw.choice([0, 0, 9, 30])) for n, zone in enumerate("JJGH")]
    ptids = [offer("Rip", f"P{zone}", zone, mw(200)) for zone in "JG"]
    rest = [offer("Rest", "R1", "J", 9200 + mw(1600)), offer("Rest", "R2", "G", 4000 + mw(1000))]
    sale = {"month": JULY, "party": "Alder", "external_revenue": draw.choice([1, 8]), "could_buy_out": "yes"}
    finding = {"month": JULY, "party": "Alder", "other_controlled_mw": 4000}
    scr = {"first_month": JULY, "rip_payment": 25, "other_benefits": 0, "accepted_months": 0}
    return {
        "curves": CURVES,
        "offers": [*units, *ptids, *rest, offer("Birch", "A1", "J", 20)],
        "resources": [
            {"resource": one["resource"], "period": SUMMER, "zone": one["zone"], "ucap_mw": one["mw"] + 20 + mw(100)}
            for one in units
        ],
        "affiliates": [{"party": party, "group": "Grove"} for party in ("Alder", "Aspen")],
        "control": [{"resource": "A1", "party": "Alder", "mw": mw(900)}],
        "withheld": [
            finding | {"zone": z, "resource": f"Old {z}", "mw": mw(200)} for z in draw.sample("JG", draw.randint(1, 2))
        ],
        "external_sales": [
            sale | {"sale": z, "zone": z, "resource": f"Out {z}", "mw": mw(400)}
            for z in draw.sample("JG", draw.randint(1, 2))
        ],
        "scr_floors": [
            scr | {"scr": one["resource"], "resource": one["resource"], "zone": one["zone"], "mw": one["mw"]}
            for one in ptids
        ],
        "lse_loads": [
            {"lse": lse, "zone": zone, "load_mw": mw(9000), "district": "D"} for lse, zone in ("LJ", "MJ", "MG")
        ],
    }


def results(tables):
    grids = {
        name: [list(rows[0]), *([str(row[key]) for key in rows[0]] for row in rows)] for name, rows in tables.items()
    }
    run = calculated("mitigation", grids)
    assert not isinstance(run, Refused), run
    return run.results


def totals(tables):
    found, sums = results(tables), Counter()
    for row in found.rows(PenaltyRow):
        sums["paid", row.kind] += row.amount.value
    for row in found.rows(PenaltyShare):
        sums["received", row.kind] += row.amount.value
    for row in found.rows(AuctionPrice):
        sums["price", row.area] = row.price.value
    sums["breaches"] = sum(row.breach_mw.value for row in found.rows(Screened))
    return sums


@cache
def whole(seed):
    return totals(market(seed))


def halves(rows, column, second):
    """Each row as two, the second with some cells changed. Read backward, that is a merger."""
    halved = [row | {column: row[column] // 2} for row in rows]
    return [part for row in halved for part in (row, row | second(row))]


def to_affiliate(name):
    return "Aspen" if name == "Alder" else name


CUTS = {
    "offers": ("mw", lambda row: {"supplier": to_affiliate(row["supplier"])}),
    "control": ("mw", lambda row: {"party": "Aspen"}),
    "withheld": ("mw", lambda row: {"party": "Aspen", "resource": "Older", "zone": row["zone"].replace("G", "I")}),
    "external_sales": (
        "mw",
        lambda row: {"party": "Aspen", "sale": f"{row['sale']} 2", "zone": row["zone"].replace("G", "I")},
    ),
    "scr_floors": ("mw", lambda row: {"scr": f"{row['scr']} 2"}),
    "lse_loads": ("load_mw", lambda row: {"district": "E"}),
}


def test_the_markets_bring_every_kind_of_penalty():
    kinds = {key[1] for seed in SEEDS for key, amount in whole(seed).items() if key[0] == "paid" and amount}
    assert kinds == {"physical withholding", "not offered", "export", "below floor"}


@pytest.mark.parametrize("table", CUTS)
def test_splitting_or_merging_rows_changes_no_total(table):
    for seed in SEEDS:
        tables = market(seed)
        assert totals(tables | {table: halves(tables[table], *CUTS[table])}) == whole(seed), seed


def test_names_and_the_order_of_rows_change_no_total():
    names = {"Alder": "Yew", "Aspen": "Ash", "Grove": "Wood", "Birch": "Acacia", "Rest": "Beech", "A0": "Z", "A1": "Y"}
    for seed in SEEDS:
        renamed = {
            name: [{key: names.get(value, value) for key, value in row.items()} for row in reversed(rows)]
            for name, rows in market(seed).items()
        }
        assert totals(renamed) == whole(seed), seed


def test_a_suppliers_own_slice_gives_its_penalties_as_the_whole_market_does():
    """Where the others are price takers, the posted prices and the ISO's levels tell all that matters of them."""
    compared = 0
    for seed in SEEDS:
        tables = {name: rows for name, rows in market(seed).items() if name != "scr_floors"}
        found = results(tables)
        prices, levels = found.rows(AuctionPrice), found.rows(ReferenceLevel)
        # A price that one of its own offers sets, or the area around it, does not tell how much cleared.
        offered = {0, 9, 30, 40, *(row.reference_level.value for row in levels)}
        if prices[0].price.value == prices[1].price.value or any(row.price.value in offered for row in prices):
            continue
        compared += 1
        tables["offers"] = [row for row in tables["offers"] if row["supplier"] in ("Alder", "Birch")]
        tables["posted_prices"] = [
            {"month": JULY, "area": r.area, "clearing_price": float(r.price.value)} for r in prices
        ]
        tables["iso_reference_levels"] = [
            {"month": JULY, "area": row.area, "reference_level": float(row.reference_level.value)} for row in levels
        ]
        paid = [[(row.kind, row.amount.value) for row in one.rows(PenaltyRow)] for one in (results(tables), found)]
        assert paid[0] == paid[1], seed
    assert compared >= 2
