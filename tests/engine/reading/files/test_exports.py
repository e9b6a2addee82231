"""Files that other programs write, and that Excel or LibreOffice would open."""

import re
import struct
import tracemalloc
from datetime import date
from zipfile import ZipFile

import pytest
import xlsxwriter

from nyrules.engine.core.findings import Findings, Refused
from nyrules.engine.reading.files import refusals
from nyrules.engine.reading.files.inputs import open_inputs
from nyrules.engine.tables.grid import Broken, Merged, Percent

TABLE = [["name", "mw", "day"], ["Québec", 1.5, date(2026, 7, 1)]]
SHEET = "xl/worksheets/sheet1.xml"


def read(path):
    findings = Findings()
    sources = open_inputs([path], findings)
    return sources[0].grids[0] if sources else None, [finding.code for finding in findings]


def rows(grid):
    return [grid.row(row) for row in range(grid.height)]


def exported(path, change):
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(TABLE):
            sheet.write_row(number, 0, row)
    with ZipFile(path) as archive:
        parts = [change(name, archive.read(name).decode()) for name in archive.namelist()]
    with ZipFile(path, "w") as archive:
        for name, content in parts:
            archive.writestr(name, content)
    return path


def in_sheet(pattern, replacement):
    return lambda name, xml: (name, re.sub(pattern, replacement, xml) if name == SHEET else xml)


def renamed(old, new):
    return lambda name, xml: (name.replace(old, new), xml.replace(old, new) if name.endswith(".rels") else xml)


ODDITIES = {
    "no xl folder": renamed("xl/", ""),
    "another folder": renamed("xl/", "book/"),
    "workbook2.xml": renamed("workbook.xml", "workbook2.xml"),
    "strings.xml": renamed("sharedStrings.xml", "strings.xml"),
    "style.xml": renamed("styles.xml", "style.xml"),
    "backslashes": lambda name, xml: (name.replace("/", "\\"), xml),
    "capitals": lambda name, xml: (name.upper(), xml),
    "target with dots": lambda name, xml: (name, xml.replace('Target="worksheets', 'Target="../xl/worksheets')),
    "space first": lambda name, xml: (name, "\n" + xml),
    "UTF-16": lambda name, xml: (name, xml.replace("UTF-8", "UTF-16").encode("utf-16")),
    "range from A0": in_sheet('ref="A1', 'ref="A0'),
    "range of columns": in_sheet('ref="A1:C2', 'ref="A:C'),
    "range reversed": in_sheet('ref="A1:C2', 'ref="C2:A1'),
    "range too small": in_sheet('ref="A1:C2', 'ref="A1'),
    "range empty": in_sheet('ref="A1:C2', 'ref="'),
    "rows from 0": in_sheet(r'( r="[A-C]?)(\d)', lambda match: f"{match[1]}{int(match[2]) - 1}"),
    "small letters": in_sheet(r' r="[A-C]', lambda match: match[0].lower()),
    "spaced number": in_sheet("<v>1.5<", "<v> 1.5 <"),
    "ISO date": in_sheet(r"><v>46204<", ' t="d"><v>2026-07-01T00:00:00Z<'),
    "empty shared text": in_sheet("</row></sheetData>", '<c r="D2" t="s"><v/></c></row></sheetData>'),
}


@pytest.mark.parametrize("oddity", ODDITIES)
def test_an_odd_package_gives_the_same_table(tmp_path, oddity):
    grid, findings = read(exported(tmp_path / "t.xlsx", ODDITIES[oddity]))
    assert (findings, rows(grid)) == ([], TABLE)


def test_a_web_page_saved_as_xls(tmp_path):
    (tmp_path / "t.xls").write_bytes(
        "<html><style>td{}</style><table><tr><th>name<th colspan=2>mw</tr>"
        "<tr><td rowspan=2>Québec &amp; Co<td>45<sup>2</sup><td>x<tr><td><s>7</s><td>&nbsp;</table>".encode("cp1252")
    )
    grid, _ = read(tmp_path / "t.xls")
    assert rows(grid) == [["name", "mw", ""], ["Québec & Co", "45", "x"], [Merged("Québec & Co"), "7", ""]]
    assert {at: remark.code.name for at, remark in grid.remarks.items()} == {
        (1, 1): "footnote-mark",
        (2, 1): "cell-struck",
    }


def test_an_xml_spreadsheet(tmp_path):
    space = '"urn:schemas-microsoft-com:office:spreadsheet"'
    (tmp_path / "t.xls").write_text(
        f'<?xml version="1.0"?><Workbook xmlns={space} xmlns:ss={space}><Styles><Style ss:ID="p">'
        '<NumberFormat ss:Format="Percent"/></Style></Styles><Worksheet ss:Name="data"><Table><Row ss:Index="2">'
        '<Cell ss:MergeAcross="1"><Data ss:Type="String">a</Data></Cell>'
        '<Cell ss:StyleID="p"><Data ss:Type="Number">0.25</Data></Cell><Cell ss:Index="5" ss:Formula="=1+1"/>'
        '<Cell><Data ss:Type="DateTime">2026-07-01T00:00:00.000</Data></Cell></Row></Table></Worksheet></Workbook>'
    )
    grid, _ = read(tmp_path / "t.xls")
    assert (grid.sheet, grid.row(1)) == ("data", ["a", "", Percent(0.25), "", Broken(), date(2026, 7, 1)])


def test_an_xls_formula_with_a_stand_in(tmp_path):
    def record(kind, body=b""):
        return struct.pack("<HH", kind, len(body)) + body

    def start(part):
        return record(0x0809, struct.pack("<HHHHII", 0x0600, part, 0, 1997, 0, 0))

    def book(sheet_at):
        font = record(0x31, bytes(6) + b"\x90\x01" + bytes(6) + b"\x01\0A")
        styles = font + record(0xE0, bytes(4) + b"\xf4\xff" + bytes(14)) * 16
        return start(5) + styles + record(0x85, struct.pack("<I", sheet_at) + b"\0\0\x01\0s") + record(0x0A)

    formula = record(6, struct.pack("<HHH", 0, 1, 15) + b"\x03\0\0\0\0\0\xff\xff" + bytes(8))
    sheet = start(16) + record(0x203, struct.pack("<HHHd", 0, 0, 15, 5)) + formula + record(0x0A)
    (tmp_path / "t.xls").write_bytes(book(len(book(0))) + sheet)
    grid, _ = read(tmp_path / "t.xls")
    assert (rows(grid), grid.remarks[0, 1].code.name) == ([[5, ""]], "formula-stale")


@pytest.mark.parametrize("start", [b"", b"\xef\xbb\xbf"])
def test_a_stray_byte_spoils_no_other_name(tmp_path, start):
    (tmp_path / "t.csv").write_bytes(start + "name,mw\nQuébec,1\n".encode() + b"O\x92Neil\xa0Caf\xe9,2\n")
    grid, findings = read(tmp_path / "t.csv")
    assert ([row[0] for row in rows(grid)[1:]], findings) == (["Québec", "O’Neil\xa0Café"], ["encoding-assumed"])


def test_windows_text_that_is_utf8_by_chance_in_one_place(tmp_path):
    (tmp_path / "t.csv").write_bytes("name,mw\nCAFÉ’S,1\nQuébec,2\n".encode("cp1252"))
    assert [row[0] for row in rows(read(tmp_path / "t.csv")[0])[1:]] == ["CAFÉ’S", "Québec"]


def test_memory_follows_content(tmp_path):
    far = in_sheet("</sheetData>", '<row r="1000000"><c r="AW1000000"><v>1</v></c></row></sheetData>')
    exported(tmp_path / "far.xlsx", far)
    (tmp_path / "wide.csv").write_text("a,b\n" + "x," * 16_000 + "\n" + "1,2\n" * 25_000)
    tracemalloc.start()
    grid, _ = read(tmp_path / "far.xlsx")
    refused = read(tmp_path / "wide.csv")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (grid.row(999_999)[-1], grid.row(1)[:3], refused) == (1, TABLE[1], (None, ["file-too-large"]))
    assert peak < 50_000_000


@pytest.mark.parametrize("error", [MemoryError(), RuntimeError("can't start new thread"), OSError(12, "Out of memory")])
def test_lack_of_memory_is_not_damage(error):
    with pytest.raises(Refused) as refusal, refusals.refusing_damage("t.xlsx"):
        raise error
    assert refusal.value.findings[0].code == "out-of-memory"
