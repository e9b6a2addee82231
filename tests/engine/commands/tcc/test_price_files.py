"""One autumn clock-change day, in each shape in which its prices may come."""

import zipfile
from datetime import date

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from support import nyrules, run_tables, write_tables

HEAD = "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),Marginal Cost Congestion ($/MWHr)"
CLOCK = [0, 1, *range(1, 24)]
PATHS = "path,poi,pow,mw\nP,WEST,N.Y.C.,2\n"
# In the day's hour n, from 0, WEST posts 1 and N.Y.C. -n: 2 MW × (25 + 300).
DAY = [(25, 650)]


def posted(west="WEST,61752", city="N.Y.C.,61761"):
    return [
        f"11/07/2021 {hour:02}:00,{point},30,0,{value}"
        for n, hour in enumerate(CLOCK)
        for point, value in ((west, 1), (city, -n))
    ]


def exported(market="DAY_AHEAD_HOURLY"):
    """As pandas writes what gridstatus returns, with its index."""
    stamps = [f"2021-11-07 {hour:02}:00:00-0{4 if n < 2 else 5}:00" for n, hour in enumerate(CLOCK)]
    ends = [*stamps[1:], "2021-11-08 00:00:00-05:00"]
    return [",Time,Interval Start,Interval End,Market,Location,Location Type,LMP,Energy,Congestion,Loss"] + [
        f"{n},{stamp},{stamp},{ends[n]},{market},{name},Zone,30,30,{value},0"
        for n, stamp in enumerate(stamps)
        for name, value in (("WEST", -1), ("N.Y.C.", n))
    ]


def quoted(lines):
    return [",".join(f'"{cell}"' for cell in line.split(",")) for line in lines]


def run(folder, files, paths=PATHS):
    return run_tables("tcc", folder, {"paths": paths} | {name: "\n".join(rows) + "\n" for name, rows in files.items()})


def earned(done):
    return [(row["hours"], row["amount"]) for row in done.tables["congestion"]]


ZONAL = [HEAD, *posted()]
SHAPES = {
    "plain": {"20211107damlbmp_zone": ZONAL},
    "quoted": {"a": quoted(ZONAL)},
    "cut-off heading": {"a": quoted([HEAD.removesuffix("r)"), *posted()])},
    "gridstatus": {"a": exported()},
    "gridstatus, latest first": {"a": [exported()[0], *exported()[:0:-1]]},
    "twice in two files": {"a": ZONAL, "b": quoted(ZONAL)},
    "twice in one file": {"a": ZONAL + posted()},
    "twice in two shapes": {"a": ZONAL, "b": exported()},
    "gridstatus, each row twice": {"a": [exported()[0], *(row for row in exported()[1:] for _ in "12")]},
    "each row twice": {"a": [HEAD, *(row for row in posted() for _ in "12")]},
}


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_gives_the_same_day(shape, tmp_path):
    done = run(tmp_path, SHAPES[shape])
    assert earned(done) == DAY
    assert [f for f in done.json["findings"] if f["severity"] != "note"] == []
    assert any(text.startswith("hours-repeated") for text in done.findings) == ("twice" in shape)


def test_a_generator_by_ptid_to_a_zone_by_letter(tmp_path):
    files = {"20211107damlbmp_zone": ZONAL, "20211107damlbmp_gen": [HEAD, *posted("ELM_1,323901", "ELM_2,323902")]}
    assert earned(run(tmp_path, files, "path,poi,pow,mw\nP,323901,J,2\n")) == DAY


def test_a_zip(tmp_path):
    with zipfile.ZipFile(tmp_path / "20211101damlbmp_zone_csv.zip", "w") as archive:
        archive.writestr("20211107damlbmp_zone.csv", "\r\n".join(ZONAL))
    paths = write_tables(tmp_path / "in", {"paths": PATHS})
    assert earned(nyrules("tcc", paths, archive.filename, "--json", "-o", tmp_path / "out.xlsx")) == DAY


@pytest.mark.parametrize("files", [{"20211107rtlbmp_zone": ZONAL}, {"a": exported("REAL_TIME_HOURLY")}])
def test_real_time_prices_are_refused(files, tmp_path):
    done = run(tmp_path, files)
    assert done.code == 3
    assert done.findings[0].startswith("not-day-ahead")


@settings(max_examples=10, deadline=None)
@given(st.permutations(posted()))
def test_the_order_of_rows_changes_nothing(tmp_path_factory, rows):
    assert earned(run(tmp_path_factory.mktemp("order"), {"a": [HEAD, *rows]})) == DAY


def with_components(heading, signs, energy=True):
    """The same day, with prices that add up. `signs` has each hour's: 1 for the tariff's and -1 for NYISO's."""
    rows = [f"Interval Start,Location,LMP,Loss,{heading}" + ",Energy" * energy]
    for n, hour in enumerate(CLOCK):
        for name, component, loss in (("WEST", -1, 0.5), ("N.Y.C.", n, 2)):
            stamp = f"2021-11-07 {hour:02}:00:00-0{4 if n < 2 else 5}:00"
            rows.append(f"{stamp},{name},{30 + loss + component},{loss},{signs[n] * component}" + ",30" * energy)
    return rows


@pytest.mark.parametrize("energy", [True, False])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("heading", ["Congestion", "Marginal Cost Congestion ($/MWHr)"])
def test_the_components_tell_the_sign_whatever_the_heading(heading, sign, energy, tmp_path):
    done = run(tmp_path, {"a": with_components(heading, [sign] * 25, energy)})
    assert earned(done) == DAY
    assert any(text.startswith("sign-found") for text in done.findings) == ((heading == "Congestion") == (sign < 0))


def test_both_signs_in_one_file_are_refused(tmp_path):
    done = run(tmp_path, {"a": with_components("Congestion", [-1] * 2 + [1] * 23)})
    assert (done.code, done.findings[0]) == (3, "sign-mixed day_ahead_prices!E2")


def test_an_export_without_components_leaves_its_sign_in_doubt(tmp_path):
    rows = [",".join(row.split(",")[at] for at in (2, 5, 9)) for row in exported()]
    done = run(tmp_path, {"a": rows})
    assert (earned(done), done.findings[0]) == (DAY, "sign-unknown day_ahead_prices!C2")


def test_a_date_cell_ends_an_outage_with_the_day_unless_it_shows_a_time(tmp_path):
    tables = {
        "expansions": "expansion,expander,operation_date,notice_date\nX,Elm,2021-06-01,2021-06-01\n",
        "incremental_tccs": "expansion,award,poi,pow,summer_tccs,winter_tccs\nX,temporary,A,J,2,2\n",
        "prices": "\n".join(ZONAL),
    }
    found = []
    for number_format in ("yyyy-mm-dd", "yyyy-mm-dd hh:mm"):
        with xlsxwriter.Workbook(tmp_path / "outages.xlsx", {"default_date_format": number_format}) as book:
            sheet = book.add_worksheet("outages")
            sheet.write_row("A1", ["expansion", "first_hour", "last_hour"])
            sheet.write_row("A2", ["X", date(2021, 11, 7), date(2021, 11, 7)])
        done = nyrules("tcc", write_tables(tmp_path / "in", tables), book.filename, "--json", "-o", tmp_path / "o.xlsx")
        (month,) = done.tables["outage_totals"]
        found.append((month["hours"], month["amount"], "outage-midnight outages!C2" in done.findings))
    assert found == [(25, 650, False), (1, 2, True)]


def test_a_row_that_adds_up_by_chance_does_not_turn_the_sign(tmp_path):
    """No price follows its components, but for one that happens to fit the tariff's sign."""
    rows = [row.replace(",30,0,-5", ",24,0,-5") for row in posted()]
    assert earned(run(tmp_path, {"a": [HEAD, *rows]})) == DAY
