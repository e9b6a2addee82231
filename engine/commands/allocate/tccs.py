"""Who may take an upgrade's Incremental TCCs (OATT 25.7.2.1, 25.7.2.2)."""

from collections import defaultdict
from collections.abc import Mapping

from ...core.apportion import Part, apportion
from ...core.figure import Figure, constant, total, where
from ...core.frozen import frozen
from ...core.rules import rule
from ...core.units import COUNT, MW
from .readings import EARLIER_FUNDING, TCC_ROUNDING
from .shares import EARLIER, Allocation
from .tables import Settings

SECTION, _LABEL = "OATT 25.7.2", "Incremental TCCs"


@rule(SECTION, COUNT)
def tccs_per_mw(award: Figure, paid_for_mw: Figure) -> Figure:
    """Incremental TCCs follow each party's part of the cost, which is its part of the MW that are paid for."""
    return award / paid_for_mw


@rule(SECTION, COUNT, EARLIER_FUNDING)
def tccs_for_cost(award: Figure, paid: Figure, cost: Figure) -> Figure:
    """Where several Class Years pay, each earns in proportion to its dollars."""
    return award * paid / cost


@frozen
class Tccs:
    parts: Mapping[str, Part]
    owner_tccs: Figure
    """What the owner holds for the LSEs."""
    unallocated: Figure


def share_tccs(one: Allocation, award: Figure, developer_of: Mapping[str, str], settings: Settings) -> Tccs:
    basis, none = one.terms.basis, constant(0, COUNT)
    if basis is None:
        return Tccs({}, none, award)
    exact: dict[str | None, Figure] = {}
    shared = award
    if one.funded_cost is not None and one.cost > 0:
        exact[EARLIER], shared = (tccs_for_cost(award, paid, one.cost) for paid in (one.funded_cost, basis.cost))
    groups: dict[str, dict[str, Figure]] = defaultdict(dict)
    for project, mw in one.users_mw.items():
        groups[developer_of.get(project, project)][project] = mw
    rounding_matters = len(groups) < len(one.users_mw)
    rate = tccs_per_mw(shared, basis.mw).resting_on(*[TCC_ROUNDING] * rounding_matters)
    exact[None] = (award - total([rate * one.used_mw, *exact.values()], COUNT)).named("TCCs for the LSEs", SECTION)
    if rounding_matters and settings.tcc_rounding == "by developer":
        parts = _by_developer(rate, groups, exact)
    else:
        parts = _whole({project: _earned(rate, mw) for project, mw in one.users_mw.items()} | exact)
    held = where(one.terms.in_full, 0, parts[None].amount).named("owner TCCs", SECTION) if one.open_to_lses else none
    return Tccs({name: part for name, part in parts.items() if name is not None}, held, none)


def _earned(rate: Figure, mw: Figure) -> Figure:
    """`rate * mw`, but counted in TCCs. It is no step of its own, since a Class Year can have thousands."""
    return Figure(rate.value * mw.value, COUNT, "*", (rate, mw))


def _whole(exact: Mapping[str | None, Figure]) -> dict[str | None, Part]:
    return apportion(exact, 0, _LABEL, SECTION)


def _by_developer(
    rate: Figure, groups: Mapping[str, Mapping[str, Figure]], others: Mapping[str | None, Figure]
) -> dict[str | None, Part]:
    """Round for each Developer first, and then split its whole TCCs among its projects."""
    mws = {developer: total(projects.values(), MW) for developer, projects in groups.items()}
    firms = _whole({**{developer: _earned(rate, mw) for developer, mw in mws.items()}, **others})
    parts = {name: firms[name] for name in others}
    for developer, projects in groups.items():
        own_rate = firms[developer].amount / mws[developer]
        parts |= _whole({project: _earned(own_rate, mw) for project, mw in projects.items()})
    return parts
