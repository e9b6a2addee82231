"""Each form of a result goes into `allocate`.

A's 500 MW and the projects' 150 put One 100 MW over. The line is 125 MW for $10m, so 80% of it is used, and P, Q and X
pay for 100 × 90, 30 and 30 ÷ 150 MW at $80,000 each. Without Q, 70 MW are needed: the bank is used to 70 ÷ 75, which is
over 90%, so P and X share its $4m by 90 to 30.
"""

import pytest

from nyrules import api
from support import SAMPLES, nyrules, write_tables

TABLES = {
    "settings": "name,value\nclass_year,2021\n",
    "zones": "zone,cris_mw,ucdf,load_mw,lfu\nA,1000,0,500,0\nF,2000,0,2500,0\n",
    "interfaces": "interface,upstream_zones,limit_mw\nOne,A,550\n",
    "projects": """
        project,developer,zone,requested_cris_mw,nameplate_mw,ucdf
        P,Alder,A,100,100,10%
        Q,Birch,A,60,60,50%
        """,
    "external_requests": "request,entity,interface,commitment,award_years,summer_mw,zone\nX,Elm,North,contract,5,30,A",
    "import_limits": "interface,import_limit_mw,awarded_mw,grandfathered_mw\nNorth,1000,0,0\n",
    "candidates": "candidate,constraints,mw,cost,category\nLine,One,125,10000000,highway\nBank,One,75,4000000,highway",
}
BILLS = {"P": 4_800_000, "Q": 1_600_000, "X": 1_600_000}
WITHOUT_Q = {"P": 3_000_000, "X": 1_000_000}


@pytest.fixture
def inputs(tmp_path):
    return write_tables(tmp_path / "in", TABLES)


def bills(tmp_path, *arguments):
    done = nyrules("allocate", *arguments, "--json", "--strict", "-o", tmp_path / "bills")
    return {row["project"]: row["total_cost"] for row in done.tables["projects"]}


@pytest.mark.parametrize(("options", "wanted"), [([], BILLS), (["--without", "Q"], WITHOUT_Q)])
def test_the_workbook_alone_or_the_folder_with_the_inputs(tmp_path, inputs, options, wanted):
    for out in ("study.xlsx", "study"):
        assert nyrules("deliverability", inputs, *options, "--strict", "-o", tmp_path / out).code == 0
    assert bills(tmp_path, tmp_path / "study.xlsx") == wanted
    assert bills(tmp_path, inputs, tmp_path / "study", *options) == wanted


def test_the_python_tables_with_the_inputs(inputs):
    projects = api.allocate(inputs, api.deliverability(inputs))["projects"]
    assert dict(zip(projects["project"], projects["total_cost"], strict=True)) == BILLS


def test_a_study_that_needs_no_upgrade_costs_nothing(tmp_path, inputs):
    assert nyrules("deliverability", inputs, "--without=P", "--without=Q", "-o", tmp_path / "study.xlsx").code == 0
    assert bills(tmp_path, tmp_path / "study.xlsx") == {"X": 0}


def test_an_ineligible_request_is_not_billed(tmp_path):
    short = TABLES["external_requests"] + "\nY,Fir,North,contract,4,500,A"
    inputs = write_tables(tmp_path / "in", TABLES | {"external_requests": short})
    api.deliverability(inputs, output=tmp_path / "study.xlsx")
    projects = api.allocate(tmp_path / "study.xlsx")["projects"]
    assert dict(zip(projects["project"], projects["total_cost"], strict=True)) == BILLS | {"Y": 0}


def test_the_samples_byways_are_paid_in_full(tmp_path):
    assert nyrules("deliverability", SAMPLES / "deliverability.xlsx", "--strict", "-o", tmp_path / "s.xlsx").code == 0
    paid = bills(tmp_path, tmp_path / "s.xlsx")
    assert paid["0885"] + paid["0890"] == 17_250_000 + 33_900_000
