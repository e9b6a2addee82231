"""The search for LCRs, against a scan of every pair with an enumerated LOLE."""

from functools import cache

import numpy as np
import pytest
from small_markets import PEAKS, csv, exact_lole, market

from nyrules.engine.commands.adequacy import model as models
from nyrules.engine.commands.adequacy import trials
from nyrules.engine.commands.adequacy.cuts import Cuts
from nyrules.engine.commands.adequacy.sampling import Sampler
from nyrules.engine.commands.adequacy.screen import Screen
from nyrules.engine.commands.adequacy.shortage import short_days
from support import run_tables


def extra_cost(nyc, li):
    """Over the NYCA's price, in thousands of dollars a month."""
    return (12 - 5) * nyc * PEAKS["J"] + (8 - 5) * li * PEAKS["K"]


@cache
def scan():
    return [
        (extra_cost(j / 200, k / 200), exact_lole(j / 200, k / 200)) for j in range(186, 212) for k in range(210, 250)
    ]


def least_cost(target):
    return min(cost for cost, lole in scan() if lole <= target)


def lcrs(tables, case=None):
    rows = {row["area"]: row for row in tables["lcrs"] if row["case"] == case}
    return float(rows["NYC"]["lcr"]), float(rows["LI"]["lcr"])


def bindings(tables):
    return {row["area"]: row["binding"] for row in tables["lcrs"]}


@pytest.mark.parametrize("seed", [1, 2])
def test_the_lcrs_are_the_cheapest_that_meet_the_criterion(tmp_path, seed):
    tables = run_tables("adequacy", tmp_path, market(seed=seed)).tables
    lole, error = (float(tables["cases"][0][column]) for column in ("lole_days", "lole_error"))
    assert lole <= 0.1 and error <= 0.004
    assert exact_lole(*lcrs(tables)) == pytest.approx(lole, abs=3 * error)
    assert extra_cost(*lcrs(tables)) <= least_cost(0.1 - 3 * error)
    assert extra_cost(*lcrs(tables)) == pytest.approx(least_cost(0.1), rel=0.01)
    assert bindings(tables) == {"NYCA": "IRM", "NYC": "LOLE", "LI": "LOLE"}


def test_a_security_limit_holds_one_locality_and_the_lole_the_other(tmp_path):
    localities = "area,level_of_excess_mw,import_mw,unavailability\nNYCA,0,,\nNYC,0,400,5%\nLI,0,40,20%\n"
    tables = run_tables("adequacy", tmp_path, market() | {"localities": localities}).tables
    nyc, li = lcrs(tables)
    assert li == 1.15  # 460 ÷ 0.8 ÷ 500
    assert nyc == pytest.approx(next(j for j in range(930, 1200) if exact_lole(j / 1000, li) <= 0.1) / 1000, abs=0.01)
    assert bindings(tables) == {"NYCA": "IRM", "NYC": "LOLE", "LI": "transmission security"}


def test_an_outer_locality_holds_at_least_its_inner_one(tmp_path):
    given = market(irm="60%") | {
        "area_zones": "area,zone\nK,G\n",
        "interfaces": "from_area,to_area,limit_mw\nA,J,5000\nA,K,5000\n",
        "localities": "area,level_of_excess_mw,import_mw,unavailability\nNYCA,0,,\nNYC,0,150,0\nG-J,0,,\n",
        "cost_curves": "area,icap_mw,price\nNYCA,0,5\nNYC,0,12\nG-J,0,8\n",
    }
    rows = {row["area"]: row for row in run_tables("adequacy", tmp_path, given).tables["lcrs"]}
    # NYC's 650 MW round up to 81.3% of 800, and those 650.4 MW to 50.1% of 1,300.
    assert (float(rows["NYC"]["lcr"]), rows["NYC"]["binding"]) == (0.813, "transmission security")
    assert (float(rows["G-J"]["lcr"]), rows["G-J"]["binding"]) == (0.501, "nesting")


def test_an_lcr_that_nothing_holds_ends_at_its_range(tmp_path):
    given = market(irm="60%") | {
        "interfaces": "from_area,to_area,limit_mw\nA,J,5000\nA,K,5000\n",
        "cost_curves": "area,icap_mw,price\nNYCA,0,5\nNYC,0,12\nLI,0,3\n",
    }
    tables = run_tables("adequacy", tmp_path, given).tables
    assert lcrs(tables) == (0.001, 2)
    assert bindings(tables) == {"NYCA": "IRM", "NYC": "range", "LI": "range"}


@pytest.mark.parametrize(
    ("settings", "code"),
    [
        ({"irm": "5%"}, "target-unmet"),
        ({"irm": "19%"}, "target-unmet"),
        ({"most_days": 3000}, "precision-unmet"),
        ({"most_days": 2, "irm": "60%"}, "precision-unmet"),
    ],
)
def test_a_failed_search_gives_no_figure(tmp_path, settings, code):
    done = run_tables("adequacy", tmp_path, market(**settings) | {"classes": "class_name\nGas\n"})
    assert f"{code} cost_curves!" in done.findings
    assert not any(done.tables.get(name) for name in ("lcrs", "areas", "cases", "cafs"))


def test_more_days_are_not_advised_beyond_what_a_search_holds(tmp_path, monkeypatch):
    monkeypatch.setattr(trials, "MOST_HELD", 5000)
    done = run_tables("adequacy", tmp_path, market(most_days=5000))
    assert "A search can hold 5,000 days" in done.err


@pytest.mark.parametrize(("included", "names"), [("yes", ("1A", "1B")), ("no", ("2A", "2B"))])
def test_the_second_case_is_no_less_reliable_than_the_first(tmp_path, included, names):
    tables = run_tables("adequacy", tmp_path, market(triggering_resource="j0", triggering_in_base_case=included)).tables
    first, second = tables["cases"]
    assert (first["case"], second["case"]) == names
    assert second["lole_days"] <= second["most_lole"] == first["lole_days"] <= first["most_lole"]
    for row in (first, second):
        exact = exact_lole(*lcrs(tables, row["case"]), fewer_in_j=row["case"] in ("1B", "2A"))
        assert exact == pytest.approx(float(row["lole_days"]), abs=3 * float(row["lole_error"]))


def test_the_cases_share_their_random_numbers(tmp_path):
    """A resource of no size can then change nothing, though it moves every other unit's place in the list."""
    given = market(triggering_resource="A nothing", triggering_in_base_case="yes")
    tables = run_tables("adequacy", tmp_path, given | {"units": given["units"] + "A nothing,A,0,0.5\n"}).tables
    assert lcrs(tables, "1A") == lcrs(tables, "1B")
    assert tables["cases"][0]["lole_days"] == tables["cases"][1]["lole_days"]


def test_row_order_changes_nothing(tmp_path):
    given = market()
    lines = {name: text.splitlines() for name, text in given.items()}
    turned = {name: csv(rows[0], ([row] for row in rows[:0:-1])) for name, rows in lines.items()}
    one, other = (run_tables("adequacy", tmp_path / name, t).tables for name, t in (("a", given), ("b", turned)))
    assert lcrs(one) == lcrs(other)
    assert one["cases"][0]["lole_days"] == other["cases"][0]["lole_days"]


@pytest.mark.parametrize("seed", range(6))
def test_the_screen_agrees_with_dispatching_every_day(seed):
    rng = np.random.default_rng(seed)
    units = [models.Generator(f"{at} {n}", at, 50, 0.1, None, None) for at in range(4) for n in range(6)]
    units += [models.Generator(f"store {n}", rng.integers(4), 40, 0, None, rng.choice([1.5, 2, 4])) for n in range(3)]
    loads = rng.uniform(230, 300, (10, 1, 4)) * np.exp(-(((np.arange(24)[:, None] - rng.uniform(13, 18, 4)) / 12) ** 2))
    cuts = Cuts(rng.choice([0.0, 20, 60], (4, 4)) * (1 - np.eye(4)))
    model, added = models.Model(list("ABCD"), loads, {}, units, np.ones(1), np.ones((1, 4)), cuts), np.arange(4.0)
    days = next(Sampler(model, seed, added).batches(2000))
    short = short_days(cuts, model.net_loads[days.cells] - (days.available_mw + added)[:, None], model.stores)
    assert 0 < short.sum() < 2000
    assert Screen(model).short(days, added).numbers.tolist() == days.numbers[short].tolist()
