"""The guard that every filled cell counts, for the tables that need a network case. The sample is its situation."""

import csv

import pytest
from guards.test_every_cell_counts import changes, fault, figures, findings

from nyrules.engine.commands.deliverability.network.tables import NETWORK_TABLES
from nyrules.engine.running.unused import UNDECLARED
from support import SAMPLES, calculated

TCC_TABLES = {"expansion_elements", "tcc_requests", "existing_tccs"}
SHARED = {"buses", "ratings", "contingencies", "interfaces", "interface_elements"}
NETWORK = {table.table_name for table in NETWORK_TABLES}


@pytest.mark.parametrize(
    ("given", "guarded"),
    [
        (lambda name: name in TCC_TABLES | SHARED, TCC_TABLES | {"ratings"}),
        (lambda name: name not in TCC_TABLES, NETWORK - TCC_TABLES - {"ratings"} | {"interfaces"}),
    ],
    ids=["Incremental TCCs", "a Class Year"],
)
def test_every_cell_of_a_network_study_counts_or_says_why_not(use_case, given, guarded):
    use_case(SAMPLES / "network" / "grid.raw")
    files = (path for path in (SAMPLES / "network").glob("*.csv") if given(path.stem))
    tables = {path.stem: list(csv.reader(path.read_text().splitlines())) for path in files}
    base = calculated("deliverability", tables)
    before, tried, faults = (figures(base), findings(base)), set(), []
    for _, name, inputs in changes({}, tables, base):
        column = name.split()[0]
        if column not in tried and column.partition(".")[0] in guarded:
            tried.add(column)
            faults += [f"{name}: {why}"] if (why := fault("deliverability", before, name, inputs)) else []
    assert not faults, "\n".join(faults)
    assert guarded == {column.partition(".")[0] for column in tried}
    assert not [one.message for one in base.findings if UNDECLARED in one.message]
