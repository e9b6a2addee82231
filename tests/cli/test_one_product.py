"""Every calculating command looks and behaves like the others."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from nyrules import api
from nyrules.cli import terminal
from nyrules.cli.main import app
from nyrules.engine.jobs import registry
from support import CLASS_YEAR, ROOT, nyrules, sheets, write_tables

SHARED = {"--output", "--json", "--quiet", "--strict", "--set", "--params", "--scenarios", "--only", "--verbose"}


@pytest.mark.parametrize("name", registry.SUMMARIES)
def test_a_new_users_first_run(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert set(re.findall(r"--[a-z-]+", nyrules(name, "--help").out)) >= SHARED
    assert name in api.__all__ and (ROOT / "docs" / f"{name}.md").exists()
    assert nyrules("template", name, "--example", "-o", "a.xlsx").code == 0
    assert f"Ready for {name}." in nyrules("check", "a.xlsx").out
    done = nyrules(name, "a.xlsx", "--strict")
    assert done.code == 0, done.err
    assert [line for line in done.out.splitlines() if len(line) > 80 or line != line.rstrip()] == []
    names = list(sheets(tmp_path / f"a.{name}.xlsx"))
    assert (names[0], names[-3:]) == ("Summary", ["Findings", "About", "Trace"])
    assert nyrules("template", name, "-o", "blank.xlsx").code == 0
    refused = nyrules(name, "blank.xlsx", "--json")
    assert (refused.code, json.loads(refused.out)["findings"][0]["file"]) == (3, "blank.xlsx")
    assert any(finding.startswith("table-missing") for finding in refused.findings)


def test_a_narrow_table_wraps_between_words(capsys):
    terminal.grid(["Name", "Stage", "$"], [["North autotransformer", "in service now", "9" * 50]], [False, False, True])
    printed = capsys.readouterr().out
    assert "autotransformer" in printed and max(map(len, printed.splitlines())) == 80


@pytest.mark.parametrize(
    ("typed", "offered"),
    [("al", ["allocate"]), ("template ad", ["adequacy"]), ("rules le", ["ledger"]), ("tcc --as", ["--as-of"])],
)
def test_shell_completion(typed, offered):
    shell = {
        "_NYRULES_COMPLETE": "complete_bash",
        "COMP_WORDS": f"nyrules {typed}",
        "COMP_CWORD": str(len(typed.split())),
    }
    assert CliRunner().invoke(app, prog_name="nyrules", env=shell).stdout.split() == offered


def _strict_run(tmp_path, stdout):
    folder = write_tables(tmp_path / "in", CLASS_YEAR | {"impacts": "project,upgrade,mw\n0276,U1,45.5\nB,U1,-1\n"})
    command = [sys.executable, "-m", "nyrules.cli.main", "allocate", folder, "--strict"]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, text=True, check=False)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows reports a closed pipe as another error")
def test_a_reader_that_leaves_does_not_change_the_exit_code(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    done = _strict_run(tmp_path, writing)
    os.close(writing)
    assert (done.returncode, "error" in done.stderr) == (5, False)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_summary_that_cannot_be_printed_exits_with_4(tmp_path):
    with Path("/dev/full").open("w") as full:
        done = _strict_run(tmp_path, full)
    assert (done.returncode, "standard output could not be written" in done.stderr) == (4, True)
    assert "shares" in sheets(tmp_path / "in.allocate.xlsx")
