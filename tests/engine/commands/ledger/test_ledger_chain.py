"""The result of `allocate` is the ledger's input as it stands."""

from decimal import Decimal

import pytest

from support import CLASS_YEAR, nyrules, write_tables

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
