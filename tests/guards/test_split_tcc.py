"""`tcc`: splitting a row in two, merging rows, or renaming parties changes no total."""

import random
from collections import Counter
from datetime import date, timedelta

import pytest

from support import calculated

SEEDS = range(12)
DAYS = [date(2021, 11, 6) + timedelta(offset) for offset in range(3)]
"""The second is the autumn day of 25 hours."""


def run(tables):
    done = calculated("tcc", {name: [line.split(",") for line in lines] for name, lines in tables.items()})
    assert not isinstance(done, Exception), done
    return done


def totals(done, table, column, *by):
    (rows,) = (rows for output, rows in done.results.tables.items() if output.name == table)
    sums = Counter()
    for row in rows:
        sums[tuple(str(row.values[name]) for name in by)] += row.values[column].value
    return sums


def prices(dice):
    clock = [(day, hour) for day in DAYS for hour in sorted([*range(24), *[1] * (day == DAYS[1])])]
    rows = [f"{day} {hour}:00,{name},{dice.randint(-9, 9)}" for day, hour in clock for name in ("WEST", "N.Y.C.")]
    return ["Time Stamp,Name,Marginal Cost Congestion", *rows]


@pytest.mark.parametrize("seed", SEEDS)
def test_load_takes_its_share_of_a_path_however_it_is_cut_and_named(seed):
    dice = random.Random(seed)
    held, loads = dice.randint(4, 60), [dice.randint(1, 33) for _ in range(3)]
    cut = sorted(dice.sample(range(1, held), dice.randint(0, 3)))
    parts = [end - start for start, end in zip([0, *cut], [*cut, held], strict=True)]
    loser, *gainers = dice.sample(["Alder", "Birch", "Cedar", "Zed"], 4)
    tccs = [f"T{n},{loser},A,J,yes,{mw},2019-10-31,{mw},{mw},5,100" for n, mw in enumerate(parts)]
    moves = [
        f"T{n},2020-01-01,{loser},{gainer},{load},100"
        for n in range(len(parts))
        for gainer, load in zip(gainers, loads, strict=True)
    ]
    done = run(
        {
            "fixed_price_tccs": [
                "tcc,lse,poi,pow,listed,eta_mw,eta_end,requested_mw,certified_mw,term_years,price",
                *tccs,
            ],
            "reassignments": ["tcc,date,from_lse,to_lse,load_mw,total_load_mw", *dice.sample(moves, len(moves))],
        }
    )
    shares = Counter({(gainer,): held * load // 100 for gainer, load in zip(gainers, loads, strict=True)})
    assert totals(done, "reassigned", "mw", "to_lse") == shares
    assert sum(totals(done, "payments", "amount").values()) == 5 * 100 * held
    assert min(totals(done, "payments", "mw", "tcc", "year", "lse").values()) >= 0


@pytest.mark.parametrize("seed", SEEDS[:4])
def test_a_path_cut_by_mw_and_by_day(seed):
    dice = random.Random(seed)
    head, given, mw = "path,poi,pow,mw,first_day,last_day", prices(dice), dice.randint(1, 9)
    whole = [f"P,A,J,10,{DAYS[0]},{DAYS[2]}"]
    cut = [f"P,A,J,{mw},,", f"Q,WEST,J,{10 - mw},,{DAYS[0]}", f"R,A,N.Y.C.,{10 - mw},{DAYS[1]},"]
    one, other = (
        totals(run({"paths": [head, *rows], "prices": given}), "path_totals", "amount") for rows in (whole, cut)
    )
    assert one == other
    assert one[()]


@pytest.mark.parametrize("seed", SEEDS[:4])
def test_an_outage_cut_by_day_or_by_hour(seed):
    dice = random.Random(seed)
    tables = {
        "expansions": ["expansion,expander,operation_date,notice_date", "X,Elm,2021-06-01,2021-06-01"],
        "incremental_tccs": ["expansion,award,poi,pow,summer_tccs,winter_tccs", "X,temporary,A,J,5,7"],
        "prices": prices(dice),
    }
    rent = 7 * sum(int(row.split(",")[2]) * (1 if "WEST" in row else -1) for row in tables["prices"][1:])
    hour = dice.randint(1, 22)
    for rows in (
        [f"X,{DAYS[0]},{DAYS[2]}"],
        [f"X,{day},{day}" for day in DAYS],
        [f"X,{DAYS[0]},{DAYS[1]} {hour}:00", f"X,{DAYS[1]} {hour + 1}:00,{DAYS[2]}"],
    ):
        done = run(tables | {"outages": ["expansion,first_hour,last_hour", *rows]})
        assert totals(done, "outage_totals", "amount")[()] == rent
