"""With nobody watching: the same bytes everywhere, and no broken file whatever goes wrong."""

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE

import pytest

from nyrules.engine.jobs import registry
from nyrules.engine.jobs.job import sample_paths
from nyrules.engine.writing import atomic
from support import nyrules

EVENTS = "party,kind,date,mw,spot_price\nÉrable,shortfall,2026-07-01,{},4\n"
PROGRAM = [sys.executable, "-m", "nyrules.cli.main"]
MAIN = "\nfrom nyrules.cli.main import main\nmain()"
posix = pytest.mark.skipif(sys.platform == "win32", reason="Needs POSIX limits, permissions or signals")
linux = pytest.mark.skipif(sys.platform != "linux", reason="Needs /proc or /dev/full")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, mw in (("a", 1), ("b", 2)):
        Path(f"{name}.csv").write_text(EVENTS.format(mw), encoding="utf-8")
    Path("jobs.yaml").write_text("jobs:\n- {command: sanctions, each: '*.csv', output: 'out/{stem}.xlsx'}\n")
    return tmp_path


def python(code, *arguments, **options):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.run(command, input=b"", capture_output=True, timeout=60, **options)


def listing(folder="."):
    return sorted(path.name for path in Path(folder).iterdir())


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def test_no_terminal_means_no_colours_or_progress():
    Path("bad.csv").write_text(EVENTS.format("ten"), encoding="utf-8")
    tempting = os.environ | {"FORCE_COLOR": "1", "TERM": "xterm-256color", "COLUMNS": "200"}
    done = python(MAIN, "batch", "jobs.yaml", "--workers", 1, env=tempting)
    assert done.returncode == 3
    assert [line[:6] for line in done.stderr.splitlines()] == [b"error:"]
    assert b"\x1b" not in done.stdout + done.stderr and b"finished" not in done.stdout
    assert max(map(len, done.stdout.decode().splitlines())) <= 80


EVERY_SAMPLE = """
import datetime, json, locale, sys, time
from contextlib import suppress
now, real = float(sys.argv[1]), datetime.datetime
class Like(type):
    def __instancecheck__(cls, value): return isinstance(value, real)
class Clock(real, metaclass=Like):
    def __new__(cls, *parts, **named): return real(*parts, **named)
    now = staticmethod(lambda tz=None: real.fromtimestamp(now, tz))
    today = staticmethod(lambda: real.fromtimestamp(now))
import numpy, pyarrow
datetime.datetime, time.time = Clock, lambda: now
with suppress(locale.Error):
    locale.setlocale(locale.LC_ALL, "")
from nyrules.cli.main import main
for arguments in json.loads(sys.argv[2]):
    sys.argv[1:] = arguments
    try:
        main()
    except SystemExit as end:
        assert not end.code, arguments
"""


def test_the_same_bytes_in_any_time_zone_locale_and_year():
    runs = [
        [name, *map(str, sample_paths(registry.load(name))), "--json", "-o", f"{name}.xlsx"]
        for name in registry.SUMMARIES
    ]
    runs += [["sanctions", "../a.csv"], ["template", "batch", "-o", "."], ["batch", "jobs.yaml", "--workers", "1"]]
    runs[-3] += ["-o", "tables"]
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    places = {
        "west": (1.8e9, {"TZ": "HST10", "PYTHONHASHSEED": "1"} | ascii_only),
        "east": (2.1e9, {"TZ": "XXX-14", "PYTHONHASHSEED": "2", "LC_ALL": "de_DE.UTF-8", "PYTHONUTF8": "1"}),
    }
    started = []
    for place, (now, settings) in places.items():
        Path(place).mkdir()
        with Path(place, "printed").open("wb") as printed:
            command = [sys.executable, "-c", EVERY_SAMPLE, str(now), json.dumps(runs)]
            started.append(
                subprocess.Popen(command, cwd=place, env=os.environ | settings, stdout=printed, stderr=printed)
            )
    assert [one.wait(120) for one in started] == [0, 0], Path("west/printed").read_bytes()[-2000:]
    west, east = ({p.relative_to(at): p.read_bytes() for p in Path(at).rglob("*") if p.is_file()} for at in places)
    assert west.keys() == east.keys() >= {Path(f"{name}.xlsx") for name in registry.SUMMARIES}
    assert [path for path in west if west[path] != east[path]] == []
    assert "Érable".encode() in west[Path("printed")]


def test_overlapping_batches_all_finish():
    nyrules("batch", "jobs.yaml", "--workers", 1)
    alone, report = contents("out"), Path("jobs.report.json").read_bytes()
    shutil.rmtree("out")
    command = [*PROGRAM, "batch", "jobs.yaml", "--quiet", "--workers", "1"]
    started = [subprocess.Popen(command, stderr=PIPE) for _ in range(3)]
    assert [(one.communicate(timeout=60)[1], one.returncode) for one in started] == [(b"", 0)] * 3
    assert (contents("out"), Path("jobs.report.json").read_bytes()) == (alone, report)


WRITER = """
import pathlib, sys
from nyrules.engine.writing.atomic import write_files
for _ in range(40):
    write_files({pathlib.Path("out/x.xlsx"): sys.argv[1].encode() * 500_000})
"""


def test_a_reader_sees_only_whole_files_while_two_runs_write():
    started, seen = [subprocess.Popen([sys.executable, "-c", WRITER, mark]) for mark in "ab"], set()
    while any(one.poll() is None for one in started):
        with suppress(FileNotFoundError, PermissionError):
            seen.add(Path("out/x.xlsx").read_bytes())
        time.sleep(0.002)
    assert [one.returncode for one in started] == [0, 0]
    assert seen and seen <= {b"a" * 500_000, b"b" * 500_000}
    assert listing("out") == ["x.xlsx"]


KILLED_AT_EACH_LINE = """
import itertools, os, pathlib, signal, sys
from nyrules.engine.writing import atomic
for moment in itertools.count():
    folder = pathlib.Path("killed", str(moment))
    folder.mkdir(parents=True)
    files = {folder / name: b"new" * 9999 for name in sys.argv[1:]}
    for path in files:
        path.write_bytes(b"old")
    if not os.fork():
        lines = itertools.count()
        def trace(frame, event, argument):
            if frame.f_code.co_filename == atomic.__file__:
                if next(lines) == moment:
                    os.kill(os.getpid(), signal.SIGKILL)
                return trace
        sys.settrace(trace)
        atomic.write_files(files)
        os._exit(0)
    if not os.wait()[1]:
        break
"""


@posix
@pytest.mark.parametrize("names", [["x.xlsx"], ["x.csv", "y.csv"]])
def test_a_kill_at_every_line_of_writing_leaves_whole_files(names, monkeypatch):
    assert python(KILLED_AT_EACH_LINE, *names).returncode == 0
    moments = list(Path("killed").iterdir())
    assert len(moments) > 30
    assert {(moment / name).read_bytes() for moment in moments for name in names} == {b"old", b"new" * 9999}
    littered = next(moment for moment in moments if len(listing(moment)) > len(names))
    assert all(name in names or name.startswith(".") for name in listing(littered))
    files = {littered / name: b"next" for name in names}
    atomic.write_files(files)
    assert len(listing(littered)) > len(names)  # They might be another run's.
    later = time.time() + 3700
    monkeypatch.setattr(time, "time", lambda: later)
    atomic.write_files(files)
    assert contents(littered) == dict.fromkeys(names, b"next")


def start_a_long_batch(count):
    """Returns once the first result has been written."""
    for number in range(count - 2):
        shutil.copy("a.csv", f"a{number}.csv")
    command = [*PROGRAM, "batch", "jobs.yaml", "--json", "--workers", "2"]
    batch, deadline = subprocess.Popen(command, stdout=PIPE, stderr=PIPE), time.monotonic() + 60
    while not any(Path().glob("out/*.xlsx")):
        assert batch.poll() is None and time.monotonic() < deadline
        time.sleep(0.005)
    return batch


@pytest.mark.parametrize("how", ["kill", pytest.param("interrupt", marks=posix)])
def test_a_killed_batch_leaves_whole_results_and_no_workers(how):
    batch = start_a_long_batch(200)
    batch.kill() if how == "kill" else batch.send_signal(signal.SIGINT)
    # Every worker holds the batch's pipes, so they close only when the last has gone.
    _, complaints = batch.communicate(timeout=20)
    assert batch.returncode and not complaints.strip()
    assert not Path("jobs.report.json").exists()
    written = list(Path("out").glob("*.xlsx"))
    assert len(written) < 200
    for path in written[:3] + sorted(written, key=os.path.getmtime)[-3:]:
        nyrules("sanctions", f"{path.stem}.csv", "-o", "whole.xlsx")
        assert path.read_bytes() == Path("whole.xlsx").read_bytes()


@linux
def test_a_killed_worker_takes_only_its_own_job():
    batch = start_a_long_batch(12)
    children = Path(f"/proc/{batch.pid}/task/{batch.pid}/children").read_text().split()
    worker = next(pid for pid in children if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes())
    os.kill(int(worker), signal.SIGKILL)
    found = [job["status"] for job in json.loads(batch.communicate(timeout=60)[0])["jobs"]]
    # It may have been between two jobs.
    assert (found.count("ok"), found.count("failed"), batch.returncode) in [(11, 1, 1), (12, 0, 0)]


@posix
@pytest.mark.parametrize("limit, workers", [(0, 2), (4096, 1)])
def test_a_full_disk_leaves_earlier_results(limit, workers):
    nyrules("batch", "jobs.yaml", "--workers", 1)
    earlier = contents("out")
    Path("a.csv").write_text(EVENTS.format(5), encoding="utf-8")
    full = f"import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({limit}, {limit}))"
    no_caches = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
    done = python(full + MAIN, "batch", "jobs.yaml", "--json", "--workers", workers, env=no_caches)
    assert done.returncode == 4, done.stderr
    assert [job["status"] for job in json.loads(done.stdout)["jobs"]] == ["unwritten"] * 2
    assert b"Free some space" in done.stderr
    assert contents("out") == earlier
    assert json.loads(Path("jobs.report.json").read_bytes())["exit_code"] == (4 if limit else 0)
    assert not list(Path().glob(".*"))


@linux
def test_a_log_on_a_full_disk_is_code_4():
    with Path("/dev/full").open("wb") as log:
        done = subprocess.run([*PROGRAM, "batch", "jobs.yaml", "--workers", "1"], stdout=log, stderr=log, timeout=60)
    assert (done.returncode, listing("out")) == (4, ["a.xlsx", "b.xlsx"])


# Root may write anywhere, so it becomes nobody, after a run that loads all the code that it will need.
AS_A_USER = """
import os
from nyrules.cli.main import app
if os.geteuid() == 0:
    app(["sanctions", "a.csv", "--quiet", "-o", "warm.xlsx"], standalone_mode=False)
    os.setuid(65534)
"""


@posix
def test_a_read_only_folder():
    with tempfile.TemporaryDirectory() as name:  # Only its owner can reach pytest's folder.
        shutil.copy("a.csv", name)
        Path(name, "a.sanctions.xlsx").write_bytes(b"earlier")
        Path(name).chmod(0o555)
        done = python(AS_A_USER + MAIN, "sanctions", "a.csv", cwd=name)
        Path(name).chmod(0o755)
        assert done.returncode == 4, done.stderr
        assert b"Get permission to write in its folder" in done.stderr
        assert contents(name).keys() - {"warm.xlsx"} == {"a.csv", "a.sanctions.xlsx"}
        assert contents(name)["a.sanctions.xlsx"] == b"earlier"


def hold_open(monkeypatch, name, tries=100):
    """As on Windows, where a file that Excel has open cannot be replaced."""
    replace, denials = Path.replace, iter(range(tries))

    def denied(path, target):
        if Path(target).name == name and next(denials, None) is not None:
            raise PermissionError(13, "Access is denied")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", denied)
    monkeypatch.setattr(time, "sleep", lambda seconds: None)


def test_a_result_that_is_open_in_excel(monkeypatch):
    Path("out").mkdir()
    Path("out/a.xlsx").write_bytes(b"earlier")
    hold_open(monkeypatch, "a.xlsx")
    done = nyrules("batch", "jobs.yaml", "--json", "--workers", 1)
    assert (done.code, [job["status"] for job in done.json["jobs"]]) == (4, ["unwritten", "ok"])
    assert "Close it if it is open in Excel" in done.err
    assert (listing("out"), Path("out/a.xlsx").read_bytes()) == (["a.xlsx", "b.xlsx"], b"earlier")


def test_one_open_csv_file_keeps_the_whole_earlier_set(monkeypatch):
    nyrules("sanctions", "a.csv", "-o", "out")
    Path("out/charges.csv").unlink()
    earlier = contents("out")
    hold_open(monkeypatch, "about.csv")
    assert nyrules("sanctions", "b.csv", "-o", "out").code == 4
    assert contents("out") == earlier


def test_a_brief_hold_by_a_virus_scanner_is_waited_out(monkeypatch):
    hold_open(monkeypatch, "x.xlsx", tries=2)
    atomic.write_files({Path("out/x.xlsx"): b"new"})
    assert contents("out") == {"x.xlsx": b"new"}


def test_too_little_memory_to_start_is_said_to_be_that():
    script = """
from nyrules.cli.main import main, sys
class Full:
    def find_spec(name, *others):
        if name == "numpy":
            raise MemoryError
sys.meta_path.insert(0, Full)
main()
"""
    done = subprocess.run([sys.executable, "-c", script, "sanctions", "a.csv"], capture_output=True, text=True)
    assert (done.returncode, done.stderr.strip().endswith("[out-of-memory]")) == (3, True)
