"""The result of `allocate` is the ledger's input as it stands."""

from decimal import Decimal

import pytest

from support import CLASS_YEAR, ROOT, SAMPLES, nyrules, sheets, write_tables

EVENTS = """
    date,upgrade,event,party,amount,sequence
    2023-03-01,U1,cash,0276,820000,1
    2023-03-01,U1,cash,0276,,2
    2023-03-01,U1,cash,Birch,,
    2026-06-01,U1,in service,,13200000,
"""


@pytest.mark.parametrize("result", ["allocated.xlsx", "allocated"])
def test_allocates_result_with_an_events_file(tmp_path, result):
    assert nyrules("allocate", write_tables(tmp_path / "in", CLASS_YEAR), "-o", tmp_path / result).code == 0
    events = write_tables(tmp_path / "later", {"events": EVENTS}) / "events.csv"
    tables = nyrules("ledger", tmp_path / result, events, "--json", "--strict", "-o", tmp_path / "out.xlsx").tables
    # The LSEs fund 13,200,000 less the developers' 7,200,000, shared 1 to 2.
    assert {row["party"]: row["net_cost"] for row in tables["parties"]} == {
        "0276": Decimal(1_820_000),
        "B": Decimal(5_380_000),
        "North": Decimal(2_000_000),
        "South": Decimal(4_000_000),
    }


def test_a_slice_of_a_later_class_year_after_a_drop_out(tmp_path):
    inputs = CLASS_YEAR | {
        "settings": "name,value\nall_lse_weights_mw,48000\n",
        "projects": CLASS_YEAR["projects"] + "Gone,Gale,C,50,50\n",
        "impacts": "project,upgrade,mw\n0276,U1,45.5\nB,U1,54.5\nGone,U1,10\n",
        "upgrades": "upgrade,category,cost,size_mw,funded_cost,funded_mw,class_year_mw\n"
        "U1,highway,12000000,300,2000000,60,160\n",
    }
    result = tmp_path / "allocated.xlsx"
    assert nyrules("allocate", write_tables(tmp_path / "in", inputs), "--without", "Gone", "-o", result).code == 0
    events = write_tables(tmp_path / "later", {"events": EVENTS}) / "events.csv"
    tables = nyrules("ledger", result, events, "--json", "--strict", "-o", tmp_path / "out.xlsx").tables
    # 150 MW stay, at 40,000 each. The LSEs fund 13,200,000 − 6,000,000 − 2,000,000, and North is a quarter of them.
    assert {row["party"]: row["net_cost"] for row in tables["parties"]} == {
        "0276": 1_820_000,
        "B": 2_180_000,
        "(unlisted projects)": 2_000_000,
        "(earlier Class Years)": 2_000_000,
        "North": 1_300_000,
        "South": 2_600_000,
        "(other LSEs)": 1_300_000,
    }
    assert tables["status"][0]["headroom_mw"] == 300 - 150 - 60


@pytest.mark.parametrize("released", [True, False])
def test_the_samples_result_opens_with_all_of_its_cost_due(tmp_path, released):
    result = ROOT / "tests/releases/6f6ccbd/results/allocate.xlsx" if released else tmp_path / "allocated.xlsx"
    assert released or nyrules("allocate", SAMPLES / "classyear.xlsx", "-o", result).code == 0
    events = write_tables(tmp_path, {"events": "date,event\n2024-01-01,auction\n"}) / "events.csv"
    tables = nyrules("ledger", result, events, "--json", "--strict", "-o", tmp_path / "out").tables
    shares = sheets(result)["shares"]
    billed = sum(Decimal(f"{row[shares[0].index('Cost ($)')]:.2f}") for row in shares[1:])
    elections = sheets(result)["elections"]
    extras = sum(Decimal(f"{row[elections[0].index('Extra cost ($)')]:.2f}") for row in elections[1:])
    assert sum(row["still_due"] for row in tables["parties"]) == billed + extras > billed > 0
