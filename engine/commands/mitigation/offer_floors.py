"""An Offer Floor through the years: its inflation, and its end after twelve cleared months (MST 23.4.5.7, .7.3.7)."""

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress

from ...core.calendar import Month
from ...core.figure import Figure, constant, derived, greater, rounded, rounded_down, total
from ...core.rules import rule
from ...core.units import COUNT, MW, USD_PER_KW_MONTH
from ...running.command import Run
from ...tables.rows import Unreadable
from ..auction.market import Markets
from ..auction.tables import Offer
from . import floor_notes, floor_outputs
from .exemptions import REVOKED, Entry
from .floor_tables import ClearedMonth, FloorResource, InflationRate
from .forecast import study_periods
from .inflation import inflated, need_index
from .notes import NAME_UNUSED
from .penalties import awarded_mw
from .tables import Settings

_SECTION = "MST 23.4.5.7"


@rule("MST 23.4.5.7.3.7", USD_PER_KW_MONTH)
def early_floor(floor: Figure, inflation_index: Figure, years_early: int) -> Figure:
    """A resource that first offers before its study period has its floor deflated by the study's own index."""
    return floor * inflated(inflation_index, -years_early)


@rule(_SECTION, USD_PER_KW_MONTH, floor_notes.OFFER_FLOOR)
def next_years_floor(floor: Figure, inflation_rate: Figure) -> Figure:
    """Each year the floor rises by the Inflation Rate."""
    return floor * (1 + inflation_rate)


@rule(_SECTION, MW)
def released_mw(cleared_mw: list[Figure], months: int) -> Figure:
    """The floor ends for the MW that have cleared in any twelve months: the twelfth highest, rounded down to a
    tenth."""
    ranked = sorted(cleared_mw, key=lambda mw: mw.value, reverse=True)
    return rounded_down(ranked[months - 1], 1) if len(ranked) >= months else constant(0, MW)


class OfferFloors:
    def __init__(self, run: Run) -> None:
        self._run, self._rates = run, {row.capability_year: row.rate for row in run[InflationRate]}
        self._history: dict[str, list[ClearedMonth]] = defaultdict(list)
        for row in run[ClearedMonth].ordered():
            self._history[row.resource].append(row)
        self._known: dict[tuple[str, Month], tuple[Figure, Figure]] = {}

    def of(self, resource: str, month: Month) -> tuple[Figure, Figure] | None:
        """A resource's floor in a month, and the MW that are free of it."""
        return self._known.get((resource.casefold(), month))

    def add(self, determined: Mapping[str, Figure | None], entries: Mapping[str, Entry]) -> None:
        for row in self._run[FloorResource].ordered():
            name = row.resource.casefold()
            with suppress(Unreadable):
                if row.floor is not None:
                    self._add(row, row.floor, row.need(FloorResource.study_year, "with floor"), entries.get(name))
                elif name not in determined:
                    row.need(FloorResource.floor, "for a resource that is not among the examined_facilities")
                elif (floor := determined[name]) is not None:
                    self._add(row, floor, study_periods(self._run)[0].year, entries.get(name))

    def _cleared(self, row: FloorResource) -> dict[Month, Figure]:
        """The MW under the floor that cleared in each month. Exempt MW are the cheaper, so they clear first."""
        markets = self._run.once(Markets)
        cleared = {}
        for one in self._history[row.resource]:
            cleared[one.month] = one.cleared_mw
            if one.month < row.first_month:
                message = (
                    f"{row.resource} first offers in {row.first_month}, so it cannot have cleared. Correct either."
                )
                one.report(floor_notes.DATES_INVALID, ClearedMonth.month, message)
        own = markets.offers.mapped(
            Offer.resource, lambda name: name.casefold() == row.resource.casefold(), False, bool
        )
        if not own.any() and any(month >= row.first_month for month in markets.months):
            message = (
                f"'{row.resource}' is not among the offers, so none was screened against its floor. Check the name."
            )
            row.report(NAME_UNUSED, FloorResource.resource, message)
        for month, market in markets.months.items():
            awards = (awarded_mw(market, markets.offers[position]) for position in market.rows[own[market.rows]])
            cleared.setdefault(month, total((mw for mw in awards if mw is not None), MW))
        if row.exempt_mw is not None:
            cleared = {month: greater(mw - row.exempt_mw, 0) for month, mw in cleared.items()}
        return {month: mw for month, mw in cleared.items() if mw.value}

    def _yearly(self, row: FloorResource, floor: Figure, study_year: int, last_year: int) -> dict[int, Figure]:
        settings, year = self._run.settings(Settings), min(row.first_month.period.year, study_year)
        if year < study_year:
            floor = early_floor(floor, need_index(self._run, "to deflate an early floor"), study_year - year)
        floors = {year: floor}
        for later in range(year + 1, last_year + 1):
            rate = (
                self._rates[later]
                if later in self._rates
                else settings.need(Settings.inflation_rate, f"for {later}, which inflation_rates lacks")
            )
            floors[later] = next_years_floor(floors[later - 1], rate)
        return floors

    def _add(self, row: FloorResource, first_year: Figure, study_year: int, entry: Entry | None) -> None:
        cleared, start = self._cleared(row), row.first_month.period.months[0]
        readings = [floor_notes.OFFER_FLOOR]
        if entry and entry.outcome == REVOKED and entry.request.revoked_date:
            readings.append(floor_notes.REVOCATION)
            start = max(start, Month.of(entry.request.revoked_date) + 1)
        following = max([row.first_month, start, *(month + 1 for month in cleared)])
        months = [month for month in self._run.once(Markets).months if month >= start] or [following]
        yearly = self._yearly(row, first_year, study_year, months[-1].period.year)
        for month in months:
            floor = yearly[month.period.year]
            if row.summer_shape is not None:
                floor *= 2 - row.summer_shape if month.period.winter else row.summer_shape
            floor = rounded(floor, 2).named("Offer Floor", _SECTION, USD_PER_KW_MONTH, readings=readings)
            earlier = [mw for when, mw in cleared.items() if when < month]
            released = released_mw(earlier, int(self._run.parameters["release_months"].value))
            self._known[row.resource.casefold(), month] = (
                floor,
                released if row.exempt_mw is None else released + row.exempt_mw,
            )
            values = {"resource": row.resource, "month": month, "offer_floor": floor, "released_mw": released}
            self._run.results.add(
                floor_outputs.OFFER_FLOORS,
                values | {"months_cleared": derived(len(earlier), COUNT, "months cleared", "")},
            )
