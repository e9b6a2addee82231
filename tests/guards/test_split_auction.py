"""The auction's totals do not depend on how offers are cut into rows, or on what the parties are called."""

import random
from collections import Counter

import pytest

from nyrules.engine.commands.auction.outputs import Award, Price, Revenue
from support import calculated

CURVES = [
    ["month", "area", "requirement_mw", "reference_price", "max_price", "zero_crossing"],
    *(["2026-05", area, mw, "10", "25", "1.5"] for area, mw in (("NYCA", "1500"), ("G-J", "700"), ("NYC", "400"))),
]
HEADING = ["month", "supplier", "resource", "zone", "mw", "price", "sold_beforehand"]


def offers(draw):
    """Few prices, so that marginal offers tie. A resource may have two sellers."""
    return [
        [draw.choice("PQRS"), f"U{unit}", "AGJ"[unit % 3], draw.randint(2, 250), draw.choice([0, 0, 4, 8]), early]
        for unit in range(9)
        for early in (draw.choice(["yes", "no", "no"]), "no")
    ]


def totals(rows, real_name=str):
    table = [HEADING, *(["2026-05", *map(str, row)] for row in rows)]
    results, awarded = calculated("auction", {"curves": CURVES, "offers": table}).results, Counter()
    for award in results.rows(Award):
        awarded[real_name(award.supplier)] += award.mw.value
    prices = {row.area: (row.price.value, row.cleared_mw.value) for row in results.rows(Price)}
    return prices, awarded, {real_name(row.supplier): row.amount.value for row in results.rows(Revenue)}


@pytest.mark.parametrize("seed", range(10))
def test_splitting_merging_and_renaming_change_no_total(seed):
    rows = offers(draw := random.Random(seed))
    whole, split, merged = totals(rows), [], Counter()
    for supplier, resource, zone, mw, price, early in rows:
        part = draw.randint(1, mw - 1)
        other = draw.choice([resource, f"{resource} b"])
        split += [[supplier, resource, zone, part, price, early], [supplier, other, zone, mw - part, price, early]]
        merged[supplier, zone, price, early] += mw
    assert totals(draw.sample(split, len(split))) == whole
    assert totals([[name, zone, zone, mw, price, early] for (name, zone, price, early), mw in merged.items()]) == whole
    names = dict(zip("PQRS", "ZYXW", strict=True))
    assert totals([[names[name], *rest] for name, *rest in rows], {new: old for old, new in names.items()}.get) == whole
