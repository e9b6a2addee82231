"""The jobs file, statuses, the report, skipping, and the sample."""

import json
import os
import re
import shutil
import subprocess
import sys
from datetime import date
from pathlib import Path

import pytest

from nyrules.engine.jobs import registry
from nyrules.engine.jobs.batch import outcome
from nyrules.engine.tables import kinds
from support import CLASS_YEAR, ROOT, nyrules, sheets, write_tables

EVENTS = "party,kind,date,mw,spot_price\nAlder,shortfall,2026-07-01,{},4\n"
CHAIN = ["accredit", "requirements", "auction", "sanctions"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, mw in (("a", 1), ("b", "ten"), ("c", 3)):
        Path(f"{name}.csv").write_text(EVENTS.format(mw))
    return tmp_path


def batch(*jobs, options=(), path="jobs.yaml"):
    """Each job is the inside of a YAML mapping, and runs `sanctions` unless it says otherwise."""
    if jobs:
        lines = [f"- {{{'command: sanctions, ' * ('command' not in job)}{job}}}\n" for job in jobs]
        Path(path).write_text("jobs:\n" + "".join(lines))
    return nyrules("batch", path, "--json", "--workers", 1, *options)


def listing(folder="."):
    return sorted(path.name for path in Path(folder).iterdir())


def statuses(done):
    return {job["name"]: job["status"] for job in done.json["jobs"]}


def again(path="jobs.yaml"):
    return list(statuses(batch(options=["--skip-unchanged"], path=path)).values())


def test_one_bad_file_does_not_stop_the_rest():
    Path("jobs.yaml").write_text("jobs:\n- command: sanctions\n  each: '*.csv'\n  output: out/{stem}.xlsx\n")
    done = nyrules("batch", "jobs.yaml", "--workers", 2)
    assert done.code == 3
    assert done.err.startswith("error: sanctions: b.csv: b.csv D2: ")
    assert "3 jobs: 2 ok, 1 refused." in done.out and max(map(len, done.out.splitlines())) <= 80
    assert listing("out") == ["a.xlsx", "c.xlsx"]
    parallel = Path("jobs.report.json").read_text()
    assert batch().out == parallel
    report = json.loads(parallel)
    assert (report["status"], report["exit_code"]) == ("failed", 3)
    assert [job["output"] for job in report["jobs"]] == ["out/a.xlsx", "out/b.xlsx", "out/c.xlsx"]
    nyrules("sanctions", "c.csv")
    assert Path("c.sanctions.xlsx").read_bytes() == Path("out/c.xlsx").read_bytes()


def test_a_bug_in_one_job_is_the_gravest_code(monkeypatch):
    load = registry.load
    monkeypatch.setattr(registry, "load", lambda name: 1 / 0 if name == "tcc" else load(name))
    done = batch("command: tcc, inputs: a.csv", "each: [b.csv, c.csv]")
    assert (done.code, list(statuses(done).values())) == (1, ["failed", "refused", "ok"])


@pytest.mark.parametrize("first, code", [(0, 2), (1, 3), (2, 4), (3, 5), (4, 0)])
def test_the_gravest_code(first, code):
    jobs = [
        "inputs: a.csv, set: {mnth: 3}, output: 1.xlsx",
        "inputs: 'none*.csv'",
        "inputs: a.csv, output: a.csv/3.xlsx",
        "each: 'none*.csv', strict: yes",
        "inputs: c.csv",
    ]
    done = batch(*reversed(jobs[first:]))
    assert done.code == code
    assert [*statuses(done).values()][::-1] == ["failed", "refused", "unwritten", "empty", "ok"][first:]
    assert " -o" not in done.err


def test_an_unwritten_report_is_code_4():
    done = batch("inputs: a.csv", options=["--report", "a.csv/report.json"])
    assert (done.code, statuses(done)) == (4, {"sanctions": "ok"})
    assert "--report" in done.err


def test_a_failure_blocks_later_jobs_even_beside_an_empty_one():
    done = batch(
        "name: none, each: 'x*.csv'",
        "name: bad, inputs: b.csv",
        "name: after none, inputs: a.csv, results: none",
        "name: after both, inputs: c.csv, results: [none, bad]",
    )
    assert list(statuses(done).values()) == ["empty", "refused", "empty", "blocked"]
    assert [job["exit_code"] for job in done.json["jobs"]] == [0, 3, 0, 3]


def test_patterns_pass_over_lock_files_and_results():
    nyrules("template", "allocate", "--example", "-o", "book.xlsx")
    Path("~$book.xlsx").write_bytes(b"\x05Alder")
    jobs = [
        "command: allocate, each: '**/*.xlsx', output: 'out/{stem}.xlsx'",
        "command: allocate, inputs: '*.xlsx'",
    ]
    for _ in range(2):
        done = batch(*jobs)
        assert (done.err, statuses(done)) == ("", {"allocate: book.xlsx": "ok", "allocate 2": "ok"})
    assert nyrules("allocate", "~$book.xlsx", "book.xlsx").code == 0
    done = batch("command: allocate, each: '*.xlsx', output: '{stem}.xlsx'")
    assert (done.code, statuses(done)) == (2, {"allocate: book.xlsx": "failed"})


def test_each_takes_folders_and_leaves_out_shared_inputs():
    for name in ("2026.07", "2026.08"):
        Path("in", name).mkdir(parents=True)
        shutil.copy("a.csv", f"in/{name}")
    Path("in/prices.csv").write_text("month,area,price\n2026-07,NYCA,4\n")
    assert batch(r"each: 'in\*', inputs: in/prices.csv, output: 'out/{stem}.xlsx'").code == 0
    assert listing("out") == ["2026.07.xlsx", "2026.08.xlsx"]


@pytest.mark.parametrize(
    "jobs, line, words",
    [
        (["command: sanction, inputs: a.csv"], 2, "Did you mean 'sanctions'?"),
        (["input: a.csv"], 2, "Did you mean 'inputs'?"),
        (["name: x"], 2, "nothing to read"),
        (["each: a.csv, output: x.xlsx"], 2, "{stem}"),
        (["inputs: a.csv", "inputs: a.csv"], 3, "would both write"),
        (["name: x, inputs: a.csv", "name: x, inputs: c.csv"], 3, "Another job"),
        (["inputs: a.csv", "results: auction"], 3, "No job above"),
        (["inputs: a.csv", "inputs: c.csv", "results: sanctions"], 4, "Several jobs"),
        (["inputs: x.xlsx, output: y.xlsx", "inputs: y.xlsx, output: x.xlsx"], 2, "circle"),
        (["each: *.csv"], 2, "single quotes"),
    ],
)
def test_a_faulty_jobs_file_runs_nothing(jobs, line, words):
    done = batch(*jobs)
    assert (done.code, done.findings) == (3, [f"jobs-invalid !line {line}"])
    assert words in done.err
    assert listing() == ["a.csv", "b.csv", "c.csv", "jobs.yaml"]


def edit(path, old, new):
    text = Path(path).read_text()
    assert old in text
    Path(path).write_text(text.replace(old, new))


CHANGES = {
    "input": lambda: edit("a.csv", ",1,", ",2,"),
    "params": lambda: edit("params.yaml", "2026-08-01", "2026-08-02"),
    "setting": lambda: edit("jobs.yaml", "2026-07", "2026-08"),
    "output deleted": lambda: Path("a.sanctions.xlsx").unlink(),
    "output altered": lambda: Path("a.sanctions.xlsx").write_bytes(b"edited"),
    "report edited": lambda: edit("jobs.report.json", "Total due", "Total paid"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_only_a_changed_job_is_run_again(change):
    Path("params.yaml").write_text("as_of: 2026-08-01\n")
    batch("inputs: a.csv, params: params.yaml, set: {month: 2026-07}", "inputs: c.csv")
    os.utime("a.csv", (1e9, 1e9))
    os.utime("c.sanctions.xlsx", (1e9, 1e9))
    assert again() == ["unchanged", "unchanged"]
    CHANGES[change]()
    both = change == "report edited"
    assert again() == ["ok", "ok" if both else "unchanged"]
    assert (Path("c.sanctions.xlsx").stat().st_mtime == 1e9) != both
    assert again() == ["unchanged", "unchanged"]


def test_a_new_version_a_damaged_report_or_a_missing_csv_runs_again(monkeypatch):
    batch("inputs: a.csv, output: tables")
    Path("tables/totals.csv").unlink()
    assert again() + again() == ["ok", "unchanged"]
    Path("jobs.report.json").write_text('{"jobs": [')
    assert again() == ["ok"]
    monkeypatch.setattr(outcome, "_program", lambda: "another")
    assert again() == ["ok"]


def test_a_job_that_counts_to_today_runs_once_a_day(monkeypatch):
    Path("params.yaml").write_text("as_of: today\n")
    jobs = "inputs: a.csv, set: {as_of: today}", "inputs: a.csv, params: params.yaml, output: p.xlsx", "inputs: c.csv"
    for day, expected in ((1, "ok ok ok"), (1, "unchanged unchanged unchanged"), (2, "ok ok unchanged")):
        for module in (outcome, kinds):
            monkeypatch.setattr(module, "today", lambda day=day: date(2026, 8, day))
        assert " ".join(statuses(batch(*jobs, options=["--skip-unchanged"])).values()) == expected


def test_a_skipped_job_keeps_its_warnings_and_code():
    write_tables(Path("in"), CLASS_YEAR | {"impacts": "project,upgrade,mw\n0276,U1,45.5\nB,U1,-1\n"})
    job = "command: allocate, inputs: in, strict: yes"
    first, second = (batch(job, options=["--skip-unchanged"]) for _ in range(2))
    assert (first.code, second.code, statuses(second)) == (5, 5, {"allocate": "unchanged"})
    assert second.err == first.err != ""


def headlines(done):
    return {label: text for job in done.json["jobs"] for label, text in job["headlines"].items()}


def test_the_sample_uses_every_link():
    assert nyrules("template", "batch").code == 0
    jobs, fleet = "batch-example/jobs.yaml", "batch-example/chain/fleet.csv"
    done = batch(path=jobs, options=["--strict"])
    assert (done.code, done.err, statuses(done)) == (0, "", dict.fromkeys(CHAIN, "ok"))
    # NYC has 6,200 × 0.95 + 3,300 × 0.92 + 200 × 0.8 × 0.97 = 9,081.2 MW of UCAP from 9,700 MW of ICAP, so it needs
    # 11,000 × 80% × 9,081.2 ÷ 9,700. All clears, at 9,700 ÷ 8,800 of that: 22 × (1.18 − 1.102273) ÷ 0.18 = $9.50.
    assert headlines(done)["NYC price, 2026-07"] == "$9.50/kW-month"
    # The worst hour is 62 MW short: 1.5 × 9.50 × 1,000 × 62 ÷ 31 days.
    totals = sheets("batch-example/out/sanctions.xlsx")["totals"]
    assert 28_500 in next(row for row in totals if row[0] == "Hawthorn Power")

    # 100 MW more ICAP in NYC, not offered, changes the translation, so the requirement, the price and the sanction.
    edit(fleet, "200,220,0.8", "300,320,0.8")
    before, after = headlines(done), headlines(batch(path=jobs, options=["--skip-unchanged"]))
    for label in ("NYCA UCAP requirement, Summer 2026", "NYC price, 2026-07", "Total due"):
        assert before[label] != after[label]
    edit("batch-example/chain/events.csv", "3238", "3200")
    assert again(jobs) == ["unchanged"] * 3 + ["ok"]
    edit(fleet, "300,320,0.8", "100,320,0.8")
    assert "Ironwood Storage" in batch(path=jobs).err  # The auction checks its offer against accredit's UCAP.

    earlier = Path("batch-example/out/sanctions.xlsx").read_bytes()
    edit(fleet, "100,320", "many,320")
    assert again(jobs) == ["refused", "blocked", "blocked", "blocked"]
    assert Path("batch-example/out/sanctions.xlsx").read_bytes() == earlier


def test_a_job_waits_for_one_below_that_writes_its_input():
    nyrules("template", "batch", "-o", ".")
    done = batch(
        "command: requirements, inputs: [chain/areas.csv, ucap.xlsx]",
        "command: accredit, inputs: chain/fleet.csv, output: ucap.xlsx",
    )
    assert statuses(done) == {"requirements": "ok", "accredit": "ok"}


def test_the_template_keeps_your_work():
    Path("jobs.yaml").write_text("mine")
    assert nyrules("template", "batch", "-o", ".").code == 4
    assert Path("jobs.yaml").read_text() == "mine" and not Path("chain").exists()
    assert nyrules("template", "batch", "-o", "jobs.yaml").code == 2
    assert nyrules("template", "batch", "-o", ".", "--force").code == 0
    assert Path("jobs.yaml").read_bytes() == (ROOT / "sample_inputs/jobs.yaml").read_bytes()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no cron")
def test_the_crontab_line_of_the_manual(folder):
    page = (ROOT / "docs/batch.md").read_text(encoding="utf-8")
    *when, command = re.search(r"```crontab\n(.*)\n", page)[1].split(maxsplit=5)
    assert when == ["30", "6", "*", "*", "1-5"] and "%" not in command  # To cron, a % ends the line.
    home = folder / "an analyst"
    nyrules("template", "batch", "-o", home / "planning")
    command = command.replace("/opt/nyrules/bin", f"'{Path(sys.executable).parent}'")
    bare = {"HOME": str(home), "PATH": "/usr/bin:/bin", "SHELL": "/bin/sh", "LOGNAME": "analyst"}
    for _ in range(2):
        done = subprocess.run(["/bin/sh", "-c", command], cwd=home, env=bare, input=b"", capture_output=True)
        assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")
    log = (home / "planning/batch.log").read_text(encoding="utf-8")
    assert re.findall(r"4 jobs: 4 (\w+)", log) == ["ok", "unchanged"]
    assert "\x1b" not in log


def test_a_month_in_the_paths(monkeypatch):
    Path("a.csv").rename("bids-2026-07.csv")
    job = "inputs: 'bids-{month}.csv', output: '{month}/out.xlsx', set: {month: '{month}'}"
    refused = batch(job)
    assert refused.code == 3 and "--month" in refused.err
    assert batch(options=["--month", "Jul-26"]).code == 0 and listing("2026-07") == ["out.xlsx"]
    monkeypatch.setattr(kinds, "today", lambda: date(2026, 8, 31))
    Path("jobs.yaml").write_text("month: last\n" + Path("jobs.yaml").read_text())
    assert batch().json["jobs"][0]["output"] == "2026-07/out.xlsx"
    assert batch(options=["--month", "soon"]).code == 2


def test_times_start_every_line_of_the_log():
    batch("inputs: a.csv", "inputs: b.csv")
    done = nyrules("batch", "jobs.yaml", "--times", "--workers", 1)
    lines = (done.out + done.err).splitlines()
    assert done.err and all(re.match(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d\d:\d\d ", line) for line in lines)
    assert lines[0].endswith(" sanctions: ok")


def test_two_jobs_cannot_share_a_folder_of_statements():
    done = batch("inputs: a.csv, statements: pages", "inputs: c.csv, set: {statements: pages}")
    assert done.code == 3 and "would both write" in done.err
    assert batch("each: [a.csv, c.csv], statements: 'pages/{stem}', html: '{stem}.html'").code == 0
    assert listing("pages") == ["a", "c"] and Path("c.html").exists()
