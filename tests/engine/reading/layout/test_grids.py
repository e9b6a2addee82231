"""Tables kept as grids."""

import pytest

PROJECTS = "Queue #,Project Name,Developer,Zone,CRIS (MW),Nameplate|Q1,Ash,D,A,50,60|Q2,Elm,D,C,70,80"
CLASS_YEAR = {"Projects": PROJECTS, "SDUs": "SDU,Type,Cost ($M),MW|East,Highway,4,90|West,Byway,2,30"}
IMPACTS = ["Q1 East 10", "Q2 East 20", "Q2 West 5"]
UNITS = {"Units": "Unit,Supplier,Zone|Tern 1,Tern,J|Tern 2,Tern,F"}


@pytest.mark.parametrize("name", ["Impact Matrix", "Sheet3"])
@pytest.mark.parametrize(
    "grid",
    [
        "Queue #,East,West|Q1,10,|Q2,20,5",
        "SDU,Q1,Q2|East,10,20|West,,5",
        ",East,West|Q1,10,-|Q2,20,5",
        ",Q1,Q2|East,10,20|West,n/a,5",
        "Project \\ SDU,East,West|Q1,10,|Q2,20,5",
        "MW,East,West|Q1,10,|Q2,20,5",
        "Project Name,East,West|Ash,10,|Elm,20,5",
        "SDU,Q1 - Ash,Q2 (Elm)|East,10,20|West,,5",
        "SDU,Ash,Elm|East,10,20|West,,5",
        "Study results||,Queue #,East (MW),West (MW)|,Q1,10,|,Q2,20,5||,Note: draft of May",
        "Queue #,East,West,Total|Q1,10,,10|Q2,20,5,25|Total,30,5,35",
        "SDU,Q1,Q2,Total MW|East,10,20,30|West,,5,5|Total,10,25,35",
        "Queue #,Name,Developer,Zone,Requested CRIS,East,West,Notes|Q1,Ash,D,A,50,10,,|Q2,Elm,D,C,70,20,5,ask",
        "Queue #,MW,East,West|Q1,50,10,|Q2,70,20,5",
        "Queue #,East,West|Cost ($M),4,2|Size (MW),90,30|Q1,10,|Q2,20,5|Total,30,5",
        "Impacts in kW|Queue #,East,West|Q1,10000,|Q2,20000,5000",
        "Queue #,East (kW),West (kW)|Q1,10 000,|Q2,20 000,5 000",
        "Queue #,East,West|,kW,kW|Q1,10000,|Q2,20000,5000",
        "Queue #,Upgrade,|,East,West|Q1,10,|Q2,20,5",
    ],
)
def test_impacts(read, name, grid):
    book = read("allocate", CLASS_YEAR | {name: grid})
    assert (sorted(book.rows("impacts", "project upgrade mw")), book.grave) == (IMPACTS, [])
    assert book.rows("upgrades", "upgrade cost size_mw") == ["East 4000000 90", "West 2000000 30"]


def test_impacts_beside_the_projects(read):
    rows = zip(PROJECTS.split("|"), [",East,West", ",10,", ",20,5"], strict=True)
    book = read("allocate", CLASS_YEAR | {"Projects": "|".join(map("".join, rows))})
    assert (book.rows("impacts", "project upgrade mw"), book.grave) == (IMPACTS, [])
    assert "not read" not in book.said


def test_each_value_keeps_its_cell(read):
    book = read("allocate", CLASS_YEAR | {"Matrix": "Draft|Queue #,East,West|Q1,10,|Q2,20,5"})
    assert [book.cell("impacts", column, 2) for column in ("project", "upgrade", "mw")] == ["A4", "C2", "C4"]
    assert book.tables["impacts"].source(2) == "in.xlsx Matrix!C4"
    assert "grid of mw, with upgrade across the top (B to C): 3 values. 1 blank cell gave no row." in book.said


@pytest.mark.parametrize(
    ("grid", "finding"),
    [
        ("Queue #,East,West|Q1,10,ten|Q2,20,5", "value-invalid C2"),
        ("Queue #,East,Wets|Q1,10,1|Q2,20,5", "reference-unknown C1"),
        ("Queue #,East,West|Q1,10,|Q3,20,5", "reference-unknown A3"),
        ("Queue #,East,West,Tap 9|Q1,10,,1|Q2,20,5,", "column-resembled D1"),
        ("Queue #,Tap 9,East,West|Q1,1,10,|Q2,,20,5", "column-resembled B1"),
        ("Queue #,East,West,Total|Q1,10,,10|Q2,20,5,35", "total-differs D3"),
        ("Queue #,East,West|Q1,10,|Q2,20,5|Total,45,5", "row-doubtful A4"),
        ("Queue #,East,East|Q1,10,|Q2,20,5", "key-repeated A3"),
        ("Queue #,East (kW),West (MW)|Q1,10,|Q2,20,5", "column-unit C1"),
        ("Queue #,East (%),West (%)|Q1,10,|Q2,20,5", "column-unit B1"),
    ],
)
def test_a_fault_in_a_grid_is_reported_at_its_cell(read, grid, finding):
    assert read("allocate", CLASS_YEAR | {"Matrix": grid}).grave[:1] == [finding]


def test_a_grid_is_not_added_to_the_list_that_was_made_from_it(read):
    book = read("allocate", CLASS_YEAR | {"impacts": "project,upgrade,mw|Q1,East,10", "Matrix": ",East,West|Q1,10,"})
    assert (book.rows("impacts", "mw"), book.grave) == (["10"], ["table-resembled"])


@pytest.mark.parametrize(
    ("name", "grid"),
    [
        ("Prices", "Month,NYCA,NYC|2026-07,5,14|2026-08,6,"),
        ("Spot", "Locality,Jul-26,Aug-26|ROS,5,6|Zone J,14,"),
        ("Sheet2", "Spot prices ($/MW-month)|,Zone F,J|7/1/2026,5000,14000|8/1/2026,6000,"),
        ("ICAP clearing", "$/kW-mo,July 2026,August 2026,Average|NYCA,5,6,5.5|NYC,14,,14"),
    ],
)
def test_prices(read, name, grid):
    book = read("sanctions", {name: grid})
    wanted = ["2026-07 NYC 14", "2026-07 NYCA 5", "2026-08 NYCA 6"]
    assert (sorted(book.rows("prices", "month area price")), book.grave) == (wanted, [])


def test_months_by_areas_are_not_prices_unless_the_sheet_says_so(read):
    assert read("sanctions", {"Sheet2": "Month,NYCA,NYC|2026-07,5,14"}).rows("prices", "price") == []


@pytest.mark.parametrize(
    ("name", "grid", "column"),
    [
        ("ICAP Sold", "Unit,Jul-26,Aug-26|Tern 1,5,6|Tern 2,7,", "icap_mw"),
        ("UCAP sold", "Month,Tern 1,Tern 2,Total|2026-07,5,7,12|2026-08,6,,6", "ucap_mw"),
        ("Sales", "UCAP (MW)|Unit,Zone,Jul-26,Aug-26|Tern 1,J,5,6|Tern 2,F,7,", "ucap_mw"),
        ("Sheet1", "ICAP sold|,Jul-26,Aug-26|Tern 1,5,6|Tern 2,7,", "icap_mw"),
    ],
)
def test_sales(read, name, grid, column):
    book = read("sanctions", UNITS | {name: grid})
    wanted = ["Tern 1 2026-07 5", "Tern 1 2026-08 6", "Tern 2 2026-07 7"]
    assert (sorted(book.rows("sales", f"resource month {column}")), book.grave) == (wanted, [])


def test_sales_are_not_guessed_to_be_icap_or_ucap(read):
    book = read("sanctions", UNITS | {"Sales": "Unit,Jul-26,Aug-26|Tern 1,5,6"})
    assert (book.grave, "icap_mw or ucap_mw" in book.said) == (["column-ambiguous B1"], True)


def test_a_month_without_its_year_is_refused(read):
    assert read("sanctions", UNITS | {"ICAP Sold": "Unit,Jul,Aug|Tern 1,5,6"}).grave[0] == "value-invalid B1"


def day(labels, side="Unit,Market Day", names="Tern 1,7/14/2026"):
    """A day on which each hour's MW is 100 more than its hour beginning."""
    return f"{side},{','.join(labels)}|{names},{','.join(str(100 + hour) for hour in range(24))}"


def down(heading, label):
    return heading + "".join(f"|{label(hour)},{100 + hour}" for hour in range(24))


@pytest.mark.parametrize(
    ("name", "grid"),
    [
        ("Bids", day(f"HE{h}" for h in range(1, 25))),
        ("Sheet1", day(f"HE {h:02}" for h in range(1, 25))),
        ("DAM", day(f"HB{h:02}" for h in range(24))),
        ("Bids", day(f"Hour {h}" for h in range(1, 25))),
        ("Bids", day(map(str, range(1, 25)))),
        ("Bids", day(map(str, range(24)))),
        ("Bids", day(f"{h}:00" for h in range(24))),
        ("Bids", day(f"{h % 24:02}:00" for h in range(1, 25))),
        ("Bids", day(f"{h:02}:00-{h + 1:02}:00" for h in range(24))),
        ("Bids", day(f"{h % 12 or 12} {'AP'[h // 12]}M" for h in range(24))),
        ("Bids", "Unit,Date,Hour Ending|" + day(map(str, range(1, 25)), ",")),
        ("Tern 1", day((f"HE{h}" for h in range(1, 25)), "Date", "2026-07-14")),
        ("Bids", "Unit: Tern 1|" + day((f"HE{h}" for h in range(1, 25)), "Date/Hour", "2026-07-14")),
        ("Tern 1 bids", down("Hour Ending,7/14/2026", lambda h: h + 1)),
        ("Bid Log", down("Timestamp,Tern 1", lambda h: f"2026-07-14 {h:02}:00")),
        ("Bid Log", down("Date,HE,Tern 1", lambda h: f"2026-07-14,{h + 1}")),
    ],
)
def test_days_by_hours(read, name, grid):
    book = read("sanctions", UNITS | {name: grid})
    wanted = [f"Tern 1 2026-07-14 {hour} {100 + hour}" for hour in range(24)]
    assert (book.rows("events", "resource date hour offered_mw"), book.grave) == (wanted, [])


def test_a_blank_hour_is_absent_and_other_columns_go_with_each_hour(read):
    book = read("sanctions", {"Bids": "Unit,Date,ICAP (MW),HE1,HE2,HE3,Total,Avg|T,2026-07-14,9,5,,0,5,2.5"})
    assert (book.rows("events", "hour icap_mw offered_mw"), book.grave) == (["0 9 5", "2 9 0"], [])


def test_some_bare_hours_could_be_either(read):
    assert read("sanctions", {"Bids": "Unit,Date,7,8,9|T,2026-07-14,5,5,5"}).grave == ["column-ambiguous C1"]


def test_a_grid_of_bids_is_no_meter_data(read):
    assert read("accredit", {"Bid Log": day(f"HE{h}" for h in range(1, 25))}).rows("meter", "load_mw") == []


def test_an_export_with_many_numbers_is_no_grid(read):
    book = read("sanctions", {"bids": "Gen Key,Date Time,Market,Upper Limit,Min Gen|7,2026-07-14 01:00,DAM,33,6"})
    assert book.rows("events", "offered_mw") in ([], [""])


def test_zonal_loads_with_their_total(read):
    book = read("requirements", {"Hourly loads": "Time Stamp,WEST,N.Y.C.,NYCA|7/14/2026 17:00,2,9,11"})
    wanted = ["2026-07-14 17:00:00 A 2", "2026-07-14 17:00:00 J 9"]
    assert (book.rows("hourly_loads", "time_stamp zone load_mw"), book.grave) == (wanted, [])


def test_a_study_numbers_its_days(read):
    book = read("adequacy", {"Loads": day((f"HE{h}" for h in range(1, 25)), "Area,Day", "East,3")})
    assert book.rows("loads", "area day hour mw") == [f"East 3 {hour} {100 + hour}" for hour in range(24)]


def test_one_column_of_a_grid_does_not_give_its_unit_to_the_others(read):
    sales = "Unit,Month,ICAP MW|GT,2026-07,100|PV,2026-07,1"
    sheets = read("sanctions", {"Sales": sales, "Bids": "Date,HB,GT,PV (kW)|7/7/26,5,70,900"})
    assert sheets.grave == ["column-unit C1"]


def test_two_sheets_that_overlap_give_a_few_findings_and_then_one_for_the_rest(read):
    grid = "Queue #,Line|" + "|".join(f"Q{n},5" for n in range(30))
    upgrades = "SDU,Type,Cost|Line,Byway,5000"
    projects = "Queue #,Developer,Zone,Nameplate,CRIS|" + "|".join(f"Q{n},Ash,A,9,9" for n in range(30))
    sheets = read("allocate", {"Projects": projects, "Upgrades": upgrades, "Base": grid, "High": grid})
    assert [one.count for one in sheets.all if one.severity == "error"] == [1, 1, 1, 27]
