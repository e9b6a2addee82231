"""`allocate` on a study's inputs, which it studies again in each round."""

from support import nyrules, run_tables

STUDY = {
    "zones": "zone,cris_mw,ucdf,load_mw,lfu\nA,1350,0%,1000,0%\nB,2000,0%,2000,0%\n",
    "interfaces": "interface,upstream_zones,limit_mw\nAB,A,500\n",
    "candidates": "candidate,constraints,mw,cost,category\nLarge,AB,300,9000,byway\nSmall,AB,60,2000,byway\n",
    "projects": """
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,max_cost
        P1,Alder,A,100,100,0%,2000
        P2,Birch,A,100,100,0%,2500
        P3,Cedar,A,200,200,0%,4000
        """,
}
"""AB has 500 − 350 = 150 MW of room."""


def test_upgrades_that_are_no_longer_needed_drop_out(tmp_path):
    """400 MW need Large: 2,250, 2,250 and 4,500, so P1 and P3 leave. P2's 100 MW then fit."""
    tables = run_tables("allocate", tmp_path, STUDY, "--rounds", "--strict").tables
    assert [(row["round"], row["project"], row["total_cost"], row["stays"]) for row in tables["rounds"]] == [
        (1, "P1", 2250, False),
        (1, "P2", 2250, True),
        (1, "P3", 4500, False),
        (2, "P2", 0, True),
    ]
    assert [row["crosses"] for row in tables["round_upgrades"]] == [None, "no longer needed"]


def test_a_smaller_upgrade_replaces_a_larger(tmp_path):
    """Only P3 leaves. 200 MW then overload AB by 50, which Small relieves for 1,000 each."""
    study = STUDY | {"projects": STUDY["projects"].replace("0%,2000", "0%,2250")}
    tables = run_tables("allocate", tmp_path, study, "--rounds").tables
    assert [row["total_cost"] for row in tables["rounds"] if row["round"] == 2] == [1000, 1000]
    changes = {row["upgrade"]: row["crosses"] for row in tables["round_upgrades"] if row["round"] == 2}
    assert changes == {"Small": "newly chosen", "Large": "no longer needed"}
    explained = nyrules("explain", tmp_path / "out.xlsx", "--table", "rounds", "--row", "#5", "--depth", "9")
    assert "`nyrules deliverability` without P3" in explained.out


def test_without_holds_the_studys_upgrades_fixed(tmp_path):
    tables = run_tables("allocate", tmp_path, STUDY | {"settings": "name,value\nwithout,P3\n"}).tables
    changes = [(row["cost_before"], row["cost_after"]) for row in tables["project_changes"]]
    assert changes == [(2250, 4500), (2250, 4500), (4500, 0)]


def test_a_scenario_reaches_the_study(tmp_path):
    """With P3 at 10 MW, 210 MW overload AB by 60, and Small will do."""
    scenarios = tmp_path / "scenarios.yaml"
    scenarios.write_text(
        "scenarios: [{name: S, cells: [{table: projects, row: P3, column: requested_cris_mw, value: 10}]}]"
    )
    tables = run_tables("allocate", tmp_path, STUDY, "--scenarios", scenarios, "--only", "S").tables
    assert [(row["upgrade"], row["developers_cost"]) for row in tables["upgrades"]] == [("Small", 2000)]


def test_one_that_keeps_its_deliverable_mw_takes_room_from_the_rest(tmp_path):
    """Each has 150/400 of its request deliverable. P3 keeps 75 MW, so 275 MW overload AB by 125 and Large stays."""
    study = STUDY | {"projects": STUDY["projects"].replace("0%,2000", "0%,9000").replace("0%,2500", "0%,9000")}
    tables = run_tables("allocate", tmp_path, study, "--rounds", "--set", "dropouts_keep=yes").tables
    assert [row["total_cost"] for row in tables["rounds"] if row["round"] == 2] == [4500, 4500, 0]


def test_a_study_with_keeping_goes_on_to_allocate(tmp_path):
    tables = run_tables("deliverability", tmp_path, STUDY, "--keeping", "Cedar").tables
    assert [row["cris_mw"] for row in tables["projects"]] == [100, 100, 75]
    billed = nyrules("allocate", tmp_path / "out.xlsx", "--strict")
    assert "P3 keeps 75 MW" in billed.out and "4,500.00" in billed.out
