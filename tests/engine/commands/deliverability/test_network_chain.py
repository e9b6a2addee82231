"""A network study's no-harm tests, made again by `allocate` after drop-outs."""

import random

import pytest

from nyrules.engine.commands.deliverability.network.outputs import TransferLimitRow
from nyrules.engine.core.findings import Refused
from support import calculated, rows_of, run_tables

TABLES = {
    "buses": "bus,zone\n1,A\n2,C\n3,C\n4,A",
    "zones": "zone,ucdf,lfu\nA,0,0\nC,0,0",
    "contingencies": "contingency,from_bus,to_bus,circuit\nSpur,1,4,2",
    "interfaces": "interface,upstream_zones,category\nW,A,other",
    "projects": "project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,bus\nP,Ash,C,5,5,0,2\nQ,Birch,C,25,25,0,2",
    "candidates": "candidate,constraints,mw,cost,category\nU,2-3,30,3000,other interface",
}


@pytest.fixture
def case(grid):
    """2-3 carries a third of a transfer and two thirds of bus 2's MW. So W has 600 MW, and each MW there takes 2."""
    return grid({"1-2": 900, "2-3": 200, "1-3": 900, "1-4": 900, "1-4 #2": 900}, {1: 100, 3: 900}, {3: 400})


def outcome(without, **tables):
    run = calculated("allocate", rows_of(TABLES | tables), ["--without", without])
    assert not isinstance(run, Refused), str(run)
    found = {output.name: [row.values for row in rows] for output, rows in run.results.tables.items()}
    assert [one.code for one in run.findings.each() if one.severity != "note"] == []
    bills = {row["project"]: row["total_cost"].value for row in found["projects"]}
    return found["no_harm"][0]["degradation_mw"].value, bills


@pytest.mark.parametrize("upgrades", ["U,2-3,30,3000,other", "U,W,40,2000,other\nV,W,40,1000,other"])
def test_the_interface_regains_transfer_capability_not_an_elements_mw(case, use_case, upgrades):
    use_case(case)
    candidates = f"candidate,constraints,mw,cost,category\n{upgrades}"
    assert outcome("Q", candidates=candidates) == (10, {"P": 0})  # 2% of 600 MW may be lost.
    assert outcome("P", candidates=candidates) == (50, {"Q": 3000})


def test_an_upgrade_for_flow_on_the_interface_stays_when_it_passes(case, use_case):
    use_case(case.but(generators={1: 380, 3: 900}, loads={3: 1200}))
    tables = {
        "interfaces": "interface,upstream_zones,category,stability_limit_mw\nW,A,other,400",
        "projects": TABLES["projects"].replace("C,25,25", "C,125,125") + "\nR,Cedar,A,100,100,0,1",
        "candidates": "candidate,constraints,mw,cost,category\nU,W,200,3000,other",
    }
    assert outcome("P; Q", **tables) == (0, {"R": 3000})  # R alone takes W to 480 MW.


def test_the_studys_own_tables_are_not_called_unread(case, tmp_path):
    pytest.importorskip("pypowsybl")
    (tmp_path / "case.raw").write_text(case.raw())
    done = run_tables("allocate", tmp_path, TABLES, tmp_path / "case.raw")
    assert [row["total_cost"] for row in done.tables["projects"]] == [500, 2500]
    assert [one["code"] for one in done.json["findings"] if one["severity"] != "note"] == []


@pytest.mark.parametrize("seed", [6, 15])
def test_a_retest_agrees_with_a_new_study_when_another_limit_takes_over(grid, use_case, seed):
    draw = random.Random(seed)
    names = "1-2", "2-3", "1-3", "1-4", "3-4", "2-4"
    lines = {name: {"mw": draw.choice((300, 400, 500)), "x": draw.choice((0.05, 0.1, 0.2))} for name in names}
    use_case(grid(lines, {1: 100, 2: 50, 3: 900, 4: 50}, {3: 400}))
    projects = (f"{name},D{name},C,{draw.choice((10, 30, 60))},100,0,{draw.choice((2, 3, 4))}" for name in "PQRS")
    tables = TABLES | {
        "buses": "bus,zone\n1,A\n2,C\n3,C\n4,C",
        "contingencies": None,
        "projects": "\n".join([TABLES["projects"].partition("\n")[0], *projects]),
        "candidates": f"candidate,constraints,mw,cost,category\nU,W,900,3000,other\nY,{';'.join(names)},200,9000,byway",
    }
    [studied] = calculated("deliverability", rows_of(tables), ["--without", "P"]).results.rows(TransferLimitRow)
    assert outcome("P", **tables)[0] == pytest.approx(studied.degradation_mw.value, abs=0.01)
