"""Drop-outs that keep their Deliverable MW, and the LSEs' worst case at the latest estimates."""

from fractions import Fraction

from nyrules.engine.commands.allocate.changes import ProjectChange
from nyrules.engine.commands.allocate.exposure.results import LseExposure, ProjectExposure
from nyrules.engine.commands.allocate.party_results import ProjectRow
from nyrules.engine.commands.allocate.rounds import RoundBill
from support import calculated, rows_of

TIE = {
    "projects": """
        project,developer,zone,requested_cris_mw,nameplate_mw,deliverable_mw,max_cost
        A,Alder,C,300,300,150,3000
        B,Birch,C,120,120,0,9000
        C,Cedar,C,90,90,0,9000
        """,
    "upgrades": "upgrade,category,cost\nPAR,other interface,9000",
    "impacts": "project,upgrade,mw\nA,PAR,12\nB,PAR,6\nC,PAR,9",
    "transfer_limits": "interface,category,atba_transfer_mw,class_year_transfer_mw,upgrade\n"
    "Tie,other interface,1000,973,PAR",
}
"""Tie may lose 20 MW, and loses 27: A pays 4,000, B 2,000 and C 3,000.

Without A it loses 15 and passes. With A at half, it loses 21 and fails, and B and C pay 3,600 and 5,400.
"""
KEEP = ["--set", "dropouts_keep=yes"]


def run_with(options, **tables):
    return calculated("allocate", rows_of(TIE | tables), options)


def codes(run):
    return {one.code for one in run.findings if one.code != "cell-unused"}


def test_keeping_shows_each_bill_before_and_after():
    results = run_with(["--keeping", "Alder"]).results
    changes = [(row.cost_before.value, row.cost_after.value) for row in results.rows(ProjectChange)]
    assert changes == [(4000, 0), (2000, 3600), (3000, 5400)]
    assert [row.summer_cris_mw.value for row in results.rows(ProjectRow)] == [150, 120, 90]


def test_a_worst_case_that_keeping_would_exceed_is_warned_of():
    """If all withdraw, only B can leave and Tie still fail: C then pays 9/21 of 9,000."""
    run = run_with(["--exposure"])
    assert run.results.rows(ProjectExposure)[2].worst_cost.value == Fraction("3857.14")
    [warning] = [one for one in run.findings if one.code == "worse-if-kept"]
    assert "$3,600.00 for 'B' and $5,400.00 for 'C'" in warning.message
    assert not codes(run_with(["--exposure", "--set", "dropouts_keep=no"]))


def test_exposure_where_dropouts_keep():
    rows = run_with(["--exposure", *KEEP]).results.rows(ProjectExposure)
    assert [(row.worst_cost.value, row.worst_without) for row in rows[1:]] == [(3600, "A"), (5400, "A")]


def test_rounds_where_dropouts_keep():
    for options, last, found in (([], [0, 0], {"could-keep"}), (KEEP, [0, 3600, 5400], set())):
        run = run_with(["--rounds", *options])
        assert [row.total_cost.value for row in run.results.rows(RoundBill) if row.round == 2] == last
        assert codes(run) == found


def test_what_cannot_be_kept_is_refused():
    unknown = TIE["projects"].replace("300,150", "300,")
    assert "cell-blank" in codes(run_with(["--keeping", "A"], projects=unknown))
    assert "cell-blank" in codes(run_with(["--exposure", *KEEP], projects=unknown))
    assert "decision-invalid" in codes(run_with(["--keeping", "A", "--without", "Alder"]))


def test_a_limit_in_millions_is_warned_of():
    for limit, warned in (("3", True), ("0", False)):
        run = run_with(["--rounds"], projects=TIE["projects"].replace("150,3000", f"150,{limit}"))
        assert ("max-cost-tiny" in codes(run)) == warned


def test_the_lses_worst_case_at_the_latest_estimates_has_its_own_dropouts():
    """Without A, LSEs fund 30% of H1: 300. Without B, 20% of H2 and its rise of 300. Without both, neither is built."""
    tables = {
        "projects": "project,developer,zone,requested_cris_mw,nameplate_mw\n"
        + "\n".join(f"{name},{name},C,100,100" for name in "ABC"),
        "upgrades": "upgrade,category,cost,size_mw,current_cost\nH1,highway,1000,100,\nH2,highway,1000,100,1300",
        "impacts": "project,upgrade,mw\nA,H1,25\nB,H1,45\nC,H1,25\nA,H2,50\nB,H2,15\nC,H2,30",
        "lses": "lse,statewide_icap_mw\nAll,38000",
    }
    run = calculated("allocate", rows_of(tables), ["--exposure"])
    [row] = run.results.rows(LseExposure)
    assert (row.worst_cost.value, row.worst_without) == (300, "A")
    assert (row.worst_current_cost.value, row.worst_current_without) == (500, "B")
