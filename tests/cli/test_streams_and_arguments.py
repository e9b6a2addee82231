"""Closed streams, closed pipes, and arguments as Windows passes them."""

import errno
import io
import subprocess
import sys
from pathlib import Path

import pytest

from nyrules.cli.arguments import expanded
from nyrules.cli.exits import handled
from support import CLASS_YEAR, nyrules, sheets, write_tables


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write_tables(tmp_path / "in", CLASS_YEAR)


@pytest.mark.skipif(sys.platform == "win32", reason="needs sh")
@pytest.mark.parametrize(("inputs", "code"), [("in", 0), ("missing.xlsx", 3)])
def test_closed_streams_change_no_exit_code(inputs, code):
    line = f'"{sys.executable}" -m nyrules.cli.main allocate {inputs} -o out.xlsx <&- >&- 2>&-'
    assert subprocess.run(["sh", "-c", line], check=False).returncode == code
    assert code or "shares" in sheets("out.xlsx")


def test_a_pipe_that_windows_has_closed_is_no_full_disk(monkeypatch, capsys):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(sys, "stdout", Closed())
    with handled("allocate"):
        print("a line")
    assert capsys.readouterr().err == ""


def test_on_windows_brackets_stand_for_themselves():
    for name in ("plan1.xlsx", "plan[2].xlsx", "plan2.xlsx"):
        Path(name).touch()
    typed = ["plan[1].xlsx", "plan[2].xlsx", "plan?.xlsx", "plan[2]*", "none*.csv", "--row"]
    assert list(expanded(typed)) == [*typed[:2], "plan1.xlsx", "plan2.xlsx", "plan[2].xlsx", *typed[4:]]


def test_a_row_number_may_keep_the_quotes_that_cmd_leaves():
    plain, quoted = (nyrules("explain", "allocate", "in", "-t", "shares", "--row", row) for row in ("#2", "'#2'"))
    assert "$1,820,000.00" in plain.out and quoted == plain


def test_a_refusal_at_cells_points_to_mark(folder):
    (folder / "impacts.csv").write_text("project,upgrade,mw\nB,U1,many\n")
    assert "nyrules check allocate in --mark" in nyrules("allocate", "in").err
    assert "--mark" not in nyrules("allocate", "missing.xlsx").err
