"""Peak hours from hourly loads, the averages taken over them, and the shortfalls handed to `sanctions`."""

import random
from datetime import date, timedelta
from decimal import Decimal

import pytest

from support import nyrules, run_tables

ZONES = "ABCDEFGHIJK"


def hours_of(first, last, window=range(24)):
    return [(first + timedelta(days=n), hour) for n in range((last - first).days + 1) for hour in window]


def summer(year):
    return hours_of(date(year, 5, 1), date(year, 10, 31), range(10, 21))


def load_file(loads):
    """Zone A carries the load given, and each other zone 1 MW."""
    rows = (
        f"{day:%m/%d/%Y} {hour:02}:00:00,{zone},{mw if zone == 'A' else 1}"
        for (day, hour), mw in loads
        for zone in ZONES
    )
    return "\n".join(["Time Stamp,Name,Integrated Load", *rows])


def meter(name, loads):
    return "\n".join(["resource,date,hour,load_mw", *(f"{name},{day},{hour},{mw}" for (day, hour), mw in loads)])


def listed(tables, **wanted):
    rows = [row for row in tables["peak_hours"] if all(row[key] == value for key, value in wanted.items())]
    return [(date.fromisoformat(row["date"]), row["hour"]) for row in rows]


@pytest.mark.parametrize(("year", "window", "most"), [(2012, range(13, 19), 0), (2013, range(11, 20), 8)])
def test_peak_hours_and_acl_agree_with_an_oracle(tmp_path, year, window, most):
    """Summer 2013's hours set the ACLs of Summer 2014, so they follow its wider window and its exclusions."""
    draw = random.Random(year)
    days = [date(year, 7, day) for day in range(1, 8)]
    loads = {key: draw.randint(1000, 1100) + 500 * (key[0] in days) for key in summer(year)}
    own = {key: draw.randint(1, 999) for key in loads}
    kinds = dict(zip(days, ["event"] * 4 + ["test"] * 2 + ["edrp"], strict=True))
    ranked = sorted((key for key in loads if key[1] in window), key=lambda key: (-loads[key], key))
    beside = [key for key in ranked if key[0] in days[:6] and key[1] in (14, 17)][:most]
    top = [key for key in ranked if key not in beside and not (key[0] in days and key[1] in (15, 16))][:40]
    tables = {
        "hourly_loads": load_file(draw.sample(list(loads.items()), len(loads))),
        "scr_events": "zone,date,first_hour,last_hour,kind\n" + "".join(f"C,{d},15,16,{k}\n" for d, k in kinds.items()),
        "scrs": f"resource,party,zone,period,acl_mw\nMill,Alder,C,Summer {year + 1},\nShop,Alder,J,Summer {year + 1},",
        "meter": meter("Mill", own.items()) + "".join(f"\nShop,{day},{hour},1" for day, hour in ranked[:40]),
    }
    result = run_tables("accredit", tmp_path, tables).tables
    assert listed(result, zone="C") == top
    assert listed(result, zone="J") == ranked[:40]
    assert result["scrs"][0]["acl_mw"] == Decimal(sum(sorted(own[key] for key in top)[20:])) / 20


def test_hours_that_verify_one_year_and_set_the_next_are_listed_once(tmp_path):
    loads = [(key, n) for n, key in enumerate(summer(2025))]
    scrs = "resource,party,zone,period,provisional_acl_mw\nMill,Alder,C,Summer 2025,9\nMill,Alder,C,Summer 2026,"
    tables = {"hourly_loads": load_file(loads), "scrs": scrs, "meter": meter("Mill", ((key, 7) for key, _ in loads))}
    result = run_tables("accredit", tmp_path, tables).tables
    assert len(result["peak_hours"]) == 40
    assert [(row["acl_mw"], row["verified_acl_mw"]) for row in result["scrs"]] == [(9, 7), (7, None)]
    empty = run_tables("accredit", tmp_path, tables, "--set", "acl_first_hour=20")
    assert (empty.code, empty.findings[0]) == (3, "hours-missing scrs!A3")


def test_a_host_load_takes_any_hour_of_the_summer_and_the_winter_before(tmp_path):
    """The host draws 1 to 40 MW in the top hours: 21 to 40 average 30.5, and 2% more is 31.11."""
    year = [key for key in hours_of(date(2024, 11, 1), date(2025, 10, 31)) if key != (date(2025, 3, 9), 2)]
    top = hours_of(date(2025, 7, 1), date(2025, 7, 1), range(20)) + hours_of(date(2025, 1, 1), date(2025, 1, 20), [3])
    tables = {
        "hourly_loads": load_file((key, 900 if key in top else 100) for key in [*year, (date(2024, 11, 3), 1)]),
        "btm_resources": "resource,zone,period,dmgc_mw,injection_limit_mw,cris_mw,irm,eford,nyca_derating_factor,"
        "host_load_adjustment\nPlant,C,Winter 2026-27,90,50,50,0.2,0.05,0.1,0.02",
        "meter": meter("Plant", [*zip(top, range(1, 41), strict=True), ((date(2025, 8, 1), 15), 500)]),
    }
    assert run_tables("accredit", tmp_path, tables).tables["btm"][0]["host_load_mw"] == Decimal("31.11")


def posted(*stamps):
    rows = (f'"{stamp}","{clock}","{zone}",61752,{mw}' for stamp, clock, mw in stamps for zone in ZONES)
    return {"loads": "\n".join(['"Time Stamp","Time Zone","Name","PTID","Integrated Load"', *rows])}


@pytest.mark.parametrize("clocks", [("EDT", "EST"), ("EST", "EDT"), ("", "")])
def test_the_autumn_day_has_two_hours_at_one(tmp_path, clocks):
    stamps = [("11/02/2025 01:00:00", clock, mw) for clock, mw in zip(clocks, (10, 20), strict=True)]
    (peak,) = run_tables("accredit", tmp_path, posted(*stamps)).tables["peaks"]
    assert (peak["load_mw"], peak["hours"]) == (220, 2)
    assert "Only 2 of the period's 4,344 hours" in peak["notes"]


@pytest.mark.parametrize(
    ("stamps", "finding"),
    [
        ([("03/09/2025 02:00:00", "", 1)], "hour-invalid hourly_loads!A2"),
        ([("07/01/2025 02:00:00", "EST", 1)], "hour-invalid hourly_loads!B2"),
        ([("07/01/2025 02:05:00", "EDT", 1)], "value-invalid hourly_loads!A2"),
        ([("11/02/2025 01:00:00", "EDT", 1)] * 2, "key-repeated hourly_loads!C13"),
    ],
)
def test_hours_that_are_not_on_the_clock_are_refused(tmp_path, stamps, finding):
    done = run_tables("accredit", tmp_path, posted(*stamps))
    assert (done.code, done.findings[0]) == (3, finding)


def test_an_hour_that_lacks_a_zone_is_refused(tmp_path):
    text = posted(("07/01/2025 02:00:00", "EDT", 1))["loads"].rpartition("\n")[0]
    assert run_tables("accredit", tmp_path, {"loads": text}).findings == ["hours-missing hourly_loads!A2"]


def test_sanctions_takes_the_result(tmp_path):
    """The Net ACL of 6 leaves 3 of the 9 MW short: 3 × 1,000 × $4 × 1.5 = $18,000."""
    tables = {
        "resources": "resource,zone,period,dmnc_mw,cris_mw,caf,derating_factor\nUnit,C,Summer 2026,50,50,1,0",
        "scrs": "resource,party,zone,period,acl_mw,committed_load_mw,performance_factor,caf\n"
        "Mill,Alder,C,Summer 2026,10,0,1,1",
        "scr_months": "resource,month,status_change_mw,sold_ucap_mw,spot_price\nMill,2026-06,4,9,4",
    }
    assert run_tables("accredit", tmp_path, tables).code == 0
    done = nyrules("sanctions", tmp_path / "out.xlsx", "--json", "--strict")
    assert [(row["party"], row["amount"]) for row in done.tables["totals"]] == [("Alder", 18000)]


def test_quarter_hours_that_lack_peak_hours_are_told_which(tmp_path):
    posted = [f"period,2025-07-0{day},{hour}\n" for day in range(1, 9) for hour in range(13, 18)]
    tables = {
        "scrs": "resource,party,zone,period\nS,R,J,Summer 2026\n",
        "posted_peak_hours": "list,date,hour\n" + "".join(posted),
        "meter": "resource,date,hour,load_mw\n" + "".join(f"S,2025-07-01,13:{m:02},1\n" for m in range(0, 60, 15)),
    }
    done = run_tables("accredit", tmp_path, tables)
    assert (done.code, done.findings[0]) == (3, "hours-missing scrs!A2")
    assert "'S': 2025-07-01 hour 14," in done.json["findings"][0]["message"]
