import hashlib
import re
from zipfile import ZipFile

import openpyxl

from nyrules.engine.writing import result_sheet
from support import CLASS_YEAR, SAMPLES, convert, nyrules, recalculation_faults, run_tables, sheets


def test_layout(tmp_path):
    run_tables("allocate", tmp_path, CLASS_YEAR)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert (book.sheetnames[0], book.sheetnames[-3:]) == ("Summary", ["Findings", "About", "Trace"])
    shares = book["shares"]
    assert (shares["E1"].value, shares["E2"].number_format) == ("Cost ($)", "#,##0.00")
    assert "'in upgrades'!C2*'in impacts'!C2/" in shares["E2"].value and shares["E2"].value.startswith("=ROUNDDOWN(")
    assert (shares.freeze_panes, shares.auto_filter.ref) == ("C2", shares.dimensions)
    digest = hashlib.sha256((tmp_path / "in" / "lses.csv").read_bytes()).hexdigest()
    assert ["lses.csv", digest] in sheets(tmp_path / "out.xlsx")["About"]


def test_a_sum_of_more_scattered_cells_than_excel_allows(tmp_path, monkeypatch):
    monkeypatch.setattr(result_sheet, "LINKED_ROWS", 1)  # A long Working sheet only slows LibreOffice.
    names = [f"P{number:03d}" for number in range(260)]
    tables = CLASS_YEAR | {
        "projects": "project,developer,zone,requested_cris_mw,nameplate_mw\n"
        + "".join(f"{n},D,A,1,1\n" for n in names),
        "upgrades": "upgrade,category,cost\nU1,byway,98765432.19\nU2,byway,1000\n",
        "impacts": "project,upgrade,mw\n" + "".join(f"{n},U1,{n[1:]}.7\n{n},U2,1\n" for n in names),
    }
    assert run_tables("allocate", tmp_path, tables).code == 0
    with ZipFile(tmp_path / "out.xlsx") as book:
        formulas = re.findall(rb"<f>(.*?)</f>", b"".join(map(book.read, book.namelist())))
    assert max(formula.count(b",") for formula in formulas) < 255
    assert any(row[1] == "part of a long formula" for row in sheets(tmp_path / "out.xlsx")["Steps"])
    assert recalculation_faults([tmp_path / "out.xlsx"], tmp_path) == []


def test_a_result_reruns_to_the_same_figures(tmp_path):
    first = run_tables("allocate", tmp_path, CLASS_YEAR)
    assert nyrules("allocate", tmp_path / "out.xlsx", "--json").tables == first.tables


def test_a_row_is_one_line_and_leads_to_its_working(tmp_path):
    run_tables("allocate", tmp_path, CLASS_YEAR)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    shares, working = book["shares"], book["Working"]
    row = {heading.value: cell for heading, cell in zip(shares[1], shares[2], strict=True)}
    assert shares.row_dimensions[2].height is None
    assert not any(cell.alignment.wrap_text or "\n" in str(cell.value) for cell in shares[2])
    assert "Readings:" not in row["Notes"].value and "the largest remainders" in row["Notes"].value
    (back, name), *lines = working[row["Working"].hyperlink.location.removeprefix("'Working'!")]
    assert back.hyperlink.location == "'shares'!A2" and name.value.startswith("U1 / 0276")
    assert any("$12,000,000.00 × 45.5 MW ÷ 300 MW" in line.value for _, line in lines)


def test_a_sum_names_what_it_adds_up(tmp_path):
    working = run_tables("allocate", tmp_path, CLASS_YEAR).tables["upgrades"][0]["working"]
    assert "$1,820,000.00 + $5,380,000.00 → $7,200,000.00 (cost of 0276 and B, for U1)" in working


def test_a_summary_leaves_out_a_column_that_no_row_fills(tmp_path):
    awarded = {"upgrades": "upgrade,category,cost,size_mw,incremental_tccs\nU1,highway,12000000,300,30\n"}
    for tables, shown in ((CLASS_YEAR, False), (CLASS_YEAR | awarded, True)):
        done = run_tables("allocate", tmp_path, tables)
        summary = sheets(tmp_path / "out.xlsx")["Summary"]
        headings = next(row for row in summary if row[0] == "Developer")
        assert ("Incremental TCCs" in headings, "Incremental" in done.out) == (shown, shown)
        assert "Developers pay ($)" in next(row for row in summary if row[0] == "Upgrade")


def test_a_chart_needs_two_bars(tmp_path):
    alone = {"projects": CLASS_YEAR["projects"].rpartition("B,Birch")[0], "impacts": "project,upgrade,mw\n0276,U1,9\n"}
    run_tables("allocate", tmp_path, CLASS_YEAR | alone)
    assert nyrules("allocate", SAMPLES / "classyear.xlsx", "-o", tmp_path / "sample.xlsx").code == 0
    charted = ["xl/charts/chart1.xml" in ZipFile(tmp_path / name).namelist() for name in ("out.xlsx", "sample.xlsx")]
    assert charted == [False, True]
    (printed,) = convert([tmp_path / "sample.xlsx"], "pdf", tmp_path / "pdf")
    assert 2 <= len(re.findall(rb"/Type ?/Page\b", printed.read_bytes())) <= 8
