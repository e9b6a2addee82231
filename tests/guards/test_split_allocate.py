"""Cutting a project or an LSE in two, or renaming the parties, changes no party's total."""

import random
from collections import Counter
from fractions import Fraction

import pytest

from support import calculated

SPARE_CENTS = Fraction(6, 100)
HEADINGS = {
    "projects": "project,developer,zone,requested_cris_mw,nameplate_mw",
    "upgrades": "upgrade,category,cost,size_mw,incremental_tccs,funded_cost",
    "impacts": "project,upgrade,mw",
    "lses": "lse,statewide_icap_mw,gj_icap_mw,nyc_icap_mw",
    "transfer_limits": "interface,category,atba_transfer_mw,class_year_transfer_mw,upgrade",
}


def class_year(draw):
    projects = [[f"P{n}", f"D{n % 3}", "C", 100, 100] for n in range(5)]
    kinds = {"H1": "highway", "H2": "highway", "Y": "byway", "PAR": "other interface"}
    impacts = [[p[0], u, draw.randint(50, 250) / 10] for p in projects for u in kinds]
    upgrades = [
        [
            u,
            kind,
            draw.randint(10**7, 10**9) / 100,
            draw.choice((80, 130)),
            draw.randint(1, 99),
            5000 * (u == "H2") or "",
        ]
        for u, kind in kinds.items()
    ]
    lost = round(sum(mw for _, u, mw in impacts if u == "PAR"), 1)
    return {
        "projects": projects,
        "upgrades": upgrades,
        "impacts": impacts,
        "lses": [[f"L{n}", 12000, draw.randint(3, 9) * 1000, 2000] for n in range(3)],
        "transfer_limits": [["Tie", "other interface", 2000, round(2000 - lost, 1), "PAR"]],
    }


def totals(rows, party=lambda name: name, options=()):
    tables = {name: [HEADINGS[name].split(","), *([*map(str, row)] for row in rows[name])] for name in rows}
    run, found = calculated("allocate", tables, ["--set", "tcc_rounding=by developer", *options]), Counter()
    for output, results in run.results.tables.items():
        for row in results if output.name in ("developers", "lse_totals", "developer_exposure") else ():
            name, *_ = row.values.values()
            for column in ("total_cost", "incremental_tccs", "worst_cost"):
                if (figure := row.values.get(column)) is not None:
                    found[output.name, party(name), column] += figure.value
    return found


def assert_same(ours, theirs):
    assert ours.keys() == theirs.keys() and any(ours.values())
    assert {key: ours[key] for key in ours if abs(ours[key] - theirs[key]) > SPARE_CENTS} == {}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("options", [(), ("--without", "D0")])
def test_a_project_and_an_lse_cut_in_two(seed, options):
    rows = class_year(random.Random(seed))
    cut = {name: [list(row) for row in table] for name, table in rows.items()}
    cut["projects"].append(["P1b", *cut["projects"][1][1:]])
    for row in [row for row in cut["impacts"] if row[0] == "P1"]:
        row[2] = round(row[2] - 2.5, 1)
        cut["impacts"].append(["P1b", row[1], 2.5])
    cut["lses"][0][1:] = [mw // 2 for mw in cut["lses"][0][1:]]
    cut["lses"].append(["L0b", *cut["lses"][0][1:]])
    assert_same(totals(rows, options=options), totals(cut, lambda name: name.removesuffix("b"), options))


@pytest.mark.parametrize("seed", range(4))
def test_parties_renamed(seed):
    rows = class_year(random.Random(seed))
    names = {f"{kind}{n}": f"{kind}{9 - n}" for kind in "PDL" for n in range(5)}
    renamed = {name: [[names.get(cell, cell) for cell in row] for row in table] for name, table in rows.items()}
    assert_same(totals(rows, names.get, ["--exposure"]), totals(renamed, options=["--exposure"]))
