"""Runs the tariff cases in `cases/`, and has LibreOffice recalculate their workbooks."""

import csv
import os
import re
import zipfile
from decimal import Decimal, InvalidOperation
from unittest.mock import patch

import pytest

from nyrules.engine.jobs import registry
from nyrules.engine.jobs.job import sample_paths
from nyrules.engine.writing import workbook as writer
from support import load_cases, nyrules, recalculation_faults, run_tables, run_unwritten

CASES = list(load_cases())
KEYS = {"name", "why", "tables", "options", "expect", "only", "findings", "command", "file"}
RECALCULATED = int(os.environ.get("NYRULES_RECALCULATE", 4))
"""How many cases of each command LibreOffice gets, beside the sample. With 100 it sees every shape of formula."""
OF_TOY_INPUTS = ("amount-absurd", "name-near")
"""Cases use amounts that are easy to work out, and misspell names on purpose."""


def run(case, folder, how=run_tables):
    return how(case["command"], folder, case["tables"], *case.get("options", []))


def agrees(column, got, wanted):
    if column in ("section", "working", "notes"):
        return wanted in got
    if isinstance(got, bool):
        return wanted in (("no", "false"), ("yes", "true"))[got]
    try:
        return got == Decimal(wanted) if isinstance(got, int | Decimal) else (got or "") == wanted
    except InvalidOperation:
        return False


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['command']}/{case['file']}: {case['name']}")
def test_case(case, tmp_path):
    assert case["why"] and case.keys() <= KEYS
    done = run(case, tmp_path, run_unwritten)  # The test below writes each workbook.
    assert done.code == (0 if "expect" in case else 3), done.err
    found = zip(done.findings, done.json["findings"], strict=True)
    grave = [text for text, f in found if f["severity"] != "note" and f["code"] not in OF_TOY_INPUTS]
    assert set(grave) <= set(case.get("findings", [])) <= set(done.findings), done.err
    outputs = {output.name: output for output in registry.load(case["command"]).outputs}
    for name, text in case.get("expect", {}).items():
        keys = [field.name for field in outputs[name].fields[: outputs[name].keys]]
        rows = list(csv.DictReader(text.splitlines(), skipinitialspace=True, strict=True))
        assert rows or name in case["only"]
        for wanted in rows:
            found = [row for row in done.tables[name] if all(agrees(k, row[k], wanted[k]) for k in keys if k in wanted)]
            assert len(found) == 1, f"{name} has {len(found)} rows for {wanted}"
            wrong = {
                column: found[0][column] for column in wanted if not agrees(column, found[0][column], wanted[column])
            }
            assert not wrong, f"{name} {wanted}"
        if name in case.get("only", []):
            assert len(done.tables[name]) == len(rows), done.tables[name]


def shapes(workbook):
    """Its formulas, with their cells left out and long sums cut short."""
    with zipfile.ZipFile(workbook) as book:
        sheets = b"".join(book.read(name) for name in book.namelist() if name.startswith("xl/worksheets/"))
    formulas = (text for text in re.findall(rb"<f>([^<]*)</f>", sheets) if not text.startswith(b"IFERROR(IF(ABS("))
    bare = (re.sub(rb"(?:'[^']*'!|\w+!)?\$?[A-Z]{1,2}\$?\d+", b"#", text) for text in formulas)
    return {re.sub(rb"#([+,:]#)+", b"#\\1", text) for text in bare}


def with_every_shape(workbooks):
    """LibreOffice is slow, so it gets the sample, and then the cases that add the most shapes of formula."""
    unseen = {workbook: shapes(workbook) for workbook in workbooks}
    chosen = [workbooks[0]]
    while unseen := {one: own - unseen[chosen[-1]] for one, own in unseen.items() if own - unseen[chosen[-1]]}:
        chosen.append(max(unseen, key=lambda one: len(unseen[one])))
    return chosen[: RECALCULATED + 1]


def workbooks_of(command, folder):
    """Only the sample's has the banner's checksums, which add half to our time and to LibreOffice's."""
    workbooks = [folder / "sample.xlsx"]
    assert nyrules(command, *sample_paths(registry.load(command)), "-o", workbooks[0]).code == 0
    with patch.object(writer, "seal"):
        for number, case in enumerate(CASES):
            if case["command"] == command and "expect" in case:
                assert run(case, folder / f"{case['file']}-{number}").code == 0
                workbooks.append(folder / f"{case['file']}-{number}" / "out.xlsx")
    return workbooks


# In a few groups, since LibreOffice takes seconds to start.
@pytest.mark.parametrize("commands", [list(registry.SUMMARIES)[first::4] for first in range(4)], ids=" ".join)
def test_formulas_give_the_engines_figures(commands, tmp_path):
    chosen = [one for command in commands for one in with_every_shape(workbooks_of(command, tmp_path / command))]
    assert recalculation_faults(chosen, tmp_path) == []
