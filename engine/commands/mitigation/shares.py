"""Who receives each penalty, and what each party pays and receives (MST 23.4.5.4.2, 23.4.5.6.3, 23.4.5.7.5)."""

from collections import defaultdict
from fractions import Fraction

from ...core.apportion import apportion
from ...core.figure import Figure, derived, total
from ...core.findings import Code, Place
from ...core.names import name_order
from ...core.units import MW, USD
from ...core.zones import areas_of, enclosing
from ...running.command import Run
from ..auction.market import Markets
from . import readings
from .codes import FACTS_DISAGREE
from .outputs import PenaltyShare, PenaltyTotal
from .parties import MITIGATED_ZONES, Parties
from .penalties import MUST_OFFER, PHYSICAL, SCR_FLOORS, Penalty
from .tables import BELOW_FLOOR, WITHHOLDING, AreaLoad, LseLoad

UNDISTRIBUTED = Code("undistributed", "note", "A penalty was not shared, since those entitled to it are not given.")
RECIPIENTS_PARTIAL = Code(
    "recipients-partial", "warning", "A whole penalty was shared among LSEs that cannot be all of an area's."
)
OTHER_LSES, OTHER_SUPPLIERS = "(other LSEs)", "(other suppliers)"
_LEAST_LOAD = Fraction(4, 5)
"""Of the NYCA's or LI's UCAP requirement, which holds a reserve. In NYC and G-J the load exceeds the requirement."""


def add_shares(run: Run, penalties: list[Penalty]) -> None:
    paid: dict[str, list[Figure]] = defaultdict(list)
    for penalty in penalties:
        paid[run.once(Parties).group(penalty.party)].append(penalty.amount)
        if penalty.amount.value:
            _share(run, penalty)
    for party in sorted(paid, key=name_order):
        run.results.put(PenaltyTotal(party=party, amount=total(paid[party], USD)))


def _share(run: Run, penalty: Penalty) -> None:
    moved = penalty.comparison.moved() or {penalty.comparison.area}
    if penalty.kind == WITHHOLDING:
        moved &= set(MITIGATED_ZONES)
    weights = _suppliers(run, penalty, moved) if penalty.kind == BELOW_FLOOR else _lses(run, penalty, moved)
    section = {WITHHOLDING: PHYSICAL, BELOW_FLOOR: SCR_FLOORS}.get(penalty.kind, MUST_OFFER)
    sums = {name: total(mws, MW).named(f"MW of {name}", section) for name, mws in weights.items()}
    whole = total(sums.values(), MW).named("MW of all recipients", section)
    if not whole.value:
        who = "no other supplier sold there" if penalty.kind == BELOW_FLOOR else "lse_loads lists no load there"
        run.findings.add(
            UNDISTRIBUTED.at(Place(), f"Penalties in {penalty.comparison.area} were not shared out: {who}.")
        )
        return
    exact = {
        name: (penalty.amount * sums[name] / whole).named("share", section, USD, readings=[readings.DISTRIBUTION])
        for name in sorted(sums, key=name_order)
    }
    for name, part in apportion(exact, 2, "amount", section).items():
        share = PenaltyShare(
            month=penalty.comparison.spot.month,
            party=penalty.party,
            kind=penalty.kind,
            subject=penalty.subject,
            recipient=name,
            amount=part.amount,
            added_cent=part.added,
        )
        run.results.put(share)


def _lses(run: Run, penalty: Penalty, moved: set[str]) -> dict[str, list[Figure]]:
    spot, loads = penalty.comparison.spot, defaultdict(list)
    years = None, spot.month.period.year
    totals = {row.area: row for row in run[AreaLoad] if row.capability_year in years}
    outermost = sorted(area for area in moved if not moved.intersection(enclosing(area)[:-1]))
    for area in outermost:
        rows = [row for row in run[LseLoad].ordered() if row.capability_year in years and area in areas_of(row.zone)]
        listed_mw, requirement = total((row.load_mw for row in rows), MW), spot.given.demands[area].requirement_mw
        for row in rows:
            loads[row.lse].append(row.load_mw)
        if whole := totals.get(area):
            if listed_mw > whole.total_load_mw:
                message = f"lse_loads alone has {listed_mw} in {area}, so we shared by that. Correct either."
                whole.report(FACTS_DISAGREE, AreaLoad.total_load_mw, message)
            elif listed_mw < whole.total_load_mw:
                loads[OTHER_LSES].append(whole.total_load_mw - listed_mw)
        elif rows and listed_mw < requirement * (1 if area in MITIGATED_ZONES else _LEAST_LOAD):
            message = (
                f"The loads in {area} come to {listed_mw}, against a requirement of {requirement}, yet they share the "
                "whole of each penalty. Add the other LSEs, or give the area's total in area_loads."
            )
            rows[0].report(RECIPIENTS_PARTIAL, LseLoad.load_mw, message)
    return loads


def _suppliers(run: Run, penalty: Penalty, moved: set[str]) -> dict[str, list[Figure]]:
    spot, parties, sold = penalty.comparison.spot, run.once(Parties), defaultdict(list)
    for offer in (run.once(Markets).offers[position] for position in spot.given.rows):
        entitled = spot.given.home(offer.zone) in moved and parties.group(offer.supplier) != penalty.party
        if entitled and (mw := spot.awarded_mw(offer)) is not None:
            sold[offer.supplier].append(mw)
    if (rest := sum((extra.mw for extra in spot.rest if extra.area in moved), Fraction())) > 0:
        sold[OTHER_SUPPLIERS].append(derived(rest, MW, "other UCAP cleared", "from the posted prices"))
    return sold
