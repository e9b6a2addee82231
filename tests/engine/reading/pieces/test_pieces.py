"""Several tables on one sheet. Each layout must give the rows that the plain lists give, from its own cells."""

import pytest

PROJECTS = "Queue #,Developer,Zone,Nameplate,CRIS|Q1,Ash,A,150,150|Q2,Elm,C,100,100"
UPGRADES = "SDU,Type,Cost ($M),Size (MW)|Line,Highway,40,200|Tap,Byway,6,"
MATRIX = "Queue #,Line,Tap|Q1,100,10|Q2,90,"
FACTS = "Type,Highway,Byway|Cost ($M),40,6|Size (MW),200,"
IN_THOUSANDS = "SDU,Type,Cost,Size|Line,Highway,40000,200|Tap,Byway,6000,"
LISTS = {"Projects": PROJECTS, "Upgrades": UPGRADES}


def beside(left, right):
    return "|".join(f"{a},,{b}" for a, b in zip(left.split("|"), right.split("|"), strict=True))


CLASS_YEARS = {
    "facts below": {"Projects": PROJECTS, "Impacts": f"{MATRIX}|Total,190,10||{FACTS}|% used,0.95,"},
    "facts above": {"Projects": PROJECTS, "Allocation": f"MW by SDU|SDU,Line,Tap|{FACTS}|Q1,100,10|Q2,90,"},
    "a column of units": {
        "Projects": PROJECTS,
        "Matrix": "Project,Units,Line,Tap|Q1,MW,100,10|Q2,MW,90,|Type,,Highway,Byway|Cost,$000,40000,6000|Size,MW,200",
    },
    "all in one": {
        "Study": ",,,,Type,Highway,Byway|,,,,Cost ($M),40,6|,,,,Size (MW),200|"
        "Project,Developer,Zone,Nameplate,CRIS,Line,Tap|Q1,Ash,A,150,150,100,10|Q2,Elm,C,100,100,90"
    },
    "on its side": {"Projects": PROJECTS, "Upgrades": f"SDU,Line,Tap|{FACTS}|Miles,12,3", "Impacts": MATRIX},
    "stacked": {"CY": f"Class Year||Projects|{PROJECTS}||Upgrades|{UPGRADES}||Impacts|{MATRIX}"},
    "a unit for all": {"CY": f"All costs in $000|{PROJECTS}||{IN_THOUSANDS}||{MATRIX}"},
    "a unit in a footnote": {"CY": f"{PROJECTS}||{IN_THOUSANDS}||{MATRIX}||Costs are in thousands of dollars."},
    "below a block of titles": {
        **LISTS,
        "Upgrades": f"Owner,Planning,Costs,in $000|Version,3||{IN_THOUSANDS}",
        "Impacts": MATRIX,
    },
    "side by side": {"CY": f"Costs in $000|{beside(PROJECTS, IN_THOUSANDS)}", "Impacts": MATRIX},
    "shares below": {**LISTS, "Impacts": f"{MATRIX}||Cost shares|Queue #,Line,Tap|Q1,0.53,1|Q2,0.47,"},
    "shares beside": {**LISTS, "Impacts": ",Share,,MW|Queue #,Line,Tap,Line,Tap|Q1,0.53,1,100,10|Q2,0.47,,90,"},
    "a sheet for each upgrade": {**LISTS, "Line": "Project,MW|Q1,100|Q2,90", "Tap": "Project,MW|Q1,10"},
    "one flat list": {
        "Data": "Project,Developer,Zone,Nameplate,CRIS,SDU,Type,Cost ($M),Size,Impact (MW)|"
        "Q1,Ash,A,150,150,Line,Highway,40,200,100|Q2,Elm,C,100,100,Line,,,,90|Q1,Ash,A,150,150,Tap,Byway,6,,10"
    },
}


@pytest.mark.parametrize("layout", CLASS_YEARS)
def test_a_class_year_is_the_same_in_any_layout(read, layout):
    sheets = read("allocate", CLASS_YEARS[layout])
    assert sheets.grave == []
    assert sheets.rows("projects", "project developer requested_cris_mw") == ["Q1 Ash 150", "Q2 Elm 100"]
    assert sheets.rows("upgrades", "upgrade category cost size_mw") == [
        "Line highway 40000000 200",
        "Tap byway 6000000",
    ]
    assert sorted(sheets.rows("impacts", "project upgrade mw")) == ["Q1 Line 100", "Q1 Tap 10", "Q2 Line 90"]


def test_a_list_on_its_side_keeps_its_cells(read):
    sheets = read("allocate", {"Projects": PROJECTS, "Impacts": f"{MATRIX}|{FACTS.replace('40,6', '40,six')}"})
    assert [sheets.cell("upgrades", name, 0) for name in ("upgrade", "cost", "size_mw")] == ["B1", "B5", "B6"]
    assert sheets.tables["upgrades"].source(1) == "in.xlsx Impacts column C"
    assert sheets.grave == ["value-invalid C5"]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (f"{MATRIX}|Type,Highway,Byway|Cost,40000,6000,$000|Size,200,,MW", "column-unit A5"),
        (f"Highways ($000)|{IN_THOUSANDS}||Byways|SDU,Type,Cost|Spur,Byway,6000", "column-unit C7"),
    ],
)
def test_a_unit_elsewhere_on_the_sheet_is_neither_guessed_nor_dropped(read, text, fault):
    assert read("allocate", {"Projects": PROJECTS, "Study": text}).grave == [fault]


def test_a_flat_list_that_gives_two_costs_is_refused(read):
    flat = "SDU,Type,Cost ($M),Project,MW|Tap,Byway,6,Q1,10|Tap,Byway,7,Q2,5"
    assert read("allocate", {"Projects": PROJECTS, "Impacts": flat}).grave == ["key-repeated A3"]


@pytest.mark.parametrize(
    ("sheets", "fault"),
    [
        ({**LISTS, "Sheet3": f"Cost allocation ($M)|{MATRIX}"}, "column-ambiguous A1"),
        (
            {
                "Upgrades": UPGRADES,
                "Projects": ",,,,,Allocated cost|Project,Developer,Zone,Nameplate,CRIS,Line,Tap|Q1,Ash,A,150,150,21,6",
            },
            "column-ambiguous F1",
        ),
    ],
)
def test_a_grid_of_dollars_is_not_taken_for_impacts(read, sheets, fault):
    assert read("allocate", sheets).grave == [fault]


@pytest.mark.parametrize(
    "below", ["Withdrawn|Queue #,Developer,Zone,Nameplate,CRIS|Q9,Old,A,5,5", "Zone,TO,Miles|A,X,4"]
)
def test_a_table_below_that_is_not_read_gets_a_warning(read, below):
    sheets = read("allocate", {"Projects": f"{PROJECTS}||{below}"})
    assert sheets.rows("projects", "project") == ["Q1", "Q2"]
    assert [one.split()[0] for one in sheets.grave] == ["sheet-unread"]


def test_an_empty_row_or_column_alone_cuts_nothing(read):
    spaced = "Queue #,Developer,,Zone,Nameplate,CRIS|Q1,Ash,,A,150,150||Q2,Elm,,C,100,100"
    assert read("allocate", {"Projects": spaced}).rows("projects", "project zone") == ["Q1 A", "Q2 C"]


SALES = {"Sales": "Unit,Month,ICAP MW|GT 1,2026-07,100|GT 2,2026-07,50"}
LOGS = {
    "bands of units": ",,GT 1,,GT 2|Date,HB,Bid,Bilateral,Bid,Bilateral|2026-07-07,5,70,30,40,10",
    "bands of kinds": ",,Bid MW,,Bilateral MW|Date,HB,GT 1,GT 2,GT 1,GT 2|2026-07-07,5,70,40,30,10",
    "suffixes": "Date,HB,GT 1 Bid kW,GT 1 Bilateral MW,GT 2 Bid (kW),GT 2 Bilateral MW|7/7/26,5,70000,30,40000,10",
    "a column of kinds": "Unit,Date,HB,Type,MW|GT 1,7/7/26,5,Bid,70|GT 1,7/7/26,5,Bilateral,30|"
    "GT 2,7/7/26,5,Bid,40|GT 2,7/7/26,5,Bilateral,10",
    "a grid of each kind": "Bids|Date,HB,GT 1,GT 2|7/7/26,5,70,40||Bilaterals|Date,HB,GT 1,GT 2|7/7/26,5,30,10",
    "logs side by side": "GT 1,,,,,GT 2|Date,HB,Bid,Bilateral,,Date,HB,Bid,Bilateral|7/7/26,5,70,30,,7/7/26,5,40,10",
    "a table for each unit": "Unit:,GT 1|Date,HB,Bid,Bilateral|7/7/26,5,70,30||"
    "Unit:,GT 2|Date,HB,Bid,Bilateral|7/7/26,5,40,10",
}


@pytest.mark.parametrize("layout", LOGS)
def test_bids_and_schedules_are_told_apart_in_any_layout(read, layout):
    sheets = read("sanctions", {**SALES, "July": LOGS[layout]})
    assert sheets.grave == []
    for column, mw in (("offered_mw", (70, 40)), ("scheduled_mw", (30, 10))):
        rows = [row for row in sheets.rows("events", f"resource date hour {column}") if not row.endswith(" 5")]
        assert sorted(rows) == [f"GT 1 2026-07-07 5 {mw[0]}", f"GT 2 2026-07-07 5 {mw[1]}"]


@pytest.mark.parametrize(
    ("name", "scheduled", "faults"),
    [("Bilateral schedules", "30", []), ("Schedules", "30", ["column-resembled"]), ("DAM Schedule", "", [])],
)
def test_an_award_is_not_added_to_the_bid_in_silence(read, name, scheduled, faults):
    grid = "Unit,Date,HE1,HE2|GT 1,7/7/26,{},"
    sheets = read("sanctions", {**SALES, "Bids": grid.format(70), name: grid.format(30)})
    assert ("".join(sheets.rows("events", "scheduled_mw")), sheets.grave) == (scheduled, faults)


def test_a_row_of_titles_that_names_two_resources_gives_the_log_to_neither(read):
    sheets = read("sanctions", {**SALES, "Bids": ",,GT 1,GT 2|Date,HB,Bid MW,Bilateral MW|7/7/26,5,70,30"})
    assert sheets.rows("events", "resource") == [""]


@pytest.mark.parametrize(("corner", "faults"), [("Queue #", ["amount-absurd"]), ("Project / MW", [])])
def test_a_matrix_that_adds_up_like_shares_gets_a_warning(read, corner, faults):
    assert read("allocate", {**LISTS, "Sheet1": f"{corner},Line,Tap|Q1,0.53,1|Q2,0.47,"}).grave == faults


def test_strip_prices_below_the_spot_prices_are_not_read(read):
    sheets = read("sanctions", {"Prices": "Spot|Month,NYCA,NYC|Jul-26,6,12||Strip|Month,NYCA,NYC|Jul-26,5,11"})
    assert (sheets.rows("prices", "price"), sheets.grave) == (["6", "12"], [])


LONG_LOG = [
    "resource,date,hour,offered_mw",
    *(f"Unit {unit},2026-07-{day:02d},{hour},100" for unit in range(90) for day in range(1, 32) for hour in range(24)),
]


def test_a_list_beside_a_long_log_is_a_table_of_its_own(read):
    side = ["Unit,Type", "Unit 7,wind", *[","] * (len(LONG_LOG) - 2)]
    sheets = read("sanctions", {"Log": beside("|".join(LONG_LOG), "|".join(side))})
    assert (sheets.grave, sheets.rows("resources", "resource type")) == ([], ["Unit 7 wind"])
    assert len(sheets.tables["events"]) == 90 * 744


def test_withdrawn_rows_below_a_long_log_are_left_out_with_a_warning(read):
    sheets = read("sanctions", {"Log": "|".join([*LONG_LOG, "", "Withdrawn", LONG_LOG[0], "Old,2026-07-01,0,5"])})
    assert (sheets.grave, len(sheets.tables["events"])) == ([f"sheet-unread A{len(LONG_LOG) + 3}"], 90 * 744)


@pytest.mark.parametrize(("heading", "said"), [("offered_mw", ["unit-doubtful A1"]), ("Offered (kW)", []), ("Bid", [])])
def test_a_title_in_kw_over_headings_in_mw_is_doubted(read, heading, said):
    assert read("sanctions", {"Log": f"All values in kW|resource,date,hour,{heading}|A,2026-07-01,0,900"}).grave == said
