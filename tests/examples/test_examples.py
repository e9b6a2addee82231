"""Runs each folder here: inputs as a user would save them, and in `expected.json` the result worked from the tariff.

| Key | Meaning |
| `command`, `inputs`, `args` | What is run, in the folder. |
| `after` | A command that runs first. Its result workbook is a further input. |
| `tables`, `sums` | The right rows, or the right sum of a column. A row of zeros may be absent. |
| `flagged` | A warning or error must mention one of these. |
| `or_flagged` | Such a warning or error will do in place of the right figures. |
| `refused_cells` | The input is refused at these cells. |
"""

import json
from decimal import Decimal
from pathlib import Path

import pytest

from support import nyrules

CLOSE = Decimal("0.00001")


def run(step, out, *more):
    return nyrules(step["command"], *step.get("inputs", []), *more, *step.get("args", []), "--json", "-o", out)


def flagged(done, words):
    texts = [f"{f['table']}!{f['cell']} {f['message']}" for f in done.json["findings"] if f["severity"] != "note"]
    return any(word.casefold() in text.casefold() for word in words for text in texts)


def check_table(rows, expected):
    keys, tolerance = expected["key"], Decimal(str(expected.get("tolerance", CLOSE)))
    got = {tuple(row.get(key) or "" for key in keys): row for row in rows}
    assert len(got) == len(rows)
    for wanted in expected["rows"]:
        row = got.pop(tuple(wanted[key] for key in keys), {})
        for column in wanted.keys() - keys:
            value, found = wanted[column], 0 if row.get(column) is None else row[column]
            exact = isinstance(value, bool | str)
            assert found == value if exact else abs(found - Decimal(str(value))) <= tolerance, (wanted, column, found)
    if column := expected.get("no_other"):
        assert [key for key, row in got.items() if abs(row[column]) > tolerance] == []


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.glob("*/expected.json")), ids=lambda p: p.parent.name)
def test_example(path, tmp_path, monkeypatch):
    monkeypatch.chdir(path.parent)
    case = json.loads(path.read_text(encoding="utf-8"))
    earlier = [tmp_path / "first.xlsx"] * ("after" in case)
    assert not earlier or run(case["after"], *earlier).code == 0
    done = run(case, tmp_path / "out.xlsx", *earlier)
    assert (done.code, (tmp_path / "out.xlsx").exists()) in ((0, True), (3, False)), done.err
    if "refused_cells" in case:
        assert done.code == 3 and set(case["refused_cells"]) <= {one.split()[1] for one in done.findings}
    elif not flagged(done, case.get("or_flagged", [])):
        assert flagged(done, case["flagged"]) if "flagged" in case else case.keys() & {"tables", "sums"}, done.err
        for name, expected in case.get("tables", {}).items():
            check_table(done.tables[name], expected)
        for place, wanted in case.get("sums", {}).items():
            name, column = place.split(".")
            assert abs(sum(row[column] or 0 for row in done.tables[name]) - Decimal(str(wanted))) <= CLOSE
