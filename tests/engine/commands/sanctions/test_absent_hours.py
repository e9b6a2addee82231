"""Hours with no row. In June 2026 at $12, a MW-day costs 1.5 × 12 × 1,000 ÷ 30 = $600."""

from datetime import date

import pytest

from nyrules.engine.commands.sanctions.outputs import AbsentHours, ChargeRow, Compliant
from nyrules.engine.core.findings import Refused
from nyrules.engine.tables import kinds
from support import calculated, rows_of

NOT_BID = "--set", "absent_hours=not bid"
OTHERS = {
    "prices": "month,area,price\n2026-06,NYC,12",
    "peak_load_windows": "period,first_hour,last_hour\nSummer 2026,13,18",
}


def hours(days=range(1, 31), month=6, resource="G", without=(), offers=None):
    return [
        [resource, f"2026-{month:02d}-{day:02d}", str(hour), "100", str((offers or {}).get((day, hour), 100)), "12"]
        for day in days
        for hour in range(24)
        if (day, hour) not in without and day not in without
    ]


def run(log, *options, more=(), **tables):
    headings = ["resource", "date", "hour", "icap_mw", "offered_mw", "spot_price", *more]
    return calculated("sanctions", {"events": [headings, *log]} | rows_of(tables), options)


def warnings(done):
    return [one.message for one in done.findings.each() if one.severity == "warning"]


def due(done):
    return sum(row.amount.value for row in done.results.rows(ChargeRow))


def reasons(done):
    return {row.resource: row.reason for row in done.results.rows(Compliant)}


def test_only_a_whole_month_meets_the_obligation():
    done = run(hours() + hours(resource="H", without={(9, 4)}) + hours(resource="K", offers={(2, 2): 99}))
    assert reasons(done) == {
        "G": "Met the obligation.",
        "H": "No hour given was short. 1 hour of 720 not seen.",
        "K": "1 hour fell short, and the others given did not.",
    }


def test_a_resource_with_another_charge_is_not_said_to_have_met_it():
    log = [[*row, "", ""] for row in hours()] + [["G", "2026-06-01", "", "", "", "12", "shortfall", "1"]]
    assert reasons(run(log, more=("kind", "mw"))) == {"G": "No hour given was short."}


def test_a_full_log_is_warned_of_with_the_gap_and_its_cost():
    # Day 3 would cost 100 MW, and day 9 the 70 MW beyond the 30 already charged.
    log = hours(without={3, (9, 4)}, offers={(9, 8): 70})
    done = run(log)
    (gap,), (message,) = done.results.rows(AbsentHours), warnings(done)
    assert (gap.hours_due, gap.hours_given, gap.hours_absent, gap.further_cost.value) == (720, 695, 25, 102_000)
    assert "25 of its 720" in message and "$102,000.00" in message
    assert due(done) == 18_000
    assert due(charged := run(log, *NOT_BID)) == 120_000 and not warnings(charged)
    assert due(ignored := run(log, "--set", "absent_hours=ignore")) == 18_000 and not warnings(ignored)


@pytest.mark.parametrize(
    ("log", "warned"),
    [
        ([row for row in hours(offers={(day, 5): 0 for day in range(31)}) if row[2] == "5"], False),
        (hours([4], offers={(4, 5): 0}), False),
        (hours([4], without={(4, 5)}), True),
        (hours(range(1, 8)), True),
    ],
    ids=["exceptions", "one whole day", "a day with a hole", "a week"],
)
def test_a_short_list_gets_only_a_note(log, warned):
    done = run(log)
    assert [one.code for one in done.findings.each()] == ["hours-absent" if warned else "hours-unseen"]


def test_beside_a_full_log_only_a_list_of_short_hours_goes_without_a_warning():
    short, met = hours([4], resource="H", offers={(4, 0): 0})[:1], hours([4], resource="K")[:5]
    (message,) = warnings(run(hours() + short + met))
    assert "'K'" in message


def test_a_month_to_date_is_whole_through_as_of():
    done = run(hours(range(1, 8)), "--as-of", "2026-06-07")
    assert not warnings(done) and reasons(done) == {"G": "Met the obligation through 2026-06-07."}


def test_a_resource_that_sold_capacity_and_has_no_rows():
    sales = "resource,month,icap_mw\nG,2026-06,100\nH,2026-06,50\nW,2026-06,50\nZ,2026-06,0"
    tables = {"sales": sales, "resources": "resource,zone,type\nH,J,\nW,J,wind", "prices": OTHERS["prices"]}
    (message,) = warnings(run(hours(), **tables))
    assert "'H'" in message and "$900,000.00" in message
    assert due(run(hours(), *NOT_BID, **tables)) == 30 * 50 * 600
    assert "'H'" in warnings(run(hours(), sales=sales))[0]
    assert "spot price" in str(refusal := run(hours(), *NOT_BID, sales=sales)) and isinstance(refusal, Refused)


@pytest.mark.parametrize(
    ("log", "options", "tables"),
    [
        (hours(), (), {"sales": "resource,month,icap_mw\nG,2026-06,100\nG,2026-07,100"}),
        (hours() + hours(range(1, 32), month=8), (), {}),
        (hours(), ("--month", "2026-07"), {}),
    ],
    ids=["sold", "skipped", "stale"],
)
def test_a_month_with_no_log_is_warned_of_and_never_charged(log, options, tables):
    done = run(log, *options, *NOT_BID, **tables)
    (message,) = warnings(done)
    assert "2026-07" in message and due(done) == 0


def test_a_duration_needs_only_one_run_of_hours_in_the_window():
    # It gives hours 13 to 16 each day. On day 9, 14 is absent, so each run of four has an absent hour.
    tables = {"resources": "resource,duration_hours\nG,4", "peak_load_windows": OTHERS["peak_load_windows"]}
    log = [row for row in hours(without={(9, 14)}) if 13 <= int(row[2]) <= 16]
    (gap,) = run(log, **tables).results.rows(AbsentHours)
    assert (gap.hours_due, gap.hours_absent, gap.further_cost.value) == (180, 3, 60_000)
    assert due(run(log, *NOT_BID, **tables)) == 60_000


def test_the_autumn_days_second_hour_can_be_absent():
    (message,) = warnings(run(hours(month=11)))
    assert "1 of its 721" in message and "2026-11-01 hour 1 (the second)" in message


def test_last_month(monkeypatch):
    monkeypatch.setattr(kinds, "today", lambda: date(2026, 7, 1))
    assert due(run(hours(offers={(2, 2): 99}) + hours([1], month=7, offers={(1, 1): 0}), "--month", "last")) == 600
