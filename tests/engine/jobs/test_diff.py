"""`nyrules diff` names the true causes, and copes with results that people have handled."""

import openpyxl
import pytest

from nyrules.engine.jobs import registry
from nyrules.engine.jobs.job import sample_paths
from nyrules.engine.writing import copies
from support import CLASS_YEAR, convert, nyrules, run_tables, sheets

LOG = "party,resource,kind,date,hour,icap_mw,offered_mw,spot_price\n" + "".join(
    f"P,{resource},bidding,2026-07-01,{hour},100,{90 if hour == 3 else 100},5\n"
    for resource in "RS"
    for hour in range(24)
)


def result(folder, edits=(), *options, command="allocate", tables=CLASS_YEAR):
    for old, new in dict(edits).items():
        tables = {name: text.replace(old, new) for name, text in tables.items()}
    done = run_tables(command, folder, tables, *options)
    assert done.code == 0, done.err
    return folder / "out.xlsx"


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    return result(tmp_path_factory.mktemp("old"))


def diff(*arguments):
    """The exit code, each move by its table, row and column, and each change."""
    done = nyrules("diff", *arguments, "--json")
    tables = done.json["tables"]
    moves = {(row["table"], row["row"], row["column"]): row for row in tables["figures"]}
    return done.code, moves, [(row["what"], row["old"], row["new"]) for row in tables["changes"]]


@pytest.mark.parametrize("name", ["allocate", "sanctions", "ledger", "tcc"])
def test_a_sample_is_the_same_under_another_name(name, tmp_path):
    paths = sample_paths(registry.load(name))
    renamed = [tmp_path / f"june {path.name}" for path in paths]
    for path, copy in zip(paths, renamed, strict=True):
        copy.write_bytes(path.read_bytes())
    nyrules(name, *paths, "-o", tmp_path / "a.xlsx")
    nyrules(name, *renamed, "-o", tmp_path / "b.xlsx")
    assert diff(tmp_path / "a.xlsx", tmp_path / "b.xlsx") == (0, {}, [])


def test_the_order_of_rows_is_no_change(old, tmp_path):
    assert diff(old, result(tmp_path, {"North,12000\nSouth,24000": "South,24000\nNorth,12000"})) == (0, {}, [])


def test_each_figure_gets_its_own_cause(old, tmp_path):
    code, moves, _ = diff(old, result(tmp_path, {"45.5": "46.5", "134.5": "130.5"}))
    share = moves["shares", "U1 / 0276", "cost"]
    assert (code, share["old"], share["new"], share["change"]) == (6, 1_820_000, 1_860_000, 40_000)
    assert (share["causes"], share["traced"]) == (["impacts 0276 / U1, mw: 45.5 MW → 46.5 MW"], True)
    assert len(moves["upgrades", "U1", "developers_cost"]["causes"]) == 2


@pytest.mark.parametrize(
    ("edits", "options", "change"),
    [
        ({",G,": ",J,"}, (), ("projects B, zone", "G", "J")),
        ({"South": "Southern"}, (), ("lses Southern, lse", "South", "Southern")),
        ({"South,24000\n": ""}, (), ("lses South", "a row", "removed")),
        ({"South,24000\n": "South,24000\nWest,5\n"}, (), ("lses West", "no row", "added")),
        ({}, ("--set", "highway_threshold=60%"), ("highway_threshold", "90%", "60%")),
        ({}, ("--without", "B"), ("without", None, "B")),
    ],
)
def test_a_lone_change_is_the_cause_of_everything(old, tmp_path, edits, options, change):
    code, moves, changes = diff(old, result(tmp_path, edits, *options))
    assert (code, changes) == (6, [change])
    assert {(len(move["causes"]), move["traced"]) for move in moves.values()} == {(1, True)}


def test_a_cause_outside_the_working_is_only_offered(old, tmp_path):
    move = diff(old, result(tmp_path, {",G,": ",J,", "North,12000": "North,18000"}))[1][
        "projects", "B", "capacity_region"
    ]
    assert (move["new"], move["causes"], move["traced"]) == ("NYC", ["projects B, zone: G → J"], False)


def test_two_scenarios(tmp_path):
    edit = "{{name: {0}, cells: [{{table: impacts, column: mw, plus: {0}}}]}}"
    (path := tmp_path / "s.yaml").write_text(f"scenarios: [{edit.format(1)}, {edit.format(2)}]")
    _, moves, _ = diff(*(result(tmp_path / name, {}, "--scenarios", path, "--only", name) for name in "12"))
    share = moves["shares", "U1 / 0276", "cost"]
    assert (share["causes"], share["traced"]) == (["impacts 0276 / U1, mw: 46.5 MW → 47.5 MW"], True)


def test_a_log_too_long_to_copy(tmp_path, monkeypatch):
    monkeypatch.setattr(copies, "COPIED_WHOLE", 10)
    edits = {"a": {}, "b": {"R,bidding,2026-07-01,3,100,90": "R,bidding,2026-07-01,3,100,80"}}
    code, moves, _ = diff(*(result(tmp_path / n, edits[n], command="sanctions", tables={"events": LOG}) for n in edits))
    total = moves["totals", "P", "amount"]
    assert (code, total["causes"]) == (6, ["events P / R / bidding / 2026-07-01 / 3, offered_mw: 90 MW → 80 MW"])


def test_a_row_that_only_one_extract_holds(tmp_path, monkeypatch):
    monkeypatch.setattr(copies, "COPIED_WHOLE", 10)
    edits = {"a": {}, "b": {"R,bidding,2026-07-01,3,100,90": "R,bidding,2026-07-01,3,100,100"}}
    _, moves, _ = diff(*(result(tmp_path / n, edits[n], command="sanctions", tables={"events": LOG}) for n in edits))
    cause = "events P / R / bidding / 2026-07-01 / 3: only the old result rests on this row"
    assert cause in moves["totals", "P", "amount"]["causes"]


def test_a_result_saved_by_libreoffice_is_the_same(old, tmp_path):
    done = nyrules("diff", old, *convert([old], "xlsx", tmp_path))
    assert (done.code, done.err) == (0, "")


@pytest.mark.parametrize(
    "edit",
    [
        lambda book: book["shares"].delete_rows(2),
        lambda book: book["in projects"].delete_rows(1),
        lambda book: book["in projects"].delete_cols(1),
        lambda book: book["in lses"].append(["West", "lots"]),
        lambda book: book["in settings"].delete_cols(2, 2),
        lambda book: book["About"].delete_cols(2),
        lambda book: book["shares"].delete_rows(1, 9),
        *(lambda book, name=name: book.remove(book[name]) for name in ("in lses", "in settings", "About", "shares")),
    ],
)
def test_an_edited_result_is_compared_as_it_was_calculated(old, tmp_path, edit):
    edit(book := openpyxl.load_workbook(old, data_only=True))
    book.save(tmp_path / "edited.xlsx")
    assert diff(old, tmp_path / "edited.xlsx")[:2] == (0, {})


def test_an_overtyped_figure_and_a_deleted_copy_are_warned_of(old, tmp_path):
    book = openpyxl.load_workbook(old, data_only=True)
    next(cell for cell in book["shares"][2] if cell.value == 1_820_000).value = 5
    book.remove(book["in lses"])
    book.save(tmp_path / "edited.xlsx")
    done = nyrules("diff", old, tmp_path / "edited.xlsx", "--json")
    assert sorted(((one["severity"], one["sheet"]) for one in done.json["findings"]), reverse=True) == [
        ("warning", "shares"),
        ("warning", "in lses"),
    ]
    assert "removed" not in done.out


def test_what_cannot_be_compared(old, tmp_path):
    other = result(tmp_path, command="sanctions", tables={"events": LOG})
    others = other, tmp_path / "in" / "events.csv", tmp_path / "in", tmp_path / "none.xlsx"
    assert [nyrules("diff", old, path).code for path in others] == [2, 3, 3, 3]
    assert nyrules("diff", old, old, "-o", old).code == 2


def test_the_workbook_says_what_it_compares(old, tmp_path):
    new = result(tmp_path, {"45.5": "46.5"}).rename(tmp_path / "july.xlsx")
    done = nyrules("diff", old, new, "-o", tmp_path / "moved.xlsx")
    assert (done.code, "+$40,000.00" in done.out) == (6, True)
    book = sheets(tmp_path / "moved.xlsx")
    lines = [row[0].split(",")[0] for row in book["Summary"]]
    assert lines[3:5] == ["Old: out.xlsx", "New: july.xlsx"]
    assert ["shares", "U1 / 0276", "Cost ($)", "changed", 1_820_000, 1_860_000, 40_000] in [
        r[:7] for r in book["Figures"]
    ]
    nyrules("diff", old, new, "-o", tmp_path / "csv")
    assert "1820000.00,1860000.00,40000.00" in (tmp_path / "csv" / "figures.csv").read_text(encoding="utf-8")
