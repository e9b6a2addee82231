"""How far a transfer can grow before it meets a limit."""

import numpy as np

from ....core.frozen import frozen
from .case import Floats
from .model import Network
from .outages import Outages


@frozen
class Reach:
    multiple: float
    """Of the transfer. It is negative if the limit is passed already."""
    row: int
    state: int


def multiples(
    network: Network, outages: Outages, upper: Floats, base: Floats, transfer: Floats, least: float
) -> Floats:
    """The multiple of `transfer` that fills each monitored row in each state; infinite if it is loaded too little."""
    rows = network.monitored
    flows, rates = outages.after(base, rows), outages.after(transfer, rows)
    signs = np.where((rates < 0) & network.two_way[rows, None], -1.0, 1.0)
    rates *= signs
    found: Floats = np.divide(
        upper[rows, None] - flows * signs, rates, out=np.full_like(rates, np.inf), where=rates >= least
    )
    return found


def first_met(network: Network, multiples: Floats) -> Reach | None:
    if not np.isfinite(multiples).any():
        return None
    at, state = np.unravel_index(multiples.round(9).argmin(), multiples.shape)
    return Reach(float(multiples[at, state]), int(network.monitored[at]), int(state))
