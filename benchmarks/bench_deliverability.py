"""2,000 buses, 500 contingencies and 50 projects, beside one pypowsybl DC power flow for each contingency and shift.

The network is made here. Only a sample of the power flows is timed, and scaled up to their full number.
"""

import csv
import random
import statistics
import subprocess
from collections.abc import Iterator
from pathlib import Path

from harness import memory, nyrules, python, ratio, side_by_side, write_csv

_ROWS, _COLUMNS, _CONTINGENCIES, _PROJECTS, _PARS, _SAMPLE = 20, 100, 500, 50, 10, 40
_ZONES = "ABCDEFGHIJK"
_POWER_FLOWS = f"""
import sys, time, pypowsybl
network = pypowsybl.network.load(sys.argv[1])
parameters = pypowsybl.loadflow.Parameters(distributed_slack=False)
for line in network.get_lines().index[:{_SAMPLE}]:
    start = time.perf_counter()
    network.update_lines(id=line, connected1=False, connected2=False)
    pypowsybl.loadflow.run_dc(network, parameters)
    network.get_branches(attributes=["p1"])
    network.update_lines(id=line, connected1=True, connected2=True)
    print("seconds", time.perf_counter() - start)
"""
Ends = tuple[int, int]


def _zone(bus: int) -> str:
    return _ZONES[(bus - 1) // _ROWS * len(_ZONES) // _COLUMNS]


def _lattice(draw: random.Random) -> list[Ends]:
    """Every line from west to east and about half of those across, so that there are 1.5 lines to a bus."""
    buses = range(1, _ROWS * _COLUMNS + 1)
    ends = [bus for bus in buses if bus <= _ROWS or bus > len(buses) - _ROWS]
    across = [(bus, bus + 1) for bus in buses if bus % _ROWS and (bus in ends or draw.random() < 0.5)]
    return [(bus, bus + _ROWS) for bus in buses[:-_ROWS]] + across


def _write_case(path: Path, draw: random.Random, lines: list[Ends], pars: list[Ends]) -> None:
    buses = range(1, _ROWS * _COLUMNS + 1)
    generators = {bus: draw.randint(70, 130) for bus in buses if bus % 5 == 1}
    par = "{},{},0,'1',1,1,1,0,0,2,'PAR',1,1,1\n0,0.02,100\n1,0,0,200,0,0,3,0,25,-25,50,40,33,0,0,0,0\n1,0"
    sections = [
        [f"{bus},'B{bus}',345,{3 if bus == 1 else 2 if bus in generators else 1},1,1,1,1,0" for bus in buses],
        [f"{bus},'1',1,1,1,{draw.randint(8, 22)},0,0,0,0,0,1" for bus in buses],
        [],
        [f"{bus},'1',{mw * 0.75},0,99,-99,1,0,100,0,0.2,0,0,1,1,100,{mw},0,1,1" for bus, mw in generators.items()],
        [f"{a},{b},'1',0,{draw.uniform(0.01, 0.05):.4f},0,200,0,0,0,0,0,0,1,1,0,1,1" for a, b in lines],
        [par.format(*ends) for ends in pars],
        *([] for _ in range(13)),
    ]
    rows = ["0,100,33,0,1,60", "Invented", "", *(row for section in sections for row in (*section, "0")), "Q", ""]
    path.write_text("\n".join(rows), encoding="utf-8")


def invented_study(folder: Path, case: Path) -> None:
    draw, buses = random.Random(2000), range(1, _ROWS * _COLUMNS + 1)
    lines = _lattice(draw)
    draw.shuffle(lines)
    pars, lines = lines[:_PARS], lines[_PARS:]
    _write_case(case, draw, lines, pars)
    # NYC and Long Island are regions of one zone, so they need sub-zones to be tested.
    sub_zones = {bus: f"{_zone(bus)}{(bus - 1) % _ROWS * 2 // _ROWS}" * (_zone(bus) in "JK") for bus in buses}
    projects = [f"P{bus},D{bus},{_zone(bus)},100,100,10%,{bus}" for bus in draw.sample(buses, _PROJECTS)]
    for name, heading, rows in (
        ("settings", "name,value", ["class_year,2021"]),
        ("buses", "bus,zone,sub_zone", [f"{bus},{_zone(bus)},{sub_zones[bus]}" for bus in buses]),
        ("zones", "zone,ucdf,lfu", [f"{zone},5%,5%" for zone in _ZONES]),
        ("projects", "project,developer,zone,requested_cris_mw,nameplate_mw,ucdf,bus", projects),
        ("contingencies", "contingency,from_bus,to_bus", [f"C{a}-{b},{a},{b}" for a, b in lines[:_CONTINGENCIES]]),
        ("pars", "from_bus,to_bus", [f"{a},{b}" for a, b in pars]),
        ("interfaces", "interface,upstream_zones,category", ["West,A-C,other", "South,A-G,other"]),
    ):
        write_csv(folder / f"{name}.csv", heading, rows)


def measure(scratch: Path) -> Iterator[bool]:
    tables, case = scratch / "study", scratch / "grid.raw"
    invented_study(tables, case)
    (ours,) = side_by_side(nyrules("deliverability", tables, case, "-o", scratch / "out.xlsx"), runs=1)
    subprocess.run(nyrules("deliverability", tables, case, "-o", scratch / "out"), check=True, capture_output=True)
    with (scratch / "out" / "shifts.csv").open(encoding="utf-8-sig") as file:
        shifts = sum(bool(row["limiting_element"]) for row in csv.DictReader(file))
    printed = subprocess.run(python("-c", _POWER_FLOWS, case), check=True, capture_output=True, text=True).stdout
    each = statistics.median(float(line.split()[1]) for line in printed.splitlines() if line.startswith("seconds"))
    what = f"2,000 buses, against {shifts} shifts × {_CONTINGENCIES} power flows (scaled up from {_SAMPLE})"
    yield ratio(what, ours.seconds, each * shifts * _CONTINGENCIES, 0.1)
    yield memory("2,000 buses", ours, 2048)
