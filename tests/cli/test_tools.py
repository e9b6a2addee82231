"""`check`, `explain` and `template`."""

import re
import zipfile

import openpyxl

from support import CLASS_YEAR, convert, nyrules, run_tables, write_tables

TREE = ["--table", "shares", "--row", "0276", "--column", "cost"]


def test_check_tells_the_command_and_writes_nothing(tmp_path):
    folder = write_tables(tmp_path / "in", CLASS_YEAR)
    done = nyrules("check", folder)
    assert (done.code, done.out.split(".")[0]) == (0, "Ready for allocate")
    assert list(tmp_path.iterdir()) == [folder]
    write_tables(folder, {"impacts": "project,upgrade,mw\n276,U1,1\n"})
    assert nyrules("check", "allocate", folder, "--json").findings == ["reference-unknown impacts!A2"]


def test_explain_reaches_cells_and_parameters_from_a_result_or_from_inputs(tmp_path):
    run_tables("allocate", tmp_path, CLASS_YEAR)
    tree = nyrules("explain", tmp_path / "out.xlsx", *TREE).out
    assert "$12,000,000.00 × 45.5 MW ÷ 300 MW, since 60% < 90%" in tree
    assert "45.5 MW  [input: impacts.csv C2]" in tree
    assert "highway_threshold = 90%  [parameter: OATT 25.7.12.1]" in tree
    assert nyrules("explain", tmp_path / "in", *TREE).out == tree
    (resaved,) = convert([tmp_path / "out.xlsx"], "xlsx", tmp_path / "resaved")
    assert nyrules("explain", resaved, *TREE).out == tree


def test_explain_lists_the_choices(tmp_path):
    run_tables("allocate", tmp_path, CLASS_YEAR)
    done = nyrules("explain", tmp_path / "out.xlsx", "-t", "shares", "-r", "U1")
    assert done.code == 2 and "'U1 / 0276', 'U1 / B'" in done.err
    assert "Did you mean 'shares'?" in nyrules("explain", tmp_path / "out.xlsx", "-t", "shars").err
    assert "$5,380,000.00" in nyrules("explain", tmp_path / "out.xlsx", "-t", "shares", "-r", "#3").out


def test_a_template_has_drop_downs_and_never_replaces_work(tmp_path):
    path = tmp_path / "book.xlsx"
    nyrules("template", "allocate", "-o", path)
    rules = openpyxl.load_workbook(path)["upgrades"].data_validations.dataValidation
    assert '"highway,byway,other interface"' in [rule.formula1 for rule in rules]
    assert nyrules("template", "allocate", "-o", path).code == 4
    assert nyrules("template", "allocate", "-o", path, "--force").code == 0


def test_a_template_says_what_to_do_next_on_a_line_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = nyrules("template", "tcc", "-o", "a.xlsx").out.splitlines()
    assert lines == ["Wrote a.xlsx.", "Fill it in, then run: nyrules tcc a.xlsx"]


def test_explain_and_later_commands_warn_of_an_edited_workbook(tmp_path):
    assert run_tables("allocate", tmp_path, CLASS_YEAR).code == 0
    arguments = "explain", tmp_path / "out.xlsx", "-t", "projects", "-r", "0276", "-c", "total_cost"
    assert nyrules(*arguments).err == ""
    edited = tmp_path / "out.xlsx"
    with zipfile.ZipFile(edited) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    with zipfile.ZipFile(edited, "w") as book:
        for name, content in parts.items():
            book.writestr(name, re.sub(rb"(?<!</f>)<v>134.5</v>", b"<v>234.5</v>", content))
    done = nyrules(*arguments)
    assert done.code == 0 and "in impacts: This sheet has been edited" in done.err and "$1,820,000.00" in done.out
    assert done.err.count("result-edited") == 1
    (tmp_path / "events.csv").write_text("date,event,upgrade,amount\n2023-01-05,estimate,U1,13000000\n")
    assert "result-edited" in nyrules("ledger", edited, tmp_path / "events.csv", "-o", tmp_path / "later.xlsx").err
    assert "result-edited" not in nyrules("allocate", edited, "-o", tmp_path / "again.xlsx").err
