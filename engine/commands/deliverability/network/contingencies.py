"""The outages to test, and those that a DC study cannot test because they split the network."""

import numpy as np

from ....core.findings import Code, Place
from ....core.names import listed, name_order
from ....running.command import Run
from ..constraints import UNTESTED
from .case import Case
from .elements import Elements
from .outages import components
from .tables import Contingency

SPLIT = Code("contingency-splits", "warning", "A contingency that you listed splits the network, so was not tested.")
SPLIT_RADIAL = Code("outage-splits", "note", "Losing a monitored element splits the network, so that was not tested.")
Lost = dict[str, list[int]]
"""The branches lost in each contingency."""
_BUSES_NAMED = 8


def contingencies(run: Run, elements: Elements, monitored: list[int]) -> tuple[Lost, dict[str, str]]:
    """The contingencies that leave the network whole, and the buses that each of the others cuts off."""
    first_rows = {row.contingency: row for row in reversed(run[Contingency].ordered())}
    lost = _listed(run, elements) if first_rows else {elements.name(at): [at] for at in monitored}
    for name in (name for name, some in lost.items() if not some):
        message = f"'{name}' loses nothing that is in service in the case, so it was not tested. Correct or remove it."
        first_rows[name].report(UNTESTED, Contingency.contingency, message)
    lost = {name: lost[name] for name in sorted(lost, key=name_order) if lost[name]}
    splits = _splits(elements.case, lost)
    if first_rows:
        for name, buses in splits.items():
            message = f"'{name}' splits the network, cutting off bus {buses}. It was not tested."
            first_rows[name].report(SPLIT, Contingency.contingency, message)
    elif splits:
        message = f"Outages that split the network were not tested ({len(splits):,}): see untested_contingencies."
        run.findings.add(SPLIT_RADIAL.at(Place(elements.case.name), message))
    return {name: some for name, some in lost.items() if name not in splits}, splits


def _listed(run: Run, elements: Elements) -> Lost:
    lost: Lost = {}
    for row in run[Contingency].ordered():
        at, some = elements.places.branch(row)[0], lost.setdefault(row.contingency, [])
        if elements.live[at] and at not in some:
            some.append(at)
    return lost


def _splits(case: Case, lost: Lost) -> dict[str, str]:
    splits = {}
    for name, cut in zip(lost, components(case, lost.values()), strict=True):
        # Losing a whole three-winding transformer cuts off only its star point, which is no real bus.
        if buses := sorted((case.buses[at] for at in np.flatnonzero(cut) if case.buses[at].isdecimal()), key=int):
            splits[name] = listed(buses, most=_BUSES_NAMED)
    return splits
