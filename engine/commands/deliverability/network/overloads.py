"""The overloads that the projects add in one shift, and how far the projects can rise before they add any."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from ....core.figure import Figure
from ....core.study import studied
from ....core.units import MW
from ....running.command import Run
from ..applicants import Applicant
from ..readings import ADDED, ROOM
from ..room import Settled, Stop
from ..tables import SAME_CONTINGENCY, Settings
from . import readings
from .case import Floats
from .dispatch import Shift
from .relief import TOLERANCE_MW, worst

SIGNS = np.array([1.0, -1.0])
_NOISE_MW = 1e-7


class Overloads:
    """Arrays here have a row's two directions first, then its states."""

    def __init__(self, run: Run, shift: Shift) -> None:
        self.run, self.shift, self.network = run, shift, shift.network
        self.least = float(run.parameters["least_shift_factor"].value)
        self._factors: dict[int, Floats] = {}
        self._stops: dict[bytes, Stop | None] = {}

    def both_ways(self, flows: Floats, rows: Sequence[int]) -> Floats:
        """For each of `rows`, its flow in each direction and state."""
        after = self.network.outages.after(flows, np.array(rows, np.intp))
        return np.stack([after, np.where(self.network.two_way[list(rows), None], -after, -np.inf)], axis=1)

    def earlier_mw(self, rows: Sequence[int]) -> Floats:
        """The flow without the projects against which each flow with them is judged (OATT 25.7.5)."""
        own = self.both_ways(self.shift.before, rows)
        most = np.broadcast_to(own.max(axis=2, keepdims=True), own.shape)
        limits = self.network.upper[list(rows), None, None]
        matters = (most > np.maximum(own, limits) + TOLERANCE_MW).any()
        return own if matters and self.run.settings(Settings).earlier_overload == SAME_CONTINGENCY else most

    def allowed_mw(self, rows: Sequence[int]) -> Floats:
        allowed: Floats = np.maximum(self.earlier_mw(rows), self.network.upper[list(rows), None, None])
        return allowed

    def factors(self, row: int) -> Floats:
        """Each project's shift factor on a row, in each direction and state."""
        if row not in self._factors:
            kinds = np.array([self.network.outages.in_every_state(one, row) for one in self.shift.shift_factors])
            self._factors[row] = np.stack([kinds.max(axis=0), -kinds.min(axis=0)])
        return self._factors[row]

    def over_limit(self, flows: Floats) -> list[int]:
        rows = self.shift.rows
        found: list[int] = rows[worst(self.network, flows, rows).mw > self.network.upper[rows] + TOLERANCE_MW].tolist()
        return found

    def first_full(
        self, mw: Floats, rising: NDArray[np.bool_], rows: Sequence[int]
    ) -> tuple[float, int, Floats] | None:
        """How far the `rising` projects get toward `mw` before one of `rows` is full, that row, and its factors."""
        if not rows:
            return None
        allowed = self.allowed_mw(rows)

        def added_mw(part: float) -> Floats:
            return self.both_ways(self.shift.flows(np.where(rising, mw * part, mw)), rows) - allowed

        over = added_mw(1) > TOLERANCE_MW
        for at in np.flatnonzero(over.any(axis=(1, 2))).tolist():
            over[at] &= (self.factors(rows[at])[..., rising].round(6) >= self.least).any(axis=2)
        if not over.any():
            return None

        def most_mw(part: float) -> float:
            return float(added_mw(part)[over].max()) - _NOISE_MW

        part = 0.0 if most_mw(0) >= 0 else float(brentq(most_mw, 0, 1, xtol=1e-13))
        at, way, state = np.argwhere(over)[added_mw(part)[over].round(6).argmax()]
        return part, rows[at], self.factors(rows[at])[way, state]

    def stop(self, settled: Settled) -> Stop | None:
        """As `Limit.stop`, over every element, direction and contingency of the shift."""
        projects = self.shift.projects
        rising = np.array([one not in settled for one in projects], bool)
        mw = np.array([float(settled.get(one, one.derated_mw).value) for one in projects])
        if (key := mw.tobytes() + rising.tobytes()) not in self._stops:
            self._stops[key] = self._stop(mw, rising) if rising.any() else None
        return self._stops[key]

    def _stop(self, mw: Floats, rising: NDArray[np.bool_]) -> Stop | None:
        if not (full := self.first_full(mw, rising, self.over_limit(self.shift.flows(mw)))):
            return None
        part, row, factors = full
        name, stopped = self.network.names[row], np.flatnonzero(rising & (factors.round(6) >= self.least))
        how = f"{part:.4%} of each request that loads {name} fills it, in the shift from {self.shift.name}"
        fitting: dict[Applicant, Figure] = {}
        for one in (self.shift.projects[at] for at in stopped):
            # In ICAP terms, so that the solver's last digits cannot cost a tenth of a MW when it is rounded down.
            icap_mw, decimals = float(one.tested_mw.value) * part, self.network.case.decimals
            fits = studied(icap_mw, decimals, MW, "MW that fit", how, ROOM, ADDED, readings.DISPATCH)
            fitting[one] = one.held_to(fits).derated_mw
        return Stop(name, part, fitting)
