"""How a cell looks is reported only where a table reads it, and only where it may change a figure."""

import pytest
import xlsxwriter

from support import nyrules

HEADINGS = ["resource", "period", "zone", "dmnc_mw", "cris_mw", "caf", "derating_factor", "remarks"]
ROW = ["Heron", "Summer 2026", "A", 100, 500, 1, 0.05, "checked"]


def accredited(folder, cell, value, look=None, heading=None):
    with xlsxwriter.Workbook(folder / "in.xlsx") as book:
        sheet = book.add_worksheet("resources")
        sheet.write_row(0, 0, HEADINGS)
        sheet.write_row(1, 0, ROW)
        sheet.write_formula("E2", "=250*2", None, 500)
        sheet.write(cell, value, book.add_format(look or {}))
        sheet.write("D1", heading or HEADINGS[3])
    done = nyrules("accredit", folder / "in.xlsx", "--json", "-o", folder / "out.xlsx")
    return [f"{one['code']} {one['cell']}" for one in done.json["findings"] if one["severity"] != "note"]


@pytest.mark.parametrize(
    ("cell", "value", "look", "findings"),
    [
        ("A2", "Heron", {"font_strikeout": True}, ["cell-struck A2"]),
        ("H2", "checked", {"font_strikeout": True}, []),
        ("G2", "=0.1/2", None, ["formula-stale G2"]),
        ("D2", 100, {"num_format": '0.0" MW"'}, []),
        ("D2", 100, {"num_format": '0.0" kW"'}, ["cell-scaled D2"]),
        ("D2", 100, {"num_format": '0.0," GW"'}, []),
        ("D2", 100, {"num_format": '0.0,"k"'}, []),
        ("D2", 100, {"num_format": "0.0,"}, ["cell-scaled D2"]),
    ],
)
def test_findings(tmp_path, cell, value, look, findings):
    assert accredited(tmp_path, cell, value, look) == findings


@pytest.mark.parametrize(
    ("number_format", "findings"), [('0" kW"', []), ("0,", ["scaled-twice D2"]), ('0" MW"', ["scaled-twice D2"])]
)
def test_a_format_under_a_heading_with_another_unit(tmp_path, number_format, findings):
    assert accredited(tmp_path, "D2", 100_000, {"num_format": number_format}, "DMNC (kW)") == findings
