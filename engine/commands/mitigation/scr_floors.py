"""Offer Floors of Special Case Resources, and the penalty for offering below them (MST 23.4.5.7.5)."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from ...core.figure import KW, Figure, cents, constant, derived, total, where
from ...core.rules import rule
from ...core.units import COUNT, MW, USD, USD_PER_KW_MONTH, scaled_half_up
from ...running.command import Run
from ..auction.clearing import Extra
from ..auction.market import Markets
from . import notes, outputs
from .penalties import SCR_FLOORS, Penalties, Penalty, awarded_mw, margin
from .pivotal import Holding, Parties, Structure, mitigated_zones
from .tables import BELOW_FLOOR, Scr


@rule(SCR_FLOORS, USD_PER_KW_MONTH)
def scr_floor(scr: Scr) -> Figure:
    """The floor is all that the SCR is paid for its capacity. State programs count only in NYC, unless exempted."""
    floor = scr.rip_payment + scr.other_benefits
    counts = scr.state_benefits is not None and scr.zone == "J" and not scr.state_benefits_exempt
    return floor + scr.state_benefits if counts and scr.state_benefits is not None else floor


@rule(SCR_FLOORS, USD, notes.SCR_OFFERS)
def below_floor_penalty(multiplier: Figure, decrease: Figure, sold_mw: Figure, margin: Figure) -> Figure:
    """If the price fell by 5% and $0.50, the RIP pays 1.5 times the fall on all that it and its affiliates sold."""
    return where(margin >= 0, cents(multiplier * decrease * KW * sold_mw), 0)


@dataclass(eq=False)
class _Floor:
    scr: Scr
    price: Figure
    exempt: Figure
    accepted: int = 0
    """In the auctions given so far."""


def _matched(floors: list[_Floor], holding: Holding, one_price: bool) -> Iterator[tuple[_Floor, Fraction, Fraction]]:
    """Each floor, the highest first, with the price and MW of the offers that must meet it."""
    if one_price:
        yield floors[0], holding.offers[0].price.value, holding.offered_mw.value
        return
    left = [[offer.price.value, offer.mw.value] for offer in reversed(holding.offers)]
    for floor in floors:
        wanted = floor.scr.mw.value
        for step in left:
            if taken := min(wanted, step[1]):
                step[1], wanted = step[1] - taken, wanted - taken
                yield floor, step[0], taken


class ScrFloors:
    """Follows the SCRs through the months, which must come in order."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._floors: dict[str, list[_Floor]] = defaultdict(list)
        for scr in run[Scr].ordered():
            price = scr_floor(scr)
            exempt = constant(False) if scr.projected_price is None else scr.projected_price > price
            if scr.enrolled_before_zone and scr.zone != "J":
                exempt = scr.figure(Scr.enrolled_before_zone)
            self._floors[scr.resource.casefold()].append(_Floor(scr, price, exempt.named("exempt", SCR_FLOORS)))
        self._raised: dict[tuple[str, str], list[Extra]] = defaultdict(list)

    def _released(self, floor: _Floor) -> bool:
        return floor.scr.accepted_months.value + floor.accepted >= self._run.parameters["release_months"].value

    def screen(self, structure: Structure, holding: Holding) -> tuple[Figure, Figure] | None:
        """A PTID's highest floor and the MW offered below theirs; None if no floor binds it in this month."""
        floors = [f for f in self._floors.get(holding.name.casefold(), ()) if f.scr.first_month <= structure.month]
        floors = sorted((f for f in floors if not f.exempt and not self._released(f)), key=lambda f: -f.price.value)
        if not (floors and holding.offers):
            return None
        market, area = structure.market, structure.market.home(holding.zone) or ""
        raised, below = self._raised[mitigated_zones(holding.zone)[-1], holding.supplier or ""], Fraction()
        paid = Fraction(scaled_half_up(market.clearing.prices[area], 2), 100)
        one_price = holding.offers[0].price.value == holding.offers[-1].price.value
        sold = set(floors) if one_price and awarded_mw(market, holding.offers[0]) is not None else set()
        for floor, price, mw in _matched(floors, holding, one_price):
            if price < floor.price.value:
                below += mw
                raised += [Extra(area, price, -mw), Extra(area, floor.price.value, mw)]
            if market.clearing.part_cleared(area, price):
                sold.add(floor)
        for floor in sold:
            floor.accepted += paid >= floor.price.value
        return floors[0].price, derived(
            below, MW, "MW below their floors", "from the PTID's offers and SCRs", [notes.SCR_OFFERS]
        )

    def penalise(self, structure: Structure) -> None:
        """Add the penalties for what `screen` found in this month."""
        run, market = self._run, structure.market
        offers, parties, penalties = run.once(Markets).offers, run.once(Parties), run.once(Penalties)
        for (area, group), extras in sorted(self._raised.items()):
            if not extras:
                continue
            comparison = penalties.compare(market, area, extras, f"with the offers of {group} raised to their floors")
            without, with_floors = comparison.prices
            own = (offers[position] for position in market.rows if parties.group(offers[position].supplier) == group)
            sold = total((mw for offer in own if (mw := awarded_mw(market, offer)) is not None), MW)
            passed = margin(
                with_floors - without, with_floors, run.parameters["scr_ratio"], run.parameters["scr_price"], SCR_FLOORS
            )
            amount = below_floor_penalty(run.parameters["penalty_multiplier"], with_floors - without, sold, passed)
            penalties.found.append(Penalty(group, BELOW_FLOOR, area, comparison, sold, amount, passed))
        self._raised.clear()

    def add_results(self) -> None:
        for floor in sorted(
            (f for floors in self._floors.values() for f in floors), key=lambda f: f.scr.scr.casefold()
        ):
            scr, projected = floor.scr, floor.scr.projected_price
            reason = "Its floor has ended." if self._released(floor) else "Its floor applies."
            if floor.exempt:
                reason = (
                    "Enrolled before its zone was created."
                    if scr.enrolled_before_zone and scr.zone != "J"
                    else "The projected price is above its floor."
                )
            accepted = scr.accepted_months + derived(floor.accepted, COUNT, "months accepted in these auctions", "")
            values = {
                "scr": scr.scr,
                "offer_floor": floor.price,
                "margin": None if projected is None else projected - floor.price,
            }
            self._run.results.add(
                outputs.SCR_FLOORS, values | {"exempt": floor.exempt, "accepted_months": accepted, "reason": reason}
            )
