"""Picks out the short days quickly, for a search that asks about the same days many times.

Dispatching storage is slow, and most days need none: some need more MW or MWh than the stores have, and others are
tight for so few hours that no store can run out.
"""

import numpy as np
from numpy.typing import NDArray

from .hourly import Floats
from .model import Model
from .sampling import Days
from .shortage import TOLERANCE_MW, pieces, short_days


class Screen:
    def __init__(self, model: Model) -> None:
        self._model, self._sets = model, model.cuts.connected
        members = self._sets.members[[store.area for store in model.stores]]
        self._stored_mw = np.array([store.mw for store in model.stores]) @ members
        self._stored_mwh = np.array([store.mw * store.hours for store in model.stores]) @ members

    def short(self, days: Days, added_mw: Floats) -> Days:
        """Those of `days` that have a shortage with `added_mw`, which must be summable, in the areas."""
        short = np.zeros(len(days.cells), bool)
        for some in pieces(len(short), 8 * len(self._sets.masks)):
            short[some] = self._short(days.cells[some], days.available_mw[some] + added_mw)
        return days[short]

    def _short(self, cells: NDArray[np.intp], supply_mw: Floats) -> NDArray[np.bool_]:
        model, sets = self._model, self._sets
        held_mw = supply_mw @ sets.members
        # Few sets are tight on any one day, so from here on only those pairs of day and set are looked at.
        day, tight = np.divmod(np.flatnonzero(model.peak_gaps[cells] - held_mw > TOLERANCE_MW), len(sets.masks))
        held_mw, short = held_mw[day, tight], np.zeros(len(cells), bool)
        short[day[model.peak_gaps[cells[day], tight] - held_mw - self._stored_mw[tight] > TOLERANCE_MW]] = True
        unsure = ~short[day]
        day, tight, held_mw = day[unsure], tight[unsure], held_mw[unsure]
        if not len(day):
            return short
        pairs, pair = np.unique(cells[day] * len(sets.masks) + tight, return_inverse=True)
        cell, one_set = np.divmod(pairs, len(sets.masks))
        hourly = (
            np.einsum("pha,ap->ph", model.net_loads[cell], sets.members[:, one_set]) - sets.inflow_mw[one_set, None]
        )
        gaps = hourly[pair] - held_mw[:, None] - TOLERANCE_MW
        short[day[gaps.clip(0).sum(axis=1) > self._stored_mwh[tight]]] = True
        day, starts = np.unique(day, return_index=True)
        hours = np.logical_or.reduceat(gaps > 0, starts)
        long = ~short[day] & (hours.sum(axis=1) > min(store.hours for store in model.stores))
        if len(day := day[long]):
            # Stores do not recharge, so hours that are never tight can be left out.
            lacking = model.net_loads[:, hours[long].any(axis=0)][cells[day]] - supply_mw[day, None, :]
            short[day] = short_days(model.cuts, lacking, model.stores)
        return short
