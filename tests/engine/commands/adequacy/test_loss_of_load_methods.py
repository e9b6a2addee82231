"""The convolution, the simulation and the dispatch, each against an independent and slower method."""

from fractions import Fraction
from itertools import permutations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

from nyrules.engine.commands.adequacy import convolution, sampling
from nyrules.engine.commands.adequacy.cuts import Cuts
from nyrules.engine.commands.adequacy.estimates import Effort
from nyrules.engine.commands.adequacy.model import Generator, Model, Store
from nyrules.engine.commands.adequacy.reliability import simulate
from nyrules.engine.commands.adequacy.sampling import Sampler
from nyrules.engine.commands.adequacy.shortage import shed_mw, short_days
from nyrules.engine.running.command import silent
from support import run_tables

LEVELS = {0.9: 0.25, 1.0: 0.625, 1.15: 0.125}
ALONE = Cuts(np.zeros((1, 1)))


def model_of(units, loads, limits=((0,),)):
    """`units` holds each one's area, MW and outage rate, and `loads` is by day, hour and area."""
    return Model(
        ["A", "B"][: len(limits)],
        np.array(loads, float),
        {},
        [Generator(f"U{n}", area, Fraction(mw), rate, None, None) for n, (area, mw, rate) in enumerate(units)],
        np.array(list(LEVELS.values())),
        np.array([[level] * len(limits) for level in LEVELS]),
        Cuts(np.array(limits, float)),
    )


def enumerated(units, loads, limits=((0,),)):
    """The three measures of one or two areas and of the system, over every state of the units and level of load."""
    found = np.zeros((len(limits) + 1, 3))
    for running, level in product(product((0, 1), repeat=len(units)), LEVELS):
        chance, lacking = LEVELS[level], np.array(loads) * level
        for on, (area, mw, rate) in zip(running, units, strict=True):
            chance *= 1 - rate if on else rate
            lacking[..., area] -= on * float(mw)
        shed = lacking.copy()
        for one, other in permutations(range(len(limits)), 2):
            shed[..., other] -= (-lacking[..., one]).clip(0, limits[one][other])
        shed = shed.round(9).clip(0)
        for at, mw in enumerate([*np.moveaxis(shed, 2, 0), shed.sum(axis=2)]):
            found[at] += chance * np.array([(mw > 0).any(axis=1).sum(), (mw > 0).sum(), mw.sum()])
    return found


def simulated(model, seed, precision):
    found = simulate(Sampler(model, seed, np.zeros(len(model.areas))), Effort(seed, precision, 1, 10**7, silent))
    assert found.reached
    return found


def daily(peaks):
    return np.array(peaks, float)[:, None, :] * np.array([0.7, 0.9, 1, 0.95])[None, :, None]


ONE = [(0, 100, 0.08), (0, 80, 0.05), (0, 80, 0.1), (0, 50, 0.04), (0, 25, 0.2)], daily([[130], [170], [215], [90]])
TWO = (
    [(0, 100, 0.08), (0, 80, 0.05), (0, 60, 0.1), (1, 70, 0.06), (1, 50, 0.1), (1, 30, 0.15)],
    daily([[120, 70], [150, 95], [90, 125], [60, 40], [170, 60]]),
    ((0, 40), (15, 0)),
)
TENTHS = st.integers(0, 600).map(lambda tenths: Fraction(tenths, 10))


@settings(max_examples=60, deadline=None)
@given(
    st.lists(st.tuples(st.just(0), TENTHS, st.sampled_from([0, 0.02, 0.3, 1])), min_size=1, max_size=6),
    st.lists(st.integers(0, 200), min_size=1, max_size=4),
)
def test_the_convolution_agrees_with_enumeration(units, peaks):
    loads = daily([[peak] for peak in peaks])
    assert convolution.measures(model_of(units, loads))[0] == pytest.approx(enumerated(units, loads)[0], abs=1e-4)


@pytest.mark.parametrize("system", [ONE, TWO], ids=["one area", "two areas"])
def test_the_simulation_is_within_its_error_of_enumeration(system):
    found, exact = simulated(model_of(*system), 1, 0.005), enumerated(*system)
    assert (abs(found.means - exact) < 3.5 * found.errors).all()
    assert (found.errors < 0.03 * exact).all()


@pytest.mark.parametrize("system", [ONE, TWO], ids=["one area", "two areas"])
def test_the_standard_error_is_honest_over_many_seeds(system, monkeypatch):
    monkeypatch.setattr(sampling, "BATCH", 1500)  # Small batches, so that the rule for stopping plays its part.
    model, exact = model_of(*system), enumerated(*system)
    runs = [simulated(model, seed, 0.05) for seed in range(150)]
    scores = np.array([(run.means - exact) / run.errors for run in runs])
    # Over 150 seeds a mean score has a standard error of 0.08, and a spread one of 0.06.
    assert abs(scores.mean(axis=0)).max() < 0.3
    assert 0.8 < scores.std(axis=0).min() <= scores.std(axis=0).max() < 1.2
    assert (abs(scores) < 1.96).mean() > 0.92


def test_cases_that_differ_in_a_unit_share_the_other_outages():
    model = model_of(*TWO)
    first = Sampler(model, 5, np.zeros(2))
    second = Sampler(model.without("U1"), 5, np.zeros(2), first)
    one, other = next(first.batches(2000)), next(second.batches(2000))
    assert (one.cells == other.cells).all()
    assert set(map(tuple, one.available_mw - other.available_mw)) == {(0, 0), (80, 0)}


def least_shed(limits, lacking, stores=(), most=None):
    """The least energy shed in a day, by a linear programme that sees the whole day. `most` caps each area's MW."""
    (hours, areas), links = lacking.shape, np.argwhere(limits > 0)
    unit = np.eye(areas)
    supply = np.array([*unit, *(unit[b] - unit[a] for a, b in links), *(unit[store.area] for store in stores)]).T
    energy = np.tile(np.eye(supply.shape[1])[areas + len(links) :], hours)
    tops = [*([None] * areas if most is None else most), *limits[limits > 0], *(store.mw for store in stores)]
    solved = linprog(
        np.tile(np.arange(supply.shape[1]) < areas, hours).astype(float),
        np.vstack([-np.kron(np.eye(hours), supply), energy]),
        [*-lacking.ravel(), *(store.mw * store.hours for store in stores)],
        bounds=[(0, top) for top in tops] * hours,
    )
    assert solved.status == 0
    return solved.fun


def network(rng):
    """Three to seven areas, with loops, one-way limits and sometimes islands."""
    areas = rng.integers(3, 8)
    return (
        rng.integers(0, 40, (areas, areas)) * (rng.random((areas, areas)) < rng.uniform(0.2, 0.9)) * (1 - np.eye(areas))
    )


def test_the_load_shed_is_that_of_a_maximum_flow():
    rng, short = np.random.default_rng(1), 0
    for _ in range(60):
        limits = network(rng)
        lacking = rng.integers(-90, 70, (3, 1, len(limits))).astype(float)
        together = shed_mw(Cuts(limits), lacking, [])
        for own, shed in zip(lacking, together, strict=True):
            # The areas' shares can be carried by the network, and no other shares add up to less.
            assert least_shed(limits, own, most=shed[0] + 1e-7) == pytest.approx(shed.sum(), abs=1e-5)
            assert least_shed(limits, own) == pytest.approx(shed.sum(), abs=1e-5)
            assert (shed >= 0).all() and (shed <= own.clip(0) + 1e-9).all()
            assert shed_mw(Cuts(limits), own[None, :, :], [])[0] == pytest.approx(shed)
        assert (short_days(Cuts(limits), lacking, []) == together.any(axis=(1, 2))).all()
        short += together.any(axis=(1, 2)).sum()
    assert 40 < short < 160


@pytest.mark.parametrize(
    ("stores", "lacking", "shed"),
    [
        # 20 MWh gives 5 and 10, and its last 5.
        ([(10, 2)], [5, 15, 10, 3], [0, 5, 5, 3]),
        # It does not recharge from the surplus.
        ([(10, 1)], [10, -50, 10], [0, 0, 10]),
        # The 3-hour store goes first, so that both can run in the last hour.
        ([(10, 3), (10, 1)], [10, 10, 20], [0, 0, 0]),
        # 10 MW for an hour and a half is 15 MWh.
        ([(10, 1.5)], [10, 10, 10], [0, 5, 10]),
    ],
)
def test_storage_on_worked_days(stores, lacking, shed):
    found = shed_mw(
        ALONE, np.array(lacking, float)[None, :, None], [Store(0, float(mw), hours) for mw, hours in stores]
    )
    assert found.ravel().tolist() == pytest.approx(shed)


def random_stores(rng, areas):
    return [Store(rng.integers(areas), float(rng.integers(5, 30)), float(hours)) for hours in (4, 2, 1)]


def test_storage_in_one_area_is_close_to_perfect_foresight():
    rng, ours, best = np.random.default_rng(2), [], []
    for _ in range(80):
        stores, lacking = random_stores(rng, 1), rng.integers(-20, 60, (8, 1)).astype(float)
        ours.append(shed_mw(ALONE, lacking[None], stores).sum())
        best.append(least_shed(np.zeros((1, 1)), lacking, stores))
    assert (np.array(ours) > np.array(best) - 1e-6).all()
    assert 0 < sum(ours) < 1.01 * sum(best)


def test_storage_in_a_network_lies_between_perfect_foresight_and_none():
    rng = np.random.default_rng(3)
    for _ in range(50):
        limits = network(rng)
        stores, lacking = random_stores(rng, len(limits)), rng.integers(-50, 50, (6, len(limits))).astype(float)
        shed = shed_mw(Cuts(limits), lacking[None], stores)[0]
        assert least_shed(limits, lacking, stores) - 1e-5 <= shed.sum() <= least_shed(limits, lacking) + 1e-5
        # In the first hour every store is full, so nothing could do better.
        assert shed[0].sum() == pytest.approx(least_shed(limits, lacking[:1], stores), abs=1e-5)


def test_areas_that_stand_alone_are_exact(tmp_path):
    # A is short by 50 MW in hours 0 and 1 if its unit is out (10%), and B by 30 MW in hours 1 and 2 (20%).
    # The system: 1 - 0.9 × 0.8 = 0.28 days; 0.1 + 0.28 + 0.2 = 0.58 hours; 0.1 × 100 + 0.2 × 60 = 22 MWh.
    loads = "".join(f"A,1,{hour},{50 * (hour < 2)}\nB,1,{hour},{30 * (hour in (1, 2))}\n" for hour in range(24))
    tables = {
        "units": "unit,area,mw,forced_outage_rate\nU,A,50,0.1\nV,B,40,0.2\n",
        "loads": "area,day,hour,mw\n" + loads,
    }
    rows = run_tables("adequacy", tmp_path, tables).tables["adequacy"]
    found = [[str(row[column]) for column in ("area", "method", "lole_days", "lolh", "eue_mwh")] for row in rows]
    assert found == [
        ["A", "exact", "0.1", "0.2", "10"],
        ["B", "exact", "0.2", "0.4", "12"],
        ["system", "exact", "0.28", "0.58", "22"],
    ]
