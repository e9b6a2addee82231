"""The LCRs that cost least, with the IRM held and the LOLE and security limits met (MST 5.11.4, 5.11.7)."""

import math
from dataclasses import dataclass

import numpy as np

from ..core.calendar import Period
from ..core.figure import Figure, total, verdict
from ..core.findings import Code
from ..core.names import listed
from ..core.rules import rule
from ..core.study import studied
from ..core.units import COUNT, DAYS_PER_YEAR, MW, RATIO, USD
from ..sheets.command import Run
from . import market_outputs as outputs
from . import notes
from .costs import Costs
from .estimates import Effort, more_days
from .hourly import Floats
from .localities import NYCA, Case, inside
from .market_tables import CostPoint, Locality
from .model import Model
from .sampling import Sampler
from .search import Points, Search
from .tables import Settings
from .trials import Trials

_SECTION = "MST 5.11.4"
_HIGHEST_LCR = 2
_FIRST_STRIDE, _LAST_STRIDE, _ROUGH_PRECISION = 0.032, 0.008, 0.15


@rule(_SECTION, MW)
def required_icap_mw(peak_mw: Figure, ratio: Figure) -> Figure:
    """A requirement is a multiple of the forecast peak."""
    return peak_mw * ratio


@dataclass(frozen=True)
class Solution:
    added_mw: Floats
    """The perfect capacity that brings each of the model's areas to the requirements."""
    lole: Figure
    sampler: Sampler


class Problem:
    """A point is each Locality's LCR, in steps."""

    def __init__(self, run: Run, model: Model, case: Case, peaks: dict[str, Figure], limits: dict[str, Figure]) -> None:
        self.run, self.model, self.case, self.peaks, self.limits = run, model, case, peaks, limits
        self.irm, self.step = run.settings(Settings).need(Settings.irm, "for LCRs"), run.parameters["lcr_step"]
        self.costs, self.localities = Costs(run), [area for area in peaks if area != NYCA]
        self.least = np.array(
            [max(math.ceil(limits[a].value / self.step.value), 1) if a in limits else 1 for a in self.localities]
        )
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

    def cost(self, points: Points) -> Floats:
        mw = self._requirements(points)
        allowed = (points >= self.least) & (points * float(self.step.value) <= _HIGHEST_LCR)
        return np.where(
            allowed.all(axis=1) & (np.min(list(self._own(mw).values()), axis=0) >= 0), self.costs.rough(mw), np.inf
        )

    def added_mw(self, point: Points) -> Floats:
        added = np.zeros(len(self.model.areas))
        for area, (mw,) in self._own(self._requirements(point[None])).items():
            own = self.within[area] & ~np.any([self.within[one] for one in self.costs.inner[area]], axis=0)
            units = [unit for unit in self.model.units if own[unit.area] and unit.on_call and unit.mw]
            derating = sum(unit.derated_mw for unit in units) / sum(float(unit.mw) for unit in units) if units else 1
            shares = self.installed * own if self.installed[own].sum() else own.astype(float)
            added += (mw - self.installed[own].sum()) * derating * shares / shares.sum()
        return added

    def start(self) -> Points | None:
        """An allowed point near what is installed; None if the security limits leave none."""
        scale = float((1 + self.irm.value) * self.peaks[NYCA].value) / (self.installed.sum() or 1)
        steps = [
            self.installed[self.within[a]].sum() * scale / float(self.peaks[a].value * self.step.value)
            for a in self.localities
        ]
        lowest = self.least.copy()
        for at, area in enumerate(self.localities):
            inner_mw = sum(self._requirements(self.least[None])[one][0] for one in self.costs.inner[area])
            lowest[at] = max(lowest[at], math.ceil(inner_mw / float(self.peaks[area].value * self.step.value)))
        points = np.array([np.maximum(np.rint(np.array(steps) * part), lowest) for part in (1, 0.9, 0.5, 0)], np.int64)
        return next(iter(points[np.isfinite(self.cost(points))]), None)

    def _give_up(self, code: Code, why: str) -> None:
        message = f"No LCRs are given{f' for Case {self.case.name}' * bool(self.case.name)}: {why}"
        self.run.findings.add(code.at(self.run[CostPoint].parts[0].place, message))
        self.run.results.remarks.append(message)

    def solve(self, target: Figure, like: Sampler | None) -> Solution | None:
        """`like` is the sampler of the first case, whose days the second shares."""
        if (point := self.start()) is None:
            self._give_up(notes.UNREACHABLE, "the security limits need more capacity than the IRM allows.")
            return None
        effort, most = Effort.of(self.run), float(target.value)
        first, last = (max(round(stride / float(self.step.value)), 1) for stride in (_FIRST_STRIDE, _LAST_STRIDE))
        # A rough pass finds the neighbourhood, and with it the days that matter. The last draws enough of those.
        for stride, precision in ((first, max(_ROUGH_PRECISION, effort.precision)), (last, effort.precision)):
            sampler = Sampler(self.model, effort.seed, self.added_mw(point), like)
            trials = Trials(sampler, self.added_mw(point), effort, most, precision)
            effort.progress("Seeking the LCRs")
            search = Search(self.cost, lambda one, trials=trials: trials.run(self.added_mw(one)), most)  # type: ignore[misc]
            point = search.approach(point, stride, last)
        if (best := search.finish(point, last)) is None:
            least = min(trial.lole for one, trial in search.tried.items() if np.isfinite(self.cost(np.array([one]))[0]))
            why = f"with an IRM of {self.irm}, the lowest LOLE found is {least:.3g} days a year, above {target}."
            self._give_up(notes.UNREACHABLE, f"{why} Raise the IRM or the interface limits.")
            return None
        if (trial := search.trial(best)).error > effort.precision * most:
            advice = more_days(trials.days, trial.error, effort.precision * most)
            self._give_up(notes.IMPRECISE, f"{trials.days:,} days did not place the LOLE precisely enough. {advice}")
            return None
        how = f"simulation of {trials.days:,} days with seed {effort.seed}"
        lole = studied(trial.lole, 6, DAYS_PER_YEAR, "LOLE", how, notes.SHIFTING, *self.model.readings)
        cost = self._add_rows(best, search.errors(point, last, effort.seed), how)
        error = studied(trial.error, 6, DAYS_PER_YEAR, "standard error", "from the spread of the days")
        row = {"case": self.case.name, "most_lole": target, "lole_days": lole, "lole_error": error, "cost": cost}
        self.run.results.add(outputs.CASES, row, section="MST 5.11.7" if self.case.name else _SECTION)
        return Solution(self.added_mw(best), lole, sampler)

    def _binding(self, point: Points, at: int) -> Figure:
        area = self.localities[at]
        if point[at] == self.least[at] and area in self.limits:
            return verdict("transmission security", "the limit is {}", self.limits[area])
        moves = point + np.outer((-1, 1), np.arange(len(point)) == at)
        if (self.cost(moves) < self.cost(point[None])[0]).any():
            return verdict("LOLE", "a cheaper LCR would raise the LOLE too far")
        return verdict("cost", "no step either way is cheaper")

    def _add_rows(self, point: Points, errors: Floats, how: str) -> Figure:
        results, rows = self.run.results, self.run[Locality].by(Locality.area)
        lcrs, details = {}, {NYCA: {"binding": verdict("IRM", "it is held at {}", self.irm)}}
        for at, area in enumerate(self.localities):
            steps = studied(
                point[at],
                0,
                COUNT,
                "steps",
                f"the cheapest of {listed(self.localities)} by {how}",
                notes.SHIFTING,
                notes.COST,
            )
            lcrs[area] = (steps * self.step).named("LCR", _SECTION, RATIO, readings=self.model.readings)
            error = studied(errors[at] * float(self.step.value), 4, RATIO, "standard error", "by resampling the days")
            details[area] = {"lcr": lcrs[area], "lcr_error": error, "binding": self._binding(point, at)}
        mw = {area: required_icap_mw(self.peaks[area], lcrs.get(area, 1 + self.irm)) for area in details}
        costs = self.costs.exact(mw)
        for area, (price, cost) in costs.items():
            results.add(
                outputs.LCRS,
                {
                    "area": area,
                    "case": self.case.name,
                    **details[area],
                    "icap_mw": mw[area],
                    "price": price,
                    "cost": cost,
                },
            )
        year = self.run.settings(Settings).need(Settings.capability_year, "for LCRs")
        for period in (Period(year, winter=False), Period(year, winter=True)):
            for area in details:
                ratio = {"irm": self.irm} if area == NYCA else {"lcr": lcrs[area]}
                given = {"peak_mw": self.peaks[area], "derating_factor": rows[area].derating_factor}
                results.add(outputs.AREAS, {"period": period, "area": area, "case": self.case.name, **ratio, **given})
        return total((cost for _, cost in costs.values()), USD).named("total cost", "MST 5.11.4(a)")
