"""The options, exit codes and streams that every calculating command shares."""

import csv
import subprocess
import sys
from dataclasses import replace

import pytest

from nyrules.engine.jobs import registry
from support import CLASS_YEAR, nyrules, run_tables, sheets, write_tables


@pytest.fixture
def folder(tmp_path):
    return write_tables(tmp_path / "year", CLASS_YEAR)


def test_summary_goes_to_stdout_and_the_workbook_beside_the_input(folder):
    done = nyrules("allocate", folder)
    assert (done.code, done.err) == (0, "")
    assert "1,820,000.00" in done.out
    assert max(map(len, done.out.splitlines()[:-1])) <= 80
    assert "shares" in sheets(folder.parent / "year.allocate.xlsx")


def test_quiet_prints_only_findings_and_strict_fails_on_warnings(tmp_path):
    folder = write_tables(tmp_path / "in", CLASS_YEAR | {"impacts": "project,upgrade,mw\n0276,U1,45.5\nB,U1,-1\n"})
    done = nyrules("allocate", folder, "--quiet")
    assert (done.code, done.out) == (0, "")
    assert done.err.startswith("warning: impacts.csv C3: ")
    assert nyrules("allocate", folder, "--strict", "-o", tmp_path / "strict.xlsx").code == 5
    assert (tmp_path / "strict.xlsx").exists()


def test_json_writes_money_with_two_decimals(tmp_path):
    done = run_tables("allocate", tmp_path, CLASS_YEAR)
    assert '"cost": 1820000.00,' in done.out
    assert (done.json["command"], done.json["status"]) == ("allocate", "ok")
    assert done.tables["no_harm"] == []


def test_a_refused_run_leaves_earlier_output_as_it_was(tmp_path):
    (tmp_path / "out.xlsx").write_bytes(b"earlier")
    done = run_tables("allocate", tmp_path, CLASS_YEAR | {"settings": "name,value\nclass_year,1999\n"})
    assert (done.code, done.json["status"], done.findings) == (3, "refused", ["value-range settings!B2"])
    assert (tmp_path / "out.xlsx").read_bytes() == b"earlier"


@pytest.mark.parametrize(
    "options", [["--set", "highway_treshold=80%"], ["--set", "highway_threshold=80"], ["--set", "x"], ["-o", "a.pdf"]]
)
def test_wrong_usage(folder, options):
    assert nyrules("allocate", folder, *options).code == 2


def test_output_never_replaces_an_input(folder, tmp_path):
    book = tmp_path / "book.xlsx"
    nyrules("template", "allocate", "--example", "-o", book)
    before = book.read_bytes()
    assert nyrules("allocate", book, "-o", folder / ".." / "book.xlsx").code == 2
    assert nyrules("allocate", folder, "-o", folder).code == 2
    assert nyrules("allocate", *folder.iterdir(), "-o", folder).code == 2
    assert book.read_bytes() == before
    assert (folder / "projects.csv").read_text() == CLASS_YEAR["projects"]


def test_unwritable_output_exits_with_4(folder):
    done = nyrules("allocate", folder, "--json", "-o", folder / "projects.csv" / "out.xlsx")
    assert (done.code, done.json["status"]) == (4, "unwritten")


def test_a_failure_among_csv_files_leaves_all_of_them(folder, tmp_path):
    out = write_tables(tmp_path / "out", {"upgrades": "earlier"})
    (out / "projects.csv").mkdir()
    assert nyrules("allocate", folder, "-o", out).code == 4
    assert sorted(path.name for path in out.iterdir()) == ["projects.csv", "upgrades.csv"]
    assert (out / "upgrades.csv").read_text() == "earlier"


def test_a_bug_is_one_line_unless_verbose(folder, monkeypatch):
    broken = replace(registry.load("allocate"), calculate=lambda run: 1 / 0)
    monkeypatch.setattr(registry, "load", lambda name: broken)
    done = nyrules("allocate", folder)
    assert (done.code, done.err.count("\n")) == (1, 1)
    assert "Traceback" in nyrules("allocate", folder, "--verbose").err


def test_overrides_apply_and_the_results_say_so(tmp_path):
    done = run_tables("allocate", tmp_path, CLASS_YEAR, "--set", "highway_threshold=60%")
    assert done.tables["upgrades"][0]["developers_cost"] == 12_000_000
    assert "override !" in done.findings
    assert ["highway_threshold", "60% (OATT 25.7.12.1; overridden, from 90%)"] in sheets(tmp_path / "out.xlsx")["About"]


def test_users_text_stays_text_everywhere(tmp_path):
    names = ["=1+1", "[red]\x1b[2J"]
    projects = f"project,developer,zone,requested_cris_mw,nameplate_mw\n0276,{names[0]},C,1,1\nB,{names[1]},G,1,1\n"
    folder = write_tables(tmp_path / "in", CLASS_YEAR | {"projects": projects})
    done = nyrules("allocate", folder, "-o", tmp_path / "out.xlsx")
    assert "[red]\\x1b[2J" in done.out and "\x1b" not in done.out
    assert sheets(tmp_path / "out.xlsx")["projects"][1][:2] == ["0276", "=1+1"]
    nyrules("allocate", folder, "-o", tmp_path / "csv")
    with (tmp_path / "csv" / "projects.csv").open(encoding="utf-8-sig") as file:
        assert next(csv.DictReader(file))["developer"] == "'=1+1"


def test_help_loads_no_engine():
    code = "import sys, nyrules.cli.main; print(sorted({'numpy', 'pandas', 'rich', 'yaml'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
