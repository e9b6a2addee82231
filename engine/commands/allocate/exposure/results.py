"""The result tables of `--exposure`."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple, TypedDict

from ....core.figure import Figure, derived, total
from ....core.findings import Code
from ....core.names import listed, name_order
from ....core.results import Chart, Result, Shown, View, shown
from ....core.units import TEXT, USD
from ....tables.kinds import join_names
from ..changes import HELD_FIXED_REMARK
from ..class_year import SECTION, ClassYear
from ..interface_results import NOT_RETESTED
from ..lse_results import OfLse
from ..lses import LseWeights, current_remainder, warn_unless_all_are_listed
from ..party_results import OfDeveloper
from ..readings import HELD_FIXED
from ..shares import UNLISTED, Allocation
from ..summary import add_charts
from ..tables import OTHER_INTERFACE, Settings, Upgrade
from . import payers
from .chances import Chances, Draws, draws
from .program import is_near
from .search import BEST, WORST, Extreme, extremes

UNLISTED_STAY = Code("unlisted-stay", "warning", "Projects that are not listed cannot leave, so a range may be wider.")
BOUND_LOOSE = Code("bound-loose", "warning", "The search for a worst or best case stopped more than 1% short.")
WORSE_IF_KEPT = Code("worse-if-kept", "warning", "A worst case is higher if drop-outs keep their Deliverable MW.")
_SPARE_USD = 0.05
_ERROR = "Its sampling error: one standard error."


class _Range(Result):
    total_cost: Shown[Figure] = shown(USD, "The bill today.")
    worst_cost: Shown[Figure] = shown(USD, "The highest bill if others leave.")
    worst_without: Shown[str | None] = shown(TEXT, "The drop-outs that cause it. Blank means none.")
    worst_bound: Shown[Figure | None] = shown(USD, "What no set of drop-outs can exceed, but for spare cents.")
    best_cost: Shown[Figure] = shown(USD, "The lowest bill if others leave.")
    best_without: Shown[str | None] = shown(TEXT, "The drop-outs that cause it.")
    best_bound: Shown[Figure | None] = shown(USD, "What no set can undercut, likewise.")
    mean_cost: Shown[Figure | None] = shown(USD, "With `dropout_probability`: the mean bill, if it stays itself.")
    mean_error: Shown[Figure | None] = shown(USD, _ERROR)
    median_cost: Shown[Figure | None] = shown(USD, "The median bill.")
    median_error: Shown[Figure | None] = shown(USD, _ERROR)
    p90_cost: Shown[Figure | None] = shown(USD, "The bill that is exceeded one time in ten.")
    p90_error: Shown[Figure | None] = shown(USD, _ERROR)


class _Columns(TypedDict):
    total_cost: Figure
    worst_cost: Figure
    worst_without: str | None
    worst_bound: Figure | None
    best_cost: Figure
    best_without: str | None
    best_bound: Figure | None
    mean_cost: Figure | None
    mean_error: Figure | None
    median_cost: Figure | None
    median_error: Figure | None
    p90_cost: Figure | None
    p90_error: Figure | None


class _OfProject(Result):
    project: Shown[str] = shown(TEXT, "The project, or the External CRIS request.")


class ProjectExposure(OfDeveloper, _Range, _OfProject, table="exposure"):
    """With `--exposure`: what each project's bill can become if other projects leave."""


class DeveloperExposure(_Range, OfDeveloper, table="developer_exposure"):
    """With `--exposure`: the same for each Developer, all of whose own projects stay."""


class LseExposure(_Range, OfLse, table="lse_exposure"):
    """With `--exposure`: the same for each LSE's cost on the upgrades that are built."""

    worst_current_cost: Shown[Figure] = shown(USD, "Its worst case at the latest estimates.")
    worst_current_without: Shown[str | None] = shown(TEXT, "The drop-outs that cause that.")


class _Case(NamedTuple):
    """One extreme, worked by the ordinary rules."""

    sense: int
    year: ClassYear
    leavers: list[str]
    bound: float | None

    def cost(self, worked: Callable[[ClassYear], Figure]) -> Figure:
        label = f"bill without {listed(self.leavers, most=5)}" if self.leavers else "bill with nobody leaving"
        return worked(self.year).named(label, SECTION, readings=[HELD_FIXED])

    def bound_on(self, cost: Figure, part: float) -> Figure | None:
        if self.bound is None:
            return cost
        if math.isinf(self.bound):
            return None
        outward = max(Fraction(math.ceil(self.sense * self.bound * part * 100), 100), self.sense * cost.value)
        how = "proven by a mixed-integer program over every set of drop-outs"
        return derived(max(self.sense * outward, Fraction()), USD, "bound", how, [HELD_FIXED])


class _Search:
    """All that is found about one payer."""

    def __init__(self, year: ClassYear, payer: payers.Payer, name: str, drawn: Draws | None) -> None:
        self.year, self.payer, self.name, self.drawn = year, payer, name, drawn
        worst, best = extremes(payer, year, _most_dropouts(year))
        self.worst, self.best = self._case(worst, WORST), self._case(best, BEST)
        self.drawn_costs = drawn.costs(payer) if drawn else None

    def _case(self, found: Extreme, sense: int) -> _Case:
        if found.bound is not None and not is_near(found.cost, found.bound):
            message = (
                f"The {'worst' if sense == WORST else 'best'} case of {self.name} was not proven to within 1%. Go by "
                "its bound, or narrow the search with most_dropouts."
            )
            self.year.run.settings(Settings).report(BOUND_LOOSE, Settings.exposure, message)
        then = self.year.without(found.leavers)
        if sense * (self.payer.cost(then).value - self.payer.cost(self.year).value) < 0:
            return _Case(sense, self.year, [], found.bound)  # By a spare cent.
        return _Case(sense, then, sorted(found.leavers, key=name_order), found.bound)

    def columns(self, worked: Callable[[ClassYear], Figure], part: float = 1) -> _Columns:
        """For the bill that `worked` gives, which is `part` of the payer's."""
        worst, best, today = self.worst.cost(worked), self.best.cost(worked), worked(self.year)
        chances: Chances | None = None
        if self.drawn and self.drawn_costs is not None:
            costs = self.drawn_costs * part
            # The model knows no spare cents, so it could put a bill that never moves a cent outside its range.
            for exact in (float(one.value) for one in (worst, best, today)):
                costs[abs(costs - exact) < _SPARE_USD] = exact
            chances = self.drawn.chances(costs)
        return _Columns(
            total_cost=today,
            worst_cost=worst,
            worst_without=join_names(self.worst.leavers) or None,
            worst_bound=self.worst.bound_on(worst, part),
            best_cost=best,
            best_without=join_names(self.best.leavers) or None,
            best_bound=self.best.bound_on(best, part),
            mean_cost=chances and chances.mean.value,
            mean_error=chances and chances.mean.error,
            median_cost=chances and chances.median.value,
            median_error=chances and chances.median.error,
            p90_cost=chances and chances.p90.value,
            p90_error=chances and chances.p90.error,
        )


def add_exposure(year: ClassYear, lses: LseWeights) -> None:
    results, drawn, searches = year.run.results, draws(year), {}
    for done, (name, one) in enumerate(year.present.items()):
        year.run.request.progress("Searching drop-outs", done / len(year.present))
        searches[name] = search = _Search(year, payers.project(year, name), f"'{name}'", drawn)
        results.put(ProjectExposure(project=name, developer=one.developer, **search.columns(search.payer.cost)))
    for name in sorted(year.projects_of, key=name_order):
        payer, (first, *others) = payers.developer(year, name), year.projects_of[name]
        search = _Search(year, payer, f"'{name}'", drawn) if others else searches[first]
        results.put(DeveloperExposure(developer=name, **search.columns(payer.cost)))
    _warn_if_keeping_is_worse(year, searches)
    _add_lses(year, lses, drawn)
    _warn_of_limits(year)
    _add_views(year, drawn is not None)


def _warn_if_keeping_is_worse(year: ClassYear, searches: dict[str, _Search]) -> None:
    """One that keeps its Deliverable MW pays nothing, yet may leave an interface failing its no-harm test."""
    settings = year.run.settings(Settings)
    able = [name for name, one in year.present.items() if year.accepts(name) and one.has_deliverable_mw]
    if not able or settings.dropouts_keep is not None:
        return
    other, worse = year.where_dropouts_keep(able), []
    for name, search in searches.items():
        if any(year.shared(upgrade).gaps for upgrade in search.payer.upgrades) or search.payer.pivots(year):
            found, _ = extremes(search.payer, other, _most_dropouts(year))
            cost = search.payer.cost(other.without(found.leavers))
            if cost.value - search.payer.cost(search.worst.year).value > _SPARE_USD:
                worse.append(f"{cost} for '{name}'")
    if worse:
        message = (
            f"If those that drop out keep their Deliverable MW, the worst case is higher: {listed(worse, most=5)}. "
            "Set dropouts_keep to yes for those ranges, or to no if they would withdraw."
        )
        settings.report(WORSE_IF_KEPT, Settings.exposure, message)


def _most_dropouts(year: ClassYear) -> int | None:
    most = year.run.settings(Settings).most_dropouts
    return None if most is None else int(most.value)


def _add_lses(year: ClassYear, lses: LseWeights, drawn: Draws | None) -> None:
    search, results = _Search(year, payer := payers.lses(year), "the LSEs", drawn), year.run.results
    if not payer.upgrades:
        return
    most = search.worst.cost(payer.cost)
    results.headlines.append(("The most that LSEs can be left to fund", most))
    latest_worst = search.worst
    if any(one.upgrade.current_cost is not None for one in year.highways):
        at_latest = payers.lses(year, at_latest_estimates=True)
        latest_worst = _Search(year, at_latest, "the LSEs at the latest estimates", None).worst
        results.headlines.append(("The most for LSEs, at the latest estimates", latest_worst.cost(at_latest.cost)))
    if most > 0 and not any(one.lses_pay for one in year.highways):
        warn_unless_all_are_listed(year.run, lses, most)
    if not lses.total > 0:
        return

    def built(then: ClassYear, rest: Callable[[Allocation], Figure]) -> dict[str, Figure]:
        splits = [lses.split(rest(one)) for one in then.highways if one.lses_pay and one.terms.triggered]
        return {lse: total((split[lse].amount for split in splits), USD) for lse in lses.weights}

    years = dict.fromkeys((year, search.worst.year, search.best.year))
    costs = {then: built(then, lambda one: one.remainder_cost) for then in years}
    latest = built(latest_worst.year, current_remainder)
    leavers = join_names(latest_worst.leavers) or None
    for lse, weight in lses.weights.items():
        own = {then: costs[then][lse] for then in years}
        columns = search.columns(own.__getitem__, float(weight.value / lses.total.value))
        results.put(LseExposure(lse=lse, worst_current_cost=latest[lse], worst_current_without=leavers, **columns))


def _warn_of_limits(year: ClassYear) -> None:
    for name, shared in year.upgrades.items():
        one = shared.allocation
        if UNLISTED in one.users_mw:
            message = (
                f"The {one.users_mw[UNLISTED]} of projects that are not listed are held on '{name}', so bills may rise "
                "or fall further than is shown. List those projects, or one that stands for them."
            )
            one.upgrade.report(UNLISTED_STAY, Upgrade.class_year_mw, message)
        if one.upgrade.category == OTHER_INTERFACE and not shared.retests and len(one.users_mw) > 1:
            message = (
                f"'{name}' is charged in full to whoever stays, though its interface may then pass the no-harm test "
                "(OATT 25.7.9). Add that interface to transfer_limits, so that it is tested again."
            )
            one.upgrade.report(NOT_RETESTED, Upgrade.upgrade, message)


def _add_views(year: ClassYear, by_chance: bool) -> None:
    results, ranges = year.run.results, (_Range.best_cost, _Range.total_cost, _Range.worst_cost)
    columns = (*ranges, _Range.p90_cost) if by_chance else ranges
    for title, row, name in (
        ("Each developer's bill if others leave", DeveloperExposure, OfDeveloper.developer),
        ("Each project's bill if others leave", ProjectExposure, _OfProject.project),
        ("Each LSE's cost on upgrades that are built, if projects leave", LseExposure, OfLse.lse),
    ):
        view = View.of(title, row, name, *columns, largest=_Range.worst_cost).calling(total_cost="Cost now")
        results.views.append(view)
        add_charts(results, Chart(title, view, name.name, tuple(column.name for column in ranges)))
    if HELD_FIXED_REMARK not in results.remarks:
        results.remarks.append(HELD_FIXED_REMARK)
