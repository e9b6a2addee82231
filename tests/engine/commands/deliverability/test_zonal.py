"""The zonal test and the choice of upgrades, against independent oracles."""

import subprocess
import sys
from fractions import Fraction
from itertools import combinations
from math import floor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nyrules.engine.commands.deliverability.cheapest import Option, cheapest, conflict
from nyrules.engine.commands.deliverability.zone_lists import names_in
from support import SAMPLES, run_tables

NAMES = st.integers(0, 2)
# Some MW and costs differ by less than the solver's tolerance.
MWS = st.builds(lambda mw, hair: 10 * mw - Fraction(hair, 10**8), st.integers(1, 8), st.integers(0, 1))
COSTS = st.builds(lambda m, cents: m * 10**7 + Fraction(cents, 100), st.integers(0, 6), st.integers(0, 2))
OPTIONS = st.builds(Option, COSTS, st.dictionaries(NAMES, MWS, min_size=1), st.sampled_from([None, None, "a", "b"]))


def allowed(chosen, needs):
    groups = [one.alternative for one in chosen if one.alternative]
    covered = all(sum(one.relief_mw.get(name, 0) for one in chosen) >= mw for name, mw in needs.items())
    return covered and len(groups) == len(set(groups))


def least_cost(options, needs):
    sets = (chosen for size in range(len(options) + 1) for chosen in combinations(options, size))
    return min((sum(one.cost for one in chosen) for chosen in sets if allowed(chosen, needs)), default=None)


@settings(max_examples=150, deadline=None)
@given(st.lists(OPTIONS, min_size=3, max_size=8), st.dictionaries(NAMES, MWS, min_size=1))
def test_the_cheapest_set_is_that_of_brute_force(options, needs):
    positions, best = cheapest(options, needs), least_cost(options, needs)
    if best is None:
        assert positions is None
        clash = {name: needs[name] for name in conflict(options, needs)}
        assert least_cost(options, clash) is None
        assert all(least_cost(options, {n: clash[n] for n in clash if n != name}) is not None for name in clash)
        return
    chosen = [options[at] for at in positions]
    assert allowed(chosen, needs)
    assert sum(one.cost for one in chosen) == best
    assert not any(allowed(fewer, needs) for fewer in combinations(chosen, len(chosen) - 1))


@settings(max_examples=12, deadline=None)
@given(
    system=st.tuples(*[st.tuples(st.integers(300, 900), st.integers(0, 400))] * 3),
    limits=st.tuples(st.integers(0, 700), st.integers(0, 700)),
    projects=st.lists(st.tuples(st.integers(0, 2), st.integers(0, 400), st.integers(0, 90)), min_size=1, max_size=4),
)
def test_deliverable_mw_along_a_chain_of_zones_in_any_row_order(tmp_path_factory, system, limits, projects):
    rows = {
        "settings": ["name,value", "class_year,2021"],
        "zones": ["zone,cris_mw,ucdf,load_mw,lfu", *(f"{'ABC'[z]},{c},10%,{d},5%" for z, (c, d) in enumerate(system))],
        "interfaces": ["interface,upstream_zones,limit_mw", f"One,A,{limits[0]}", f"Two,A B,{limits[1]}"],
        "projects": [
            "project,developer,zone,requested_cris_mw,nameplate_mw,ucdf",
            *(f"P{n},Alder,{'ABC'[z]},{mw},400,{ucdf}%" for n, (z, mw, ucdf) in enumerate(projects)),
        ],
        "candidates": ["upgrade,constraints,mw,cost,category", "U,One; Two,2000,5,byway", "V,One; Two,2000,5,byway"],
    }
    rooms = {}
    new = [sum(mw * (1 - Fraction(ucdf, 100)) for zone, mw, ucdf in projects if zone == at) for at in range(2)]
    for cut, limit in enumerate(limits, 1):
        excess = sum(cris * Fraction("0.9") - load * Fraction("1.05") for cris, load in system[:cut])
        most = sum(load * Fraction("1.05") for _, load in system[cut:])
        binds = min(excess + sum(new[:cut]), most) > max(limit, min(excess, most))
        rooms[cut] = max(limit - excess, 0) if binds else sum(new)
    # A stops at the first interface to fill, and B has what A leaves of the second.
    first = min(1, rooms[1] / new[0], rooms[2] / sum(new)) if new[0] else 1
    kept = [first, min(1, (rooms[2] - first * new[0]) / new[1]) if new[1] else 1, 1]

    forward, backward = (
        run_tables(
            "deliverability",
            tmp_path_factory.mktemp("chain"),
            {name: "\n".join([heading, *rest[::step]]) for name, (heading, *rest) in rows.items()},
        ).tables
        for step in (1, -1)
    )
    assert [row["deliverable_mw"] * 10 for row in forward["projects"]] == [
        floor(mw * kept[zone] * 10) for zone, mw, _ in projects
    ]
    assert forward == backward


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("A B", "A|B"),
        ("Zones C-A", "A|B|C"),
        ("GHI", "G|H|I"),
        ("West, Genesee", "A|B"),
        ("A; East End + a", "A|East End"),
    ],
)
def test_spellings_of_upstream_zones(text, names):
    assert "|".join(names_in(text)) == names


def test_a_spreadsheet_run_loads_no_network_library():
    sample = str(SAMPLES / "deliverability.xlsx")
    script = (
        "import sys; from nyrules.api import deliverability; print('scipy' in sys.modules);"
        f"deliverability({sample!r}); print('pypowsybl' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["False", "False"]
