"""Clean inputs, reshaped into each layout, give the same figures."""

import random
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from support import calculated

NEW_YORK = ZoneInfo("America/New_York")


def figures(command, tables, *names):
    run = calculated(command, {name: [[str(cell) for cell in row] for row in rows] for name, rows in tables.items()})
    assert not isinstance(run, Exception), run
    return {
        output.name: [{key: getattr(one, "value", one) for key, one in row.values.items()} for row in rows]
        for output, rows in run.results.tables.items()
        if output.name in names
    }


def turned(grid):
    return [list(row) for row in zip(*grid, strict=True)]


def with_totals(grid):
    rows = [[*row, sum(filter(None, row[1:]))] for row in grid[1:]]
    return [[*grid[0], "Total"], *rows, ["Total", *(sum(filter(None, column)) for column in turned(rows)[1:])]]


@pytest.mark.parametrize("seed", range(12))
def test_a_class_year(seed):
    dice = random.Random(seed)
    projects = [[f"Q{n}", f"D{n % 3}", dice.choice("ACFGJK"), 200, 250] for n in range(dice.randint(2, 7))]
    kinds = [dice.choice(["highway", "byway"]) for _ in range(dice.randint(2, 4))]
    upgrades = [
        [f"Line {n}", kind, dice.randrange(10**6, 10**8), dice.randint(200, 600)] for n, kind in enumerate(kinds)
    ]
    impacts = {
        (project[0], upgrade[0]): Decimal(dice.randint(1, 900)) / 10
        for project in projects
        for upgrade in upgrades
        if project is projects[0] or dice.random() < 0.6
    }
    clean = {
        "projects": [["project", "developer", "zone", "requested_cris_mw", "nameplate_mw"], *projects],
        "upgrades": [["upgrade", "category", "cost", "size_mw"], *upgrades],
        "impacts": [["project", "upgrade", "mw"], *([*pair, mw] for pair, mw in impacts.items())],
    }
    unit, size = dice.choice([("$", 1), ("$000", 1000), ("$M", 10**6)])
    grid = [["", *(one[0] for one in upgrades)]]
    grid += [[p[0], *(impacts.get((p[0], u[0]), "") for u in upgrades)] for p in projects]
    grid = turned(grid) if seed % 2 else grid
    theirs = {
        "Queue": [["Queue #", "Developer", "Zone", "CRIS (MW)", "Nameplate"], *projects],
        "SDUs": [
            ["SDU", "Type", f"Estimate ({unit})", "Size (kW)"],
            *([name, kind, Decimal(cost) / size, 1000 * mw] for name, kind, cost, mw in upgrades),
        ],
        "Sheet3": with_totals(grid) if seed % 4 > 1 else grid,
    }
    wanted = figures("allocate", clean, "shares", "projects", "upgrades")
    assert len(wanted["shares"]) == len(impacts)
    assert figures("allocate", theirs, *wanted) == wanted


def label(moment):
    return f"HE{moment.hour + 1}{'*' * moment.fold}"


def wide(bids):
    labels = sorted({label(at) for _, at, _ in bids}, key=lambda text: (int(text[2:].strip("*")), text))
    days = {}
    for unit, at, mw in bids:
        days.setdefault((unit, at.date()), {})[label(at)] = mw
    return [
        ["Unit", "Market Day", *labels],
        *([*key, *(day.get(one, "") for one in labels)] for key, day in days.items()),
    ]


def units_across(bids):
    hours = {}
    for unit, at, mw in bids:
        hours.setdefault(at.isoformat(), {})[unit] = mw
    return [["Timestamp", "A", "B"], *([at, mw["A"], mw["B"]] for at, mw in hours.items())]


def listed(headings, time, scale=1):
    return lambda bids: [["Unit", *headings], *([unit, *time(at), mw * scale] for unit, at, mw in bids)]


def serial(at):
    return f"{(at.date() - date(1899, 12, 30)).days + at.hour / 24:.5f}"


LAYOUTS = {
    "wide": wide,
    "units across": units_across,
    "ending": listed(["Date", "Hour Ending", "Bid kW"], lambda at: (at.date(), at.hour + 1), 1000),
    "clock": listed(["Timestamp", "MW"], lambda at: [f"{at:%m/%d/%Y %H:%M}"]),
    "offset": listed(["Timestamp", "Bid MW"], lambda at: [at.isoformat()]),
    "utc": listed(["Date Time (UTC)", "Offer (MW)"], lambda at: [f"{at.astimezone(UTC):%d%b%Y:%H:%M:%S}"]),
    "serial": listed(["Interval Start", "Bid MW"], lambda at: [serial(at)]),
}


@pytest.mark.parametrize("first", [date(2026, 3, 7), date(2026, 7, 14), date(2025, 11, 1)], ids=str)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_bid_log(layout, first):
    dice = random.Random(f"{layout} {first}")
    start = datetime(first.year, first.month, first.day, tzinfo=NEW_YORK).astimezone(UTC)
    hours = [at for n in range(80) if (at := (start + timedelta(hours=n)).astimezone(NEW_YORK)).day < first.day + 3]
    # B need bid only in the window, so an hour's shift would change its charges.
    bids = [(unit, at, dice.randint(40, 100)) for unit in "AB" for at in hours]
    month, period = f"{first:%Y-%m}", "Summer 2026" if first.month == 7 else "Winter 2025-26"
    both = {
        "resources": [["resource", "party", "zone", "duration_hours"], ["A", "P", "J", ""], ["B", "P", "F", 4]],
        "peak_load_windows": [["period", "first_hour", "last_hour"], [period, 13, 18]],
    }
    clean = {
        "events": [
            ["resource", "kind", "date", "hour", "time_zone", "offered_mw"],
            *([unit, "bidding", at.date(), at.hour, at.tzname(), mw] for unit, at, mw in bids),
        ],
        "sales": [["resource", "month", "icap_mw"], ["A", month, 100], ["B", month, 90]],
        "prices": [["month", "area", "price"], [month, "NYC", 14], [month, "NYCA", 5]],
    }
    turn = dice.choice([list, turned])
    theirs = {
        "Bid Log": LAYOUTS[layout](bids),
        "ICAP Sold": turn([["", f"{first:%b-%y}"], ["A", 100], ["B", 90]]),
        "Spot Prices": turn([["", "ROS", "Zone J"], [month, 5, 14]]),
    }
    wanted = figures("sanctions", both | clean, "charges", "totals")
    assert len(wanted["charges"]) == 6
    assert figures("sanctions", both | theirs, *wanted) == wanted
