"""Screens a month's offers against caps, floors and the duty to offer (MST 23.4.5.2, .4, .7, .7.11)."""

from collections import defaultdict

from ...core.figure import Figure, all_of, greater, rounded_down, total
from ...core.findings import Place
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ..auction.tables import Offer
from . import notes, outputs
from .offer_floors import OfferFloors
from .penalties import Penalties
from .pivotal import Holding, Parties, Structure
from .scr_floors import ScrFloors
from .tables import Withheld


@rule("MST 23.4.5.4", MW, notes.TENTHS)
def not_offered_mw(available_mw: Figure, offered_mw: Figure) -> Figure:
    """Mitigated UCAP must be offered, unless it was sold outside the zone without withholding."""
    return rounded_down(greater(available_mw - offered_mw, 0), 1)


@rule("MST 23.4.5.7", MW)
def below_floor_mw(offered_below_mw: list[Figure], released_mw: Figure) -> Figure:
    """Only Cleared UCAP may be offered below the floor."""
    return greater(total(offered_below_mw, MW) - released_mw, 0)


def screen_month(run: Run, structure: Structure) -> None:
    unoffered: dict[tuple[str, str], dict[str, list[Figure]]] = defaultdict(lambda: defaultdict(list))
    for holding in structure.holdings.values():
        missing = _screen(run, structure, holding)
        if missing is not None and missing.value:
            unoffered[structure.mitigated_in(holding)[-1]][holding.zone].append(missing)
    run.once(ScrFloors).penalise(structure)
    penalties = run.once(Penalties)
    for (area, group), by_zone in unoffered.items():
        left = [(zone, _beyond_findings(run, structure, group, zone, mws)) for zone, mws in by_zone.items()]
        if left := [(zone, mw) for zone, mw in left if mw > 0]:
            comparison = penalties.put_back(structure.market, area, left)
            penalties.not_offered(group, area, comparison, structure.controlled[area, group])


def _beyond_findings(run: Run, structure: Structure, group: str, zone: str, missing: list[Figure]) -> Figure:
    """The MW not offered, less those that `withheld` already charges for."""
    parties, here = run.once(Parties), (structure.month, zone, group)
    found = (row.mw for row in run[Withheld] if (row.month, row.zone, parties.group(row.party)) == here)
    return total(missing, MW) - total(found, MW)


def _floor(run: Run, structure: Structure, holding: Holding) -> tuple[Figure, Figure] | None:
    """A resource's floor, and the MW that it offered below it."""
    if found := run.once(OfferFloors).of(holding.name, structure.month):
        floor, released = found
        return floor, below_floor_mw([offer.mw for offer in holding.offers if offer.price < floor], released)
    return run.once(ScrFloors).screen(structure, holding)


def _screen(run: Run, structure: Structure, holding: Holding) -> Figure | None:
    """Add a resource to the screen. Returns its Mitigated UCAP that was not offered."""
    floor, below = _floor(run, structure, holding) or (None, None)
    cap, missing, room = structure.cap(holding, floor), None, None
    if cap is None and floor is None:
        return None
    tests, faults, dearest = [], [], holding.offers[-1] if holding.offers else None
    if cap is not None and dearest:
        room = cap - dearest.price
        tests.append(room >= 0)
        if room < 0:
            faults.append(f"It is offered at {dearest.price}, above its cap of {cap}.")
            dearest.report(notes.OFFER_OUT_OF_BOUNDS, Offer.price, f"{holding.name}: {faults[-1]}")
    if below is not None:
        tests.append(below <= 0)
        if below > 0:
            faults.append(f"{below} are offered below its floor of {floor}.")
            holding.offers[0].report(notes.OFFER_OUT_OF_BOUNDS, Offer.price, f"{holding.name}: {faults[-1]}")
    if cap is not None and holding.accredited_mw is not None:
        missing = not_offered_mw(holding.accredited_mw, holding.offered_mw)
        tests.append(missing <= 0)
        if missing > 0:
            faults.append(f"{missing} are not offered in {structure.month}.")
            place = dearest.place(Offer.mw) if dearest else Place(table=Offer.table_name)
            run.findings.add(
                notes.NOT_OFFERED.at(place, f"{holding.name}: {faults[-1]} Add the offer, or list it in excused_sales.")
            )
    values = {
        "month": structure.month,
        "resource": holding.name,
        "offer_cap": cap,
        "highest_offer": dearest.price if dearest else None,
    }
    values |= {"cap_margin": room, "offer_floor": floor, "below_floor_mw": below, "not_offered_mw": missing}
    run.results.add(
        outputs.SCREEN, values | {"complies": all_of(tests), "reason": " ".join(faults) or "Within its bounds."}
    )
    return missing
