"""The no-harm tests made again after drop-outs, and the upgrades that then lapse (OATT 25.7.8.2.14, 25.7.9)."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction

from ...core.figure import Figure, constant, lesser, total
from ...core.frozen import frozen
from ...core.names import listed
from ...core.rules import rule
from ...core.units import MW, USD
from ...running.command import Run
from .no_harm import NoHarm, tested
from .readings import NO_HARM_AGAIN
from .tables import OTHER_INTERFACE, Degradation, Deliverable, TransferLimit, Upgrade
from .usage import IMPACTS_PARTIAL, MISMATCH_MW, SLICE_FIX, entered_mw, impacts_on

_SECTION = "OATT 25.7.9"
_NONE = constant(0, MW)


@rule(_SECTION, MW, NO_HARM_AGAIN)
def given_up_mw(impact_mw: Figure, kept_mw: Figure, studied_mw: Figure) -> Figure:
    """A project that keeps its Deliverable MW still causes their part of its impact."""
    return impact_mw * (1 - kept_mw / studied_mw)


@rule(_SECTION, MW, NO_HARM_AGAIN)
def part_of_loss_mw(degradation_mw: Figure, impact_mw: Figure, used_mw: Figure) -> Figure:
    """Where impacts are not MW of degradation, each stands for its part of the loss."""
    return degradation_mw * impact_mw / used_mw


@frozen
class Bottleneck:
    """What holds an interface's transfer down, and what each project takes from the transfer there, as entered."""

    taken_mw: Mapping[str, Figure]
    margin_mw: Figure = _NONE
    """How much more it allows than the interface has."""


@frozen
class Gap:
    """What one bottleneck must still regain for its interface to pass, and what each project's leaving would give."""

    mw: Fraction
    regains_mw: Mapping[str, Fraction]


@frozen
class Retest:
    """An interface's test as entered, and for the projects that are still in."""

    limit: TransferLimit
    entered: NoHarm
    now: NoHarm
    gaps: Sequence[Gap]


class Restoration:
    """Which upgrades serve which interfaces, and which projects degrade those."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.limits_of: dict[str, list[TransferLimit]] = defaultdict(list)
        self.upgrades_of: dict[str, list[Upgrade]] = defaultdict(list)
        for limit in run[TransferLimit].ordered():
            for upgrade in run[Upgrade].ordered():
                if upgrade.upgrade == limit.upgrade or limit.interface.casefold() in _purposes(upgrade):
                    self.limits_of[upgrade.upgrade].append(limit)
                    self.upgrades_of[limit.interface].append(upgrade)
        self._bottlenecks: dict[str, list[Bottleneck]] = {}

    def only_restores(self, upgrade: Upgrade, limit: TransferLimit) -> bool:
        """Whether an upgrade has no purpose once its interfaces pass."""
        if upgrade.funded_cost is not None and upgrade.funded_cost > 0:
            return False
        if purposes := _purposes(upgrade):
            return purposes <= {one.interface.casefold() for one in self.limits_of[upgrade.upgrade]}
        return upgrade.category == OTHER_INTERFACE or bool(entered_mw(self.run, upgrade) <= lost_mw(limit))

    def restoring(self, limit: TransferLimit) -> list[Upgrade]:
        return [one for one in self.upgrades_of[limit.interface] if self.only_restores(one, limit)]

    def has_degradations(self, limit: TransferLimit) -> bool:
        return limit.interface in self.run[Degradation].values(Degradation.interface).present

    def impacts_are_degradation(self, limit: TransferLimit) -> bool:
        """A study's may be MW of the limiting element, and several upgrades may each list the whole loss."""
        return len(self.restoring(limit)) == 1 and not len(self.run[Deliverable]) and not self.has_degradations(limit)

    def bottlenecks(self, limit: TransferLimit) -> list[Bottleneck]:
        if limit.interface not in self._bottlenecks:
            found = self._as_listed(limit) if self.has_degradations(limit) else [self._from_impacts(limit)]
            self._bottlenecks[limit.interface] = found
        return self._bottlenecks[limit.interface]

    def _as_listed(self, limit: TransferLimit) -> list[Bottleneck]:
        rows: dict[str | None, list[Degradation]] = defaultdict(list)
        for row in (row for row in self.run[Degradation].ordered() if row.interface == limit.interface):
            rows[row.limiting_element].append(row)
        return [
            Bottleneck(
                {row.project: row.mw for row in some},
                min((row.margin_mw for row in some if row.margin_mw is not None), default=_NONE),
            )
            for some in rows.values()
        ]

    def _from_impacts(self, limit: TransferLimit) -> Bottleneck:
        upgrades = self.restoring(limit) or self.upgrades_of[limit.interface]
        impacts = [impact for one in upgrades for impact in impacts_on(self.run, one.upgrade)]
        if self.impacts_are_degradation(limit):
            return Bottleneck({impact.project: impact.mw for impact in impacts})
        relief = [impact.mw for impact in impacts if impact.mw < 0]
        used, parts = total([*(entered_mw(self.run, one) for one in upgrades), *relief], MW), defaultdict(list)
        for impact in impacts if used > 0 and lost_mw(limit) > 0 else ():
            parts[impact.project].append(part_of_loss_mw(lost_mw(limit), impact.mw, used))
        return Bottleneck({project: total(mws, MW) for project, mws in parts.items()})


def _purposes(upgrade: Upgrade) -> set[str]:
    return {name.casefold() for name in upgrade.relieves or ()}


def lost_mw(limit: TransferLimit) -> Figure:
    return limit.atba_transfer_mw - limit.class_year_transfer_mw


Change = tuple[Bottleneck, Sequence[Figure], Mapping[str, Figure]]
"""A bottleneck, what has been given back there, and what each project that accepts would give by dropping out."""


def retest(run: Run, limit: TransferLimit, changes: Sequence[Change]) -> Retest:
    entered = now = tested(limit, run.parameters)
    regained = [one.margin_mw + total(back, MW) for one, back, _ in changes]
    if any(back for _, back, _ in changes):
        now = tested(limit, run.parameters, lesser(*regained) if len(regained) > 1 else regained[0])
    excess = lost_mw(limit).value - entered.allowed_mw.value
    gaps = [
        Gap(excess - back.value, {name: mw.value for name, mw in taken.items()})
        for back, (_, _, taken) in zip(regained, changes, strict=True)
    ]
    return Retest(limit, entered, now, gaps)


def without_helpers(run: Run, test: Retest) -> NoHarm:
    """The test if every project that adds to the transfer were to leave."""
    beyond = max(gap.mw - sum(min(mw, Fraction()) for mw in gap.regains_mw.values()) for gap in test.gaps)
    return tested(test.limit, run.parameters, lost_mw(test.limit) - test.entered.allowed_mw - constant(beyond, MW))


def warn_if_impacts_fall_short(run: Run, limit: TransferLimit) -> None:
    """A study's impacts are whole."""
    upgrades = run.once(Restoration).upgrades_of[limit.interface]
    if len(run[Deliverable]) or any(u.category != OTHER_INTERFACE or u.class_year_mw is not None for u in upgrades):
        return
    used, lost = total((entered_mw(run, one) for one in upgrades), MW), lost_mw(limit)
    if used > 0 and used < lost - MISMATCH_MW:
        names, cost = listed([f"'{one.upgrade}'" for one in upgrades]), total((one.cost for one in upgrades), USD)
        message = (
            f"'{limit.interface}' loses {lost}, but the impacts on {names} come to {used}. Those listed "
            f"pay all of {cost}, where their part of the loss is {cost * used / lost}. {SLICE_FIX}"
        )
        limit.report(IMPACTS_PARTIAL, TransferLimit.upgrade, message)
