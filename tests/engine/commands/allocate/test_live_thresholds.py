"""An impact that is changed in the result workbook moves the figures across the 90% and 60% thresholds."""

import openpyxl
import pytest

from support import SAMPLES, convert, nyrules, sheets

EDITS = {
    ("0998", "Central series capacitor"): 18.7,  # Up to 90%.
    ("0935", "Western reconductoring"): 21.4,  # Below it.
    ("0970", "North autotransformer"): 55.1,  # Up to the trigger.
    ("0953", "Valley third circuit"): 5.8,  # Below it.
}
TABLES = ("upgrades", "shares", "projects", "developers", "owners", "lse_shares", "lse_totals")


def edited(source, sheet, target):
    book = openpyxl.load_workbook(source)
    for project, upgrade, mw, *_ in book[sheet].iter_rows():
        mw.value = EDITS.get((project.value, upgrade.value), mw.value)
    book.save(target)
    return target


def tolerance(heading):
    """The spare cents and TCCs stay where the first run put them, and a total gathers those of several shares."""
    return 2 if "TCC" in heading else 0.1 if "$" in heading else 1e-6


def test_an_edit_gives_the_figures_of_a_rerun(tmp_path):
    sample, first, rerun = SAMPLES / "classyear.xlsx", tmp_path / "first.xlsx", tmp_path / "rerun.xlsx"
    before = nyrules("allocate", sample, "--json", "-o", first).tables["upgrades"]
    after = nyrules("allocate", edited(sample, "impacts", tmp_path / "in.xlsx"), "--json", "-o", rerun).tables[
        "upgrades"
    ]
    for column in ("fully_allocated", "build_triggered"):
        assert {(True, False), (False, True)} <= {(a[column], b[column]) for a, b in zip(before, after, strict=True)}

    [live] = convert([edited(first, "in impacts", tmp_path / "edited.xlsx")], "xlsx", tmp_path / "live")
    got, wanted = sheets(live), sheets(rerun)
    for table in TABLES:
        top = next(number for number, row in enumerate(wanted[table]) if "Section" in row)
        for ours, theirs in zip(wanted[table][top + 1 :], got[table][top + 1 :], strict=True):
            for heading, want, have in zip(wanted[table][top], ours, theirs, strict=False):
                if isinstance(want, int | float):
                    assert have == pytest.approx(want, abs=tolerance(heading)), (table, ours[:2], heading)
    assert len(headlines(wanted)) >= 5 and headlines(got) == pytest.approx(headlines(wanted), abs=0.1)


def headlines(book):
    numbers = ((str(row[0]), [cell for cell in row if isinstance(cell, int | float)]) for row in book["Summary"])
    return {label: cells[0] for label, cells in numbers if label.startswith(("Paid", "Funded", "Left", "Still"))}
