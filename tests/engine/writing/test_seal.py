"""The banner rises on every edit and on nothing else, and tables cannot be sorted."""

import shutil
import subprocess
from functools import partial
from xml.sax.saxutils import escape

import openpyxl
import pytest

from nyrules.engine.reading.files.workbook import sheet_rows
from nyrules.engine.writing.seal import edited_sheets
from support import CLASS_YEAR, convert, nyrules, run_tables, sheets

ODD_NAMES = 'lse,statewide_icap_mw\nNorth,100\nSouth,200\nÉnergie 電力,5\nSun 🌞,5\n"a_x000D_b ""&<",5\n<r>x</r>,5\n'


def put(cell, value):
    return retype(cell, lambda old: value)


def retype(cell, change):
    return lambda sheet: sheet.__setitem__(cell, change(sheet[cell].value))


def swap(sheet):
    for upper, lower in zip(sheet[2], sheet[3], strict=True):
        upper.value, lower.value = lower.value, upper.value


# LibreOffice is slow, so each workbook gets an edit on several sheets. None of them moves a figure on another of them.
EDITS = {
    "inputs": {
        "in upgrades": put("C2", 12_000_000.01),
        "in projects": retype("B2", lambda alder: "Adler"),
        "in lses": lambda sheet: sheet.append(["West", 5]),
        "Working": retype("B3", lambda text: text[:-1] + "#"),
    },
    "moved": {
        "in impacts": swap,
        "in projects": lambda sheet: sheet.insert_rows(3),
        "in lses": put("B2", "100"),
        "in settings": put("B2", None),
        "Parameters": put("B2", 0.95),
        "About": lambda sheet: sheet.parent.remove(sheet),
    },
    "results": {
        "shares": put("E2", 1_820_000),  # What its formula gives.
        "developers": put("R2", "ask Ann"),
        "projects": put("A1", "Projcet"),
        "lse_shares": lambda sheet: sheet.delete_rows(3),
        "Summary": put("B5", 1),
    },
    "formulas": {"shares": retype("E2", lambda formula: formula + "+0.01")},
    "sorted": {"shares": swap, "Steps": swap},
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A result, its edits as a script saves them, and in `lo` the same as LibreOffice saves them."""
    folder = tmp_path_factory.mktemp("seal")
    assert run_tables("allocate", folder, CLASS_YEAR).code == 0
    assert run_tables("allocate", folder / "odd", CLASS_YEAR | {"lses": ODD_NAMES}).code == 0
    shutil.copy(folder / "odd" / "out.xlsx", folder / "odd.xlsx")
    for name, edits in (EDITS | {"saved": {}, "halved": {"in upgrades": put("C2", 6_000_000)}}).items():
        book = openpyxl.load_workbook(folder / "out.xlsx")
        for sheet, edit in edits.items():
            edit(book[sheet])
        book.save(folder / f"{name}.xlsx")
    opened = "inputs", "moved", "results", "formulas", "odd", "halved"
    convert([folder / f"{name}.xlsx" for name in opened], "xlsx", folder / "lo")
    return folder


def banners(path):
    book = sheets(path)
    return [cell for row in (*book["Summary"][:6], book["shares"][0]) for cell in row if str(cell).startswith("Edited")]


def edited(path):
    return edited_sheets(partial(sheet_rows, path))


@pytest.mark.parametrize("name", ["inputs", "moved", "results", "formulas"])
def test_an_edit_raises_the_banner(folder, name):
    path = folder / "lo" / f"{name}.xlsx"
    failed = {row[0] for row in sheet_rows(path, "Checks") if row[10] == 1}
    assert len(banners(path)) == 2 and set(EDITS[name]) <= failed <= set(edited(path))


@pytest.mark.parametrize("name", ["inputs", "moved", "results", "sorted"])
def test_an_edit_is_found_without_a_spreadsheet(folder, name):
    assert set(edited(folder / f"{name}.xlsx")) == set(EDITS[name])


@pytest.mark.parametrize("name", ["out", "saved", "odd", "lo/odd"])
def test_saving_is_no_edit(folder, name):
    assert (banners(folder / f"{name}.xlsx"), edited(folder / f"{name}.xlsx")) == ([], [])


def test_changing_a_copied_input_moves_the_results(folder):
    assert [row[4] for row in sheets(folder / "lo" / "halved.xlsx")["shares"][1:]] == [910_000, 2_690_000]


@pytest.mark.parametrize("name", ["inputs", "lo/inputs"])
def test_an_edited_copy_runs_again_without_a_word(folder, name, tmp_path):
    done = nyrules("allocate", folder / f"{name}.xlsx", "--json", "--verbose", "-o", tmp_path / "again.xlsx")
    first = nyrules("allocate", folder / "out.xlsx", "--json", "--verbose", "-o", tmp_path / "again.xlsx")
    assert (str(done.tables["upgrades"][0]["cost"]), done.findings) == ("12000000.01", first.findings)


MACRO = """
Sub Main
  Dim hidden(0) As New com.sun.star.beans.PropertyValue, how(1) As New com.sun.star.beans.PropertyValue
  Dim key(0) As New com.sun.star.table.TableSortField, only(0) As New com.sun.star.sheet.TableFilterField
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  book = StarDesktop.loadComponentFromURL("{source}", "_blank", 0, hidden())
  key(0).Field = 1 : key(0).IsAscending = False
  how(0).Name = "SortFields" : how(0).Value = key()
  how(1).Name = "ContainsHeader" : how(1).Value = True
  For Each name In Array("shares", "in projects", "Steps", "Parameters")
    area = book.Sheets.getByName(name).createCursor()
    area.gotoStartOfUsedArea(False) : area.gotoEndOfUsedArea(True)
    area.sort(how())
  Next
  filter = book.Sheets.getByName("shares").createFilterDescriptor(True)
  only(0).Field = 1 : only(0).Operator = com.sun.star.sheet.FilterOperator.EQUAL : only(0).StringValue = "B"
  filter.setFilterFields(only()) : filter.ContainsHeader = True
  book.Sheets.getByName("shares").filter(filter)
  book.calculateAll()
  hidden(0).Name = "FilterName" : hidden(0).Value = "Calc MS Excel 2007 XML"
  book.storeToURL("{whole}", hidden())
  book.Sheets.getByName("in projects").getCellRangeByName("A1:E3").sort(how())
  book.storeToURL("{part}", hidden())
  book.close(True)
  StarDesktop.terminate()
End Sub
"""


def test_libreoffice_filters_a_table_but_does_not_sort_it(folder):
    """Sorting only some columns is not stopped, and raises the banner."""
    files = {"source": folder / "lo" / "odd.xlsx", "whole": folder / "whole.xlsx", "part": folder / "part.xlsx"}
    profile = folder / "lo" / "profile"
    macro = escape(MACRO.format(**{name: path.as_uri() for name, path in files.items()}))
    (profile / "user" / "basic" / "Standard" / "Module1.xba").write_text(
        '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" '
        f'script:language="StarBasic">{macro}</script:module>'
    )
    command = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless", "macro:///Standard.Module1.Main"]
    subprocess.run(command, check=True, capture_output=True, timeout=120)
    whole = openpyxl.load_workbook(files["whole"])
    assert [whole["shares"].row_dimensions[row].hidden for row in (2, 3)] == [True, False]
    assert not any(sheet.protection.sheet for sheet in whole)
    assert [row[1] for row in sheets(files["whole"])["shares"][1:]] == ["0276", "B"]
    assert (banners(files["whole"]), edited(files["whole"])) == ([], [])
    assert banners(files["part"])[0].startswith("Edited at 'in projects'")
