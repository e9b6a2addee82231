"""Outages and schedules beside a log. In November 2026 at $12, a MW-day costs 1.5 × 12 × 1,000 ÷ 30 = $600."""

import random

import pytest

from nyrules.engine.commands.sanctions.outputs import ChargeRow
from nyrules.engine.core.findings import Refused
from support import calculated, rows_of

HOURS = [(day, hour) for day in range(1, 31) for hour in ([0, 1, *range(1, 24)] if day == 1 else range(24))]
OTHERS = {
    "prices": "month,area,price\n2026-11,NYC,12",
    "sales": "resource,month,icap_mw\nG,Winter 2026-27,100",
    "resources": "resource,zone\nG,J",
}
AFTERNOON = {(5, hour): 70 for hour in range(14, 18)}
NOT_BID = "--set", "absent_hours=not bid"


def log(offers):
    """`offers` has the MW of some days or hours, with None for no row."""
    rows = ((day, hour, offers.get((day, hour), offers.get(day, 100))) for day, hour in HOURS)
    return "resource,date,hour,offered_mw\n" + "".join(
        f"G,2026-11-{d:02},{h},{mw}\n" for d, h, mw in rows if mw is not None
    )


def outcome(events, *options, **tables):
    """The amount due, and the codes of the warnings."""
    run = calculated("sanctions", rows_of(OTHERS | {"events": events} | tables), options)
    assert not isinstance(run, Refused), run
    warnings = {one.code for one in run.findings.each() if one.severity == "warning"}
    return sum(row.amount.value for row in run.results.rows(ChargeRow)), warnings


@pytest.mark.parametrize(
    ("offers", "outages"),
    [
        ({5: 70}, "Unit,Date,Outage MW\nG,2026-11-05,30"),
        ({1: 70, 2: 70}, "Unit,Start Date,End Date,MW\nG,2026-10-20,2026-11-02,30"),
        ({5: None}, "Unit,Date,Outage MW\nG,2026-11-05,100"),
        (AFTERNOON, "Unit,Date,Start Hour,End Hour,Derate MW\nG,2026-11-05,14,17,30"),
        (AFTERNOON, "Unit,Outage Start,Outage End,Outage MW\nG,2026-11-05 14:00,2026-11-05 18:00,30"),
        (AFTERNOON, "Unit,Date,HE,Outage MW\n" + "".join(f"G,2026-11-05,{he},30\n" for he in range(15, 19))),
        ({(1, 1): 70}, "Unit,Date,Hour Beginning,Outage MW\nG,2026-11-01,1,30\nG,2026-11-01,1,30"),
    ],
)
def test_a_list_excuses_its_own_hours_and_no_others(offers, outages):
    assert outcome(log(offers | {(9, 3): 90}), outages=outages) == (6000, set())


@pytest.mark.parametrize(
    ("offers", "outages", "due", "code"),
    [
        (AFTERNOON, "Unit,Date,Outage MW\nG,2026-11-05,30", 0, "listed-doubtful"),
        (AFTERNOON, "Unit,Date,Hours,Outage MW\nG,2026-11-05,4,30", 18000, "listed-doubtful"),
        (AFTERNOON, "Unit,Date,First Hour,Last Hour,Outage MW\nG,2026-11-05,15,18,30", 18000, "listed-doubtful"),
        ({5: 70}, "Unit,Date,Outage MW\nUnit G,2026-11-05,30", 18000, "listed-doubtful"),
        ({(5, 3): None}, "Unit,Date,Hour Beginning,Outage MW\nG,2026-11-05,3,30", 42000, "listed-doubtful"),
        ({5: 70}, "Unit,Date,End Date,Outage MW\nG,2026-11-05,2026-11-05,10\nG,2026-11-05,,15", 3000, "listed-twice"),
        ({5: 70}, "Unit,From,To,Outage MW\nG,2026-11-05,2026-11-05,30", 18000, "sheet-unread"),
        ({5: 70}, "Unit,Date,Outage MW,Status\nG,2026-11-05,30,Cancelled", 0, "status-void"),
        ({5: None}, "Unit,Date,Outage MW\nG,2026-11-05,40", 0, "hours-absent"),
    ],
)
def test_a_list_that_does_not_fit_the_log_gets_a_warning(offers, outages, due, code):
    assert outcome(log(offers), outages=outages) == (due, {code})


def test_an_absent_hour_lacks_only_what_no_list_covers():
    assert outcome(log({5: None}), *NOT_BID, outages="Unit,Date,Outage MW\nG,2026-11-05,40") == (36000, set())


@pytest.mark.parametrize("seed", range(4))
def test_overlapping_schedules_against_plain_sums(seed):
    rng = random.Random(seed)
    offers = {when: rng.randrange(40, 101) for when in HOURS}
    spans = [(*sorted(rng.sample(HOURS, 2)), rng.randrange(1, 25)) for _ in range(6)]
    listed = "resource,date,hour,last_date,scheduled_mw\n" + "".join(
        f"G,2026-11-{a[0]:02},{a[1]},2026-11-{b[0]:02} {b[1]:02}:59,{mw}\n" for a, b, mw in spans
    )
    short = {when: 100 - mw - sum(more for a, b, more in spans if a <= when <= b) for when, mw in offers.items()}
    worst = [max(0, *(mw for when, mw in short.items() if when[0] == day)) for day in range(1, 31)]
    assert outcome(log(offers), bilaterals=listed)[0] == 600 * sum(worst)


def test_a_resource_that_changes_hands_lacks_each_hour_once():
    # The 15th has no rows, and is the seller's: 100 MW × $600.
    heading, *rows = log({15: None}).splitlines()
    events = "\n".join([f"party,{heading}", *(f"{'Ash' if row < 'G,2026-11-15' else 'Elm'},{row}" for row in rows)])
    sales = "party,resource,month,icap_mw\nAsh,G,2026-11,100\nElm,G,2026-11,100"
    assert outcome(events, *NOT_BID, sales=sales) == (60000, set())


def test_zeros_that_may_not_be_shortfalls_get_a_warning():
    assert outcome(log({30: 0}), "--as-of", "2026-11-29") == (60000, {"after-as-of"})
    assert outcome(log(dict.fromkeys(range(1, 31), 0))) == (1_800_000, {"type-blank"})


@pytest.mark.parametrize(("usual_mw", "doubted"), [(100, True), (70, False)])
def test_awards_that_hide_a_short_bid_get_a_warning(usual_mw, doubted):
    rows = "".join(f"G,2026-11-{d:02},{h},{70 if d == 5 else usual_mw},30\n" for d, h in HOURS)
    _, warnings = outcome("resource,date,hour,offered_mw,scheduled_mw\n" + rows)
    assert ("schedule-doubtful" in warnings) == doubted
