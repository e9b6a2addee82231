"""Settings, overrides, and the workbooks that the program itself writes, through the command line."""

from decimal import Decimal

import pytest

from support import nyrules, run_tables

TABLES = {
    "settings": "Study settings\n\nSetting,Value\nClass Year,2021\n",
    "projects": "project,developer,zone,requested_cris_mw,nameplate_mw\n0276,Alder,G,100,100\n",
    "upgrades": "upgrade,category,cost,size_mw\nU1,highway,1000,100\n",
    "impacts": "project,upgrade,mw\n0276,U1,80\n",
}


def run(folder, settings="", *options):
    return run_tables("allocate", folder, TABLES | {"settings": TABLES["settings"] + settings}, *options)


def cost(done):
    return done.tables["shares"][0]["cost"]


def test_the_table_then_params_then_set(tmp_path):
    params = tmp_path / "params.yaml"
    params.write_text("highway_threshold: 0.85\nwithout: ~\n")
    assert cost(run(tmp_path)) == 800
    assert cost(run(tmp_path, "Highway threshold (%),75\n")) == 1000
    assert cost(run(tmp_path, "highway_threshold,75%\n", "--params", params)) == 800
    done = run(tmp_path, "", "--params", params, "--set", "highway_threshold=80%")
    assert cost(done) == 1000
    assert "override" in {finding["code"] for finding in done.json["findings"]}


@pytest.mark.parametrize(
    ("row", "finding"),
    [
        ("class_year,2011", "key-repeated settings!A5"),
        ("no_harm_mw (kW),25000", "column-unit settings!B5"),
        ("highway_threshold,", "cell-blank settings!B5"),
        ("highway_treshold,0.5", "setting-unknown settings!A5"),
    ],
)
def test_faults_in_the_table(tmp_path, row, finding):
    assert finding in run(tmp_path, row).findings


@pytest.mark.parametrize("option", ["highway_threshold=90", "highway_threshold=", "nonsense=1"])
def test_a_bad_set_is_wrong_usage(tmp_path, option):
    assert run(tmp_path, "", "--set", option).code == 2


@pytest.mark.parametrize("text", ["", "a: [", "nonsense: 1", "no_harm_mw: 1\nno_harm_mw: 2", "no_harm_mw: {a: 1}"])
def test_a_bad_params_file_is_refused(tmp_path, text):
    (tmp_path / "params.yaml").write_text(text)
    done = run(tmp_path, "", "--params", tmp_path / "params.yaml")
    assert (done.code, done.json["findings"][0]["code"]) == (3, "params-invalid")


def test_a_result_workbook_runs_again(tmp_path):
    run(tmp_path)
    assert cost(nyrules("allocate", tmp_path / "out.xlsx", "--json", "-o", tmp_path / "again")) == Decimal(800)


def test_a_blank_template_is_refused_for_what_it_lacks(tmp_path):
    assert nyrules("template", "allocate", "-o", tmp_path / "blank.xlsx").code == 0
    done = nyrules("allocate", tmp_path / "blank.xlsx", "--json")
    assert {f["code"] for f in done.json["findings"] if f["severity"] != "note"} == {"table-missing"}
