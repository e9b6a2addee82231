"""What the penalties share: two clearings of an auction, and the zone whose price counts."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

from ...core.figure import KW, Figure, cents, greater, total
from ...core.findings import Code, Place
from ...core.frozen import frozen
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW, RATIO, USD, USD_PER_KW_MONTH
from ...running.command import Run
from ..auction.clearing import Extra
from . import readings
from .outputs import PenaltyRow
from .parties import GJ, NYC
from .pivotal import KeptOut, Structure
from .settings import EVERY_ZONE, Settings
from .spot import Spot

MUST_OFFER, PHYSICAL, SCR_FLOORS = "MST 23.4.5.4.2", "MST 23.4.5.6.3", "MST 23.4.5.7.5"
OUTER_ZONE_ONLY = Code("outer-zone-only", "warning", "No penalty is due on NYC's price, but one would be on G-J's.")
OUTER_ZONE_DEARER = Code("outer-zone-dearer", "note", "A penalty on NYC's price would be greater on G-J's.")
T = TypeVar("T")


@rule(MUST_OFFER, USD, readings.PUT_BACK)
def must_offer_penalty(multiplier: Figure, increase: Figure, mw: Figure) -> Figure:
    """Mitigated UCAP that is not offered pays 1.5 times the rise on all that its party controls, however small."""
    return cents(multiplier * increase * KW * mw)


def margin(difference: Figure, base: Figure, ratio: Figure, least: Figure, section: str) -> Figure:
    """How far a price difference passes both a percentage of `base` and a least amount."""
    return (difference - greater(base * ratio, least)).named("margin", section, USD_PER_KW_MONTH)


@frozen
class Comparison:
    """One month's auction as it cleared, and as it would have."""

    spot: Spot
    area: str
    with_them: Mapping[str, Figure]

    @classmethod
    def put_back(
        cls, structure: Structure, area: str, mws: Sequence[KeptOut], new_mws: Sequence[tuple[str, Fraction]]
    ) -> "Comparison":
        """With some Load Zones' MW offered at zero or their floor. `new_mws` were not counted as available."""
        spot, recapped = structure.spot, structure.recapped(new_mws)
        structure.doubt_awards(area)
        extras = [Extra(spot.given.home(zone) or area, Fraction(), mw.value) for zone, mw, _ in mws]
        floored = structure.floored(mws)
        how = f"with {total((one.mw for one in mws), MW)} more at zero" + " or their floors" * bool(floored)
        prices = spot.prices_with(how, extras + floored + recapped)
        rests_on = [readings.RECAPPED] * bool(recapped)
        return cls(spot, area, {area: price.resting_on(*rests_on) for area, price in prices.items()})

    @property
    def prices(self) -> tuple[Figure, Figure]:
        return self.spot.prices[self.area], self.with_them[self.area]

    @property
    def increase(self) -> Figure:
        return self.prices[0] - self.prices[1]

    def moved(self) -> set[str]:
        return {area for area, price in self.spot.prices.items() if price.value != self.with_them[area].value}


@frozen
class Penalty:
    party: str
    kind: str
    subject: str
    comparison: Comparison
    mw: Figure
    amount: Figure
    margin: Figure | None = None
    note: str = ""


def _owed(penalties: Iterable[Penalty]) -> Figure:
    return total((penalty.amount for penalty in penalties), USD)


class Penalties:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._found: list[Penalty] = []

    def assess(
        self, parts: Sequence[tuple[str, T]], charge: Callable[[str, list[T]], list[Penalty]], in_gj: bool, place: Place
    ) -> list[Penalty]:
        """Charge one violation, whose parts each come with their smallest zone. `in_gj`: whether G-J can be tested."""
        by_area: dict[str, list[T]] = defaultdict(list)
        for area, part in parts:
            by_area[area].append(part)
        due = [penalty for area, some in by_area.items() for penalty in charge(area, some)]
        if NYC in by_area and in_gj and _owed(together := charge(GJ, [part for _, part in parts])) > _owed(due):
            if GJ in by_area or self._run.settings(Settings).zones_tested == EVERY_ZONE:
                due = together
            else:
                message = (
                    f"On G-J's price, {due[0].party} would pay {_owed(together)} for {due[0].kind} from "
                    f"{due[0].comparison.spot.month}, and not {_owed(due)}. The tariff can be read so: set "
                    f"zones_tested to {EVERY_ZONE}."
                )
                self._run.findings.add((OUTER_ZONE_DEARER if _owed(due).value else OUTER_ZONE_ONLY).at(place, message))
        self._found += [replace(one, amount=one.amount.resting_on(readings.ZONE_TESTED)) for one in due]
        return due

    def add_results(self) -> list[Penalty]:
        self._found.sort(key=lambda one: (one.comparison.spot.month, name_order(one.party), one.kind, one.subject))
        for one in self._found:
            without, with_them = one.comparison.prices
            row = PenaltyRow(
                month=one.comparison.spot.month,
                party=one.party,
                kind=one.kind,
                subject=one.subject,
                area=one.comparison.area,
                price_without=without,
                price_with=with_them,
                change=(one.comparison.increase / with_them).named("change", unit=RATIO) if with_them.value else None,
                margin=one.margin,
                mw=one.mw,
                amount=one.amount,
            )
            short = one.margin is not None and one.margin.value < 0 and not one.amount.value
            bound = bool(one.comparison.spot.posted and one.amount.value)
            self._run.results.put(
                row,
                one.note,
                "The price did not move enough for a penalty." * short,
                "At most this, since the rest of the market is inferred." * bound,
            )
        return self._found
