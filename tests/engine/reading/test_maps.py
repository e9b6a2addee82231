"""Maps, and the drafts of them."""

from hashlib import sha256

import pytest

from support import SAMPLES, nyrules, sheets, write_tables

EXPORT = {
    "dump": "Report 7|Gen Key, When, Market, Ceiling, Ceiling, Class"
    "|   88, 01DEC2019:05:00:00, DAM,  33000, 1, B|   88, 01DEC2019:05:00:00, HAM,  20000, 1, B"
    "|   99, 01DEC2019:06:00:00, DAM,  500, 1, B|   TEST1, 01DEC2019:06:00:00, DAM, 1, 1, B"
}
MAP = """\
sheets:
  - sheet: du*
    table: events
    columns:
      resource: Gen Key
      time_stamp: When
      offered_mw: column D
      kind: Class
    constants: {party: Tern Power}
    units: {time_stamp: UTC, offered_mw: kW}
    values: {kind: {B: bidding}}
    where: {Market: DAM}
    except: {Gen Key: [TEST*]}
"""


def test_a_strange_export(read):
    book = read("sanctions", EXPORT, MAP)
    wanted = ["Tern Power 88 bidding 2019-12-01 0 33", "Tern Power 99 bidding 2019-12-01 1 1/2"]
    assert (book.rows("events", "party resource kind date hour offered_mw"), book.grave) == (wanted, [])
    assert [book.cell("events", column, 1) for column in ("offered_mw", "hour", "party")] == ["D5", "B5", "line 9"]
    assert "left out 2 of its rows" in book.said


@pytest.mark.parametrize(
    ("old", "new", "line", "fix"),
    [
        ("table: events", "table: evnts", 3, "Did you mean 'events'?"),
        ("resource:", "resourse:", 5, "Did you mean 'resource'?"),
        ("When", "Wen", 6, "Did you mean 'When'?"),
        ("column D", "Ceiling", 7, "`column D` or `column E`"),
        ("{party:", "{kind:", 9, "also under columns"),
        ("kW", "kilos", 10, "is not a unit"),
        ("UTC", "UCT", 10, "is no form of time"),
        ("offered_mw: kW", "icap_mw: kW", 10, "gives no icap_mw"),
        ("DAM", "DAY", 12, "holds 'DAM' and 'HAM'"),
        ("where", "were", 12, "Did you mean 'where'?"),
        ("    table: events\n", "    table: events\n    heading_row: 99\n", 4, "from 1 to 6"),
        ("  - sheet: du*\n    table", "  - table", 2, "no file or sheet"),
    ],
)
def test_a_fault_names_its_line_and_the_fix(read, old, new, line, fix):
    book = read("sanctions", EXPORT, MAP.replace(old, new))
    assert (book.grave, fix in book.said) == ([f"map-invalid line {line}"], True)


def test_an_entry_that_fits_nothing_is_a_warning(read):
    assert read("sanctions", EXPORT, MAP.replace("du*", "Bids")).grave[-1:] == ["map-unused line 2"]


def test_an_entry_for_another_command_is_left_alone(read):
    assert read("allocate", EXPORT, MAP).grave == []


def test_one_heading_gives_two_columns_and_like_sheets_are_left_out(read):
    queue = "Queue Pos.,Owner/Developer,SP (MW),Z|0276,Alder,90,C|0339,Wires,N/A,B"
    text = """sheets: [{sheet: Active, table: projects, except: {SP (MW): [N/A, '']},
                        columns: {requested_cris_mw: SP (MW), nameplate_mw: SP (MW)}}]"""
    book = read("allocate", {"Active": queue, "Withdrawn": queue}, text)
    assert (book.rows("projects", "project zone requested_cris_mw nameplate_mw"), book.grave) == (["0276 C 90 90"], [])


def test_a_grid(read):
    text = "sheets: [{sheet: X, table: prices, columns: {month: When}, grid: {across: area, cells: price, from: J}}]"
    book = read("sanctions", {"X": "When,Ref,J,K|2026-07,1,14,7"}, text)
    assert (book.rows("prices", "month area price"), book.grave) == (["2026-07 NYC 14", "2026-07 LI 7"], [])


@pytest.mark.parametrize(("command", "sample"), [("allocate", "class-year"), ("sanctions", "bid-log")])
def test_a_draft_reads_the_inputs_as_they_were_read_and_is_among_the_sources(tmp_path, command, sample):
    book, drafted = SAMPLES / f"analyst-{sample}.xlsx", tmp_path / "map.yaml"
    assert nyrules("map", command, book, "-o", drafted).code == 0
    plain, mapped = (
        nyrules(command, book, "--json", "--strict", "-o", tmp_path / "out.xlsx", *more)
        for more in ((), ("--map", drafted))
    )
    assert mapped.tables == plain.tables
    assert sha256(drafted.read_bytes()).hexdigest() in str(sheets(tmp_path / "out.xlsx")["About"])
    assert nyrules("map", command, book, "-o", drafted).code != 0


def test_a_draft_marks_its_doubts_and_keeps_headings_as_text(tmp_path):
    tables = {"projects": "Project,Developer,Z,MW,a: b #c\nP,D,A,5,1\n", "works": "Job,Tag\nH,1\n"}
    text = nyrules("map", "allocate", write_tables(tmp_path, tables)).out
    for doubt in ("zone: Z  # ?", "# ? MW could be requested_cris_mw", '"a: b #c"', "table: ignore  # ?"):
        assert doubt in text
