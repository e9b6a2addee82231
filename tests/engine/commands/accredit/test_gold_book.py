"""A generator table laid out as the Gold Book's, with invented units."""

from decimal import Decimal

from support import nyrules, run_tables, write_tables

BOOK = """\
Table III-2: Existing Generating Facilities,,,,,,,,,
LINE,,,,,CRIS,2016 Capability,,,
REF.,,,,,(MW),(MW),,Unit,
NO.,Owner,Station Unit,Zone,PTID,,SUM,WIN,Type,Notes
a,b,c,d,e,f,g,h,i,j
R1,Alder,Ash 1,C,1,100,90,110,ST,
R2,Alder,Ash 2,J,2,40,50,55,GT,
R3,Birch,Beech,K,3,30,0,0,GT,(M)
R4,Birch,Brook,C,4,0.5,0.5,0.5,HY,
R5,,,,,170.5,140.5,165.5,,
"""
DERATINGS = "class,default_derating_factor\nST,0.1\nGT,0.2\n"


def nyca(done):
    (row,) = (row for row in done.tables["totals"] if row["area"] == "NYCA")
    return [row[name] for name in ("resources", "cris_mw", "dmnc_mw", "icap_mw", "ucap_mw")]


def test_totals_row_is_no_unit_and_ucap_needs_factors(tmp_path):
    done = run_tables("accredit", tmp_path, {"generators": BOOK})
    assert nyca(done) == [4, Decimal("170.5"), Decimal("140.5"), 90 + 40, None]
    assert "ucap-unknown gold_book!" in done.findings


def test_winter_takes_the_winter_capability(tmp_path):
    done = run_tables("accredit", tmp_path, {"generators": BOOK}, "--set", "gold_book_period=Winter 2016-17")
    assert nyca(done)[2:4] == [Decimal("165.5"), 100 + 40]


def test_a_unit_without_cris_leaves_the_total_icap_blank(tmp_path):
    book = BOOK.replace("J,2,40,", "J,2,,").replace("170.5", "130.5")
    assert nyca(run_tables("accredit", tmp_path, {"generators": book})) == [4, 130.5, 140.5, None, None]


def test_result_is_an_input_to_requirements(tmp_path):
    done = run_tables("accredit", tmp_path, {"generators": BOOK, "default_deratings": DERATINGS})
    assert nyca(done)[4] == 81 + 32
    areas = write_tables(tmp_path / "areas", {"areas": "period,area,peak_mw,irm\nSummer 2016,NYCA,1000,0.3\n"})
    needs = nyrules("requirements", areas, tmp_path / "out.xlsx", "--json", "-o", tmp_path / "needs.xlsx")
    assert needs.tables["requirements"][0]["ucap_mw"] == 1130  # 1,300 × 113 ÷ 130


LATER_BOOK = """\
EXISTING GENERATING FACILITIES,,,,,,,,,
LINE,,,,,2019,,2019,,
REF.,,,,,CRIS (A),,Capability (B),,
NO.,,,,,MW,,MW,,Unit
,Owner,Station Unit,Zone,PTID,SUM,WIN,SUM,WIN,Type
a,b,c,d,e,f,g,h,i,j
R1,Alder,Ash 1,C,1,100,120,95,118,ST
R2,Alder,Ash 2,J,2,40,45,50,55,GT
,,,,,140,165,145,173,
"""


def test_a_later_book_has_a_cris_for_each_season(tmp_path):
    assert nyca(run_tables("accredit", tmp_path, {"book": LATER_BOOK}))[:4] == [2, 140, 145, 95 + 40]
    winter = run_tables("accredit", tmp_path, {"book": LATER_BOOK}, "--set", "gold_book_period=Winter 2019-20")
    assert nyca(winter)[:4] == [2, 165, 173, 118 + 45]


def test_units_outside_the_market_are_not_counted(tmp_path):
    outside = LATER_BOOK.replace("EXISTING GENERATING FACILITIES", "NON-MARKET GENERATORS").replace("\nR", "\nN")
    done = run_tables("accredit", tmp_path, {"book": LATER_BOOK, "more": outside})
    assert nyca(done)[:2] == [2, 140]
    assert "sheet-skipped !" in done.findings
