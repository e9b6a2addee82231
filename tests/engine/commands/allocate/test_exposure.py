"""`--exposure` against trying every set by the ordinary rules, and its program against trying every set."""

import random
from fractions import Fraction
from itertools import combinations, product

import pytest

from nyrules.engine.commands.allocate.class_year import ClassYear, Roster
from nyrules.engine.commands.allocate.exposure import payers, program
from nyrules.engine.commands.allocate.exposure.model import Charge, Curve, Model, subset_sums
from nyrules.engine.commands.allocate.exposure.results import DeveloperExposure, LseExposure, ProjectExposure
from nyrules.engine.commands.allocate.lse_results import LseTotal
from nyrules.engine.commands.allocate.party_results import ProjectRow
from support import calculated, rows_of

SPARE_CENTS = Fraction(5, 100)


def class_year(seed, projects, requests=("X1", "X2")):
    """Round impacts land on the thresholds. It has each thing that makes a bill jump, and two rival requests."""
    draw, names = random.Random(seed), [f"P{n}" for n in range(projects)]
    step = 5 if projects < 10 else 2.5
    impacts = {
        (name, upgrade): draw.randint(-1 if upgrade == "PAR" else 1, 6) * step
        for name in (*names, *requests)
        for upgrade in ("H1", "H2", "Y", "PAR")
        if draw.random() < 0.7 or name in ("P0", "P1")
    }
    impacts["P0", "PAR"] = 20
    used = {u: sum(max(mw, 0) for (_, one), mw in impacts.items() if one == u) for u in ("H1", "H2", "PAR")}
    size = {u: round(used[u] / draw.choice((1, 0.9, 0.8)), -1) + 10 for u in used}
    cost = [draw.randint(10**8, 10**10) / 100 for _ in range(4)]
    tables = {
        "projects": "project,developer,zone,requested_cris_mw,nameplate_mw\n"
        + "\n".join(f"{name},D{n // 2},C,100,100" for n, name in enumerate(names)),
        "upgrades": f"""upgrade,category,cost,size_mw,current_cost,funded_cost,elective_cost,elected_by
H1,highway,{cost[0]},{size["H1"]},{cost[0] * draw.choice((0.7, 1, 1.2)):.2f},,,
H2,highway,{cost[1]},{size["H2"]},,{cost[1] * draw.choice((0, 0.3, 0.7)):.2f},,
Y,byway,{cost[2]},,,,{cost[2] + 10**6},D0
PAR,other interface,{cost[3]},,,,{cost[3] + 10**5},P0""",
        "impacts": "project,upgrade,mw\n" + "\n".join(f"{p},{u},{mw}" for (p, u), mw in impacts.items()),
        "transfer_limits": "interface,category,atba_transfer_mw,class_year_transfer_mw,upgrade\n"
        f"Tie,other interface,2000,{2000 - used['PAR']},PAR",
        "lses": "lse,statewide_icap_mw\nAll,38000",
    }
    if requests:
        tables["external_requests"] = "request,entity,interface,commitment,award_years,summer_mw\n" + "\n".join(
            f"{name},E{name},Ontario,contract,5,100" for name in requests
        )
        tables["import_limits"] = "interface,import_limit_mw,awarded_mw,grandfathered_mw\nOntario,130,0,0"
    return rows_of(tables)


@pytest.mark.parametrize(
    ("seed", "most", "keep"),
    [(1, None, False), (2, 2, False), (3, None, True), (4, 1, False), (5, None, False), (6, 0, False), (8, None, True)],
)
def test_exposure_agrees_with_trying_every_set(seed, most, keep):
    tables, options = class_year(seed, 5), ["--exposure", *["--set", f"most_dropouts={most}"] * (most is not None)]
    for name in ("projects", "external_requests") if keep else ():
        for number, row in enumerate(tables[name]):
            row.append(str(number * 15) if number else "deliverable_mw")
    run = calculated("allocate", tables, [*options, *["--set", "dropouts_keep=yes"] * keep])
    start = ClassYear(Roster(run))
    start = start.where_dropouts_keep(start.present if keep else ())
    sets = [gone for size in range(8 if most is None else most + 1) for gone in combinations(start.present, size)]
    years = [start.without(gone) for gone in sets]
    bills = [
        *(
            (row, [year.bill(row.project).total_cost.value for year in years if year.accepts(row.project)])
            for row in run.results.rows(ProjectExposure)
        ),
        *(
            (
                row,
                [
                    y.developer_bill(name).total_cost.value
                    for y in years
                    if all(map(y.accepts, start.projects_of[name]))
                ],
            )
            for row in run.results.rows(DeveloperExposure)
            if (name := row.developer)
        ),
        *(
            (row, [sum(one.remainder_cost.value for one in year.highways if one.terms.triggered) for year in years])
            for row in run.results.rows(LseExposure)
        ),
    ]
    assert len(bills) == 7 + 5 + 1
    for row, every in bills:
        assert 0 <= max(every) - row.worst_cost.value <= SPARE_CENTS
        assert 0 <= row.best_cost.value - min(every) <= SPARE_CENTS


def test_without_reproduces_each_case_in_a_class_year_too_large_to_try():
    tables = class_year(7, 22, ())
    run = calculated("allocate", tables, ["--exposure", "--set", "most_dropouts=6"])
    for row in run.results.rows(ProjectExposure)[:3]:
        assert row.worst_cost.value <= row.worst_bound.value <= row.worst_cost.value * Fraction(101, 100)
        assert row.worst_bound.op == "derived" and len(row.worst_without.split(";")) <= 6
        for cost, gone in ((row.worst_cost, row.worst_without), (row.best_cost, row.best_without)):
            again = calculated("allocate", tables, ["--without", gone] if gone else []).results.rows(ProjectRow)
            assert [one.total_cost.value for one in again if one.project == row.project] == [cost.value]
    [lses] = run.results.rows(LseExposure)
    [again] = calculated("allocate", tables, ["--without", lses.worst_without]).results.rows(LseTotal)
    assert again.triggered_cost.value == lses.worst_cost.value > 0


@pytest.mark.parametrize(("seed", "most"), [(1, 13), (2, 3), (3, 7)])
def test_the_programs_bound_holds_and_is_near(seed, most):
    year = ClassYear(Roster(calculated("allocate", class_year(seed, 14, ()))))
    for payer in (payers.project(year, "P3"), payers.developer(year, "D0"), payers.lses(year)):
        model = payer.model(year)
        every = model.every_cost()[subset_sums([1] * len(model.movers), int) <= most]
        for sense, truth in ((1, every.max()), (-1, every.min())):
            leaving, cost, bound = program.solve(model, most, sense)
            assert leaving.sum() <= most and abs(bound - cost) <= cost / 100 + 1
            assert sense * cost - 0.01 <= sense * truth <= sense * bound + 0.01


def test_chances_agree_with_the_exact_distribution():
    """A pays 1,200 × 10 ÷ the MW that stay: 200 with all (40%), 300 (10%), 400 (40%) or 1,200 (10%)."""
    tables = {
        "projects": """
            project,developer,zone,requested_cris_mw,nameplate_mw,dropout_probability
            A,Alder,C,100,100,90%
            B,Birch,C,100,100,20%
            C,Cedar,C,100,100,50%
            """,
        "upgrades": "upgrade,category,cost\nY,byway,1200",
        "impacts": "project,upgrade,mw\nA,Y,10\nB,Y,20\nC,Y,30",
    }
    rows = {
        (chance, seed): calculated(
            "allocate",
            rows_of({name: text.replace("50%", chance) for name, text in tables.items()}),
            ["--exposure", "--set", f"seed={seed}"],
        ).results.rows(ProjectExposure)[0]
        for chance, seed in product(("50%", "70%"), (1, 2))
    }
    for seed in (1, 2):
        even, likelier = rows["50%", seed], rows["70%", seed]
        # The variance is 233,000 − 390², so 20,000 draws give a standard error of 2.01.
        assert even.mean_error.value == pytest.approx(2.01, abs=0.1)
        assert even.mean_cost.value == pytest.approx(390, abs=8)
        # At 70% the four bills have 24%, 6%, 56% and 14%, so neither percentile lies on an edge.
        assert (likelier.median_cost.value, likelier.p90_cost.value, likelier.p90_error.value) == (400, 1200, 0)
    assert rows["50%", 1].mean_cost.value != rows["50%", 2].mean_cost.value


@pytest.mark.parametrize("hair", [Fraction(1, 10**6), Fraction(1, 10**12)])
def test_the_bound_is_near_when_many_sets_lie_a_hair_off_a_threshold(hair, capfd):
    """Nine of 24 projects come a hair short of 90 MW, so the worst is ten: 1,000,000 ÷ 100 MW, and not ÷ 90."""
    impacts = {f"P{n}": 10 - hair for n in range(24)}
    curves = [Curve(Fraction(), 100), Curve(Fraction(90), over_mw=10**6)]
    leaving, cost, bound = program.solve(Model([Charge(sum(impacts.values()), impacts, curves, [])]), 24, 1)
    assert leaving.sum() == 14 and cost == pytest.approx(10_000) and cost <= bound <= 10_100
    assert capfd.readouterr().out == ""
