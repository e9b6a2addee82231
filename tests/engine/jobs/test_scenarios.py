"""`--scenarios` and `--only`: the same results as editing by hand, and every mistake refused at its line."""

import json
import zipfile
from decimal import Decimal
from fractions import Fraction

import pytest

from nyrules.engine.jobs import registry
from nyrules.engine.jobs.job import sample_paths
from nyrules.engine.reading.runner import read
from nyrules.engine.running.command import Request
from support import CLASS_YEAR, SAMPLES, nyrules, run_tables, sheets


def run(folder, body, *options):
    """The body starts on line 3."""
    (folder / "s.yaml").write_text(f"scenarios:\n  - name: X\n    {body}\n", encoding="utf-8")
    return run_tables("allocate", folder, CLASS_YEAR, "--scenarios", folder / "s.yaml", *options)


def figures(done):
    """The working names the cells that figures came from, so it differs."""
    return {name: [row | {"working": ""} for row in rows] for name, rows in done.tables.items()}


@pytest.mark.parametrize(
    ("body", "old", "new"),
    [
        ("cells: {table: upgrades, row: U1, column: cost, value: '$9,000,000'}", "12000000", "9000000"),
        ("cells: {table: Upgrades, column: Cost, times: 110%}", "12000000", "13200000"),
        ("cells: {table: impacts, row: [0276, u1], column: mw, plus: -0.1}", "45.5", "45.4"),
        ("cells: {table: projects, where: {zone: [G, C], developer: birch}, column: zone, value: J}", ",G,", ",J,"),
        ("drop: {table: lses, row: South}", "South,24000\n", ""),
        ("set: {class_year: 2019}", "2021", "2019"),
        ("set: {highway_threshold: 60%}", "2021", "2021\nhighway_threshold,0.6"),
        ("without: [0276]", "2021", "2021\nwithout,0276"),
    ],
)
def test_a_scenario_is_an_edit_by_hand(tmp_path, body, old, new):
    by_hand = run_tables("allocate", tmp_path / "hand", {n: t.replace(old, new) for n, t in CLASS_YEAR.items()})
    assert figures(run(tmp_path, body, "--only", "x")) == figures(by_hand)


def test_a_dropped_project_takes_its_impacts_with_it(tmp_path):
    shares = run(tmp_path, "drop: {table: projects, row: B}", "--only", "X").tables["shares"]
    assert [(row["project"], row["cost"]) for row in shares] == [("0276", 1_820_000)]


@pytest.mark.parametrize("name", registry.SUMMARIES)
def test_every_table_of_every_sample_can_be_changed(name, tmp_path):
    command = registry.load(name)
    worked_out = {"requirements": "resources"}.get(name)
    edits = [
        {"table": table.table_name, "column": column.name, "times": 1}
        for table, data in read(command, Request(sample_paths(command))).tables.items()
        for column in table.table_columns.values()
        if table.table_name not in ("settings", worked_out)
        and any(isinstance(v, Fraction) for v in data.values(column).distinct)
    ]
    (tmp_path / "s.yaml").write_text(json.dumps({"scenarios": [{"name": "Same", "cells": edits}]}))
    done = nyrules(name, *sample_paths(command), "--scenarios", tmp_path / "s.yaml", "--json", "-o", tmp_path / "out")
    assert any(done.tables.values())
    for table, rows in done.json["scenarios"][0]["tables"].items():
        assert [row | {"working": ""} for row in rows] == figures(done)[table]


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("cell: []", "Did you mean 'cells'"),
        ("name: Y", "second time"),
        ("set: highway_threshold=60%", "are expected here"),
        ("set: {highway_treshold: 60%}", "Did you mean 'highway_threshold'"),
        ("set: {highway_threshold: 60}", "60%"),
        ("set: {highway_threshold: }", "blank"),
        ("set: {class_year: 1999}", "class_year"),
        ("set: {class_year: {a: 1}}", "One value"),
        ("without: Z", "'Z'"),
        ("without:", "blank"),
        ("cells:", "are expected here"),
        ("cells: {table: upgrade s1, column: cost, value: 1}", "no rows of"),
        ("cells: {table: settings, column: class_year, value: 1}", "with set"),
        ("cells: {table: upgrades, column: cots, value: 1}", "no column"),
        ("cells: {table: upgrades, value: 1}", "no column"),
        ("cells: {table: upgrades, column: cost}", "exactly one"),
        ("cells: {table: upgrades, column: cost, value: 1, plus: 1}", "exactly one"),
        ("cells: {table: upgrades, column: cost, value: lots}", "lots"),
        ("cells: {table: upgrades, column: cost, value: 9,000,000}", "in quotes"),
        ("cells: {table: upgrades, column: cost, value: }", "needed in every row"),
        ("cells: {table: upgrades, column: cost, times: -1}", "must be"),
        ("cells: {table: upgrades, column: cost, times: +10%}", "110%"),
        ("cells: {table: upgrades, column: cost, plus: 10%}", "10%"),
        ("cells: {table: upgrades, column: current_cost, plus: 1}", "not zero"),
        ("cells: {table: upgrades, column: category, times: 2}", "not a number"),
        ("cells: {table: upgrades, column: size_mw, value: }", "size_mw"),
        ("cells: {table: upgrades, row: U2, column: cost, value: 1}", "No row"),
        ("cells: {table: upgrades, row: [U1, B], column: cost, value: 1}", "named by"),
        ("cells: {table: impacts, row: B, column: project, value: Z}", "not in projects"),
        ("cells: {table: lses, row: South, column: lse, value: North}", "repeats"),
        ("drop: B", "are expected here"),
        ("drop: {table: projects, row: 276}", "No row"),
        ("drop: {table: projects, row: []}", "blank"),
        ("drop: {table: projects, where: {}}", "blank"),
        ("drop: {table: projects, where: {zone: C, developer: Birch}}", "fits all"),
        ("set: a: b", "not valid YAML"),
        ("\tset: {}", "not valid YAML"),
    ],
)
def test_a_mistake_is_refused_at_its_line(tmp_path, body, said):
    done = run(tmp_path, body)
    assert done.code == 3
    error = next(one for one in done.json["findings"] if one["severity"] == "error")
    assert (error["file"], error["cell"]) == ("s.yaml", "line 3")
    assert said in error["message"]
    assert not (tmp_path / "out.xlsx").exists()


@pytest.mark.parametrize(
    "text", ["", "scenarios:", "scenarios: []", "- name: X", "scenarios: [{name: X}]", "scenarios: {name: base}"]
)
def test_a_file_of_the_wrong_shape_is_refused(tmp_path, text):
    (tmp_path / "s.yaml").write_text(text)
    done = run_tables("allocate", tmp_path, CLASS_YEAR, "--scenarios", tmp_path / "s.yaml")
    assert (done.code, done.json["findings"][0]["file"]) == (3, "s.yaml")


def test_only_needs_a_scenario_of_that_name(tmp_path):
    assert run(tmp_path, "without: B", "--only", "Y").code == 2
    assert run_tables("allocate", tmp_path, CLASS_YEAR, "--only", "X").code == 2


def test_the_workbook_opens_at_the_comparison(tmp_path):
    done = run(tmp_path, "cells: {table: upgrades, column: cost, times: 2}")
    assert done.json["scenarios"][0]["tables"]["shares"][0]["cost"] == Decimal(3_640_000)
    book = sheets(tmp_path / "out.xlsx")
    paid = [row for row in book["Scenarios"] if row[0] == "Paid by developers ($)"]
    assert [row[1:] for row in paid] == [[7_200_000, 14_400_000], ["", 7_200_000]]
    assert book["vs shares"][1] == ["U1", "0276", "Cost ($)", "yes", 1_820_000, 3_640_000, 1_820_000]
    with zipfile.ZipFile(tmp_path / "out.xlsx") as package:
        assert b"tabSelected" in package.read(f"xl/worksheets/sheet{list(book).index('Scenarios') + 1}.xml")


def test_the_sample(tmp_path):
    options = "--scenarios", SAMPLES / "scenarios.yaml", "-o", tmp_path / "out.xlsx", "--strict"
    done = nyrules("allocate", SAMPLES / "classyear.xlsx", *options)
    assert (done.code, "Foxglove" in done.out) == (0, True)
    assert max(len(line) for line in done.out.splitlines()[:-1]) <= 80
