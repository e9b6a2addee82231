"""Whose bill is searched: a project's, a developer's or the LSEs', each as the charges that make it up."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from fractions import Fraction

from ....core.figure import Figure, total
from ....core.frozen import frozen
from ....core.units import USD
from ..class_year import ClassYear, Shared, if_built
from ..elections import Elector, election
from ..highways import latest_estimate
from ..lses import SECTION, current_remainder
from ..retests import Gap
from ..tables import HIGHWAY
from .model import Charge, Curve, Model


@frozen
class Payer:
    own: frozenset[str]
    """Its projects, which stay."""
    upgrades: Collection[str]
    curves: Callable[[ClassYear, Shared], list[Curve]]
    cost: Callable[[ClassYear], Figure]
    """Its bill by the ordinary rules."""

    def model(self, year: ClassYear, fixed: Collection[str] = ()) -> Model:
        """Its bill as others leave `year`, all but those in `fixed`."""
        return Model(self._charges(year, self.own.union(fixed)))

    def _charges(self, year: ClassYear, staying: frozenset[str]) -> Iterator[Charge]:
        for shared in map(year.shared, self.upgrades):
            if curves := self.curves(year, shared):
                impacts = {name: mw.value for name, mw in shared.impacts_mw.items() if name not in staying}
                gaps = [
                    Gap(gap.mw, {name: mw for name, mw in gap.regains_mw.items() if name not in staying})
                    for gap in shared.gaps
                ]
                yield Charge(shared.allocation.used_mw.value, impacts, curves, gaps)

    def pivots(self, year: ClassYear) -> list[str]:
        """The projects whose leaving changes more than their own impacts, so that each choice needs its own model.

        A request frees room for the others on a full interface. A developer's election falls on its last project.
        """
        found, users = set(), {name for upgrade in self.upgrades for name in year.shared(upgrade).impacts_mw}
        users |= {name for upgrade in self.upgrades for gap in year.shared(upgrade).gaps for name in gap.regains_mw}
        for interface in year.import_room:
            requests = {one.request.request for one in interface.rights if year.accepts(one.request.request)}
            if not interface.within_limit and len(requests) > 1 and requests & users:
                found |= requests
        developer_of = year.roster.developer_of
        firms = {developer_of[name].casefold() for name in self.own}
        for shared in map(year.shared, self.upgrades):
            if (firm := (shared.allocation.upgrade.elected_by or "").casefold()) in firms:
                found |= {name for name in shared.impacts_mw if developer_of[name].casefold() == firm}
        return sorted(found - self.own)


def _pays_in_full_from_mw(year: ClassYear, shared: Shared) -> Fraction:
    """The use of a Highway from which OATT 25.7.12.1 applies."""
    one = shared.allocation
    size, part = _size_mw(shared), year.run.parameters["highway_threshold"].value
    if one.funded_cost is not None:
        part = min(part, _unpaid(shared) / one.cost.value if one.cost.value else Fraction())
    return size * part


def _size_mw(shared: Shared) -> Fraction:
    size = shared.allocation.upgrade.size_mw
    return Fraction() if size is None else size.value


def _unpaid(shared: Shared) -> Fraction:
    one = shared.allocation
    return one.cost.value - (0 if one.funded_cost is None else one.funded_cost.value)


def _developer_payer(
    year: ClassYear, own: Collection[str], elects: Callable[[Elector], bool], cost: Callable[[ClassYear], Figure]
) -> Payer:
    def curves(year: ClassYear, shared: Shared) -> list[Curve]:
        one, developer_of = shared.allocation, year.roster.developer_of
        own_mw = sum((one.users_mw[name].value for name in own if name in one.users_mw), Fraction())
        if not own_mw:
            return []
        payers = {name: developer_of[name] for name in one.users_mw if name in developer_of}
        made = election(one.upgrade, one.cost, payers, shared.owners)
        extra = float(made.extra_cost.value) if made and elects(made.elector) else 0
        over_mw = float(_unpaid(shared) * own_mw)
        if one.upgrade.category != HIGHWAY:
            return [Curve(Fraction(), extra, over_mw=over_mw)]
        by_size = Curve(Fraction(), extra + float(one.cost.value * own_mw / _size_mw(shared)))
        return [by_size, Curve(_pays_in_full_from_mw(year, shared), extra, over_mw=over_mw)]

    upgrades = dict.fromkeys(upgrade for name in own for upgrade in year.roster.upgrades_of[name])
    return Payer(frozenset(own), upgrades, curves, cost)


def project(year: ClassYear, name: str) -> Payer:
    return _developer_payer(year, [name], lambda one: one.project == name, lambda then: then.bill(name).total_cost)


def developer(year: ClassYear, name: str) -> Payer:
    own = year.projects_of[name]
    return _developer_payer(
        year, own, lambda one: one.developer == name, lambda then: then.developer_bill(name).total_cost
    )


def _lse_curves(year: ClassYear, shared: Shared) -> list[Curve]:
    """LSEs pay the rest of a Highway between the trigger of OATT 25.7.12.3.1 and the threshold."""
    one, unpaid = shared.allocation, _unpaid(shared)
    cost = one.cost.value
    needed = year.run.parameters["construction_threshold"].value * latest_estimate(one.upgrade, one.cost).value
    if not cost:
        return []
    # An upgrade toward which nobody has paid is not built, whatever the trigger.
    least_mw = Fraction(1 if unpaid == cost else 0, 10**30)
    built_from = max((needed - (cost - unpaid)) * _size_mw(shared) / cost, least_mw)
    in_full_from = _pays_in_full_from_mw(year, shared)
    if built_from >= in_full_from:
        return []
    return [Curve(built_from, float(unpaid), -float(cost / _size_mw(shared))), Curve(in_full_from)]


def _lse_curves_at_latest(year: ClassYear, shared: Shared) -> list[Curve]:
    """LSEs also bear any rise in the estimate (OATT 25.7.12.2). After a fall, developers may cover all of it."""
    if not (curves := _lse_curves(year, shared)):
        return []
    one, (rest, in_full) = shared.allocation, curves
    rise = latest_estimate(one.upgrade, one.cost).value - one.cost.value
    covered_from = min((_unpaid(shared) + rise) * _size_mw(shared) / one.cost.value, in_full.from_mw)
    if covered_from <= rest.from_mw:
        return []
    return [replace(rest, fixed=rest.fixed + float(rise)), Curve(covered_from)]


def lses(year: ClassYear, at_latest_estimates: bool = False) -> Payer:
    """All of them together, on the upgrades that are built."""

    def cost(then: ClassYear) -> Figure:
        if at_latest_estimates:
            rests = [if_built(one, current_remainder(one)) for one in then.highways if one.lses_pay]
        else:
            rests = [if_built(one, one.remainder_cost) for one in then.highways]
        return total(rests, USD).named("LSEs' cost", SECTION)

    highways = [name for name, upgrade in year.roster.upgrades.items() if upgrade.category == HIGHWAY]
    return Payer(frozenset(), highways, _lse_curves_at_latest if at_latest_estimates else _lse_curves, cost)
