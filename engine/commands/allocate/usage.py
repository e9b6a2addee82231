"""How much of an upgrade the Class Year uses, and whether the impacts listed are all of it (OATT 25.7.1)."""

from collections import defaultdict
from collections.abc import Iterable

from ...core.figure import Figure, total
from ...core.findings import Code, Place
from ...core.rules import rule
from ...core.units import MW, RATIO
from ...running.command import Run
from ...running.stages import each, inputs_name, require_table
from ...tables.codes import VALUE_RANGE
from .decisions import developers, participants
from .readings import USAGE
from .tables import ACCEPT, BYWAY, OTHER_INTERFACE, Deliverable, Impact, TransferLimit, Upgrade

IMPACT_NEGATIVE = Code("impact-negative", "warning", "A negative impact pays nothing and earns nothing.")
IMPACT_WITHOUT_CRIS = Code(
    "impact-without-cris", "warning", "A project that requests no CRIS is charged for an impact."
)
IMPACT_ABOVE_REQUEST = Code("impact-above-request", "warning", "A project is charged for more MW than it requests.")
UPGRADE_UNUSED = Code("upgrade-unused", "warning", "No project has a positive impact on an upgrade.")
UPGRADE_OVERUSED = Code("upgrade-overused", "warning", "The impacts on an upgrade exceed its size.")
UPGRADES_ABSENT = Code("upgrades-absent", "note", "There are no upgrades, so nobody pays.")
IMPACTS_PARTIAL = Code("impacts-partial", "warning", "The impacts listed seem to be only a part of an upgrade's use.")
ONE_DEVELOPER = Code("one-developer", "note", "One developer's projects are taken for the whole Class Year.")
MISMATCH_MW = 1
"""How far rounding may set impacts apart from an interface's loss, or above a request."""
SLICE_FIX = "If other projects use it, list them, or give the whole Class Year's MW as class_year_mw."


@rule("OATT 25.7.1", MW, USAGE)
def used_mw(impacts_mw: Iterable[Figure]) -> Figure:
    """Only the projects that load an upgrade use it."""
    return total((mw for mw in impacts_mw if mw.value > 0), MW)


@rule("OATT 25.7.12.1", RATIO)
def usage(used_mw: Figure, size_mw: Figure) -> Figure:
    """The part of an upgrade that the Class Year needs."""
    return used_mw / size_mw


@rule("OATT 25.7.1", MW)
def unlisted_mw(class_year_mw: Figure, listed_mw: Figure) -> Figure:
    """The use of projects that the inputs do not list. They pay their part like any other."""
    return class_year_mw - listed_mw


def _rows_by_upgrade(run: Run) -> dict[str, list[Impact]]:
    rows, named = defaultdict(list), run[Impact].filled(Impact.upgrade)
    for impact in run[Impact].ordered():
        if named[impact.position]:
            rows[impact.upgrade].append(impact)
    return rows


def impacts_on(run: Run, upgrade: str) -> list[Impact]:
    return run.once(_rows_by_upgrade).get(upgrade, [])


def listed_mw(run: Run, upgrade: Upgrade) -> Figure:
    return used_mw(impact.mw for impact in impacts_on(run, upgrade.upgrade))


def entered_mw(run: Run, upgrade: Upgrade) -> Figure:
    """An upgrade's use before any decision."""
    return listed_mw(run, upgrade) if upgrade.class_year_mw is None else upgrade.class_year_mw


def upgrades_come_with_impacts(run: Run) -> None:
    # One of the two without the other is more likely a forgotten file than a Class Year without upgrades.
    if len(run[Upgrade]) and not run[Impact].parts:
        require_table(run, Impact, why="to share the upgrades among the projects")
    if len(run[Impact]):
        require_table(run, Upgrade, why="for the upgrades that the impacts name")
    elif not run[Upgrade].parts:
        message = "There are no upgrades and impacts tables, so every bill is $0.00."
        run.findings.add(UPGRADES_ABSENT.at(Place(inputs_name(run.request), table=Upgrade.table_name), message))


@each(Upgrade)
def use_fits_the_upgrade(run: Run, upgrade: Upgrade) -> None:
    listed, used, earlier = listed_mw(run, upgrade), entered_mw(run, upgrade), upgrade.funded_mw
    if used < listed:
        message = f"The impacts listed alone come to {listed}. Give the MW of the whole Class Year, with theirs."
        upgrade.report(VALUE_RANGE, Upgrade.class_year_mw, message)
    elif not used > 0 and len(run[Impact]) and run[Impact].filled(Impact.upgrade).all():
        fix = "Add its impacts, or remove it."
        message = f"No project has a positive impact on '{upgrade.upgrade}', so none pays. {fix}"
        upgrade.report(UPGRADE_UNUSED, Upgrade.upgrade, message)
    elif upgrade.size_mw is not None and (whole := used if earlier is None else used + earlier) > upgrade.size_mw:
        impacts = "The impacts" if earlier is None else "The impacts and the MW funded earlier"
        message = f"{impacts} come to {whole}, more than the size of {upgrade.size_mw}. Check both."
        upgrade.report(UPGRADE_OVERUSED, Upgrade.size_mw, message)


def negative_impacts_earn_nothing(run: Run) -> None:
    def relief(impact: Impact) -> None:
        if impact.mw < 0:
            message = f"'{impact.project}' relieves '{impact.upgrade}' by {-impact.mw}."
            impact.report(
                IMPACT_NEGATIVE, Impact.mw, f"{message} It pays nothing toward that upgrade, and earns nothing."
            )

    if any(mw < 0 for mw in run[Impact].values(Impact.mw).present):
        run[Impact].check(relief)


def impacts_fit_the_requests(run: Run) -> None:
    def charged(impact: Impact) -> None:
        one, upgrade = everyone.get(impact.project), upgrades.get(impact.upgrade)
        if not (one and upgrade and one.decision == ACCEPT and (mw := impact.mw.value) > one.requested_mw.value):
            return
        if not one.requested_mw > 0:
            message = f"'{impact.project}' requests no CRIS, yet is charged for this impact. Check both."
            impact.report(IMPACT_WITHOUT_CRIS, Impact.mw, message)
        elif upgrade.upgrade in carrying_flow and mw > one.requested_mw.value + MISMATCH_MW:
            message = (
                f"'{impact.project}' requests only {one.requested_mw}, yet is charged for {impact.mw}. Check both."
            )
            impact.report(IMPACT_ABOVE_REQUEST, Impact.mw, message)

    everyone, upgrades = participants(run), run[Upgrade].by(Upgrade.upgrade)
    # A project can take more transfer capability than it has MW, but it cannot cause more flow.
    restoring = upgrades if len(run[Deliverable]) else run[TransferLimit].values(TransferLimit.upgrade).present
    others = run[Upgrade].where(Upgrade.category, OTHER_INTERFACE)
    carrying_flow = {name for name, one in upgrades.items() if name not in restoring and not others[one.position]}
    run[Impact].check(charged)


def one_developer_is_not_the_class_year(run: Run) -> None:
    def taken_as_whole(upgrade: Upgrade) -> None:
        used, size = listed_mw(run, upgrade), upgrade.size_mw
        if upgrade.class_year_mw is not None or not used > 0:
            return
        message = f"Only one developer's projects are listed, and are taken to be all that use '{upgrade.upgrade}'."
        if upgrade.category == BYWAY and size is not None and used * 2 < size:
            cost = f"They pay all of {upgrade.cost} for {used} of its {size}."
            upgrade.report(IMPACTS_PARTIAL, Upgrade.upgrade, f"{message} {cost} {SLICE_FIX}")
        else:
            upgrade.report(ONE_DEVELOPER, Upgrade.upgrade, f"{message} {SLICE_FIX}")

    if len(set(developers(run).values())) == 1 and not len(run[Deliverable]):
        run[Upgrade].check(taken_as_whole)


CHECKS = (
    upgrades_come_with_impacts,
    use_fits_the_upgrade,
    negative_impacts_earn_nothing,
    impacts_fit_the_requests,
    one_developer_is_not_the_class_year,
)
