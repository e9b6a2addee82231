"""`nyrules diff` of two months compares by party and resource, and splits each change."""

from decimal import Decimal

import pytest

from support import nyrules, run_tables, sheets

HEADINGS = "party,resource,kind,date,received,hour,icap_mw,offered_mw,spot_price\n"


def month(folder, name, price, short_mw, days, more=""):
    rows = "".join(f"P,R,bidding,{name}-{day:02d},,3,100,{100 - short_mw},{price}\n" for day in range(1, days + 1))
    assert run_tables("sanctions", folder, {"events": HEADINGS + rows + more}).code == 0
    return folder / "out.xlsx"


@pytest.fixture(scope="module")
def months(tmp_path_factory):
    # A day costs 1.5 × price × 1,000 × MW ÷ 31: $3,000 in July, and $13,500 in August.
    july = month(tmp_path_factory.mktemp("july"), "2026-07", "6.2", 10, 2)
    new = "Q,S,bidding,2026-08-09,,3,100,99,9.3\n"
    return july, month(tmp_path_factory.mktemp("august"), "2026-08", "9.3", 30, 3, new)


def test_each_change_is_split_into_price_mw_and_days(months, tmp_path):
    done = nyrules("diff", *months, "--json", "-o", tmp_path / "moved.xlsx")
    assert done.code == 6 and done.json["tables"]["changes"] == []
    columns = ("party", "item", "old", "new", "due_to_days", "due_to_mw", "due_to_price")
    # A third day at $3,000; three times the MW on three days; and half as much again for the price.
    assert [tuple(row[column] for column in columns) for row in done.json["tables"]["periods"]] == [
        ("P", "R / bidding", 6000, 40500, 3000, 18000, 13500),
        ("Q", "S / bidding", 0, Decimal(450), 450, 0, 0),
    ]
    assert "charges" not in {row["table"] for row in done.json["tables"]["figures"]}
    assert len(sheets(tmp_path / "moved.xlsx")["Periods"]) == 3
    summary = sheets(tmp_path / "moved.xlsx")["Summary"]
    assert summary[-1] == ["All", "", 6000, 40950, 34950, 13500, 18000, 3450]
    assert "No input" not in str(summary)


def test_the_terminal_leads_with_the_split(months):
    lines = nyrules("diff", *months).out.splitlines()
    assert ["All", "6,000", "40,950", "13,500", "18,000", "3,450"] in [line.split() for line in lines]


def test_by_row_lists_every_figure(months):
    tables = nyrules("diff", *months, "--by-row", "--json").json["tables"]
    assert tables["periods"] == [] and "charges" in {row["table"] for row in tables["figures"]}
