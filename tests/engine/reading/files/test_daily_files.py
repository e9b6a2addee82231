"""A run of NYISO's daily files is read as one grid, and must come out as if each had been read alone."""

import pytest

from nyrules.engine.reading.files.daily import DailyFiles
from support import nyrules, write_tables

HEAD = "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),Marginal Cost Congestion ($/MWHr)"


def day(number, sign=-1):
    """In hour h, congestion adds h to the price in the city and nothing in the west: 276 a day."""
    stamps = ((hour, f"07/{number:02}/2021 {hour:02}:00") for hour in range(24))
    pairs = ((f"{at},WEST,61752,30,0,0", f"{at},N.Y.C.,61761,{30 + hour},0,{sign * hour}") for hour, at in stamps)
    return [HEAD, *(line for pair in pairs for line in pair)]


def outcome(folder, second):
    files = {f"202107{n:02}damlbmp_zone": "\n".join(lines) for n, lines in enumerate([day(1), second, day(3)], 1)}
    write_tables(folder, files | {"paths": "path,poi,pow,mw\nP,WEST,N.Y.C.,2"})
    return nyrules("tcc", *sorted(folder.glob("*.csv")), "--json", "-o", folder / "out.xlsx")


@pytest.mark.parametrize(
    ("second", "joined"),
    [
        (day(2), True),
        ([*day(2), "07/02/2021 23:00,N.Y.C.,61761,35,0,-5"], True),
        (day(2, sign=1), False),
        ([*day(2)[:9], "", *day(2)[9:]], False),
        ([*day(2), "Total,,,,,-276"], False),
        ([*day(2)[:-1], "07/02/2021 23:00,N.Y.C.,61761,53,0,x"], False),
        ([*day(2)[:-1], '07/02/2021 23:00,"N.Y.C.,61761,53,0,-23'], False),
    ],
    ids=["clean", "conflict", "other sign", "empty row", "total", "bad cell", "open quote"],
)
def test_joined_files_give_what_each_gives_alone(second, joined, tmp_path, monkeypatch):
    give_back, kept = DailyFiles.give_back, []
    monkeypatch.setattr(DailyFiles, "give_back", lambda *given: kept.append(give_back(*given)) or kept[-1])
    together = outcome(tmp_path, second)
    assert kept == [joined]
    monkeypatch.setattr(DailyFiles, "take", lambda *_: False)
    assert together == outcome(tmp_path, second)


def test_three_days_earn_three_days_rent(tmp_path):
    assert outcome(tmp_path, day(2, sign=1)).tables["congestion"][0]["amount"] == 3 * 276 * 2
