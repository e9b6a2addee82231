"""`accredit` feeds `requirements`, which feeds `allocate`."""

from decimal import Decimal

import pytest

from nyrules import api
from support import CLASS_YEAR, SAMPLES, nyrules, run_tables, write_tables

SAMPLE = SAMPLES / "capabilityyear.xlsx"
AREAS = "period,area,peak_mw,irm\nSummer 2026,NYCA,1000,20%\n"
UNITS = """
    resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor
    Steam,A,Summer 2026,900,800,1,0.1
    Solar,B,Summer 2026,200,200,0.15,0
"""
UCAP_MW = 900
"""1,200 × (800 × 0.9 + 200 × 0.15) ÷ 1,000."""


def ucaps(done):
    return [float(row["ucap_mw"]) for row in done.tables["requirements"]]


@pytest.fixture(scope="module")
def from_sample(tmp_path_factory):
    return nyrules("requirements", SAMPLE, "--json", "--strict", "-o", tmp_path_factory.mktemp("sample") / "out")


@pytest.mark.parametrize("name", ["accredited.xlsx", "accredited"])
def test_accredits_result_is_an_input(name, tmp_path):
    assert nyrules("accredit", write_tables(tmp_path / "a", {"resources": UNITS}), "-o", tmp_path / name).code == 0
    assert ucaps(run_tables("requirements", tmp_path, {"areas": AREAS}, tmp_path / name, "--strict")) == [UCAP_MW]


@pytest.mark.parametrize("name", ["accredited.xlsx", "accredited"])
def test_accredits_result_beside_the_sample_changes_nothing(name, from_sample, tmp_path):
    assert nyrules("accredit", SAMPLE, "--strict", "-o", tmp_path / name).code == 0
    done = nyrules("requirements", SAMPLE, tmp_path / name, "--json", "--strict", "-o", tmp_path / "out")
    assert ucaps(done) == pytest.approx(ucaps(from_sample), abs=1e-4)
    assert not any(finding.startswith("upstream") for finding in done.findings)


def test_accredits_tables_are_an_input(from_sample, tmp_path):
    accredited = api.accredit(write_tables(tmp_path / "a", {"resources": UNITS}))
    alone = api.requirements(accredited, write_tables(tmp_path / "r", {"areas": AREAS}))
    assert alone["requirements"].ucap_mw.tolist() == [UCAP_MW]
    beside = api.requirements(SAMPLE, api.accredit(SAMPLE))
    assert beside["requirements"].ucap_mw.tolist() == pytest.approx(ucaps(from_sample), abs=1e-4)


@pytest.mark.parametrize("setting", ["lses_period,Summer 2026", "notice_day,11", "gold_book_period,Summer 2026"])
def test_accredit_is_run_on_its_own_input_whatever_the_settings(setting, tmp_path):
    tables = {"areas": AREAS, "resources": UNITS, "settings": f"name,value\n{setting}\n"}
    assert ucaps(run_tables("requirements", tmp_path, tables, "--strict")) == [UCAP_MW]


def test_a_fault_in_accredits_input_is_refused_at_its_cell(tmp_path):
    done = run_tables("requirements", tmp_path, {"areas": AREAS, "resources": UNITS.replace("900,", ",")})
    assert (done.code, done.findings) == (3, ["cell-blank resources!D2"])


@pytest.mark.parametrize("name", ["required.xlsx", "required"])
def test_the_result_gives_allocate_its_lses(name, tmp_path):
    """The LSEs share the 4,800,000 that the projects leave, as 250 to 750."""
    tables = {"areas": AREAS, "resources": UNITS, "lse_loads": "lse,zone,load_mw\nNorth,A,250\nSouth,F,750\n"}
    assert nyrules("requirements", write_tables(tmp_path / "r", tables), "-o", tmp_path / name).code == 0
    done = run_tables("allocate", tmp_path, CLASS_YEAR | {"lses": None}, tmp_path / name)
    assert {row["lse"]: row["cost"] for row in done.tables["lse_shares"]} == {"North": 1_200_000, "South": 3_600_000}


def test_the_samples_shares_add_up(from_sample):
    for whole in from_sample.tables["requirements"]:
        rows = from_sample.tables["lse_requirements"]
        parts = [row["ucap_mw"] for row in rows if (row["period"], row["area"]) == (whole["period"], whole["area"])]
        assert abs(sum(parts) - whole["ucap_mw"]) < Decimal("0.00001")


def test_check_finds_the_sample_ready_for_both():
    done = nyrules("check", SAMPLE, "--strict")
    assert done.code == 0
    assert "Ready for accredit" in done.out and "Ready for requirements" in done.out


def test_an_override_that_accredit_takes_is_reported(tmp_path):
    """Without CAFs yet, a blank factor is one: 1,200 × (720 + 200) ÷ 1,000."""
    settings = "name,value\ncaf_first_day,2027-05-01\n"
    tables = {"areas": AREAS, "resources": UNITS.replace("0.15", ""), "settings": settings}
    done = run_tables("requirements", tmp_path, tables)
    assert ucaps(done) == [1104]
    assert "override settings!B2" in done.findings
