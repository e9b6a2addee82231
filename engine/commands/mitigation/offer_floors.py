"""An Offer Floor through the years: its inflation, and its end after twelve cleared months (MST 23.4.5.7, .7.3.7)."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from fractions import Fraction

from ...core.calendar import Month, Period
from ...core.figure import Figure, constant, derived, greater, rounded, rounded_down
from ...core.findings import Code
from ...core.names import counted
from ...core.rules import rule
from ...core.units import COUNT, MW, USD_PER_KW_MONTH
from ...running.command import Run
from ...running.stages import each
from ...tables.rows import Unreadable
from . import readings
from .buyer_side import Determination
from .codes import DATES_INVALID, FACTS_DISAGREE, HISTORY_GAP, NAME_UNUSED
from .exemptions import DENIED, EXEMPT, REVOKED, Entry
from .floor_outputs import GrandfatheredCris, MonthlyFloor
from .floor_tables import ClearedMonth, EntryRequest, FloorResource, InflationRate
from .forecast import floor_shape, study_periods
from .forecast_tables import Facility
from .holdings import Holding
from .inflation import inflated, need_index
from .settings import NOT_COUNTED, Settings
from .spot import Spot, auction_markets, months_unseen
from .tables import Withheld

FLOOR_UNSCREENED = Code("floor-unscreened", "warning", "A facility with an Offer Floor offers, and is not screened.")
_SECTION = "MST 23.4.5.7"
_TENTH = Fraction(1, 10)
"""Of a MW: the ISO rounds awards, and we do not."""


@rule("MST 23.4.5.7.3.7", USD_PER_KW_MONTH)
def early_floor(floor: Figure, inflation_index: Figure, years_early: int) -> Figure:
    """A resource that first offers before its study period has its floor deflated by the study's own index."""
    return floor * inflated(inflation_index, -years_early)


@rule(_SECTION, USD_PER_KW_MONTH, readings.OFFER_FLOOR)
def next_years_floor(floor: Figure, inflation_rate: Figure) -> Figure:
    """Each year the floor rises by the Inflation Rate."""
    return floor * (1 + inflation_rate)


@rule(_SECTION, MW)
def released_mw(cleared_mw: list[Figure], months: int) -> Figure:
    """The floor ends for the MW that have cleared in any twelve months: the twelfth highest, rounded down to a
    tenth."""
    ranked = sorted(cleared_mw, key=lambda mw: mw.value, reverse=True)
    return rounded_down(ranked[months - 1], 1) if len(ranked) >= months else constant(0, MW)


def _histories(run: Run) -> dict[str, list[ClearedMonth]]:
    rows: dict[str, list[ClearedMonth]] = {}
    for row in run[ClearedMonth]:
        with suppress(Unreadable):
            rows.setdefault(row.resource, []).append(row)
    return rows


@each(FloorResource)
def cleared_after_first_offer(run: Run, row: FloorResource) -> None:
    for one in run.once(_histories).get(row.resource, ()):
        if one.month < row.first_month:
            message = f"{row.resource} first offers in {row.first_month}, so it cannot have cleared. Correct either."
            one.report(DATES_INVALID, ClearedMonth.month, message)


class _Floor:
    """One resource's floor. `area` is given for one that this run determined, whose seasons follow the forecast's."""

    def __init__(self, run: Run, row: FloorResource, first_year: Figure, area: str | None, entry: Entry | None) -> None:
        self._run, self.row, self._area, self.offered = run, row, area, False
        self._history = {one.month: one for one in run.once(_histories).get(row.resource, ())}
        self._cleared = {month: one.cleared_mw for month, one in self._history.items()}
        self._start, self._readings = row.first_month.period.months[0], [readings.OFFER_FLOOR]
        if entry and entry.outcome == REVOKED and entry.request.revoked_date:
            self._readings.append(readings.REVOCATION)
            self._start = max(self._start, Month.of(entry.request.revoked_date) + 1)
        auctions = run.once(auction_markets)
        following = max([row.first_month, self._start, *(month + 1 for month in self._cleared)])
        self.months = [month for month in auctions if month >= self._start] or [following]
        yearly = self._yearly(first_year)
        self._floors = {
            period: self._seasonal(yearly[period.year], period) for period in {month.period for month in self.months}
        }

    def _yearly(self, floor: Figure) -> dict[int, Figure]:
        run, row = self._run, self.row
        study_year = study_periods(run)[0].year if self._area else row.need(FloorResource.study_year, "with floor")
        year, rates = min(row.first_month.period.year, study_year), run[InflationRate].by(InflationRate.capability_year)
        if year < study_year:
            floor = early_floor(floor, need_index(run, "to deflate an early floor"), study_year - year)
        floors = {year: floor}
        for later in range(year + 1, self.months[-1].period.year + 1):
            why = f"for {later}, which inflation_rates lacks"
            rate = rates[later].rate if later in rates else run.settings(Settings).need(Settings.inflation_rate, why)
            floors[later] = next_years_floor(floors[later - 1], rate)
        return floors

    def _seasonal(self, floor: Figure, period: Period) -> Figure:
        shape = floor_shape(self._run, self._area, period) if self._area else None
        if (summer := self.row.summer_shape) is not None:
            own = 2 - summer if period.winter else summer
            if shape is not None and not shape.equals(own):
                message = (
                    f"This gives {period} a shape of {own}, which we took, and forecast_curves {shape}. Correct either."
                )
                self.row.report(FACTS_DISAGREE, FloorResource.summer_shape, message)
            shape = own
        floor = floor if shape is None else floor * shape
        return rounded(floor, 2).named("Offer Floor", _SECTION, USD_PER_KW_MONTH, readings=self._readings)

    def record(self, spot: Spot, holding: Holding | None) -> None:
        offers = holding.offers if holding else []
        self.offered |= holding is not None
        if offers and spot.month < self.row.first_month:
            message = (
                f"'{self.row.resource}' already offers in {spot.month}, so its floor may start too late. Correct "
                "either."
            )
            self.row.report(FACTS_DISAGREE, FloorResource.first_month, message)
        if (stated := self._history.get(spot.month)) is None:
            self._cleared[spot.month] = spot.sold_mw(offers)
            if spot.month < self.months[-1]:
                spot.doubt_awards(offers, "fewer MW are released: enter its award in cleared_history")
        elif offers and (spot.whole or spot.posted):
            sold = spot.sold_mw(offers)
            least = sold - spot.sold_mw(spot.at_posted_price(offers))
            if not least.value - _TENTH < stated.cleared_mw.value < sold.value + _TENTH:
                message = f"The auction of {spot.month} clears {sold} of it, but we took this. Correct either."
                stated.report(FACTS_DISAGREE, ClearedMonth.cleared_mw, message)

    def _cleared_before(self, month: Month) -> list[Figure]:
        """The MW under the floor that cleared in each month. Exempt MW are the cheaper, so they clear first."""
        cleared = self._cleared
        if cleared and (exempt := self.row.exempt_mw) is not None:
            cleared = {when: greater(mw - exempt, 0) for when, mw in cleared.items()}
        cleared = {when: mw for when, mw in sorted(cleared.items()) if when < month and mw.value}
        if min(cleared, default=month) < self._start and self._run.settings(Settings).exempt_months == NOT_COUNTED:
            return [mw for when, mw in cleared.items() if when >= self._start]
        return list(cleared.values())

    def state(self, month: Month) -> MonthlyFloor:
        cleared = self._cleared_before(month)
        released = released_mw(cleared, int(self._run.parameters["release_months"].value))
        return MonthlyFloor(
            resource=self.row.resource,
            month=month,
            offer_floor=self._floors[month.period],
            months_cleared=derived(len(cleared), COUNT, "months cleared", ""),
            released_mw=released.resting_on(readings.EXEMPT_MONTHS)
            if readings.REVOCATION in self._readings
            else released,
        )

    def report_gaps(self) -> None:
        row, last = self.row, self.months[-1]
        withheld = {name.casefold() for name in self._run[Withheld].values(Withheld.resource).present}
        found = self.offered or row.resource.casefold() in withheld
        if not found and any(month >= row.first_month for month in self._run.once(auction_markets)):
            message = f"'{row.resource}' is not among the offers in zones G to J, so none was screened. Check the name."
            row.report(NAME_UNUSED, FloorResource.resource, message)
        unseen = months_unseen(row.first_month, last, self._cleared)
        if unseen and len(unseen) + len(self._cleared_before(last)) >= self._run.parameters["release_months"].value:
            message = (
                f"We took it to clear nothing in {counted(len(unseen), 'month')} from {unseen[0]} that no table gives. "
                "If it did clear, more MW may be released: add them to cleared_history."
            )
            row.report(HISTORY_GAP, FloorResource.first_month, message)


class OfferFloors:
    """Follows the floors through the auctions, which must come in order."""

    def __init__(self, run: Run, determined: Mapping[str, Determination], entries: Mapping[str, Entry]) -> None:
        self._run, self._determined, self._floors = run, determined, dict[str, _Floor]()
        self._lost = {name: entry for name, entry in entries.items() if entry.outcome not in (EXEMPT, DENIED)}
        """The requests that ended in a floor."""
        self._grandfathered = {row.facility.casefold(): row for row in run.results.rows(GrandfatheredCris)}
        for row in run[FloorResource].ordered():
            with suppress(Unreadable):
                if floor := self._floor(row, entries.get(row.resource.casefold())):
                    self._floors[row.resource.casefold()] = floor

    def _floor(self, row: FloorResource, entry: Entry | None) -> _Floor | None:
        found = self._determined.get(row.resource.casefold())
        if row.floor is not None or (found and found.floor is not None):
            self._doubt(row, found, entry)
        if found is None or row.floor is not None:
            floor = row.need(FloorResource.floor, "for a resource that is not among the examined_facilities")
            if (
                found
                and not found.row.additional_cris
                and (found.floor is None or abs(found.floor.value - floor.value) * 100 >= 1)
            ):
                outcome = "it exempt" if found.floor is None else f"a floor of {found.floor}"
                message = f"The tests find {outcome}, but we took this floor. Clear it to follow the tests."
                row.report(FACTS_DISAGREE, FloorResource.floor, message)
            return _Floor(self._run, row, floor, None, entry)
        return None if found.floor is None else _Floor(self._run, row, found.floor, found.area, entry)

    def _doubt(self, row: FloorResource, found: Determination | None, entry: Entry | None) -> None:
        """A floor binds all of a resource but its `exempt_mw`, whatever the other tables exempt."""
        old = self._grandfathered.get(row.resource.casefold())
        added = found and found.row.additional_cris and found.row.earlier_exemption not in (None, "none")
        if (added or (old and old.exempt_mw > 0)) and row.exempt_mw is None:
            message = (
                "Some of its CRIS is exempt, but we held all of its UCAP to the floor. Give that UCAP in exempt_mw."
            )
            row.report(FACTS_DISAGREE, FloorResource.exempt_mw, message)
        elif entry and entry.outcome == EXEMPT and not found and row.exempt_mw is None:
            message = "It has a Competitive Entry Exemption, but we held it to this floor. Correct either."
            row.report(FACTS_DISAGREE, FloorResource.floor, message)

    def of(self, resource: str, month: Month) -> tuple[Figure, Figure] | None:
        """A resource's floor in a month, and the MW that are free of it."""
        floor = self._floors.get(resource.casefold())
        if floor is None or month not in floor.months:
            return None
        state, exempt = floor.state(month), floor.row.exempt_mw
        return state.offer_floor, state.released_mw if exempt is None else state.released_mw + exempt

    def record(self, spot: Spot, holdings: Mapping[str, Holding]) -> None:
        """Count what cleared in a month toward release."""
        for name, floor in self._floors.items():
            floor.record(spot, holdings.get(name))
        floored: dict[str, EntryRequest | Facility] = {
            name: entry.request
            for name, entry in self._lost.items()
            if name not in self._determined and (entry.request.revoked_date or date.min) < spot.month.first
        }
        floored |= {
            name: found.row
            for name, found in self._determined.items()
            if found.floor is not None and not found.row.additional_cris
        }
        for name, row in floored.items():
            if name in holdings and holdings[name].offers and name not in self._floors:
                message = (
                    "It has an Offer Floor and is among the offers, which were not held to it. Add it to "
                    "floor_resources."
                )
                row.report(FLOOR_UNSCREENED, row.table_columns["facility"], message)

    def add_results(self) -> None:
        for floor in self._floors.values():
            floor.report_gaps()
            for month in floor.months:
                self._run.results.put(floor.state(month))
