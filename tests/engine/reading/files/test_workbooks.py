import re
import shutil
import subprocess
from collections.abc import Callable
from datetime import date, datetime, time
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter

from nyrules.engine.core.findings import Findings
from nyrules.engine.reading.files.inputs import open_inputs
from nyrules.engine.reading.files.workbook import sheet_rows
from nyrules.engine.tables.grid import Broken, Cell, Grid, Merged, Midnight, Padded, Percent

EXPECTED: list[list[Cell]] = [
    ["", "", "", "", ""],
    ["", Percent(0.244), Padded(276, "0276"), Percent(0.05), 1.0],
    ["", date(2026, 7, 1), datetime(2026, 7, 1, 13, 30), time(6), "TRUE"],
    ["", "Acme", Broken("#DIV/0!"), "", 3.0],
    ["", Merged("Acme"), "a  b", "24:00:00", ""],
]
RAISED, STRUCK = {"font_script": 1}, {"font_strikeout": True}
LOOKS = [
    ((date(2026, 7, 1), {"num_format": "yyyy-mm-dd"}), date(2026, 7, 1), ""),
    ((date(2026, 7, 2), {"num_format": "yyyy-mm-dd hh:mm"}), date(2026, 7, 2), ""),
    (("45", RAISED, "2"), "45", "footnote-mark"),
    (("Alder Wind", RAISED, "(a)"), "Alder Wind", "footnote-mark"),
    (("10", RAISED, "6"), "10^6", "footnote-mark"),
    (("45", {"bold": True}, "2"), "452", ""),
    ((STRUCK, "100", " 120"), " 120", "cell-struck"),
    (("Gone", STRUCK), "Gone", "cell-struck"),
    ((7, STRUCK), 7, "cell-struck"),
    ((0.5, {"num_format": "0.0\\%;\\(0.0\\%\\)"}), Percent(0.005), ""),
    ((0.5, {"num_format": "0.0_%"}), 0.5, ""),
    ((12e6, {"num_format": "#,##0,"}), 12e6, "cell-scaled"),
    ((1.2, {"num_format": '$0.0"M"'}), 1.2, "cell-scaled"),
    ((1200, {"num_format": '#,##0.00" a year"'}), 1200, ""),
    ((3, {"num_format": ";;;"}), 3, "cell-invisible"),
]
"""What is written, the cell that it gives, and the remark on it."""


def grids(path: Path) -> list[Grid]:
    findings = Findings()
    sources = open_inputs([path], findings)
    assert list(findings) == []
    return sources[0].grids


def rows(grid: Grid) -> list[list[Cell]]:
    return [grid.row(index) for index in range(grid.height)]


def rewrite_sheet(path: Path, change: Callable[[str], str]) -> None:
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, change(data.decode()) if name.endswith("worksheets/sheet1.xml") else data)


def one_sheet(path: Path, cells: dict[str, object]) -> Path:
    book = openpyxl.Workbook()
    for address, value in cells.items():
        book["Sheet"][address] = value
    book.save(path)
    return path


@pytest.fixture
def marked(tmp_path: Path) -> Path:
    with xlsxwriter.Workbook(tmp_path / "marked.xlsx", {"date_1904": True}) as book:
        sheet = book.add_worksheet("data")
        for address, value, number_format in [
            ("B2", 0.244, "0.0%"),
            ("C2", 276, "0000"),
            ("D2", 5, '0"%"'),
            ("B3", date(2026, 7, 1), "yyyy-mm-dd"),
            ("C3", datetime(2026, 7, 1, 13, 30), "yyyy-mm-dd hh:mm"),
            ("D3", 0.25, "hh:mm"),
            ("D5", 1, "[h]:mm"),
        ]:
            sheet.write(address, value, book.add_format({"num_format": number_format}))
        sheet.write_column("E2", [1, True])
        sheet.merge_range("B4:B5", "Acme")
        sheet.write_formula("C4", "=1/0", None, "#DIV/0!")
        sheet.write_formula("D4", '=""', None, "EMPTY")
        sheet.write_formula("E4", "=1+2", None, 3)
        sheet.write("C5", "a  b")
        sheet.set_row(2, options={"hidden": True})
        book.add_worksheet("secret").hide()
        looks = book.add_worksheet("looks")
        for row, (written, *_) in enumerate(LOOKS):
            parts = [book.add_format(part) if isinstance(part, dict) else part for part in written]
            (looks.write if len(parts) == 2 else looks.write_rich_string)(row, 0, *parts)
    rewrite_sheet(tmp_path / "marked.xlsx", lambda xml: xml.replace("EMPTY", ""))
    return tmp_path / "marked.xlsx"


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_every_format_gives_the_same_cells(marked: Path, suffix: str) -> None:
    if suffix != "xlsx":
        if not shutil.which("soffice"):
            pytest.skip("needs LibreOffice")
        profile = f"-env:UserInstallation={(marked.parent / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", suffix, marked.name]
        subprocess.run(command, cwd=marked.parent, check=True, capture_output=True)
    path = marked.with_suffix(f".{suffix}").rename(marked.with_suffix(".csv"))
    data, secret, looks = grids(path)
    expected = [row.copy() for row in EXPECTED]
    if suffix == "xls" and data.row(3)[3] == 0:
        expected[3][3] = 0.0  # LibreOffice's .xls export stores a formula's text as 0.
    assert rows(data) == expected
    assert rows(looks) == [[cell] for _, cell, _ in LOOKS]
    assert [looks.remarks[row, 0].code.name if (row, 0) in looks.remarks else "" for row in range(len(LOOKS))] == [
        code for *_, code in LOOKS
    ]
    assert [type(looks.row(row)[0]) for row in (0, 1)] == [date, Midnight]
    assert (data.epoch, data.hidden_rows, data.hidden, secret.hidden) == (date(1904, 1, 1), [2], False, True)
    assert (sheet_rows(path, "data") or [])[1][:3] == ["", 0.244, 276]
    assert sheet_rows(path, "other") is None


def test_prefixed_xml_without_addresses(tmp_path: Path) -> None:
    path = one_sheet(tmp_path / "t.xlsx", {"A1": 1, "B1": "#REF!", "A2": "=A1", "B2": 2})
    rewrite_sheet(
        path, lambda xml: re.sub(r' r="\w+"', "", re.sub(r"<(/?)(?=\w)", r"<\1x:", xml)).replace("xmlns=", "xmlns:x=")
    )
    assert rows(grids(path)[0]) == [[1, Broken("#REF!")], [Broken(), 2]]


@pytest.mark.parametrize(("value", "cell"), [("=A1", Broken()), ("#N/A", Broken("#SPILL!"))])
def test_a_broken_cell_past_the_last_value(tmp_path: Path, value: str, cell: Cell) -> None:
    path = one_sheet(tmp_path / "t.xlsx", {"A1": 1, "B2": value})
    rewrite_sheet(path, lambda xml: xml.replace("#N/A", "#SPILL!"))
    assert rows(grids(path)[0]) == [[1, ""], ["", cell]]


@pytest.mark.parametrize(("names", "other", "cell"), [("a b", 0, Broken()), ("a b", 2, 0.0), ("About Trace", 0, 0.0)])
def test_placeholder_zeros(tmp_path: Path, names: str, other: int, cell: Cell) -> None:
    with xlsxwriter.Workbook(tmp_path / "t.xlsx") as book:
        for name, value in zip(names.split(), (0, other), strict=True):
            book.add_worksheet(name).write_formula("A1", "=1+1", None, value)
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": f"={name}!$A$1:$A$1"})
        book.add_chartsheet().set_chart(chart)
    first, _ = grids(tmp_path / "t.xlsx")
    assert rows(first) == [[cell]]


def test_a_stray_far_cell_is_named(tmp_path: Path) -> None:
    path = one_sheet(tmp_path / "t.xlsx", {"A1": 1, "XFD1048576": "x"})
    findings = Findings()
    assert open_inputs([path], findings) == []
    assert [(finding.code, finding.place.cell) for finding in findings] == [("file-too-large", "XFD1048576")]
    assert sheet_rows(path, "Sheet") is None
