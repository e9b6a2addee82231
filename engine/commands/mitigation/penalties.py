"""The penalties for withholding, and who receives them (MST 23.4.5.4.2, 23.4.5.6.3, 23.4.5.7.5)."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from ...core.apportion import apportion
from ...core.figure import KW, Figure, cents, derived, greater, total, where
from ...core.findings import Place
from ...core.names import name_order
from ...core.rules import rule
from ...core.units import MW, RATIO, USD, USD_PER_KW_MONTH
from ...core.zones import areas_of
from ...running.command import Run
from ..auction.clearing import Extra
from ..auction.market import Market, Markets
from ..auction.tables import Offer
from . import notes, outputs
from .pivotal import Parties, mitigated_zones
from .tables import BELOW_FLOOR, EXPORT, NOT_OFFERED, WITHHOLDING, LseLoad, Withheld

MUST_OFFER, PHYSICAL, SCR_FLOORS = "MST 23.4.5.4.2", "MST 23.4.5.6.3", "MST 23.4.5.7.5"


@rule(PHYSICAL, USD, notes.PUT_BACK)
def withholding_penalty(multiplier: Figure, increase: Figure, mw: Figure, margin: Figure) -> Figure:
    """If the price rose by 5% and $0.50, the party pays 1.5 times the rise on all that it withheld or controls."""
    return where(margin >= 0, cents(multiplier * increase * KW * mw), 0)


@rule(MUST_OFFER, USD, notes.PUT_BACK)
def must_offer_penalty(multiplier: Figure, increase: Figure, mw: Figure) -> Figure:
    """Mitigated UCAP that is not offered pays the same, however little the price rose."""
    return cents(multiplier * increase * KW * mw)


def margin(difference: Figure, base: Figure, ratio: Figure, least: Figure, section: str) -> Figure:
    """How far a price difference passes both a percentage of `base` and a least amount."""
    return (difference - greater(base * ratio, least)).named("margin", section, USD_PER_KW_MONTH)


@dataclass(frozen=True)
class Comparison:
    """One month's auction as it cleared, and as it would have."""

    market: Market
    area: str
    without: Mapping[str, Figure]
    with_them: Mapping[str, Figure]

    @property
    def prices(self) -> tuple[Figure, Figure]:
        return self.without[self.area], self.with_them[self.area]

    def moved(self) -> set[str]:
        return {area for area, price in self.without.items() if price.value != self.with_them[area].value}


@dataclass(frozen=True)
class Penalty:
    party: str
    kind: str
    subject: str
    comparison: Comparison
    mw: Figure
    amount: Figure
    margin: Figure | None = None
    note: str = ""


class Penalties:
    def __init__(self, run: Run) -> None:
        self._run, self._markets = run, run.once(Markets)
        self._cleared: dict[object, Mapping[str, Figure]] = {}
        self.found: list[Penalty] = []

    def compare(self, market: Market, area: str, extras: list[Extra], how: str) -> Comparison:
        if market.month not in self._cleared:
            self._cleared[market.month] = market.prices("as offered")
        return Comparison(market, area, self._cleared[market.month], market.prices(how, extras))

    def put_back(self, market: Market, area: str, mws: list[tuple[str, Figure]]) -> Comparison:
        """The auction with some zones' MW offered at zero."""
        extras = [Extra(market.home(zone) or area, Fraction(), mw.value) for zone, mw in mws]
        return self.compare(market, area, extras, f"with {total((mw for _, mw in mws), MW)} more at zero")

    def not_offered(
        self, party: str, subject: str, comparison: Comparison, mw: Figure, kind: str = NOT_OFFERED
    ) -> None:
        without, with_them = comparison.prices
        amount = must_offer_penalty(self._run.parameters["penalty_multiplier"], without - with_them, mw)
        if kind == EXPORT:
            amount = amount.resting_on(notes.EXPORT_PENALTY)
        self.found.append(Penalty(party, kind, subject, comparison, mw, amount))

    def add_withheld(self) -> None:
        parameters = self._run.parameters
        for row in self._run[Withheld].ordered():
            comparison = self.put_back(
                self._markets.months[row.month], mitigated_zones(row.zone)[-1], [(row.zone, row.mw)]
            )
            mw, subject = row.mw + row.other_controlled_mw, f"zone {row.zone}"
            if row.kind == NOT_OFFERED:
                self.not_offered(row.party, subject, comparison, mw)
                continue
            without, with_them = comparison.prices
            passed = margin(
                without - with_them,
                with_them,
                parameters["withholding_ratio"],
                parameters["withholding_price"],
                PHYSICAL,
            )
            amount = withholding_penalty(parameters["penalty_multiplier"], without - with_them, mw, passed)
            self.found.append(Penalty(row.party, WITHHOLDING, subject, comparison, mw, amount, passed))

    def add_results(self) -> None:
        for one in sorted(
            self.found, key=lambda p: (p.comparison.market.month, name_order(p.party), p.kind, p.subject)
        ):
            without, with_them = one.comparison.prices
            names = {"month": one.comparison.market.month, "party": one.party, "kind": one.kind, "subject": one.subject}
            change = ((without - with_them) / with_them).named("change", unit=RATIO) if with_them.value else None
            values = {"area": one.comparison.area, "price_without": without, "price_with": with_them, "change": change}
            below = "The price did not move enough for a penalty." * bool(
                one.margin is not None and one.margin < 0 and not one.amount.value
            )
            self._run.results.add(
                outputs.PENALTIES,
                names | values | {"margin": one.margin, "mw": one.mw, "amount": one.amount},
                one.note,
                below,
            )
            if one.amount.value:
                self._share(one, names)

    def _share(self, penalty: Penalty, names: Mapping[str, object]) -> None:
        moved = penalty.comparison.moved() or {penalty.comparison.area}
        if penalty.kind == WITHHOLDING:
            moved &= set(mitigated_zones("J"))
        weights = self._suppliers(penalty, moved) if penalty.kind == BELOW_FLOOR else self._lses(penalty, moved)
        section = {WITHHOLDING: PHYSICAL, BELOW_FLOOR: SCR_FLOORS}.get(penalty.kind, MUST_OFFER)
        sums = {name: total(mws, MW).named(f"MW of {name}", section) for name, mws in weights.items()}
        whole = total(sums.values(), MW).named("MW of all recipients", section)
        if not whole.value:
            who = "no other supplier sold there" if penalty.kind == BELOW_FLOOR else "lse_loads lists no load there"
            self._run.findings.add(
                notes.UNDISTRIBUTED.at(Place(), f"Penalties in {penalty.comparison.area} were not shared out: {who}.")
            )
            return
        exact = {
            name: (penalty.amount * sums[name] / whole).named("share", section, USD, readings=[notes.DISTRIBUTION])
            for name in sorted(sums, key=name_order)
        }
        for name, part in apportion(exact, 2, "amount", section).items():
            self._run.results.add(
                outputs.PENALTY_SHARES, {**names, "recipient": name, "amount": part.amount, "added_cent": part.added}
            )

    def _lses(self, penalty: Penalty, moved: set[str]) -> dict[str, list[Figure]]:
        market, loads = penalty.comparison.market, defaultdict(list)
        for row in self._run[LseLoad].ordered():
            if row.capability_year in (None, market.month.period.year) and moved.intersection(areas_of(row.zone)):
                loads[row.lse].append(row.load_mw)
        return loads

    def _suppliers(self, penalty: Penalty, moved: set[str]) -> dict[str, list[Figure]]:
        market, parties, sold = penalty.comparison.market, self._run.once(Parties), defaultdict(list)
        for offer in (self._markets.offers[position] for position in market.rows):
            if (
                market.home(offer.zone) in moved
                and parties.group(offer.supplier) != penalty.party
                and (mw := awarded_mw(market, offer)) is not None
            ):
                sold[offer.supplier].append(mw)
        return sold


def awarded_mw(market: Market, offer: Offer) -> Figure | None:
    """What an offer sold in the auction as it cleared; None if nothing."""
    share = market.clearing.part_cleared(market.home(offer.zone) or "", offer.price.value)
    if share in (0, 1):
        return offer.mw if share else None
    return offer.mw * derived(
        share, RATIO, "marginal share", "the part of the offers at the clearing price that cleared"
    )
