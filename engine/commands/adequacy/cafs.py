"""Each class's marginal contribution to reliability, against perfect capacity (MST 5.12.14.3)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...core.figure import Figure, greater, lesser
from ...core.rules import rule
from ...core.study import studied
from ...core.units import DAYS_PER_YEAR, RATIO
from ...running.command import Run
from . import readings
from .doubts import doubt_the_name
from .estimates import IMPRECISE, LEAST_EVENTS, Effort, more_days
from .hourly import Floats
from .localities import NYCA, Case, region_of
from .market_tables import ResourceClass
from .model import Model, Store, summable
from .outputs import Caf
from .sampling import Days, Sampler
from .shortage import short_days
from .tables import Settings
from .trials import MOST_HELD, Trials

_HALVINGS = 12


@rule("MST 5.12.14.3", RATIO, readings.MARGINAL)
def marginal_caf(class_gain: Figure, perfect_gain: Figure) -> Figure:
    """A class is worth the part of perfect capacity's gain in reliability that it brings."""
    return greater(lesser(class_gain / perfect_gain, 1), 0)


def _bisect(trials: Trials, shares: Floats, target: float, mw: float, step: float, least_mw: float) -> float:
    """The least MW that meet `target`, sought from `mw`. It stops at `least_mw`, where nothing is left to remove."""
    low = high = mw
    while trials.run(low * shares).lole <= target and low > least_mw:
        low, high, step = low - step, low, 2 * step
    while trials.run(high * shares).lole > target:
        low, high, step = high, high + step, 2 * step
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if trials.run(middle * shares).lole > target else (low, middle)
    return high


def at_criterion(run: Run, model: Model, like: Sampler | None) -> tuple[Sampler, Floats] | None:
    """The perfect capacity, in proportion to peak load, that brings the system's LOLE to the criterion, with a
    sampler for it. None, with a warning, if that was not placed precisely enough."""
    effort, target = Effort.of(run), float(run.parameters["most_lole"].value)
    peaks = np.nanmax(model.loads, axis=(0, 1)) * model.multipliers.max(axis=0)
    shares = peaks / peaks.sum() if peaks.any() else np.full(len(peaks), 1 / len(peaks))
    capacity = sum(float(unit.mw) for unit in model.units)
    mw, step = peaks.sum() - 0.9 * capacity, peaks.sum() / 50 + 1
    effort.progress("Bringing the system to the criterion")
    trials = Trials.rough(Sampler(model, effort.seed, mw * shares, like), mw * shares, effort, target)
    mw = _bisect(trials, shares, target, mw, step, -capacity - step)
    sampler, wanted, days = Sampler(model, effort.seed, mw * shares, like), effort.precision * target, 0
    while True:
        trials = Trials.precise(sampler, mw * shares, effort, target, days)
        mw = _bisect(trials, shares, target, mw, step / 4, -capacity - step)
        if (error := trials.run(mw * shares).error) <= wanted:
            return sampler, mw * shares
        if trials.days >= min(effort.most_days, MOST_HELD):
            why = f"No CAFs are given: {trials.days:,} days did not place the LOLE at its criterion precisely enough."
            message = f"{why} {trials.advice(error, wanted)}"
            run.findings.add(IMPRECISE.at(run[ResourceClass].parts[0].place, message))
            run.results.remarks.append(message)
            return None
        days = trials.days_for(error, wanted)


@dataclass
class _Test:
    """One class in one region. Its sums are over the days that perfect capacity, or the class, saves."""

    row: ResourceClass
    region: str
    area: int
    days: int = 0
    events: int = 0

    def __post_init__(self) -> None:
        self._sums, self._products = np.zeros(2), np.zeros((2, 2))

    def add(self, saved: Floats, days: int) -> None:
        self.days, self.events = self.days + days, self.events + int((saved[:, 1] > 0).sum())
        self._sums += saved.sum(axis=0)
        self._products += (saved[:, :, None] * saved[:, None, :]).sum(axis=0)

    def hopeless(self, most_days: int) -> bool:
        """Whether so few days are being saved that `most_days` would not bring enough, even with some luck."""
        return (self.events + 3) * most_days < LEAST_EVENTS * self.days

    @property
    def gains(self) -> Floats:
        return self._sums / self.days

    @property
    def error(self) -> float:
        """Of the ratio, by the delta method. The pairs share their days, so most of the noise cancels."""
        if self.events < LEAST_EVENTS:
            return np.inf
        slope = np.array([1, -self._sums[0] / self._sums[1]])
        # A class that saved all of these days, or none, may yet differ on the next.
        return max(float(np.sqrt(max(slope @ self._products @ slope, 0)) / self._sums[1]), 1 / self.events)


def _tests(run: Run, model: Model) -> list[_Test]:
    regions = [region_of(run, area) for area in model.areas]
    by_load = sorted(range(len(regions)), key=lambda at: -np.nanmax(model.loads[:, :, at]))
    tests = []
    for row in run[ResourceClass].ordered():
        areas = (
            [model.areas.index(row.area)] if row.area else [at for at in by_load if row.region in (None, regions[at])]
        )
        tests += [
            _Test(row, region, next(at for at in areas if regions[at] == region))
            for region in sorted({regions[at] for at in areas})
        ]
    return tests


def _saved(
    model: Model, days: Days, lacking: Floats, area: int, row: ResourceClass | None, mw: float
) -> NDArray[np.bool_]:
    """Which of some short days a unit of the class saves; with no class, a perfect unit."""
    stores, lacking = model.stores, lacking.copy()
    if row and row.duration_hours is not None:
        stores = sorted([*stores, Store(area, mw, float(row.duration_hours.value))], key=lambda store: -store.hours)
    else:
        output = model.profiles[row.profile][days.cells % len(model.loads)] if row and row.profile else 1
        lacking[:, :, area] -= summable(mw * output)
    return ~short_days(model.cuts, lacking, stores)


def study(run: Run, case: Case, sampler: Sampler, added_mw: Floats) -> None:
    model, effort, increment = sampler.model, Effort.of(run), run.parameters["caf_increment_mw"]
    mw, tests = float(increment.value), _tests(run, model)
    # A class with no limit is perfect capacity, and needs no simulation.
    waiting = [test for test in tests if test.row.profile or test.row.duration_hours is not None]
    for batch in sampler.batches(effort.most_days) if waiting else ():
        days, lacking = sampler.tight(batch, summable(added_mw))
        short = short_days(model.cuts, lacking, model.stores)
        days, lacking = days[short], lacking[short]
        perfect = {area: _saved(model, days, lacking, area, None, mw) for area in {test.area for test in waiting}}
        for test in waiting:
            # No class can save a day that perfect capacity does not.
            some, weights = perfect[test.area], days.weights[perfect[test.area]]
            own = _saved(model, days[some], lacking[some], test.area, test.row, mw)
            test.add(np.column_stack([own * weights, weights]), len(batch.cells))
        waiting = [one for one in waiting if one.error > effort.caf_precision and not one.hopeless(effort.most_days)]
        if not waiting:
            break
        effort.show("Working out CAFs", max(test.error for test in waiting), effort.caf_precision, waiting[0].days)
    for test in tests:
        region = "ROS" if test.region == NYCA else test.region
        if test.days and test.error > effort.caf_precision:
            message = (
                f"The CAF of {test.row.class_name} in {region} did not reach its precision in {test.days:,} days, "
                f"so it is not given. Perfect capacity there saved {test.events:,} of them. "
                f"{more_days(test.days, test.error, effort.caf_precision)}"
            )
            test.row.report(IMPRECISE, ResourceClass.class_name, message)
            continue
        if not test.days:
            doubt_the_name(test.row, ResourceClass.class_name, test.row.class_name, "as perfect capacity, at 100%")
        caf, error = _factor_and_error(test, model, increment)
        row = Caf(
            class_name=test.row.class_name,
            region=region,
            case=case.name,
            capability_year=run.settings(Settings).capability_year,
            caf=caf,
            caf_error=error,
            added_in=model.areas[test.area],
        )
        run.results.put(row)


def _factor_and_error(test: _Test, model: Model, increment: Figure) -> tuple[Figure, Figure]:
    if not test.days:
        one = studied(1, 0, RATIO, "gain", "a class with no profile or duration is perfect capacity")
        return marginal_caf(one, one), studied(0, 0, RATIO, "standard error", "none")
    how = f"the fall in LOLE from {increment}, in {test.days:,} days"
    rests_on = [*model.readings, *increment.readings, *[readings.STORAGE] * (test.row.duration_hours is not None)]
    gains = (
        studied(gain, 9, DAYS_PER_YEAR, label, how, *rests_on)
        for gain, label in zip(test.gains, ("gain", "perfect gain"), strict=True)
    )
    return marginal_caf(*gains), studied(test.error, 4, RATIO, "standard error", "by the delta method")
