"""`check --mark`."""

import openpyxl
import pytest
import xlsxwriter

from nyrules.engine.writing import marked_copies
from support import CLASS_YEAR, nyrules, rows_of, write_tables


@pytest.fixture
def faulty(tmp_path):
    """A Class Year with a word for a cost, and the same wrong zone in six rows."""
    tables = rows_of(CLASS_YEAR)
    tables["upgrades"][1][2] = "=tbd"
    tables["projects"] += [[f"P{number}", "Alder", "Z", "1", "1"] for number in range(6)]
    with xlsxwriter.Workbook(tmp_path / "in.xlsx", {"strings_to_formulas": False}) as book:
        for name, rows in tables.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row, book.add_format({"bold": number == 0}))
        book.get_worksheet_by_name("upgrades").write_comment("C2", "Ask Pat")
        book.get_worksheet_by_name("upgrades").hide()
        sheet.write_formula("H1", "=1+1", None, 2)
        sheet.insert_textbox("J2", "A box")
    return tmp_path / "in.xlsx"


def errors(book):
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.comment)
    return [f"{cell.parent.title}!{cell.coordinate}" for cell in cells if "nyrules error" in cell.comment.text]


def links(book):
    return [cell.hyperlink.location for cell in book.worksheets[0]["D"] if getattr(cell, "hyperlink", None)]


def test_a_refused_workbook_comes_back_marked(faulty, tmp_path):
    before = faulty.read_bytes()
    done = nyrules("check", faulty, "--mark", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert (done.code, faulty.read_bytes(), book.sheetnames) == (3, before, ["Findings", *CLASS_YEAR])
    assert errors(book) == [*(f"projects!C{row}" for row in range(4, 10)), "upgrades!C2"]
    assert links(book)[:7] == ["'{}'!{}".format(*cell.split("!")) for cell in errors(book)]
    cost = book["upgrades"]["C2"]
    assert (cost.value, cost.data_type, cost.fill.fill_type, cost.parent.sheet_state) == (
        "=tbd",
        "s",
        "solid",
        "visible",
    )
    assert cost.comment.text.startswith("Ask Pat\n\n")
    assert (book["projects"]["A1"].font.bold, book["lses"]["H1"].value) == (True, "=1+1")
    assert "shapes and text boxes" in done.out
    assert "shapes and text boxes" in book["Findings"]["A4"].value


def test_a_corrected_copy_loses_its_marks(faulty, tmp_path):
    nyrules("check", "allocate", faulty, "--mark", tmp_path / "first.xlsx")
    book = openpyxl.load_workbook(tmp_path / "first.xlsx")
    book["upgrades"]["C2"] = 12_000_000
    book.save(tmp_path / "first.xlsx")
    nyrules("check", "allocate", tmp_path / "first.xlsx", "--mark", tmp_path / "second.xlsx")
    book = openpyxl.load_workbook(tmp_path / "second.xlsx")
    assert (book.sheetnames, len(errors(book))) == (["Findings", *CLASS_YEAR], 6)
    assert (book["upgrades"]["C2"].comment.text, book["upgrades"]["C2"].fill.fill_type) == ("Ask Pat", None)


def test_csv_files_become_sheets_and_their_text_stays_text(tmp_path):
    impacts = "project,upgrade,mw\n0276,U1,45.5\nB,=U\x07,1\n"
    folder = write_tables(tmp_path / "in", CLASS_YEAR | {"impacts": impacts})
    (tmp_path / "scan.pdf").write_text("%PDF-")
    assert nyrules("check", "allocate", folder, tmp_path / "scan.pdf", "--mark", tmp_path / "out.xlsx").code == 3
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert errors(book) == ["impacts!B3"]
    assert [book["impacts"][cell].value for cell in ("A2", "C2", "B3")] == ["0276", 45.5, "=U\\x07"]
    assert not any(cell.data_type == "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    assert book["Findings"]["A4"].value.startswith("Not kept from scan.pdf")


def test_a_long_table_gives_an_extract(tmp_path, monkeypatch):
    monkeypatch.setattr(marked_copies, "MOST_CELLS", 100)
    lses = CLASS_YEAR["lses"] + "".join(f"L{number},1\n" for number in range(96)) + "Last,x\n"
    folder = write_tables(tmp_path / "in", CLASS_YEAR | {"lses": lses})
    nyrules("check", "allocate", folder, "--mark", tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert (errors(book), [cell.value for cell in book["lses"][61]]) == (["lses!B61"], ["Last", "x", "from row 100"])


@pytest.mark.parametrize("name", ["in.xlsx", "out.csv"])
def test_it_replaces_no_input_and_writes_only_a_workbook(faulty, tmp_path, name):
    before = faulty.read_bytes()
    assert nyrules("check", faulty, "--mark", tmp_path / name).code == 2
    assert (faulty.read_bytes(), len(list(tmp_path.iterdir()))) == (before, 1)
