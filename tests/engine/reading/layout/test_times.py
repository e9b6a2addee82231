"""Each form of time, on ordinary days and on those when the clocks change."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from nyrules.engine.tables import hours

SPRING, AUTUMN = "2026-03-08", "2026-11-01"
CLOCKS = {SPRING: ["0", "1", *map(str, range(3, 24))], AUTUMN: ["0", "1", "1*", *map(str, range(2, 24))]}


def placed(book):
    """The hour beginning of each row, as the rules will see it, with the second 01:00 starred."""
    data = book.tables["events"]
    date, hour, zone = (data.table.table_columns[name] for name in ("date", "hour", "time_zone"))
    slots = hours.slots(data, np.arange(len(data)), np.zeros(len(data), int), date, hour, zone).tolist()
    return [f"{hours.day(slot)} {hours.hour(slot)}{'*' * (slot % 2)}" for slot in slots]


def log(heading, times, title=""):
    return {"Bids": f"{title}Unit,{heading},Bid MW" + "".join(f"|T,{time},50" for time in times)}


def moments(day, zone, shift=0):
    start = datetime.fromisoformat(day).replace(tzinfo=ZoneInfo("America/New_York")).astimezone(UTC)
    return [(start + timedelta(hours=n + shift)).astimezone(zone) for n in range(len(CLOCKS[day]))]


@pytest.mark.parametrize(
    ("heading", "time"),
    [
        ("Date,Hour Ending", "7/14/2026,18"),
        ("Date,Hour (ending)", "7/14/2026,18"),
        ("Date,hour_ending", "7/14/2026,18:00"),
        ("Date,HourEnding", "7/14/2026,1800"),
        ("Date,HE", "7/14/2026,18"),
        ("Date,Start HE", "7/14/2026,18"),
        ("Date,HE Start", "7/14/2026,18"),
        ("Date,Hr End", "7/14/2026,18"),
        ("Date,Hour (HE)", "7/14/2026,18"),
        ("Date,Hour [end]", "7/14/2026,18"),
        ("Date,Hour (1-24)", "7/14/2026,18"),
        ("Date,Ending Hour (EPT)", "7/14/2026,6 PM"),
        ("Date,Hour", "7/14/2026,HE18"),
        ("Operating Day,HB", "7/14/2026,17"),
        ("Date,Hour (beginning)", "46217,17"),
        ("Date,Time", "7/14/2026,17:00"),
        ("Date,Hour (UTC)", "7/14/2026,21"),
        ("Date (UTC),Hour Ending", "7/14/2026,22"),
        ("Timestamp", "2026-07-14 17:00"),
        ("Timestamp", "2026-07-14T17:00:00-04:00"),
        ("Timestamp", "2026-07-14T21:00:00Z"),
        ("Timestamp", "2026-07-14 21:00:00+00"),
        ("Timestamp", "46217.70833"),
        ("Timestamp (UTC)", "2026-07-14T17:00:00-04:00"),
        ("Timestamp (UTC-5)", "2026-07-14 16:00"),
        ("Timestamp,Time Zone", "2026-07-14 21:00,UTC"),
        ("Date/Time (GMT)", " 14JUL2026:21:00:00"),
        ("datetime_beginning_utc", "7/14/2026 9:00:00 PM"),
        ("Interval End", "2026-07-14 18:00"),
        ("Interval Start,Interval End", "2026-07-14 17:00,2026-07-14 18:00"),
        ("Hour Ending", "2026-07-14 18:00"),
        ("Market Day,Timestamp", "7/14/2026,2026-07-14T21:00Z"),
        ("Market Day,Interval Start (UTC)", "7/14/2026,2026-07-14 21:00"),
    ],
)
def test_five_in_the_afternoon(read, heading, time):
    book = read("sanctions", log(heading, [time]))
    assert (placed(book), book.grave) == (["2026-07-14 17"], [])


@pytest.mark.parametrize(
    ("title", "hour"),
    [("All hours are hour ending", 17), ("Month ending July 31", 18), ("Times in UTC", 14), ("Run 09:00 UTC", 18)],
)
def test_a_title_may_say(read, title, hour):
    assert placed(read("sanctions", log("Date,Hour", ["7/14/2026,18"], f"{title}|"))) == [f"2026-07-14 {hour}"]


@pytest.mark.parametrize(
    ("heading", "times"),
    [
        ("Date,HE", ["7/14/2026,23", "7/14/2026,24"]),
        ("Date,Hour Ending", ["7/14/2026,23:00", "7/14/2026,00:00"]),
        ("Date,Hour Ending", ["7/14/2026,23:00", "7/15/2026,00:00"]),
        ("Hour Ending", ["7/14/2026 23:00", "7/14/2026 24:00"]),
        ("Interval End", ["7/14/2026 23:00", "7/15/2026 00:00"]),
        ("Date", ["7/14/2026 22:00", "7/14/2026 23:00"]),
    ],
)
def test_the_days_last_hour(read, heading, times):
    assert placed(read("sanctions", log(heading, times))) == ["2026-07-14 22", "2026-07-14 23"]


@pytest.mark.parametrize("day", CLOCKS)
@pytest.mark.parametrize(
    ("heading", "zone", "shift", "form"),
    [
        ("Timestamp", "America/New_York", 0, "%Y-%m-%d %H:%M"),
        ("Timestamp", "America/New_York", 0, "%Y-%m-%dT%H:%M:%S%z"),
        ("Timestamp", "America/New_York", 0, "%m/%d/%Y %H:%M %Z"),
        ("Timestamp,Time Zone", "America/New_York", 0, "%m/%d/%Y %H:%M,%Z"),
        ("Timestamp (UTC)", "UTC", 0, "%d%b%Y:%H:%M:%S"),
        ("Date,Hour (UTC)", "UTC", 0, "%Y-%m-%d,%H"),
        ("Interval End (UTC)", "UTC", 1, "%Y-%m-%d %H:%M"),
        ("Interval End", "America/New_York", 1, "%Y-%m-%d %H:%M"),
        ("Interval End", "America/New_York", 1, "%Y-%m-%d %H:%M%z"),
    ],
)
def test_stamps_when_the_clocks_change(read, day, heading, zone, shift, form):
    book = read("sanctions", log(heading, [one.strftime(form) for one in moments(day, ZoneInfo(zone), shift)]))
    assert (placed(book), book.grave) == ([f"{day} {hour}" for hour in CLOCKS[day]], [])


@pytest.mark.parametrize("wide", [False, True])
@pytest.mark.parametrize(
    ("day", "labels"),
    [
        (SPRING, [1, 2, *range(4, 25)]),
        (SPRING, [1, *range(3, 25)]),
        (SPRING, range(1, 24)),
        (AUTUMN, [1, 2, *range(2, 25)]),
        (AUTUMN, [1, 2, "2*", *range(3, 25)]),
        (AUTUMN, [1, "02", "02X", *range(3, 25)]),
        (AUTUMN, [1, 2, 25, *range(3, 25)]),
        (AUTUMN, range(1, 26)),
    ],
)
def test_hours_ending_when_the_clocks_change(read, day, labels, wide):
    grid = {"Bids": f"Unit,Date{''.join(f',HE{n}' for n in labels)}|T,{day}{',50' * len(labels)}"}
    book = read("sanctions", grid if wide else log("Date,HE", [f"{day},{label}" for label in labels]))
    assert (placed(book), book.grave) == ([f"{day} {hour}" for hour in CLOCKS[day]], [])


def test_an_hour_25_that_matters_is_a_doubt_until_a_map_settles_it(read):
    sheets = {"Bids": "Unit,Date,HE,MW" + "".join(f"|T,{AUTUMN},{n},{n}" for n in range(1, 26))}
    assert read("sanctions", sheets).grave == ["hour-doubtful C26"]
    for choice, last in (("last", "23"), ("repeated", "1*")):
        book = read("sanctions", sheets, f"sheets: [{{sheet: Bids, table: events, hour_25: {choice}}}]")
        assert (placed(book)[-1], book.grave) == (f"{AUTUMN} {last}", [])


@pytest.mark.parametrize(("filler", "grave"), [("", []), ("0", []), ("50", ["hour-invalid E1", "hour-invalid AA1"])])
def test_a_grids_cells_for_hours_that_the_day_lacks(read, filler, grave):
    row = ",".join(filler if n in (3, 25) else "50" for n in range(1, 26))
    book = read("sanctions", {"Bids": f"Unit,Date{''.join(f',HE{n}' for n in range(1, 26))}|T,{SPRING},{row}"})
    assert book.grave == grave
    assert grave or placed(book) == [f"{SPRING} {hour}" for hour in CLOCKS[SPRING]]


def test_a_bare_hour_from_1_to_24_is_refused_once_with_a_fix_that_shifts_nothing(read):
    book = read("sanctions", log("Date,Hour", [f"7/{day}/2026,{n}" for day in (1, 2) for n in range(1, 25)]))
    assert book.grave == ["column-ambiguous C1"]
    assert "head the column 'Hour ending'. Change no value" in book.said


@pytest.mark.parametrize(
    ("heading", "times", "finding"),
    [
        ("Timestamp (EST)", ["2026-07-14 17:00"], "column-ambiguous B1"),
        ("Date,Hour (CST)", ["2026-01-14,17"], "column-ambiguous C1"),
        ("Timestamp", [f"{one:%Y-%m-%d %H:%M}" for one in moments(AUTUMN, UTC)], "column-ambiguous B1"),
        ("Timestamp", [datetime(2026, 7, 1, 1) + timedelta(hours=n) for n in range(48)], "column-ambiguous B1"),
        ("Date,Hour Ending", ["7/14/2026,0"], "value-range C2"),
        ("Date,Hour Ending", ["7/14/2026,25"], "hour-invalid C2"),
        ("Date,Hour Ending", ["7/41/2026,5"], "value-invalid B2"),
        ("Date,Hour Ending", ["7/14/2026,x"], "value-invalid C2"),
        ("Timestamp", ["2026-07-14 17:00", "2026-07-14 17:15"], "value-invalid B3"),
        ("Timestamp", ["2026-07-14 17:00", "2026-03-08 02:00"], "hour-invalid B3"),
        ("Timestamp", ["2026-07-14 17:00", "#REF!"], "cell-error B3"),
    ],
)
def test_times_that_are_refused(read, heading, times, finding):
    assert read("sanctions", log(heading, times)).grave == [finding]


def test_standard_time_is_plain_in_winter(read):
    assert placed(read("sanctions", log("Timestamp (EST)", ["2026-01-14 17:00"]))) == ["2026-01-14 17"]


def test_a_window_in_hours_ending(read):
    book = read("sanctions", {"Peak Load Window": "Season,First HE,Last Hour (ending)|Summer 2026,14,19"})
    assert book.rows("peak_load_windows", "first_hour last_hour") == ["13 18"]


def test_zonal_loads_by_date_and_hour_ending(read):
    book = read("accredit", {"Zonal load": "Date,HE,Zone,MW|7/14/2026,24,A,5"})
    assert book.rows("hourly_loads", "time_stamp load_mw") == ["2026-07-14 23:00:00 5"]


@pytest.mark.parametrize(
    ("heading", "minutes", "values", "unit"),
    [
        ("Timestamp,Load (MW)", "13:00 13:15 13:30 13:45", "1 2 3 3", ""),
        ("Interval End,kW", "13:15 13:30 13:45 14:00", "1000 2000 3000 3000", ""),
        ("Interval End,Usage (kWh)", "13:15 13:30 13:45 14:00", "250 500 750 750", ""),
        ("Timestamp,Reading,UOM", "13:00 13:30", "750 1500", ",kWh"),
    ],
)
def test_interval_readings_make_an_hour(read, heading, minutes, values, unit):
    rows = "".join(f"|S,2026-07-14 {m},{v}{unit}" for m, v in zip(minutes.split(), values.split(), strict=True))
    book = read("accredit", {"Meter data": f"Site,{heading}{rows}"})
    assert (book.rows("meter", "date hour load_mw"), book.grave) == (["2026-07-14 13 9/4"], [])
    assert book.tables["meter"].source(0).endswith(f"row 2, one of the hour's {len(values.split())} readings")


def quarters(hours_and_loads, day="2026-07-14"):
    rows = (f"|S,{day},{hour}:{minute:02},{load}" for hour, load in hours_and_loads for minute in range(0, 60, 15))
    return "resource,date,hour,load_mw" + "".join(rows)


def test_the_autumn_nights_readings_make_two_hours(read):
    book = read("accredit", {"meter": quarters([(0, 5), (1, 6), (1, 7), (2, 8)], AUTUMN)})
    assert (book.rows("meter", "hour time_zone load_mw"), book.grave) == (["0 5", "1 6", "1 EST 7", "2 8"], [])


def test_an_hour_is_not_made_of_some_of_its_readings(read):
    book = read("accredit", {"meter": quarters([(13, 5), (14, 6)]).rpartition("|")[0]})
    assert (book.rows("meter", "hour load_mw"), book.grave) == (["13 5"], ["hour-partial C6"])


@pytest.mark.parametrize(
    ("old", "new", "finding"),
    [("30,5", "30,x", "value-invalid D4"), ("30,5", "30,", "cell-blank D4"), ("13:30", "13:15", "key-repeated C4")],
)
def test_a_faulty_reading_is_reported_at_its_own_cell(read, old, new, finding):
    assert read("accredit", {"meter": quarters([(13, 5)]).replace(old, new)}).grave == [finding]
