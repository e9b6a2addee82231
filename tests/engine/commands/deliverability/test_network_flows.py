"""The flows from shift factors against full DC power flows, RAW against MATPOWER, and the sample."""

import random

import pytest

from support import SAMPLES, nyrules

ZONES = {1: "A", 2: "A", 3: "B", 4: "B", 5: "B", 6: "C", 7: "C", 8: "C"}
BUSES = "bus,zone\n" + "".join(f"{bus},{zone}\n" for bus, zone in ZONES.items())
RING = ["1-2", "2-3", "3-4", "4-5", "5-6", "6-7", "7-8", "1-8", "1-5", "3-7", "3-7 #2"]
DISPATCHES = {"base_flow_mw": {1: 100, 2: 50, 4: 150, 7: 300}, "flow_mw": {1: 190, 2: 50, 4: 120, 7: 240}}
"""In the shift from A, its 150 MW run in full, and buses 4 and 7 share the rest of the 600 MW of load 1 to 2."""
PAIR = ["1-5", "3-7 #2"]
OUTAGES = {
    "each": (None, [[name] for name in [*RING, "2-6"]]),
    "listed": ("contingency,from_bus,to_bus,circuit\nPair,1,5,\nPair,3,7,2\nOne,6,7,\n", [PAIR, ["6-7"]]),
    "none": ("contingency,from_bus,to_bus\nIdle,4,8\n", []),
}


@pytest.fixture
def mesh(grid):
    """Every rating is so low that every element is reported. 2-6 is a PAR, and 4-8 is out of service."""
    draw = random.Random(8)
    lines = {name: {"mw": 0.01, "x": round(draw.uniform(0.03, 0.2), 3)} for name in RING}
    lines |= {"2-6": {"mw": 0.01, "angle": 4}, "4-8": {"mw": 1, "on": 0}}
    return grid(lines, {1: 100, 2: 50, 4: 300, 7: 600}, {3: 120, 5: 80, 6: 150, 8: 250})


def directed_flows(case, generators, angle, outages, folder):
    """The greatest flow each way on each element, from one pypowsybl power flow for each state."""
    import pypowsybl

    path, worst = folder / "full.raw", {}
    for lost in [[], *outages]:
        lines = {"2-6": case.lines["2-6"] | {"angle": angle}}
        lines |= {name: (case.lines | lines)[name] | {"on": 0} for name in lost}
        path.write_text(case.but(lines, generators=generators).raw())
        network = pypowsybl.network.load(path)
        pypowsybl.loadflow.run_dc(network, pypowsybl.loadflow.Parameters(distributed_slack=False))
        for branch, mw in network.get_branches()["p1"].dropna().items():
            ends, circuit = branch[2:].strip().rsplit("-", 1)
            name = ends + f" #{circuit}" * (circuit != "1")
            worst.setdefault(name, [0.0] * any(name in some for some in outages)).append(mw)
    return {name: (max(mws), -min(mws)) for name, mws in worst.items() if max(map(abs, mws)) > 0.02}


def worst_flows(*arguments):
    return {name: max(ways) for name, ways in directed_flows(*arguments).items()}


def reported(done, column):
    return {row["constraint"]: float(row[column]) for row in done.tables["constraints"] if row["shift"] == "A"}


def figures(done):
    """Every table, but for the workings, which name the case's file."""
    return {name: [row | {"working": None} for row in rows] for name, rows in done.tables.items()}


def moved(done):
    return next(float(row["moved_degrees"]) for row in done.tables["adjustments"] if row["shift"] == "A")


@pytest.mark.parametrize("outages", OUTAGES)
def test_flows_match_full_power_flows(study, mesh, tmp_path, outages):
    table, lost = OUTAGES[outages]
    done = study(mesh, buses=BUSES, contingencies=table)
    before, after = (directed_flows(mesh, generators, 4, lost, tmp_path) for generators in DISPATCHES.values())
    # The direction shown is the one in which most overload is added; if none is, the more loaded one.
    added = {name: [now - max(was, 0.01) for was, now in zip(before[name], after[name], strict=True)] for name in after}
    ways = {name: (two := mws if max(mws) > 0.001 else after[name]).index(max(two)) for name, mws in added.items()}
    for column, full in zip(DISPATCHES, (before, after), strict=True):
        assert reported(done, column) == pytest.approx({name: full[name][ways[name]] for name in ways}, abs=0.001)


@pytest.mark.parametrize("outages", OUTAGES)
def test_flows_match_after_a_par_moves_to_its_schedule(study, mesh, tmp_path, outages):
    table, lost = OUTAGES[outages]
    done = study(mesh, buses=BUSES, contingencies=table, pars="from_bus,to_bus,max_angle,schedule_mw\n2,6,40,110\n")
    full = directed_flows(mesh, DISPATCHES["flow_mw"], 4 + moved(done), lost, tmp_path)
    assert abs(moved(done)) > 1
    assert (shown := reported(done, "flow_mw")).keys() == full.keys()
    for name, ways in full.items():  # The angle is given to a thousandth.
        assert min(abs(shown[name] - mw) for mw in ways) < 0.01, name


def test_the_linear_programme_relieves_what_a_full_power_flow_sees(study, mesh, tmp_path):
    table, lost = OUTAGES["listed"]
    limit = round(worst_flows(mesh, DISPATCHES["flow_mw"], 4, lost, tmp_path)["1-8"]) - 20
    case = mesh.but({name: line | {"mw": limit if name == "1-8" else 999} for name, line in mesh.lines.items()})
    done = study(case, buses=BUSES, contingencies=table, pars="from_bus,to_bus,max_angle\n2,6,40\n")
    full = worst_flows(mesh, DISPATCHES["flow_mw"], 4 + moved(done), lost, tmp_path)
    assert (reported(done, "flow_mw"), full["1-8"]) == ({"1-8": limit}, pytest.approx(limit, abs=0.01))


@pytest.mark.parametrize("angle", [0.001, 4])
def test_raw_and_matpower_agree(study, mesh, tmp_path, angle):
    case = mesh.but(
        {name: line | {"mw": 140} for name, line in mesh.lines.items()} | {"2-6": {"mw": 140, "angle": angle}}
    )
    tables = {
        "buses": BUSES,
        "pars": "from_bus,to_bus,max_angle,schedule_mw\n2,6,30,60\n",
        "interfaces": "interface,upstream_zones,category\nWest,A,other\n",
        "expansion_elements": "expansion,from_bus,to_bus,circuit\nX,3,7,2\n",
        "tcc_requests": "expansion,poi,pow,mw\nX,3,7,500\n",
    }
    raw = figures(study(case, **tables))
    assert all(raw[name] for name in ("constraints", "adjustments", "transfer_limits", "incremental_tccs"))
    assert figures(study(case.save_matpower(tmp_path / "case.mat"), **tables)) == raw


def test_a_dc_line_of_the_case_carries_nothing(study, triangle, tmp_path):
    link = [[1, 3, 1, 50, 50, 0, 0, 1, 1, 0, 100, -9, 9, -9, 9, 0, 0]]
    done = study(triangle.save_matpower(tmp_path / "case.mat", dcline=link))
    assert reported(done, "flow_mw") == {"1-2": 190}


def test_the_sample_runs_every_study_and_goes_on_to_allocate(tmp_path):
    pytest.importorskip("pypowsybl")
    sample, out = SAMPLES / "network", tmp_path / "study.xlsx"
    found = nyrules("deliverability", sample, sample / "grid.raw", "--strict", "--json", "-o", out).tables
    assert all(found[name] for name in ("transfer_limits", "exchange_factors", "incremental_tccs", "upgrades"))
    assert {row["cut_mw"] is None for row in found["adjustments"]} == {True, False}
    assert all(row["deliverable_with_upgrades"] for row in found["projects"])
    # Its 60 MW relieve the 29 MW overload, and restore Valley South too, which the same line limits.
    assert [row["upgrade"] for row in found["upgrades"]] == ["Orchard terminal work"]
    shared = nyrules("allocate", out, "--strict", "--json", "-o", tmp_path / "shares.xlsx").tables
    paid = sum(row["developers_cost"] + row["remainder_cost"] for row in shared["upgrades"])
    assert paid == sum(row["cost"] for row in found["upgrades"])
