"""How far a transfer can grow before it meets a limit."""

from dataclasses import dataclass

import numpy as np

from .case import Floats
from .model import Network
from .outages import Outages


@dataclass(frozen=True)
class Reach:
    multiple: float
    """Of the transfer. It is negative if the limit is passed already."""
    row: int
    state: int


def reach(
    network: Network, outages: Outages, upper: Floats, base: Floats, transfer: Floats, least: float
) -> Reach | None:
    """The first limit that `base` and a multiple of `transfer` meet, among those that it loads by `least` or more."""
    rows = network.monitored[np.isfinite(upper[network.monitored])]
    flows, rates = outages.after(base, rows), outages.after(transfer, rows)
    signs = np.where((rates < 0) & network.two_way[rows, None], -1.0, 1.0)
    rates *= signs
    multiples = np.divide(
        upper[rows, None] - flows * signs, rates, out=np.full_like(rates, np.inf), where=rates >= least
    )
    if not np.isfinite(multiples).any():
        return None
    at, state = np.unravel_index(multiples.round(9).argmin(), multiples.shape)
    return Reach(float(multiples[at, state]), int(rows[at]), int(state))
