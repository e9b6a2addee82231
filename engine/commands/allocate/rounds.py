"""`--rounds`: projects leave when their bill is above their `max_cost`, until nobody else does."""

from itertools import count

from ...core.figure import Figure, constant, total
from ...core.findings import Code
from ...core.names import counted, listed
from ...core.results import Chart, Result, Shown, View, shown
from ...core.rules import rule
from ...core.units import COUNT, FLAG, RATIO, TEXT, USD
from ...tables.codes import CELL_BLANK
from .changes import HELD_FIXED_REMARK, crossings
from .class_year import SECTION, ClassYear, Roster, if_built
from .readings import ROUNDS
from .study import is_a_study, restudied
from .summary import add_charts
from .tables import WITHDRAW, Settings

NO_MAX_COST = Code("no-max-cost", "note", "A project with no max_cost stays, whatever its bill.")
COULD_KEEP = Code("could-keep", "note", "A project is taken to withdraw, though it could keep its Deliverable MW.")
MAX_COST_TINY = Code("max-cost-tiny", "warning", "A max_cost is so far below the bill that it may not be in dollars.")
_TINY = 500


class _OfRound(Result):
    round: Shown[int] = shown(COUNT, "The round, from 1. The last is the first in which nobody leaves.")


class RoundBill(_OfRound, table="rounds", keys=2):
    """With `--rounds`: the bill of each project that is still in, and whether it stays."""

    project: Shown[str] = shown(TEXT, "The project, or the External CRIS request.")
    total_cost: Shown[Figure] = shown(USD, "Its bill in this round.")
    stays: Shown[Figure] = shown(FLAG, "Whether that is within its `max_cost`.")
    max_cost: Shown[Figure | None] = shown(USD, "As given.")
    developer: Shown[str] = shown(TEXT, "The Developer.")


class RoundUpgrade(_OfRound, table="round_upgrades", keys=2):
    """With `--rounds`: each upgrade in each round, and the thresholds that it crosses."""

    upgrade: Shown[str] = shown(TEXT, "The upgrade.")
    usage: Shown[Figure | None] = shown(RATIO, "Used MW over size.")
    developers_cost: Shown[Figure] = shown(USD, "What the projects pay.")
    build_triggered: Shown[Figure] = shown(FLAG, "Whether it is to be built.")
    crosses: Shown[str | None] = shown(TEXT, "What has changed since the round before.")


class RoundTotal(_OfRound, table="round_totals"):
    """With `--rounds`: who leaves in each round, and what developers and LSEs would pay."""

    developers_cost: Shown[Figure] = shown(USD, "The sum of the projects' shares.")
    lses_cost: Shown[Figure] = shown(USD, "What LSEs fund, on upgrades that are to be built.")
    leaving: Shown[str | None] = shown(TEXT, "The projects that leave.")


@rule("OATT 25.7.11.1.4.2.4", None, ROUNDS)
def stays(total_cost: Figure, max_cost: Figure | None) -> Figure:
    """A project accepts any bill up to its own limit, and otherwise drops out."""
    return constant(True) if max_cost is None else total_cost <= max_cost


def _check_limits(year: ClassYear) -> None:
    blank = [one for name, one in year.present.items() if year.accepts(name) and one.max_cost is None]
    if blank and len(blank) == sum(map(year.accepts, year.present)):
        message = "--rounds needs to know when projects leave, but none has a max_cost. Give it for those that might."
        blank[0].row.refuse(CELL_BLANK, type(blank[0].row).max_cost, message)
    if blank:
        message = f"With no max_cost, {listed([one.name for one in blank], most=5)} will stay whatever the bill."
        year.run.settings(Settings).report(NO_MAX_COST, Settings.rounds, message)
    for name, one in year.present.items():
        if (most := one.max_cost) is not None and 0 < most.value * _TINY < (cost := year.bill(name).total_cost).value:
            message = (
                f"'{name}' leaves at once, since its limit is {most} against a bill of {cost}. If this is in millions "
                "or thousands, say so in the heading, as ($M). If it would pay nothing, enter 0."
            )
            one.row.report(MAX_COST_TINY, type(one.row).max_cost, message)


def add_rounds(first: ClassYear, studied_without: frozenset[str]) -> None:
    """`studied_without` holds the projects that the upgrades of `first` were chosen without."""
    _check_limits(first)
    run, restudy = first.run, is_a_study(first.run)

    def studied(year: ClassYear) -> ClassYear:
        if not restudy or (year.gone == studied_without and not year.keeping) or not year.present:
            return year
        return ClassYear(Roster(restudied(run, year.gone, year.keeping)), year.gone, year.keeping, year.would_keep)

    earlier, year = None, studied(first)
    for number in count(1):
        leaving = _add_bills(number, year)
        _add_upgrades(number, earlier, year)
        totals = RoundTotal(
            round=number,
            developers_cost=total((one.allocation.developers_cost for one in year.upgrades.values()), USD),
            lses_cost=total((if_built(one, one.remainder_cost) for one in year.highways), USD),
            leaving="; ".join(leaving) or None,
        )
        run.results.put(totals, section=SECTION)
        if not leaving:
            break
        earlier, year = year, studied(year.without(leaving))
    _sum_up(first, year, totals, restudy)


def _add_bills(number: int, year: ClassYear) -> list[str]:
    """Returns the projects that leave."""
    leaving = []
    for name, one in year.present.items():
        if one.decision != WITHDRAW:
            cost, most = year.bill(name).total_cost, one.max_cost
            row = RoundBill(
                round=number,
                project=name,
                total_cost=cost,
                stays=stays(cost, most),
                max_cost=most,
                developer=one.developer,
            )
            year.run.results.put(row)
            leaving += [] if row.stays else [name]
    return leaving


def _add_upgrades(number: int, earlier: ClassYear | None, year: ClassYear) -> None:
    results, before = year.run.results, earlier.upgrades if earlier else {}
    for name, shared in year.upgrades.items():
        one, crosses = shared.allocation, "newly chosen" if earlier else None
        if name in before:
            crosses = crossings(before[name].allocation, one, year.run.parameters)
        row = RoundUpgrade(
            round=number,
            upgrade=name,
            usage=one.usage,
            developers_cost=one.developers_cost,
            build_triggered=one.terms.triggered,
            crosses=crosses,
        )
        results.put(row)
    for name in (name for name in before if name not in year.upgrades):
        row = RoundUpgrade(
            round=number,
            upgrade=name,
            usage=None,
            developers_cost=constant(0, USD),
            build_triggered=constant(False),
            crosses="no longer needed",
        )
        results.put(row, section=SECTION)


def _sum_up(first: ClassYear, last: ClassYear, totals: RoundTotal, restudy: bool) -> None:
    results = first.run.results
    results.headlines += [
        ("Paid by developers after the last round", totals.developers_cost),
        ("Funded by LSEs after the last round", totals.lses_cost),
    ]
    gone = [name for name in first.present if first.accepts(name) and not last.accepts(name)]
    outcome = f"After {counted(totals.round, 'round')}, {listed(gone, most=12)} will have left. The tables other than"
    settings = first.run.settings(Settings)
    if settings.dropouts_keep is None and (able := [name for name in gone if first.present[name].has_deliverable_mw]):
        message = (
            f"{listed(able, most=5)} could keep Deliverable MW for nothing, but here withdraw. To see what the others "
            "would then pay, set dropouts_keep to yes."
        )
        settings.report(COULD_KEEP, Settings.rounds, message)
    results.remarks.append(
        f"{outcome} those of rounds show the start." if gone else "Nobody leaves in the first round."
    )
    remark = "The upgrades were chosen again in each round, by our screening study." if restudy else HELD_FIXED_REMARK
    results.remarks += [remark] * (remark not in results.remarks)
    row = RoundTotal
    view = View.of("Decision rounds", row, row.round, row.developers_cost, row.lses_cost, row.leaving)
    view = view.calling(developers_cost="Developers pay", lses_cost="LSEs pay")
    results.views.append(view)
    add_charts(results, Chart("Who pays in each round", view, "round", ("developers_cost", "lses_cost"), "stacked bar"))
