"""The exact loss of load of areas that stand alone without storage, from the distribution of their capacity."""

import math
from fractions import Fraction

import numpy as np

from .hourly import Floats
from .model import Model

_MOST_STATES = 4_000_000
_TOLERANCE_MW = 2e-6


def grid_mw(model: Model) -> tuple[Fraction, bool]:
    """The step between states of capacity, and whether every unit is a whole number of steps."""
    sizes = [unit.mw for unit in model.units if unit.on_call and unit.mw] or [Fraction(1)]
    scale = math.lcm(*(mw.denominator for mw in sizes))
    step = Fraction(math.gcd(*(int(mw * scale) for mw in sizes)), scale)
    if sum(sizes) / step <= _MOST_STATES:
        return step, True
    return Fraction(10) ** math.ceil(math.log10(sum(sizes) / _MOST_STATES)), False


def _hourly(model: Model, area: int) -> tuple[Floats, Floats]:
    """An area's chance of a shortage, and its expected shortage, by cell and hour."""
    step, _ = grid_mw(model)
    units = sorted(
        (round(unit.mw / step), unit.outage_rate) for unit in model.units if unit.on_call and unit.area == area
    )
    chances, top = np.zeros(sum(size for size, _ in units) + 1), 1
    chances[0] = 1
    for size, rate in units:
        running = chances[:top] * (1 - rate)
        chances[:top] *= rate
        chances[size : size + top] += running
        top += size
    loads = model.net_loads[:, :, area]
    # The number of states that fall short of each hour's load.
    below = np.ceil((loads - _TOLERANCE_MW) / float(step)).clip(0, top).astype(np.intp)
    short = np.concatenate([[0], chances.cumsum()])[below]
    served = np.concatenate([[0], (chances * np.arange(top)).cumsum()])[below] * float(step)
    return short, loads * short - served


def measures(model: Model) -> Floats:
    """LOLE, loss-of-load hours and unserved energy of each area and, last, of the system."""
    hours, mw = map(np.array, zip(*(_hourly(model, area) for area in range(len(model.areas))), strict=True))
    # The areas fail independently, and the system is short unless none of them does.
    days, hours = (np.concatenate([one, [1 - (1 - one).prod(axis=0)]]) for one in (hours.max(axis=2), hours))
    daily = np.stack([days, hours.sum(axis=2), np.concatenate([mw, [mw.sum(axis=0)]]).sum(axis=2)], axis=1)
    found: Floats = (daily * model.weights).sum(axis=2)
    return found
