"""However a supplier's facts are cut into rows and columns, and whatever it is called, it owes the same."""

from collections import Counter
from decimal import Decimal
from random import Random

import pytest

from nyrules.engine.commands.sanctions.outputs import ResourceTotal
from nyrules.engine.core.findings import Refused
from support import calculated

SEEDS = range(12)
PRICES = {"NYCA": "5.13", "G-J": "6.07", "NYC": "13.47"}


def mw(random, least, most):
    return Decimal(random.randint(100 * least, 100 * most)) / 100


def market(seed):
    random, tables = Random(seed), {"events": [], "sales": [], "resources": []}
    tables["prices"] = [{"month": "2026-07", "area": area, "price": price} for area, price in PRICES.items()]
    for number in range(4):
        own = {"resource": f"Unit {number}"}
        tables["resources"].append(
            own | {"party": f"Party {number % 2}", "zone": "J", "caf": 0.9, "derating_factor": 0.07}
        )
        for area in random.sample(list(PRICES), random.randint(1, 2)):
            tables["sales"].append(
                own | {"month": "2026-07", "area": area, random.choice(["icap_mw", "ucap_mw"]): mw(random, 40, 60)}
            )
            dated = own | {"date": "2026-07-01", "area": area}
            for kind in ("shortfall", "supply failure", "scr status test", "scr incremental test"):
                tables["events"].append(dated | {"kind": kind, "mw": mw(random, 1, 9)})
            tested = {"supplied_ucap_mw": mw(random, 90, 99), "verified_ucap_mw": mw(random, 85, 95)}
            tables["events"].append(
                dated | tested | {"kind": "shortfall", "item": "test", "previous_ucap_mw": mw(random, 80, 95)}
            )
        tables["events"].append(
            own | {"date": "2026-07-01", "kind": "scr energy recovery", "energy_payment": mw(random, 1, 900)}
        )
        for day, hour in random.sample([(day, hour) for day in (1, 2) for hour in range(24)], 8):
            tables["events"].append(own | {"date": f"2026-07-0{day}", "hour": hour, "offered_mw": mw(random, 30, 130)})
    return tables


def owed(tables, *options):
    def lines(rows):
        columns = list(dict.fromkeys(name for row in rows for name in row))
        return [columns, *([str(row.get(name, "")) for name in columns] for row in rows)]

    run = calculated("sanctions", {name: lines(rows) for name, rows in tables.items()}, options)
    assert not isinstance(run, Refused), run
    amounts = Counter()
    for row in run.results.rows(ResourceTotal):
        amounts[row.party, row.resource] += row.amount.value
    assert len(amounts) == 4
    return amounts


def parts(random, whole):
    first = (whole * random.randint(0, 100) / 100).quantize(Decimal("0.001"))
    return first, whole - first


def cut_in_two(random, row, labelled):
    """Each amount is cut at a place of its own."""
    cuts = {name: parts(random, value) for name, value in row.items() if isinstance(value, Decimal)}
    labels = [{"item": f"{row.get('item', '')} {side}"} if labelled else {} for side in (0, 1)]
    return [row | {name: cut[side] for name, cut in cuts.items()} | labels[side] for side in (0, 1)]


@pytest.mark.parametrize("options", [(), ("--set", "absent_hours=not bid", "--as-of", "2026-07-02")])
@pytest.mark.parametrize("seed", SEEDS)
def test_cutting_rows_and_columns_changes_no_total(seed, options):
    """Read from the cut tables back to the whole ones, this is also the test of merging."""
    random, whole = Random(seed), market(seed)
    cut = whole | {"sales": [part for row in whole["sales"] for part in cut_in_two(random, row, False)], "events": []}
    for row in whole["events"]:
        if "hour" in row:
            bid, rest = parts(random, row["offered_mw"])
            scheduled, declared = parts(random, rest)
            cut["events"].append(row | {"offered_mw": bid, "scheduled_mw": scheduled, "declared_outage_mw": declared})
        else:
            cut["events"] += cut_in_two(random, row, True)
    random.shuffle(cut["events"])
    assert owed(cut, *options) == owed(whole, *options)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_party_may_be_renamed_and_named_anywhere(seed):
    random, whole = Random(seed), market(seed)
    names = {"Party 0": "Zeta", "Party 1": "alpha & co"}
    party_of = {row["resource"]: names[row["party"]] for row in whole["resources"]}
    renamed = whole | {"resources": [row | {"party": party_of[row["resource"]]} for row in whole["resources"]]}
    for table in ("events", "sales"):
        renamed[table] = [row | {"party": random.choice(["", party_of[row["resource"]]])} for row in whole[table]]
    assert owed(renamed) == {(names[party], resource): amount for (party, resource), amount in owed(whole).items()}
