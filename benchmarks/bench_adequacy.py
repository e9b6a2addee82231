"""Loss of load on two large invented models, and on the IEEE RTS beside gen-adequacy and assetra."""

import subprocess
import sys
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

import new_york_model
from harness import memory, nyrules, once, python, side_by_side, write_csv


def _write_mesh(folder: Path, new_york: Path) -> None:
    """The most areas allowed, each joined to every other, with the load shape and uncertainty of the New York model."""
    areas = [f"Z{number}" for number in range(14)]
    city = [row.split(",")[1:] for row in (new_york / "loads.csv").read_text("utf-8").split() if row.startswith("J,")]
    loads = [f"{area},{day},{hour},{float(mw) / 11:.0f}" for area in areas for day, hour, mw in city]
    units = [f"{area} unit {number},{area},118,0.06," for area in areas for number in range(10)]
    units += [f"{area} storage,{area},20,0,4" for area in areas]
    for name, heading, rows in (
        ("loads", "area,day,hour,mw", loads),
        ("units", "unit,area,mw,forced_outage_rate,duration_hours", units),
        ("interfaces", "from_area,to_area,limit_mw", [f"{one},{other},40" for one, other in combinations(areas, 2)]),
        ("load_uncertainty", "level,probability,multiplier", new_york_model.LEVELS.split()),
    ):
        write_csv(folder / f"{name}.csv", heading, rows)


def measure(scratch: Path) -> Iterator[bool]:
    new_york_model.write(scratch / "new_york")
    _write_mesh(scratch / "mesh", scratch / "new_york")
    tables = ("units", "loads", "profiles", "interfaces", "load_uncertainty")
    # With --strict, a precision that was not reached stops the benchmark.
    options = "--set", "precision=5%", "--strict", "-o", scratch / "out.xlsx"
    command = nyrules("adequacy", *(scratch / "new_york" / f"{name}.csv" for name in tables), *options)
    yield memory("11 zones for a year, LOLE to 5%", side_by_side(command, runs=3)[0], 2000)
    yield memory("14 fully meshed areas, LOLE to 5%", once(nyrules("adequacy", scratch / "mesh", *options)), 2000)
    # It has a process of its own, because later commands would inherit this one's peak memory.
    sys.stdout.flush()
    yield not subprocess.call(python(Path(__file__).with_name("adequacy_rts.py"), scratch))
