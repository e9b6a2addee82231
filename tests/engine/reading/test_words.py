"""The words that people use for sheets and columns, and the doubts about what was read."""

import pytest

from nyrules.engine.reading.near_names import near_pairs
from support import CLASS_YEAR, run_tables

HOUR = "T,2026-07-14,17"
PROJECT = "Developer,Zone,CRIS,Nameplate"


@pytest.mark.parametrize(
    "headings",
    [
        "Unit,Market Day,HB,Bid MW",
        "Generator Name,Operating Date,Hour Beginning,DAM Offer (MW)",
        "ResourceID,TradeDate,Hour,MW Offered",
        "Asset,Date,Hour,MW",
        "PTID,Day,Hr,Bid",
    ],
)
@pytest.mark.parametrize("name", ["Bid Log", "July DAM offers", "Sheet1"])
def test_a_bid_log(read, name, headings):
    book = read("sanctions", {name: f"{headings}|{HOUR},50"})
    assert (book.rows("events", "resource date hour offered_mw"), book.grave) == (["T 2026-07-14 17 50"], [])


def test_the_parts_of_an_offer(read):
    book = read("sanctions", {"Bids": f"Unit,Date,Hour,Bid MW,Schedule (kW),Derate MW,Type|{HOUR},50,3000,2,DAM"})
    assert (book.rows("events", "offered_mw scheduled_mw declared_outage_mw kind"), book.grave) == (["50 3 2"], [])
    assert "'Bid MW' is offered_mw" in book.said


@pytest.mark.parametrize(
    ("headings", "names", "read_as"),
    [
        ("Queue #,Project Name", "Q1,Ash", "Q1 Ash"),
        ("Project Name", "Ash", "Ash"),
        ("Project,Queue #", "Ash,Q1", "Ash Q1"),
        ("Name,Queue No.", "Ash,Q1", "Q1 Ash"),
        ("Q#", "Q1", "Q1"),
    ],
)
def test_a_projects_number_and_name(read, headings, names, read_as):
    book = read("allocate", {"CY23 Projects": f"{headings},{PROJECT}|{names},D,A,5,6"})
    assert (book.rows("projects", "project name"), book.grave) == ([read_as], [])


def test_a_columns_own_name_outranks_another_word_for_it(read):
    book = read("allocate", {"SDU list": "SDU,Type,Category,Cost,TO|U,reconductor,byway,5000,Valley"})
    assert (book.rows("upgrades", "category owner"), book.grave) == (["byway Valley"], [])


def test_a_title_block_is_not_the_headings(read):
    book = read("sanctions", {"Bids": f"Company,Tern,Date,8/1/2026||Unit,Date,Hour,MW|{HOUR},50"})
    assert (book.rows("events", "offered_mw"), book.grave) == (["50"], [])


@pytest.mark.parametrize(
    ("command", "name", "sheet", "finding", "choice"),
    [
        ("allocate", "Projects", "Project,Developer,Zone,MW|P,D,A,5", "D1", "requested_cris_mw or nameplate_mw"),
        ("sanctions", "Sales", "Unit,Month,MW Sold|T,2026-07,5", "C1", "icap_mw or ucap_mw"),
        ("sanctions", "Sales", "Unit,Month,MW|T,2026-07,5", "C1", "icap_mw or ucap_mw"),
        ("sanctions", "Bids", f"Unit,Date,Hour,Bid MW,Offer MW|{HOUR},5,6", "E1", "could each be offered_mw"),
        ("sanctions", "Sales", "Unit,Month,ICAP (UCAP terms)|T,2026-07,5", "C1", "says 'ucap'"),
        ("sanctions", "Bids", f"Unit,Date,Hour,Offered MW (real-time)|{HOUR},5", "D1", "says 'realtime'"),
    ],
)
def test_two_meanings_are_refused_with_the_choice(read, command, name, sheet, finding, choice):
    book = read(command, {name: sheet})
    assert (book.grave, choice in book.said) == ([f"column-ambiguous {finding}"], True)


@pytest.mark.parametrize(("name", "heading"), [("UCAP Sold", "MW"), ("Sales", "Sold (UCAP)"), ("Awards", "MW UCAP")])
def test_the_sheet_or_a_bracket_settles_the_meaning(read, name, heading):
    assert read("sanctions", {name: f"Unit,Month,{heading}|T,2026-07,5"}).rows("sales", "ucap_mw") == ["5"]


def test_a_qualifier_that_we_make_nothing_of_is_shown(read):
    assert "'Cost (2019 basis)' is cost" in read("allocate", {"SDUs": "SDU,Type,Cost (2019 basis)|U,byway,5000"}).said


def test_a_zone_will_do_for_an_area(read):
    book = read("sanctions", {"Prices": "Month,Zone,Spot ($/MW-mo)|2026-07,F,5000|2026-07,Dunwoodie,6000"})
    assert (book.rows("prices", "area price"), book.grave) == (["NYCA 5", "G-J 6"], [])
    assert read("requirements", {"areas": "period,area,peak_mw|Summer 2026,G,900"}).grave == ["zone-for-area B2"]


def test_zones_of_one_area_must_agree(read):
    book = read("sanctions", {"Prices": "Month,Zone G price,Zone H price,Zone J price|2026-07,6,6.00,14"})
    assert (book.rows("prices", "area price"), book.grave) == (["G-J 6", "NYC 14"], [])
    assert read("sanctions", {"Prices": "Month,G,H|2026-07,6,7"}).grave == ["key-repeated A2"]


def test_rows_of_another_market_are_not_read_quietly(read):
    book = read("sanctions", {"Bids": f"Unit,Date,Hour,MW,Market|{HOUR},50,DAM|U,2026-07-14,17,40,HAM"})
    assert book.grave == ["row-other-market E3"]


def test_a_footnote_may_give_the_unit_or_the_hours(read):
    book = read("allocate", {"SDUs": "Name,Type,Est. Cost*|U,byway,41|* Costs in $ millions"})
    assert (book.rows("upgrades", "upgrade cost"), book.grave) == (["U 41000000"], [])
    book = read("sanctions", {"Bids": f"Unit,Date,Hour,MW|{HOUR},50|Note: hours are hour ending"})
    assert book.rows("events", "hour") == ["16"]


def test_the_time_at_which_a_row_was_entered_is_not_its_hour(read):
    book = read("sanctions", {"events": "party,kind,date,mw,Timestamp|P,shortfall,2026-07-01,5,2026-08-03 09:00"})
    assert (book.rows("events", "date hour"), book.grave) == (["2026-07-01"], [])
    book = read("sanctions", {"Bids": "Unit,Date,MW,Timestamp|T,2026-07-02,5,2026-07-01 05:00"})
    assert book.rows("events", "date hour") == ["2026-07-02"]


def test_a_list_of_people_is_no_list_of_resources(read):
    assert read("sanctions", {"Contacts": "Name,Company|Ann,Tern"}).rows("resources", "resource") == []


def test_a_price_for_a_year_is_not_made_one_for_a_month(read):
    assert read("sanctions", {"Prices": "Month,Area,Price ($/kW-year)|2026-07,NYC,60"}).grave == ["column-unit C1"]


@pytest.mark.parametrize("sheet", ["Date,Item|2026-07-14,Rang the ISO", "Unit,Date,Comment|T,2026-07-14,Tripped"])
def test_notes_are_not_events(read, sheet):
    book = read("sanctions", {"Notes": sheet})
    assert (book.rows("events", "date"), book.grave) == ([], [])


@pytest.mark.parametrize(("name", "count", "grave"), [("Bids Aug", 2, []), ("Bids old", 1, ["table-resembled"])])
def test_logs_are_joined_but_not_with_their_spare_copies(read, name, count, grave):
    book = read("sanctions", dict.fromkeys(("Bids", name), f"Unit,Date,Hour,MW|{HOUR},50"))
    assert (len(book.tables["events"]), book.grave) == (count, grave)


@pytest.mark.parametrize(
    ("name", "sheet", "table"),
    [
        ("Strip Prices", "Month,NYCA,NYC|2026-07,5,14", "prices"),
        ("Actual output", f"Unit,Date,Hour,MW|{HOUR},50", "events"),
        ("Bid Prices", "Unit,Date,HE1,HE2|T,2026-07-14,31,32", "events"),
    ],
)
def test_a_sheet_that_is_named_for_other_numbers_is_not_read(read, name, sheet, table):
    assert len(read("sanctions", {name: sheet}).tables[table]) == 0


def test_another_grid_of_hours_is_not_left_out_quietly(read):
    grid = "Unit,Date,HE1,HE2|T,2026-07-14,31,32"
    assert read("sanctions", {"events": grid, "Schedules": grid}).grave == ["table-resembled"]


@pytest.mark.parametrize(
    ("name", "row", "grave"),
    [
        ("ICAP sales summary", "2026-07,50", ["rows-doubled C2"]),
        ("UCAP Sold", "2026-07,45", ["rows-doubled C2"]),
        ("ICAP sold in spot", "2026-07,7", []),
        ("ICAP sold Aug", "2026-08,50", []),
    ],
)
def test_two_sheets_that_give_the_same_sale(read, name, row, grave):
    sheets = {"ICAP Sold": "Unit,Month,MW|T,2026-07,20|T,2026-07,30", name: f"Unit,Month,MW|T,{row}"}
    assert read("sanctions", sheets).grave == grave


def test_an_unread_column_of_numbers_that_may_be_ours(read):
    book = read("sanctions", {"Bids": f"Unit,Date,Hour,Bid MW,Forced outage (MW),Temperature|{HOUR},50,3,88"})
    assert book.grave == ["column-resembled E1"]


@pytest.mark.parametrize(
    ("one", "other", "near"),
    [
        ("Bluestem Power", "Bluestem Power, L.L.C.", True),
        ("Bluestem Power", "Blue Stem Power Inc", True),
        ("Bluestem Power", "Bluestem Powr", True),
        ("Bluestem Power", "Blusetem Power", True),
        ("Ash & Elm", "Ash and Elm", True),
        ("Heron 1", "Heron_01", True),
        ("Unit 1", "Unit 2", False),
        ("Unit 1-1", "Unit 11", False),
        ("Ridge I", "Ridge II", False),
        ("Ridge XVIII", "Ridge XXVIII", False),
        ("Alder Wind", "Elder Wind", False),
        ("SupplierA", "SupplierB", False),
        ("Alder Wind", "Alder Solar", False),
    ],
)
def test_names_that_nearly_match(one, other, near):
    assert near_pairs([one, other]) == [(other, one)] * near


def test_near_names_are_sought_across_tables(read):
    sheets = {
        "Units": "Unit,Supplier|T,Bluestem Power",
        "Sales": "Unit,Party,Month,ICAP|T,Bluestem Power LLC,2026-07,5",
    }
    assert [one.split()[0] for one in read("sanctions", sheets).grave] == ["name-near"]


def test_absurd_amounts(read):
    assert read("allocate", {"SDUs": "SDU,Type,Cost|U,byway,41"}).grave == ["amount-absurd C2"]
    assert read("allocate", {"SDUs": "SDU,Type,Cost ($M)|U,byway,41000000"}).grave == ["amount-absurd C2"]
    assert read("sanctions", {"Bids": f"Unit,Date,Hour,MW|{HOUR},180000"}).grave == ["amount-absurd D2"]


@pytest.mark.parametrize(("missing", "warned"), [({}, False), ({"upgrades": None, "impacts": None}, True)])
def test_a_sheet_of_numbers_is_not_passed_over_quietly_while_a_main_table_is_missing(tmp_path, missing, warned):
    works = {"works": "Job,Price tag,Room\nH,120000000,100\n", "people": "Who,Why\nAnn,Planner\n"}
    done = run_tables("allocate", tmp_path, CLASS_YEAR | missing | works)
    assert [one["file"] for one in done.json["findings"] if one["code"] == "sheet-unread"] == ["works.csv"] * warned
