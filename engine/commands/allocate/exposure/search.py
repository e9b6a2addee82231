"""The set of drop-outs that makes a bill highest or lowest. Thresholds make bills jump, so no greedy search will do."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ....core.findings import Code
from ....core.frozen import frozen
from ..class_year import ClassYear
from ..tables import Settings
from .model import Model, subset_sums
from .payers import Payer
from .program import NEGLIGIBLE_USD, solve

TOO_MANY_SETS = Code("too-many-sets", "error", "Too many External CRIS requests contest an interface to try every set.")
WORST, BEST = 1, -1
EXACT_UP_TO = 20
"""In a Class Year of this many projects every set is tried."""
_QUICKER_TO_TRY = 16
_MOST_PIVOTS = 10


@frozen
class Extreme:
    leavers: tuple[str, ...]
    cost: float
    bound: float | None
    """What no set can pass; None if every set was tried."""


def extremes(payer: Payer, year: ClassYear, most: int | None) -> tuple[Extreme, Extreme]:
    """The worst and the best, when at most `most` others leave."""
    found: dict[int, list[Extreme]] = {WORST: [], BEST: []}
    accepting = sum(map(year.accepts, year.present))
    for gone, model in _models(payer, year, most):
        room = len(model.movers) if most is None else min(most - len(gone), len(model.movers))
        exact = accepting <= EXACT_UP_TO or len(model.movers) <= _QUICKER_TO_TRY
        for sense, one in _by_trying(model, room) if exact else _by_program(model, room):
            found[sense].append(Extreme((*gone, *one.leavers), one.cost, one.bound))
    return _furthest(found[WORST], WORST), _furthest(found[BEST], BEST)


def checked_pivots(payer: Payer, year: ClassYear) -> list[str]:
    pivots = payer.pivots(year)
    if len(pivots) > _MOST_PIVOTS:
        message = (
            f"{len(pivots)} requests or projects share one import limit or election, and --exposure takes at most "
            f"{_MOST_PIVOTS}. Enter each request at its cut MW, and name a project in elected_by."
        )
        year.run.settings(Settings).refuse(TOO_MANY_SETS, Settings.exposure, message)
    return pivots


def _models(payer: Payer, year: ClassYear, most: int | None) -> Iterator[tuple[tuple[str, ...], Model]]:
    pivots = checked_pivots(payer, year)
    for size in range(1 + (len(pivots) if most is None else min(most, len(pivots)))):
        for gone in combinations(pivots, size):
            yield gone, payer.model(year.without(gone), pivots)


def _by_trying(model: Model, most: int) -> Iterator[tuple[int, Extreme]]:
    costs, sizes = model.every_cost(), subset_sums([1] * len(model.movers), np.int8)
    for sense in (WORST, BEST):
        scores = np.where(sizes <= most, sense * costs, -np.inf)
        tied = np.flatnonzero(scores >= scores.max() - NEGLIGIBLE_USD)
        chosen = int(tied[sizes[tied].argmin()])
        leavers = tuple(name for bit, name in enumerate(model.movers) if chosen >> bit & 1)
        yield sense, Extreme(leavers, float(costs[chosen]), None)


def _by_program(model: Model, most: int) -> Iterator[tuple[int, Extreme]]:
    for sense in (WORST, BEST):
        leaving, cost, bound = solve(model, most, sense)
        yield sense, Extreme(tuple(model.movers[at] for at in np.flatnonzero(leaving)), cost, bound)


def _furthest(found: list[Extreme], sense: int) -> Extreme:
    """Of sets that come to the same, the smallest."""
    top = max(sense * one.cost for one in found)
    chosen = min((one for one in found if sense * one.cost >= top - NEGLIGIBLE_USD), key=lambda one: len(one.leavers))
    bounds = [sense * one.bound for one in found if one.bound is not None]
    return Extreme(chosen.leavers, chosen.cost, sense * max(top, *bounds) if bounds else None)
