"""`adequacy_rts.py FOLDER` times the IEEE RTS beside gen-adequacy and assetra, and exits with 1 if a target is missed.

The targets are for the calculation, timed in one process from inputs in memory. Whole processes are shown too: there
`nyrules` also checks every cell and writes a workbook, while the others read the same files and print a line.

assetra draws outages afresh each hour, so its days with a shortage are another quantity than ours. The loss-of-load
hours have the same expected value in both, so those are compared, at the standard error that ours reaches.
"""

import math
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import adequacy_peers as peers
import numpy as np
from gen_adequacy import ieee_rts
from harness import nyrules, python, ratio, side_by_side, verdict, write_csv

from nyrules.engine.commands.adequacy import convolution, reliability
from nyrules.engine.commands.adequacy.estimates import Effort
from nyrules.engine.commands.adequacy.model import build
from nyrules.engine.commands.adequacy.pipeline import COMMAND
from nyrules.engine.commands.adequacy.sampling import Sampler
from nyrules.engine.reading.runner import read
from nyrules.engine.running.command import Request

_PRECISION = 0.01


def _seconds(*jobs: Callable[[], object], runs: int) -> list[float]:
    """Each job's median time. They take turns."""

    def timed(job: Callable[[], object]) -> float:
        start = time.perf_counter()
        job()
        return time.perf_counter() - start

    return [statistics.median(times) for times in zip(*([*map(timed, jobs)] for _ in range(runs)), strict=True)]


def _write_rts(folder: Path) -> None:
    system = ieee_rts()
    units = [kind for kind in system.gen_list for _ in range(kind.unit_count)]
    rows = [f"U{at},RTS,{unit.unit_capacity},{1 - unit.unit_availability:.2f}" for at, unit in enumerate(units)]
    write_csv(folder / "units.csv", "unit,area,mw,forced_outage_rate", rows)
    rows = [f"RTS,{at // 24 + 1},{at % 24},{mw:.6f}" for at, mw in enumerate(system.load_profile)]
    write_csv(folder / "loads.csv", "area,day,hour,mw", rows)


def _exact(folder: Path) -> Iterator[bool]:
    run, inputs = read(COMMAND, Request([folder])), peers.read(folder)
    found, other = convolution.measures(build(run))[-1], peers.convolve(*inputs)
    text = f"LOLE {found[0]:.5f} days and {found[1]:.5f} hours; gen-adequacy {other[0]:.5f} and {other[1]:.5f}"
    yield verdict(np.allclose(found[:2], other[:2], rtol=1e-6), text)
    ours, theirs = _seconds(lambda: convolution.measures(build(run)), lambda: peers.convolve(*inputs), runs=21)
    yield ratio("Exact, against gen-adequacy", ours * 1000, theirs * 1000, 1, "ms")
    whole = side_by_side(nyrules("adequacy", folder, "-o", folder.parent / "out.xlsx"), python(peers.__file__, folder))
    print(f"       As whole processes: {whole[0].seconds:.2f} s / {whole[1].seconds:.2f} s")


def _simulation(folder: Path) -> Iterator[bool]:
    run, inputs = read(COMMAND, Request([folder])), peers.read(folder)
    effort, exact = replace(Effort.of(run), precision=_PRECISION), convolution.measures(build(run))[-1, 1]

    def simulate() -> reliability.Estimate:
        return reliability.simulate(Sampler(build(run), effort.seed, np.zeros(1)), effort)

    found, pilot = simulate(), 400
    hours, error = found.means[-1, 1], found.errors[-1, 1]
    years = math.ceil(pilot * (peers.simulate(*inputs, pilot)[1] / error) ** 2)
    other: list[float] = []
    ours, theirs = _seconds(simulate, lambda: other.extend(peers.simulate(*inputs, years)), runs=3)
    text = f"{hours:.3f} ± {error:.3f} hours in {found.days:,} days; assetra {other[0]:.3f} ± {other[1]:.3f}"
    agree = abs(hours - exact) < 3 * error and abs(other[0] - exact) < 3 * other[1]
    yield verdict(agree and math.isclose(error, other[1], rel_tol=0.1), f"{text} in {years:,} years")
    yield ratio("Simulation, against assetra", ours, theirs, 0.1)
    settings = "--set", "method=simulation", "--set", f"precision={_PRECISION}"
    command = nyrules("adequacy", folder, *settings, "-o", folder.parent / "out.xlsx")
    whole = side_by_side(command, python(peers.__file__, folder, str(years)), runs=1)
    print(f"       As whole processes: {whole[0].seconds:.2f} s / {whole[1].seconds:.2f} s")


if __name__ == "__main__":
    _write_rts(rts := Path(sys.argv[1], "rts"))
    sys.exit(not all([*_exact(rts), *_simulation(rts)]))
