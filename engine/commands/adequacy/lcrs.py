"""The LCRs that cost least, with the IRM held and the LOLE and security limits met (MST 5.11.4, 5.11.7)."""

import math
from itertools import permutations, product

import numpy as np
from numpy.typing import NDArray

from ...core.calendar import Period
from ...core.figure import Figure, total, verdict
from ...core.findings import Code
from ...core.frozen import frozen
from ...core.names import listed
from ...core.rules import rule
from ...core.study import studied
from ...core.units import COUNT, DAYS_PER_YEAR, MW, RATIO, USD
from ...core.zones import enclosing
from ...running.command import Run
from . import readings
from .costs import Costs
from .estimates import IMPRECISE, Effort
from .hourly import Floats
from .localities import NYCA, Case, inside
from .market_tables import CostPoint, Locality
from .model import Model
from .outputs import AreaRow, CaseRow, Requirement
from .sampling import Sampler
from .search import Points, Search
from .shortage import TOLERANCE_MW
from .tables import Settings
from .trials import MOST_HELD, PLACES, Trials

UNREACHABLE = Code("target-unmet", "warning", "No LCRs meet the LOLE target with the IRM held, so none are given.")
_SECTION = "MST 5.11.4"
_HIGHEST_LCR = 2
_FIRST_STRIDE, _LAST_STRIDE = 0.032, 0.008
_SURELY, _HOPELESS = 3, 2
"""A search ends early if its lowest LOLE, less this many standard errors, is this many times the criterion."""
_NO_LOLE = 10.0**-PLACES / 2
"""Stands for a target of zero, which has no logarithm."""


@rule(_SECTION, MW)
def required_icap_mw(peak_mw: Figure, ratio: Figure) -> Figure:
    """A requirement is a multiple of the forecast peak."""
    return peak_mw * ratio


@frozen
class Solution:
    added_mw: Floats
    """The perfect capacity that brings each of the model's areas to the requirements."""
    lole: Figure
    sampler: Sampler
    days: int


class Problem:
    """A point is each Locality's LCR, in steps."""

    def __init__(self, run: Run, model: Model, case: Case, peaks: dict[str, Figure], limits: dict[str, Figure]) -> None:
        self.run, self.model, self.case, self.peaks, self.limits = run, model, case, peaks, limits
        self.irm, self.step = run.settings(Settings).need(Settings.irm, "for LCRs"), run.parameters["lcr_step"]
        self.effort, self.criterion = Effort.of(run), float(run.parameters["most_lole"].value)
        self.costs, self.localities = Costs(run), [area for area in peaks if area != NYCA]
        self.least = np.array(
            [max(math.ceil(limits[a].value / self.step.value), 1) if a in limits else 1 for a in self.localities]
        )
        self.step_mw = np.array([float(peaks[area].value * self.step.value) for area in self.localities])
        self.within = {area: inside(run, model, area) for area in peaks}
        self.installed = model.by_area(model.units, [float(unit.mw) for unit in model.units])

    def _requirements(self, points: Points) -> dict[str, Floats]:
        mw: dict[str, Floats] = {
            area: points[:, at].astype(float) * float(self.step.value * self.peaks[area].value)
            for at, area in enumerate(self.localities)
        }
        return mw | {NYCA: np.full(len(points), float((1 + self.irm.value) * self.peaks[NYCA].value))}

    def _own(self, mw: dict[str, Floats]) -> dict[str, Floats]:
        return {area: mw[area] - sum(mw[one] for one in self.costs.inner[area]) for area in mw}

    def _nested(self, points: Points) -> NDArray[np.bool_]:
        """Whether each area's requirement covers those of the Localities within it."""
        found: NDArray[np.bool_] = np.min(list(self._own(self._requirements(points)).values()), axis=0) > -TOLERANCE_MW
        return found

    def cost(self, points: Points) -> Floats:
        in_range = (points >= self.least) & (points <= _HIGHEST_LCR // self.step.value)
        allowed = in_range.all(axis=1) & self._nested(points)
        return np.where(allowed, self.costs.rough(self._requirements(points)), np.inf)

    def added_mw(self, point: Points) -> Floats:
        added = np.zeros(len(self.model.areas))
        for area, (mw,) in self._own(self._requirements(point[None])).items():
            own = self.within[area] & ~np.any([self.within[one] for one in self.costs.inner[area]], axis=0)
            units = [unit for unit in self.model.units if own[unit.area] and unit.on_call and unit.mw]
            derating = sum(unit.derated_mw for unit in units) / sum(float(unit.mw) for unit in units) if units else 1
            shares = self.installed * own if self.installed[own].sum() else own.astype(float)
            added += (mw - self.installed[own].sum()) * derating * shares / shares.sum()
        return added

    def starts(self) -> Points:
        """Allowed points to search from: near what is installed, then near an equal margin everywhere. There are none
        if the security limits leave no room."""
        step_mw = self.step_mw
        margin, floors = float(1 + self.irm.value), self._requirements(self.least[None])
        inner_mw = np.array([sum(floors[one][0] for one in self.costs.inner[area]) for area in self.localities])
        lowest = np.maximum(self.least, np.ceil((inner_mw - TOLERANCE_MW) / step_mw))
        shares = np.array([self.installed[self.within[area]].sum() for area in self.localities])
        installed = shares / (self.installed.sum() or 1) * margin * float(self.peaks[NYCA].value) / step_mw
        found: list[Points] = []
        for steps in (installed, np.full(len(step_mw), margin / float(self.step.value))):
            points = np.rint(np.outer((1, 0.9, 0.5, 0), steps)).clip(max=_HIGHEST_LCR // self.step.value)
            points = np.maximum(points, lowest).astype(np.int64)
            found += list(points[np.isfinite(self.cost(points))][:1])
        return np.array(found, np.int64)

    def _shifts(self) -> Floats:
        """How the LCRs move with MW from one region to another. MW count in every Locality that holds them."""
        steps = [np.isin(self.localities, enclosing(area)) / self.step_mw for area in self.peaks]
        shifts = np.array([to - away for to, away in permutations(steps, 2)])
        found: Floats = shifts / np.abs(shifts).max(axis=1, keepdims=True)
        return found

    def _give_up(self, code: Code, why: str) -> None:
        message = f"No LCRs are given{f' for Case {self.case.name}' * bool(self.case.name)}: {why}"
        self.run.findings.add(code.at(self.run[CostPoint].parts[0].place, message))
        self.run.results.remarks.append(message)

    def _search(self, trials: Trials, target: Figure) -> Search:
        self.effort.progress("Seeking the LCRs")
        most = max(float(target.value), _NO_LOLE)
        return Search(self.cost, lambda point: trials.run(self.added_mw(point)), most, self.least)

    def _unreachable(self, search: Search, target: Figure) -> None:
        lowest = search.safest().lole
        why = f"with an IRM of {self.irm}, the lowest LOLE found is {lowest:.3g} days a year, above {target}."
        self._give_up(UNREACHABLE, f"{why} Raise the IRM or the interface limits.")

    def _neighbourhood(self, target: Figure, like: Sampler | None) -> tuple[Points, Points | None] | None:
        """A rough search, which shows where to look and so which days matter; and a point that met the target, if any
        did. None, with a warning, if it is in vain."""
        if not len(starts := self.starts()):
            why = f"the security limits need more capacity than the IRM allows, or an LCR above {_HIGHEST_LCR:.0%}."
            self._give_up(UNREACHABLE, f"{why} Check import_mw and irm.")
            return None
        added = self.added_mw(starts[0])
        sampler = Sampler(self.model, self.effort.seed, added, like)
        search, long = (
            self._search(Trials.rough(sampler, added, self.effort, self.criterion), target),
            self._steps(_FIRST_STRIDE),
        )
        for start in starts:
            point = search.approach(start, long, max(long // 2, 1))
            if (safest := search.safest()).lole - _SURELY * safest.error <= _HOPELESS * self.criterion:
                return point, search.cheapest_tried()
        self._unreachable(search, target)
        return None

    def _steps(self, ratio: float) -> int:
        return max(round(ratio / float(self.step.value)), 1)

    def solve(self, target: Figure, first: Solution | None) -> Solution | None:
        """The second case of a Triggering Resource draws the days of the `first`, and more only if it must."""
        like = first.sampler if first else None
        if (near := self._neighbourhood(target, like)) is None:
            return None
        point, safe = near
        effort, short = self.effort, self._steps(_LAST_STRIDE)
        wanted = effort.precision * self.criterion
        sampler, days = Sampler(self.model, effort.seed, self.added_mw(point), like), first.days if first else 0
        while True:
            trials = Trials.precise(sampler, self.added_mw(point), effort, self.criterion, days)
            search = self._search(trials, target)
            best = search.finish(point := search.approach(point, short, short), short)
            if best is None and safe is not None and search.trial(safe).lole <= search.target:
                # With large units the LOLE is a staircase, and the search has stalled on a step above the target.
                best = search.finish(point := search.along_edges(safe, self._shifts(), short), short)
            if best is not None and ((moved := search.along_edges(best, self._shifts(), short)) != best).any():
                point = best = moved
            trial = search.safest() if best is None else search.trial(best)
            if best is None and (trial.error <= wanted or trial.lole - _SURELY * trial.error > target.value):
                self._unreachable(search, target)
                return None
            if best is not None and trial.error <= wanted:
                break
            if trials.days >= min(effort.most_days, MOST_HELD):
                why = f"{trials.days:,} days did not place the LOLE precisely enough."
                self._give_up(IMPRECISE, f"{why} {trials.advice(trial.error, wanted)}")
                return None
            days = trials.days_for(trial.error, wanted)
        how = f"simulation of {trials.days:,} days with seed {effort.seed}"
        lole = studied(trial.lole, PLACES, DAYS_PER_YEAR, "LOLE", how, readings.SHIFTING, *self.model.readings)
        cost = self._add_rows(best, search.errors(point, short, effort.seed), how)
        error = studied(trial.error, PLACES, DAYS_PER_YEAR, "standard error", "from the spread of the days")
        row = CaseRow(case=self.case.name, most_lole=target, lole_days=lole, lole_error=error, cost=cost)
        self.run.results.put(row, section="MST 5.11.7" if self.case.name else _SECTION)
        return Solution(self.added_mw(best), lole, sampler, trials.days)

    def _binding(self, point: Points, at: int) -> Figure:
        """What stops this LCR from taking a step that would cost less."""
        area = self.localities[at]
        moves = point + np.outer((-1, 1), np.arange(len(point)) == at)
        if area in self.limits and (int(point[at]) - 1) * self.step.value < self.limits[area].value:
            return verdict("transmission security", "the limit is {}", self.limits[area])
        cheaper = moves[self.costs.rough(self._requirements(moves)) < self.cost(point[None])[0]]
        if np.isfinite(self.cost(cheaper)).any():
            return verdict("LOLE", "a cheaper LCR would raise the LOLE too far")
        if not self._nested(cheaper).all():
            return verdict("nesting", "a cheaper LCR would leave an area with less than the Localities within it")
        if len(cheaper):
            return verdict("range", f"an LCR is above zero and at most {_HIGHEST_LCR:.0%}")
        return verdict("cost", "no step either way is cheaper")

    def _add_rows(self, point: Points, errors: Floats, how: str) -> Figure:
        results, rows = self.run.results, self.run[Locality].by(Locality.area)
        lcrs, lcr_errors, binding = {}, {}, {NYCA: verdict("IRM", "it is held at {}", self.irm)}
        how = f"the cheapest of {listed(self.localities)} by {how}"
        for at, area in enumerate(self.localities):
            steps = studied(point[at], 0, COUNT, "steps", how, readings.SHIFTING, readings.COST)
            lcrs[area] = (steps * self.step).named("LCR", _SECTION, RATIO, readings=self.model.readings)
            error = errors[at] * float(self.step.value)
            lcr_errors[area] = studied(error, 4, RATIO, "standard error", "by resampling the days")
            binding[area] = self._binding(point, at)
        mw = {area: required_icap_mw(self.peaks[area], lcrs.get(area, 1 + self.irm)) for area in binding}
        costs, case = self.costs.exact(mw), self.case.name
        for area, (price, cost) in costs.items():
            requirement = Requirement(
                area=area,
                case=case,
                lcr=lcrs.get(area),
                lcr_error=lcr_errors.get(area),
                icap_mw=mw[area],
                binding=binding[area],
                price=price,
                cost=cost,
            )
            results.put(requirement)
        year = self.run.settings(Settings).need(Settings.capability_year, "for LCRs")
        for period, area in product((Period(year, winter=False), Period(year, winter=True)), binding):
            row = AreaRow(
                period=period,
                area=area,
                case=case,
                peak_mw=self.peaks[area],
                irm=self.irm if area == NYCA else None,
                lcr=lcrs.get(area),
                derating_factor=rows[area].derating_factor,
            )
            results.put(row)
        return total((cost for _, cost in costs.values()), USD).named("total cost", "MST 5.11.4(a)")
