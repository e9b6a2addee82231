"""Cutting a payment, a use of Headroom, a project or an LSE in two, or renaming the parties, changes no total."""

import random
from collections import Counter
from fractions import Fraction

import pytest

from support import calculated

SPARE_CENTS = Fraction(10, 100)
HEADINGS = {
    "upgrades": "upgrade,category,cost,fully_allocated,size_mw,incremental_tccs",
    "shares": "upgrade,project,developer,impact_mw,cost",
    "lse_totals": "lse,weight_mw",
    "depreciation": "year,remaining",
    "events": "date,upgrade,event,party,amount,mw,rate,sequence",
}


def history(draw):
    """Projects have 70 of each upgrade's 100 MW. P2 defaults and forfeits."""
    mws = {"P0": (first := draw.randint(25, 40)), "P1": 62 - first, "P2": 8}
    events = [["2024-06-01", "", "index", "", "", "", 0.031], ["2024-07-01", "", "default", "P2", "", "", ""]]
    for upgrade in "HY":
        events += [["2024-01-10", upgrade, "security", project, mw * 10_000, "", ""] for project, mw in mws.items()]
        events += [
            ["2024-08-01", upgrade, "forfeit", "P2", 50_000, "", ""],
            ["2025-01-10", upgrade, "in service", "", draw.randint(100_000_000, 130_000_000) / 100, "", ""],
            ["2025-05-01", upgrade, "award", "", "", "", ""],
            ["2025-06-01", upgrade, "headroom", "N0", "", draw.randint(20, 150) / 10, ""],
        ]
    return {
        "upgrades": [["H", "highway", 1_000_000, "no", 100, 97], ["Y", "byway", 700_000, "yes", 100, 41]],
        "shares": [[u, project, f"D{project[1]}", mw, mw * 10_000] for u in "HY" for project, mw in mws.items()],
        "lse_totals": [[f"L{n}", draw.randint(6000, 9000)] for n in range(3)],
        "depreciation": [[1, 0.97]],
        "events": events,
    }


def totals(rows, party=lambda name: name):
    rows = rows | {"events": [[*row, number] for number, row in enumerate(rows["events"])]}
    tables = {name: [HEADINGS[name].split(","), *([*map(str, row)] for row in rows[name])] for name in rows}
    run, found = calculated("ledger", tables, ["--set", "tcc_rounding=by developer"]), Counter()
    for row in next(rows for output, rows in run.results.tables.items() if output.name == "positions"):
        for column in ("net_cost", "headroom_received", "forfeited", "tccs_held", "tccs_pending"):
            if (figure := row.values[column]) is not None:
                found[row.values["upgrade"], party(row.values["party"]), column] += figure.value
    return found


def assert_same(ours, theirs, but_tccs_of=()):
    """Whole TCCs pass one at a time, so a payee on the Byway may end up one apart."""
    assert any(ours.values())
    for key in ours.keys() | theirs.keys():
        odd_tcc = key[0] == "Y" and key[1] in but_tccs_of and key[2] == "tccs_pending"
        assert abs(ours[key] - theirs[key]) <= (1 if odd_tcc else SPARE_CENTS), key


@pytest.mark.parametrize("seed", range(8))
def test_payments_forfeits_and_uses_cut_in_two(seed):
    rows, events = history(random.Random(seed)), []
    for row in rows["events"]:
        if row[2] in ("security", "forfeit"):
            events += [[*row[:4], amount, "", ""] for amount in (1234, row[4] - 1234)]
        elif row[2] == "headroom":
            events += [[*row[:5], mw, ""] for mw in (1.4, round(row[5] - 1.4, 1))]
        else:
            events.append(row)
    assert_same(totals(rows), totals(rows | {"events": events}), ("P0", "P1", "(unfunded)"))


@pytest.mark.parametrize("seed", range(8))
def test_a_project_and_an_lse_cut_in_two(seed):
    rows = history(random.Random(seed))
    cut = {name: [list(row) for row in table] for name, table in rows.items()}
    for row in [row for row in cut["shares"] if row[1] == "P0"]:
        row[3:] = row[3] - 7, row[4] - 70_000
        cut["shares"].append([row[0], "P0b", "D0", 7, 70_000])
    for row in [row for row in cut["events"] if row[3] == "P0"]:
        row[4] -= 70_000
        cut["events"].append([*row[:3], "P0b", 70_000, "", ""])
    cut["lse_totals"][0][1] -= 999
    cut["lse_totals"].append(["L0b", 999])
    assert_same(totals(rows), totals(cut, lambda name: name.removesuffix("b")), ("P0", "P1", "(unfunded)"))


@pytest.mark.parametrize("seed", range(4))
def test_parties_renamed(seed):
    rows = history(random.Random(seed))
    names = {f"{kind}{n}": f"{kind}{9 - n}" for kind in "PDLN" for n in range(3)}
    renamed = {name: [[names.get(cell, cell) for cell in row] for row in table] for name, table in rows.items()}
    assert_same(totals(rows, lambda name: names.get(name, name)), totals(renamed))
