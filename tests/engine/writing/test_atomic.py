import subprocess
import sys
from pathlib import Path

import pytest

from nyrules.engine.writing import atomic, folder_lock
from support import CLASS_YEAR, nyrules, write_tables

NAMES = ["a.csv", "b.csv", "c.csv"]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if not path.name.startswith(".")}


@pytest.mark.parametrize("stop", range(6))
def test_no_moment_holds_files_of_two_runs_and_a_failure_is_taken_back(tmp_path, monkeypatch, stop):
    before = dict.fromkeys(NAMES, b"old") | {"mine.csv": b"mine"}
    atomic.write_files({tmp_path / name: content for name, content in before.items()})
    replace, moments = Path.replace, []

    def watched(source, target):
        replace(source, target)
        moments.append(contents(tmp_path))
        if len(moments) > stop:
            raise KeyboardInterrupt

    monkeypatch.setattr(Path, "replace", watched)
    with pytest.raises(KeyboardInterrupt):
        atomic.write_files({tmp_path / name: b"new" for name in NAMES})
    for moment in moments:
        assert moment.pop("mine.csv") == b"mine" and len(set(moment.values())) <= 1
        assert "c.csv" not in moment or len(moment) == 3
    assert contents(tmp_path) == before and len(list(tmp_path.iterdir())) == 4


WRITER = """
import pathlib, sys
from nyrules.engine.writing.atomic import write_files
for _ in range(25):
    write_files({pathlib.Path(sys.argv[1], f"{n}.csv"): sys.argv[2].encode() for n in range(8)})
"""


def test_overlapping_runs_take_turns(tmp_path):
    started = [subprocess.Popen([sys.executable, "-c", WRITER, tmp_path, mark]) for mark in "ab"]
    seen = set()
    while any(one.poll() is None for one in started) or not seen:
        with folder_lock.locked(tmp_path):
            files = contents(tmp_path)
        seen |= {(len(files), len(set(files.values())))} - {(0, 0)}
        assert not any(one.poll() for one in started)
        folder_lock.time.sleep(0.005)
    assert seen == {(8, 1)}


def test_a_folder_that_stays_locked(tmp_path, monkeypatch):
    monkeypatch.setattr(folder_lock, "_PATIENCE_SECONDS", 0.02)
    with folder_lock.locked(tmp_path), pytest.raises(atomic.OutputError, match=r"kept it locked.* with -o\."):
        atomic.write_files({tmp_path / name: b"new" for name in NAMES})
    assert not list(tmp_path.iterdir())


def test_the_comparisons_of_an_earlier_run_go_but_the_users_files_stay(tmp_path):
    inputs, out = write_tables(tmp_path / "in", CLASS_YEAR), tmp_path / "out"
    (tmp_path / "s.yaml").write_text("scenarios: [{name: more, cells: [{table: impacts, column: mw, plus: 1}]}]")
    assert nyrules("allocate", inputs, "--scenarios", tmp_path / "s.yaml", "-o", out).code == 0
    assert {"scenarios.csv", "vs_shares.csv"} <= contents(out).keys()
    (out / "vs_projects.csv").write_text("my,own\n")
    assert nyrules("allocate", inputs, "-o", out).code == 0
    assert [name for name in contents(out) if name.startswith(("vs_", "scenarios"))] == ["vs_projects.csv"]
