import hashlib

import openpyxl

from support import CLASS_YEAR, convert, nyrules, recalculation_faults, run_tables, sheets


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


def test_changing_a_copied_input_moves_the_results(tmp_path):
    run_tables("allocate", tmp_path, CLASS_YEAR)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    book["in upgrades"]["C2"] = 6_000_000
    book.save(tmp_path / "edited.xlsx")
    (recalculated,) = convert([tmp_path / "edited.xlsx"], "xlsx", tmp_path / "new")
    assert [row[4] for row in sheets(recalculated)["shares"][1:]] == [910_000, 2_690_000]


def test_a_sum_of_more_scattered_cells_than_excel_allows(tmp_path):
    names = [f"P{number:03d}" for number in range(300)]
    tables = CLASS_YEAR | {
        "projects": "project,developer,zone,requested_cris_mw,nameplate_mw\n"
        + "".join(f"{n},D,A,1,1\n" for n in names),
        "upgrades": "upgrade,category,cost\nU1,byway,98765432.19\nU2,byway,1000\n",
        "impacts": "project,upgrade,mw\n" + "".join(f"{n},U1,{n[1:]}.7\n{n},U2,1\n" for n in names),
    }
    assert run_tables("allocate", tmp_path, tables).code == 0
    formulas = [
        c.value
        for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx")
        for row in sheet
        for c in row
        if c.data_type == "f" and isinstance(c.value, str)
    ]
    assert max(formula.count(",") for formula in formulas) < 255
    assert recalculation_faults([tmp_path / "out.xlsx"], tmp_path) == []


def test_a_result_reruns_to_the_same_figures(tmp_path):
    first = run_tables("allocate", tmp_path, CLASS_YEAR)
    assert nyrules("allocate", tmp_path / "out.xlsx", "--json").tables == first.tables
