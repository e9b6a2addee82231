"""The guard that every filled cell counts, for the tables that need a network case. The sample is its situation."""

import csv

from guards.test_every_cell_counts import changes, fault, figures, findings

from nyrules.engine.commands.deliverability.network.tables import NETWORK_TABLES
from support import SAMPLES, calculated


def test_every_cell_of_a_network_study_counts_or_says_why_not(use_case):
    use_case(SAMPLES / "network" / "grid.raw")
    tables = {p.stem: list(csv.reader(p.read_text().splitlines())) for p in (SAMPLES / "network").glob("*.csv")}
    base = calculated("deliverability", tables)
    assert not [one.message for one in base.findings]
    own = {table.table_name for table in NETWORK_TABLES}
    before, tried, faults = (figures(base), findings(base)), set(), []
    for _, name, inputs in changes({}, tables, base):
        column = name.split()[0]
        if column not in tried and column.partition(".")[0] in own | {"zones", "interfaces"}:
            tried.add(column)
            faults += [f"{name}: {why}"] if (why := fault("deliverability", before, name, inputs)) else []
    assert not faults, "\n".join(faults)
    assert own <= {column.partition(".")[0] for column in tried}
