"""A statement holds its party's own lines and working, and nothing of another's."""

import re
from collections import defaultdict

import pytest
from pages import Page, sample, statements

from nyrules.engine.core import units
from nyrules.engine.core.figure import Figure
from nyrules.engine.jobs import registry
from nyrules.engine.jobs.destination import party_pages
from nyrules.engine.writing.html.statement_files import file_names
from support import CLASS_YEAR, SAMPLES, calculated, nyrules, rows_of, write_tables

WITH_PARTIES = [name for name in registry.SUMMARIES if name != "adequacy"]
PARTIES = ("developer", "lse", "party", "supplier", "recipient", "entity", "from_lse", "to_lse", "seller", "buyer")
THINGS = ("project", "resource", "facility", "request")


def class_year(*developers):
    """A Byway for $9,000,000. Each developer is its name, project, MW requested and MW of impact."""
    return {
        "projects": "project,developer,zone,requested_cris_mw,nameplate_mw\n"
        + "".join(f"{project},{name},C,{asked},900\n" for name, project, asked, _ in developers),
        "upgrades": "upgrade,category,cost\nU1,byway,9000000\n",
        "impacts": "project,upgrade,mw\n" + "".join(f"{project},U1,{mw}\n" for _, project, _, mw in developers),
    }


ALDER, QUOKKA, WOMBAT = ("Alder", "A1", 200, 40), ("Quokka", "Q77", 731.3, 67.7), ("Wombat", "W88", 619.9, 92.3)


def pages_of(command, tables, *options):
    return statements(calculated(command, rows_of(tables), options))


def found(page, *words):
    return [word for word in words if re.search(rf"(?<![\w.,]){re.escape(word)}(?!\w)", page.everything, re.I)]


@pytest.mark.parametrize("name", WITH_PARTIES)
def test_what_is_declared_is_there(name):
    command = registry.load(name)
    columns = {output.name: {field.name for field in output.fields} for output in command.outputs}
    pages = party_pages(command)
    for lines in pages.lines:
        assert {*lines.columns.split(), *lines.party.split()} <= columns[lines.table]
        assert {*lines.leads, *lines.totals.split(), *lines.worked.split()} <= set(lines.columns.split())
    for table, posted in pages.posted.items():
        assert set(posted.split()) <= columns[table]


@pytest.mark.parametrize("name", WITH_PARTIES)
def test_no_sample_statement_holds_anothers_name_or_dollars(name):
    run, trace = sample(name)
    pages = statements(run, trace)
    rows = [row.values for rows in run.results.tables.values() for row in rows]
    rows += [
        {key: data.stored(column, at) for key, column in data.table.table_columns.items() if key in PARTIES + THINGS}
        for data in run.tables.values()
        if "developer" in data.table.table_columns
        for at in range(len(data))
    ]
    developer_of = {row["project"]: row["developer"] for row in rows if row.get("project") and row.get("developer")}
    developer_of |= {row["project"]: row["buyer"] for row in rows if row.get("project") and row.get("buyer")}
    own = defaultdict(set)
    for row in rows:
        accounts = [re.split(" as |: ", row[key])[0] for key in ("from_account", "to_account") if key in row]
        things = [row[key] for key in THINGS if row.get(key)]
        named = [*(row[key] for key in PARTIES if row.get(key)), *accounts]
        dollars = [v for v in row.values() if isinstance(v, Figure) and v.unit is units.USD and v.value % 1000 > 1]
        for party in named or [developer_of.get(thing, thing) for thing in things if thing in pages or developer_of]:
            own[developer_of.get(party, party)] |= {*things, *(str(one).lstrip("-$") for one in dollars)}
    tariff = {str(figure).lstrip("$").partition("/")[0] for figure in run.parameters_used()}
    assert len(pages) > 1
    for party, page in pages.items():
        others = {word for other in pages if other != party for word in (other, *own[other])} - own[party] - tariff
        mine = re.compile("|".join(map(re.escape, sorted({party, *own[party]}, key=len, reverse=True))))
        longer = [word for word in others if party in word]
        text = mine.sub("", page.everything)
        assert [word for word in others if word in text and found(page, word)] + found(page, *longer) == [], party
        assert not found(page, *(source.name for source in run.sources))


def test_a_pro_rata_shows_its_denominator_as_a_total():
    page = pages_of("allocate", class_year(ALDER, QUOKKA, WOMBAT))["Alder"]
    steps = page.working("$1,800,000.00")
    assert "$9,000,000.00 × 40 MW ÷ 200 MW" in [step[3] for step in steps]
    assert ("MW of A1 / U1", "40 MW", "Input: impacts, cell C2", "") in steps
    theirs = "Quokka Wombat Q77 W88 731.3 619.9 67.7 92.3 3,046,500.00 4,153,500.00 impacts.csv"
    assert found(page, *theirs.split()) == []


@pytest.mark.parametrize(
    "others",
    [[QUOKKA], [QUOKKA, ("Wombat", "W88", 619.9, 0)], [("Quokka", "Q77", 300, 60), ("Quokka", "Q78", 300, 7.7)]],
    ids=["one other", "the third adds nothing", "one other with two projects"],
)
def test_a_total_that_would_give_away_the_only_other_party_is_withheld(others):
    page = pages_of("allocate", class_year(ALDER, *others))["Alder"]
    # 9,000,000 × 40 ÷ 107.7. The cost is withheld with the total, or the one would give the other.
    assert "[withheld] × 40 MW ÷ [withheld]" in [step[3] for step in page.working("$3,342,618.38")]
    assert found(page, "Quokka", "67.7", "107.7", "9,000,000.00", "5,657,381.62") == []


def test_an_lse_learns_neither_the_only_developers_bill_nor_the_only_other_lse():
    tables = CLASS_YEAR | {
        "impacts": "project,upgrade,mw\nB,U1,191.3\n",
        "lses": "lse,statewide_icap_mw\nNorth,12000\nSouth,24137\n",
    }
    page = pages_of("allocate", tables)["North"]
    # Birch pays 12,000,000 × 191.3 ÷ 300 = 7,652,000, which leaves 4,348,000. North has 12,000 ÷ 36,137 of that.
    assert "$1,443,838.72" in page.figures
    assert found(page, "Birch", "South", "191.3", "7,652,000.00", "4,348,000.00", "24,137", "36,137", "33.2") == []


def test_one_of_two_suppliers_learns_the_price_but_not_the_mw_cleared():
    tables = {
        "curves": "month,area,requirement_mw,reference_price,max_price,zero_crossing\n2026-05,NYCA,1000,10,20,120%",
        "offers": "month,supplier,resource,zone,mw,price\n2026-05,Alder,A1,A,600,0\n2026-05,Quokka,Burrow,A,473.4,1.17",
    }
    page = pages_of("auction", tables)["Alder"]
    # All 1,073.4 MW clear, at 10 × (1,200 − 1,073.4) ÷ 200 = $6.33.
    assert page.working("$3,798,000.00")[0][3].startswith("600 MW × $6.33/kW-month")
    assert found(page, "Quokka", "Burrow", "473.4", "1.17", "1,073.4", "2,996,622.00") == []


def test_one_of_two_lses_learns_neither_the_others_load_nor_their_sum():
    tables = {
        "areas": "period,area,peak_mw,irm,derating_factor\nSummer 2026,NYCA,1000,25%,20%",
        "lse_loads": "lse,zone,load_mw\nAlder,A,300\nQuokka,A,473.4",
    }
    page = pages_of("requirements", tables)["Alder"]
    assert ("button", "375") in page.texts  # Its ICAP: 300 MW and a reserve margin of 25%.
    assert found(page, "Quokka", "473.4", "773.4", "591.75") == []


def test_a_drop_out_is_not_named_in_the_title():
    pages = pages_of("allocate", class_year(ALDER, QUOKKA, WOMBAT), "--without", "Q77")
    assert found(pages["Alder"], "Q77", "Quokka") == []
    assert found(pages["Alder"], "without [another party]")


def test_short_names_do_not_take_numbers_with_them():
    pages = pages_of("allocate", class_year(("A", "1", 200, 40), ("C", "40", 300, 67.7), ("Ah", "9", 300, 92.3)))
    assert "$9,000,000.00 × 40 MW ÷ 200 MW" in [step[3] for step in pages["A"].working("$1,800,000.00")]
    assert ("td", "C") in pages["A"].texts  # Its zone.


def test_files_and_sheets_named_for_another_party_are_not_named(tmp_path):
    (tmp_path / "Quokka log.csv").write_text(
        "party,resource,kind,date,hour,icap_mw,offered_mw,spot_price\n"
        + "".join(f"Alder,Mill,bidding,2026-07-01,{hour},100,90,3.10\n" for hour in range(3))
        + "Quokka,Burrow,bidding,2026-07-01,1,731.3,619.9,7.77\n"
    )
    done = nyrules("sanctions", tmp_path / "Quokka log.csv", "-o", tmp_path / "r.html", "--statements", tmp_path / "to")
    assert done.code == 0, done.err
    page = Page(next((tmp_path / "to").glob("sanctions-alder-*")).read_bytes())
    assert "$1,500.00" in page.figures  # 1.5 × $3.10 × 1,000 × 10 MW ÷ 31 days
    assert found(page, "Quokka", "Burrow", "731.3", "731", "619.9", "7.77", "log.csv") == []


def test_any_name_gives_a_safe_and_distinct_file_name():
    names = ["CON", "nul.txt", "..", ".", "a/b", "a\\b", "a b", "a-b", "A B", "a.b.", "C:", "*?", " ", "é", "e\u0301"]
    names += ["電力", "Энерго", "x" * 255, "x" * 254 + "y", "𝒳" * 200, "\u202egpj", "\0"]
    files = file_names("year", names)
    assert len({file.casefold() for file in files.values()}) == len(names)
    assert all(re.fullmatch(r"year-[\w-]+\.html", file) and len(file.encode()) < 100 for file in files.values())
    assert file_names("year", ["電力"])["電力"] == files["電力"]
    assert files["電力"].startswith("year-電力-")


def test_only_our_own_outdated_statements_are_removed(tmp_path):
    folder = tmp_path / "to"

    def run(*developers):
        inputs = write_tables(tmp_path / "in", class_year(*developers))
        return nyrules("allocate", inputs, "-o", tmp_path / "r.html", "--statements", folder)

    assert f"Wrote the statements in {folder}" in run(ALDER, QUOKKA, WOMBAT).out
    alder, quokka, wombat = sorted(folder.iterdir())
    theirs = [folder / "allocate-quokka-as-sent.html", folder / "allocate-notes.html"]
    theirs[0].write_bytes(quokka.read_bytes())
    theirs[1].write_text("Mine")
    assert run(ALDER, WOMBAT).code == 0
    assert set(folder.iterdir()) == {alder, wombat, *theirs}
    alder.write_text("Mine too")
    assert "is not a statement that nyrules wrote" in run(ALDER).err
    assert (alder.read_text(), wombat.exists()) == ("Mine too", True)


def test_a_command_with_no_parties_says_so(tmp_path):
    done = nyrules("adequacy", SAMPLES / "adequacy.xlsx", "-o", tmp_path / "r.html", "--statements", tmp_path / "to")
    assert (done.code, "has no statements" in done.err, list(tmp_path.iterdir())) == (2, True, [])


def test_a_result_with_no_partys_line_says_so(tmp_path):
    areas = "period,area,peak_mw,irm,derating_factor\nSummer 2026,NYCA,1000,25%,20%\n"
    inputs = write_tables(tmp_path / "in", {"areas": areas})
    done = nyrules("requirements", inputs, "-o", tmp_path / "r.html", "--statements", tmp_path / "to")
    assert (done.code, "[no-parties]" in done.err, "statements" in done.out) == (0, True, False)


def test_a_statement_says_that_there_were_warnings_but_not_what():
    tables = CLASS_YEAR | {"impacts": "project,upgrade,mw\n0276,U1,45.5\nB,U1,267.7\n"}  # More than its 300 MW.
    page = pages_of("allocate", tables)["Alder"]
    assert found(page, "gave warnings", "313.2", "267.7") == ["gave warnings"]
