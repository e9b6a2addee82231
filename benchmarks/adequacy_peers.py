"""`adequacy_peers.py FOLDER [YEARS]` works out a one-area model with gen-adequacy or, given YEARS, with assetra.

Each package is imported only when it is used, so that neither's process pays for the other.
"""

import csv
import sys
import warnings
from collections import Counter
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Units = list[tuple[int, float]]
_YEARS_AT_ONCE = 100


def read(folder: Path) -> tuple[Units, Floats]:
    """Each unit's MW and forced outage rate, and the hourly loads."""
    units, loads = (
        csv.DictReader((folder / f"{name}.csv").read_text("utf-8").splitlines()) for name in ("units", "loads")
    )
    return (
        [(int(row["mw"]), float(row["forced_outage_rate"])) for row in units],
        np.array([float(row["mw"]) for row in loads]),
    )


def convolve(units: Units, loads: Floats) -> tuple[float, float, float]:
    """LOLE, loss-of-load hours and unserved energy, by gen-adequacy."""
    from gen_adequacy import Generator, SingleNodeSystem

    kinds = [
        Generator(unit_count=count, unit_capacity=mw, unit_availability=1 - rate, unit_mtbf=1000)
        for (mw, rate), count in Counter(units).items()
    ]
    system = SingleNodeSystem(kinds, loads)
    hours, energy = system.lole(), system.epns() * len(loads)
    system.load_profile = loads.reshape(-1, 24).max(axis=1)  # It keeps the convolution that it has made.
    return system.lole(), hours, energy


def simulate(units: Units, loads: Floats, years: int) -> tuple[float, float]:
    """Loss-of-load hours and their standard error, by assetra."""
    import xarray
    from assetra.simulation import ProbabilisticSimulation
    from assetra.system import EnergySystemBuilder
    from assetra.units import DemandUnit, StochasticUnit

    warnings.filterwarnings("ignore", "Converting non-nanosecond")
    times = xarray.date_range("2021-01-04", periods=len(loads), freq="h")
    ones = xarray.DataArray(np.ones(len(loads)), coords={"time": times})
    builder = EnergySystemBuilder()
    builder.add_unit(DemandUnit(0, ones * loads))
    for number, (mw, rate) in enumerate(units, 1):
        builder.add_unit(StochasticUnit(number, mw, ones * mw, ones * rate))
    system, hours = builder.build(), []
    np.random.seed(1)
    for done in range(0, years, _YEARS_AT_ONCE):  # All at once, they would take gigabytes.
        simulation = ProbabilisticSimulation(times[0], times[-1], min(_YEARS_AT_ONCE, years - done))
        simulation.assign_energy_system(system)
        simulation.run()
        hours += (simulation.net_hourly_capacity_matrix.values < 0).sum(axis=1).tolist()
    return float(np.mean(hours)), float(np.std(hours, ddof=1) / np.sqrt(years))


if __name__ == "__main__":
    model = read(Path(sys.argv[1]))
    print(*(simulate(*model, int(sys.argv[2])) if sys.argv[2:] else convolve(*model)))
