"""The Fixed Price of OATT 19.2.1.2, from two generated years of prices: May 2018 to April 2020."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from support import calculated, rows_of, run_tables

START = datetime(2018, 5, 1, 4, tzinfo=UTC)
HOURS = [(START + timedelta(hours=n)).astimezone(ZoneInfo("America/New_York")) for n in range(731 * 24)]
PRICES = ["Time Stamp,Name,Marginal Cost Congestion ($/MWHr)"] + [
    f"{hour:%m/%d/%Y %H:%M},{point}" for hour in HOURS for point in ("WEST,-1", "CAPITL,-3", "LONGIL,-6")
]
TERMS = "L,yes,10,2020-10-31,10,10,5,2020-08-01"
TABLES = {
    "fixed_price_tccs": "tcc,poi,pow,lse,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,priced_on\n"
    f"Main,A,F,{TERMS}\nIsland,A,K,{TERMS}\nBack,F,A,{TERMS}\n",
    "deflators": "date,deflator\n2018-05-01,80\n2018-11-01,100\n2019-05-01,100\n2019-11-01,120\n2020-04-30,150\n",
    "auction_prices": """
        poi,pow,period,round,price
        WEST,CAPITL,Summer 2018,1,999999
        WEST,CAPITL,Winter 2018-19,1,9000
        WEST,CAPITL,Winter 2018-19,2,11000
        WEST,CAPITL,Summer 2019,1,12000
        WEST,CAPITL,Winter 2019-20,1,16000
        WEST,CAPITL,Summer 2020,1,23000
        F,A,Winter 2018-19,1,100
        F,A,Summer 2019,1,100
        F,A,Winter 2019-20,1,100
        F,A,Summer 2020,1,100
        """.rstrip(" "),
    "day_ahead_prices": "\n".join(PRICES),
}


def test_the_price_zone_k_and_the_floor(tmp_path):
    # Hours in the prices of November 2019: Summer 2018, 4,416 × 120/80 = 6,624; the next year, 8,760 × 1.2 = 10,512;
    # November to March, 3,648 × 1; April, 720 × 120/150 = 576. That is 21,360, or 10,680 a year, at $2 or $5.
    # Auctions in the prices of May 2020: (10,000 × 1.5 + 12,000 × 1.5 + 16,000 × 1.25 + 23,000) ÷ 4 = 19,000,
    # and the other way (150 + 150 + 125 + 100) ÷ 4 = 131.25.
    rows = run_tables("tcc", tmp_path, TABLES).tables["fixed_prices"]
    columns = ("auction_average", "congestion_average", "price", "annual_payment")
    assert {row["tcc"]: tuple(row[column] for column in columns) for row in rows} == {
        "Main": (19000, 21360, 20180, 201800),
        "Island": (None, 53400, 53400, 534000),
        "Back": (Decimal("131.25"), -21360, 0, 0),
    }


@pytest.mark.parametrize(
    ("table", "dropped", "finding", "named"),
    [
        ("day_ahead_prices", "02/29/2020 13:00,LONGIL", "hours-missing fixed_price_tccs!C3", "2020-02-29 hour 13"),
        ("auction_prices", "CAPITL,Summer 2019", "history-missing fixed_price_tccs!K2", "Summer 2019"),
        ("deflators", "2018-05-01", "history-missing fixed_price_tccs!K2", "2018-05-31"),
    ],
)
def test_a_gap_in_the_history_is_refused_and_named(table, dropped, finding, named, tmp_path):
    kept = "\n".join(line for line in TABLES[table].splitlines() if dropped not in line)
    done = run_tables("tcc", tmp_path, TABLES | {table: kept})
    assert done.code == 3
    assert named in done.json["findings"][done.findings.index(finding)]["message"]


def test_a_missing_round_or_quarter_is_a_warning_and_zone_k_has_another_reading(tmp_path):
    quarters = [f"{year}-{month:02}-01,100" for year in (2018, 2019, 2020) for month in (1, 4, 7, 10)]
    tables = TABLES | {
        "deflators": "\n".join(["date,deflator", *quarters[:4], *quarters[5:]]),
        "auction_prices": TABLES["auction_prices"].replace("2018-19,2,", "2018-19,3,"),
    }
    done = run_tables("tcc", tmp_path, tables, "--set", "long_island_price=pow")
    gaps = [finding for finding in done.findings if finding.startswith("history-gap")]
    assert gaps == ["history-gap auction_prices!D4", "history-gap deflators!A5"]
    # With no inflation, $6 at the POW in each of 17,544 hours, over two years.
    assert [row["price"] for row in done.tables["fixed_prices"] if row["tcc"] == "Island"] == [52_632]


QUARTERS = "date,deflator\n" + "".join(f"{y}-{m:02}-01,100\n" for y in (2018, 2019, 2020) for m in (1, 4, 7, 10))
ROUNDS = "poi,pow,period,round,price,term\n" + "".join(
    f"A,F,{period},1,1000,1 Year\n"
    for period in ("Summer 2018", "Winter 2018-19", "Summer 2019", "Winter 2019-20", "Summer 2020")
)


def priced(eta_end="2020-10-31", last_auction="", deflators=QUARTERS, more_rounds=""):
    columns = "tcc,poi,pow,lse,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,priced_on,last_auction"
    tables = {
        "fixed_price_tccs": f"{columns}\nT,A,F,L,yes,10,{eta_end},10,10,5,2020-08-01,{last_auction}",
        "deflators": deflators,
        "auction_prices": ROUNDS + more_rounds,
    }
    return calculated("tcc", rows_of(TABLES | tables))


def test_only_one_year_rounds_count():
    # 17,544 hours × $2 ÷ 2 years = 17,544, and (17,544 + 1,000) ÷ 2 × 10 MW × 5 years = 463,600.
    run = priced(more_rounds="A,F,Summer 2020,2,70,6 months\nA,F,Summer 2020,0,9000,2Y\n")
    assert [figure.value for _, figure in run.results.headlines] == [463_600]
    assert not [one for one in run.findings.each() if one.severity != "note"]


@pytest.mark.parametrize(
    ("change", "table"),
    [
        ({"last_auction": "Winter 2019-20"}, "fixed_price_tccs"),
        ({"eta_end": "2025-10-31"}, "fixed_price_tccs"),
        ({"eta_end": "2015-10-31"}, "fixed_price_tccs"),
        ({"deflators": QUARTERS.replace("-01,", "-30,")}, "deflators"),
        ({"more_rounds": "A,F,Summer 2020,2,70,long\n"}, "auction_prices"),
    ],
)
def test_a_history_that_may_be_the_wrong_one_gets_a_warning(change, table):
    assert {one.place.table for one in priced(**change).findings.each() if one.code == "history-doubtful"} == {table}
