"""The requirements and auction stages: each month's prices, and what each LSE owes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...core.calendar import Month, Period
from ...core.figure import Figure, total
from ...core.findings import Code, Place
from ...core.results import Results
from ...core.rules import rule
from ...core.units import MW
from ...running.command import Run
from ...running.selection import Selection, select
from ...running.stages import each, require_table, stage_of, work_out_stage
from ...tables.data import Data
from ...tables.rows import Row
from ..accredit.outputs import Accreditation
from ..auction import outputs as cleared
from ..auction import tables as auction
from ..auction.pipeline import COMMAND as AUCTION
from ..requirements import tables as requirements
from ..requirements.costs import Owed, owed_by_month
from ..requirements.outputs import MINIMUM, MonthlyRequirement, Obligation
from ..requirements.pipeline import COMMAND as REQUIREMENTS
from ..settlement.lse_costs import UNDERSTATED, UNDERSTATED_WHY, doubt_price_order
from ..settlement.readings import SECTION
from ..shared.upstream import handed_over
from .fleet import Fleet
from .readings import ALL_LOAD
from .span import by_month, months
from .tables import Curve, Offer, Price, Settings

PRICE_MISSING = Code("year-price-missing", "error", "A month has no price for an area in which a party has MW.")
PRICED_TWICE = Code("priced-twice", "warning", "A month has both prices and demand curves.")
OFFERED_TWICE = Code("offered-twice", "warning", "A month's offer repeats its period's, and both count.")
SHIFT_UNPAID = Code("shift-unpaid", "warning", "A load shift has no auction date, so its payment is in no total.")
_FROM_ACCREDIT, _FROM_AUCTION = "the accredited resources", "the auction's prices"


@dataclass
class Market:
    given: Selection[Price]
    """A row for each month and area that `prices` covers."""
    prices: dict[Month, dict[str, Figure]] = field(default_factory=lambda: defaultdict(dict))
    auction: Results | None = None
    requirements: Results | None = None
    cleared_mw: dict[Month, dict[str, Figure]] = field(default_factory=lambda: defaultdict(dict))
    """Only for the months that the auction prices."""
    owed: Owed = field(default_factory=dict)
    has_all_load: bool = False
    """Whether the loads listed are the whole market's."""

    def price(self, month: Month, area: str, why: str) -> Figure | None:
        """If there is none, the input is refused, at the nearest row that `prices` has for the area."""
        if (price := self.prices[month].get(area)) is None:
            near = [row for row in self.given if row.area == area] or list(self.given)
            row = min(near, key=lambda one: abs((one.month.first - month.first).days), default=None)
            place = row.place(Price.month) if row else Place(table=Price.table_name)
            message = f"There is no price for {area} in {month}, which {why}. Add the actual price, or your forecast."
            self.given.findings.add(PRICE_MISSING.at(place, message))
        return price

    def price_table(self, table: type[Row]) -> Data[Row]:
        """All the prices, as a stage declares them."""
        rows = [row.values for row in self.auction.rows(cleared.Price)] if self.auction else []
        found = handed_over(self.given.findings, table, _FROM_AUCTION, [{**row, "excess": None} for row in rows])
        return select(table, (self.given, None), (found, None)).as_shared()


def loads_have_areas(run: Run) -> None:
    if len(run[requirements.LseLoad]):
        require_table(run, requirements.Area, why="for the requirements that the LSEs share")
    if len(run[requirements.LoadShift]) or len(run[requirements.Certified]):
        require_table(run, requirements.LseLoad, why="for load shifts and certified capacity")
    if len(run[Offer]):
        require_table(run, Curve, why="to clear the offers")
    else:
        require_table(run, Price, Curve, why="to turn MW into dollars")


def offers_are_not_revisions(run: Run) -> None:
    """A month's row replaces its period's in `prices` and `curves`, but adds to it here."""
    offers, names = run[Offer], (Offer.supplier, auction.Offer.resource, auction.Offer.mw)
    if not any(isinstance(when, Period) for when in offers.values(Offer.month).present):
        return
    rows = [(offers.stored(Offer.month, at), *(offers.stored(one, at) for one in names)) for at in range(len(offers))]
    known = set(rows)
    for at, (when, *same) in enumerate(rows):
        if isinstance(when, Month) and (when.period, *same) in known:
            message = f"A row for {when.period} offers the same MW, and both count. To change one month, list all six."
            offers[at].report(OFFERED_TWICE, Offer.month, message)


@each(requirements.LoadShift)
def shift_can_be_paid_for(_: Run, row: requirements.LoadShift) -> None:
    if row.from_lse and row.to_lse and not row.next_auction_date:
        message = (
            "Without this date, the totals leave out what the gaining LSE pays the losing one (MST 5.11.3), and the "
            "obligation moves in the next month. Enter the date of the next Monthly Auction."
        )
        row.report(SHIFT_UNPAID, requirements.LoadShift.next_auction_date, message)


def work_out_market(run: Run, accredited: Results, fleet: Fleet) -> Market:
    market = Market(by_month(run, Price, Price.month, set(months(run)), Price.area))
    _take_given_prices(market)
    if len(run[Curve]):
        _clear(run, accredited, fleet, market)
    if len(run[requirements.Area]):
        market.requirements = _requirements(run, accredited, market)
        _take_obligations(run, market.requirements.rows(Obligation), market)
    return market


def _take_given_prices(market: Market) -> None:
    rows: dict[Month, dict[str, Price]] = defaultdict(dict)
    for row in market.given:
        assert isinstance(row.month, Month)
        rows[row.month][row.area], market.prices[row.month][row.area] = row, row.price
    for month, own in rows.items():
        doubt_price_order(market.prices[month], own)


def _take_obligations(run: Run, obligations: Sequence[Obligation], market: Market) -> None:
    market.owed = owed_by_month(obligations)
    at_minimum = {(one.month, one.area) for one in obligations if one.basis == MINIMUM}
    for row in (row for row in market.given if (row.month, row.area) in at_minimum):
        row.report(UNDERSTATED, requirements.Price.excess, UNDERSTATED_WHY)
    if obligations:
        first = (one for one in obligations if one.area == "NYCA" and one.month == obligations[0].month)
        share, said = sum(one.share.value for one in first), run.settings(Settings).whole_market
        market.has_all_load = share >= run.parameters["whole_market_from"].value if said is None else said
    for month in market.cleared_mw.keys() & market.owed.keys() if market.has_all_load else ():
        _share_all_that_clears(market.owed[month], market.cleared_mw[month]["NYCA"])


def _requirements(run: Run, accredited: Results, market: Market | None) -> Results:
    """Without a `market`, only the areas' own, which the auction needs before the LSEs' can be known."""
    stage = stage_of(run, REQUIREMENTS)
    if not run[requirements.Area].filled(requirements.Area.derating_factor).all():
        rows = [row.values for row in accredited.rows(Accreditation)]
        stage.tables[requirements.Resource] = handed_over(run.findings, requirements.Resource, _FROM_ACCREDIT, rows)
    if market:
        stage.tables[requirements.Price] = market.price_table(requirements.Price)
    else:
        for table in (requirements.LseLoad, requirements.LoadShift, requirements.Certified):
            stage.tables[table] = Data(table, run.findings)
    return work_out_stage(stage)


def _clear(run: Run, accredited: Results, fleet: Fleet, market: Market) -> None:
    stage = stage_of(run, AUCTION)
    unpriced = set(months(run)) - market.prices.keys()
    for curve in (row for row in run[Curve] if row.month in market.prices):
        message = f"{curve.month} is in prices too, which were used. To clear the auction, remove its prices."
        curve.report(PRICED_TWICE, Curve.month, message)
    stage.tables[auction.Curve] = by_month(run, auction.Curve, Curve.month, unpriced, Curve.area)
    stage.tables[auction.Offer] = by_month(run, auction.Offer, Offer.month, unpriced)
    if not len(stage[auction.Curve]):
        return
    minimums = _requirements(run, accredited, None).rows(MonthlyRequirement) if len(run[requirements.Area]) else []
    stage.tables[auction.Requirement] = handed_over(
        run.findings, auction.Requirement, "the requirements", [row.values for row in minimums]
    )
    stage.tables[auction.Resource] = handed_over(run.findings, auction.Resource, _FROM_ACCREDIT, [*fleet.stretches()])
    market.auction = work_out_stage(stage)
    for row in market.auction.rows(cleared.Price):
        market.prices[row.month][row.area], market.cleared_mw[row.month][row.area] = row.price, row.cleared_mw


@rule(SECTION, MW, ALL_LOAD)
def part_of_all_that_clears_mw(owed_mw: Figure, all_owed_mw: Figure, cleared_mw: Figure) -> Figure:
    """The LSEs of a whole market owe what clears, in the ratio of their shares."""
    return cleared_mw * owed_mw / all_owed_mw


def _share_all_that_clears(owed: Mapping[str, dict[str, Figure]], cleared_mw: Figure) -> None:
    all_owed_mw = total((areas["NYCA"] for areas in owed.values()), MW).named("owed by the listed LSEs", SECTION)
    if all_owed_mw.value not in (0, cleared_mw.value):
        for areas in owed.values():
            areas["NYCA"] = part_of_all_that_clears_mw(areas["NYCA"], all_owed_mw, cleared_mw)
