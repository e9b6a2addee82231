"""The result tables about interfaces: the no-harm tests and External CRIS Rights."""

from ...core.figure import Figure, total
from ...core.findings import Code
from ...core.names import listed, name_order
from ...core.results import Result, Shown, shown
from ...core.units import DAYS_PER_YEAR, FLAG, MW, TEXT
from .class_year import ClassYear, Shared
from .external import warn_if_cut
from .retests import Retest, lost_mw, warn_if_impacts_fall_short, without_helpers
from .tables import FLOW_ON, OTHER_INTERFACE, Deliverable, Settings, TransferLimit, Upgrade
from .usage import MISMATCH_MW, entered_mw

NO_HARM_FAILED = Code("no-harm-failed", "warning", "An interface fails the no-harm test, and no upgrade restores it.")
NO_HARM_PASSED = Code("no-harm-passed", "warning", "An interface passes the test, yet its upgrade is charged.")
NOT_RETESTED = Code("not-retested", "warning", "After drop-outs, an Other Interface might pass, but cannot be tested.")
RETEST_DOUBTFUL = Code("retest-doubtful", "warning", "What projects take from an interface is not what it loses.")


class NoHarmRow(Result, table="no_harm"):
    """The no-harm test of each interface, for the projects that are still in."""

    interface: Shown[str] = shown(TEXT, "The interface.")
    category: Shown[str] = shown(TEXT, "Highway or other interface.")
    degradation_mw: Shown[Figure] = shown(MW, "The transfer capability lost.")
    allowed_mw: Shown[Figure] = shown(MW, "The most that may be lost.")
    lole_rise: Shown[Figure | None] = shown(DAYS_PER_YEAR, "The rise in the NYCA LOLE, on a Highway.")
    passes: Shown[Figure] = shown(FLAG, "Whether it passes.")
    restore_mw: Shown[Figure] = shown(MW, "The transfer capability that the projects must restore.")
    upgrade: Shown[str | None] = shown(TEXT, "The upgrade that does so.")


class RightsRow(Result, table="external_rights"):
    """The External CRIS Rights that each request can be awarded."""

    request: Shown[str] = shown(TEXT, "The request.")
    entity: Shown[str] = shown(TEXT, "The entity.")
    interface: Shown[str] = shown(TEXT, "The External Interface.")
    eligible: Shown[Figure] = shown(FLAG, "Whether the commitment meets the terms.")
    requested_mw: Shown[Figure] = shown(MW, "The summer MW requested.")
    summer_mw: Shown[Figure] = shown(MW, "The most that its decision and the import limit allow.")
    winter_mw: Shown[Figure | None] = shown(MW, "The same for the Specified Winter Months.")


class ImportRoom(Result, table="import_room"):
    """Each External Interface's Combined Total MW against its import limit."""

    interface: Shown[str] = shown(TEXT, "The External Interface.")
    import_limit_mw: Shown[Figure] = shown(MW, "Its import limit.")
    committed_mw: Shown[Figure] = shown(MW, "Earlier rights and agreements.")
    requested_mw: Shown[Figure] = shown(MW, "What the eligible requests still seek.")
    combined_total_mw: Shown[Figure] = shown(MW, "Both together.")
    within_limit: Shown[Figure] = shown(FLAG, "Whether that is within the limit.")


def add_no_harm(year: ClassYear) -> None:
    restoration, settings = year.roster.restoration, year.run.settings(Settings)
    searching = settings.exposure or settings.rounds
    for test in map(year.retest, year.run[TransferLimit].ordered()):
        limit, now = test.limit, test.now
        upgrades = [one.upgrade for one in restoration.upgrades_of[limit.interface]]
        row = NoHarmRow(
            interface=limit.interface,
            category=limit.category,
            degradation_mw=now.degradation_mw,
            allowed_mw=now.allowed_mw,
            lole_rise=now.lole_rise,
            passes=now.passes,
            restore_mw=now.restore_mw,
            upgrade=limit.upgrade or next(iter(upgrades), None),
        )
        year.run.results.put(row)
        _warn_of_mismatch(year, test, upgrades)
        warn_if_impacts_fall_short(year.run, limit)
        if now is not test.entered or searching or restoration.has_degradations(limit):
            _warn_of_doubtful_retest(year, test)
        if searching and now.passes and not upgrades and not (worst := without_helpers(year.run, test)).passes:
            message = (
                f"'{limit.interface}' passes only because some projects add to its transfer. Without them it loses "
                f"{worst.degradation_mw} and needs an upgrade, which no bill here includes. Study that case."
            )
            limit.report(NO_HARM_FAILED, TransferLimit.class_year_transfer_mw, message)
    _warn_of_untested(year)


def _warn_of_mismatch(year: ClassYear, test: Retest, upgrades: list[str]) -> None:
    limit, now = test.limit, test.now
    if not now.passes and not upgrades:
        message = f"'{limit.interface}' loses {now.degradation_mw} and fails. Name the upgrade that restores it."
        limit.report(NO_HARM_FAILED, TransferLimit.class_year_transfer_mw, message)
    elif now.passes and (limit.category == OTHER_INTERFACE or not test.entered.passes):
        for name in (name for name in upgrades if _charged_for_nothing_else(year.shared(name))):
            message = f"'{limit.interface}' passes, yet '{name}' is charged. Check that the upgrade is needed."
            limit.report(NO_HARM_PASSED, TransferLimit.upgrade, message)


def _charged_for_nothing_else(shared: Shared) -> bool:
    passed = {one.limit.interface.casefold() for one in shared.retests if one.now.passes}
    purposes = [*(one.limit.interface for one in shared.retests), *(shared.allocation.upgrade.relieves or ())]
    return bool(shared.allocation.costs) and all(name.casefold() in passed for name in purposes)


def _warn_of_doubtful_retest(year: ClassYear, test: Retest) -> None:
    """MW that do not add up to the loss do no harm to pro rata shares, but each drop-out gives the wrong MW back."""
    limit, restoration = test.limit, year.roster.restoration
    tightest = min(restoration.bottlenecks(limit), key=lambda one: one.margin_mw.value)
    lost, net = lost_mw(limit), total(tightest.taken_mw.values(), MW)
    if restoration.impacts_are_degradation(limit) and not test.entered.passes:
        what, may_be_less = f"the impacts on '{restoration.restoring(limit)[0].upgrade}'", True
    elif restoration.has_degradations(limit) and not len(year.run[Deliverable]):
        what = "its degradations"
        may_be_less = any(one.class_year_mw is not None for one in restoration.upgrades_of[limit.interface])
    else:
        return
    if net > lost + MISMATCH_MW or (net < lost - MISMATCH_MW and not may_be_less):
        message = (
            f"'{limit.interface}' loses {lost}, but {what} come to {net}, so its test after drop-outs may be wrong. "
            "Give the MW of degradation that each project causes."
        )
        limit.report(RETEST_DOUBTFUL, TransferLimit.class_year_transfer_mw, message)


def _warn_of_untested(year: ClassYear) -> None:
    for name, shared in year.upgrades.items():
        upgrade, used = shared.allocation.upgrade, shared.allocation.used_mw
        if upgrade.category != OTHER_INTERFACE or not used > 0:
            continue
        if shared.retests:
            _warn_of_other_purposes(year, shared)
        elif used < entered_mw(year.run, upgrade) and used <= (allowed := year.run.parameters["no_harm_mw"]):
            message = (
                f"Those left take only {used} from the interface, and up to {allowed} may be allowed (OATT 25.7.9), "
                f"yet they pay all of '{name}'. Add its interface to transfer_limits, so that it is tested again."
            )
            upgrade.report(NOT_RETESTED, Upgrade.upgrade, message)


def _warn_of_other_purposes(year: ClassYear, shared: Shared) -> None:
    """A study knows what its upgrades are for, but a typed name may be a slip."""
    upgrade, settings = shared.allocation.upgrade, year.run.settings(Settings)
    tested = {one.limit.interface.casefold() for one in shared.retests}
    untested = [name for name in upgrade.relieves or () if name.casefold() not in tested]
    others = [f"'{name}'" for name in untested if not name.casefold().startswith(FLOW_ON)]
    might_lapse = settings.exposure or settings.rounds or all(one.now.passes for one in shared.retests)
    if others and might_lapse and not len(year.run[Deliverable]):
        message = (
            f"'{upgrade.upgrade}' is charged even when its interfaces pass, since transfer_limits has no test for "
            f"{listed(others)}. Correct the name, add that interface there, or for an overload write "
            f"'{FLOW_ON.strip()}' before the name."
        )
        upgrade.report(NOT_RETESTED, Upgrade.relieves, message)


def add_external_rights(year: ClassYear) -> None:
    for awarded in year.import_room:
        room = ImportRoom(
            interface=awarded.limit.interface,
            import_limit_mw=awarded.limit.import_limit_mw,
            committed_mw=awarded.committed_mw,
            requested_mw=awarded.requested_mw,
            combined_total_mw=awarded.combined_mw,
            within_limit=awarded.within_limit,
        )
        year.run.results.put(room)
        warn_if_cut(awarded)
    for name in sorted(year.rights, key=name_order):
        one = year.rights[name]
        row = RightsRow(
            request=name,
            entity=one.request.entity,
            interface=one.request.interface,
            eligible=one.eligible,
            requested_mw=one.request.summer_mw,
            summer_mw=one.summer_mw,
            winter_mw=one.winter_mw,
        )
        year.run.results.put(row)
