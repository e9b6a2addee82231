"""How a fleet is cut into rows, and what its parties are called, change no total."""

from hypothesis import given, settings
from hypothesis import strategies as st

from nyrules.engine.commands.accredit.outputs import AreaTotal, ToSell
from nyrules.engine.commands.accredit.scr_outputs import LoadChange
from support import calculated

HEADINGS = {
    "resources": "resource,party,zone,period,dmnc_mw,cris_mw,caf,derating_factor",
    "scrs": "resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf",
    "scr_months": "resource,month,load_change_mw",
    "aggregations": "aggregation,party,zone,period,caf,derating_factor",
    "ders": "der,aggregation,period,mw",
}
SIZE = st.integers(2, 40)
FLEET = st.lists(st.tuples(st.sampled_from("pq"), st.sampled_from("AGJK"), SIZE, SIZE), min_size=1, max_size=4)
quickly = settings(max_examples=10, deadline=None, derandomize=True)


def totals(fleet, parts=(1,), name=str):
    """Each member of the fleet is a unit, an SCR and an Aggregation, with each cut into `parts`."""
    lines = {table: [heading] for table, heading in HEADINGS.items()}
    for number, (party, zone, mw, other_mw) in enumerate(fleet):
        where = f"{name(party)},{zone},Summer 2026"
        lines["aggregations"].append(f"a{number},{where},0.8,0.04")
        for index, part in enumerate(parts):
            lines["resources"].append(f"r{number}-{index},{where},{4 * mw * part},{4 * other_mw * part},0.9,0.07")
            lines["scrs"].append(f"s{number}-{index},{where},{mw * part},{other_mw * part},0.9,0.75")
            lines["scr_months"].append(f"s{number}-{index},2026-06,{mw * part / 4}")
            lines["ders"].append(f"d{number}-{index},a{number},Summer 2026,{mw * part}")
    results = calculated("accredit", {table: [line.split(",") for line in one] for table, one in lines.items()}).results
    return (
        {row.party: row.ucap_mw.value for row in results.rows(ToSell)},
        {row.area: (row.icap_mw.value, row.ucap_mw.value) for row in results.rows(AreaTotal)},
        {(row.party, row.zone): bool(row.must_report) for row in results.rows(LoadChange)},
    )


@quickly
@given(FLEET)
def test_splitting_every_row_changes_no_total(fleet):
    assert totals(fleet, (0.25, 0.75)) == totals(fleet)


@quickly
@given(FLEET)
def test_renaming_and_merging_parties_changes_no_total(fleet):
    (parties, areas, _), (merged, same_areas, _) = totals(fleet), totals(fleet[::-1], name=lambda party: "z")
    assert (merged, same_areas) == ({"z": sum(parties.values())}, areas)
