"""Offer Floors of Special Case Resources, and the penalty for offering below them (MST 23.4.5.7.5)."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

import numpy as np

from ...core.calendar import Month
from ...core.figure import KW, Figure, cents, constant, derived, where
from ...core.findings import Code
from ...core.names import listed
from ...core.rules import rule
from ...core.units import COUNT, MW, USD, USD_PER_KW_MONTH
from ...running.command import Run
from ...tables.codes import VALUE_INVALID
from ..auction.market import Markets
from ..auction.tables import Offer
from . import readings
from .codes import FACTS_DISAGREE, HISTORY_GAP, ZONE_UNMITIGATED
from .floor_tables import FloorResource
from .holdings import Holding
from .outputs import ScrFloor
from .parties import GJ, Parties, smallest_zone
from .penalties import SCR_FLOORS, Comparison, Penalties, Penalty, margin
from .spot import Move, Spot, months_unseen
from .tables import BELOW_FLOOR, Scr

SALES_UNMARKED = Code(
    "sales-unmarked", "warning", "An SCR penalty falls on offers at zero that may have been sold before the auction."
)


@rule(SCR_FLOORS, USD_PER_KW_MONTH)
def scr_floor(scr: Scr) -> Figure:
    """The floor is all that the SCR is paid for its capacity. State programs count only in NYC, unless exempted."""
    floor = scr.rip_payment + scr.other_benefits
    if scr.zone == "J" and scr.state_benefits is not None and not scr.state_benefits_exempt:
        return floor + scr.state_benefits
    return floor


@rule(SCR_FLOORS, USD, readings.SCR_OFFERS)
def below_floor_penalty(multiplier: Figure, decrease: Figure, sold_mw: Figure, margin: Figure) -> Figure:
    """If the price fell by 5% and $0.50, the RIP pays 1.5 times the fall on all that it and its affiliates sold in
    that auction."""
    return where(margin >= 0, cents(multiplier * decrease * KW * sold_mw), 0)


def scrs_fit_the_offers(run: Run) -> None:
    """An SCR whose PTID is offered elsewhere, or in a zone with no price, would quietly escape its floor."""
    markets, scrs = run.once(Markets), defaultdict(list)
    for scr in run[Scr]:
        scrs[scr.resource.casefold()].append(scr)
        first = min(markets.months, default=None)
        if first and scr.accepted_months.value and scr.first_month + min(int(scr.accepted_months.value), 1200) > first:
            message = f"Fewer months lie between its first offer and {first}, where the auctions begin. Correct either."
            scr.report(FACTS_DISAGREE, Scr.accepted_months, message)
    for row in run[FloorResource]:
        if row.resource.casefold() in scrs:
            message = "This is the PTID of SCRs, whose own floors and penalties this row sets aside. Remove either."
            row.report(FACTS_DISAGREE, FloorResource.resource, message)
    at_ptids = markets.offers.mapped(Offer.resource, lambda name: name.casefold() in scrs, False, bool)
    offers = (markets.offers[at] for at in np.flatnonzero(at_ptids))
    for ptid, month, zone in sorted({(offer.resource.casefold(), offer.month, offer.zone) for offer in offers}):
        for scr in (scr for scr in scrs[ptid] if scr.first_month <= month):
            if scr.zone != zone:
                scr.report(VALUE_INVALID, Scr.zone, f"Its PTID is offered in zone {zone}. Correct either.")
            elif (area := smallest_zone(zone)) not in markets.months[month].demands:
                scr.report(ZONE_UNMITIGATED, Scr.zone, f"{month} has no auction for {area}. Add its curve.")


@dataclass(eq=False)
class _Floor:
    scr: Scr
    price: Figure
    exempt: Figure
    enrolled_early: bool
    accepted: int = 0
    """In the auctions given so far."""

    @classmethod
    def of(cls, scr: Scr) -> "_Floor":
        price, early = scr_floor(scr), scr.zone != "J" and bool(scr.enrolled_before_zone)
        exempt = constant(False) if scr.projected_price is None else scr.projected_price > price
        return cls(
            scr, price, (scr.figure(Scr.enrolled_before_zone) if early else exempt).named("exempt", SCR_FLOORS), early
        )


def _matched(floors: list[_Floor], holding: Holding) -> Iterator[tuple[_Floor, Offer, Fraction]]:
    """Each floor, the highest first, with the offers that must meet it and their MW."""
    if holding.offers[0].asked.equals(holding.offers[-1].asked):
        yield from ((floors[0], offer, offer.mw.value) for offer in holding.offers)
        yield from ((floor, holding.offers[-1], Fraction()) for floor in floors[1:])
        return
    left = {offer: offer.mw.value for offer in reversed(holding.offers)}
    for floor in floors:
        wanted = floor.scr.mw.value
        for offer, mw in left.items():
            if taken := min(wanted, mw):
                left[offer], wanted = mw - taken, wanted - taken
                yield floor, offer, taken


class ScrFloors:
    """Follows the SCRs through the months, which must come in order: `screen` each PTID, then `settle`."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._floors: dict[str, list[_Floor]] = defaultdict(list)
        for scr in run[Scr].ordered():
            self._floors[scr.resource.casefold()].append(_Floor.of(scr))
        self._matches: list[tuple[_Floor, Offer, Fraction]] = []
        """Those of the month in hand."""

    def _released(self, floor: _Floor, more_months: int = 0) -> bool:
        accepted = floor.scr.accepted_months.value + floor.accepted + more_months
        return accepted >= self._run.parameters["release_months"].value

    def screen(self, month: Month, holding: Holding) -> tuple[Figure, Figure] | None:
        """A PTID's highest floor and the MW offered below theirs; None if no floor binds it in this month."""
        floors = [f for f in self._floors.get(holding.name.casefold(), ()) if not f.exempt and not self._released(f)]
        floors = sorted((f for f in floors if f.scr.first_month <= month), key=lambda floor: -floor.price.value)
        if not (floors and holding.offers):
            return None
        self._matches += (matches := list(_matched(floors, holding)))
        below = sum((mw for floor, offer, mw in matches if offer.asked < floor.price), Fraction())
        how = "from the PTID's offers and SCRs"
        return floors[0].price, derived(below, MW, "MW below their floors", how, [readings.SCR_OFFERS])

    def settle(self, spot: Spot) -> None:
        """Count the month toward release, and add the penalties for what `screen` found."""
        accepted, low = set(), defaultdict(list)
        for floor, offer, mw in self._matches:
            sold = not offer.sold_beforehand and spot.awarded_mw(offer) is not None
            if sold and spot.prices[spot.given.home(offer.zone) or ""] >= floor.price:
                accepted.add(floor)
            if mw and offer.asked < floor.price:
                move = offer, mw, floor.price.value
                low[self._run.once(Parties).group(offer.supplier)].append((smallest_zone(offer.zone), move))
        self._matches = []
        for floor in accepted:
            floor.accepted += 1
        for group, parts in low.items():
            place = parts[0][1][0].place(Offer.zone)
            self._run.once(Penalties).assess(parts, partial(self._charge, spot, group), GJ in spot.given.demands, place)

    def _charge(self, spot: Spot, group: str, area: str, moves: list[Move]) -> list[Penalty]:
        offers, parties, parameters = self._run.once(Markets).offers, self._run.once(Parties), self._run.parameters
        how = f"with the offers of {group} raised to their floors"
        comparison = Comparison(spot, area, spot.prices_with(how, spot.repriced(moves)))
        without, with_floors = comparison.prices
        own = [offers[at] for at in spot.given.rows if parties.group(offers[at].supplier) == group]
        sold = spot.sold_mw([offer for offer in own if not offer.sold_beforehand])
        passed = margin(
            with_floors - without, with_floors, parameters["scr_ratio"], parameters["scr_price"], SCR_FLOORS
        )
        amount = below_floor_penalty(parameters["penalty_multiplier"], with_floors - without, sold, passed)
        doubtful = [o for o in own if not o.asked.value and o.resource.casefold() not in self._floors]
        if amount.value and doubtful and not (offers.has(Offer.sold_beforehand) or offers.handed_over):
            message = (
                f"The penalty of {group} in {spot.month} falls on {spot.sold_mw(doubtful)} of other offers at zero. MW "
                "sold before the spot auction do not count. Add the column sold_beforehand, with yes or no."
            )
            doubtful[0].report(SALES_UNMARKED, Offer.mw, message)
        return [Penalty(group, BELOW_FLOOR, area, comparison, sold, amount, passed)]

    def _report_gaps(self, floor: _Floor) -> None:
        if (months := self._run.once(Markets).months) and not (floor.exempt or self._released(floor)):
            unseen = months_unseen(max(min(months), floor.scr.first_month), max(months), months)
            if self._released(floor, len(unseen)):
                message = (
                    f"No auction is given for {listed([str(month) for month in unseen], most=3)}. If it cleared then, "
                    "its floor has ended."
                )
                floor.scr.report(HISTORY_GAP, Scr.accepted_months, message)

    def add_results(self) -> None:
        for floor in sorted((f for fs in self._floors.values() for f in fs), key=lambda f: f.scr.scr.casefold()):
            scr, reason = floor.scr, "Its floor has ended." if self._released(floor) else "Its floor applies."
            if floor.exempt:
                early = floor.enrolled_early
                reason = "Enrolled before its zone was created." if early else "The projected price is above its floor."
            self._report_gaps(floor)
            row = ScrFloor(
                scr=scr.scr,
                offer_floor=floor.price,
                margin=None if scr.projected_price is None else scr.projected_price - floor.price,
                exempt=floor.exempt,
                accepted_months=scr.accepted_months
                + derived(floor.accepted, COUNT, "months accepted in these auctions", ""),
                reason=reason,
            )
            self._run.results.put(row)
