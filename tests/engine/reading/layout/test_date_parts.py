"""Dates that are not in one cell of each row."""

import pytest


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Bids", "Unit,Year,Month,Day,HE,MW|GT,2026,7,4,6,70"),
        ("Bids", "Unit,Day,Month,Year,HE6,HE7|GT,04,Jul,2026,70,"),
        ("Bids", "Unit,Year,Month,Day,Hour (UTC),MW|GT,2026,7,4,9,70"),
        ("Bids", "Unit,Month,Day,HB,MW|GT,2026-07,4,5,70"),
        ("Bids", "Month:,July 2026|Unit,Day,HB,MW|GT,4,5,70"),
        ("Bids 2026-07", "Exported,August 2026|Unit,Day,HB,MW|GT,4,5,70"),
        ("bids_20260704", "Unit,HB,MW|GT,5,70"),
        ("Bids", "Market day 7/4/2026|Printed,8/1/2026|Unit,HE6,HE7|GT,70,"),
    ],
)
def test_a_date_may_be_given_in_parts_or_in_a_title(read, name, text):
    sheets = read("sanctions", {name: text})
    assert (sheets.rows("events", "resource date hour offered_mw"), sheets.grave) == (["GT 2026-07-04 5 70"], [])


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("Unit,Year,Month,Day,HB,MW|GT,2026,6,31,5,70", "value-invalid D2"),
        ("Unit,Year,Month,Day,HB,MW|GT,,7,4,5,70", "value-invalid D2"),
        ("Unit,Capability Year,Month,Day,HB,MW|GT,2026,1,4,5,70", "value-invalid D2"),
        ("June and July 2026|Unit,Day,HB,MW|GT,4,5,70", "value-invalid B3"),
    ],
)
def test_parts_that_settle_no_date_are_refused(read, text, fault):
    assert fault in read("sanctions", {"Bids": text}).grave


def test_a_month_may_have_its_year_apart(read):
    sheets = read("sanctions", {"Sales": "Unit,Year,Month,ICAP MW|GT,2026,7,100|GT,2027,Jan,90"})
    assert sheets.rows("sales", "month icap_mw") == ["2026-07 100", "2027-01 90"]


def test_an_outage_may_start_at_midnight(read):
    sheets = read("sanctions", {"Outages": "Unit,Outage Start,Outage End,MW Out|GT,7/12/26 00:00,7/14/26 06:00,50"})
    assert sheets.rows("events", "date hour declared_outage_mw") == ["2026-07-12 0 50"]
