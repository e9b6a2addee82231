"""Programs written against each release still work, and the files that it wrote still open.

Each folder here was written by `make hold-release` at the commit that it is named for. It is never edited, but where
a later release corrects a figure of `results/NAME.xlsx`, `results/NAME.corrected.yaml` gives each such table and why.
"""

import json
import runpy
import shutil
from pathlib import Path

import pytest
import yaml

from support import ROOT, nyrules, sheets

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/promises.txt"))
RESULTS = [path for release in RELEASES for path in sorted(release.glob("results/*.xlsx"))]
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
each_result = pytest.mark.parametrize("result", RESULTS, ids=lambda path: f"{path.parts[-3]}-{path.stem}")
REQUIRED = " is required"


@each_release
def test_every_promise_is_kept(release):
    then = set((release / "promises.txt").read_text(encoding="utf-8").splitlines())
    now = set(runpy.run_path(str(ROOT / "tools" / "hold_release.py"))["promises"]())
    assert sorted(line for line in then - now if not line.endswith(REQUIRED)) == []
    # An old table that requires a further column would refuse old files.
    tables = {line.partition(".")[0] for line in then if line.startswith("input ")}
    assert sorted(line for line in now - then if line.endswith(REQUIRED) and line.partition(".")[0] in tables) == []


@each_result
def test_a_result_is_explained(result):
    stored = sheets(result)
    table = next(name for name in stored if name.islower() and " " not in name)
    done = nyrules("explain", result, "--table", table, "--row", "#2")
    assert (done.code, done.err) == (0, "")
    assert "[input: " in done.out or "by study" in done.out


@each_result
def test_a_result_runs_again_to_the_same_figures(result, tmp_path):
    again = nyrules(result.stem, result, "-o", tmp_path / "again.xlsx")
    assert again.code == 0, again.err
    compared = nyrules("diff", result, tmp_path / "again.xlsx", "--json")
    assert compared.code in (0, 6) and compared.findings == []
    reasons = result.with_suffix(".corrected.yaml")
    corrected = yaml.safe_load(reasons.read_text(encoding="utf-8")) if reasons.exists() else {}
    moved = {figure["table"] for figure in compared.json["tables"]["figures"] if figure["old"] is not None}
    assert moved == set(corrected)


@each_release
def test_an_input_runs_with_its_parameters_and_scenarios(release, tmp_path):
    files = "--params", release / "params.yaml", "--scenarios", release / "scenarios.yaml"
    done = nyrules("allocate", release / "classyear.xlsx", *files, "--json", "-o", tmp_path / "out.xlsx")
    assert "0911" not in {row["project"] for row in done.tables["projects"]}
    names = [one["name"] for one in yaml.safe_load(files[3].read_text(encoding="utf-8"))["scenarios"]]
    assert [one["name"] for one in done.json["scenarios"]] == names


@each_release
def test_a_blank_template_lacks_only_its_rows(release):
    done = nyrules("check", "sanctions", release / "sanctions-template.xlsx", "--json")
    assert {finding["code"] for finding in done.json["findings"]} == {"table-missing"}


@each_release
def test_a_batch_runs_beside_its_old_report(release, tmp_path):
    folder = shutil.copytree(release / "batch", tmp_path / "batch")
    then = json.loads((folder / "report.json").read_text(encoding="utf-8"))
    options = "--report", folder / "report.json", "--skip-unchanged", "--json"
    done = nyrules("batch", folder / "jobs.yaml", *options)
    assert done.code == 0, done.err
    for old, new in zip(then["jobs"], done.json["jobs"], strict=True):
        assert (new["name"], new["status"], new["output"]) == (old["name"], "ok", old["output"])
        assert old["headlines"].items() <= new["headlines"].items()
