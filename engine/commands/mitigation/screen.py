"""Screens a month's offers against caps, floors and the duty to offer (MST 23.4.5.2, .4, .7, .7.11)."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple, TypeVar

from ...core.figure import Figure, all_of, derived, greater, lesser, rounded_down, total
from ...core.findings import Code, Place
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ..auction.tables import Offer
from . import readings
from .caps import Capped
from .holdings import NO_MW, Holding, added_mw
from .offer_floors import OfferFloors
from .outputs import Screened
from .pivotal import Structure
from .scr_floors import ScrFloors
from .spot import Move
from .withholding import Lot

OFFER_OUT_OF_BOUNDS = Code("offer-out-of-bounds", "warning", "An offer is above its cap or below its floor.")
NOT_OFFERED = Code("not-offered", "warning", "Mitigated UCAP was not offered.")
CAP_UNENFORCED = Code(
    "cap-unenforced", "warning", "An offer above its cap was cleared as given, since its Control is in doubt."
)
DUTY_UNTESTED = Code("duty-untested", "note", "The duty to offer was not tested, since a resource's UCAP is not given.")
T = TypeVar("T")


@rule("MST 23.4.5.4", MW, readings.TENTHS)
def not_offered_mw(available_mw: Figure, offered_mw: Figure) -> Figure:
    """Mitigated UCAP must be offered, unless it was sold outside the zone without withholding."""
    return rounded_down(greater(available_mw - offered_mw, 0), 1)


@rule("MST 23.4.5.5", MW, readings.PART_CONTROLLED)
def affected_mw(not_offered_mw: Figure, controlled_mw: Figure, own_offers_mw: Figure) -> Figure:
    """A party answers for no more of a resource than it controls and did not offer."""
    return lesser(not_offered_mw, greater(controlled_mw - own_offers_mw, 0))


@rule("MST 23.4.5.7", MW)
def below_floor_mw(offered_below_mw: list[Figure], released_mw: Figure) -> Figure:
    """Only Cleared UCAP may be offered below the floor, or sold before the spot auction."""
    return greater(total(offered_below_mw, MW) - released_mw, 0)


class _Floor(NamedTuple):
    price: Figure
    below_mw: Figure
    free_mw: Figure = NO_MW
    """The MW of the resource that are exempt or released."""


class _Block(NamedTuple):
    """The MW of an offer that are under an Offer Floor, or those that are not."""

    offer: Offer
    floored: bool


def _first_mw(amounts: Iterable[tuple[T, Fraction]], mw: Fraction) -> Iterator[tuple[T, Fraction]]:
    """The things that make up the first `mw`, each with its part of that."""
    for thing, amount in amounts:
        if (part := min(mw, amount)) > 0:
            mw -= part
            yield thing, part


def _dearest_mw(offers: Sequence[Offer], mw: Fraction) -> dict[Offer, Fraction]:
    return dict(_first_mw(((offer, offer.mw.value) for offer in reversed(offers)), mw))


def _blocks(holding: Holding, floor: _Floor | None) -> list[tuple[_Block, Fraction]]:
    """The dearest first. A floor lifts the cap only of the MW that it binds (23.4.5.7.11), which are the dearest."""
    bound = _dearest_mw(holding.offers, holding.available_mw.value - floor.free_mw.value) if floor else {}
    blocks = []
    for offer in reversed(holding.offers):
        mw = bound.get(offer, Fraction())
        blocks += [(_Block(offer, True), mw), (_Block(offer, False), offer.mw.value - mw)]
    return blocks


@dataclass
class Screen:
    """Screens one month. It gathers what the auction must move, and what was not offered."""

    run: Run
    structure: Structure
    floors: OfferFloors
    moves: list[Move] = field(default_factory=list)
    unoffered: list[Lot] = field(default_factory=list)

    def add(self, holding: Holding) -> None:
        mitigated, faults = self.structure.mitigated_in(holding), list[str]()
        floor = self._floor(holding, faults)
        below = floor.below_mw if floor else None
        if not mitigated and floor is None:
            return
        missing = self._missing(holding, mitigated)
        cap, dearest, above = self._cap(holding, mitigated, floor, missing, faults)
        not_offered = added_mw(list(missing.values())) if missing else None
        if not_offered is not None and not_offered > 0:
            faults.append(f"{not_offered} are not offered in {self.structure.month}.")
            self._charge(holding, mitigated, missing, faults[-1])
        room = cap - dearest.asked if cap is not None and dearest else None
        breaches = [mw for mw in (above, below, not_offered) if mw is not None]
        dearest = dearest or (holding.offers[-1] if holding.offers else None)
        row = Screened(
            month=self.structure.month,
            resource=holding.name,
            offer_cap=cap,
            highest_offer=dearest.asked if dearest else None,
            cap_margin=room,
            offer_floor=floor.price if floor else None,
            below_floor_mw=below,
            not_offered_mw=not_offered,
            complies=all_of(
                [*([] if room is None else [room >= 0]), *(mw <= 0 for mw in (below, not_offered) if mw is not None)]
            ),
            reason=" ".join(faults) or "Within its bounds.",
            above_cap_mw=above,
            breach_mw=total(breaches, MW),
        )
        self.run.results.put(row, "Its duty to offer was not tested." * (bool(mitigated) and not missing))

    def _floor(self, holding: Holding, faults: list[str]) -> _Floor | None:
        if found := self.floors.of(holding.name, self.structure.month):
            floor, released = found
            cheap = [offer for offer in holding.offers if offer.asked < floor]
            below = below_floor_mw([offer.mw for offer in cheap], released)
            raised = _dearest_mw(cheap, below.value).items()
            self.moves += [(offer, mw, floor.value) for offer, mw in raised]
            how = "sold beforehand or offered" if any(offer.sold_beforehand for offer, _ in raised) else "offered"
        elif found := self.run.once(ScrFloors).screen(self.structure.month, holding):
            (floor, below), released, how = found, NO_MW, "offered"
        else:
            return None
        if below > 0:
            faults.append(f"{below} are {how} below its floor of {floor}.")
            holding.offers[0].report(OFFER_OUT_OF_BOUNDS, Offer.price, f"{holding.name}: {faults[-1]}")
        return _Floor(floor, below, released)

    def _missing(self, holding: Holding, mitigated: dict[str, str]) -> dict[str, Figure]:
        """Each pivotal group's part of the MW not offered. Empty if the resource's UCAP is not known."""
        if (accredited := holding.accredited_mw) is None:
            if mitigated:
                message = "Mitigated UCAP that was not offered cannot be seen unless resources gives the UCAP."
                self.run.findings.add(DUTY_UNTESTED.at(Place(table=Offer.table_name), message))
            return {}
        left, parts = not_offered_mw(accredited, holding.offered_mw), {}
        for group in mitigated:
            whole = holding.controlled[group] >= holding.available_mw
            parts[group] = left if whole else affected_mw(left, holding.controlled[group], holding.offered_by(group))
            left -= parts[group]
        return parts

    def _cap(
        self,
        holding: Holding,
        mitigated: dict[str, str],
        floor: _Floor | None,
        missing: dict[str, Figure],
        faults: list[str],
    ) -> tuple[Figure | None, Offer | None, Figure | None]:
        """The cap that leaves the least room, the dearest offer under it, and all the MW above their caps."""
        structure, tests, above = self.structure, list[tuple[Figure, Offer]](), Fraction()
        blocks, taken = _blocks(holding, floor), dict[_Block, Fraction]()
        caps = {
            (group, floored): structure.cap(holding, group, area, floor.price if floor and floored else None)
            for group, area in mitigated.items()
            for floored in {False, bool(floor)}
        }
        prices = {key: cap.at(structure.levels) for key, cap in caps.items()}
        for group in sorted(mitigated, key=lambda group: prices[group, False].value):
            own = set(holding.sellers.get(group, ()))
            offered = holding.controlled[group].value - missing.get(group, NO_MW).value
            for block, mw in _first_mw(sorted(blocks, key=lambda one: one[0].offer not in own), offered):
                offer, price = block.offer, prices[group, block.floored]
                tests.append((price, offer))
                # MW that two groups control are held to the lower cap, once.
                if (more := mw - taken.get(block, Fraction())) > 0:
                    taken[block] = mw
                    above += more * bool(offer.asked > price)
                    self._hold(Capped(offer, more, caps[group, block.floored]), price, group)
        if not tests:
            bound = bool(floor and holding.available_mw > floor.free_mw)
            return min((prices[group, bound] for group in mitigated), key=lambda p: p.value, default=None), None, None
        cap, dearest = min(tests, key=lambda test: test[0].value - test[1].asked.value)
        if not above:
            return cap, dearest, NO_MW
        faults.append(f"It is offered at {dearest.asked}, above its cap of {cap}.")
        dearest.report(OFFER_OUT_OF_BOUNDS, Offer.price, f"{holding.name}: {faults[-1]}")
        how = "the Mitigated UCAP among its offers that asks more than the cap"
        return (
            cap,
            dearest,
            derived(above, MW, "MW above the cap", how, [readings.PART_CONTROLLED]),
        )

    def _hold(self, capped: Capped, cap: Figure, group: str) -> None:
        offer = capped.offer
        if not self.structure.is_disputed(group):
            self.structure.capped.append(capped)
            if offer.asked > cap:
                self.moves.append((offer, capped.mw, cap.value))
        elif offer.asked > cap:
            message = (
                f"This was cleared as given, and not at its cap of {cap}: withheld says that {group} controls less "
                "than it offers, so these MW may be another's. Correct either."
            )
            offer.report(CAP_UNENFORCED, Offer.supplier, message)

    def _charge(self, holding: Holding, mitigated: dict[str, str], missing: dict[str, Figure], fault: str) -> None:
        """Pass on the MW not offered, less those that `withheld` already charges for."""
        covered = added_mw(holding.found_withheld)
        for group, mw in missing.items():
            if (left := mw - covered if covered.value else mw) > 0:
                self.unoffered.append(Lot(group, mitigated[group], holding.zone, left, holding.name))
                place = holding.offers[-1].place(Offer.mw) if holding.offers else Place(table=Offer.table_name)
                message = f"{holding.name}: {fault} Add the offer, or list it in excused_sales."
                self.run.findings.add(NOT_OFFERED.at(place, message))
            covered = greater(covered - mw, 0)
