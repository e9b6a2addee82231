"""The zonal model as arrays. The last axis of each is the area."""

from dataclasses import replace
from fractions import Fraction
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ...core.figure import Reading
from ...core.frozen import frozen
from ...running.command import Run
from . import readings
from .cuts import Cuts
from .hourly import Calendar, Floats, series
from .service import units_in_service
from .tables import Interface, Load, Profile, Uncertainty

NO_HOUR = -1e9
"""The net load in an hour that the day does not have, so that it is never short."""
_BINARY_PLACES = 2.0**20


def summable(mw: ArrayLike) -> Floats:
    """MW rounded to about a watt, in binary. Sums of them are exact, so their order, and the cores, change nothing."""
    rounded: Floats = np.rint(np.asarray(mw, float) * _BINARY_PLACES) / _BINARY_PLACES
    return rounded


@frozen
class Generator:
    name: str
    area: int
    mw: Fraction
    outage_rate: float
    profile: str | None
    hours: float | None

    @property
    def on_call(self) -> bool:
        return self.profile is None and self.hours is None

    @property
    def derated_mw(self) -> float:
        return float(self.mw) * (1 - self.outage_rate)


@frozen
class Store:
    area: int
    mw: float
    hours: float


@frozen
class Model:
    areas: list[str]
    loads: Floats
    """By day, hour and area; NaN in an hour that the day does not have."""
    profiles: dict[str, Floats]
    units: list[Generator]
    probabilities: Floats
    """Of each level of load."""
    multipliers: Floats
    cuts: Cuts

    def without(self, name: str) -> "Model":
        return replace(self, units=[unit for unit in self.units if unit.name.casefold() != name.casefold()])

    @cached_property
    def stores(self) -> list[Store]:
        """Those of one area and duration act as one."""
        mw: dict[tuple[float, int], float] = {}
        for unit in self.units:
            if unit.hours is not None and unit.derated_mw:
                mw[unit.hours, unit.area] = mw.get((unit.hours, unit.area), 0) + unit.derated_mw
        return [Store(area, float(summable(mw[hours, area])), hours) for hours, area in sorted(mw, reverse=True)]

    @cached_property
    def net_loads(self) -> Floats:
        """Load less wind and solar, by cell (each day at each level, level by level), hour and area."""
        output = np.zeros_like(self.loads)
        for unit in self.units:
            if unit.profile:
                output[:, :, unit.area] += unit.derated_mw * self.profiles[unit.profile]
        net = self.multipliers[:, None, None, :] * self.loads - output
        return summable(np.nan_to_num(net, nan=NO_HOUR)).reshape(-1, *self.loads.shape[1:])

    @cached_property
    def peak_gaps(self) -> Floats:
        """By cell and connected set: the day's worst gap if nothing ran."""
        sets = self.cuts.connected
        found = np.empty((len(self.net_loads), len(sets.masks)))
        for cell, day in enumerate(self.net_loads):
            found[cell] = (day @ sets.members).max(axis=0) - sets.inflow_mw
        return found

    @cached_property
    def weights(self) -> Floats:
        """How often each cell comes in a year."""
        return np.repeat(self.probabilities, len(self.loads))

    @property
    def certain(self) -> bool:
        """Whether no unit's state is left to chance."""
        return not any(unit.on_call and unit.mw and 0 < unit.outage_rate < 1 for unit in self.units)

    @cached_property
    def firm_mw(self) -> Floats:
        """Of the units on call that never fail, by area."""
        firm = [unit for unit in self.units if unit.on_call and not unit.outage_rate]
        return summable(self.by_area(firm, [float(unit.mw) for unit in firm]))

    @property
    def readings(self) -> list[Reading]:
        return [readings.OUTAGES, *[readings.STORAGE] * bool(self.stores), *[readings.SHARING] * (len(self.areas) > 1)]

    def by_area(self, units: list[Generator], values: list[float]) -> Floats:
        return np.bincount(np.array([unit.area for unit in units], np.intp), values, len(self.areas)).astype(float)


def hourly_tables(run: Run) -> tuple[dict[str, Floats], dict[str, Floats]]:
    """The loads and the profiles. Ask for them through `run.once`."""
    calendar = Calendar.of(run[Load])
    return series(run[Load], Load.area, Load.mw, calendar), series(
        run[Profile], Profile.profile, Profile.output, calendar
    )


def build(run: Run) -> Model:
    by_area, profiles = run.once(hourly_tables)
    areas, loads = list(by_area), np.stack(list(by_area.values()), axis=-1)
    units = [
        Generator(
            row.unit,
            areas.index(row.area),
            row.mw.value,
            float(row.forced_outage_rate.value),
            row.profile,
            None if row.duration_hours is None else float(row.duration_hours.value),
        )
        for row in units_in_service(run)
    ]
    profiles = {name: np.nan_to_num(values) for name, values in profiles.items()}
    return Model(areas, loads, profiles, units, *_levels(run, areas), Cuts(_limits(run, areas)))


def _levels(run: Run, areas: list[str]) -> tuple[Floats, Floats]:
    rows = {(row.level, row.area): row for row in run[Uncertainty].ordered()}
    if not (chances := {level: float(row.probability.value) for (level, _), row in rows.items()}):
        return np.ones(1), np.ones((1, len(areas)))
    multipliers = [
        [float((rows.get((level, area)) or rows[level, None]).multiplier.value) for area in areas] for level in chances
    ]
    return np.array(list(chances.values())) / sum(chances.values()), np.array(multipliers)


def _limits(run: Run, areas: list[str]) -> Floats:
    limits = np.zeros((len(areas), len(areas)))
    rows = [(areas.index(row.from_area), areas.index(row.to_area), row) for row in run[Interface]]
    for one, other, row in rows:
        limits[other, one] = (row.limit_mw if row.reverse_limit_mw is None else row.reverse_limit_mw).value
    for one, other, row in rows:
        limits[one, other] = row.limit_mw.value
    return summable(limits)
