"""What each project takes from an interface, at every limit that drop-outs could make the tightest (OATT 25.7.9)."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ....core.study import studied
from ....core.units import MW
from ..applicants import Applicant
from . import readings
from .case import Floats
from .model import Network
from .outputs import DegradationRow
from .relief import TOLERANCE_MW

_ELEMENTS_SEARCHED, _MOST_LIMITS = 50, 20


class _Limit(NamedTuple):
    """An element under one contingency."""

    row: int
    state: int
    short_mw: float
    """How far it holds the transfer below the ATBA's, with every project in."""
    taken_mw: Floats


def taken_mw(network: Network, row: int, transfer: Floats, added: Floats, limit: int) -> Floats:
    """By state and project: what its flow on `limit` costs the interface in `row`, less what it sends across that."""
    flows = network.outages.in_every_state(np.column_stack([transfer / transfer[row], added]), limit)
    with np.errstate(divide="ignore", invalid="ignore"):  # In such a state the transfer never meets this limit.
        return np.asarray(flows[:, 1:] / flows[:, :1] - added[row])


def _contenders(network: Network, row: int, transfer: Floats, added: Floats, short_mw: Floats) -> list[_Limit]:
    """The tightest limit, then those that some set of drop-outs leaves short, and shorter than any one listed."""
    nearest = np.argsort(-short_mw.max(axis=1).round(6), kind="stable")[:_ELEMENTS_SEARCHED]
    rows, states, shorts, takens = [], [], [], []
    for at in nearest:
        limit, met = int(network.monitored[at]), np.flatnonzero(np.isfinite(short_mw[at]))
        taken = taken_mw(network, row, transfer, added, limit)[met]
        wanted = (short_mw[at, met] - np.minimum(taken, 0).sum(axis=1) > TOLERANCE_MW) | (at == nearest[0])
        rows += [limit] * int(wanted.sum())
        states += met[wanted].tolist()
        shorts.append(short_mw[at, met[wanted]])
        takens.append(taken[wanted])
    short, taken = np.concatenate(shorts), np.vstack(takens)
    found, lead, at = list[_Limit](), short - np.minimum(taken, 0).sum(axis=1), int(short.round(6).argmax())
    while not found or (lead[at] > TOLERANCE_MW and len(found) < _MOST_LIMITS):
        found.append(_Limit(rows[at], states[at], float(short[at]), taken[at]))
        lead = np.minimum(lead, short - short[at] + np.maximum(taken[at] - taken, 0).sum(axis=1))
        at = int(lead.round(6).argmax())
    return found


def degradations(
    network: Network, row: int, transfer: Floats, added: Mapping[Applicant, Floats], atba_mw: float, now_mw: Floats
) -> Iterator[DegradationRow]:
    """`now_mw` is the transfer that each monitored row allows in each state, with every project in."""
    short_mw = atba_mw - now_mw
    if not added:
        return
    limits, interface = (
        _contenders(network, row, transfer, np.column_stack([*added.values()]), short_mw),
        network.names[row],
    )
    for limit in limits:
        lost = network.outages.names[limit.state]
        name = network.names[limit.row] + f" on loss of {lost}" * bool(lost)
        beyond = min(limits[0].short_mw, atba_mw) - limit.short_mw  # A capability is never below zero.
        margin = studied(beyond, 3, MW, "margin", "over the Class Year transfer capability", readings.HARM)
        how = f"the transfer capability of {interface} that it takes, as {name} limits it"
        # A limit that no project moves still needs a row, for its margin.
        moving = np.flatnonzero(abs(limit.taken_mw) > TOLERANCE_MW).tolist() or [0]
        for at, one in enumerate(added):
            if at in moving:
                mw = studied(limit.taken_mw[at], 3, MW, "degradation", how, readings.HARM)
                yield DegradationRow(
                    interface=interface, project=one.name, limiting_element=name, mw=mw, margin_mw=margin
                )
